//! Other tools and other pages: what comes in by file or by paste, and what goes out.

mod export;
mod import;
mod incoming;
mod rereading;
mod state;

pub use export::{Export, ExportFormat, Written};
pub use import::Import;
pub use incoming::{Incoming, PastePlace};
pub use state::{ExchangeMsg, ExchangeState, ImportChoice};
