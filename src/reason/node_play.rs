//! A play through the positions, on its way to being an example.

use super::data::Reason;
use super::findings::{Findings, Omission};
use super::graph::{Node, joined};
use super::paths::{Paths, steps_of};
use crate::game::Number;
use crate::verify::claims::{ExamplePlay, Stretch, StretchKind};

/// A short loop is gone round until it has this many steps, so that a plot shows it repeating.
const LEAST_LOOP_STEPS: usize = 3;

#[derive(Clone)]
pub struct Course {
    pub nodes: Vec<Node>,
    pub repeats_from: Option<usize>,
    pub stretches: Vec<Stretch>,
}

impl Course {
    pub fn finite(nodes: Vec<Node>) -> Self {
        Self { nodes, repeats_from: None, stretches: Vec::new() }
    }

    pub fn looping(lap: &[Node]) -> Self {
        let mut nodes = lap.to_vec();
        while nodes.len() <= LEAST_LOOP_STEPS {
            nodes = joined(nodes, lap);
        }
        Self { nodes, repeats_from: Some(0), stretches: Vec::new() }
    }

    pub fn steps(&self) -> usize {
        self.nodes.len() - 1
    }

    pub fn last(&self) -> Node {
        self.nodes[self.steps()]
    }

    pub fn with(mut self, kind: StretchKind, from: usize, to: usize) -> Self {
        self.stretches.push(Stretch { kind, from, to });
        self
    }

    pub fn all(self, kind: StretchKind) -> Self {
        let steps = self.steps();
        self.with(kind, 0, steps)
    }

    /// Goes on with a course that starts where this one ends.
    pub fn then(mut self, rest: Self) -> Self {
        let shift = self.steps();
        // This course no longer repeats, so its waits do not grow.
        self.stretches.retain(|stretch| stretch.kind != StretchKind::Waits);
        for stretch in rest.stretches {
            self.stretches.push(Stretch {
                from: stretch.from + shift,
                to: stretch.to + shift,
                ..stretch
            });
        }
        Self {
            stretches: self.stretches,
            repeats_from: rest.repeats_from.map(|step| step + shift),
            nodes: joined(self.nodes, &rest.nodes),
        }
    }

    /// The same after a shortest walk from the start.
    pub fn reached(self, paths: &Paths) -> Self {
        Self::finite(paths.stem(self.nodes[0])).then(self)
    }

    /// A course from the start as an example. For an expectation it has a `payoff`, which its sums
    /// are measured against.
    pub fn example(self, paths: &Paths, won: bool, payoff: Option<&Number>) -> ExamplePlay {
        let mut sums = Vec::new();
        if paths.question.objective.has_payoffs() {
            let bar = payoff.unwrap_or(paths.question.threshold_in_force());
            let mut sum = Number::ZERO;
            sums.push(Number::ZERO);
            for (from, to) in steps_of(&self.nodes) {
                sum += &paths.edge(from, to).payoff - bar;
                sums.push(sum.clone());
            }
        }
        ExamplePlay {
            won,
            payoff: payoff.cloned(),
            is_worst_case: false,
            follows_machine: [true, paths.he_follows_machine],
            vertices: paths.walk(&self.nodes),
            repeats_from: self.repeats_from,
            sums,
            stretches: self.stretches,
        }
    }
}

impl Findings {
    /// An example that is too long to plot is left out, and only its edges are kept.
    pub fn add_example(&mut self, example: ExamplePlay) {
        let steps = example.vertices.len() - 1;
        if steps > Reason::MOST_STEPS {
            self.edges.extend(example.edges());
            self.omissions.push(Omission::LongExample(steps));
        } else {
            self.examples.push(example);
        }
    }
}
