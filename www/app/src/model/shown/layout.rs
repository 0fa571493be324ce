//! How the canvas may depart from the layout in a game's text, to suit a phone.
//!
//! Some bundled games come with layouts for small screens. Any game may also be shown through an
//! [`Upright`] transformation, which turns or squeezes it. Neither changes the text, so an edit
//! that is made on the canvas has to be translated back.

use std::iter;
use std::sync::LazyLock;

use casement::internal::drawing::{self, LEGIBLE_ZOOM, Scene, Upright};
use casement::internal::editor::Edit;
use casement::internal::format::{examples, game};
use casement::internal::game::{Point, Sketch};

/// How the canvas lays a game out. By default it does so as the text says.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct CanvasLayout {
    /// The index in [`BUNDLED`] of the layout that the game is drawn with.
    bundled: Option<usize>,
    upright: Option<Upright>,
}

impl CanvasLayout {
    /// The layout that suits a phone with `room` pixels for the game. The game's own comes first,
    /// then a bundled one, then a transformation. If none is legible, the largest is taken.
    pub(super) fn within(room: Option<Point>, sketch: &Sketch, positions: &[Point]) -> Self {
        let Some(room) = room else { return Self::default() };
        let bundled = (0..BUNDLED.len())
            .filter(|&index| has_same_places(sketch, &BUNDLED[index].wide))
            .map(|index| Self { bundled: Some(index), upright: None });
        let upright = || drawing::upright(sketch, positions, room);
        let transformed = iter::once_with(|| Self { bundled: None, upright: upright() });
        if bundled.clone().next().is_none() {
            return Self { bundled: None, upright: upright() };
        }

        let mut best = Self::default();
        let mut best_zoom = best.zoom_in(room, sketch, positions);
        let mut others = bundled.chain(transformed);
        while best_zoom < LEGIBLE_ZOOM
            && let Some(layout) = others.next()
        {
            let zoom = layout.zoom_in(room, sketch, positions);
            if zoom > best_zoom {
                best = layout;
                best_zoom = zoom;
            }
        }
        best
    }

    /// The zoom at which the game fills `room` in this layout.
    fn zoom_in(self, room: Point, sketch: &Sketch, positions: &[Point]) -> f64 {
        let scene = match self.laid_out(sketch, positions) {
            Some((sketch, positions)) => Scene::new(&sketch, &positions),
            None => Scene::new(sketch, positions),
        };
        (room.x / scene.bounds.width()).min(room.y / scene.bounds.height())
    }

    /// The sketch and its positions as they are drawn, unless that is as they are written.
    pub(super) fn laid_out(
        self,
        sketch: &Sketch,
        positions: &[Point],
    ) -> Option<(Sketch, Vec<Point>)> {
        if let Some(layout) = self.narrow_layout(sketch) {
            let drawn = with_layout_of(layout, sketch)?;
            let positions = drawing::positions(&drawn);
            return Some((drawn, positions));
        }
        self.upright.map(|upright| upright.view(sketch, positions))
    }

    /// Translates an edit of the `drawn` sketch into an edit of the `written` one.
    pub(super) fn edit_of_text(self, edit: Edit, written: &Sketch, drawn: &Sketch) -> Edit {
        if self.narrow_layout(written).is_some() {
            if !changes_layout(&edit) {
                return edit;
            }
            // A narrow layout cannot be mapped back to the written one, so it replaces that in the
            // text before it is changed.
            let mut edits = edits_that_write_layout(drawn);
            edits.push(edit);
            return Edit::Batch(edits);
        }
        match self.upright {
            Some(upright) => in_written_coordinates(edit, upright),
            None => edit,
        }
    }

    /// The bundled layout with which `sketch` is drawn, for as long as its vertices stand where
    /// they were bundled.
    fn narrow_layout(self, sketch: &Sketch) -> Option<&'static Sketch> {
        let layouts = &BUNDLED[self.bundled?];
        has_same_places(sketch, &layouts.wide).then_some(&layouts.narrow)
    }
}

/// A bundled game, and a layout of it for small screens.
struct BundledLayout {
    wide: Sketch,
    narrow: Sketch,
}

static BUNDLED: LazyLock<Vec<BundledLayout>> = LazyLock::new(|| {
    let parse = |(wide, narrow)| BundledLayout {
        wide: game::parse(wide).sketch,
        narrow: game::parse(narrow).sketch,
    };
    examples::narrow_layouts().map(parse).collect()
});

/// Whether the sketches have vertices of the same names, at the same positions.
fn has_same_places(sketch: &Sketch, other: &Sketch) -> bool {
    sketch.vertices.len() == other.vertices.len()
        && sketch.vertices.iter().all(|vertex| {
            let namesake = other.find(&vertex.name);
            namesake.is_some_and(|id| other.vertices[id.index()].position == vertex.position)
        })
}

/// `sketch` with the positions and curves of `layout`, unless that lacks one of its vertices.
fn with_layout_of(layout: &Sketch, sketch: &Sketch) -> Option<Sketch> {
    let mut drawn = sketch.clone();
    for vertex in &mut drawn.vertices {
        let namesake = layout.find(&vertex.name)?;
        vertex.position = layout.vertices[namesake.index()].position;
    }
    for edge in &mut drawn.edges {
        let from = layout.find(sketch.name(edge.from))?;
        let to = layout.find(sketch.name(edge.to))?;
        let in_layout = layout.find_edge(from, to).map(|index| &layout.edges[index]);
        edge.bend = in_layout.and_then(|edge| edge.bend);
        edge.angle = in_layout.and_then(|edge| edge.angle);
    }
    Some(drawn)
}

/// Whether the edit changes a curve, or a vertex's name or position, or which vertices there are.
fn changes_layout(edit: &Edit) -> bool {
    match edit {
        Edit::Batch(edits) => edits.iter().any(changes_layout),
        Edit::Delete { vertices, .. } => !vertices.is_empty(),
        Edit::AddVertex { .. }
        | Edit::Place(_)
        | Edit::SetBend { .. }
        | Edit::SetAngle { .. }
        | Edit::Rename { .. } => true,
        _ => false,
    }
}

/// The edits that put the positions and curves of `drawn` into the text.
fn edits_that_write_layout(drawn: &Sketch) -> Vec<Edit> {
    let places =
        drawn.vertices.iter().filter_map(|vertex| Some((vertex.name.clone(), vertex.position?)));
    let mut edits = vec![Edit::ClearCurves, Edit::Place(places.collect())];

    for edge in &drawn.edges {
        if edge.bend.is_none() && edge.angle.is_none() {
            continue;
        }
        let from = drawn.name(edge.from).to_owned();
        let to = drawn.name(edge.to).to_owned();
        if from == to {
            edits.push(Edit::SetAngle { vertex: from, angle: edge.angle });
        } else {
            edits.push(Edit::SetBend { from, to, bend: edge.bend });
        }
    }
    edits
}

/// Maps the points and angles of an edit from an upright view back to the text's coordinates.
fn in_written_coordinates(edit: Edit, upright: Upright) -> Edit {
    let place = |point| {
        let Point { x, y } = upright.to_game(point);
        // Adding 0 keeps `-0` out of the text.
        Point::new(x.round() + 0.0, y.round() + 0.0)
    };
    match edit {
        // This is Tidy's edit, whose positions are in the text's coordinates already.
        Edit::Batch(edits) if edits.first() == Some(&Edit::ClearCurves) => Edit::Batch(edits),
        Edit::Batch(edits) => {
            let edits = edits.into_iter().map(|edit| in_written_coordinates(edit, upright));
            Edit::Batch(edits.collect())
        }
        Edit::AddVertex { name, owner, at } => Edit::AddVertex { name, owner, at: place(at) },
        Edit::Place(places) => {
            Edit::Place(places.into_iter().map(|(name, at)| (name, place(at))).collect())
        }
        Edit::SetBend { from, to, bend } => {
            Edit::SetBend { from, to, bend: bend.map(|bend| upright.bend(bend)) }
        }
        Edit::SetAngle { vertex, angle } => {
            Edit::SetAngle { vertex, angle: angle.map(|angle| upright.angle(angle)) }
        }
        edit => edit,
    }
}
