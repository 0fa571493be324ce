//! The user's settings, which storage keeps apart from their work.

use super::command::Requests;
use super::effect::Effect;
use super::storage::{ProgressChange, StorageRequest, Theme};
use crate::lessons::LessonProgress;

#[derive(Default)]
pub struct Settings {
    /// `None` leaves the theme to the system.
    pub theme: Option<Theme>,
    /// How far the lessons have got. It is `None` on a first visit.
    pub progress: Option<LessonProgress>,
}

impl Settings {
    pub fn switch_theme(&mut self, is_system_dark: bool, out: &mut Requests) {
        let is_dark = self.theme.map_or(is_system_dark, |theme| theme == Theme::Dark);
        let theme = if is_dark { Theme::Light } else { Theme::Dark };
        self.set_theme(theme, out);
        out.effect(Effect::Storage(StorageRequest::KeepTheme(theme)));
    }

    pub fn record_progress(&mut self, change: ProgressChange, out: &mut Requests) {
        change.apply(self.progress.get_or_insert_default());
        out.effect(Effect::Storage(StorageRequest::KeepProgress(change)));
    }

    /// Takes what storage holds. Where it holds nothing, as when it is forbidden, nothing changes.
    pub fn take_stored(
        &mut self,
        theme: Option<Theme>,
        progress: Option<LessonProgress>,
        out: &mut Requests,
    ) {
        if let Some(theme) = theme {
            self.set_theme(theme, out);
        }
        if let Some(mut progress) = progress {
            // Storage that is full lacks what was solved since.
            progress.merge(self.progress.take().unwrap_or_default());
            self.progress = Some(progress);
        }
    }

    fn set_theme(&mut self, theme: Theme, out: &mut Requests) {
        if self.theme != Some(theme) {
            self.theme = Some(theme);
            out.effect(Effect::SetTheme(theme));
        }
    }
}
