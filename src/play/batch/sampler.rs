//! Draws plays of a Markov chain, each until it enters a bottom component.
//!
//! A step compares 64 random bits with whole numbers that were worked out exactly, so a seed gives
//! the same plays on every platform.

use dashu_int::IBig;
use rand::Rng;
use rand_pcg::Pcg32;

use crate::game::{Game, Limit, Number, VertexId};
use crate::play::dice::generator;
use crate::solve::{VertexSet, in_bottom_components};

pub struct Sampler<'a> {
    chain: &'a Game,
    bottom: VertexSet,
    /// For each edge, the least roll that passes over it to a later edge of the same state.
    bounds: Vec<u128>,
    generator: Pcg32,
    /// The steps of all the plays so far.
    total_steps: usize,
}

/// Where and when a play entered a bottom component.
pub struct Arrival {
    pub state: VertexId,
    pub steps: usize,
}

impl<'a> Sampler<'a> {
    /// Every vertex of `chain` must belong to chance.
    pub fn new(chain: &'a Game, seed: u32) -> Self {
        Self {
            chain,
            bottom: in_bottom_components(chain),
            bounds: roll_bounds(chain),
            generator: generator(seed),
            total_steps: 0,
        }
    }

    /// Draws the next play. `None` once the plays together have taken too many steps.
    pub fn walk_to_bottom(&mut self, start: VertexId) -> Option<Arrival> {
        let mut state = start;
        let mut steps = 0;
        while !self.bottom.contains(state) {
            self.total_steps += 1;
            Limit::BatchSteps.check(self.total_steps).ok()?;
            state = self.successor(state);
            steps += 1;
        }
        Some(Arrival { state, steps })
    }

    fn successor(&mut self, state: VertexId) -> VertexId {
        let roll = u128::from(self.generator.next_u64());
        let bounds = &self.bounds[self.chain.edge_range(state)];
        // The last bound is 2⁶⁴, which no roll reaches.
        let passed = bounds.partition_point(|&bound| bound <= roll);
        self.chain.edges_from(state)[passed].to
    }
}

/// The running sums of each state's probabilities, times 2⁶⁴ and rounded up.
fn roll_bounds(chain: &Game) -> Vec<u128> {
    let roll_count = Number::from(IBig::ONE << 64);
    let mut bounds = Vec::with_capacity(chain.edges().len());
    for state in chain.vertices() {
        let mut sum = Number::ZERO;
        for probability in chain.edges_from(state).iter().flat_map(|edge| &edge.probability) {
            sum += probability;
            let bound = (&sum * &roll_count).ceil();
            bounds.push(u128::try_from(bound).expect("probabilities add up to 1"));
        }
    }
    bounds
}
