//! The good vertices of the bounded objective, by strategy improvement.
//!
//! A vertex's peak is the highest running sum that Player 1 can force from it, the empty sum
//! included. Her plan says where to stop counting and, where she goes on from a vertex of hers,
//! along which edge. Every cycle that goes on has a positive sum, so the plan is worth Player 2's
//! shortest path to a stop.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use dashu_int::IBig;

use super::observer::{Event, Observer, Routine, returning};
use super::payoffs::{Sum, with_payoffs};
use super::{Neighbour, Subgame, VertexSet};
use crate::game::{Limit, Owner, VertexId};
use crate::verify::Evidence;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Height<S> {
    Finite(S),
    Infinite,
}

/// Where Player 1 can surely close the first window within some number of steps.
pub fn good_by_peaks(game: &Subgame, observer: &mut impl Observer) -> Result<VertexSet, Limit> {
    observer.see(Event::Call(Routine::Peaks, game))?;
    let good = with_payoffs!(game.arena, |payoffs| {
        let plan = Plan::best(game, payoffs, observer)?;
        game.vertices.filter(|vertex| {
            plan.best_step(vertex).is_some_and(|(sum, _)| sum >= Height::Finite(Sum::ZERO))
        })
    });
    returning(good, observer)
}

/// Player 1's move at each of her vertices. If all the subgame is good, these moves keep its
/// windows bounded.
pub fn peak_moves(
    game: &Subgame,
    observer: &mut impl Observer,
) -> Result<Vec<(VertexId, VertexId)>, Limit> {
    with_payoffs!(game.arena, |payoffs| {
        let plan = Plan::best(game, payoffs, observer)?;
        // Where she goes on, another edge that is just as good may let him stall for ever.
        let edge = |vertex: VertexId| {
            plan.going[vertex.index()].or_else(|| Some(plan.best_step(vertex)?.1))
        };
        let hers =
            game.vertices.iter().filter(|&vertex| game.arena.owner(vertex) == Owner::Player1);
        Ok(hers.filter_map(|vertex| Some((vertex, edge(vertex)?.vertex))).collect())
    })
}

/// The peaks as evidence of where Player 2 keeps the first window open for ever.
pub fn ceilings(game: &Subgame, observer: &mut impl Observer) -> Result<Evidence, Limit> {
    with_payoffs!(game.arena, |payoffs| {
        let plan = Plan::best(game, payoffs, observer)?;
        Ok(Evidence::Ceilings(game.vertices.iter().map(|vertex| plan.peak(vertex)).collect()))
    })
}

/// The peaks as evidence that Player 1 keeps windows bounded, in a subgame that is good throughout.
pub fn climbing(game: &Subgame, observer: &mut impl Observer) -> Result<Evidence, Limit> {
    with_payoffs!(game.arena, |payoffs| Ok(Plan::best(game, payoffs, observer)?.climbing()))
}

struct Plan<'a, S> {
    game: &'a Subgame<'a>,
    payoffs: &'a [S],
    /// None where she stops. Which edge it is matters only at her own vertices.
    going: Vec<Option<Neighbour>>,
    peaks: Vec<Height<S>>,
    /// The vertices whose peaks became infinite, by round, each with its last finite peak.
    unbounded: Vec<Vec<(VertexId, S)>>,
}

impl<'a, S: Sum> Plan<'a, S> {
    fn best(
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
        let mut marks = VertexSet::empty(size);
        loop {
            observer.see(Event::Peaks(&|vertex| plan.peak(vertex)))?;
            let switched: Vec<_> =
                candidates.iter().filter_map(|&vertex| plan.switch(vertex)).collect();
            if switched.is_empty() {
                return Ok(plan);
            }
            observer.see(Event::Switched(&switched))?;
            let affected =
                plan.depending_on(switched.iter().map(|&(vertex, _)| vertex), &mut marks);
            plan.evaluate(&affected, &mut marks);
            candidates = affected
                .iter()
                .flat_map(|&vertex| game.incoming(vertex))
                .map(|neighbour| neighbour.vertex)
                .collect();
            candidates.sort();
            candidates.dedup();
            let edges: usize =
                candidates.iter().map(|&vertex| game.arena.outgoing(vertex).len()).sum();
            let payoff_words = game.arena.payoffs().words();
            observer.worked(8 * edges * payoff_words)?;
        }
    }

    fn peak(&self, vertex: VertexId) -> Option<IBig> {
        match &self.peaks[vertex.index()] {
            Height::Finite(peak) => Some(peak.clone().into()),
            Height::Infinite => None,
        }
    }

    fn along(&self, neighbour: Neighbour) -> Height<S> {
        match &self.peaks[neighbour.vertex.index()] {
            Height::Finite(peak) => {
                Height::Finite(self.payoffs[neighbour.label.index()].plus(peak))
            }
            Height::Infinite => Height::Infinite,
        }
    }

    /// The owner's best `w + peak(successor)`.
    fn best_step(&self, vertex: VertexId) -> Option<(Height<S>, Neighbour)> {
        let hers = self.game.arena.owner(vertex) == Owner::Player1;
        let steps = self.game.outgoing(vertex).map(|neighbour| (self.along(neighbour), neighbour));
        steps.reduce(
            |best, step| {
                if if hers { step.0 > best.0 } else { step.0 < best.0 } { step } else { best }
            },
        )
    }

    /// Changes the plan at the vertex if that is strictly better.
    fn switch(&mut self, vertex: VertexId) -> Option<(VertexId, Option<VertexId>)> {
        let (_, neighbour) =
            self.best_step(vertex).filter(|(sum, _)| *sum > self.peaks[vertex.index()])?;
        self.going[vertex.index()] = Some(neighbour);
        Some((
            vertex,
            (self.game.arena.owner(vertex) == Owner::Player1).then_some(neighbour.vertex),
        ))
    }

    fn allows(&self, from: VertexId, to: VertexId) -> bool {
        self.going[from.index()].is_some_and(|neighbour| {
            neighbour.vertex == to || self.game.arena.owner(from) != Owner::Player1
        })
    }

    /// Lists and marks the vertices whose peak can rise because these switched.
    fn depending_on(
        &self,
        switched: impl Iterator<Item = VertexId>,
        marks: &mut VertexSet,
    ) -> Vec<VertexId> {
        let mut affected: Vec<_> = switched.filter(|&vertex| marks.insert(vertex)).collect();
        let mut next = 0;
        while let Some(&to) = affected.get(next) {
            let finite = |from: VertexId| self.peaks[from.index()] != Height::Infinite;
            let sources = self.game.incoming(to).map(|neighbour| neighbour.vertex);
            affected.extend(
                sources.filter(|&from| self.allows(from, to) && finite(from) && marks.insert(from)),
            );
            next += 1;
        }
        affected
    }

    /// Dijkstra's algorithm, backwards, on how much each peak rises: with the old peaks as
    /// potentials no edge is negative. It clears `open`.
    fn evaluate(&mut self, affected: &[VertexId], open: &mut VertexSet) {
        let rise = |plan: &Self, from: VertexId, neighbour: Neighbour| match (
            plan.along(neighbour),
            &plan.peaks[from.index()],
        ) {
            (Height::Finite(new), Height::Finite(old)) if plan.allows(from, neighbour.vertex) => {
                Some(Reverse((new.minus(old), from, new)))
            }
            _ => None,
        };
        let mut queue = BinaryHeap::new();
        for &from in affected {
            let known =
                self.game.outgoing(from).filter(|neighbour| !open.contains(neighbour.vertex));
            queue.extend(known.filter_map(|neighbour| rise(self, from, neighbour)).max());
        }
        while let Some(Reverse((_, vertex, peak))) = queue.pop() {
            if open.contains(vertex) {
                open.remove(vertex);
                self.peaks[vertex.index()] = Height::Finite(peak);
                let waiting =
                    self.game.incoming(vertex).filter(|neighbour| open.contains(neighbour.vertex));
                queue.extend(waiting.filter_map(|neighbour| {
                    rise(self, neighbour.vertex, Neighbour { vertex, label: neighbour.label })
                }));
            }
        }
        let mut unbounded = Vec::new();
        for &vertex in affected {
            if open.contains(vertex) {
                open.remove(vertex);
                if let Height::Finite(last) =
                    std::mem::replace(&mut self.peaks[vertex.index()], Height::Infinite)
                {
                    unbounded.push((vertex, last));
                }
            }
        }
        self.unbounded.extend((!unbounded.is_empty()).then_some(unbounded));
    }

    /// An infinite peak is given as its last finite one, lifted clear of all that became infinite
    /// later or never.
    fn climbing(&self) -> Evidence {
        let (game, arena) = (self.game, self.game.arena);
        let mut peaks: Vec<IBig> =
            arena.vertices().map(|vertex| self.peak(vertex).unwrap_or_default()).collect();
        self.unbounded
            .iter()
            .flatten()
            .for_each(|(vertex, last)| peaks[vertex.index()] = last.clone().into());
        let payoff = |neighbour: Neighbour| arena.payoffs().get(neighbour.label);
        let deepest = game
            .vertices
            .iter()
            .flat_map(|vertex| game.outgoing(vertex))
            .map(payoff)
            .fold(IBig::ZERO, Ord::min);
        let lift = peaks.iter().fold(&IBig::ZERO, Ord::max) - deepest + 1;
        for (height, round) in self.unbounded.iter().rev().enumerate() {
            round.iter().for_each(|(vertex, _)| peaks[vertex.index()] += &lift * (height + 1));
        }

        // Cycles that go on are positive, so the moves that gain nothing can be put in order.
        let is_level = |from: VertexId, to: VertexId, label| {
            self.allows(from, to)
                && arena.payoffs().get(label) + &peaks[to.index()] == peaks[from.index()]
        };
        let mut waiting = vec![0; arena.size()];
        for from in game.vertices.iter() {
            waiting[from.index()] =
                game.outgoing(from).filter(|to| is_level(from, to.vertex, to.label)).count();
        }
        let mut ready: Vec<_> =
            game.vertices.iter().filter(|vertex| waiting[vertex.index()] == 0).collect();
        let (mut ranks, mut rank) = (vec![0; arena.size()], 0);
        while let Some(to) = ready.pop() {
            (ranks[to.index()], rank) = (rank, rank + 1);
            for from in game.incoming(to).filter(|from| is_level(from.vertex, to, from.label)) {
                waiting[from.vertex.index()] -= 1;
                ready.extend((waiting[from.vertex.index()] == 0).then_some(from.vertex));
            }
        }
        let (peaks, ranks) =
            game.vertices.iter().map(|at| (peaks[at.index()].clone(), ranks[at.index()])).unzip();
        Evidence::Climbing { peaks, ranks }
    }
}
