//! Proving an answer to the verifier. Nothing here is trusted: a mistake can only get a right
//! answer refused.

use dashu_int::UBig;

use super::algorithms::{Good, direct};
use super::good_window::{LONG_TABLE, closing, overrunning};
use super::mean::gains::{Chance, Gains, gains};
use super::observer::{Observer, WorkOnly};
use super::peaks::{ceilings, climbing};
use super::peeling::{Bottom, Peeling};
use super::{Arena, SolveError};
use crate::game::{Number, Player, VertexId};
use crate::verify::{Drift, Evidence, Lemma, Luck, Proof, Standing};

/// Offers lemmas on a bottom component, and gives the vertices that they prove.
pub type Argument<'a> =
    dyn Fn(&mut Proof, &Bottom, &mut WorkOnly) -> Result<Vec<VertexId>, SolveError> + 'a;

/// Peels the arena, in which the proof's player plays as `side`. It stops short if the claim is
/// false.
pub fn prove(
    proof: &mut Proof,
    arena: &Arena,
    side: Player,
    observer: &mut dyn Observer,
    argue: &Argument,
) -> Result<(), SolveError> {
    let chance_favours = if proof.luck() == Luck::Bad { side.opponent() } else { side };
    let mut peeling = Peeling::new(arena, chance_favours).noting(side);
    for (standing, winner) in [(Standing::Proved, side), (Standing::Unclaimed, side.opponent())] {
        peeling
            .award(winner, arena.vertices().filter(|&vertex| proof.standing(vertex) == standing));
    }
    loop {
        let bottom = peeling.next_bottom(observer)?;
        peeling.approaches.drain(..).try_for_each(|(vertex, _)| proof.approach(vertex))?;
        match bottom.map(|bottom| argue(proof, &bottom, &mut WorkOnly(observer))).transpose()? {
            Some(proved) if !proved.is_empty() => peeling.award(side, proved.into_iter()),
            _ => return Ok(()),
        }
    }
}

/// The argument for the objectives of Algorithms 1 to 5. The arena's payoffs have `threshold` taken
/// off, and are then multiplied by `scale`.
pub fn argue(
    proof: &mut Proof,
    (arena, members): (&Arena, &[VertexId]),
    (good, side, threshold, scale): (Good, Player, &Number, &UBig),
    observer: &mut WorkOnly,
) -> Result<Vec<VertexId>, SolveError> {
    let mut offer = |members: &[VertexId], evidence: Evidence| {
        let proved = proof.lemma(&Lemma { members, threshold, scale, evidence })?;
        Ok::<Vec<_>, SolveError>(proved.into_iter().map(|place| members[place]).collect())
    };
    let whole = arena.whole();
    observer.worked(2 * arena.extent() * arena.payoffs().words())?;
    if side == Player::One {
        let core = arena.restrict(direct(whole, good, observer)?);
        let evidence = match good {
            Good::Window(length) => closing(&core, &core.vertices, length, observer)?,
            Good::Peak => climbing(&core, observer)?,
            Good::Target => Evidence::Staying,
            Good::Mean => return Ok(Vec::new()),
        };
        return offer(
            &Vec::from_iter(core.vertices.iter().map(|place| members[place.index()])),
            evidence,
        );
    }
    match good {
        Good::Window(length) => {
            // As in Algorithm 3, a long table is the last resort.
            let mut proved = offer(members, overrunning(&whole, length, LONG_TABLE, observer)?)?;
            if proved.is_empty() && length > LONG_TABLE {
                proved = offer(members, ceilings(&whole, observer)?)?;
            }
            if proved.is_empty() && length > LONG_TABLE {
                proved = offer(members, overrunning(&whole, length, length, observer)?)?;
            }
            Ok(proved)
        }
        Good::Peak => offer(members, ceilings(&whole, observer)?),
        Good::Target => offer(members, Evidence::Leaving),
        Good::Mean => Ok(Vec::new()),
    }
}

/// The argument by gains and biases: one lemma for each gain, from the player's best down to the
/// last that is enough. The arena's payoffs have `threshold` taken off.
pub fn argue_by_gains(
    proof: &mut Proof,
    Bottom { arena, members, leaks }: &Bottom,
    chance: Chance,
    threshold: &Number,
    observer: &mut WorkOnly,
) -> Result<Vec<VertexId>, SolveError> {
    // Fair chance leaves a component only if the claim is false.
    if matches!(chance, Chance::Fair(_)) && !leaks.is_empty() {
        return Ok(Vec::new());
    }
    let (Gains { gains, biases, .. }, scale) =
        (gains(arena, chance, observer)?, arena.payoffs().scale());
    let mut order: Vec<usize> = (0..members.len()).collect();
    order.sort_by_key(|&place| &gains[place]);
    if proof.player() == Player::One {
        order.reverse();
    }
    let mut proved = Vec::new();
    for class in order.chunk_by(|&one, &other| gains[one] == gains[other]) {
        let mean = &gains[class[0]] / scale + threshold;
        if !proof.is_enough(members[class[0]], &mean) {
            break;
        }
        let biases: Vec<_> = class.iter().map(|&place| &biases[place] / scale).collect();
        let first = proved.len();
        proved.extend(class.iter().map(|&place| members[place]));
        proof.drift(&Drift { members: &proved[first..], mean: &mean, biases: &biases })?;
    }
    Ok(proved)
}
