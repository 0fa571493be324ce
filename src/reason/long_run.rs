//! How often a play comes to each node and takes each step, where only chance has a choice.
//!
//! The counts come from a linear system. They are passed to the checker as hints, so that it only
//! has to verify them.

use rustc_hash::FxHashMap;

use super::graph::{GainGraph, PathNode};
use super::paths::{Paths, TooLarge};
use crate::game::Number;
use crate::solve::{ChainStep, expected_visits};
use crate::verify::claims::{Hints, Share};

/// How often, on average, a play from the first of `nodes` comes to each of them. The play ends
/// when it leaves `nodes`, which must be sorted, or steps to `stop_at`. The counts are also added
/// to the hints.
pub fn count_visits(
    paths: &Paths,
    part: &GainGraph,
    nodes: &[PathNode],
    stop_at: Option<PathNode>,
    hints: &mut Hints,
) -> Result<Vec<Number>, TooLarge> {
    let mut steps = Vec::new();
    for (from_index, &from) in nodes.iter().enumerate() {
        for to in part.successors(from).filter(|&to| Some(to) != stop_at) {
            if let Ok(to_index) = nodes.binary_search(&to) {
                let probability = paths.probability(from, to);
                steps.push(ChainStep { from: from_index, to: to_index, probability });
            }
        }
    }

    let visits = expected_visits(nodes.len(), &steps).map_err(|_| TooLarge)?;
    for (&node, count) in nodes.iter().zip(&visits) {
        hints.visits.insert(paths.checker_position(node), count.clone());
    }
    Ok(visits)
}

/// The share of each step in the long run, in a part that no step leaves.
pub struct StepShares {
    steps: Vec<StepShare>,
}

struct StepShare {
    from: PathNode,
    to: PathNode,
    share: Number,
}

impl StepShares {
    pub fn of(paths: &Paths, part: &GainGraph, hints: &mut Hints) -> Result<Self, TooLarge> {
        // The nodes come as often in the long run as they do between two visits to the first.
        let nodes: Vec<_> = part.live_nodes().collect();
        let visits = count_visits(paths, part, &nodes, nodes.first().copied(), hints)?;
        let total_visits = visits.iter().fold(Number::ZERO, |sum, count| sum + count);

        let mut steps = Vec::new();
        for (&from, count) in nodes.iter().zip(&visits) {
            for to in part.successors(from) {
                let share = count * paths.probability(from, to) / &total_visits;
                steps.push(StepShare { from, to, share });
            }
        }
        Ok(Self { steps })
    }

    /// The share of the steps that have each payoff, from the highest payoff down.
    pub fn by_payoff(&self, paths: &Paths) -> Vec<Share> {
        let mut totals = FxHashMap::<&Number, Number>::default();
        for step in &self.steps {
            let payoff = &paths.edge(step.from, step.to).payoff;
            *totals.entry(payoff).or_default() += &step.share;
        }

        let mut shares: Vec<_> = totals
            .into_iter()
            .map(|(payoff, share)| Share { payoff: payoff.clone(), share })
            .collect();
        tiny_sort::stable::sort_by(&mut shares, |one, other| other.payoff.cmp(&one.payoff));
        shares
    }

    /// The shortest lap in which each step has exactly its share, unless that has more than
    /// `most_steps`.
    pub fn typical_lap(&self, most_steps: usize) -> Option<Vec<PathNode>> {
        let mut uses_left = (1..=most_steps).find_map(|length| self.uses_in_lap(length))?;

        // As many steps enter each node as leave it, so Hierholzer's method strings them all
        // together.
        let mut stack = vec![self.steps.first()?.from];
        let mut lap = Vec::new();
        while let Some(&node) = stack.last() {
            let is_usable = |&index: &usize| self.steps[index].from == node && uses_left[index] > 0;
            let usable = (0..self.steps.len()).filter(is_usable);
            match usable.max_by_key(|&index| uses_left[index]) {
                Some(index) => {
                    uses_left[index] -= 1;
                    stack.push(self.steps[index].to);
                }
                None => {
                    stack.pop();
                    lap.push(node);
                }
            }
        }
        lap.reverse();
        Some(lap)
    }

    /// How often a lap of this length must take each step. `None` unless all are whole numbers.
    fn uses_in_lap(&self, length: usize) -> Option<Vec<usize>> {
        let uses = |step: &StepShare| {
            let count = &step.share * Number::from(length);
            if count.is_int() { usize::try_from(count.numerator()).ok() } else { None }
        };
        self.steps.iter().map(uses).collect()
    }
}
