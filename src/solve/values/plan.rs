//! A component to be solved, and Player 1's plan for it.
//!
//! Her plan gives each of her vertices an edge. It may also commit a vertex to a set in which she
//! secures a prize for as long as the play stays. A committed vertex counts as Player 2's choice
//! between that prize and any escape from the set.

use crate::game::{Game, Limit, Number, Player, VertexId};
use crate::solve::linear::scalar::Scalar;
use crate::solve::observer::WorkOnly;
use crate::solve::{Arena, VertexSet};

/// The highest prize that Player 1 secures from a vertex.
pub struct SecuredPrize {
    pub vertex: VertexId,
    pub prize: Number,
}

/// Finds the vertices from which Player 1 secures a prize.
///
/// The first argument is an arena with only the edges within value classes. The second is the set
/// of vertices that are of no use to her, which that arena makes absorbing and lost.
pub type Prizes<'a> =
    dyn Fn(&Arena, &VertexSet, &mut WorkOnly) -> Result<Vec<SecuredPrize>, Limit> + 'a;

/// An arena whose last vertices are exits, with values that are already known.
pub struct ComponentGame<'a, V> {
    /// The game that supplies the probabilities.
    pub game: &'a Game,
    pub arena: &'a Arena,
    pub prizes: &'a Prizes<'a>,
    pub exit_values: Vec<V>,
}

impl<V> ComponentGame<'_, V> {
    /// The vertex's value, if it is an exit.
    pub fn exit_value(&self, vertex: VertexId) -> Option<&V> {
        let first_exit = self.arena.size() - self.exit_values.len();
        self.exit_values.get(vertex.index().checked_sub(first_exit)?)
    }
}

/// Player 1's moves and commitments.
pub struct ValuePlan {
    /// Her successor at each of her vertices.
    pub moves: Vec<VertexId>,
    /// For each vertex, the set that it is committed to, as an index into `sets`.
    pub commitments: Vec<Option<usize>>,
    pub sets: Vec<CommittedSet>,
    /// Player 2's latest best reply, from which the search for the next one starts.
    pub reply: Vec<VertexId>,
}

/// A set of vertices in which Player 1 secures a prize.
pub struct CommittedSet {
    pub prize: Number,
    /// The vertices that Player 2, or chance, can leave the set for.
    pub escapes: Vec<VertexId>,
}

impl ValuePlan {
    /// The first plan, which heads for the exits that are worth something and commits to nothing.
    pub fn new<V: Scalar>(component: &ComponentGame<V>) -> Self {
        let arena = component.arena;
        let mut moves: Vec<_> =
            arena.vertices().map(|vertex| arena.outgoing(vertex)[0].vertex).collect();

        let worthwhile = arena
            .set_of(|vertex| component.exit_value(vertex).is_some_and(|value| *value != V::ZERO));
        for joined in arena.whole().positive_attractor(Player::One, &worthwhile).joined {
            moves[joined.vertex.index()] = joined.towards;
        }
        Self { moves, commitments: vec![None; arena.size()], sets: Vec::new(), reply: Vec::new() }
    }
}
