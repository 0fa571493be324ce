//! A step's sets and numbers, as marks on the canvas.

use casement::internal::game::{Number, VertexId, number};
use casement::internal::solve::trace::{SetRole, View};

use crate::model::marks::{Mark, Marks};
use crate::model::shown::Drawing;

pub fn set_class(role: SetRole) -> &'static str {
    match role {
        SetRole::Won | SetRole::Answer => "set-won",
        SetRole::Core | SetRole::Good | SetRole::Committed => "set-core",
        SetRole::Lost => "set-lost",
        SetRole::HeroAttractor | SetRole::Switched => "set-drawn",
        SetRole::OpponentAttractor => "set-dragged",
    }
}

/// Without a view, while the trace is on its way, the canvas is left plain.
pub fn marks(view: Option<&View<'_>>, drawing: &Drawing) -> Marks {
    let vertices = drawing.sketch.ids().map(|drawn| drawing.in_game(drawn));
    Marks {
        replace_answers: true,
        vertices: vertices.filter_map(|vertex| Some((vertex, mark(view?, vertex)))).collect(),
        ..Marks::default()
    }
}

fn mark(view: &View<'_>, vertex: VertexId) -> Mark {
    let place = view.subgame.binary_search(&vertex).ok();
    let role = view
        .sets
        .iter()
        .rfind(|set| set.vertices.binary_search(&vertex).is_ok())
        .map(|set| set.role);
    let joined = view.attracted.iter().find(|joined| joined.vertex == vertex);
    let entry = view.rows.last().zip(place).and_then(|(row, place)| row.cells.get(place)).map(cell);
    let badge = joined.map(|joined| format!("round {}", joined.round)).or(entry);
    let planned = view.plan.iter().filter(|(from, _)| *from == vertex).map(|(_, to)| *to);

    let mut said: Vec<_> = role.map(in_words).into_iter().collect();
    said.extend(place.is_none().then(|| "Outside G".into()));
    said.extend(badge.clone());
    Mark {
        class: role.map_or("", set_class).into(),
        badge,
        dimmed: place.is_none(),
        description: (!said.is_empty()).then(|| said.join(". ")),
        lit_edges: planned.chain(joined.map(|joined| joined.towards)).collect(),
    }
}

fn in_words(role: SetRole) -> String {
    if role == SetRole::Answer { role.name().into() } else { format!("In {}", role.name()) }
}

/// An entry, in little room.
pub fn cell(entry: &Option<Number>) -> String {
    const LONGEST: usize = 9;
    let Some(entry) = entry else { return "∞".into() };
    match number::typeset(entry) {
        _ if (Number::ZERO..=Number::ONE).contains(entry) => number::brief(entry),
        exact if exact.chars().count() <= LONGEST => exact,
        _ => format!("≈ {:.2e}", entry.to_f64().value()).replace('-', "−"),
    }
}
