//! Follows the reader through the lesson, deck or exercise that is being taken: which of its tasks
//! are solved, and where they left it last time.

use std::sync::Arc;

use super::command::Requests;
use super::settings::Settings;
use super::storage::ProgressChange;
use crate::lessons::{Lesson, LessonPlace, LessonProgress, ProgressKey};

#[derive(Default)]
pub struct ProgressTracker {
    taken: Option<TakenLesson>,
}

struct TakenLesson {
    lesson: Arc<Lesson>,
    key: ProgressKey,
    /// The progress, if it is kept apart from storage and lasts only while the lesson is taken.
    unstored: Option<LessonProgress>,
    /// The number of the step last seen, while the reader is offered to go on there.
    left_at: Option<usize>,
}

/// What the last step says about the tasks of the whole lesson.
#[derive(Debug, PartialEq)]
pub struct Tally {
    pub text: String,
    /// The number of the first step whose task is unsolved, unless that is the last step itself.
    pub first_unsolved: Option<usize>,
}

impl ProgressTracker {
    pub fn is_tracking(&self, lesson: &Lesson) -> bool {
        let Some(taken) = &self.taken else { return false };
        taken.lesson.source == lesson.source && taken.lesson.text == lesson.text
    }

    pub fn stop(&mut self) {
        self.taken = None;
    }

    /// The reader arrives at `place` from outside its lesson. At the first step, the step last seen
    /// is kept, so that following the same link again loses nothing.
    pub fn enter(
        &mut self,
        place: &LessonPlace,
        is_stored: bool,
        settings: &mut Settings,
        out: &mut Requests,
    ) {
        self.taken = ProgressKey::of(&place.lesson).map(|key| TakenLesson {
            lesson: place.lesson.clone(),
            key,
            unstored: (!is_stored).then(LessonProgress::default),
            left_at: None,
        });
        let Some(taken) = &mut self.taken else { return };

        if place.number == 1 {
            taken.left_at = taken.last_seen(settings).filter(|&number| number > 1);
        }
        taken.record_visit(taken.left_at.unwrap_or(place.number), settings, out);
    }

    /// The reader goes to the step with this number from another of the same lesson.
    pub fn go_to(&mut self, number: usize, settings: &mut Settings, out: &mut Requests) {
        let Some(taken) = &mut self.taken else { return };
        taken.left_at = None;
        taken.record_visit(number, settings, out);
    }

    pub fn solve(&mut self, number: usize, settings: &mut Settings, out: &mut Requests) {
        let Some(taken) = &mut self.taken else { return };
        let change = ProgressChange::Solve(taken.key.name.clone(), taken.key.steps[number - 1]);
        taken.record(change, settings, out);
    }

    /// The numbers of the steps whose tasks are solved.
    pub fn solved_steps(&self, settings: &Settings) -> Vec<usize> {
        let Some(taken) = &self.taken else { return Vec::new() };
        let Some(progress) = taken.progress(settings) else { return Vec::new() };
        let solved = progress.solved_steps(&taken.key.name);

        let mut numbers = Vec::new();
        for (index, id) in taken.key.steps.iter().enumerate() {
            if solved.contains(id) && taken.lesson.steps[index].task().is_some() {
                numbers.push(index + 1);
            }
        }
        numbers
    }

    /// The tally, if `place` is the last of several steps and any of them has a task.
    pub fn tally(&self, place: &LessonPlace, settings: &Settings) -> Option<Tally> {
        let steps = &self.taken.as_ref()?.lesson.steps;
        let has_task = |number: &usize| steps[number - 1].task().is_some();
        let mut tasks = (1..steps.len() + 1).filter(has_task);
        let total = tasks.clone().count();
        if place.number != steps.len() || steps.len() < 2 || total == 0 {
            return None;
        }

        let solved = self.solved_steps(settings);
        let first_unsolved = tasks.find(|number| !solved.contains(number));
        let text = match first_unsolved {
            Some(_) => format!("Tasks solved: {} of {total}.", solved.len()),
            None => "You have solved every task.".into(),
        };
        Some(Tally { text, first_unsolved: first_unsolved.filter(|&first| first != place.number) })
    }

    /// The number of the step at which the reader is offered to go on.
    pub fn left_at(&self) -> Option<usize> {
        self.taken.as_ref()?.left_at
    }
}

impl TakenLesson {
    fn progress<'a>(&'a self, settings: &'a Settings) -> Option<&'a LessonProgress> {
        self.unstored.as_ref().or(settings.progress.as_ref())
    }

    /// The number of the step last seen, if the lesson still has it.
    fn last_seen(&self, settings: &Settings) -> Option<usize> {
        let last = self.progress(settings)?.last_step(&self.key.name)?;
        Some(self.key.steps.iter().position(|&id| id == last)? + 1)
    }

    /// An exercise has no other step to return to, so a visit to one is not recorded.
    fn record_visit(&mut self, number: usize, settings: &mut Settings, out: &mut Requests) {
        if self.lesson.drill().is_none() {
            let change = ProgressChange::Visit(self.key.name.clone(), self.key.steps[number - 1]);
            self.record(change, settings, out);
        }
    }

    fn record(&mut self, change: ProgressChange, settings: &mut Settings, out: &mut Requests) {
        match &mut self.unstored {
            Some(progress) => change.apply(progress),
            None => settings.record_progress(change, out),
        }
    }
}
