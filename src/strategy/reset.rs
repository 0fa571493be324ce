//! From a machine of the adversarial game to one of the stochastic game.

use super::machine::Response;
use super::{Machine, StateId};
use crate::game::{Game, Limit, Owner, Player};

/// The paper's Construction 6.3. `machine` is Player 2's in `adversarial`, which has the vertices
/// of `game` and in which he plays chance too. Whenever `game` leads to a pair that he would never
/// have reached there, the new machine starts afresh.
pub fn reset(machine: &Machine, adversarial: &Game, game: &Game) -> Result<Machine, Limit> {
    let planned = machine.reachable_pairs(adversarial);
    let respond = |&state: &StateId, vertex| {
        let reset = planned.binary_search(&(state, vertex)).is_err();
        let transition =
            machine.transition_or_afresh(if reset { machine.initial } else { state }, vertex);
        let choice =
            transition.output.map(|output| (output, transition.reason.as_deref().cloned()));
        Response { next: transition.next, choice, reset: reset || transition.reset }
    };
    Machine::explore(game, machine.player, machine.initial, respond, |&state| {
        machine.state(state).clone()
    })
}

/// The same machine with nothing changed but that it is silent at chance vertices. Chance may now
/// lead it to a pair that it does not list, and then there is no such machine.
pub fn without_chance_moves(machine: &Machine, game: &Game) -> Option<Machine> {
    let mut machine = machine.clone();
    for transition in
        machine.transitions.iter_mut().filter(|known| game.owner(known.vertex) == Owner::Chance)
    {
        (transition.output, transition.reason) = (None, None);
    }
    let pairs = machine.reachable_pairs(game);
    pairs
        .into_iter()
        .all(|(state, vertex)| machine.position(state, vertex).is_some())
        .then_some(machine)
}

/// What a transition marked `reset` is called. Hers starts a count afresh, and his forgets a plan.
pub fn reset_word(player: Player) -> &'static str {
    match player {
        Player::One => "recount",
        Player::Two => "reset",
    }
}
