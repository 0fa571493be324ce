//! A candidate machine as a table, with a *row* for each pair of state and vertex.
//!
//! The table is given as a function, so that a change to a machine can be tried without building
//! the changed machine.

use crate::game::{Game, Limit, Player, VertexId};
use crate::strategy::explore::{ChosenMove, Response};
use crate::strategy::machine::{Machine, Pair, State, StateId, Transition};

/// What a machine does at a pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MachineRow {
    pub next: StateId,
    pub output: Option<VertexId>,
}

impl From<&Transition> for MachineRow {
    fn from(transition: &Transition) -> Self {
        Self { next: transition.next, output: transition.output }
    }
}

/// A table with a row for every pair.
pub type CompleteRows<'a> = &'a dyn Fn(Pair) -> MachineRow;

/// A table in which some pairs may have no row yet.
pub type PartialRows<'a> = &'a dyn Fn(Pair) -> Option<MachineRow>;

/// A machine's row for a pair, or that of its initial state if it does not list the pair.
pub fn row_of(machine: &Machine, (state, vertex): Pair) -> MachineRow {
    machine.transition_or_initial(state, vertex).into()
}

/// The machine that the rows describe, cut down to what plays reach. Its states keep their order,
/// and have no names.
pub fn machine_from_rows(
    game: &Game,
    player: Player,
    initial: StateId,
    rows: CompleteRows,
) -> Result<Machine, Limit> {
    let respond = |&state: &StateId, vertex| {
        let MachineRow { next, output } = rows((state, vertex));
        Response::new(next, output.map(ChosenMove::unexplained))
    };
    Machine::explore(game, player, initial, respond, |_| State::undescribed(""))
}
