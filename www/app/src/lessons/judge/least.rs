//! Judges the tasks that ask for a window length or a payoff with which Player 1 wins.

use std::cmp::Ordering;

use casement::internal::format::number;
use casement::internal::game::{Number, Phrase, sentence};

use super::feedback::Feedback;
use super::verdict::Verdict;
use crate::lessons::evaluate::{Cause, Scenario, how_she_wins, least_payoff, least_window};
use crate::lessons::syntax::{NamedEdge, PayoffGoal, VertexName};

/// Judges the `typed` answer to a `least-window` task.
pub(super) fn judge_window(
    scenario: &Scenario,
    start: &VertexName,
    typed: &str,
    feedback: Feedback,
) -> Result<Verdict, Cause> {
    let Ok(length) = number::parse_window(typed.trim()) else {
        let why = "A window length is a whole number of steps, from 1 to a million.";
        return Ok(Verdict::wrong(why));
    };

    let least = least_window(scenario, start)?;
    let vertex = scenario.vertex(start)?;
    let reason_with =
        |window| feedback.exhibit(&scenario.with_fixed_window(window), vertex, window >= least);

    match length.cmp(&least) {
        Ordering::Equal => Ok(Verdict::right("")),
        Ordering::Greater => {
            // A window that is far too long would only make the reason slow to find.
            let drawn = length.min(2 * least);
            let why = format!("Player 1 does win with ℓ = {length}, but a shorter window will do.");
            Ok(Verdict::wrong(why).showing([reason_with(drawn)?]))
        }
        Ordering::Less => {
            let why = if feedback == Feedback::Full {
                let how = how_she_wins(&scenario.with_fixed_window(length).answer_at(start)?);
                format!("With ℓ = {length} Player 1 wins {how}.")
            } else {
                format!("With ℓ = {length} Player 1 cannot win almost surely.")
            };
            Ok(Verdict::wrong(why).showing([reason_with(length)?]))
        }
    }
}

/// Judges a `payoff` or `least-payoff` task, by the payoff that `edge` has in the reader's game.
pub(super) fn judge_payoff(
    scenario: &Scenario,
    edge: &NamedEdge,
    start: &VertexName,
    goal: &PayoffGoal,
    feedback: Feedback,
) -> Result<Verdict, Cause> {
    scenario.require_winning_question()?;
    let answer = scenario.answer_at(start)?;
    let outcome = if answer.sure || feedback == Feedback::Full {
        format!(" Player 1 wins {}.", how_she_wins(&answer))
    } else {
        " Player 1 cannot win every play.".into()
    };
    let mut why = sentence!["From ", Phrase::name(start.as_str()), outcome];

    if answer.sure {
        let objection = match goal {
            PayoffGoal::Any(_) => None,
            PayoffGoal::Least => why_not_least(scenario, edge, start)?,
        };
        match objection {
            Some(objection) => why.push(objection),
            None => return Ok(Verdict::right(why)),
        }
    }

    let reason = feedback.exhibit(scenario, scenario.vertex(start)?, answer.sure)?;
    Ok(Verdict::wrong(why).showing([reason]))
}

/// Says why the winning payoff of `edge` is not the least whole one, unless it is.
fn why_not_least(
    scenario: &Scenario,
    edge: &NamedEdge,
    start: &VertexName,
) -> Result<Option<&'static str>, Cause> {
    let least = Number::from(least_payoff(scenario, edge, start)?);
    Ok(match scenario.payoff(edge)?.cmp(&least) {
        Ordering::Equal => None,
        Ordering::Less => Some(" But the task asks for a whole number."),
        Ordering::Greater => Some(" But a smaller payoff will do."),
    })
}
