//! Names and words for a machine that was found by search.

use rustc_hash::FxHashMap;

use crate::game::{Game, Limit, plain_list};
use crate::strategy::machine::{Machine, Response, State, StateId};
use crate::strategy::move_reason::MoveReason;

const MOST_MOVES_TOLD: usize = 4;

/// States are lettered from the initial one, since the constructions' numbers count steps. A move
/// keeps the reason that `constructed` gives for it, unless that speaks of a count.
pub fn named(
    game: &Game,
    machine: &Machine,
    constructed: Option<&Machine>,
) -> Result<Machine, Limit> {
    let mut reasons = FxHashMap::default();
    for known in constructed.iter().flat_map(|constructed| &constructed.transitions) {
        if let Some(reason @ (MoveReason::Peak | MoveReason::Approach | MoveReason::Stay)) =
            known.reason.as_deref()
        {
            reasons.insert((known.vertex, known.output), reason);
        }
    }
    let respond = |&(_, state): &(bool, StateId), vertex| {
        let known = machine.transition_or_afresh(state, vertex);
        let reason = reasons
            .get(&(vertex, known.output))
            .map_or(MoveReason::Searched, |&reason| reason.clone());
        let choice = known.output.map(|to| (to, Some(reason)));
        Response { next: (known.next != machine.initial, known.next), choice, reset: false }
    };
    let mut named =
        Machine::explore(game, machine.player, (false, machine.initial), respond, |_| {
            State::new("", "")
        })?;
    named.states = (0..named.states.len())
        .map(|index| State::new(letters(index), describe(game, &named, index)))
        .collect();
    Ok(named)
}

/// A to Z, then A2 to Z2, and so on.
fn letters(index: usize) -> String {
    let letter = char::from(b'A' + (index % 26) as u8);
    if index < 26 { letter.into() } else { format!("{letter}{}", index / 26 + 1) }
}

fn describe(game: &Game, machine: &Machine, index: usize) -> String {
    if machine.states.len() == 1 {
        return "Remembers nothing: the vertex alone decides.".into();
    }
    let state = StateId::new(index);
    let entries =
        machine.transitions.iter().filter(|known| known.next == state && known.state != state);
    let mut entries: Vec<_> = entries.map(|known| known.vertex).collect();
    entries.sort();
    entries.dedup();
    let entered = plain_list(entries.iter().map(|&vertex| game.name(vertex)));
    let entered = match (state == machine.initial, entries.is_empty()) {
        (true, true) => "The first state.".into(),
        (true, false) => {
            format!("The first state. It can be entered again only on reading {entered}.")
        }
        (false, _) => format!("It can be entered only on reading {entered}."),
    };
    let own = machine.transitions.iter().filter(|known| known.state == state);
    let telling =
        own.filter(|known| known.output.is_some() && machine.moves_at(known.vertex).len() > 1);
    let told = telling.filter_map(|known| {
        Some(format!("{} → {}", game.name(known.vertex), game.name(known.output?)))
    });
    let told: Vec<_> = told.take(MOST_MOVES_TOLD + 1).collect();
    match told.len() {
        0 => entered,
        1..=MOST_MOVES_TOLD => format!("{entered} Plays {}.", told.join(", ")),
        _ => format!("{entered} Plays {} and more.", told[..MOST_MOVES_TOLD].join(", ")),
    }
}
