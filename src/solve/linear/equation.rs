//! A Markov chain's equations: each unknown is the average of where its next step leads.

use crate::game::Number;

/// Where a step of a Markov chain leads.
pub enum Destination<'a, V> {
    /// To a state with this value.
    Known(&'a V),
    /// To the state whose value is the unknown with this index.
    Unknown(usize),
}

/// One term of an equation.
pub struct WeightedDestination<'a, V> {
    pub probability: &'a Number,
    pub destination: Destination<'a, V>,
}

/// The terms whose sum is one unknown.
pub type Equation<'a, V> = Vec<WeightedDestination<'a, V>>;

// Deriving `Clone` and `Copy` would require them of `V`, which is only borrowed.

impl<V> Clone for Destination<'_, V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<V> Copy for Destination<'_, V> {}

impl<V> Clone for WeightedDestination<'_, V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<V> Copy for WeightedDestination<'_, V> {}
