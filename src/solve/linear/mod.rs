//! The linear systems of Markov chains, solved in floats or exactly.
//!
//! Callers write their system with the types of `equation`, and solve it through the `Scalar` trait
//! in `scalar`. Both kinds of number use the sparse `elimination`. For fractions it runs in the
//! arithmetic of `modulus` on the rows of `integers`, and `lifting` recovers the exact solution. In
//! `floats` it stops once it gets expensive, and `iterative` finds the remaining unknowns.

mod elimination;
pub mod equation;
pub mod floats;
mod integers;
pub mod iterative;
mod lifting;
mod modulus;
pub mod scalar;
