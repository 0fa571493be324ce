//! The shape of the JSON that the command line, the ES module and the page give for answers,
//! machines and checks. `docs/command-line.md` specifies it.

use serde::{Serialize, Serializer};

use crate::game::{
    Bounds, Clock, Game, Measure, Number, Objective, PayoffKind, Question, Valuation, VertexId,
};
use crate::solve::{Depth, Solution, VertexAnswer};
use crate::strategy::{Check, Machine, MachineFile};
use crate::verify::Verification;

/// A number as a string, in lowest terms.
#[derive(Clone, Copy)]
struct Exact<'a>(&'a Number);

impl Serialize for Exact<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self.0)
    }
}

/// What `casement solve --json` prints. A setting that the question does not use is absent.
#[derive(Serialize)]
pub struct SolveReport<'a> {
    objective: Objective,
    #[serde(skip_serializing_if = "Option::is_none")]
    window: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    measure: Option<Measure>,
    #[serde(skip_serializing_if = "Option::is_none")]
    payoffs: Option<PayoffKind>,
    #[serde(skip_serializing_if = "Option::is_none")]
    threshold: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    target: Option<Vec<&'a str>>,
    start: &'a str,
    verified: Verification,
    #[serde(skip_serializing_if = "Option::is_none")]
    unverified: Option<String>,
    vertices: SolvedVertices<'a>,
}

/// The list of answers, which is written one by one so that it is never held whole.
struct SolvedVertices<'a> {
    game: &'a Game,
    question: &'a Question,
    answers: &'a [VertexAnswer],
    options: ReportOptions<'a>,
}

impl Serialize for SolvedVertices<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { game, question, answers, options } = *self;
        let answered = game.vertices().skip(options.first.index());
        let solved = |(vertex, answer)| SolvedVertex::new(game, question, vertex, answer, options);
        serializer.collect_seq(answered.zip(answers).map(solved))
    }
}

/// One vertex's answer. What was not asked for is absent (the outer `None`), and what a limit left
/// open is null (the inner `None`).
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
    lower: Option<Option<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    upper: Option<Option<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    worst_case: Option<Exact<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    at_least: Option<Option<bool>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    state: Option<Valuation<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    action: Option<&'a str>,
}

/// Which parts of a solution a [`SolveReport`] shows.
#[derive(Clone, Copy)]
pub struct ReportOptions<'a> {
    /// The vertex of the solution's first answer.
    pub first: VertexId,
    /// Whether the values appear, or their bounds, or only the regions.
    pub shown: Depth,
    /// A number to compare each value with.
    pub bound: Option<&'a Number>,
}

impl ReportOptions<'_> {
    /// The options for a solution that answers for every vertex, with no bound.
    pub fn every_vertex(shown: Depth) -> Self {
        Self { first: VertexId::default(), shown, bound: None }
    }
}

impl<'a> SolveReport<'a> {
    pub fn new(
        game: &'a Game,
        question: &'a Question,
        start: VertexId,
        solution: &'a Solution,
        options: ReportOptions<'a>,
    ) -> Self {
        let target_names = || question.target.iter().map(|&vertex| game.name(vertex)).collect();

        Self {
            objective: question.objective,
            window: question.kind().has_window_length().then_some(question.window),
            steps: window_in_steps(game, question),
            measure: question.is_expected().then_some(question.measure),
            payoffs: question.is_about_costs().then_some(question.payoffs),
            threshold: question
                .has_threshold()
                .then(|| question.typed_threshold().value.to_string()),
            target: question.kind().has_target().then(target_names),
            start: game.name(start),
            verified: solution.coverage().verification(),
            unverified: solution.coverage().gap(),
            vertices: SolvedVertices { game, question, answers: solution.vertices(), options },
        }
    }
}

impl<'a> SolvedVertex<'a> {
    fn new(
        game: &'a Game,
        question: &Question,
        vertex: VertexId,
        answer: &'a VertexAnswer,
        options: ReportOptions<'_>,
    ) -> Self {
        let is_expected = question.is_expected();
        let has_regions = !is_expected;
        let value = answer.value.as_ref().map(Exact);
        let has_value = match options.shown {
            Depth::Regions => false,
            Depth::Values => true,
            Depth::Bounds(_) => value.is_some(),
        };
        let has_bounds = options.shown.is_bounds();
        let bounds = answer.bounds.as_deref();
        Self {
            name: game.name(vertex),
            sure: has_regions.then_some(answer.sure),
            almost_sure: has_regions.then_some(answer.almost_sure),
            positive: has_regions.then_some(answer.positive),
            value: (has_value && !is_expected).then_some(value),
            expected: is_expected.then_some(value),
            lower: has_bounds.then(|| bounds.map(Bounds::lower_text)),
            upper: has_bounds.then(|| bounds.map(Bounds::upper_text)),
            worst_case: answer.worst_case.as_ref().map(Exact),
            at_least: options.bound.map(|bound| answer.reaches(question.payoffs, bound)),
            state: game.words().state(vertex),
            action: game.words().action(vertex),
        }
    }
}

/// The window in a model's steps, if the question has a window that is a whole number of them.
pub fn window_in_steps(game: &Game, question: &Question) -> Option<usize> {
    let clock = Clock::new(game, question);
    let has_steps = question.kind().has_window_length() && clock.counts_model_steps();
    has_steps.then(|| clock.window(question))
}

/// What `casement strategy --json` prints.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct MachineReport {
    /// Whether it is proved that no optimal machine has fewer states.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub fewest: bool,
    #[serde(flatten)]
    pub file: MachineFile,
}

impl MachineReport {
    pub fn new(game: &Game, machine: &Machine, fewest: bool) -> Self {
        Self { fewest, file: MachineFile::of(machine, game) }
    }

    /// Like [`Self::new`], with only what plays from `start` reach if that is given.
    #[cfg(any(feature = "cli", feature = "module"))]
    pub fn from_start(
        game: &Game,
        machine: &Machine,
        fewest: bool,
        start: Option<VertexId>,
    ) -> Self {
        let Some(start) = start else { return Self::new(game, machine, fewest) };
        let part = machine.restricted_to(game, start);
        // The search proves nothing about machines that are optimal only from the start.
        Self::new(game, &part, fewest && part.states.len() == 1)
    }
}

/// What `casement check --json` prints.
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
        let vertices = game.vertices().skip(check.first.index()).zip(&check.vertices).map(
            |(vertex, checked)| CheckedVertex {
                name: game.name(vertex),
                value: Exact(&checked.value),
                guaranteed: Exact(&checked.guaranteed),
                state: game.words().state(vertex),
                action: game.words().action(vertex),
            },
        );
        Self {
            player: MachineFile::number(check.player),
            optimal: check.is_optimal(),
            vertices: vertices.collect(),
        }
    }
}
