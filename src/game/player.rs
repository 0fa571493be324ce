//! The two players, and chance as a third owner of vertices.

use serde::{Deserialize, Serialize};

/// One of the two players. Player 1 wants the objective, and Player 2 wants her to miss it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Player {
    /// Player 1, who moves at circles.
    One,
    /// Player 2, who moves at boxes.
    Two,
}

impl Player {
    /// The other player.
    pub fn opponent(self) -> Self {
        match self {
            Self::One => Self::Two,
            Self::Two => Self::One,
        }
    }

    pub(crate) fn label(self) -> &'static str {
        Owner::from(self).label()
    }
}

/// "Player 1" or "Player 2". It is a function so that it stays out of the public API.
pub fn player_label(player: Player) -> &'static str {
    player.label()
}

/// Who moves at a vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Owner {
    /// Player 1 chooses the next edge. The vertex is drawn as a circle.
    Player1,
    /// Player 2 chooses the next edge. The vertex is drawn as a box.
    Player2,
    /// The next edge is drawn at random, by the edges' probabilities. The vertex is a diamond.
    Chance,
}

impl Owner {
    /// Every owner, in the order of menus.
    pub const ALL: [Self; 3] = [Self::Player1, Self::Player2, Self::Chance];

    /// The player who owns the vertex, or `None` for chance.
    pub fn player(self) -> Option<Player> {
        match self {
            Self::Player1 => Some(Player::One),
            Self::Player2 => Some(Player::Two),
            Self::Chance => None,
        }
    }

    /// "Player 1", "Player 2" or "Chance".
    pub fn label(self) -> &'static str {
        match self {
            Self::Player1 => "Player 1",
            Self::Player2 => "Player 2",
            Self::Chance => "Chance",
        }
    }
}

impl From<Player> for Owner {
    fn from(player: Player) -> Self {
        match player {
            Player::One => Self::Player1,
            Player::Two => Self::Player2,
        }
    }
}
