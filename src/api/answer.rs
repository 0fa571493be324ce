//! The answer to a question, with vertices by name.

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::json::to_json;
use super::report::{ReportOptions, SolveReport};
use super::{Error, Fraction, IntoError};
use crate::game::{Bounds, Game, Question, VertexId};
use crate::solve::{self, Depth, Region, Solution};
use crate::verify::Verification;

/// How Player 1 fares from each vertex.
#[derive(Clone, Debug)]
pub struct Answer {
    pub(super) graph: Arc<Game>,
    pub(super) question: Question,
    pub(super) start: VertexId,
    pub(super) depth: Depth,
    pub(super) solution: Solution,
}

/// How Player 1 fares from one vertex.
#[derive(Clone, Copy, Debug)]
pub struct VertexAnswer<'a> {
    pub(super) name: &'a str,
    pub(crate) answer: &'a solve::VertexAnswer,
}

impl Answer {
    /// Every vertex, in the order declared.
    pub fn vertices(&self) -> impl ExactSizeIterator<Item = VertexAnswer<'_>> {
        self.graph.vertices().map(|vertex| self.at(vertex))
    }

    /// The vertex with this name. It takes time linear in the game, so use [`Self::vertices`] for
    /// many.
    pub fn vertex(&self, name: &str) -> Option<VertexAnswer<'_>> {
        self.graph.find(name).map(|vertex| self.at(vertex))
    }

    /// The limit that left part of the answer open, if one did.
    pub fn limit(&self) -> Option<Error> {
        self.solution.limit.map(IntoError::into_error)
    }

    /// How much of the answer the verifier checked.
    pub fn verified(&self) -> Verification {
        self.solution.coverage().verification()
    }

    /// What the verifier did not check and why, in sentences for the user. `None` if it checked
    /// everything.
    pub fn unverified(&self) -> Option<String> {
        self.solution.coverage().gap()
    }

    /// What `casement solve --json` prints.
    pub fn to_json(&self) -> String {
        let options = ReportOptions::every_vertex(self.depth);
        to_json(&SolveReport::new(&self.graph, &self.question, self.start, &self.solution, options))
    }

    fn at(&self, vertex: VertexId) -> VertexAnswer<'_> {
        VertexAnswer {
            name: self.graph.name(vertex),
            answer: &self.solution.vertices()[vertex.index()],
        }
    }
}

impl<'a> VertexAnswer<'a> {
    /// The vertex's name.
    pub fn name(&self) -> &'a str {
        self.name
    }

    /// The strongest sense in which Player 1 wins. A question for an expectation has no regions,
    /// and gives `Unknown`.
    pub fn region(&self) -> Region {
        self.answer.region()
    }

    /// Player 1's winning probability under best play. `None` if it was not asked for, if a limit
    /// left it open, or if only its [bounds](Self::bounds) were found.
    pub fn value(&self) -> Option<Fraction> {
        if self.answer.is_expected() {
            return None;
        }
        self.answer.value.clone().map(Fraction)
    }

    /// Player 1's expected payoff or cost under best play. `None` if it was not asked for, or a
    /// limit left it open.
    pub fn expected(&self) -> Option<Fraction> {
        if !self.answer.is_expected() {
            return None;
        }
        self.answer.value.clone().map(Fraction)
    }

    /// Two decimals between which the probability or the expectation lies. `None` if bounds were
    /// not asked for, or a limit left them open.
    pub fn bounds(&self) -> Option<RangeInclusive<Fraction>> {
        let Bounds { lower, upper } = self.answer.bounds.as_deref()?.clone();
        Some(Fraction(lower)..=Fraction(upper))
    }

    /// The payoff or cost that Player 1 secures with chance against her. `None` unless the question
    /// was for an expectation.
    pub fn worst_case(&self) -> Option<Fraction> {
        self.answer.worst_case.clone().map(Fraction)
    }
}
