//! Turns what is typed into a field on the canvas into a command.

use casement::internal::editor::Edit;
use casement::internal::game::SketchEdge;

use super::intent::InPlace;
use super::{edits, placement};
use crate::model::command::Command;
use crate::model::context::Context;
use crate::model::notice::as_sentence;
use crate::model::view::Selection;

/// The command that a field's texts ask for, if any, or a sentence that says what is wrong with
/// them. Only the field of an edge's numbers has a second text, which is the probability.
pub fn commit(
    context: &Context,
    field: &InPlace,
    texts: [String; 2],
) -> Result<Option<Command>, String> {
    let first = texts[0].trim();
    let second = texts[1].trim();
    let command = match field {
        InPlace::GoTo => go_to(context, first)?,
        InPlace::EdgeTo => add_edge_to(context, first),
        InPlace::Name(_) => rename(context, first),
        InPlace::Numbers(_) | InPlace::Probability => {
            Some(set_numbers(context, TypedNumbers::read(first, second)))
        }
    };

    // Trying the edit first keeps the field open, with the reason, if the edit is refused.
    if let Some(edit) = command.as_ref().and_then(Command::edit) {
        context.game.document().apply(edit).map_err(as_sentence)?;
    }
    Ok(command)
}

/// An edge's payoff and probability, as they were written.
pub fn texts_of(edge: &SketchEdge) -> [String; 2] {
    [edge.written_payoff(), edge.written_probability().unwrap_or_default()]
}

fn go_to(context: &Context, name: &str) -> Result<Option<Command>, String> {
    if name.is_empty() {
        return Ok(None);
    }
    if context.game.sketch().find(name).is_none() {
        return Err(format!("There is no vertex called {name}."));
    }
    Ok(Some(Command::Select(Selection::vertex(name))))
}

/// Adds an edge from the vertex in focus to the one called `name`, which is added if it is new.
fn add_edge_to(context: &Context, name: &str) -> Option<Command> {
    if name.is_empty() {
        return None;
    }
    let drawing = &context.game.drawing;
    let from = context.view.selection.focus_in(&drawing.sketch)?;
    if let Some(to) = drawing.sketch.find(name) {
        return Some(edits::connect(drawing, from, to));
    }

    let place = placement::roomy_place(drawing, drawing.position(from));
    let owner = context.view.new_owner();
    Some(edits::connect_to_new(drawing.sketch.name(from), name.into(), owner, place))
}

fn rename(context: &Context, new_name: &str) -> Option<Command> {
    let old_name = context.view.selection.focus().unwrap_or_default();
    if new_name == old_name {
        return None;
    }
    let edit = Edit::Rename { from: old_name.into(), to: new_name.into() };
    Some(Command::EditAndSelect(edit, Selection::vertex(new_name)))
}

/// What was typed for an edge, split into its two numbers.
struct TypedNumbers<'a> {
    /// Absent if the payoff's field held only a probability.
    payoff: Option<&'a str>,
    probability: &'a str,
}

impl<'a> TypedNumbers<'a> {
    /// Either field takes `p=1/4`, and the payoff's also takes `-1, p 1/4`, as a label has it.
    fn read(payoff_text: &'a str, probability_text: &'a str) -> Self {
        if let Some((before, after)) = payoff_text.split_once(['p', 'P'])
            && !after.starts_with(char::is_alphabetic)
        {
            let payoff = before.trim_end_matches([' ', ',']);
            return Self {
                payoff: if payoff.is_empty() { None } else { Some(payoff) },
                probability: after.trim_start_matches([' ', '=']),
            };
        }
        let probability = probability_text.strip_prefix(['p', 'P']).unwrap_or(probability_text);
        Self { payoff: Some(payoff_text), probability: probability.trim_start_matches([' ', '=']) }
    }
}

/// Changes those numbers of the selected edge that differ from what is written.
fn set_numbers(context: &Context, typed: TypedNumbers) -> Command {
    let sketch = &context.game.drawing.sketch;
    let mut edits = Vec::new();
    if let Some(index) = context.view.selection.edge_in(sketch) {
        let edge = &sketch.edges[index];
        let from = sketch.name(edge.from);
        let to = sketch.name(edge.to);
        let [old_payoff, old_probability] = texts_of(edge);

        if let Some(payoff) = typed.payoff
            && payoff != old_payoff
        {
            edits.push(Edit::TypePayoff { from: from.into(), to: to.into(), text: payoff.into() });
        }
        if typed.probability != old_probability {
            let text = typed.probability.into();
            edits.push(Edit::TypeProbability { from: from.into(), to: to.into(), text });
        }
    }

    // A reader changes a number to see what becomes of the whole game, which a selection would
    // fade.
    if !context.view.editing && !edits.is_empty() {
        return Command::EditAndSelect(Edit::Batch(edits), Selection::default());
    }
    Command::Edit(Edit::Batch(edits))
}
