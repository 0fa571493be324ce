//! The other reading of a drawing's labels stays on offer while its game is open.

use casement::internal::editor::{Document, Edit};
use casement::internal::format::LabelReading;
use casement::internal::game::Sketch;

use super::import::{Import, ImportedText};

#[derive(Default)]
pub struct Rereading {
    /// Whether the game that these readings are for has yet to be opened.
    awaits_game: bool,
    /// The notes of each reading that was taken, with the import that takes the other. They tell
    /// which one an undo has brought back.
    others: Vec<(Vec<String>, Import)>,
    /// Whether the import under way is to take the open game's place.
    pub is_under_way: bool,
}

impl Rereading {
    /// For an imported game that is about to be opened.
    pub fn of_next_game() -> Self {
        Self { awaits_game: true, ..Self::default() }
    }

    /// The offer ends when any other game is opened.
    pub fn game_opened(&mut self) {
        if !std::mem::take(&mut self.awaits_game) {
            self.others.clear();
        }
    }

    /// The import that reads the labels of the open game the other way.
    pub fn other(&self, sketch: &Sketch) -> Option<&Import> {
        self.others.iter().find(|(notes, _)| *notes == sketch.notes).map(|(_, import)| import)
    }

    pub fn offered(&self, sketch: &Sketch) -> Option<LabelReading> {
        self.other(sketch)?.options.label_reading
    }

    /// `sketch` is the game that `import` has read.
    pub fn remember(&mut self, import: &Import, read: &ImportedText, sketch: &Sketch) {
        self.others.retain(|(notes, _)| *notes != sketch.notes);
        if let Some(reading) = read.choices.other_reading {
            let mut other = import.clone();
            other.options.label_reading = Some(reading);
            self.others.push((sketch.notes.clone(), other));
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
        Edit::SetAdversarial(old.adversarial),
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
