//! What a step's exhibits and its highlighted set put on the figure of its game.

use casement::internal::format::figure::{FigureMarks, Line};
use casement::internal::game::{Game, VertexId};
use casement::internal::play::{WindowEnd, WindowPath};

use crate::lessons::evaluate::{Exhibit, FoundVertex};

pub(super) fn figure_marks(
    game: &Game,
    exhibits: &[Exhibit],
    ringed: &[FoundVertex],
) -> FigureMarks {
    let mut marks = FigureMarks::default();

    // Moves lie under paths, and reasons lie on top.
    let mut exhibits: Vec<_> = exhibits.iter().collect();
    exhibits.sort_by_key(|exhibit| match exhibit {
        Exhibit::Moves(_) | Exhibit::Machine(_) => 0,
        Exhibit::Reason(..) => 2,
        _ => 1,
    });
    for exhibit in exhibits {
        add_exhibit(&mut marks, game, exhibit);
    }

    for member in ringed {
        let Some(vertex) = game.find(&member.name) else { continue };
        marks.vertex(vertex).is_highlighted = true;
        if let Some(word) = member.round_label() {
            add_word(&mut marks, vertex, &word);
        }
    }
    marks
}

fn add_exhibit(marks: &mut FigureMarks, game: &Game, exhibit: &Exhibit) {
    match exhibit {
        Exhibit::Window(window) => add_window(marks, game, window),
        Exhibit::Edges(edges) => {
            for &(from, to) in edges {
                marks.add_path(&[from, to], Line::Highlighted);
            }
        }
        Exhibit::Labels(labels) => {
            for (vertex, label) in labels {
                add_word(marks, *vertex, label);
            }
        }
        Exhibit::Dimmed(vertices) => {
            for &vertex in vertices {
                marks.vertex(vertex).is_dimmed = true;
            }
        }
        Exhibit::Moves(moves) => marks.add_moves(moves, "optimal move"),
        Exhibit::Machine(machine) => {
            marks
                .add_moves(&machine.moves, if machine.is_own { "machine" } else { "optimal move" });
        }
        Exhibit::Reason(vertex, _, reason) => marks.add_reason(game, *vertex, reason),
        Exhibit::Table(_) => {}
    }
}

/// Marks a window's edges, up to where it closes or overruns.
fn add_window(marks: &mut FigureMarks, game: &Game, window: &WindowPath) {
    let (line, steps) = match window.end() {
        WindowEnd::Closes(steps) => (Line::WindowCloses, steps),
        WindowEnd::Overruns(steps) => (Line::WindowOverruns, steps),
        WindowEnd::StaysOpen(steps) => (Line::WindowStaysOpen, steps),
    };
    let path: Vec<_> = window.names[..=steps].iter().filter_map(|name| game.find(name)).collect();
    marks.add_path(&path, line);
}

/// Puts a word at a vertex, after any that it has already.
fn add_word(marks: &mut FigureMarks, vertex: VertexId, word: &str) {
    let mark = marks.vertex(vertex);
    mark.word = Some(match &mark.word {
        Some(earlier) => format!("{earlier}, {word}"),
        None => word.into(),
    });
}
