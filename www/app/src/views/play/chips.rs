//! Memory states, in their colours.

use casement::internal::strategy::{Machine, StateId};
use yew::prelude::*;

const COLOURS: usize = 8;

/// The class that sets a memory state's colour.
pub fn colour(index: usize) -> String {
    format!("memory-{}", index % COLOURS)
}

pub fn chip(name: &str, index: usize) -> Html {
    html! { <span class={classes!("chip", colour(index))}>{name.to_owned()}</span> }
}

pub fn state_chip(machine: &Machine, state: StateId) -> Html {
    chip(&machine.state(state).name, state.index())
}
