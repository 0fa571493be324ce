//! The game in which optimal strategies are built.
//!
//! In the neutral game nobody leaves their value class, and reaching its boundary counts as a win
//! for the player at hand. Whoever wins that almost surely also gets the value in the real game.

use rustc_hash::FxHashMap;

use super::MoveReason;
use crate::game::{Game, Limit, Number, Owner, Player, Question, VertexId};
use crate::solve::algorithms::Good;
use crate::solve::expected::aims::Aims;
use crate::solve::neutral::Classes;
use crate::solve::reduction::Reduction;
use crate::solve::{Arena, Subgame, VertexSet};

/// A move for each of some vertices. Those at others' vertices mean nothing.
pub(super) type Moves = FxHashMap<VertexId, (VertexId, MoveReason)>;

pub(super) struct Neutral {
    pub arena: Arena,
    pub good: Good,
    pub boundary: VertexSet,
    /// Where the player has something to play for.
    region: VertexSet,
    /// Whom the player plays as in the arena: the opponent, if the reduction swapped them.
    pub side: Player,
    /// For an expectation, the mean that the player is out to secure from each vertex.
    pub aims: Option<Vec<Number>>,
}

impl Neutral {
    /// `values` are Player 1's in the game, swapped or not.
    pub fn of(
        Reduction { arena, good, swapped }: &Reduction,
        values: &[Number],
        player: Player,
    ) -> Self {
        let side = if *swapped { player.opponent() } else { player };
        let classes = Classes::new(arena, values);
        let hopeless = if player == Player::One { Number::ZERO } else { Number::ONE };
        let region = arena.set_of(|vertex| values[vertex.index()] != hopeless);
        Self {
            arena: classes.neutral_game(side),
            good: *good,
            boundary: classes.boundary,
            region,
            side,
            aims: None,
        }
    }

    /// For windows of a fixed length, under either measure.
    pub fn of_windows(
        game: &Game,
        question: &Question,
        values: &[Number],
        side: Player,
    ) -> Result<Self, Limit> {
        if !question.is_expected() {
            return Ok(Self::of(&Reduction::new(game, question)?, values, side));
        }
        let Aims { arena, means, .. } = Aims::new(game, question.window, values, side)?;
        let (classes, good, region) =
            (Classes::new(&arena, values), Good::Window(question.window), arena.whole().vertices);
        Ok(Self {
            arena: classes.neutral_game(side),
            good,
            boundary: classes.boundary,
            region,
            side,
            aims: Some(means),
        })
    }

    /// The player wins almost surely from all of it.
    pub fn game(&self) -> Subgame<'_> {
        self.arena.restrict(self.region.clone())
    }
}

/// Where all is lost, the player takes the payoff that tests the opponent most.
pub(super) fn any_move(game: &Game, vertex: VertexId) -> (VertexId, Option<MoveReason>) {
    let hers = game.owner(vertex) == Owner::Player1;
    let edges = game.edges_from(vertex);
    let best = edges.iter().fold(&edges[0], |best, edge| {
        let is_better = if hers { edge.payoff > best.payoff } else { edge.payoff < best.payoff };
        if is_better { edge } else { best }
    });
    (best.to, Some(MoveReason::Hopeless))
}
