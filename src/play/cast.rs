//! Who makes the moves of a play: the user, a random draw, or a strategy that has been built.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::game::{Owner, Player};
use crate::strategy::Strategy;

/// What chooses the moves of one player, or of chance.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Controller {
    /// The user chooses.
    #[default]
    You,
    /// A player draws uniformly among all edges, and chance by its probabilities.
    Random,
    /// A strategy chooses. This is for a player only, and not for chance.
    Strategy(Rc<Strategy>),
}

/// A controller for each player and for chance.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cast {
    /// Moves at Player 1's vertices.
    pub player1: Controller,
    /// Moves at Player 2's vertices.
    pub player2: Controller,
    /// Moves at chance vertices.
    pub chance: Controller,
    /// Decides every random move.
    pub seed: u32,
}

impl Cast {
    /// What moves at this owner's vertices.
    pub fn controller(&self, owner: Owner) -> &Controller {
        match owner {
            Owner::Player1 => &self.player1,
            Owner::Player2 => &self.player2,
            Owner::Chance => &self.chance,
        }
    }

    /// The strategy that moves for the player, if one does.
    pub fn strategy(&self, player: Player) -> Option<&Rc<Strategy>> {
        match self.controller(player.into()) {
            Controller::Strategy(strategy) => Some(strategy),
            Controller::You | Controller::Random => None,
        }
    }
}
