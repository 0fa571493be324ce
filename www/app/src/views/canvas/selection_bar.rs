//! Buttons for what is selected.

use casement::internal::editor::Edit;
use casement::internal::game::{Owner, VertexId};
use yew::prelude::*;

use crate::model::canvas::{InPlace, Intent, clipboard, edits};
use crate::model::command::Command;
use crate::model::shown::Drawing;
use crate::model::view::Selection;
use crate::views::dom;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{Icon, name, owner_icon};

#[component]
pub fn SelectionBar() -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let context = &model.context();
        let canvas = &model.parts.canvas;

        context.has_selection_bar().then(|| {
            (context.game.drawing.clone(), context.view.selection.clone(), canvas.gathering)
        })
    });
    let Some((drawing, selection, gathering)) = &*slice else { return Html::default() };
    let sketch = &drawing.sketch;
    let Some(focus) = selection.focus().and_then(|name| sketch.find(name)) else {
        return Html::default();
    };
    html! {
        <div class="float selection-bar" role="group" aria-label="Selection">
            {match selection.edge_in(sketch) {
                Some(edge) => edge_buttons(&store, drawing, selection, edge),
                None => vertex_buttons(&store, drawing, selection, focus, *gathering),
            }}
            <button class="plain" aria-label="Delete" title="Delete" onclick={once(&store, Command::Edit(selection.deletion()))}>
                {Icon::Trash}
            </button>
        </div>
    }
}

/// For a button that goes away once pressed, and so must hand the keyboard on.
pub fn once(store: &Store, msg: Command) -> Callback<MouseEvent> {
    store.on(msg).reform(|_| dom::focus(dom::CANVAS))
}

fn edge_buttons(store: &Store, drawing: &Drawing, selection: &Selection, index: usize) -> Html {
    let sketch = &drawing.sketch;
    let edge = &sketch.edges[index];
    let numbers =
        if sketch.owner(edge.from) == Owner::Chance { "Payoff and probability" } else { "Payoff" };
    html! { <>
        <span class="subject">{name(sketch.name(edge.from))}{" → "}{name(sketch.name(edge.to))}</span>
        <button class="plain" onclick={store.on(Intent::OpenField(selection.clone(), InPlace::Numbers(None)))}>{numbers}</button>
        if edge.bend.or(edge.angle).is_some() {
            <button class="plain" onclick={once(store, Command::Edit(edits::curve(drawing, index, None)))}>{"Reset curve"}</button>
        }
    </> }
}

fn vertex_buttons(
    store: &Store,
    drawing: &Drawing,
    selection: &Selection,
    focus: VertexId,
    gathering: bool,
) -> Html {
    let (sketch, names) = (&drawing.sketch, selection.vertices());
    let toggle = |label: &str, is_on: bool, onclick: Callback<MouseEvent>| html! { <button class="plain" aria-pressed={is_on.to_string()} {onclick}>{label}</button> };
    let owner_button = |owner: Owner| {
        let is_theirs = names
            .iter()
            .all(|name| sketch.find(name).is_some_and(|vertex| sketch.owner(vertex) == owner));
        let (label, onclick) =
            (format!("Give to {}", owner.label()), store.on(edits::set_owner(selection, owner)));
        html! {
            <button class="plain" aria-label={label.clone()} title={label} aria-pressed={is_theirs.to_string()} {onclick}>
                {owner_icon(owner)}
            </button>
        }
    };
    let duplicate = {
        let store = store.clone();
        move |_| {
            store
                .ask(|model| clipboard::duplicated(&model.context()))
                .into_iter()
                .for_each(|msg| store.send(msg))
        }
    };
    let (focus_name, is_one) = (sketch.name(focus), names.len() == 1);
    html! { <>
        if is_one {
            <button class="plain subject" aria-label={format!("Rename {focus_name}")} title="Rename" onclick={store.on(Intent::OpenField(selection.clone(), InPlace::Name(None)))}>
                {name(focus_name)}{Icon::Pencil}
            </button>
        } else {
            <span class="subject">{format!("{} vertices", names.len())}</span>
        }
        {for Owner::ALL.map(owner_button)}
        if is_one {
            {toggle("Start", sketch.start_vertex() == Some(focus), store.on(Command::Edit(Edit::SetStart(focus_name.into()))))}
        }
        if sketch.question.kind().has_target() {
            {toggle("Target", edits::are_targets(sketch, selection), store.on(edits::toggle_targets(sketch, selection)))}
        }
        if is_one && sketch.find_edge(focus, focus).is_none() {
            <button class="plain" onclick={once(store, edits::connect(drawing, focus, focus))}>{"Loop"}</button>
        }
        <button class="plain" aria-label="Duplicate" title="Duplicate (Ctrl+D)" onclick={duplicate}>{Icon::Copy}</button>
        <button class="plain for-touch" aria-label="Select several" aria-pressed={gathering.to_string()} onclick={store.on(Intent::Gather(!gathering))}>
            {Icon::Several}
        </button>
    </> }
}
