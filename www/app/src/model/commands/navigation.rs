//! Following the browser to an address.
//!
//! An entry of the browser's history may name a saved game, which is newer than its link. So
//! storage is asked first, and the address is followed when it replies.

use casement::internal::format::link::{Link, Source};

use crate::model::address::{self, UNSAVED_KEY};
use crate::model::command::Requests;
use crate::model::deck::DeckMsg;
use crate::model::documents::{Arrival, DeckOpening, Opening, Origin};
use crate::model::state::Model;
use crate::model::storage::{FetchPurpose, FoundGame, StorageRequest};

impl Model {
    /// `key` is what the history's entry holds: nothing for a link that was just followed, the
    /// key of a saved game, [`UNSAVED_KEY`], or an empty text for any other entry of ours.
    pub(in crate::model) fn navigate(
        &mut self,
        page: String,
        fragment: String,
        mut key: Option<String>,
        out: &mut Requests,
    ) {
        self.address.page = page;
        self.address.drop_pending_writes();
        // Back does not start a presentation again once it has been stopped.
        let may_present = self.mode.is_starting() || self.view.presenting;
        self.view.resumes_presenting = address::take_presenting_mark(&mut key) && may_present;
        if key.as_deref() == Some(UNSAVED_KEY) && self.open_unsaved_link(&fragment, out) {
            return self.resume_presenting(out);
        }
        let is_home = match Link::parse(&fragment) {
            Ok(link) => link.source == Source::None,
            // A bad link on a first visit leaves the page at home too.
            Err(_) => self.mode.is_starting(),
        };
        let purpose = FetchPurpose::FollowAddress { fragment, is_revisit: key.is_some() };
        out.ask_storage(StorageRequest::Fetch { key, or_newest: is_home, purpose });
    }

    pub(super) fn follow_address(
        &mut self,
        fragment: &str,
        found: Option<FoundGame>,
        arrival: Arrival,
        out: &mut Requests,
    ) {
        if let Some(found) = found.as_ref().filter(|found| found.saved.deck) {
            self.view.embed = false;
            let step = match Link::parse(fragment) {
                Ok(Link { source: Source::Deck { step, .. }, .. }) => step,
                _ => 1,
            };
            self.open_deck(&DeckOpening { arrival, ..saved_deck(found, step) }, out);
            return self.address.force_next_write();
        }

        let is_plain_address = fragment.trim_start_matches('#').is_empty();
        if is_plain_address
            && found.is_none()
            && let Some(welcome) = Opening::welcome()
        {
            self.view.embed = false;
            self.open(welcome.arriving(arrival), out);
            // A bookmark of the plain address must go on to open the game that was edited last.
            return self.keep_address();
        }

        let embed = address::is_embed(fragment);
        if let Some((id, link)) = address::drill_of(fragment) {
            self.view.embed = embed;
            if self.mode.is_starting() {
                self.open(address::home(None, embed).arriving(arrival), out);
            }
            self.parts.practice.await_link(id, link, arrival);
            self.resume_presenting(out);
            return self.keep_address();
        }

        match address::opening_of(fragment, found.clone(), arrival) {
            Ok(opening) => {
                self.view.embed = embed;
                self.open(opening, out);
                self.address.force_next_write();
            }
            // Only the editor shows every error of a deck.
            Err(_) if !embed && self.open_faulty_deck(fragment, out) => {
                self.view.embed = false;
                self.keep_address();
            }
            Err(error) if self.mode.is_starting() => {
                self.view.embed = embed;
                let home = address::home(found, embed).arriving(arrival);
                self.open(Opening { notice: Some(error), ..home }, out);
                self.keep_address();
            }
            // A bad link leaves the open game alone.
            Err(error) => {
                self.view.notify(error);
                self.keep_address();
            }
        }
    }

    /// Opens a link's deck in the editor, if it has errors. Returns whether it has.
    pub(super) fn open_faulty_deck(&mut self, fragment: &str, out: &mut Requests) -> bool {
        let Some(text) = address::faulty_deck_of(fragment) else { return false };
        self.update_part(DeckMsg::OpenText(text), out);
        self.carry_out_all(out);
        true
    }

    /// Opens a link's game as the user's own, to be saved. Returns whether the link holds a game.
    fn open_unsaved_link(&mut self, fragment: &str, out: &mut Requests) -> bool {
        let Ok(opening) = address::opening_of(fragment, None, Arrival::Revisit) else {
            return false;
        };
        if opening.origin != Origin::Visiting {
            return false;
        }

        // After Back, this tab may still hold the game with its history and its entry.
        let work = opening.content.to_work();
        let held = self.documents.unsaved().into_iter().find(|unsaved| unsaved.work == work);
        match held {
            Some(held) => {
                self.open(opening, out);
                self.documents.reopen(held.id);
            }
            None => self.open(Opening { origin: Origin::Own, is_imported: true, ..opening }, out),
        }
        self.address.force_next_write();
        true
    }

    /// Leaves the address bar as it is, until something else changes.
    fn keep_address(&mut self) {
        let entry = self.history_entry();
        self.address.mark_as_written(entry);
    }
}

/// A deck from storage, to be opened at this step.
pub(super) fn saved_deck(found: &FoundGame, step: usize) -> DeckOpening {
    let opening = DeckOpening::new(&found.saved.text, Origin::Own, Some(step));
    DeckOpening { key: Some(found.key.clone()), ..opening }
}
