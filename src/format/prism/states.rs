//! Reads the `.sta` section: the values of the variables in each state.
//!
//! The header names the variables, as `(x,done)`. Each further row is like `0:(3,false)`.

use super::row::{FileRow, ImportResult, USE_SAME_EXPORT};
use super::section::ModelSection;
use crate::format::lines::is_blank;
use crate::game::{Limit, ModelWordsBuilder, VariableValue, VertexId};

/// The values of state N are recorded for vertex N.
pub fn read(section: ModelSection<'_>, state_count: usize) -> ImportResult<ModelWordsBuilder> {
    let (header, rows) = section.header_and_rows()?;
    let mut words = ModelWordsBuilder::default();
    let variables: Vec<_> = variable_names(header)?.map(|name| words.variable(name)).collect();

    let mut found = 0;
    for row in rows {
        let malformed = || row.malformed("state:(value,value,…)");
        let (state, tuple) = row.text.split_once(':').ok_or_else(malformed)?;
        let values = tuple_items(tuple).ok_or_else(malformed)?;
        if values.clone().count() != variables.len() {
            return Err(malformed());
        }

        let state = row.index(state.trim_matches(is_blank), state_count, "state")?;
        let vertex = VertexId::new(state as usize);
        if !words.has_state(vertex) {
            found += 1;
        }
        words.set_state(vertex, variables.iter().copied().zip(values.map(VariableValue::of)));
    }

    if found != state_count {
        let cause = format!("it has {found} states, and the model has {state_count}");
        return Err(section.error(cause, USE_SAME_EXPORT));
    }
    Ok(words)
}

fn variable_names(header: FileRow<'_>) -> ImportResult<impl Iterator<Item = &str>> {
    let malformed = || header.malformed("(variable,variable,…)");
    let names = tuple_items(header.text).ok_or_else(malformed)?;
    if names.clone().any(str::is_empty) {
        return Err(malformed());
    }
    if let Err(limit) = Limit::StateVariables.check(names.clone().count()) {
        return Err(header.error(format!("this is {limit}"), "keep fewer"));
    }
    Ok(names)
}

/// The items of `(a,b,c)`, or `None` if the brackets are missing.
fn tuple_items(text: &str) -> Option<impl Iterator<Item = &str> + Clone> {
    let inside = text.trim_matches(is_blank).strip_prefix('(')?.strip_suffix(')')?;
    Some(inside.split(',').map(|item| item.trim_matches(is_blank)))
}
