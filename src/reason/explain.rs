//! The whole reason at a vertex: that of its verdict, its worst case, and what is wrong with the
//! most tempting other move.

use super::best_play::BestPlay;
use super::data::Reason;
use super::draft::{ReasonDraft, publish};
use super::expectation::add_worst_case;
use super::findings::{Omission, ReasonFindings};
use super::temptation::add_temptation;
use super::verdict::find_for_verdict;
use crate::game::{Game, Limit, Owner, Question, VertexId};
use crate::verify::claims::Claim;

/// Why a vertex has its answer. `best` must be for the same game and question.
pub fn explain(game: &Game, question: &Question, best: &BestPlay, vertex: VertexId) -> Reason {
    publish(&[draft_for_vertex(game, question, best, vertex)])
}

/// What [`explain`] publishes.
pub fn draft_for_vertex<'a>(
    game: &'a Game,
    question: &'a Question,
    best: &'a BestPlay,
    vertex: VertexId,
) -> ReasonDraft<'a> {
    let mut findings = find_for_verdict(game, question, best, vertex);
    findings.claims.push(Claim::Verdict { vertex, answer: best.answer(vertex).clone() });
    if best.limit.is_some() {
        return ReasonDraft::new(game, question, best, vertex, findings);
    }

    if needs_worst_case(game, best, vertex, &findings) {
        let added = add_worst_case(game, question, best, vertex, &mut findings);
        if added.is_err() && !findings.omissions.contains(&Omission::TooLarge) {
            findings.omissions.push(Omission::TooLarge);
        }
    }

    let mut draft = ReasonDraft::new(game, question, best, vertex, findings);
    let is_drawn = Limit::DrawnVertices.check(game.vertex_count()).is_ok();
    if is_drawn {
        add_temptation(&mut draft);
    }
    draft
}

/// Whether an expectation's worst case needs a play of its own. Where chance has no say in best
/// play and the worst case is the expectation, one play shows both.
fn needs_worst_case(
    game: &Game,
    best: &BestPlay,
    vertex: VertexId,
    findings: &ReasonFindings,
) -> bool {
    let answer = best.answer(vertex);
    if !answer.is_expected() {
        return false;
    }
    answer.worst_case != answer.value
        || findings.edges.iter().any(|&(from, _)| game.has_choice_at(Owner::Chance, from))
}
