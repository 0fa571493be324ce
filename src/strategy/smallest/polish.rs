//! Makes an optimal machine easier to read, and no larger.

use super::examiner::{Examiner, GaveUp, Pair, Reaction};
use super::search::Preferences;
use crate::game::{Player, VertexId};
use crate::strategy::construct::optimal_machine;
use crate::strategy::machine::Machine;

/// Leaves a move depending on the state, or a transition changing it, only where that is needed.
pub fn simplify(examiner: &mut Examiner, machine: &mut Machine) -> Result<(), GaveUp> {
    if machine.states.len() == 1 {
        return Ok(());
    }
    for vertex in examiner.game.vertices() {
        let moves = machine.moves_at(vertex);
        for &to in moves.iter().filter(|_| moves.len() > 1) {
            if adopt(examiner, machine, &|(_, at), row| {
                if at == vertex { Reaction { output: Some(to), ..row } } else { row }
            })? {
                break;
            }
        }
    }
    let changes = machine.transitions.iter().filter(|known| known.next != known.state);
    for pair in changes.map(|known| (known.state, known.vertex)).collect::<Vec<_>>() {
        adopt(examiner, machine, &|at, row| {
            if at == pair { Reaction { next: pair.0, ..row } } else { row }
        })?;
    }
    Ok(())
}

/// Where she wins almost surely, any move of his is optimal. He takes those that keep her from
/// winning surely.
pub fn hope_for_luck(examiner: &mut Examiner, machine: &mut Machine) -> Result<(), GaveUp> {
    let (game, values, is_expected) =
        (examiner.game, examiner.values, examiner.question.is_expected());
    let needs_luck =
        |vertex: VertexId| !is_expected && values.of(vertex).is_one() && !values.is_sure(vertex);
    if examiner.player == Player::One
        || !game.vertices().any(|vertex| examiner.is_own(vertex) && needs_luck(vertex))
    {
        return Ok(());
    }
    let lucky = Preferences::new(
        examiner,
        optimal_machine(&game.adversarial(), examiner.question, Player::Two).ok().as_ref(),
    );
    let change = |(_, vertex): Pair, row: Reaction| match lucky.first(vertex) {
        Some(to) if needs_luck(vertex) && !values.is_sure(to) => {
            Reaction { output: Some(to), ..row }
        }
        _ => row,
    };
    adopt(examiner, machine, &change).map(drop)
}

/// Changes the rows, if the examiner allows it.
fn adopt(
    examiner: &mut Examiner,
    machine: &mut Machine,
    change: &dyn Fn(Pair, Reaction) -> Reaction,
) -> Result<bool, GaveUp> {
    let row = |(state, vertex): Pair| {
        change((state, vertex), machine.transition_or_afresh(state, vertex).into())
    };
    Ok(examiner.admit(machine.initial, &row)?.map(|changed| *machine = changed).is_some())
}
