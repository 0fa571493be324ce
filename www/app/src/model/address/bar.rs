//! Writing the address, as often as browsers allow.

use super::shareable::Shareable;
use crate::model::effect::{Effect, Timer};

/// Safari refuses more than 100 writes in 30 seconds. A burst and a write on every beat stay below
/// that.
const BURST: u32 = 20;
const BEAT_MS: u32 = 400;
/// How long a page that was about to go is given to do so.
const BEATS_TO_UNLOAD: u32 = 25;

/// An entry of the browser's history.
#[derive(Clone, PartialEq)]
pub struct HistoryEntry {
    pub shown: Shareable,
    /// The key of the entry in storage that a reload should open.
    pub key: Option<String>,
    pub deck_step: Option<usize>,
}

#[derive(Default)]
pub struct AddressBar {
    /// The address up to its `#`.
    pub page: String,
    /// What the address says, or will once all is written.
    latest: Option<HistoryEntry>,
    /// Whether what is shown next gets an entry of its own in the browser's history.
    wants_new_entry: bool,
    /// What the present entry has yet to be told, and a new entry that has yet to be made.
    replacement: Option<HistoryEntry>,
    addition: Option<HistoryEntry>,
    /// How much of the burst is used up.
    spent: u32,
    is_timed: bool,
    /// The beats on which nothing is written.
    rests: u32,
}

impl AddressBar {
    /// The browser has moved, so what was waiting was meant for another entry.
    pub fn forget(&mut self) {
        (self.replacement, self.addition) = (None, None);
    }

    /// Chromium reloads the address that it had when the reload began, and without its key if it
    /// was written since.
    pub fn rest_while_unloading(&mut self) {
        self.rests = BEATS_TO_UNLOAD;
    }

    /// A link that failed stays in the address bar, to be fixed, until something else changes.
    pub fn leave_as_it_is(&mut self, entry: HistoryEntry) {
        self.latest = Some(entry);
    }

    /// The browser is at an entry that may never have been written.
    pub fn rewrite(&mut self) {
        self.latest = None;
    }

    /// Gives what is shown next an entry of its own in the browser's history.
    pub fn add_entry(&mut self) {
        self.wants_new_entry = true;
    }

    /// Has the address say what the page shows, now or on a later beat.
    pub fn show(&mut self, entry: HistoryEntry, effects: &mut Vec<Effect>) {
        let is_new = std::mem::take(&mut self.wants_new_entry);
        if !is_new && self.latest.as_ref() == Some(&entry) {
            return;
        }
        // A reload finds a stored text by its key. Another key or step of a deck cannot wait, and
        // an edit can.
        let has_moved = self
            .latest
            .as_ref()
            .is_none_or(|old| (&old.key, old.deck_step) != (&entry.key, entry.deck_step));
        let is_urgent = is_new || has_moved || (entry.key.is_none() && !self.is_timed);
        (self.latest, self.rests) = (Some(entry.clone()), 0);
        *if is_new || self.addition.is_some() {
            &mut self.addition
        } else {
            &mut self.replacement
        } = Some(entry);
        if is_urgent {
            self.write(effects);
        }
        self.keep_time(effects);
    }

    pub fn on_beat(&mut self, effects: &mut Vec<Effect>) {
        (self.is_timed, self.spent) = (false, self.spent.saturating_sub(1));
        match self.rests.checked_sub(1) {
            Some(rests) => self.rests = rests,
            None => self.write(effects),
        }
        self.keep_time(effects);
    }

    pub fn write(&mut self, effects: &mut Vec<Effect>) {
        for (waiting, is_new_entry) in [(&mut self.replacement, false), (&mut self.addition, true)]
        {
            if let Some(HistoryEntry { shown, key, .. }) = waiting.take_if(|_| self.spent < BURST) {
                self.spent += 1;
                effects.push(Effect::SetAddress { fragment: shown.fragment(), key, is_new_entry });
            }
        }
    }

    fn keep_time(&mut self, effects: &mut Vec<Effect>) {
        let is_busy = self.spent > 0 || self.replacement.is_some() || self.addition.is_some();
        if is_busy && !std::mem::replace(&mut self.is_timed, true) {
            effects.push(Effect::SetTimer(Timer::Address, BEAT_MS));
        }
    }
}
