//! What can be wrong with a sketch, and how to say it.

use super::{Limit, Number, Sketch, VertexId, number};

/// Something that keeps a sketch from being a game. [`Sketch::problems`] finds them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    /// The sketch is empty.
    NoVertices,
    /// A play could not go on from a vertex.
    NoWayOut {
        /// The vertex that no edge leaves.
        vertex: VertexId,
    },
    /// An edge has the same ends as an earlier one.
    RepeatedEdge {
        /// The later edge's index in [`Sketch::edges`].
        edge: usize,
    },
    /// An edge out of a player's vertex has a probability.
    ProbabilityOnPlayerEdge {
        /// The index in [`Sketch::edges`].
        edge: usize,
    },
    /// An edge's probability is 0 or less.
    ProbabilityNotPositive {
        /// The index in [`Sketch::edges`].
        edge: usize,
    },
    /// A vertex's probabilities do not add up to 1, or leave nothing for its edges without one.
    ProbabilitiesMissOne {
        /// The chance vertex.
        vertex: VertexId,
        /// The sum of the written probabilities.
        sum: Number,
        /// How many of its edges have no written probability.
        sharing: usize,
    },
    /// The sum of a vertex's probabilities is past [`Limit::CommonDenominatorDigits`].
    ProbabilitiesTooFine {
        /// The chance vertex.
        vertex: VertexId,
    },
}

impl Problem {
    /// The vertex at which to mark the problem.
    pub fn vertex(&self, sketch: &Sketch) -> Option<VertexId> {
        match self {
            Self::NoVertices => None,
            Self::NoWayOut { vertex }
            | Self::ProbabilitiesMissOne { vertex, .. }
            | Self::ProbabilitiesTooFine { vertex } => Some(*vertex),
            Self::RepeatedEdge { edge }
            | Self::ProbabilityOnPlayerEdge { edge }
            | Self::ProbabilityNotPositive { edge } => Some(sketch.edges[*edge].from),
        }
    }

    /// The index in [`Sketch::edges`] of the edge at fault, if the problem is with one edge.
    pub fn edge(&self) -> Option<usize> {
        match self {
            Self::RepeatedEdge { edge }
            | Self::ProbabilityOnPlayerEdge { edge }
            | Self::ProbabilityNotPositive { edge } => Some(*edge),
            Self::NoVertices
            | Self::NoWayOut { .. }
            | Self::ProbabilitiesMissOne { .. }
            | Self::ProbabilitiesTooFine { .. } => None,
        }
    }

    /// What is wrong, as a sentence without its full stop.
    pub fn cause(&self, sketch: &Sketch) -> String {
        let name = self.vertex(sketch).map_or("", |vertex| sketch.name(vertex));
        let arrow = |edge: usize| format!("{name} → {}", sketch.name(sketch.edges[edge].to));
        match self {
            Self::NoVertices => "the game has no vertices".into(),
            Self::NoWayOut { .. } => format!("{name} has no way out"),
            Self::RepeatedEdge { edge } => format!("the edge {} is given twice", arrow(*edge)),
            Self::ProbabilityOnPlayerEdge { edge } => {
                format!("{} has a probability, but {name} belongs to a player", arrow(*edge))
            }
            Self::ProbabilityNotPositive { edge } => {
                format!("the probability of {} is not positive", arrow(*edge))
            }
            Self::ProbabilitiesMissOne { sum, sharing: 0, .. } => {
                format!("the probabilities out of {name} add up to {}, not 1", number::write(sum))
            }
            Self::ProbabilitiesMissOne { sum, .. } => format!(
                "the probabilities out of {name} add up to {}, which leaves nothing for its edges \
                 without one",
                number::write(sum)
            ),
            Self::ProbabilitiesTooFine { .. } => {
                format!("at {name}, {}", Limit::CommonDenominatorDigits)
            }
        }
    }
}
