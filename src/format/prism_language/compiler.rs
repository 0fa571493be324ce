//! Checks a model's syntax tree, and compiles it into a [`Program`].
//!
//! All the names are declared first, since an expression may use a name that is declared after it.
//! Then the variables, commands, players, labels and rewards are compiled in turn.

use rustc_hash::{FxHashMap, FxHashSet};

use super::error::{ModelResult, SourceSpan};
use super::expression::Expression;
use super::findings::FloatFindings;
use super::lexer::PrismToken;
use super::modules::{self, ResolvedModule};
use super::program::{
    CompiledAssignment, CompiledCommand, CompiledReward, ModelAction, ModelVariable, NO_ACTION,
    Program,
};
use super::scope::{NameMeaning, NameScope, Renaming, VariableRef};
use super::syntax::{
    BUILT_IN_LABELS, CommandSyntax, ModelSyntax, NamedExpression, UpdateSyntax, ValueType,
    VariableRange, VariableSyntax,
};
use super::term::IntTerm;
use super::{constants, players, system, typed};
use crate::format::diagnostic::excerpt;
use crate::format::notes::note_listing;

/// The range of an `int`, which has 32 bits in PRISM.
const MIN_INT: i64 = i32::MIN as i64;
const MAX_INT: i64 = i32::MAX as i64;

pub struct CompiledModel<'a> {
    pub program: Program<'a>,
    /// The model's names and labels, for compiling a property.
    pub scope: NameScope<'a>,
}

/// `given_constants` holds a name and a value for each of the model's open constants.
pub fn compile<'a>(
    model: &'a ModelSyntax<'a>,
    given_constants: &[(String, String)],
    findings: &'a FloatFindings,
) -> ModelResult<CompiledModel<'a>> {
    let mut compiler = ModelCompiler::new(model, findings);
    constants::declare(&mut compiler.scope, model, given_constants)?;
    compiler.declare_formulas_and_labels()?;
    require_distinct_names(model)?;

    let module_names: Vec<_> = model.modules.iter().map(|module| module.name.text).collect();
    system::check(&model.systems, &module_names)?;
    let modules = modules::resolve(&model.modules, &compiler.scope)?;
    compiler.declare_variables(&modules)?;
    compiler.check_definitions()?;

    for variable in &model.globals {
        compiler.add_variable(variable)?;
    }
    for (index, module) in modules.into_iter().enumerate() {
        compiler.add_module(index, module)?;
    }
    players::assign(model, &compiler.action_indices, &mut compiler.program)?;

    compiler.add_initial_condition()?;
    compiler.add_labels()?;
    compiler.add_reward_structures()?;
    Ok(compiler.finish())
}

/// Checks the kinds of name that are not in the scope. Each kind has a namespace of its own.
fn require_distinct_names(model: &ModelSyntax<'_>) -> ModelResult<()> {
    let structure_names = model.reward_structures.iter().filter_map(|structure| structure.name);
    require_distinct("module", &[], model.modules.iter().map(|module| module.name))?;
    require_distinct("player", &[], model.players.iter().map(|player| player.name))?;
    require_distinct("reward structure", &[], structure_names)?;
    require_distinct("system", &[], model.systems.iter().filter_map(|system| system.name))?;
    require_distinct("label", &BUILT_IN_LABELS, model.labels.iter().map(|label| label.name))
}

fn require_distinct<'a>(
    kind: &str,
    built_in: &[&'a str],
    names: impl Iterator<Item = PrismToken<'a>>,
) -> ModelResult<()> {
    let mut seen: FxHashSet<_> = built_in.iter().copied().collect();
    for name in names {
        if !seen.insert(name.text) {
            let cause = format!("there is a {kind} {} already", excerpt(name.text));
            return Err(name.span.error(cause, "rename this one"));
        }
    }
    Ok(())
}

struct ModelCompiler<'a> {
    model: &'a ModelSyntax<'a>,
    scope: NameScope<'a>,
    program: Program<'a>,
    /// The index of each action, by its name.
    action_indices: FxHashMap<&'a str, usize>,
    /// The module of each variable, or `None` for a global one.
    module_of_variable: Vec<Option<usize>>,
    /// For each variable, the condition that it has its initial value.
    initial_values: Vec<IntTerm>,
}

impl<'a> ModelCompiler<'a> {
    fn new(model: &'a ModelSyntax<'a>, findings: &'a FloatFindings) -> Self {
        let program = Program {
            model_type: model.model_type(),
            variables: Vec::new(),
            initial: IntTerm::from_bool(true),
            commands: Vec::new(),
            actions: vec![ModelAction { name: "", module_count: 0 }],
            player_names: model.players.iter().map(|player| player.name.text).collect(),
            labels: Vec::new(),
            reward_structures: Vec::new(),
            notes: Vec::new(),
            findings,
        };
        Self {
            model,
            scope: NameScope::new(findings),
            program,
            action_indices: FxHashMap::from_iter([("", NO_ACTION)]),
            module_of_variable: Vec::new(),
            initial_values: Vec::new(),
        }
    }

    fn declare_formulas_and_labels(&mut self) -> ModelResult<()> {
        for NamedExpression { name, value } in &self.model.formulas {
            self.scope.declare(name.text, name.span, NameMeaning::Formula(value))?;
        }
        for NamedExpression { name, value } in &self.model.labels {
            self.scope.label_definitions.insert(name.text, value);
        }
        Ok(())
    }

    /// Declares the global variables, and then each module's.
    fn declare_variables(&mut self, modules: &[ResolvedModule<'a>]) -> ModelResult<()> {
        for VariableSyntax { name, range, .. } in &self.model.globals {
            self.declare_variable(name.text, name.span, range.value_type(), None)?;
        }
        for (index, module) in modules.iter().enumerate() {
            for VariableSyntax { name, range, .. } in module.variables {
                // An error in a renamed variable points at the module that renames it.
                let (name, span) = match module.renaming.get(name.text) {
                    Some(&renamed) => (renamed, module.name.span),
                    None => (name.text, name.span),
                };
                self.declare_variable(name, span, range.value_type(), Some(index))?;
            }
        }
        Ok(())
    }

    fn declare_variable(
        &mut self,
        name: &'a str,
        span: SourceSpan,
        value_type: ValueType,
        module: Option<usize>,
    ) -> ModelResult<()> {
        let variable = VariableRef { index: self.module_of_variable.len(), value_type };
        self.module_of_variable.push(module);
        self.scope.declare(name, span, NameMeaning::Variable(variable))
    }

    /// Compiles every constant and formula. This finds the errors in those that are never used,
    /// and fixes each constant's value before any module's renaming is in force.
    fn check_definitions(&mut self) -> ModelResult<()> {
        let constants = self.model.constants.iter().map(|constant| constant.name);
        let formulas = self.model.formulas.iter().map(|formula| formula.name);
        for name in constants.chain(formulas) {
            self.scope.compile_name(name.text, name.span)?;
        }
        Ok(())
    }

    /// Evaluates a variable's range and initial value. Variables must be added in the order in
    /// which they were declared.
    fn add_variable(&mut self, syntax: &VariableSyntax<'a>) -> ModelResult<()> {
        let variable = self.variable_with_range(syntax)?;
        let start = match &syntax.initial {
            Some(initial) => self.initial_value(&variable, initial)?,
            None => match syntax.range {
                VariableRange::Bool | VariableRange::Int => 0,
                VariableRange::Between { .. } => variable.low,
            },
        };

        let index = self.program.variables.len();
        self.initial_values.push(IntTerm::InRange { variable: index, low: start, high: start });
        self.program.variables.push(variable);
        Ok(())
    }

    fn variable_with_range(
        &mut self,
        syntax: &VariableSyntax<'a>,
    ) -> ModelResult<ModelVariable<'a>> {
        let (low, high) = match &syntax.range {
            VariableRange::Bool => (0, 1),
            VariableRange::Int => (MIN_INT, MAX_INT),
            VariableRange::Between { low, high } => {
                let low = self.scope.evaluate(low, ValueType::Int)?;
                let high = self.scope.evaluate(high, ValueType::Int)?;
                (low, high)
            }
        };
        let name = self.scope.renamed(syntax.name.text);
        let variable = ModelVariable { name, value_type: syntax.range.value_type(), low, high };

        let span = syntax.name.span;
        if low > high {
            let cause = format!("{}, is empty", describe_range(&variable));
            return Err(span.error(cause, "check its bounds, and the constants in them"));
        }
        if low < MIN_INT || high > MAX_INT {
            let cause = format!("{}, does not fit in 32 bits", describe_range(&variable));
            return Err(span.error(cause, "use smaller bounds"));
        }
        Ok(variable)
    }

    /// Evaluates the expression after a variable's `init`.
    fn initial_value(
        &mut self,
        variable: &ModelVariable<'_>,
        initial: &Expression<'a>,
    ) -> ModelResult<i64> {
        let value = self.scope.evaluate(initial, variable.value_type)?;
        if self.model.initial.is_some() {
            let cause = "the model has an init … endinit too";
            return Err(initial.span.error(cause, "give the initial states one way"));
        }
        if !variable.allows(value) {
            let cause = format!("{value} is outside {}", describe_range(variable));
            return Err(initial.span.error(cause, "start within the range"));
        }
        Ok(value)
    }

    fn add_module(&mut self, index: usize, module: ResolvedModule<'a>) -> ModelResult<()> {
        self.scope.renaming = module.renaming;
        for variable in module.variables {
            self.add_variable(variable)?;
        }

        let mut own_actions = FxHashSet::default();
        for syntax in module.commands {
            let command = self.compile_command(index, syntax)?;
            if own_actions.insert(command.action) {
                self.program.actions[command.action].module_count += 1;
            }
            self.program.commands.push(command);
        }

        self.scope.renaming = Renaming::default();
        Ok(())
    }

    fn compile_command(
        &mut self,
        module: usize,
        syntax: &CommandSyntax<'a>,
    ) -> ModelResult<CompiledCommand> {
        let action = self.action_index(self.scope.renamed(syntax.action));
        let guard = self.scope.compile_condition(&syntax.guard)?;

        let mut probabilities = Vec::new();
        let mut updates = Vec::new();
        for update in &syntax.updates {
            probabilities.push(self.scope.compile_double(&update.probability)?);
            updates.push(self.compile_assignments(module, update)?);
        }

        let assigned = updates.iter().flatten().map(|assignment| assignment.variable);
        let assigned_globals: FxHashSet<_> =
            assigned.filter(|&variable| self.module_of_variable[variable].is_none()).collect();
        Ok(CompiledCommand {
            action,
            module,
            player: None,
            guard,
            probabilities,
            updates,
            assigned_globals: assigned_globals.into_iter().collect(),
            span: syntax.span,
        })
    }

    /// Numbers the actions in the order in which they first occur.
    fn action_index(&mut self, name: &'a str) -> usize {
        let actions = &mut self.program.actions;
        *self.action_indices.entry(name).or_insert_with(|| {
            actions.push(ModelAction { name, module_count: 0 });
            actions.len() - 1
        })
    }

    fn compile_assignments(
        &mut self,
        module: usize,
        update: &UpdateSyntax<'a>,
    ) -> ModelResult<Vec<CompiledAssignment>> {
        let mut assignments = Vec::new();
        let mut assigned = FxHashSet::default();
        for NamedExpression { name, value } in &update.assignments {
            let variable = self.scope.assigned_variable(*name)?;
            let renamed = self.scope.renamed(name.text);
            if self.module_of_variable[variable.index].is_some_and(|owner| owner != module) {
                let cause = format!("{} belongs to another module", excerpt(renamed));
                let fix = "update it there under a shared action, or make it global";
                return Err(name.span.error(cause, fix));
            }
            if !assigned.insert(variable.index) {
                let cause = format!("this update sets {} twice", excerpt(renamed));
                return Err(name.span.error(cause, "set it once"));
            }

            assignments.push(CompiledAssignment {
                variable: variable.index,
                value: self.scope.compile_value(value, variable.value_type)?,
                span: name.span.to(value.span),
            });
        }
        Ok(assignments)
    }

    fn add_initial_condition(&mut self) -> ModelResult<()> {
        self.program.initial = match &self.model.initial {
            Some(condition) => self.scope.compile_condition(condition)?,
            None => typed::all(std::mem::take(&mut self.initial_values)),
        };
        Ok(())
    }

    fn add_labels(&mut self) -> ModelResult<()> {
        for label in &self.model.labels {
            self.program.labels.push(self.scope.compile_condition(&label.value)?);
        }
        Ok(())
    }

    /// A reward for an action that no command has is left out, and a note reports it.
    fn add_reward_structures(&mut self) -> ModelResult<()> {
        let mut unused_actions = Vec::new();
        for structure in &self.model.reward_structures {
            let mut rewards = Vec::new();
            for reward in &structure.rewards {
                let guard = self.scope.compile_condition(&reward.guard)?;
                let amount = self.scope.compile_double(&reward.amount)?;
                let Some(name) = reward.action else {
                    rewards.push(CompiledReward { action: None, guard, amount });
                    continue;
                };
                match self.action_indices.get(name.text) {
                    Some(&index) => {
                        rewards.push(CompiledReward { action: Some(index), guard, amount });
                    }
                    None => unused_actions.push(name.text),
                }
            }
            self.program.reward_structures.push(rewards);
        }

        let note =
            note_listing("There are rewards for actions that no command has", unused_actions);
        self.program.notes.extend(note);
        Ok(())
    }

    fn finish(self) -> CompiledModel<'a> {
        let Self { model, mut scope, mut program, .. } = self;
        // The sort is stable, so each action's commands stay in the order of their modules.
        program.commands.sort_by_key(|command| command.action);
        scope.declare_labels(model.label_names().collect(), program.variables.len());
        CompiledModel { program, scope }
    }
}

fn describe_range(variable: &ModelVariable<'_>) -> String {
    let ModelVariable { name, low, high, .. } = variable;
    format!("the range of {}, [{low}..{high}]", excerpt(name))
}
