//! The table that a reader fills in to build a machine. A cell left alone takes the first edge, and
//! keeps the state.

use casement::internal::game::{Game, Player, VertexId};
use casement::internal::strategy::{MachineFile, TransitionFile};

/// A larger table is no longer an exercise.
pub const MOST_BUILT_STATES: usize = 4;
pub(super) const MOST_TABLE_ROWS: usize = 30;

/// States count from 0 here, and from 1 for the reader. The first is the initial one.
#[derive(Clone, Copy)]
pub struct MachineTable<'a> {
    pub game: &'a Game,
    pub player: Player,
    pub states: usize,
    /// A task's answer: for each vertex and state, the name of the move and the number of the next
    /// state.
    pub fields: &'a [String],
}

impl MachineTable<'_> {
    pub fn move_field(&self, state: usize, vertex: VertexId) -> usize {
        2 * (vertex.index() * self.states + state)
    }

    pub fn next_field(&self, state: usize, vertex: VertexId) -> usize {
        self.move_field(state, vertex) + 1
    }

    pub fn has_choice(&self, vertex: VertexId) -> bool {
        self.game.has_choice_at(self.player.into(), vertex)
    }

    /// None at the vertices of others.
    pub fn chosen(&self, state: usize, vertex: VertexId) -> Option<VertexId> {
        let (game, field) = (self.game, self.fields.get(self.move_field(state, vertex)));
        let mut ends = game.edges_from(vertex).iter().map(|edge| edge.to);
        let named = ends.clone().find(|&to| field.is_some_and(|name| name == game.name(to)));
        named.or(ends.next()).filter(|_| game.owner(vertex) == self.player.into())
    }

    pub fn next(&self, state: usize, vertex: VertexId) -> usize {
        let number = self
            .fields
            .get(self.next_field(state, vertex))
            .and_then(|number| number.parse::<usize>().ok());
        number
            .filter(|number| (1..=self.states).contains(number))
            .map_or(state, |number| number - 1)
    }

    pub(super) fn to_file(self) -> MachineFile {
        let (game, name) = (self.game, |state: usize| (state + 1).to_string());
        let transition = |(state, vertex)| TransitionFile {
            state: name(state),
            vertex: game.name(vertex).into(),
            next: name(self.next(state, vertex)),
            output: self.chosen(state, vertex).map(|to| game.name(to).into()),
            ..TransitionFile::default()
        };
        let pairs =
            (0..self.states).flat_map(|state| game.vertices().map(move |vertex| (state, vertex)));
        MachineFile {
            player: MachineFile::number(self.player),
            initial: name(0),
            states: (0..self.states).map(name).collect(),
            descriptions: Default::default(),
            transitions: pairs.map(transition).collect(),
        }
    }
}
