//! Why one more step in the window raises a value.

use super::best_play::BestPlay;
use super::course::Course;
use super::data::{Claim, ClaimKind, Reason, StretchKind};
use super::graph::{Node, joined};
use super::paths::{Paths, TooLarge};
use super::verdict::reason_for_verdict;
use super::windows::{Slowest, slowest};
use crate::game::number::signed;
use crate::game::{Game, Limit, Phrase, Player, Question, VertexId, sentence};
use crate::solve::{SolveError, solve};

/// The window that is one step too long for the question's length, if one more step would raise the vertex's value.
///
/// She plays her best for the longer window, and he for the shorter. Some plays then win under the one and lose under
/// the other, and they have such a window.
pub fn one_step_too_long(game: &Game, question: &Question, vertex: VertexId) -> Result<Option<Reason>, SolveError> {
    let length = question.window as usize;
    if !question.objective.uses_window() || Limit::Window.check(length + 1).is_err() {
        return Ok(None);
    }
    let longer = Question { window: question.window + 1, ..question.clone() };
    let value =
        |question| solve(game, question).map(|solution| solution.into_vertices().swap_remove(vertex.index()).value);
    let Some((low, high)) = value(question)?.zip(value(&longer)?).filter(|(low, high)| low < high) else {
        return Ok(None);
    };
    let [low, high] = [low, high].map(|value| Phrase::strong(question.brief(&value)));
    let what = if question.is_expected() { ", her expected payoff is " } else { ", her chance is " };
    let headline = sentence![
        sentence![
            "From ",
            game.name_and_words(vertex),
            what,
            low,
            format!(" with {} to a window", game.duration(length))
        ],
        sentence![", and ", high, format!(" with {}.", length + 1)]
    ];
    if question.is_expected() {
        // With no threshold no window is late. The worst ones show what holds her back.
        let reason = reason_for_verdict(game, question, &BestPlay::quick(game, question)?, vertex);
        return Ok(Some(Reason { headline, ..reason }));
    }
    let mut reason = Reason { headline, ..Reason::default() };
    let (hers, his) = (BestPlay::quick(game, &longer)?, BestPlay::quick(game, question)?);
    let told = Paths::new(game, &longer, &hers, Some(&his), vertex).and_then(|paths| tell(&paths, length, &mut reason));
    if told.is_err() {
        reason.leaves_out("It has too many positions, or windows too long, to follow.");
    }
    reason.gather_edges();
    Ok(Some(reason))
}

fn tell(paths: &Paths, length: usize, reason: &mut Reason) -> Result<(), TooLarge> {
    let is_unfolded = paths.question.objective.is_unfolded();
    let (course, opening) =
        if is_unfolded { on_a_path(paths, length) } else { on_a_loop(paths, length) }.ok_or(TooLarge)?;
    let (window, due) = (&course.nodes[opening..=opening + length + 1], opening + length);
    let unit = paths.game.time_unit();
    let overruns = sentence!["The window that opens at ", paths.name(window[0]), format!(" is one {unit} too long: ")];
    let overruns = sentence![overruns, paths.shortfall(&window[..=length]), "."];
    let payoff = signed(&paths.edge(window[length], window[length + 1]).payoff);
    let again = if is_unfolded { "" } else { " The play keeps coming back to it, so it is not forgiven." };
    let closes = format!(", pays {payoff} and would close it.{again}");
    let closes = sentence![format!("The next {unit}, "), paths.route(&window[length..]), closes];
    reason.claims.push(Claim::new(ClaimKind::Loses, overruns, paths.links_along(&window[..=length])));
    reason.claims.push(Claim::new(ClaimKind::Wins, closes, paths.links_along(&window[length..])));
    course.with(StretchKind::Overruns, opening, due).with(StretchKind::Late, due, due + 1).show(paths, false, reason);
    Ok(())
}

/// A course, and the step at which the window opens.
fn on_a_path(paths: &Paths, length: usize) -> Option<(Course, usize)> {
    let is_saved = |&(from, to): &(Node, Node)| {
        paths.positions[from].window.age as usize == length && paths.positions[to].winner != Some(Player::Two)
    };
    let (from, to) = paths.graph.pairs().find(is_saved)?;
    let course = Course::finite(joined(paths.stem(from), &[from, to]));
    let opening = course.steps() - length - 1;
    Some((course, opening))
}

fn on_a_loop(paths: &Paths, length: usize) -> Option<(Course, usize)> {
    paths.graph.bottoms().iter().find_map(|bottom| {
        let part = paths.graph.among(bottom);
        let Slowest::Closes(window) = slowest(&part, bottom, Some(paths.question.window)) else { return None };
        let back = part.path_to(*window.get(length + 1)?, window[0])?;
        let stem = Course::finite(paths.stem(window[0]));
        let opening = stem.steps();
        Some((stem.then(Course::looping(&joined(window, &back))), opening))
    })
}
