//! What must be proved of an answer that gives winning regions, and bounds on the probabilities.
//!
//! The lower bounds are levels for Player 1, and the upper bounds are levels for Player 2, who
//! wants them low. Each player must win their level game wherever their bound gives them a chance.
//!
//! The bounds then prove the regions too, except where an upper bound is 1 outside the almost-sure
//! region. There Player 2 needs some chance, however small, and *ranks* show it. They are levels at
//! which chance need only be able to rise: each rank stands for a probability so far above that of
//! the next lower one that a single rising move makes up for any fall.

use super::levels::Levels;
use super::region_claim::{NodeTest, RegionClaim, RegionTests};
use super::{ChanceRole, Flaw, Proof, ProofGraph, Verified, VertexAnswer};
use crate::game::{Number, Player, Precision, VertexId};

/// What [`verify_bounds`] checks, in sentences for the user.
pub const CONDITIONS_ON_BOUNDS: &[&str] = &[
    "Each lower bound is at most the highest of its successors’ at Player 1’s vertices, the lowest \
     at Player 2’s, and their average at chance vertices. Each upper bound is at least the same \
     highest, lowest or average of its successors’ upper bounds.",
    "Player 1 can keep the lower bound from falling on average, and then wins almost every play \
     in which it settles above 0.",
    "Player 2 can keep the upper bound from rising on average, and then wins almost every play in \
     which it settles below 1.",
    "The lower bound is 1 exactly in the almost-sure region, and Player 2 has some chance of \
     winning everywhere else. Both bounds are above 0 exactly in the positive region.",
    "Player 1, with chance against her, wins every play from the sure region, and from nowhere \
     else.",
];

/// Bounds on Player 1's winning probability, with an entry for each node of a graph.
#[derive(Clone)]
pub struct Enclosure {
    pub lower: Vec<Number>,
    pub upper: Vec<Number>,
    /// Player 2's ranks. They are 0 in the almost-sure region, and [`Enclosure::TOP_RANK`] exactly
    /// where the upper bound is below 1.
    pub ranks: Vec<u32>,
}

impl Enclosure {
    /// The rank of the nodes at which Player 2's chance is already proved.
    pub const TOP_RANK: u32 = u32::MAX;
}

/// Succeeds only if the three regions are right, every value lies between its bounds, and those of
/// the answer's vertices meet the precision once they are rounded to decimals. The prover is asked
/// for up to five proofs.
pub fn verify_bounds<E: From<Flaw>>(
    graph: &ProofGraph,
    regions: RegionTests,
    enclosure: &Enclosure,
    precision: Precision,
    prover: &mut dyn FnMut(&mut Proof) -> Result<(), E>,
) -> Result<Verified, E> {
    regions.check_against(graph)?;
    check_regions_against_bounds(graph, regions, enclosure)?;
    let answer_at = |vertex| rounded_answer(graph, regions, enclosure, precision, vertex);
    let vertices = graph.answered().map(answer_at).collect::<Result<_, _>>()?;

    let mut trusted = graph.trusted.clone();
    trusted.extend(regions.prove_sure(graph, &vec![true; graph.moves.len()], prover)?);
    trusted.extend(prove_lower(graph, regions, &enclosure.lower, prover)?);
    trusted.extend(prove_upper(graph, &enclosure.upper, prover)?);
    trusted.extend(prove_ranks(graph, &enclosure.ranks, prover)?);
    Ok(Verified::accepted(graph.game, vertices, None, trusted))
}

/// Checks what can be seen at each node alone.
fn check_regions_against_bounds(
    graph: &ProofGraph,
    regions: RegionTests,
    Enclosure { lower, upper, ranks }: &Enclosure,
) -> Result<(), Flaw> {
    graph.require("the bounds are not between 0 and 1", |id| {
        let is_probability = |bound: &Number| *bound >= Number::ZERO && *bound <= Number::ONE;
        is_probability(&lower[id.index()]) && is_probability(&upper[id.index()])
    })?;

    graph.require("the regions disagree with the bounds", |id| {
        let lower = &lower[id.index()];
        let upper = &upper[id.index()];
        let rank = ranks[id.index()];
        let is_almost_sure = (regions.almost_sure)(id);
        let is_positive = (regions.positive)(id);
        is_almost_sure == lower.is_one()
            && is_almost_sure == (rank == 0)
            && is_positive != lower.is_zero()
            && is_positive != upper.is_zero()
            && upper.is_one() != (rank == Enclosure::TOP_RANK)
    })
}

/// A vertex's answer, with its bounds rounded outwards to decimals.
fn rounded_answer(
    graph: &ProofGraph,
    regions: RegionTests,
    enclosure: &Enclosure,
    precision: Precision,
    vertex: VertexId,
) -> Result<VertexAnswer, Flaw> {
    let lower = &enclosure.lower[vertex.index()];
    let upper = &enclosure.upper[vertex.index()];
    let bounds = precision.round_outwards(lower, upper, lower);
    if !precision.is_met_by(&bounds) {
        return Err(graph.flaw(vertex, "the bounds are too far apart"));
    }
    Ok(VertexAnswer {
        value: (lower == upper).then(|| lower.clone()),
        bounds: Some(Box::new(bounds)),
        ..VertexAnswer::of_regions(regions, vertex)
    })
}

fn prove_lower<E: From<Flaw>>(
    graph: &ProofGraph,
    regions: RegionTests,
    lower: &[Number],
    prover: &mut dyn FnMut(&mut Proof) -> Result<(), E>,
) -> Result<Vec<VertexId>, E> {
    let levels = Levels {
        player: Player::One,
        compare: &|one, other| lower[one.index()].cmp(&lower[other.index()]),
        chance_keeps_up: &|id| graph.compare_average(id, lower).is_ge(),
        failure: "the lower bound does not hold",
    };
    prove_level_game(graph, &levels, regions.positive, regions.sure, prover)
}

fn prove_upper<E: From<Flaw>>(
    graph: &ProofGraph,
    upper: &[Number],
    prover: &mut dyn FnMut(&mut Proof) -> Result<(), E>,
) -> Result<Vec<VertexId>, E> {
    let levels = Levels {
        player: Player::Two,
        compare: &|one, other| upper[other.index()].cmp(&upper[one.index()]),
        chance_keeps_up: &|id| graph.compare_average(id, upper).is_le(),
        failure: "the upper bound does not hold",
    };
    prove_level_game(graph, &levels, &|id| !upper[id.index()].is_one(), &|_| false, prover)
}

fn prove_ranks<E: From<Flaw>>(
    graph: &ProofGraph,
    ranks: &[u32],
    prover: &mut dyn FnMut(&mut Proof) -> Result<(), E>,
) -> Result<Vec<VertexId>, E> {
    let is_at_top = |id: VertexId| ranks[id.index()] == Enclosure::TOP_RANK;
    // The upper bound has shown Player 2's chance at the top rank, so no step from there matters.
    let compare = |to: VertexId, from: VertexId| {
        let rank = if is_at_top(from) { Enclosure::TOP_RANK } else { ranks[to.index()] };
        rank.cmp(&ranks[from.index()])
    };
    let levels = Levels {
        player: Player::Two,
        compare: &compare,
        chance_keeps_up: &|_| true,
        failure: "Player 2 has no chance of winning",
    };
    prove_level_game(graph, &levels, &|id| ranks[id.index()] > 0, &is_at_top, prover)
}

/// Has it proved that the player wins the level game almost surely from `region`, of which `given`
/// is known to be won. Returns the vertices that were taken on trust.
fn prove_level_game<E: From<Flaw>>(
    graph: &ProofGraph,
    levels: &Levels,
    region: NodeTest,
    given: NodeTest,
    prover: &mut dyn FnMut(&mut Proof) -> Result<(), E>,
) -> Result<Vec<VertexId>, E> {
    let game = levels.game(graph)?;
    let claim = RegionClaim {
        player: levels.player,
        chance_role: ChanceRole::Fair,
        region,
        given: &|id| given(id) || game.ends_at(id),
        failure: levels.failure,
    };
    claim.prove(graph, &game.neutral, prover)
}
