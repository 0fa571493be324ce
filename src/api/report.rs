//! The JSON that the command line, the ES module and the page give. `docs/command-line.md`
//! specifies it.

use std::io::{self, Write};

use serde::{Serialize, Serializer};

use crate::game::{Game, Measure, Number, Objective, Question, Valuation, VertexId};
use crate::solve::{Depth, Solution, VertexAnswer};
use crate::strategy::{Check, Machine, MachineFile};
use crate::verify::Verification;

/// A number as a string, in lowest terms.
struct Exact<'a>(&'a Number);

impl Serialize for Exact<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self.0)
    }
}

#[derive(Serialize)]
pub struct SolveReport<'a> {
    objective: Objective,
    #[serde(skip_serializing_if = "Option::is_none")]
    window: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    measure: Option<Measure>,
    #[serde(skip_serializing_if = "Option::is_none")]
    threshold: Option<Exact<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    target: Option<Vec<&'a str>>,
    start: &'a str,
    verified: Verification,
    #[serde(skip_serializing_if = "Option::is_none")]
    unverified: Option<String>,
    vertices: Vec<SolvedVertex<'a>>,
}

/// What was not asked for is absent, and what a limit left open is null.
#[derive(Serialize)]
struct SolvedVertex<'a> {
    name: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    sure: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    almost_sure: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    positive: Option<Option<bool>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    value: Option<Option<Exact<'a>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    expected: Option<Option<Exact<'a>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    worst_case: Option<Exact<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    at_least: Option<Option<bool>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    state: Option<Valuation<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    action: Option<&'a str>,
}

impl<'a> SolveReport<'a> {
    /// `shown` says whether the values appear.
    pub fn new(
        game: &'a Game,
        question: &'a Question,
        start: VertexId,
        solution: &'a Solution,
        shown: Depth,
        bound: Option<&Number>,
    ) -> Self {
        Self::from_vertex(game, question, start, (VertexId::default(), solution), shown, bound)
    }

    /// For a solution whose answers begin at `first`.
    pub fn from_vertex(
        game: &'a Game,
        question: &'a Question,
        start: VertexId,
        (first, solution): (VertexId, &'a Solution),
        shown: Depth,
        bound: Option<&Number>,
    ) -> Self {
        let has_regions = !question.is_expected();
        let vertex = |(vertex, answer): (_, &'a VertexAnswer)| SolvedVertex {
            name: game.name(vertex),
            sure: has_regions.then_some(answer.sure),
            almost_sure: has_regions.then_some(answer.almost_sure),
            positive: has_regions.then_some(answer.positive),
            value: (has_regions && shown == Depth::Values)
                .then(|| answer.value.as_ref().map(Exact)),
            expected: (!has_regions).then(|| answer.value.as_ref().map(Exact)),
            worst_case: answer.worst_case.as_ref().map(Exact),
            at_least: bound.map(|bound| reaches(answer, bound)),
            state: game.words().state(vertex),
            action: game.words().action(vertex),
        };
        let objective = question.objective;
        Self {
            objective,
            window: objective.uses_window().then_some(question.window),
            measure: question.is_expected().then_some(question.measure),
            threshold: question.has_threshold().then_some(Exact(&question.threshold)),
            target: objective
                .uses_target()
                .then(|| question.target.iter().map(|&vertex| game.name(vertex)).collect()),
            start: game.name(start),
            verified: solution.coverage().verification(),
            unverified: solution.coverage().gap(),
            vertices: game
                .vertices()
                .skip(first.index())
                .zip(solution.vertices())
                .map(vertex)
                .collect(),
        }
    }
}

/// Whether the value is at least `bound`. Where it is open, the worst case may tell, or at 0 and 1
/// the regions.
pub fn reaches(answer: &VertexAnswer, bound: &Number) -> Option<bool> {
    match &answer.value {
        Some(value) => Some(value >= bound),
        None if answer.is_expected() => (answer.worst_case.as_ref() >= Some(bound)).then_some(true),
        None if bound.is_zero() => Some(true),
        None => bound.is_one().then_some(answer.almost_sure),
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct MachineReport {
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub fewest: bool,
    #[serde(flatten)]
    pub file: MachineFile,
}

impl MachineReport {
    pub fn new(game: &Game, machine: &Machine, fewest: bool) -> Self {
        Self { fewest, file: MachineFile::of(machine, game) }
    }
}

#[derive(Serialize)]
pub struct CheckReport<'a> {
    player: u8,
    optimal: bool,
    vertices: Vec<CheckedVertex<'a>>,
}

#[derive(Serialize)]
struct CheckedVertex<'a> {
    name: &'a str,
    value: Exact<'a>,
    guaranteed: Exact<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    state: Option<Valuation<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    action: Option<&'a str>,
}

impl<'a> CheckReport<'a> {
    pub fn new(game: &'a Game, check: &'a Check) -> Self {
        let vertices =
            game.vertices().zip(&check.vertices).map(|(vertex, checked)| CheckedVertex {
                name: game.name(vertex),
                value: Exact(&checked.value),
                guaranteed: Exact(&checked.guaranteed),
                state: game.words().state(vertex),
                action: game.words().action(vertex),
            });
        Self {
            player: MachineFile::number(check.player),
            optimal: check.is_optimal(),
            vertices: vertices.collect(),
        }
    }
}

pub fn write_json(out: &mut impl Write, report: &impl Serialize) -> io::Result<()> {
    report.serialize(&mut serde_json::Serializer::with_formatter(
        &mut *out,
        RowPerLine { depth: 0 },
    ))?;
    out.write_all(b"\n")
}

pub fn to_json(report: &impl Serialize) -> String {
    let mut bytes = Vec::new();
    write_json(&mut bytes, report)
        .expect("reports have only string keys, and memory takes any write");
    String::from_utf8(bytes).expect("JSON is UTF-8")
}

/// Gives each vertex or transition a line, for `grep` and `diff`.
struct RowPerLine {
    depth: usize,
}

impl serde_json::ser::Formatter for RowPerLine {
    fn begin_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth += 1;
        out.write_all(if self.depth == 2 { b"\n  {" } else { b"{" })
    }

    fn end_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth -= 1;
        out.write_all(b"}")
    }

    fn begin_object_key<W: ?Sized + Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        out.write_all(if first { b"" } else { b", " })
    }

    fn begin_object_value<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(b": ")
    }

    /// JSON lets the controls from U+007F up pass, and some terminals obey them.
    fn write_string_fragment<W: ?Sized + Write>(
        &mut self,
        out: &mut W,
        fragment: &str,
    ) -> io::Result<()> {
        if fragment.bytes().all(|byte| byte < 0x7f) {
            return out.write_all(fragment.as_bytes());
        }
        fragment.chars().try_for_each(|c| {
            if c.is_control() { write!(out, "\\u{:04x}", u32::from(c)) } else { write!(out, "{c}") }
        })
    }
}
