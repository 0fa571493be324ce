//! Finds the initial states, in the order of their variables' values, as PRISM lists them.
//!
//! `init … endinit` may give any condition, and there can be far too many valuations to try each.
//! So the tests of single variables narrow the ranges first. Then a backtracking search sets the
//! variables one by one, and turns back as soon as those that are set rule the condition out.

use super::error::{ModelError, ModelResult};
use super::findings::FloatFindings;
use super::program::Program;
use super::states::StateTable;
use super::term::IntTerm;
use crate::game::Limit;

/// The values that are left for a variable: `low..=high`.
struct CandidateRange {
    low: i64,
    high: i64,
}

/// Adds the initial states to `states`, which must be empty.
pub fn add_all(program: &Program<'_>, states: &mut StateTable) -> ModelResult<()> {
    let mut ranges: Vec<_> = program
        .variables
        .iter()
        .map(|variable| CandidateRange { low: variable.low, high: variable.high })
        .collect();
    let mut other_conjuncts = Vec::new();
    for conjunct in program.initial.clone().into_conjuncts() {
        if let IntTerm::InRange { variable, low, high } = conjunct {
            let range = &mut ranges[variable];
            range.low = range.low.max(low);
            range.high = range.high.min(high);
        } else {
            other_conjuncts.push(conjunct);
        }
    }

    if ranges.iter().all(|range| range.low <= range.high) {
        let condition = PartialCondition::of(&IntTerm::All(other_conjuncts));
        search(program, &ranges, &condition, states)?;
    }
    if states.count() == 0 {
        let cause = "no state meets the condition in init … endinit";
        return Err(ModelError::of_whole_model(cause, "check it against the ranges"));
    }
    Ok(())
}

/// Adds each state within the `ranges` that meets the `condition`.
fn search(
    program: &Program<'_>,
    ranges: &[CandidateRange],
    condition: &PartialCondition,
    states: &mut StateTable,
) -> ModelResult<()> {
    // The values of the variables that are set so far.
    let mut values = Vec::new();
    let mut work = 0;
    loop {
        let verdict = condition
            .evaluate(&values, program.findings, &mut work)
            .map_err(|error| error.in_state(&program.describe_state(&values)))?;
        Limit::InitialSearch.check(work)?;

        let may_hold = verdict != Some(false);
        if may_hold {
            if let Some(next_variable) = ranges.get(values.len()) {
                values.push(next_variable.low);
                continue;
            }
            states.intern_values(&values)?;
        }
        if !backtrack(&mut values, ranges) {
            return Ok(());
        }
    }
}

/// Increments the last of the `values` that is below the top of its range, and removes those after
/// it. Returns `false` if there is no such value.
fn backtrack(values: &mut Vec<i64>, ranges: &[CandidateRange]) -> bool {
    while let Some(value) = values.pop() {
        if value < ranges[values.len()].high {
            values.push(value + 1);
            return true;
        }
    }
    false
}

/// A condition that can be evaluated while only the first few variables have values.
enum PartialCondition {
    /// A term that can be evaluated once the first `variables_needed` variables are set.
    Leaf {
        term: IntTerm,
        variables_needed: usize,
    },
    Not(Box<PartialCondition>),
    /// A conjunction or a disjunction. One part with the value `decisive` gives it that value.
    Junction {
        parts: Vec<PartialCondition>,
        decisive: bool,
    },
}

impl PartialCondition {
    fn of(term: &IntTerm) -> Self {
        let junction = |parts: &[IntTerm], decisive| Self::Junction {
            parts: parts.iter().map(Self::of).collect(),
            decisive,
        };
        match term {
            IntTerm::Not(inner) => Self::Not(Box::new(Self::of(inner))),
            IntTerm::All(parts) => junction(parts, false),
            IntTerm::Any(parts) => junction(parts, true),
            _ => {
                let variables_needed = term.variables().last().map_or(0, |last| last + 1);
                Self::Leaf { term: term.clone(), variables_needed }
            }
        }
    }

    /// Whether the condition holds, or `None` if that depends on variables that have no value yet.
    /// `work` counts the nodes that are visited.
    fn evaluate(
        &self,
        values: &[i64],
        findings: &FloatFindings,
        work: &mut usize,
    ) -> ModelResult<Option<bool>> {
        *work += 1;
        match self {
            Self::Leaf { variables_needed, .. } if values.len() < *variables_needed => Ok(None),
            Self::Leaf { term, .. } => Ok(Some(term.holds(values, findings)?)),
            Self::Not(inner) => Ok(inner.evaluate(values, findings, work)?.map(|holds| !holds)),
            Self::Junction { parts, decisive } => {
                let mut all_known = true;
                for part in parts {
                    match part.evaluate(values, findings, work) {
                        Ok(Some(holds)) if holds == *decisive => return Ok(Some(holds)),
                        Ok(Some(_)) => {}
                        Err(error) if all_known => return Err(error),
                        // An error does not count while an earlier part is unknown. That part may
                        // yet decide, and then this one is never evaluated.
                        Ok(None) | Err(_) => all_known = false,
                    }
                }
                Ok(if all_known { Some(!decisive) } else { None })
            }
        }
    }
}
