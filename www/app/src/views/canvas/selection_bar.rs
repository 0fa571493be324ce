//! The bar of buttons that edit the selected vertices or the selected edge.

use casement::internal::editor::Edit;
use casement::internal::game::{Owner, Sketch, VertexId};
use yew::prelude::*;

use crate::model::Model;
use crate::model::canvas::{InPlace, Intent, clipboard, edits};
use crate::model::command::Command;
use crate::model::shared::Shared;
use crate::model::shown::Drawing;
use crate::model::view::Selection;
use crate::views::dom;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{Icon, name, owner_icon};

#[derive(PartialEq)]
struct SelectionBarSlice {
    drawing: Shared<Drawing>,
    selection: Selection,
    is_multi_selecting: bool,
}

impl SelectionBarSlice {
    fn of(model: &Model) -> Option<Self> {
        model.context().has_selection_bar().then(|| Self {
            drawing: model.game.drawing.clone(),
            selection: model.view.selection.clone(),
            is_multi_selecting: model.parts.canvas.is_multi_selecting,
        })
    }
}

#[component]
pub fn SelectionBar() -> Html {
    let store = use_store();
    let slice = use_slice(SelectionBarSlice::of);
    let Some(slice) = &*slice else { return Html::default() };
    let sketch = &slice.drawing.sketch;
    let Some(focus) = slice.selection.focus_in(sketch) else { return Html::default() };

    let buttons = match slice.selection.edge_in(sketch) {
        Some(edge) => edge_buttons(&store, slice, edge),
        None => vertex_buttons(&store, slice, focus),
    };
    let delete = send_and_focus_canvas(&store, Command::Edit(slice.selection.deletion()));
    html! {
        <div class="selection-bar" role="group" aria-label="Selection">
            {buttons}
            <button class="plain" aria-label="Delete" title="Delete" onclick={delete}>
                {Icon::Trash}
            </button>
        </div>
    }
}

/// The callback of a button that goes away once pressed, and so must pass the keyboard's focus on.
pub fn send_and_focus_canvas(store: &Store, command: Command) -> Callback<MouseEvent> {
    store.on(command).reform(|_| dom::focus(dom::CANVAS))
}

fn edge_buttons(store: &Store, slice: &SelectionBarSlice, index: usize) -> Html {
    let sketch = &slice.drawing.sketch;
    let edge = &sketch.edges[index];
    let has_probability = sketch.owner(edge.from) == Owner::Chance;
    let numbers_label = if has_probability { "Payoff and probability" } else { "Payoff" };
    let open_numbers = store.on(Intent::OpenField(slice.selection.clone(), InPlace::Numbers(None)));
    let reset_curve = || {
        let edit = edits::set_curve(&slice.drawing, index, None);
        send_and_focus_canvas(store, Command::Edit(edit))
    };
    html! {
        <>
            <span class="subject">
                {name(sketch.name(edge.from))}
                {" → "}
                {name(sketch.name(edge.to))}
            </span>
            <button class="plain" onclick={open_numbers}>{numbers_label}</button>
            if edge.bend.is_some() || edge.angle.is_some() {
                <button class="plain" onclick={reset_curve()}>{"Reset curve"}</button>
            }
        </>
    }
}

fn vertex_buttons(store: &Store, slice: &SelectionBarSlice, focus: VertexId) -> Html {
    let SelectionBarSlice { drawing, selection, is_multi_selecting } = slice;
    let sketch = &drawing.sketch;
    let count = selection.vertices().len();
    let add_loop = || send_and_focus_canvas(store, edits::connect(drawing, focus, focus));
    html! {
        <>
            if count == 1 {
                {rename_button(store, selection, sketch.name(focus))}
            } else {
                <span class="subject">{format!("{count} vertices")}</span>
            }
            {for Owner::ALL.map(|owner| owner_button(store, sketch, selection, owner))}
            if count == 1 {
                {start_button(store, sketch, focus)}
            }
            if sketch.question.kind().has_target() {
                {target_button(store, sketch, selection)}
            }
            if count == 1 && sketch.find_edge(focus, focus).is_none() {
                <button class="plain" onclick={add_loop()}>{"Loop"}</button>
            }
            {duplicate_button(store)}
            <button
                class="plain for-touch"
                aria-label="Select several"
                aria-pressed={is_multi_selecting.to_string()}
                onclick={store.on(Intent::MultiSelect(!is_multi_selecting))}
            >
                {Icon::Several}
            </button>
        </>
    }
}

fn rename_button(store: &Store, selection: &Selection, vertex_name: &str) -> Html {
    let label = format!("Rename {vertex_name}");
    let onclick = store.on(Intent::OpenField(selection.clone(), InPlace::Name(None)));
    html! {
        <button class="plain subject" aria-label={label} title="Rename" {onclick}>
            {name(vertex_name)}
            {Icon::Pencil}
        </button>
    }
}

fn owner_button(store: &Store, sketch: &Sketch, selection: &Selection, owner: Owner) -> Html {
    let owns_all = selection.all_vertices(sketch, |vertex| sketch.owner(vertex) == owner);
    let label = format!("Give to {}", owner.label());
    html! {
        <button
            class="plain"
            aria-label={label.clone()}
            title={label}
            aria-pressed={owns_all.to_string()}
            onclick={store.on(edits::set_owner(selection, owner))}
        >
            {owner_icon(owner)}
        </button>
    }
}

fn start_button(store: &Store, sketch: &Sketch, vertex: VertexId) -> Html {
    let is_start = sketch.start_vertex() == Some(vertex);
    let command = Command::Edit(Edit::SetStart(sketch.name(vertex).into()));
    toggle_button("Start", is_start, store.on(command))
}

fn target_button(store: &Store, sketch: &Sketch, selection: &Selection) -> Html {
    let command = edits::toggle_targets(sketch, selection);
    toggle_button("Target", edits::are_targets(sketch, selection), store.on(command))
}

fn toggle_button(label: &str, is_on: bool, onclick: Callback<MouseEvent>) -> Html {
    html! { <button class="plain" aria-pressed={is_on.to_string()} {onclick}>{label}</button> }
}

fn duplicate_button(store: &Store) -> Html {
    let store = store.clone();
    let onclick = move |_| {
        let command = store.ask(|model| clipboard::duplicated(&model.context()));
        if let Some(command) = command {
            store.send(command);
        }
    };
    html! {
        <button class="plain" aria-label="Duplicate" title="Duplicate (Ctrl+D)" {onclick}>
            {Icon::Copy}
        </button>
    }
}
