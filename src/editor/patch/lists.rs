//! Patches the statements that list vertices, such as `player1: a b` and `target: b`.

use super::patcher::{ListEnd, Patcher};
use super::rows::StatementRow;
use crate::format::game::syntax::{List, Names};
use crate::format::game::writer;
use crate::format::lines::is_blank;
use crate::game::{Sketch, VertexId};

impl Patcher<'_> {
    /// Patches the names of an owner's list or the target's, and remembers where they end.
    pub fn patch_list(&mut self, row: &mut StatementRow<'_>, list: List, names: Names<'_>) {
        let offset = self.patch_names(row, Some(list), names);
        self.list_ends.retain(|end| end.list != list);
        self.list_ends.push(ListEnd { list, row: self.rows.len(), offset });
    }

    /// Renames the vertices that stay and removes those that leave, and returns the offset at which
    /// the names end. Without a `list`, only a deleted vertex leaves.
    pub fn patch_names(
        &self,
        row: &mut StatementRow<'_>,
        list: Option<List>,
        names: Names<'_>,
    ) -> usize {
        let text = row.line.text;
        let mut end = names.offset();
        let gap_before_first = if text[..end].ends_with(['{', '[', '(']) { "" } else { " " };
        let mut has_kept = false;
        let mut has_removed = false;

        for name in names.flatten() {
            let leaves = self.vertex_named(&name).is_some_and(|vertex| self.leaves(vertex, list));
            if leaves {
                row.replace(end..name.span.end, "");
                has_removed = true;
            } else {
                if has_removed && !has_kept {
                    // This name has become the first, and loses the comma before it.
                    row.replace(end..name.span.start, gap_before_first);
                }
                self.rename(row, &name);
                has_kept = true;
            }
            end = name.span.end;

            // Quotes can be all that separates two names, and a change may take them away.
            let touches_next = text[end..].starts_with(|c| !is_blank(c) && !",#;}])".contains(c));
            if touches_next && row.has_replacements() {
                row.replace(end..end, " ");
            }
        }
        row.is_removed = has_removed && !has_kept;
        end
    }

    /// Extends each owner's list, in the order of the owners' first vertices.
    pub fn extend_owners_lists(&mut self) -> Vec<String> {
        let draft = self.draft;
        let mut owners_seen = Vec::new();
        let mut lines = Vec::new();
        for owner in draft.vertices().map(|vertex| draft.sketch.owner(vertex)) {
            if !owners_seen.contains(&owner) {
                owners_seen.push(owner);
                lines.extend(self.extend_list(List::Owned(owner)));
            }
        }
        lines
    }

    /// Adds a list's new members to its last line while there is room, and returns new lines for
    /// the rest.
    pub fn extend_list(&mut self, list: List) -> Vec<String> {
        let draft = self.draft;
        let is_written = |vertex| {
            let was_in_brackets = list == List::Target && self.targets_unwritten.contains(&vertex);
            is_member(&self.old.sketch, list, vertex) && !was_in_brackets
        };
        let mut new_names = draft
            .vertices()
            .filter(|&vertex| is_member(&draft.sketch, list, vertex) && !is_written(vertex))
            .map(|vertex| draft.sketch.name(vertex));

        if let Some(end) = self.list_ends.iter().find(|end| end.list == list) {
            let row = &mut self.rows[end.row];
            let mut width = end.offset;
            while width < writer::LIST_WIDTH {
                let Some(name) = new_names.next() else { break };
                width += name.len() + 1;
                row.replace(end.offset..end.offset, format!(" {}", writer::name(name)));
                row.is_removed = false;
            }
        }
        writer::list_lines(list, new_names).collect()
    }

    /// Whether the edit takes a vertex out of a statement that names it.
    fn leaves(&self, vertex: VertexId, list: Option<List>) -> bool {
        let is_deleted = self.draft.deleted_vertices.contains(&vertex);
        let Some(list) = list else { return is_deleted };
        let was_member = is_member(&self.old.sketch, list, vertex);
        was_member && (is_deleted || !is_member(&self.draft.sketch, list, vertex))
    }
}

/// Whether the vertex is in the list. One that the sketch does not have is in no list.
fn is_member(sketch: &Sketch, list: List, vertex: VertexId) -> bool {
    match list {
        List::Owned(owner) => {
            sketch.vertices.get(vertex.index()).is_some_and(|vertex| vertex.owner == owner)
        }
        List::Target => sketch.question.is_target(vertex),
    }
}
