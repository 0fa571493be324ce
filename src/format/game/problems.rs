//! A sketch's problems, at their lines and with their fixes.

use rustc_hash::FxHashSet;

use super::{Origin, SourceMap, writer};
use crate::format::Diagnostic;
use crate::format::diagnostic::{Diagnostics, excerpt};
use crate::format::lines::Line;
use crate::game::{Problem, Sketch, SketchEdge, VertexId, meant_fraction, number};

/// Leaves out what may only follow from an unread edge of an `incomplete` vertex.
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
            let (cause, fix) = (problem.cause(sketch), fix(sketch, &problem));
            let Some(vertex) = vertex else { return Diagnostic::of_file(cause, fix) };
            let edge = match problem {
                Problem::NoWayOut { .. } => None,
                _ => problem
                    .edge()
                    .or_else(|| sketch.edges.iter().position(|edge| edge.from == vertex)),
            };
            let Origin { line, line_start, span, .. } =
                edge.map_or(source.vertices[vertex.index()], |edge| source.edges[edge]);
            let line = Line::starting_at(text, line_start as usize, line as usize);
            Diagnostic::at(line, span.0 as usize..span.1 as usize, cause, fix)
        });
    }
    diagnostics.into_sorted()
}

pub fn fix(sketch: &Sketch, problem: &Problem) -> String {
    let name = problem
        .vertex(sketch)
        .map(|vertex| excerpt(&writer::name(sketch.name(vertex))))
        .unwrap_or_default();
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
            let written = sketch.edges.iter().filter(|edge| edge.from == *vertex);
            written.filter_map(unrounding).next().unwrap_or_else(|| {
                "change them to add up to 1, or leave out one p= so that its edge takes what is left".into()
            })
        }
        Problem::ProbabilitiesMissOne { .. } => {
            "lower them, or remove the edges without one".into()
        }
        Problem::ProbabilitiesTooFine { .. } => {
            "use probabilities with fewer different denominators".into()
        }
    }
}

fn unrounding(edge: &SketchEdge) -> Option<String> {
    let written = edge.probability.as_ref()?;
    Some(format!(
        "numbers are exact, so write {} for {}",
        meant_fraction(written)?,
        number::write(written)
    ))
}
