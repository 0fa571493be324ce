//! The table of objectives: each one's names, words, parameters, and how it reduces to the solver.
//!
//! Other code asks this table, or matches on [`Method`] with no catch-all arm. So a new objective
//! needs a row here, and the compiler finds whatever else has something to say about it.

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
    /// BWMP: the same, for some ℓ.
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
    /// Algorithms 1 to 5.
    Windows,
    /// The same, with peaks in place of Algorithm 3.
    Peaks,
    /// Strategy iteration on gains and biases.
    Mean,
    /// The game is unfolded with its open window, since the start of a play counts.
    Unfolding { first_window_only: bool },
    /// Algorithms 1, 2, 4 and 5, by which a player settles in a set of vertices.
    Target(Settling),
}

/// An objective with a target, as settling in a set for good.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Settling {
    /// Player 1 settles in the target.
    Inside,
    /// Likewise, with the target made absorbing.
    InsideOnceIn,
    /// Likewise, with the rest made absorbing.
    InsideUnlessOut,
    /// The players swap parts, and Player 2 settles outside the target.
    Outside,
}

/// What a play pays: the supremum of the thresholds at which it meets the objective.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PlayPayoff {
    FixedWindows,
    BoundedWindows,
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
    Target,
}

/// A phrase for each player.
#[derive(Clone, Copy)]
pub struct ByPlayer<T>([T; 2]);

impl<T: Copy> ByPlayer<T> {
    pub fn of(self, player: Player) -> T {
        self.0[player as usize]
    }
}

pub struct ObjectiveWords {
    /// Follows "Player 1 wants".
    pub wish: &'static str,
    /// The same where the target has just been named. Only objectives with a target have it.
    pub wish_of_target: Option<&'static str>,
    /// Leads up to "mean payoff ≥ threshold" in the question's sentence.
    pub before_threshold: &'static str,
    /// What a finite play that is not yet decided leaves open.
    pub undecided: &'static str,
    /// The event that wins a play for a player, whatever follows.
    pub decisive: ByPlayer<Option<&'static str>>,
    /// What a player's attractor leads to.
    pub goal: ByPlayer<&'static str>,
    /// Where a winning player stays.
    pub haven: ByPlayer<&'static str>,
}

struct Definition {
    keyword: &'static str,
    aliases: &'static [&'static str],
    /// The paper's name, less the window.
    symbol: &'static str,
    kind: ObjectiveKind,
    method: Method,
    words: ObjectiveWords,
}

const OF_WINDOWS: ObjectiveWords = ObjectiveWords {
    wish: "every window, from some point on, to close",
    wish_of_target: None,
    before_threshold: "at ",
    undecided: "No finite play decides this: Player 1 loses only if overruns never stop.",
    decisive: ByPlayer([None, None]),
    goal: ByPlayer([
        "where she can close every window",
        "where he can keep a window open too long",
    ]),
    haven: ByPlayer([
        "where she can close every window",
        "where he can keep a window open too long",
    ]),
};

const OF_VISITING: ObjectiveWords = ObjectiveWords {
    wish: "to visit the target again and again",
    wish_of_target: Some("to visit it again and again"),
    before_threshold: "",
    undecided: "No finite play decides this: Player 1 needs the visits never to stop.",
    decisive: ByPlayer([None, None]),
    goal: ByPlayer(["the target", "where he can avoid the target"]),
    haven: ByPlayer(["where she can come back to the target", "where he can avoid the target"]),
};

const OF_STAYING: ObjectiveWords = ObjectiveWords {
    wish: "to stay in the target from some point on",
    wish_of_target: Some("to stay in it from some point on"),
    before_threshold: "",
    undecided: "No finite play decides this: Player 1 needs to stay from some point on.",
    decisive: ByPlayer([None, None]),
    goal: ByPlayer(["where she can stay in the target", "a vertex outside the target"]),
    haven: ByPlayer(["where she can keep to the target", "where he can leave the target again"]),
};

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
                words: OF_WINDOWS,
            },
            Self::Bounded => &Definition {
                keyword: "bounded",
                aliases: &["bwmp", "bounded-window"],
                symbol: "BWMP",
                kind: ObjectiveKind::BoundedWindow,
                method: Method::Peaks,
                words: ObjectiveWords {
                    wish: "windows, from some point on, to stay bounded",
                    before_threshold: "closing at ",
                    undecided: "No finite play decides this: early windows may stay open for ever, if from some point \
                                on all close within one bound.",
                    ..OF_WINDOWS
                },
            },
            Self::Mean => &Definition {
                keyword: "mean",
                aliases: &["mp", "mean-payoff"],
                symbol: "MP",
                kind: ObjectiveKind::MeanPayoff,
                method: Method::Mean,
                words: ObjectiveWords {
                    wish: "the play, in the long run, to have",
                    before_threshold: "",
                    undecided: "No finite play decides this: only the long run counts.",
                    goal: ByPlayer([
                        "where she can keep the mean up",
                        "where he can keep the mean down",
                    ]),
                    haven: ByPlayer([
                        "where she can keep the mean up",
                        "where he can keep the mean down",
                    ]),
                    ..OF_WINDOWS
                },
            },
            Self::Direct => &Definition {
                keyword: "direct",
                aliases: &["dirfwmp", "direct-fwmp", "direct-fixed"],
                symbol: "DirFWMP",
                kind: ObjectiveKind::FixedWindow,
                method: Method::Unfolding { first_window_only: false },
                words: ObjectiveWords {
                    wish: "every window, from the start, to close",
                    undecided: "The steps so far do not decide the play: one overrun, however late, loses for Player 1.",
                    decisive: ByPlayer([None, Some("A window overran")]),
                    ..OF_WINDOWS
                },
            },
            Self::GoodWindow => &Definition {
                keyword: "good-window",
                aliases: &["gw"],
                symbol: "GW",
                kind: ObjectiveKind::FixedWindow,
                method: Method::Unfolding { first_window_only: true },
                words: ObjectiveWords {
                    wish: "the first window to close",
                    undecided: "Nothing is decided until it closes or overruns.",
                    decisive: ByPlayer([
                        Some("The first window closed in time"),
                        Some("The first window overran"),
                    ]),
                    ..OF_WINDOWS
                },
            },
            Self::Reach => &Definition {
                keyword: "reach",
                aliases: &["reachability"],
                symbol: "Reach",
                kind: ObjectiveKind::Target,
                method: Method::Target(Settling::InsideOnceIn),
                words: ObjectiveWords {
                    wish: "to reach the target",
                    wish_of_target: Some("to reach it"),
                    undecided: "The steps so far do not decide the play: one visit, however late, wins for Player 1.",
                    decisive: ByPlayer([Some("The play reached the target"), None]),
                    ..OF_VISITING
                },
            },
            Self::Safety => &Definition {
                keyword: "safety",
                aliases: &["safe"],
                symbol: "Safe",
                kind: ObjectiveKind::Target,
                method: Method::Target(Settling::InsideUnlessOut),
                words: ObjectiveWords {
                    wish: "never to leave the target",
                    wish_of_target: Some("to stay in it for ever"),
                    undecided: "The steps so far do not decide the play: one step outside, however late, loses for Player 1.",
                    decisive: ByPlayer([None, Some("The play was outside the target")]),
                    ..OF_STAYING
                },
            },
            Self::Buchi => &Definition {
                keyword: "buchi",
                aliases: &["büchi", "buechi"],
                symbol: "Büchi",
                kind: ObjectiveKind::Target,
                method: Method::Target(Settling::Outside),
                words: OF_VISITING,
            },
            Self::Cobuchi => &Definition {
                keyword: "cobuchi",
                aliases: &["cobüchi", "co-buchi", "co-büchi", "cobuechi"],
                symbol: "coBüchi",
                kind: ObjectiveKind::Target,
                method: Method::Target(Settling::Inside),
                words: OF_STAYING,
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

    pub(crate) fn words(self) -> &'static ObjectiveWords {
        &self.definition().words
    }

    pub(crate) fn method(self) -> Method {
        self.definition().method
    }

    pub(crate) fn kind(self) -> ObjectiveKind {
        self.definition().kind
    }

    /// Whether the window's length is one of its parameters.
    pub(crate) fn uses_window(self) -> bool {
        self.kind() == ObjectiveKind::FixedWindow
    }

    /// Whether the target is one of its parameters.
    pub(crate) fn uses_target(self) -> bool {
        self.kind() == ObjectiveKind::Target
    }

    /// Whether the edges' payoffs matter to it.
    pub(crate) fn has_payoffs(self) -> bool {
        match self.kind() {
            ObjectiveKind::FixedWindow
            | ObjectiveKind::BoundedWindow
            | ObjectiveKind::MeanPayoff => true,
            ObjectiveKind::Target => false,
        }
    }

    /// Whether windows open and close along its plays.
    pub(crate) fn has_windows(self) -> bool {
        match self.kind() {
            ObjectiveKind::FixedWindow | ObjectiveKind::BoundedWindow => true,
            ObjectiveKind::MeanPayoff | ObjectiveKind::Target => false,
        }
    }

    /// What its plays pay, if an expectation can be asked for.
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
        matches!(self.method(), Method::Unfolding { .. })
    }

    /// Whether the solver has the players change places.
    pub(crate) fn swaps_players(self) -> bool {
        self.method() == Method::Target(Settling::Outside)
    }

    /// Whether some finite machine is always optimal for the player.
    pub(crate) fn has_machine_for(self, player: Player) -> bool {
        (self.method(), player) != (Method::Peaks, Player::Two)
    }

    /// Who has won, whatever follows, once the play is at a vertex inside the target or outside it.
    pub(crate) fn winner_at(self, in_target: bool) -> Option<Player> {
        let is = |settling| self.method() == Method::Target(settling);
        if in_target {
            is(Settling::InsideOnceIn).then_some(Player::One)
        } else {
            is(Settling::InsideUnlessOut).then_some(Player::Two)
        }
    }
}

/// Reads a keyword or an alias, in any case and however its words are joined.
pub fn objective_for_keyword(word: &str) -> Option<Objective> {
    let plain = |word: &str| word.to_lowercase().replace(['-', '_', ' '], "");
    let word = plain(word);
    let is_named = |objective: &Objective| {
        plain(objective.keyword()) == word
            || objective.aliases().iter().any(|alias| plain(alias) == word)
    };
    OBJECTIVES.into_iter().find(is_named)
}

/// The paper's name, with `window` written for ℓ.
pub fn paper_name(objective: Objective, window: impl std::fmt::Display) -> String {
    let symbol = objective.definition().symbol;
    if objective.uses_window() { format!("{symbol}({window})") } else { symbol.into() }
}

// `Objective` is in the public API, so the playground reads its row of the table through these.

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

    pub fn of(objective: Objective) -> Self {
        objective.kind()
    }
}

impl Method {
    pub fn of(objective: Objective) -> Self {
        objective.method()
    }
}

impl PlayPayoff {
    /// `None` if no expectation can be asked for.
    pub fn of(objective: Objective) -> Option<Self> {
        objective.play_payoff()
    }
}

impl ObjectiveWords {
    pub fn of(objective: Objective) -> &'static Self {
        objective.words()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_spelling_names_its_own_objective() {
        for objective in OBJECTIVES {
            for word in objective.aliases().iter().chain([&objective.keyword()]) {
                assert_eq!(objective_for_keyword(&word.to_uppercase()), Some(objective));
            }
            assert_eq!(serde_json::to_value(objective).unwrap(), objective.keyword());
            assert_eq!(objective.words().wish_of_target.is_some(), objective.uses_target());
        }
        assert_eq!(objective_for_keyword("Good Window"), Some(Objective::GoodWindow));
    }
}
