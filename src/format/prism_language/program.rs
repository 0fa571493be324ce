//! A model once it is checked and compiled: its modules renamed, and its names turned into numbers.

use rustc_hash::{FxHashMap, FxHashSet};

use super::constants;
use super::error::{Checked, Fault, Span};
use super::findings::Findings;
use super::lexer::Token;
use super::modules::{self, Instance, no_module};
use super::parser::{self, Declaration, ModelType, Range, Source, Type};
use super::scope::{Meaning, Renaming, Scope};
use super::system;
use super::term::{Double, Whole};
use super::typed;
use crate::format::diagnostic::excerpt;
use crate::format::rounding::note_at;
use crate::game::Limit;

pub struct Program<'a> {
    pub model_type: ModelType,
    /// The global ones, and then each module's.
    pub variables: Vec<Variable<'a>>,
    /// What holds in the initial states.
    pub initial: Whole,
    /// By action, and then by module.
    pub commands: Vec<Command>,
    /// The first is [`NO_ACTION`].
    pub actions: Vec<Action<'a>>,
    pub players: Vec<&'a str>,
    /// Those after [`BUILT_IN_LABELS`].
    pub labels: Vec<Whole>,
    pub structures: Vec<Vec<Reward>>,
    pub notes: Vec<String>,
    /// What evaluating its terms adds to.
    pub findings: &'a Findings,
}

pub const NO_ACTION: usize = 0;
pub const BUILT_IN_LABELS: [&str; 2] = ["init", "deadlock"];

pub struct Variable<'a> {
    pub name: &'a str,
    pub of_type: Type,
    pub low: i64,
    pub high: i64,
}

pub struct Action<'a> {
    pub name: &'a str,
    /// How many modules have a command for it.
    pub modules: usize,
}

pub struct Command {
    pub action: usize,
    pub module: usize,
    pub player: Option<u32>,
    pub guard: Whole,
    pub probabilities: Vec<Double>,
    /// One for each probability.
    pub updates: Vec<Vec<Assignment>>,
    /// The global variables that any update sets.
    pub globals: Vec<usize>,
    pub span: Span,
}

pub struct Assignment {
    pub variable: usize,
    pub value: Whole,
    pub span: Span,
}

pub struct Reward {
    /// None for a state's reward.
    pub action: Option<usize>,
    pub guard: Whole,
    pub amount: Double,
}

impl Source<'_> {
    pub fn model_type(&self) -> ModelType {
        self.model_type.unwrap_or(if self.players.is_empty() {
            ModelType::Mdp
        } else {
            ModelType::Smg
        })
    }

    /// One that has no name goes by its number, from 1.
    pub fn structure_names(&self) -> Vec<String> {
        let names = self.rewards.iter().zip(1..);
        names
            .map(|(structure, number)| {
                structure.name.map_or(number.to_string(), |name| name.text.into())
            })
            .collect()
    }

    pub fn label_names(&self) -> impl Iterator<Item = &str> {
        BUILT_IN_LABELS.into_iter().chain(self.labels.iter().map(|(name, _)| name.text))
    }
}

/// The scope is for the property.
pub fn compile<'a>(
    source: &'a Source<'a>,
    given: &[(String, String)],
    findings: &'a Findings,
) -> Checked<(Program<'a>, Scope<'a>)> {
    let mut scope = Scope::new(findings);
    constants::declare(&mut scope, &source.constants, given)?;
    source
        .formulas
        .iter()
        .try_for_each(|(name, body)| scope.declare(name.text, name.span, Meaning::Formula(body)))?;
    require_distinct_names(source)?;
    scope.definitions_of_labels =
        source.labels.iter().map(|(name, body)| (name.text, body)).collect();
    system::check(
        &source.systems,
        &Vec::from_iter(source.modules.iter().map(|module| module.name.text)),
    )?;
    let instances = modules::instances(&source.modules, &scope)?;
    let program = Program {
        model_type: source.model_type(),
        variables: Vec::new(),
        initial: Whole::Constant(1),
        commands: Vec::new(),
        actions: vec![Action { name: "", modules: 0 }],
        players: source.players.iter().map(|player| player.name.text).collect(),
        labels: Vec::new(),
        structures: Vec::new(),
        notes: Vec::new(),
        findings,
    };
    let actions = FxHashMap::from_iter([("", NO_ACTION)]);
    let mut compiler =
        Compiler { source, scope, program, actions, homes: Vec::new(), starts: Vec::new() };
    compiler.declare_variables(&instances)?;
    let names = source.constants.iter().map(|constant| constant.name);
    for name in names.chain(source.formulas.iter().map(|(name, _)| *name)) {
        compiler.scope.name(name.text, name.span)?;
    }
    source.globals.iter().try_for_each(|variable| compiler.add_variable(variable))?;
    for (module, instance) in instances.into_iter().enumerate() {
        compiler.add_module(module, instance)?;
    }
    compiler.assign_players()?;
    compiler.finish()
}

fn require_distinct_names(source: &Source<'_>) -> Checked<()> {
    let kinds: [(_, Vec<_>); 5] = [
        ("module", source.modules.iter().map(|module| module.name).collect()),
        ("player", source.players.iter().map(|player| player.name).collect()),
        (
            "reward structure",
            source.rewards.iter().filter_map(|structure| structure.name).collect(),
        ),
        ("system", source.systems.iter().filter_map(|system| system.name).collect()),
        ("label", source.labels.iter().map(|(name, _)| *name).collect()),
    ];
    for (kind, names) in kinds {
        let mut seen =
            FxHashSet::from_iter(BUILT_IN_LABELS.into_iter().filter(|_| kind == "label"));
        if let Some(name) = names.iter().find(|name| !seen.insert(name.text)) {
            return Err(name.span.fault(
                format!("there is a {kind} {} already", excerpt(name.text)),
                "rename this one",
            ));
        }
    }
    Ok(())
}

struct Compiler<'a> {
    source: &'a Source<'a>,
    scope: Scope<'a>,
    program: Program<'a>,
    actions: FxHashMap<&'a str, usize>,
    /// By variable, its module. A global one has none.
    homes: Vec<Option<usize>>,
    /// That each variable has its initial value.
    starts: Vec<Whole>,
}

impl<'a> Compiler<'a> {
    /// All of them come first, since a module reads those of later ones.
    fn declare_variables(&mut self, instances: &[Instance<'a>]) -> Checked<()> {
        let globals = self.source.globals.iter().map(|variable| (variable, None));
        let locals = instances.iter().enumerate();
        let locals = locals.flat_map(|(module, instance)| {
            instance.variables.iter().map(move |each| (each, Some(module)))
        });
        for (Declaration { name, range, .. }, home) in globals.chain(locals) {
            let renamed = home.and_then(|module| {
                Some((*instances[module].renaming.get(name.text)?, instances[module].name.span))
            });
            let (name, span) = renamed.unwrap_or((name.text, name.span));
            self.scope.declare(name, span, Meaning::Variable(self.homes.len(), range.of_type()))?;
            self.homes.push(home);
        }
        Ok(())
    }

    fn add_variable(
        &mut self,
        Declaration { name, range, initial }: &Declaration<'a>,
    ) -> Checked<()> {
        let (span, name, of_type) = (name.span, self.scope.renamed(name.text), range.of_type());
        let (least, most) = (i32::MIN.into(), i32::MAX.into());
        let (low, high, default) = match range {
            Range::Bool => (0, 1, 0),
            Range::Int => (least, most, 0),
            Range::Between(low, high) => {
                let low = self.scope.fixed(low, Type::Int)?;
                (low, self.scope.fixed(high, Type::Int)?, low)
            }
        };
        let range = || format!("the range of {}, [{low}..{high}]", excerpt(name));
        if low > high {
            return Err(span.fault(
                format!("{}, is empty", range()),
                "check its bounds, and the constants in them",
            ));
        }
        if low < least || high > most {
            return Err(
                span.fault(format!("{}, does not fit in 32 bits", range()), "use smaller bounds")
            );
        }
        let start =
            initial.as_ref().map_or(Ok(default), |initial| self.scope.fixed(initial, of_type))?;
        if let Some(initial) = initial {
            if self.source.initial.is_some() {
                return Err(initial.span.fault(
                    "the model has an init … endinit too",
                    "give the initial states one way",
                ));
            }
            if !(low..=high).contains(&start) {
                return Err(initial
                    .span
                    .fault(format!("{start} is outside {}", range()), "start within the range"));
            }
        }
        self.starts.push(Whole::Within(self.program.variables.len(), start, start));
        self.program.variables.push(Variable { name, of_type, low, high });
        Ok(())
    }

    fn add_module(&mut self, module: usize, instance: Instance<'a>) -> Checked<()> {
        self.scope.renaming = instance.renaming;
        instance.variables.iter().try_for_each(|variable| self.add_variable(variable))?;
        let mut alphabet = FxHashSet::default();
        for command in instance.commands {
            let (name, actions) = (self.scope.renamed(command.action), &mut self.program.actions);
            let action = *self.actions.entry(name).or_insert_with(|| {
                actions.push(Action { name, modules: 0 });
                actions.len() - 1
            });
            actions[action].modules += usize::from(alphabet.insert(action));
            let guard = self.scope.condition(&command.guard)?;
            let (mut probabilities, mut updates) = (Vec::new(), Vec::new());
            for update in &command.updates {
                probabilities.push(self.scope.double(&update.probability)?);
                updates.push(self.assignments(module, update)?);
            }
            let set = updates.iter().flatten().map(|assignment| assignment.variable);
            let globals =
                FxHashSet::from_iter(set.filter(|&variable| self.homes[variable].is_none()));
            let (globals, span) = (globals.into_iter().collect(), command.span);
            self.program.commands.push(Command {
                action,
                module,
                player: None,
                guard,
                probabilities,
                updates,
                globals,
                span,
            });
        }
        self.scope.renaming = Renaming::default();
        Ok(())
    }

    fn assignments(
        &mut self,
        module: usize,
        update: &parser::Update<'a>,
    ) -> Checked<Vec<Assignment>> {
        let mut set = FxHashSet::default();
        let assignment = |(name, value): &(Token<'a>, _)| {
            let ((variable, of_type), shown) =
                (self.scope.variable(*name)?, excerpt(self.scope.renamed(name.text)));
            if self.homes[variable].is_some_and(|home| home != module) {
                let cause = format!("{shown} belongs to another module");
                return Err(name
                    .span
                    .fault(cause, "update it there under a shared action, or make it global"));
            }
            if !set.insert(variable) {
                return Err(name
                    .span
                    .fault(format!("this update sets {shown} twice"), "set it once"));
            }
            Ok(Assignment {
                variable,
                value: self.scope.whole(value, of_type)?,
                span: name.span.to(value.span),
            })
        };
        update.assignments.iter().map(assignment).collect()
    }

    /// A command belongs to the player of its action, or to that of its module if it has no action.
    fn assign_players(&mut self) -> Checked<()> {
        let (source, program) = (self.source, &mut self.program);
        match (program.model_type, source.players.first()) {
            (ModelType::Smg, None) => {
                return Err(Fault::of_model(
                    "the game has no players",
                    "add each as player … endplayer",
                ));
            }
            (ModelType::Dtmc | ModelType::Mdp, Some(player)) => {
                return Err(player
                    .name
                    .span
                    .fault("only a game has players", "give the model's type as smg"));
            }
            _ => Limit::Players.check(source.players.len())?,
        }
        let modules: FxHashMap<_, _> =
            source.modules.iter().map(|module| module.name.text).zip(0usize..).collect();
        let (mut of_module, mut of_action) =
            (vec![None; modules.len()], vec![None; program.actions.len()]);
        let mut unused = Vec::new();
        for (player, number) in source.players.iter().zip(0..) {
            let give = |owner: &mut Option<u32>, name: &Token<'_>| match owner.replace(number) {
                Some(other) if other != number => {
                    let cause = format!(
                        "{} belongs to {} too",
                        excerpt(name.text),
                        excerpt(program.players[other as usize])
                    );
                    Err(name.span.fault(cause, "give it to one player"))
                }
                _ => Ok(()),
            };
            for name in &player.modules {
                give(
                    &mut of_module[*modules.get(name.text).ok_or_else(|| no_module(*name))?],
                    name,
                )?;
            }
            for name in &player.actions {
                match self.actions.get(name.text) {
                    Some(&NO_ACTION) => {
                        return Err(name
                            .span
                            .fault("[] is not an action", "name the module in its place"));
                    }
                    Some(&action) => give(&mut of_action[action], name)?,
                    None => unused.push(name.text),
                }
            }
        }
        program.notes.extend(note_at("A player has actions that no command has", unused));
        for command in &mut program.commands {
            command.player = if command.action == NO_ACTION {
                of_module[command.module]
            } else {
                of_action[command.action]
            };
        }
        Ok(())
    }

    fn finish(self) -> Checked<(Program<'a>, Scope<'a>)> {
        let Self { source, mut scope, mut program, actions, starts, .. } = self;
        program.commands.sort_by_key(|command| command.action);
        program.initial = source
            .initial
            .as_ref()
            .map_or(Ok(typed::all(starts)), |initial| scope.condition(initial))?;
        program.labels = source
            .labels
            .iter()
            .map(|(_, label)| scope.condition(label))
            .collect::<Checked<_>>()?;
        let mut unused = Vec::new();
        for structure in &source.rewards {
            let mut rewards = Vec::new();
            for item in &structure.items {
                let (guard, amount) = (scope.condition(&item.guard)?, scope.double(&item.amount)?);
                match item
                    .action
                    .map(|name| actions.get(name.text).copied().ok_or(name.text))
                    .transpose()
                {
                    Ok(action) => rewards.push(Reward { action, guard, amount }),
                    Err(name) => unused.push(name),
                }
            }
            program.structures.push(rewards);
        }
        program.notes.extend(note_at("There are rewards for actions that no command has", unused));
        (scope.labels, scope.first_label) =
            (source.label_names().collect(), program.variables.len());
        Ok((program, scope))
    }
}

impl Range<'_> {
    fn of_type(&self) -> Type {
        if matches!(self, Self::Bool) { Type::Bool } else { Type::Int }
    }
}
