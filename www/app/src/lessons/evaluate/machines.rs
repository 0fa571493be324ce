//! The machines that facts and cues can ask about.

use casement::internal::game::Player;
use casement::internal::strategy::{
    Effort, Machine, MachineFile, optimal_machine, smallest, smallest_after_every_history,
};

use super::scenario::{Cause, Scenario};

const NO_MACHINE: &str = "the solver builds no machine for this question";

impl Scenario {
    /// The step's own machine, which `file` holds, fitted to the scenario's game.
    pub(super) fn own_machine(&self, file: Option<&MachineFile>) -> Result<Machine, Cause> {
        let machine = file.and_then(|file| file.to_machine(&self.game).ok());
        machine.ok_or_else(|| "the lesson’s machine does not fit this game".into())
    }

    /// The machine of the paper's construction.
    pub(super) fn constructed_machine(&self, player: Player) -> Result<Machine, Cause> {
        optimal_machine(&self.game, &self.question, player).map_err(|_| NO_MACHINE.into())
    }

    /// The optimal machine that the page plays.
    pub(super) fn played_machine(&self, player: Player) -> Result<Machine, Cause> {
        let effort = Effort::suited_to(&self.game);
        let found = smallest_after_every_history(&self.game, &self.question, player, effort);
        Ok(found.map_err(|_| NO_MACHINE)?.machine)
    }

    /// The smallest optimal machine that the solver finds.
    pub fn smallest_machine(&self, player: Player) -> Result<Machine, Cause> {
        let found = smallest(&self.game, &self.question, player);
        Ok(found.map_err(|_| NO_MACHINE)?.machine)
    }
}
