//! Keeps what is derived from the open text, and derives it again when the text changes.

use casement::internal::api::hints::Hint;
use casement::internal::editor::Document;
use casement::internal::game::{EDGES_PER_STEP, Point, Sketch, VertexId};

use super::built::{Built, BuiltGame};
use super::drawing::Drawing;
use super::solver_input::SolverInput;
use crate::model::shared::Shared;
use crate::model::view::Selection;

pub struct ShownGame {
    /// The open text that the rest was derived from.
    source: Document,
    /// The game of the open model, once a worker has built it.
    built: Option<Built>,
    /// What the canvas shows: the last text that could be read.
    pub drawing: Shared<Drawing>,
    /// Present when the text is a whole game. It changes only when the answer could.
    pub input: Option<SolverInput>,
}

impl Default for ShownGame {
    fn default() -> Self {
        Self { source: Document::new(""), built: None, drawing: Shared::default(), input: None }
    }
}

impl ShownGame {
    /// The game's text. For a model, that is the game that was built from it.
    pub fn document(&self) -> &Document {
        self.built.as_ref().map_or(&self.source, |built| &built.document)
    }

    /// As much of the text as could be read.
    pub fn sketch(&self) -> &Sketch {
        &self.document().parsed().sketch
    }

    pub fn built_game(&self) -> Option<&Shared<BuiltGame>> {
        self.built.as_ref().map(|built| &built.game)
    }

    /// The other questions that the open model suggests.
    pub fn hints(&self) -> Vec<Hint> {
        self.built.as_ref().map(Built::hints).unwrap_or_default()
    }

    pub fn is_unbuilt_model(&self) -> bool {
        self.source.model().is_some() && self.built.is_none()
    }

    /// A model's window is shown in steps, and kept in edges.
    pub fn edges_per_step(&self) -> u32 {
        if self.source.model().is_some() { EDGES_PER_STEP } else { 1 }
    }

    /// The game as it is written when it leaves the page, where a window counts edges.
    pub fn standalone_document(&self) -> Document {
        match &self.built {
            Some(built) => built.standalone().clone(),
            None => self.source.clone(),
        }
    }

    /// The vertex that the panel speaks of: the one selected last, or else the start.
    pub fn focus(&self, selection: &Selection) -> Option<VertexId> {
        let selected = selection.focus().and_then(|name| self.sketch().find(name));
        selected.or_else(|| self.sketch().start_vertex())
    }

    /// Catches up with the open text. The drawing changes only where the text has.
    pub fn refresh(&mut self, source: &Document, selection: &Selection) {
        if self.source == *source {
            return;
        }
        self.set_source(source);
        self.redraw(selection);
        self.update_input();
    }

    /// Shows another game, which owes nothing to the drawing before it.
    pub fn start_afresh(&mut self, source: &Document, selection: &Selection) {
        self.set_source(source);
        self.draw_afresh(selection);
        self.update_input();
    }

    /// Takes the game that was built from the open model as it is now.
    pub fn take_built(&mut self, game: Shared<BuiltGame>) {
        self.built = self.source.model().map(|file| Built::new(file.clone(), game));
        self.draw_afresh(&Selection::default());
        self.update_input();
    }

    /// Draws the game again, and reroutes only the edges that must change. Of a game too large to
    /// draw whole, the drawing is of the neighbourhood of the selection.
    pub fn redraw(&mut self, selection: &Selection) {
        let drawing = if self.is_unreadable() {
            Drawing { out_of_date: true, ..(*self.drawing).clone() }
        } else {
            Drawing::of(self.sketch(), self.focus(selection), self.drawing.layout, &self.drawing)
        };
        self.drawing = Shared::new(drawing);
    }

    /// Draws the game and routes all its edges, as a reload would.
    pub fn draw_afresh(&mut self, selection: &Selection) {
        let focus = self.focus(selection);
        let drawing = Drawing::of(self.sketch(), focus, self.drawing.layout, &Drawing::default());
        self.drawing = Shared::new(Drawing { out_of_date: self.is_unreadable(), ..drawing });
    }

    /// Picks the layout for a canvas. `room` is what a narrow one offers, in pixels.
    pub fn lay_out_within(&mut self, room: Option<Point>) {
        if let Some(drawing) = self.drawing.within(room) {
            self.drawing = Shared::new(drawing);
        }
    }

    fn is_unreadable(&self) -> bool {
        !self.document().parsed().errors.is_empty() || self.is_unbuilt_model()
    }

    /// A built game is kept if only the model's title or question has changed.
    fn set_source(&mut self, source: &Document) {
        self.source = source.clone();
        let Some((built, file)) = self.built.take().zip(source.model()) else { return };
        if built.file == *file {
            self.built = Some(built);
        } else if built.file.recipe == file.recipe {
            self.built = Some(built.for_settings_of(file.clone()));
        }
    }

    /// An input that is equal to the last one is not replaced, so that comparing it stays quick.
    fn update_input(&mut self) {
        let input = match &self.input {
            Some(last) => last.revised(self.document()),
            None => SolverInput::of(self.document()),
        };
        if input != self.input {
            self.input = input;
        }
    }
}
