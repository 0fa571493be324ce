//! Finds places where a valid text probably does not say what its author meant.
//!
//! Each public function looks for one kind of mistake and makes a [`Remark`] about it, usually with
//! a fix. The text keeps its literal meaning until the user accepts the fix.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::parsed::{SourceLocation, SourceMap};
use super::remark::{Remark, Replacement};
use super::syntax::{Span, Statement, statements};
use super::writer;
use crate::format::diagnostic::excerpt;
use crate::format::lines::{Line, is_blank, lines};
use crate::format::rounding;
use crate::game::{Number, Objective, Owner, Sketch, SketchEdge, VertexId};

/// The most remarks of one kind that a text gets.
pub const MAX_REMARKS: usize = 20;

/// An edge, and where it was written.
#[derive(Clone, Copy)]
struct LocatedEdge<'a> {
    edge: &'a SketchEdge,
    location: &'a SourceLocation,
}

fn located_edges<'a>(
    sketch: &'a Sketch,
    source: &'a SourceMap,
) -> impl Iterator<Item = LocatedEdge<'a>> + Clone {
    sketch.edges.iter().zip(&source.edges).map(|(edge, location)| LocatedEdge { edge, location })
}

/// The line ending that the text uses.
fn line_ending(text: &str) -> &str {
    match lines(text).next() {
        Some(line) if !line.ending.is_empty() => line.ending,
        _ => "\n",
    }
}

/// The remark on a text that has a target, first given on `line`, but no objective.
pub fn target_without_objective(text: &str, line: Line<'_>) -> Remark {
    const BYTE_ORDER_MARK: char = '\u{feff}';
    let default = Objective::default().keyword();
    let setting = format!("objective: {}", Objective::Reach.keyword());
    let message = format!(
        "There is no `objective:`, so the default holds: `{default}`, which takes no notice of \
         the target. To reach the target, add `{setting}`."
    );

    let mut start = line.start;
    if line.text.starts_with(BYTE_ORDER_MARK) {
        start += BYTE_ORDER_MARK.len_utf8();
    }
    let insertion = (start..start, format!("{setting}{}", line_ending(text)));
    let remark = Remark::new(line.number, message, &format!("Add {setting}"), vec![insertion]);
    Remark { wants_objective: true, ..remark }
}

/// Looks for valid statements after a semicolon in the title at `span`. They have no effect, since
/// a title takes the rest of its line.
pub fn statements_in_title(text: &str, line: Line<'_>, span: Span) -> Option<Remark> {
    let title = &line.text[span.clone()];
    if title.starts_with('"') && title.ends_with('"') {
        return None;
    }
    let semicolon = title.find(';')?;
    let rest = title[semicolon + 1..].trim_start_matches(is_blank);

    let mut parts = statements(rest).take(MAX_REMARKS).peekable();
    let starts_with_statement = !matches!(parts.peek()?.statement, Statement::Nothing);
    if !starts_with_statement || parts.any(|part| part.error.is_some()) {
        return None;
    }

    let message = format!(
        "A title takes the rest of its line, so `{}` is part of it, and has no effect.",
        excerpt(rest)
    );
    let title_start = line.start + span.start;
    let rest_start = title_start + title.len() - rest.len();
    let line_break = (title_start + semicolon..rest_start, line_ending(text).into());
    Some(Remark::new(line.number, message, "Start a new line", vec![line_break]))
}

/// Looks for chance vertices whose payoffs look like probabilities without their `p=`.
pub fn forgotten_probabilities(text: &str, sketch: &Sketch, source: &SourceMap) -> Vec<Remark> {
    let has_payoffs = sketch.question.objective.kind().has_payoffs();

    // A whole number is suspicious only if the objective has no use for payoffs.
    let mut is_suspect = vec![false; sketch.vertices.len()];
    for edge in &sketch.edges {
        if sketch.owner(edge.from) == Owner::Chance && may_lack_key(edge) {
            is_suspect[edge.from.index()] |= !has_payoffs || !edge.payoff.is_int();
        }
    }

    let mut edges: Vec<_> = located_edges(sketch, source)
        .filter(|located| is_suspect[located.edge.from.index()])
        .collect();
    edges.sort_by_key(|located| located.edge.from);
    edges
        .chunk_by(|one, next| one.edge.from == next.edge.from)
        .filter_map(|outgoing| {
            let unit = unit_as_probabilities(outgoing, has_payoffs)?;
            remark_on_missing_keys(text, sketch, outgoing, unit)
        })
        .take(MAX_REMARKS)
        .collect()
}

/// Whether an edge's payoff could be a probability whose `p=` was forgotten.
fn may_lack_key(edge: &SketchEdge) -> bool {
    edge.probability.is_none() && edge.payoff > Number::ZERO
}

/// If the numbers on the edges out of one vertex make sense as its probabilities, the unit that
/// they need: `%` or nothing.
fn unit_as_probabilities(outgoing: &[LocatedEdge<'_>], has_payoffs: bool) -> Option<&'static str> {
    let edges = || outgoing.iter().map(|located| located.edge);
    let numbers = || edges().map(|edge| edge.probability.as_ref().unwrap_or(&edge.payoff));
    if outgoing.len() < 2 || numbers().any(|number| *number < Number::ZERO) {
        return None;
    }
    let total = rounding::sum(numbers()).ok()?;

    if !has_payoffs && total == Number::from(100u8) && edges().all(may_lack_key) {
        return Some("%");
    }
    // An edge with no number takes whatever probability is left.
    let has_blank_edge = edges().any(|edge| edge.probability.is_none() && edge.payoff.is_zero());
    let adds_up = if has_blank_edge {
        total < Number::ONE
    } else {
        rounding::may_be_rounded(numbers(), &total)
    };
    adds_up.then_some("")
}

/// The remark on the edges out of one vertex, with a fix that turns `0.3` into `p=0.3`.
fn remark_on_missing_keys(
    text: &str,
    sketch: &Sketch,
    outgoing: &[LocatedEdge<'_>],
    unit: &str,
) -> Option<Remark> {
    let suspects: Vec<_> = outgoing.iter().filter(|located| may_lack_key(located.edge)).collect();
    let first = suspects.first()?;
    let add_key = |located: &LocatedEdge<'_>| -> Replacement {
        let payoff = located.location.payoff_bytes();
        let gap = if text[..payoff.start].ends_with(is_blank) { "" } else { " " };
        (payoff.clone(), format!("{gap}p={}{unit}", &text[payoff]))
    };

    let (_, example) = add_key(first);
    let message = format!(
        "The numbers on the edges out of {} are payoffs, so these edges are equally likely. For a \
         probability, write `{}`.",
        excerpt(sketch.name(first.edge.from)),
        excerpt(example.trim_start()),
    );

    // A number that a chain shares also belongs to other vertices' edges, so it is not changed.
    let replacements = if suspects.iter().any(|located| located.location.is_shared) {
        Vec::new()
    } else {
        suspects.iter().copied().map(add_key).collect()
    };
    Some(Remark::new(first.location.line as usize, message, "Write p= before them", replacements))
}

/// Looks for `1 -> 2 3` meant as a list of successors. The sign of this is that every payoff in the
/// text names a vertex to which no edge leads from there.
pub fn numbered_successors(
    text: &str,
    sketch: &Sketch,
    source: &SourceMap,
    vertex_named: impl Fn(&str) -> Option<VertexId>,
) -> Option<Remark> {
    let with_payoffs =
        located_edges(sketch, source).filter(|located| !located.location.payoff_bytes().is_empty());
    let first = with_payoffs.clone().next()?;

    // The edges that there would be if each payoff were a second successor.
    let mut implied = FxHashSet::default();
    for LocatedEdge { edge, location } in with_payoffs.clone() {
        let successor = vertex_named(&text[location.payoff_bytes()])?;
        if !implied.insert((edge.from, successor)) {
            return None;
        }
    }
    if sketch.edges.iter().any(|edge| implied.contains(&(edge.from, edge.to))) {
        return None;
    }

    let has_payoffs = sketch.question.objective.kind().has_payoffs();
    let every_edge_pays = implied.len() == sketch.edges.len();
    let has_no_choice = sketch.vertices.len() > 2 && sketch.edges.len() == sketch.vertices.len();
    if has_payoffs && every_edge_pays && !has_no_choice {
        return None;
    }
    // A payoff of 0 that stands alone is what the page writes on a new edge.
    let are_all_zero = with_payoffs.clone().all(|located| located.edge.payoff.is_zero());
    if are_all_zero && (has_payoffs || every_edge_pays) {
        return None;
    }

    let message = successors_message(text, sketch, first, implied.len());
    let replacements = with_payoffs.map(|located| split_into_two_edges(text, sketch, located));
    let replacements = replacements.collect::<Option<_>>().unwrap_or_default();
    Some(Remark::new(first.location.line as usize, message, "Read as successors", replacements))
}

/// The message about the `first` of `count` payoffs that all name vertices.
fn successors_message(text: &str, sketch: &Sketch, first: LocatedEdge<'_>, count: usize) -> String {
    let from = excerpt(&writer::name(sketch.name(first.edge.from)));
    let to = excerpt(&writer::name(sketch.name(first.edge.to)));
    let number = excerpt(&text[first.location.payoff_bytes()]);
    let others = if count == 1 { "no other edge has a payoff" } else { "so is every other payoff" };
    format!(
        "{number} is the payoff of {from} → {to}, but it is a vertex too, and {others}. \
         For two successors, write `{from} -> {{{to}, {number}}}`."
    )
}

/// The change from `1 -> 2 3` to `1 -> 2; 1 -> 3`, if the statement has no more to it than that.
fn split_into_two_edges(
    text: &str,
    sketch: &Sketch,
    located: LocatedEdge<'_>,
) -> Option<Replacement> {
    let LocatedEdge { edge, location } = located;
    let has_only_payoff = SketchEdge::new(edge.from, edge.to, edge.payoff.clone()) == *edge;
    if !location.is_simple || !has_only_payoff {
        return None;
    }
    let gap_end = location.payoff_bytes().start;
    let gap_start = text[..gap_end].trim_end_matches(is_blank).len();
    Some((gap_start..gap_end, format!("; {} -> ", writer::name(sketch.name(edge.from)))))
}

/// The remark on a chain whose last `attributes` went to all its edges. The fix writes a payoff of
/// 0 after the chain's `second_name`, which stops the sharing.
pub fn shared_attributes(line: Line<'_>, attributes: Span, second_name: Span) -> Remark {
    let written = excerpt(&line.text[attributes]);
    let message = format!("`{written}` at the end of a chain holds for each of its edges.");

    let zero = if line.text[second_name.end..].starts_with(is_blank) { " 0" } else { " 0 " };
    let offset = line.start + second_name.end;
    let insertion = (offset..offset, zero.into());
    Remark::new(line.number, message, "Keep it for the last edge alone", vec![insertion])
}

/// A keyword that was read as `player1`, which `player0` is too.
pub struct PlayerKeyword {
    /// The line's number, from 1.
    pub line: usize,
    /// The keyword's bytes within the whole text.
    pub bytes: Range<usize>,
}

/// Looks for players that are numbered 0 and 1, in a text that has no Player 2.
pub fn players_from_zero(text: &str, keywords: &[PlayerKeyword]) -> Option<Remark> {
    let is_zero = |keyword: &PlayerKeyword| text[keyword.bytes.clone()].contains('0');
    let first_zero = keywords.iter().find(|keyword| is_zero(keyword))?;

    let message = "The players are 1 and 2 here, so Player 0 must become Player 1, and Player 1 \
                   must become Player 2.";
    let renumber = |keyword: &PlayerKeyword| {
        let renumbered = if is_zero(keyword) { "player1" } else { "player2" };
        (keyword.bytes.clone(), renumbered.into())
    };
    let replacements = keywords.iter().map(renumber).collect();
    Some(Remark::new(first_zero.line, message.into(), "Renumber the players", replacements))
}
