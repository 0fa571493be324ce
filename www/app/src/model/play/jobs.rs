//! What the Play tab asks of the worker.

use std::rc::Rc;

use casement::internal::game::{Limit, Player};
use casement::internal::solve::SolveError;
use casement::internal::strategy::{
    self, Check, Effort, Machine, MachineFile, PlayValues, Strategy, StrategyError,
};
use serde::{Deserialize, Serialize};

use crate::model::jobs::wire::{Module, as_json};
use crate::model::jobs::{Job, Reporter};
use crate::model::shown::SolverInput;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Wanted {
    Smallest(Player),
    Construction(Player),
    Coins,
    ReplyTo(#[serde(with = "as_json")] MachineFile),
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct BuildStrategy(pub SolverInput, pub Wanted);

#[derive(Serialize, Deserialize)]
pub struct BuiltStrategy {
    pub strategy: Rc<Strategy>,
    /// For a smallest machine, how its size compares.
    pub size_in_words: Option<String>,
}

impl Job for BuildStrategy {
    const NAME: &'static str = "strategy";
    const MODULE: Module = Module::Page;
    type Output = BuiltStrategy;

    fn run(self, _: &mut Reporter<'_, BuiltStrategy>) -> Result<BuiltStrategy, String> {
        let mut size_in_words = None;
        let (game, question) = (self.0.game(), self.0.question());
        let built = match &self.1 {
            Wanted::Smallest(player) => {
                match strategy::unforgiving(game, question, *player, Effort::suited_to(game)) {
                    Ok(found) => {
                        size_in_words = Some(found.size_in_words());
                        Strategy::recovering(game, question, found.machine)
                    }
                    Err(StrategyError::Unending) => strategy::optimal(game, question, *player),
                    Err(error) => Err(error),
                }
            }
            Wanted::Construction(player) => match strategy::optimal(game, question, *player) {
                Ok(Strategy::Machine(machine)) => Strategy::recovering(game, question, machine),
                other => other,
            },
            Wanted::Coins => strategy::coins(game, question),
            Wanted::ReplyTo(file) => strategy::exploit(game, question, &fitted(file, &self.0)?),
        };
        let smaller =
            if question.kind().has_window_length() { "a shorter window" } else { "a smaller game" };
        let too_large =
            |limit| format!("the strategy is {limit}. Try {smaller}, or play this side yourself");
        let strategy = built.map_err(|error| match error {
            StrategyError::Solve(SolveError::Limit(limit)) => too_large(limit),
            error => error.to_string(),
        })?;
        let size = strategy.machine().map_or(0, |machine| machine.transitions.len());
        Limit::PlayedTransitions.check(size).map_err(too_large)?;
        Ok(BuiltStrategy { strategy: Rc::new(strategy), size_in_words })
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindPlayValues(pub SolverInput);

impl Job for FindPlayValues {
    const NAME: &'static str = "play values";
    const MODULE: Module = Module::Page;
    type Output = PlayValues;

    fn run(self, _: &mut Reporter<'_, PlayValues>) -> Result<PlayValues, String> {
        PlayValues::solve(self.0.game(), self.0.question()).map_err(|error| error.to_string())
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct CheckMachine(pub SolverInput, #[serde(with = "as_json")] pub MachineFile);

impl Job for CheckMachine {
    const NAME: &'static str = "check";
    const MODULE: Module = Module::Extras;
    type Output = Check;

    fn run(self, _: &mut Reporter<'_, Check>) -> Result<Check, String> {
        let machine = fitted(&self.1, &self.0)?;
        strategy::check(self.0.game(), self.0.question(), &machine)
            .map_err(|error| error.to_string())
    }
}

fn fitted(file: &MachineFile, input: &SolverInput) -> Result<Machine, String> {
    file.to_machine(input.game()).map_err(|error| error.to_string())
}
