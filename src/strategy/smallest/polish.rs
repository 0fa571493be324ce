//! Makes an optimal machine easier to read, and no larger.
//!
//! Each change is tried on the machine's rows, and kept only if the machine stays optimal.

use super::examiner::{Examiner, GaveUp};
use super::rows::{MachineRow, row_of};
use super::search::MovePreferences;
use crate::game::{Player, VertexId};
use crate::strategy::construct::optimal_machine;
use crate::strategy::machine::{Machine, Pair, Transition};

/// Makes all the changes that the budget allows. `machine` is optimal at all times, so it can be
/// used even if this gives up.
pub fn polish(examiner: &mut Examiner, machine: &mut Machine) -> Result<(), GaveUp> {
    if examiner.player == Player::Two && !examiner.question.is_expected() {
        deny_sure_wins(examiner, machine)?;
    }
    // Each check tidies one vertex or one pair, which nobody would notice in a large game.
    if machine.states.len() > 1 && !examiner.is_large(Some(machine)) {
        make_moves_memoryless(examiner, machine)?;
        remove_state_changes(examiner, machine)?;
    }
    Ok(())
}

/// Where Player 1 wins almost surely, any move of Player 2's is optimal. This makes his machine
/// take the moves that keep her from winning surely.
fn deny_sure_wins(examiner: &mut Examiner, machine: &mut Machine) -> Result<(), GaveUp> {
    let Examiner { game, question, values, .. } = *examiner;
    let is_only_almost_sure =
        |vertex: VertexId| values.of(vertex).is_one() && !values.is_sure(vertex);
    if !game.vertices().any(|vertex| examiner.is_own(vertex) && is_only_almost_sure(vertex)) {
        return Ok(());
    }

    let adversarial_machine = optimal_machine(&game.adversarial(), question, Player::Two).ok();
    let preferences = MovePreferences::new(examiner, adversarial_machine.as_ref());
    let change = |(_, vertex): Pair, row: MachineRow| match preferences.first(vertex) {
        Some(to) if is_only_almost_sure(vertex) && !values.is_sure(to) => {
            MachineRow { output: Some(to), ..row }
        }
        _ => row,
    };
    try_change(examiner, machine, &change)?;
    Ok(())
}

/// Wherever one move at a vertex will do for all states, makes the machine play only that move.
fn make_moves_memoryless(examiner: &mut Examiner, machine: &mut Machine) -> Result<(), GaveUp> {
    for vertex in machine.vertices_with_several_moves(examiner.game).iter() {
        let moves = machine.moves_at(vertex);
        if moves.len() <= 1 {
            continue;
        }
        for to in moves {
            let always_play = |(_, at): Pair, row: MachineRow| {
                if at == vertex { MachineRow { output: Some(to), ..row } } else { row }
            };
            if try_change(examiner, machine, &always_play)? {
                break;
            }
        }
    }
    Ok(())
}

/// Makes each transition stay in its state, unless it needs to change state.
fn remove_state_changes(examiner: &mut Examiner, machine: &mut Machine) -> Result<(), GaveUp> {
    let changing_pairs: Vec<_> = machine
        .transitions
        .iter()
        .filter(|transition| transition.next != transition.state)
        .map(Transition::pair)
        .collect();

    for (state, vertex) in changing_pairs {
        let stay = |pair: Pair, row: MachineRow| {
            if pair == (state, vertex) { MachineRow { next: state, ..row } } else { row }
        };
        try_change(examiner, machine, &stay)?;
    }
    Ok(())
}

/// Applies `change` to every row if the machine then stays optimal, and returns whether it did.
fn try_change(
    examiner: &mut Examiner,
    machine: &mut Machine,
    change: &dyn Fn(Pair, MachineRow) -> MachineRow,
) -> Result<bool, GaveUp> {
    let rows = |pair| change(pair, row_of(machine, pair));
    let Some(changed) = examiner.machine_if_optimal(machine.initial, &rows)? else {
        return Ok(false);
    };
    *machine = changed;
    Ok(true)
}
