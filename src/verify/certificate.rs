//! The record of a successful check: the value classes, and the conditions that held on them.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::Board;
use crate::game::{Number, VertexId};

/// What the verifier found while it accepted an answer.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Certificate {
    classes: Vec<ValueClass>,
    is_of_expectations: bool,
    unfolded_states: Option<usize>,
}

/// The vertices of one value.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ValueClass {
    pub value: Number,
    pub vertices: Vec<VertexId>,
    /// Those of them at which chance can move to another value.
    pub boundary: Vec<VertexId>,
}

const OF_PROBABILITIES: &[&str] = &[
    "Every value lies between 0 and 1. It is 1 exactly in the almost-sure region, and above 0 exactly in the positive one.",
    "Each value is the highest of its successors’ at Player 1’s vertices, the lowest at Player 2’s, and their \
     average at chance vertices.",
    "If both players keep to their value class and its boundary counts as won, Player 1 wins almost surely \
     wherever the value is above 0.",
    "If both players keep to their value class and its boundary counts as lost, Player 2 wins almost surely \
     wherever the value is below 1.",
    "With chance against her, Player 1 wins every play from the sure region, and from nowhere else.",
];

const OF_EXPECTATIONS: &[&str] = &[
    "Each expectation is the highest of its successors’ at Player 1’s vertices, the lowest at Player 2’s, and their \
     average at chance vertices.",
    "If both players keep to their value class, Player 1 can see to it that, almost surely, the play comes to the \
     boundary or pays at least the class’s value.",
    "Likewise, Player 2 can see to it that it comes to the boundary or pays at most that.",
    "The same holds of the worst cases, with chance played by Player 2.",
];

impl Certificate {
    /// `values` has an entry for each node of the board, and `neutral` says which moves keep the
    /// value.
    pub(super) fn new(board: &Board, values: &[Number], neutral: &[bool]) -> Self {
        let mut classes: Vec<ValueClass> = Vec::new();
        let mut class_of_value = FxHashMap::default();
        for (vertex, value) in board.game.vertices().zip(values) {
            let index = *class_of_value.entry(value).or_insert(classes.len());
            if index == classes.len() {
                classes.push(ValueClass {
                    value: value.clone(),
                    vertices: Vec::new(),
                    boundary: Vec::new(),
                });
            }
            classes[index].vertices.push(vertex);
            if board.is_boundary(vertex, neutral) {
                classes[index].boundary.push(vertex);
            }
        }
        // Comparing long fractions is slow, and sorting by floats first leaves the exact sort
        // little to do.
        let mut rough: Vec<_> =
            classes.into_iter().map(|class| (class.value.to_f64_fast(), class)).collect();
        rough.sort_by(|(a, _), (b, _)| b.total_cmp(a));
        let mut classes: Vec<_> = rough.into_iter().map(|(_, class)| class).collect();
        classes.sort_by(|a, b| b.value.cmp(&a.value));
        Self {
            classes,
            is_of_expectations: board.question.is_expected(),
            unfolded_states: board.is_unfolded().then_some(board.nodes.len()),
        }
    }

    /// From the highest value to the lowest. Of an unfolded game, they hold the states with no open
    /// window.
    pub fn classes(&self) -> &[ValueClass] {
        &self.classes
    }

    /// The conditions that held, each in a sentence.
    pub fn conditions(&self) -> &'static [&'static str] {
        if self.is_of_expectations { OF_EXPECTATIONS } else { OF_PROBABILITIES }
    }

    /// The size of the unfolded game, if the check ran on that.
    pub fn unfolded_states(&self) -> Option<usize> {
        self.unfolded_states
    }
}
