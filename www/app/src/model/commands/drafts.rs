//! Keeps what has been entered in a task while the reader looks at another step.

use crate::lessons::Task;
use crate::model::command::{Command, Requests};
use crate::model::lesson::{task_setting, unsolving_edit};
use crate::model::state::Model;
use crate::model::view::TaskDraft;

impl Model {
    /// Remembers what has been entered in a task that is still open. A play is not kept.
    pub(super) fn keep_draft(&mut self) {
        let Some(study) = self.mode.study() else { return };
        let is_entered = !matches!(study.task(), None | Some(Task::Beat | Task::Play(_)));
        if !is_entered || study.is_revealed {
            return;
        }

        let sketch = self.game.sketch();
        let keeps_edit = self.view.presenting && unsolving_edit(study.step(), sketch).is_some();
        self.view.drafts.keep(TaskDraft {
            place: study.place.clone(),
            answer: study.work.answer.clone(),
            edit: if keeps_edit { task_setting(study.step(), sketch) } else { None },
        });
    }

    /// Puts back what had been entered in the task of the step that has just begun. Outside a
    /// presentation, every step starts from its own game.
    pub(super) fn restore_draft(&mut self, out: &mut Requests) {
        let Some(study) = self.mode.study_mut() else { return };
        let Some(draft) = self.view.drafts.take(&study.place) else { return };
        study.work.answer = draft.answer;
        if self.view.presenting {
            out.commands.extend(draft.edit.map(Command::Edit));
        }
    }
}
