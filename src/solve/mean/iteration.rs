//! Strategy iteration for the expected mean payoff, on one component.
//!
//! An edge to `u` is ranked by the gain of `u`, then by its payoff plus the bias of `u`, then by a
//! third term. Player 2 switches until he is best in all three, and then Player 1 switches by the
//! first two. The third makes his reply the best in bias too, which keeps her from going round in
//! circles.

use std::cmp::Ordering;

use super::amount::Amount;
use super::chain::{Chain, LongRun};
use crate::game::{Game, Limit, Number, Owner, Player, VertexId};
use crate::solve::observer::{Event, Observer, WorkOnly};
use crate::solve::{Arena, Neighbour};

/// A component, followed by exits whose gains are known.
pub struct Iteration<'a, V> {
    game: &'a Game,
    arena: &'a Arena,
    /// Who picks the edge at each inner vertex, unless the dice do.
    choosers: &'a [Option<Player>],
    /// For each inner vertex, the payoff of each of its edges.
    payoffs: Vec<Vec<V>>,
    exit_gains: Vec<V>,
    /// The size of the greatest payoff, by which a guess judges its rounding.
    unit: f64,
}

pub struct Evaluation<V> {
    pub run: LongRun<V>,
    pub biases: Vec<V>,
}

/// For each inner vertex, the place of its chosen edge.
pub type Choices = Vec<usize>;

impl<'a, V: Amount> Iteration<'a, V> {
    pub fn new(
        game: &'a Game,
        arena: &'a Arena,
        choosers: &'a [Option<Player>],
        exit_gains: &[&Number],
    ) -> Self {
        let mut unit = exit_gains.iter().map(|gain| gain.to_f64_fast().abs()).fold(0.0, f64::max);
        let mut payoff = |to: &Neighbour| {
            let payoff = Number::from(arena.payoffs().get(to.label));
            unit = if V::IS_GUESS { unit.max(payoff.to_f64_fast().abs()) } else { unit };
            V::of(&payoff)
        };
        let inner = arena.vertices().take(choosers.len());
        let payoffs =
            inner.map(|vertex| arena.outgoing(vertex).iter().map(&mut payoff).collect()).collect();
        Self {
            game,
            arena,
            choosers,
            payoffs,
            exit_gains: exit_gains.iter().map(|gain| V::of(gain)).collect(),
            unit,
        }
    }

    /// Each player takes the best payoff at hand.
    pub fn greedy(&self) -> Choices {
        let best = |(payoffs, chooser): (&Vec<V>, &Option<Player>)| {
            let rank = |one: usize, other: usize| payoffs[one].compare(&payoffs[other], self.unit);
            chooser.map_or(0, |player| best_for(player, 0, payoffs.len(), rank))
        };
        self.payoffs.iter().zip(self.choosers).map(best).collect()
    }

    /// Improves both players' choices until they are optimal. A guess may give up before that.
    pub fn optimise(
        &self,
        choices: &mut Choices,
        observer: &mut impl Observer,
    ) -> Result<Evaluation<V>, Limit> {
        let (mut her_rounds, mut his_rounds) = (0, 0);
        loop {
            let chain = self.chain(choices);
            observer.worked(200 + 30 * self.arena.extent())?;
            let found = self.evaluate(&chain, choices, &mut WorkOnly(observer))?;
            let (mut his, has_ties) = self.switches(Player::Two, choices, &found, None);
            if his.is_empty() {
                let (hers, _) = self.switches(Player::One, choices, &found, None);
                if has_ties && !hers.is_empty() {
                    let opposites: Vec<V> =
                        found.biases.iter().map(|bias| V::ZERO.minus(bias)).collect();
                    let thirds = chain.bias(&opposites, &found.run, &mut WorkOnly(observer))?;
                    his = self.switches(Player::Two, choices, &found, Some(&thirds)).0;
                }
                if his.is_empty() {
                    V::show(&found.run.gains, observer)?;
                    if hers.is_empty() || V::gives_up(&mut her_rounds) {
                        return Ok(found);
                    }
                    let to = |&(at, edge): &(VertexId, usize)| {
                        (at, Some(self.arena.outgoing(at)[edge].vertex))
                    };
                    observer.see(Event::Switched(&Vec::from_iter(hers.iter().map(to))))?;
                    hers.into_iter().for_each(|(vertex, edge)| choices[vertex.index()] = edge);
                    his_rounds = 0;
                    continue;
                }
            }
            if V::gives_up(&mut his_rounds) {
                return Ok(found);
            }
            his.into_iter().for_each(|(vertex, edge)| choices[vertex.index()] = edge);
        }
    }

    fn chain(&self, choices: &Choices) -> Chain<'a> {
        let mut builder = self.arena.builder(self.arena.size());
        for vertex in self.arena.vertices() {
            let edges = self.arena.outgoing(vertex);
            let chosen = self
                .choosers
                .get(vertex.index())
                .copied()
                .flatten()
                .map(|_| choices[vertex.index()]);
            builder.add(
                Owner::Chance,
                chosen.map_or(edges, |edge| &edges[edge..=edge]).iter().copied(),
            );
        }
        Chain::new(self.game, builder.finish(), self.choosers.len())
    }

    fn evaluate(
        &self,
        chain: &Chain,
        choices: &Choices,
        observer: &mut WorkOnly,
    ) -> Result<Evaluation<V>, Limit> {
        let reward = |vertex: VertexId| match (
            self.payoffs.get(vertex.index()),
            self.choosers.get(vertex.index()),
        ) {
            (Some(payoffs), Some(None)) if payoffs.len() > 1 => {
                let shares = self
                    .arena
                    .outgoing(vertex)
                    .iter()
                    .map(|to| to.label.probability(self.game))
                    .zip(payoffs);
                shares
                    .fold(V::ZERO, |sum, (probability, payoff)| sum.plus_share(probability, payoff))
            }
            (Some(payoffs), _) => payoffs[choices[vertex.index()]].clone(),
            (None, _) => V::ZERO,
        };
        let rewards: Vec<V> = self.arena.vertices().map(reward).collect();
        let run = chain.long_run(&rewards, (&self.exit_gains, self.unit), observer)?;
        let surpluses: Vec<V> =
            rewards.iter().zip(&run.gains).map(|(reward, gain)| reward.minus(gain)).collect();
        Ok(Evaluation { biases: chain.bias(&surpluses, &run, observer)?, run })
    }

    /// Where the player has a strictly better edge, with the best one. Also whether some edge ties
    /// with a chosen one.
    fn switches(
        &self,
        player: Player,
        choices: &Choices,
        Evaluation { run, biases }: &Evaluation<V>,
        thirds: Option<&[V]>,
    ) -> (Vec<(VertexId, usize)>, bool) {
        let (mut switches, mut has_ties) = (Vec::new(), false);
        for (vertex, _) in self
            .arena
            .vertices()
            .zip(self.choosers)
            .filter(|(_, chooser)| **chooser == Some(player))
        {
            let (edges, payoffs) = (self.arena.outgoing(vertex), &self.payoffs[vertex.index()]);
            let rank = |one: usize, other: usize| {
                let ends = [one, other].map(|edge| edges[edge].vertex.index());
                let by = |terms: &[V]| terms[ends[0]].compare(&terms[ends[1]], self.unit);
                let ahead = |edge: usize, end: usize| payoffs[edge].plus(&biases[end]);
                let order = by(&run.gains)
                    .then_with(|| ahead(one, ends[0]).compare(&ahead(other, ends[1]), self.unit))
                    .then_with(|| thirds.map_or(Ordering::Equal, by));
                has_ties |= order.is_eq();
                order
            };
            let best = best_for(player, choices[vertex.index()], edges.len(), rank);
            switches.extend((best != choices[vertex.index()]).then_some((vertex, best)));
        }
        (switches, has_ties)
    }
}

/// The player's best of so many edges. It is `present` unless another is strictly better.
fn best_for(
    player: Player,
    present: usize,
    count: usize,
    mut rank: impl FnMut(usize, usize) -> Ordering,
) -> usize {
    let better = if player == Player::One { Ordering::Greater } else { Ordering::Less };
    (0..count)
        .filter(|&edge| edge != present)
        .fold(present, |best, edge| if rank(edge, best) == better { edge } else { best })
}
