//! What to bear in mind beside the answer: what an import assumed, and where the text may not say
//! what was meant.

use casement::internal::editor::Document;
use casement::internal::format::game::TextFix;

use super::state::Board;

/// A note on the open game.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    /// Whole sentences.
    pub text: String,
    pub fix: Option<TextFix>,
}

impl Board {
    /// Remarks on the text come first, since they are the likelier to change the answer.
    pub fn notes(&self) -> Vec<Note> {
        let told = self.sketch().notes.iter().map(|text| Note { text: text.clone(), fix: None });
        self.remarks().into_iter().chain(told).collect()
    }

    pub fn remarks(&self) -> Vec<Note> {
        let remarks = self.document().parsed().remarks.iter();
        remarks
            .map(|remark| Note {
                text: remark.to_string(),
                fix: remark.fix.clone().filter(|_| !self.embed),
            })
            .collect()
    }

    /// Does nothing once the text has changed, as after the first half of a double click.
    pub(super) fn take_fix(&mut self, fix: &TextFix) {
        if self.remarks().iter().any(|note| note.fix.as_ref() == Some(fix)) {
            self.replace_text(Document::new(fix.apply(self.document().text())));
        }
    }
}
