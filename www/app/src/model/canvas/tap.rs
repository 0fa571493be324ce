//! What a click or a tap does: it selects, opens a field, or adds a vertex or an edge. With the
//! select tool, the tab that is showing may take it instead.

use casement::internal::game::{Point, VertexId};

use super::gesture::Pointer;
use super::hit::Hit;
use super::intent::{InPlace, Intent};
use super::state::{CanvasState, Tap};
use super::{edits, placement};
use crate::model::context::Context;
use crate::model::marks::Pick;
use crate::model::view::{Selection, Tool};

const DOUBLE_TAP_MS: f64 = 400.0;
const DOUBLE_TAP_PIXELS: f64 = 20.0;

impl Tap {
    /// Whether this tap and the `previous` one make a double tap.
    fn repeats(self, previous: Self) -> bool {
        self.hit == previous.hit
            && previous.pixel.distance(self.pixel) < DOUBLE_TAP_PIXELS
            && self.time_ms - previous.time_ms < DOUBLE_TAP_MS
    }
}

impl CanvasState {
    pub(super) fn tap(&mut self, context: &Context, hit: Hit, pointer: Pointer) -> Intent {
        let tap = Tap { hit, pixel: pointer.pixel, time_ms: pointer.time_ms };
        let previous = self.last_tap.replace(tap);
        // Double taps only edit, so with Edit off they count as single ones.
        let is_double =
            context.is_drawing() && previous.is_some_and(|previous| tap.repeats(previous));
        let edge_source = self.edge_source.take();

        let drawing = &context.game.drawing;
        let point = self.camera(context).to_game(pointer.pixel);
        match hit {
            Hit::Vertex(vertex) | Hit::Ring(vertex) => {
                let intent = match edge_source {
                    Some(from) => edits::connect(drawing, from, vertex).into(),
                    None => self.tap_vertex(context, vertex, pointer, is_double),
                };
                offered_first(context, pointer, drawing.vertex_pick(vertex), intent)
            }
            Hit::Label(edge) => {
                let intent = tap_label(context, edge, point);
                offered_first(context, pointer, drawing.edge_pick(edge), intent)
            }
            Hit::Edge(edge) => {
                let intent = tap_edge(context, edge, is_double);
                offered_first(context, pointer, drawing.edge_pick(edge), intent)
            }
            Hit::Nothing => self.tap_empty_space(context, point, is_double),
        }
    }

    fn tap_vertex(
        &mut self,
        context: &Context,
        vertex: VertexId,
        pointer: Pointer,
        is_double: bool,
    ) -> Intent {
        let name = context.game.drawing.sketch.name(vertex);
        if pointer.extends_selection || self.is_multi_selecting {
            return Intent::select(context.view.selection.toggled(name));
        }

        let selection = Selection::vertex(name);
        if context.view.tool == Tool::Edge {
            self.edge_source = Some(vertex);
            Intent::select(selection)
        } else if is_double {
            Intent::OpenField(selection, InPlace::Name(None))
        } else {
            Intent::select(selection)
        }
    }

    fn tap_empty_space(&mut self, context: &Context, point: Point, is_double: bool) -> Intent {
        let asks_for_vertex = is_double || matches!(context.view.tool, Tool::Vertex(_));
        if !asks_for_vertex || !context.is_drawing() {
            return Intent::select(Selection::default());
        }

        self.last_tap = None;
        let drawing = &context.game.drawing;
        let place = placement::nearest_clear_place(drawing, placement::snapped_in(drawing, point));
        edits::add_vertex(context, context.view.new_owner(), place).into()
    }
}

/// Opens the field of the number that is under `point`.
fn tap_label(context: &Context, edge: usize, point: Point) -> Intent {
    let drawing = &context.game.drawing;
    let selection = Selection::of_edge(&drawing.sketch, edge);
    if !context.is_editable() {
        return Intent::select(selection);
    }

    let field = match &drawing.scene.edges[edge].label {
        Some(label) if label.has_probability_at(point.x) => InPlace::Probability,
        _ => InPlace::Numbers(None),
    };
    Intent::OpenField(selection, field)
}

fn tap_edge(context: &Context, edge: usize, is_double: bool) -> Intent {
    let selection = Selection::of_edge(&context.game.drawing.sketch, edge);
    if is_double {
        Intent::OpenField(selection, InPlace::Numbers(None))
    } else {
        Intent::select(selection)
    }
}

/// Offers a plain tap with the select tool to the tab that is showing, before `intent` applies.
fn offered_first(context: &Context, pointer: Pointer, pick: Pick, intent: Intent) -> Intent {
    if context.view.tool == Tool::Select && !pointer.extends_selection {
        Intent::offer(pick, intent)
    } else {
        intent
    }
}
