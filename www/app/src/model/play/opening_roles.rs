//! Who plays each side when nothing has said so: the Play tab opens on the machine that needs
//! memory, and the user plays against it.

use casement::internal::game::{Limit, Owner, Player};
use casement::internal::play::{Role, Setup};
use casement::internal::strategy::Strategy;

use super::jobs::BuildStrategy;
use crate::model::jobs::JobSlot;
use crate::model::shown::SolverInput;

/// Whether the roles depend on the two optimal machines. They do not if Player 2 has nothing to
/// choose. In a game too large to draw, a second machine is not worth waiting for.
pub fn depend_on_machines(input: &SolverInput) -> bool {
    let game = input.game();
    game.has_choice(Owner::Player2) && Limit::DrawnVertices.check(game.vertex_count()).is_ok()
}

/// The roles, given the slots that build the two optimal machines. `None` until both have ended.
/// The player who needs more states gets the machine, and in a tie that is Player 1.
pub fn chosen(machines: &[JobSlot<BuildStrategy>; 2], setup: Setup) -> Option<Setup> {
    if machines.iter().any(JobSlot::is_running) {
        return None;
    }
    let [player1_needs, player2_needs] = machines.each_ref().map(states_needed);
    if player2_needs <= player1_needs.max(1) {
        return Some(setup);
    }
    Some(setup.with_role(Player::One, Role::You).with_role(Player::Two, Role::Optimal))
}

/// A strategy that could not be built counts as needing no state.
fn states_needed(slot: &JobSlot<BuildStrategy>) -> usize {
    let Some(built) = slot.done() else { return 0 };
    match &*built.strategy {
        Strategy::Phases(_) => usize::MAX,
        strategy => strategy.machine().map_or(0, |machine| machine.states.len()),
    }
}
