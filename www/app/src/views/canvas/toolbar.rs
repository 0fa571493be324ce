//! The tools, a line on how to use the chosen one, and the zoom buttons.

use casement::internal::game::{Owner, number};
use yew::prelude::*;

use crate::model::canvas::{Intent, ZOOM_STEP};
use crate::model::command::Command;
use crate::model::context::Context;
use crate::model::view::{Selection, Tool};
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::{Icon, owner_icon};

#[component]
pub fn Toolbar() -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let context = &model.context();

        context.has_tools().then(|| {
            (
                context.view.tool,
                context.is_editable(),
                context.game.drawing.sketch.vertices.is_empty(),
                hint(context),
            )
        })
    });
    let is_whole_model =
        *use_slice(|model| model.documents.model().is_some() && !model.game.drawing.is_partial());
    let &Some((chosen, is_editable, disabled, ref hint)) = &*slice else { return Html::default() };
    let tool = |tool: Tool, icon: Html, label: &str| {
        html! {
            <button class="plain" aria-pressed={(chosen == tool).to_string()} onclick={store.on(Command::PickTool(tool))}>
                {icon}<span class="tool-name">{label}</span>
            </button>
        }
    };
    html! {
        <div class="canvas-head">
            if is_editable {
                <div class="float tools" role="group" aria-label="Tools">
                    {tool(Tool::Select, Icon::Pointer.into(), "Select")}
                    {for Owner::ALL.map(|owner| tool(Tool::Vertex(owner), owner_icon(owner), owner.label()))}
                    {tool(Tool::Edge, Icon::Edge.into(), "Edge")}
                    <span class="divider" />
                    <button class="plain" title="Lay the game out afresh" {disabled} onclick={store.on(Command::Tidy)}>{"Tidy"}</button>
                    <button class="plain" title="Show the whole game" {disabled} onclick={store.on(Intent::ShowWholeGame)}>{"Fit"}</button>
                </div>
            }
            <p class={classes!("hint", (chosen == Tool::Select && is_editable || is_whole_model).then_some("resting"))}>{hint.clone()}</p>
        </div>
    }
}

fn hint(context: &Context) -> String {
    if context.game.drawing.is_partial() && !context.game.is_unbuilt_model() {
        let count = number::grouped(context.game.sketch().vertices.len());
        return format!(
            "This game of {count} vertices is too large to draw. Pick a vertex, here or in the table, to see around it."
        );
    }
    match (context.view.tool, &context.view.selection) {
        _ if context.game.is_unbuilt_model() => "",
        _ if context.documents.model().is_some() => "Built from the model: a vertex for each state, and a diamond for each choice.",
        (_, Selection::Edge(..)) => "Type a payoff, or tap the label to change it. Drag the edge to bend it.",
        (Tool::Select, Selection::Vertices(names)) if names.len() == 1 => {
            "Type to rename it. Drag it to move it, or the ring around it to draw an edge."
        }
        (Tool::Select, _) => {
            "Drag a vertex to move it, or its ring to draw an edge. Drag the ground to select, and scroll to pan."
        }
        (Tool::Vertex(_), _) if context.game.drawing.sketch.vertices.is_empty() => "Click or tap anywhere to add a vertex.",
        (Tool::Vertex(_), _) => {
            "Click to add a vertex, and type its name. Drag from one for an edge, or out and back for a loop."
        }
        (Tool::Edge, _) => "Drag from a vertex to another, to empty space, or out and back for a loop.",
    }
    .into()
}

/// For a phone that shows a part of the game.
#[component]
pub fn WholeGameButton() -> Html {
    let (store, is_cropped) =
        (use_store(), *use_slice(|model| model.parts.canvas.is_cropped(&model.context())));
    html! { if is_cropped { <button class="whole-game" onclick={store.on(Intent::ShowWholeGame)}>{"Whole game"}</button> } }
}

#[component]
pub fn ZoomButtons() -> Html {
    let (store, is_editable) = (use_store(), *use_slice(|model| model.context().is_editable()));
    let button = |label: &'static str, icon: Icon, factor: f64| {
        html! { <button class="plain" aria-label={label} title={label} onclick={store.on(Intent::Zoom(factor, None))}>{icon}</button> }
    };
    html! {
        <div class={classes!("float", "zoom", is_editable.then_some("optional"))}>
            {button("Zoom out", Icon::Minus, 1.0 / ZOOM_STEP)}
            {button("Zoom in", Icon::Plus, ZOOM_STEP)}
            if !is_editable { <button class="plain" onclick={store.on(Intent::ShowWholeGame)}>{"Fit"}</button> }
        </div>
    }
}
