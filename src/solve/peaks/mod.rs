//! The good vertices of the bounded objective.
//!
//! A vertex's *peak* is the highest running sum that Player 1 can force from it, the empty sum
//! included. The vertex is good if its owner's best `payoff + peak(successor)` is at least 0.
//!
//! `plan` finds the peaks by strategy improvement. This file reads the good vertices and Player 1's
//! moves off the best plan, and `evidence` turns that plan into evidence for the verifier.

mod evidence;
mod plan;

pub use evidence::{ceilings, climbing};
use plan::PeakPlan;

use super::observer::{Event, Observer, Routine, returning};
use super::payoffs::with_payoffs;
use super::{Subgame, VertexSet};
use crate::game::{Limit, Owner, VertexId};

/// Where Player 1 can surely close the first window within some number of steps.
pub fn good_by_peaks(game: &Subgame, observer: &mut impl Observer) -> Result<VertexSet, Limit> {
    observer.see(Event::Call(Routine::Peaks, game))?;
    let good = with_payoffs!(game.arena, |payoffs| {
        let plan = PeakPlan::best(game, payoffs, observer)?;
        game.vertices.filter(|vertex| plan.is_good(vertex))
    });
    returning(good, observer)
}

/// Player 1's edge at each of her vertices. If all the subgame is good, these moves keep its
/// windows bounded.
pub fn peak_moves(
    game: &Subgame,
    observer: &mut impl Observer,
) -> Result<Vec<(VertexId, VertexId)>, Limit> {
    let hers = game.vertices.iter().filter(|&vertex| game.arena.owner(vertex) == Owner::Player1);
    with_payoffs!(game.arena, |payoffs| {
        let plan = PeakPlan::best(game, payoffs, observer)?;
        Ok(hers.filter_map(|vertex| Some((vertex, plan.best_move(vertex)?))).collect())
    })
}
