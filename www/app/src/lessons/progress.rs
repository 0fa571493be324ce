//! How far a reader has got in lessons and decks, and which exercises they have solved.
//!
//! The stored text has a line for each lesson or deck: its name, the step last seen, and the steps
//! whose tasks are solved. The one that was visited last comes last. `progress_key.rs` makes the
//! names and the steps' ids.

use std::sync::Arc;

use super::lesson::Lesson;
use super::progress_key::{DECK_PREFIX, StepId};
use super::syntax::Task;

/// Past this many decks, the one that was visited longest ago is forgotten.
const MOST_DECKS: usize = 50;
/// Past this many solved tasks on one line, the earliest is forgotten. It is twice the number of
/// steps that a deck may have.
const MOST_SOLVED: usize = 200;

/// The progress in every lesson that was opened. Lessons that this release does not know are kept.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct LessonProgress(Vec<LessonRecord>);

/// The progress in one lesson.
#[derive(Clone, Debug, PartialEq, Eq)]
struct LessonRecord {
    name: String,
    last_seen: StepId,
    solved: Vec<StepId>,
}

impl LessonRecord {
    fn parse(line: &str) -> Option<Self> {
        let mut words = line.split(' ');
        let name = words.next()?.into();
        let last_seen = words.next()?.parse().ok()?;
        let solved = words.filter_map(|word| word.parse().ok()).collect();
        Some(Self { name, last_seen, solved })
    }
}

impl LessonProgress {
    /// Reads the stored text, and skips whatever is malformed.
    pub fn read(text: &str) -> Self {
        Self(text.lines().filter_map(LessonRecord::parse).collect())
    }

    pub fn write(&self) -> String {
        let mut text = String::new();
        for LessonRecord { name, last_seen, solved } in &self.0 {
            text += &format!("{name} {last_seen}");
            for step in solved {
                text += &format!(" {step}");
            }
            text.push('\n');
        }
        text
    }

    pub fn visit(&mut self, name: &str, step: StepId) {
        self.record_mut(name).last_seen = step;
        if let Some(index) = self.0.iter().position(|record| record.name == name) {
            let record = self.0.remove(index);
            self.0.push(record);
        }
        self.forget_oldest();
    }

    pub fn solve(&mut self, name: &str, step: StepId) {
        let solved = &mut self.record_mut(name).solved;
        if !solved.contains(&step) {
            solved.push(step);
        }
        self.forget_oldest();
    }

    /// Adds the lessons and the solved tasks of `other`, as older than those here. A lesson that
    /// both have keeps the step last seen here.
    pub fn merge(&mut self, other: Self) {
        for mut record in other.0.into_iter().rev() {
            match self.0.iter_mut().find(|own| own.name == record.name) {
                Some(own) => {
                    record.solved.retain(|step| !own.solved.contains(step));
                    record.solved.append(&mut own.solved);
                    own.solved = record.solved;
                }
                None => self.0.insert(0, record),
            }
        }
        self.forget_oldest();
    }

    /// Keeps within [`MOST_DECKS`] and [`MOST_SOLVED`].
    fn forget_oldest(&mut self) {
        let is_deck = |record: &LessonRecord| record.name.starts_with(DECK_PREFIX);
        let mut decks = self.0.iter().filter(|record| is_deck(record)).count();
        self.0.retain(|record| {
            let is_forgotten = is_deck(record) && decks > MOST_DECKS;
            decks -= usize::from(is_forgotten);
            !is_forgotten
        });
        for LessonRecord { solved, .. } in &mut self.0 {
            solved.drain(..solved.len().saturating_sub(MOST_SOLVED));
        }
    }

    /// The steps whose tasks are solved, in the lesson with this name.
    pub fn solved_steps(&self, name: &str) -> &[StepId] {
        self.record_named(name).map_or(&[], |record| &record.solved)
    }

    /// The step last seen in the lesson with this name, which may no longer have that step.
    pub fn last_step(&self, name: &str) -> Option<StepId> {
        Some(self.record_named(name)?.last_seen)
    }

    pub fn has_solved_all(&self, lesson: &Lesson) -> bool {
        self.record(lesson).is_some() && self.tasks_left(lesson) == 0
    }

    /// A task that is only played does not count.
    pub fn tasks_left(&self, lesson: &Lesson) -> usize {
        let solved = self.record(lesson).map_or(&[][..], |record| &record.solved);
        let steps = lesson.steps.iter().zip(1..);
        let counted = steps.filter(|(step, _)| step.task().is_some_and(Task::has_answer));
        counted.filter(|(_, number)| !solved.contains(number)).count()
    }

    /// The number of the step last seen, if the lesson was opened. It is always one of its steps.
    pub fn last_seen(&self, lesson: &Lesson) -> Option<usize> {
        let stored = self.record(lesson)?.last_seen as usize;
        Some(if lesson.step(stored).is_some() { stored } else { 1 })
    }

    /// The index of the one of `lessons` that was visited last.
    pub fn latest_of(&self, lessons: &[Arc<Lesson>]) -> Option<usize> {
        let index_of = |name| lessons.iter().position(|lesson| lesson.name() == Some(name));
        self.0.iter().rev().find_map(|record| index_of(&record.name))
    }

    /// The number of the step at which a built-in lesson opens from the gallery.
    pub fn step_to_resume(&self, lesson: &Lesson) -> usize {
        self.last_seen(lesson).unwrap_or(1)
    }

    /// The record of a built-in lesson.
    fn record(&self, lesson: &Lesson) -> Option<&LessonRecord> {
        self.record_named(lesson.name()?)
    }

    fn record_named(&self, name: &str) -> Option<&LessonRecord> {
        self.0.iter().find(|record| record.name == name)
    }

    /// The lesson's record, which is added if there is none.
    fn record_mut(&mut self, name: &str) -> &mut LessonRecord {
        let index = self.0.iter().position(|record| record.name == name).unwrap_or(self.0.len());
        if index == self.0.len() {
            self.0.push(LessonRecord { name: name.into(), last_seen: 1, solved: Vec::new() });
        }
        &mut self.0[index]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lessons::named;

    #[test]
    fn stored_progress_still_reads() {
        let frozen = include_str!("../../../../tests/data/frozen/lesson-progress.txt");
        let mut progress = LessonProgress::read(frozen);
        let games = named("games").unwrap();
        let windows = named("windows").unwrap();
        assert_eq!(progress.write(), frozen);
        assert_eq!((progress.has_solved_all(games), progress.step_to_resume(games)), (true, 5));
        assert_eq!(
            (progress.has_solved_all(windows), progress.step_to_resume(windows)),
            (false, 3)
        );
        progress.solve("windows", 5);
        assert!(progress.has_solved_all(windows));
    }

    #[test]
    fn damaged_progress_starts_the_lesson_afresh() {
        for text in ["", "games", "games x", "games 0", "games 99", "{\"a\": 1}"] {
            assert_eq!(LessonProgress::read(text).step_to_resume(named("games").unwrap()), 1);
        }
    }
}
