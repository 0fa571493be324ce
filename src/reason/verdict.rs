//! Picks the kind of reason that suits a vertex's verdict.

use super::best_play::BestPlay;
use super::findings::{Findings, Omission};
use super::long_run::LongRun;
use super::paths::{Paths, TooLarge};
use super::play_objective::Goal;
use super::{almost_sure, expectation, gamble, lost, sure};
use crate::game::{Game, Question, VertexId};
use crate::solve::Region;
use crate::verify::claims::Claim;

/// The findings have no headline.
pub fn find_for_verdict(
    game: &Game,
    question: &Question,
    best: &BestPlay,
    vertex: VertexId,
) -> Findings {
    let her_plays = || Paths::of_her(game, question, best, vertex);
    let in_best_play = |find: fn(&Paths, &BestPlay) -> Result<Findings, TooLarge>| {
        let paths = Paths::of_both(game, question, best, vertex)?;
        let mut findings = find(&paths, best)?;
        add_hints_on_means(&paths, &mut findings)?;
        Ok(findings)
    };
    let found = match best.answer(vertex).region() {
        _ if question.is_expected() => in_best_play(expectation::find),
        Region::Sure => her_plays().and_then(|paths| sure::find(&paths, best)),
        Region::AlmostSure => her_plays().and_then(|paths| almost_sure::find(&paths, best)),
        Region::Positive => in_best_play(gamble::find),
        Region::Lost => in_best_play(lost::find),
        Region::Unknown => Err(TooLarge),
    };
    found.unwrap_or_else(|TooLarge| first_step(game, question, best, vertex))
}

/// The checker needs the mean payoff of every component in which a play can settle, even those that
/// get no claim.
fn add_hints_on_means(paths: &Paths, findings: &mut Findings) -> Result<(), TooLarge> {
    if paths.goal != Goal::Mean {
        return Ok(());
    }
    for bottom in paths.graph.bottoms() {
        let is_known = findings.hints.visits.contains_key(&paths.checked_position(bottom[0]));
        if !is_known && bottom.iter().any(|&node| paths.is_roll(node)) {
            LongRun::of(paths, &paths.graph.among(&bottom), &mut findings.hints)?;
        }
    }
    Ok(())
}

/// What can be said when the whole reason cannot be worked out.
fn first_step(game: &Game, question: &Question, best: &BestPlay, vertex: VertexId) -> Findings {
    let mut findings = Findings::default();
    findings.omissions.push(best.limit.map_or(Omission::TooLarge, Omission::Limit));
    let is_decided = question.objective.winner_at(question.is_target(vertex)).is_some();
    if let Some(player) = game.owner(vertex).player() {
        let moves = Vec::from_iter(
            best.moves_at(game, vertex)
                .iter()
                .filter_map(|known| best.played(game, (known.from, known.to))),
        );
        if !moves.is_empty() {
            findings.claims.push(Claim::Moves { player, moves });
        }
    } else if !question.objective.is_unfolded() && !is_decided {
        findings.claims.extend(gamble::at_vertex(game, best, vertex));
    }
    findings
}
