//! The least window at which a vertex's value reaches a bound.
//!
//! A longer window never lowers a value, so the search doubles the length and then bisects.

use super::algorithms;
use super::bisection::{SufficientWindow, least_length};
use super::error::SolveError;
use super::observer::{Progress, Unobserved};
use super::quotient::solve_from;
use super::reduction::Reduction;
use super::solution::Depth;
use crate::game::{Game, Limit, Method, Number, Objective, Question, VertexId};

/// How a search for the least window ended. Lengths count the game's steps, which in a model are
/// two edges each.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum WindowSearch {
    /// The value reaches the bound at this length, and at no shorter one.
    Found { steps: u32, value: Number },
    /// No length will do, since even the value under `bounded`, which is given, is too low.
    BoundedFallsShort(Number),
    /// No length gives the value 1, since some play keeps a window open for longer than any bound.
    NeverSure,
    /// No length up to `steps` will do, and a limit ended the search. `value` is the value there.
    Stopped { steps: u32, value: Option<Number>, limit: Limit },
}

/// Searches under the question's objective, which must have a window length. The question must be
/// for a probability.
pub fn least_window(
    game: &Game,
    question: &Question,
    vertex: VertexId,
    bound: &Number,
    progress: &mut dyn FnMut(Progress),
) -> Result<WindowSearch, SolveError> {
    if let Some(impossible) = proof_of_impossibility(game, question, vertex, bound)? {
        return Ok(impossible);
    }

    let longest = Limit::Window.max() as u32 / game.edges_per_step();
    let mut values = Vec::new();
    let mut limit = Limit::Window;
    let mut is_enough = |steps: u32| {
        progress(Progress::new("Trying a window", steps as usize, longest as usize));
        let at_length = Question { window: steps * game.edges_per_step(), ..question.clone() };
        let standing = standing(game, &at_length, vertex, bound)?;
        limit = standing.limit.unwrap_or(limit);
        values.push((steps, standing.value));
        Ok(standing.reaches)
    };
    let length = least_length(longest, &mut is_enough)?;

    let value_at = |steps| values.iter().find(|(tried, _)| *tried == steps)?.1.clone();
    Ok(match length {
        SufficientWindow::Least(steps) => match value_at(steps) {
            Some(value) => WindowSearch::Found { steps, value },
            None => return Err(limit.into()),
        },
        SufficientWindow::NoneUpTo(steps) => {
            WindowSearch::Stopped { steps, value: value_at(steps), limit }
        }
    })
}

fn proof_of_impossibility(
    game: &Game,
    question: &Question,
    vertex: VertexId,
    bound: &Number,
) -> Result<Option<WindowSearch>, SolveError> {
    let method = question.objective.method();
    let bounded = Question { objective: Objective::Bounded, ..question.clone() };

    // A play that meets `fixed` or `direct` meets `bounded` too.
    if method != (Method::Unfolding { first_window_only: true }) {
        let standing = standing(game, &bounded, vertex, bound)?;
        if let (Some(false), Some(value)) = (standing.reaches, standing.value) {
            return Ok(Some(WindowSearch::BoundedFallsShort(value)));
        }
    }

    // Where one overrun loses, a losing play has a positive probability. So the value is 1 only if
    // Player 1 wins surely, and the algorithms for bounded windows tell whether some length lets
    // her.
    if let Method::Unfolding { first_window_only } = method
        && bound.is_one()
    {
        let Reduction { arena, good, .. } = Reduction::new(game, &bounded)?;
        let won = if first_window_only {
            good.vertices(&arena.whole(), &mut Unobserved)?
        } else {
            algorithms::direct(arena.whole(), good, &mut Unobserved)?
        };
        if !won.contains(vertex) {
            return Ok(Some(WindowSearch::NeverSure));
        }
    }
    Ok(None)
}

/// How a vertex's value stands to the bound. A limit may leave the value open, or both fields.
struct Standing {
    value: Option<Number>,
    reaches: Option<bool>,
    limit: Option<Limit>,
}

fn standing(
    game: &Game,
    question: &Question,
    vertex: VertexId,
    bound: &Number,
) -> Result<Standing, SolveError> {
    match solve_from(game, question, &[vertex], Depth::Values, &mut |_| {}) {
        Ok(solution) => {
            let answer = &solution.vertices()[0];
            let reaches = answer.reaches(question.payoffs, bound);
            Ok(Standing { value: answer.value.clone(), reaches, limit: solution.limit })
        }
        Err(SolveError::Limit(limit)) => {
            Ok(Standing { value: None, reaches: None, limit: Some(limit) })
        }
        Err(internal) => Err(internal),
    }
}
