//! Places the notes that marks write beside edges.

use casement::internal::drawing::{note_size, pin_size};
use casement::internal::game::Point;

use crate::model::marks::{EdgeNote, Marks, is_edge_faded};
use crate::model::shown::Drawing;

pub struct PlacedNote {
    pub centre: Point,
    pub note: EdgeNote,
    pub is_faded: bool,
}

impl PlacedNote {
    /// The notes of all the marks. They are placed together, so that they avoid each other.
    pub fn all(drawing: &Drawing, marks: &[Marks]) -> Vec<Self> {
        let mut notes = Vec::new();
        let mut edges_and_sizes = Vec::new();
        for edge in 0..drawing.sketch.edges.len().min(drawing.scene.edges.len()) {
            let ends = drawing.ends_in_game(edge);
            let edge_marks = marks.iter().filter_map(|marks| marks.edges.get(&ends));
            for note in edge_marks.flat_map(|mark| &mark.notes) {
                let size = if note.is_pin { pin_size(&note.text) } else { note_size(&note.text) };
                edges_and_sizes.push((edge, size));

                let is_faded = is_edge_faded(marks, ends);
                notes.push(Self { centre: Point::ORIGIN, note: note.clone(), is_faded });
            }
        }

        let centres = drawing.scene.place_notes(&edges_and_sizes);
        for (note, centre) in notes.iter_mut().zip(centres) {
            note.centre = centre;
        }
        notes
    }
}
