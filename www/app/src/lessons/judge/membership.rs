//! Why a vertex is, or is not, in the set that a task asked for.

use casement::internal::game::{Owner, Sentence, VertexId, sentence};
use casement::internal::solve::Solution;

use super::exhibit::Exhibit;
use super::facts::how_she_wins;
use super::scenario::{Scenario, Trouble, value};
use super::sets::Pull;

/// In words, and drawn.
pub(super) fn membership(
    scenario: &Scenario,
    set: &[&str],
    vertex: VertexId,
) -> Result<(Sentence, Exhibit), Trouble> {
    if let Some(pull) = Pull::of(scenario, set)? {
        let (words, deciding) = attraction(scenario, &pull, vertex);
        let all = || Exhibit::edges_from(&scenario.game, vertex);
        return Ok((words, deciding.map_or_else(all, |to| Exhibit::path(&[vertex, to]))));
    }
    let solution = scenario.solve()?;
    if set == ["boundary"] {
        return Ok((
            boundary(scenario, &solution, vertex),
            Exhibit::edges_from(&scenario.game, vertex),
        ));
    }
    scenario.needs_winners()?;
    let how = how_she_wins(&solution.vertices()[vertex.index()]);
    Ok((format!("From there she wins {how}.").into(), Exhibit::reason(scenario, vertex)?))
}

fn successors(scenario: &Scenario, vertex: VertexId) -> impl Iterator<Item = VertexId> {
    scenario.game.edges_from(vertex).iter().map(|edge| edge.to)
}

fn mover(owner: Owner) -> &'static str {
    if owner == Owner::Chance { "chance" } else { owner.label() }
}

/// With the successor that decides it, where one does.
fn attraction(scenario: &Scenario, pull: &Pull, vertex: VertexId) -> (Sentence, Option<VertexId>) {
    let (owner, inside) = (scenario.game.owner(vertex), &pull.attractor.vertices);
    let one_edge_is_enough =
        owner == pull.player.into() || (owner == Owner::Chance && pull.with_luck);
    let set = if pull.with_luck { "the positive attractor" } else { "the attractor" };
    let joined = pull.attractor.joined.iter().find(|joined| joined.vertex == vertex);
    let escape = successors(scenario, vertex).find(|&to| !inside.contains(to));
    let by_moving = |to, result: String| {
        (
            sentence![format!("There {} can move to ", mover(owner)), scenario.name(to), result],
            Some(to),
        )
    };
    match (joined, escape) {
        (None, _) if inside.contains(vertex) => ("It is the target itself.".into(), None),
        (Some(joined), _) if one_edge_is_enough => by_moving(
            joined.towards,
            format!(", which is in {set} of the target, and one such edge is enough."),
        ),
        (None, Some(to)) if !one_edge_is_enough => {
            by_moving(to, format!(", and so keep out of {set} of the target."))
        }
        (Some(_), _) => (format!("All its edges lead into {set} of the target.").into(), None),
        (None, _) => (format!("None of its edges leads into {set} of the target.").into(), None),
    }
}

fn boundary(scenario: &Scenario, solution: &Solution, vertex: VertexId) -> Sentence {
    let worth = |vertex: VertexId| value(&solution.vertices()[vertex.index()]);
    let own = scenario.question.brief(&worth(vertex));
    match (
        scenario.game.owner(vertex),
        successors(scenario, vertex).find(|&to| worth(to) != worth(vertex)),
    ) {
        (Owner::Chance, Some(to)) => sentence![
            format!("It is worth {own}, and chance can move to "),
            scenario.name(to),
            format!(", which is worth {}.", scenario.question.brief(&worth(to))),
        ],
        (Owner::Chance, None) => {
            format!("It is worth {own}, and so is every vertex that chance can move to.").into()
        }
        (owner, _) => format!(
            "It belongs to {}, and only chance vertices can be on a boundary.",
            owner.label()
        )
        .into(),
    }
}
