//! Tells the browser of what has changed in the model: the window's title, the text to offer after
//! a crash, and how long a notice stays.

use casement::internal::editor::Document;

use super::command::Requests;
use super::effect::{Effect, Timer};
use super::notice::Notice;
use super::shared::Shared;

/// What the browser was last told.
#[derive(Default)]
pub struct Announcements {
    document: Option<Document>,
    notice: Option<Shared<Notice>>,
}

impl Announcements {
    pub fn announce_document(&mut self, document: &Document, out: &mut Requests) {
        if self.document.as_ref() == Some(document) {
            return;
        }
        out.effect(Effect::KeepForCrash(document.clone()));

        let title = &document.parsed().sketch.title;
        let before = self.document.replace(document.clone());
        if before.is_none_or(|before| before.parsed().sketch.title != *title) {
            let window_title = match title {
                Some(title) => format!("{title} · Casement"),
                None => "Casement".into(),
            };
            out.effect(Effect::SetTitle(window_title));
        }
    }

    pub fn time_notice(&mut self, notice: &Option<Shared<Notice>>, out: &mut Requests) {
        if self.notice == *notice {
            return;
        }
        self.notice = notice.clone();
        if let Some(life) = notice.as_ref().and_then(|notice| notice.duration_ms()) {
            out.effect(Effect::SetTimer(Timer::Notice, life));
        }
    }
}
