//! The Markov chain that is left once every choice is made, and what it pays in the long run.

use super::amount::Amount;
use crate::game::{Game, Limit, VertexId};
use crate::solve::components::Components;
use crate::solve::linear::equation::{Destination, Equation};
use crate::solve::observer::{Observer, WorkOnly};
use crate::solve::{Arena, Neighbour, VertexSet};

pub struct Chain<'a> {
    /// It supplies the probabilities.
    game: &'a Game,
    /// Only chance vertices have several edges. The last vertices are exits.
    arena: Arena,
    /// One vertex of each recurrent class. A lap is a walk from it back to it.
    origins: Vec<VertexId>,
    /// For each recurrent vertex, its class.
    classes: Vec<Option<usize>>,
    /// The recurrent vertices, less the origins.
    under_way: VertexSet,
    transient: VertexSet,
}

/// The gains, and what is needed to go on to biases.
pub struct LongRun<V> {
    pub gains: Vec<V>,
    /// The expected steps in a lap, for each class.
    lap_lengths: Vec<V>,
    /// The transient vertices, less those at which chance can move to another gain.
    steady: VertexSet,
}

impl<'a> Chain<'a> {
    /// The vertices from `inner` on are exits.
    pub fn new(game: &'a Game, arena: Arena, inner: usize) -> Self {
        let mut members: Vec<_> = arena.vertices().take(inner).collect();
        let (mut origins, mut classes) = (Vec::new(), vec![None; arena.size()]);
        let (mut under_way, mut transient) =
            (VertexSet::empty(arena.size()), VertexSet::empty(arena.size()));
        let mut done = arena.set_of(|vertex| vertex.index() >= inner);
        let mut components = Components::new(&arena);
        components.split(&members);
        while components.pop_into(&mut members) {
            let is_left =
                members.iter().any(|&member| arena.successors(member).any(|to| done.contains(to)));
            for (place, &member) in members.iter().enumerate() {
                done.insert(member);
                if is_left {
                    transient.insert(member);
                    continue;
                }
                if place == 0 {
                    origins.push(member);
                } else {
                    under_way.insert(member);
                }
                classes[member.index()] = Some(origins.len() - 1);
            }
        }
        Self { game, arena, origins, classes, under_way, transient }
    }

    /// The average, over the vertex's next step.
    pub fn expected<V: Amount>(&self, vertex: VertexId, of: impl Fn(&Neighbour) -> V) -> V {
        match self.arena.outgoing(vertex) {
            [only] => of(only),
            several => several
                .iter()
                .fold(V::ZERO, |sum, to| sum.plus_share(to.label.probability(self.game), &of(to))),
        }
    }

    /// The long-run mean of the rewards, from each vertex.
    pub fn long_run<V: Amount>(
        &self,
        rewards: &[V],
        (exit_gains, unit): (&[V], f64),
        observer: &mut WorkOnly,
    ) -> Result<LongRun<V>, Limit> {
        let lap_lengths = self.laps(&|_| V::ONE, observer)?;
        let mut gains = self.class_means(rewards, &lap_lengths, observer)?;
        gains[self.arena.size() - exit_gains.len()..].clone_from_slice(exit_gains);
        self.accumulate(&mut gains, &self.transient, &|_| V::ZERO, observer)?;
        let steady = self.transient.filter(|vertex| {
            self.arena
                .successors(vertex)
                .all(|to| gains[to.index()].compare(&gains[vertex.index()], unit).is_eq())
        });
        Ok(LongRun { gains, lap_lengths, steady })
    }

    /// The expected total of rewards whose long-run mean is 0. It has such a mean itself.
    ///
    /// The count stops at an exit, and where chance can move to another gain. No play stays near
    /// such a place for ever, so what is gained beyond it cannot matter, and leaving it out keeps
    /// the numbers short.
    pub fn bias<V: Amount>(
        &self,
        rewards: &[V],
        run: &LongRun<V>,
        observer: &mut WorkOnly,
    ) -> Result<Vec<V>, Limit> {
        let reward = |vertex: VertexId| rewards[vertex.index()].clone();
        let mut totals = vec![V::ZERO; self.arena.size()];
        self.accumulate(&mut totals, &self.under_way, &reward, observer)?;
        let means = self.class_means(&totals, &run.lap_lengths, observer)?;
        totals.iter_mut().zip(&means).for_each(|(total, mean)| *total = total.minus(mean));
        self.accumulate(&mut totals, &run.steady, &reward, observer)?;
        Ok(totals)
    }

    /// Each recurrent vertex gets the long-run mean of its class, and the others 0.
    fn class_means<V: Amount>(
        &self,
        rewards: &[V],
        lengths: &[V],
        observer: &mut WorkOnly,
    ) -> Result<Vec<V>, Limit> {
        let laps = self.laps(&|vertex| rewards[vertex.index()].clone(), observer)?;
        let means: Vec<V> =
            laps.iter().zip(lengths).map(|(total, length)| total.over(length)).collect();
        Ok(self
            .classes
            .iter()
            .map(|class| class.map_or(V::ZERO, |class| means[class].clone()))
            .collect())
    }

    /// The expected reward of a lap, for each class.
    fn laps<V: Amount>(
        &self,
        reward: &dyn Fn(VertexId) -> V,
        observer: &mut WorkOnly,
    ) -> Result<Vec<V>, Limit> {
        let mut totals = vec![V::ZERO; self.arena.size()];
        self.accumulate(&mut totals, &self.under_way, reward, observer)?;
        let lap = |&origin: &VertexId| {
            reward(origin).plus(&self.expected(origin, |to| totals[to.vertex.index()].clone()))
        };
        Ok(self.origins.iter().map(lap).collect())
    }

    /// Gives each `open` vertex the expected reward until the play leaves them, plus the total of
    /// where it then is. Only chance vertices are unknowns.
    fn accumulate<V: Amount>(
        &self,
        totals: &mut [V],
        open: &VertexSet,
        reward: &dyn Fn(VertexId) -> V,
        observer: &mut WorkOnly,
    ) -> Result<(), Limit> {
        if open.is_empty() {
            return Ok(());
        }
        let arena = &self.arena;
        let passes_on = |vertex| open.contains(vertex) && arena.outgoing(vertex).len() == 1;
        // Each vertex's next stop, which is an unknown or is not open, and the reward on the way
        // there.
        let mut stops: Vec<Option<VertexId>> =
            arena.vertices().map(|at| (!passes_on(at)).then_some(at)).collect();
        let (mut on_the_way, mut path) = (vec![V::ZERO; arena.size()], Vec::new());
        for mut vertex in open.iter() {
            while stops[vertex.index()].is_none() {
                path.push(vertex);
                vertex = arena.outgoing(vertex)[0].vertex;
            }
            while let Some(before) = path.pop() {
                stops[before.index()] = stops[vertex.index()];
                on_the_way[before.index()] = reward(before).plus(&on_the_way[vertex.index()]);
                vertex = before;
            }
        }
        let stop = |vertex: VertexId| stops[vertex.index()].unwrap_or(vertex);

        let unknowns: Vec<VertexId> = open.iter().filter(|&vertex| !passes_on(vertex)).collect();
        if !unknowns.is_empty() {
            let term = |to: &Neighbour| {
                let stop = stop(to.vertex);
                let known = |_| Destination::Known(&totals[stop.index()]);
                (
                    to.label.probability(self.game),
                    unknowns.binary_search(&stop).map_or_else(known, Destination::Unknown),
                )
            };
            let equations: Vec<Equation<V>> = unknowns
                .iter()
                .map(|&vertex| arena.outgoing(vertex).iter().map(term).collect())
                .collect();
            let earned = |&at: &VertexId| {
                reward(at).plus(&self.expected(at, |to| on_the_way[to.vertex.index()].clone()))
            };
            let solved =
                V::solve(&equations, &Vec::from_iter(unknowns.iter().map(earned)), observer)?;
            unknowns.iter().zip(solved).for_each(|(vertex, total)| totals[vertex.index()] = total);
        }
        let mut all_digits = 0usize;
        for vertex in open.iter() {
            if passes_on(vertex) {
                totals[vertex.index()] =
                    on_the_way[vertex.index()].plus(&totals[stop(vertex).index()]);
            }
            let total = &totals[vertex.index()];
            all_digits = all_digits.saturating_add(2 * total.digits());
            Limit::ValueDigits.check(total.digits())?;
            Limit::TotalDigits.check(all_digits)?;
            observer.worked(2 * total.work())?;
        }
        Ok(())
    }
}
