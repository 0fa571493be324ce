//! How far a reader has got. Each line holds a lesson's name, the step last seen, and the steps
//! whose tasks are solved.

use super::Lesson;

/// Lines of lessons that this release does not know are kept.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct LessonProgress(Vec<Line>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Line {
    name: String,
    last_seen: usize,
    solved: Vec<usize>,
}

impl LessonProgress {
    /// Skips what it cannot read.
    pub fn read(text: &str) -> Self {
        let line = |line: &str| {
            let mut words = line.split(' ');
            let (name, last_seen) = (words.next()?.into(), words.next()?.parse().ok()?);
            Some(Line {
                name,
                last_seen,
                solved: words.filter_map(|word| word.parse().ok()).collect(),
            })
        };
        Self(text.lines().filter_map(line).collect())
    }

    pub fn write(&self) -> String {
        let line = |Line { name, last_seen, solved }: &Line| {
            solved.iter().fold(format!("{name} {last_seen}"), |line, step| format!("{line} {step}"))
                + "\n"
        };
        self.0.iter().map(line).collect()
    }

    pub fn visit(&mut self, name: &str, step: usize) {
        self.line_mut(name).last_seen = step;
    }

    pub fn solve(&mut self, name: &str, step: usize) {
        let solved = &mut self.line_mut(name).solved;
        if !solved.contains(&step) {
            solved.push(step);
        }
    }

    /// Whatever either has solved is solved.
    pub fn merge(&mut self, other: Self) {
        for line in other.0 {
            match self.0.iter_mut().find(|own| own.name == line.name) {
                Some(own) => {
                    let more: Vec<_> =
                        line.solved.into_iter().filter(|step| !own.solved.contains(step)).collect();
                    own.solved.extend(more);
                }
                None => self.0.push(line),
            }
        }
    }

    pub fn has_solved_all(&self, lesson: &Lesson) -> bool {
        let mut tasks = lesson.steps.iter().zip(1..).filter(|(step, _)| step.exercise.is_some());
        self.line(lesson).is_some_and(|line| tasks.all(|(_, number)| line.solved.contains(&number)))
    }

    /// A lesson that was followed to its end starts again.
    pub fn step_to_resume(&self, lesson: &Lesson) -> usize {
        self.line(lesson)
            .map(|line| line.last_seen)
            .filter(|step| (1..lesson.steps.len()).contains(step))
            .unwrap_or(1)
    }

    fn line(&self, lesson: &Lesson) -> Option<&Line> {
        self.0.iter().find(|line| Some(line.name.as_str()) == lesson.name())
    }

    fn line_mut(&mut self, name: &str) -> &mut Line {
        let index = self.0.iter().position(|line| line.name == name).unwrap_or_else(|| {
            self.0.push(Line { name: name.into(), last_seen: 1, solved: Vec::new() });
            self.0.len() - 1
        });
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
        let (mut progress, [games, windows]) =
            (LessonProgress::read(frozen), ["games", "windows"].map(|name| named(name).unwrap()));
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
