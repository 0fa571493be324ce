//! Winning moves in a neutral game whose objective needs no memory: Player 1's for bounded windows,
//! and either player's for an objective with a target.

use super::neutral::{MoveMap, NeutralGame};
use super::{player1, player2};
use crate::game::{Limit, Player};

impl NeutralGame {
    pub fn memoryless_moves(&self) -> Result<MoveMap, Limit> {
        match self.side {
            Player::One => player1::memoryless_moves(self),
            Player::Two => Ok(player2::moves_leaving_target(&self.winning_subgame())),
        }
    }
}
