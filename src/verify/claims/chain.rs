//! What happens with what probability once only chance has a choice.
//!
//! With probability 1, a play of such a Markov chain settles in a bottom, and `bottom.rs` says who
//! wins there and what the play pays. No linear system is solved here: the solutions come from the
//! verified answers and the hints, and are checked against the chain's equations.

use super::bottom::{inflow, pays, winner_in};
use super::graph::{PositionGraph, PositionNode, START};
use super::refusal::{Refusal, WorkBudget, ensure};
use super::{ClaimSetting, PayoffTerm, SpotWindow};
use crate::game::{Number, Player};

/// A graph of plays, with its bottoms.
pub struct PositionChain<'a> {
    pub graph: PositionGraph<'a>,
    pub bottoms: Vec<PositionGraph<'a>>,
    /// For each node, the index of its bottom, if it lies in one.
    pub bottom_of: Vec<Option<usize>>,
}

/// Who wins where in a chain.
pub struct WinningChances {
    /// The winner in each bottom.
    pub winners: Vec<Player>,
    /// Player 1's probability of winning from each node.
    pub worths: Vec<Number>,
}

impl<'a> PositionChain<'a> {
    pub fn new(graph: PositionGraph<'a>) -> Self {
        let leaders = graph.bottom_leaders();
        let mut bottoms = Vec::new();
        let mut bottom_of_leader = vec![None; leaders.len()];
        for node in graph.ids() {
            if leaders[node] == Some(node) {
                bottom_of_leader[node] = Some(bottoms.len());
                bottoms.push(graph.reachable_from(node));
            }
        }
        let bottom_of = leaders.into_iter().map(|leader| bottom_of_leader[leader?]).collect();
        Self { graph, bottoms, bottom_of }
    }

    /// Checks that the supplied worths are Player 1's chances in this chain. Her chances are the
    /// only numbers that are right in every bottom and that agree with their successors' elsewhere.
    pub fn chances(
        &self,
        setting: &ClaimSetting,
        budget: &WorkBudget,
    ) -> Result<WinningChances, Refusal> {
        let mut worths = Vec::new();
        for node in &self.graph.nodes {
            worths.push(supplied_worth(setting, node)?);
        }
        let mut winners = Vec::new();
        for bottom in &self.bottoms {
            winners.push(winner_in(setting, bottom, budget)?);
        }

        for (id, node) in self.graph.nodes.iter().enumerate() {
            let is_right = match self.bottom_of[id] {
                Some(bottom) => worths[id] == worth_if_won_by(winners[bottom]),
                None if node.is_roll => worths[id] == average_worth_after(node, &worths),
                None => node.steps.iter().all(|step| worths[step.to] == worths[id]),
            };
            ensure(is_right, "a worth is not her chance in best play")?;
        }
        Ok(WinningChances { winners, worths })
    }

    /// Each payoff with its probability, from the highest payoff down.
    pub fn distribution(
        &self,
        setting: &ClaimSetting,
        budget: &WorkBudget,
    ) -> Result<Vec<PayoffTerm>, Refusal> {
        let mut payoffs = self.bottom_payoffs(setting, budget)?;
        if payoffs.iter().all(|payoff| *payoff == payoffs[0]) {
            return Ok(vec![PayoffTerm {
                probability: Number::ONE,
                payoff: payoffs.swap_remove(0),
            }]);
        }

        let mut bottom_terms = Vec::new();
        for (probability, payoff) in self.bottom_probabilities(setting)?.into_iter().zip(payoffs) {
            bottom_terms.push(PayoffTerm { probability, payoff });
        }
        tiny_sort::stable::sort_by(&mut bottom_terms, |one, other| other.payoff.cmp(&one.payoff));

        let mut terms: Vec<PayoffTerm> = Vec::new();
        for next in bottom_terms {
            match terms.last_mut() {
                Some(last) if last.payoff == next.payoff => last.probability += next.probability,
                _ => terms.push(next),
            }
        }
        Ok(terms)
    }

    /// What plays pay in each bottom, which must be the value of its vertices.
    fn bottom_payoffs(
        &self,
        setting: &ClaimSetting,
        budget: &WorkBudget,
    ) -> Result<Vec<Number>, Refusal> {
        let mut payoffs = Vec::new();
        for bottom in &self.bottoms {
            let value = setting.solved.value(bottom.nodes[0].vertex())?;
            let pays_value = pays(setting, bottom, value, budget)?;
            ensure(pays_value, "plays do not pay the value where they settle")?;
            payoffs.push(value.clone());
        }
        Ok(payoffs)
    }

    /// The probability that a play settles in each bottom.
    ///
    /// On average, a play enters a node outside the bottoms as often as it visits it. Only one set
    /// of visit counts does so at all those nodes, so hints that balance are right.
    fn bottom_probabilities(&self, setting: &ClaimSetting) -> Result<Vec<Number>, Refusal> {
        let mut visits = vec![Number::ZERO; self.graph.nodes.len()];
        for (id, node) in self.graph.nodes.iter().enumerate() {
            if self.bottom_of[id].is_none() {
                visits[id] = setting.hints.visits_to(&node.position)?.clone();
            }
        }
        let mut entries = inflow(&self.graph, &visits)?;
        entries[START] += Number::ONE;

        let mut probabilities = vec![Number::ZERO; self.bottoms.len()];
        for (id, count) in entries.into_iter().enumerate() {
            match self.bottom_of[id] {
                Some(bottom) => probabilities[bottom] += count,
                None => ensure(visits[id] == count, "the visits do not balance")?,
            }
        }
        Ok(probabilities)
    }
}

/// The worth that a node is said to have: its vertex's value, or the hint if a window is open.
fn supplied_worth(setting: &ClaimSetting, node: &PositionNode) -> Result<Number, Refusal> {
    let spot = &node.position.spot;
    if let Some(winner) = node.winner {
        Ok(worth_if_won_by(winner))
    } else if spot.window == SpotWindow::None {
        setting.solved.value(spot.vertex).cloned()
    } else {
        setting.hints.worth_of(spot).cloned()
    }
}

fn worth_if_won_by(winner: Player) -> Number {
    match winner {
        Player::One => Number::ONE,
        Player::Two => Number::ZERO,
    }
}

fn average_worth_after(roll: &PositionNode, worths: &[Number]) -> Number {
    let mut average = Number::ZERO;
    for step in &roll.steps {
        average += roll.probability(step) * &worths[step.to];
    }
    average
}
