//! The answer is kept private here, so that nothing can show it while it is hidden.

use casement::internal::game::number::{brief, brief_payoff};
use casement::internal::solve::{Solution, VertexAnswer};
use casement::internal::verify::region_words;
use casement::internal::verify::{Coverage, Unchecked};

use super::certificate;
use super::jobs::{Chart, Solve};
use crate::model::board::{Board, Tab};
use crate::model::effect::{Effect, Timer};
use crate::model::jobs::{AnySlot, JobSlot, JobStatus};
use crate::model::marks::Marks;
use crate::model::shared::Shared;

/// Lets the answer be painted first, and skips the chart in a quick run of edits.
const CHART_DELAY_MS: u32 = 80;

#[derive(Clone, Debug)]
pub enum AnswerMsg {
    StartChart,
}

pub struct Answers {
    solve: JobSlot<Solve>,
    is_hidden: bool,
    /// The chart that the tab shows, which may not have been started.
    pub wanted_chart: Option<Chart>,
    pub chart: JobSlot<Chart>,
    is_chart_timed: bool,
}

impl Default for Answers {
    fn default() -> Self {
        let (solve, chart) = (JobSlot::new("solve"), JobSlot::new("chart"));
        Self { solve, is_hidden: false, wanted_chart: None, chart, is_chart_timed: false }
    }
}

impl Answers {
    /// The answer to the board's question, unless it is hidden or not there yet.
    pub fn shown(&self) -> Option<Shared<Solution>> {
        self.solve.done().filter(|_| !self.is_hidden).cloned()
    }

    /// Lets `judge` see the answer even while it is hidden, to check what a person has claimed of
    /// it.
    pub fn consult<T>(&self, judge: impl FnOnce(&Solution) -> T) -> Option<T> {
        self.solve.done().map(|solution| judge(solution))
    }

    pub fn status(&self) -> JobStatus {
        self.solve.status()
    }

    pub fn update(&mut self, msg: AnswerMsg, effects: &mut Vec<Effect>) {
        match msg {
            AnswerMsg::StartChart => self.chart.want(self.wanted_chart.clone(), effects),
        }
    }

    /// A dozen more runs of the solver on a large game are for the user to ask for.
    pub fn on_chart_timer(&mut self, effects: &mut Vec<Effect>) {
        if self.is_chart_timed {
            self.update(AnswerMsg::StartChart, effects);
        }
    }

    pub fn follow(&mut self, board: &Board, effects: &mut Vec<Effect>) {
        self.solve.want_at_once(board.input.clone().map(Solve), Solve::inline, effects);
        self.is_hidden = board.hidden;

        let input =
            board.input_unless_hidden().filter(|input| input.question().kind().has_payoffs());
        let input = input.filter(|_| board.tab == Tab::Answer);
        let wanted = input.and_then(|input| {
            Some(Chart { input, vertex: board.focus()?, edges_per_step: board.edges_per_step() })
        });
        if wanted != self.wanted_chart {
            self.chart.want(None, effects);
            self.is_chart_timed = false;
        }
        self.wanted_chart = wanted;
        let is_due =
            self.wanted_chart.is_some() && self.shown().is_some() && !board.drawing.is_partial();
        if is_due && !std::mem::replace(&mut self.is_chart_timed, true) {
            effects.push(Effect::SetTimer(Timer::Chart, CHART_DELAY_MS));
        }
    }

    pub fn marks(&self, board: &Board) -> Option<Marks> {
        let solution = self.shown().filter(|_| board.tab == Tab::Certificate)?;
        Some(certificate::marks(solution.answer.certificate()?, &board.drawing))
    }

    pub fn slots(&mut self) -> Vec<&mut dyn AnySlot> {
        vec![&mut self.solve, &mut self.chart]
    }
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
