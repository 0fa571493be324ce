//! Room for small notes beside the edges of a finished scene, such as the state in which a move is
//! played.
//!
//! Notes are placed as edge labels are, with everything in the scene as a fixed obstacle.

use super::geometry::Rect;
use super::obstacles::Obstacles;
use super::placement::{self, TextBox};
use super::scene::{EdgeFigure, Scene, VertexFigure};
use super::text::sans_width;
use crate::game::Point;

/// The font size of a note.
pub const NOTE_TEXT_SIZE: f64 = 12.0;

/// The width and height that a note needs, with its padding.
pub fn note_size(text: &str) -> Point {
    Point::new(sans_width(text) * NOTE_TEXT_SIZE + 4.0, NOTE_TEXT_SIZE + 4.0)
}

impl Scene {
    /// The centre of each note, given its edge's index and its size. Nothing in the scene moves.
    pub fn place_notes(&self, notes: &[(usize, Point)]) -> Vec<Point> {
        if notes.is_empty() {
            return Vec::new();
        }

        let mut obstacles = self.to_obstacles(notes.len());
        let text_box =
            |&(edge, size): &(usize, Point)| TextBox::along(edge, self.edges[edge].curve, size);
        let boxes: Vec<_> = notes.iter().map(text_box).collect();
        let mut centres = placement::place(&mut obstacles, &boxes);

        for (centre, &(edge, size)) in centres.iter_mut().zip(notes) {
            *centre = clear_of_label(&self.edges[edge], Rect::centred(*centre, size));
        }
        centres
    }

    /// The scene's shapes, edges and texts. The texts are numbered from `first_text`, which leaves
    /// the lower indices to the notes.
    fn to_obstacles(&self, first_text: usize) -> Obstacles {
        let mut obstacles = Obstacles::new(&self.shapes(), Obstacles::FULL_BUDGET);
        for (index, edge) in self.edges.iter().enumerate() {
            obstacles.add_arrow(index, edge.curve);
        }

        let named_outside = self.vertices.iter().filter(|vertex| !vertex.name.is_inside());
        let names = named_outside.map(VertexFigure::name_rect);
        let labels = self.edge_labels().map(|label| label.rect());
        let badges = self.vertices.iter().map(VertexFigure::badge_rect);
        for (index, rect) in names.chain(labels).chain(badges).enumerate() {
            obstacles.add_text(first_text + index, rect);
        }
        obstacles
    }
}

/// The note's centre, moved beyond its edge's label if the two overlap. That happens on a short
/// edge, which has room for its label alone.
fn clear_of_label(edge: &EdgeFigure, note: Rect) -> Point {
    let Some(label) = &edge.label else { return note.centre() };
    let label = label.rect();
    if !label.overlaps(note) {
        return note.centre();
    }

    let away = (label.centre() - edge.curve.at(0.5)).unit();
    label.centre() + away * (label.reach(away) + note.reach(away) + 2.0)
}
