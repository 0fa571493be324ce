//! What the board holds.

use std::rc::Rc;

use casement::internal::editor::Document;
use casement::internal::format::model_file::ModelFile;
use casement::internal::game::{ModelWords, Owner, Point, Sketch, VertexId};

use super::built::Built;
use super::drawing::Drawing;
use super::open_game::OpenGame;
use super::opening::{DeckPlace, Opening, Origin, PlayRecord};
use super::selection::Selection;
use super::solver_input::SolverInput;
use crate::lessons::{LessonPlace, LessonStep};
use crate::model::content::Content;
use crate::model::notice::Notice;
use crate::model::shared::Shared;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tab {
    /// There only while the game is a lesson's.
    Lesson,
    /// There only while a deck is being written.
    Deck,
    Answer,
    Play,
    Algorithm,
    /// Shown under the Answer tab.
    Certificate,
    Text,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    Select,
    Vertex(Owner),
    Edge,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialog {
    MyGames,
    Shortcuts,
    Embed,
}

/// Whether answers stay hidden from one game to the next. A lesson's steps decide for themselves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Hiding {
    No,
    /// Until another link says otherwise.
    ByLink,
    ByHand,
}

pub struct Board {
    pub(super) game: OpenGame,
    /// Games that were open before, with their histories, the latest last.
    pub(super) left: Vec<OpenGame>,
    /// The open model's game, once it is there.
    pub(super) built: Option<Built>,
    /// The states of the open model's last build, which the play's names stand for.
    pub(super) built_words: Option<ModelWords>,
    /// What the canvas shows: the last text that could be read.
    pub drawing: Shared<Drawing>,
    /// Present when the text is a whole game. It changes only when the answer could.
    pub input: Option<SolverInput>,
    pub selection: Selection,
    pub tab: Tab,
    pub tool: Tool,
    /// Whether a lesson's step, or its reader, has asked for the drawing tools.
    pub(super) wants_tools: bool,
    pub hidden: bool,
    pub(super) hiding: Hiding,
    pub adversarial: bool,
    pub embed: bool,
    pub presenting: bool,
    /// The step's task is solved or given up, or its answers have been shown to the audience.
    pub revealed: bool,
    pub play: Rc<PlayRecord>,
    /// Counts the games opened, so that other parts know when to start afresh.
    pub openings: u32,
    /// Counts those that deserve an entry in the browser's history.
    pub navigations: u32,
    /// Counts requests to fit the drawing to the canvas.
    pub fits: u32,
    /// Whether a phone shows a part of the game rather than shrink it past reading.
    pub stays_legible: bool,
    pub notice: Option<Shared<Notice>>,
    pub dialog: Option<Dialog>,
    pub(super) is_save_timed: bool,
    pub(super) has_asked_to_persist: bool,
}

impl Default for Board {
    fn default() -> Self {
        Self {
            game: OpenGame::new(0, &Opening::blank()),
            left: Vec::new(),
            built: None,
            built_words: None,
            drawing: Shared::default(),
            input: None,
            selection: Selection::default(),
            tab: Tab::Answer,
            tool: Tool::Select,
            wants_tools: false,
            hidden: false,
            hiding: Hiding::No,
            adversarial: false,
            embed: false,
            presenting: false,
            revealed: false,
            play: Rc::default(),
            openings: 0,
            navigations: 0,
            fits: 0,
            stays_legible: false,
            notice: None,
            dialog: None,
            is_save_timed: false,
            has_asked_to_persist: false,
        }
    }
}

impl Board {
    pub fn content(&self) -> &Content {
        self.game.content()
    }

    pub fn origin(&self) -> &Origin {
        self.game.origin()
    }

    /// The game on show. For a model, that is what was built from the content.
    pub fn document(&self) -> &Document {
        self.built.as_ref().map_or(&self.content().document, |built| &built.document)
    }

    /// As much of the text as could be read.
    pub fn sketch(&self) -> &Sketch {
        &self.document().parsed().sketch
    }

    pub fn model(&self) -> Option<&ModelFile> {
        self.content().document.model()
    }

    pub fn is_unbuilt_model(&self) -> bool {
        self.model().is_some() && self.built.is_none()
    }

    /// The entry of My games that edits go to.
    pub fn key(&self) -> Option<&str> {
        self.game.key()
    }

    pub fn can_undo(&self) -> bool {
        self.game.history.can_undo()
    }

    pub fn undo_depth(&self) -> usize {
        self.game.history.depth()
    }

    pub fn can_redo(&self) -> bool {
        self.game.history.can_redo()
    }

    /// The vertex that the panel speaks of: the one selected last, or else the start.
    pub fn focus(&self) -> Option<VertexId> {
        self.selection
            .focus()
            .and_then(|name| self.sketch().find(name))
            .or_else(|| self.sketch().start_vertex())
    }

    /// Whether the canvas takes edits.
    pub fn is_editable(&self) -> bool {
        !self.embed && !self.drawing.is_partial() && self.model().is_none()
    }

    /// Whether the drawing tools float over the canvas.
    pub fn has_tools(&self) -> bool {
        let is_drawing = self.wants_tools || self.tool != Tool::Select || self.drawing.is_partial();
        !self.embed && !self.presenting && (is_drawing || self.lesson_step().is_none())
    }

    /// Whether what is selected gets its buttons. In a lesson, those of a vertex count as drawing
    /// tools.
    pub fn has_selection_bar(&self) -> bool {
        let is_offered = self.has_tools()
            || self.lesson_step().is_none()
            || self.selection.vertices().is_empty();
        self.selection.focus().is_some()
            && is_offered
            && self.is_editable()
            && !self.drawing.out_of_date
    }

    /// What to solve, for whatever would give an answer away.
    pub fn input_unless_hidden(&self) -> Option<SolverInput> {
        self.input.clone().filter(|_| !self.hidden)
    }

    pub fn lesson_place(&self) -> Option<&LessonPlace> {
        if let Origin::Lesson(place) = self.origin() { Some(place) } else { None }
    }

    pub fn deck_place(&self) -> Option<&DeckPlace> {
        if let Origin::Deck(place) = self.origin() { Some(place) } else { None }
    }

    /// The deck has changed around the step's game.
    pub fn move_within_deck(&mut self, place: DeckPlace) {
        if self.deck_place().is_some_and(|present| *present != place) {
            self.game.set_origin(Origin::Deck(place));
        }
    }

    pub fn lesson_step(&self) -> Option<&LessonStep> {
        self.lesson_place().map(LessonPlace::step)
    }

    /// Whose a new vertex is.
    pub fn new_owner(&self) -> Owner {
        if let Tool::Vertex(owner) = self.tool { owner } else { Owner::Player1 }
    }

    pub fn tell(&mut self, notice: Notice) {
        self.notice = Some(Shared::new(notice));
    }

    pub fn select(&mut self, selection: Selection) {
        self.game.history.seal();
        self.selection = selection;
        if self.drawing.is_partial() && self.selection.focus().is_some() {
            self.redraw(false);
            self.fits += 1;
        }
    }

    /// `room` is what a narrow canvas offers, in pixels.
    pub fn lay_out_within(&mut self, room: Option<Point>) {
        if let Some(drawing) = self.drawing.within(room) {
            self.drawing = Shared::new(drawing);
        }
    }

    /// Brings what is derived from the text up to date.
    pub(super) fn refresh(&mut self, is_new_game: bool) {
        self.refresh_built();
        self.redraw(is_new_game);
        let input = SolverInput::of(self.document(), self.adversarial);
        if input != self.input {
            self.input = input;
        }
        if !self.drawing.out_of_date {
            let document = self.document().clone();
            self.selection.keep_within(&document.parsed().sketch);
        }
    }

    /// Drops a game that is not the open model's, and gives one that is the present settings.
    fn refresh_built(&mut self) {
        self.built = match (self.built.take(), self.model()) {
            (Some(built), Some(file)) if built.file == *file => Some(built),
            (Some(built), Some(file)) if built.file.recipe == file.recipe => {
                Some(Built::new(file.clone(), built.game))
            }
            _ => None,
        };
    }

    fn redraw(&mut self, is_new_game: bool) {
        let parsed = self.document().parsed();
        let out_of_date = !parsed.errors.is_empty() || self.is_unbuilt_model();
        let mut view = self.drawing.view;
        view.adversarial = self.adversarial;
        let drawing = match (is_new_game, out_of_date) {
            (true, _) => Drawing::of(&parsed.sketch, self.focus(), view, &Drawing::default()),
            (false, true) => (*self.drawing).clone(),
            (false, false) => Drawing::of(&parsed.sketch, self.focus(), view, &self.drawing),
        };
        self.drawing = Shared::new(Drawing { out_of_date, ..drawing });
    }
}
