//! Writes a sketch, whole or a part at a time, so that it reads back the same.

use std::borrow::Cow;

use super::cursor::Cursor;
pub use super::cursor::is_name_character;
use super::syntax::{Attribute, List, Setting};
use crate::format::lines::{is_blank, single_line};
use crate::game::{Point, Question, Sketch, SketchEdge, VariableValue};

/// A list goes on in a new line once it is this long.
pub const LIST_WIDTH: usize = 100;

pub fn write(sketch: &Sketch) -> String {
    write_without(sketch, &[])
}

pub fn write_without(sketch: &Sketch, left_out: &[Setting]) -> String {
    let mut text = String::new();
    paragraph(&mut text, sketch.notes.iter().map(|note| note_line(note)));
    let settings =
        Setting::ALL.into_iter().filter(|&setting| is_worth_writing(&sketch.question, setting));
    let settings = settings
        .filter(|setting| !left_out.contains(setting))
        .filter_map(|setting| setting_line(sketch, setting));
    let target =
        list_lines(List::Target, sketch.question.target.iter().map(|&vertex| sketch.name(vertex)));
    paragraph(&mut text, settings.chain(target));
    // One list for each run of an owner keeps the vertices in their order.
    let runs = sketch.vertices.chunk_by(|one, next| one.owner == next.owner);
    let lists = runs.flat_map(|run| {
        list_lines(List::Owned(run[0].owner), run.iter().map(|vertex| &*vertex.name))
    });
    paragraph(&mut text, lists);
    paragraph(&mut text, sketch.edges.iter().map(|edge| edge_line(sketch, edge)));
    paragraph(
        &mut text,
        sketch
            .vertices
            .iter()
            .filter_map(|vertex| Some(position_line(&vertex.name, vertex.position?))),
    );
    let states = sketch.words.by_state().into_iter().flat_map(|(state, vertices)| {
        let values: Vec<_> = state
            .iter()
            .map(|(variable, value)| format!("{}={}", name(variable), variable_value(value)))
            .collect();
        keyed_lines(
            format!("state {}", values.join(", ")),
            vertices.into_iter().map(|vertex| sketch.name(vertex)),
        )
    });
    paragraph(&mut text, states);
    let actions = sketch.words.by_action().into_iter().flat_map(|(action, vertices)| {
        keyed_lines(
            format!("action {}", name(action)),
            vertices.into_iter().map(|vertex| sketch.name(vertex)),
        )
    });
    paragraph(&mut text, actions);
    text
}

fn variable_value(value: &VariableValue) -> String {
    let text = value.to_string();
    if !text.is_empty() && text.chars().all(|c| is_name_character(c) || c == '-') {
        text
    } else {
        quoted(&text)
    }
}

fn paragraph(text: &mut String, lines: impl Iterator<Item = String>) {
    for (index, line) in lines.enumerate() {
        if index == 0 && !text.is_empty() {
            text.push('\n');
        }
        text.push_str(&line);
        text.push('\n');
    }
}

fn is_worth_writing(question: &Question, setting: Setting) -> bool {
    match setting {
        Setting::Window => {
            question.objective.uses_window() || question.window != Question::default().window
        }
        Setting::Measure => question.measure != Question::default().measure,
        Setting::Threshold => {
            question.written_threshold() != Question::default().written_threshold()
        }
        _ => true,
    }
}

pub fn name(name: &str) -> Cow<'_, str> {
    if Cursor::new(name).plain_name().end == name.len() { name.into() } else { quoted(name).into() }
}

pub fn quoted(text: &str) -> String {
    format!("\"{}\"", single_line(text).replace('\\', "\\\\").replace('"', "\\\""))
}

fn title(title: &str) -> String {
    let plain = !title.starts_with('"')
        && !title.contains(['#', '\n', '\r'])
        && title.trim_matches(is_blank) == title;
    if plain { title.into() } else { quoted(title) }
}

pub fn setting_value(sketch: &Sketch, setting: Setting) -> Option<String> {
    match setting {
        Setting::Title => sketch.title.as_deref().map(title),
        Setting::Objective => Some(sketch.question.objective.keyword().into()),
        Setting::Measure => Some(sketch.question.measure.keyword().into()),
        Setting::Window => Some(sketch.question.window.to_string()),
        Setting::Threshold => Some(sketch.question.written_threshold()),
        Setting::Adversarial => sketch.adversarial.then(|| "yes".into()),
        Setting::Start => sketch.start.map(|start| name(sketch.name(start)).into()),
    }
}

/// The statement for one of a sketch's notes.
pub fn note_line(note: &str) -> String {
    format!("note: {}", title(note))
}

pub fn setting_line(sketch: &Sketch, setting: Setting) -> Option<String> {
    Some(format!("{}: {}", setting.keyword(), setting_value(sketch, setting)?))
}

pub fn list_lines<'a>(
    list: List,
    names: impl Iterator<Item = &'a str>,
) -> impl Iterator<Item = String> {
    keyed_lines(list.keyword().into(), names)
}

fn keyed_lines<'a>(
    key: String,
    names: impl Iterator<Item = &'a str>,
) -> impl Iterator<Item = String> {
    let width = LIST_WIDTH.max(2 * key.len());
    let mut names = names.map(name).peekable();
    std::iter::from_fn(move || {
        names.peek()?;
        let mut line = format!("{key}:");
        while let Some(name) = names.next_if(|_| line.len() < width) {
            line.extend([" ", &name]);
        }
        Some(line)
    })
}

pub fn attribute_value(edge: &SketchEdge, attribute: Attribute) -> Option<String> {
    match attribute {
        Attribute::Payoff => Some(edge.written_payoff()),
        Attribute::Probability => edge.written_probability(),
        Attribute::Bend => edge.bend.map(measure),
        Attribute::Angle => edge.angle.filter(|_| edge.from == edge.to).map(measure),
    }
}

pub fn edge_line(sketch: &Sketch, edge: &SketchEdge) -> String {
    let mut line = format!("{} -> {}", name(sketch.name(edge.from)), name(sketch.name(edge.to)));
    for attribute in Attribute::ALL {
        if let Some(value) = attribute_value(edge, attribute) {
            line.extend([" ", attribute.prefix(), &value]);
        }
    }
    line
}

pub fn position_line(vertex: &str, at: Point) -> String {
    format!("at {} {} {}", name(vertex), measure(at.x), measure(at.y))
}

/// A coordinate or an angle. Adding zero turns −0 into 0.
pub fn measure(value: f64) -> String {
    (value + 0.0).to_string()
}
