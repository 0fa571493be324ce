//! Reasons and optimal moves, for any tab to show.

mod memory;
mod plot;
mod view;

pub use memory::MemorySection;
pub use plot::sum_plot;
pub use view::{ReasonView, claims};
