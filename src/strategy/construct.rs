//! Each objective's optimal strategies. One strategy a player is optimal from every vertex.

use super::neutral::{Moves, Neutral, any_move};
use super::phases::Phases;
use super::{Machine, Strategy, StrategyError, Values, by_gains, player1, player2, unfolded};
use crate::game::{Game, Limit, Method, Objective, Owner, Player, Question};
use crate::solve::reduction::Reduction;

/// A machine, except for Player 2 against the probability of bounded windows, who plays in phases.
pub fn optimal(
    game: &Game,
    question: &Question,
    player: Player,
) -> Result<Strategy, StrategyError> {
    match optimal_machine(game, question, player) {
        Err(StrategyError::Unending) => {
            Ok(Strategy::Phases(Phases::new(game, question, Values::solve(game, question)?)))
        }
        machine => machine.map(Strategy::Machine),
    }
}

/// Where the question is for a probability, Player 1's also wins surely wherever she can.
pub fn optimal_machine(
    game: &Game,
    question: &Question,
    player: Player,
) -> Result<Machine, StrategyError> {
    machine_from(game, question, player, &|| Values::solve(game, question))
}

/// For a caller that may have the values already. Not every construction asks for them.
pub(super) fn machine_from(
    game: &Game,
    question: &Question,
    player: Player,
    values: &dyn Fn() -> Result<Values, StrategyError>,
) -> Result<Machine, StrategyError> {
    Ok(match (question.objective.method(), player) {
        (Method::Mean, _) if question.is_expected() => {
            playing(game, player, by_gains::for_expected_mean(game, question)?)?
        }
        (Method::Mean, _) => {
            playing(game, player, by_gains::for_threshold(game, question, &values()?, player)?)?
        }
        (Method::Peaks, _) if question.is_expected() => playing(
            game,
            player,
            by_gains::for_expected_bounded(game, question, &values()?, player)?,
        )?,
        (Method::Peaks, Player::Two) => return Err(StrategyError::Unending),
        (Method::Unfolding { .. }, _) => unfolded::machine(game, question, player, &values()?)?,
        (Method::Windows, Player::One) => player1::for_windows(game, question, &values()?)?,
        (Method::Windows, Player::Two) => player2::against_windows(game, question, &values()?)?,
        (Method::Peaks, Player::One) | (Method::Target(_), _) => {
            memoryless(game, question, player, &values()?)?
        }
    })
}

fn memoryless(
    game: &Game,
    question: &Question,
    player: Player,
    values: &Values,
) -> Result<Machine, Limit> {
    let reduction = Reduction::new(game, question)?;
    let mut moves = Neutral::of(&reduction, values.all(), player).memoryless_moves()?;
    if reduction.swapped && player == Player::One {
        // Her attractor counts on luck, which she has no need of where she wins surely.
        let hostile = reduction.swapped_with_hostile_chance();
        let sure = hostile.restrict(hostile.set_of(|vertex| values.is_sure(vertex)));
        moves.extend(player2::leaving_the_target(&sure));
    }
    playing(game, player, moves)
}

fn playing(game: &Game, player: Player, mut moves: Moves) -> Result<Machine, Limit> {
    Machine::memoryless(game, player, |vertex| match moves.remove(&vertex) {
        Some((to, reason)) if game.edge(vertex, to).is_some() => (to, Some(reason)),
        // The vertex was made absorbing, because it ends the contest.
        Some(_) => (game.edges_from(vertex)[0].to, None),
        None => any_move(game, vertex),
    })
}

/// Whether Player 2 can do without memory by flipping coins.
pub fn coins_suffice(objective: Objective) -> bool {
    match objective.method() {
        Method::Windows | Method::Peaks => true,
        Method::Mean | Method::Unfolding { .. } => false,
        Method::Target(_) => !objective.swaps_players(),
    }
}

/// Proposition 4.15, carried over to chance: Player 2 draws among the edges that keep the value. It
/// is optimal wherever [`coins_suffice`].
pub fn coins(game: &Game, question: &Question) -> Result<Strategy, StrategyError> {
    let values = Values::solve(game, question)?;
    let moves = game.vertices().map(|vertex| {
        let edges =
            if game.owner(vertex) == Owner::Player2 { game.edges_from(vertex) } else { &[] };
        let all = edges.iter().map(|edge| edge.to);
        let neutral: Vec<_> =
            all.clone().filter(|&to| values.of(to) == values.of(vertex)).collect();
        if neutral.is_empty() { all.collect() } else { neutral }
    });
    Ok(Strategy::Coins(moves.collect()))
}
