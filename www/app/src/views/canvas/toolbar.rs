//! The drawing tools at the top of the canvas, and a hint on how to use the chosen one.

use casement::internal::game::{Owner, number};
use yew::prelude::*;

use crate::model::Model;
use crate::model::canvas::Intent;
use crate::model::command::Command;
use crate::model::view::{Selection, Tool};
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{Icon, owner_icon};

#[derive(PartialEq)]
struct CanvasToolbarSlice {
    tool: Tool,
    is_editable: bool,
    is_drawing_empty: bool,
    /// Whether the canvas shows all of the game that was built from a model.
    is_whole_model: bool,
    hint: String,
}

impl CanvasToolbarSlice {
    fn of(model: &Model) -> Option<Self> {
        let context = model.context();
        let drawing = &model.game.drawing;
        context.has_tools().then(|| Self {
            tool: model.view.tool,
            is_editable: context.is_editable(),
            is_drawing_empty: drawing.sketch.vertices.is_empty(),
            is_whole_model: model.documents.prism_model().is_some() && !drawing.is_partial(),
            hint: hint(model),
        })
    }
}

#[component]
pub fn Toolbar() -> Html {
    let store = use_store();
    let slice = use_slice(CanvasToolbarSlice::of);
    let Some(slice) = &*slice else { return Html::default() };

    let is_resting = (slice.tool == Tool::Select && slice.is_editable) || slice.is_whole_model;
    let hint_class = classes!("hint", is_resting.then_some("resting"));
    html! {
        <div class="canvas-head">
            if slice.is_editable {
                {tools(&store, slice)}
            }
            <p class={hint_class}>{slice.hint.clone()}</p>
        </div>
    }
}

fn tools(store: &Store, slice: &CanvasToolbarSlice) -> Html {
    let tool_button = |tool: Tool, icon: Html, label: &str| {
        let is_chosen = slice.tool == tool;
        let onclick = store.on(Command::PickTool(tool));
        html! {
            <button class="plain" aria-pressed={is_chosen.to_string()} {onclick}>
                {icon}
                <span class="tool-name">{label}</span>
            </button>
        }
    };
    let vertex_button = |owner| tool_button(Tool::Vertex(owner), owner_icon(owner), owner.label());
    let disabled = slice.is_drawing_empty;
    let tidy = store.on(Command::Tidy);
    let fit = store.on(Intent::ShowWholeGame);
    html! {
        <div class="float tools" role="group" aria-label="Tools">
            {tool_button(Tool::Select, Icon::Pointer.into(), "Select")}
            {for Owner::ALL.map(vertex_button)}
            {tool_button(Tool::Edge, Icon::Edge.into(), "Edge")}
            <span class="divider" />
            <button class="plain" title="Lay the game out afresh" {disabled} onclick={tidy}>
                {"Tidy"}
            </button>
            <button class="plain" title="Show the whole game" {disabled} onclick={fit}>
                {"Fit"}
            </button>
        </div>
    }
}

fn hint(model: &Model) -> String {
    if model.game.is_unbuilt_model() {
        return String::new();
    }
    if model.game.drawing.is_partial() {
        let count = number::grouped(model.game.sketch().vertices.len());
        return format!(
            "This game of {count} vertices is too large to draw. \
             Pick a vertex, here or in the table, to see around it."
        );
    }
    if model.documents.prism_model().is_some() {
        return "Built from the model: a vertex for each state, and a diamond for each choice."
            .into();
    }
    drawing_hint(model).into()
}

/// How to edit with the chosen tool and the current selection.
fn drawing_hint(model: &Model) -> &'static str {
    let selection = &model.view.selection;
    if matches!(selection, Selection::Edge(..)) {
        return "Type a payoff, or tap the label to change it. Drag the edge to bend it.";
    }
    match model.view.tool {
        Tool::Select if selection.vertices().len() == 1 => {
            "Type to rename it. Drag it to move it, or the ring around it to draw an edge."
        }
        Tool::Select => {
            "Drag a vertex to move it, or its ring to draw an edge. \
             Drag the ground to select, and scroll to pan."
        }
        Tool::Vertex(_) if model.game.drawing.sketch.vertices.is_empty() => {
            "Click or tap anywhere to add a vertex."
        }
        Tool::Vertex(_) => {
            "Click to add a vertex, and type its name. \
             Drag from one for an edge, or out and back for a loop."
        }
        Tool::Edge => "Drag from a vertex to another, to empty space, or out and back for a loop.",
    }
}
