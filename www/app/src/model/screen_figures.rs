//! What the tabs show that can be exported as a figure. Parts cannot read each other, so the model
//! collects this for the export dialog.
//!
//! While answers are hidden, the parts have no reason, trace, chart or values to give.

use casement::internal::play::PlayStep;

use super::answer::Section;
use super::exchange::{
    ChartFigure, OfferedFigure, PlayFigure, ReasonFigure, ScreenFigure, StepFigure,
};
use super::play::PLAYERS;
use super::reasons::Topic;
use super::state::Model;

impl Model {
    /// The figures of the current tab, the likeliest first.
    pub(super) fn screen_figures(&self) -> Vec<OfferedFigure> {
        let figures =
            [self.reason_figure(), self.chart_figure(), self.play_figure(), self.step_figure()];
        figures.into_iter().flatten().collect()
    }

    fn reason_figure(&self) -> Option<OfferedFigure> {
        let reasons = &self.parts.reasons;
        let topic = reasons.topic?;
        // Any other reason is about a changed game, which has other optimal moves.
        let is_of_verdict = matches!(topic, Topic::Verdict(_));
        let figure = ReasonFigure {
            input: self.game.input.clone()?,
            vertex: topic.vertex(),
            reason: reasons.shown()?,
            premise: reasons.found()?.premise().filter(|_| !reasons.is_unfolded).map(String::from),
            example: reasons.example(),
            moves: if is_of_verdict { reasons.best()?.moves.clone() } else { Vec::new() },
        };
        Some(OfferedFigure { figure: ScreenFigure::Reason(figure), is_in_view: reasons.is_drawn })
    }

    fn chart_figure(&self) -> Option<OfferedFigure> {
        let answer = &self.parts.answer;
        let chart = answer.wanted_chart.clone()?;
        let figure = ChartFigure { chart, profile: answer.chart.done()?.clone() };
        let is_in_view = answer.open_sections(&self.context())[Section::Value as usize];
        Some(OfferedFigure { figure: ScreenFigure::Chart(figure), is_in_view })
    }

    fn play_figure(&self) -> Option<OfferedFigure> {
        let playing = &self.parts.play;
        let play = playing.play()?;
        let figure = PlayFigure {
            input: self.game.input.clone()?,
            cast: play.cast().clone(),
            vertices: PlayStep::vertices(play.steps()),
            cursor: play.cursor(),
            players: PLAYERS.into_iter().filter(|&player| playing.has_memory(player)).collect(),
            values: playing.shared_values(),
            moves: playing.marked_moves(&self.game.drawing),
        };
        let is_in_view = playing.session.editing.is_none();
        Some(OfferedFigure { figure: ScreenFigure::Play(figure), is_in_view })
    }

    fn step_figure(&self) -> Option<OfferedFigure> {
        let algorithm = &self.parts.algorithm;
        algorithm.trace.done()?;
        let figure = StepFigure { trace: algorithm.trace.job()?.clone(), step: algorithm.step() };
        Some(OfferedFigure { figure: ScreenFigure::Step(figure), is_in_view: true })
    }
}
