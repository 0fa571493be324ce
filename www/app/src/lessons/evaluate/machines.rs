//! The machines that facts and cues can ask about.

use casement::internal::game::number::counted;
use casement::internal::game::{Player, VertexId};
use casement::internal::strategy::{
    Effort, Machine, MachineFile, MachineSearch, optimal_machine, search_from, smallest,
    smallest_after_every_history,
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

    /// A machine that answers a `build` task. As in the reader's table, its states are numbered
    /// from 1, and it starts in state 1.
    pub fn machine_that_answers(
        &self,
        player: Player,
        most_states: usize,
        start: VertexId,
    ) -> Result<Machine, Cause> {
        let mut machine = match self.smallest_machine(player) {
            Ok(machine) if machine.states.len() <= most_states => machine,
            // A machine that need be optimal only from `start` may be smaller.
            _ => self.search_machine(player, most_states, start)?,
        };

        let count = machine.states.len();
        let initial = machine.initial.index();
        for (index, state) in machine.states.iter_mut().enumerate() {
            let number = (index + count - initial) % count + 1;
            state.name = number.to_string();
        }
        Ok(machine)
    }

    fn search_machine(
        &self,
        player: Player,
        most_states: usize,
        start: VertexId,
    ) -> Result<Machine, Cause> {
        let size = counted(most_states, "state", "states");
        match search_from(&self.game, &self.question, player, most_states, start) {
            MachineSearch::Found(machine) => Ok(machine),
            MachineSearch::NoneExists => Err(format!("no machine with {size} is optimal")),
            MachineSearch::GaveUp => Err(format!("there are too many machines of {size} to try")),
        }
    }
}
