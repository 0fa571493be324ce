//! Copying and pasting vertices. The clipboard holds .game text, so that it works between tabs and
//! with editors.

use casement::internal::drawing::{self, Rect};
use casement::internal::editor;
use casement::internal::format::game;
use casement::internal::game::{Point, VertexId};

use super::camera::GRID;
use super::edits::{CROWDED, rounded_to};
use crate::model::command::Command;
use crate::model::context::Context;
use crate::model::shown::Drawing;
use crate::model::view::Selection;

/// Tells a piece of a game from a whole one.
const HEADING: &str = "# Copied vertices\n";
const PASTE_STEP: Point = Point::new(40.0, 80.0);
const MOST_STEPS: u8 = 12;

/// The selected vertices as text, for Copy.
pub fn copied(context: &Context) -> Option<String> {
    selection_as_text(context, None)
}

/// The selected vertices as text, for Cut. If the start is among them, it is the start again when
/// they are pasted.
pub fn cut(context: &Context) -> Option<String> {
    selection_as_text(context, context.game.sketch().start_vertex())
}

fn selection_as_text(context: &Context, start: Option<VertexId>) -> Option<String> {
    let drawing = &context.game.drawing;
    let sketch = &drawing.sketch;
    let is_selected = |vertex: &VertexId| context.view.selection.has(sketch.name(*vertex));
    let vertices: Vec<_> = sketch.ids().filter(is_selected).collect();
    if vertices.is_empty() || !context.is_editable() {
        return None;
    }
    Some([HEADING, &editor::copy(sketch, &drawing.positions, &vertices, start)].concat())
}

/// The text of copied vertices, less its heading.
pub fn as_piece(text: &str) -> Option<&str> {
    text.strip_prefix(HEADING.trim_end()).map(str::trim_start)
}

/// Adds the vertices of `text`, where nothing is drawn yet.
pub fn pasted(context: &Context, text: &str) -> Option<Command> {
    let places = drawing::positions(&game::parse(text).sketch);
    let (edit, names) =
        editor::paste(context.game.sketch(), text, clear_offset(&context.game.drawing, &places))?;
    Some(Command::EditAndSelect(edit, Selection::Vertices(names)))
}

pub fn duplicated(context: &Context) -> Option<Command> {
    pasted(context, &copied(context)?)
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
