//! Why one more step in the window raises a value.

use std::borrow::Cow;

use super::best_play::BestPlay;
use super::data::Reason;
use super::draft::{Draft, RelatedGame, publish};
use super::findings::{Findings, Omission};
use super::graph::{Node, joined};
use super::node_play::Course;
use super::paths::{Paths, TooLarge};
use super::verdict::find_for_verdict;
use super::windows::{Slowest, slowest};
use crate::game::{Game, Limit, Player, Question, VertexId};
use crate::solve::{SolveError, solve};
use crate::verify::claims::{Claim, StretchKind};

/// The window that closes one step too late for the question's length, if one more step would raise
/// the vertex's value.
///
/// She plays her best for the longer window, and he for the shorter. Some plays then win under the
/// one and lose under the other, and they have such a window.
pub fn one_step_too_long(
    game: &Game,
    question: &Question,
    vertex: VertexId,
) -> Result<Option<Reason>, SolveError> {
    Ok(draft_for_window(game, question, vertex)?.map(|draft| publish(&[draft])))
}

pub fn draft_for_window<'a>(
    game: &'a Game,
    question: &'a Question,
    vertex: VertexId,
) -> Result<Option<Draft<'a>>, SolveError> {
    let length = question.window as usize;
    if !question.objective.uses_window() || Limit::Window.check(length + 1).is_err() {
        return Ok(None);
    }
    let one_step_more = Question { window: question.window + 1, ..question.clone() };
    let longer_answers = solve(game, &one_step_more)?.into_vertices();
    let value = solve(game, question)?.into_vertices().swap_remove(vertex.index()).value;
    let (Some(value), Some(longer)) = (value, longer_answers[vertex.index()].value.clone()) else {
        return Ok(None);
    };
    if value >= longer {
        return Ok(None);
    }

    let mut best = BestPlay::quick(game, question)?;
    let mut findings = if question.is_expected() {
        // With no threshold no window is late. The worst ones show what holds her back.
        find_for_verdict(game, question, &best, vertex)
    } else {
        best.take_machine(Player::One, BestPlay::quick(game, &one_step_more)?);
        let found = Paths::of_both(game, &one_step_more, &best, vertex)
            .and_then(|paths| find(&paths, length));
        found.unwrap_or_else(|TooLarge| Findings {
            omissions: vec![Omission::TooLarge],
            ..Findings::default()
        })
    };
    findings.claims.push(Claim::LongerWindowHelps { vertex, value, longer });
    Ok(Some(Draft {
        game: Cow::Borrowed(game),
        question: Cow::Borrowed(question),
        best: Cow::Owned(best),
        start: vertex,
        related: vec![RelatedGame {
            game: game.clone(),
            question: one_step_more,
            answers: longer_answers,
        }],
        findings,
    }))
}

/// A play from the start, with the step at which its late window opens.
struct LatePlay {
    course: Course,
    opening: usize,
}

/// `paths` follow windows that are one step longer than `length`.
fn find(paths: &Paths, length: usize) -> Result<Findings, TooLarge> {
    let recurs = !paths.question.objective.is_unfolded();
    let found = if recurs { on_a_loop(paths, length) } else { on_a_path(paths, length) };
    let LatePlay { course, opening } = found.ok_or(TooLarge)?;
    let due = opening + length;
    let lead = paths.walk(&course.nodes[..=opening]);
    let overrun = &course.nodes[opening..=due];
    let claims = vec![
        Claim::Overruns {
            lead: lead.clone(),
            window: paths.walk(overrun),
            shortfall: -paths.graph.gain(overrun),
        },
        Claim::ClosesLate { lead, window: paths.walk(&course.nodes[opening..=due + 1]), recurs },
    ];
    let mut findings = Findings { claims, ..Findings::default() };
    let course =
        course.with(StretchKind::Overruns, opening, due).with(StretchKind::Late, due, due + 1);
    findings.add_example(course.example(paths, false, None));
    Ok(findings)
}

fn on_a_path(paths: &Paths, length: usize) -> Option<LatePlay> {
    let is_saved = |&(from, to): &(Node, Node)| {
        paths.positions[from].window.age as usize == length
            && paths.positions[to].winner != Some(Player::Two)
    };
    let (from, to) = paths.graph.pairs().find(is_saved)?;
    let course = Course::finite(joined(paths.stem(from), &[from, to]));
    Some(LatePlay { opening: course.steps() - length - 1, course })
}

fn on_a_loop(paths: &Paths, length: usize) -> Option<LatePlay> {
    paths.graph.bottoms().iter().find_map(|bottom| {
        let part = paths.graph.among(bottom);
        let Slowest::Closes(window) = slowest(&part, bottom, Some(paths.question.window)) else {
            return None;
        };
        if window.len() < length + 2 {
            return None;
        }
        let course = Course::looping(&part.closed(&window)?).reached(paths);
        Some(LatePlay { opening: course.repeats_from?, course })
    })
}
