//! The public API, and what the command line, the ES module and the page share with it.
//!
//! All that `lib.rs` re-exports is promised. Its types are opaque, so that no dependency's type is
//! promised with them.

mod answer;
mod error;
pub mod export;
mod fraction;
mod game;
pub mod input;
mod machine;
mod model_settings;
mod question;
mod reason;
pub mod report;
pub mod solved;

pub use answer::{Answer, VertexAnswer};
pub(crate) use error::IntoError;
pub use error::{Error, ErrorKind};
pub use fraction::Fraction;
pub use game::{Game, PrismOptions};
pub use machine::{Check, Machine};
pub use question::Question;
pub use reason::Reason;
