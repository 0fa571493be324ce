//! Who plays each side, as links and lessons name it.

use crate::game::Player;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    You,
    /// The smallest machine found that is optimal after every history.
    Optimal,
    /// The optimal strategy as the paper builds it.
    Construction,
    /// The machine that is kept with the game for this player.
    Own,
    Random,
    /// Player 2's coin flips among the moves that keep the value.
    Coins,
    /// The best reply to the other player's own machine.
    Exploit,
}

impl Role {
    pub const ALL: [Self; 7] = [
        Self::You,
        Self::Optimal,
        Self::Construction,
        Self::Coins,
        Self::Own,
        Self::Exploit,
        Self::Random,
    ];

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

    pub fn from_keyword(word: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|role| role.keyword() == word)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Setup {
    pub player1: Role,
    pub player2: Role,
    pub chance_is_you: bool,
    pub seed: u32,
}

impl Default for Setup {
    fn default() -> Self {
        Self { player1: Role::Optimal, player2: Role::You, chance_is_you: false, seed: 1 }
    }
}

impl Setup {
    pub const KEYS: [&str; 4] = ["p1", "p2", "chance", "seed"];

    pub fn role(&self, player: Player) -> Role {
        if player == Player::One { self.player1 } else { self.player2 }
    }

    pub fn with_role(mut self, player: Player, role: Role) -> Self {
        *if player == Player::One { &mut self.player1 } else { &mut self.player2 } = role;
        self
    }

    /// Reads a link's keys. Like unknown keys, unknown values are ignored.
    pub fn from_keys(keys: &[(String, String)]) -> Self {
        let [p1, p2, chance, seed] = Self::KEYS.map(|wanted| {
            keys.iter()
                .rfind(|(key, _)| key == wanted)
                .map(|(_, value)| value.as_str())
                .unwrap_or_default()
        });
        let default = Self::default();
        Self {
            player1: Role::from_keyword(p1)
                .filter(|&role| role != Role::Coins)
                .unwrap_or(default.player1),
            player2: Role::from_keyword(p2).unwrap_or(default.player2),
            chance_is_you: chance == "you",
            seed: seed.parse().unwrap_or(default.seed),
        }
    }

    /// The keys that differ from the default.
    pub fn keys(&self) -> Vec<(String, String)> {
        let values = |setup: &Self| {
            let chance = if setup.chance_is_you { "you" } else { "dice" };
            [
                setup.player1.keyword().to_owned(),
                setup.player2.keyword().into(),
                chance.into(),
                setup.seed.to_string(),
            ]
        };
        let keyed = Self::KEYS.into_iter().zip(values(self)).zip(values(&Self::default()));
        keyed
            .filter(|((_, value), default)| value != default)
            .map(|((key, value), _)| (key.into(), value))
            .collect()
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
        assert_eq!((Setup::from_keys(&keys), setup.keys()), (setup, keys.to_vec()));
        assert_eq!(Setup::default().keys(), []);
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
