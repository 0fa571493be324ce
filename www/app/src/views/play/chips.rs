//! The colours of memory states, and the chips that show a state's name in its colour.

use casement::internal::strategy::{Machine, StateId};
use yew::prelude::*;

/// The style sheet has this many colours for states.
const COLOURS: usize = 8;

/// The CSS class that colours the memory state with this index.
pub fn memory_class(index: usize) -> String {
    format!("memory-{}", index % COLOURS)
}

pub fn chip(name: &str, index: usize) -> Html {
    html! { <span class={classes!("chip", memory_class(index))}>{name.to_owned()}</span> }
}

pub fn state_chip(machine: &Machine, state: StateId) -> Html {
    chip(&machine.state(state).name, state.index())
}
