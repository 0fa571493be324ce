//! The certificate's classes, as marks on the canvas.

use casement::internal::verify::Certificate;

use crate::model::marks::{Mark, Marks};
use crate::model::shown::Drawing;

/// The style sheet has the shades from 0 up to this. Classes may have to share one, so each vertex
/// also shows its value.
const DEEPEST_SHADE: usize = 5;

/// The CSS class that shades the value class with this index, of `count` by falling value.
pub fn class_colour(index: usize, count: usize) -> String {
    let last_index = count.saturating_sub(1).max(1);
    format!("class-{}", DEEPEST_SHADE - index * DEEPEST_SHADE / last_index)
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
                class: class_colour(index, certificate.classes().len()),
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
