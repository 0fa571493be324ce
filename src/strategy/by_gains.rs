//! Memoryless moves from the gains and biases of a mean-payoff game: for the mean-payoff objective,
//! and for the expectation of bounded windows.

use super::explore::ChosenMove;
use super::neutral::{MoveMap, NeutralGame};
use super::{MoveReason, Values};
use crate::game::{Game, Limit, Player, Question, VertexId};
use crate::solve::mean::gains::{Chance, gains};
use crate::solve::neutral::Classes;
use crate::solve::observer::Unobserved;
use crate::solve::peeling::Peeling;
use crate::solve::reduction::Reduction;

fn gain_move(to: VertexId) -> ChosenMove {
    ChosenMove::new(to, MoveReason::Gain)
}

/// Moves for the probability that the mean payoff reaches the threshold. They are the best for the
/// expected mean in the player's neutral game. Where Player 1 wins surely, hers are the best for
/// the worst case instead.
pub(super) fn for_threshold(
    game: &Game,
    question: &Question,
    values: &Values,
    player: Player,
) -> Result<MoveMap, Limit> {
    let reduction = Reduction::new(game, question)?;
    let neutral = NeutralGame::new(&reduction, values.all(), player);

    let fair_moves = gains(&neutral.arena, Chance::Fair(game), &mut Unobserved)?.moves;
    let region = neutral.winning_subgame().vertices;
    let mut moves: MoveMap =
        region.iter().map(|vertex| (vertex, gain_move(fair_moves[vertex.index()]))).collect();

    if player == Player::One {
        let hostile_moves = gains(&reduction.arena, Chance::Hostile, &mut Unobserved)?.moves;
        for vertex in game.vertices().filter(|&vertex| values.is_sure(vertex)) {
            moves.insert(vertex, gain_move(hostile_moves[vertex.index()]));
        }
    }
    Ok(moves)
}

/// Both players' moves for the expected mean payoff.
pub(super) fn for_expected_mean(game: &Game, question: &Question) -> Result<MoveMap, Limit> {
    let arena = Reduction::new(game, question)?.arena;
    let best_moves = gains(&arena, Chance::Fair(game), &mut Unobserved)?.moves;
    Ok(game.vertices().zip(best_moves).map(|(from, to)| (from, gain_move(to))).collect())
}

/// Moves for the expectation of bounded windows. The player heads for the boundary, or for where
/// the mean-payoff game with chance as Player 2 gives the value.
///
/// Player 2 needs no phases here: it is enough that chance follows his loops for any length of
/// time, now and then.
pub(super) fn for_expected_bounded(
    game: &Game,
    question: &Question,
    values: &Values,
    player: Player,
) -> Result<MoveMap, Limit> {
    let arena = Reduction::new(game, question)?.arena;
    let classes = Classes::new(&arena, values.all());
    let neutral = classes.neutral_game(player);

    let mut moves = MoveMap::default();
    let mut peeling = Peeling::new(&neutral, player).recording_approaches_of(player);
    peeling.award(player, classes.boundary.iter());

    // In each bottom component that is left, the player settles where the gain is best for them.
    while let Some(bottom) = peeling.next_bottom(&mut Unobserved)? {
        let solved = gains(&bottom.arena, Chance::Hostile, &mut Unobserved)?;
        let best_gain = match player {
            Player::One => solved.gains.iter().max(),
            Player::Two => solved.gains.iter().min(),
        };
        let best_places =
            (0..solved.gains.len()).filter(|&place| Some(&solved.gains[place]) == best_gain);

        for place in best_places.clone() {
            let to = bottom.members[solved.moves[place].index()];
            moves.insert(bottom.members[place], gain_move(to));
        }
        peeling.award(player, best_places.map(|place| bottom.members[place]));
    }

    for (from, to) in peeling.approaches {
        moves.insert(from, ChosenMove::new(to, MoveReason::Approach));
    }
    Ok(moves)
}
