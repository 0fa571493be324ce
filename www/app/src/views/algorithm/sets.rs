//! The legend of a step's sets. It gives each set's colour on the canvas, and lists its vertices.

use casement::internal::game::{Game, Player, Sentence, VertexId, player_label};
use casement::internal::solve::trace::{NamedSet, Trace, View};
use yew::prelude::*;

use crate::model::algorithm::set_classes;
use crate::views::widgets::sentence;

pub fn legend(trace: &Trace, view: &View<'_>, game: &Game) -> Html {
    html! {
        <>
            <dl class="sets">
                if let Some(subgame) = view.variable_g() {
                    {subgame_entry(subgame, game)}
                }
                {for view.sets.iter().map(|set| set_entry(set, view.hero, game))}
            </dl>
            if !view.plan.is_empty() {
                <p class="quiet">
                    {format!("The heavy edges are {}’s plan.", player_label(trace.hero))}
                </p>
            } else if !view.attracted.is_empty() {
                <p class="quiet">{"A heavy edge is the move that drew its vertex into A."}</p>
            }
        </>
    }
}

fn subgame_entry(subgame: &[VertexId], game: &Game) -> Html {
    html! {
        <div>
            <dt><span class="swatch" aria-hidden="true" />{"G"}</dt>
            <dd>
                if subgame.len() == game.vertex_count() {
                    {"the whole game"}
                } else {
                    {members(subgame, game)}
                    <span class="quiet">{"; the rest is dimmed"}</span>
                }
            </dd>
        </div>
    }
}

fn set_entry(set: &NamedSet, hero: Player, game: &Game) -> Html {
    html! {
        <div>
            <dt>
                <span class={classes!("swatch", set_classes(set.role, hero))} aria-hidden="true" />
                {set.role.name()}
            </dt>
            <dd>{members(&set.vertices, game)}</dd>
        </div>
    }
}

fn members(vertices: &[VertexId], game: &Game) -> Html {
    if vertices.is_empty() {
        return html! { <span class="quiet">{"empty"}</span> };
    }
    sentence(&Sentence::names(vertices.iter().map(|&vertex| game.name(vertex))))
}
