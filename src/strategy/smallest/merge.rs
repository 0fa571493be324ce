//! Shrinks a machine by merging its states, two at a time and greedily.

use super::examiner::{Examiner, GaveUp};
use super::rows::MachineRow;
use crate::strategy::machine::{Machine, Pair, StateId};

/// Makes every merge that keeps the machine optimal, until none is left. `machine` is optimal at
/// all times, so it can be used even if this gives up.
pub fn merge_states(examiner: &mut Examiner, machine: &mut Machine) -> Result<(), GaveUp> {
    // A few merges would hardly change a machine with many states.
    if examiner.cannot_afford(machine.states.len() / 2, Some(machine)) {
        return Err(GaveUp);
    }
    loop {
        let states_before = machine.states.len();
        try_each_merge(examiner, machine)?;
        if machine.states.len() == states_before {
            return Ok(());
        }
    }
}

/// One pass, which tries to merge each state into each other one.
fn try_each_merge(examiner: &mut Examiner, machine: &mut Machine) -> Result<(), GaveUp> {
    let mut kept = 0;
    while kept < machine.states.len() {
        for removed in (0..machine.states.len()).rev() {
            // A merge may drop further states, which no play reaches any more.
            let both_exist = removed.max(kept) < machine.states.len();
            if removed == kept || !both_exist {
                continue;
            }

            let smaller = merged(examiner, machine, StateId::new(kept), StateId::new(removed))?;
            if let Some(smaller) = smaller {
                *machine = smaller;
                if removed < kept {
                    kept -= 1;
                }
            }
        }
        kept += 1;
    }
    Ok(())
}

/// The machine with two states merged, if that is optimal. All transitions into `removed` lead to
/// `kept`, which takes the rows of `removed` where it has none of its own.
fn merged(
    examiner: &mut Examiner,
    machine: &Machine,
    kept: StateId,
    removed: StateId,
) -> Result<Option<Machine>, GaveUp> {
    let redirected = |state| if state == removed { kept } else { state };
    let rows = |(state, vertex): Pair| {
        let mut listed = machine.transition(state, vertex);
        if listed.is_none() && state == kept {
            listed = machine.transition(removed, vertex);
        }
        let transition = listed.unwrap_or_else(|| machine.transition_or_initial(state, vertex));
        MachineRow { next: redirected(transition.next), output: transition.output }
    };
    examiner.machine_if_optimal(redirected(machine.initial), &rows)
}
