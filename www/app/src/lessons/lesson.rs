//! A whole lesson, deck or exercise, as it has been read.

use super::practice::DrillId;
use super::step::LessonStep;

/// A built-in lesson, a deck or a practice exercise. [`Lesson::read`] makes one from a text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lesson {
    pub source: LessonSource,
    /// The .lesson text that it was read from.
    pub text: String,
    pub title: String,
    /// Where the paper treats its subject.
    pub paper: Option<String>,
    pub steps: Vec<LessonStep>,
}

/// Where a lesson's text comes from, which decides how a link names it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LessonSource {
    /// A lesson of the catalogue. `number` is its place there, and counts from 1.
    BuiltIn { name: &'static str, number: usize },
    /// The rounds with which a first visit opens. They are no part of the course.
    Welcome,
    /// Somebody's own. A link holds all of its text.
    Deck,
    /// One generated exercise. A link holds only its name.
    Practice(DrillId),
}

impl Lesson {
    /// The title of a text that gives none.
    pub const UNTITLED: &str = "Untitled deck";

    /// What links and stored progress call a lesson of the course.
    pub fn name(&self) -> Option<&'static str> {
        match self.source {
            LessonSource::BuiltIn { name, .. } => Some(name),
            LessonSource::Welcome | LessonSource::Deck | LessonSource::Practice(_) => None,
        }
    }

    /// The name of the exercise, if this is a generated one.
    pub fn drill(&self) -> Option<DrillId> {
        match self.source {
            LessonSource::Practice(id) => Some(id),
            LessonSource::BuiltIn { .. } | LessonSource::Welcome | LessonSource::Deck => None,
        }
    }

    /// The step with this number, which counts from 1 as in links.
    pub fn step(&self, number: usize) -> Option<&LessonStep> {
        self.steps.get(number.checked_sub(1)?)
    }
}
