//! Who plays each side, as links and lessons name it.
//!
//! A [`Setup`] holds only names and a seed, so it does not depend on a game. The playground builds
//! the strategies that it calls for, and puts them in a `Cast`.

use crate::game::Player;

/// Who or what plays for one player.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// The user.
    You,
    /// The smallest machine found that is optimal after every history.
    Optimal,
    /// The optimal strategy as the paper builds it.
    Construction,
    /// The machine that is kept with the game for this player.
    Own,
    /// A uniform draw among all edges.
    Random,
    /// Player 2's coin flips among the moves that keep the value.
    Coins,
    /// The best reply to the other player's own machine.
    Exploit,
}

impl Role {
    /// Every role, in the order of menus.
    pub const ALL: [Self; 7] = [
        Self::You,
        Self::Optimal,
        Self::Construction,
        Self::Coins,
        Self::Own,
        Self::Exploit,
        Self::Random,
    ];

    /// The name in links and lessons.
    pub fn keyword(self) -> &'static str {
        match self {
            Self::You => "you",
            Self::Optimal => "optimal",
            Self::Construction => "construction",
            Self::Own => "own",
            Self::Random => "random",
            Self::Coins => "coins",
            Self::Exploit => "exploit",
        }
    }

    /// The role with exactly this keyword, if there is one.
    pub fn from_keyword(word: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|role| role.keyword() == word)
    }
}

/// The user's choices for a play.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Setup {
    /// Who plays for Player 1.
    pub player1: Role,
    /// Who plays for Player 2.
    pub player2: Role,
    /// Whether the user moves for chance, in place of the dice.
    pub chance_is_you: bool,
    /// Decides every random move.
    pub seed: u32,
}

/// What a link means by the keys that it leaves out.
impl Default for Setup {
    fn default() -> Self {
        Self { player1: Role::Optimal, player2: Role::You, chance_is_you: false, seed: 1 }
    }
}

impl Setup {
    /// The keys under which a link stores the fields, in the fields' order.
    pub const KEYS: [&str; 4] = ["p1", "p2", "chance", "seed"];

    /// Who plays for the player.
    pub fn role(&self, player: Player) -> Role {
        match player {
            Player::One => self.player1,
            Player::Two => self.player2,
        }
    }

    /// A copy in which the player has another role.
    pub fn with_role(mut self, player: Player, role: Role) -> Self {
        match player {
            Player::One => self.player1 = role,
            Player::Two => self.player2 = role,
        }
        self
    }

    /// Reads a link's keys. Unknown keys and unknown values are ignored, and if a key is repeated,
    /// only its last value counts.
    pub fn from_keys(keys: &[(String, String)]) -> Self {
        let value_of = |wanted: &str| match keys.iter().rfind(|(key, _)| key == wanted) {
            Some((_, value)) => value.as_str(),
            None => "",
        };
        let [player1, player2, chance, seed] = Self::KEYS.map(value_of);

        let default = Self::default();
        let player1 = match Role::from_keyword(player1) {
            // Only Player 2 can flip coins.
            Some(Role::Coins) | None => default.player1,
            Some(role) => role,
        };
        Self {
            player1,
            player2: Role::from_keyword(player2).unwrap_or(default.player2),
            chance_is_you: chance == "you",
            seed: seed.parse().unwrap_or(default.seed),
        }
    }

    /// Both roles, and the other keys whose values differ from the default.
    pub fn keys(&self) -> Vec<(String, String)> {
        let defaults = Self::default().values();
        let mut keys = Vec::new();
        for (index, value) in self.values().into_iter().enumerate() {
            let is_role = index < 2;
            if is_role || value != defaults[index] {
                keys.push((Self::KEYS[index].to_owned(), value));
            }
        }
        keys
    }

    /// The value for each of [`Self::KEYS`].
    fn values(&self) -> [String; 4] {
        let chance = if self.chance_is_you { "you" } else { "dice" };
        [
            self.player1.keyword().to_owned(),
            self.player2.keyword().to_owned(),
            chance.to_owned(),
            self.seed.to_string(),
        ]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_setup_keeps_its_keys() {
        let keys = [("p1", "own"), ("p2", "exploit"), ("chance", "you"), ("seed", "4294967295")];
        let keys = keys.map(|(key, value)| (key.to_owned(), value.to_owned()));
        let setup = Setup {
            player1: Role::Own,
            player2: Role::Exploit,
            chance_is_you: true,
            seed: u32::MAX,
        };
        assert_eq!(Setup::from_keys(&keys), setup);
        assert_eq!(setup.keys(), keys);
        let roles = [("p1".into(), "optimal".into()), ("p2".into(), "you".into())];
        assert_eq!(Setup::default().keys(), roles);
    }

    #[test]
    fn values_that_make_no_sense_are_ignored() {
        let keys = [("p1", "coins"), ("p2", "oracle"), ("seed", "-1")];
        assert_eq!(
            Setup::from_keys(&keys.map(|(key, value)| (key.into(), value.into()))),
            Setup::default()
        );
    }
}
