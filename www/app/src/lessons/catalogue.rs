//! The built-in lessons.

use std::sync::{Arc, LazyLock};

use super::lesson::{Lesson, LessonSource};

macro_rules! bundle {
    ($($name:literal),* $(,)?) => {
        [$(($name, include_str!(concat!("texts/", $name, ".lesson")))),*]
    };
}

/// Links and stored progress use the names, so a lesson keeps its name for ever.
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

/// In the order of teaching. A test makes sure that every source can be read.
pub fn all() -> &'static [Arc<Lesson>] {
    static ALL: LazyLock<Vec<Arc<Lesson>>> = LazyLock::new(|| {
        SOURCES
            .iter()
            .zip(1..)
            .filter_map(|(&(name, text), number)| {
                Lesson::read(text, LessonSource::BuiltIn { name, number }).ok()
            })
            .collect()
    });
    &ALL
}

pub fn named(name: &str) -> Option<&'static Arc<Lesson>> {
    all().iter().find(|lesson| lesson.name().is_some_and(|known| known.eq_ignore_ascii_case(name)))
}
