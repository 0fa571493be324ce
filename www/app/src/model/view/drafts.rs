//! What had been entered in tasks that were left before their answers were revealed. It lasts until
//! the page is closed or reloaded.

use casement::internal::editor::Edit;

use crate::lessons::{LessonPlace, TaskAnswer};

/// Beyond this many drafts, the oldest is forgotten.
const MOST_DRAFTS: usize = 100;

/// What has been entered in a task.
pub struct TaskDraft {
    pub place: LessonPlace,
    pub answer: TaskAnswer,
    /// The window or payoff, where a presented task is answered in the game itself.
    pub edit: Option<Edit>,
}

/// At most one draft for each task, the latest last.
#[derive(Default)]
pub struct TaskDrafts(Vec<TaskDraft>);

impl TaskDrafts {
    pub fn keep(&mut self, draft: TaskDraft) {
        self.take(&draft.place);
        if self.0.len() == MOST_DRAFTS {
            self.0.remove(0);
        }
        self.0.push(draft);
    }

    /// Removes and returns what had been entered in the task at `place`.
    pub fn take(&mut self, place: &LessonPlace) -> Option<TaskDraft> {
        let index = self.0.iter().position(|draft| draft.place == *place)?;
        Some(self.0.remove(index))
    }
}
