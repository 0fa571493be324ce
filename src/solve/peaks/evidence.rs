//! The peaks as evidence for the verifier.

use dashu_int::IBig;

use super::plan::PeakPlan;
use crate::game::{Limit, VertexId};
use crate::solve::Subgame;
use crate::solve::observer::Observer;
use crate::solve::payoffs::{Sum, with_payoffs};
use crate::verify::Evidence;

/// Evidence of where Player 2 keeps the first window open for ever.
pub fn ceilings(game: &Subgame, observer: &mut impl Observer) -> Result<Evidence, Limit> {
    with_payoffs!(game.arena, |payoffs| {
        let plan = PeakPlan::best(game, payoffs, observer)?;
        Ok(Evidence::Ceilings(game.vertices.iter().map(|vertex| plan.peak(vertex)).collect()))
    })
}

/// Evidence that Player 1 keeps windows bounded, in a subgame that is good throughout.
pub fn climbing(game: &Subgame, observer: &mut impl Observer) -> Result<Evidence, Limit> {
    with_payoffs!(game.arena, |payoffs| {
        let plan = PeakPlan::best(game, payoffs, observer)?;
        let peaks = finite_peaks(game, &plan);
        let ranks = ranks(game, &plan, &peaks);
        Ok(Evidence::Climbing {
            peaks: game.vertices.iter().map(|vertex| peaks[vertex.index()].clone()).collect(),
            ranks: game.vertices.iter().map(|vertex| ranks[vertex.index()]).collect(),
        })
    })
}

/// A finite peak for each of the arena's vertices. An infinite peak is given as its last finite
/// one, lifted clear of all that became infinite later or never.
fn finite_peaks<S: Sum>(game: &Subgame, plan: &PeakPlan<S>) -> Vec<IBig> {
    let arena = game.arena;
    let mut peaks: Vec<IBig> =
        arena.vertices().map(|vertex| plan.peak(vertex).unwrap_or_default()).collect();
    for unbounded in plan.unbounded.iter().flatten() {
        peaks[unbounded.vertex.index()] = unbounded.last_finite_peak.clone().into();
    }

    let edges = game.vertices.iter().flat_map(|vertex| game.outgoing(vertex));
    let least_payoff = edges.map(|edge| arena.payoffs().get(edge.label)).fold(IBig::ZERO, Ord::min);
    let highest_peak = peaks.iter().max().cloned().unwrap_or_default();
    let lift = highest_peak - least_payoff + 1;

    for (later_rounds, round) in plan.unbounded.iter().rev().enumerate() {
        for unbounded in round {
            peaks[unbounded.vertex.index()] += &lift * (later_rounds + 1);
        }
    }
    peaks
}

/// A rank for each of the arena's vertices, which falls along every *level* edge: one that the plan
/// allows, and whose `payoff + peak(successor)` only equals the peak.
///
/// Cycles that the plan allows are positive, so the level edges have a topological order.
fn ranks<S: Sum>(game: &Subgame, plan: &PeakPlan<S>, peaks: &[IBig]) -> Vec<u32> {
    let arena = game.arena;
    let is_level = |from: VertexId, to: VertexId, label| {
        plan.allows(from, to)
            && arena.payoffs().get(label) + &peaks[to.index()] == peaks[from.index()]
    };

    // For each vertex, how many of its level edges lead to a vertex that has no rank yet.
    let mut waiting = vec![0; arena.size()];
    for from in game.vertices.iter() {
        let level_edges = game.outgoing(from).filter(|to| is_level(from, to.vertex, to.label));
        waiting[from.index()] = level_edges.count();
    }
    let mut ready: Vec<_> =
        game.vertices.iter().filter(|vertex| waiting[vertex.index()] == 0).collect();

    let mut ranks = vec![0; arena.size()];
    let mut next_rank = 0;
    while let Some(to) = ready.pop() {
        ranks[to.index()] = next_rank;
        next_rank += 1;
        for from in game.incoming(to).filter(|from| is_level(from.vertex, to, from.label)) {
            waiting[from.vertex.index()] -= 1;
            if waiting[from.vertex.index()] == 0 {
                ready.push(from.vertex);
            }
        }
    }
    ranks
}
