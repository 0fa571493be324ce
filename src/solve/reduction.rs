//! Each objective as an arena and a kind of good vertex.
//!
//! The algorithms solve one problem: to make all vertices good from some point on. An objective
//! with payoffs only says what is good. One with a target may also change the game, by making some
//! vertices absorbing or by swapping the players.

use super::algorithms::Good;
use super::mean::memo::GainMemo;
use super::payoffs::Payoffs;
use super::{Arena, VertexSet};
use crate::game::{Game, Limit, Method, Owner, Player, Question, Settling};

/// The game as the algorithms take it. The vertices keep their numbers.
pub struct Reduction {
    /// The game's graph, with integer payoffs.
    pub arena: Arena,
    /// Which vertices Player 1 wants the play to keep to.
    pub good: Good,
    /// For `buchi`: the players have changed places, so the arena's value is 1 minus the game's.
    pub swapped: bool,
    /// For `mean`: the parts of the arena that are solved so far.
    pub memo: GainMemo,
}

impl Reduction {
    /// Reduces the question's objective. `direct` and `good-window` get the same reduction as
    /// `fixed`, on which Algorithms 2 and 3 give their sure regions.
    pub fn new(game: &Game, question: &Question) -> Result<Self, Limit> {
        let with_payoffs = |good: Good, window: u32| {
            let payoffs = Payoffs::scaled(game, question.threshold_in_force(), window)?;
            Ok(Self::unswapped(Arena::new(game, payoffs), good))
        };
        match question.objective.method() {
            Method::Windows | Method::Unfolding { .. } => {
                Limit::Window.check(question.window as usize)?;
                with_payoffs(Good::Window(question.window), question.window)
            }
            Method::Peaks => with_payoffs(Good::Peak, 1),
            Method::Mean => with_payoffs(Good::Mean, 1),
            Method::Target(settling) => Ok(Self::with_target(game, question, settling)),
        }
    }

    /// An arena in which the players are those of the game.
    pub fn unswapped(arena: Arena, good: Good) -> Self {
        Self { arena, good, swapped: false, memo: GainMemo::default() }
    }

    fn with_target(game: &Game, question: &Question, settling: Settling) -> Self {
        let target = VertexSet::of(game.vertex_count(), question.target.iter().copied());
        let is_inside = |vertex| target.contains(vertex);
        let is_outside = |vertex| !target.contains(vertex);
        let marked = || Arena::new(game, Payoffs::marking(game, is_inside));
        let unswapped = |arena| Self::unswapped(arena, Good::Target);

        match settling {
            Settling::Inside => unswapped(marked()),
            Settling::InsideOnceIn => {
                let winner = |vertex| is_inside(vertex).then_some(Player::One);
                unswapped(marked().with_sinks_and_edges(winner, |_, _| true))
            }
            Settling::InsideUnlessOut => {
                let winner = |vertex| is_outside(vertex).then_some(Player::Two);
                unswapped(marked().with_sinks_and_edges(winner, |_, _| true))
            }
            Settling::Outside => {
                let arena = Arena::new(game, Payoffs::marking(game, is_outside));
                Self { swapped: true, ..unswapped(arena.with_owners(swap_players)) }
            }
        }
    }

    /// For `buchi`: the swapped arena in which chance sides with the game's Player 2. The game's
    /// Player 1 wins surely outside the result of Algorithm 1 on it.
    pub fn swapped_with_hostile_chance(&self) -> Arena {
        with_swapped_hostile_chance(&self.arena)
    }
}

/// Gives the chance vertices of a swapped arena to its Player 1, who is the game's Player 2.
pub(super) fn with_swapped_hostile_chance(arena: &Arena) -> Arena {
    arena.with_chance_played_by(Player::One)
}

fn swap_players(owner: Owner) -> Owner {
    match owner {
        Owner::Player1 => Owner::Player2,
        Owner::Player2 => Owner::Player1,
        Owner::Chance => Owner::Chance,
    }
}
