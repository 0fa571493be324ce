//! Keeps the browser's address up to date, without writing it more often than browsers allow.
//!
//! Writes are limited by a budget. Each write uses one unit of it, and each beat of a timer gives
//! one back. A change that is not urgent, or that finds the budget used up, waits for a beat.

use super::presenting::marked_key;
use super::shareable::Shareable;
use crate::model::effect::{Effect, Timer};

/// Stands in an entry of the browser's history, in place of a key, for the user's own game that
/// storage has refused. After a reload it is still their own, and the page still warns of it.
pub const UNSAVED_KEY: &str = "unsaved";

/// How many writes can be made at once. Safari refuses more than 100 writes in 30 seconds, and a
/// burst followed by a write on every beat stays below that.
const BURST: u32 = 20;
const BEAT_MS: u32 = 400;
/// How long writing pauses for a page that is about to unload.
const BEATS_TO_UNLOAD: u32 = 25;

/// An entry of the browser's history.
#[derive(Clone, PartialEq)]
pub struct HistoryEntry {
    pub shown: Shareable,
    /// The key of the entry in storage that a reload should open.
    pub key: Option<String>,
    /// The number of the deck's step that is on the canvas.
    pub deck_step: Option<usize>,
    pub is_presented: bool,
}

impl HistoryEntry {
    /// Whether both are of the same stored text, of the same step if that is a deck, and are both
    /// presented or both not.
    fn is_same_place(&self, other: &Self) -> bool {
        self.key == other.key
            && self.deck_step == other.deck_step
            && self.is_presented == other.is_presented
    }

    /// The effect that writes the entry to the browser's history.
    fn into_effect(self, is_new_entry: bool) -> Effect {
        let key = if self.is_presented { Some(marked_key(self.key.as_deref())) } else { self.key };
        Effect::SetAddress { fragment: self.shown.fragment(), key, is_new_entry }
    }
}

#[derive(Default)]
pub struct AddressBar {
    /// The address up to its `#`.
    pub page: String,
    /// What the address says, or will say once the pending writes are made.
    latest: Option<HistoryEntry>,
    /// Whether what is shown next gets an entry of its own in the browser's history.
    wants_new_entry: bool,
    /// Waits to be written over the current entry of the history.
    pending_replacement: Option<HistoryEntry>,
    /// Waits to be added to the history, after the replacement.
    pending_addition: Option<HistoryEntry>,
    /// How much of [`BURST`] is used up.
    recent_writes: u32,
    is_timer_set: bool,
    /// How many of the next beats write nothing.
    beats_to_skip: u32,
}

impl AddressBar {
    /// Drops the pending writes. After the browser has moved, they would go to the wrong entry.
    pub fn drop_pending_writes(&mut self) {
        self.pending_replacement = None;
        self.pending_addition = None;
    }

    /// Pauses writing. Chromium reloads the address that it had when the reload began, and loses
    /// that entry's key if the address was written since.
    pub fn pause_while_unloading(&mut self) {
        self.beats_to_skip = BEATS_TO_UNLOAD;
    }

    /// Counts `entry` as written. So a link that failed stays in the address bar, to be fixed,
    /// until something else changes.
    pub fn mark_as_written(&mut self, entry: HistoryEntry) {
        self.latest = Some(entry);
    }

    /// Makes the next [`Self::show`] write even if nothing has changed, for when the browser is at
    /// an entry that may never have been written.
    pub fn force_next_write(&mut self) {
        self.latest = None;
    }

    /// Gives what is shown next an entry of its own in the browser's history.
    pub fn add_entry(&mut self) {
        self.wants_new_entry = true;
    }

    /// Makes the address say what the page shows, now or on a later beat.
    pub fn show(&mut self, entry: HistoryEntry, effects: &mut Vec<Effect>) {
        let is_new_entry = std::mem::take(&mut self.wants_new_entry);
        if !is_new_entry && self.latest.as_ref() == Some(&entry) {
            return;
        }

        let is_urgent = is_new_entry || self.is_urgent(&entry);
        self.latest = Some(entry.clone());
        self.beats_to_skip = 0;
        if is_new_entry || self.pending_addition.is_some() {
            self.pending_addition = Some(entry);
        } else {
            self.pending_replacement = Some(entry);
        }

        if is_urgent {
            self.write(effects);
        }
        self.set_timer_if_needed(effects);
    }

    /// A reload finds a stored text by its key, so an edit of that text can wait for a beat. A move
    /// to another key, or to another step of a deck, cannot.
    fn is_urgent(&self, entry: &HistoryEntry) -> bool {
        let has_moved = self.latest.as_ref().is_none_or(|latest| !latest.is_same_place(entry));
        let is_only_in_address = entry.key.is_none();
        has_moved || (is_only_in_address && !self.is_timer_set)
    }

    pub fn on_beat(&mut self, effects: &mut Vec<Effect>) {
        self.is_timer_set = false;
        self.recent_writes = self.recent_writes.saturating_sub(1);
        if self.beats_to_skip > 0 {
            self.beats_to_skip -= 1;
        } else {
            self.write(effects);
        }
        self.set_timer_if_needed(effects);
    }

    /// Makes the pending writes, as far as the budget allows.
    pub fn write(&mut self, effects: &mut Vec<Effect>) {
        if self.recent_writes < BURST
            && let Some(entry) = self.pending_replacement.take()
        {
            self.recent_writes += 1;
            effects.push(entry.into_effect(false));
        }
        if self.recent_writes < BURST
            && let Some(entry) = self.pending_addition.take()
        {
            self.recent_writes += 1;
            effects.push(entry.into_effect(true));
        }
    }

    /// The beats go on until nothing is pending and the whole budget is back.
    fn set_timer_if_needed(&mut self, effects: &mut Vec<Effect>) {
        let has_pending = self.pending_replacement.is_some() || self.pending_addition.is_some();
        let needs_beat = has_pending || self.recent_writes > 0;
        if needs_beat && !self.is_timer_set {
            self.is_timer_set = true;
            effects.push(Effect::SetTimer(Timer::Address, BEAT_MS));
        }
    }
}
