//! What the solver answers: the verifier's record of each vertex, and any limit that was reached.

use serde::{Deserialize, Serialize};

use crate::game::{Limit, Number, PayoffKind, Precision};
use crate::verify::{Coverage, Unchecked, Verified, VertexAnswer};

/// How much to find out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Depth {
    /// The three regions. No vertex gets a value.
    Regions,
    /// The exact values too, with their certificate.
    Values,
    /// Proved bounds on the values too. A vertex also gets its exact value where that was found on
    /// the way.
    Bounds(Precision),
}

impl Depth {
    /// The depth that a user's options ask for. Leaving out the values leaves out their bounds too.
    pub fn asked(regions_only: bool, precision: Option<Precision>) -> Self {
        if regions_only { Self::Regions } else { precision.map_or(Self::Values, Self::Bounds) }
    }

    /// The depth to solve to, if the values may also have to be compared with a number. That takes
    /// the values, even if they are not shown.
    pub fn for_comparing(self, is_compared: bool) -> Self {
        if is_compared && self == Self::Regions { Self::Values } else { self }
    }

    /// Whether bounds take the place of the values.
    pub fn is_bounds(self) -> bool {
        matches!(self, Self::Bounds(_))
    }
}

/// How much to find out, and how large the work may get. A [`Depth`] converts to the usual options.
#[derive(Clone, Copy, Debug)]
pub struct SolveOptions {
    /// How much to find out about each vertex.
    pub depth: Depth,
    /// The limit on the states of an unfolded game.
    pub unfolding_limit: Limit,
    /// If only so many of the game's first vertices are of interest, the others may get no answer.
    pub root_count: Option<usize>,
}

impl From<Depth> for SolveOptions {
    fn from(depth: Depth) -> Self {
        Self { depth, unfolding_limit: Limit::UnfoldedStates, root_count: None }
    }
}

impl SolveOptions {
    /// The options for a question that the user has asked by itself, and will wait for. Outside a
    /// browser, it may take gigabytes of memory.
    pub fn large(depth: Depth) -> Self {
        if cfg!(target_family = "wasm") {
            return depth.into();
        }
        Self { unfolding_limit: Limit::LargeUnfoldedStates, ..depth.into() }
    }
}

/// The answer to a question, whole or cut short by a limit.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Solution {
    /// Each vertex's answer, with what the verifier checked.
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

    /// The solution with its expectations as gains or as costs.
    pub fn shown_as(self, kind: PayoffKind) -> Self {
        Self { answer: self.answer.shown_as(kind), ..self }
    }

    /// Whether Player 1 wants the values high or low. Probabilities count as gains.
    pub fn value_kind(&self) -> PayoffKind {
        self.answer.value_kind()
    }

    /// Each vertex's answer, in the order in which the vertices were declared.
    pub fn vertices(&self) -> &[VertexAnswer] {
        self.answer.vertices()
    }

    /// [`Self::vertices`], without a copy.
    pub fn into_vertices(self) -> Vec<VertexAnswer> {
        self.answer.into_vertices()
    }

    /// How much of the answer the verifier checked.
    pub fn coverage(&self) -> &Coverage {
        self.answer.coverage()
    }

    /// Whether the values are expected payoffs, and not probabilities.
    pub fn is_expected(&self) -> bool {
        self.vertices().first().is_some_and(VertexAnswer::is_expected)
    }

    /// Whether some vertex has bounds in place of its exact value.
    pub fn has_only_bounds(&self) -> bool {
        let has_only_bounds = |answer: &VertexAnswer| answer.bounds_in_place_of_value().is_some();
        self.answer.certificate().is_none() && self.vertices().iter().any(has_only_bounds)
    }

    /// Cuts the solution into pieces, each of which is quick to deserialize.
    pub fn into_pieces(self) -> Vec<Self> {
        let Self { answer, limit } = self;
        answer.into_pieces().into_iter().map(|answer| Self { answer, limit }).collect()
    }

    /// Adds the next of the pieces that [`Self::into_pieces`] made.
    pub fn append(&mut self, piece: Self) {
        self.answer.append(piece.answer);
    }

    /// The scale on which expectations are shaded, from the worst for Player 1 to the best. It is
    /// `None` for probabilities, and where a limit left the expectations open.
    pub fn scale(&self) -> Option<Scale> {
        let answers = self.vertices().iter().filter(|answer| answer.is_expected());
        let values = answers.filter_map(|answer| answer.value.as_ref());
        let least = values.clone().min()?.clone();
        let most = values.max()?.clone();
        Some(match self.value_kind() {
            PayoffKind::Gains => Scale { bottom: least, top: most },
            PayoffKind::Costs => Scale { bottom: most, top: least },
        })
    }

    /// What the verifier checked of this answer, in whole sentences.
    pub fn what_was_checked(&self) -> String {
        let what = if self.is_expected() {
            "every expectation and every worst case"
        } else if self.has_only_bounds() {
            "all three regions, and both bounds on every value"
        } else {
            "all three regions and every value"
        };
        let all = || format!("A verifier that shares no algorithm with the solver checked {what}.");
        self.coverage().gap().unwrap_or_else(all)
    }
}

/// The range between two payoffs. A scale of costs may run downwards.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Scale {
    /// The payoff at 0%.
    pub bottom: Number,
    /// The payoff at 100%.
    pub top: Number,
}

impl Scale {
    /// The axis of a chart of these values. Probabilities run from 0 to 1. Expectations get the
    /// least range that holds them all and 0.
    pub fn of_axis(values: &[&Number], is_expected: bool) -> Self {
        let zero = Number::ZERO;
        let least = values.iter().copied().fold(&zero, Ord::min);
        let greatest = values.iter().copied().fold(&zero, Ord::max);
        let top = if is_expected && greatest > least { greatest } else { &Number::ONE };
        Self { bottom: least.clone(), top: top.clone() }
    }

    /// Where a payoff lies on the scale, from 0 to 100. If the ends are equal, that is 50.
    pub fn percent(&self, payoff: &Number) -> u8 {
        if self.bottom == self.top {
            return 50;
        }
        let bottom = self.bottom.to_f64_fast();
        let top = self.top.to_f64_fast();
        let width = top - bottom;

        // Long fractions are slow to divide, so that is kept for ends that floats cannot tell
        // apart.
        let share = if width.is_normal() && width.abs() > 1e-9 * top.abs() {
            (payoff.to_f64_fast() - bottom) / width
        } else {
            ((payoff - &self.bottom) / (&self.top - &self.bottom)).to_f64_fast()
        };
        (share * 100.0).round().clamp(0.0, 100.0) as u8
    }
}
