//! The other reading of a drawing's labels stays on offer while its game is open.

use casement::internal::editor::{Document, Edit};
use casement::internal::format::LabelReading;
use casement::internal::game::Sketch;

use super::import::{Import, ImportedText};
use crate::model::board::Board;

#[derive(Default)]
pub struct Rereading {
    /// The count of openings at which the game was opened.
    opening: u32,
    /// The notes of each reading that was taken, with the import that takes the other. They tell
    /// which one an undo has brought back.
    others: Vec<(Vec<String>, Import)>,
    /// Whether the import under way is to take the open game's place.
    pub is_under_way: bool,
}

impl Rereading {
    pub fn other(&self, board: &Board) -> Option<&Import> {
        let mut others = self.others.iter().filter(|_| self.opening == board.openings);
        others.find(|(notes, _)| *notes == board.sketch().notes).map(|(_, import)| import)
    }

    pub fn offered(&self, board: &Board) -> Option<LabelReading> {
        self.other(board)?.options.label_reading
    }

    /// The board now shows what `import` has read.
    pub fn remember(&mut self, import: &Import, read: &ImportedText, board: &Board) {
        let is_same_game = std::mem::replace(&mut self.opening, board.openings) == board.openings;
        self.others.retain(|(notes, _)| is_same_game && *notes != board.sketch().notes);
        if let Some(reading) = read.choices.other_reading {
            let mut other = import.clone();
            other.options.label_reading = Some(reading);
            self.others.push((board.sketch().notes.clone(), other));
        }
    }
}

/// The text, with the title and the question that the user has set meanwhile.
pub fn asking_as(text: &str, old: &Sketch) -> Document {
    let (document, question) = (Document::new(text), &old.question);
    let mut edits = vec![
        Edit::SetTitle(old.title.clone()),
        Edit::SetObjective(question.objective),
        Edit::SetMeasure(question.measure),
        Edit::SetWindow(question.window),
        Edit::SetThreshold(question.typed_threshold()),
    ];
    let target: rustc_hash::FxHashSet<_> =
        question.target.iter().map(|&vertex| old.name(vertex)).collect();
    let new = &document.parsed().sketch;
    let moved = new
        .ids()
        .filter(|&vertex| new.question.is_target(vertex) != target.contains(new.name(vertex)));
    edits.extend(moved.map(|vertex| Edit::SetTarget {
        vertex: new.name(vertex).into(),
        target: !new.question.is_target(vertex),
    }));
    document.apply(&Edit::Batch(edits)).unwrap_or(document)
}
