//! Recognises the drawings that the model checkers PRISM and Storm export.
//!
//! Both number their states, draw a point for each choice, and put a state's facts in its label.
//! `choice_points` reads the points, and `prism` and `storm` read the rest of each tool's drawing.

use super::attributes::AttributeKey;
use super::graph::{DotEdge, DotGraph};
use super::label::ParsedLabel;
use super::prism::is_digits;
use super::{choice_points, prism, storm};
use crate::format::{Diagnostic, ImportOptions};

/// Gives the nodes their roles in the model, if the graph is drawn as these tools draw.
pub fn read(graph: &mut DotGraph<'_>, options: &ImportOptions) -> Result<(), Diagnostic> {
    let has_choices = choice_points::read(graph);

    let mut states = graph.nodes.iter().filter(|node| !node.is_choice());
    let has_numbered_states = states.all(|state| is_digits(&state.name.text));
    if !has_numbered_states || graph.nodes.is_empty() || graph.has_players() {
        return Ok(());
    }

    if prism::is_drawing(graph, has_choices) {
        prism::read(graph, has_choices, options)
    } else {
        storm::read(graph);
        Ok(())
    }
}

/// Notes that Storm rounded the probabilities, or that a tool's drawing, which has no payoffs, was
/// read as having some. This runs once the labels have been read.
pub fn note_doubtful_numbers(graph: &mut DotGraph<'_>) {
    const STORM_DIGITS: usize = 6;
    let may_be_rounded = |edge: &DotEdge| {
        let probability = graph.text(&edge.attributes, AttributeKey::Probability);
        let significant = probability.trim_start_matches(['0', '.']);
        significant.bytes().take_while(u8::is_ascii_digit).count() >= STORM_DIGITS
    };
    if graph.is_from_storm && graph.edges.iter().any(may_be_rounded) {
        let note = "Storm draws probabilities to six digits, and they were read as drawn, so \
                    values may be slightly off.";
        graph.notes.push(note.into());
    }

    let is_export = graph.is_from_storm
        || graph.name == "DTMC"
        || graph.nodes.iter().any(|node| !node.role.state.is_empty());
    let has_payoff_label = |edge: &DotEdge| {
        ParsedLabel::parse(graph.label(&edge.attributes)).is_bare
            && graph.given_probability(edge).is_none()
    };
    if is_export && !graph.is_model && graph.edges.iter().any(has_payoff_label) {
        let note = "This looks like PRISM's or Storm's drawing of a chain, whose labels are \
                    probabilities or a CTMC's rates. They were read as payoffs.";
        graph.notes.push(note.into());
    }
}
