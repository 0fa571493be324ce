//! The views of the Play tab. All of them read the play through `hook.rs`.
//!
//! - The panel (`panel.rs`) shows who plays each side (`roles.rs`), the buttons that move the token
//!   (`controls.rs`), and the machine that is playing (`machine.rs`), as a diagram (`diagram.rs`)
//!   or a table (`table.rs`). `batch.rs` runs many plays, and `batch_chart.rs` draws them.
//! - The machine editor (`editor.rs`) takes the panel's place while it is open. It has the result
//!   of the check (`report.rs`), the machine's states and moves (`editor_form.rs`), and buttons to
//!   open and save a machine (`editor_files.rs`).
//! - On the canvas, `overlay.rs` draws the token and its trail, and `memory_tag.rs` its tag.
//! - Below the canvas is the timeline (`timeline.rs`), with a column for each step
//!   (`timeline_column.rs`).
//!
//! `chips.rs` gives each memory state the same colour in all of these.

mod batch;
mod batch_chart;
mod chips;
mod controls;
mod diagram;
mod editor;
mod editor_files;
mod editor_form;
mod hook;
mod machine;
mod memory_tag;
mod overlay;
mod panel;
mod report;
mod roles;
mod table;
mod timeline;
mod timeline_column;

pub use batch_chart::BatchChart;
pub use chips::state_chip;
pub use controls::PlayFromHere;
pub use diagram::{MachineDiagram, is_drawable};
pub use overlay::Overlay;
pub use panel::PlayPanel;
pub use timeline::Timeline;
