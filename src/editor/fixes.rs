//! One-click fixes for a half-drawn game.

use super::Edit;
use super::draft::is_probability;
use crate::game::{Number, Owner, Problem, Sketch, SketchEdge, VertexId, meant_fraction, number};

#[derive(Clone, Debug, PartialEq)]
pub struct Fix {
    /// For a button.
    pub label: String,
    pub edit: Edit,
}

/// The ways to be rid of a problem, the likeliest first.
pub fn fixes(sketch: &Sketch, problem: &Problem) -> Vec<Fix> {
    let Some(vertex) = problem.vertex(sketch) else { return Vec::new() };
    let from = sketch.name(vertex).to_owned();
    let to = problem.edge().map_or(&*from, |edge| sketch.name(sketch.edges[edge].to)).to_owned();
    let out = Distribution {
        sketch,
        edges: sketch.edges.iter().filter(|edge| edge.from == vertex).collect(),
    };
    match problem {
        Problem::NoVertices => Vec::new(),
        Problem::NoWayOut { .. } => vec![fix("Add a loop", Edit::AddEdge { from, to })],
        Problem::RepeatedEdge { .. } => {
            vec![fix("Remove the repeat", Edit::DropRepeats { from, to })]
        }
        Problem::ProbabilityOnPlayerEdge { .. } => {
            let dropped = fix(
                "Remove the probability",
                Edit::SetProbability { from: from.clone(), to, probability: None },
            );
            let given = fix(
                "Give the vertex to chance",
                Edit::SetOwner { vertex: from, owner: Owner::Chance },
            );
            if would_suit_chance(sketch, vertex) { vec![given, dropped] } else { vec![dropped] }
        }
        Problem::ProbabilityNotPositive { .. } => {
            vec![
                fix(
                    "Remove the edge",
                    Edit::Delete { vertices: Vec::new(), edges: vec![(from, to)] },
                ),
                out.shared(),
            ]
        }
        Problem::ProbabilitiesMissOne { sum, sharing, .. } if out.can_be_adjusted() => {
            let unrounded = out.unrounded().into_iter();
            unrounded
                .chain(out.completed(sum))
                .chain([out.rescaled(sum, *sharing), out.shared()])
                .collect()
        }
        Problem::ProbabilitiesMissOne { .. } | Problem::ProbabilitiesTooFine { .. } => {
            vec![out.shared()]
        }
    }
}

fn fix(label: impl Into<String>, edit: Edit) -> Fix {
    Fix { label: label.into(), edit }
}

fn would_suit_chance(sketch: &Sketch, vertex: VertexId) -> bool {
    let mut sketch = sketch.clone();
    sketch.vertices[vertex.index()].owner = Owner::Chance;
    sketch.problems().iter().all(|problem| problem.vertex(&sketch) != Some(vertex))
}

/// The edges of one chance vertex.
struct Distribution<'a> {
    sketch: &'a Sketch,
    edges: Vec<&'a SketchEdge>,
}

impl Distribution<'_> {
    fn can_be_adjusted(&self) -> bool {
        let ends: rustc_hash::FxHashSet<_> = self.edges.iter().map(|edge| edge.to).collect();
        let positive = |edge: &&SketchEdge| {
            edge.probability.as_ref().is_none_or(|written| *written > Number::ZERO)
        };
        ends.len() == self.edges.len() && self.edges.iter().all(positive)
    }

    fn set(&self, edge: &SketchEdge, probability: Option<Number>) -> Edit {
        let [from, to] = [edge.from, edge.to].map(|vertex| self.sketch.name(vertex).to_owned());
        let text =
            probability.map(|probability| edge.probability_notation.followed().write(&probability));
        Edit::TypeProbability { from, to, text: text.unwrap_or_default() }
    }

    fn set_all(&self, change: impl Fn(&Number) -> Option<Number>) -> Edit {
        Edit::Batch(
            self.edges
                .iter()
                .map(|edge| self.set(edge, edge.probability.as_ref().and_then(&change)))
                .collect(),
        )
    }

    fn shared(&self) -> Fix {
        fix("Share equally", self.set_all(|_| None))
    }

    /// Keeps the written proportions. Edges without a probability get an even share of the whole.
    fn rescaled(&self, sum: &Number, sharing: usize) -> Fix {
        let factor =
            Number::from(self.edges.len() - sharing) / Number::from(self.edges.len()) / sum;
        let label = if sharing == 0 { "Rescale to 1" } else { "Rescale to make room" };
        fix(label, self.set_all(|written| Some(written * &factor)))
    }

    fn unrounded(&self) -> Option<Fix> {
        let meant = |written: &Number| meant_fraction(written).unwrap_or_else(|| written.clone());
        let written: Vec<_> =
            self.edges.iter().map(|edge| edge.probability.as_ref()).collect::<Option<_>>()?;
        let rounded = written.iter().find(|written| meant_fraction(written).is_some())?;
        let label = format!("Use {} for {}", meant(rounded), number::write(rounded));
        let sum = written.iter().fold(Number::ZERO, |sum, written| sum + meant(written));
        sum.is_one().then(|| fix(label, self.set_all(|written| Some(meant(written)))))
    }

    /// Between two edges, either can take what the other leaves.
    fn completed(&self, sum: &Number) -> Vec<Fix> {
        if self.edges.len() != 2 || self.edges.iter().any(|edge| edge.probability.is_none()) {
            return Vec::new();
        }
        let complete = |edge: &&SketchEdge| {
            let rest =
                Some(Number::ONE - sum + edge.probability.as_ref()?).filter(is_probability)?;
            let label = format!(
                "Give {} to {}",
                edge.probability_notation.followed().write(&rest),
                self.sketch.name(edge.to)
            );
            Some(fix(label, self.set(edge, Some(rest))))
        };
        self.edges.iter().rev().filter_map(complete).collect()
    }
}
