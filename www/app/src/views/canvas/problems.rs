//! What keeps the drawing from being a game, with a fix for each.

use casement::internal::editor::{Edit, fixes};
use casement::internal::game::{Problem, number::counted};
use yew::prelude::*;

use super::selection_bar::once;
use crate::model::command::Command;
use crate::model::notice::as_sentence;
use crate::model::view::Tab;
use crate::views::store::{use_slice, use_store};

#[component]
pub fn Problems() -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let context = &model.context();

        let line = context.game.document().parsed().errors.first().map_or(0, |error| error.line);
        (
            context.game.drawing.clone(),
            context.view.selection.clone(),
            line,
            context.view.tab == Tab::Text,
            context.is_editable(),
        )
    });
    let unbuilt = use_slice(|model| {
        let context = &model.context();
        let modelling = &model.parts.modelling;

        context
            .game
            .is_unbuilt_model()
            .then(|| (modelling.obstacle(), context.view.tab == Tab::Answer))
    });
    let &(ref drawing, ref selection, line, is_text_shown, is_editable) = &*slice;
    if let Some((obstacle, is_form_shown)) = &*unbuilt {
        return html! {
            <div class="float problems" role="status">
                <span>if !drawing.sketch.vertices.is_empty() { <strong>{"Out of date. "}</strong> }{obstacle.clone()}</span>
                if !is_form_shown { <button onclick={store.on(Command::ShowTab(Tab::Answer))}>{"Show the form"}</button> }
            </div>
        };
    }
    if drawing.out_of_date {
        let place = if line > 0 { format!(" at line {line}") } else { String::new() };
        return html! {
            <div class="float problems" role="status">
                <span><strong>{"Out of date."}</strong>{format!(" The text has an error{place}.")}</span>
                if !is_text_shown { <button onclick={store.on(Command::ShowTab(Tab::Text))}>{"Show the text"}</button> }
            </div>
        };
    }
    let sketch = &drawing.sketch;
    let placed = || drawing.problems.iter().filter(|problem| problem.vertex(sketch).is_some());
    let at_selection = placed().find(|problem| {
        problem.vertex(sketch).is_some_and(|vertex| selection.focus() == Some(sketch.name(vertex)))
    });
    let Some(problem) = at_selection.or_else(|| placed().next()) else { return Html::default() };
    let fix = |label: String, edit: Edit| html! { <button onclick={once(&store, Command::Edit(edit))}>{label}</button> };
    let stuck: Vec<_> =
        placed().filter(|problem| matches!(problem, Problem::NoWayOut { .. })).collect();
    let all_loops = || {
        stuck
            .iter()
            .filter_map(|problem| Some(fixes(sketch, problem).into_iter().next()?.edit))
            .collect()
    };
    let others = placed().count() - 1;
    html! {
        <div class="float problems" role="group" aria-label="Problems">
            <span>
                {as_sentence(problem.cause(sketch))}
                if others > 0 { <span class="quiet">{format!(" And {}.", counted(others, "more problem", "more problems"))}</span> }
            </span>
            if is_editable {
                {for fixes(sketch, problem).into_iter().map(|one| fix(one.label, one.edit))}
                if stuck.len() > 1 && stuck.contains(&problem) { {fix("Add a loop to each".into(), Edit::Batch(all_loops()))} }
            }
        </div>
    }
}
