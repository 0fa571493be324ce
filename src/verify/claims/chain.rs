//! What happens with what probability once only chance has a choice.
//!
//! With probability 1 a play of such a Markov chain settles in a *bottom*: a component that no step
//! leaves. There it takes every finite walk again and again, so the bottom alone says who wins and
//! what the play pays.

use super::graph::Graph;
use super::refusal::{Budget, Refusal, ensure};
use super::sums::Closing;
use super::{Setting, Share, SpotWindow, Term};
use crate::game::{Number, Objective, PlayPayoff, Player};

/// A graph of plays, with its bottoms.
pub struct Chain<'a> {
    pub graph: Graph<'a>,
    pub bottoms: Vec<Graph<'a>>,
    /// For each node, the index of its bottom, if it lies in one.
    pub bottom_of: Vec<Option<usize>>,
}

/// Who wins where, and how likely she is to win from each node.
pub struct Chances {
    /// One for each bottom.
    pub winners: Vec<Player>,
    pub worths: Vec<Number>,
}

impl<'a> Chain<'a> {
    pub fn new(graph: Graph<'a>) -> Self {
        let leaders = graph.bottoms();
        let mut bottoms = Vec::new();
        let mut index_of_leader = vec![None; leaders.len()];
        for node in graph.ids().filter(|&node| leaders[node] == Some(node)) {
            index_of_leader[node] = Some(bottoms.len());
            bottoms.push(graph.reachable_from(node));
        }
        let bottom_of = leaders.into_iter().map(|leader| index_of_leader[leader?]).collect();
        Self { graph, bottoms, bottom_of }
    }

    /// The worths are the vertices' values, or the hints where a window is open. They are her
    /// chances in this chain, since those are the only numbers that are right in every bottom and
    /// that agree with their successors' elsewhere.
    pub fn chances(&self, setting: &Setting, budget: &Budget) -> Result<Chances, Refusal> {
        let as_worth = |winner| if winner == Player::One { Number::ONE } else { Number::ZERO };
        let mut worths = Vec::new();
        for node in &self.graph.nodes {
            let spot = &node.position.spot;
            worths.push(match node.winner {
                Some(winner) => as_worth(winner),
                None if spot.window == SpotWindow::None => {
                    setting.solved.value(spot.vertex)?.clone()
                }
                None => setting
                    .hints
                    .worths
                    .get(spot)
                    .ok_or(Refusal::Failed("a position has no worth"))?
                    .clone(),
            });
        }
        let winners = self.bottoms.iter().map(|bottom| winner_in(setting, bottom, budget));
        let winners: Vec<_> = winners.collect::<Result<_, _>>()?;
        for (id, node) in self.graph.nodes.iter().enumerate() {
            let is_right = match self.bottom_of[id] {
                Some(bottom) => worths[id] == as_worth(winners[bottom]),
                None if node.is_roll => {
                    let terms =
                        node.steps.iter().map(|step| node.probability(step) * &worths[step.to]);
                    terms.fold(Number::ZERO, |sum, term| sum + term) == worths[id]
                }
                None => node.steps.iter().all(|step| worths[step.to] == worths[id]),
            };
            ensure(is_right, "a worth is not her chance in best play")?;
        }
        Ok(Chances { winners, worths })
    }

    /// Each payoff with its probability, from the highest payoff down. Plays in a bottom pay its
    /// vertices' value.
    pub fn distribution(&self, setting: &Setting, budget: &Budget) -> Result<Vec<Term>, Refusal> {
        let mut terms = Vec::new();
        for bottom in &self.bottoms {
            let payoff = setting.solved.value(bottom.nodes[0].vertex())?.clone();
            ensure(
                pays(setting, bottom, &payoff, budget)?,
                "plays do not pay the value where they settle",
            )?;
            terms.push(Term { probability: Number::ZERO, payoff });
        }
        if terms.iter().all(|term| term.payoff == terms[0].payoff) {
            return Ok(vec![Term {
                probability: Number::ONE,
                payoff: terms.swap_remove(0).payoff,
            }]);
        }

        // On average a play enters a node outside the bottoms as often as it visits it, and only
        // one set of numbers does so at all of them.
        let mut visits = vec![Number::ZERO; self.graph.nodes.len()];
        for node in self.graph.ids().filter(|&node| self.bottom_of[node].is_none()) {
            visits[node] = hinted_visits(setting, &self.graph, node)?;
        }
        let mut entries = entries(&self.graph, &visits)?;
        entries[0] += Number::ONE;
        for (node, entries) in entries.into_iter().enumerate() {
            match self.bottom_of[node] {
                Some(bottom) => terms[bottom].probability += entries,
                None => ensure(visits[node] == entries, "the visits do not balance")?,
            }
        }
        terms.sort_by(|one, other| other.payoff.cmp(&one.payoff));
        let merged = |same: &[Term]| Term {
            probability: same.iter().fold(Number::ZERO, |sum, term| sum + &term.probability),
            payoff: same[0].payoff.clone(),
        };
        Ok(terms.chunk_by(|one, other| one.payoff == other.payoff).map(merged).collect())
    }
}

fn hinted_visits(setting: &Setting, graph: &Graph, node: usize) -> Result<Number, Refusal> {
    let hint = setting.hints.visits.get(&graph.nodes[node].position);
    hint.cloned().ok_or(Refusal::Failed("a position has no count of visits"))
}

/// How often a play enters each node, if it visits each so often.
fn entries(graph: &Graph, visits: &[Number]) -> Result<Vec<Number>, Refusal> {
    ensure(
        graph.nodes.iter().all(|node| node.is_roll || node.steps.len() == 1),
        "a player has a choice left",
    )?;
    let mut entries = vec![Number::ZERO; graph.nodes.len()];
    for (from, step) in graph.steps() {
        entries[step.to] += &visits[from] * graph.nodes[from].probability(&step);
    }
    Ok(entries)
}

/// The share of each payoff among the steps of a bottom in the long run, from the highest payoff
/// down.
pub fn long_run_shares(setting: &Setting, bottom: &Graph) -> Result<Vec<Share>, Refusal> {
    let visits = if bottom.nodes.iter().any(|node| node.is_roll) {
        bottom.ids().map(|node| hinted_visits(setting, bottom, node)).collect::<Result<_, _>>()?
    } else {
        vec![Number::ONE; bottom.nodes.len()]
    };
    ensure(
        visits[0] > Number::ZERO && entries(bottom, &visits)? == visits,
        "the visits do not balance",
    )?;
    let total = visits.iter().fold(Number::ZERO, |sum, visits| sum + visits);
    let mut shares = Vec::new();
    for (from, step) in bottom.steps() {
        let share = &visits[from] * bottom.nodes[from].probability(&step) / &total;
        shares.push(Share { payoff: step.edge.payoff.clone(), share });
    }
    shares.sort_by(|one, other| other.payoff.cmp(&one.payoff));
    let merged = |same: &[Share]| Share {
        payoff: same[0].payoff.clone(),
        share: same.iter().fold(Number::ZERO, |sum, each| sum + &each.share),
    };
    Ok(shares.chunk_by(|one, other| one.payoff == other.payoff).map(merged).collect())
}

fn long_run_mean(setting: &Setting, bottom: &Graph) -> Result<Number, Refusal> {
    let shares = long_run_shares(setting, bottom)?;
    Ok(shares.iter().fold(Number::ZERO, |sum, each| sum + &each.payoff * &each.share))
}

/// Who wins, with probability 1, a play that settles in a bottom and was not decided on the way.
pub fn winner_in(setting: &Setting, bottom: &Graph, budget: &Budget) -> Result<Player, Refusal> {
    if let Some(winner) = bottom.nodes[0].winner {
        return Ok(winner);
    }
    let question = setting.solved.question;
    let closing = Closing::AtLeast(&question.threshold);
    let mut in_target = bottom.nodes.iter().map(|node| question.is_target(node.vertex()));
    let she_wins = match question.objective {
        Objective::Fixed | Objective::Direct => {
            !bottom.can_stay_open(closing, question.window as usize, budget)?
        }
        Objective::Bounded => !bottom.can_stay_open_for_ever(closing, budget)?,
        Objective::Mean => long_run_mean(setting, bottom)? >= question.threshold,
        Objective::GoodWindow => {
            return Err(Refusal::Failed("the first window decides the play before it settles"));
        }
        Objective::Reach | Objective::Buchi => in_target.any(|inside| inside),
        Objective::Safety | Objective::Cobuchi => in_target.all(|inside| inside),
    };
    Ok(if she_wins { Player::One } else { Player::Two })
}

/// Whether a play that settles in a bottom pays exactly this, with probability 1. Its payoff is the
/// supremum of the thresholds at which it meets the objective.
pub fn pays(
    setting: &Setting,
    bottom: &Graph,
    payoff: &Number,
    budget: &Budget,
) -> Result<bool, Refusal> {
    let question = setting.solved.question;
    match question.objective.play_payoff() {
        Some(PlayPayoff::FixedWindows) => {
            let overruns =
                |closing| bottom.can_stay_open(closing, question.window as usize, budget);
            Ok(!overruns(Closing::AtLeast(payoff))? && overruns(Closing::Above(payoff))?)
        }
        Some(PlayPayoff::BoundedWindows) => bottom.is_lowest_mean(payoff, budget),
        Some(PlayPayoff::Mean) => Ok(long_run_mean(setting, bottom)? == *payoff),
        None => Err(Refusal::Failed("plays have no payoff under this objective")),
    }
}
