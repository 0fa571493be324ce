//! The selected vertex's value against the window's length.

use casement::internal::editor::Edit;
use casement::internal::game::{Measure, PlayPayoff};
use yew::prelude::*;

use crate::model::answer::{AnswerMsg, Bar, Bars};
use crate::model::command::Command;
use crate::model::jobs::JobPhase;
use crate::model::reasons::{ReasonMsg, Topic};
use crate::views::dom::{PANEL, focus, scroll_to_answer};
use crate::views::reasons::ReasonView;
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::job_status;

#[component]
pub fn WindowChart() -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let context = &model.context();

        let chart = model.parts.answer.wanted_chart.clone()?;
        let question = chart.input.question().clone();
        Some((
            chart,
            question,
            model.parts.answer.chart.so_far().cloned(),
            model.parts.answer.chart.status(),
            context.game.drawing.is_partial(),
        ))
    });
    let is_picked =
        *use_slice(|model| matches!(model.parts.reasons.topic, Some(Topic::LateWindow(..))));
    let Some((chart, question, found, status, is_large)) = &*slice else { return Html::default() };
    let Bars { bars, ends: [top, bottom], zero, conclusion } = Bars::new(chart, found.as_deref());
    let has_rises = bars.iter().any(|bar| bar.rise.is_some());
    let bar = |Bar { label, title, span, is_open, is_current, edit, rise }: Bar| {
        // The reason takes the room above the chart.
        let onclick = store
            .on(ReasonMsg::PickBar(edit, rise))
            .reform(move |_| rise.iter().for_each(|_| scroll_to_answer()));
        html! {
            <button class="bar" aria-label={title.clone()} {title} aria-pressed={is_current.to_string()} {onclick}>
                <span class="column">
                    if let Some((from, to)) = span {
                        <span class="fill" style={format!("bottom: {from}%; height: {}%", to - from)} />
                    }
                    if is_open { {"?"} }
                </span>
                <span class="label">{label}</span>
            </button>
        }
    };
    let (what, late) = if question.is_expected() {
        ("Expectation", "holds her back")
    } else {
        ("Value", "closes too late")
    };
    html! { <>
        <h2>{what}{" at this vertex, by window length"}</h2>
        <div
            class={classes!("chart", (chart.windows().end() / chart.edges_per_step > 99).then_some("long"))} style={format!("--zero: {zero}%")}
            role="group" aria-label={format!("{what} by window length")}
        >
            <span class="axis" aria-hidden="true"><span>{top}</span><span>{bottom}</span></span>
            {for bars.into_iter().map(bar)}
        </div>
        <div class="chart-note quiet">
            {conclusion}
            if !is_picked && has_rises { {format!(" Select a bar to see the window that {late}.")} }
            {job_status(status)}
            if *is_large && status.phase == JobPhase::Idle { <button onclick={store.on(AnswerMsg::StartChart)}>{"Fill in the chart"}</button> }
        </div>
        if !is_picked && !question.is_expected() && PlayPayoff::of(question.objective).is_some() {
            <p><button class="link" onclick={store.on(Command::Edit(Edit::SetMeasure(Measure::Expected)))}>{"Ask how much she can get"}</button></p>
        }
        if is_picked {
            <ReasonView />
            <p><button class="link" onclick={store.on(ReasonMsg::LeaveBar).reform(|_| focus(PANEL))}>{"Back to the reason for the verdict"}</button></p>
        }
    </> }
}
