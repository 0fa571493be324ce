//! What is typed into a field on the canvas.

use casement::internal::editor::Edit;
use casement::internal::game::SketchEdge;

use super::edits;
use super::intent::InPlace;
use crate::model::command::Command;
use crate::model::context::Context;
use crate::model::notice::as_sentence;
use crate::model::view::Selection;

/// What the two texts of a field ask for, or what is wrong with them.
pub fn commit(
    context: &Context,
    field: &InPlace,
    texts: [String; 2],
) -> Result<Option<Command>, String> {
    let [first, second] = texts.map(|text| text.trim().to_owned());
    let (drawing, focus) =
        (&context.game.drawing, context.view.selection.focus().unwrap_or_default());
    let msg = match field {
        InPlace::GoTo | InPlace::EdgeTo if first.is_empty() => return Ok(None),
        InPlace::GoTo => {
            context
                .game
                .sketch()
                .find(&first)
                .ok_or_else(|| format!("There is no vertex called {first}."))?;
            Command::Select(Selection::vertex(&first))
        }
        InPlace::EdgeTo => match (drawing.sketch.find(focus), drawing.sketch.find(&first)) {
            (None, _) => return Ok(None),
            (Some(from), Some(to)) => edits::connect(drawing, from, to),
            (Some(from), None) => edits::connect_to_new(
                focus,
                first,
                context.view.new_owner(),
                edits::free_place(drawing, drawing.positions[from.index()]),
            ),
        },
        InPlace::Name(_) if first == focus => return Ok(None),
        InPlace::Name(_) => Command::EditAndSelect(
            Edit::Rename { from: focus.into(), to: first.clone() },
            Selection::vertex(&first),
        ),
        InPlace::Numbers(_) | InPlace::Probability => {
            Command::Edit(numbers(context, &first, &second))
        }
    };
    // Trying it first keeps the field open, with the reason, if the edit is refused.
    if let Some(edit) = msg.edit() {
        context.game.document().apply(edit).map_err(as_sentence)?;
    }
    Ok(Some(msg))
}

/// Either field takes `p=1/4`, and the first also `-1, p 1/4`, as a label has it.
fn numbers(context: &Context, first: &str, second: &str) -> Edit {
    let (payoff, probability) = match first.split_once(['p', 'P']) {
        Some((payoff, probability)) if !probability.starts_with(char::is_alphabetic) => (
            Some(payoff.trim_end_matches([' ', ','])).filter(|payoff| !payoff.is_empty()),
            probability,
        ),
        _ => (Some(first), second.strip_prefix(['p', 'P']).unwrap_or(second)),
    };
    let probability = probability.trim_start_matches([' ', '=']);
    let (sketch, mut edits) = (&context.game.drawing.sketch, Vec::new());
    if let Some(edge) = context.view.selection.edge_in(sketch).map(|edge| &sketch.edges[edge]) {
        let ends = || (sketch.name(edge.from).to_owned(), sketch.name(edge.to).to_owned());
        let [old_payoff, old_probability] = texts_of(edge);
        if let Some(text) = payoff.filter(|text| *text != old_payoff) {
            let (from, to) = ends();
            edits.push(Edit::TypePayoff { from, to, text: text.into() });
        }
        if probability != old_probability {
            let (from, to) = ends();
            edits.push(Edit::TypeProbability { from, to, text: probability.into() });
        }
    }
    Edit::Batch(edits)
}

/// An edge's payoff and probability, as they were written.
pub fn texts_of(edge: &SketchEdge) -> [String; 2] {
    [edge.written_payoff(), edge.written_probability().unwrap_or_default()]
}
