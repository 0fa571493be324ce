//! The certificate's classes, as marks on the canvas.

use casement::internal::verify::Certificate;

use crate::model::marks::{Mark, Marks};
use crate::model::shown::Drawing;

/// The style sheet has this many colours for classes. They repeat, so each vertex also shows its
/// value.
const COLOURS: usize = 6;

/// The CSS class that colours the value class with this index.
pub fn class_colour(index: usize) -> String {
    format!("class-{}", index % COLOURS)
}

/// Colours each drawn vertex by its class, and outlines those on a class's boundary.
pub fn marks(certificate: &Certificate, drawing: &Drawing) -> Marks {
    let mut marks = Marks { replace_answers: true, ..Marks::default() };
    for (index, class) in certificate.classes().iter().enumerate() {
        for &vertex in &class.vertices {
            if drawing.drawn(vertex).is_none() {
                continue;
            }
            let mut mark = Mark {
                class: class_colour(index),
                badge: Some(drawing.sketch.question.brief(&class.value)),
                ..Mark::default()
            };
            if class.boundary.contains(&vertex) {
                mark.class += " boundary";
                mark.description = Some("On the boundary of its class".into());
            }
            marks.vertices.insert(vertex, mark);
        }
    }
    marks
}
