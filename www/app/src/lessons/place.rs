//! Where a reader is in a lesson, and the steps before and after that place.

use std::fmt;
use std::sync::Arc;

use super::catalogue;
use super::lesson::{Lesson, LessonSource};
use super::step::LessonStep;

/// One step of a lesson. A place is cheap to clone, and to compare with its clone.
#[derive(Clone)]
pub struct LessonPlace {
    pub lesson: Arc<Lesson>,
    /// The step's number, which counts from 1.
    pub number: usize,
}

impl LessonPlace {
    /// `None` if the lesson has no step with this number.
    pub fn new(lesson: &Arc<Lesson>, number: usize) -> Option<Self> {
        lesson.step(number)?;
        Some(Self { lesson: lesson.clone(), number })
    }

    pub fn step(&self) -> &LessonStep {
        &self.lesson.steps[self.number - 1]
    }

    /// The next step. The last step of a built-in lesson leads to the next lesson.
    pub fn next(&self) -> Option<Self> {
        if let Some(place) = Self::new(&self.lesson, self.number + 1) {
            return Some(place);
        }
        let next_lesson = catalogue::all().get(self.index_in_catalogue()? + 1)?;
        Self::new(next_lesson, 1)
    }

    /// The previous step. The first step of a built-in lesson leads to the end of the one before.
    pub fn previous(&self) -> Option<Self> {
        if let Some(place) = Self::new(&self.lesson, self.number - 1) {
            return Some(place);
        }
        let previous_lesson = catalogue::all().get(self.index_in_catalogue()?.checked_sub(1)?)?;
        Self::new(previous_lesson, previous_lesson.steps.len())
    }

    fn index_in_catalogue(&self) -> Option<usize> {
        match self.lesson.source {
            LessonSource::BuiltIn { number, .. } => number.checked_sub(1),
            LessonSource::Welcome | LessonSource::Deck | LessonSource::Practice(_) => None,
        }
    }

    fn is_in_same_lesson(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.lesson, &other.lesson)
            || (self.lesson.source == other.lesson.source && self.lesson.text == other.lesson.text)
    }

    /// Whether a task's question here is followed by its rules, such as what wins a `beat` task.
    /// The questions of built-in lessons and of exercises give those themselves.
    pub fn needs_task_rules(&self) -> bool {
        matches!(self.lesson.source, LessonSource::Deck)
    }
}

impl PartialEq for LessonPlace {
    fn eq(&self, other: &Self) -> bool {
        self.number == other.number && self.is_in_same_lesson(other)
    }
}

impl Eq for LessonPlace {}

impl fmt::Debug for LessonPlace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "step {} of “{}”", self.number, self.lesson.title)
    }
}
