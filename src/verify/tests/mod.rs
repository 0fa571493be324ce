//! The verifier against false evidence. `solve/tests/certificates.rs` has the solver prove wrong
//! answers.

mod lying_prover;
#[cfg(any(feature = "cli", feature = "module"))]
mod quotients;
