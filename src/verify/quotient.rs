//! Checking that a smaller game stands for the part of a game that some vertices can reach.
//!
//! Every vertex that a play can reach must have a stand-in in the smaller game, on the same side of
//! the target. Unless the play is decided there, one of two things must hold:
//!
//! - The vertex *matches* its stand-in: they have the same owner, and their edges lead to the same
//!   stand-ins with the same payoffs and the same total probabilities.
//! - The vertex only *passes the token on*: all its successors have its own stand-in, and payoffs
//!   do not count. Such a successor matches, or is listed earlier, so the token is never passed on
//!   for ever.
//!
//! Plays of the two games then differ only in how long they stay on one side of the target, which
//! no objective sees.

use super::{Flaw, Verified};
use crate::game::{Edge, Game, Question, VertexId};

/// A smaller game, and the evidence that it stands for a part of a larger one.
pub struct Quotient {
    pub game: Game,
    pub question: Question,
    /// Each vertex of that part of the larger game, with its stand-in.
    pub stand_ins: Vec<(VertexId, VertexId)>,
}

/// Returns the answers of `roots` in `game`, in their order. `answer` is the answer to the
/// quotient's question, at its first vertices or at all.
pub fn verify_quotient(
    game: &Game,
    question: &Question,
    roots: &[VertexId],
    quotient: &Quotient,
    answer: Verified,
) -> Result<Verified, Flaw> {
    let check = QuotientCheck::new(game, question, quotient)?;

    let same_question = Question { target: quotient.question.target.clone(), ..question.clone() };
    if quotient.question != same_question {
        return Err(flaw_at(game, VertexId::default()));
    }
    check.check_stand_ins()?;

    let mut stand_ins = Vec::with_capacity(roots.len());
    for &root in roots {
        match check.stand_in_of[root.index()] {
            Some(stand_in) if stand_in.index() < answer.vertices().len() => {
                stand_ins.push(stand_in)
            }
            Some(_) | None => return Err(flaw_at(game, root)),
        }
    }
    Ok(answer.only(stand_ins.into_iter()))
}

fn flaw_at(game: &Game, vertex: VertexId) -> Flaw {
    let what = "the smaller game does not stand for the game here";
    Flaw { place: game.name(vertex).into(), what }
}

/// How far the check has got with a vertex of the larger game.
#[derive(Clone, Copy, PartialEq, Eq)]
enum MatchStatus {
    Unchecked,
    /// An earlier vertex passes the token on to this one, so this one must match its stand-in.
    MustMatch,
    Checked,
}

/// An edge of the larger game, with the stand-in of the vertex to which it leads.
struct MappedEdge<'a> {
    to: VertexId,
    edge: &'a Edge,
}

/// The larger game and its quotient, side by side.
struct QuotientCheck<'a> {
    game: &'a Game,
    question: &'a Question,
    quotient: &'a Quotient,
    /// The stand-in of each vertex of the larger game, if it has one.
    stand_in_of: Vec<Option<VertexId>>,
}

impl<'a> QuotientCheck<'a> {
    /// Fails if a vertex is listed twice, or if its stand-in does not exist.
    fn new(game: &'a Game, question: &'a Question, quotient: &'a Quotient) -> Result<Self, Flaw> {
        let mut stand_in_of = vec![None; game.vertex_count()];
        for &(vertex, stand_in) in &quotient.stand_ins {
            let is_repeated = stand_in_of[vertex.index()].is_some();
            if is_repeated || stand_in.index() >= quotient.game.vertex_count() {
                return Err(flaw_at(game, vertex));
            }
            stand_in_of[vertex.index()] = Some(stand_in);
        }
        Ok(Self { game, question, quotient, stand_in_of })
    }

    /// Checks that each listed vertex decides the play, passes the token on, or matches.
    fn check_stand_ins(&self) -> Result<(), Flaw> {
        let has_target = self.question.kind().has_target();
        let mut statuses = vec![MatchStatus::Unchecked; self.game.vertex_count()];
        for &(vertex, stand_in) in &self.quotient.stand_ins {
            let in_target = self.question.is_target(vertex);
            if has_target && self.quotient.question.is_target(stand_in) != in_target {
                return Err(flaw_at(self.game, vertex));
            }
            if self.question.objective.winner_at(in_target).is_some() {
                continue;
            }

            let may_pass_on = statuses[vertex.index()] != MatchStatus::MustMatch;
            if may_pass_on && self.passes_on(vertex, stand_in) {
                for edge in self.game.edges_from(vertex) {
                    let status = &mut statuses[edge.to.index()];
                    if *status == MatchStatus::Unchecked {
                        *status = MatchStatus::MustMatch;
                    }
                }
            } else if !self.matches(vertex, stand_in) {
                return Err(flaw_at(self.game, vertex));
            }
            statuses[vertex.index()] = MatchStatus::Checked;
        }
        Ok(())
    }

    fn passes_on(&self, vertex: VertexId, stand_in: VertexId) -> bool {
        if self.question.kind().has_payoffs() {
            return false;
        }
        let keeps_stand_in =
            |edge: &Edge| edge.to != vertex && self.stand_in_of[edge.to.index()] == Some(stand_in);
        self.game.edges_from(vertex).iter().all(keeps_stand_in)
    }

    fn matches(&self, vertex: VertexId, stand_in: VertexId) -> bool {
        let smaller = &self.quotient.game;
        if self.game.owner(vertex) != smaller.owner(stand_in) {
            return false;
        }

        let mut mapped_edges = Vec::new();
        for edge in self.game.edges_from(vertex) {
            let Some(to) = self.stand_in_of[edge.to.index()] else {
                return false;
            };
            mapped_edges.push(MappedEdge { to, edge });
        }
        mapped_edges.sort_by_key(|mapped| mapped.to);

        let mut smaller_edges: Vec<&Edge> = smaller.edges_from(stand_in).iter().collect();
        smaller_edges.sort_by_key(|edge| edge.to);

        let mut groups = mapped_edges.chunk_by(|one, other| one.to == other.to);
        for edge in smaller_edges {
            if !groups.next().is_some_and(|group| self.merge_into(group, edge)) {
                return false;
            }
        }
        groups.next().is_none()
    }

    /// Whether a group of edges that lead to one stand-in are together the same as `merged`, an
    /// edge of the smaller game.
    fn merge_into(&self, group: &[MappedEdge], merged: &Edge) -> bool {
        let edges = group.iter().map(|mapped| mapped.edge);
        let payoffs_agree = !self.question.kind().has_payoffs()
            || edges.clone().all(|edge| edge.payoff == merged.payoff);
        let probabilities_agree = if let [only] = group {
            only.edge.probability == merged.probability
        } else {
            let probabilities = edges.filter_map(|edge| edge.probability.clone());
            probabilities.reduce(|sum, probability| sum + probability) == merged.probability
        };
        group[0].to == merged.to && payoffs_agree && probabilities_agree
    }
}
