//! Room for small notes beside the edges of a finished scene, such as the state in which a move is
//! played, and for words beside its vertices.
//!
//! Notes are placed as edge labels are, with everything in the scene as a fixed obstacle.

use super::geometry::Rect;
use super::obstacles::Obstacles;
use super::placement::{self, Anchor, TextBox};
use super::scene::{EdgeFigure, Scene, VertexFigure};
use super::text::sans_width;
use crate::game::Point;

/// The font size of a note.
pub const NOTE_TEXT_SIZE: f64 = 12.0;

/// The width and height that a note needs, with its padding.
pub fn note_size(text: &str) -> Point {
    Point::new(sans_width(text) * NOTE_TEXT_SIZE + 4.0, NOTE_TEXT_SIZE + 4.0)
}

/// The width and height of the tag on which a caption's label is written.
pub fn pin_size(text: &str) -> Point {
    Point::new((note_size(text).x + 6.0).max(30.0), 22.0)
}

impl Scene {
    /// The centre of each note, given its edge's index and its size. Nothing in the scene moves.
    pub fn place_notes(&self, notes: &[(usize, Point)]) -> Vec<Point> {
        if notes.is_empty() {
            return Vec::new();
        }

        let badges: Vec<_> = self.vertices.iter().map(VertexFigure::badge_rect).collect();
        let mut obstacles = self.to_obstacles(notes.len(), &badges);
        let text_box =
            |&(edge, size): &(usize, Point)| TextBox::along(edge, self.edges[edge].curve, size);
        let boxes: Vec<_> = notes.iter().map(text_box).collect();
        let mut centres = placement::place(&mut obstacles, &boxes);

        for (centre, &(edge, size)) in centres.iter_mut().zip(notes) {
            *centre = clear_of_label(&self.edges[edge], Rect::centred(*centre, size));
        }
        centres
    }

    /// The centre of each word, given its vertex's index and its size. The words keep clear of the
    /// rectangles in `taken`, and may use the room kept for values.
    pub fn place_words(&self, words: &[(usize, Point)], taken: &[Rect]) -> Vec<Point> {
        if words.is_empty() {
            return Vec::new();
        }

        let mut taken = taken.to_vec();
        let start_arrows = self.vertices.iter().filter_map(|vertex| vertex.start_arrow);
        taken.extend(start_arrows.map(|(tail, tip)| Rect::between(tail, tip)));

        let text_box = |&(vertex, size): &(usize, Point)| {
            let anchor = Anchor::Above(self.vertices[vertex].shape());
            TextBox { size, anchor, kept_centre: None }
        };
        let boxes: Vec<_> = words.iter().map(text_box).collect();
        placement::place(&mut self.to_obstacles(words.len(), &taken), &boxes)
    }

    /// The scene's shapes, edges, names and labels, and the texts in `taken`. The texts are
    /// numbered from `first_text`, which leaves the lower indices to what is being placed.
    fn to_obstacles(&self, first_text: usize, taken: &[Rect]) -> Obstacles {
        let mut obstacles = Obstacles::new(&self.shapes(), Obstacles::FULL_BUDGET);
        for (index, edge) in self.edges.iter().enumerate() {
            obstacles.add_arrow(index, edge.curve);
        }

        let named_outside = self.vertices.iter().filter(|vertex| !vertex.name.is_inside());
        let names = named_outside.map(VertexFigure::name_rect);
        let labels = self.edge_labels().map(|label| label.rect());
        for (index, rect) in names.chain(labels).chain(taken.iter().copied()).enumerate() {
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
