//! One step of a trace, as marks on the canvas.
//!
//! Each vertex is painted as its set, and shows its attractor round or its latest table entry as a
//! badge. Vertices outside the current subgame G are dimmed.

use casement::internal::format::figure::SetLook;
use casement::internal::format::panel::entry_text;
use casement::internal::game::{Player, VertexId};
use casement::internal::solve::trace::{SetRole, View};

use crate::model::marks::{Mark, Marks};
use crate::model::shown::Drawing;

/// How the members of a set are painted, on the canvas and in figures.
pub fn set_look(role: SetRole, hero: Player) -> SetLook {
    match role {
        SetRole::Answer => SetLook::Won(Player::One),
        SetRole::Won => SetLook::Won(hero),
        SetRole::Core | SetRole::Good | SetRole::Committed => SetLook::Core(hero),
        SetRole::HeroAttractor | SetRole::Switched => SetLook::Drawn(hero),
        SetRole::Lost => SetLook::Lost(hero.opponent()),
        SetRole::OpponentAttractor => SetLook::Drawn(hero.opponent()),
    }
}

/// The CSS classes of a set, on the canvas and in the legend. The first gives its outline or
/// hatching, and the second the colour of the player whose set it is.
pub fn set_classes(role: SetRole, hero: Player) -> String {
    let (pattern, owner) = match set_look(role, hero) {
        SetLook::Won(owner) => ("set-won", owner),
        SetLook::Core(owner) => ("set-core", owner),
        SetLook::Drawn(owner) => ("set-drawn", owner),
        SetLook::Lost(owner) => ("set-lost", owner),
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

/// What a step shows of one vertex.
pub struct VertexAtStep {
    pub set: Option<SetRole>,
    /// Whether the vertex is outside the current subgame G.
    pub is_outside: bool,
    pub badge: Option<String>,
    /// The successors to which the plan or the attractor leads.
    pub heavy_edges: Vec<VertexId>,
}

impl VertexAtStep {
    pub fn new(view: &View<'_>, vertex: VertexId) -> Self {
        // Where sets overlap, the later one is the more informative.
        let set = view.sets.iter().rfind(|set| set.vertices.binary_search(&vertex).is_ok());
        let is_outside = view.subgame.binary_search(&vertex).is_err();
        let attracted = view.attracted.iter().find(|joined| joined.vertex == vertex);

        let badge = match attracted {
            Some(joined) => Some(format!("round {}", joined.round)),
            None => latest_entry(view, vertex),
        };

        let planned = view.plan.iter().filter(|(from, _)| *from == vertex);
        let mut heavy_edges: Vec<_> = planned.map(|(_, to)| *to).collect();
        if let Some(joined) = attracted {
            heavy_edges.push(joined.towards);
        }
        Self { set: set.map(|set| set.role), is_outside, badge, heavy_edges }
    }
}

fn vertex_mark(view: &View<'_>, vertex: VertexId) -> Mark {
    let VertexAtStep { set, is_outside, badge, heavy_edges } = VertexAtStep::new(view, vertex);

    let mut sentences = Vec::new();
    if let Some(role) = set {
        sentences.push(membership_in_words(role));
    }
    if is_outside {
        sentences.push("Outside G".into());
    }
    if let Some(badge) = &badge {
        sentences.push(badge.clone());
    }

    Mark {
        class: set.map(|role| set_classes(role, view.hero)).unwrap_or_default(),
        badge,
        dimmed: is_outside,
        description: if sentences.is_empty() { None } else { Some(sentences.join(". ")) },
        lit_edges: heavy_edges,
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
