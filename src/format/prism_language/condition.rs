//! Evaluates a property's condition in one state after another.
//!
//! Such a condition reads labels as if they were variables that follow the model's own. So in each
//! state, the labels that it uses are evaluated first.

use super::error::ModelResult;
use super::program::Program;
use super::syntax::BUILT_IN_LABELS;
use super::term::IntTerm;

/// The index of `"init"` in [`BUILT_IN_LABELS`].
const INIT_LABEL: usize = 0;
/// The index of `"deadlock"` in [`BUILT_IN_LABELS`].
const DEADLOCK_LABEL: usize = 1;

pub struct StateCondition<'p> {
    program: &'p Program<'p>,
    term: &'p IntTerm,
    /// The labels that the term reads, numbered with the built-in labels first.
    used_labels: Vec<usize>,
    /// Scratch space for the values of the variables, and then of the labels.
    values: Vec<i64>,
}

impl<'p> StateCondition<'p> {
    pub fn new(program: &'p Program<'p>, term: &'p IntTerm) -> Self {
        let variable_count = program.variables.len();
        let label_count = BUILT_IN_LABELS.len() + program.labels.len();
        let indices = term.variables().into_iter();
        let used_labels = indices.filter_map(|index| index.checked_sub(variable_count)).collect();
        Self { program, term, used_labels, values: vec![0; variable_count + label_count] }
    }

    /// Whether the condition uses `"deadlock"`, which is known only once a state has been explored.
    pub fn asks_for_deadlocks(&self) -> bool {
        self.used_labels.contains(&DEADLOCK_LABEL)
    }

    /// Whether the condition holds in the state whose variables have these values. `is_deadlock` is
    /// called only if the condition asks for deadlocks.
    pub fn holds(
        &mut self,
        variables: &[i64],
        is_initial: bool,
        is_deadlock: impl Fn() -> bool,
    ) -> ModelResult<bool> {
        let Program { labels, findings, .. } = self.program;
        self.values[..variables.len()].copy_from_slice(variables);
        for &label in &self.used_labels {
            self.values[variables.len() + label] = match label {
                INIT_LABEL => is_initial.into(),
                DEADLOCK_LABEL => is_deadlock().into(),
                _ => labels[label - BUILT_IN_LABELS.len()].value(variables, findings)?,
            };
        }
        self.term.holds(&self.values, findings)
    }
}
