//! The record of a successful check: the value classes, and the conditions that held on them.
//!
//! A certificate is for showing to the user. It does not contain the proofs, which are checked step
//! by step and then dropped.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::ProofGraph;
use crate::game::{Number, PayoffKind, VertexId};

/// What the verifier found while it accepted an answer.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Certificate {
    classes: Vec<ValueClass>,
    /// Whether the values are expected gains or expected costs. `None` for probabilities.
    expectations: Option<PayoffKind>,
    unfolded_states: Option<usize>,
}

/// The vertices of one value.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ValueClass {
    /// Player 1's winning probability, or her expected payoff, from each of the vertices.
    pub value: Number,
    /// The vertices, in the game's order.
    pub vertices: Vec<VertexId>,
    /// The vertices of the class at which chance can move to another value.
    pub boundary: Vec<VertexId>,
}

const CONDITIONS_ON_PROBABILITIES: &[&str] = &[
    "Every value lies between 0 and 1. It is 1 exactly in the almost-sure region, and above 0 \
     exactly in the positive one.",
    "Each value is the highest of its successors’ at Player 1’s vertices, the lowest at \
     Player 2’s, and their average at chance vertices.",
    "If both players keep to their value class and its boundary counts as won, Player 1 wins \
     almost surely wherever the value is above 0.",
    "If both players keep to their value class and its boundary counts as lost, Player 2 wins \
     almost surely wherever the value is below 1.",
    "Player 1, with chance against her, wins every play from the sure region, and from nowhere \
     else.",
];

const CONDITIONS_ON_EXPECTATIONS: &[&str] = &[
    "Each expectation is the highest of its successors’ at Player 1’s vertices, the lowest at \
     Player 2’s, and their average at chance vertices.",
    "If both players keep to their value class, Player 1 can see to it that, almost surely, the \
     play comes to the boundary or pays at least the class’s value.",
    "Likewise, Player 2 can see to it that it comes to the boundary or pays at most that.",
    "The same holds of the worst cases, with chance played by Player 2.",
];

const CONDITIONS_ON_COSTS: &[&str] = &[
    "Each expectation is the lowest of its successors’ at Player 1’s vertices, the highest at \
     Player 2’s, and their average at chance vertices.",
    "If both players keep to their value class, Player 1 can see to it that, almost surely, the \
     play comes to the boundary or costs at most the class’s value.",
    "Likewise, Player 2 can see to it that it comes to the boundary or costs at least that.",
    "The same holds of the worst cases, with chance played by Player 2.",
];

impl Certificate {
    /// `values` has an entry for each node of the graph, and `neutral` says which moves keep the
    /// value.
    pub(super) fn new(graph: &ProofGraph, values: &[Number], neutral: &[bool]) -> Self {
        let classes = group_by_value(graph, values, neutral);
        Self {
            classes: sorted_by_falling_value(classes),
            expectations: graph.question.is_expected().then_some(PayoffKind::Gains),
            unfolded_states: graph.is_unfolded().then_some(graph.nodes.len()),
        }
    }

    /// The certificate with its expectations negated, which makes them of this `kind`.
    pub(super) fn negated_as(mut self, kind: PayoffKind) -> Self {
        for class in &mut self.classes {
            class.value = -&class.value;
        }
        Self { expectations: Some(kind), ..self }
    }

    pub(super) fn take_classes(&mut self) -> Vec<ValueClass> {
        std::mem::take(&mut self.classes)
    }

    pub(super) fn append_classes(&mut self, classes: Vec<ValueClass>) {
        self.classes.extend(classes);
    }

    /// The value classes, from the best for Player 1 to the worst. For an unfolded game they hold
    /// only the states with no open window.
    pub fn classes(&self) -> &[ValueClass] {
        &self.classes
    }

    /// The conditions that held, each in a sentence.
    pub fn conditions(&self) -> &'static [&'static str] {
        match self.expectations {
            None => CONDITIONS_ON_PROBABILITIES,
            Some(PayoffKind::Gains) => CONDITIONS_ON_EXPECTATIONS,
            Some(PayoffKind::Costs) => CONDITIONS_ON_COSTS,
        }
    }

    /// The size of the unfolded game, if the check ran on one.
    pub fn unfolded_states(&self) -> Option<usize> {
        self.unfolded_states
    }
}

fn group_by_value(graph: &ProofGraph, values: &[Number], neutral: &[bool]) -> Vec<ValueClass> {
    let mut classes = Vec::new();
    let mut index_of_value = FxHashMap::default();
    for (vertex, value) in graph.answered().zip(values) {
        let index = *index_of_value.entry(value).or_insert_with(|| {
            let class = ValueClass { value: value.clone(), vertices: vec![], boundary: vec![] };
            classes.push(class);
            classes.len() - 1
        });

        let class = &mut classes[index];
        class.vertices.push(vertex);
        if graph.is_boundary(vertex, neutral) {
            class.boundary.push(vertex);
        }
    }
    classes
}

fn sorted_by_falling_value(classes: Vec<ValueClass>) -> Vec<ValueClass> {
    // Comparing long fractions is slow, so it is kept for those that floats cannot tell apart.
    let mut with_floats: Vec<_> =
        classes.into_iter().map(|class| (class.value.to_f64_fast(), class)).collect();
    tiny_sort::stable::sort_by(&mut with_floats, |(one_float, one), (other_float, other)| {
        let are_far_apart = one_float.is_normal()
            && other_float.is_normal()
            && (one_float - other_float).abs() > 1e-12 * one_float.abs();
        if are_far_apart { other_float.total_cmp(one_float) } else { other.value.cmp(&one.value) }
    });
    with_floats.into_iter().map(|(_, class)| class).collect()
}
