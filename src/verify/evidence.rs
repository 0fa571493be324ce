//! What a step of a proof may bring forward.

use dashu_int::{IBig, UBig};

use crate::game::{Number, VertexId};

/// A claim about a part of the game. A play that leaves the part for a vertex proved earlier needs
/// no further thought.
pub struct Lemma<'a> {
    pub members: &'a [VertexId],
    pub threshold: &'a Number,
    /// The evidence counts a step as `(payoff − threshold) × scale`, which must be whole.
    pub scale: &'a UBig,
    pub evidence: Evidence,
}

/// A bound on the highest running sum within so many steps of a vertex.
#[derive(Clone, Debug)]
pub struct Promise {
    pub steps: u32,
    pub sum: IBig,
}

/// Each list has an entry for each member.
#[derive(Clone, Debug)]
pub enum Evidence {
    /// The player who wants to settle in a set can stay among the members, which all lie in it.
    Staying,
    /// The other player can go on playing from the members outside that set.
    Leaving,
    /// Player 1 can get at least these sums, listed by rising steps, and so closes every window in
    /// time.
    Closing(Vec<Vec<Promise>>),
    /// Player 2 can hold her to these sums for up to `steps`. After that they gain at most `rise` a
    /// step.
    Overrunning { promises: Vec<Vec<Promise>>, steps: u32, rise: IBig },
    /// Player 1 can get these sums sooner or later: each move gains on the sum, or else lowers the
    /// rank.
    Climbing { peaks: Vec<IBig>, ranks: Vec<u32> },
    /// Player 2 can hold her to these sums for ever, where there is one.
    Ceilings(Vec<Option<IBig>>),
    /// The promises were too many to hand over. These members are taken on trust, and the answer
    /// says so.
    Omitted(Vec<usize>),
}
