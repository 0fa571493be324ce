//! The bar that says why the canvas does not show a valid game. Either the drawing is out of date,
//! because the model or the text has an error, or the drawing has a problem, for which the bar
//! offers fixes.

use casement::internal::editor::{Edit, fixes};
use casement::internal::game::{Problem, Sketch, number::counted};
use yew::prelude::*;

use super::selection_bar::send_and_focus_canvas;
use crate::model::Model;
use crate::model::command::Command;
use crate::model::notice::as_sentence;
use crate::model::shared::Shared;
use crate::model::shown::Drawing;
use crate::model::view::{Selection, Tab};
use crate::views::store::{Store, use_slice, use_store};

#[derive(PartialEq)]
struct ProblemsSlice {
    drawing: Shared<Drawing>,
    selection: Selection,
    /// The line of the text's first error, or 0 if there is no such line.
    error_line: usize,
    is_text_shown: bool,
    is_editable: bool,
}

impl ProblemsSlice {
    fn of(model: &Model) -> Self {
        let first_error = model.game.document().parsed().errors.first();
        Self {
            drawing: model.game.drawing.clone(),
            selection: model.view.selection.clone(),
            error_line: first_error.map_or(0, |error| error.line),
            is_text_shown: model.view.tab == Tab::Text,
            is_editable: model.context().is_editable(),
        }
    }
}

/// An open model that has no game.
#[derive(PartialEq)]
struct UnbuiltModel {
    /// A sentence that says why.
    obstacle: String,
    is_form_shown: bool,
}

impl UnbuiltModel {
    fn of(model: &Model) -> Option<Self> {
        model.game.is_unbuilt_model().then(|| Self {
            obstacle: model.parts.modelling.obstacle(),
            is_form_shown: model.view.tab == Tab::Answer,
        })
    }
}

#[component]
pub fn Problems() -> Html {
    let store = use_store();
    let slice = use_slice(ProblemsSlice::of);
    let unbuilt = use_slice(UnbuiltModel::of);

    if let Some(unbuilt) = &*unbuilt {
        unbuilt_model_bar(&store, unbuilt, &slice.drawing)
    } else if slice.drawing.out_of_date {
        text_error_bar(&store, &slice)
    } else {
        problem_bar(&store, &slice)
    }
}

fn unbuilt_model_bar(store: &Store, unbuilt: &UnbuiltModel, drawing: &Drawing) -> Html {
    html! {
        <div class="problems" role="status">
            <span>
                if !drawing.sketch.vertices.is_empty() {
                    <strong>{"Out of date. "}</strong>
                }
                {unbuilt.obstacle.clone()}
            </span>
            if !unbuilt.is_form_shown {
                <button onclick={store.on(Command::ShowTab(Tab::Answer))}>{"Show the form"}</button>
            }
        </div>
    }
}

fn text_error_bar(store: &Store, slice: &ProblemsSlice) -> Html {
    let cause = match slice.error_line {
        0 => " The text has an error.".to_owned(),
        line => format!(" The text has an error at line {line}."),
    };
    html! {
        <div class="problems" role="status">
            <span>
                <strong>{"Out of date."}</strong>
                {cause}
            </span>
            if !slice.is_text_shown {
                <button onclick={store.on(Command::ShowTab(Tab::Text))}>{"Show the text"}</button>
            }
        </div>
    }
}

/// Shows the problem of the vertex in focus, or else the first problem that is at a vertex.
fn problem_bar(store: &Store, slice: &ProblemsSlice) -> Html {
    let sketch = &slice.drawing.sketch;
    let problems: Vec<&Problem> =
        slice.drawing.problems.iter().filter(|problem| problem.vertex(sketch).is_some()).collect();
    let is_at_focus = |problem: &Problem| {
        problem.vertex(sketch).map(|vertex| sketch.name(vertex)) == slice.selection.focus()
    };
    let Some(&first) = problems.first() else { return Html::default() };
    let problem = problems.iter().copied().find(|problem| is_at_focus(problem)).unwrap_or(first);

    let fix_button = |label: String, edit: Edit| {
        let onclick = send_and_focus_canvas(store, Command::Edit(edit));
        html! { <button {onclick}>{label}</button> }
    };
    let dead_ends: Vec<&Problem> = problems
        .iter()
        .copied()
        .filter(|problem| matches!(problem, Problem::NoWayOut { .. }))
        .collect();
    let is_one_of_several_dead_ends = dead_ends.len() > 1 && dead_ends.contains(&problem);
    let others = problems.len() - 1;
    html! {
        <div class="problems" role="group" aria-label="Problems">
            <span>
                {as_sentence(problem.cause(sketch))}
                if others > 0 {
                    <span class="quiet">
                        {format!(" And {}.", counted(others, "more problem", "more problems"))}
                    </span>
                }
            </span>
            if slice.is_editable {
                {for fixes(sketch, problem).into_iter().map(|fix| fix_button(fix.label, fix.edit))}
                if is_one_of_several_dead_ends {
                    {fix_button("Add a loop to each".into(), add_loops(sketch, &dead_ends))}
                }
            }
        </div>
    }
}

/// Takes the first fix of each dead end, which is to add a loop.
fn add_loops(sketch: &Sketch, dead_ends: &[&Problem]) -> Edit {
    let first_fixes =
        dead_ends.iter().filter_map(|problem| fixes(sketch, problem).into_iter().next());
    Edit::Batch(first_fixes.map(|fix| fix.edit).collect())
}
