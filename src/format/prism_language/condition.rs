//! A property's condition, asked of one state after another.

use super::error::Checked;
use super::program::{BUILT_IN_LABELS, Program};
use super::term::Whole;

const INIT: usize = 0;
const DEADLOCK: usize = 1;

pub struct Condition<'p> {
    program: &'p Program<'p>,
    term: &'p Whole,
    /// The labels that it reads.
    labels: Vec<usize>,
    /// The variables', and then the labels'.
    values: Vec<i64>,
}

impl<'p> Condition<'p> {
    pub fn new(program: &'p Program<'p>, term: &'p Whole) -> Self {
        let count = program.variables.len();
        let labels =
            term.variables().into_iter().filter_map(|place| place.checked_sub(count)).collect();
        Self {
            program,
            term,
            labels,
            values: vec![0; count + BUILT_IN_LABELS.len() + program.labels.len()],
        }
    }

    /// That is known only once a state has been explored.
    pub fn asks_for_deadlocks(&self) -> bool {
        self.labels.contains(&DEADLOCK)
    }

    pub fn holds(
        &mut self,
        variables: &[i64],
        is_initial: bool,
        is_deadlock: impl Fn() -> bool,
    ) -> Checked<bool> {
        self.values[..variables.len()].copy_from_slice(variables);
        for &label in &self.labels {
            self.values[variables.len() + label] = match label {
                INIT => is_initial.into(),
                DEADLOCK => is_deadlock().into(),
                _ => self.program.labels[label - BUILT_IN_LABELS.len()]
                    .value(variables, self.program.findings)?,
            };
        }
        self.term.holds(&self.values, self.program.findings)
    }
}
