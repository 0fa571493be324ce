//! Where a text probably does not say what its author meant. The text keeps its meaning.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::remark::Remark;
use super::syntax::{Statement, statements};
use super::{Origin, SourceMap, writer};
use crate::format::diagnostic::excerpt;
use crate::format::lines::{Line, is_blank, lines};
use crate::format::rounding;
use crate::game::{Number, Objective, Owner, Sketch, SketchEdge, VertexId};

pub const MOST_REMARKS: usize = 20;

/// The line end that the text uses.
fn line_end(text: &str) -> &str {
    lines(text).next().map(|line| line.ending).filter(|ending| !ending.is_empty()).unwrap_or("\n")
}

/// A target with no objective, first given on `line`.
pub fn lone_target(text: &str, line: Line<'_>) -> Remark {
    let (default, meant) =
        (Objective::default().keyword(), format!("objective: {}", Objective::Reach.keyword()));
    let said = format!(
        "There is no `objective:`, so the default holds: `{default}`, which takes no notice of the target."
    );
    let start =
        line.start + if line.text.starts_with('\u{feff}') { '\u{feff}'.len_utf8() } else { 0 };
    let addition = vec![(start..start, format!("{meant}{}", line_end(text)))];
    let words = format!("{said} To reach the target, add `{meant}`.");
    Remark {
        wants_objective: true,
        ..Remark::new(line.number, words, &format!("Add {meant}"), addition)
    }
}

/// A title takes the rest of its line, semicolons too. `span` is where it lies in the line.
pub fn swallowed_by_title(text: &str, line: Line<'_>, span: Range<usize>) -> Option<Remark> {
    let title = &line.text[span.clone()];
    let at = title.find(';').filter(|_| !title.starts_with('"') || !title.ends_with('"'))?;
    let rest = title[at + 1..].trim_start_matches(is_blank);
    let mut swallowed = statements(rest).take(MOST_REMARKS).peekable();
    swallowed.peek().filter(|first| !matches!(first.statement, Statement::Nothing))?;
    let words = format!(
        "A title takes the rest of its line, so `{}` is part of it, and has no effect.",
        excerpt(rest)
    );
    let start = line.start + span.start;
    let parting = vec![(start + at..start + title.len() - rest.len(), line_end(text).into())];
    swallowed
        .all(|part| part.fault.is_none())
        .then(|| Remark::new(line.number, words, "Start a new line", parting))
}

/// Chance vertices whose payoffs look like probabilities without their `p=`.
pub fn forgotten_probabilities(text: &str, sketch: &Sketch, source: &SourceMap) -> Vec<Remark> {
    let is_suspect = |edge: &SketchEdge| edge.probability.is_none() && edge.payoff > Number::ZERO;
    let has_payoffs = sketch.question.objective.has_payoffs();
    let mut suspects = vec![false; sketch.vertices.len()];
    for edge in sketch
        .edges
        .iter()
        .filter(|edge| sketch.owner(edge.from) == Owner::Chance && is_suspect(edge))
    {
        suspects[edge.from.index()] |= !has_payoffs || !edge.payoff.is_int();
    }
    let mut edges: Vec<_> = sketch
        .edges
        .iter()
        .zip(&source.edges)
        .filter(|(edge, _)| suspects[edge.from.index()])
        .collect();
    edges.sort_by_key(|(edge, _)| edge.from);
    let remark = |out: &[(&SketchEdge, &Origin)]| {
        let meant =
            || out.iter().map(|(edge, _)| edge.probability.as_ref().unwrap_or(&edge.payoff));
        let total = rounding::sum(meant())
            .ok()
            .filter(|_| out.len() > 1 && meant().all(|each| *each >= Number::ZERO))?;
        let leaves_rest =
            out.iter().any(|(edge, _)| edge.probability.is_none() && edge.payoff.is_zero());
        let in_percent = !has_payoffs
            && total == Number::from(100u8)
            && out.iter().all(|(edge, _)| is_suspect(edge));
        let fits = if leaves_rest {
            total < Number::ONE
        } else {
            rounding::may_be_rounded(meant(), &total)
        };
        let payoffs = || out.iter().filter(|(edge, _)| is_suspect(edge)).map(|(_, origin)| *origin);
        let first = payoffs().next().filter(|_| fits || in_percent)?;
        let unit = if in_percent { "%" } else { "" };
        let with_key = |origin: &Origin| {
            let gap = if text[..origin.payoff().start].ends_with(is_blank) { "" } else { " " };
            (origin.payoff(), format!("{gap}p={}{unit}", &text[origin.payoff()]))
        };
        let words = format!(
            "The numbers on the edges out of {} are payoffs, so these edges are equally likely. For a probability, write `{}`.",
            excerpt(sketch.name(out[0].0.from)),
            excerpt(with_key(first).1.trim_start()),
        );
        // A number that a chain shares also belongs to other vertices' edges.
        let replacements = if payoffs().any(|origin| origin.is_shared) {
            Vec::new()
        } else {
            payoffs().map(with_key).collect()
        };
        Some(Remark::new(first.line as usize, words, "Write p= before them", replacements))
    };
    edges
        .chunk_by(|(one, _), (next, _)| one.from == next.from)
        .filter_map(remark)
        .take(MOST_REMARKS)
        .collect()
}

/// `1 -> 2 3` as a list of successors: every payoff in the text names a vertex, to which no edge
/// leads from there.
pub fn numbered_successors(
    text: &str,
    sketch: &Sketch,
    source: &SourceMap,
    vertex_named: impl Fn(&str) -> Option<VertexId>,
) -> Option<Remark> {
    let paying =
        || sketch.edges.iter().zip(&source.edges).filter(|(_, origin)| !origin.payoff().is_empty());
    let meant: FxHashMap<_, _> = paying()
        .map(|(edge, origin)| Some(((edge.from, vertex_named(&text[origin.payoff()])?), origin)))
        .collect::<Option<_>>()?;
    let (edge, first) = paying().next()?;
    let has_no_choice = sketch.vertices.len() > 2 && sketch.edges.len() == sketch.vertices.len();
    let is_plausible = meant.len() == paying().count()
        && (meant.len() < sketch.edges.len()
            || has_no_choice
            || !sketch.question.objective.has_payoffs())
        && sketch.edges.iter().all(|edge| !meant.contains_key(&(edge.from, edge.to)));
    // A payoff of 0 that stands alone is what the page writes on a new edge.
    let is_as_written =
        sketch.question.objective.has_payoffs() || meant.len() == sketch.edges.len();
    if !is_plausible || is_as_written && paying().all(|(edge, _)| edge.payoff.is_zero()) {
        return None;
    }
    let [from, to] = [edge.from, edge.to].map(|end| excerpt(&writer::name(sketch.name(end))));
    let number = excerpt(&text[first.payoff()]);
    let others =
        if meant.len() == 1 { "no other edge has a payoff" } else { "so is every other payoff" };
    let words = format!(
        "{number} is the payoff of {from} → {to}, but it is a vertex too, and {others}. \
         For two successors, write `{from} -> {{{to}, {number}}}`."
    );
    let is_simple = |(edge, origin): (&SketchEdge, &Origin)| {
        origin.is_simple && SketchEdge::new(edge.from, edge.to, edge.payoff.clone()) == *edge
    };
    let split = |(edge, origin): (&SketchEdge, &Origin)| {
        let start = text[..origin.payoff().start].trim_end_matches(is_blank).len();
        (start..origin.payoff().start, format!("; {} -> ", writer::name(sketch.name(edge.from))))
    };
    let replacements =
        if paying().all(is_simple) { paying().map(split).collect() } else { Vec::new() };
    Some(Remark::new(first.line as usize, words, "Read as successors", replacements))
}

/// A chain whose last `attributes` went to all its edges. `second` is the place of its second name.
pub fn shared_attributes(line: Line<'_>, attributes: Range<usize>, second: Range<usize>) -> Remark {
    let words = format!(
        "`{}` at the end of a chain holds for each of its edges.",
        excerpt(&line.text[attributes])
    );
    let at = line.start + second.end;
    Remark::new(
        line.number,
        words,
        "Keep it for the last edge alone",
        vec![(
            at..at,
            if line.text[second.end..].starts_with(is_blank) { " 0" } else { " 0 " }.into(),
        )],
    )
}

/// `keywords` are those of `player0:` and `player1:`, each with its line and its place in the whole
/// text.
pub fn players_from_zero(text: &str, keywords: &[(usize, Range<usize>)]) -> Option<Remark> {
    let is_zero = |bytes: &Range<usize>| text[bytes.clone()].contains('0');
    let (line, _) = keywords.iter().find(|(_, bytes)| is_zero(bytes))?;
    let renumbered = |(_, bytes): &(_, Range<usize>)| {
        (bytes.clone(), if is_zero(bytes) { "player1" } else { "player2" }.into())
    };
    let words = "The players are 1 and 2 here, so Player 0 must become Player 1, and Player 1 must become Player 2.";
    Some(Remark::new(
        *line,
        words.into(),
        "Renumber the players",
        keywords.iter().map(renumbered).collect(),
    ))
}
