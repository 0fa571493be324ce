//! A component to be solved, and Player 1's plan for it.
//!
//! Her plan gives each of her vertices an edge. It may also commit a vertex to a set in which she
//! secures a prize for as long as the play stays. A committed vertex counts as Player 2's choice
//! between that prize and any escape from the set.

use crate::game::{Game, Limit, Number, Owner, Player, VertexId};
use crate::solve::components::ComponentWithExits;
use crate::solve::end_components::end_components;
use crate::solve::linear::scalar::Scalar;
use crate::solve::observer::WorkOnly;
use crate::solve::{Arena, VertexSet};

/// With at least so many vertices, a component is worth the search for a good first plan.
pub const LARGE_COMPONENT: usize = 2_000;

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
    /// What a lost play is worth. A prize is worth that much more. Floats are most accurate near 0,
    /// so this is −1 where it is Player 2's small chances that matter, and 0 otherwise.
    pub loss: V,
}

impl<'a> ComponentGame<'a, Number> {
    /// A component to be solved in fractions, in which a lost play is worth 0.
    pub fn exact(
        game: &'a Game,
        arena: &'a Arena,
        prizes: &'a Prizes<'a>,
        exit_values: Vec<Number>,
    ) -> Self {
        Self { game, arena, prizes, exit_values, loss: Number::ZERO }
    }
}

impl<V: Scalar> ComponentGame<'_, V> {
    /// What a play is worth in which Player 1 gets the prize.
    pub fn worth(&self, prize: &Number) -> V {
        self.loss.clone().plus_share(prize, &V::ONE)
    }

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
    /// The latest values in floats, from which iteration for the next ones starts. It may be empty.
    pub estimates: Vec<f64>,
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

        let is_worthwhile = |value: &V| *value != component.loss;
        let worthwhile =
            arena.set_of(|vertex| component.exit_value(vertex).is_some_and(is_worthwhile));
        for joined in arena.whole().positive_attractor(Player::One, &worthwhile).joined {
            moves[joined.vertex.index()] = joined.towards;
        }
        Self {
            moves,
            commitments: vec![None; arena.size()],
            sets: Vec::new(),
            reply: Vec::new(),
            estimates: Vec::new(),
        }
    }

    /// Commits each end component in which only Player 2 has choices, if the component is large.
    /// Strategy improvement would find them too, but may take a round for each.
    ///
    /// The values must be probabilities above 0. He then loses if he stays in such a set for ever,
    /// so all that he can do is to pick a way out.
    pub fn commit_player2_end_components(
        &mut self,
        component: &ComponentWithExits,
        observer: &mut WorkOnly,
    ) -> Result<(), Limit> {
        let arena = &component.arena;
        if arena.size() < LARGE_COMPONENT {
            return Ok(());
        }
        let she_chooses =
            |vertex| arena.owner(vertex) == Owner::Player1 && arena.has_choice(vertex);
        let inner = arena.vertices().take(component.members.len());
        let without_her = inner.filter(|&vertex| !she_chooses(vertex)).collect();

        for members in end_components(arena, without_her, observer)? {
            let set = Some(self.sets.len());
            for member in &members {
                self.commitments[member.index()] = set;
            }
            let successors = members.iter().flat_map(|&member| arena.successors(member));
            let escapes = successors.filter(|to| self.commitments[to.index()] != set).collect();
            self.sets.push(CommittedSet { prize: Number::ONE, escapes });
        }
        Ok(())
    }
}
