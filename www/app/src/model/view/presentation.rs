//! What a presentation remembers while it lasts.

use crate::lessons::practice::DrillId;

/// The state of a presentation, apart from the step that it is at.
#[derive(Default)]
pub struct Presentation {
    /// Whether the end screen, with the students' link, covers the step.
    pub shows_link: bool,
    /// Whether the screen is black, so that the class looks at the speaker.
    pub is_blank: bool,
    /// Whether it began in the deck editor, to which it then returns.
    pub is_from_editor: bool,
    /// The exercises that came before the open one, the latest last.
    pub earlier_exercises: Vec<DrillId>,
}
