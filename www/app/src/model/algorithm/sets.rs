//! One step of a trace, as marks on the canvas.
//!
//! Each vertex is painted as its set, and shows its attractor round or its latest table entry as a
//! badge. Vertices outside the current subgame G are dimmed.

use casement::internal::game::{Number, Player, VertexId, number};
use casement::internal::solve::trace::{SetRole, View};

use crate::model::marks::{Mark, Marks};
use crate::model::shown::Drawing;

/// An entry with more characters than this is rounded.
const LONGEST_EXACT_ENTRY: usize = 9;

/// The CSS classes of a set, on the canvas and in the legend. The first gives its outline or
/// hatching, and the second the colour of the player whose set it is.
pub fn set_classes(role: SetRole, hero: Player) -> String {
    let (pattern, owner) = match role {
        SetRole::Answer => ("set-won", Player::One),
        SetRole::Won => ("set-won", hero),
        SetRole::Core | SetRole::Good | SetRole::Committed => ("set-core", hero),
        SetRole::HeroAttractor | SetRole::Switched => ("set-drawn", hero),
        SetRole::Lost => ("set-lost", hero.opponent()),
        SetRole::OpponentAttractor => ("set-drawn", hero.opponent()),
    };
    match owner {
        Player::One => format!("{pattern} of-player1"),
        Player::Two => format!("{pattern} of-player2"),
    }
}

/// `view` is `None` while the trace is being recorded, and the canvas is then left plain.
pub fn marks(view: Option<&View<'_>>, drawing: &Drawing) -> Marks {
    let mut marks = Marks { replace_answers: true, ..Marks::default() };
    let Some(view) = view else { return marks };
    for drawn in drawing.sketch.ids() {
        let vertex = drawing.in_game(drawn);
        marks.vertices.insert(vertex, vertex_mark(view, vertex));
    }
    marks
}

fn vertex_mark(view: &View<'_>, vertex: VertexId) -> Mark {
    // Where sets overlap, the later one is the more informative.
    let set = view.sets.iter().rfind(|set| set.vertices.binary_search(&vertex).is_ok());
    let is_outside = view.subgame.binary_search(&vertex).is_err();
    let attracted = view.attracted.iter().find(|joined| joined.vertex == vertex);

    let badge = match attracted {
        Some(joined) => Some(format!("round {}", joined.round)),
        None => latest_entry(view, vertex),
    };

    let planned = view.plan.iter().filter(|(from, _)| *from == vertex);
    let mut lit_edges: Vec<_> = planned.map(|(_, to)| *to).collect();
    if let Some(joined) = attracted {
        lit_edges.push(joined.towards);
    }

    let mut sentences = Vec::new();
    if let Some(set) = set {
        sentences.push(membership_in_words(set.role));
    }
    if is_outside {
        sentences.push("Outside G".into());
    }
    if let Some(badge) = &badge {
        sentences.push(badge.clone());
    }

    Mark {
        class: set.map(|set| set_classes(set.role, view.hero)).unwrap_or_default(),
        badge,
        dimmed: is_outside,
        description: if sentences.is_empty() { None } else { Some(sentences.join(". ")) },
        lit_edges,
    }
}

/// The vertex's entry in the last row of the table, which has a column for each vertex of G.
fn latest_entry(view: &View<'_>, vertex: VertexId) -> Option<String> {
    let column = view.subgame.binary_search(&vertex).ok()?;
    let entry = view.rows.last()?.cells.get(column)?;
    Some(entry_text(entry))
}

fn membership_in_words(role: SetRole) -> String {
    if role == SetRole::Answer { role.name().into() } else { format!("In {}", role.name()) }
}

/// A table entry, short enough for a cell or a badge. `None` stands for infinity.
pub fn entry_text(entry: &Option<Number>) -> String {
    let Some(entry) = entry else { return "∞".into() };
    if (Number::ZERO..=Number::ONE).contains(entry) {
        return number::brief(entry);
    }
    let exact = number::typeset(entry);
    if exact.chars().count() <= LONGEST_EXACT_ENTRY {
        return exact;
    }
    format!("≈ {:.2e}", entry.to_f64().value()).replace('-', "−")
}
