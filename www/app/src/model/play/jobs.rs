//! The Play tab's jobs: building a strategy, finding the values that judge each move, running a
//! batch of plays, and checking a machine of the user's own.

use std::rc::Rc;

use casement::internal::game::{Game, Limit, Player, Question, VertexId};
use casement::internal::play::{Batch, Cast, Role, run_batch};
use casement::internal::solve::SolveError;
use casement::internal::strategy::{
    self, Check, Effort, Machine, MachineFile, PlayValues, Strategy, StrategyError,
};
use serde::{Deserialize, Serialize};

use crate::model::jobs::wire::{Module, as_json};
use crate::model::jobs::{Job, Reporter};
use crate::model::shown::SolverInput;

/// Which strategy to build.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum WantedStrategy {
    /// The smallest optimal machine that can be found, among those that punish every mistake.
    Smallest(Player),
    /// The optimal strategy as it is constructed, without minimising it.
    Construction(Player),
    /// A strategy of Player 2's that flips coins.
    Coins,
    /// The opponent's best reply to this machine.
    ReplyTo(#[serde(with = "as_json")] MachineFile),
}

impl WantedStrategy {
    /// What the solver has to build for a player in this role, if anything. `opponents_machine` is
    /// the other player's own machine.
    pub fn for_role(
        player: Player,
        role: Role,
        opponents_machine: Option<&MachineFile>,
    ) -> Option<Self> {
        match role {
            Role::Optimal => Some(Self::Smallest(player)),
            Role::Construction => Some(Self::Construction(player)),
            Role::Coins => Some(Self::Coins),
            Role::Exploit => opponents_machine.cloned().map(Self::ReplyTo),
            Role::You | Role::Random | Role::Own => None,
        }
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct BuildStrategy {
    pub input: SolverInput,
    pub wanted: WantedStrategy,
}

#[derive(Serialize, Deserialize)]
pub struct BuiltStrategy {
    pub strategy: Rc<Strategy>,
    /// For a smallest machine, how its size compares with that of the construction.
    pub size_in_words: Option<String>,
}

impl From<Strategy> for BuiltStrategy {
    fn from(strategy: Strategy) -> Self {
        Self { strategy: Rc::new(strategy), size_in_words: None }
    }
}

impl Job for BuildStrategy {
    const NAME: &'static str = "strategy";
    const MODULE: Module = Module::Page;
    type Output = BuiltStrategy;

    fn run(self, _: &mut Reporter<'_, BuiltStrategy>) -> Result<BuiltStrategy, String> {
        self.build()
    }
}

impl BuildStrategy {
    pub fn build(&self) -> Result<BuiltStrategy, String> {
        let game = self.input.game();
        let question = self.input.question();

        let built = match &self.wanted {
            WantedStrategy::Smallest(player) => smallest(game, question, *player),
            WantedStrategy::Construction(player) => construction(game, question, *player),
            WantedStrategy::Coins => strategy::coins(game, question).map(BuiltStrategy::from),
            WantedStrategy::ReplyTo(file) => {
                let machine = machine_for(game, file)?;
                strategy::exploit(game, question, &machine).map(BuiltStrategy::from)
            }
        };
        let built = built.map_err(|error| match error {
            StrategyError::Solve(SolveError::Limit(limit)) => too_large_message(limit, question),
            error => error.to_string(),
        })?;

        let size = built.strategy.machine().map_or(0, |machine| machine.transitions.len());
        Limit::PlayedTransitions.check(size).map_err(|limit| too_large_message(limit, question))?;
        Ok(built)
    }
}

/// Where no finite machine is optimal, this gives the optimal strategy that plays in phases.
fn smallest(
    game: &Game,
    question: &Question,
    player: Player,
) -> Result<BuiltStrategy, StrategyError> {
    match strategy::smallest_after_every_history(game, question, player, Effort::suited_to(game)) {
        Ok(found) => {
            let size_in_words = Some(found.size_in_words());
            let strategy =
                Strategy::recovering(game, question, lettered_if_memoryless(found.machine))?;
            Ok(BuiltStrategy { strategy: Rc::new(strategy), size_in_words })
        }
        Err(StrategyError::NeedsInfiniteMemory) => {
            Ok(strategy::optimal(game, question, player)?.into())
        }
        Err(error) => Err(error),
    }
}

fn construction(
    game: &Game,
    question: &Question,
    player: Player,
) -> Result<BuiltStrategy, StrategyError> {
    let strategy = match strategy::optimal(game, question, player)? {
        Strategy::Machine(machine) => {
            Strategy::recovering(game, question, lettered_if_memoryless(machine))?
        }
        other => other,
    };
    Ok(strategy.into())
}

/// A construction names a state by a count of steps, which means nothing for a lone state.
fn lettered_if_memoryless(mut machine: Machine) -> Machine {
    if let [only] = &mut machine.states[..] {
        only.name = "A".into();
    }
    machine
}

fn too_large_message(limit: Limit, question: &Question) -> String {
    let smaller =
        if question.kind().has_window_length() { "a shorter window" } else { "a smaller game" };
    format!("the strategy is {limit}. Try {smaller}, or play this side yourself")
}

/// Finds the value of every position of a play, by which the tab points out mistakes.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindPlayValues {
    pub input: SolverInput,
}

impl Job for FindPlayValues {
    const NAME: &'static str = "play values";
    const MODULE: Module = Module::Page;
    type Output = PlayValues;

    fn run(self, _: &mut Reporter<'_, PlayValues>) -> Result<PlayValues, String> {
        let values = PlayValues::solve(self.input.game(), self.input.question());
        values.map_err(|error| error.to_string())
    }
}

/// How many plays the page runs in a batch.
pub const BATCH_SIZE: usize = 1_000;

/// Runs many plays between two strategies, and finds the exact probability for that pair.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RunBatch {
    pub input: SolverInput,
    pub cast: Cast,
    pub start: VertexId,
    pub count: usize,
}

impl Job for RunBatch {
    const NAME: &'static str = "batch";
    const MODULE: Module = Module::Extras;
    type Output = Batch;

    fn run(self, _: &mut Reporter<'_, Batch>) -> Result<Batch, String> {
        let Self { input, cast, start, count } = self;
        let batch = run_batch(input.game(), input.question(), &cast, start, count);
        batch.map_err(|error| error.to_string())
    }
}

/// Finds what a machine guarantees from each vertex.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct CheckMachine {
    pub input: SolverInput,
    #[serde(with = "as_json")]
    pub file: MachineFile,
}

impl Job for CheckMachine {
    const NAME: &'static str = "check";
    const MODULE: Module = Module::Extras;
    type Output = Check;

    fn run(self, _: &mut Reporter<'_, Check>) -> Result<Check, String> {
        let game = self.input.game();
        let machine = machine_for(game, &self.file)?;
        strategy::check(game, self.input.question(), &machine).map_err(|error| error.to_string())
    }
}

fn machine_for(game: &Game, file: &MachineFile) -> Result<Machine, String> {
    file.to_machine(game).map_err(|error| error.to_string())
}
