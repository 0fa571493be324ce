//! Solves a game that was read, for every vertex or for the start alone.

use super::Error;
use super::input::Loaded;
use crate::game::{Question, VertexId, number};
use crate::solve::{Depth, Progress, Solution, SolveError, VertexAnswer, solve_from, solve_with};
use crate::verify::Coverage;

pub struct Solved {
    pub solution: Solution,
    /// The vertex of the solution's first answer.
    pub first: VertexId,
    /// On a model's initial states, if it has several.
    pub note: Option<String>,
}

impl Loaded {
    pub fn solve(
        &self,
        depth: Depth,
        start_only: bool,
        progress: &mut dyn FnMut(Progress),
    ) -> Result<Solved, SolveError> {
        let (game, question, start) =
            (&self.game, &self.sketch.question, self.sketch.start.unwrap_or_default());
        if !start_only {
            let solution = solve_with(game, question, depth, progress)?;
            let note = self.initial_states_note(&solution);
            return Ok(Solved { solution, first: VertexId::default(), note });
        }
        let roots = Vec::from_iter([start].into_iter().chain(self.initial.iter().copied()));
        let Solution { answer, limit } = solve_from(game, question, &roots, depth, progress)?;
        let note = range_note(answer.vertices()[1..].iter());
        Ok(Solved { solution: Solution { answer: answer.first_only(), limit }, first: start, note })
    }

    /// The range of the values of a model's initial states, from a solution for every vertex.
    pub fn initial_states_note(&self, solution: &Solution) -> Option<String> {
        range_note(self.initial.iter().map(|state| &solution.vertices()[state.index()]))
    }
}

/// A note on the steps that the verifier took on trust, which nothing in the question would lead a
/// user to expect.
pub fn trust_note(solution: &Solution) -> Option<String> {
    match solution.coverage() {
        partly @ Coverage::Partly { .. } => partly.gap(),
        Coverage::All | Coverage::Nothing(_) => None,
    }
}

/// An expectation has no regions to ask for alone.
pub fn refuse_regions_of(question: &Question, shown: Depth) -> Result<(), Error> {
    if question.is_expected() && shown == Depth::Regions {
        return Err(Error::input(
            "the measure expected has no regions; ask for the values, or for the measure probability",
        ));
    }
    Ok(())
}

pub fn range_note<'a>(initial: impl Iterator<Item = &'a VertexAnswer>) -> Option<String> {
    let values: Vec<_> = initial.map(|answer| answer.value.as_ref()).collect::<Option<_>>()?;
    let (least, most, count) =
        (values.iter().min()?, values.iter().max()?, number::grouped(values.len()));
    (values.len() > 1)
        .then(|| format!("The values of the {count} initial states range from {least} to {most}."))
}
