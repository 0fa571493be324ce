//! Tests of reasons: their words, a sweep over random games, and the checker against false claims.

mod captions;
mod corruption;
mod sweep;

use crate::game::{Game, MEASURES, OBJECTIVES, Objective, Question};
use crate::reason::BestPlay;
use crate::reason::draft::ReasonDraft;
use crate::reason::explain::draft_for_vertex;
use crate::reason::late_window::draft_for_window;
use crate::reason::why_not::drafts_for_move;
use crate::strategy::testing::random;

/// A seeded game with every objective and every measure.
fn questions(seed: u64) -> (Game, Vec<Question>) {
    let (game, question) = random(seed, 4 + seed as usize % 5, Objective::Fixed);
    let mut questions = Vec::new();
    for objective in OBJECTIVES {
        for measure in MEASURES.into_iter().filter(|measure| measure.suits(objective)) {
            questions.push(Question { objective, measure, ..question.clone() });
        }
    }
    (game, questions)
}

/// Hands over the drafts of each reason: for every vertex, every move, and every window that is too
/// short.
fn for_each_reason(game: &Game, question: &Question, visit: &mut dyn FnMut(&[ReasonDraft])) {
    let best = BestPlay::new(game, question).unwrap();
    for vertex in game.vertices() {
        visit(&[draft_for_vertex(game, question, &best, vertex)]);
        if let Some(draft) = draft_for_window(game, question, vertex).unwrap() {
            visit(&[draft]);
        }
    }
    for edge in game.edges().iter().filter(|edge| game.owner(edge.from).player().is_some()) {
        visit(&drafts_for_move(game, question, &best, (edge.from, edge.to)).unwrap());
    }
}
