//! Strategies as Mealy machines, and what they guarantee.

use std::sync::Arc;

use super::json::to_json;
use super::report::{CheckReport, MachineReport};
use super::{Error, Fraction, IntoError};
use crate::game::Game;
use crate::strategy::{self, MachineFile};

/// A strategy with finite memory. It names its vertices, and is fitted to a game when it is
/// checked.
#[derive(Clone, Debug, Eq)]
pub struct Machine(pub(super) MachineReport);

/// Two machines are equal whether or not either is known to have the fewest states.
impl PartialEq for Machine {
    fn eq(&self, other: &Self) -> bool {
        self.0.file == other.0.file
    }
}

impl Machine {
    /// Reads what [`Self::to_json`] writes.
    pub fn from_json(json: &str) -> Result<Self, Error> {
        let file = MachineFile::parse(json).map_err(IntoError::into_error)?;
        Ok(Self(MachineReport { fewest: false, file }))
    }

    /// What `casement strategy --json` prints.
    pub fn to_json(&self) -> String {
        to_json(&self.0)
    }

    /// The names of the memory states.
    pub fn states(&self) -> &[String] {
        &self.0.file.states
    }

    /// Whether [`Game::smallest_strategy`](crate::Game::smallest_strategy) gave this machine, and
    /// proved that no optimal one has fewer states. The claim is not read back from JSON.
    pub fn is_fewest(&self) -> bool {
        self.0.fewest
    }
}

/// What a machine guarantees, beside the values.
#[derive(Clone, Debug)]
pub struct Check {
    pub(super) graph: Arc<Game>,
    pub(super) check: strategy::Check,
}

impl Check {
    /// Whether the machine gets the value from every vertex.
    pub fn is_optimal(&self) -> bool {
        self.check.is_optimal()
    }

    /// Player 1's winning probability or expected payoff from the named vertex, when the machine
    /// meets the best reply.
    pub fn guaranteed(&self, name: &str) -> Option<Fraction> {
        let vertex = self.graph.find(name)?;
        Some(Fraction(self.check.vertices[vertex.index()].guaranteed.clone()))
    }

    /// What `casement check --json` prints.
    pub fn to_json(&self) -> String {
        to_json(&CheckReport::new(&self.graph, &self.check))
    }
}
