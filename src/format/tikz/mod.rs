//! Games and machines as TikZ that needs no library, and shrinks to fit the page or the frame that
//! it is put in.
//!
//! What a figure shows is planned in [`super::figure`]. Here `game_figure` and `machine_figure`
//! write the plans out into a `picture`, and `text` makes users' text safe for pdfLaTeX.
//!
//! Vertices are nodes and edges are `to` paths, so that an author can go on editing. The output has
//! no bare `#`, which a Beamer frame would refuse.

mod game_figure;
mod machine_figure;
mod picture;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;
mod text;

pub use game_figure::{game, game_with_moves};
pub use machine_figure::machine;
pub use text::{escaped, printable};
