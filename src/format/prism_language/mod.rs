//! Models in the PRISM language, and PRISM's properties. `docs/prism-language.md` says what is read.
//!
//! A text is parsed (`lexer`, `expression`, `parser`), checked and compiled (`scope`, `typed`, `program`), and explored
//! (`initial`, `guards`, `effects`, `explore`). Then `read` makes the game, and `asked` sets its question.

mod arithmetic;
mod asked;
mod block;
mod condition;
mod constants;
mod effects;
mod explore;
mod expression;
mod fault;
mod guards;
mod initial;
mod lexer;
mod listed;
mod modules;
mod numbers;
mod parser;
mod program;
mod property;
mod read;
mod scope;
mod states;
mod system;
mod term;
#[cfg(test)]
mod tests;
mod typed;

pub use listed::Posing;
pub use read::{is_model, outline, read, read_within};
