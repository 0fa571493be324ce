//! The table of objectives: each one's names, its parameters, and how it reduces to the solver.
//!
//! Other code asks this table, or matches on [`ObjectiveKind`], [`Method`], [`Settling`] or
//! [`PlayPayoff`] with no catch-all arm. A new objective needs a row here and a place in
//! [`OBJECTIVES`]. If it asks something new of a play, it also needs a `Method` of its own, since
//! the solver, the verifier and the reasons all take its meaning from that. The compiler then finds
//! whatever else must decide something about it.

use serde::{Deserialize, Serialize};

use super::Player;

/// What Player 1 wants of a play. A window closes when its mean payoff reaches the threshold.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Objective {
    /// FWMP(ℓ): from some point on, every window closes within ℓ steps.
    #[default]
    Fixed,
    /// BWMP: for some ℓ, from some point on, every window closes within ℓ steps.
    Bounded,
    /// DirFWMP(ℓ): every window closes within ℓ steps, from the first step.
    Direct,
    /// GW(ℓ): the first window closes within ℓ steps.
    GoodWindow,
    /// The target is visited at least once.
    Reach,
    /// The play never leaves the target.
    Safety,
    /// The target is visited infinitely often.
    Buchi,
    /// From some point on, the play stays in the target.
    Cobuchi,
    /// MP: the lim inf of the average payoff is at least the threshold.
    Mean,
}

/// How an objective reduces to the solver.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// The paper's Algorithms 1 to 5.
    Windows,
    /// The paper's Algorithms 1, 2, 4 and 5, with peaks in place of Algorithm 3.
    Peaks,
    /// Strategy iteration on gains and biases.
    Mean,
    /// The game is unfolded with its open window, since the start of a play counts.
    Unfolding {
        /// Whether the play is decided by its first window alone.
        first_window_only: bool,
    },
    /// Algorithms 1, 2, 4 and 5, by which a player settles in a set of vertices.
    Target(Settling),
}

/// An objective with a target, restated as one player's staying in a set from some point on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Settling {
    /// CoBüchi: Player 1 settles in the target.
    Inside,
    /// Reachability: Player 1 settles in the target, which is made absorbing.
    InsideOnceIn,
    /// Safety: Player 1 settles in the target, and the vertices outside it are made absorbing.
    InsideUnlessOut,
    /// Büchi: the players swap roles, and Player 2 settles outside the target.
    Outside,
}

/// What a play pays: the supremum of the thresholds at which it meets the objective.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PlayPayoff {
    /// The supremum under FWMP(ℓ), for the question's window length.
    FixedWindows,
    /// The supremum under BWMP.
    BoundedWindows,
    /// The lim inf of the average payoff.
    Mean,
}

/// What an objective looks at in a play.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ObjectiveKind {
    /// Windows, which overrun at the question's length.
    FixedWindow,
    /// Windows, which may stay open for any time.
    BoundedWindow,
    /// The average of all the payoffs so far.
    MeanPayoff,
    /// The visits to a set of vertices. Payoffs do not matter.
    Target,
}

/// One row of the table.
struct Definition {
    keyword: &'static str,
    aliases: &'static [&'static str],
    /// The paper's name, without the window length.
    symbol: &'static str,
    kind: ObjectiveKind,
    method: Method,
}

/// Every objective, in the order of menus.
pub const OBJECTIVES: [Objective; 9] = [
    Objective::Fixed,
    Objective::Bounded,
    Objective::Mean,
    Objective::Direct,
    Objective::GoodWindow,
    Objective::Reach,
    Objective::Safety,
    Objective::Buchi,
    Objective::Cobuchi,
];

impl Objective {
    fn definition(self) -> &'static Definition {
        match self {
            Self::Fixed => &Definition {
                keyword: "fixed",
                aliases: &["fwmp", "fixed-window"],
                symbol: "FWMP",
                kind: ObjectiveKind::FixedWindow,
                method: Method::Windows,
            },
            Self::Bounded => &Definition {
                keyword: "bounded",
                aliases: &["bwmp", "bounded-window"],
                symbol: "BWMP",
                kind: ObjectiveKind::BoundedWindow,
                method: Method::Peaks,
            },
            Self::Mean => &Definition {
                keyword: "mean",
                aliases: &["mp", "mean-payoff"],
                symbol: "MP",
                kind: ObjectiveKind::MeanPayoff,
                method: Method::Mean,
            },
            Self::Direct => &Definition {
                keyword: "direct",
                aliases: &["dirfwmp", "direct-fwmp", "direct-fixed"],
                symbol: "DirFWMP",
                kind: ObjectiveKind::FixedWindow,
                method: Method::Unfolding { first_window_only: false },
            },
            Self::GoodWindow => &Definition {
                keyword: "good-window",
                aliases: &["gw"],
                symbol: "GW",
                kind: ObjectiveKind::FixedWindow,
                method: Method::Unfolding { first_window_only: true },
            },
            Self::Reach => &Definition {
                keyword: "reach",
                aliases: &["reachability"],
                symbol: "Reach",
                kind: ObjectiveKind::Target,
                method: Method::Target(Settling::InsideOnceIn),
            },
            Self::Safety => &Definition {
                keyword: "safety",
                aliases: &["safe"],
                symbol: "Safe",
                kind: ObjectiveKind::Target,
                method: Method::Target(Settling::InsideUnlessOut),
            },
            Self::Buchi => &Definition {
                keyword: "buchi",
                aliases: &["büchi", "buechi"],
                symbol: "Büchi",
                kind: ObjectiveKind::Target,
                method: Method::Target(Settling::Outside),
            },
            Self::Cobuchi => &Definition {
                keyword: "cobuchi",
                aliases: &["cobüchi", "co-buchi", "co-büchi", "cobuechi"],
                symbol: "coBüchi",
                kind: ObjectiveKind::Target,
                method: Method::Target(Settling::Inside),
            },
        }
    }

    /// The name in files, flags and JSON.
    pub fn keyword(self) -> &'static str {
        self.definition().keyword
    }

    /// Other spellings of the keyword.
    pub(crate) fn aliases(self) -> &'static [&'static str] {
        self.definition().aliases
    }

    pub(crate) fn method(self) -> Method {
        self.definition().method
    }

    pub(crate) fn kind(self) -> ObjectiveKind {
        self.definition().kind
    }

    /// What the objective's plays pay, if an expectation can be asked for.
    pub(crate) fn play_payoff(self) -> Option<PlayPayoff> {
        match self.method() {
            Method::Windows => Some(PlayPayoff::FixedWindows),
            Method::Peaks => Some(PlayPayoff::BoundedWindows),
            Method::Mean => Some(PlayPayoff::Mean),
            Method::Unfolding { .. } | Method::Target(_) => None,
        }
    }

    /// Whether a position's value depends on the open window as well as on the vertex.
    pub(crate) fn is_unfolded(self) -> bool {
        match self.method() {
            Method::Unfolding { .. } => true,
            Method::Windows | Method::Peaks | Method::Mean | Method::Target(_) => false,
        }
    }

    /// Whether some finite machine is always optimal for the player.
    pub(crate) fn has_machine_for(self, player: Player) -> bool {
        match self.method() {
            // Player 2 must keep windows open for longer and longer.
            Method::Peaks => player == Player::One,
            Method::Windows | Method::Mean | Method::Unfolding { .. } | Method::Target(_) => true,
        }
    }

    /// Who has won, whatever follows, once the play is at a vertex inside the target or outside it.
    pub(crate) fn winner_at(self, in_target: bool) -> Option<Player> {
        match self.settling()? {
            Settling::InsideOnceIn => in_target.then_some(Player::One),
            Settling::InsideUnlessOut => (!in_target).then_some(Player::Two),
            Settling::Inside | Settling::Outside => None,
        }
    }

    fn settling(self) -> Option<Settling> {
        match self.method() {
            Method::Target(settling) => Some(settling),
            Method::Windows | Method::Peaks | Method::Mean | Method::Unfolding { .. } => None,
        }
    }
}

/// Reads a keyword or an alias, in any case and however its words are joined.
pub fn objective_for_keyword(word: &str) -> Option<Objective> {
    let normalised = |spelling: &str| spelling.to_lowercase().replace(['-', '_', ' '], "");
    let word = normalised(word);
    let is_word = |spelling: &str| normalised(spelling) == word;
    OBJECTIVES.into_iter().find(|objective| {
        is_word(objective.keyword()) || objective.aliases().iter().any(|alias| is_word(alias))
    })
}

/// The paper's name, with `window` written for ℓ.
pub fn paper_name(objective: Objective, window: impl std::fmt::Display) -> String {
    let symbol = objective.definition().symbol;
    if objective.kind().has_window_length() { format!("{symbol}({window})") } else { symbol.into() }
}

// `Objective` is in the public API, so its methods above are private to the crate. The playground
// reads the table through the `of` functions below.

impl ObjectiveKind {
    /// Whether the question takes a window length.
    pub fn has_window_length(self) -> bool {
        match self {
            Self::FixedWindow => true,
            Self::BoundedWindow | Self::MeanPayoff | Self::Target => false,
        }
    }

    /// Whether the question takes a set of target vertices.
    pub fn has_target(self) -> bool {
        match self {
            Self::Target => true,
            Self::FixedWindow | Self::BoundedWindow | Self::MeanPayoff => false,
        }
    }

    /// Whether the edges' payoffs matter.
    pub fn has_payoffs(self) -> bool {
        match self {
            Self::FixedWindow | Self::BoundedWindow | Self::MeanPayoff => true,
            Self::Target => false,
        }
    }

    /// What the objective looks at in a play.
    pub fn of(objective: Objective) -> Self {
        objective.kind()
    }
}

impl Method {
    /// How the objective reduces to the solver.
    pub fn of(objective: Objective) -> Self {
        objective.method()
    }
}

impl PlayPayoff {
    /// What the objective's plays pay, or `None` if no expectation can be asked for.
    pub fn of(objective: Objective) -> Option<Self> {
        objective.play_payoff()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_list_has_every_objective() {
        // Serde's error quotes the unknown word, and then each variant.
        let error = serde_json::from_str::<Objective>("\"?\"").unwrap_err().to_string();
        let mut variants: Vec<_> = error.split('`').skip(3).step_by(2).collect();
        let mut listed = OBJECTIVES.map(Objective::keyword);
        variants.sort();
        listed.sort();
        assert_eq!(variants, listed);
    }

    #[test]
    fn every_spelling_names_its_own_objective() {
        for objective in OBJECTIVES {
            for word in objective.aliases().iter().chain([&objective.keyword()]) {
                assert_eq!(objective_for_keyword(&word.to_uppercase()), Some(objective));
            }
            assert_eq!(serde_json::to_value(objective).unwrap(), objective.keyword());
            let has_target = objective.kind().has_target();
            assert_eq!(objective.words().wish_of_target.is_some(), has_target);
        }
        assert_eq!(objective_for_keyword("Good Window"), Some(Objective::GoodWindow));
    }
}
