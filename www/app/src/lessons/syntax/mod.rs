//! The small languages inside a .lesson text, each as a type with its parser.
//!
//! | written | type |
//! | --- | --- |
//! | `{value v1, window 3}`, `claim:`, `show:` | [`Fact`] |
//! | `draw: window a b a` | [`Cue`] |
//! | `task: mark sure` | [`Task`] |
//! | `task: play visit a`, `move: a b Pay` | [`PlayGoal`], [`NamedMove`] |
//! | `machine: figure 8` | [`StepMachine`] |
//!
//! A fact, a cue and the set of a `mark` task are each a `Query`: a subject, and then any
//! [`Modifier`]s. All of them can refer to a [`SetSubject`]. `words` splits the text for every
//! parser. No parser looks at a game, so vertices are held by name.
//!
//! The format lets a text with a malformed fact or modifier open, and shows that fact as unknown.
//! So those types have an `Unknown` variant, which is an error only when it is evaluated.
//!
//! Facts, cues and tasks go to a worker as postcard bytes, so their serde forms must not skip or
//! flatten fields, or be untagged.

mod cue;
mod error;
mod fact;
mod goal;
mod machine;
mod modifier;
mod query;
mod set;
mod task;
mod vertex_name;
pub mod words;

pub use cue::{Cue, CueQuery, CueSubject, Moment};
pub use error::ReadError;
pub use fact::{Fact, FactSubject, TableKind, WrittenFact, fact_keywords};
pub use goal::{MOST_WINDOWS, NamedMove, PlayGoal};
pub use machine::{MachineRule, MachineRules, MachineSource, StepMachine};
pub use modifier::Modifier;
pub use set::{AttractorKind, AttractorSet, SetSubject, WinningSet};
pub use task::{MOST_BUILT_STATES, PayoffGoal, SetQuery, Task};
pub use vertex_name::{NamedEdge, VertexName};
