//! The labels of a model.

use rustc_hash::FxHashMap;

use super::section::{EXPORT_AGAIN, Outcome, Row, Section};
use super::transitions::Model;
use crate::format::diagnostic::excerpt;

/// Each label with its states.
pub type Labels<'a> = Vec<(&'a str, Vec<u32>)>;

pub fn read<'a>(section: Section<'a>, model: &Model<'_>) -> Outcome<Labels<'a>> {
    if section.lines().any(|row| row.text.starts_with("#DECLARATION")) {
        return read_storms(section, model);
    }
    let (head, rows) = section.head_and_rows()?;
    let mut labels = Vec::new();
    let mut places = FxHashMap::default();
    for word in head.words() {
        let (index, name) =
            word.split_once('=').ok_or_else(|| head.misshapen("0=\"init\" 1=\"deadlock\" …"))?;
        places.insert(index, labels.len());
        labels.push((name.trim_matches(['"', '“', '”']), Vec::new()));
    }
    for row in rows {
        let (state, indices) =
            row.text.split_once(':').ok_or_else(|| row.misshapen("state: label label …"))?;
        let state = row.index(state.trim(), model.states(), "state")?;
        for index in (Row { text: indices, ..row }).words() {
            let unknown = || {
                row.error(format!("the first line has no label `{}`", excerpt(index)), EXPORT_AGAIN)
            };
            labels[*places.get(index).ok_or_else(unknown)?].1.push(state);
        }
    }
    Ok(labels)
}

/// The names between `#DECLARATION` and `#END`, and then rows of `state name name …`.
fn read_storms<'a>(section: Section<'a>, model: &Model<'_>) -> Outcome<Labels<'a>> {
    let end = section.lines().find(|row| row.words().any(|word| word == "#END"));
    let end = end.ok_or_else(|| {
        section.error("the labels' declaration has no end", "write #END after their names")
    })?;
    let (mut labels, mut places) = (Vec::new(), FxHashMap::default());
    let declared =
        section.lines().flat_map(Row::words).skip_while(|word| *word != "#DECLARATION").skip(1);
    for name in declared.take_while(|word| *word != "#END") {
        if *places.entry(name).or_insert(labels.len()) == labels.len() {
            labels.push((name, Vec::new()));
        }
    }
    for row in section.rows().filter(|row| row.line > end.line) {
        let state = row.index(row.words().next().unwrap_or_default(), model.states(), "state")?;
        for name in row.words().skip(1) {
            let unknown = || {
                row.error(
                    format!("the label `{}` is not declared", excerpt(name)),
                    "name it before #END",
                )
            };
            labels[*places.get(name).ok_or_else(unknown)?].1.push(state);
        }
    }
    Ok(labels)
}
