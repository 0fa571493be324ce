//! The payoff that Player 1 secures with chance as Player 2.

use dashu_int::IBig;

use super::fractions::neighbours;
use crate::game::{Limit, Number, PlayPayoff, VertexId};
use crate::solve::algorithms::Good;
use crate::solve::layers::Core;
use crate::solve::mean::gains::{Chance, gains};
use crate::solve::observer::{Observer, WorkOnly};
use crate::solve::{Arena, regions};

/// In the arena's units. Under bounded windows it is the value of the mean-payoff game.
pub fn worst_cases(
    arena: &Arena,
    (payoff, length): (PlayPayoff, u32),
    observer: &mut dyn Observer,
) -> Result<Vec<Number>, Limit> {
    match payoff {
        PlayPayoff::FixedWindows => of_windows(arena, length, observer),
        PlayPayoff::BoundedWindows | PlayPayoff::Mean => {
            Ok(gains(arena, Chance::Hostile, observer)?.gains)
        }
    }
}

/// A subgame whose worst cases are known to lie in a range. Both ends are means that a window can
/// have.
struct Bracket {
    part: Core,
    least: Number,
    most: Number,
}

/// Halves the range of thresholds, and with it the game: those who win surely at a threshold are a
/// subgame in which their worst cases stay the same, and so are the rest.
fn of_windows(
    arena: &Arena,
    length: u32,
    observer: &mut dyn Observer,
) -> Result<Vec<Number>, Limit> {
    let (mut worst, mut done) = (vec![Number::ZERO; arena.size()], 0);
    let mut pending = Vec::from_iter(Bracket::around(Core::of(&arena.whole())));
    while let Some(Bracket { part: Core { arena, members }, least, most }) = pending.pop() {
        observer.worked(100 + 10 * arena.extent() * arena.payoffs().words())?;
        if least == most {
            members.iter().for_each(|member| worst[member.index()] = least.clone());
            done += members.len();
            observer.settled(done);
            continue;
        }
        let (below, threshold) = neighbours(&((&least + &most) / Number::from(2)), length);
        let shifted = arena
            .repriced(length, |payoff| payoff * threshold.denominator() - threshold.numerator());
        let won = regions::sure(&shifted, Good::Window(length), &mut WorkOnly(observer))?;
        for (side, least, most) in
            [(won.clone().complement(), least, below), (won, threshold, most)]
        {
            let mut part = Core::of(&arena.restrict(side));
            part.members.iter_mut().for_each(|place| *place = members[place.index()]);
            let narrowed = |own: Bracket| Bracket {
                least: own.least.max(least),
                most: own.most.min(most),
                ..own
            };
            pending.extend(Bracket::around(part).map(narrowed));
        }
    }
    Ok(worst)
}

impl Bracket {
    /// From the least payoff to the greatest. None if the part is empty.
    fn around(part: Core) -> Option<Self> {
        let arena = &part.arena;
        let edges = arena.vertices().flat_map(|vertex: VertexId| arena.outgoing(vertex));
        let payoffs = edges.map(|to| arena.payoffs().get(to.label));
        let (least, most): (IBig, IBig) = (payoffs.clone().min()?, payoffs.max()?);
        Some(Self { part, least: least.into(), most: most.into() })
    }
}
