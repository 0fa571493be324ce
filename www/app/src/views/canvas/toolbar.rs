//! The tools, a line on how to use the chosen one, and the zoom buttons.

use casement::internal::game::{Owner, number};
use yew::prelude::*;

use crate::model::Model;
use crate::model::board::{Board, BoardMsg, Selection, Tool};
use crate::model::canvas::{Intent, ZOOM_STEP};
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::{Icon, owner_icon};

#[component]
pub fn Toolbar() -> Html {
    let store = use_store();
    let slice = use_slice(|Model { board, .. }| {
        board.has_tools().then(|| {
            (board.tool, board.is_editable(), board.drawing.sketch.vertices.is_empty(), hint(board))
        })
    });
    let is_whole_model =
        *use_slice(|model| model.board.model().is_some() && !model.board.drawing.is_partial());
    let &Some((chosen, is_editable, disabled, ref hint)) = &*slice else { return Html::default() };
    let tool = |tool: Tool, icon: Html, label: &str| {
        html! {
            <button class="plain" aria-pressed={(chosen == tool).to_string()} onclick={store.on(BoardMsg::PickTool(tool))}>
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
                    <button class="plain" title="Lay the game out afresh" {disabled} onclick={store.on(BoardMsg::Tidy)}>{"Tidy"}</button>
                    <button class="plain" title="Show the whole game" {disabled} onclick={store.on(BoardMsg::Fit)}>{"Fit"}</button>
                </div>
            }
            <p class={classes!("hint", (chosen == Tool::Select && is_editable || is_whole_model).then_some("resting"))}>{hint.clone()}</p>
        </div>
    }
}

fn hint(board: &Board) -> String {
    if board.drawing.is_partial() && !board.is_unbuilt_model() {
        let count = number::grouped(board.sketch().vertices.len());
        return format!(
            "This game of {count} vertices is too large to draw. Pick a vertex, here or in the table, to see around it."
        );
    }
    match (board.tool, &board.selection) {
        _ if board.is_unbuilt_model() => "",
        _ if board.model().is_some() => "Built from the model: a vertex for each state, and a diamond for each choice.",
        (_, Selection::Edge(..)) => "Type a payoff, or tap the label to change it. Drag the edge to bend it.",
        (Tool::Select, Selection::Vertices(names)) if names.len() == 1 => {
            "Type to rename it. Drag it to move it, or the ring around it to draw an edge."
        }
        (Tool::Select, _) => {
            "Drag a vertex to move it, or its ring to draw an edge. Drag the ground to select, and scroll to pan."
        }
        (Tool::Vertex(_), _) if board.drawing.sketch.vertices.is_empty() => "Click or tap anywhere to add a vertex.",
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
        (use_store(), *use_slice(|model| model.stage.is_cropped(&model.board)));
    html! { if is_cropped { <button class="whole-game" onclick={store.on(BoardMsg::Fit)}>{"Whole game"}</button> } }
}

#[component]
pub fn ZoomButtons() -> Html {
    let (store, is_editable) = (use_store(), *use_slice(|model| model.board.is_editable()));
    let button = |label: &'static str, icon: Icon, factor: f64| {
        html! { <button class="plain" aria-label={label} title={label} onclick={store.on(Intent::Zoom(factor, None))}>{icon}</button> }
    };
    html! {
        <div class={classes!("float", "zoom", is_editable.then_some("optional"))}>
            {button("Zoom out", Icon::Minus, 1.0 / ZOOM_STEP)}
            {button("Zoom in", Icon::Plus, ZOOM_STEP)}
            if !is_editable { <button class="plain" onclick={store.on(BoardMsg::Fit)}>{"Fit"}</button> }
        </div>
    }
}
