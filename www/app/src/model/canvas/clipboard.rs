//! Copying and pasting vertices. The clipboard holds .game text, so that it works between tabs and
//! with editors.

use casement::internal::drawing::{self, Rect};
use casement::internal::editor;
use casement::internal::format::game;
use casement::internal::game::{Point, VertexId};

use super::camera::GRID;
use super::placement::{MIN_VERTEX_DISTANCE, rounded_to};
use crate::model::command::Command;
use crate::model::context::Context;
use crate::model::shown::Drawing;
use crate::model::view::Selection;

/// The first line of copied vertices, which distinguishes them from a whole game.
const HEADING: &str = "# Copied vertices\n";
/// Pasted vertices are moved by multiples of this, until they cover nothing.
const PASTE_STEP: Point = Point::new(40.0, 80.0);
const MAX_PASTE_STEPS: u8 = 12;

/// The selected vertices as text, for Copy.
pub fn copied(context: &Context) -> Option<String> {
    selection_as_text(context, None)
}

/// The selected vertices as text, for Cut. If the start is among them, it is the start again when
/// they are pasted.
pub fn cut(context: &Context) -> Option<String> {
    if !context.is_drawing() {
        return None;
    }
    selection_as_text(context, context.game.sketch().start_vertex())
}

fn selection_as_text(context: &Context, start: Option<VertexId>) -> Option<String> {
    let drawing = &context.game.drawing;
    let vertices = context.view.selection.vertices_in(&drawing.sketch);
    if vertices.is_empty() || !context.is_editable() {
        return None;
    }
    let text = editor::copy(&drawing.sketch, &drawing.positions, &vertices, start);
    Some(format!("{HEADING}{text}"))
}

/// If `text` holds copied vertices, what follows its heading.
pub fn as_piece(text: &str) -> Option<&str> {
    text.strip_prefix(HEADING.trim_end()).map(str::trim_start)
}

/// The command that adds the vertices of `text`, where nothing is drawn yet.
pub fn pasted(context: &Context, text: &str) -> Option<Command> {
    let positions = drawing::positions(&game::parse(text).sketch);
    let offset = paste_offset(&context.game.drawing, Rect::around(positions.iter().copied()));
    let (edit, names) = editor::paste(context.game.sketch(), text, offset)?;
    Some(Command::EditAndSelect(edit, Selection::Vertices(names)))
}

/// The command that adds a copy of the selected vertices.
pub fn duplicated(context: &Context) -> Option<Command> {
    if !context.is_drawing() {
        return None;
    }
    pasted(context, &copied(context)?)
}

/// How far to move pasted vertices that lie within `bounds`: a few steps down if that is clear, and
/// otherwise below everything.
fn paste_offset(drawing: &Drawing, bounds: Rect) -> Point {
    let mut points_on_edges = Vec::new();
    for edge in &drawing.scene.edges {
        points_on_edges.extend((1..8).map(|eighths| edge.curve.at(f64::from(eighths) / 8.0)));
    }

    for steps in 0..=MAX_PASTE_STEPS {
        let offset = PASTE_STEP * f64::from(steps);
        let is_near_any = |points: &[Point], distance: f64| {
            let area = bounds.grown(distance);
            points.iter().any(|&point| area.contains(point - offset))
        };
        if !is_near_any(&drawing.positions, MIN_VERTEX_DISTANCE)
            && !is_near_any(&points_on_edges, MIN_VERTEX_DISTANCE / 2.0)
        {
            return offset;
        }
    }

    let to_bottom = drawing.scene.bounds.max.y - bounds.min.y;
    Point::new(0.0, rounded_to(GRID, to_bottom + MIN_VERTEX_DISTANCE + GRID))
}
