//! Shrinks a machine by merging its states, greedily.

use super::examiner::{Examiner, GaveUp, Pair, Reaction};
use crate::strategy::machine::{Machine, StateId};

/// Keeps every merge that the examiner passes, until none is left. `machine` is optimal at all
/// times.
pub fn merge_states(examiner: &mut Examiner, machine: &mut Machine) -> Result<(), GaveUp> {
    loop {
        let before = machine.states.len();
        let mut kept = 0;
        while kept < machine.states.len() {
            for gone in (0..machine.states.len()).rev() {
                // A merge may drop further states, which no play reaches any more.
                if gone != kept
                    && gone.max(kept) < machine.states.len()
                    && let Some(smaller) =
                        merged(examiner, machine, StateId::new(kept), StateId::new(gone))?
                {
                    *machine = smaller;
                    kept -= usize::from(gone < kept);
                }
            }
            kept += 1;
        }
        if machine.states.len() == before {
            return Ok(());
        }
    }
}

/// All arrows into `gone` lead to `kept`, which takes the rows of `gone` where it has none.
fn merged(
    examiner: &mut Examiner,
    machine: &Machine,
    kept: StateId,
    gone: StateId,
) -> Result<Option<Machine>, GaveUp> {
    let redirect = |state| if state == gone { kept } else { state };
    let row = |(state, vertex): Pair| {
        let inherited = || machine.transition(gone, vertex).filter(|_| state == kept);
        let known = machine.transition(state, vertex).or_else(inherited);
        let transition = known.unwrap_or_else(|| machine.transition_or_afresh(state, vertex));
        Reaction { next: redirect(transition.next), output: transition.output }
    };
    examiner.admit(redirect(machine.initial), &row)
}
