//! Picks the kind of reason that suits a vertex's verdict.
//!
//! A win with probability 1 is explained by her plays against anything that he may do. Any other
//! verdict is explained by the plays in which both do their best.

use super::best_play::BestPlay;
use super::findings::{Omission, ReasonFindings};
use super::long_run::StepShares;
use super::paths::{Paths, TooLarge};
use super::play_objective::{PlayObjective, winner_at};
use super::{almost_sure, expectation, gamble, lost, sure};
use crate::game::{Game, Question, VertexId};
use crate::solve::Region;
use crate::verify::claims::{Claim, Hints};

/// The claims and examples for a vertex's verdict, without a headline.
pub fn find_for_verdict(
    game: &Game,
    question: &Question,
    best: &BestPlay,
    vertex: VertexId,
) -> ReasonFindings {
    find_in_full(game, question, best, vertex)
        .unwrap_or_else(|TooLarge| find_first_step(game, question, best, vertex))
}

fn find_in_full(
    game: &Game,
    question: &Question,
    best: &BestPlay,
    vertex: VertexId,
) -> Result<ReasonFindings, TooLarge> {
    let her_plays = || Paths::of_her_machine(game, question, best, vertex);
    let in_best_play = |find: fn(&Paths, &BestPlay) -> Result<ReasonFindings, TooLarge>| {
        let paths = Paths::of_best_play(game, question, best, vertex)?;
        let mut findings = find(&paths, best)?;
        if paths.objective.depends_on_frequencies() {
            add_visits_of_all_bottoms(&paths, &mut findings.hints)?;
        }
        Ok(findings)
    };

    if question.is_expected() {
        return in_best_play(expectation::find);
    }
    match best.answer(vertex).region() {
        Region::Sure => sure::find(&her_plays()?, best),
        Region::AlmostSure => almost_sure::find(&her_plays()?, best),
        Region::Positive => in_best_play(gamble::find),
        Region::Lost => in_best_play(lost::find),
        Region::Unknown => Err(TooLarge),
    }
}

/// The checker needs the mean payoff of every component in which a play can settle, even those that
/// get no claim. This adds the hints from which it works them out.
fn add_visits_of_all_bottoms(paths: &Paths, hints: &mut Hints) -> Result<(), TooLarge> {
    for bottom in paths.graph.bottoms() {
        let is_known = hints.visits.contains_key(&paths.checker_position(bottom[0]));
        if !is_known && bottom.iter().any(|&node| paths.chance_has_choice(node)) {
            // Working out the shares records their hints, which is all that is wanted here.
            StepShares::of(paths, &paths.graph.restricted_to(&bottom), hints)?;
        }
    }
    Ok(())
}

/// What can be said when the whole reason cannot be worked out: the moves or the gamble at the
/// vertex itself.
fn find_first_step(
    game: &Game,
    question: &Question,
    best: &BestPlay,
    vertex: VertexId,
) -> ReasonFindings {
    let mut findings = ReasonFindings::default();
    findings.omissions.push(best.limit.map_or(Omission::TooLarge, Omission::Limit));

    if let Some(player) = game.owner(vertex).player() {
        let moves: Vec<_> = best
            .moves_at(game, vertex)
            .iter()
            .filter_map(|optimal| best.played(game, (optimal.from, optimal.to)))
            .collect();
        if !moves.is_empty() {
            findings.claims.push(Claim::Moves { player, moves });
        }
        return findings;
    }

    let is_decided = winner_at(question, vertex).is_some();
    if !is_decided && !PlayObjective::of(question).one_window_decides() {
        findings.claims.extend(gamble::at_vertex(game, best, vertex));
    }
    findings
}
