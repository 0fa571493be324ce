//! Machines refer to vertices by name, so they must follow a vertex that is renamed.

use std::rc::Rc;

use casement::internal::editor::Edit;
use casement::internal::game::{Sketch, SketchVertex};
use casement::internal::strategy::MachineFile;
use rustc_hash::FxHashSet;

pub fn renamed_machines(machines: &[MachineFile], from: &str, to: &str) -> Rc<Vec<MachineFile>> {
    Rc::new(machines.iter().map(|machine| machine.with_vertex_renamed(from, to)).collect())
}

/// The old and new names of the vertices that an edit renames.
pub fn renamings_by(edit: &Edit) -> Vec<(&str, &str)> {
    match edit {
        Edit::Rename { from, to } => vec![(from, to)],
        Edit::Batch(edits) => edits.iter().flat_map(renamings_by).collect(),
        _ => Vec::new(),
    }
}

/// Guesses the old and new names of the vertices that were renamed. Each name that has gone is
/// paired with a new one of the same owner, in the order declared.
pub fn renamings<'a>(before: &'a Sketch, after: &'a Sketch) -> Vec<(&'a str, &'a str)> {
    let mut added = only_in(after, before);
    let mut pairs = Vec::new();
    for old in only_in(before, after) {
        if let Some(index) = added.iter().position(|new| new.owner == old.owner) {
            pairs.push((old.name.as_str(), added.remove(index).name.as_str()));
        }
    }
    pairs
}

/// The vertices of `sketch` whose names `other` lacks.
fn only_in<'a>(sketch: &'a Sketch, other: &Sketch) -> Vec<&'a SketchVertex> {
    let others: FxHashSet<_> = other.vertices.iter().map(|vertex| &vertex.name).collect();
    sketch.vertices.iter().filter(|vertex| !others.contains(&vertex.name)).collect()
}
