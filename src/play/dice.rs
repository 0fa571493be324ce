//! Seeded chance. A roll depends on the seed and the step's number alone, so going back changes no
//! roll.
//!
//! Only the generator's raw output and exact arithmetic are used, so the rolls are the same on
//! every platform.

use dashu_int::UBig;
use rand::Rng;
use rand_pcg::Pcg32;

use crate::game::{Edge, Number, VertexId};

/// The source of all the rolls for a seed.
pub fn generator(seed: u32) -> Pcg32 {
    const STREAM: u64 = 0x0a02_bdbf_7bb3_c0a7;
    // Neighbouring seeds would give nearly the same first roll if they were not spread out.
    let state = u64::from(seed).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    Pcg32::new(state, STREAM)
}

/// The random number for one step of a play, which is uniform on 64 bits.
pub struct Roll(u64);

impl Roll {
    pub fn new(seed: u32, step: usize) -> Self {
        let mut generator = generator(seed);
        // Each earlier step takes two of the generator's 32-bit outputs.
        generator.advance(2 * step as u64);
        Self(generator.next_u64())
    }

    /// An index below `count`.
    pub fn below(&self, count: usize) -> usize {
        ((u128::from(self.0) * count as u128) >> 64) as usize
    }

    /// One of a vertex's successors: by the probabilities if its edges have them, and uniformly
    /// otherwise.
    pub fn successor(&self, edges: &[Edge]) -> VertexId {
        // The roll as a fraction in [0, 1), less the probabilities of the edges passed so far.
        let mut remaining = Number::from_parts(self.0.into(), UBig::ONE << 64);
        for edge in edges {
            if let Some(probability) = &edge.probability {
                remaining -= probability;
            }
            if remaining < Number::ZERO {
                return edge.to;
            }
        }
        edges[self.below(edges.len())].to
    }
}
