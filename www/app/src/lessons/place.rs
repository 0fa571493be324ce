//! A step of a lesson, and the steps before and after it.

use std::fmt;
use std::sync::Arc;

use super::catalogue::all;
use super::lesson::{Lesson, LessonSource, LessonStep};

/// Cheap to clone, and to compare with its clone.
#[derive(Clone)]
pub struct LessonPlace {
    pub lesson: Arc<Lesson>,
    /// From 1.
    pub number: usize,
}

impl LessonPlace {
    pub fn new(lesson: &Arc<Lesson>, number: usize) -> Option<Self> {
        lesson.step(number).map(|_| Self { lesson: lesson.clone(), number })
    }

    pub fn step(&self) -> &LessonStep {
        &self.lesson.steps[self.number - 1]
    }

    /// One built-in lesson leads to the next.
    pub fn next(&self) -> Option<Self> {
        Self::new(&self.lesson, self.number + 1)
            .or_else(|| Self::new(all().get(self.number_in_course()?)?, 1))
    }

    pub fn previous(&self) -> Option<Self> {
        Self::new(&self.lesson, self.number - 1).or_else(|| {
            let earlier = all().get(self.number_in_course()?.checked_sub(2)?)?;
            Self::new(earlier, earlier.steps.len())
        })
    }

    fn number_in_course(&self) -> Option<usize> {
        if let LessonSource::BuiltIn { number, .. } = self.lesson.source {
            Some(number)
        } else {
            None
        }
    }
}

impl PartialEq for LessonPlace {
    fn eq(&self, other: &Self) -> bool {
        let (one, two) = (&self.lesson, &other.lesson);
        self.number == other.number
            && (Arc::ptr_eq(one, two) || (one.source == two.source && one.text == two.text))
    }
}

impl Eq for LessonPlace {}

impl fmt::Debug for LessonPlace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "step {} of “{}”", self.number, self.lesson.title)
    }
}
