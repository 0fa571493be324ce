//! The Answer tab's chart and certificate, and the words for an answer.

use casement::internal::game::number::{brief, brief_payoff};
use casement::internal::solve::{Solution, VertexAnswer};
use casement::internal::verify::region_words;
use casement::internal::verify::{Coverage, Unchecked};

use super::certificate;
use super::jobs::Chart;
use crate::model::command::Requests;
use crate::model::context::Context;
use crate::model::effect::{Effect, Timer};
use crate::model::jobs::{AnySlot, JobSlot};
use crate::model::marks::Marks;
use crate::model::part::Part;
use crate::model::view::Tab;

/// Lets the answer be painted first, and skips the chart in a quick run of edits.
const CHART_DELAY_MS: u32 = 80;

#[derive(Clone, Debug)]
pub enum AnswerMsg {
    StartChart,
}

pub struct AnswerState {
    /// The chart that the tab shows, which may not have been started.
    pub wanted_chart: Option<Chart>,
    pub chart: JobSlot<Chart>,
    is_chart_timed: bool,
}

impl Default for AnswerState {
    fn default() -> Self {
        Self { wanted_chart: None, chart: JobSlot::new("chart"), is_chart_timed: false }
    }
}

impl Part for AnswerState {
    type Msg = AnswerMsg;

    fn update(&mut self, msg: AnswerMsg, _: &Context, out: &mut Requests) {
        match msg {
            AnswerMsg::StartChart => self.start_chart(out),
        }
    }

    fn refresh(&mut self, context: &Context, out: &mut Requests) {
        let wanted = chart_for(context);
        if wanted != self.wanted_chart {
            self.chart.want(None, &mut out.effects);
            self.is_chart_timed = false;
        }
        self.wanted_chart = wanted;

        // On a game too large to draw, a dozen more runs of the solver are for the user to ask for.
        let is_due = self.wanted_chart.is_some()
            && context.analysis.shown().is_some()
            && !context.game.drawing.is_partial();
        if is_due && !self.is_chart_timed {
            self.is_chart_timed = true;
            out.effect(Effect::SetTimer(Timer::Chart, CHART_DELAY_MS));
        }
    }

    fn on_timer(&mut self, timer: Timer, out: &mut Requests) {
        if timer == Timer::Chart && self.is_chart_timed {
            self.start_chart(out);
        }
    }

    fn job_slots(&mut self) -> Vec<&mut dyn AnySlot> {
        vec![&mut self.chart]
    }

    fn marks(&self, context: &Context) -> Vec<Marks> {
        if context.view.tab == Tab::Certificate
            && let Some(solution) = context.analysis.shown()
            && let Some(certificate) = solution.answer.certificate()
        {
            return vec![certificate::marks(certificate, &context.game.drawing)];
        }
        Vec::new()
    }
}

impl AnswerState {
    fn start_chart(&mut self, out: &mut Requests) {
        self.chart.want(self.wanted_chart.clone(), &mut out.effects);
    }
}

/// The chart by window length that the Answer tab should show.
fn chart_for(context: &Context) -> Option<Chart> {
    let input = context.input_unless_hidden()?;
    if context.view.tab != Tab::Answer || !input.question().kind().has_payoffs() {
        return None;
    }
    Some(Chart { input, vertex: context.focus()?, edges_per_step: context.game.edges_per_step() })
}

/// What a screen reader hears of a vertex's answer.
pub fn answer_in_words(answer: &VertexAnswer) -> String {
    let value = |brief: fn(&_) -> String| answer.value.as_ref().map_or("unknown".into(), brief);
    match &answer.worst_case {
        Some(worst) => {
            ["Expected payoff ", &value(brief_payoff), ", worst case ", &brief_payoff(worst)]
                .concat()
        }
        None => {
            ["Player 1 wins ", region_words(answer.region()), ", value ", &value(brief)].concat()
        }
    }
}

/// What the status line says of an answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum AnswerStatus {
    /// The label of the button that opens the certificate.
    Certified(&'static str),
    /// A warning, where there is no certificate to open.
    Unchecked(String),
}

impl AnswerStatus {
    pub fn of(solution: &Solution) -> Self {
        match solution.coverage() {
            Coverage::All => Self::Certified("Exact, and checked"),
            Coverage::Partly { .. } => Self::Certified("Exact, and checked in part"),
            Coverage::Nothing(Unchecked::RegionsOnly) => {
                Self::Unchecked("The regions are not checked.".into())
            }
            Coverage::Nothing(Unchecked::CutShort(limit)) => {
                let what = if solution.is_expected() {
                    "The worst cases are known, but not the expectations"
                } else {
                    "Some values are unknown"
                };
                Self::Unchecked(format!(
                    "{what}: finding them goes {limit}. The rest is not checked."
                ))
            }
        }
    }
}
