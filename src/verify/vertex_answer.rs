//! The answer at one vertex: the regions that it lies in, and its value.

use serde::{Deserialize, Serialize};

use super::RegionTests;
use crate::game::{Bounds, Number, PayoffKind, VertexId, number};

/// How Player 1 fares from one vertex. An expectation has no regions, so they count as left open.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct VertexAnswer {
    /// Whether she wins every play, whatever chance does.
    pub sure: bool,
    /// Whether she wins with probability 1.
    pub almost_sure: bool,
    /// Whether she wins with a probability above 0. `None` if a limit left that open.
    pub positive: Option<bool>,
    /// Her winning probability, or her expected payoff. `None` if it was not asked for, if a limit
    /// left it open, or if only bounds were found.
    pub value: Option<Number>,
    /// Bounds on that value, if they were asked for and no limit left them open.
    pub bounds: Option<Box<Bounds>>,
    /// The payoff that she secures with chance against her. Present exactly when the question is
    /// for an expectation.
    pub worst_case: Option<Number>,
}

impl VertexAnswer {
    /// The regions that a vertex lies in, with no value.
    pub fn of_regions(regions: RegionTests, vertex: VertexId) -> Self {
        Self {
            sure: (regions.sure)(vertex),
            almost_sure: (regions.almost_sure)(vertex),
            positive: Some((regions.positive)(vertex)),
            value: None,
            bounds: None,
            worst_case: None,
        }
    }

    /// The answer to a question for an expectation. `expected` is `None` if it was not found.
    pub fn of_payoffs(expected: Option<Number>, worst_case: Number) -> Self {
        Self {
            sure: false,
            almost_sure: false,
            positive: None,
            value: expected,
            bounds: None,
            worst_case: Some(worst_case),
        }
    }

    /// The answer with its expectation and its worst case negated, which turns gains into costs and
    /// back. A probability stays as it is.
    pub fn negated(&self) -> Self {
        match &self.worst_case {
            Some(worst_case) => Self {
                bounds: self.bounds.as_ref().map(|bounds| Box::new(bounds.negated())),
                ..Self::of_payoffs(self.value.as_ref().map(|value| -value), -worst_case)
            },
            None => self.clone(),
        }
    }

    /// The value in short form, which is rounded if it is long or has only bounds. `None` if
    /// nothing is known of it.
    pub fn brief_value(&self) -> Option<String> {
        match &self.value {
            Some(value) if self.is_expected() => Some(number::brief_payoff(value)),
            Some(value) => Some(number::brief(value)),
            None => self.bounds.as_deref().map(Bounds::brief),
        }
    }

    /// The bounds, unless the exact value is known too.
    pub fn bounds_in_place_of_value(&self) -> Option<&Bounds> {
        if self.value.is_none() { self.bounds.as_deref() } else { None }
    }

    /// The exact value, or else its lower bound.
    pub fn value_or_lower_bound(&self) -> Option<&Number> {
        self.value.as_ref().or(self.bounds.as_ref().map(|bounds| &bounds.lower))
    }

    /// Whether the value is an expected payoff, and not a probability.
    pub fn is_expected(&self) -> bool {
        self.worst_case.is_some()
    }

    /// Whether the value is at least `bound`, or `None` if that is not known. Without the exact
    /// value, its bounds or the worst case may still settle it, and so may the regions for a bound
    /// of 0 or 1.
    pub fn reaches(&self, payoffs: PayoffKind, bound: &Number) -> Option<bool> {
        if let Some(value) = &self.value {
            Some(value >= bound)
        } else if self.is_expected() {
            // The worst case is a lower bound on an expected gain, and an upper one on a cost.
            let worst_case_reaches = self.worst_case.as_ref()? >= bound;
            let is_settled = worst_case_reaches != payoffs.is_costs();
            is_settled.then_some(worst_case_reaches)
        } else if bound.is_zero() {
            Some(true)
        } else if bound.is_one() {
            Some(self.almost_sure)
        } else {
            let Bounds { lower, upper } = self.bounds.as_deref()?;
            let is_settled = lower >= bound || upper < bound;
            is_settled.then_some(lower >= bound)
        }
    }

    /// The strongest sense in which Player 1 is known to win.
    pub fn region(&self) -> Region {
        if self.sure {
            return Region::Sure;
        }
        if self.almost_sure {
            return Region::AlmostSure;
        }
        match self.positive {
            Some(true) => Region::Positive,
            Some(false) => Region::Lost,
            None => Region::Unknown,
        }
    }
}

/// The strongest sense in which Player 1 wins from a vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Region {
    /// She wins every play, whatever chance does.
    Sure,
    /// She wins with probability 1.
    AlmostSure,
    /// She wins with a probability above 0.
    Positive,
    /// Player 2 wins with probability 1.
    Lost,
    /// Positive or lost: a limit left it open. A question for an expectation has no regions, and
    /// gives this too.
    Unknown,
}

impl Region {
    /// The name in JSON and on the page.
    pub fn keyword(self) -> &'static str {
        match self {
            Self::Sure => "sure",
            Self::AlmostSure => "almost-sure",
            Self::Positive => "positive",
            Self::Lost => "lost",
            Self::Unknown => "unknown",
        }
    }
}

/// The words for a region that complete "Player 1 wins …".
pub fn region_words(region: Region) -> &'static str {
    match region {
        Region::Sure => "surely",
        Region::AlmostSure => "almost surely",
        Region::Positive => "positively",
        Region::Lost => "with probability 0",
        Region::Unknown => "unknown",
    }
}
