//! Why one more step in the window raises a value.
//!
//! She plays her best for the longer window, and he for the shorter. Some plays then win under the
//! one and lose under the other, and they have a window that closes exactly one step too late.

use std::borrow::Cow;

use super::best_play::BestPlay;
use super::data::Reason;
use super::draft::{ReasonDraft, RelatedGame, publish};
use super::findings::{Omission, ReasonFindings};
use super::graph::PathNode;
use super::node_play::NodePlay;
use super::paths::{Paths, TooLarge};
use super::verdict::find_for_verdict;
use super::windows::{SlowestWindow, slowest_window};
use crate::game::{Game, Limit, Player, Question, VertexId};
use crate::solve::{SolveError, solve};
use crate::verify::claims::{Claim, StretchKind};

/// The reason that shows a window that closes one step too late for the question's length. `None`
/// unless one more step would raise the vertex's value.
pub fn why_longer_window_helps(
    game: &Game,
    question: &Question,
    vertex: VertexId,
) -> Result<Option<Reason>, SolveError> {
    let draft = draft_for_window(game, question, vertex)?;
    Ok(draft.map(|draft| publish(&[draft])))
}

/// What [`why_longer_window_helps`] publishes.
pub fn draft_for_window<'a>(
    game: &'a Game,
    question: &'a Question,
    vertex: VertexId,
) -> Result<Option<ReasonDraft<'a>>, SolveError> {
    let length = question.window as usize;
    if !question.kind().has_window_length() || Limit::Window.check(length + 1).is_err() {
        return Ok(None);
    }

    let longer_question = Question { window: question.window + 1, ..question.clone() };
    let longer_answers = solve(game, &longer_question)?.into_vertices();
    let answer = solve(game, question)?.into_vertices().swap_remove(vertex.index());
    let Some(value) = answer.value else { return Ok(None) };
    let Some(longer) = longer_answers[vertex.index()].value.clone() else { return Ok(None) };
    if value >= longer {
        return Ok(None);
    }

    let mut best = BestPlay::quick(game, question)?;
    let mut findings = if question.is_expected() {
        // With no threshold no window is late. The worst windows show what holds her back.
        find_for_verdict(game, question, &best, vertex)
    } else {
        best.take_machine(Player::One, BestPlay::quick(game, &longer_question)?);
        Paths::of_best_play(game, &longer_question, &best, vertex)
            .and_then(|paths| find_late_window(&paths, length))
            .unwrap_or_else(|TooLarge| ReasonFindings {
                omissions: vec![Omission::TooLarge],
                ..Default::default()
            })
    };
    findings.claims.push(Claim::LongerWindowHelps { vertex, value, longer });

    let longer_game =
        RelatedGame { game: game.clone(), question: longer_question, answers: longer_answers };
    Ok(Some(ReasonDraft {
        game: Cow::Borrowed(game),
        question: Cow::Borrowed(question),
        best: Cow::Owned(best),
        start: vertex,
        related: vec![longer_game],
        findings,
    }))
}

/// A play from the start, with the step at which its late window opens.
struct LatePlay {
    play: NodePlay,
    opening: usize,
}

/// `paths` are for windows that are one step longer than `length`.
fn find_late_window(paths: &Paths, length: usize) -> Result<ReasonFindings, TooLarge> {
    // Unless one overrun decides the play, the late window has to come again and again.
    let recurs = !paths.objective.one_window_decides();
    let found = if recurs { late_on_a_loop(paths, length) } else { late_on_a_path(paths, length) };
    let LatePlay { play, opening } = found.ok_or(TooLarge)?;

    let due = opening + length;
    let lead = paths.vertices(&play.nodes[..=opening]);
    let until_due = &play.nodes[opening..=due];
    let until_closed = &play.nodes[opening..=due + 1];

    let mut findings = ReasonFindings::default();
    findings.claims.push(Claim::Overruns {
        lead: lead.clone(),
        window: paths.vertices(until_due),
        shortfall: -paths.graph.gain(until_due),
    });
    findings.claims.push(Claim::ClosesLate { lead, window: paths.vertices(until_closed), recurs });

    let play = play.with_stretch(StretchKind::Overruns, opening, due);
    let play = play.with_stretch(StretchKind::Late, due, due + 1);
    findings.add_example(play.into_example(paths, false));
    Ok(findings)
}

/// A finite play whose last step closes a window that has been open for `length` steps.
fn late_on_a_path(paths: &Paths, length: usize) -> Option<LatePlay> {
    let closes_late = |&(from, to): &(PathNode, PathNode)| {
        paths.positions[from].window.age as usize == length
            && paths.positions[to].winner != Some(Player::Two)
    };
    let (from, to) = paths.graph.all_steps().find(closes_late)?;

    let play = NodePlay::finite(vec![from, to]).with_lead(paths);
    Some(LatePlay { opening: play.step_count() - length - 1, play })
}

/// A play that repeats a window of `length + 1` steps, in a bottom component where none is longer.
fn late_on_a_loop(paths: &Paths, length: usize) -> Option<LatePlay> {
    paths.graph.bottoms().iter().find_map(|bottom| {
        let part = paths.graph.restricted_to(bottom);
        let slowest = slowest_window(&part, bottom, Some(paths.question.window));
        let SlowestWindow::Closes(window) = slowest else { return None };
        let steps = window.len() - 1;
        if steps <= length {
            return None;
        }

        let play = NodePlay::looping(&part.lap_along(&window)?).with_lead(paths);
        Some(LatePlay { opening: play.repeats_from?, play })
    })
}
