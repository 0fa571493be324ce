//! The jobs that compute the answer, and the chart of values by window length.

use std::ops::RangeInclusive;

use casement::internal::game::{Limit, Objective, Precision, VertexId};
use casement::internal::solve::profile::{Profile, profile};
use casement::internal::solve::{Depth, Solution, solve_with, solve_within};
use serde::{Deserialize, Serialize};

use crate::model::jobs::wire::Module;
use crate::model::jobs::{Job, Reporter};
use crate::model::shown::SolverInput;

/// How many window lengths the chart shows at once.
const WINDOW_BARS: u32 = 8;

/// How close the bounds are that stand in for exact values.
const PRECISION: Precision = Precision::of_digits(6);

/// Finds the value of every vertex.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Solve {
    input: SolverInput,
    /// Whether bounds are on show, so that only all the exact values are of any use.
    follows_bounds: bool,
}

impl Solve {
    /// The job that gives a first answer. That has bounds if the exact values take long.
    pub fn first_answer(input: SolverInput) -> Self {
        Self { input, follows_bounds: false }
    }

    /// The job that finds the exact values of the same game, however long that takes.
    pub fn exact_values(&self) -> Self {
        Self { input: self.input.clone(), follows_bounds: true }
    }

    /// Solves on the page's own thread. `None` if the game is too large or takes too long for that.
    pub fn try_inline(&self) -> Option<Result<Solution, String>> {
        let game = self.input.game();
        Limit::DrawnVertices.check(game.vertex_count()).ok()?;

        let most_steps = Limit::InlineSteps.max();
        let solved = solve_within(game, self.input.question(), Depth::Values, most_steps)?;
        Some(solved.map_err(|error| error.to_string()))
    }
}

impl Job for Solve {
    const NAME: &'static str = "solve";
    const MODULE: Module = Module::Page;
    type Output = Solution;

    fn run(self, reporter: &mut Reporter<'_, Solution>) -> Result<Solution, String> {
        let game = self.input.game();
        let question = self.input.question();
        let mut depth = Depth::Values;
        // Bounds on an expectation are no quicker than its value.
        if !self.follows_bounds && !question.is_expected() {
            match solve_within(game, question, depth, Limit::StepsBeforeBounds.max()) {
                Some(solved) => return solved.map_err(|error| error.to_string()),
                None => depth = Depth::Bounds(PRECISION),
            }
        }

        let solved = solve_with(game, question, depth, &mut |progress| reporter.progress(progress));
        let solution = solved.map_err(|error| error.to_string())?;
        match solution.limit {
            Some(limit) if self.follows_bounds => {
                Err(format!("finding the exact fractions goes {limit}"))
            }
            Some(_) | None => Ok(solution),
        }
    }

    fn cut(solution: Solution) -> Vec<Solution> {
        solution.into_pieces()
    }

    fn join(mut earlier: Solution, later: Solution) -> Solution {
        earlier.append(later);
        earlier
    }
}

/// Finds one vertex's value at several window lengths, with bounded windows, and under the mean.
#[derive(Clone, Serialize, Deserialize)]
pub struct Chart {
    pub input: SolverInput,
    pub vertex: VertexId,
    /// A step of a model is several edges of its game, and the chart has one bar for each step.
    pub edges_per_step: u32,
}

impl Chart {
    /// The objective of the bars that stand for window lengths.
    pub fn objective(&self) -> Objective {
        self.input.question().charted_objective()
    }

    /// The window lengths that are charted, in edges. Lengths are divided into pages of
    /// [`WINDOW_BARS`] bars, and this is the page that holds the question's window.
    pub fn windows(&self) -> RangeInclusive<u32> {
        let page_length = WINDOW_BARS * self.edges_per_step;
        let page = (self.input.question().window - 1) / page_length;
        let first = page * page_length + 1;
        first..=first + page_length - 1
    }
}

/// Charts are equal if they have the same bars, so picking another bar does not restart the job.
impl PartialEq for Chart {
    fn eq(&self, other: &Self) -> bool {
        let question = self.input.question();
        let other_question = other.input.question();
        self.vertex == other.vertex
            && self.objective() == other.objective()
            && self.windows() == other.windows()
            && question.measure == other_question.measure
            && question.payoffs == other_question.payoffs
            && question.threshold_in_force() == other_question.threshold_in_force()
            && self.input.has_game_of(&other.input)
    }
}

impl Job for Chart {
    const NAME: &'static str = "chart";
    const MODULE: Module = Module::Page;
    type Output = Profile;

    fn run(self, reporter: &mut Reporter<'_, Profile>) -> Result<Profile, String> {
        let found = profile(
            self.input.game(),
            self.input.question(),
            self.vertex,
            self.windows(),
            &mut |partial| reporter.partial(partial),
        );
        found.map_err(|error| error.to_string())
    }
}
