//! The built-in lessons. Their texts are compiled in, and read on first use.

use std::sync::{Arc, LazyLock};

use super::lesson::{Lesson, LessonSource};

/// Pairs each name with the contents of `texts/NAME.lesson`.
macro_rules! bundle {
    ($($name:literal),* $(,)?) => {
        [$(($name, include_str!(concat!("texts/", $name, ".lesson")))),*]
    };
}

/// The name and the text of each lesson, in the order of teaching. Links and stored progress use
/// the names, so a lesson keeps its name for ever.
pub(super) const SOURCES: &[(&str, &str)] = &bundle![
    "games",
    "windows",
    "attractors",
    "solving",
    "counting",
    "her-memory",
    "his-memory",
    "sure-almost-sure",
    "reset",
    "regions",
    "values",
    "bounded",
    "bounded-chance",
    "direct-chance",
    "costs",
    "mean-payoff",
    "expectations",
];

/// What links call the welcome.
pub const WELCOME: &str = "welcome";

/// The rounds with which a first visit opens. A test makes sure that they can be read.
pub fn welcome() -> Option<&'static Arc<Lesson>> {
    static READ: LazyLock<Option<Arc<Lesson>>> = LazyLock::new(|| {
        Lesson::read(include_str!("texts/welcome.lesson"), LessonSource::Welcome).ok()
    });
    READ.as_ref()
}

/// Every built-in lesson, in the order of teaching.
pub fn all() -> &'static [Arc<Lesson>] {
    static ALL: LazyLock<Vec<Arc<Lesson>>> = LazyLock::new(read_all);
    &ALL
}

/// The built-in lesson with this name, in any case.
pub fn named(name: &str) -> Option<&'static Arc<Lesson>> {
    all().iter().find(|lesson| lesson.name().is_some_and(|known| known.eq_ignore_ascii_case(name)))
}

fn read_all() -> Vec<Arc<Lesson>> {
    let mut lessons = Vec::new();
    for (&(name, text), number) in SOURCES.iter().zip(1..) {
        // A test makes sure that every source can be read.
        if let Ok(lesson) = Lesson::read(text, LessonSource::BuiltIn { name, number }) {
            lessons.push(lesson);
        }
    }
    lessons
}
