//! Tests of whole plays. `plays.rs` covers moving, chance and narration, and `mistakes.rs` checks
//! that no move of an optimal strategy is called a mistake.

mod batches;
mod mistakes;
mod plays;
