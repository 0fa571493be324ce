//! What the model asks of the world. Whatever comes of it returns as a message.

use casement::internal::editor::Document;

use super::jobs::wire::{JobId, JobRequest};
use super::storage::{StorageRequest, Theme};

pub enum Effect {
    Storage(StorageRequest),
    /// Asks the browser not to clear the site's storage.
    AskToPersist,
    /// `key` names the stored game that the entry of the browser's history shows.
    SetAddress {
        fragment: String,
        key: Option<String>,
        is_new_entry: bool,
    },
    GoBack,
    SetTitle(String),
    SetTheme(Theme),
    /// What to offer if the page panics.
    KeepForCrash(Document),
    /// Ends the job that its slot ran before.
    StartJob(JobId, JobRequest),
    CancelJob(JobId),
    /// In milliseconds. It replaces the same timer, if that is still set.
    SetTimer(Timer, u32),
    SetTimerAfterPaint(Timer),
    Download {
        name: String,
        text: String,
    },
    CopyLink(String),
    ChooseFiles,
    Focus(FocusTarget),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Timer {
    Save,
    Address,
    Notice,
    TypingPause,
    Chart,
    Reasons,
    PlayBeat,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FocusTarget {
    Canvas,
    Choices,
}
