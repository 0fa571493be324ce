//! The result of parsing a .game text: the sketch, what is wrong with it, and where each of its
//! vertices and edges was written.

use std::ops::Range;

use super::cursor::Span;
use super::remark::Remark;
use super::syntax::Setting;
use crate::format::lines::Line;
use crate::format::{Diagnostic, diagnostic};
use crate::game::Sketch;

/// Everything that was found in a text, whether or not it is a valid game.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Parsed {
    /// What could be read.
    pub sketch: Sketch,
    /// What could not be read into the sketch.
    pub errors: Vec<Diagnostic>,
    /// What keeps the sketch from being a game, except what only follows from the errors.
    pub problems: Vec<Diagnostic>,
    /// What is probably not what the author meant, in reading order.
    pub remarks: Vec<Remark>,
    /// Where the sketch's vertices and edges are in the text.
    pub source: SourceMap,
}

impl Parsed {
    /// Errors and problems together, in reading order.
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        let mut all = [self.errors.as_slice(), &self.problems].concat();
        diagnostic::sort(&mut all);
        all
    }
}

/// Where a sketch's parts were written. The vertices and edges are in the sketch's order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SourceMap {
    /// The name in each vertex's declaration.
    pub vertices: Vec<SourceLocation>,
    /// Each edge, from one of its names to the other.
    pub edges: Vec<SourceLocation>,
    /// For each [`Setting`], the number of the line that gave it.
    pub settings: [Option<usize>; Setting::ALL.len()],
}

impl SourceMap {
    /// The first line that declares a vertex or has an edge. `text` must be the one that was
    /// parsed.
    pub fn first_line_of_graph<'a>(&self, text: &'a str) -> Option<Line<'a>> {
        let firsts = self.vertices.first().into_iter().chain(self.edges.first());
        Some(firsts.min_by_key(|location| location.line)?.line_in(text))
    }

    /// Moves every vertex and edge, as when so many lines and bytes are added before them all.
    pub fn shift_graph(&mut self, lines: i32, bytes: i32) {
        for location in self.vertices.iter_mut().chain(&mut self.edges) {
            location.line = location.line.saturating_add_signed(lines);
            location.line_start = location.line_start.saturating_add_signed(bytes);
        }
    }
}

/// Where one vertex or edge was written. Offsets are `u32`, since a game may have millions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SourceLocation {
    /// The line's number, from 1.
    pub line: u32,
    /// The offset of the line's first byte in the whole text.
    pub(super) line_start: u32,
    pub(super) span: CompactSpan,
    /// An edge's payoff. The span is empty if none is written.
    pub(super) payoff: CompactSpan,
    /// Whether an edge has a statement to itself.
    pub(super) is_simple: bool,
    /// Whether an edge's attributes may be those of another vertex's edge too.
    pub(super) is_shared: bool,
}

impl SourceLocation {
    pub(super) fn new(line: Line<'_>, span: &Span) -> Self {
        Self {
            line: line.number as u32,
            line_start: line.start as u32,
            span: CompactSpan::new(span),
            payoff: CompactSpan::default(),
            is_simple: false,
            is_shared: false,
        }
    }

    /// This location's line in `text`, which must be the text that was parsed.
    pub(super) fn line_in<'a>(&self, text: &'a str) -> Line<'a> {
        Line::starting_at(text, self.line_start as usize, self.line as usize)
    }

    /// The bytes of an edge's payoff within the whole text.
    pub(super) fn payoff_bytes(&self) -> Range<usize> {
        let line_start = self.line_start as usize;
        let payoff = self.payoff.to_span();
        line_start + payoff.start..line_start + payoff.end
    }

    /// Whether this location starts on the line with this number, within `span`.
    pub fn is_within(&self, line: usize, span: &Span) -> bool {
        self.line as usize == line && span.contains(&(self.span.start as usize))
    }
}

/// A [`Span`] that is small and `Copy`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct CompactSpan {
    start: u32,
    end: u32,
}

impl CompactSpan {
    pub fn new(span: &Span) -> Self {
        Self { start: span.start as u32, end: span.end as u32 }
    }

    pub fn to_span(self) -> Span {
        self.start as usize..self.end as usize
    }
}
