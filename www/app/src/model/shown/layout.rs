//! How the canvas may depart from the layout in a game's text, to suit a phone.

use std::sync::LazyLock;

use casement::internal::drawing::{self, Upright};
use casement::internal::editor::Edit;
use casement::internal::format::{examples, game};
use casement::internal::game::{Point, Sketch};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct CanvasView {
    is_narrow: bool,
    upright: Option<Upright>,
}

impl CanvasView {
    /// `room` is what a narrow canvas offers, in pixels.
    pub(super) fn within(room: Option<Point>, sketch: &Sketch, positions: &[Point]) -> Self {
        let to_fill = room.filter(|_| narrow_layout(sketch).is_none());
        let upright = to_fill.and_then(|room| drawing::upright(sketch, positions, room));
        Self { is_narrow: room.is_some(), upright }
    }

    fn second_layout(self, sketch: &Sketch) -> Option<&'static Sketch> {
        self.is_narrow.then(|| narrow_layout(sketch))?
    }

    /// The sketch and its positions as they are drawn, unless that is as they are written.
    pub(super) fn laid_out(
        self,
        sketch: &Sketch,
        positions: &[Point],
    ) -> Option<(Sketch, Vec<Point>)> {
        let Some(layout) = self.second_layout(sketch) else {
            return Some(self.upright?.view(sketch, positions));
        };
        let mut drawn = sketch.clone();
        for vertex in &mut drawn.vertices {
            vertex.position = layout.vertices[layout.find(&vertex.name)?.index()].position;
        }
        for edge in &mut drawn.edges {
            let [from, to] = [edge.from, edge.to].map(|end| layout.find(sketch.name(end)));
            let curved = layout.find_edge(from?, to?).map(|index| &layout.edges[index]);
            (edge.bend, edge.angle) =
                curved.map_or((None, None), |curved| (curved.bend, curved.angle));
        }
        let positions = drawing::positions(&drawn);
        Some((drawn, positions))
    }

    /// What an edit of the `drawn` sketch does to the `written` one. A second layout has no way
    /// back to the first, so it is written down before it is changed.
    pub(super) fn edit_of_text(self, edit: Edit, written: &Sketch, drawn: &Sketch) -> Edit {
        match (self.second_layout(written), self.upright) {
            (Some(_), _) if changes_layout(&edit) => {
                Edit::Batch(writing_down(drawn).chain([edit]).collect())
            }
            (None, Some(upright)) => turned_back(edit, upright),
            _ => edit,
        }
    }
}

/// The second layout of a bundled game, for as long as its vertices stand where they were bundled.
fn narrow_layout(sketch: &Sketch) -> Option<&'static Sketch> {
    static LAYOUTS: LazyLock<Vec<[Sketch; 2]>> = LazyLock::new(|| {
        examples::narrow_layouts()
            .map(|(text, layout)| [text, layout].map(|text| game::parse(text).sketch))
            .collect()
    });
    let is_as_in = |bundled: &Sketch| {
        let place =
            |name| bundled.find(name).map(|vertex| bundled.vertices[vertex.index()].position);
        sketch.vertices.len() == bundled.vertices.len()
            && sketch.vertices.iter().all(|vertex| place(&vertex.name) == Some(vertex.position))
    };
    LAYOUTS.iter().find(|[bundled, _]| is_as_in(bundled)).map(|[_, layout]| layout)
}

fn changes_layout(edit: &Edit) -> bool {
    match edit {
        Edit::Batch(edits) => edits.iter().any(changes_layout),
        Edit::Delete { vertices, .. } => !vertices.is_empty(),
        _ => matches!(
            edit,
            Edit::AddVertex { .. }
                | Edit::Place(_)
                | Edit::SetBend { .. }
                | Edit::SetAngle { .. }
                | Edit::Rename { .. }
        ),
    }
}

fn writing_down(drawn: &Sketch) -> impl Iterator<Item = Edit> {
    let places =
        drawn.vertices.iter().filter_map(|vertex| Some((vertex.name.clone(), vertex.position?)));
    let curves = drawn.edges.iter().filter(|edge| edge.bend.or(edge.angle).is_some()).map(|edge| {
        let [from, to] = [edge.from, edge.to].map(|end| drawn.name(end).to_owned());
        if from == to {
            Edit::SetAngle { vertex: from, angle: edge.angle }
        } else {
            Edit::SetBend { from, to, bend: edge.bend }
        }
    });
    [Edit::ClearCurves, Edit::Place(places.collect())].into_iter().chain(curves)
}

fn turned_back(edit: Edit, upright: Upright) -> Edit {
    let place = |point| {
        let Point { x, y } = upright.to_game(point);
        // Adding 0 keeps `-0` out of the text.
        Point::new(x.round() + 0.0, y.round() + 0.0)
    };
    match edit {
        // Tidy lays everything out anew, and not in the view.
        Edit::Batch(edits) if edits.first() == Some(&Edit::ClearCurves) => Edit::Batch(edits),
        Edit::Batch(edits) => {
            Edit::Batch(edits.into_iter().map(|edit| turned_back(edit, upright)).collect())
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
