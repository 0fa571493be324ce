//! What a step has in view, and the marks that this leaves on the canvas.

use casement::internal::game::Game;
use casement::internal::play::WindowEnd;

use crate::lessons::Exhibit;
use crate::model::marks::{EdgeMark, Marks};
use crate::model::reasons::{move_marks, reason_marks};
use crate::model::shared::Shared;
use crate::model::shown::SolverInput;

#[derive(Clone, PartialEq)]
pub struct Exhibition {
    pub input: SolverInput,
    /// The error is why a cue makes no sense in this game.
    pub found: Shared<Vec<Result<Exhibit, String>>>,
    /// An old one is not seen. It only keeps its room, so that the game holds still until the new
    /// one comes.
    pub is_current: bool,
}

impl Exhibition {
    pub fn in_view(&self) -> impl Iterator<Item = &Exhibit> {
        self.found.iter().flatten().filter(|_| self.is_current)
    }
}

pub(super) fn exhibit_marks<'a>(
    game: &Game,
    exhibits: impl Iterator<Item = &'a Exhibit>,
) -> Vec<Marks> {
    let (mut own, mut borrowed) = (Marks::default(), Vec::new());
    let lit =
        |class, description: String| EdgeMark { class, glow: None, description, notes: Vec::new() };
    for exhibit in exhibits {
        match exhibit {
            Exhibit::Window(window) => {
                let (class, steps) = match window.end() {
                    WindowEnd::Closes(steps) => ("window-closes", steps),
                    WindowEnd::Overruns(steps) => ("window-overruns", steps),
                    WindowEnd::StaysOpen(steps) => ("lesson-path", steps),
                };
                let path: Vec<_> =
                    window.names[..=steps].iter().filter_map(|name| game.find(name)).collect();
                let mark = lit(class, format!("In a window that {}", window.caption()));
                own.edges.extend(path.windows(2).map(|ends| ((ends[0], ends[1]), mark.clone())));
            }
            Exhibit::Edges(edges) => {
                own.edges.extend(
                    edges.iter().map(|&ends| (ends, lit("lesson-path", "Highlighted".into()))),
                );
            }
            Exhibit::Labels(labels) => {
                for (vertex, words) in labels {
                    let mark = own.vertices.entry(*vertex).or_default();
                    mark.badge = Some(
                        mark.badge
                            .take()
                            .map_or(words.clone(), |first| format!("{first}, {words}")),
                    );
                    mark.description = mark.badge.as_ref().map(|badge| format!("Labelled {badge}"));
                }
            }
            Exhibit::Dimmed(vertices) => {
                for &vertex in vertices {
                    let mark = own.vertices.entry(vertex).or_default();
                    mark.dimmed = true;
                    mark.description.get_or_insert_with(|| "Removed".into());
                }
            }
            Exhibit::Moves(moves) => borrowed.push(move_marks(game, moves, "optimal move")),
            Exhibit::Machine(machine) => borrowed.push(move_marks(game, &machine.moves, "move")),
            Exhibit::Reason(vertex, _, reason) => {
                borrowed.push(reason_marks(game, *vertex, Some(reason)))
            }
            Exhibit::Table(_) => {}
        }
    }
    // The legend explains the last marks of edges, which a reason's must be. Other moves lie under
    // a lit path.
    let (reasons, moves): (Vec<_>, Vec<_>) =
        borrowed.into_iter().partition(|marks| marks.spotlight);
    moves.into_iter().chain((own != Marks::default()).then_some(own)).chain(reasons).collect()
}
