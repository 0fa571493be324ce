//! The bar chart of the selected vertex's value by window length. A click on a bar asks that bar's
//! question, and shows below the chart why a longer window would give more.

use casement::internal::editor::Edit;
use casement::internal::game::{Measure, PlayPayoff, Question};
use casement::internal::solve::profile::Profile;
use yew::prelude::*;

use crate::model::Model;
use crate::model::answer::{AnswerMsg, Bar, BarChart, Chart};
use crate::model::command::Command;
use crate::model::exchange::FigureKind;
use crate::model::jobs::{JobPhase, JobStatus};
use crate::model::reasons::{ReasonMsg, Topic};
use crate::model::shared::Shared;
use crate::views::dom::{PANEL, focus, scroll_to_top, scroll_within};
use crate::views::exchange::figure_button;
use crate::views::reasons::ReasonView;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::job_status;

/// With windows longer than this, the bars' labels need the style for long numbers.
const LONGEST_SHORT_WINDOW: u32 = 99;

#[derive(PartialEq)]
struct WindowChartSlice {
    chart: Chart,
    /// Equal charts can have different questions, and the view must show which bar is current.
    question: Question,
    profile: Option<Shared<Profile>>,
    status: JobStatus,
    is_large_game: bool,
}

#[component]
pub fn WindowChart() -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let answer = &model.parts.answer;
        let chart = answer.wanted_chart.clone()?;
        Some(WindowChartSlice {
            question: chart.input.question().clone(),
            chart,
            profile: answer.chart.so_far().cloned(),
            status: answer.chart.status(),
            is_large_game: model.game.drawing.is_partial(),
        })
    });
    let is_bar_picked = *use_slice(is_bar_picked);
    use_linked_chart_in_view();
    let Some(WindowChartSlice { chart, question, profile, status, is_large_game }) = &*slice else {
        return Html::default();
    };

    let BarChart { bars, top, bottom, zero, conclusion, .. } =
        BarChart::new(chart, profile.as_deref());
    let has_long_labels = chart.windows().end() / chart.edges_per_step > LONGEST_SHORT_WINDOW;
    let quantity = chart.quantity();
    let fault = if question.is_expected() { "holds Player 1 back" } else { "closes too late" };

    let suggests_a_bar = !is_bar_picked && bars.iter().any(|bar| bar.rise.is_some());
    let awaits_request = *is_large_game && status.phase == JobPhase::Idle;
    let offers_expectation =
        !is_bar_picked && !question.is_expected() && PlayPayoff::of(question.objective).is_some();
    let ask_expectation = store.on(Command::Edit(Edit::SetMeasure(Measure::Expected)));
    html! {
        <>
            <h3>{quantity}{" at this vertex, by window length"}</h3>
            <div
                class={classes!("chart", has_long_labels.then_some("long"))}
                style={format!("--zero: {zero}%")}
                role="group"
                aria-label={format!("{quantity} by window length")}
            >
                <span class="axis" aria-hidden="true">
                    <span>{top}</span>
                    <span>{bottom}</span>
                </span>
                {for bars.into_iter().map(|bar| bar_button(&store, bar))}
            </div>
            <div class="chart-note quiet">
                {conclusion}
                if suggests_a_bar {
                    {format!(" Select a bar to see the window that {fault}.")}
                }
                {job_status(status)}
                if awaits_request {
                    <button onclick={store.on(AnswerMsg::StartChart)}>{"Fill in the chart"}</button>
                }
            </div>
            <p class="row">
                if offers_expectation {
                    <button class="link" onclick={ask_expectation}>
                        {"Ask how much Player 1 can get"}
                    </button>
                }
                if status.phase == JobPhase::Done {
                    {figure_button(&store, FigureKind::Chart)}
                }
            </p>
        </>
    }
}

/// Keeps the chart that a link asks for in view, until the reason above it has taken its room.
#[hook]
fn use_linked_chart_in_view() {
    let store = use_store();
    let is_final = use_slice(|model| {
        let answer = &model.parts.answer;
        let has_all = model.parts.reasons.found().is_some() && answer.chart.done().is_some();
        answer.is_chart_sought.then(|| has_all || model.game.drawing.is_partial())
    });
    use_effect_with(*is_final, move |&is_final| {
        let Some(is_final) = is_final else { return };
        scroll_within(PANEL, ".chart-note");
        scroll_within(PANEL, ".chart");
        if is_final {
            store.send(AnswerMsg::ChartFound);
        }
    });
}

/// The reason for the bar that is picked. It stays on show when the chart is folded away.
#[component]
pub fn BarReason() -> Html {
    let store = use_store();
    let is_bar_picked = *use_slice(is_bar_picked);
    let leave_bar = store.on(ReasonMsg::LeaveBar).reform(|_| focus(PANEL));
    html! {
        if is_bar_picked {
            <ReasonView />
            <p>
                <button class="link" onclick={leave_bar}>
                    {"Back to the reason for the verdict"}
                </button>
            </p>
        }
    }
}

fn is_bar_picked(model: &Model) -> bool {
    matches!(model.parts.reasons.topic, Some(Topic::LateWindow(..)))
}

fn bar_button(store: &Store, bar: Bar) -> Html {
    let Bar { label, title, span, is_unknown, is_current, edit, rise, .. } = bar;
    let onclick = store.on(ReasonMsg::PickBar(edit, rise)).reform(move |_| {
        // The verdict's reason, above the chart, goes away to make room for the bar's.
        if rise.is_some() {
            scroll_to_top(PANEL);
        }
    });
    html! {
        <button
            class="bar"
            aria-label={title.clone()}
            {title}
            aria-pressed={is_current.to_string()}
            {onclick}
        >
            <span class="column">
                if let Some((from, to)) = span {
                    <span class="fill" style={format!("bottom: {from}%; height: {}%", to - from)} />
                }
                if is_unknown {
                    {"?"}
                }
            </span>
            <span class="label">{label}</span>
        </button>
    }
}
