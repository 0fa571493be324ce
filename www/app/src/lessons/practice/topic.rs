//! What there is to practise, and the name of one exercise. The page's first download holds only
//! this file of practice, since the generators run in a worker that loads on demand.

use casement::internal::format::diagnostic::excerpt;
use casement::internal::format::link::PracticeLink;
use serde::{Deserialize, Serialize};

/// A kind of exercise. Each has its own generator.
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
    /// Every topic, in the order of teaching.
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

    /// The topic's name in links.
    pub fn keyword(self) -> &'static str {
        self.names().keyword
    }

    pub fn title(self) -> &'static str {
        self.names().title
    }

    /// The name of the built-in lesson that teaches the topic.
    pub fn lesson_name(self) -> &'static str {
        self.names().lesson
    }

    fn names(self) -> TopicNames {
        let names = |keyword, title, lesson| TopicNames { keyword, title, lesson };
        match self {
            Self::Attractors => names("attractors", "Attractors", "attractors"),
            Self::GoodWindows => names("good-windows", "Good windows", "windows"),
            Self::Regions => names("regions", "The three regions", "games"),
            Self::Values => names("values", "Values", "values"),
            Self::LeastWindow => names("least-window", "The least window", "windows"),
            Self::Beat => names("beat", "Beating a flawed machine", "counting"),
            Self::Build => names("build", "Building a machine", "counting"),
            Self::Mean => names("mean", "Mean payoff", "mean-payoff"),
            Self::Expected => names("expected", "Expected payoffs", "expectations"),
        }
    }

    fn parse(written: &str) -> Result<Self, String> {
        let keyword = without_punctuation(written);
        let found =
            Self::ALL.into_iter().find(|topic| topic.keyword().eq_ignore_ascii_case(keyword));
        found.ok_or_else(|| {
            let written = excerpt(written);
            let known = Self::ALL.map(Self::keyword).join(", ");
            format!("there is no practice topic called “{written}”. The topics are {known}")
        })
    }
}

struct TopicNames {
    keyword: &'static str,
    title: &'static str,
    lesson: &'static str,
}

/// How hard an exercise is.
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

    /// Picks this level's entry from a list that has one for each level.
    pub(super) fn select<T>(self, [one, two, three]: [T; 3]) -> T {
        match self {
            Self::One => one,
            Self::Two => two,
            Self::Three => three,
        }
    }

    fn parse(written: &str) -> Result<Self, String> {
        let number = without_punctuation(written);
        let found = Self::ALL.into_iter().find(|level| number.parse() == Ok(level.number()));
        found.ok_or_else(|| {
            format!("there is no level “{}”. The levels are 1, 2 and 3", excerpt(number))
        })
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
    /// Reads the keys of a link. The error is a cause, without a capital or a full stop.
    pub fn read(link: &PracticeLink) -> Result<Self, String> {
        Ok(Self {
            topic: PracticeTopic::parse(&link.topic)?,
            level: Level::parse(&link.level)?,
            seed: parse_seed(&link.seed)?,
        })
    }

    pub fn link(self) -> PracticeLink {
        PracticeLink {
            topic: self.topic.keyword().into(),
            seed: self.seed.to_string(),
            level: self.level.number().to_string(),
        }
    }

    /// The next exercise of the same topic and level.
    pub fn another(self) -> Self {
        Self { seed: self.seed.wrapping_add(1), ..self }
    }
}

fn parse_seed(written: &str) -> Result<u64, String> {
    let seed = without_punctuation(written);
    seed.parse().map_err(|_| {
        format!("the seed “{}” is not a whole number from 0 to {}", excerpt(seed), u64::MAX)
    })
}

/// Drops the punctuation that prose puts right after a link.
fn without_punctuation(value: &str) -> &str {
    value.trim().trim_end_matches(['.', ',', ';', ')', '>'])
}
