//! Ranks, which show the verifier that Player 2 has some chance where an upper bound is 1.
//!
//! They are the order in which a peeling decides the vertices for him: the earlier, the higher.

use crate::game::{Game, Limit, Number, VertexId};
use crate::solve::mean;
use crate::solve::observer::WorkOnly;
use crate::solve::reduction::Reduction;
use crate::solve::regions::{Regions, peel_almost_sure, peel_positive_from};
use crate::verify::Enclosure;

/// The rank of each of the arena's vertices, for the game's own Player 2. `regions` are those of
/// the arena, in which the players may be swapped.
pub fn ranks(
    game: &Game,
    reduction: &Reduction,
    regions: &Regions,
    upper: &[Number],
    observer: &mut WorkOnly,
) -> Result<Vec<u32>, Limit> {
    let Reduction { arena, good, swapped, memo } = reduction;
    let can_win =
        if *swapped { regions.positive.clone() } else { regions.almost_sure.clone().complement() };
    let proved = arena.set_of(|vertex| !upper[vertex.index()].is_one());

    let find_core = &mean::regions::core_finder(game, *good, memo);
    let peeling = if can_win == proved {
        None
    } else if *swapped {
        Some(peel_positive_from(arena, find_core, &proved, observer)?)
    } else {
        Some(peel_almost_sure(arena, find_core, &regions.almost_sure, &proved, observer)?)
    };

    let rank = |vertex: VertexId| {
        if proved.contains(vertex) {
            Enclosure::TOP_RANK
        } else if let Some(peeling) = &peeling
            && can_win.contains(vertex)
        {
            Enclosure::TOP_RANK - peeling.turn(vertex)
        } else {
            0
        }
    };
    Ok(arena.vertices().map(rank).collect())
}
