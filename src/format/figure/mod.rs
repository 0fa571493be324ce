//! What a figure shows, decided once for every writer.
//!
//! A *plan* adds the answers, the legend and the labels to a scene from `drawing`, and lists in
//! notes what the figure cannot show. The SVG and TikZ writers only turn a plan into their syntax.
//! The page draws machines from the same plan.
//!
//! - `game` plans a game's figure, with the `marks` that the caller gives. It uses `style` for how
//!   a vertex looks, and `legend`.
//! - `machine` plans a machine's figure. It uses `transitions` for the labels of the arrows.
//! - `panel` lays out what stands beside a game, and `reason` gives a reason's marks and panels.
//! - `colour`, `stroke` and `notes` serve them all.

mod colour;
mod game;
mod legend;
mod machine;
mod marks;
mod notes;
pub mod panel;
mod reason;
mod stroke;
mod style;
#[cfg(test)]
pub mod testing;
mod transitions;

pub(super) use colour::Colour;
pub use colour::Palette;
pub use game::{CAPTION_NOTE, LARGEST_LAYOUT, game_title};
pub(super) use game::{EdgeStyle, GamePlan, PlacedNote};
pub(super) use legend::{LegendEntry, Sample};
pub use machine::{ArrowPlan, LabelDetail, MachinePlan};
pub use marks::{Band, EdgeMark, EdgeNote, FigureMarks, Line, MarkKind, SetLook, VertexMark};
pub(super) use notes::quoted_list;
pub use reason::{claim_label, claim_line, reason_edge_marks, stretch_band};
pub(super) use stroke::{DIMMED_OPACITY, Dashes, Stroke};
pub(super) use style::{Fill, Pill, TARGET_GAP, TOKEN_GAP, TOKEN_RING, VertexStyle};
pub(super) use transitions::write_label_line;

/// The blank space around a figure.
const MARGIN: f64 = 10.0;
