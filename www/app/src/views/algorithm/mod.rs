//! The Algorithm tab: a trace of the solver, a step at a time, beside the canvas that shows its
//! sets.

mod controls;
mod listing;
mod sets;
mod table;

use casement::internal::editor::Edit;
use casement::internal::game::Measure;
use casement::internal::solve::trace::{self, Trace};
pub use table::{TABLE_C, numbers_table};
use yew::prelude::*;

use crate::model::algorithm::{AlgorithmMsg, RecordTrace};
use crate::model::command::Command;
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::{Choice, job_status, sentence, use_shown_items};

#[component]
pub fn AlgorithmTab() -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let algorithm = &model.parts.algorithm;
        let context = &model.context();

        let slot = &algorithm.trace;
        (
            slot.job().cloned(),
            slot.done().cloned(),
            slot.status(),
            algorithm.step(),
            context.view.hidden,
        )
    });
    let &(ref record, ref trace, ref status, step, hidden) = &*slice;
    let columns = use_shown_items(table::COLUMNS_AT_FIRST);
    let is_expected = *use_slice(|model| {
        model.game.input.as_ref().is_some_and(|input| input.question().is_expected())
    });
    if hidden {
        return html! { <>
            <p class="quiet">{"The algorithms end in the answers, so they are hidden with them."}</p>
            <p><button class="primary" onclick={store.on(Command::Hide(false))}>{"Reveal the answers"}</button></p>
        </> };
    }
    if is_expected && record.is_none() {
        return html! { <>
            <p class="quiet">{"The paper’s algorithms are for a threshold. To find an expected window payoff, the solver runs them at many."}</p>
            <p><button class="primary" onclick={store.on(Command::Edit(Edit::SetMeasure(Measure::Probability)))}>{"Ask about a threshold"}</button></p>
        </> };
    }
    let Some(RecordTrace(input, routine)) = record else {
        return html! { <p class="quiet">{"The algorithms need a whole game. Finish it on the canvas or in the text."}</p> };
    };
    let (game, offered) = (input.game(), trace::routines(input.question().objective));
    let onmove = store.with(AlgorithmMsg::Go);
    let shown = |trace: &Trace| {
        let view = trace.view(step);
        html! { <>
            {controls::controls(trace, step, &onmove)}
            <p class="narration" role="status">
                {sentence(view.sentence)}
                if trace.is_at_call(step) { <span class="quiet">{" Step gives its result, and Into shows how it is found."}</span> }
            </p>
            if let Err(limit) = trace.outcome {
                <p class="quiet">{format!("This trace stops before the algorithm ends: it is {limit}.")}</p>
            }
            {listing::stack(trace, &view)}
            {table::table(trace, &view, game, &columns)}
            {sets::legend(trace, &view, game)}
        </> }
    };
    html! {
        <div class="algorithm">
            <Choice
                label="What to compute" options={offered.iter().map(|routine| routine.menu_entry(input.question().objective)).collect::<Vec<_>>()}
                chosen={offered.iter().position(|offer| offer == routine).unwrap_or_default()}
                onchoose={store.with(move |index: usize| AlgorithmMsg::Choose(offered[index]))}
            />
            {trace.as_deref().map_or_else(|| job_status(status), shown)}
        </div>
    }
}
