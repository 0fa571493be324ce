//! Strategy improvement for the peaks.
//!
//! Player 1's plan says where to stop counting and, where she goes on from a vertex of hers, along
//! which edge. Every cycle that goes on has a positive sum, so the plan is worth Player 2's
//! shortest path to a stop. Each round changes the plan wherever that is strictly better, and
//! recomputes the peaks that depend on a change.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use dashu_int::IBig;

use crate::game::{Limit, Owner, VertexId};
use crate::solve::observer::{Event, Observer, PlanChange};
use crate::solve::payoffs::Sum;
use crate::solve::{Neighbour, Subgame, VertexSet};

/// A sum, or ∞.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Height<S> {
    Finite(S),
    Infinite,
}

/// An edge, with its `payoff + peak(successor)`.
struct RatedEdge<S> {
    height: Height<S>,
    edge: Neighbour,
}

/// A new peak that a vertex may get. Dijkstra's queue orders these by their fields, in this order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct TentativePeak<S> {
    /// How far it is above the vertex's old peak.
    rise: S,
    vertex: VertexId,
    peak: S,
}

/// A vertex whose peak became infinite.
pub struct UnboundedVertex<S> {
    pub vertex: VertexId,
    pub last_finite_peak: S,
}

/// A plan of Player 1's, with the peaks that it achieves.
pub struct PeakPlan<'a, S> {
    game: &'a Subgame<'a>,
    payoffs: &'a [S],
    /// For each vertex, the edge along which the count goes on, or `None` where it stops. Which
    /// edge it is matters only at Player 1's vertices.
    going: Vec<Option<Neighbour>>,
    peaks: Vec<Height<S>>,
    /// One list for each round in which some peaks became infinite.
    pub unbounded: Vec<Vec<UnboundedVertex<S>>>,
}

impl<'a, S: Sum> PeakPlan<'a, S> {
    /// Starts from the plan that stops everywhere, and improves it until it is optimal.
    pub fn best(
        game: &'a Subgame,
        payoffs: &'a [S],
        observer: &mut impl Observer,
    ) -> Result<Self, Limit> {
        let size = game.arena.size();
        let mut plan = Self {
            game,
            payoffs,
            going: vec![None; size],
            peaks: vec![Height::Finite(S::ZERO); size],
            unbounded: Vec::new(),
        };
        let mut candidates: Vec<VertexId> = game.vertices.iter().collect();
        // The vertices whose peaks are being recomputed. The set is empty between rounds.
        let mut open = VertexSet::empty(size);

        loop {
            observer.see(Event::Peaks(&|vertex| plan.peak(vertex)))?;
            let switched: Vec<_> =
                candidates.iter().filter_map(|&vertex| plan.switch(vertex)).collect();
            if switched.is_empty() {
                return Ok(plan);
            }
            observer.see(Event::Switched(&switched))?;

            let affected = plan.depending_on(&switched, &mut open);
            plan.raise_finite_peaks(&affected, &mut open);
            plan.make_rest_infinite(&affected, &mut open);

            candidates = predecessors(game, &affected);
            let edges: usize =
                candidates.iter().map(|&vertex| game.arena.outgoing(vertex).len()).sum();
            observer.worked(8 * edges * game.arena.payoffs().words())?;
        }
    }

    /// The vertex's peak under this plan. `None` is ∞.
    pub fn peak(&self, vertex: VertexId) -> Option<IBig> {
        match &self.peaks[vertex.index()] {
            Height::Finite(peak) => Some(peak.clone().into()),
            Height::Infinite => None,
        }
    }

    /// Whether the owner's best `payoff + peak(successor)` is at least 0.
    pub fn is_good(&self, vertex: VertexId) -> bool {
        self.best_edge(vertex).is_some_and(|best| best.height >= Height::Finite(S::ZERO))
    }

    /// The successor that Player 1 should move to from a vertex of hers.
    pub fn best_move(&self, vertex: VertexId) -> Option<VertexId> {
        match self.going[vertex.index()] {
            // Another edge that is just as good may let Player 2 stall for ever.
            Some(planned) => Some(planned.vertex),
            None => self.best_edge(vertex).map(|best| best.edge.vertex),
        }
    }

    /// Whether the count can go on along this edge under the plan.
    pub fn allows(&self, from: VertexId, to: VertexId) -> bool {
        self.going[from.index()].is_some_and(|planned| {
            planned.vertex == to || self.game.arena.owner(from) != Owner::Player1
        })
    }

    /// The edge's `payoff + peak(successor)`.
    fn height_along(&self, edge: Neighbour) -> Height<S> {
        match &self.peaks[edge.vertex.index()] {
            Height::Finite(peak) => Height::Finite(self.payoffs[edge.label.index()].plus(peak)),
            Height::Infinite => Height::Infinite,
        }
    }

    /// The first edge that is best for the vertex's owner.
    fn best_edge(&self, vertex: VertexId) -> Option<RatedEdge<S>> {
        let is_hers = self.game.arena.owner(vertex) == Owner::Player1;
        let rate = |edge| RatedEdge { height: self.height_along(edge), edge };
        self.game.outgoing(vertex).map(rate).reduce(|best, other| {
            let is_better =
                if is_hers { other.height > best.height } else { other.height < best.height };
            if is_better { other } else { best }
        })
    }

    /// Changes the plan at the vertex if that is strictly better.
    fn switch(&mut self, vertex: VertexId) -> Option<PlanChange> {
        let RatedEdge { height, edge } = self.best_edge(vertex)?;
        if height <= self.peaks[vertex.index()] {
            return None;
        }
        self.going[vertex.index()] = Some(edge);
        let is_hers = self.game.arena.owner(vertex) == Owner::Player1;
        Some(PlanChange { vertex, successor: is_hers.then_some(edge.vertex) })
    }

    /// Lists the vertices whose peaks can rise because of these changes, and adds them to `open`.
    fn depending_on(&self, switched: &[PlanChange], open: &mut VertexSet) -> Vec<VertexId> {
        let changed = switched.iter().map(|change| change.vertex);
        let mut affected: Vec<_> = changed.filter(|&vertex| open.insert(vertex)).collect();
        let mut next = 0;
        while let Some(&to) = affected.get(next) {
            for Neighbour { vertex: from, .. } in self.game.incoming(to) {
                let can_rise =
                    self.allows(from, to) && self.peaks[from.index()] != Height::Infinite;
                if can_rise && open.insert(from) {
                    affected.push(from);
                }
            }
            next += 1;
        }
        affected
    }

    /// Recomputes the affected peaks that stay finite, and removes their vertices from `open`.
    ///
    /// This is Dijkstra's algorithm, backwards, on how much each peak rises: with the old peaks as
    /// potentials no edge is negative.
    fn raise_finite_peaks(&mut self, affected: &[VertexId], open: &mut VertexSet) {
        let mut queue = BinaryHeap::new();
        for &from in affected {
            let to_known = self.game.outgoing(from).filter(|edge| !open.contains(edge.vertex));
            if let Some(lowest) = to_known.filter_map(|edge| self.tentative(from, edge)).min() {
                queue.push(Reverse(lowest));
            }
        }

        while let Some(Reverse(TentativePeak { vertex, peak, .. })) = queue.pop() {
            if !open.contains(vertex) {
                continue;
            }
            open.remove(vertex);
            self.peaks[vertex.index()] = Height::Finite(peak);

            let waiting = self.game.incoming(vertex).filter(|from| open.contains(from.vertex));
            let offers = waiting.filter_map(|from| {
                self.tentative(from.vertex, Neighbour { vertex, label: from.label })
            });
            queue.extend(offers.map(Reverse));
        }
    }

    /// The peak that `from` gets along the edge, if the plan allows the edge and all is finite.
    fn tentative(&self, from: VertexId, edge: Neighbour) -> Option<TentativePeak<S>> {
        let Height::Finite(peak) = self.height_along(edge) else { return None };
        let Height::Finite(old_peak) = &self.peaks[from.index()] else { return None };
        if !self.allows(from, edge.vertex) {
            return None;
        }
        Some(TentativePeak { rise: peak.minus(old_peak), vertex: from, peak })
    }

    /// Empties `open`. Player 2 has no path to a stop from the vertices still in it, so their peaks
    /// are infinite.
    fn make_rest_infinite(&mut self, affected: &[VertexId], open: &mut VertexSet) {
        let mut unbounded = Vec::new();
        for &vertex in affected {
            if !open.contains(vertex) {
                continue;
            }
            open.remove(vertex);
            let old_peak = std::mem::replace(&mut self.peaks[vertex.index()], Height::Infinite);
            if let Height::Finite(last_finite_peak) = old_peak {
                unbounded.push(UnboundedVertex { vertex, last_finite_peak });
            }
        }
        if !unbounded.is_empty() {
            self.unbounded.push(unbounded);
        }
    }
}

/// The vertices with an edge to one of `vertices`, in increasing order.
fn predecessors(game: &Subgame, vertices: &[VertexId]) -> Vec<VertexId> {
    let edges = vertices.iter().flat_map(|&vertex| game.incoming(vertex));
    let mut predecessors: Vec<_> = edges.map(|edge| edge.vertex).collect();
    predecessors.sort();
    predecessors.dedup();
    predecessors
}
