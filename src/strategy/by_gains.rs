//! Memoryless moves from gains and biases: for the mean payoff, and for the expectation of bounded
//! windows.

use super::neutral::{Moves, Neutral};
use super::{MoveReason, Values};
use crate::game::{Game, Limit, Number, Player, Question};
use crate::solve::mean::gains::{Chance, Gains, gains};
use crate::solve::neutral::Classes;
use crate::solve::observer::Unobserved;
use crate::solve::peeling::Peeling;
use crate::solve::reduction::Reduction;

/// The best moves for the expectation in the player's neutral game, and hers for the worst case
/// where she wins surely.
pub(super) fn for_threshold(
    game: &Game,
    question: &Question,
    values: &Values,
    player: Player,
) -> Result<Moves, Limit> {
    let reduction = Reduction::new(game, question)?;
    let neutral = Neutral::of(&reduction, values.all(), player);
    let fair = gains(&neutral.arena, Chance::Fair(game), &mut Unobserved)?.moves;
    let mut moves: Moves = neutral
        .game()
        .vertices
        .iter()
        .map(|at| (at, (fair[at.index()], MoveReason::Gain)))
        .collect();
    if player == Player::One {
        let hostile = gains(&reduction.arena, Chance::Hostile, &mut Unobserved)?.moves;
        let sure = game.vertices().filter(|&vertex| values.is_sure(vertex));
        moves.extend(sure.map(|vertex| (vertex, (hostile[vertex.index()], MoveReason::Gain))));
    }
    Ok(moves)
}

pub(super) fn for_expected_mean(game: &Game, question: &Question) -> Result<Moves, Limit> {
    let found = gains(&Reduction::new(game, question)?.arena, Chance::Fair(game), &mut Unobserved)?;
    Ok(game.vertices().zip(found.moves).map(|(from, to)| (from, (to, MoveReason::Gain))).collect())
}

/// The player heads for the boundary, or for where the mean-payoff game with chance as Player 2
/// gives the value.
///
/// He needs no phases here: it is enough that chance follows his loops for any length of time, now
/// and then.
pub(super) fn for_expected_bounded(
    game: &Game,
    question: &Question,
    values: &Values,
    player: Player,
) -> Result<Moves, Limit> {
    let arena = Reduction::new(game, question)?.arena;
    let classes = Classes::new(&arena, values.all());
    let neutral = classes.neutral_game(player);
    let (mut peeling, mut moves) =
        (Peeling::new(&neutral, player).noting(player), Moves::default());
    peeling.award(player, classes.boundary.iter());
    while let Some(bottom) = peeling.next_bottom(&mut Unobserved)? {
        let Gains { gains, moves: within, .. } =
            gains(&bottom.arena, Chance::Hostile, &mut Unobserved)?;
        let best: Option<&Number> =
            if player == Player::One { gains.iter().max() } else { gains.iter().min() };
        let places = || (0..gains.len()).filter(|&place| Some(&gains[place]) == best);
        let member = |place: usize| bottom.members[place];
        moves.extend(
            places()
                .map(|place| (member(place), (member(within[place].index()), MoveReason::Gain))),
        );
        peeling.award(player, places().map(member));
    }
    moves.extend(
        peeling.approaches.into_iter().map(|(from, to)| (from, (to, MoveReason::Approach))),
    );
    Ok(moves)
}
