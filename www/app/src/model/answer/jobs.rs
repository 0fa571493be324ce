//! What the Answer tab asks of the solver.

use std::ops::RangeInclusive;

use casement::internal::game::{Limit, Objective, VertexId};
use casement::internal::solve::profile::{Profile, profile};
use casement::internal::solve::{Depth, Solution, solve_with, solve_within};
use serde::{Deserialize, Serialize};

use crate::model::jobs::wire::Module;
use crate::model::jobs::{Job, Reporter};
use crate::model::shown::SolverInput;

const BARS: u32 = 8;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Solve(pub SolverInput);

impl Solve {
    pub fn inline(&self) -> Option<Result<Solution, String>> {
        Limit::DrawnVertices.check(self.0.game().vertex_count()).ok()?;
        let solved = solve_within(
            self.0.game(),
            self.0.question(),
            Depth::Values,
            Limit::InlineSteps.max(),
        )?;
        Some(solved.map_err(|error| error.to_string()))
    }
}

impl Job for Solve {
    const NAME: &'static str = "solve";
    const MODULE: Module = Module::Page;
    type Output = Solution;

    fn run(self, reporter: &mut Reporter<'_, Solution>) -> Result<Solution, String> {
        let solved = solve_with(self.0.game(), self.0.question(), Depth::Values, &mut |progress| {
            reporter.progress(progress)
        });
        solved.map_err(|error| error.to_string())
    }
}

/// A vertex's value against the window's length.
#[derive(Clone, Serialize, Deserialize)]
pub struct Chart {
    pub input: SolverInput,
    pub vertex: VertexId,
    /// A model's chart has a bar for each of its steps.
    pub edges_per_step: u32,
}

impl Chart {
    pub fn objective(&self) -> Objective {
        self.input.question().charted_objective()
    }

    /// In edges, the run of bars that holds the question's window.
    pub fn windows(&self) -> RangeInclusive<u32> {
        let run = BARS * self.edges_per_step;
        let first = (self.input.question().window - 1) / run * run + 1;
        first..=first + run - 1
    }
}

/// Moving from one bar to another leaves the chart as it is.
impl PartialEq for Chart {
    fn eq(&self, other: &Self) -> bool {
        let key = |chart: &Self| {
            let question = chart.input.question();
            (
                chart.vertex,
                chart.objective(),
                chart.windows(),
                question.measure,
                question.threshold_in_force().clone(),
            )
        };
        key(self) == key(other)
            && (self.input == other.input || self.input.game() == other.input.game())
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
