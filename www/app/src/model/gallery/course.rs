//! How far the reader has got in the course, and where to go on.

use std::sync::Arc;

use crate::lessons::{self, Lesson, LessonPlace, LessonProgress};

/// How far the reader has got in one lesson.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    Unopened,
    /// The reader left it before its last step.
    AtStep {
        step: usize,
        steps: usize,
    },
    /// The reader has reached its last step, and has tasks left.
    TasksLeft(usize),
    Solved,
}

impl Standing {
    pub fn of(lesson: &Lesson, progress: &LessonProgress) -> Self {
        let Some(step) = progress.last_seen(lesson) else { return Self::Unopened };
        let steps = lesson.steps.len();
        match progress.tasks_left(lesson) {
            0 => Self::Solved,
            _ if step < steps => Self::AtStep { step, steps },
            left => Self::TasksLeft(left),
        }
    }
}

/// Where the course's main button leads.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum NextInCourse {
    /// No lesson has been opened yet.
    Start(LessonPlace),
    Continue(LessonPlace),
    /// Every lesson is solved.
    Finished,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CourseProgress {
    /// How many lessons have all their tasks solved.
    pub solved: usize,
    pub lessons: usize,
    pub next: NextInCourse,
}

impl CourseProgress {
    pub fn of(progress: &LessonProgress) -> Self {
        let course = lessons::all();
        let solved = course.iter().filter(|lesson| progress.has_solved_all(lesson)).count();
        let next = match progress.latest_of(course) {
            Some(latest) => place_to_continue(course, latest, progress).map(NextInCourse::Continue),
            None => LessonPlace::new(&course[0], 1).map(NextInCourse::Start),
        };
        Self { solved, lessons: course.len(), next: next.unwrap_or(NextInCourse::Finished) }
    }
}

/// The step last seen of the lesson with the index `latest`. If that lesson is over, it is the next
/// one that is not solved, going round to the start of the course.
fn place_to_continue(
    course: &[Arc<Lesson>],
    latest: usize,
    progress: &LessonProgress,
) -> Option<LessonPlace> {
    let lesson = &course[latest];
    let step = progress.last_seen(lesson)?;
    if step < lesson.steps.len() || !progress.has_solved_all(lesson) {
        return LessonPlace::new(lesson, step);
    }

    let (before, after) = course.split_at(latest);
    let unsolved = after.iter().chain(before).find(|lesson| !progress.has_solved_all(lesson))?;
    LessonPlace::new(unsolved, progress.step_to_resume(unsolved))
}
