//! The payoff in a label: a bare number, a reward or a cost, or the other number beside a
//! probability.

use super::graph::Graph;
use super::key::Key;
use super::label::Label;
use super::label_tokens::{Token, split};
use super::outgoing::Row;
use crate::format::Diagnostic;
use crate::format::number::{self, NumberError};

const COST: &str = "the cost is the payoff, with its sign unchanged. \
    Player 1 wants high payoffs, so write costs as negative numbers if she is to keep them low.";
const DOUBTFUL: &str =
    "the number is the payoff, though it equals the probability. To pay nothing, write payoff=0.";
const OVERRULED: &str =
    "the number is ignored, since an edge's `payoff` or `weight` is its payoff.";
const UNREAD: &str =
    "a number is ignored and gives no payoff. To count it, name it, as in `reward=2` or `p=0.3`.";

/// Sets the `payoff` of each edge whose label gives one, and notes the numbers that go unused.
pub fn read(graph: &mut Graph<'_>, rows: &[Row<'_>]) -> Result<(), Diagnostic> {
    let mut first_cost = None;
    let mut has_rewards = false;
    // At a diamond, the other half of a pair is the payoff, whatever its name.
    let mut are_all_pairs = true;
    for row in rows {
        for &index in row.edges {
            let edge = graph.edges[index];
            let mut label = row.syntax.label(graph, &edge);
            if label.payoff.is_some() && graph.given_payoff(&edge).is_none() {
                first_cost = first_cost.or(label.is_cost.then_some(index));
                has_rewards |= !label.is_cost;
                are_all_pairs &= row.is_taken && graph.is_chance(row.node);
            }
            label.assign_unnamed(row.is_taken);
            if let Some(note) = check(graph, row, index, &label)? {
                graph.note_label(index, note);
            }
            if let (Some(payoff), None) = (label.payoff, graph.given_payoff(&edge)) {
                graph.put_on_edge(index, Key::Payoff, payoff.text);
            }
        }
    }
    let Some(cost) = first_cost else { return Ok(()) };
    if has_rewards && !are_all_pairs {
        return Err(graph.unclear_label(
            &[cost],
            "the graph has both rewards and costs, so its sign is in doubt",
        ));
    }
    graph.note_label(cost, COST);
    Ok(())
}

/// The note or the error that the label of the edge at `index` calls for, if any.
fn check(
    graph: &Graph<'_>,
    row: &Row<'_>,
    index: usize,
    label: &Label,
) -> Result<Option<&'static str>, Diagnostic> {
    let edge = &graph.edges[index];
    let text = graph.text(&edge.attributes, Key::Label);
    let probability =
        graph.given_probability(edge).and_then(|given| number::parse_probability(&given.text).ok());
    let shown = label.payoff.as_ref().map(|payoff| payoff.value.clone());
    let repeats_probability = label.is_bare && shown.is_some() && shown == probability;
    if let Some(given) = graph.given_payoff(edge) {
        let differs = shown.is_some() && shown != number::parse(&given.text).ok();
        return Ok((differs && !repeats_probability).then_some(OVERRULED));
    }
    let is_read = match &label.probability {
        Some(_) if row.is_taken && shown.is_none() && !label.unnamed.is_empty() => {
            return Err(
                graph.unclear_label(&[index], "it is not clear which number is the payoff, if any")
            );
        }
        // The 2 of `roll 2: 0.3` counts only as part of an action.
        Some(_) if row.is_taken => {
            row.is_by_action || !split(&label.action).iter().any(Token::is_number)
        }
        Some(named) => probability.as_ref() == Some(&named.value),
        None => shown.is_some() || !text.contains(char::is_numeric),
    };
    if is_read && label.unnamed.is_empty() {
        return Ok(repeats_probability.then_some(DOUBTFUL));
    }
    match number::parse(text) {
        Ok(_) | Err(NumberError::Malformed(_) | NumberError::Percentage(_)) => Ok(Some(UNREAD)),
        // A faulty number, such as `1,000` or `1/0`.
        Err(error) => Err(Diagnostic::on_line(edge.line as usize, &error, error.fix())),
    }
}
