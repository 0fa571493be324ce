//! Machines go by vertices' names, so they follow a vertex that is renamed, however that is done.

use casement::internal::editor::Document;
use casement::internal::game::Sketch;
use rustc_hash::FxHashSet;

use super::open_game::Revision;

impl Revision {
    pub fn rename_in_machines(&mut self, from: &str, to: &str) {
        let renamed =
            self.content.machines.iter().map(|machine| machine.with_vertex_renamed(from, to));
        self.content.machines = renamed.collect::<Vec<_>>().into();
    }

    /// In the text a name changes one place at a time, so the renaming is known only once the game
    /// is whole again.
    pub fn retype(&mut self, document: Document) {
        let parsed = document.parsed();
        if parsed.errors.is_empty() && parsed.problems.is_empty() {
            let before = std::mem::replace(&mut self.names_from, document.clone());
            if !self.content.machines.is_empty() {
                for (from, to) in renamings(&before.parsed().sketch, &parsed.sketch) {
                    self.rename_in_machines(from, to);
                }
            }
        }
        self.content.document = document;
    }
}

/// Pairs each name that has gone with a new one of the same owner, in the order declared.
fn renamings<'a>(before: &'a Sketch, after: &'a Sketch) -> Vec<(&'a str, &'a str)> {
    let only_in = |sketch: &'a Sketch, other: &'a Sketch| {
        let others: FxHashSet<_> = other.vertices.iter().map(|vertex| &vertex.name).collect();
        sketch.vertices.iter().filter(|vertex| !others.contains(&vertex.name)).collect::<Vec<_>>()
    };
    let (gone, mut new) = (only_in(before, after), only_in(after, before));
    let pair = |old: &'a casement::internal::game::SketchVertex| {
        let at = new.iter().position(|vertex| vertex.owner == old.owner)?;
        Some((old.name.as_str(), new.remove(at).name.as_str()))
    };
    gone.into_iter().filter_map(pair).collect()
}
