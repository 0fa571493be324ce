//! DOT, as Graphviz defines it and Game Graph Gym writes it. `docs/importing.md` says how a graph
//! becomes a game.
//!
//! `parser` builds a `Graph`, the steps in [`read`] rewrite it, and `meaning` turns it into a game.
//! `label` reads one edge's label, `row` compares those out of one node, `reading` decides whether
//! they give probabilities, and `payoffs` and `probabilities` write the result as attributes.

mod decoration;
#[cfg(test)]
mod drawn_tests;
mod exports;
mod graph;
mod ignored;
mod key;
mod label;
mod label_reading;
#[cfg(test)]
mod label_tests;
mod label_tokens;
mod lexer;
mod markup;
mod model;
mod outgoing;
mod parser;
mod payoffs;
mod probabilities;
#[cfg(test)]
mod tests;
mod to_game;
mod weights;
mod writer;

pub use parser::is_dot;
pub use writer::write;

use super::{Diagnostic, ImportOptions, Imported};

/// Each step rewrites the graph, until it says in attributes all that it showed in its drawing.
pub fn read(text: &str, options: &ImportOptions) -> Result<Imported, Vec<Diagnostic>> {
    let mut graph = parser::parse(text).map_err(|error| vec![error])?;
    decoration::strip(&mut graph);
    exports::read(&mut graph, options).map_err(|error| vec![error])?;
    weights::read(&mut graph, options.label_reading);
    label_reading::read(&mut graph, options.label_reading).map_err(|error| vec![error])?;
    probabilities::give_choices_to_players(&mut graph);
    exports::note_numbers(&mut graph);
    to_game::game_of(&graph, options.target.as_deref())
}
