//! One-click fixes for a half-drawn game: for each [`Problem`], the edits that would remove it.

use rustc_hash::FxHashSet;

use super::Edit;
use super::draft::is_probability;
use crate::game::{Number, Owner, Problem, Sketch, SketchEdge, VertexId, meant_fraction, number};

/// An edit that removes a problem.
#[derive(Clone, Debug, PartialEq)]
pub struct Fix {
    /// The text of the button that applies the fix.
    pub label: String,
    pub edit: Edit,
}

impl Fix {
    fn new(label: impl Into<String>, edit: Edit) -> Self {
        Self { label: label.into(), edit }
    }
}

/// The ways to remove a problem, the likeliest first.
pub fn fixes(sketch: &Sketch, problem: &Problem) -> Vec<Fix> {
    let Some(vertex) = problem.vertex(sketch) else { return Vec::new() };
    // The edge at fault, or else a loop at the vertex.
    let successor = problem.edge().map_or(vertex, |edge| sketch.edges[edge].to);
    let from = sketch.name(vertex).to_owned();
    let to = sketch.name(successor).to_owned();
    let distribution = Distribution::at(sketch, vertex);

    match problem {
        Problem::NoVertices => Vec::new(),
        Problem::NoWayOut { .. } => vec![Fix::new("Add a loop", Edit::AddEdge { from, to })],
        Problem::RepeatedEdge { .. } => {
            vec![Fix::new("Remove the repeat", Edit::DropRepeats { from, to })]
        }
        Problem::ProbabilityOnPlayerEdge { .. } => {
            let mut fixes = Vec::new();
            if would_suit_chance(sketch, vertex) {
                let edit = Edit::SetOwner { vertex: from.clone(), owner: Owner::Chance };
                fixes.push(Fix::new("Give the vertex to chance", edit));
            }
            let edit = Edit::SetProbability { from, to, probability: None };
            fixes.push(Fix::new("Remove the probability", edit));
            fixes
        }
        Problem::ProbabilityNotPositive { .. } => {
            let edit = Edit::Delete { vertices: Vec::new(), edges: vec![(from, to)] };
            vec![Fix::new("Remove the edge", edit), distribution.share_equally()]
        }
        Problem::ProbabilitiesMissOne { sum, sharing, .. } if distribution.can_be_adjusted() => {
            let mut fixes = Vec::from_iter(distribution.undo_rounding());
            fixes.extend(distribution.complete_either_edge(sum));
            fixes.push(distribution.rescale(sum, *sharing));
            fixes.push(distribution.share_equally());
            fixes
        }
        Problem::ProbabilitiesMissOne { .. } | Problem::ProbabilitiesTooFine { .. } => {
            vec![distribution.share_equally()]
        }
    }
}

/// Whether the vertex would have no problem if it belonged to chance.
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

impl<'a> Distribution<'a> {
    fn at(sketch: &'a Sketch, vertex: VertexId) -> Self {
        Self { sketch, edges: sketch.edges.iter().filter(|edge| edge.from == vertex).collect() }
    }

    /// Whether the sum is all that is wrong: no edge is repeated, and no probability is 0 or less.
    fn can_be_adjusted(&self) -> bool {
        let successors: FxHashSet<VertexId> = self.edges.iter().map(|edge| edge.to).collect();
        let mut written = self.edges.iter().filter_map(|edge| edge.probability.as_ref());
        successors.len() == self.edges.len() && written.all(|written| *written > Number::ZERO)
    }

    fn share_equally(&self) -> Fix {
        Fix::new("Share equally", self.change_all(|_| None))
    }

    /// Keeps the written proportions. Each of the `sharing` edges without a probability gets an
    /// even share of the whole.
    fn rescale(&self, sum: &Number, sharing: usize) -> Fix {
        let edge_count = self.edges.len();
        let wanted_sum = Number::from(edge_count - sharing) / Number::from(edge_count);
        let factor = wanted_sum / sum;
        let label = if sharing == 0 { "Rescale to 1" } else { "Rescale to make room" };
        Fix::new(label, self.change_all(|written| Some(written * &factor)))
    }

    /// Replaces rounded decimals such as 0.33 by their fractions, if the sum is then 1.
    fn undo_rounding(&self) -> Option<Fix> {
        let meant = |written: &Number| meant_fraction(written).unwrap_or_else(|| written.clone());
        let written = self.all_written()?;
        let rounded = written.iter().find(|written| meant_fraction(written).is_some())?;
        let sum = written.iter().fold(Number::ZERO, |sum, written| sum + meant(written));
        if !sum.is_one() {
            return None;
        }
        let label = format!("Use {} for {}", meant(rounded), number::write(rounded));
        Some(Fix::new(label, self.change_all(|written| Some(meant(written)))))
    }

    /// Of exactly two edges, either can take what the other leaves. The later edge comes first.
    fn complete_either_edge(&self, sum: &Number) -> Vec<Fix> {
        let Some(written) = self.all_written() else { return Vec::new() };
        if written.len() != 2 {
            return Vec::new();
        }

        let mut fixes = Vec::new();
        for (edge, probability) in self.edges.iter().zip(written).rev() {
            let remainder = Number::ONE - sum + probability;
            if is_probability(&remainder) {
                let text = edge.probability_notation.for_derived_number().write(&remainder);
                let label = format!("Give {text} to {}", self.sketch.name(edge.to));
                fixes.push(Fix::new(label, self.set_probability(edge, Some(remainder))));
            }
        }
        fixes
    }

    /// The edges' probabilities, if every edge has one written.
    fn all_written(&self) -> Option<Vec<&'a Number>> {
        self.edges.iter().map(|edge| edge.probability.as_ref()).collect()
    }

    /// The edit that applies `change` to each written probability. `None` removes it.
    fn change_all(&self, change: impl Fn(&Number) -> Option<Number>) -> Edit {
        let mut edits = Vec::new();
        for edge in &self.edges {
            let probability = edge.probability.as_ref().and_then(&change);
            edits.push(self.set_probability(edge, probability));
        }
        Edit::Batch(edits)
    }

    /// The edit that sets or removes an edge's probability, in the notation of its old one.
    fn set_probability(&self, edge: &SketchEdge, probability: Option<Number>) -> Edit {
        let text = match probability {
            Some(probability) => edge.probability_notation.for_derived_number().write(&probability),
            None => String::new(),
        };
        let from = self.sketch.name(edge.from).to_owned();
        let to = self.sketch.name(edge.to).to_owned();
        Edit::TypeProbability { from, to, text }
    }
}
