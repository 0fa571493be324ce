//! Asking storage, and acting on its replies.

use casement::internal::format::saved::SavedGame;

use super::navigation::saved_deck;
use crate::model::address;
use crate::model::command::{DeckChange, Requests};
use crate::model::documents::{Arrival, Content, Opening, Origin};
use crate::model::effect::Effect;
use crate::model::notice::Notice;
use crate::model::state::Model;
use crate::model::storage::{FetchPurpose, FoundGame, StorageReply, StorageRequest, WorkId};
use crate::model::work::{Work, WorkKind};

impl Model {
    /// An embedded page saves nothing.
    pub(in crate::model) fn save_now(&mut self, out: &mut Requests) {
        if !self.view.embed {
            self.documents.save_now(out);
        }
    }

    pub(super) fn ask_storage(&mut self, request: StorageRequest, out: &mut Requests) {
        self.save_now(out);
        out.effect(Effect::Storage(request));
    }

    pub(in crate::model) fn on_storage_changed(&mut self, out: &mut Requests) {
        out.effect(Effect::Storage(StorageRequest::ReadSettings));
        self.documents.retry_saving(out);
        self.parts.shelf.list_again(out);
    }

    pub(in crate::model) fn on_storage_reply(&mut self, reply: StorageReply, out: &mut Requests) {
        match reply {
            StorageReply::Saved(request, outcome) => {
                self.documents.on_saved(request, outcome, out);
                self.parts.shelf.list_again(out);
            }
            StorageReply::Fetched(found, purpose) => self.on_fetched(found, purpose, out),
            StorageReply::Confirmed(notice) => self.view.notify(notice),
            StorageReply::Listed(listing) => self.parts.shelf.on_listed(listing),
            StorageReply::Changed(outcome) => {
                self.parts.shelf.on_changed(outcome);
                self.on_storage_changed(out);
            }
            StorageReply::BackedUp(text) => {
                out.effect(Effect::Download { name: "casement-backup.json".into(), text });
            }
            StorageReply::Settings { theme, progress } => {
                self.settings.take_stored(theme, progress, out);
            }
        }
    }

    fn on_fetched(&mut self, found: Option<FoundGame>, purpose: FetchPurpose, out: &mut Requests) {
        match purpose {
            FetchPurpose::FollowAddress { fragment, is_revisit } => {
                let arrival = if is_revisit { Arrival::Revisit } else { Arrival::FollowedLink };
                self.follow_address(&fragment, found, arrival, out);
                self.resume_presenting(out);
            }
            FetchPurpose::GoHome => self.open(address::home(found, self.view.embed), out),
            FetchPurpose::Open { version } => {
                let Some(found) = found else {
                    self.parts.shelf.on_changed(Err("this game is no longer here".into()));
                    return self.parts.shelf.list_again(out);
                };
                if found.saved.deck {
                    self.open_deck(&saved_deck(&found, 1), out);
                } else {
                    self.open(Opening::stored(found.key, &found.saved), out);
                }
                if let Some(version) = version {
                    self.restore_version(&version, out);
                }
            }
        }
    }

    /// Takes the open work back to an earlier version, as a step that can be undone.
    fn restore_version(&mut self, version: &SavedGame, out: &mut Requests) {
        let work = Work::from_saved(version);
        match work.kind {
            WorkKind::Game => {
                let commit = self.documents.replace_content(Content::of_work(work));
                self.after_game_change(commit);
            }
            WorkKind::Deck => {
                let text = work.text;
                let change =
                    DeckChange { text, merge_key: None, step: Some(1), keeps_version: true };
                self.change_deck(change, out);
            }
        }
        self.view.notify(Notice::info("This is the earlier version. Undo returns to the latest."));
    }

    /// Goes back to a work that was closed while it could not be saved.
    pub(super) fn open_unsaved(&mut self, id: WorkId, out: &mut Requests) {
        let unsaved = self.documents.unsaved();
        let Some(unsaved) = unsaved.into_iter().find(|unsaved| unsaved.id == id) else { return };
        match unsaved.work.kind {
            WorkKind::Game => {
                self.open(Opening::new(Origin::Visiting, Content::of_work(unsaved.work)), out);
                self.documents.reopen(id);
            }
            WorkKind::Deck => {
                self.documents.reopen(id);
                self.show_deck_editor(Some(1), Arrival::NewEntry, out);
            }
        }
    }
}
