//! Games and machines as SVG that refers to no other file.
//!
//! What a figure shows is planned in [`super::figure`]. Here `game_figure` and `machine_figure`
//! write the plans out, from the pieces in `parts`. `fills` defines the gradients and patterns that
//! show answers, and `xml` writes elements. `panels` writes what stands beside a game.
//!
//! Styles are attributes and baselines are given explicitly, since editors and slide programs read
//! little CSS.

mod fills;
mod game_figure;
mod machine_figure;
mod panels;
mod parts;
#[cfg(test)]
mod tests;
mod xml;

pub use game_figure::{game, game_with_panels, marked_game, themed_game};
pub use machine_figure::machine;
pub use panels::panels;
pub use xml::escaped;
