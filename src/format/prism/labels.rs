//! Reads the `.lab` section: the names of the labels, and the states that have each.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::row::{EXPORT_AGAIN, FileRow, ImportResult};
use super::section::ModelSection;
use crate::format::diagnostic::excerpt;
use crate::format::prism_language::ExplicitLabel;

pub fn read(section: ModelSection<'_>, state_count: usize) -> ImportResult<Vec<ExplicitLabel<'_>>> {
    if section.lines().any(|row| row.text.starts_with("#DECLARATION")) {
        read_storm_labels(section, state_count)
    } else {
        read_prism_labels(section, state_count)
    }
}

/// PRISM numbers the labels in a header, as `0="init" 1="deadlock"`. Each further row is
/// `state: number number …`.
fn read_prism_labels(
    section: ModelSection<'_>,
    state_count: usize,
) -> ImportResult<Vec<ExplicitLabel<'_>>> {
    let (header, rows) = section.header_and_rows()?;

    let mut labels = Vec::new();
    let mut index_of_number = FxHashMap::default();
    for word in header.words() {
        let Some((number, quoted_name)) = word.split_once('=') else {
            return Err(header.malformed("0=\"init\" 1=\"deadlock\" …"));
        };
        let name = quoted_name.trim_matches(['"', '“', '”']);
        index_of_number.insert(number, labels.len());
        labels.push(ExplicitLabel { name, states: Vec::new() });
    }

    for row in rows {
        let Some((state, numbers)) = row.text.split_once(':') else {
            return Err(row.malformed("state: label label …"));
        };
        let state = row.index(state.trim(), state_count, "state")?;
        let after_colon = FileRow { text: numbers, ..row };
        for number in after_colon.words() {
            let Some(&index) = index_of_number.get(number) else {
                let cause = format!("the first line has no label `{}`", excerpt(number));
                return Err(row.error(cause, EXPORT_AGAIN));
            };
            labels[index].states.push(state);
        }
    }
    Ok(labels)
}

/// Storm lists the names between `#DECLARATION` and `#END`. Each further row is
/// `state name name …`.
fn read_storm_labels(
    section: ModelSection<'_>,
    state_count: usize,
) -> ImportResult<Vec<ExplicitLabel<'_>>> {
    let Some(end) = section.lines().find(|row| row.words().any(|word| word == "#END")) else {
        let cause = "the labels' declaration has no end";
        return Err(section.error(cause, "write #END after their names"));
    };

    let mut labels = Vec::new();
    let mut index_of_name = FxHashMap::default();
    let words = section.lines().flat_map(FileRow::words);
    let after_declaration = words.skip_while(|word| *word != "#DECLARATION").skip(1);
    for name in after_declaration.take_while(|word| *word != "#END") {
        if let Entry::Vacant(entry) = index_of_name.entry(name) {
            entry.insert(labels.len());
            labels.push(ExplicitLabel { name, states: Vec::new() });
        }
    }

    for row in section.rows().filter(|row| row.line > end.line) {
        let mut words = row.words();
        let state = row.index(words.next().unwrap_or_default(), state_count, "state")?;
        for name in words {
            let Some(&index) = index_of_name.get(name) else {
                let cause = format!("the label `{}` is not declared", excerpt(name));
                return Err(row.error(cause, "name it before #END"));
            };
            labels[index].states.push(state);
        }
    }
    Ok(labels)
}
