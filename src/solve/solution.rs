//! What the solver answers.

use serde::{Deserialize, Serialize};

use crate::game::{Limit, Number};
use crate::verify::{Coverage, Unchecked, Verified, VertexAnswer};

/// How much to find out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Depth {
    /// The three regions. No vertex gets a value.
    Regions,
    /// The exact values too, with their certificate.
    Values,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Solution {
    pub answer: Verified,
    /// Why some of the answer is left open.
    pub limit: Option<Limit>,
}

impl Solution {
    pub(super) fn whole(answer: Verified) -> Self {
        Self { answer, limit: None }
    }

    pub(super) fn cut_short(vertices: Vec<VertexAnswer>, limit: Limit) -> Self {
        Self {
            answer: Verified::unchecked(vertices, Unchecked::CutShort(limit)),
            limit: Some(limit),
        }
    }

    /// In the order declared.
    pub fn vertices(&self) -> &[VertexAnswer] {
        self.answer.vertices()
    }

    pub fn into_vertices(self) -> Vec<VertexAnswer> {
        self.answer.into_vertices()
    }

    /// How much of it the verifier checked.
    pub fn coverage(&self) -> &Coverage {
        self.answer.coverage()
    }

    /// Whether its values are expected payoffs, and not probabilities.
    pub fn is_expected(&self) -> bool {
        self.vertices().first().is_some_and(VertexAnswer::is_expected)
    }

    /// The scale on which expectations are shaded. None for probabilities, and where a limit left
    /// them open.
    pub fn scale(&self) -> Option<Scale> {
        let values = || {
            self.vertices()
                .iter()
                .filter(|answer| answer.is_expected())
                .filter_map(|answer| answer.value.as_ref())
        };
        Some(Scale { least: values().min()?.clone(), most: values().max()?.clone() })
    }

    /// What the verifier checked of this answer, in whole sentences.
    pub fn what_was_checked(&self) -> String {
        let what = if self.is_expected() {
            "every expectation and every worst case"
        } else {
            "all three regions and every value"
        };
        let all = || format!("A verifier that shares no algorithm with the solver checked {what}.");
        self.coverage().gap().unwrap_or_else(all)
    }
}

/// From the least of some payoffs to the greatest.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Scale {
    pub least: Number,
    pub most: Number,
}

impl Scale {
    /// Where a payoff lies on it. If the ends are one, that is half way.
    pub fn percent(&self, payoff: &Number) -> u8 {
        if self.least == self.most {
            return 50;
        }
        let [rough, least, most] = [payoff, &self.least, &self.most].map(Number::to_f64_fast);
        // Long fractions are slow to divide, so that is kept for ends that floats cannot tell
        // apart.
        let share = if (most - least).is_normal() && most - least > 1e-9 * most.abs() {
            (rough - least) / (most - least)
        } else {
            ((payoff - &self.least) / (&self.most - &self.least)).to_f64_fast()
        };
        (share * 100.0).round().clamp(0.0, 100.0) as u8
    }
}
