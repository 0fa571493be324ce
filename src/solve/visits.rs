//! How often a Markov chain comes to each of its states.
//!
//! A state's visits are the sum, over the steps into it, of their source's visits times their
//! probability. State 0 has one more, for the start. These equations are solved exactly.

use super::linear::equation::{Destination, WeightedDestination};
use super::linear::scalar::Scalar;
use super::observer::{Unobserved, WorkOnly};
use crate::game::{Limit, Number};

/// A step of a chain whose states are numbered from 0.
pub struct ChainStep {
    pub from: usize,
    pub to: usize,
    pub probability: Number,
}

/// The expected number of visits to each state, from state 0. Where a state's probabilities add up
/// to less than 1, the rest ends the run, and every run must end with probability 1.
pub fn expected_visits(states: usize, steps: &[ChainStep]) -> Result<Vec<Number>, Limit> {
    let mut equations = vec![Vec::new(); states];
    for step in steps {
        let destination = Destination::Unknown(step.from);
        equations[step.to]
            .push(WeightedDestination { probability: &step.probability, destination });
    }
    Number::solve(&equations, &[Number::ONE], &|_| 0.0, &mut WorkOnly(&mut Unobserved))
}
