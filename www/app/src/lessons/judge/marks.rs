//! Judges a `mark` task, where the reader marks the vertices of a set.

use casement::internal::game::number::counted;
use casement::internal::game::{Game, Question, VertexId, sentence};

use super::claim::MarkErrors;
use super::feedback::Feedback;
use super::membership::explain_membership;
use super::verdict::{Verdict, others_wrong};
use crate::lessons::evaluate::{Cause, Exhibit, Scenario, members};
use crate::lessons::syntax::SetQuery;

pub(super) fn judge_marks(
    game: &Game,
    question: &Question,
    set: &SetQuery,
    marked: &[String],
    feedback: Feedback,
) -> Result<Verdict, Cause> {
    let scenario = Scenario::modified(game, question, &set.modifiers)?;
    let members = members(&scenario, &set.subject)?;
    let member = |vertex: VertexId| members.iter().find(|member| member.vertex == vertex);
    let MarkErrors { extra, missing } =
        MarkErrors::find(&scenario.game, marked, |vertex| member(vertex).is_some());

    // An extra mark is explained first, and else the missing vertex that joins an attractor first.
    let round = |vertex: &VertexId| member(*vertex).and_then(|member| member.round);
    let mistake = if let Some(&vertex) = extra.first() {
        let others = other_mistakes(extra.len() - 1, missing.len());
        WrongMark { vertex, complaint: " does not belong. ", label: "not this", others }
    } else if let Some(vertex) = missing.iter().copied().min_by_key(round) {
        let others = other_mistakes(0, missing.len() - 1);
        WrongMark { vertex, complaint: " is missing. ", label: "missing", others }
    } else {
        return Ok(Verdict::right(""));
    };

    let WrongMark { vertex, complaint, label, others } = mistake;
    let why = explain_membership(&scenario, &set.subject, vertex, feedback)?;
    let verdict = Verdict::wrong(sentence![scenario.name(vertex), complaint, why.words, others]);

    // Exhibits go on the reader's game, so those of a renumbered subgame cannot be shown.
    if !scenario.is_numbered_as(game) {
        return Ok(verdict);
    }
    let label = Exhibit::Labels(vec![(vertex, label.into())]);
    Ok(verdict.showing([label, why.exhibit]))
}

/// The one mistake that a verdict explains.
struct WrongMark {
    vertex: VertexId,
    /// Follows the vertex's name.
    complaint: &'static str,
    /// Goes beside the vertex on the canvas.
    label: &'static str,
    /// Counts the other mistakes.
    others: String,
}

fn other_mistakes(extra: usize, missing: usize) -> String {
    if extra > 0 && missing > 0 {
        format!(" Of the others, {extra} must be unmarked and {missing} marked.")
    } else if extra > 0 {
        format!(" {} not belong.", counted(extra, "other mark does", "other marks do"))
    } else if missing > 0 {
        format!(" {} missing.", counted(missing, "other vertex is", "other vertices are"))
    } else {
        others_wrong(0)
    }
}
