//! Repairs two things that real files often leave undone: a vertex with no way out gets a loop, and
//! probabilities that miss 1 through rounding are made to add up.

use super::state::Conversion;
use crate::format::diagnostic::Diagnostics;
use crate::format::dot::attributes::AttributeKey;
use crate::format::dot::errors::error_at;
use crate::format::number::{self, DigitCount};
use crate::format::rounding::{self, RESCALED, Unrounding, is_nearly_one};
use crate::format::{Diagnostic, game};
use crate::game::number::fraction;
use crate::game::{Limit, Number, Problem, SketchEdge, VertexId};

const RESCALED_FOR_AALPY: &str =
    "AALpy rounds probabilities, so values may be slightly off. Those that missed 1 were rescaled";

impl Conversion<'_> {
    /// Makes the repairs and notes them. Returns the problems that remain.
    pub fn repair(&mut self) -> Result<Vec<Diagnostic>, Limit> {
        let mut dead_ends = Vec::new();
        let mut rounded = Vec::new();
        let mut remaining = Diagnostics::default();
        for problem in self.sketch.problems() {
            match problem {
                Problem::NoWayOut { vertex } => dead_ends.push(vertex),
                Problem::ProbabilitiesMissOne { vertex, sum, sharing: 0 }
                    if self.is_rounding_error(&sum) =>
                {
                    rounded.push(vertex);
                }
                _ => remaining.add(|| self.diagnose(&problem)),
            }
        }

        // Printed floats may be all that is wrong, so they are undone before any rescaling.
        let mut digits = DigitCount::default();
        let mut unrounding = self.graph.unrounding.clone();
        let sums = self.unround_probabilities(&rounded, &mut unrounding)?;
        self.rescale_probabilities(&rounded, &sums, &mut digits)?;
        self.add_loops(&dead_ends, &mut digits)?;

        let looped = "Each vertex with no way out got a loop that pays its weight, or 0";
        self.note_vertices(looped, dead_ends);
        self.notes.extend(unrounding.note());
        self.note_rescaling(&rounded, &sums);
        Ok(remaining.into_sorted())
    }

    /// Whether probabilities with this sum miss 1 by no more than the file's author rounds.
    fn is_rounding_error(&self, sum: &Number) -> bool {
        is_nearly_one(sum)
            || (self.graph.is_from_aalpy && (fraction(19, 20)..=fraction(21, 20)).contains(sum))
    }

    /// Replaces each probability out of the sorted `vertices` by the number that it stands for, and
    /// returns the new sum at each of them.
    fn unround_probabilities(
        &mut self,
        vertices: &[VertexId],
        unrounding: &mut Unrounding,
    ) -> Result<Vec<Number>, Limit> {
        let mut sums = vec![Number::ZERO; vertices.len()];
        for (edge, written) in self.sketch.edges.iter_mut().zip(&self.graph.edges) {
            let Ok(position) = vertices.binary_search(&edge.from) else { continue };
            let Some(probability) = &mut edge.probability else { continue };
            let text = self.graph.given_probability(written).map_or("", |value| &value.text);
            let meant = unrounding.read(text, probability.clone()).value;
            sums[position] = rounding::sum([&sums[position], &meant])?;
            *probability = meant;
        }
        Ok(sums)
    }

    /// Divides the probabilities out of each of the sorted `vertices` by their sum.
    fn rescale_probabilities(
        &mut self,
        vertices: &[VertexId],
        sums: &[Number],
        digits: &mut DigitCount,
    ) -> Result<(), Limit> {
        for edge in &mut self.sketch.edges {
            let Ok(position) = vertices.binary_search(&edge.from) else { continue };
            if let Some(probability) = &mut edge.probability {
                *probability /= &sums[position];
            }
            digits.add(edge)?;
        }
        Ok(())
    }

    /// Gives each of the vertices a loop that pays the `weight` of its node, or else 0.
    fn add_loops(&mut self, vertices: &[VertexId], digits: &mut DigitCount) -> Result<(), Limit> {
        for &vertex in vertices {
            let weight = self.graph.get(&self.node_of(vertex).attributes, AttributeKey::Weight);
            let payoff = self.read_number(weight, number::parse).unwrap_or_default();
            let edge = SketchEdge::new(vertex, vertex, payoff);
            digits.add(&edge)?;
            self.sketch.edges.push(edge);
        }
        Ok(())
    }

    /// Notes those of the vertices whose probabilities still missed 1 once they were unrounded.
    fn note_rescaling(&mut self, vertices: &[VertexId], sums: &[Number]) {
        let what = if sums.iter().all(is_nearly_one) { RESCALED } else { RESCALED_FOR_AALPY };
        let rescaled = vertices.iter().zip(sums).filter(|(_, sum)| !sum.is_one());
        self.note_vertices(what, rescaled.map(|(&vertex, _)| vertex));
    }

    /// A problem as a diagnostic, on the line of its edge or node and with a fix in DOT's terms.
    fn diagnose(&self, problem: &Problem) -> Diagnostic {
        let cause = problem.cause(&self.sketch);
        let fix = match problem {
            Problem::NoVertices => "add some nodes".into(),
            Problem::ProbabilityOnPlayerEdge { .. } => {
                "remove it, or give the node player=-1 or shape=diamond".into()
            }
            _ => game::fix(&self.sketch, problem),
        };

        let offset = if let Some(edge) = problem.edge() {
            self.graph.edges[edge].offset as usize
        } else if let Some(vertex) = problem.vertex(&self.sketch) {
            self.node_of(vertex).name.offset
        } else {
            return Diagnostic::of_file(cause, fix);
        };
        self.graph.locate(error_at(offset, cause, fix))
    }
}
