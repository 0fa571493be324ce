//! Turns the problems that keep a sketch from being a game into diagnostics, each with a position
//! in the .game text and a fix.

use rustc_hash::FxHashSet;

use super::parsed::{SourceLocation, SourceMap};
use super::writer;
use crate::format::Diagnostic;
use crate::format::diagnostic::{Diagnostics, SpannedError, excerpt};
use crate::game::{Problem, Sketch, SketchEdge, VertexId, meant_fraction, number};

/// A diagnostic for each of the sketch's problems. An `incomplete` vertex has an edge that could
/// not be read, so problems with its edges as a whole are left out: they may follow from that.
pub fn locate(
    text: &str,
    sketch: &Sketch,
    source: &SourceMap,
    incomplete: &FxHashSet<VertexId>,
) -> Vec<Diagnostic> {
    let mut diagnostics = Diagnostics::default();
    for problem in sketch.problems() {
        let vertex = problem.vertex(sketch);
        if problem.edge().is_none() && vertex.is_some_and(|vertex| incomplete.contains(&vertex)) {
            continue;
        }
        diagnostics.add(|| {
            let cause = problem.cause(sketch);
            let fix = fix(sketch, &problem);
            let Some(vertex) = vertex else { return Diagnostic::of_file(cause, fix) };
            let location = location_of(&problem, vertex, sketch, source);
            SpannedError::new(location.span.to_span(), cause, fix).on_line(location.line_in(text))
        });
    }
    diagnostics.into_sorted()
}

/// Where to show a problem at `vertex`: at the edge concerned, or else at the vertex's first edge,
/// or else at its declaration.
fn location_of(
    problem: &Problem,
    vertex: VertexId,
    sketch: &Sketch,
    source: &SourceMap,
) -> SourceLocation {
    let first_edge = || sketch.edges.iter().position(|edge| edge.from == vertex);
    let edge = match problem {
        Problem::NoWayOut { .. } => None,
        _ => problem.edge().or_else(first_edge),
    };
    match edge {
        Some(edge) => source.edges[edge],
        None => source.vertices[vertex.index()],
    }
}

/// What to do about a problem, in terms of the .game format.
pub fn fix(sketch: &Sketch, problem: &Problem) -> String {
    let name = match problem.vertex(sketch) {
        Some(vertex) => excerpt(&writer::name(sketch.name(vertex))),
        None => String::new(),
    };
    match problem {
        Problem::NoVertices => "declare some, as in `player1: a b`".into(),
        Problem::NoWayOut { .. } => format!("add an edge, such as the loop `{name} -> {name}`"),
        Problem::RepeatedEdge { .. } => {
            "remove one, or put a vertex in between, since a strategy sees only vertices".into()
        }
        Problem::ProbabilityOnPlayerEdge { .. } => {
            format!("remove the p=, or move {name} to `random:`")
        }
        Problem::ProbabilityNotPositive { .. } => {
            "give a probability above 0, or remove the edge".into()
        }
        Problem::ProbabilitiesMissOne { vertex, sharing: 0, .. } => {
            let otherwise = "change them to add up to 1, or leave out one p= so that its edge \
                             takes what is left";
            let mut edges = sketch.edges.iter().filter(|edge| edge.from == *vertex);
            edges.find_map(suggest_exact_fraction).unwrap_or_else(|| otherwise.into())
        }
        Problem::ProbabilitiesMissOne { .. } => {
            "lower them, or remove the edges without one".into()
        }
        Problem::ProbabilitiesTooFine { .. } => {
            "use probabilities with fewer different denominators".into()
        }
    }
}

/// The fix for an edge whose probability looks like a rounded fraction, such as 0.33.
fn suggest_exact_fraction(edge: &SketchEdge) -> Option<String> {
    let written = edge.probability.as_ref()?;
    let meant = meant_fraction(written)?;
    Some(format!("numbers are exact, so write {meant} for {}", number::write(written)))
}
