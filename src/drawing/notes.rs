//! Room for small notes beside the edges of a finished scene, such as the state in which a move is
//! played.

use super::geometry::Rect;
use super::obstacles::Obstacles;
use super::scene::Scene;
use super::shape::Body;
use super::placement::{self, Anchor, Tag};
use super::text::sans_width;
use crate::game::Point;

pub const NOTE_TEXT_SIZE: f64 = 12.0;

pub fn note_size(text: &str) -> Point {
    Point::new(sans_width(text) * NOTE_TEXT_SIZE + 4.0, NOTE_TEXT_SIZE + 4.0)
}

impl Scene {
    /// The centre of each note, given its edge and its size. Nothing of the scene moves.
    pub fn place_notes(&self, notes: &[(usize, Point)]) -> Vec<Point> {
        if notes.is_empty() {
            return Vec::new();
        }
        let bodies: Vec<_> =
            self.vertices.iter().map(|vertex| Body::vertex(vertex.centre, vertex.owner)).collect();
        let mut obstacles = Obstacles::new(&bodies, Obstacles::FULL_EFFORT);
        self.edges
            .iter()
            .enumerate()
            .for_each(|(index, edge)| obstacles.add_line(index, edge.curve));
        let names = self
            .vertices
            .iter()
            .filter(|vertex| !vertex.name.is_inside())
            .map(|vertex| vertex.name_rect());
        let labels = self.edges.iter().flat_map(|edge| &edge.label).map(|label| label.rect());
        let badges = self.vertices.iter().map(|vertex| vertex.badge_rect());
        for (index, taken) in names.chain(labels).chain(badges).enumerate() {
            obstacles.add_tag(notes.len() + index, taken);
        }
        let tag = |&(edge, size): &(usize, Point)| Tag {
            size,
            anchor: Anchor::Along(edge, self.edges[edge].curve),
        };
        let centres = placement::place_all(&mut obstacles, &notes.iter().map(tag).collect::<Vec<_>>());
        notes
            .iter()
            .zip(centres)
            .map(|(&(edge, size), at)| self.clear_of_label(edge, Rect::centred(at, size)))
            .collect()
    }

    /// A short edge has room for its label alone. Its note then goes beyond the label.
    fn clear_of_label(&self, edge: usize, note: Rect) -> Point {
        let figure = &self.edges[edge];
        let Some(label) =
            figure.label.as_ref().map(|label| label.rect()).filter(|label| label.overlaps(note))
        else {
            return note.centre();
        };
        let away = (label.centre() - figure.curve.at(0.5)).unit();
        label.centre() + away * (label.reach(away) + note.reach(away) + 2.0)
    }
}
