//! The verifier: it accepts an answer only with a proof, and checks that proof against the
//! definitions.
//!
//! It searches for nothing, and sees nothing of the solver, which it does not trust. The solver
//! hands it one small step at a time, and each is checked by looking one move ahead.
//! `docs/methods.md` says why that is enough.

mod probabilities;
mod board;
mod certificate;
pub mod claims;
mod drift;
mod evidence;
mod flaw;
mod lemma_graph;
mod proof;
mod quotient;
#[cfg(test)]
mod tests;
mod unfolding;
mod verified;
mod vertex_answer;
mod windows;

pub use probabilities::{Expectations, Half, Probabilities, verify_expectations, verify_probabilities};
pub use board::Board;
pub use certificate::{Certificate, ValueClass};
pub use drift::Drift;
pub use evidence::{Evidence, Lemma, Promise};
pub use flaw::Flaw;
pub use proof::{Luck, Proof, Standing};
pub use quotient::{Quotient, verify_quotient};
pub use unfolding::Shortcuts;
pub use verified::{Coverage, Unchecked, Verification, Verified};
pub use vertex_answer::{Region, VertexAnswer, region_words};
