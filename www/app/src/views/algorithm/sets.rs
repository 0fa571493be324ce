//! A step's sets: by name.

use casement::internal::game::{Game, Sentence, VertexId, player_label};
use casement::internal::solve::trace::{NamedSet, Trace, View};
use yew::prelude::*;

use crate::model::algorithm::set_class;
use crate::views::widgets::sentence;

pub fn legend(trace: &Trace, view: &View<'_>, game: &Game) -> Html {
    let names = |vertices: &[VertexId]| match vertices {
        [] => html! { <span class="quiet">{"empty"}</span> },
        _ => sentence(&Sentence::names(vertices.iter().map(|&vertex| game.name(vertex)))),
    };
    let set = |NamedSet { role, vertices }: &NamedSet| {
        html! { <div><dt><span class={classes!("swatch", set_class(*role))} aria-hidden="true" />{role.name()}</dt><dd>{names(vertices)}</dd></div> }
    };
    html! { <>
        <dl class="sets">
            if let Some(subgame) = view.variable_g() {
                <div>
                    <dt><span class="swatch" aria-hidden="true" />{"G"}</dt>
                    <dd>
                        if subgame.len() == game.vertex_count() {
                            {"the whole game"}
                        } else {
                            {names(subgame)}<span class="quiet">{"; the rest is dimmed"}</span>
                        }
                    </dd>
                </div>
            }
            {for view.sets.iter().map(set)}
        </dl>
        if !view.plan.is_empty() {
            <p class="quiet">{format!("The heavy edges are {}’s plan.", player_label(trace.hero))}</p>
        } else if !view.attracted.is_empty() {
            <p class="quiet">{"A heavy edge is the move that drew its vertex into A."}</p>
        }
    </> }
}
