//! Strategy iteration for the expected mean payoff, on one component.
//!
//! An edge to `u` is ranked by the gain of `u`, then by its payoff plus the bias of `u`, then by a
//! third term, which is the bias of the negated biases. Player 2 switches until he is best in all
//! three, and then Player 1 switches by the first two. The third makes his reply the best in bias
//! too, which keeps her from going round in circles.

use std::cmp::Ordering;

use super::amount::Amount;
use super::chain::{ChainGains, MarkovChain};
use crate::game::{Game, Limit, Number, Owner, Player, VertexId};
use crate::solve::linear::scalar::RoundCounter;
use crate::solve::observer::{Event, Observer, PlanChange, WorkOnly};
use crate::solve::{Arena, Neighbour, VertexSet};

/// A component to optimise. Its arena has the inner vertices first, and then exits whose gains are
/// known.
pub struct Iteration<'a, V> {
    game: &'a Game,
    arena: &'a Arena,
    /// Who picks the edge at each inner vertex. It is `None` where chance is fair and moves.
    choosers: &'a [Option<Player>],
    /// Chance vertices that lie in no end component, and so need no bias.
    fleeting: &'a VertexSet,
    /// For each inner vertex, the payoff of each of its edges.
    payoffs: Vec<Vec<V>>,
    exit_gains: Vec<V>,
    /// The size of the greatest payoff or exit gain, by which floats judge their rounding errors.
    unit: f64,
}

/// The gains and biases under some choice of edges.
pub struct Evaluation<V> {
    pub long_run: ChainGains<V>,
    pub biases: Vec<V>,
}

/// For each inner vertex, the index of the chosen one among its edges.
pub type EdgeChoices = Vec<usize>;

/// A better edge for a vertex, by its index among the vertex's edges.
struct EdgeSwitch {
    vertex: VertexId,
    edge: usize,
}

/// Where one player has a strictly better edge.
struct BetterEdges {
    /// The best edge at each such vertex.
    switches: Vec<EdgeSwitch>,
    /// Whether some edge ties with a chosen one.
    has_ties: bool,
}

/// The switches that a round makes.
enum NextSwitches {
    /// Player 2's reply is not yet his best.
    Player2(Vec<EdgeSwitch>),
    /// Player 2's reply is his best. If Player 1 has no switches either, both play optimally.
    Player1(Vec<EdgeSwitch>),
}

impl<'a, V: Amount> Iteration<'a, V> {
    pub fn new(
        game: &'a Game,
        arena: &'a Arena,
        choosers: &'a [Option<Player>],
        fleeting: &'a VertexSet,
        exit_gains: &[&Number],
    ) -> Self {
        let size_of = |number: &Number| number.to_f64_fast().abs();
        let mut unit = exit_gains.iter().map(|gain| size_of(gain)).fold(0.0, f64::max);
        let mut payoff_of = |edge: &Neighbour| {
            let payoff = Number::from(arena.payoffs().get(edge.label));
            if V::IS_APPROXIMATE {
                unit = unit.max(size_of(&payoff));
            }
            V::of(&payoff)
        };

        let mut payoffs = Vec::with_capacity(choosers.len());
        for vertex in arena.vertices().take(choosers.len()) {
            payoffs.push(arena.outgoing(vertex).iter().map(&mut payoff_of).collect());
        }
        let exit_gains = exit_gains.iter().map(|gain| V::of(gain)).collect();
        Self { game, arena, choosers, fleeting, payoffs, exit_gains, unit }
    }

    /// The choices by which each player takes the best immediate payoff.
    pub fn greedy(&self) -> EdgeChoices {
        let best = |(payoffs, chooser): (&Vec<V>, &Option<Player>)| {
            let rank = |one: usize, other: usize| payoffs[one].compare(&payoffs[other], self.unit);
            chooser.map_or(0, |player| best_for(player, 0, payoffs.len(), rank))
        };
        self.payoffs.iter().zip(self.choosers).map(best).collect()
    }

    /// Improves both players' choices until they are optimal. In floats it may give up before that.
    pub fn optimise(
        &self,
        choices: &mut EdgeChoices,
        observer: &mut impl Observer,
    ) -> Result<Evaluation<V>, Limit> {
        let mut her_rounds = RoundCounter::default();
        let mut his_rounds = RoundCounter::default();
        loop {
            let chain = self.chain(choices);
            observer.worked(200 + 30 * self.arena.extent())?;
            let evaluation = self.evaluate(&chain, choices, &mut WorkOnly(observer))?;

            let next = self.next_switches(&chain, choices, &evaluation, &mut WorkOnly(observer))?;
            let switches = match next {
                NextSwitches::Player2(switches) => {
                    if his_rounds.gives_up::<V>() {
                        return Ok(evaluation);
                    }
                    switches
                }
                NextSwitches::Player1(switches) => {
                    V::report(&evaluation.long_run.gains, observer)?;
                    if switches.is_empty() || her_rounds.gives_up::<V>() {
                        return Ok(evaluation);
                    }
                    observer.see(Event::Switched(&self.plan_changes(&switches)))?;
                    his_rounds = RoundCounter::default();
                    switches
                }
            };
            for EdgeSwitch { vertex, edge } in switches {
                choices[vertex.index()] = edge;
            }
        }
    }

    /// The Markov chain in which the players keep to their choices.
    fn chain(&self, choices: &EdgeChoices) -> MarkovChain<'a> {
        let mut builder = self.arena.builder(self.arena.size());
        for vertex in self.arena.vertices() {
            let mut edges = self.arena.outgoing(vertex);
            if let Some(Some(_player)) = self.choosers.get(vertex.index()) {
                edges = std::slice::from_ref(&edges[choices[vertex.index()]]);
            }
            builder.add(Owner::Chance, edges.iter().copied());
        }
        MarkovChain::new(self.game, builder.finish(), self.choosers.len(), self.fleeting)
    }

    fn evaluate(
        &self,
        chain: &MarkovChain,
        choices: &EdgeChoices,
        observer: &mut WorkOnly,
    ) -> Result<Evaluation<V>, Limit> {
        let rewards: Vec<V> =
            self.arena.vertices().map(|vertex| self.reward(vertex, choices)).collect();
        let long_run = chain.gains(&rewards, &self.exit_gains, self.unit, observer)?;

        let surpluses: Vec<V> =
            rewards.iter().zip(&long_run.gains).map(|(reward, gain)| reward.minus(gain)).collect();
        let biases = chain.biases(&surpluses, &long_run, observer)?;
        Ok(Evaluation { long_run, biases })
    }

    /// The expected payoff of the step from the vertex, or 0 at an exit.
    fn reward(&self, vertex: VertexId, choices: &EdgeChoices) -> V {
        let Some(payoffs) = self.payoffs.get(vertex.index()) else { return V::ZERO };
        if self.choosers[vertex.index()].is_some() || payoffs.len() <= 1 {
            return payoffs[choices[vertex.index()]].clone();
        }

        let mut average = V::ZERO;
        for (edge, payoff) in self.arena.outgoing(vertex).iter().zip(payoffs) {
            average = average.plus_share(edge.label.probability(self.game), payoff);
        }
        average
    }

    /// Decides who switches next, and where.
    fn next_switches(
        &self,
        chain: &MarkovChain,
        choices: &EdgeChoices,
        evaluation: &Evaluation<V>,
        observer: &mut WorkOnly,
    ) -> Result<NextSwitches, Limit> {
        let his = self.better_edges(Player::Two, choices, evaluation, None);
        if !his.switches.is_empty() {
            return Ok(NextSwitches::Player2(his.switches));
        }

        // The third terms matter only if he has a tie to break before she switches.
        let hers = self.better_edges(Player::One, choices, evaluation, None);
        if his.has_ties && !hers.switches.is_empty() {
            let negated: Vec<V> =
                evaluation.biases.iter().map(|bias| V::ZERO.minus(bias)).collect();
            let third_terms = chain.biases(&negated, &evaluation.long_run, observer)?;
            let his = self.better_edges(Player::Two, choices, evaluation, Some(&third_terms));
            if !his.switches.is_empty() {
                return Ok(NextSwitches::Player2(his.switches));
            }
        }
        Ok(NextSwitches::Player1(hers.switches))
    }

    fn better_edges(
        &self,
        player: Player,
        choices: &EdgeChoices,
        Evaluation { long_run, biases }: &Evaluation<V>,
        third_terms: Option<&[V]>,
    ) -> BetterEdges {
        let mut switches = Vec::new();
        let mut has_ties = false;
        for (vertex, &chooser) in self.arena.vertices().zip(self.choosers) {
            if chooser != Some(player) {
                continue;
            }
            let edges = self.arena.outgoing(vertex);
            let payoffs = &self.payoffs[vertex.index()];
            let end = |edge: usize| edges[edge].vertex.index();
            let with_bias = |edge: usize| payoffs[edge].plus(&biases[end(edge)]);
            let rank = |one: usize, other: usize| {
                let by = |terms: &[V]| terms[end(one)].compare(&terms[end(other)], self.unit);
                let order = by(&long_run.gains)
                    .then_with(|| with_bias(one).compare(&with_bias(other), self.unit))
                    .then_with(|| third_terms.map_or(Ordering::Equal, by));
                has_ties |= order.is_eq();
                order
            };

            let present = choices[vertex.index()];
            let best = best_for(player, present, edges.len(), rank);
            if best != present {
                switches.push(EdgeSwitch { vertex, edge: best });
            }
        }
        BetterEdges { switches, has_ties }
    }

    fn plan_changes(&self, switches: &[EdgeSwitch]) -> Vec<PlanChange> {
        let change = |&EdgeSwitch { vertex, edge }: &EdgeSwitch| PlanChange {
            vertex,
            successor: Some(self.arena.outgoing(vertex)[edge].vertex),
        };
        switches.iter().map(change).collect()
    }
}

/// The player's best of `count` edges. It is `present` unless another is strictly better.
fn best_for(
    player: Player,
    present: usize,
    count: usize,
    mut rank: impl FnMut(usize, usize) -> Ordering,
) -> usize {
    let better = match player {
        Player::One => Ordering::Greater,
        Player::Two => Ordering::Less,
    };
    let mut best = present;
    for edge in 0..count {
        if edge != present && rank(edge, best) == better {
            best = edge;
        }
    }
    best
}
