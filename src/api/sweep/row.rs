//! One row of a sweep: a question, and its answer or its error.

use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use crate::api::loaded::Loaded;
use crate::api::report::window_in_steps;
use crate::api::{Error, Fraction, VertexAnswer};
use crate::format::number;
use crate::game::{Bounds, Number, PayoffKind, Question, TypedNumber, VertexId};
use crate::solve::{self, Depth, Solution};
use crate::verify::Verification;

/// The answer for one file and one combination of settings.
#[derive(Clone, Debug)]
pub struct SweepRow {
    pub(super) file: String,
    /// Each constant's name, and its value as it was written.
    pub(super) constants: Vec<(String, String)>,
    pub(super) window: Option<u32>,
    pub(super) steps: Option<u32>,
    pub(super) threshold: Option<TypedNumber>,
    pub(super) vertex: Option<String>,
    /// What the value is called, after "Player 1's".
    pub(super) value_name: &'static str,
    /// Whether the question is about costs.
    pub(super) is_about_costs: bool,
    pub(super) outcome: Result<RowAnswer, Error>,
}

#[derive(Clone, Debug)]
pub(super) struct RowAnswer {
    /// It has no value if only the regions were asked for.
    pub of_vertex: solve::VertexAnswer,
    /// Whether the value reaches the bound, if one was given. The inner `None` is for a bound that
    /// lies between those on the value.
    pub at_least: Option<Option<bool>>,
    pub verified: Verification,
}

impl SweepRow {
    /// The name of the file, as it was given.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// The value of one of the model's constants.
    pub fn constant(&self, name: &str) -> Option<&str> {
        let (_, value) = self.constants.iter().find(|(known, _)| known == name)?;
        Some(value)
    }

    /// The window in edges, if the objective has one.
    pub fn window(&self) -> Option<u32> {
        self.window
    }

    /// The window in a model's steps, if it is a whole number of them.
    pub fn steps(&self) -> Option<u32> {
        self.steps
    }

    /// The threshold, if the question has one.
    pub fn threshold(&self) -> Option<Fraction> {
        self.threshold.as_ref().map(|threshold| Fraction(threshold.value.clone()))
    }

    /// How Player 1 fares from the vertex, or why this row has no answer.
    pub fn answer(&self) -> Result<VertexAnswer<'_>, Error> {
        let answer = &self.outcome.as_ref().map_err(Error::clone)?.of_vertex;
        Ok(VertexAnswer { name: self.vertex.as_deref().unwrap_or_default(), answer })
    }

    /// A row that has only the file and the constants so far.
    pub(super) fn new(
        file: String,
        constants: Vec<(String, String)>,
        outcome: Result<RowAnswer, Error>,
    ) -> Self {
        Self {
            file,
            constants,
            window: None,
            steps: None,
            threshold: None,
            vertex: None,
            value_name: "value",
            is_about_costs: false,
            outcome,
        }
    }

    /// Fills in the settings as they are in force, which may come from the file.
    pub(super) fn set_question(&mut self, loaded: &Loaded, question: &Question, vertex: VertexId) {
        for (name, value) in loaded.constants() {
            if self.constant(name).is_none() {
                self.constants.push((name.clone(), value.clone()));
            }
        }
        self.window = question.kind().has_window_length().then_some(question.window);
        self.steps = window_in_steps(&loaded.game, question).map(|steps| steps as u32);
        self.threshold = question.has_threshold().then(|| question.typed_threshold());
        self.vertex = Some(loaded.game.name(vertex).into());
        self.value_name = question.value_name();
        self.is_about_costs = question.is_about_costs();
    }

    /// Whether the value reaches the bound, if one was given and that is known.
    pub(crate) fn at_least(&self) -> Option<bool> {
        self.outcome.as_ref().ok()?.at_least?
    }

    /// The probability or the expectation.
    pub(super) fn value(&self) -> Option<&Number> {
        self.outcome.as_ref().ok()?.of_vertex.value.as_ref()
    }

    pub(super) fn bounds(&self) -> Option<&Bounds> {
        self.outcome.as_ref().ok()?.of_vertex.bounds.as_deref()
    }

    /// The value to draw: the exact one, or else the middle of its bounds.
    pub(super) fn plotted_value(&self) -> Option<Number> {
        self.value().cloned().or_else(|| self.bounds().map(Bounds::middle))
    }

    /// `costs` if the question is about them, as in the JSON of `solve`.
    pub(super) fn payoffs(&self) -> Option<&'static str> {
        self.is_about_costs.then(|| PayoffKind::Costs.keyword())
    }
}

impl RowAnswer {
    /// `solution` has the answer of the row's vertex alone.
    pub fn new(solution: &Solution, shown: Depth, bound: Option<&Number>) -> Self {
        let mut of_vertex = solution.vertices()[0].clone();
        let at_least = bound.map(|bound| of_vertex.reaches(solution.value_kind(), bound));
        if shown == Depth::Regions {
            of_vertex.value = None;
        }
        Self { of_vertex, at_least, verified: solution.coverage().verification() }
    }
}

/// A row as `casement sweep --json` prints it. What does not apply to it is absent.
#[derive(Serialize)]
pub(super) struct RowReport<'a> {
    file: &'a str,
    #[serde(serialize_with = "serialize_constants")]
    constants: &'a [(String, String)],
    #[serde(skip_serializing_if = "Option::is_none")]
    window: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    payoffs: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    threshold: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    vertex: Option<&'a str>,
    #[serde(flatten)]
    answer: Option<AnswerReport>,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<String>,
}

#[derive(Serialize)]
struct AnswerReport {
    #[serde(flatten)]
    outcome: Outcome,
    #[serde(skip_serializing_if = "Option::is_none")]
    lower: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    upper: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    at_least: Option<Option<bool>>,
    /// Absent if everything was checked.
    #[serde(skip_serializing_if = "Option::is_none")]
    verified: Option<Verification>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Outcome {
    Probability {
        sure: bool,
        almost_sure: bool,
        positive: Option<bool>,
        #[serde(skip_serializing_if = "Option::is_none")]
        value: Option<String>,
    },
    Expectation {
        expected: Option<String>,
        worst_case: String,
    },
}

impl<'a> RowReport<'a> {
    pub fn new(row: &'a SweepRow) -> Self {
        Self {
            file: &row.file,
            constants: &row.constants,
            window: row.window,
            steps: row.steps,
            payoffs: row.payoffs(),
            threshold: row.threshold.as_ref().map(|threshold| threshold.value.to_string()),
            vertex: row.vertex.as_deref(),
            answer: row.outcome.as_ref().ok().map(AnswerReport::new),
            error: row.outcome.as_ref().err().map(Error::to_string),
        }
    }
}

impl AnswerReport {
    fn new(answer: &RowAnswer) -> Self {
        let solve::VertexAnswer { sure, almost_sure, positive, .. } = answer.of_vertex;
        let value = answer.of_vertex.value.as_ref().map(Number::to_string);
        let outcome = match &answer.of_vertex.worst_case {
            Some(worst) => Outcome::Expectation { expected: value, worst_case: worst.to_string() },
            None => Outcome::Probability { sure, almost_sure, positive, value },
        };
        let verified = (answer.verified != Verification::All).then_some(answer.verified);
        let bounds = answer.of_vertex.bounds.as_deref();
        Self {
            outcome,
            lower: bounds.map(Bounds::lower_text),
            upper: bounds.map(Bounds::upper_text),
            at_least: answer.at_least,
            verified,
        }
    }
}

/// An object in which each number is in lowest terms, as elsewhere in the JSON.
fn serialize_constants<S: Serializer>(
    constants: &[(String, String)],
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let mut map = serializer.serialize_map(Some(constants.len()))?;
    for (name, text) in constants {
        let exact = number::parse(text).map(|number| number.to_string());
        map.serialize_entry(name, exact.as_ref().unwrap_or(text))?;
    }
    map.end()
}
