//! All that the page knows.

use casement::internal::editor::Document;
use casement::internal::game::VertexId;

use super::address::AddressBar;
use super::algorithm::Tracing;
use super::answer::Answers;
use super::board::{Board, Tab};
use super::canvas::Stage;
use super::canvas::paint::Painter;
use super::deck::Authoring;
use super::exchange::Exchange;
use super::guess::Guessing;
use super::jobs::AnySlot;
use super::lesson::Studying;
use super::marks::Marks;
use super::modelling::Modelling;
use super::notice::Notice;
use super::play::Playing;
use super::practice::Practising;
use super::reasons::Reasons;
use super::shared::Shared;
use super::shelf::Shelf;
use super::storage::Theme;

#[derive(Default)]
pub struct Model {
    pub board: Board,
    pub modelling: Modelling,
    pub stage: Stage,
    pub answers: Answers,
    pub reasons: Reasons,
    pub playing: Playing,
    pub tracing: Tracing,
    pub studying: Studying,
    pub practising: Practising,
    pub authoring: Authoring,
    pub guessing: Guessing,
    pub exchange: Exchange,
    pub shelf: Shelf,
    pub address: AddressBar,
    /// None leaves it to the system.
    pub theme: Option<Theme>,
    /// What the tab that is showing draws on the canvas.
    pub marks: Shared<Vec<Marks>>,
    /// The text that the window's title was taken from, and the notice whose life is timed.
    pub(super) announced: (Option<Document>, Option<Shared<Notice>>),
}

impl Model {
    pub fn painter(&self) -> Painter {
        Painter {
            drawing: self.board.drawing.clone(),
            selection: self.board.selection.clone(),
            marks: self.marks.clone(),
            solution: self.answers.shown(),
            start: self.board.sketch().start_vertex(),
        }
    }

    /// The vertices that the tab speaks of, the most important first.
    pub(super) fn subjects(&self) -> Vec<VertexId> {
        let spoken_of = match self.board.tab {
            Tab::Play => self.playing.play().map_or(Vec::new(), |play| {
                let token = play.current().vertex;
                [token]
                    .into_iter()
                    .chain(play.game().edges_from(token).iter().map(|edge| edge.to))
                    .collect()
            }),
            Tab::Algorithm => self.tracing.subjects(),
            _ => Vec::new(),
        };
        spoken_of.into_iter().chain(self.board.sketch().start_vertex()).collect()
    }

    /// Whether there is something to undo, and to redo.
    pub fn can_travel(&self) -> (bool, bool) {
        self.authoring
            .can_travel(&self.board)
            .unwrap_or((self.board.can_undo(), self.board.can_redo()))
    }

    /// Whether closing the tab would lose something.
    pub fn has_unsaved_work(&self) -> bool {
        !self.board.unsaved().is_empty() || !self.authoring.unsaved().is_empty()
    }

    pub(super) fn slots(&mut self) -> impl Iterator<Item = &mut dyn AnySlot> {
        let parts = [
            self.answers.slots(),
            self.playing.slots(),
            self.studying.slots(),
            self.exchange.slots(),
        ];
        let more = [self.modelling.slots(), self.practising.slots(), self.reasons.slots()];
        parts
            .into_iter()
            .chain(more)
            .flatten()
            .chain([&mut self.tracing.trace as &mut dyn AnySlot, &mut self.authoring.finding])
    }
}
