//! Picks the construction of an optimal strategy for each objective and player.
//!
//! Each player gets a single strategy that is optimal from every vertex.

use super::explore::ChosenMove;
use super::neutral::{MoveMap, NeutralGame, hopeless_move};
use super::phases::Phases;
use super::values::LazyValues;
use super::{Machine, Strategy, StrategyError, Values, by_gains, player1, player2, unfolded};
use crate::game::{Game, Limit, Method, Objective, Owner, Player, Question, Settling, VertexId};
use crate::solve::reduction::Reduction;

/// An optimal strategy. It is a machine, except that Player 2 plays in phases against the
/// probability of bounded windows.
pub fn optimal(
    game: &Game,
    question: &Question,
    player: Player,
) -> Result<Strategy, StrategyError> {
    match optimal_machine(game, question, player) {
        Ok(machine) => Ok(Strategy::Machine(machine)),
        Err(StrategyError::NeedsInfiniteMemory) => {
            let values = Values::solve(game, question)?;
            Ok(Strategy::Phases(Box::new(Phases::new(game, question, values))))
        }
        Err(error) => Err(error),
    }
}

/// An optimal machine, by the construction for the objective. Where the question is for a
/// probability, Player 1's machine also wins surely wherever she can.
pub fn optimal_machine(
    game: &Game,
    question: &Question,
    player: Player,
) -> Result<Machine, StrategyError> {
    optimal_machine_with(game, question, player, &|| Values::solve(game, question))
}

/// [`optimal_machine`] for a caller that may have the values already. Not every construction asks
/// for them.
pub(super) fn optimal_machine_with(
    game: &Game,
    question: &Question,
    player: Player,
    values: LazyValues,
) -> Result<Machine, StrategyError> {
    let machine = match question.objective.method() {
        Method::Windows => match player {
            Player::One => player1::for_windows(game, question, &values()?)?,
            Player::Two => player2::against_windows(game, question, &values()?)?,
        },
        Method::Peaks if question.is_expected() => {
            let moves = by_gains::for_expected_bounded(game, question, &values()?, player)?;
            machine_playing(game, player, moves)?
        }
        Method::Peaks => match player {
            Player::One => memoryless_machine(game, question, player, &values()?)?,
            Player::Two => return Err(StrategyError::NeedsInfiniteMemory),
        },
        Method::Mean => {
            let moves = if question.is_expected() {
                by_gains::for_expected_mean(game, question)?
            } else {
                by_gains::for_threshold(game, question, &values()?, player)?
            };
            machine_playing(game, player, moves)?
        }
        Method::Unfolding { first_window_only } => {
            unfolded::machine(game, question, player, &values()?, first_window_only)?
        }
        Method::Target(_) => memoryless_machine(game, question, player, &values()?)?,
    };
    Ok(machine)
}

/// The machine of one state that wins the player's neutral game.
fn memoryless_machine(
    game: &Game,
    question: &Question,
    player: Player,
    values: &Values,
) -> Result<Machine, Limit> {
    let reduction = Reduction::new(game, question)?;
    let mut moves = NeutralGame::new(&reduction, values.all(), player).memoryless_moves()?;

    if reduction.swapped && player == Player::One {
        // Her attractor relies on chance. Where she can win surely, use moves that do not.
        let hostile = reduction.swapped_with_hostile_chance();
        let sure_region = hostile.restrict(hostile.set_of(|vertex| values.is_sure(vertex)));
        moves.extend(player2::moves_leaving_target(&sure_region));
    }
    machine_playing(game, player, moves)
}

/// The machine of one state that plays `moves`, and [`hopeless_move`] where they have none.
fn machine_playing(game: &Game, player: Player, mut moves: MoveMap) -> Result<Machine, Limit> {
    Machine::memoryless(game, player, |vertex| match moves.remove(&vertex) {
        Some(chosen) if game.edge(vertex, chosen.to).is_some() => chosen,
        // The move is a loop that the reduction added, because the play is decided at this vertex.
        Some(_) => ChosenMove::unexplained(game.edges_from(vertex)[0].to),
        None => hopeless_move(game, vertex),
    })
}

/// Whether Player 2 can do without memory by flipping coins.
pub fn coins_suffice(objective: Objective) -> bool {
    match objective.method() {
        Method::Windows
        | Method::Peaks
        | Method::Target(Settling::Inside | Settling::InsideOnceIn | Settling::InsideUnlessOut) => {
            true
        }
        Method::Mean | Method::Unfolding { .. } | Method::Target(Settling::Outside) => false,
    }
}

/// Proposition 4.15, carried over to chance: Player 2 draws among the edges that keep the value.
/// This strategy is optimal wherever [`coins_suffice`].
pub fn coins(game: &Game, question: &Question) -> Result<Strategy, StrategyError> {
    let values = Values::solve(game, question)?;
    let moves = game.vertices().map(|vertex| coin_moves(game, &values, vertex)).collect();
    Ok(Strategy::Coins(moves))
}

/// At a vertex of Player 2's, the successors that keep the value, or all of them if none does.
fn coin_moves(game: &Game, values: &Values, vertex: VertexId) -> Vec<VertexId> {
    if game.owner(vertex) != Owner::Player2 {
        return Vec::new();
    }
    let successors = game.edges_from(vertex).iter().map(|edge| edge.to);
    let keeping_value: Vec<_> =
        successors.clone().filter(|&to| values.of(to) == values.of(vertex)).collect();
    if keeping_value.is_empty() { successors.collect() } else { keeping_value }
}
