//! The plain mean payoff: its expectation, and from that its regions.
//!
//! With an edge fixed at each player's vertex, the game is a Markov chain. A vertex's *gain* is the
//! long-run mean payoff from it, and its *bias* is the expected total of payoff less gain.
//!
//! `chain` computes gains and biases for one such chain, in the numbers of `amount`. `iteration`
//! improves both players' edges on one component, and `gains` runs that over a whole arena.
//! `regions` uses the gains to find where the mean payoff reaches the threshold, and `memo` keeps
//! it from solving a component twice.

pub mod amount;
mod chain;
pub mod gains;
mod iteration;
pub mod memo;
pub mod regions;
