//! What must be proved of an answer that gives winning regions and exact probabilities.
//!
//! The values are first checked by arithmetic: against the regions, and against their successors'
//! values. The prover must then show that each player can hold those values while using only the
//! moves that keep the value, and that the sure region is exact.

use super::region_claim::{RegionClaim, RegionTests};
use super::{Certificate, ChanceRole, Flaw, Proof, ProofGraph, Verified, VertexAnswer};
use crate::game::{Number, Player, VertexId};

/// Succeeds only if the three regions and the values are right at every node of the graph. The
/// prover is asked for up to four proofs.
pub fn verify_probabilities<E: From<Flaw>>(
    graph: &ProofGraph,
    regions: RegionTests,
    values: Vec<Number>,
    prover: &mut dyn FnMut(&mut Proof) -> Result<(), E>,
) -> Result<Verified, E> {
    regions.check_against(graph)?;
    check_regions_against_values(graph, regions, &values)?;
    let neutral = graph.neutral_moves(&values)?;

    let mut trusted = graph.trusted.clone();
    trusted.extend(regions.prove_sure(graph, &neutral, prover)?);
    trusted.extend(prove_values(graph, regions, &neutral, prover)?);

    let certificate = Certificate::new(graph, &values, &neutral);
    let answer_at = |(vertex, value)| VertexAnswer {
        value: Some(value),
        ..VertexAnswer::of_regions(regions, vertex)
    };
    let vertices = graph.answered().zip(values).map(answer_at).collect();
    Ok(Verified::accepted(graph.game, vertices, Some(certificate), trusted))
}

/// Checks what can be seen at each node alone.
fn check_regions_against_values(
    graph: &ProofGraph,
    regions: RegionTests,
    values: &[Number],
) -> Result<(), Flaw> {
    graph.require("the value is not between 0 and 1", |id| {
        let value = &values[id.index()];
        *value >= Number::ZERO && *value <= Number::ONE
    })?;

    // Both players have optimal strategies, so the values say who wins almost surely.
    graph.require("the regions disagree with the value", |id| {
        let value = &values[id.index()];
        (regions.almost_sure)(id) == value.is_one() && (regions.positive)(id) != value.is_zero()
    })
}

/// Has it proved that each player wins the neutral game wherever the value gives them a chance.
/// Returns the vertices that were taken on trust.
fn prove_values<E: From<Flaw>>(
    graph: &ProofGraph,
    regions: RegionTests,
    neutral: &[bool],
    prover: &mut dyn FnMut(&mut Proof) -> Result<(), E>,
) -> Result<Vec<VertexId>, E> {
    let RegionTests { sure, almost_sure, positive } = regions;
    let is_boundary = |id| graph.is_boundary(id, neutral);
    let hers = RegionClaim {
        player: Player::One,
        chance_role: ChanceRole::Fair,
        region: positive,
        given: &|id| sure(id) || is_boundary(id),
        failure: "Player 1 cannot achieve the value",
    };
    let his = RegionClaim {
        player: Player::Two,
        chance_role: ChanceRole::Fair,
        region: &|id| !almost_sure(id),
        given: &is_boundary,
        failure: "Player 2 cannot hold her to the value",
    };

    let mut trusted = hers.prove(graph, neutral, prover)?;
    trusted.extend(his.prove(graph, neutral, prover)?);
    Ok(trusted)
}
