//! The lemmas that a prover may offer as steps of a proof, and the evidence that each kind needs.
//!
//! Evidence about windows is in whole numbers: payoffs are counted less the threshold, so that a
//! window closes when its sum reaches 0, and are multiplied by a common scale.

use dashu_base::DivRem;
use dashu_int::{IBig, UBig};

use crate::game::{Number, VertexId};

/// A claim about the plays that stay among some vertices, its members. A play that leaves them for
/// a vertex proved earlier is already covered by the proof.
pub struct Lemma<'a> {
    pub members: &'a [VertexId],
    pub threshold: &'a Number,
    /// The evidence counts a step as `(payoff − threshold) × scale`, which must be whole.
    pub scale: &'a UBig,
    pub evidence: Evidence,
}

/// A bound on the highest running sum within some number of steps of a vertex.
#[derive(Clone, Debug)]
pub struct Promise {
    /// How many steps the bound covers.
    pub steps: u32,
    /// A lower bound in Player 1's evidence, and an upper bound in Player 2's.
    pub sum: IBig,
}

/// Why a lemma holds. Each list has an entry for each member, except in `Omitted`.
#[derive(Clone, Debug)]
pub enum Evidence {
    /// The player who wants to settle in a set can stay among the members, which all lie in it.
    Staying,
    /// The player who wants to prevent settling in a set can go on playing from the members that
    /// lie outside it.
    Leaving,
    /// Player 1 can get at least these sums, listed by rising steps, and so closes every window in
    /// time.
    Closing(Vec<Vec<Promise>>),
    /// Player 2 can keep a window open for its whole length.
    Overrunning {
        /// The sums to which he can hold Player 1, listed by rising steps.
        promises: Vec<Vec<Promise>>,
        /// How many steps the promises cover.
        steps: u32,
        /// The most that the sums gain with each step after those.
        rise: IBig,
    },
    /// Player 1 can close every window within one bound.
    Climbing {
        /// The sums that she can get sooner or later.
        peaks: Vec<IBig>,
        /// A measure of progress: each move gains on the peak, or else lowers the rank.
        ranks: Vec<u32>,
    },
    /// Player 2 can hold Player 1 to these sums for ever, from the members that have one.
    Ceilings(Vec<Option<IBig>>),
    /// The promises were too many to hand over. The members with these indices are taken on trust,
    /// and the answer says so.
    Omitted(Vec<usize>),
}

impl Evidence {
    /// Whether each list has an entry for each of so many members, and each index is a member's.
    pub(super) fn fits(&self, member_count: usize) -> bool {
        match self {
            Self::Staying | Self::Leaving => true,
            Self::Closing(promises) | Self::Overrunning { promises, .. } => {
                promises.len() == member_count
            }
            Self::Climbing { peaks, ranks } => {
                peaks.len() == member_count && ranks.len() == member_count
            }
            Self::Ceilings(ceilings) => ceilings.len() == member_count,
            Self::Omitted(indices) => indices.iter().all(|&index| index < member_count),
        }
    }
}

/// `number × scale`, if that is whole and the scale is positive.
pub(super) fn scale_to_integer(number: &Number, scale: &UBig) -> Option<IBig> {
    let (factor, remainder) = if number.is_int() {
        (scale.clone(), UBig::ZERO)
    } else {
        scale.div_rem(number.denominator())
    };
    if factor.is_zero() || !remainder.is_zero() {
        return None;
    }
    Some(number.numerator() * factor)
}
