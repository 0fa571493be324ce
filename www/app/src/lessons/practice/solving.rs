//! What the generators ask of the solver. Each answer is fixed by the definitions, and none by how
//! it is found.

use casement::internal::game::{Game, Method, Number, Objective, Player, Question};
use casement::internal::solve::observer::Unobserved;
use casement::internal::solve::reduction::Reduction;
use casement::internal::solve::{Depth, Region, SolveError, algorithms, solve, solve_with};

use super::grid::GridGame;

/// The question for this objective and window length, with threshold 0.
pub(super) fn window_question(objective: Objective, window: u32) -> Question {
    Question { objective, window, ..Question::default() }
}

/// The region of each vertex. A game for `direct` or `good-window` must have no chance.
pub(super) fn regions(game: &GridGame, question: &Question) -> Result<Vec<Region>, SolveError> {
    let game = game.to_game();
    match Method::of(question.objective) {
        Method::Unfolding { first_window_only } => {
            regions_without_unfolding(&game, question, first_window_only)
        }
        Method::Windows | Method::Peaks | Method::Mean | Method::Target(_) => {
            let solution = solve_with(&game, question, Depth::Regions, &mut |_| {})?;
            Ok(solution.vertices().iter().map(|answer| answer.region()).collect())
        }
    }
}

/// Solves a game without chance directly. The solver's unfolding takes a hundred times as long.
fn regions_without_unfolding(
    game: &Game,
    question: &Question,
    first_window_only: bool,
) -> Result<Vec<Region>, SolveError> {
    let Reduction { arena, good, .. } = Reduction::new(game, question)?;
    let won = if first_window_only {
        good.vertices(&arena.whole(), &mut Unobserved)?
    } else {
        algorithms::direct(arena.whole(), good, &mut Unobserved)?
    };

    let region = |vertex| if won.contains(vertex) { Region::Sure } else { Region::Lost };
    Ok(game.vertices().map(region).collect())
}

/// The value of each vertex.
pub(super) fn values(game: &GridGame, question: &Question) -> Result<Vec<Number>, SolveError> {
    let answers = solve(&game.to_game(), question)?.into_vertices();
    Ok(answers.into_iter().map(|answer| answer.value.unwrap_or_default()).collect())
}

/// Whether Player 1 wins almost surely from the start.
pub(super) fn she_wins(game: &GridGame, question: &Question) -> Result<bool, SolveError> {
    Ok(matches!(regions(game, question)?[0], Region::Sure | Region::AlmostSure))
}

/// Whether the player wins from the start of a game without chance.
pub(super) fn wins(
    player: Player,
    game: &GridGame,
    question: &Question,
) -> Result<bool, SolveError> {
    let winner = if she_wins(game, question)? { Player::One } else { Player::Two };
    Ok(winner == player)
}
