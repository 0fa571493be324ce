//! The way to "why not this move?" without the canvas.

use casement::internal::game::Edge;
use yew::prelude::*;

use crate::model::command::Command;
use crate::model::reasons::Topic;
use crate::model::view::Selection;
use crate::views::dom::scroll_to_answer;
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::{name, use_shown_items};

const OFFERED_AT_FIRST: usize = 12;

#[component]
pub fn OtherMoves() -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let context = &model.context();
        let reasons = &model.parts.reasons;
        Some((context.game.input.clone()?, reasons.topic?))
    });
    let shown = use_shown_items(OFFERED_AT_FIRST);
    let Some((input, topic)) = &*slice else { return Html::default() };
    let (game, from) = (input.game(), topic.vertex());
    let edges = game.owner(from).player().map_or(&[][..], |_| game.edges_from(from));
    let offer = |edge: &Edge| {
        let select = store.on(Command::Select(Selection::Edge(
            game.name(from).into(),
            game.name(edge.to).into(),
        )));
        html! {
            <button aria-pressed={(*topic == Topic::Move(from, edge.to)).to_string()} onclick={select.reform(|_| scroll_to_answer())}>
                {name(game.name(from))}{" → "}{name(game.name(edge.to))}
            </button>
        }
    };
    html! { <>
        <h2>{"Why not another move?"}</h2>
        <p>{"Select any edge of a player’s to see what it would cost."}</p>
        if edges.len() > 1 { <p class="row">{for edges.iter().take(shown.count()).map(offer)}</p> }
        {shown.offer_more(edges.len(), "more move", "more moves")}
    </> }
}
