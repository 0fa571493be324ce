//! Every limit on input and work, so that nothing a user gives can hang Casement or exhaust its
//! memory. `docs/performance.md` lists them.
//!
//! Code calls [`Limit::check`] before or during the work, and passes the limit on as the error.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::number::grouped;

/// A quantity that has a maximum. As an error, it says that the maximum was passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Limit {
    /// Bytes in a file.
    FileBytes,
    /// Vertices in a game.
    Vertices,
    /// Edges in a game.
    Edges,
    /// Digits in a number.
    Digits,
    /// The absolute value of a number's exponent.
    Exponent,
    /// Digits in all of a game's long numbers.
    GameDigits,
    /// Digits in a common denominator.
    CommonDenominatorDigits,
    /// Steps in a window.
    Window,
    /// The absolute value of a vertex's coordinate.
    Coordinate,
    /// Degrees in an edge's bend or a loop's angle.
    Degrees,
    /// Errors reported for one text.
    ReportedErrors,
    /// Steps that the undo history keeps.
    UndoSteps,
    /// Bytes in a link's game, once it is decompressed.
    InflatedLinkBytes,
    /// Levels of nested subgraphs in DOT.
    DotNesting,
    /// Edges in one statement.
    StatementEdges,
    /// Variables in a state.
    StateVariables,
    /// Players in a PRISM model.
    Players,
    /// Bytes in a model in the PRISM language.
    ModelBytes,
    /// Levels of nesting in an expression.
    ExpressionNesting,
    /// Terms in a model, with its formulas and renamed modules written out.
    ModelTerms,
    /// Tests in the search for the initial states.
    InitialSearch,
    /// States in a model.
    ModelStates,
    /// Choices in all of a model's states.
    ModelChoices,
    /// Values of variables in all of a model's states.
    ModelValues,
    /// Different probabilities and rewards in a model.
    ModelNumbers,
    /// Edges in a model that is built on the page. The command line has no such limit.
    PageModelEdges,
    /// States in an unfolded game.
    UnfoldedStates,
    /// States in an unfolded game that is solved once, outside a browser.
    LargeUnfoldedStates,
    /// Digits in the denominator of a value.
    ValueDigits,
    /// Digits in all the values, or all the scaled payoffs, together.
    TotalDigits,
    /// Coefficients in the equations for the values.
    EquationEntries,
    /// Entries in a table for the verifier.
    ProofEntries,
    /// Steps of solving that the page does between two frames, without a worker.
    InlineSteps,
    /// Steps of solving exactly, after which the page turns to bounds.
    StepsBeforeBounds,
    /// Transitions in a machine.
    MachineTransitions,
    /// Entries in the tables behind a strategy.
    StrategyEntries,
    /// Transitions in a machine on the page.
    PlayedTransitions,
    /// Transitions in a machine that is edited as a table.
    EditedTransitions,
    /// Vertices in the product of a game and a machine.
    ProductVertices,
    /// Edges in the product of a game and a machine.
    ProductEdges,
    /// Rows in a sweep.
    SweepRows,
    /// Steps in a trace.
    TraceSteps,
    /// Vertices and numbers in a trace.
    TraceEntries,
    /// Steps in a play.
    PlaySteps,
    /// States in the Markov chain of two strategies.
    ChainStates,
    /// Edges in the Markov chain of two strategies.
    ChainEdges,
    /// Steps in all the plays of a batch together.
    BatchSteps,
    /// Open windows whose values a play follows.
    ValuedPositions,
    /// Vertices in a drawing.
    DrawnVertices,
    /// Edges in a drawing.
    DrawnEdges,
    /// Bytes in a deck.
    DeckBytes,
    /// Steps in a deck.
    DeckSteps,
    /// Bytes in a game of a deck.
    DeckGameBytes,
    /// Bytes in a step of a deck.
    StepBytes,
    /// Bytes in a formula of a deck.
    FormulaBytes,
    /// Levels of braces, arguments and environments in a formula.
    FormulaDepth,
    /// Facts in a step of a deck.
    StepFacts,
    /// Cues, which are things to draw, in a step of a deck.
    StepCues,
    /// Vertices in one cue.
    CueVertices,
    /// Rules for the machine of a step.
    MachineRules,
}

impl Limit {
    /// The most that is allowed.
    pub const fn max(self) -> usize {
        match self {
            Self::FileBytes => 256_000_000,
            Self::Vertices => 4_000_000,
            Self::Edges => 16_000_000,
            Self::Digits => 1_000,
            Self::Exponent => 999,
            Self::GameDigits => 100_000_000,
            Self::CommonDenominatorDigits => 5_000,
            Self::Window => 1_000_000,
            Self::Coordinate => 1_000_000_000,
            Self::Degrees => 3_600,
            Self::ReportedErrors => 500,
            Self::UndoSteps => 5_000,
            Self::InflatedLinkBytes => 8_000_000,
            Self::DotNesting => 100,
            Self::StatementEdges => 10_000,
            Self::StateVariables => 10_000,
            Self::Players => 1_000,
            Self::ModelBytes => 8_000_000,
            Self::ExpressionNesting => 250,
            Self::ModelTerms => 4_000_000,
            Self::InitialSearch => 200_000_000,
            Self::ModelStates => 1_500_000,
            Self::ModelChoices => 2_500_000,
            Self::ModelValues => 100_000_000,
            Self::ModelNumbers => 1_000_000,
            Self::PageModelEdges => 3_000_000,
            Self::UnfoldedStates => 500_000,
            Self::LargeUnfoldedStates => 5_000_000,
            Self::ValueDigits => 50_000,
            Self::TotalDigits => 500_000_000,
            Self::EquationEntries => 20_000_000,
            Self::ProofEntries => 2_000_000,
            Self::InlineSteps => 500_000,
            Self::StepsBeforeBounds => 30_000_000,
            Self::MachineTransitions => 2_000_000,
            Self::StrategyEntries => 16_000_000,
            Self::PlayedTransitions => 100_000,
            Self::EditedTransitions => 4_000,
            Self::ProductVertices => 2_000_000,
            Self::ProductEdges => 16_000_000,
            Self::SweepRows => 100_000,
            Self::TraceSteps => 20_000,
            Self::TraceEntries => 500_000,
            Self::PlaySteps => 100_000,
            Self::ChainStates => 200_000,
            Self::ChainEdges => 1_000_000,
            Self::BatchSteps => 10_000_000,
            Self::ValuedPositions => 50_000,
            Self::DrawnVertices => 400,
            Self::DrawnEdges => 1_600,
            Self::DeckBytes => 500_000,
            Self::DeckSteps => 100,
            Self::DeckGameBytes => 50_000,
            Self::StepBytes => 20_000,
            Self::FormulaBytes => 1_000,
            Self::FormulaDepth => 8,
            Self::StepFacts => 50,
            Self::StepCues => 12,
            Self::CueVertices => 30,
            Self::MachineRules => 100,
        }
    }

    /// Gives the limit as an error if `amount` is past it.
    pub fn check(self, amount: usize) -> Result<(), Self> {
        if amount <= self.max() { Ok(()) } else { Err(self) }
    }

    /// What is counted, in words that follow a number.
    fn unit(self) -> &'static str {
        match self {
            Self::FileBytes => "bytes in a file",
            Self::Vertices => "vertices in a game",
            Self::Edges => "edges in a game",
            Self::Digits => "digits in a number",
            Self::Exponent => "for the size of an exponent",
            Self::GameDigits => "digits in all of a game's long numbers",
            Self::CommonDenominatorDigits => "digits in a common denominator",
            Self::Window => "steps in a window",
            Self::Coordinate => "for the size of a coordinate",
            Self::Degrees => "degrees in an angle",
            Self::ReportedErrors => "errors reported at once",
            Self::UndoSteps => "steps to undo",
            Self::InflatedLinkBytes => "bytes in an inflated link",
            Self::DotNesting => "levels of nested subgraphs",
            Self::StatementEdges => "edges in one statement",
            Self::StateVariables => "variables in a state",
            Self::Players => "players in a PRISM model",
            Self::ModelBytes => "bytes in the PRISM language",
            Self::ExpressionNesting => "levels of nesting in an expression",
            Self::ModelTerms => {
                "terms in a model, with its formulas and renamed modules written out"
            }
            Self::InitialSearch => "tests in the search for the initial states",
            Self::ModelStates => "states in a model",
            Self::ModelChoices => "choices in all of a model's states",
            Self::ModelValues => "values of variables in all of a model's states",
            Self::ModelNumbers => "different probabilities and rewards in a model",
            Self::PageModelEdges => {
                "edges in a model on the page, which the command line does not have"
            }
            Self::UnfoldedStates | Self::LargeUnfoldedStates => "states in an unfolded game",
            Self::ValueDigits => "digits in the denominator of a value",
            Self::TotalDigits => "digits in all the values, or all the scaled payoffs, together",
            Self::EquationEntries => "coefficients in the equations for the values",
            Self::ProofEntries => "entries in a table for the verifier",
            Self::InlineSteps => "steps of work between two frames",
            Self::StepsBeforeBounds => "steps of work before bounds are shown",
            Self::MachineTransitions => "transitions in a machine",
            Self::StrategyEntries => "entries in the tables behind a strategy",
            Self::PlayedTransitions => "transitions in a machine on the page",
            Self::EditedTransitions => "transitions in a machine that is edited as a table",
            Self::ProductVertices => "vertices in the product of a game and a machine",
            Self::ProductEdges => "edges in the product of a game and a machine",
            Self::SweepRows => "rows in a sweep",
            Self::TraceSteps => "steps in a trace",
            Self::TraceEntries => "vertices and numbers in a trace",
            Self::PlaySteps => "steps in a play",
            Self::ChainStates => "states in a chain",
            Self::ChainEdges => "edges in a chain",
            Self::BatchSteps => "steps in all the plays together",
            Self::ValuedPositions => "open windows whose values a play follows",
            Self::DrawnVertices => "vertices in a drawing",
            Self::DrawnEdges => "edges in a drawing",
            Self::DeckBytes => "bytes in a deck",
            Self::DeckSteps => "steps in a deck",
            Self::DeckGameBytes => "bytes in a game of a deck",
            Self::StepBytes => "bytes in a step of a deck",
            Self::FormulaBytes => "bytes in a formula",
            Self::FormulaDepth => "levels of nesting in a formula",
            Self::StepFacts => "facts in a step of a deck",
            Self::StepCues => "things to draw in a step of a deck",
            Self::CueVertices => "vertices in one thing to draw",
            Self::MachineRules => "rules for the machine of a step",
        }
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "past the limit of {} {}", grouped(self.max()), self.unit())
    }
}

impl std::error::Error for Limit {}
