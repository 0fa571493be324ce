//! The initial states, in the order of their variables' values, as PRISM lists them.

use super::error::{Checked, Fault};
use super::findings::Findings;
use super::program::Program;
use super::states::{States, describe};
use super::term::Whole;
use crate::game::Limit;

pub fn add_all(program: &Program<'_>, states: &mut States) -> Checked<()> {
    let mut ranges: Vec<_> =
        program.variables.iter().map(|variable| (variable.low, variable.high)).collect();
    let mut open = Vec::new();
    for conjunct in program.initial.clone().into_conjuncts() {
        match conjunct {
            Whole::Within(variable, low, high) => {
                ranges[variable] = (ranges[variable].0.max(low), ranges[variable].1.min(high));
            }
            other => open.push(other),
        }
    }
    let condition = Partial::of(&Whole::All(open));
    if ranges.iter().all(|(low, high)| low <= high) {
        search(program, &ranges, &condition, states)?;
    }
    if states.count() == 0 {
        return Err(Fault::of_model(
            "no state meets the condition in init … endinit",
            "check it against the ranges",
        ));
    }
    Ok(())
}

/// Sets the variables one by one, and turns back as soon as those that are set rule the condition
/// out.
fn search(
    program: &Program<'_>,
    ranges: &[(i64, i64)],
    condition: &Partial,
    states: &mut States,
) -> Checked<()> {
    let (mut values, mut work) = (Vec::new(), 0);
    loop {
        let verdict = condition.verdict(&values, program.findings, &mut work);
        let verdict =
            verdict.map_err(|fault| fault.in_state(&describe(&program.variables, &values)))?;
        Limit::InitialSearch.check(work)?;
        if verdict != Some(false) {
            if let Some((low, _)) = ranges.get(values.len()) {
                values.push(*low);
                continue;
            }
            states.add_values(&values)?;
        }
        loop {
            let Some(value) = values.pop() else { return Ok(()) };
            if value < ranges[values.len()].1 {
                values.push(value + 1);
                break;
            }
        }
    }
}

/// A condition that can be asked of the first few variables.
enum Partial {
    /// With how many variables it needs.
    Whole(Whole, usize),
    Not(Box<Partial>),
    /// With the verdict of a part that decides it.
    Junction(Vec<Partial>, bool),
}

impl Partial {
    fn of(term: &Whole) -> Self {
        match term {
            Whole::Not(inner) => Self::Not(Box::new(Self::of(inner))),
            Whole::All(parts) => Self::Junction(parts.iter().map(Self::of).collect(), false),
            Whole::Any(parts) => Self::Junction(parts.iter().map(Self::of).collect(), true),
            _ => Self::Whole(term.clone(), term.variables().last().map_or(0, |last| last + 1)),
        }
    }

    fn verdict(
        &self,
        values: &[i64],
        findings: &Findings,
        work: &mut usize,
    ) -> Checked<Option<bool>> {
        *work += 1;
        match self {
            Self::Whole(term, needed) => {
                (values.len() >= *needed).then(|| term.holds(values, findings)).transpose()
            }
            Self::Not(inner) => Ok(inner.verdict(values, findings, work)?.map(|holds| !holds)),
            Self::Junction(parts, decisive) => {
                let mut verdict = Some(!decisive);
                for part in parts {
                    match part.verdict(values, findings, work) {
                        Ok(Some(holds)) if holds == *decisive => return Ok(Some(holds)),
                        Ok(Some(_)) => {}
                        // An earlier part may yet decide, and then this one is never asked.
                        Err(fault) if verdict.is_some() => return Err(fault),
                        Ok(None) | Err(_) => verdict = None,
                    }
                }
                Ok(verdict)
            }
        }
    }
}
