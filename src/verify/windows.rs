//! Evidence about windows. Each check gives the members that it proves, or a member at which it
//! fails.

use dashu_int::IBig;

use super::Promise;
use super::lemma_graph::Part;

/// The members from which Player 1 closes the first window within `length` steps.
///
/// A promise rests only on promises of fewer steps, so all are kept, by induction.
pub(super) fn closing(
    part: &Part,
    promises: &[Vec<Promise>],
    length: u32,
) -> Result<Vec<usize>, usize> {
    let within = |place: usize, steps: u32| {
        let promises = &promises[place];
        let last = promises[..promises.partition_point(|promise| promise.steps <= steps)].last();
        last.filter(|promise| promise.steps <= steps).map(|promise| &promise.sum)
    };
    part.all(|place| {
        promises[place].iter().all(|Promise { steps, sum }| {
            let gets = |to, payoff: &IBig| {
                payoff >= sum || within(to, steps - 1).is_some_and(|rest| payoff + rest >= *sum)
            };
            *steps > 0 && part.can_force(place, gets)
        })
    })?;
    Ok(part
        .places()
        .filter(|&place| within(place, length).is_some_and(|sum| *sum >= IBig::ZERO))
        .collect())
}

/// The members from which Player 2 keeps the first window open for `length` steps.
pub(super) fn overrunning(
    part: &Part,
    promises: &[Vec<Promise>],
    (horizon, rise): (u32, &IBig),
    length: u32,
) -> Result<Vec<usize>, usize> {
    let throughout = |place: usize, steps: u32| {
        let promises = &promises[place];
        let first = promises.get(promises.partition_point(|promise| promise.steps < steps));
        first.filter(|promise| promise.steps >= steps).map(|promise| &promise.sum)
    };
    let holds = |place, steps: u32, most: &IBig| {
        part.can_force(place, |to, payoff| {
            payoff <= most
                && (steps <= 1
                    || throughout(to, steps - 1).is_some_and(|rest| payoff + rest <= *most))
        })
    };
    let is_kept = |place: usize| {
        promises[place].iter().all(|promise| holds(place, promise.steps, &promise.sum))
    };
    // If one more step adds at most `rise` to every bound, then so does each step after it.
    let rises_slowly = |place| {
        throughout(place, horizon)
            .is_some_and(|sum| *rise >= IBig::ZERO && holds(place, horizon + 1, &(sum + rise)))
    };
    part.all(|place| horizon > 0 && is_kept(place) && (horizon >= length || rises_slowly(place)))?;
    let later = rise * length.saturating_sub(horizon);
    Ok(part
        .places()
        .filter(|&place| throughout(place, horizon).is_some_and(|sum| sum + &later < IBig::ZERO))
        .collect())
}

/// Player 1 closes every window within one bound.
///
/// Until she is at a peak of 0, the sum so far plus the peak never falls, and it rises before the
/// ranks run out.
pub(super) fn climbing(part: &Part, peaks: &[IBig], ranks: &[u32]) -> Result<Vec<usize>, usize> {
    part.all(|place| {
        let climbs = |to: usize, payoff: &IBig| {
            (&(payoff + &peaks[to]), ranks[place]) > (&peaks[place], ranks[to])
        };
        (peaks[place] <= IBig::ZERO || part.can_force(place, climbs))
            && part.can_force(place, |to, payoff| payoff + &peaks[to] >= IBig::ZERO)
    })
}

/// The members from which Player 2 keeps the first window open for ever.
pub(super) fn ceilings(part: &Part, ceilings: &[Option<IBig>]) -> Result<Vec<usize>, usize> {
    let holds = |place, most: &IBig| {
        part.can_force(place, |to, payoff| {
            ceilings[to].as_ref().is_some_and(|rest| payoff + rest <= *most)
        })
    };
    part.all(|place| {
        ceilings[place].as_ref().is_none_or(|most| *most >= IBig::ZERO && holds(place, most))
    })?;
    Ok(part.places().filter(|&place| holds(place, &IBig::NEG_ONE)).collect())
}
