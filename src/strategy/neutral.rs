//! The game in which optimal strategies are built.
//!
//! A *value class* is a set of all the vertices of one value, and its *boundary* is the chance
//! vertices that can leave it. In the neutral game nobody leaves their value class, and reaching
//! its boundary counts as a win for the player whose strategy is being built. A strategy that wins
//! that game almost surely also gets the value in the real game.

use rustc_hash::FxHashMap;

use super::MoveReason;
use super::explore::ChosenMove;
use crate::game::{Game, Limit, Number, Owner, Player, Question, VertexId};
use crate::solve::algorithms::Good;
use crate::solve::expected::aims::Aims;
use crate::solve::neutral::Classes;
use crate::solve::reduction::Reduction;
use crate::solve::{Arena, Subgame, VertexSet};

/// A move for each of some vertices. An entry at a vertex that is not the player's means nothing.
pub(super) type MoveMap = FxHashMap<VertexId, ChosenMove>;

/// One player's neutral game.
pub(super) struct NeutralGame {
    pub arena: Arena,
    /// The objective, in the solver's terms.
    pub good: Good,
    /// The boundaries of all the value classes.
    pub boundary: VertexSet,
    /// Where the player has something to play for.
    region: VertexSet,
    /// Whom the player plays as in the arena: the opponent, if the reduction swapped them.
    pub side: Player,
    /// For an expectation, the mean that the player aims to secure from each vertex.
    pub aims: Option<Vec<Number>>,
}

impl NeutralGame {
    /// The neutral game for a probability. `values` are Player 1's in the real game, whether or not
    /// the reduction swapped the players.
    pub fn new(reduction: &Reduction, values: &[Number], player: Player) -> Self {
        let side = if reduction.swapped { player.opponent() } else { player };
        let classes = Classes::new(&reduction.arena, values);
        let hopeless_value = match player {
            Player::One => Number::ZERO,
            Player::Two => Number::ONE,
        };
        Self {
            arena: classes.neutral_game(side),
            good: reduction.good,
            boundary: classes.boundary,
            region: reduction.arena.set_of(|vertex| values[vertex.index()] != hopeless_value),
            side,
            aims: None,
        }
    }

    /// The neutral game for windows of a fixed length, for a probability or an expectation.
    pub fn for_windows(
        game: &Game,
        question: &Question,
        values: &[Number],
        player: Player,
    ) -> Result<Self, Limit> {
        if !question.is_expected() {
            return Ok(Self::new(&Reduction::new(game, question)?, values, player));
        }

        let Aims { arena, means, .. } = Aims::new(game, question.window, values, player)?;
        let classes = Classes::new(&arena, values);
        Ok(Self {
            arena: classes.neutral_game(player),
            good: Good::Window(question.window),
            boundary: classes.boundary,
            region: arena.whole().vertices,
            side: player,
            aims: Some(means),
        })
    }

    /// The part in which the player has something to play for. The player wins almost surely from
    /// all of it.
    pub fn winning_subgame(&self) -> Subgame<'_> {
        self.arena.restrict(self.region.clone())
    }
}

/// The move of a player who has nothing to play for: the first edge with the best payoff for that
/// player, which tests the opponent most.
pub(super) fn hopeless_move(game: &Game, vertex: VertexId) -> ChosenMove {
    let wants_high = game.owner(vertex) == Owner::Player1;
    let edges = game.edges_from(vertex);

    let mut best = &edges[0];
    for edge in &edges[1..] {
        let is_better =
            if wants_high { edge.payoff > best.payoff } else { edge.payoff < best.payoff };
        if is_better {
            best = edge;
        }
    }
    ChosenMove::new(best.to, MoveReason::Hopeless)
}
