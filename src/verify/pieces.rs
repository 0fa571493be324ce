//! Cuts a checked answer into pieces for its way from a worker to the page, and joins them again.
//! Reading a large answer at one go would make the page stand still.

use dashu_base::BitTest;

use super::{Certificate, ValueClass, Verified, VertexAnswer};
use crate::game::Number;

impl Verified {
    /// Cuts the answer into pieces, each of which is quick to deserialize. [`Self::append`] joins
    /// them again, in their order.
    pub fn into_pieces(mut self) -> Vec<Self> {
        let vertices = std::mem::take(&mut self.vertices);
        let classes = self.certificate.as_mut().map(Certificate::take_classes).unwrap_or_default();

        let mut pieces = Vec::new();
        let answer_size = |answer: &VertexAnswer| size_of_number(answer.value.as_ref());
        for vertices in runs_of_limited_size(vertices, &answer_size) {
            let mut piece = self.clone();
            piece.vertices = vertices;
            pieces.push(piece);
        }
        let class_size = |class: &ValueClass| size_of_number(Some(&class.value));
        for classes in runs_of_limited_size(classes, &class_size) {
            let mut piece = self.clone();
            if let Some(certificate) = &mut piece.certificate {
                certificate.append_classes(classes);
            }
            pieces.push(piece);
        }
        pieces
    }

    /// Adds the next of the pieces that [`Self::into_pieces`] made. A piece that was checked
    /// differently is not one of them, and is dropped.
    pub fn append(&mut self, mut piece: Self) {
        if piece.coverage() != self.coverage() {
            return;
        }
        self.vertices.append(&mut piece.vertices);
        if let Some(certificate) = &mut self.certificate
            && let Some(rest) = &mut piece.certificate
        {
            certificate.append_classes(rest.take_classes());
        }
    }
}

/// About how much work it takes to read an entry with this number. Reducing a fraction is
/// quadratic.
fn size_of_number(number: Option<&Number>) -> usize {
    const SIZE_OF_ENTRY: usize = 100;
    let words = number.map_or(0, |number| number.denominator().bit_len() / 64);
    SIZE_OF_ENTRY + words * (16 + words)
}

/// Cuts a list into runs that each take a browser a few hundredths of a second to read.
fn runs_of_limited_size<T>(items: Vec<T>, size_of: &dyn Fn(&T) -> usize) -> Vec<Vec<T>> {
    const SIZE_OF_RUN: usize = 500_000;
    let mut runs: Vec<Vec<T>> = Vec::new();
    let mut size = 0;
    for item in items {
        size += size_of(&item);
        match runs.last_mut() {
            Some(run) if size <= SIZE_OF_RUN => run.push(item),
            Some(_) | None => {
                size = size_of(&item);
                runs.push(vec![item]);
            }
        }
    }
    runs
}
