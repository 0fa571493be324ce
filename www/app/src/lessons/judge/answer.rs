//! What a reader has entered in answer to a task.

use casement::internal::game::VertexId;
use casement::internal::solve::Region;
use serde::{Deserialize, Serialize};

use super::machine_table::{MachineCell, MachineEntry};
use crate::lessons::syntax::Task;

/// An answer, which may be incomplete. Each kind of task has its own kind of answer.
///
/// The methods that read one kind treat any other as blank, and those that change one kind leave
/// any other as it is.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum TaskAnswer {
    /// There is no task, or the reader does it in the game itself, by a payoff or with a token.
    #[default]
    Nothing,
    /// The names of the marked vertices.
    Marked(Vec<String>),
    /// The region chosen for each vertex, by its index. The list may stop short.
    Regions(Vec<Option<Region>>),
    /// The text in each of the task's number fields. The list may stop short.
    Typed(Vec<String>),
    /// The cells of the machine's table that the reader has filled in.
    Machine(Vec<MachineEntry>),
    /// The vertices that the reader has moved to against the step's machine, by name.
    Moves(Vec<String>),
}

impl TaskAnswer {
    /// The answer with which a reader of `task` starts.
    pub fn blank(task: &Task) -> Self {
        match task {
            Task::Payoff { .. } | Task::Play(_) => Self::Nothing,
            Task::Mark(_) => Self::Marked(Vec::new()),
            Task::Regions => Self::Regions(Vec::new()),
            Task::Values(_) | Task::LeastWindow(_) => Self::Typed(Vec::new()),
            Task::Build { .. } => Self::Machine(Vec::new()),
            Task::Beat => Self::Moves(Vec::new()),
        }
    }

    pub fn marked(&self) -> &[String] {
        if let Self::Marked(names) = self { names } else { &[] }
    }

    pub fn region(&self, vertex: VertexId) -> Option<Region> {
        let Self::Regions(regions) = self else { return None };
        *regions.get(vertex.index())?
    }

    pub fn typed(&self) -> &[String] {
        if let Self::Typed(fields) = self { fields } else { &[] }
    }

    pub fn machine_entries(&self) -> &[MachineEntry] {
        if let Self::Machine(entries) = self { entries } else { &[] }
    }

    pub fn moves(&self) -> &[String] {
        if let Self::Moves(names) = self { names } else { &[] }
    }

    /// Marks a vertex, or unmarks it if it is marked.
    pub fn toggle_mark(&mut self, name: String) {
        let Self::Marked(names) = self else { return };
        if names.contains(&name) {
            names.retain(|other| *other != name);
        } else {
            names.push(name);
        }
    }

    pub fn set_region(&mut self, vertex: VertexId, region: Region) {
        if let Self::Regions(regions) = self {
            set_growing(regions, vertex.index(), Some(region));
        }
    }

    pub fn set_typed(&mut self, field: usize, text: String) {
        if let Self::Typed(fields) = self {
            set_growing(fields, field, text);
        }
    }

    /// Has the machine move to the vertex called `to`.
    pub fn set_machine_move(&mut self, cell: MachineCell, to: String) {
        if let Some(entry) = self.machine_entry(cell) {
            entry.move_to = Some(to);
        }
    }

    pub fn set_next_state(&mut self, cell: MachineCell, state: usize) {
        if let Some(entry) = self.machine_entry(cell) {
            entry.next_state = Some(state);
        }
    }

    pub fn add_move(&mut self, to: String) {
        if let Self::Moves(names) = self {
            names.push(to);
        }
    }

    pub fn clear_moves(&mut self) {
        if let Self::Moves(names) = self {
            names.clear();
        }
    }

    /// The entry for a cell, which is added if there is none yet.
    fn machine_entry(&mut self, cell: MachineCell) -> Option<&mut MachineEntry> {
        let Self::Machine(entries) = self else { return None };
        if entries.iter().all(|entry| entry.cell != cell) {
            entries.push(MachineEntry { cell, move_to: None, next_state: None });
        }
        entries.iter_mut().find(|entry| entry.cell == cell)
    }
}

/// Sets an item, after padding the list with blank ones if it is too short.
fn set_growing<T: Default>(items: &mut Vec<T>, index: usize, item: T) {
    if items.len() <= index {
        items.resize_with(index + 1, T::default);
    }
    items[index] = item;
}
