//! Finds the vertices of a set that a lesson names.

use casement::internal::game::{Objective, Player, Question, VertexId};
use casement::internal::solve::reduction::Reduction;
use casement::internal::solve::{Attractor, VertexAnswer, VertexSet, flawed};

use super::scenario::{Cause, Scenario, not_known, too_large};
use crate::lessons::syntax::{AttractorKind, AttractorSet, SetSubject, WinningSet};

/// A vertex of a set.
pub struct Member {
    pub vertex: VertexId,
    /// The round in which it joined, if the set is an attractor. The target is round 0.
    pub round: Option<u32>,
}

/// The members of the set, in the order in which the game declares them.
pub fn members(scenario: &Scenario, set: &SetSubject) -> Result<Vec<Member>, Cause> {
    let Scenario { game, question } = scenario;
    let early_direct = || flawed::direct_without_attractor(game, question).map_err(too_large);
    let won_surely = |objective| winning_vertices(scenario, objective, WinningSet::Sure);

    let mut vertices = match set {
        SetSubject::Attractor(set) => return Ok(FoundAttractor::new(scenario, set)?.members()),
        SetSubject::Unknown { written, .. } => return Err(not_known(written)),
        SetSubject::Winning(set) => winning_vertices(scenario, question.objective, *set)?,
        SetSubject::Boundary => boundary_vertices(scenario)?,
        SetSubject::Listed(names) => scenario.vertices(names)?,
        SetSubject::EarlyDirect => early_direct()?,
        SetSubject::AddedByEarlyDirect => {
            difference(early_direct()?, &won_surely(Objective::Direct)?)
        }
        SetSubject::MissedByEarlyGoodWindow => {
            let good = won_surely(Objective::GoodWindow)?;
            let found = flawed::good_window_by_exact_lengths(game, question).map_err(too_large)?;
            difference(good, &found)
        }
    };

    vertices.sort();
    Ok(vertices.into_iter().map(|vertex| Member { vertex, round: None }).collect())
}

/// The vertices of [`members`], without their rounds.
pub(super) fn member_vertices(
    scenario: &Scenario,
    set: &SetSubject,
) -> Result<Vec<VertexId>, Cause> {
    Ok(members(scenario, set)?.iter().map(|member| member.vertex).collect())
}

impl WinningSet {
    /// Whether the set holds a vertex with this answer. `None` if a limit left that open.
    pub fn contains(self, answer: &VertexAnswer) -> Option<bool> {
        match self {
            Self::Sure => Some(answer.sure),
            Self::AlmostSure => Some(answer.almost_sure),
            Self::Positive => answer.positive,
            Self::Lost => answer.positive.map(|positive| !positive),
        }
    }
}

/// The vertices of `set` when the scenario's objective is replaced by `objective`.
fn winning_vertices(
    scenario: &Scenario,
    objective: Objective,
    set: WinningSet,
) -> Result<Vec<VertexId>, Cause> {
    scenario.require_winning_question()?;

    let question = Question { objective, ..scenario.question.clone() };
    let answers = Scenario::new(&scenario.game, &question).solve()?.into_vertices();
    let is_member = |vertex: &VertexId| set.contains(&answers[vertex.index()]) == Some(true);
    Ok(scenario.game.vertices().filter(is_member).collect())
}

fn boundary_vertices(scenario: &Scenario) -> Result<Vec<VertexId>, Cause> {
    let solution = scenario.solve()?;
    let Some(certificate) = solution.answer.certificate() else { return Ok(Vec::new()) };
    Ok(certificate.classes().iter().flat_map(|class| class.boundary.clone()).collect())
}

fn difference(mut vertices: Vec<VertexId>, removed: &[VertexId]) -> Vec<VertexId> {
    vertices.retain(|vertex| !removed.contains(vertex));
    vertices
}

/// The attractor behind an [`AttractorSet`]. For a trap, it is the attractor that the trap avoids.
pub struct FoundAttractor {
    pub kind: AttractorKind,
    pub player: Player,
    pub attractor: Attractor,
}

impl FoundAttractor {
    pub fn new(scenario: &Scenario, set: &AttractorSet) -> Result<Self, Cause> {
        // The reduction for co-Büchi leaves the graph as it is.
        let question = Question { objective: Objective::Cobuchi, ..Question::default() };
        let arena = Reduction::new(&scenario.game, &question).map_err(too_large)?.arena;
        let target = VertexSet::of(arena.size(), scenario.vertices(&set.target)?);

        let attractor = if set.kind.chance_helps() {
            arena.whole().positive_attractor(set.player, &target)
        } else {
            arena.whole().attractor(set.player, &target)
        };
        Ok(Self { kind: set.kind, player: set.player, attractor })
    }

    fn members(&self) -> Vec<Member> {
        let attracted = &self.attractor.vertices;
        match self.kind {
            AttractorKind::Sure | AttractorKind::Positive => {
                let member = |vertex| Member { vertex, round: Some(self.round(vertex)) };
                attracted.iter().map(member).collect()
            }
            AttractorKind::Trap => {
                let trap = attracted.clone().complement();
                trap.iter().map(|vertex| Member { vertex, round: None }).collect()
            }
        }
    }

    fn round(&self, vertex: VertexId) -> u32 {
        let joined = self.attractor.joined.iter().find(|joined| joined.vertex == vertex);
        joined.map_or(0, |joined| joined.round)
    }
}
