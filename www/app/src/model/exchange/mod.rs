//! What comes into the page by file or by paste, and what goes out to other tools.
//!
//! `incoming.rs` recognises what has arrived. Another tool's files go to the job in `import.rs`,
//! and `rereading.rs` lets the user change how their labels were read. `subjects.rs` lists what can
//! be exported, for the job in `export.rs`, and `figures/` draws what the tabs show.
//! `state.rs` holds the two dialogs and their jobs.

mod export;
mod figures;
mod import;
mod incoming;
mod rereading;
mod state;
mod subjects;

pub use export::{Export, ExportFormat, Written};
pub use figures::{
    ChartFigure, FigureKind, OfferedFigure, PlayFigure, ReasonFigure, ScreenFigure, StepFigure,
};
pub use import::{Import, ImportChoice, ImportOutcome, ImportedText, InputFile};
pub use incoming::{Incoming, PastePlace};
pub use state::{ExchangeMsg, ExchangeState};
pub use subjects::ExportChoice;
