//! Reads and writes DOT, as Graphviz defines it and Game Graph Gym writes it. `docs/importing.md`
//! says how a graph becomes a game.
//!
//! A DOT file may state a game in attributes such as `player` and `payoff`, or only show one, in
//! shapes and labels. So [`read`] parses the file, rewrites the graph step by step until everything
//! is stated in attributes, and only then converts it. Each guess on the way is reported in a note.
//!
//! 1. Parsing: `lexer`, `token_stream`, `parser` and `graph_builder` produce the `DotGraph` of
//!    `graph`. `attributes` stores the attributes that matter, `ignored` records the others, and
//!    `errors` says how positions are reported.
//! 2. `decoration` removes what is only there for the picture.
//! 3. `exports` recognises what model checkers draw, with `choice_points`, `prism` and `storm`.
//! 4. `weights` finds probabilities that are kept in `weight`.
//! 5. `label_reading` turns the labels of edges into attributes. `markup`, `label_tokens` and
//!    `label` read one label, `outgoing` compares the labels out of one node, `evidence` decides
//!    whether they are probabilities, and `payoffs` and `probabilities` store the result.
//! 6. `to_game` builds the game, with `model` for a model's states, actions and labels.
//!
//! `writer` goes the other way.

mod attributes;
mod choice_points;
mod decoration;
#[cfg(test)]
mod drawn_tests;
mod errors;
mod evidence;
mod exports;
mod graph;
mod graph_builder;
mod ignored;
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
mod prism;
mod probabilities;
mod storm;
#[cfg(test)]
mod tests;
mod to_game;
mod token_stream;
mod weights;
mod writer;

pub use parser::is_dot;
pub use writer::write;

use super::{Diagnostic, ImportOptions, Imported};
use graph::DotGraph;

/// Reads a DOT file as a game.
pub fn read(text: &str, options: &ImportOptions) -> Result<Imported, Vec<Diagnostic>> {
    let mut graph = parser::parse(text).map_err(|error| vec![error])?;
    make_explicit(&mut graph, options).map_err(|error| vec![error])?;
    to_game::convert(&graph, options.target.as_deref())
}

/// Rewrites the graph until its attributes state everything that its drawing shows.
fn make_explicit(graph: &mut DotGraph<'_>, options: &ImportOptions) -> Result<(), Diagnostic> {
    decoration::strip(graph);
    exports::read(graph, options)?;
    weights::read(graph, options.label_reading);
    label_reading::read(graph, options.label_reading)?;
    probabilities::give_choices_to_players(graph);
    exports::note_doubtful_numbers(graph);
    Ok(())
}
