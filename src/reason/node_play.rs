//! A play through the nodes of [`Paths`], from which an example is made.
//!
//! It is built from pieces, such as a lead and then a lap. Each piece carries its marked stretches,
//! which are shifted when pieces are joined.

use super::graph::PathNode;
use super::paths::Paths;
use super::walks::{end_of, joined, steps_of};
use crate::game::Number;
use crate::verify::claims::{ExamplePlay, Stretch, StretchKind};

/// A short lap is repeated until it has this many steps, so that a plot shows it repeating.
const LEAST_LOOP_STEPS: usize = 3;

/// A walk, which may repeat its last part for ever.
#[derive(Clone)]
pub struct NodePlay {
    pub nodes: Vec<PathNode>,
    /// The step from which the play repeats, if it does. The last node is the one at that step.
    pub repeats_from: Option<usize>,
    pub stretches: Vec<Stretch>,
}

impl NodePlay {
    /// The play that takes a walk and stops.
    pub fn finite(nodes: Vec<PathNode>) -> Self {
        Self { nodes, repeats_from: None, stretches: Vec::new() }
    }

    /// The play that goes round a lap for ever.
    pub fn looping(lap: &[PathNode]) -> Self {
        let mut nodes = lap.to_vec();
        while nodes.len() <= LEAST_LOOP_STEPS {
            nodes = joined(nodes, lap);
        }
        Self { nodes, repeats_from: Some(0), stretches: Vec::new() }
    }

    pub fn step_count(&self) -> usize {
        self.nodes.len() - 1
    }

    pub fn last_node(&self) -> PathNode {
        end_of(&self.nodes)
    }

    /// Marks the stretch from one step to a later one.
    pub fn with_stretch(mut self, kind: StretchKind, from: usize, to: usize) -> Self {
        self.stretches.push(Stretch { kind, from, to });
        self
    }

    /// Marks all the steps as one stretch.
    pub fn with_whole_stretch(self, kind: StretchKind) -> Self {
        let steps = self.step_count();
        self.with_stretch(kind, 0, steps)
    }

    /// Goes on with a play that starts where this one ends.
    pub fn followed_by(self, rest: Self) -> Self {
        let shift = self.step_count();

        // The first part does not repeat in the joined play, so its waits do not grow.
        let mut stretches = self.stretches;
        stretches.retain(|stretch| stretch.kind != StretchKind::Waits);
        for Stretch { kind, from, to } in rest.stretches {
            stretches.push(Stretch { kind, from: from + shift, to: to + shift });
        }

        Self {
            nodes: joined(self.nodes, &rest.nodes),
            repeats_from: rest.repeats_from.map(|step| step + shift),
            stretches,
        }
    }

    /// Puts a shortest walk from the start in front.
    pub fn with_lead(self, paths: &Paths) -> Self {
        Self::finite(paths.lead_to(self.nodes[0])).followed_by(self)
    }

    /// A play from the start as an example that she wins or loses.
    pub fn into_example(self, paths: &Paths, won: bool) -> ExamplePlay {
        self.into_example_against(paths, won, paths.question.threshold_in_force())
    }

    /// A play from the start as an example for an expectation. Its sums are measured against its
    /// own payoff, and it counts as won if that is at least the expectation.
    pub fn into_paying_example(
        self,
        paths: &Paths,
        payoff: &Number,
        expectation: &Number,
    ) -> ExamplePlay {
        let example = self.into_example_against(paths, payoff >= expectation, payoff);
        ExamplePlay { payoff: Some(payoff.clone()), ..example }
    }

    fn into_example_against(self, paths: &Paths, won: bool, baseline: &Number) -> ExamplePlay {
        let has_payoffs = paths.question.kind().has_payoffs();
        let sums = if has_payoffs { self.running_sums(paths, baseline) } else { Vec::new() };
        ExamplePlay {
            won,
            payoff: None,
            is_worst_case: false,
            follows_machine: [true, paths.he_follows_machine],
            vertices: paths.vertices(&self.nodes),
            repeats_from: self.repeats_from,
            sums,
            stretches: self.stretches,
        }
    }

    /// At each node, the sum so far of the payoffs less `baseline` a step.
    fn running_sums(&self, paths: &Paths, baseline: &Number) -> Vec<Number> {
        let mut sum = Number::ZERO;
        let mut sums = vec![Number::ZERO];
        for (from, to) in steps_of(&self.nodes) {
            sum += &paths.edge(from, to).payoff - baseline;
            sums.push(sum.clone());
        }
        sums
    }
}
