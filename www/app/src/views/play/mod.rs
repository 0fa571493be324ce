//! The Play tab: its panel, the token on the canvas, and the timeline below it.

mod roles;
mod chips;
mod controls;
mod diagram;
mod editor;
mod machine;
mod overlay;
mod panel;
mod hook;
mod report;
mod table;
mod timeline;

pub use chips::state_chip;
pub use controls::PlayFromHere;
pub use diagram::{MachineDiagram, is_drawable};
pub use overlay::Overlay;
pub use panel::PlayPanel;
pub use timeline::Timeline;
