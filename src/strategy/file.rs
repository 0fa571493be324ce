//! Machines as JSON, with states and vertices by name.
//!
//! Parsing checks only the shape of the JSON. `validate.rs` checks the result against a game.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Machine, MachineError, Transition};
use crate::game::{Game, Limit, ModelState, Player};

/// A machine as written, which may not fit its game: see [`Self::to_machine`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(expecting = "a machine: an object with player, initial, states and transitions")]
pub struct MachineFile {
    /// 1 or 2.
    pub player: u8,
    /// The state in which the first vertex is read.
    pub initial: String,
    /// The names of the states.
    pub states: Vec<String>,
    /// What each state remembers, in words, by its name.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub descriptions: BTreeMap<String, String>,
    /// One for every pair of state and vertex that a play can reach.
    pub transitions: Vec<TransitionFile>,
}

/// In `state`, reading `vertex`, the machine goes to `next` and plays `output`.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(expecting = "a transition: an object with state, vertex, next and move")]
pub struct TransitionFile {
    /// The state before.
    pub state: String,
    /// The vertex read.
    pub vertex: String,
    /// The state after.
    pub next: String,
    /// `move` in JSON. Absent at vertices where the machine's player does not choose.
    #[serde(rename = "move", default)]
    pub output: Option<String>,
    /// Marks a transition on which the machine starts afresh. It changes nothing in how the machine
    /// plays.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub reset: bool,
    /// The model's variables at `vertex`. They are written for people, and are not read back.
    #[serde(skip_deserializing, skip_serializing_if = "Option::is_none")]
    pub vertex_state: Option<ModelState>,
    /// The model's name for `output`. It is written for people, and is not read back.
    #[serde(skip_deserializing, skip_serializing_if = "Option::is_none")]
    pub action: Option<String>,
}

/// Compares only the fields that are read back from a file.
impl PartialEq for TransitionFile {
    fn eq(&self, other: &Self) -> bool {
        self.state == other.state
            && self.vertex == other.vertex
            && self.next == other.next
            && self.output == other.output
            && self.reset == other.reset
    }
}

impl Eq for TransitionFile {}

impl TransitionFile {
    fn of(transition: &Transition, machine: &Machine, game: &Game) -> Self {
        let action = transition.output.and_then(|output| game.words().action(output));
        Self {
            state: machine.state(transition.state).name.clone(),
            vertex: game.name(transition.vertex).into(),
            next: machine.state(transition.next).name.clone(),
            output: transition.output.map(|output| game.name(output).into()),
            reset: transition.reset,
            vertex_state: game.words().owned_state(transition.vertex),
            action: action.map(String::from),
        }
    }
}

impl MachineFile {
    /// Reads JSON that the caller has decoded to text. Unknown fields are ignored.
    pub fn parse(json: &str) -> Result<Self, MachineError> {
        const BYTE_ORDER_MARK: char = '\u{feff}';
        Limit::FileBytes.check(json.len())?;
        serde_json::from_str(json.trim_start_matches(BYTE_ORDER_MARK)).map_err(|error| {
            // The player is the only number in the file.
            let cause = error.to_string().replace("expected u8", "expected the player, 1 or 2,");
            MachineError::single(format!("This is not a machine in JSON: {cause}."))
        })
    }

    /// Writes out a machine of `game`, with names in place of ids.
    pub fn of(machine: &Machine, game: &Game) -> Self {
        let mut descriptions = BTreeMap::new();
        for state in &machine.states {
            if let Some(description) = &state.description {
                descriptions.insert(state.name.clone(), description.clone());
            }
        }

        let written = |transition| TransitionFile::of(transition, machine, game);
        Self {
            player: Self::number(machine.player),
            initial: machine.state(machine.initial).name.clone(),
            states: machine.states.iter().map(|state| state.name.clone()).collect(),
            descriptions,
            transitions: machine.transitions.iter().map(written).collect(),
        }
    }

    /// The number by which a player is written in a file.
    pub fn number(player: Player) -> u8 {
        match player {
            Player::One => 1,
            Player::Two => 2,
        }
    }

    /// The machine's player. `None` if the file's number is neither 1 nor 2.
    pub fn owner(&self) -> Option<Player> {
        match self.player {
            1 => Some(Player::One),
            2 => Some(Player::Two),
            _ => None,
        }
    }

    /// The machine's player, or an error if the file's number is neither 1 nor 2.
    pub fn checked_owner(&self) -> Result<Player, MachineError> {
        self.owner().ok_or_else(|| {
            MachineError::single(format!("The machine's player is {}. Write 1 or 2.", self.player))
        })
    }
}
