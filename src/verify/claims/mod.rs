//! The claims that a reason is made of, and the checker that every claim must pass before it is
//! shown.
//!
//! `reason/` finds the claims and puts them into words. This module shares no code with it, and
//! knows only the definitions: it walks the game under the players' machines by itself, and works
//! out what the plays do there.
//!
//! - `claim.rs` and `example.rs` hold the data, and say what each claim means. `claim.rs` also
//!   defines the terms *her plays*, *best play*, *lead*, *lap*, *roll* and *worth*.
//! - `setting.rs` holds what a claim is about: the game, its verified answers and the machines.
//!   `rules.rs` says what the checks need to know about each objective.
//! - `plays.rs` builds the graph of all plays. `graph.rs` and `sums.rs` answer questions about such
//!   a graph, with the help of `components.rs`.
//! - `chain.rs` finds what happens with what probability, and `bottom.rs` finds who wins and what a
//!   play pays where it settles.
//! - `checker.rs` sends each claim to its check, in `check/`. The checks share their graphs through
//!   `context.rs`, and fail with an error from `refusal.rs`.

mod bottom;
mod chain;
mod check;
mod checker;
mod claim;
mod components;
mod context;
mod example;
mod graph;
mod plays;
mod refusal;
mod rules;
mod setting;
mod sums;

pub use checker::{Checked, Checker};
pub use claim::{
    Branch, Claim, EdgeEnds, Ending, Guarantee, LosingLoop, MoveCost, MoveEffect, PayoffCause,
    PayoffTerm, PlaySpan, PlayedMove, Rivals, Sequel, Settlement, Share, Spot, SpotWindow, WayBack,
    When,
};
pub use example::{ExamplePlay, Stretch, StretchKind};
pub use refusal::Refusal;
pub use setting::{ClaimSetting, Hints, MealyMachine, ProductPosition, Reading, SolvedGame};
