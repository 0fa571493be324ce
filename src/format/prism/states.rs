//! The .sta part: the values of the variables in each state.

use super::section::{Outcome, Section};
use crate::format::lines::is_blank;
use crate::game::{Limit, ModelWordsBuilder, VariableValue, VertexId};

/// State N is vertex N.
pub fn read(section: Section<'_>, states: usize) -> Outcome<ModelWordsBuilder> {
    let (head, rows) = section.head_and_rows()?;
    let mut words = ModelWordsBuilder::default();
    let names = tuple(head.text).filter(|names| names.clone().all(|name| !name.is_empty()));
    let names = names.ok_or_else(|| head.misshapen("(variable,variable,…)"))?;
    let past = |limit| head.error(format!("this is {limit}"), "keep fewer");
    Limit::StateVariables.check(names.clone().count()).map_err(past)?;
    let variables: Vec<_> = names.map(|name| words.variable(name)).collect();
    let mut found = 0;
    for row in rows {
        let parts =
            row.text.split_once(':').and_then(|(state, values)| Some((state, tuple(values)?)));
        let parts = parts.filter(|(_, values)| values.clone().count() == variables.len());
        let (state, values) = parts.ok_or_else(|| row.misshapen("state:(value,value,…)"))?;
        let state =
            VertexId::new(row.index(state.trim_matches(is_blank), states, "state")? as usize);
        found += usize::from(!words.has_state(state));
        words.set_state(state, variables.iter().copied().zip(values.map(VariableValue::of)));
    }
    if found != states {
        let cause = format!("it has {found} states, and the model has {states}");
        return Err(section.error(cause, "use files from the same export"));
    }
    Ok(words)
}

fn tuple(text: &str) -> Option<impl Iterator<Item = &str> + Clone> {
    let inside = text.trim_matches(is_blank).strip_prefix('(')?.strip_suffix(')')?;
    Some(inside.split(',').map(|part| part.trim_matches(is_blank)))
}
