//! The tabs of the panel beside the canvas.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tab {
    /// Offered only in a lesson or an exercise.
    Lesson,
    /// Offered only while a deck is open in the editor.
    Deck,
    #[default]
    Answer,
    Play,
    Algorithm,
    /// Has no button of its own, and counts as a page of the Answer tab.
    Certificate,
    Text,
}

impl Tab {
    /// In the order of their buttons.
    pub const ALL: [Self; 7] = [
        Self::Lesson,
        Self::Deck,
        Self::Answer,
        Self::Certificate,
        Self::Play,
        Self::Algorithm,
        Self::Text,
    ];
}
