//! The state of a patch, and the renaming that every kind of statement shares.

use rustc_hash::{FxHashMap, FxHashSet};

use super::rows::StatementRow;
use crate::editor::draft::SketchDraft;
use crate::format::game::syntax::{List, Setting, Word};
use crate::format::game::{Parsed, writer};
use crate::game::VertexId;

/// What has been learnt from the statements visited so far. A vertex or an edge has the same index
/// in `old` and in `draft`.
pub struct Patcher<'a> {
    pub old: &'a Parsed,
    pub draft: &'a SketchDraft,
    /// One for each statement visited.
    pub rows: Vec<StatementRow<'a>>,
    pub settings_seen: Vec<Setting>,
    /// For each list that the text has, the place after its last name.
    pub list_ends: Vec<ListEnd>,
    /// The index of the next edge that a statement will give.
    pub next_edge: usize,
    pub window_in_brackets: WindowInBrackets,
    /// The target vertices that were named in the objective's brackets, if those have been removed.
    pub targets_unwritten: FxHashSet<VertexId>,
    /// The vertices by their names in the old text.
    old_ids: FxHashMap<&'a str, VertexId>,
}

/// Where a list's new members can be appended.
#[derive(Clone, Copy)]
pub struct ListEnd {
    pub list: List,
    /// The index of the list's last row.
    pub row: usize,
    /// The offset in that row's line at which the names end.
    pub offset: usize,
}

/// Whether the objective's line gives the window too, as `FWMP(3)` does.
#[derive(Clone, Copy)]
pub enum WindowInBrackets {
    /// The old text does not give the window there.
    Absent,
    /// Both the old text and the new one give it there.
    Kept,
    /// The new objective takes no window, so the brackets are removed.
    Removed,
}

impl<'a> Patcher<'a> {
    pub fn new(old: &'a Parsed, draft: &'a SketchDraft) -> Self {
        Self {
            old,
            draft,
            rows: Vec::new(),
            settings_seen: Vec::new(),
            list_ends: Vec::new(),
            next_edge: 0,
            window_in_brackets: WindowInBrackets::Absent,
            targets_unwritten: FxHashSet::default(),
            old_ids: old.sketch.ids().map(|vertex| (old.sketch.name(vertex), vertex)).collect(),
        }
    }

    /// The vertex that a name in the old text stands for, if it is declared.
    pub fn vertex_named(&self, name: &Word<'_>) -> Option<VertexId> {
        self.old_ids.get(&*name.text).copied()
    }

    /// Replaces a name in the row if its vertex has been renamed.
    pub fn rename(&self, row: &mut StatementRow<'_>, name: &Word<'_>) {
        let Some(vertex) = self.vertex_named(name) else { return };
        let new_name = self.draft.sketch.name(vertex);
        if new_name == name.text {
            return;
        }

        // The new name must not run into its neighbours. Besides the usual characters, an unquoted
        // name may end with a brace, and may start with a backslash.
        let before = &row.line.text[..name.span.start];
        let after = &row.line.text[name.span.end..];
        let touches_before = before.ends_with(|c| writer::is_name_character(c) || c == '}');
        let touches_after = after.starts_with(|c| writer::is_name_character(c) || c == '\\');
        let left_gap = if touches_before { " " } else { "" };
        let right_gap = if touches_after { " " } else { "" };
        row.replace(name.span.clone(), format!("{left_gap}{}{right_gap}", writer::name(new_name)));
    }
}
