//! The exercises on where and how Player 1 wins: good windows, regions and values.

use casement::internal::game::{Objective, Question};
use casement::internal::solve::Region;

use super::per_vertex::{Asked, PerVertexDrill, REGIONS_REQUEST, random_reach_question};
use crate::lessons::practice::drill::Drill;
use crate::lessons::practice::grid::GridGame;
use crate::lessons::practice::mistake::Mistake::{
    EvenOdds, Greed, HelpfulOpponent, IgnoredWindow, StepTooFew, StepTooMany, StrictClosing,
};
use crate::lessons::practice::motif;
use crate::lessons::practice::rng::SeededRng;
use crate::lessons::practice::search::{Rejection, Score};
use crate::lessons::practice::shape::{ChanceCount, GridShape};
use crate::lessons::practice::solving::{self, window_question};
use crate::lessons::practice::topic::{DrillId, Level};
use crate::lessons::syntax::WinningSet;

pub(super) fn good_windows(id: DrillId, rng: &mut SeededRng) -> Result<Drill, String> {
    let level = id.level;
    let drill = PerVertexDrill {
        shape: GridShape::without_chance(level.select([5, 6, 8]), level.select([3, 3, 4])),
        question: window_question(Objective::GoodWindow, level.select([2, 3, 4])),
        asked: Asked::winning(WinningSet::Sure),
        mistakes: level.select([
            &[IgnoredWindow, StepTooFew, HelpfulOpponent],
            &[IgnoredWindow, StepTooFew, HelpfulOpponent, StrictClosing],
            &[IgnoredWindow, StepTooFew, HelpfulOpponent, Greed, StepTooMany],
        ]),
        request: "Mark the vertices from which she can force that, whatever Player 2 does.".into(),
        hint: "Find the highest sum that Player 1 can force within one step, then within two, and \
               so on. A window closes as soon as its sum is 0 or more.",
    };
    drill.generate(id, rng)
}

pub(super) fn regions(id: DrillId, rng: &mut SeededRng) -> Result<Drill, String> {
    let level = id.level;
    let shape = GridShape {
        vertices: level.select([6, 7, 8]),
        chance: ChanceCount::between(2, 3),
        largest_payoff: level.select([0, 2, 3]),
        motifs: level.select([motif::DEAD_END, motif::slow_loop(3), motif::slow_loop(3)]),
    };
    let drill = PerVertexDrill {
        shape,
        question: reach_or_fixed_question(level, shape, rng),
        asked: Asked::Region,
        mistakes: level.select([
            &[HelpfulOpponent],
            &[IgnoredWindow],
            &[IgnoredWindow, HelpfulOpponent],
        ]),
        request: REGIONS_REQUEST.into(),
        hint: "First let Player 2 move for chance: where Player 1 still wins, she wins surely. \
               Then ask where bad luck would have to last for ever.",
    };
    drill.generate_requiring(id, rng, require_window_to_matter)
}

pub(super) fn values(id: DrillId, rng: &mut SeededRng) -> Result<Drill, String> {
    let level = id.level;
    let shape = GridShape {
        vertices: level.select([7, 8, 8]),
        chance: ChanceCount::exactly(2),
        largest_payoff: level.select([0, 2, 3]),
        motifs: level.select([motif::DEAD_END, motif::GAMBLE, motif::GAMBLE]),
    };
    let drill = PerVertexDrill {
        shape,
        question: reach_or_fixed_question(level, shape, rng),
        asked: Asked::Value,
        mistakes: level.select([
            &[EvenOdds],
            &[IgnoredWindow, EvenOdds],
            &[IgnoredWindow, EvenOdds, HelpfulOpponent],
        ]),
        request: "Give the [value] of each vertex: her probability of winning when both play \
                  their best."
            .into(),
        hint: "Find the vertices worth 0 and 1 first. Then a circle is worth its best successor, a \
               box its worst, and a diamond their weighted average.",
    };
    drill.generate_requiring(id, rng, |game, question, score| {
        require_fractional_values(level, game, question, score)
    })
}

fn reach_or_fixed_question(level: Level, shape: GridShape, rng: &mut SeededRng) -> Question {
    match level {
        Level::One => random_reach_question(shape, rng),
        Level::Two | Level::Three => window_question(Objective::Fixed, 2),
    }
}

/// Where the question has a window length, ignoring it must change some region.
fn require_window_to_matter(
    game: &GridGame,
    question: &Question,
    score: &mut Score,
) -> Result<(), Rejection> {
    if !question.kind().has_window_length() {
        return score.require(true);
    }
    let without_deadline = IgnoredWindow.misread(game, question).question;
    score.require(solving::regions(game, question)? != solving::regions(game, &without_deadline)?)
}

/// Requires three values strictly between 0 and 1, of which one depends on a player's choice. Only
/// at the last level must an equation be solved, which takes a chance vertex on a cycle.
fn require_fractional_values(
    level: Level,
    game: &GridGame,
    question: &Question,
    score: &mut Score,
) -> Result<(), Rejection> {
    let is_visited_once = |&id: &usize| game.is_chance(id) && !game.is_chance_on_cycle(id);
    let visited_once = game.ids().filter(is_visited_once).count();
    score.require_at_least(level.select([2, 2, 0]), visited_once)?;
    require_window_to_matter(game, question, score)?;

    let regions = solving::regions(game, question)?;
    let fractional: Vec<_> = game.ids().filter(|&id| regions[id] == Region::Positive).collect();
    score.require_at_least(3, fractional.len())?;

    let is_players_choice = |&id: &usize| !game.is_chance(id) && game.vertices[id].has_choice();
    score.require(fractional.iter().any(is_players_choice))?;
    score.require(level < Level::Three || fractional.iter().any(|&id| game.is_chance_on_cycle(id)))
}
