//! Writes DOT that Graphviz draws and that reads back as the same game.

use rustc_hash::FxHashSet;

use super::lexer::is_keyword;
use crate::format::game::writer::measure;
use crate::format::rounding::note_at;
use crate::format::{Exported, number};
use crate::game::{Notation, Number, Owner, Sketch, SketchEdge, VertexId};

pub fn write(sketch: &Sketch) -> Exported {
    let (ids, renamed) = node_ids(sketch);
    let mut notes: Vec<_> =
        note_at("DOT cannot spell these names, so / stands for each backslash", renamed)
            .into_iter()
            .collect();
    if !sketch.words.is_empty() {
        notes.push("The model's variables and actions are left out.".into());
    }
    let mut lines = Vec::new();
    if let Some(title) = &sketch.title {
        lines.push(format!(
            "title={}",
            id(title).unwrap_or_else(|| {
                notes.push("DOT cannot spell the title, so / stands for each backslash.".into());
                quoted(&title.replace('\\', "/"))
            })
        ));
    }
    let question = &sketch.question;
    lines.push(format!("objective={}", quoted(question.objective.keyword())));
    lines.extend(question.is_expected().then(|| format!("measure={}", question.measure.keyword())));
    lines.push(format!("window={}", question.window));
    lines.push(format!("threshold={}", quoted_if_needed(question.written_threshold())));
    lines.extend(sketch.start.map(|start| format!("start={}", ids[start.index()])));
    if sketch.vertices.iter().any(|vertex| vertex.position.is_some()) {
        lines.push("inputscale=72".into());
    }
    lines.extend(
        sketch
            .ids()
            .map(|vertex| format!("{} [{}]", ids[vertex.index()], node_attributes(sketch, vertex))),
    );
    for (edge, probability) in sketch.edges.iter().zip(sketch.notated_probabilities()) {
        let (from, to) = (&ids[edge.from.index()], &ids[edge.to.index()]);
        lines.push(format!("{from} -> {to} [{}]", edge_attributes(edge, probability.as_ref())));
    }
    let body: String = lines.iter().flat_map(|line| ["    ", line, ";\n"]).collect();
    Exported { text: format!("digraph {{\n{body}}}\n"), notes }
}

/// Each vertex's id, and the names that had to change.
fn node_ids(sketch: &Sketch) -> (Vec<String>, Vec<&str>) {
    let names = sketch.vertices.iter().map(|vertex| vertex.name.as_str());
    let mut taken: FxHashSet<String> =
        names.clone().filter(|name| name.contains('/')).map(String::from).collect();
    let mut renamed = Vec::new();
    let ids = names.map(|name| {
        id(name).unwrap_or_else(|| {
            renamed.push(name);
            let mut other = name.replace('\\', "/");
            while !taken.insert(other.clone()) {
                other.push('\'');
            }
            quoted(&other)
        })
    });
    (ids.collect(), renamed)
}

fn node_attributes(sketch: &Sketch, vertex: VertexId) -> String {
    let mut attributes = String::from(match sketch.owner(vertex) {
        Owner::Player1 => "player=0, shape=circle",
        Owner::Player2 => "player=1, shape=box",
        Owner::Chance => "player=-1, shape=diamond",
    });
    let name = sketch.name(vertex);
    if !is_plain(name) {
        // A label gives a meaning to backslashes and entities.
        attributes +=
            &format!(", label={}", quoted(&name.replace('\\', "\\\\").replace('&', "&amp;")));
    }
    if sketch.question.is_target(vertex) {
        attributes += ", target=true, peripheries=2";
    }
    if let Some(at) = sketch.vertices[vertex.index()].position {
        attributes += &format!(", pos=\"{},{}!\"", measure(at.x), measure(-at.y));
    }
    attributes
}

/// The label has the author's notation. The attributes have a decimal where one will do, which more
/// tools can read.
fn edge_attributes(edge: &SketchEdge, probability: Option<&(Number, Notation)>) -> String {
    let mut attributes = format!("payoff={}", numeral(&edge.payoff));
    let mut label = edge.written_payoff();
    if let Some((probability, notation)) = probability {
        attributes += &format!(", probability={}", numeral(probability));
        label += &format!(", p {}", notation.write(probability));
    }
    for (key, degrees) in [("bend", edge.bend), ("angle", edge.angle)] {
        attributes.extend(degrees.map(|degrees| format!(", {key}={}", measure(degrees))));
    }
    format!("{attributes}, label=\" {label} \"")
}

fn numeral(value: &Number) -> String {
    quoted_if_needed(number::write(value))
}

/// DOT's numerals have no fractions and no exponents.
fn quoted_if_needed(text: String) -> String {
    if text.contains(['/', 'e']) { quoted(&text) } else { text }
}

fn is_plain(text: &str) -> bool {
    let word = text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
    word && text.starts_with(|c: char| !c.is_ascii_digit()) && is_keyword(text).is_none()
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\\\""))
}

/// A quoted string cannot have an odd run of backslashes before a quote or at its end. An HTML
/// string can.
fn id(text: &str) -> Option<String> {
    let quotable =
        text.split('"').all(|piece| (piece.len() - piece.trim_end_matches('\\').len()) % 2 == 0);
    if is_plain(text) {
        Some(text.into())
    } else if quotable {
        Some(quoted(text))
    } else {
        (!text.contains(['<', '>'])).then(|| format!("<{text}>"))
    }
}
