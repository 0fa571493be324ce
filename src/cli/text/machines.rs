//! What `casement strategy` and `casement check` print.

use std::io::{self, Write};

use super::heading::write_heading;
use super::model_columns;
use super::table::write_table;
use crate::api::loaded::Loaded;
use crate::cli::terminal::sanitized;
use crate::game::{VertexId, number};
use crate::strategy::{Check, MachineFile, TransitionFile};

/// Prints a machine's states and transitions. `size_in_words` compares its number of states with
/// other machines', if a search has found that out.
pub fn write_machine(
    out: &mut impl Write,
    loaded: &Loaded,
    machine: &MachineFile,
    size_in_words: Option<String>,
) -> io::Result<()> {
    write_heading(out, loaded)?;

    write!(out, "Player {}'s optimal machine has ", machine.player)?;
    match size_in_words {
        Some(size) => write!(out, "{size}. It")?,
        None => write!(out, "{}, and", number::counted(machine.states.len(), "state", "states"))?,
    }
    writeln!(out, " starts in state {}.\n", sanitized(&machine.initial))?;

    write_states(out, machine)?;
    writeln!(out)?;
    write_transitions(out, machine, !loaded.game.words().is_empty())
}

fn write_states(out: &mut impl Write, machine: &MachineFile) -> io::Result<()> {
    let header = vec!["state".into(), "remembers".into()];
    write_table(out, header, machine.states.len(), |index| {
        let state = &machine.states[index];
        let description = machine.descriptions.get(state).map_or("", String::as_str);
        vec![sanitized(state), sanitized(description)]
    })
}

fn write_transitions(
    out: &mut impl Write,
    machine: &MachineFile,
    is_model: bool,
) -> io::Result<()> {
    let mut header = vec!["state".into(), "vertex".into(), "next".into(), "move".into()];
    if is_model {
        header.push("in the model".into());
    }

    write_table(out, header, machine.transitions.len(), |index| {
        let transition = &machine.transitions[index];
        let mut next = sanitized(&transition.next);
        if transition.reset {
            next.to_mut().push_str(" (reset)");
        }
        let output = sanitized(transition.output.as_deref().unwrap_or("-"));
        let mut row =
            vec![sanitized(&transition.state), sanitized(&transition.vertex), next, output];
        if is_model {
            row.push(sanitized(&in_the_model(transition)).into_owned().into());
        }
        row
    })
}

/// The transition in the model's words, such as `in x=0 play south`.
fn in_the_model(transition: &TransitionFile) -> String {
    let mut parts = Vec::new();
    if let Some(state) = &transition.vertex_state {
        parts.push(format!("in {state}"));
    }
    if let Some(action) = &transition.action {
        parts.push(format!("play {action}"));
    }
    if parts.is_empty() { "-".into() } else { parts.join(" ") }
}

/// Prints what a machine guarantees from each vertex, beside the vertex's value.
pub fn write_check(out: &mut impl Write, loaded: &Loaded, check: &Check) -> io::Result<()> {
    write_heading(out, loaded)?;

    let game = &loaded.game;
    let mut header = vec!["vertex".into(), "value".into(), "guaranteed".into()];
    model_columns::push_headers(&mut header, game);
    write_table(out, header, check.vertices.len(), |index| {
        let vertex = VertexId::new(index);
        let checked = &check.vertices[index];
        let mark = if checked.value == checked.guaranteed { "" } else { "  (falls short)" };
        let mut row = vec![
            sanitized(game.name(vertex)),
            checked.value.to_string().into(),
            format!("{}{mark}", checked.guaranteed).into(),
        ];
        model_columns::push_cells(&mut row, game, vertex);
        row
    })?;

    let player = check.player.label();
    match check.weakest() {
        None => writeln!(out, "\n{player}'s machine is optimal from every vertex."),
        Some(vertex) => {
            let name = sanitized(game.name(vertex));
            writeln!(out, "\n{player}'s machine is not optimal. It gives most away from {name}.")
        }
    }
}
