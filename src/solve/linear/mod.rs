//! The linear systems of Markov chains, solved in floats or exactly.
//!
//! Callers write their system with the types of `equation`, and solve it through the `Scalar` trait
//! in `scalar`. Both kinds of number use the sparse `elimination`. Floats use it directly. For
//! fractions it runs in the arithmetic of `modulus`, and `lifting` recovers the exact solution.

mod elimination;
pub mod equation;
mod lifting;
mod modulus;
pub mod scalar;
