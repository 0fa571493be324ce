//! How far a reader has got in the built-in lessons.
//!
//! The stored text has a line for each lesson: its name, the number of the step last seen, and the
//! numbers of the steps whose tasks are solved. The lesson that was visited last comes last.

use std::sync::Arc;

use super::lesson::Lesson;
use super::syntax::Task;

/// The progress in every lesson that was opened. Lessons that this release does not know are kept.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct LessonProgress(Vec<LessonRecord>);

/// The progress in one lesson. Steps count from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
struct LessonRecord {
    name: String,
    last_seen: usize,
    solved: Vec<usize>,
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

    pub fn visit(&mut self, name: &str, step: usize) {
        self.record_mut(name).last_seen = step;
        if let Some(index) = self.0.iter().position(|record| record.name == name) {
            let record = self.0.remove(index);
            self.0.push(record);
        }
    }

    pub fn solve(&mut self, name: &str, step: usize) {
        let solved = &mut self.record_mut(name).solved;
        if !solved.contains(&step) {
            solved.push(step);
        }
    }

    /// Adds the lessons and the solved tasks of `other`. A lesson that both have keeps the step
    /// last seen here.
    pub fn merge(&mut self, other: Self) {
        for mut record in other.0 {
            match self.0.iter_mut().find(|own| own.name == record.name) {
                Some(own) => {
                    record.solved.retain(|step| !own.solved.contains(step));
                    own.solved.extend(record.solved);
                }
                None => self.0.push(record),
            }
        }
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
        let stored = self.record(lesson)?.last_seen;
        Some(if lesson.step(stored).is_some() { stored } else { 1 })
    }

    /// The index of the one of `lessons` that was visited last.
    pub fn latest_of(&self, lessons: &[Arc<Lesson>]) -> Option<usize> {
        let index_of = |name| lessons.iter().position(|lesson| lesson.name() == Some(name));
        self.0.iter().rev().find_map(|record| index_of(&record.name))
    }

    /// The number of the step to open. A lesson that was followed to its end starts again.
    pub fn step_to_resume(&self, lesson: &Lesson) -> usize {
        match self.last_seen(lesson) {
            Some(step) if step < lesson.steps.len() => step,
            _ => 1,
        }
    }

    fn record(&self, lesson: &Lesson) -> Option<&LessonRecord> {
        let name = lesson.name()?;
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
        assert_eq!((progress.has_solved_all(games), progress.step_to_resume(games)), (true, 1));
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
