//! Solves a game that was read, for every vertex or for the start alone.

use super::loaded::Loaded;
use crate::game::{Bounds, Number, PayoffKind, VertexId, number};
use crate::solve::quotient::solve_from;
use crate::solve::{Depth, Progress, Solution, SolveError, SolveOptions, VertexAnswer, solve_with};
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
        let options = SolveOptions::large(depth);
        if !start_only {
            let solution = solve_with(&self.game, self.question(), options, on_progress)?;
            let note = self.initial_states_note(&solution);
            return Ok(Solved { solution, first: VertexId::default(), note });
        }

        // The initial states are solved too, for the note.
        let mut roots = vec![self.start()];
        roots.extend(&self.initial);
        let Solution { answer, limit } =
            solve_from(&self.game, self.question(), &roots, options, on_progress)?;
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

/// A note on the answers whose bounds lie on both sides of `bound`, if there are any.
pub fn undecided_note<'a>(
    answers: impl Iterator<Item = &'a VertexAnswer>,
    bound: &Number,
) -> Option<String> {
    let is_undecided = |answer: &&VertexAnswer| {
        answer.bounds.is_some() && answer.reaches(PayoffKind::Gains, bound).is_none()
    };
    let count = answers.filter(is_undecided).count();
    if count == 0 {
        return None;
    }
    let values = number::counted(count, "value", "values");
    Some(format!(
        "For {values}, {} lies between the bounds, so the comparison is unknown. Exact values \
         would settle it.",
        number::write(bound)
    ))
}

/// The range of the initial states' values, if there are several and all are known.
fn range_note<'a>(initial: impl Iterator<Item = &'a VertexAnswer> + Clone) -> Option<String> {
    let count = initial.clone().count();
    if count < 2 {
        return None;
    }
    let states = format!("The values of the {} initial states", number::grouped(count));

    let all_bounds: Option<Vec<&Bounds>> =
        initial.clone().map(|answer| answer.bounds.as_deref()).collect();
    if let Some(bounds) = all_bounds {
        let least = bounds.iter().min_by_key(|bounds| &bounds.lower)?.lower_text();
        let most = bounds.iter().max_by_key(|bounds| &bounds.upper)?.upper_text();
        return Some(format!("{states} lie between {least} and {most}."));
    }

    let values: Vec<&Number> =
        initial.map(|answer| answer.value.as_ref()).collect::<Option<_>>()?;
    let least = values.iter().min()?;
    let most = values.iter().max()?;
    Some(format!("{states} range from {least} to {most}."))
}
