//! Finds free names for new and pasted vertices.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::game::Sketch;

/// The first of `v1`, `v2`, … that is free.
pub fn fresh_name(sketch: &Sketch) -> String {
    Namer::new(sketch).take_numbered("v", 1)
}

/// A name for each vertex of `pasted` that is free in `sketch`. A name that is free already is
/// kept. The others get the next number: `v3` may become `v10`, and `win` becomes `win2`.
pub fn names_for_pasting(sketch: &Sketch, pasted: &Sketch) -> Vec<String> {
    let mut namer = Namer::new(sketch);
    // The free names are all taken first, so that no renumbered vertex gets one of them.
    let is_kept: Vec<bool> =
        pasted.vertices.iter().map(|vertex| namer.take(&vertex.name)).collect();

    let mut names = Vec::new();
    for (vertex, is_kept) in pasted.vertices.iter().zip(is_kept) {
        if is_kept {
            names.push(vertex.name.clone());
        } else {
            let stem = vertex.name.trim_end_matches(|c: char| c.is_ascii_digit());
            let first_number = if stem == vertex.name { 2 } else { 1 };
            names.push(namer.take_numbered(stem, first_number));
        }
    }
    names
}

struct Namer {
    taken: FxHashSet<String>,
    /// For each stem, a number below which none is free.
    next_numbers: FxHashMap<String, usize>,
}

impl Namer {
    fn new(sketch: &Sketch) -> Self {
        Self {
            taken: sketch.vertices.iter().map(|vertex| vertex.name.clone()).collect(),
            next_numbers: FxHashMap::default(),
        }
    }

    /// Takes a name, and returns whether it was free.
    fn take(&mut self, name: &str) -> bool {
        self.taken.insert(name.into())
    }

    /// Takes the first free name that is `stem` followed by a number.
    fn take_numbered(&mut self, stem: &str, first_number: usize) -> String {
        let number = self.next_numbers.entry(stem.into()).or_insert(first_number);
        loop {
            let name = format!("{stem}{number}");
            *number += 1;
            if self.taken.insert(name.clone()) {
                return name;
            }
        }
    }
}
