//! What a presentation remembers while it lasts.

use casement::internal::editor::Edit;

use crate::lessons::practice::DrillId;
use crate::lessons::{LessonPlace, TaskAnswer};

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
    /// What had been entered in tasks that were left before their answers were revealed.
    pub drafts: Vec<TaskDraft>,
}

/// What has been entered in a task.
pub struct TaskDraft {
    pub place: LessonPlace,
    pub answer: TaskAnswer,
    /// The window or payoff, where the task is answered in the game itself.
    pub edit: Option<Edit>,
}

impl Presentation {
    /// Removes and returns what had been entered in the task at `place`.
    pub fn take_draft(&mut self, place: &LessonPlace) -> Option<TaskDraft> {
        let index = self.drafts.iter().position(|draft| draft.place == *place)?;
        Some(self.drafts.remove(index))
    }
}
