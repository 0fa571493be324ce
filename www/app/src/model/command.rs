//! What a part or a view can ask to be done to the shared state: the documents, the mode and the
//! view. `commands/` carries these out.

use std::collections::VecDeque;
use std::rc::Rc;

use casement::internal::editor::{Document, Edit};
use casement::internal::format::game::TextFix;
use casement::internal::format::model_file::ModelFile;
use casement::internal::game::{Player, Point};
use casement::internal::strategy::MachineFile;

use super::documents::{DeckOpening, Opening};
use super::effect::Effect;
use super::marks::Pick;
use super::notice::Notice;
use super::shared::Shared;
use super::shown::BuiltGame;
use super::storage::{StorageRequest, WorkId};
use super::view::{Dialog, Selection, SheetHeight, Tab, Tool};
use super::work::{Work, WorkKind};
use crate::lessons::LessonPlace;
use crate::lessons::practice::DrillId;

#[derive(Clone, Debug)]
pub enum Command {
    // Opening.
    Open(Box<Opening>),
    /// Opens a blank game.
    New,
    OpenExample(&'static str),
    /// Opens this exercise once it has been generated.
    OpenExercise(DrillId),
    /// Opens a work that was closed while it could not be saved.
    OpenUnsaved(WorkId),
    /// Returns to the game that was open before.
    GoBack,

    // Changing the open game.
    Edit(Edit),
    /// An edit that selects what it made, if it succeeds.
    EditAndSelect(Edit, Selection),
    /// Edits in a row with the same key are one step to undo, until [`Self::EndStep`].
    EditMerging(Edit, &'static str),
    /// The Text tab now holds this text.
    Type(String),
    /// Changes the text as one of its notes suggests.
    TakeFix(TextFix),
    Tidy,
    ReplaceText(Document),
    /// Changes the open model's choices. Changes in a row with the same key are one step to undo.
    SetModel {
        file: Box<ModelFile>,
        merge_key: Option<&'static str>,
    },
    /// Changes the player's own machine a little.
    EditMachine(Player, MachineFile),
    /// Replaces or removes the player's own machine, and keeps the old one as a version.
    ReplaceMachine(Player, Option<MachineFile>),
    /// Shows the game that a worker has built from the open model.
    ShowBuiltGame(Shared<BuiltGame>),

    // The deck that is being written.
    OpenDeck(DeckOpening),
    CloseDeck,
    ChangeDeck(DeckChange),
    /// Puts the step with this number on the canvas.
    ShowDeckStep(usize),
    /// The deck with this text has left the editor, so its author is alerted to its warnings.
    NoteHandedOut(Rc<str>),

    // The history and the saving of any work.
    /// Acts on the deck while one of its steps is on the canvas, and otherwise on the game. So do
    /// `Redo`, `CopyLink` and `SaveAsFile`.
    Undo,
    Redo,
    CopyLink,
    /// Tells the user that the browser has copied a link.
    ConfirmCopiedLink,
    SaveAsFile,
    /// Undoes a change of this work, whatever is on the canvas.
    UndoIn(WorkKind),
    /// Copies the link with which students take the open deck.
    CopyDeckLink,
    Download(Work),
    /// Makes the next change a step of its own to undo.
    EndStep,
    /// Sends a request to storage, once all work has been saved there.
    AskStorage(Box<StorageRequest>),
    /// Shows a notice that says that some work is in My games, provided that it is.
    NotifyIfSaved {
        work: Work,
        notice: Notice,
    },

    // The step that is being taken.
    /// The reader has solved its task.
    RecordSolved,
    /// Sets its task afresh.
    TryAgain,

    // The view.
    Select(Selection),
    ShowTab(Tab),
    /// Brings up the drawing tools, or puts them away.
    SetEditing(bool),
    PickTool(Tool),
    SetSheet(SheetHeight),
    /// Opens a phone's one-line question for editing, or folds it.
    OpenQuestion(bool),
    ShowDialog(Option<Dialog>),
    Notify(Option<Notice>),
    /// Says why a key of the link that has been opened does not fit its game.
    ReportMisfit(String),
    Hide(bool),
    /// Finds the exact values, where the answer has only bounds.
    FindFractions,
    /// Starts presenting what is on the canvas, or stops.
    Present(bool),
    /// Presents the open deck, even if another game is on the canvas.
    PresentDeck,
    Presenter(PresenterAction),
    /// Fits the drawing to the canvas. A phone may show a part of it, to keep it legible.
    Fit,
    /// Stops a play that is running by itself.
    PausePlay,
    /// Picks the drawing's layout. A phone gives the room that it has for the game, in pixels.
    LayOut(Option<Point>),
    /// Offers a click on the canvas to the tab that is showing.
    Offer(Pick),
}

/// What a presenter asks for. On a blank screen, each of these only brings the picture back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PresenterAction {
    /// Reveals the answers, or goes on if they are showing.
    Forward,
    /// Hides the answers again, or goes back if they are hidden.
    Back,
    /// Shows the end screen, from any step.
    ShowLink,
    Blank,
    /// Changes nothing else.
    Stay,
}

/// A new text for the open deck.
#[derive(Clone, Debug)]
pub struct DeckChange {
    pub text: Rc<str>,
    /// Changes in a row with the same key are one step to undo.
    pub merge_key: Option<&'static str>,
    /// The step to have on the canvas afterwards.
    pub step: Option<usize>,
    /// Whether the text before it is kept as an earlier version.
    pub keeps_version: bool,
}

impl Command {
    pub fn open_lesson(place: LessonPlace) -> Self {
        Self::Open(Box::new(Opening::lesson(place)))
    }

    pub fn info(text: impl Into<String>) -> Self {
        Self::Notify(Some(Notice::info(text)))
    }

    pub fn error(text: impl Into<String>) -> Self {
        Self::Notify(Some(Notice::error(text)))
    }

    /// The edit of the game that this command makes, if it makes one.
    pub fn edit(&self) -> Option<&Edit> {
        match self {
            Self::Edit(edit) | Self::EditAndSelect(edit, _) | Self::EditMerging(edit, _) => {
                Some(edit)
            }
            _ => None,
        }
    }
}

/// What a part asks for: commands for the rest of the model, and effects for the browser. Both are
/// carried out in the order given.
#[derive(Default)]
pub struct Requests {
    pub commands: VecDeque<Command>,
    pub effects: Vec<Effect>,
}

impl Requests {
    pub fn command(&mut self, command: Command) {
        self.commands.push_back(command);
    }

    pub fn effect(&mut self, effect: Effect) {
        self.effects.push(effect);
    }

    pub fn open(&mut self, opening: Opening) {
        self.command(Command::Open(Box::new(opening)));
    }

    pub fn notify(&mut self, notice: Notice) {
        self.command(Command::Notify(Some(notice)));
    }

    pub fn ask_storage(&mut self, request: StorageRequest) {
        self.command(Command::AskStorage(Box::new(request)));
    }
}
