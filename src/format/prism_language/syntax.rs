//! The syntax tree of a model: what `parser` makes, and `compiler` checks.
//!
//! Names are kept as tokens, so that errors can point at them.

use super::error::SourceSpan;
use super::expression::Expression;
use super::lexer::PrismToken;
use super::system::SystemSyntax;

/// The labels that every model has, which come before its own.
pub const BUILT_IN_LABELS: [&str; 2] = ["init", "deadlock"];

/// A model's statements, grouped by their kind. Each list is in the order of the text.
#[derive(Default)]
pub struct ModelSyntax<'a> {
    /// The type of the model, if the text gives it.
    pub declared_type: Option<ModelType>,
    pub constants: Vec<ConstantSyntax<'a>>,
    pub formulas: Vec<NamedExpression<'a>>,
    pub labels: Vec<NamedExpression<'a>>,
    pub globals: Vec<VariableSyntax<'a>>,
    pub modules: Vec<ModuleSyntax<'a>>,
    /// The condition in `init … endinit`.
    pub initial: Option<Expression<'a>>,
    pub players: Vec<PlayerSyntax<'a>>,
    pub reward_structures: Vec<RewardStructureSyntax<'a>>,
    pub systems: Vec<SystemSyntax<'a>>,
}

impl<'a> ModelSyntax<'a> {
    /// A model that does not give its type is a game if it has players, and otherwise an MDP.
    pub fn model_type(&self) -> ModelType {
        match self.declared_type {
            Some(declared) => declared,
            None if self.players.is_empty() => ModelType::Mdp,
            None => ModelType::Smg,
        }
    }

    /// The constants whose values the user must give.
    pub fn open_constants(&self) -> impl Iterator<Item = &ConstantSyntax<'a>> {
        self.constants.iter().filter(|constant| constant.value.is_none())
    }

    /// The name of each reward structure, or its number from 1 if it has no name.
    pub fn reward_structure_names(&self) -> Vec<String> {
        let names = self.reward_structures.iter().zip(1..).map(|(structure, number)| {
            structure.name.map_or(number.to_string(), |name| name.text.into())
        });
        names.collect()
    }

    /// The built-in labels, and then the model's own.
    pub fn label_names(&self) -> impl Iterator<Item = &str> {
        BUILT_IN_LABELS.into_iter().chain(self.labels.iter().map(|label| label.name.text))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModelType {
    /// A discrete-time Markov chain.
    Dtmc,
    /// A Markov decision process.
    Mdp,
    /// A turn-based stochastic multi-player game.
    Smg,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ValueType {
    Bool,
    Int,
    Double,
}

impl ValueType {
    /// The type as a message names it.
    pub fn description(self) -> &'static str {
        match self {
            Self::Bool => "a truth value",
            Self::Int => "an integer",
            Self::Double => "a double",
        }
    }

    /// A value of this type, to suggest for an open constant.
    pub fn example(self) -> &'static str {
        match self {
            Self::Bool => "true",
            Self::Int => "3",
            Self::Double => "0.25",
        }
    }
}

/// `name = value`, as in a formula, a label or an assignment.
pub struct NamedExpression<'a> {
    pub name: PrismToken<'a>,
    pub value: Expression<'a>,
}

pub struct ConstantSyntax<'a> {
    pub name: PrismToken<'a>,
    pub value_type: ValueType,
    /// `None` if the constant is open, which leaves its value to the user.
    pub value: Option<Expression<'a>>,
}

/// `name : range init initial;`
pub struct VariableSyntax<'a> {
    pub name: PrismToken<'a>,
    pub range: VariableRange<'a>,
    pub initial: Option<Expression<'a>>,
}

pub enum VariableRange<'a> {
    Bool,
    Int,
    Between { low: Expression<'a>, high: Expression<'a> },
}

impl VariableRange<'_> {
    pub fn value_type(&self) -> ValueType {
        match self {
            Self::Bool => ValueType::Bool,
            Self::Int | Self::Between { .. } => ValueType::Int,
        }
    }
}

pub struct ModuleSyntax<'a> {
    pub name: PrismToken<'a>,
    pub body: ModuleBody<'a>,
}

pub enum ModuleBody<'a> {
    Written {
        variables: Vec<VariableSyntax<'a>>,
        commands: Vec<CommandSyntax<'a>>,
    },
    /// A copy of the module `base`, with some names changed.
    Renamed {
        base: PrismToken<'a>,
        changes: Vec<NameChange<'a>>,
    },
}

/// `old=new`, in a renamed module.
pub struct NameChange<'a> {
    pub old: PrismToken<'a>,
    pub new: PrismToken<'a>,
}

/// `[action] guard -> update + update + …;`
pub struct CommandSyntax<'a> {
    /// Empty if the command has no action.
    pub action: &'a str,
    pub guard: Expression<'a>,
    pub updates: Vec<UpdateSyntax<'a>>,
    pub span: SourceSpan,
}

/// `probability : (x'=…) & (y'=…)`
pub struct UpdateSyntax<'a> {
    pub probability: Expression<'a>,
    pub assignments: Vec<NamedExpression<'a>>,
}

/// `player name module, [action], … endplayer`
pub struct PlayerSyntax<'a> {
    pub name: PrismToken<'a>,
    pub modules: Vec<PrismToken<'a>>,
    pub actions: Vec<PrismToken<'a>>,
}

/// `rewards "name" … endrewards`
pub struct RewardStructureSyntax<'a> {
    pub name: Option<PrismToken<'a>>,
    pub rewards: Vec<RewardSyntax<'a>>,
}

/// `[action] guard : amount;`
pub struct RewardSyntax<'a> {
    /// `None` for a state reward. For the commands without an action, the token's text is empty.
    pub action: Option<PrismToken<'a>>,
    pub guard: Expression<'a>,
    pub amount: Expression<'a>,
}
