//! What to bear in mind beside the answer: what an import assumed, and where the text may not say
//! what was meant.

use casement::internal::format::game::TextFix;
use casement::internal::format::routine_notes::is_routine_note;

use super::state::ShownGame;

/// A note on the open game.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    /// Whole sentences.
    pub text: String,
    pub fix: Option<TextFix>,
}

impl Note {
    /// Whether the answer can be read without the note. Any other warns of a possible misreading,
    /// or bears on what the answer means.
    pub fn is_routine(&self) -> bool {
        is_routine_note(&self.text)
    }
}

impl ShownGame {
    /// The `note:` lines of the text.
    pub fn written_notes(&self) -> Vec<Note> {
        self.sketch().notes.iter().map(|text| Note { text: text.clone(), fix: None }).collect()
    }

    /// The reader's remarks on lines that may not say what was meant.
    pub fn remarks(&self) -> Vec<Note> {
        let remarks = self.document().parsed().remarks.iter();
        remarks.map(|remark| Note { text: remark.to_string(), fix: remark.fix.clone() }).collect()
    }
}
