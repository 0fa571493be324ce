//! Solves a game that was read, for every vertex or for the start alone.

use super::loaded::Loaded;
use crate::game::{Number, VertexId, number};
use crate::solve::quotient::solve_from;
use crate::solve::{Depth, Progress, Solution, SolveError, VertexAnswer, solve_with};
use crate::verify::Coverage;

/// The answers for a run of consecutive vertices: all of them, or the start alone.
pub struct Solved {
    pub solution: Solution,
    /// The vertex of the solution's first answer.
    pub first: VertexId,
    /// The range of the values of a model's initial states, if it has several.
    pub note: Option<String>,
}

impl Loaded {
    /// Solves the game. With `start_only`, the solution holds only the start's answer.
    pub fn solve(
        &self,
        depth: Depth,
        start_only: bool,
        on_progress: &mut dyn FnMut(Progress),
    ) -> Result<Solved, SolveError> {
        if !start_only {
            let solution = solve_with(&self.game, self.question(), depth, on_progress)?;
            let note = self.initial_states_note(&solution);
            return Ok(Solved { solution, first: VertexId::default(), note });
        }

        // The initial states are solved too, for the note.
        let mut roots = vec![self.start()];
        roots.extend(&self.initial);
        let Solution { answer, limit } =
            solve_from(&self.game, self.question(), &roots, depth, on_progress)?;
        let note = range_note(answer.vertices()[1..].iter());
        let solution = Solution { answer: answer.first_only(), limit };
        Ok(Solved { solution, first: self.start(), note })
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

/// The range of the initial states' values, if there are several and all are known.
fn range_note<'a>(initial: impl Iterator<Item = &'a VertexAnswer>) -> Option<String> {
    let values: Vec<&Number> =
        initial.map(|answer| answer.value.as_ref()).collect::<Option<_>>()?;
    if values.len() < 2 {
        return None;
    }
    let least = values.iter().min()?;
    let most = values.iter().max()?;
    let count = number::grouped(values.len());
    Some(format!("The values of the {count} initial states range from {least} to {most}."))
}
