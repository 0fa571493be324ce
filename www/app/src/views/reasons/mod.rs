//! Reasons and optimal play, for any tab to show.
//!
//! `view.rs` shows the current reason, with the plot of its example play from `plot.rs`.
//! `memory.rs` is the Answer tab's section on how much memory each player needs.

mod memory;
mod plot;
mod view;

pub use memory::MemorySection;
pub use plot::sum_plot;
pub use view::{ReasonView, claims};
