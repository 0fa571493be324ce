//! The certificate's classes, as marks on the canvas.

use casement::internal::verify::Certificate;

use crate::model::marks::{Mark, Marks};
use crate::model::shown::Drawing;

/// The style sheet has this many colours for classes. Each vertex also wears its value.
const COLOURS: usize = 6;

pub fn class_colour(index: usize) -> String {
    format!("class-{}", index % COLOURS)
}

pub fn marks(certificate: &Certificate, drawing: &Drawing) -> Marks {
    let mut marks = Marks { replace_answers: true, ..Marks::default() };
    for (index, class) in certificate.classes().iter().enumerate() {
        for &vertex in class.vertices.iter().filter(|&&vertex| drawing.drawn(vertex).is_some()) {
            let is_boundary = class.boundary.contains(&vertex);
            let mark = Mark {
                class: class_colour(index) + if is_boundary { " boundary" } else { "" },
                badge: Some(drawing.sketch.question.brief(&class.value)),
                description: is_boundary.then(|| "On the boundary of its class".into()),
                ..Mark::default()
            };
            marks.vertices.insert(vertex, mark);
        }
    }
    marks
}
