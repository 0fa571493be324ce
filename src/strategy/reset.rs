//! Turns a machine of the adversarial game into one of the stochastic game.
//!
//! In the adversarial game Player 2 plays chance too, so his machine there plans chance's moves. In
//! the stochastic game chance may depart from that plan, and the machine has to cope.

use super::explore::{ChosenMove, Response};
use super::{Machine, StateId};
use crate::game::{Game, Limit, Owner, Player};

/// The paper's Construction 6.3. `machine` is Player 2's in `adversarial`, which has the vertices
/// of `game` and in which he plays chance too. Whenever `game` leads to a pair that he would never
/// have reached there, the new machine starts afresh.
pub fn reset(machine: &Machine, adversarial: &Game, game: &Game) -> Result<Machine, Limit> {
    let planned_pairs = machine.reachable_pairs(adversarial);

    let respond = |&state: &StateId, vertex| {
        let is_unplanned = planned_pairs.binary_search(&(state, vertex)).is_err();
        let state = if is_unplanned { machine.initial } else { state };
        let transition = machine.transition_or_initial(state, vertex);
        let choice = transition
            .output
            .map(|to| ChosenMove { to, reason: transition.reason.as_deref().cloned() });
        Response { next: transition.next, choice, reset: is_unplanned || transition.reset }
    };
    let describe = |&state: &StateId| machine.state(state).clone();
    Machine::explore(game, machine.player, machine.initial, respond, describe)
}

/// A machine of the adversarial game with its moves at chance vertices removed, and no resets
/// added. `None` if chance can then lead it to a pair that it does not list.
pub fn without_chance_moves(machine: &Machine, game: &Game) -> Option<Machine> {
    let mut machine = machine.clone();
    for transition in &mut machine.transitions {
        if game.owner(transition.vertex) == Owner::Chance {
            transition.output = None;
            transition.reason = None;
        }
    }

    let reached = machine.reachable_pairs(game);
    let lists_all =
        reached.iter().all(|&(state, vertex)| machine.position(state, vertex).is_some());
    lists_all.then_some(machine)
}

/// What a transition marked `reset` is called. Player 1's restarts her count of steps, and Player
/// 2's abandons his plan.
pub fn reset_word(player: Player) -> &'static str {
    match player {
        Player::One => "recount",
        Player::Two => "reset",
    }
}
