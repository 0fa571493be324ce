//! What an imported model calls its vertices: the values of its variables, and the names of its
//! actions.

use std::fmt;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::VertexId;

/// The value of one of a model's variables.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum VariableValue {
    Whole(i64),
    Truth(bool),
    Other(String),
}

impl VariableValue {
    /// The value that prints as `text`.
    pub fn of(text: &str) -> Self {
        let is_plain = !text.starts_with('+')
            && (text == "0" || !text.trim_start_matches('-').starts_with('0'));
        match (text.parse(), text.parse()) {
            (Ok(whole), _) if is_plain => Self::Whole(whole),
            (_, Ok(truth)) => Self::Truth(truth),
            _ => Self::Other(text.into()),
        }
    }
}

impl fmt::Display for VariableValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Whole(whole) => whole.fmt(f),
            Self::Truth(truth) => truth.fmt(f),
            Self::Other(text) => text.fmt(f),
        }
    }
}

/// Each vertex's state and action, where it has them. Cheap to clone, and empty for a game that was
/// drawn.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct ModelWords(Arc<Tables>);

/// A state takes four bytes for each variable, and a vertex eight.
#[derive(Debug, Default, Serialize, Deserialize)]
struct Tables {
    variables: Vec<String>,
    /// Each pair of a variable and a value, once.
    assignments: Vec<(u32, VariableValue)>,
    /// The states' assignments, one state after another.
    cells: Vec<u32>,
    state_ends: Vec<usize>,
    actions: Vec<String>,
    /// By vertex, a place from 1, or 0 for none. These may be shorter than the game.
    state_of: Vec<u32>,
    action_of: Vec<u32>,
}

/// The values of the variables in one state. It prints as `x=0, y=0`.
#[derive(Clone, Copy, Debug)]
pub struct Valuation<'a> {
    tables: &'a Tables,
    cells: &'a [u32],
}

impl<'a> Valuation<'a> {
    pub fn iter(self) -> impl Iterator<Item = (&'a str, &'a VariableValue)> {
        let assignments = self.cells.iter().map(|&cell| &self.tables.assignments[cell as usize]);
        assignments
            .map(|(variable, value)| (self.tables.variables[*variable as usize].as_str(), value))
    }
}

impl PartialEq for Valuation<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl fmt::Display for Valuation<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut parts = self.iter().zip(std::iter::once("").chain(std::iter::repeat(", ")));
        parts.try_for_each(|((variable, value), comma)| write!(f, "{comma}{variable}={value}"))
    }
}

/// In JSON, an object with numbers, booleans and strings.
impl Serialize for Valuation<'_> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        use serde::ser::SerializeMap;
        /// JavaScript counts no further.
        const LARGEST_NUMBER: u64 = (1 << 53) - 1;
        let mut map = serializer.serialize_map(Some(self.cells.len()))?;
        self.iter().try_for_each(|(variable, value)| match value {
            VariableValue::Whole(whole) if whole.unsigned_abs() <= LARGEST_NUMBER => {
                map.serialize_entry(variable, whole)
            }
            VariableValue::Truth(truth) => map.serialize_entry(variable, truth),
            other => map.serialize_entry(variable, &other.to_string()),
        })?;
        map.end()
    }
}

/// A vertex's [`Valuation`] that borrows nothing.
#[derive(Clone, Debug)]
pub struct ModelState(ModelWords, VertexId);

impl Serialize for ModelState {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.state(self.1).serialize(serializer)
    }
}

impl fmt::Display for ModelState {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.state(self.1).map_or(Ok(()), |state| state.fmt(f))
    }
}

fn place(places: &[u32], vertex: VertexId) -> Option<usize> {
    (*places.get(vertex.index())? as usize).checked_sub(1)
}

fn groups<T>(places: &[u32], count: usize, shared: impl Fn(usize) -> T) -> Vec<(T, Vec<VertexId>)> {
    let (mut groups, mut group_of) = (Vec::new(), vec![None; count]);
    for vertex in (0..places.len()).map(VertexId::new) {
        let Some(place) = place(places, vertex) else { continue };
        let group = *group_of[place].get_or_insert(groups.len());
        if group == groups.len() {
            groups.push((shared(place), Vec::new()));
        }
        groups[group].1.push(vertex);
    }
    groups
}

impl ModelWords {
    pub fn has_states(&self) -> bool {
        !self.0.state_of.is_empty()
    }

    pub fn has_actions(&self) -> bool {
        !self.0.action_of.is_empty()
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// A choice has the state in which it is made.
    pub fn state(&self, vertex: VertexId) -> Option<Valuation<'_>> {
        Some(self.valuation(place(&self.0.state_of, vertex)?))
    }

    pub fn owned_state(&self, vertex: VertexId) -> Option<ModelState> {
        place(&self.0.state_of, vertex).map(|_| ModelState(self.clone(), vertex))
    }

    /// Each state with its vertices, in the order of their first.
    pub fn by_state(&self) -> Vec<(Valuation<'_>, Vec<VertexId>)> {
        groups(&self.0.state_of, self.0.state_ends.len(), |state| self.valuation(state))
    }

    /// Likewise, each action.
    pub fn by_action(&self) -> Vec<(&str, Vec<VertexId>)> {
        groups(&self.0.action_of, self.0.actions.len(), |action| self.0.actions[action].as_str())
    }

    fn valuation(&self, state: usize) -> Valuation<'_> {
        let tables = &*self.0;
        let start = state.checked_sub(1).map_or(0, |before| tables.state_ends[before]);
        Valuation { tables, cells: &tables.cells[start..tables.state_ends[state]] }
    }

    pub fn action(&self, vertex: VertexId) -> Option<&str> {
        Some(&self.0.actions[place(&self.0.action_of, vertex)?])
    }

    /// The vertex's action, such as `south`, or else its state, such as `x=0, y=0`.
    pub fn describe(&self, vertex: VertexId) -> Option<String> {
        self.action(vertex).map(String::from).or_else(|| Some(self.state(vertex)?.to_string()))
    }

    /// What is new at `to` for a play that comes from `from`: its action, or else the variables
    /// that changed.
    pub fn describe_move(&self, from: VertexId, to: VertexId) -> Option<String> {
        let (None, Some(before), Some(after)) = (self.action(to), self.state(from), self.state(to))
        else {
            return self.describe(to);
        };
        let cells =
            Vec::from_iter(after.cells.iter().copied().filter(|cell| !before.cells.contains(cell)));
        (!cells.is_empty()).then(|| Valuation { cells: &cells, ..after }.to_string())
    }

    /// The words of a game whose vertices stand for these of ours.
    pub fn of_part(&self, members: &[VertexId]) -> Self {
        let mut part = ModelWordsBuilder::default();
        for (&member, vertex) in members.iter().zip((0..).map(VertexId::new)) {
            part.copy(vertex, self, member);
        }
        part.finish()
    }

    /// One past the last vertex that has any.
    fn len(&self) -> usize {
        self.0.state_of.len().max(self.0.action_of.len())
    }
}

/// Equal when each vertex has the same words, however the tables are arranged.
impl PartialEq for ModelWords {
    fn eq(&self, other: &Self) -> bool {
        let same = |vertex| {
            self.state(vertex) == other.state(vertex) && self.action(vertex) == other.action(vertex)
        };
        Arc::ptr_eq(&self.0, &other.0)
            || (0..self.len().max(other.len())).map(VertexId::new).all(same)
    }
}

impl Eq for ModelWords {}

/// Gathers the words, for vertices in any order.
#[derive(Default)]
pub struct ModelWordsBuilder {
    tables: Tables,
    variables: FxHashMap<String, u32>,
    assignments: FxHashMap<(u32, VariableValue), u32>,
    actions: FxHashMap<String, u32>,
}

impl ModelWordsBuilder {
    /// The number by which [`Self::set_state`] knows a variable.
    pub fn variable(&mut self, name: &str) -> u32 {
        intern(&mut self.variables, &mut self.tables.variables, name)
    }

    /// A state with no variables is none.
    pub fn set_state(
        &mut self,
        vertex: VertexId,
        values: impl IntoIterator<Item = (u32, VariableValue)>,
    ) {
        let Tables { assignments, cells, state_ends, state_of, .. } = &mut self.tables;
        let (start, previous) = (cells.len(), state_ends.iter().rev().nth(1).copied().unwrap_or(0));
        for (assignment, above) in values.into_iter().zip(previous..) {
            // Most variables are as in the state before, which spares a search.
            let same =
                cells.get(above).copied().filter(|&cell| assignments[cell as usize] == assignment);
            cells.push(same.unwrap_or_else(|| {
                *self.assignments.entry(assignment).or_insert_with_key(|assignment| {
                    assignments.push(assignment.clone());
                    assignments.len() as u32 - 1
                })
            }));
        }
        if cells.len() > start {
            state_ends.push(cells.len());
            set_place(state_of, vertex, state_ends.len() - 1);
        }
    }

    /// Gives `vertex` the state that `other` has now, if any.
    pub fn share_state(&mut self, vertex: VertexId, other: VertexId) {
        if let Some(state) = place(&self.tables.state_of, other) {
            set_place(&mut self.tables.state_of, vertex, state);
        }
    }

    pub fn share_action(&mut self, vertex: VertexId, other: VertexId) {
        if let Some(action) = place(&self.tables.action_of, other) {
            set_place(&mut self.tables.action_of, vertex, action);
        }
    }

    /// An empty name is none.
    pub fn set_action(&mut self, vertex: VertexId, name: &str) {
        if !name.is_empty() {
            let action = intern(&mut self.actions, &mut self.tables.actions, name);
            set_place(&mut self.tables.action_of, vertex, action as usize);
        }
    }

    pub fn has_state(&self, vertex: VertexId) -> bool {
        place(&self.tables.state_of, vertex).is_some()
    }

    pub fn has_action(&self, vertex: VertexId) -> bool {
        place(&self.tables.action_of, vertex).is_some()
    }

    /// Gives `vertex` the words that `original` has in another game.
    pub fn copy(&mut self, vertex: VertexId, words: &ModelWords, original: VertexId) {
        let values = words.state(original).into_iter().flat_map(Valuation::iter);
        let values: Vec<_> =
            values.map(|(variable, value)| (self.variable(variable), value.clone())).collect();
        self.set_state(vertex, values);
        self.set_action(vertex, words.action(original).unwrap_or_default());
    }

    pub fn finish(self) -> ModelWords {
        ModelWords(Arc::new(self.tables))
    }
}

fn intern(places: &mut FxHashMap<String, u32>, names: &mut Vec<String>, name: &str) -> u32 {
    places.get(name).copied().unwrap_or_else(|| {
        places.insert(name.into(), names.len() as u32);
        names.push(name.into());
        names.len() as u32 - 1
    })
}

fn set_place(places: &mut Vec<u32>, vertex: VertexId, place: usize) {
    places.resize(places.len().max(vertex.index() + 1), 0);
    places[vertex.index()] = place as u32 + 1;
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_choice_has_its_action_and_shares_its_state() {
        let [bare, state, choice, beyond] = [0, 1, 2, 3].map(VertexId::new);
        let mut builder = ModelWordsBuilder::default();
        let variables = ["x", "done", "r", "id"].map(|name| builder.variable(name));
        builder.set_state(
            state,
            variables.into_iter().zip(["-3", "true", "0.5", "007"].map(VariableValue::of)),
        );
        builder.share_state(choice, state);
        builder.set_action(choice, "south");
        let words = builder.finish();
        let described =
            [bare, state, choice, beyond].map(|vertex| words.describe(vertex).unwrap_or_default());
        assert_eq!(described, ["", "x=-3, done=true, r=0.5, id=007", "south", ""]);
        let json = serde_json::to_string(&words.state(choice)).unwrap();
        assert_eq!(json, r#"{"x":-3,"done":true,"r":"0.5","id":"007"}"#);
        assert_eq!(words.of_part(&[bare, state, choice]), words);
        assert_ne!(words.of_part(&[bare, choice, state]), words);
    }
}
