//! "Why not this move?" The answer is the reason for a verdict in a changed game, where the move is
//! forced: once, or every time.

use std::borrow::Cow;

use super::best_play::BestPlay;
use super::data::Reason;
use super::draft::{Draft, RelatedGame, publish};
use super::findings::Findings;
use super::verdict::find_for_verdict;
use crate::game::{Game, Question, VertexId};
use crate::solve::{SolveError, VertexAnswer, solve};
use crate::verify::claims::{Claim, EdgeEnds, MoveCost, MoveEffect};

/// What forcing a move costs.
pub struct Trial {
    pub cost: MoveCost,
    /// The game in which the move is forced once, and then, if that costs nothing, the one in which
    /// it always is.
    pub games: Vec<RelatedGame>,
    /// The vertex of the last game that shows the cost.
    start: VertexId,
}

/// None unless the edge is a player's.
pub fn why_not(
    game: &Game,
    question: &Question,
    best: &BestPlay,
    edge: EdgeEnds,
) -> Result<Option<Reason>, SolveError> {
    if game.owner(edge.0).player().is_none() || game.edge(edge.0, edge.1).is_none() {
        return Ok(None);
    }
    Ok(Some(publish(&drafts_for_move(game, question, best, edge)?)))
}

/// The headline is about the game itself, and the rest about the changed game.
pub fn drafts_for_move<'a>(
    game: &'a Game,
    question: &'a Question,
    best: &'a BestPlay,
    edge: EdgeEnds,
) -> Result<[Draft<'a>; 2], SolveError> {
    let from = edge.0;
    let trial = Trial::new(game, question, best, edge)?;
    let body = if game.edges_from(from).len() == 1 {
        Draft::new(game, question, best, from, find_for_verdict(game, question, best, from))
    } else {
        trial.draft()?
    };
    let headline = Findings {
        claims: vec![Claim::MoveCost(trial.cost)],
        edges: vec![edge],
        ..Findings::default()
    };
    Ok([Draft { related: trial.games, ..Draft::new(game, question, best, from, headline) }, body])
}

fn solved(game: Game, question: Question) -> Result<RelatedGame, SolveError> {
    Ok(RelatedGame { answers: solve(&game, &question)?.into_vertices(), game, question })
}

/// What a limit leaves open is no difference.
fn differ(one: &VertexAnswer, other: &VertexAnswer) -> bool {
    let values = one.value.as_ref().zip(other.value.as_ref());
    (one.sure, one.almost_sure) != (other.sure, other.almost_sure)
        || values.is_some_and(|(one, other)| one != other)
}

impl Trial {
    pub fn new(
        game: &Game,
        question: &Question,
        best: &BestPlay,
        edge: EdgeEnds,
    ) -> Result<Self, SolveError> {
        let (from, to) = edge;
        let cost = |effect| MoveCost {
            edge,
            played: best.played(game, edge).map(|played| played.when),
            effect,
        };

        let (with_copy, its_question) = game.with_first_move(question, from, to);
        let once = solved(with_copy, its_question)?;
        let copy = VertexId::new(game.vertex_count());
        let (before, after) = (best.answer(from).clone(), once.answers[copy.index()].clone());
        if differ(&before, &after) {
            return Ok(Self {
                cost: cost(MoveEffect::AtOnce { before, after }),
                games: vec![once],
                start: copy,
            });
        }

        let always = solved(game.with_only_move(from, to), question.clone())?;
        let suffers =
            |vertex: &VertexId| differ(best.answer(*vertex), &always.answers[vertex.index()]);
        let witness = [from].into_iter().chain(game.vertices()).find(suffers);
        let is_whole = best
            .answers()
            .iter()
            .chain(&always.answers)
            .chain([&after])
            .all(|answer| answer.value.is_some());
        let effect = match witness {
            Some(vertex) => {
                let (before, after) =
                    (best.answer(vertex).clone(), always.answers[vertex.index()].clone());
                MoveEffect::EveryTime { vertex, before, after }
            }
            None if is_whole => MoveEffect::Harmless { answer: before },
            None => MoveEffect::Unknown,
        };
        Ok(Self { cost: cost(effect), games: vec![once, always], start: witness.unwrap_or(from) })
    }

    /// The reason for the verdict in the changed game.
    pub fn draft(&self) -> Result<Draft<'static>, SolveError> {
        let RelatedGame { game, question, .. } = self.games[self.games.len() - 1].clone();
        let best = BestPlay::quick(&game, &question)?;
        Ok(Draft {
            findings: find_for_verdict(&game, &question, &best, self.start),
            game: Cow::Owned(game),
            question: Cow::Owned(question),
            best: Cow::Owned(best),
            start: self.start,
            related: Vec::new(),
        })
    }
}
