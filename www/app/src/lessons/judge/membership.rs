//! Explains why a vertex is, or is not, in the set or region that a task asked for.

use casement::internal::game::{Owner, Sentence, VertexId, sentence};
use casement::internal::solve::Solution;

use super::feedback::Feedback;
use crate::lessons::evaluate::{
    Cause, Exhibit, FoundAttractor, Scenario, how_she_wins, known_value,
};
use crate::lessons::syntax::{SetSubject, WinningSet};

/// An explanation about one vertex, in words and drawn.
pub(super) struct VertexExplanation {
    pub words: Sentence,
    pub exhibit: Exhibit,
}

pub(super) fn explain_membership(
    scenario: &Scenario,
    set: &SetSubject,
    vertex: VertexId,
    feedback: Feedback,
) -> Result<VertexExplanation, Cause> {
    match set {
        SetSubject::Attractor(set) => {
            Ok(explain_attractor(scenario, &FoundAttractor::new(scenario, set)?, vertex))
        }
        SetSubject::Boundary => Ok(VertexExplanation {
            words: explain_boundary(scenario, &scenario.solve()?, vertex, feedback),
            exhibit: Exhibit::edges_from(&scenario.game, vertex),
        }),
        SetSubject::Winning(set) if feedback == Feedback::WithoutValues => {
            explain_without_value(scenario, *set, vertex)
        }
        _ if feedback == Feedback::WithoutValues => Ok(VertexExplanation {
            words: "Look at its edges.".into(),
            exhibit: Exhibit::edges_from(&scenario.game, vertex),
        }),
        SetSubject::Winning(_)
        | SetSubject::Listed(_)
        | SetSubject::EarlyDirect
        | SetSubject::AddedByEarlyDirect
        | SetSubject::MissedByEarlyGoodWindow
        | SetSubject::Unknown { .. } => explain_winning(scenario, &scenario.solve()?, vertex),
    }
}

/// Says how Player 1 wins from the vertex, and draws the reason.
pub(super) fn explain_winning(
    scenario: &Scenario,
    solution: &Solution,
    vertex: VertexId,
) -> Result<VertexExplanation, Cause> {
    scenario.require_winning_question()?;
    let how = how_she_wins(&solution.vertices()[vertex.index()]);
    Ok(VertexExplanation {
        words: format!("From there Player 1 wins {how}.").into(),
        exhibit: Exhibit::reason(scenario, vertex)?,
    })
}

/// Says only whether Player 1 wins from the vertex in the sense of the set, and draws a play.
fn explain_without_value(
    scenario: &Scenario,
    set: WinningSet,
    vertex: VertexId,
) -> Result<VertexExplanation, Cause> {
    let answer = &scenario.solve()?.into_vertices()[vertex.index()];
    let (wins, if_so, if_not) = match set {
        WinningSet::Sure => (answer.sure, "can win every play", "cannot win every play"),
        WinningSet::AlmostSure => {
            (answer.almost_sure, "can win almost surely", "cannot win almost surely")
        }
        WinningSet::Positive | WinningSet::Lost => {
            (answer.positive == Some(true), "has a chance to win", "has no chance to win")
        }
    };
    let outcome = if wins { if_so } else { if_not };
    Ok(VertexExplanation {
        words: format!("From there Player 1 {outcome}.").into(),
        exhibit: Feedback::WithoutValues.exhibit(scenario, vertex, wins)?,
    })
}

/// Draws the one edge that decides the vertex if there is one, and else all its edges.
fn explain_attractor(
    scenario: &Scenario,
    found: &FoundAttractor,
    vertex: VertexId,
) -> VertexExplanation {
    let owner = scenario.game.owner(vertex);
    let chance_helps = found.kind.chance_helps();
    let set = if chance_helps { "the positive attractor" } else { "the attractor" };
    let mover = if owner == Owner::Chance { "chance" } else { owner.label() };

    let by_one_edge = |to, outcome: String| VertexExplanation {
        words: sentence![format!("There {mover} can move to "), scenario.name(to), outcome],
        exhibit: Exhibit::path(&[vertex, to]),
    };
    let by_all_edges = |words: String| VertexExplanation {
        words: words.into(),
        exhibit: Exhibit::edges_from(&scenario.game, vertex),
    };

    let one_edge_is_enough =
        owner == found.player.into() || (owner == Owner::Chance && chance_helps);
    if let Some(joined) = found.attractor.joined.iter().find(|joined| joined.vertex == vertex) {
        return if one_edge_is_enough {
            let outcome =
                format!(", which is in {set} of the target, and one such edge is enough.");
            by_one_edge(joined.towards, outcome)
        } else {
            by_all_edges(format!("All its edges lead into {set} of the target."))
        };
    }

    let attracted = &found.attractor.vertices;
    if attracted.contains(vertex) {
        return by_all_edges("It is the target itself.".into());
    }

    match scenario.successors(vertex).find(|&to| !attracted.contains(to)) {
        Some(escape) if !one_edge_is_enough => {
            by_one_edge(escape, format!(", and so keep out of {set} of the target."))
        }
        _ => by_all_edges(format!("None of its edges leads into {set} of the target.")),
    }
}

fn explain_boundary(
    scenario: &Scenario,
    solution: &Solution,
    vertex: VertexId,
    feedback: Feedback,
) -> Sentence {
    let owner = scenario.game.owner(vertex);
    if owner != Owner::Chance {
        let owner = owner.label();
        return format!("It belongs to {owner}, and only chance vertices can be on a boundary.")
            .into();
    }

    let value = |vertex: VertexId| known_value(&solution.vertices()[vertex.index()]);
    let own = scenario.question.brief(&value(vertex));
    match scenario.successors(vertex).find(|&to| value(to) != value(vertex)) {
        Some(to) if feedback == Feedback::WithoutValues => {
            sentence![
                "Chance can move from it to ",
                scenario.name(to),
                ", which has another value."
            ]
        }
        None if feedback == Feedback::WithoutValues => {
            "Every vertex that chance can move to has the same value as it has.".into()
        }
        Some(to) => sentence![
            format!("It is worth {own}, and chance can move to "),
            scenario.name(to),
            format!(", which is worth {}.", scenario.question.brief(&value(to))),
        ],
        None => {
            format!("It is worth {own}, and so is every vertex that chance can move to.").into()
        }
    }
}
