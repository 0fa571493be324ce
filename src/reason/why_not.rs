//! Answers the question "Why not this move?"
//!
//! The headline says what the move costs. The rest is the reason for a verdict in a changed game,
//! where the move is forced: once, or every time.

use super::best_play::BestPlay;
use super::data::Reason;
use super::draft::{ReasonDraft, publish};
use super::findings::ReasonFindings;
use super::trial::MoveTrial;
use super::verdict::find_for_verdict;
use crate::game::{Game, Question};
use crate::solve::SolveError;
use crate::verify::claims::{Claim, EdgeEnds};

/// What a move costs, and why. `None` unless the game has the edge, and it is a player's.
pub fn why_not(
    game: &Game,
    question: &Question,
    best: &BestPlay,
    edge: EdgeEnds,
) -> Result<Option<Reason>, SolveError> {
    let (from, to) = edge;
    if game.owner(from).player().is_none() || game.edge(from, to).is_none() {
        return Ok(None);
    }
    let drafts = drafts_for_move(game, question, best, edge)?;
    Ok(Some(publish(&drafts)))
}

/// What [`why_not`] publishes: the headline, which is about the game itself, and the body, which is
/// about the changed game.
pub fn drafts_for_move<'a>(
    game: &'a Game,
    question: &'a Question,
    best: &'a BestPlay,
    edge: EdgeEnds,
) -> Result<[ReasonDraft<'a>; 2], SolveError> {
    let (from, _) = edge;
    let trial = MoveTrial::new(game, question, best, edge)?;

    let is_only_move = game.edges_from(from).len() == 1;
    let body = if is_only_move {
        let findings = find_for_verdict(game, question, best, from);
        ReasonDraft::new(game, question, best, from, findings)
    } else {
        trial.draft()?
    };

    let findings = ReasonFindings {
        claims: vec![Claim::MoveCost(trial.cost)],
        edges: vec![edge],
        ..Default::default()
    };
    let mut headline = ReasonDraft::new(game, question, best, from, findings);
    headline.related = trial.games;
    Ok([headline, body])
}
