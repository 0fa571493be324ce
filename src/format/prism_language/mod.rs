//! Models in the PRISM language, and PRISM's properties. `docs/prism-language.md` says what is
//! read.
//!
//! `read` takes a text through four stages:
//!
//! 1. **Parsing.** `lexer` makes tokens, from which `parser` builds the tree of `syntax`, with help
//!    from `expression`, `block` and `system`.
//! 2. **Compiling.** `compiler` checks the tree and makes a `program` of it, with help from
//!    `constants`, `modules` and `players`. `scope` resolves the names in each expression, and
//!    `typed` checks its types, which gives a `term` that can be evaluated.
//! 3. **Exploring.** `explore` finds the reachable states, from those of `initial` on. In each,
//!    `guards` finds the enabled commands, `effects` where they lead, and `rewards` what they earn.
//!    The result is a `space`, whose states are stored by `states` and its numbers by `numbers`.
//!    `cache` saves evaluating a term again.
//! 4. **Building.** `assemble` turns the space into a game.
//!
//! What is asked of the model comes from a `property` or from the options. `query` combines the
//! two, `coalition` divides the players between the two sides, and `goal` sets the game's question,
//! for which `condition` tests states. `explicit` asks the same of a model in explicit files.
//!
//! Arithmetic is exact (`arithmetic`, `powers`). `real` repeats it in floating point, and
//! `findings` reports where the two disagree, or where an irrational number had to be rounded.
//! Every stage reports its errors with the types of `error`.

mod arithmetic;
mod assemble;
mod block;
mod cache;
mod coalition;
mod compiler;
mod condition;
mod constants;
mod effects;
mod error;
mod explicit;
mod explore;
mod expression;
mod findings;
mod goal;
mod guards;
mod initial;
mod lexer;
mod modules;
mod numbers;
mod parser;
mod players;
mod powers;
mod program;
mod property;
mod query;
mod read;
mod real;
mod rewards;
mod scope;
mod space;
mod states;
mod syntax;
mod system;
mod term;
#[cfg(test)]
mod tests;
mod typed;

pub use explicit::{ExplicitLabel, ExplicitQuery};
pub use read::{is_model, outline, read, read_within};
