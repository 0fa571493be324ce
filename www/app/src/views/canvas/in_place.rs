//! Fields that open on the canvas, at what is selected.

use casement::internal::game::{Owner, Point};
use yew::prelude::*;

use crate::model::Model;
use crate::model::canvas::camera::Camera;
use crate::model::canvas::{InPlace, Intent, in_place};
use crate::model::shared::Shared;
use crate::model::shown::Drawing;
use crate::model::view::Selection;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::Prompt;

/// The field that is open, and what decides its contents and its place.
#[derive(PartialEq)]
struct InPlaceSlice {
    field: InPlace,
    camera: Camera,
    drawing: Shared<Drawing>,
    selection: Selection,
}

impl InPlaceSlice {
    fn of(model: &Model) -> Option<Self> {
        let canvas = &model.parts.canvas;
        Some(Self {
            field: canvas.field.clone()?,
            camera: canvas.camera(&model.context()),
            drawing: model.game.drawing.clone(),
            selection: model.view.selection.clone(),
        })
    }

    /// The pixel at which the field opens: at the numbers that it edits, or else at the vertex in
    /// focus, or else in the middle.
    fn anchor(&self) -> Point {
        let Self { field, camera, drawing, selection } = self;
        if matches!(field, InPlace::Numbers(_) | InPlace::Probability)
            && let Some(edge) = selection.edge_in(&drawing.sketch)
        {
            let figure = &drawing.scene.edges[edge];
            let point = figure.label.as_ref().map_or(figure.curve.at(0.5), |label| label.centre);
            return camera.to_pixel(point);
        }
        match selection.focus_in(&drawing.sketch) {
            Some(vertex) => camera.to_pixel(drawing.position(vertex)),
            None => camera.middle(),
        }
    }
}

#[component]
pub fn InPlaceField() -> Html {
    let store = use_store();
    let slice = use_slice(InPlaceSlice::of);
    let Some(slice) = &*slice else { return Html::default() };
    let Some(prompt) = prompt(&store, slice) else { return Html::default() };

    // The key makes another kind of field start afresh.
    let key = format!("{:?}", slice.field);
    let Point { x, y } = slice.anchor();
    let style = format!("--x: {x:.0}px; --y: {y:.0}px");
    html! { <div {key} class="in-place" {style}>{prompt}</div> }
}

/// The field's form, unless what it edits is not selected.
fn prompt(store: &Store, slice: &InPlaceSlice) -> Option<Html> {
    let sketch = &slice.drawing.sketch;
    let focus = slice.selection.focus_in(sketch);
    let oncommit = commit_callback(store);
    let onclose = close_callback(store);

    match &slice.field {
        InPlace::GoTo => {
            Some(html! { <Prompt label="Go to vertex" value="" {oncommit} {onclose} /> })
        }
        InPlace::EdgeTo if focus.is_none() => None,
        InPlace::EdgeTo => Some(html! {
            <Prompt label="Edge to" value="" placeholder="a name" {oncommit} {onclose} />
        }),
        InPlace::Name(typed) => {
            let name = sketch.name(focus?);
            let value = typed.clone().unwrap_or_else(|| name.into());
            Some(html! {
                <Prompt label="Name" {value} typed={typed.is_some()} {oncommit} {onclose} />
            })
        }
        InPlace::Numbers(_) | InPlace::Probability => numbers_prompt(slice, oncommit, onclose),
    }
}

/// The form for the selected edge's payoff, and for its probability if it leaves a chance vertex.
fn numbers_prompt(
    slice: &InPlaceSlice,
    oncommit: Callback<[String; 2], Result<(), String>>,
    onclose: Callback<bool>,
) -> Option<Html> {
    let sketch = &slice.drawing.sketch;
    let edge = &sketch.edges[slice.selection.edge_in(sketch)?];
    let [payoff, probability] = in_place::texts_of(edge);
    let typed = match &slice.field {
        InPlace::Numbers(typed) => typed.as_ref(),
        _ => None,
    };

    let has_probability = sketch.owner(edge.from) == Owner::Chance;
    let second: Option<(AttrValue, AttrValue)> =
        has_probability.then(|| ("Probability".into(), probability.into()));
    let placeholder = if has_probability { "the rest" } else { "0" };
    Some(html! {
        <Prompt
            label="Payoff"
            value={typed.cloned().unwrap_or(payoff)}
            {second}
            starts_in_second={slice.field == InPlace::Probability}
            typed={typed.is_some()}
            {placeholder}
            {oncommit}
            {onclose}
        />
    })
}

/// Sends the command that the field's texts ask for, or returns what is wrong with them.
fn commit_callback(store: &Store) -> Callback<[String; 2], Result<(), String>> {
    let store = store.clone();
    Callback::from(move |texts| {
        let command = store.ask(|model| match &model.parts.canvas.field {
            Some(field) => in_place::commit(&model.context(), field, texts),
            None => Ok(None),
        })?;
        if let Some(command) = command {
            store.send(command);
        }
        Ok(())
    })
}

/// Closes the field. If the field had the keyboard's focus, the canvas takes it.
fn close_callback(store: &Store) -> Callback<bool> {
    let store = store.clone();
    Callback::from(move |from_within| {
        store.send(Intent::CloseField);
        if from_within {
            store.send(Intent::TakeKeyboard);
        }
    })
}
