//! The game unfolded with its open window, solved. It gives the value of every position under
//! `direct` and `good-window`.
//!
//! The unfolded game's vertices are called *nodes*, to tell them from the real game's. The first
//! nodes are the real vertices with no window open, under the same ids. Two sinks follow, one for
//! each winner, and then the nodes with an open window.

use super::OpenWindow;
use super::window::WindowPosition;
use crate::game::{Game, Limit, Number, Player, Question, VertexId};
use crate::solve::algorithms::Good;
use crate::solve::observer::Unobserved;
use crate::solve::reduction::Reduction;
use crate::solve::regions::Regions;
use crate::solve::unfold::{UnfoldingScope, WindowState, unfold};
use crate::solve::{Arena, values};

const SINK_COUNT: usize = 2;

/// The unfolded game with its values.
pub(super) struct SolvedUnfolding {
    /// The real game, with its payoffs scaled to integers.
    pub scaled: Arena,
    /// The unfolded game, in which Player 1 wants to stay in the target.
    pub unfolded: Reduction,
    /// What each node stands for. `None` at the two sinks.
    states: Vec<Option<WindowState>>,
    /// The value of each node.
    pub values: Vec<Number>,
}

impl SolvedUnfolding {
    /// The whole unfolding, unless it has more nodes with an open window than `limit` allows.
    pub fn whole(game: &Game, question: &Question, limit: Limit) -> Result<Self, Limit> {
        Self::solve(game, question, &|_| false, limit)
    }

    /// The unfolding that ends in a win for Player 1 wherever `is_won` holds and no window is open.
    pub fn until_won(
        game: &Game,
        question: &Question,
        is_won: &dyn Fn(VertexId) -> bool,
    ) -> Result<Self, Limit> {
        Self::solve(game, question, is_won, Limit::UnfoldedStates)
    }

    fn solve(
        game: &Game,
        question: &Question,
        is_won: &dyn Fn(VertexId) -> bool,
        limit: Limit,
    ) -> Result<Self, Limit> {
        let scaled = Reduction::new(game, question)?.arena;
        let known_winner = |vertex| is_won(vertex).then_some(Player::One);
        let scope = UnfoldingScope::whole(game, &known_winner);
        let unfolded = unfold(game, &scaled, question, scope, &mut Unobserved)?;
        limit.check(unfolded.states.len() - game.vertex_count() - SINK_COUNT)?;

        let good = Good::Target;
        let regions = Regions::new(&unfolded.arena, good, &mut Unobserved)?;
        let values = values::values(game, &unfolded.arena, good, &regions, &mut Unobserved)?;
        Ok(Self {
            scaled,
            unfolded: Reduction::unswapped(unfolded.arena, good),
            states: unfolded.states,
            values,
        })
    }

    /// A node's successors, in the order of the edges of its vertex.
    pub fn successors(&self, node: VertexId) -> impl Iterator<Item = VertexId> {
        self.unfolded.arena.successors(node)
    }

    /// The real vertex of a node. `None` at the two sinks.
    pub fn vertex(&self, node: VertexId) -> Option<VertexId> {
        self.states[node.index()].as_ref().map(|state| state.vertex)
    }

    /// The real vertex and the open window of a node. `None` at the two sinks.
    pub fn position(&self, node: VertexId) -> Option<WindowPosition> {
        let WindowState { vertex, sum, age } = self.states[node.index()].clone()?;
        let window = OpenWindow { age, sum: self.scaled.payoffs().unscaled(sum) };
        Some(WindowPosition { vertex, window })
    }
}
