//! Expected payoffs, and the worst cases beside them.
//!
//! `answer` takes a question to its checked answer. It gets the worst cases from `worst_case`, and
//! uses them as the prizes from which `values` finds the expectations. `aims` turns expectations
//! back into thresholds, for proofs and strategies. `aims` and `worst_case` both round numbers to
//! the means that a window can have, with `fractions`.

pub mod aims;
pub mod answer;
mod fractions;
pub mod worst_case;
