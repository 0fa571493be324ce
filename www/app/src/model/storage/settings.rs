//! What is kept apart from games: the theme, and how far the lessons have got.

use super::backend::Backend;
use crate::lessons::{LessonProgress, StepId};

pub const PROGRESS_KEY: &str = "casement.lessons";
const THEME_KEY: &str = "casement.theme";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Theme {
    Light,
    Dark,
}

impl Theme {
    pub fn keyword(self) -> &'static str {
        match self {
            Self::Light => "light",
            Self::Dark => "dark",
        }
    }
}

/// A change of the progress in one lesson or deck, which is given by its name.
#[derive(Clone, Debug)]
pub enum ProgressChange {
    Visit(String, StepId),
    Solve(String, StepId),
}

impl ProgressChange {
    pub fn apply(&self, progress: &mut LessonProgress) {
        match self {
            Self::Visit(lesson, step) => progress.visit(lesson, *step),
            Self::Solve(lesson, step) => progress.solve(lesson, *step),
        }
    }
}

pub fn theme(store: &dyn Backend) -> Option<Theme> {
    let keyword = store.get(THEME_KEY)?;
    [Theme::Light, Theme::Dark].into_iter().find(|theme| theme.keyword() == keyword)
}

/// Without storage, the choice lasts until the page is closed.
pub fn keep_theme(store: &mut dyn Backend, theme: Theme) {
    let _ = store.set(THEME_KEY, theme.keyword());
}

/// Returns `None` on a first visit.
pub fn progress(store: &dyn Backend) -> Option<LessonProgress> {
    store.get(PROGRESS_KEY).as_deref().map(LessonProgress::read)
}

/// Reads afresh each time, so that two tabs add to each other's progress. Without storage the
/// lessons work all the same.
pub fn change_progress(store: &mut dyn Backend, change: impl FnOnce(&mut LessonProgress)) {
    let mut progress = progress(store).unwrap_or_default();
    change(&mut progress);
    let _ = store.set(PROGRESS_KEY, &progress.write());
}
