//! Whether a machine of a given size can guarantee the value of one vertex.

use super::examiner::{Examiner, GaveUp, Optimality};
use super::rows::{MachineRow, machine_from_rows};
use super::search::{MovePreferences, fill_table};
use crate::game::{Game, Player, Question, VertexId};
use crate::strategy::machine::{Machine, Pair, StateId};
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
        outcome = match fill_table(&mut examiner, &preferences, size) {
            Ok(Some(table)) => {
                // The table lacks the pairs that no play from `start` reaches. Any row does there.
                let rows = |pair: Pair| {
                    let (state, vertex) = pair;
                    let any_row = MachineRow { next: state, output: preferences.first(vertex) };
                    table.get(&pair).copied().unwrap_or(any_row)
                };
                let machine = machine_from_rows(game, player, StateId::new(0), &rows);
                return machine.map_or(MachineSearch::GaveUp, MachineSearch::Found);
            }
            Ok(None) => MachineSearch::NoneExists,
            Err(GaveUp) => MachineSearch::GaveUp,
        };
    }
    outcome
}
