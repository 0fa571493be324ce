//! Games and machines as TikZ that an author can go on editing.
//!
//! A picture has its named styles at the top, then a node for each vertex, and then its edges. The
//! vertices have the only coordinates, and all else is placed relative to them. It needs only the
//! package `tikz`, and shrinks to fit the page or the frame that it is put in. It has no bare `#`,
//! which a Beamer frame would refuse.
//!
//! What a figure shows is planned in [`super::figure`].
//!
//! | files | what they hold |
//! | --- | --- |
//! | `game_figure`, `machine_figure` | the writers of the two plans |
//! | `panels` | the writer of what stands beside a game |
//! | `game_styles` | the named styles of a game's vertices, edges and marks |
//! | `graph`, `node_names` | the nodes and edges that both writers use |
//! | `placing` | the options that put a label where the canvas has it |
//! | `picture`, `units` | the `tikzpicture` with its colours and styles, and lengths |
//! | `shared_styles` | many pictures in one document, such as slides |
//! | `text` | users' text, made safe for pdfLaTeX |

#[cfg(test)]
mod editing_tests;
mod game_figure;
mod game_styles;
mod graph;
mod machine_figure;
mod node_names;
mod panels;
mod picture;
mod placing;
mod shared_styles;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;
mod text;
mod units;

pub use game_figure::{game, game_picture, game_with_panels};
pub use machine_figure::{machine, machine_picture};
pub use panels::{panels, panels_picture};
pub use picture::Picture;
pub use shared_styles::SharedStyles;
pub use text::{escaped, printable, typeset_name};
pub use units::POINTS_PER_UNIT;
