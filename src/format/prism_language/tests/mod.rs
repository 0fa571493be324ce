//! Tests of the language through `import`, and the helpers that they share.

mod errors;
mod expressions;
mod floats;
mod models;
mod properties;

use crate::format::{ImportOptions, Imported, import};
use crate::solve::solve;

fn with_property(property: &str) -> ImportOptions {
    ImportOptions { property: Some(property.into()), ..ImportOptions::default() }
}

fn with_constants(constants: &[(&str, &str)]) -> ImportOptions {
    let constants = constants.iter().map(|&(name, value)| (name.into(), value.into())).collect();
    ImportOptions { constants, ..ImportOptions::default() }
}

#[track_caller]
fn built(model: &str, options: &ImportOptions) -> Imported {
    let imported = import(&[("a.prism", model)], options).unwrap_or_else(|error| panic!("{error}"));
    assert_eq!(imported.sketch.problems(), []);
    imported
}

fn start_value(imported: &Imported) -> String {
    let sketch = &imported.sketch;
    let solution = solve(&sketch.to_valid_game(), &sketch.question).unwrap();
    solution.vertices()[sketch.start_vertex().unwrap().index()].value.as_ref().unwrap().to_string()
}

#[track_caller]
fn value(model: &str, property: &str) -> String {
    start_value(&built(model, &with_property(property)))
}

/// The error for a model that must be refused, as `line:column cause; fix`.
#[track_caller]
fn refusal_of(model: &str, options: &ImportOptions) -> String {
    let Err(error) = import(&[("a.prism", model)], options) else {
        panic!("this was read: {model}")
    };
    let diagnostic = &error.diagnostics[0];
    format!(
        "{}:{} {}; {}",
        diagnostic.line,
        diagnostic.columns.start + 1,
        diagnostic.cause,
        diagnostic.fix
    )
}

#[track_caller]
fn assert_refused(model: &str, options: &ImportOptions, wanted: &str) {
    let refusal = refusal_of(model, options);
    assert!(refusal.contains(wanted), "`{refusal}` lacks `{wanted}`");
}

/// A line for each choice: its state, action, payoff and successors.
#[track_caller]
fn choices(model: &str) -> Vec<String> {
    let game = built(model, &ImportOptions::default()).sketch.to_valid_game();
    let words = game.words();
    let line = |choice| {
        let edges = game.edges_from(choice);
        let successors = edges.iter().map(|edge| {
            format!("{} ({})", edge.probability.as_ref().unwrap(), words.state(edge.to).unwrap())
        });
        let (state, action) =
            (words.state(choice).unwrap(), words.action(choice).unwrap_or_default());
        format!(
            "{state} [{action}] {}: {}",
            edges[0].payoff,
            Vec::from_iter(successors).join(" + ")
        )
    };
    game.vertices().filter(|&vertex| game.name(vertex).contains('_')).map(line).collect()
}

fn has_note(imported: &Imported, wanted: &str) -> bool {
    imported.notes.iter().any(|note| note.contains(wanted))
}
