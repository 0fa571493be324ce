//! What the generators ask of the solver. Each answer is fixed by the definitions, and none by how
//! it is found.

use casement::internal::game::{Number, Objective, Question};
use casement::internal::solve::observer::Unobserved;
use casement::internal::solve::reduction::Reduction;
use casement::internal::solve::{Depth, Region, SolveError, algorithms, solve, solve_with};

use super::grid::GridGame;

pub(super) fn windowed(objective: Objective, window: u32) -> Question {
    Question { objective, window, ..Question::default() }
}

/// A game for `direct` or `good-window` must have no chance. That spares the unfolding, which takes
/// a hundred times as long.
pub(super) fn regions(game: &GridGame, question: &Question) -> Result<Vec<Region>, SolveError> {
    let game = game.to_game();
    if !question.is_unfolded() {
        let solution = solve_with(&game, question, Depth::Regions, &mut |_| {})?;
        return Ok(solution.vertices().iter().map(|answer| answer.region()).collect());
    }
    let Reduction { arena, good, .. } = Reduction::new(&game, question)?;
    let won = match question.objective {
        Objective::GoodWindow => good.vertices(&arena.whole(), &mut Unobserved)?,
        _ => algorithms::direct(arena.whole(), good, &mut Unobserved)?,
    };
    Ok(game
        .vertices()
        .map(|vertex| if won.contains(vertex) { Region::Sure } else { Region::Lost })
        .collect())
}

pub(super) fn values(game: &GridGame, question: &Question) -> Result<Vec<Number>, SolveError> {
    let solution = solve(&game.to_game(), question)?;
    Ok(solution
        .into_vertices()
        .into_iter()
        .map(|answer| answer.value.unwrap_or_default())
        .collect())
}

/// Whether Player 1 wins almost surely from the start.
pub(super) fn she_wins(game: &GridGame, question: &Question) -> Result<bool, SolveError> {
    Ok(matches!(regions(game, question)?[0], Region::Sure | Region::AlmostSure))
}
