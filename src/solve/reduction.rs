//! Each objective as an arena and a kind of good vertex.

use super::algorithms::Good;
use super::payoffs::Payoffs;
use super::{Arena, VertexSet};
use crate::game::{Game, Limit, Method, Owner, Player, Question, Settling};

/// The game as the algorithms take it. The vertices keep their numbers.
pub struct Reduction {
    pub arena: Arena,
    pub good: Good,
    /// For `buchi`: the players have changed places, so the arena's value is 1 minus the game's.
    pub swapped: bool,
}

impl Reduction {
    /// `direct` and `good-window` get the same as `fixed`. Algorithms 2 and 3 give their sure
    /// regions on it.
    pub fn new(game: &Game, question: &Question) -> Result<Self, Limit> {
        let target = VertexSet::of(game.vertex_count(), question.target.iter().copied());
        let marking = |inside: bool| {
            Arena::new(game, Payoffs::marking(game, |v| target.contains(v) == inside))
        };
        let scaled = |window: u32| {
            Payoffs::scaled(game, question.threshold_in_force(), window)
                .map(|p| Arena::new(game, p))
        };
        let absorbing = |inside: bool, winner: Player| {
            marking(true).rewired(
                |vertex| (target.contains(vertex) == inside).then_some(winner),
                |_, _| true,
            )
        };
        let (arena, good) = match question.objective.method() {
            Method::Windows | Method::Unfolding { .. } => {
                Limit::Window.check(question.window as usize)?;
                (scaled(question.window)?, Good::Window(question.window))
            }
            Method::Peaks => (scaled(1)?, Good::Peak),
            Method::Mean => (scaled(1)?, Good::Mean),
            Method::Target(Settling::Inside) => (marking(true), Good::Target),
            Method::Target(Settling::InsideOnceIn) => (absorbing(true, Player::One), Good::Target),
            Method::Target(Settling::InsideUnlessOut) => {
                (absorbing(false, Player::Two), Good::Target)
            }
            Method::Target(Settling::Outside) => {
                (marking(false).with_owners(swap_players), Good::Target)
            }
        };
        Ok(Self { arena, good, swapped: question.objective.swaps_players() })
    }

    /// For `buchi`: the swapped arena in which chance sides with the game's Player 2. The game's
    /// Player 1 wins surely outside the result of Algorithm 1 on it.
    pub fn swapped_with_hostile_chance(&self) -> Arena {
        with_swapped_hostile_chance(&self.arena)
    }
}

pub(super) fn with_swapped_hostile_chance(arena: &Arena) -> Arena {
    arena.clone().with_owners(|owner| if owner == Owner::Chance { Owner::Player1 } else { owner })
}

fn swap_players(owner: Owner) -> Owner {
    match owner {
        Owner::Player1 => Owner::Player2,
        Owner::Player2 => Owner::Player1,
        Owner::Chance => Owner::Chance,
    }
}
