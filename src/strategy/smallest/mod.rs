//! The smallest optimal machine. Checking a machine is cheap, so it is found by search.

mod examiner;
mod merge;
mod naming;
mod polish;
mod search;
mod shrink;
#[cfg(test)]
mod tests;
mod unforgiving;

pub use shrink::{Effort, Smallest, smallest, smallest_with};
pub use unforgiving::unforgiving;
