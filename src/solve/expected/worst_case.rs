//! The worst case: the payoff that Player 1 secures with chance as Player 2.
//!
//! Under `bounded` and `mean` it is the value of the mean-payoff game. Under `fixed` it is the
//! highest threshold at which she wins surely, which is found by bisection.

use super::fractions::{NearestMeans, nearest_means};
use crate::game::{Limit, Number, PlayPayoff};
use crate::solve::algorithms::Good;
use crate::solve::layers::CopiedSubgame;
use crate::solve::mean::gains::{Chance, gains};
use crate::solve::observer::{Observer, WorkOnly};
use crate::solve::{Arena, regions};

/// The worst case at each vertex, in the arena's units. `length` is that of fixed windows.
pub fn worst_cases(
    arena: &Arena,
    payoff: PlayPayoff,
    length: u32,
    observer: &mut dyn Observer,
) -> Result<Vec<Number>, Limit> {
    match payoff {
        PlayPayoff::FixedWindows => by_bisection(arena, length, observer),
        PlayPayoff::BoundedWindows | PlayPayoff::Mean => {
            Ok(gains(arena, Chance::Hostile, observer)?.gains)
        }
    }
}

/// A subgame whose worst cases are known to lie in a range. Both ends are means that a window can
/// have.
struct Bracket {
    part: CopiedSubgame,
    least: Number,
    most: Number,
}

impl Bracket {
    /// The range from the part's least payoff to its greatest, or `None` if the part is empty.
    fn around(part: CopiedSubgame) -> Option<Self> {
        let least = part.arena.edge_payoffs().min()?.into();
        let most = part.arena.edge_payoffs().max()?.into();
        Some(Self { part, least, most })
    }

    /// The intersection with another range that holds the worst cases.
    fn narrowed(self, least: Number, most: Number) -> Self {
        Self { part: self.part, least: self.least.max(least), most: self.most.min(most) }
    }
}

/// Halves the range of thresholds, and with it the game. The vertices that win surely at a
/// threshold are a subgame in which their worst cases stay the same, and so are the rest.
fn by_bisection(
    arena: &Arena,
    length: u32,
    observer: &mut dyn Observer,
) -> Result<Vec<Number>, Limit> {
    let mut worst = vec![Number::ZERO; arena.size()];
    let mut done = 0;
    let mut pending = Vec::from_iter(Bracket::around(CopiedSubgame::of(&arena.whole())));

    while let Some(Bracket { part: CopiedSubgame { arena, members }, least, most }) = pending.pop()
    {
        observer.worked(100 + 10 * arena.extent() * arena.payoffs().words())?;
        if least == most {
            for member in &members {
                worst[member.index()] = least.clone();
            }
            done += members.len();
            observer.settled(done);
            continue;
        }

        let middle = (&least + &most) / Number::from(2);
        let NearestMeans { at_most: below, above: threshold } = nearest_means(&middle, length);
        let shifted = arena
            .repriced(length, |payoff| payoff * threshold.denominator() - threshold.numerator());
        let won = regions::sure(&shifted, Good::Window(length), &mut WorkOnly(observer))?;
        let lost = won.clone().complement();

        if let Some(lower) = Bracket::around(CopiedSubgame::of_copy(&arena, &members, lost)) {
            pending.push(lower.narrowed(least, below));
        }
        if let Some(upper) = Bracket::around(CopiedSubgame::of_copy(&arena, &members, won)) {
            pending.push(upper.narrowed(threshold, most));
        }
    }
    Ok(worst)
}
