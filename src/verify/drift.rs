//! Evidence about the mean payoff.
//!
//! If no step's payoff falls short of a mean by more than the bias rises, then no run of steps
//! falls short by more than the biases differ. So the play's mean is at least that. The same holds
//! the other way round, and on average.

use super::Board;
use super::lemma_graph::Need;
use crate::game::{Edge, Number, Player, VertexId};

/// A claim that a player can hold the mean payoff at `mean` or better, for as long as the play
/// stays among the members.
pub struct Drift<'a> {
    pub members: &'a [VertexId],
    pub mean: &'a Number,
    /// One for each member.
    pub biases: &'a [Number],
}

/// Where a move leads.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reach {
    Proved,
    Member(usize),
    Elsewhere,
}

impl Drift<'_> {
    /// Whether the claim holds one move ahead of a member. With no `need`, it must hold on average.
    /// `reach` is None for a move that does not count.
    pub(super) fn holds_at(
        &self,
        (board, player): (&Board, Player),
        (place, need): (usize, Option<Need>),
        reach: impl Fn(usize, VertexId) -> Option<Reach>,
    ) -> bool {
        let moves = board.moves_from(self.members[place]);
        let mut moves = moves.filter_map(|(number, to, edge)| Some((reach(number, to)?, edge)));
        let due = self.mean + &self.biases[place];
        let is_enough = |sum: Number| if player == Player::One { sum >= due } else { sum <= due };
        let passes = |(reach, edge): (Reach, &Edge)| match reach {
            Reach::Proved => true,
            Reach::Member(to) => is_enough(&edge.payoff + &self.biases[to]),
            Reach::Elsewhere => false,
        };
        match need {
            Some(Need::One) => moves.any(passes),
            Some(Need::All) => moves.all(passes),
            // A play that keeps coming here goes down to what is proved.
            None if moves.clone().any(|(reach, _)| reach == Reach::Proved) => true,
            None => {
                let add = |sum: Number, (reach, edge): (Reach, &Edge)| match reach {
                    Reach::Member(to) => {
                        Some(sum + edge.probability.as_ref()? * (&edge.payoff + &self.biases[to]))
                    }
                    Reach::Proved | Reach::Elsewhere => None,
                };
                moves.try_fold(Number::ZERO, add).is_some_and(is_enough)
            }
        }
    }
}
