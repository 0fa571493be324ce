//! The verifier: it accepts an answer only with a proof, and checks that proof against the
//! definitions.
//!
//! The verifier searches for nothing, and imports nothing from the solver, which it does not trust.
//! The solver acts as the *prover*: it hands over one small step at a time, and each step is
//! checked by looking one move ahead. `docs/methods.md` says why that is enough. As in the paper,
//! Player 1 is "she" and Player 2 is "he".
//!
//! - `probabilities.rs`, `bounds.rs` and `expectations.rs` are the entry points. Each says what
//!   must be proved of a whole answer, and asks the prover for those proofs. They are the only
//!   sources of a checked [`Verified`]. `quotient.rs` carries one over from a smaller game to a
//!   larger one.
//! - `region_claim.rs` asks for a proof that a player wins a region. `levels.rs` has the game that
//!   the player must win to keep up a bound.
//! - `proof_graph.rs` holds the graph on which an answer is checked, and averages values with
//!   `weighted_sum.rs`. `unfolding.rs` builds that graph for the objectives that count from the
//!   first step. `shortcuts.rs` and `prospects.rs` check where that unfolding may end early.
//! - `proof.rs` holds a proof in progress, and checks the simplest kind of step, an approach.
//!   `drift.rs` checks the steps about the mean payoff, and `lemma.rs` checks all the others.
//! - `evidence.rs` defines what a lemma may contain. `lemma_graph.rs` holds the moves of a lemma's
//!   vertices, and `windows.rs` checks evidence about windows against those moves.
//! - `verified.rs`, `vertex_answer.rs` and `certificate.rs` hold an accepted answer, which
//!   `pieces.rs` cuts up for the page. `flaw.rs` says why an answer was refused.
//! - `claims/` is a separate checker, for the claims from which explanations are written.

mod bounds;
mod certificate;
pub mod claims;
mod drift;
mod evidence;
mod expectations;
mod flaw;
mod lemma;
mod lemma_graph;
mod levels;
mod pieces;
mod probabilities;
mod proof;
mod proof_graph;
mod prospects;
pub mod quotient;
mod region_claim;
mod shortcuts;
#[cfg(test)]
mod tests;
mod unfolding;
mod verified;
mod vertex_answer;
mod weighted_sum;
mod windows;

pub use bounds::{CONDITIONS_ON_BOUNDS, Enclosure, verify_bounds};
pub use certificate::{Certificate, ValueClass};
pub use drift::Drift;
pub use evidence::{Evidence, Lemma, Promise};
pub use expectations::{ExpectationKind, Expectations, verify_expectations};
pub use flaw::Flaw;
pub use probabilities::verify_probabilities;
pub use proof::{ChanceRole, Proof, ProofStatus};
pub use proof_graph::ProofGraph;
pub use prospects::{PeakRange, PeakRows};
pub use region_claim::RegionTests;
pub use shortcuts::Shortcuts;
pub use unfolding::{UnfoldedState, Unfolding};
pub use verified::{Coverage, Unchecked, Verification, Verified};
pub use vertex_answer::{Region, VertexAnswer, region_words};
