//! Gives a machine that was found by search its state names, descriptions and reasons for moves.
//!
//! Such a machine's states have no meaning by design, so each is described by what enters it and
//! what it plays.

use rustc_hash::FxHashMap;

use crate::game::{Game, Limit, VertexId, plain_alternatives};
use crate::strategy::explore::{ChosenMove, MEMORYLESS_DESCRIPTION, Response};
use crate::strategy::machine::{Machine, State, StateId, Transition};
use crate::strategy::move_reason::MoveReason;

/// A state's description lists at most so many of its moves.
const MOST_MOVES_LISTED: usize = 4;

/// A state, ordered so that the initial one comes first and the others keep their order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct InitialFirst {
    is_not_initial: bool,
    state: StateId,
}

/// The machine with its states lettered from the initial one. They are not numbered, since the
/// constructions' numbers count steps. A move keeps the reason that `constructed` gives for it,
/// unless that reason speaks of a count.
pub fn named(
    game: &Game,
    machine: &Machine,
    constructed: Option<&Machine>,
) -> Result<Machine, Limit> {
    let reasons = constructed.map(stateless_reasons).unwrap_or_default();
    let explained = |from: VertexId, to: VertexId| {
        let reason = reasons.get(&(from, to)).copied().unwrap_or(&MoveReason::Searched);
        ChosenMove::new(to, reason.clone())
    };

    let ordered = |state| InitialFirst { is_not_initial: state != machine.initial, state };
    let respond = |current: &InitialFirst, vertex| {
        let transition = machine.transition_or_initial(current.state, vertex);
        Response::new(ordered(transition.next), transition.output.map(|to| explained(vertex, to)))
    };
    let placeholder = |_: &InitialFirst| State::undescribed("");
    let mut named =
        Machine::explore(game, machine.player, ordered(machine.initial), respond, placeholder)?;

    let lettered = |(state, description)| State::new(letter_name(state), description);
    named.states = named.state_ids().zip(descriptions(game, &named)).map(lettered).collect();
    Ok(named)
}

/// The machine's reasons that hold in any state, by the ends of the edge that is played.
fn stateless_reasons(machine: &Machine) -> FxHashMap<(VertexId, VertexId), &MoveReason> {
    let mut reasons = FxHashMap::default();
    for transition in &machine.transitions {
        if let Some(to) = transition.output
            && let Some(reason) = transition.reason.as_deref()
            && matches!(reason, MoveReason::Peak | MoveReason::Approach | MoveReason::Stay)
        {
            reasons.insert((transition.vertex, to), reason);
        }
    }
    reasons
}

/// A to Z, then A2 to Z2, and so on.
fn letter_name(state: StateId) -> String {
    let letter = char::from(b'A' + (state.index() % 26) as u8);
    let round = state.index() / 26 + 1;
    if round == 1 { letter.into() } else { format!("{letter}{round}") }
}

/// The description of each state.
fn descriptions(game: &Game, machine: &Machine) -> Vec<String> {
    if machine.states.len() == 1 {
        return vec![MEMORYLESS_DESCRIPTION.into()];
    }

    let mut entries = vec![Vec::new(); machine.states.len()];
    let mut moves = vec![Vec::new(); machine.states.len()];
    let depends_on_state = machine.vertices_with_several_moves(game);
    for &Transition { state, vertex, next, output, .. } in &machine.transitions {
        if next != state {
            entries[next.index()].push(vertex);
        }
        // One more than a description shows is enough to know that there are more.
        let listed = &mut moves[state.index()];
        if let Some(to) = output
            && depends_on_state.contains(vertex)
            && listed.len() <= MOST_MOVES_LISTED
        {
            listed.push(move_in_words(game, vertex, to));
        }
    }

    let describe = |state: StateId| {
        let entry = describe_entry(game, state == machine.initial, &mut entries[state.index()]);
        let moves = &moves[state.index()];
        match moves.len() {
            0 => entry,
            1..=MOST_MOVES_LISTED => format!("{entry} Plays {}.", moves.join(", ")),
            _ => format!("{entry} Plays {} and more.", moves[..MOST_MOVES_LISTED].join(", ")),
        }
    };
    machine.state_ids().map(describe).collect()
}

/// Says on which `vertices` a state is entered from another. They may repeat, and get sorted.
fn describe_entry(game: &Game, is_initial: bool, vertices: &mut Vec<VertexId>) -> String {
    vertices.sort();
    vertices.dedup();

    let names = plain_alternatives(vertices.iter().map(|&vertex| game.brief_mention(vertex)));
    if !is_initial {
        format!("It can be entered only on reading {names}.")
    } else if vertices.is_empty() {
        "The first state.".into()
    } else {
        format!("The first state. It can be entered again only on reading {names}.")
    }
}

/// A move such as `a → b`, or a model's action.
fn move_in_words(game: &Game, from: VertexId, to: VertexId) -> String {
    if game.is_model() {
        game.mention_move(from, to).to_string()
    } else {
        format!("{} → {}", game.name(from), game.name(to))
    }
}
