//! The Markov chain that is left once every choice is made, and what it pays in the long run.
//!
//! Each recurrent class has one vertex as its *origin*, and a *lap* is a walk from the origin back
//! to it. The class's gain is the expected reward of a lap over its expected length. So every
//! quantity here is an expected total until the play leaves some set, which is one linear system.

use std::cell::OnceCell;

use super::amount::{Amount, simple_fraction};
use crate::game::{Game, Limit, VertexId};
use crate::solve::components::Components;
use crate::solve::linear::equation::{Destination, Equation, WeightedDestination};
use crate::solve::observer::{Observer, WorkOnly};
use crate::solve::{Arena, Neighbour, VertexSet};

/// With fewer recurrent vertices than this, fractions are short enough to do without guessing.
const LEAST_FOR_GUESSING: usize = 500;

/// A chain, with its vertices sorted into recurrent classes and transient ones.
pub struct MarkovChain<'a> {
    /// The game that supplies the probabilities.
    game: &'a Game,
    /// Only chance vertices have several edges. The last vertices are exits.
    arena: Arena,
    /// The origin of each recurrent class.
    origins: Vec<VertexId>,
    /// For each recurrent vertex, its class, as an index into `origins`.
    classes: Vec<Option<usize>>,
    /// The recurrent vertices other than the origins.
    mid_lap: VertexSet,
    transient: VertexSet,
    /// The chance vertices that no play comes back to for ever, whatever the players choose.
    fleeting: &'a VertexSet,
}

/// A chain's gains, and what is needed to go on to its biases.
pub struct ChainGains<V> {
    pub gains: Vec<V>,
    /// The expected steps in a lap, for each class, once they have been needed.
    lap_lengths: OnceCell<Vec<V>>,
    /// The transient vertices, less the fleeting ones and those at which chance can move to another
    /// gain.
    steady: VertexSet,
}

impl<'a> MarkovChain<'a> {
    /// Classifies the arena's vertices. Those from `first_exit` on are exits.
    pub fn new(game: &'a Game, arena: Arena, first_exit: usize, fleeting: &'a VertexSet) -> Self {
        let mut origins = Vec::new();
        let mut classes = vec![None; arena.size()];
        let mut mid_lap = VertexSet::empty(arena.size());
        let mut transient = VertexSet::empty(arena.size());

        // The exits, and the components handled so far.
        let mut below = arena.set_of(|vertex| vertex.index() >= first_exit);
        let mut members: Vec<_> = arena.vertices().take(first_exit).collect();
        let mut components = Components::new(&arena);
        components.split(&members);
        while components.pop_into(&mut members) {
            let can_be_left =
                members.iter().any(|&member| arena.successors(member).any(|to| below.contains(to)));
            for (place, &member) in members.iter().enumerate() {
                below.insert(member);
                if can_be_left {
                    transient.insert(member);
                    continue;
                }
                if place == 0 {
                    origins.push(member);
                } else {
                    mid_lap.insert(member);
                }
                classes[member.index()] = Some(origins.len() - 1);
            }
        }
        Self { game, arena, origins, classes, mid_lap, transient, fleeting }
    }

    /// The long-run mean of the rewards, from each vertex. `unit` is as in [`Amount::compare`].
    pub fn gains<V: Amount>(
        &self,
        rewards: &[V],
        exit_gains: &[V],
        unit: f64,
        observer: &mut WorkOnly,
    ) -> Result<ChainGains<V>, Limit> {
        let lap_lengths = OnceCell::new();
        let mut gains = self.class_means(rewards, &lap_lengths, observer)?;
        let first_exit = self.arena.size() - exit_gains.len();
        gains[first_exit..].clone_from_slice(exit_gains);
        self.fill_transient_gains(&mut gains, observer)?;

        let steady = self.transient.filter(|vertex| {
            let gain = &gains[vertex.index()];
            let keeps_gain = |to: VertexId| gains[to.index()].compare(gain, unit).is_eq();
            !self.fleeting.contains(vertex) && self.arena.successors(vertex).all(keeps_gain)
        });
        Ok(ChainGains { gains, lap_lengths, steady })
    }

    /// Sets the gain of each transient vertex to the expected gain of where the play ends up.
    fn fill_transient_gains<V: Amount>(
        &self,
        gains: &mut [V],
        observer: &mut WorkOnly,
    ) -> Result<(), Limit> {
        let ends = self.transient.clone().complement();
        let mut final_gains = ends.iter().map(|end| &gains[end.index()]);
        // If the play ends with one gain wherever it goes, no equations are needed.
        if let Some(gain) = final_gains.next()
            && final_gains.all(|other| other == gain)
        {
            let gain = gain.clone();
            gains.fill(gain);
            return Ok(());
        }
        self.accumulate(gains, &self.transient, &|_| V::ZERO, observer)
    }

    /// The expected total of rewards whose long-run mean is 0. The result has such a mean itself.
    ///
    /// The count stops at an exit, at a fleeting vertex, and where chance can move to another gain.
    /// No play stays near such a place for ever, so what is gained beyond it cannot matter. Leaving
    /// it out keeps the equations few and the numbers short.
    pub fn biases<V: Amount>(
        &self,
        rewards: &[V],
        long_run: &ChainGains<V>,
        observer: &mut WorkOnly,
    ) -> Result<Vec<V>, Limit> {
        let reward = |vertex: VertexId| rewards[vertex.index()].clone();
        let mut totals = vec![V::ZERO; self.arena.size()];
        self.accumulate(&mut totals, &self.mid_lap, &reward, observer)?;

        let means = self.class_means(&totals, &long_run.lap_lengths, observer)?;
        for (total, mean) in totals.iter_mut().zip(&means) {
            *total = total.minus(mean);
        }

        self.accumulate(&mut totals, &long_run.steady, &reward, observer)?;
        Ok(totals)
    }

    /// For each recurrent vertex, the long-run mean of the rewards in its class. The others get 0.
    fn class_means<V: Amount>(
        &self,
        rewards: &[V],
        lap_lengths: &OnceCell<Vec<V>>,
        observer: &mut WorkOnly,
    ) -> Result<Vec<V>, Limit> {
        let is_worth_guessing = !V::IS_APPROXIMATE && self.mid_lap.len() >= LEAST_FOR_GUESSING;
        if is_worth_guessing && let Some(means) = self.simple_class_means(rewards, observer)? {
            return Ok(means);
        }

        let lap_lengths = match lap_lengths.get() {
            Some(known) => known,
            None => {
                let found = self.lap_rewards(&|_| V::ONE, observer)?;
                lap_lengths.get_or_init(|| found)
            }
        };
        let lap_rewards = self.lap_rewards(&|vertex| rewards[vertex.index()].clone(), observer)?;
        let laps = lap_rewards.iter().zip(lap_lengths);
        let means: Vec<V> = laps.map(|(reward, length)| reward.over(length)).collect();
        Ok(self.by_vertex(&means))
    }

    /// Gives each recurrent vertex the amount of its class. The others get 0.
    fn by_vertex<V: Amount>(&self, by_class: &[V]) -> Vec<V> {
        let amount = |class: &Option<usize>| class.map_or(V::ZERO, |class| by_class[class].clone());
        self.classes.iter().map(amount).collect()
    }

    /// The result of [`Self::class_means`], if every mean is a simple fraction.
    ///
    /// A simple mean may be the quotient of two very long fractions. It is quicker to guess it from
    /// floats, and to check exactly that a lap pays 0 once it is taken off the rewards.
    fn simple_class_means<V: Amount>(
        &self,
        rewards: &[V],
        observer: &mut WorkOnly,
    ) -> Result<Option<Vec<V>>, Limit> {
        let rough_rewards: Vec<f64> = rewards.iter().map(V::rough).collect();
        let rough_means = self.class_means(&rough_rewards, &OnceCell::new(), observer)?;
        let guess = |origin: &VertexId| Some(V::of(&simple_fraction(rough_means[origin.index()])?));
        let Some(guesses) = self.origins.iter().map(guess).collect::<Option<Vec<V>>>() else {
            return Ok(None);
        };

        let means = self.by_vertex(&guesses);
        let surplus = |vertex: VertexId| rewards[vertex.index()].minus(&means[vertex.index()]);
        let laps_pay_zero = self.lap_rewards(&surplus, observer)?.iter().all(|lap| *lap == V::ZERO);
        Ok(laps_pay_zero.then_some(means))
    }

    /// The expected reward of a lap, for each class.
    fn lap_rewards<V: Amount>(
        &self,
        reward: &dyn Fn(VertexId) -> V,
        observer: &mut WorkOnly,
    ) -> Result<Vec<V>, Limit> {
        let mut totals = vec![V::ZERO; self.arena.size()];
        self.accumulate(&mut totals, &self.mid_lap, reward, observer)?;
        let lap = |&origin: &VertexId| reward(origin).plus(&self.average_next(origin, &totals));
        Ok(self.origins.iter().map(lap).collect())
    }

    /// The expectation of `amounts` at the vertex's successor.
    fn average_next<V: Amount>(&self, vertex: VertexId, amounts: &[V]) -> V {
        match self.arena.outgoing(vertex) {
            [only] => amounts[only.vertex.index()].clone(),
            several => several.iter().fold(V::ZERO, |sum, edge| {
                sum.plus_share(edge.label.probability(self.game), &amounts[edge.vertex.index()])
            }),
        }
    }

    /// Sets the total of each `open` vertex to the expected reward until the play leaves `open`,
    /// plus the total of the vertex that it then is at.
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

        // Only the vertices with several edges are unknowns. The others follow from them.
        let paths = ForcedPaths::new(&self.arena, open, reward);
        let unknowns: Vec<_> = open.iter().filter(|&vertex| paths.is_end(vertex)).collect();
        if !unknowns.is_empty() {
            let solved = self.solve_unknowns(&unknowns, &paths, totals, reward, observer)?;
            for (vertex, total) in unknowns.iter().zip(solved) {
                totals[vertex.index()] = total;
            }
        }

        let mut all_digits = 0usize;
        for vertex in open.iter() {
            if !paths.is_end(vertex) {
                let at_end = &totals[paths.end(vertex).index()];
                totals[vertex.index()] = paths.rewards[vertex.index()].plus(at_end);
            }
            let total = &totals[vertex.index()];
            all_digits = all_digits.saturating_add(2 * total.digits());
            Limit::ValueDigits.check(total.digits())?;
            Limit::TotalDigits.check(all_digits)?;
            observer.worked(2 * total.work())?;
        }
        Ok(())
    }

    /// The totals of the `unknowns`, which are in increasing order.
    fn solve_unknowns<V: Amount>(
        &self,
        unknowns: &[VertexId],
        paths: &ForcedPaths<V>,
        totals: &[V],
        reward: &dyn Fn(VertexId) -> V,
        observer: &mut WorkOnly,
    ) -> Result<Vec<V>, Limit> {
        let term = |edge: &Neighbour| {
            let end = paths.end(edge.vertex);
            let destination = match unknowns.binary_search(&end) {
                Ok(index) => Destination::Unknown(index),
                Err(_) => Destination::Known(&totals[end.index()]),
            };
            WeightedDestination { probability: edge.label.probability(self.game), destination }
        };
        let equation = |&vertex: &VertexId| self.arena.outgoing(vertex).iter().map(term).collect();
        let equations: Vec<Equation<V>> = unknowns.iter().map(equation).collect();

        let until_next_end =
            |&vertex: &VertexId| reward(vertex).plus(&self.average_next(vertex, &paths.rewards));
        let rewards: Vec<V> = unknowns.iter().map(until_next_end).collect();
        V::solve(&equations, &rewards, &|_| 0.0, observer)
    }
}

/// The path from each vertex, for as long as it is in a set and has only one edge to follow.
struct ForcedPaths<V> {
    /// Where each path ends: at a vertex with several edges, or outside the set. All are `Some`
    /// once the paths are built.
    ends: Vec<Option<VertexId>>,
    /// The total reward on each path, without that of its end.
    rewards: Vec<V>,
}

impl<V: Amount> ForcedPaths<V> {
    fn new(arena: &Arena, open: &VertexSet, reward: &dyn Fn(VertexId) -> V) -> Self {
        let is_end = |vertex| !open.contains(vertex) || arena.outgoing(vertex).len() != 1;
        let mut ends: Vec<_> =
            arena.vertices().map(|vertex| is_end(vertex).then_some(vertex)).collect();
        let mut rewards = vec![V::ZERO; arena.size()];

        // Walk forwards to a vertex whose end is known, and then fill in the walk backwards.
        let mut path = Vec::new();
        for mut vertex in open.iter() {
            while ends[vertex.index()].is_none() {
                path.push(vertex);
                vertex = arena.outgoing(vertex)[0].vertex;
            }
            while let Some(before) = path.pop() {
                ends[before.index()] = ends[vertex.index()];
                rewards[before.index()] = reward(before).plus(&rewards[vertex.index()]);
                vertex = before;
            }
        }
        Self { ends, rewards }
    }

    fn end(&self, vertex: VertexId) -> VertexId {
        self.ends[vertex.index()].unwrap_or(vertex)
    }

    fn is_end(&self, vertex: VertexId) -> bool {
        self.end(vertex) == vertex
    }
}
