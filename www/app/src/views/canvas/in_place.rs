//! Fields that open on the canvas, at what is selected.

use casement::internal::game::{Owner, Point};
use yew::prelude::*;

use crate::model::canvas::{InPlace, Intent, in_place};
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::Prompt;

#[component]
pub fn InPlaceField() -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let canvas = &model.parts.canvas;
        let context = &model.context();

        Some((
            canvas.field.clone()?,
            canvas.camera(context),
            context.game.drawing.clone(),
            context.view.selection.clone(),
        ))
    });
    let Some((field, camera, drawing, selection)) = &*slice else { return Html::default() };
    let vertex = selection.focus().and_then(|name| drawing.sketch.find(name));
    let edge = selection
        .edge_in(&drawing.sketch)
        .filter(|_| matches!(field, InPlace::Numbers(_) | InPlace::Probability));
    let oncommit = {
        let store = store.clone();
        Callback::from(move |texts| {
            let asked = store.ask(|model| {
                Some(in_place::commit(&model.context(), model.parts.canvas.field.as_ref()?, texts))
            });
            asked.unwrap_or(Ok(None)).map(|msg| msg.into_iter().for_each(|msg| store.send(msg)))
        })
    };
    let onclose = Callback::from(move |from_within| {
        store.send(Intent::CloseField);
        if from_within {
            store.send(Intent::TakeKeyboard);
        }
    });
    let prompt = match (field, vertex, edge) {
        (InPlace::GoTo, ..) => {
            html! { <Prompt label="Go to vertex" value="" {oncommit} {onclose} /> }
        }
        (InPlace::EdgeTo, Some(_), _) => {
            html! { <Prompt label="Edge to" value="" placeholder="a name" {oncommit} {onclose} /> }
        }
        (InPlace::Name(typed), Some(vertex), _) => {
            let value = typed.clone().unwrap_or_else(|| drawing.sketch.name(vertex).into());
            html! { <Prompt label="Name" {value} typed={typed.is_some()} {oncommit} {onclose} /> }
        }
        (InPlace::Numbers(_) | InPlace::Probability, Some(from), Some(edge)) => {
            let typed = if let InPlace::Numbers(typed) = field { typed } else { &None };
            let starts_in_second = *field == InPlace::Probability;
            let [payoff, probability] = in_place::texts_of(&drawing.sketch.edges[edge]);
            let second: Option<(AttrValue, AttrValue)> = (drawing.sketch.owner(from)
                == Owner::Chance)
                .then(|| ("Probability".into(), probability.into()));
            let value = typed.clone().unwrap_or(payoff);
            let placeholder = if second.is_some() { "the rest" } else { "0" };
            html! { <Prompt label="Payoff" {value} {second} {starts_in_second} typed={typed.is_some()} {placeholder} {oncommit} {onclose} /> }
        }
        _ => return Html::default(),
    };
    let at_edge = edge
        .map(|edge| &drawing.scene.edges[edge])
        .map(|edge| edge.label.as_ref().map_or(edge.curve.at(0.5), |label| label.centre));
    let point = at_edge.or(vertex.map(|vertex| drawing.positions[vertex.index()]));
    let Point { x, y } = point.map_or(camera.size * 0.5, |point| camera.to_pixel(point));
    html! { <div key={format!("{field:?}")} class="in-place" style={format!("--x: {x:.0}px; --y: {y:.0}px")}>{prompt}</div> }
}
