//! Copying and pasting vertices. The clipboard holds .game text, so that it works between tabs and
//! with editors.

use casement::internal::drawing::{self, Rect};
use casement::internal::editor;
use casement::internal::format::game;
use casement::internal::game::Point;

use super::camera::GRID;
use super::edits::{CROWDED, rounded_to};
use crate::model::board::{Board, BoardMsg, Drawing, Selection};

/// Tells a piece of a game from a whole one.
const HEADING: &str = "# Copied vertices\n";
const PASTE_STEP: Point = Point::new(40.0, 80.0);
const MOST_STEPS: u8 = 12;

pub fn copied(board: &Board) -> Option<String> {
    let drawing = &board.drawing;
    let vertices: Vec<_> = drawing
        .sketch
        .ids()
        .filter(|&vertex| board.selection.has(drawing.sketch.name(vertex)))
        .collect();
    let text =
        || [HEADING, &editor::copy(&drawing.sketch, &drawing.positions, &vertices, None)].concat();
    (!vertices.is_empty() && board.is_editable()).then(text)
}

/// The text of copied vertices, less its heading.
pub fn as_piece(text: &str) -> Option<&str> {
    text.strip_prefix(HEADING.trim_end()).map(str::trim_start)
}

/// Adds the vertices of `text`, where nothing is drawn yet.
pub fn pasted(board: &Board, text: &str) -> Option<BoardMsg> {
    let places = drawing::positions(&game::parse(text).sketch);
    let (edit, names) = editor::paste(board.sketch(), text, clear_offset(&board.drawing, &places))?;
    Some(BoardMsg::EditAndSelect(edit, Selection::Vertices(names)))
}

pub fn duplicated(board: &Board) -> Option<BoardMsg> {
    pasted(board, &copied(board)?)
}

/// A few steps down if that is clear, and otherwise below everything.
fn clear_offset(drawing: &Drawing, places: &[Point]) -> Point {
    let piece = Rect::around(places.iter().copied());
    let along_edges = drawing
        .scene
        .edges
        .iter()
        .flat_map(|edge| (1..8).map(|at| edge.curve.at(f64::from(at) / 8.0)));
    let taken: Vec<_> = along_edges.map(|point| (point, CROWDED / 2.0)).collect();
    let taken: Vec<_> =
        drawing.positions.iter().map(|&point| (point, CROWDED)).chain(taken).collect();
    let is_clear = |offset: &Point| {
        !taken.iter().any(|&(point, gap)| piece.grown(gap).contains(point - *offset))
    };
    let below = Point::new(
        0.0,
        rounded_to(GRID, drawing.scene.bounds.max.y - piece.min.y + CROWDED + GRID),
    );
    (0..=MOST_STEPS).map(|step| PASTE_STEP * f64::from(step)).find(is_clear).unwrap_or(below)
}
