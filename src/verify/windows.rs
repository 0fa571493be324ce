//! Checks of evidence about windows.
//!
//! The evidence gives each member some bounds on the sums that lie ahead. A check confirms that
//! every member's bounds follow from its successors', and then returns the members whose bounds
//! decide the window. Payoffs are counted less the threshold, so a window closes at a sum of 0.

use dashu_int::IBig;

use super::Promise;
use super::lemma_graph::{LemmaGraph, ProvedMembers};

/// Returns the members from which Player 1 closes the first window within `length` steps.
///
/// A promise rests only on promises of fewer steps, so all are kept, by induction.
pub(super) fn check_closing(
    graph: &LemmaGraph,
    promises: &[Vec<Promise>],
    length: u32,
) -> ProvedMembers {
    let is_kept = |member: usize, Promise { steps, sum }: &Promise| {
        let reaches_sum = |to: usize, payoff: &IBig| {
            payoff >= sum
                || lower_bound(&promises[to], steps - 1).is_some_and(|rest| payoff + rest >= *sum)
        };
        *steps > 0 && graph.can_force(member, reaches_sum)
    };
    graph.require(|member| promises[member].iter().all(|promise| is_kept(member, promise)))?;

    let closes_in_time = |member: usize| {
        lower_bound(&promises[member], length).is_some_and(|sum| *sum >= IBig::ZERO)
    };
    Ok(graph.members_where(closes_in_time))
}

/// The sum that Player 1 promises to reach within `steps`.
fn lower_bound(promises: &[Promise], steps: u32) -> Option<&IBig> {
    let count = promises.partition_point(|promise| promise.steps <= steps);
    let promise = promises[..count].last()?;
    // The search assumes that the list is sorted, which the prover is not trusted to ensure.
    (promise.steps <= steps).then_some(&promise.sum)
}

/// Returns the members from which Player 2 keeps the first window open for `length` steps.
///
/// The promises cover `horizon` steps, and each later step adds at most `rise`.
pub(super) fn check_overrunning(
    graph: &LemmaGraph,
    promises: &[Vec<Promise>],
    horizon: u32,
    rise: &IBig,
    length: u32,
) -> ProvedMembers {
    let can_hold_to = |member: usize, steps: u32, most: &IBig| {
        graph.can_force(member, |to, payoff| {
            if payoff > most {
                return false;
            }
            steps <= 1
                || upper_bound(&promises[to], steps - 1).is_some_and(|rest| payoff + rest <= *most)
        })
    };
    let keeps_promises = |member: usize| {
        promises[member].iter().all(|promise| can_hold_to(member, promise.steps, &promise.sum))
    };
    // If one more step adds at most `rise` to every bound, then so does each step after it.
    let rises_slowly = |member: usize| {
        let Some(sum) = upper_bound(&promises[member], horizon) else {
            return false;
        };
        *rise >= IBig::ZERO && can_hold_to(member, horizon + 1, &(sum + rise))
    };
    graph.require(|member| {
        horizon > 0 && keeps_promises(member) && (horizon >= length || rises_slowly(member))
    })?;

    let later_rise = rise * length.saturating_sub(horizon);
    let stays_open = |member: usize| {
        upper_bound(&promises[member], horizon).is_some_and(|sum| sum + &later_rise < IBig::ZERO)
    };
    Ok(graph.members_where(stays_open))
}

/// The sum that Player 2 promises will not be passed within `steps`.
fn upper_bound(promises: &[Promise], steps: u32) -> Option<&IBig> {
    let index = promises.partition_point(|promise| promise.steps < steps);
    let promise = promises.get(index)?;
    // The search assumes that the list is sorted, which the prover is not trusted to ensure.
    (promise.steps >= steps).then_some(&promise.sum)
}

/// Checks that Player 1 closes every window within one bound, from all the members.
///
/// Until she is at a peak of 0, the sum so far plus the peak never falls, and it rises before the
/// ranks run out.
pub(super) fn check_climbing(graph: &LemmaGraph, peaks: &[IBig], ranks: &[u32]) -> ProvedMembers {
    let can_climb = |member: usize| {
        graph.can_force(member, |to, payoff| {
            let reached = payoff + &peaks[to];
            reached > peaks[member] || (reached == peaks[member] && ranks[to] < ranks[member])
        })
    };
    let can_close =
        |member: usize| graph.can_force(member, |to, payoff| payoff + &peaks[to] >= IBig::ZERO);
    graph.require(|member| {
        (peaks[member] <= IBig::ZERO || can_climb(member)) && can_close(member)
    })?;
    Ok(graph.all_members())
}

/// Returns the members from which Player 2 keeps the first window open for ever.
pub(super) fn check_ceilings(graph: &LemmaGraph, ceilings: &[Option<IBig>]) -> ProvedMembers {
    let can_hold_to = |member: usize, most: &IBig| {
        graph.can_force(member, |to, payoff| {
            ceilings[to].as_ref().is_some_and(|rest| payoff + rest <= *most)
        })
    };
    graph.require(|member| match &ceilings[member] {
        Some(ceiling) => *ceiling >= IBig::ZERO && can_hold_to(member, ceiling),
        None => true,
    })?;
    Ok(graph.members_where(|member| can_hold_to(member, &IBig::NEG_ONE)))
}
