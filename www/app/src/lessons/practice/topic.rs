//! What there is to practise, and the name of one exercise. This is all of practice that the first
//! download holds.

use casement::internal::format::diagnostic::excerpt;
use casement::internal::format::link::PracticeLink;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum PracticeTopic {
    Attractors,
    GoodWindows,
    Regions,
    Values,
    LeastWindow,
    Beat,
    Build,
    Mean,
    Expected,
}

impl PracticeTopic {
    /// In the order of teaching.
    pub const ALL: [Self; 9] = [
        Self::Attractors,
        Self::GoodWindows,
        Self::Regions,
        Self::Values,
        Self::LeastWindow,
        Self::Beat,
        Self::Build,
        Self::Mean,
        Self::Expected,
    ];

    /// The name in links, the title, and the name of the lesson that teaches it.
    fn row(self) -> [&'static str; 3] {
        match self {
            Self::Attractors => ["attractors", "Attractors", "attractors"],
            Self::GoodWindows => ["good-windows", "Good windows", "windows"],
            Self::Regions => ["regions", "The three regions", "games"],
            Self::Values => ["values", "Values", "values"],
            Self::LeastWindow => ["least-window", "The least window", "windows"],
            Self::Beat => ["beat", "Beating a flawed machine", "counting"],
            Self::Build => ["build", "Building a machine", "counting"],
            Self::Mean => ["mean", "Mean payoff", "mean-payoff"],
            Self::Expected => ["expected", "Expected payoffs", "expectations"],
        }
    }

    pub fn keyword(self) -> &'static str {
        self.row()[0]
    }

    pub fn title(self) -> &'static str {
        self.row()[1]
    }

    pub fn lesson_name(self) -> &'static str {
        self.row()[2]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Level {
    One,
    Two,
    Three,
}

impl Level {
    pub const ALL: [Self; 3] = [Self::One, Self::Two, Self::Three];

    pub fn number(self) -> u32 {
        self as u32 + 1
    }

    /// This level's, of one thing for each.
    pub(super) fn of<T>(self, [one, two, three]: [T; 3]) -> T {
        match self {
            Self::One => one,
            Self::Two => two,
            Self::Three => three,
        }
    }
}

/// Names one exercise, in every release.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct DrillId {
    pub topic: PracticeTopic,
    pub level: Level,
    pub seed: u64,
}

impl DrillId {
    /// The error is a cause, without a capital or a full stop.
    pub fn read(PracticeLink { topic, seed, level }: &PracticeLink) -> Result<Self, String> {
        let unknown = || {
            let (topic, names) =
                (excerpt(topic), PracticeTopic::ALL.map(PracticeTopic::keyword).join(", "));
            format!("there is no practice topic called “{topic}”. The topics are {names}")
        };
        let is_named = |known: &PracticeTopic| known.keyword().eq_ignore_ascii_case(bare(topic));
        let topic = PracticeTopic::ALL.into_iter().find(is_named).ok_or_else(unknown)?;
        let (seed, level) = (bare(seed), bare(level));
        let no_seed = |_| {
            format!("the seed “{}” is not a whole number from 0 to {}", excerpt(seed), u64::MAX)
        };
        let no_level =
            || format!("there is no level “{}”. The levels are 1, 2 and 3", excerpt(level));
        let level = Level::ALL
            .into_iter()
            .find(|known| level.parse() == Ok(known.number()))
            .ok_or_else(no_level)?;
        Ok(Self { topic, level, seed: seed.parse().map_err(no_seed)? })
    }

    pub fn link(self) -> PracticeLink {
        let (seed, level) = (self.seed.to_string(), self.level.number().to_string());
        PracticeLink { topic: self.topic.keyword().into(), seed, level }
    }

    pub fn another(self) -> Self {
        Self { seed: self.seed.wrapping_add(1), ..self }
    }
}

/// Prose puts its punctuation right after a link.
fn bare(value: &str) -> &str {
    value.trim().trim_end_matches(['.', ',', ';', ')', '>'])
}
