//! What a play's timeline says about each of its steps. The page and the figures both draw this.

use std::ops::Range;

use super::mean_line::{MeanLine, MeanStep};
use crate::game::{Number, ObjectiveKind, Player, Question, Sentence};
use crate::play::{Memory, Play, PlayStep};
use crate::strategy::{PlayValues, WindowStep};

/// Some consecutive steps of a play.
#[derive(Clone, Debug, PartialEq)]
pub struct Timeline {
    /// The name of the row that follows the progress towards the objective.
    pub progress_label: &'static str,
    /// The players who have a row for their memory.
    pub players: Vec<Player>,
    /// The step at which the token is.
    pub cursor: usize,
    /// A column for each step.
    pub moments: Vec<Moment>,
}

/// One step's column.
#[derive(Clone, Debug, PartialEq)]
pub struct Moment {
    /// The number of the step. The start is step 0.
    pub step: usize,
    /// The name of the vertex.
    pub name: String,
    /// The payoff of the edge that led here, if payoffs matter.
    pub payoff: Option<String>,
    /// Why the move that led here was a mistake, if it was one.
    pub mistake: Option<Sentence>,
    /// What the step did for the objective.
    pub progress: Option<StepProgress>,
    /// The memory of each of the timeline's players.
    pub memories: Vec<Option<Memory>>,
}

/// What a step did for the objective.
#[derive(Clone, Debug, PartialEq)]
pub enum StepProgress {
    /// The vertex is in the target.
    InTarget,
    /// The mean so far.
    Mean(MeanStep),
    /// The window closed after this many steps.
    Closed(u32),
    /// The window has not closed.
    Owed(OwedSum),
}

/// The sum of a window that has not closed.
#[derive(Clone, Debug, PartialEq)]
pub struct OwedSum {
    /// The sum, as it is written.
    pub sum: String,
    /// The sum as a share of the lowest one in the timeline.
    pub share: f64,
    /// How long the window has been open, or that it has overrun.
    pub note: String,
    /// Whether the window has overrun.
    pub is_overrun: bool,
}

impl Timeline {
    /// The columns of these steps, with a row of memory for each of `players`. Moves are judged by
    /// `values`, if those are given.
    pub fn new(
        play: &Play,
        steps: Range<usize>,
        players: Vec<Player>,
        memory: &dyn Fn(Player, usize) -> Option<Memory>,
        values: Option<&PlayValues>,
    ) -> Self {
        let open_sums = play.steps()[steps.clone()].iter().filter_map(open_window_sum);
        let lowest_sum = open_sums.min().cloned().unwrap_or(Number::NEG_ONE);
        let mean_line = MeanLine::new(play, steps.clone());

        let mut moments = Vec::new();
        for step in steps {
            let mean = mean_line.as_ref().and_then(|line| line.at(step));
            moments.push(Moment {
                step,
                name: play.game().name(play.steps()[step].vertex).into(),
                payoff: payoff_into(play, step),
                mistake: values.and_then(|values| play.mistake(step, values)),
                progress: mean.map(StepProgress::Mean).or(progress(play, step, &lowest_sum)),
                memories: players.iter().map(|&player| memory(player, step)).collect(),
            });
        }
        let progress_label = progress_label(play.question());
        Self { progress_label, players, cursor: play.cursor(), moments }
    }
}

fn progress_label(question: &Question) -> &'static str {
    match question.kind() {
        ObjectiveKind::FixedWindow | ObjectiveKind::BoundedWindow => {
            // An expectation has no threshold at which windows could close.
            if question.is_expected() { "Mean" } else { "Window" }
        }
        ObjectiveKind::MeanPayoff => "Mean",
        ObjectiveKind::Target => "Target",
    }
}

fn payoff_into(play: &Play, step: usize) -> Option<String> {
    if step == 0 || !play.question().kind().has_payoffs() {
        return None;
    }
    let steps = play.steps();
    Some(play.numerals().payoff(steps[step - 1].vertex, steps[step].vertex))
}

fn progress(play: &Play, step: usize, lowest_sum: &Number) -> Option<StepProgress> {
    let question = play.question();
    let step = &play.steps()[step];
    if question.kind().has_target() {
        return question.is_target(step.vertex).then_some(StepProgress::InTarget);
    }

    let window_step = step.window.as_ref()?;
    let (window, note) = match window_step {
        WindowStep::Closed(window) => return Some(StepProgress::Closed(window.age)),
        WindowStep::Overrun(window) => (window, "overrun".into()),
        WindowStep::Open(window) if question.kind().has_window_length() => {
            (window, format!("{} of {}", window.age, question.window))
        }
        WindowStep::Open(window) => (window, format!("for {}", window.age)),
    };
    Some(StepProgress::Owed(OwedSum {
        sum: play.numerals().signed(&window.sum),
        share: (&window.sum / lowest_sum).to_f64_fast(),
        note,
        is_overrun: matches!(window_step, WindowStep::Overrun(_)),
    }))
}

fn open_window_sum(step: &PlayStep) -> Option<&Number> {
    match step.window.as_ref()? {
        WindowStep::Open(window) | WindowStep::Overrun(window) => Some(&window.sum),
        WindowStep::Closed(_) => None,
    }
}
