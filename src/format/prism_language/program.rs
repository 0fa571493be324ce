//! A model once it is checked and compiled: its modules are renamed, its names are replaced by
//! indices, and its expressions by terms. `compiler` makes one, and `explore` runs it.

use super::error::SourceSpan;
use super::findings::FloatFindings;
use super::syntax::{ModelType, ValueType};
use super::term::{DoubleTerm, IntTerm};
use crate::game::VariableValue;

/// The index in [`Program::actions`] that stands for `[]`.
pub const NO_ACTION: usize = 0;

pub struct Program<'a> {
    pub model_type: ModelType,
    /// The global variables, and then each module's.
    pub variables: Vec<ModelVariable<'a>>,
    /// The condition that holds in exactly the initial states.
    pub initial: IntTerm,
    /// Sorted by action, and then by module.
    pub commands: Vec<CompiledCommand>,
    /// The first is [`NO_ACTION`], whose name is empty.
    pub actions: Vec<ModelAction<'a>>,
    pub player_names: Vec<&'a str>,
    /// The conditions of the model's own labels, without the built-in ones.
    pub labels: Vec<IntTerm>,
    pub reward_structures: Vec<Vec<CompiledReward>>,
    /// Notes on the parts of the model that have no effect.
    pub notes: Vec<String>,
    /// The findings that evaluating the program's terms adds to.
    pub findings: &'a FloatFindings,
}

impl Program<'_> {
    /// Writes the `values` of the first variables, or of all, as in `x=0, done=false`.
    pub fn describe_state(&self, values: &[i64]) -> String {
        let mut described = Vec::new();
        for (variable, &value) in self.variables.iter().zip(values) {
            described.push(format!("{}={}", variable.name, variable.typed_value(value)));
        }
        described.join(", ")
    }
}

/// A variable, whose values lie in `low..=high`. A truth value is 0 or 1.
pub struct ModelVariable<'a> {
    pub name: &'a str,
    pub value_type: ValueType,
    pub low: i64,
    pub high: i64,
}

impl ModelVariable<'_> {
    pub fn allows(&self, value: i64) -> bool {
        (self.low..=self.high).contains(&value)
    }

    /// A value of this variable, as the user sees it.
    pub fn typed_value(&self, value: i64) -> VariableValue {
        if self.value_type == ValueType::Bool {
            VariableValue::Truth(value != 0)
        } else {
            VariableValue::Whole(value)
        }
    }
}

pub struct ModelAction<'a> {
    pub name: &'a str,
    /// How many modules have a command with this action. They must all take part in it.
    pub module_count: usize,
}

pub struct CompiledCommand {
    pub action: usize,
    pub module: usize,
    /// The player who owns the command, if any does.
    pub player: Option<u32>,
    pub guard: IntTerm,
    pub probabilities: Vec<DoubleTerm>,
    /// One update for each probability.
    pub updates: Vec<Vec<CompiledAssignment>>,
    /// The global variables that any of the updates sets.
    pub assigned_globals: Vec<usize>,
    pub span: SourceSpan,
}

pub struct CompiledAssignment {
    pub variable: usize,
    pub value: IntTerm,
    pub span: SourceSpan,
}

pub struct CompiledReward {
    /// `None` for a state reward.
    pub action: Option<usize>,
    pub guard: IntTerm,
    pub amount: DoubleTerm,
}
