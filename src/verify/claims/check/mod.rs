//! The checks of claims. `claim.rs` says what each claim means, and the function named after the
//! claim fails unless that is so.
//!
//! The public modules hold those functions, grouped by subject. The private modules check the parts
//! that several claims share: `endings.rs` an `Ending`, `settlements.rs` a `Settlement`,
//! `guarantees.rs` a `Guarantee`, `losing_loops.rs` a `LosingLoop`, and `walks.rs` the sums along
//! one walk.

pub mod almost_sure;
pub mod answers;
pub mod best_play;
pub mod costs;
mod endings;
pub mod examples;
pub mod expectation;
mod guarantees;
pub mod late_window;
mod losing_loops;
pub mod moves;
mod settlements;
pub mod sure;
mod walks;
