//! Who wins a game, and with what probability. `docs/methods.md` explains the methods.

pub mod algorithms;
mod answer;
mod arena;
mod certify;
mod components;
mod error;
pub mod expected;
pub mod flawed;
pub mod good_window;
pub mod layers;
mod linear;
pub mod mean;
pub mod neutral;
pub mod observer;
pub mod payoffs;
pub mod peaks;
pub mod peeling;
pub mod profile;
mod prover;
mod quotient;
pub mod reduction;
pub mod regions;
mod set;
mod solution;
mod subgame;
#[cfg(test)]
mod tests;
pub mod trace;
pub mod unfold;
pub mod values;
mod visits;

pub use answer::solve_within;
pub use answer::{solve, solve_with};
pub use arena::{Arena, Neighbour};
pub use error::SolveError;
pub use observer::Progress;
#[cfg(test)]
pub use quotient::quotient;
pub use quotient::solve_from;
pub use set::VertexSet;
pub use solution::{Depth, Scale, Solution};
pub use subgame::{Attractor, Joined, Subgame};
pub use visits::{ChainStep, expected_visits};

pub use crate::verify::{Region, VertexAnswer};
