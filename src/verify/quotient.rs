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
use crate::game::{Edge, Game, Number, Question, VertexId};

/// A smaller game, and the evidence that it stands for a part of a larger one.
pub struct Quotient {
    pub game: Game,
    pub question: Question,
    /// Each vertex of that part, with its stand-in.
    pub stand_ins: Vec<(VertexId, VertexId)>,
}

/// How far the check has got with a vertex of the larger game.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Progress {
    Unchecked,
    /// A vertex that passes the token on rests on it, so it must match.
    MustMatch,
    Checked,
}

/// Gives the answers of `roots` in `game`, in their order. `answer` is the answer to the quotient's
/// question.
pub fn verify_quotient(
    game: &Game,
    question: &Question,
    roots: &[VertexId],
    quotient: &Quotient,
    answer: Verified,
) -> Result<Verified, Flaw> {
    let flaw = |vertex: VertexId| Flaw {
        place: game.name(vertex).into(),
        what: "the smaller game does not stand for the game here",
    };
    let mut stand_in_of = vec![None; game.vertex_count()];
    for &(vertex, stand_in) in &quotient.stand_ins {
        let is_repeated = stand_in_of[vertex.index()].replace(stand_in).is_some();
        if is_repeated || stand_in.index() >= quotient.game.vertex_count() {
            return Err(flaw(vertex));
        }
    }
    let same_question = Question { target: quotient.question.target.clone(), ..question.clone() };
    if quotient.question != same_question || answer.vertices().len() != quotient.game.vertex_count()
    {
        return Err(flaw(VertexId::default()));
    }

    let comparison = Comparison { game, smaller: &quotient.game, stand_in_of, question };
    let mut progress = vec![Progress::Unchecked; game.vertex_count()];
    for &(vertex, stand_in) in &quotient.stand_ins {
        let in_target = question.is_target(vertex);
        if question.objective.uses_target() && quotient.question.is_target(stand_in) != in_target {
            return Err(flaw(vertex));
        }
        if question.objective.winner_at(in_target).is_some() {
            continue;
        }
        if progress[vertex.index()] != Progress::MustMatch && comparison.passes_on(vertex, stand_in)
        {
            for edge in game.edges_from(vertex) {
                if progress[edge.to.index()] == Progress::Unchecked {
                    progress[edge.to.index()] = Progress::MustMatch;
                }
            }
        } else if !comparison.matches(vertex, stand_in) {
            return Err(flaw(vertex));
        }
        progress[vertex.index()] = Progress::Checked;
    }

    let stand_in =
        |&root: &VertexId| comparison.stand_in_of[root.index()].ok_or_else(|| flaw(root));
    let stand_ins: Vec<_> = roots.iter().map(stand_in).collect::<Result<_, _>>()?;
    Ok(answer.only(stand_ins.into_iter()))
}

struct Comparison<'a> {
    game: &'a Game,
    smaller: &'a Game,
    question: &'a Question,
    stand_in_of: Vec<Option<VertexId>>,
}

impl Comparison<'_> {
    fn passes_on(&self, vertex: VertexId, stand_in: VertexId) -> bool {
        let stays =
            |edge: &Edge| edge.to != vertex && self.stand_in_of[edge.to.index()] == Some(stand_in);
        !self.question.objective.has_payoffs() && self.game.edges_from(vertex).iter().all(stays)
    }

    fn matches(&self, vertex: VertexId, stand_in: VertexId) -> bool {
        let own = self
            .game
            .edges_from(vertex)
            .iter()
            .map(|edge| Some((self.stand_in_of[edge.to.index()]?, edge)));
        let Some(mut own) = own.collect::<Option<Vec<_>>>() else { return false };
        own.sort_by_key(|&(to, _)| to);
        let mut theirs: Vec<&Edge> = self.smaller.edges_from(stand_in).iter().collect();
        theirs.sort_by_key(|edge| edge.to);

        let mut groups = own.chunk_by(|(one, _), (other, _)| one == other);
        let all_agree =
            theirs.iter().all(|edge| groups.next().is_some_and(|group| self.agree(group, edge)));
        all_agree
            && groups.next().is_none()
            && self.game.owner(vertex) == self.smaller.owner(stand_in)
    }

    /// Whether edges that lead to one stand-in are together the same as an edge of the smaller
    /// game.
    fn agree(&self, group: &[(VertexId, &Edge)], theirs: &Edge) -> bool {
        let payoffs_agree = !self.question.objective.has_payoffs()
            || group.iter().all(|(_, edge)| edge.payoff == theirs.payoff);
        let probabilities_agree = match group {
            [(_, only)] => only.probability == theirs.probability,
            _ => {
                let probabilities = group.iter().filter_map(|(_, edge)| edge.probability.clone());
                probabilities.reduce(|sum: Number, more| sum + more) == theirs.probability
            }
        };
        group[0].0 == theirs.to && payoffs_agree && probabilities_agree
    }
}
