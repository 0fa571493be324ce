//! How often a Markov chain comes to each of its states.

use super::linear::equation::Destination;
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
        equations[step.to].push((&step.probability, Destination::Unknown(step.from)));
    }
    Number::solve(&equations, &[Number::ONE], &mut WorkOnly(&mut Unobserved))
}
