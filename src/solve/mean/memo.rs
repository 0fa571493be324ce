//! Gains that were found earlier in the same solve.
//!
//! The positive region, the almost-sure region and the certificate mostly come upon the same
//! components, each with the vertices in another order. An edge's label says which edge of the game
//! it is, so the labels identify a component, and they put its vertices in one order.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::gains::{Chance, Gains, gains};
use crate::game::{Game, Limit, VertexId};
use crate::solve::Arena;
use crate::solve::observer::Observer;

/// The gains under fair chance of parts of one arena, by the labels of their edges. Each part's
/// vertices are numbered in the order of those labels.
#[derive(Default)]
pub struct GainMemo(RefCell<FxHashMap<Vec<usize>, Gains>>);

impl GainMemo {
    /// The gains of `part` under fair chance. Unless it is a single vertex, it must have no vertex
    /// that was made absorbing, since those all share their labels.
    pub fn gains(
        &self,
        game: &Game,
        part: &Arena,
        observer: &mut dyn Observer,
    ) -> Result<Gains, Limit> {
        if part.size() <= 1 {
            return gains(part, Chance::Fair(game), observer);
        }
        observer.worked(part.extent())?;

        // A vertex's edges keep their order, so this sorts all the labels.
        let mut first_labels: Vec<(usize, VertexId)> = part
            .vertices()
            .map(|vertex| (part.outgoing(vertex)[0].label.index(), vertex))
            .collect();
        tiny_sort::stable::sort(&mut first_labels);
        let in_order: Vec<VertexId> = first_labels.into_iter().map(|(_, vertex)| vertex).collect();
        let edges = in_order.iter().flat_map(|&vertex| part.outgoing(vertex));
        let labels: Vec<usize> = edges.map(|edge| edge.label.index()).collect();

        if let Some(known) = self.0.borrow().get(&labels) {
            return Ok(reordered(known, &inverse(&in_order)));
        }
        let found = gains(part, Chance::Fair(game), observer)?;
        self.0.borrow_mut().insert(labels, reordered(&found, &in_order));
        Ok(found)
    }
}

/// The gains with their vertices renumbered. `order` has the old number of each new one.
fn reordered(gains: &Gains, order: &[VertexId]) -> Gains {
    let new_numbers = inverse(order);
    let old_places = || order.iter().map(|old| old.index());
    Gains {
        gains: old_places().map(|old| gains.gains[old].clone()).collect(),
        biases: old_places().map(|old| gains.biases[old].clone()).collect(),
        moves: old_places().map(|old| new_numbers[gains.moves[old].index()]).collect(),
    }
}

/// For each vertex, its place in `order`.
fn inverse(order: &[VertexId]) -> Vec<VertexId> {
    let mut places = vec![VertexId::default(); order.len()];
    for (place, vertex) in order.iter().enumerate() {
        places[vertex.index()] = VertexId::new(place);
    }
    places
}
