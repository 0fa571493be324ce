//! What a figure adds to the game.

use casement::internal::format::figure::FigureMarks;
use casement::internal::format::panel::{Panel, Paragraph};

/// Marks on the game, and panels beside it.
#[derive(Default)]
pub struct Illustration {
    pub marks: FigureMarks,
    pub panels: Vec<Panel>,
    /// What is left out, in whole sentences, for the dialog.
    pub notes: Vec<String>,
}

impl Illustration {
    /// Says what the last panel leaves out, both under that panel and in the dialog.
    pub fn note_cut(&mut self, note: String) {
        if let Some(panel) = self.panels.last_mut() {
            panel.below.push(Paragraph::note(note.as_str()));
        }
        self.notes.push(note);
    }
}
