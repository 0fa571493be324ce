//! An optimal move, as it is marked on a drawing of the game.

use serde::{Deserialize, Serialize};

use crate::game::{Player, VertexId};
use crate::strategy::Machine;
use crate::verify::claims::When;

/// An edge that a player takes in best play.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct OptimalMove {
    /// The player who makes the move.
    pub player: Player,
    /// The edge's source, which belongs to the player.
    pub from: VertexId,
    /// The successor that the player picks.
    pub to: VertexId,
    /// Whether the player always makes the move, or only in some states.
    pub when: When,
}

impl OptimalMove {
    /// What a machine plays at a vertex, and in which of its states.
    pub fn of_machine(machine: &Machine, from: VertexId) -> Vec<Self> {
        let successors = machine.moves_at(from);
        let when = |to| {
            if successors.len() == 1 {
                return When::Always;
            }
            let states = machine.states_playing(from, to);
            When::In(states.map(|state| machine.state(state).name.clone()).collect())
        };
        let player = machine.player;
        successors.iter().map(|&to| Self { player, from, to, when: when(to) }).collect()
    }

    /// What to write beside the edge. `None` for a move that is always made.
    pub fn label(&self) -> Option<String> {
        match &self.when {
            When::Always => None,
            When::In(states) if fit_in_label(states) => Some(format!("in {}", states.join(" "))),
            When::In(states) => Some(format!("in {} states", states.len())),
            When::Sometimes => Some("at times".into()),
        }
    }
}

/// Whether the states' names are few enough, or short enough, to be written out.
fn fit_in_label(states: &[String]) -> bool {
    const MOST_NAMES: usize = 3;
    const MOST_LETTERS: usize = 5;
    states.len() <= MOST_NAMES || states.concat().len() <= MOST_LETTERS
}
