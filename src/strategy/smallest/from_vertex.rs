//! Whether a machine of a given size can guarantee the value of one vertex.

use super::examiner::{Examiner, GaveUp, Optimality};
use super::search::{MovePreferences, search};
use crate::game::{Game, Player, Question, VertexId};
use crate::strategy::machine::Machine;
use crate::strategy::values::Values;

/// The budget of the search.
const MOST_CHECKS: usize = 10_000;

/// The outcome of [`search_from`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum MachineSearch {
    /// Such a machine, with no names for its states.
    Found(Machine),
    /// Every machine of that size has been ruled out.
    NoneExists,
    /// The budget is spent, or the game is past a limit.
    GaveUp,
}

/// Searches the player's machines of `state_count` states for one that guarantees the value of
/// `start`. It need not be optimal from any other vertex.
pub fn search_from(
    game: &Game,
    question: &Question,
    player: Player,
    state_count: usize,
    start: VertexId,
) -> MachineSearch {
    let Ok(values) = Values::solve(game, question) else { return MachineSearch::GaveUp };
    let examiner = Examiner::new(game, question, player, &values, Optimality::From(start));
    let Ok(mut examiner) = examiner else { return MachineSearch::GaveUp };
    let preferences = MovePreferences::new(&examiner, None);

    // A smaller machine will do too, and is much quicker to find.
    let mut outcome = MachineSearch::NoneExists;
    for size in 1..=state_count {
        examiner.checks_left = MOST_CHECKS / state_count;
        outcome = match search(&mut examiner, &preferences, size) {
            Ok(Some(machine)) => return MachineSearch::Found(machine),
            Ok(None) => MachineSearch::NoneExists,
            Err(GaveUp) => MachineSearch::GaveUp,
        };
    }
    outcome
}
