//! The token of a `play` task or a `beat` task, on the game.

use casement::internal::drawing::half_height;
use casement::internal::game::{Owner, Point};
use yew::prelude::*;

use crate::model::Model;
use crate::views::store::use_slice;

/// Screen readers are told where the token is by its vertex's mark.
#[component]
pub fn TaskToken() -> Html {
    let place = use_slice(token_place);
    let Some(place) = *place else { return Html::default() };

    let style = format!("transform: translate({}px, {}px)", place.x, place.y);
    html! { <circle class="task-token" r="8.5" {style} aria-hidden="true" /> }
}

/// The token sits on the upper right of its vertex's outline.
fn token_place(model: &Model) -> Option<Point> {
    let drawing = &model.game.drawing;
    let vertex = drawing.drawn(model.task_token()?)?;
    let scene = model.parts.canvas.preview.as_ref().unwrap_or(&drawing.scene);
    let figure = scene.vertices.get(vertex.index())?;

    let share_of_half_height = match figure.owner {
        Owner::Player1 => 0.75,
        Owner::Player2 => 0.9,
        Owner::Chance => 0.55,
    };
    let shift = share_of_half_height * half_height(figure.owner);
    Some(figure.centre + Point::new(shift, -shift))
}
