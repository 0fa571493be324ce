//! Bounds on the winning probabilities, from floating point, for the verifier to prove.
//!
//! The values are first estimated in floats. An estimate is no bound, because it equals its
//! ordinary step only up to rounding. So it is moved down for a lower bound and up for an upper
//! one, by just enough to make every step safe.
//!
//! `shifts` finds by how much. `nodes` first merges the sets in which a play could stay for ever at
//! one value, since no step inside such a set can have anything to spare. `ranks` has the evidence
//! that a value is below 1 where its upper bound is not.

mod nodes;
mod ranks;
mod shifts;

use nodes::Side;
use shifts::shifted;

use super::observer::{Observer, WorkOnly};
use super::reduction::Reduction;
use super::regions::Regions;
use super::values::Estimate;
use crate::game::{Game, Limit, Number, Player, Precision};
use crate::verify::Enclosure;

/// The upper bound is 1 wherever the estimate is this close to 1, if the precision allows. Floats
/// there cannot tell good moves from bad ones.
const NEARLY_WON: f64 = 1e-7;

/// The shares of their size by which two estimates may differ and count as equal, in the order in
/// which to try them. Bounds can fail where some difference is very near that share.
pub const TIES: [f64; 3] = [1e-11, 1e-9, 1e-13];

/// A game whose values have been estimated.
#[derive(Clone, Copy)]
pub struct EstimatedGame<'a> {
    pub game: &'a Game,
    pub reduction: &'a Reduction,
    /// Those of the arena, in which the players may be swapped.
    pub regions: &'a Regions,
    pub estimate: &'a Estimate,
}

/// Proposes bounds for the game's own Player 1, or returns `None` if floats cannot. `tie` is one of
/// [`TIES`].
pub fn propose(
    EstimatedGame { game, reduction, regions, estimate }: EstimatedGame,
    precision: Precision,
    tie: f64,
    observer: &mut dyn Observer,
) -> Result<Option<Enclosure>, Limit> {
    let observer = &mut WorkOnly(observer);
    let open = &regions.positive - &regions.almost_sure;
    if !open.iter().all(|vertex| estimate.values[vertex.index()].is_normal()) {
        return Ok(None);
    }

    // Each bound may take a third of the gap, and rounding to decimals takes a fifth.
    let widest = precision.to_f64() / 3.0;
    let nearly_won = 1.0 - NEARLY_WON.min(widest / 2.0);
    let open_above = open.filter(|vertex| estimate.values[vertex.index()] < nearly_won);
    let below = Side { game, reduction, estimate, tie, player: Player::One, open: &open };
    let above = Side { player: Player::Two, open: &open_above, ..below };

    let Some(lowered) = shifted(below, &[], widest, observer)? else { return Ok(None) };
    let Some(raised) = shifted(above, &lowered.shifts, widest, observer)? else { return Ok(None) };
    observer.worked(20 * reduction.arena.size())?;
    let Some((lower, upper)) = to_fractions(lowered.bounds).zip(to_fractions(raised.bounds)) else {
        return Ok(None);
    };
    let ranks = ranks::ranks(game, reduction, regions, &upper, observer)?;
    Ok(Some(Enclosure { lower, upper, ranks }))
}

/// The fractions that floats stand for, unless one is not a number.
fn to_fractions(floats: Vec<f64>) -> Option<Vec<Number>> {
    floats.into_iter().map(|float| Number::try_from(float).ok()).collect()
}
