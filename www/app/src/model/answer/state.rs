//! The part behind the Answer and Certificate tabs.
//!
//! The chart by window length takes about a dozen runs of the solver, so it is computed only while
//! the Answer tab shows, and only after the answer itself has arrived.

use super::bars::BarChart;
use super::certificate;
use super::jobs::Chart;
use super::sections::Section;
use crate::model::command::{Command, Requests};
use crate::model::context::Context;
use crate::model::documents::Opening;
use crate::model::effect::{Effect, Timer};
use crate::model::jobs::{AnySlot, JobSlot};
use crate::model::marks::Marks;
use crate::model::part::Part;
use crate::model::view::Tab;

/// Lets the answer be painted first, and skips the chart in a quick run of edits.
const CHART_DELAY_MS: u32 = 80;

#[derive(Clone, Debug)]
pub enum AnswerMsg {
    /// Computes the chart. On a game too large to draw, the chart waits for this message.
    StartChart,
    /// Opens or closes a section. It stays so for other vertices, questions and games.
    Unfold(Section, bool),
    /// Asks for the chart to be kept in view while the answer above it is replaced.
    SeekChart,
    /// The chart that was sought has been scrolled into view.
    ChartFound,
    /// Shows the fractions that have many digits, or hides them again.
    ShowLongFractions(bool),
    /// Finds the exact values where there are only bounds, and shows them in the Answer tab however
    /// long they are.
    FindFractions,
    /// Downloads the chart as CSV.
    DownloadChart,
}

pub struct AnswerState {
    /// The chart that the tab shows, whose job may not have been started.
    pub wanted_chart: Option<Chart>,
    pub chart: JobSlot<Chart>,
    /// Whether the timer that starts the job has been set for `wanted_chart`.
    is_chart_scheduled: bool,
    /// Whether the chart has yet to be scrolled into view, as after a link to it.
    pub is_chart_sought: bool,
    /// Whether a fraction with many digits is written out. It stays so until another game opens.
    pub shows_long_fractions: bool,
    /// For each section, whether the user last opened or closed it.
    unfolded: [Option<bool>; Section::COUNT],
}

impl Default for AnswerState {
    fn default() -> Self {
        Self {
            wanted_chart: None,
            chart: JobSlot::new("chart"),
            is_chart_scheduled: false,
            is_chart_sought: false,
            shows_long_fractions: false,
            unfolded: [None; Section::COUNT],
        }
    }
}

impl Part for AnswerState {
    type Msg = AnswerMsg;

    fn update(&mut self, msg: AnswerMsg, context: &Context, out: &mut Requests) {
        match msg {
            AnswerMsg::StartChart => self.start_chart(out),
            AnswerMsg::Unfold(section, is_open) => self.unfolded[section as usize] = Some(is_open),
            AnswerMsg::SeekChart => self.is_chart_sought = true,
            AnswerMsg::ChartFound => self.is_chart_sought = false,
            AnswerMsg::ShowLongFractions(shows) => self.shows_long_fractions = shows,
            AnswerMsg::FindFractions => {
                self.shows_long_fractions = true;
                out.command(Command::FindFractions);
                out.command(Command::ShowTab(Tab::Answer));
            }
            AnswerMsg::DownloadChart => {
                if let Some(chart) = self.bar_chart() {
                    out.effect(chart.download(context));
                }
            }
        }
    }

    fn game_opened(&mut self, _: &Opening) {
        self.shows_long_fractions = false;
        self.is_chart_sought = false;
    }

    fn refresh(&mut self, context: &Context, out: &mut Requests) {
        self.set_wanted_chart(chart_for(context), out);
        self.schedule_chart(context, out);
    }

    fn on_timer(&mut self, timer: Timer, out: &mut Requests) {
        if timer == Timer::Chart && self.is_chart_scheduled {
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
    /// For each section, whether it is open. All start closed, except for the table of a game that
    /// is too large to draw, since that is where its vertices are found.
    pub fn open_sections(&self, context: &Context) -> [bool; Section::COUNT] {
        let mut unfolded = self.unfolded;
        unfolded[Section::Vertices as usize].get_or_insert(context.game.drawing.is_partial());
        unfolded.map(|is_open| is_open.unwrap_or(false))
    }

    /// The chart by window length, as far as it is known.
    pub fn bar_chart(&self) -> Option<BarChart> {
        let profile = self.chart.so_far().map(|profile| &**profile);
        Some(self.wanted_chart.as_ref()?.bars(profile))
    }

    /// Whether there is a chart, and it is unfolded.
    pub fn shows_chart(&self) -> bool {
        self.wanted_chart.is_some() && self.unfolded[Section::Value as usize] == Some(true)
    }

    /// Unfolds the chart or folds it, as a link asks.
    pub fn show_linked(&mut self, has_chart: bool, context: &Context, out: &mut Requests) {
        if has_chart && !context.game.sketch().question.kind().has_payoffs() {
            let cause = "this objective has no chart by window length";
            return out.command(Command::ReportMisfit(cause.into()));
        }
        self.unfolded[Section::Value as usize] = Some(has_chart);
        self.is_chart_sought = has_chart;
    }

    /// Cancels the job if it is for another chart.
    fn set_wanted_chart(&mut self, wanted: Option<Chart>, out: &mut Requests) {
        if wanted != self.wanted_chart {
            self.chart.want(None, &mut out.effects);
            self.is_chart_scheduled = false;
        }
        // An equal chart may still differ in which of its bars is the current question.
        self.wanted_chart = wanted;
    }

    fn schedule_chart(&mut self, context: &Context, out: &mut Requests) {
        // On a game too large to draw, a dozen more runs of the solver are for the user to ask for.
        let is_due = self.wanted_chart.is_some()
            && context.analysis.is_final()
            && !context.game.drawing.is_partial();
        if is_due && !self.is_chart_scheduled {
            self.is_chart_scheduled = true;
            out.effect(Effect::SetTimer(Timer::Chart, CHART_DELAY_MS));
        }
    }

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
    let focus = context.focus()?;
    let vertex = input.game().start_of_step(focus);
    Some(Chart { input, vertex, edges_per_step: context.game.edges_per_step() })
}
