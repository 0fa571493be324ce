//! Finds the vertices that a change of the game has renamed.
//!
//! Machines and the steps of a deck refer to vertices by name, so they must follow a renaming. An
//! edit says what it renames. For a text that was retyped, it has to be guessed.

use std::rc::Rc;

use casement::internal::editor::{Document, Edit};
use casement::internal::game::{Sketch, SketchVertex};
use casement::internal::strategy::MachineFile;
use rustc_hash::FxHashSet;

use crate::lessons::Renaming;

pub fn renamed_machines(
    machines: &Rc<Vec<MachineFile>>,
    renamings: &[Renaming],
) -> Rc<Vec<MachineFile>> {
    if renamings.is_empty() {
        return machines.clone();
    }
    Rc::new(machines.iter().map(|machine| Renaming::apply_all(renamings, machine)).collect())
}

/// The renamings that an edit makes, in its order.
pub fn renamings_by(edit: &Edit) -> Vec<Renaming> {
    match edit {
        Edit::Rename { from, to } => vec![Renaming { from: from.clone(), to: to.clone() }],
        Edit::Batch(edits) => edits.iter().flat_map(renamings_by).collect(),
        _ => Vec::new(),
    }
}

/// Whether the text is a game with nothing wrong. A name is retyped one place at a time, so a
/// renaming shows only then.
pub fn is_whole(document: &Document) -> bool {
    let parsed = document.parsed();
    parsed.errors.is_empty() && parsed.problems.is_empty()
}

/// Guesses which vertices were renamed. Each name that has gone is paired with a new one of the
/// same owner, in the order declared.
pub fn guessed_renamings(before: &Sketch, after: &Sketch) -> Vec<Renaming> {
    let mut added = only_in(after, before);
    let mut renamings = Vec::new();
    for old in only_in(before, after) {
        if let Some(index) = added.iter().position(|new| new.owner == old.owner) {
            let new = added.remove(index);
            renamings.push(Renaming { from: old.name.clone(), to: new.name.clone() });
        }
    }
    renamings
}

/// The guessed renamings in which the vertex has kept its edges. A wrong guess would silently
/// change what a step's words say, whereas a name that is left behind is shown as an error.
pub fn evident_renamings(before: &Document, after: &Document) -> Vec<Renaming> {
    if !is_whole(after) {
        return Vec::new();
    }
    let before = &before.parsed().sketch;
    let after = &after.parsed().sketch;
    let guesses = guessed_renamings(before, after);
    if guesses.is_empty() {
        return guesses;
    }

    let expected_edges = named_edges(before, &guesses);
    let actual_edges = named_edges(after, &[]);
    let changed_edges = expected_edges.symmetric_difference(&actual_edges);
    let rewired: FxHashSet<&str> = changed_edges.flatten().copied().collect();
    guesses.iter().filter(|guess| !rewired.contains(guess.to.as_str())).cloned().collect()
}

/// The two ends of each edge, by the names that they have after `renamings`.
fn named_edges<'a>(sketch: &'a Sketch, renamings: &'a [Renaming]) -> FxHashSet<[&'a str; 2]> {
    let new_name = |vertex| {
        let name = sketch.name(vertex);
        let renaming = renamings.iter().find(|renaming| renaming.from == name);
        renaming.map_or(name, |renaming| &renaming.to)
    };
    sketch.edges.iter().map(|edge| [new_name(edge.from), new_name(edge.to)]).collect()
}

/// The vertices of `sketch` whose names `other` lacks.
fn only_in<'a>(sketch: &'a Sketch, other: &Sketch) -> Vec<&'a SketchVertex> {
    let others: FxHashSet<_> = other.vertices.iter().map(|vertex| &vertex.name).collect();
    sketch.vertices.iter().filter(|vertex| !others.contains(&vertex.name)).collect()
}
