//! Models in the PRISM language, and PRISM's properties. `docs/prism-language.md` says what is
//! read.
//!
//! A text is parsed (`lexer`, `expression`, `parser`), checked and compiled (`modules`, `scope`,
//! `typed`, `program`), and explored (`initial`, `guards`, `effects`, `explore`). Then `read` makes
//! the game, and `asked` sets its question.
//!
//! Arithmetic is exact (`arithmetic`, `powers`). `real` follows it in floating point, and
//! `findings` reports where the two disagree, or where an irrational number had to be rounded.

mod arithmetic;
mod block;
mod condition;
mod constants;
mod effects;
mod error;
mod explicit;
mod explore;
mod expression;
mod findings;
mod guards;
mod initial;
mod lexer;
mod modules;
mod numbers;
mod parser;
mod powers;
mod program;
mod property;
mod query;
mod read;
mod real;
mod scope;
mod states;
mod system;
mod term;
#[cfg(test)]
mod tests;
mod typed;

pub use explicit::Posing;
pub use read::{is_model, outline, read, read_within};
