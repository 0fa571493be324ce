//! The solver: who wins a game, and with what probability or expected payoff.
//!
//! Start at `answer`, which takes a question through the stages below. `docs/methods.md` explains
//! the methods. In the comments, "she" is Player 1 and "he" is Player 2.
//!
//! | stage | files |
//! | --- | --- |
//! | the game as a graph with integer payoffs | `reduction`, `arena`, `payoffs`, `unfold`, `prospects` |
//! | tools on that graph | `set`, `subgame`, `components`, `end_components` |
//! | the good vertices of a subgame | `good_window`, `peaks` |
//! | the regions, as in the paper | `algorithms` |
//! | the same regions, by components | `regions`, `peeling` |
//! | the values | `values`, `linear` |
//! | bounds on the values, in their place | `bounds` |
//! | the mean payoff, and expected payoffs | `mean`, `expected` |
//! | the proofs for the verifier | `certify`, `prover`, `neutral` |
//! | the result | `solution`, `error` |
//!
//! The algorithms report to an `observer`, which is how progress, step budgets, the step-by-step
//! `trace` and the `layers` of a strategy are obtained.
//!
//! The other files serve particular callers. `quotient` solves for a few vertices only. `profile`
//! solves for a range of windows, and `least_window` for the least that is enough, both with
//! `bisection`. `visits` counts the visits of a Markov chain, `absorption` tells whether a model's
//! plays come to an end, and `flawed` holds two wrong algorithms for a lesson.

mod absorption;
pub mod algorithms;
mod answer;
mod arena;
mod bisection;
mod bounds;
mod certify;
mod components;
mod end_components;
mod error;
pub mod expected;
pub mod flawed;
pub mod good_window;
pub mod layers;
pub mod least_window;
mod linear;
pub mod mean;
pub mod neutral;
pub mod observer;
pub mod payoffs;
pub mod peaks;
pub mod peeling;
pub mod profile;
mod prospects;
mod prover;
pub mod quotient;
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

pub use absorption::ends_absorbed;
pub use answer::{solve, solve_as_gains, solve_with, solve_within};
pub use arena::{Arena, Neighbour};
pub use bisection::SufficientWindow;
pub use components::in_bottom_components;
pub use error::SolveError;
pub use observer::Progress;
pub use set::VertexSet;
pub use solution::{Depth, Scale, Solution, SolveOptions};
pub use subgame::{Attractor, Joined, Subgame};
pub use visits::{ChainStep, expected_visits};

pub use crate::verify::{Region, VertexAnswer};
