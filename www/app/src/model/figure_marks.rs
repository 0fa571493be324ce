//! The canvas's marks as those of an exported figure, so that a figure shows what the canvas does.

use casement::internal::format::figure::{Band, EdgeNote, FigureMarks, Line, SetLook, VertexMark};
use casement::internal::game::Player;

use super::marks::{Mark, Marks, is_edge_faded, is_vertex_faded};

/// The marks of a figure that shows these layers, which are given from the bottom up. The caller
/// leaves out the answers if [`super::marks::are_answers_replaced`] holds.
pub fn figure_marks(layers: &[Marks]) -> FigureMarks {
    let spotlight = layers.iter().any(|layer| layer.spotlight);
    let mut figure = FigureMarks { spotlight, ..FigureMarks::default() };
    for layer in layers {
        for (&vertex, mark) in &layer.vertices {
            // The spotlight fades what has no mark, and its edges are judged apart.
            if !is_vertex_faded(layers, vertex) || mark.dimmed {
                add_vertex_mark(figure.vertex(vertex), mark);
            }
            for &successor in &mark.lit_edges {
                figure.edge(vertex, successor).line = Some(Line::Highlighted);
            }
        }
        for (&(from, to), mark) in &layer.edges {
            let edge = figure.edge(from, to);
            edge.line = Some(line_of(mark.class));
            edge.band = mark.glow.and_then(band_of);
            edge.notes.extend(mark.notes.iter().map(|note| EdgeNote {
                text: note.text.clone(),
                line: line_of(note.class),
                is_pin: note.is_pin,
            }));
        }
    }
    for (&ends, edge) in &mut figure.edges {
        edge.is_dimmed = is_edge_faded(layers, ends);
    }
    figure
}

fn add_vertex_mark(figure: &mut VertexMark, mark: &Mark) {
    let has_class = |name: &str| mark.class.split(' ').any(|class| class == name);
    let player = if has_class("of-player2") { Player::Two } else { Player::One };
    let sets = [
        ("set-won", SetLook::Won(player)),
        ("set-core", SetLook::Core(player)),
        ("set-drawn", SetLook::Drawn(player)),
        ("set-lost", SetLook::Lost(player)),
    ];
    if let Some((_, set)) = sets.into_iter().find(|(class, _)| has_class(class)) {
        figure.set = Some(set);
    }
    figure.is_highlighted |= has_class("lesson-lit") || has_class("lesson-marked");
    figure.is_dimmed |= mark.dimmed;
    if figure.word.is_none() {
        figure.word.clone_from(&mark.badge);
    }
}

/// The line that a CSS class of an edge stands for.
fn line_of(class: &str) -> Line {
    match class {
        "hers" => Line::Move(Player::One),
        "his" => Line::Move(Player::Two),
        "bad-luck" => Line::BadLuck,
        "good-luck" => Line::GoodLuck,
        "by-chance" => Line::Chance,
        "set-aside" => Line::Aside,
        "window-closes" => Line::WindowCloses,
        "window-stays-open" => Line::WindowStaysOpen,
        "window-overruns" => Line::WindowOverruns,
        _ => Line::Highlighted,
    }
}

/// The band that the CSS class of a glow stands for.
fn band_of(class: &str) -> Option<Band> {
    match class {
        "overrun-band" | "too-late" => Some(Band::Overrun),
        "open-band" | "is-open" => Some(Band::Open),
        "closing-band" | "in-time" => Some(Band::Closing),
        "late-band" => Some(Band::Late),
        "losing-band" => Some(Band::Losing),
        _ => None,
    }
}
