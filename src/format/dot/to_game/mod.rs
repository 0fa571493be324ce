//! Converts a DOT graph into a game, once its attributes state everything.
//!
//! Node `i` becomes vertex `i`, and edge `i` becomes edge `i`. An error in one attribute does not
//! stop the others from being read.
//!
//! `state` defines the [`Conversion`] that collects the results, and the other files give it one
//! step each: `elements` reads the nodes and edges, `settings` reads the graph's own attributes,
//! `repair` completes what real files leave undone, and `notes` reports the guesses.

mod elements;
mod notes;
mod repair;
mod settings;
mod state;

use super::graph::DotGraph;
use super::model;
use crate::format::{Choices, Diagnostic, Imported};
use crate::game::Limit;
use state::Conversion;

/// The game that a graph states. A `target` from the user replaces the graph's own.
pub fn convert(
    graph: &DotGraph<'_>,
    target: Option<&[String]>,
) -> Result<Imported, Vec<Diagnostic>> {
    let mut conversion = Conversion::new(graph);
    conversion.add_vertices();
    conversion.add_edges().map_err(too_large)?;
    conversion.read_settings();

    let sketch = &mut conversion.sketch;
    if let Some(names) = target {
        model::replace_target(graph, sketch, names).map_err(|error| vec![error])?;
    }
    model::add_choices_to_target(graph, sketch);
    sketch.words = model::words(graph);

    let problems = conversion.repair().map_err(too_large)?;
    conversion.note_guesses();
    let mut remarks = Vec::new();
    if target.is_none() {
        conversion.note_missing_payoffs();
        remarks.extend(conversion.target_without_objective());
    }

    let Conversion { sketch, errors, notes, .. } = conversion;
    let errors = errors.into_sorted();
    if !errors.is_empty() {
        return Err(errors);
    }
    let choices = Choices { labels: model::labels(graph), ..graph.choices.clone() };
    Ok(Imported { sketch, problems, notes, remarks, choices, ..Imported::default() })
}

fn too_large(limit: Limit) -> Vec<Diagnostic> {
    vec![Diagnostic::of_file(format!("the graph is {limit}"), "use shorter numbers")]
}
