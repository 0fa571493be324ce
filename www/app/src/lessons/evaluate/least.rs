//! The least window, and the least payoff, with which Player 1 wins. More of either never hurts
//! her.

use casement::internal::game::{Limit, Objective, Question};

use super::scenario::{Scenario, Trouble};

/// A payoff is sought between this and its negative.
const MOST_PAYOFF: i64 = 1 << 20;

/// With which she wins the fixed objective almost surely.
pub(super) fn least_window(scenario: &Scenario, name: &str) -> Result<u32, Trouble> {
    scenario.needs_winners()?;
    let bounded = Question { objective: Objective::Bounded, ..scenario.question.clone() };
    if !(Scenario { game: scenario.game.clone(), question: bounded }).answer(name)?.almost_sure {
        return Err(format!("no window is long enough for her to win from {name}"));
    }
    let wins = |window| Ok(scenario.with_window(window as u32).answer(name)?.almost_sure);
    let found = least_above_0(Limit::Window.max() as i64, wins)?;
    found
        .map(|window| window as u32)
        .ok_or_else(|| format!("the window that she needs is {}", Limit::Window))
}

/// The whole number on the edge `ends` with which she wins surely from `start`.
pub(super) fn least_payoff(
    scenario: &Scenario,
    ends: [&str; 2],
    start: &str,
) -> Result<i64, Trouble> {
    scenario.needs_winners()?;
    let wins = |payoff: i64| {
        Ok::<_, Trouble>(scenario.with_payoff(ends, payoff.into())?.answer(start)?.sure)
    };
    if wins(0)? {
        let loss = least_above_0(MOST_PAYOFF, |debt| Ok(!wins(-debt)?))?;
        loss.map(|debt| 1 - debt)
            .ok_or_else(|| format!("she wins from {start} even if that edge costs a million"))
    } else {
        least_above_0(MOST_PAYOFF, wins)?
            .ok_or_else(|| format!("no payoff of up to a million lets her win surely from {start}"))
    }
}

/// What `holds` of a number must hold of every larger one.
fn least_above_0(
    most: i64,
    holds: impl Fn(i64) -> Result<bool, Trouble>,
) -> Result<Option<i64>, Trouble> {
    let (mut too_small, mut enough) = (0, 1);
    while !holds(enough)? {
        if enough == most {
            return Ok(None);
        }
        (too_small, enough) = (enough, most.min(2 * enough));
    }
    while enough - too_small > 1 {
        let middle = too_small.midpoint(enough);
        *if holds(middle)? { &mut enough } else { &mut too_small } = middle;
    }
    Ok(Some(enough))
}
