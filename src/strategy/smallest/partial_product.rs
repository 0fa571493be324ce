//! The product of a game of positions and a machine that may lack some rows.
//!
//! At a pair with no row the machine's player is free: to take any edge, and to go to any state. So
//! the product gives the player at least as much as any way of filling in the missing rows would.
//!
//! Where the state would have to be chosen before someone else's move, the product cannot offer
//! that choice. The player is then set free for good, in a spare state that has no rows.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::rows::{MachineRow, PartialRows};
use crate::game::{Edge, Game, Limit, Owner, Player, Question, VertexId};
use crate::solve::VertexSet;
use crate::strategy::machine::StateId;
use crate::strategy::positions::{PositionGame, ValuedPosition};

/// A machine that may lack some rows.
#[derive(Clone, Copy)]
pub struct PartialMachine<'a> {
    pub player: Player,
    pub initial: StateId,
    /// How many states the player may choose among at a pair with no row.
    pub state_count: usize,
    pub rows: PartialRows<'a>,
}

impl PartialMachine<'_> {
    fn row_at(&self, state: StateId, position: &ValuedPosition) -> Option<MachineRow> {
        if position.is_decided() {
            // The machine no longer matters.
            return Some(MachineRow { next: state, output: None });
        }
        (self.rows)((state, position.vertex))
    }

    /// The indices of the states that the player may go to from a pair with no row.
    fn free_next_states(&self, game: &Game, state: StateId, vertex: VertexId) -> Range<usize> {
        let spare = self.state_count;
        let can_choose = state.index() < spare && knows_successor(game, self.player, vertex);
        if self.state_count == 1 || can_choose { 0..self.state_count } else { spare..spare + 1 }
    }
}

/// Whether a machine of the player's knows, on reading the vertex, where the token goes next.
pub fn knows_successor(game: &Game, player: Player, vertex: VertexId) -> bool {
    game.owner(vertex) == player.into() || game.edges_from(vertex).len() == 1
}

/// The game that is left when a player is bound by some rows. Its first vertices are those at
/// which plays start, in the initial state. If plays start anywhere, they have the game's own ids.
pub struct PartialProduct {
    pub game: Game,
    pub question: Question,
    /// The position at each vertex of the product.
    pub positions: Vec<VertexId>,
    /// Whether each vertex has a row, so that every machine with these rows goes on from it as the
    /// product does.
    has_row: Vec<bool>,
}

impl PartialProduct {
    /// The product for the plays from `start`, or else from every vertex. `positions` are those of
    /// the real `game`.
    pub fn new(
        game: &Game,
        positions: &PositionGame,
        machine: PartialMachine,
        start: Option<VertexId>,
    ) -> Result<Self, Limit> {
        let mut numbering = match start {
            Some(start) => PairNumbering::from_one(start, machine.initial),
            None => PairNumbering::from_all(game, machine.initial),
        };
        let mut edges = Vec::new();
        let mut owners = Vec::new();
        let mut target = Vec::new();
        let mut has_row = Vec::new();

        // A breadth-first search. `owners` has an entry for each pair that is done.
        while let Some(&(state, position_id)) = numbering.pairs.get(owners.len()) {
            Limit::ProductVertices.check(numbering.pairs.len())?;
            Limit::ProductEdges.check(edges.len())?;
            let from = VertexId::new(owners.len());
            let position = positions.at(position_id);

            let row = machine.row_at(state, position);
            let output = row.and_then(|row| row.output);
            let next_states = match row {
                Some(row) => row.next.index()..row.next.index() + 1,
                None => machine.free_next_states(game, state, position.vertex),
            };
            let owner = if next_states.len() > 1 {
                machine.player.into()
            } else {
                positions.game.owner(position_id)
            };

            for edge in positions.game.edges_from(position_id) {
                if output.is_some_and(|output| output != positions.at(edge.to).vertex) {
                    continue;
                }
                for next in next_states.clone() {
                    let to = numbering.id(StateId::new(next), edge.to);
                    let probability =
                        if owner == Owner::Chance { edge.probability.clone() } else { None };
                    edges.push(Edge { from, to, payoff: edge.payoff.clone(), probability });
                }
            }

            owners.push(owner);
            has_row.push(row.is_some());
            if positions.question.is_target(position_id) {
                target.push(from);
            }
        }

        Ok(Self {
            game: Game::from_valid_parts(vec![String::new(); owners.len()], owners, edges),
            question: Question { target, ..Question::clone(&positions.question) },
            positions: numbering.pairs.into_iter().map(|(_, position)| position).collect(),
            has_row,
        })
    }

    /// The vertices that plays reach from `starts`, however the missing rows are filled in.
    pub fn always_reached(&self, starts: Vec<VertexId>) -> Vec<VertexId> {
        let mut seen = VertexSet::of(self.game.vertex_count(), starts.iter().copied());
        let mut reached = starts;
        let mut done = 0;
        while let Some(&from) = reached.get(done) {
            done += 1;
            if !self.has_row[from.index()] {
                continue;
            }
            for edge in self.game.edges_from(from) {
                if seen.insert(edge.to) {
                    reached.push(edge.to);
                }
            }
        }
        reached
    }
}

/// Numbers the product's vertices, which are pairs of a state and a position, as they are found.
struct PairNumbering {
    pairs: Vec<(StateId, VertexId)>,
    initial: StateId,
    /// So many of the first positions have their own ids in the initial state.
    start_count: usize,
    /// The ids of the other pairs.
    later_ids: FxHashMap<(StateId, VertexId), VertexId>,
}

impl PairNumbering {
    fn from_one(start: VertexId, initial: StateId) -> Self {
        let later_ids = FxHashMap::default();
        let mut numbering = Self { pairs: Vec::new(), initial, start_count: 0, later_ids };
        numbering.id(initial, start);
        numbering
    }

    fn from_all(game: &Game, initial: StateId) -> Self {
        Self {
            pairs: game.vertices().map(|vertex| (initial, vertex)).collect(),
            initial,
            start_count: game.vertex_count(),
            later_ids: FxHashMap::default(),
        }
    }

    /// The pair's id. A new pair is added.
    fn id(&mut self, state: StateId, position: VertexId) -> VertexId {
        if state == self.initial && position.index() < self.start_count {
            return position;
        }
        *self.later_ids.entry((state, position)).or_insert_with(|| {
            self.pairs.push((state, position));
            VertexId::new(self.pairs.len() - 1)
        })
    }
}
