//! When the works are saved, and what becomes of those that storage refuses.

use super::open_work::{OpenWork, UnsavedWork};
use super::state::Documents;
use crate::model::command::Requests;
use crate::model::effect::{Effect, Timer};
use crate::model::notice::Notice;
use crate::model::storage::{SaveError, SaveOutcome, SaveRequest, StorageRequest};
use crate::model::work::WorkKind;

impl Documents {
    /// Arranges to save whatever has changed. An edit waits until its frame is painted. A work that
    /// is new, or has just been closed, is saved at once.
    pub fn plan_saving(&mut self, out: &mut Requests) {
        let open_ids = [self.id(WorkKind::Game), self.id(WorkKind::Deck)];
        let mut needs_timer = false;
        for work in self.all_mut() {
            work.forget_stale_failure();
            if !work.is_due() {
                continue;
            }
            let is_new = work.key().is_none() && !work.can_retry();
            if !is_new && open_ids.contains(&Some(work.id)) {
                needs_timer = true;
            } else {
                request_save(work, out);
            }
        }
        if needs_timer && !self.is_save_timed {
            self.is_save_timed = true;
            out.effect(Effect::SetTimerAfterPaint(Timer::Save));
        }
    }

    /// Saves whatever has changed. This must come before anything else reads or changes storage.
    pub fn save_now(&mut self, out: &mut Requests) {
        self.is_save_timed = false;
        for work in self.all_mut().filter(|work| work.is_due()) {
            request_save(work, out);
        }
    }

    /// Tries again to save what was refused, for when room may have been made.
    pub fn retry_saving(&mut self, out: &mut Requests) {
        for work in self.all_mut().filter(|work| work.can_retry()) {
            request_save(work, out);
        }
    }

    pub fn on_saved(
        &mut self,
        request: SaveRequest,
        outcome: Result<SaveOutcome, SaveError>,
        out: &mut Requests,
    ) {
        if let Ok(SaveOutcome::SavedAsCopy(_)) = outcome {
            let noun = request.work.kind.noun();
            out.notify(Notice::error(format!(
                "This {noun} was changed in another tab. Both versions are kept in My games."
            )));
        }
        // The browser is asked to keep its storage once there is something to lose.
        if outcome.is_ok() && !self.has_asked_to_persist {
            self.has_asked_to_persist = true;
            out.effect(Effect::AskToPersist);
        }
        let is_open_game = request.work == self.content.to_work();
        let title = is_open_game.then(|| self.content.title().to_owned());
        if let Some(work) = self.all_mut().find(|work| work.id == request.id) {
            work.end_save(request, outcome, title);
        }
    }

    /// Whether storage has refused the open game.
    pub fn is_game_refused(&self) -> bool {
        self.game.unsaved(true).is_some()
    }

    /// What storage has refused: the open works first, and then the closed ones, the latest first.
    pub fn unsaved(&self) -> Vec<UnsavedWork> {
        let open = [WorkKind::Game, WorkKind::Deck].into_iter().filter_map(|kind| self.open(kind));
        let open = open.filter_map(|work| work.unsaved(true));
        let closed = self.closed.iter().rev().filter_map(|work| work.unsaved(false));
        open.chain(closed).collect()
    }
}

fn request_save(work: &mut OpenWork, out: &mut Requests) {
    out.effect(Effect::Storage(StorageRequest::Save(work.begin_save())));
}
