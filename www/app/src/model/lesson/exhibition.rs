//! What a step's cues draw, and the marks that this leaves on the canvas.

use casement::internal::game::{Game, VertexId};
use casement::internal::play::{WindowEnd, WindowPath};

use crate::lessons::Exhibit;
use crate::model::marks::{EdgeMark, Marks};
use crate::model::reasons::{move_marks, reason_marks};
use crate::model::shared::Shared;
use crate::model::shown::SolverInput;

/// The exhibits of a step, with the game that they were worked out for.
#[derive(Clone, PartialEq)]
pub struct Exhibition {
    pub input: SolverInput,
    /// One for each cue. An error says why the cue makes no sense in this game.
    pub found: Shared<Vec<Result<Exhibit, String>>>,
    /// False while newer exhibits are being worked out. The old ones are then invisible, but keep
    /// their room on the page, so that the game does not jump.
    pub is_current: bool,
}

impl Exhibition {
    /// The exhibits that the reader sees.
    pub fn in_view(&self) -> impl Iterator<Item = &Exhibit> {
        let visible = if self.is_current { &self.found[..] } else { &[] };
        visible.iter().flatten()
    }
}

/// The layers of marks for some exhibits, from the bottom up.
pub(super) fn exhibit_marks(game: &Game, exhibits: &[&Exhibit]) -> Vec<Marks> {
    // Moves and reasons get a layer each, and all other exhibits share one.
    let mut separate = Vec::new();
    let mut shared = Marks::default();
    for exhibit in exhibits {
        match exhibit {
            Exhibit::Window(window) => mark_window(&mut shared, game, window),
            Exhibit::Edges(edges) => {
                for &ends in edges {
                    shared.edges.insert(ends, edge_mark("lesson-path", "Highlighted".into()));
                }
            }
            Exhibit::Labels(labels) => {
                for (vertex, label) in labels {
                    add_label(&mut shared, *vertex, label);
                }
            }
            Exhibit::Dimmed(vertices) => {
                for &vertex in vertices {
                    dim(&mut shared, vertex);
                }
            }
            Exhibit::Moves(moves) => separate.push(move_marks(game, moves, "optimal move")),
            Exhibit::Machine(machine) => separate.push(move_marks(game, &machine.moves, "move")),
            Exhibit::Reason(vertex, _, reason) => {
                separate.push(reason_marks(game, *vertex, Some(reason)));
            }
            Exhibit::Table(_) => {}
        }
    }

    // Moves lie under a highlighted path. Reasons come last, since the legend explains the last
    // layer that marks edges.
    let (reasons, mut layers): (Vec<_>, Vec<_>) =
        separate.into_iter().partition(|marks| marks.spotlight);
    if shared != Marks::default() {
        layers.push(shared);
    }
    layers.extend(reasons);
    layers
}

/// Marks a window's edges, up to where it closes or overruns.
fn mark_window(marks: &mut Marks, game: &Game, window: &WindowPath) {
    let (class, steps) = match window.end() {
        WindowEnd::Closes(steps) => ("window-closes", steps),
        WindowEnd::Overruns(steps) => ("window-overruns", steps),
        WindowEnd::StaysOpen(steps) => ("window-stays-open", steps),
    };
    let mark = edge_mark(class, format!("In a window that {}", window.caption()));

    let path: Vec<_> = window.names[..=steps].iter().filter_map(|name| game.find(name)).collect();
    for ends in path.windows(2) {
        marks.edges.insert((ends[0], ends[1]), mark.clone());
    }
}

pub(super) fn edge_mark(class: &'static str, description: String) -> EdgeMark {
    EdgeMark { class, glow: None, description, notes: Vec::new() }
}

/// Puts a label on a vertex, after any that it has already.
fn add_label(marks: &mut Marks, vertex: VertexId, label: &str) {
    let mark = marks.vertices.entry(vertex).or_default();
    let badge = match &mark.badge {
        Some(earlier) => format!("{earlier}, {label}"),
        None => label.into(),
    };
    mark.description = Some(format!("Labelled {badge}"));
    mark.badge = Some(badge);
}

fn dim(marks: &mut Marks, vertex: VertexId) {
    let mark = marks.vertices.entry(vertex).or_default();
    mark.dimmed = true;
    mark.description.get_or_insert_with(|| "Removed".into());
}
