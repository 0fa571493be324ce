//! What the model asks the browser to do. `browser/runners.rs` carries each effect out, and any
//! outcome returns to the model as a message.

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
    /// Goes one entry back in the browser's history.
    GoBack,
    SetTitle(String),
    SetTheme(Theme),
    /// Remembers the text to offer for download if the page panics.
    KeepForCrash(Document),
    /// Gives a job to a worker. The slot has already cancelled any job that it ran before.
    StartJob(JobId, JobRequest),
    CancelJob(JobId),
    /// Sets a timer, with a delay in milliseconds. This replaces the same timer if it is still set.
    SetTimer(Timer, u32),
    /// Sets a timer that runs out once the browser has painted the next frame.
    SetTimerAfterPaint(Timer),
    Download {
        name: String,
        text: String,
    },
    CopyLink(String),
    /// Opens the browser's file picker.
    ChooseFiles,
    /// Moves the keyboard focus, once the views have been drawn.
    Focus(FocusTarget),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Timer {
    /// Saves the changed work.
    Save,
    /// The beat on which the address is written.
    Address,
    /// Takes the notice away.
    Notice,
    /// Ends the undo step of a run of typing.
    TypingPause,
    /// Starts the job for the Answer tab's chart.
    Chart,
    /// Starts the jobs that explain the answer.
    Reasons,
    /// Takes the next step of a running play.
    PlayBeat,
    /// Takes the next step of a lesson's `play` task.
    TaskBeat,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FocusTarget {
    Canvas,
    /// The first of the buttons with which the user moves in a play.
    Choices,
}
