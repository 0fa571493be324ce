//! What the payoffs can add up to in a graph, where any step may be taken: how long a window can
//! stay open, and how low the mean of a loop can be.
//!
//! A window's *sum* is the sum of its payoffs, less the threshold for each step.

use rustc_hash::FxHashMap;

use super::graph::{PositionGraph, PositionStep};
use super::refusal::{Refusal, WorkBudget};
use crate::game::Number;

/// What closes a window.
#[derive(Clone, Copy)]
pub enum ClosingRule<'a> {
    /// A mean of at least this threshold, as in the definition of a window.
    AtLeast(&'a Number),
    /// A mean above this threshold, which is what any higher threshold demands.
    Above(&'a Number),
}

impl ClosingRule<'_> {
    /// The window's sum after one more step, if it is still open then.
    fn still_open(self, sum: &Number, step: &PositionStep) -> Option<Number> {
        let (Self::AtLeast(threshold) | Self::Above(threshold)) = self;
        let sum = sum + &step.edge.payoff - threshold;
        let is_open = match self {
            Self::AtLeast(_) => sum < Number::ZERO,
            Self::Above(_) => sum <= Number::ZERO,
        };
        is_open.then_some(sum)
    }
}

impl PositionGraph<'_> {
    /// Whether any window can still be open after `steps` steps.
    pub fn can_stay_open(
        &self,
        closing: ClosingRule,
        steps: usize,
        budget: &WorkBudget,
    ) -> Result<bool, Refusal> {
        // This settles a very long window without counting its steps.
        if steps > self.nodes.len() && self.can_stay_open_for_ever(closing, budget)? {
            return Ok(true);
        }
        self.can_stay_open_from(self.ids(), closing, steps, budget)
    }

    /// Whether a window that opens at one of the nodes `starts` can still be open after `steps`
    /// steps.
    pub fn can_stay_open_from(
        &self,
        starts: impl Iterator<Item = usize>,
        closing: ClosingRule,
        steps: usize,
        budget: &WorkBudget,
    ) -> Result<bool, Refusal> {
        // Of the open windows of one age at a node, the one with the lowest sum stays open longest.
        let mut open: FxHashMap<usize, Number> = starts.map(|node| (node, Number::ZERO)).collect();
        for _ in 0..steps {
            open = self.open_after_one_step(&open, closing, budget)?;
            if open.is_empty() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Given the lowest sum of an open window at each node that has one, returns those sums one
    /// step later.
    fn open_after_one_step(
        &self,
        open: &FxHashMap<usize, Number>,
        closing: ClosingRule,
        budget: &WorkBudget,
    ) -> Result<FxHashMap<usize, Number>, Refusal> {
        let mut next = FxHashMap::default();
        for (&node, sum) in open {
            budget.spend(self.nodes[node].steps.len())?;
            for step in &self.nodes[node].steps {
                if let Some(sum) = closing.still_open(sum, step)
                    && next.get(&step.to).is_none_or(|lowest: &Number| sum < *lowest)
                {
                    next.insert(step.to, sum);
                }
            }
        }
        Ok(next)
    }

    /// Whether windows can stay open for longer than any bound. In a finite graph, one can then
    /// stay open for ever.
    pub fn can_stay_open_for_ever(
        &self,
        closing: ClosingRule,
        budget: &WorkBudget,
    ) -> Result<bool, Refusal> {
        // The lowest sum of an open window found so far at each node, whatever its age.
        let mut lowest: Vec<Option<Number>> = vec![None; self.nodes.len()];
        loop {
            budget.spend(2 * self.size())?;
            let mut has_changed = false;
            for (from, step) in self.steps() {
                let before = lowest[from].clone().unwrap_or_default();
                if let Some(sum) = closing.still_open(&before, &step)
                    && lowest[step.to].as_ref().is_none_or(|lowest| sum < *lowest)
                {
                    lowest[step.to] = Some(sum);
                    has_changed = true;
                }
            }

            // On a loop of steps that pass this test, a window's sum never gets above the lowest
            // one at each node, so the window never closes.
            let keeps_low = |from: usize, step: &PositionStep| {
                let after = lowest[from].as_ref().and_then(|sum| closing.still_open(sum, step));
                after.is_some() && after <= lowest[step.to]
            };
            if self.filter_steps(keeps_low).has_loop() {
                return Ok(true);
            }
            if !has_changed {
                return Ok(false);
            }
        }
    }

    /// Whether some loop has this mean payoff, and none has a lower one. This is the Bellman-Ford
    /// algorithm.
    pub fn is_lowest_mean(&self, mean: &Number, budget: &WorkBudget) -> Result<bool, Refusal> {
        let mut lowest = vec![Number::ZERO; self.nodes.len()];
        for _ in 0..=self.nodes.len() {
            budget.spend(self.size())?;
            let mut has_changed = false;
            for (from, step) in self.steps() {
                let sum = &lowest[from] + &step.edge.payoff - mean;
                if sum < lowest[step.to] {
                    lowest[step.to] = sum;
                    has_changed = true;
                }
            }

            // Once the sums are stable, no loop has a lower mean. A loop has exactly this mean if
            // all its steps are tight.
            if !has_changed {
                let is_tight = |from: usize, step: &PositionStep| {
                    &lowest[from] + &step.edge.payoff - mean == lowest[step.to]
                };
                return Ok(self.filter_steps(is_tight).has_loop());
            }
        }
        Ok(false)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::number::fraction;
    use crate::game::testing::random_sketch;
    use crate::game::{Game, VertexId};
    use crate::verify::claims::ProductPosition;
    use crate::verify::claims::graph::PositionNode;

    fn whole_graph(game: &Game) -> PositionGraph<'_> {
        let node = |vertex| {
            let edges = game.edges_from(vertex).iter();
            let steps = edges.map(|edge| PositionStep { to: edge.to.index(), edge }).collect();
            PositionNode {
                position: ProductPosition::at(vertex),
                winner: None,
                is_roll: false,
                steps,
            }
        };
        PositionGraph { nodes: game.vertices().map(node).collect() }
    }

    /// Every walk of so many steps, with its mean payoff after each.
    fn walks(game: &Game, steps: usize) -> Vec<(Vec<VertexId>, Vec<Number>)> {
        let Some(before) = steps.checked_sub(1) else {
            return game.vertices().map(|vertex| (vec![vertex], Vec::new())).collect();
        };
        let mut longer = Vec::new();
        for (walk, means) in walks(game, before) {
            let total = means.last().map_or(Number::ZERO, |mean| mean * Number::from(before));
            for edge in game.edges_from(walk[before]) {
                let mean = (&total + &edge.payoff) / Number::from(steps);
                longer.push(([&walk[..], &[edge.to]].concat(), [&means[..], &[mean]].concat()));
            }
        }
        longer
    }

    #[test]
    fn the_searches_agree_with_a_list_of_all_walks() {
        for seed in 0..150 {
            let game = random_sketch(seed, 4).to_game().unwrap();
            let graph = whole_graph(&game);
            let budget = WorkBudget::new();
            let mut loop_means = Vec::new();
            for steps in 1..=5 {
                let walks = walks(&game, steps);
                for threshold in [-3, -2, -1].map(Number::from) {
                    let highest = || walks.iter().map(|(_, means)| means.iter().max().unwrap());
                    let is_open = |closing| graph.can_stay_open(closing, steps, &budget).unwrap();
                    assert_eq!(
                        is_open(ClosingRule::AtLeast(&threshold)),
                        highest().any(|mean| *mean < threshold),
                        "seed {seed}"
                    );
                    assert_eq!(
                        is_open(ClosingRule::Above(&threshold)),
                        highest().any(|mean| *mean <= threshold),
                        "seed {seed}"
                    );
                }
                let loops = walks.into_iter().filter(|(walk, _)| walk[0] == walk[steps]);
                loop_means.extend(loops.map(|(_, mut means)| means.pop().unwrap()));
            }
            let lowest = loop_means.into_iter().min().unwrap();
            let is_lowest = [-1, 0, 1]
                .map(|nudge| graph.is_lowest_mean(&(&lowest + fraction(nudge, 99)), &budget));
            assert_eq!(is_lowest, [Ok(false), Ok(true), Ok(false)], "seed {seed}");
            // In a game this small, a window that closes at all does so within 200 steps.
            let closing = ClosingRule::AtLeast(&lowest);
            let is_open_for_long = graph.can_stay_open_from(graph.ids(), closing, 200, &budget);
            assert_eq!(
                graph.can_stay_open_for_ever(closing, &budget),
                is_open_for_long,
                "seed {seed}"
            );
        }
    }
}
