//! Going from one game to another, and what carries over.

use std::rc::Rc;

use casement::internal::game::Owner;

use super::open_game::OpenGame;
use super::opening::{Opening, Origin};
use super::selection::Selection;
use super::state::{Board, Hiding, Tab, Tool};
use crate::model::notice::Notice;
use crate::model::shared::Shared;
use crate::model::storage::Switches;

/// How many saved games keep their undo history after they are left.
const MOST_LEFT: usize = 8;

impl Board {
    /// With an entry in the browser's history.
    pub fn open(&mut self, opening: Opening) {
        self.navigations += 1;
        self.arrive(opening);
    }

    /// The browser is at the opening's address already.
    pub fn follow(&mut self, opening: Opening, is_revisit: bool) {
        if !is_revisit && self.hiding == Hiding::ByLink {
            self.hiding = Hiding::No;
        }
        self.arrive(opening);
    }

    pub fn hide(&mut self, hidden: bool) {
        self.hidden = hidden;
        if self.lesson_step().is_none() {
            self.hiding = if hidden { Hiding::ByHand } else { Hiding::No };
        }
        self.note_switches();
    }

    pub fn set_adversarial(&mut self, adversarial: bool) {
        self.adversarial = adversarial;
        self.note_switches();
        self.refresh(false);
    }

    /// Presenting begins with the answers held back.
    pub fn present(&mut self, presenting: bool) {
        self.presenting = presenting;
        self.fits += 1;
        let Some(place) = self.lesson_place().cloned() else {
            if self.tab == Tab::Deck && presenting {
                self.tab = Tab::Answer;
            }
            return self.hide(presenting || self.hidden);
        };
        let step = place.step();
        if !self.revealed {
            // A task that is set with the answers showing needs them.
            self.hidden = step.hidden || (presenting && step.exercise.is_none());
        }
    }

    /// Shows the answer to a lesson's step.
    pub fn reveal(&mut self) {
        let Some(place) = self.lesson_place().cloned() else { return };
        let step = place.step();
        self.revealed = true;
        // Such a step's answers would give away a task that is still to come.
        self.hidden = step.hidden && step.exercise.is_none();
    }

    fn note_switches(&mut self) {
        let switches = Switches { hidden: self.hidden, adversarial: self.adversarial };
        self.game.has_new_switches |=
            std::mem::replace(&mut self.game.switches, switches) != switches;
    }

    fn arrive(&mut self, opening: Opening) {
        self.notice = opening.notice.clone().or_else(|| self.parting_notice()).map(Shared::new);
        self.openings += 1;
        self.change_game(&opening);
        if self.lesson_step().is_none() && opening.hidden && self.hiding == Hiding::No {
            self.hiding = Hiding::ByLink;
        }
        self.hidden = opening.hidden || (self.lesson_step().is_none() && self.hiding != Hiding::No);
        self.adversarial = opening.adversarial;
        self.game.switches = Switches { hidden: self.hidden, adversarial: self.adversarial };
        (self.play, self.built_words) = (Rc::new(opening.play), None);
        (self.selection, self.dialog, self.revealed) = (Selection::default(), None, false);
        self.fits += 1;
        self.wants_tools = self.lesson_step().is_some_and(|step| step.shows_tools);
        self.stays_legible = !matches!(self.origin(), Origin::Own | Origin::Visiting);
        self.refresh(true);
        let is_blank = self.sketch().vertices.is_empty() && self.model().is_none();
        self.tool = if is_blank { Tool::Vertex(Owner::Player1) } else { Tool::Select };
        self.tab = self.first_tab();
        if std::mem::take(&mut self.presenting) && self.lesson_step().is_some() {
            self.present(true);
        }
    }

    /// A game that this tab has had open goes on with its history, unless it was changed elsewhere
    /// meanwhile.
    fn change_game(&mut self, opening: &Opening) {
        let mut leaving = std::mem::replace(&mut self.game, OpenGame::new(self.openings, opening));
        leaving.history.seal();
        if leaving.held.is_some() || leaving.has_unsaved_work() {
            self.left.push(leaving);
        }
        if let Some(at) = self
            .left
            .iter()
            .position(|game| game.key().is_some() && game.key() == opening.key.as_deref())
        {
            let earlier = self.left.remove(at);
            if earlier.has_unsaved_work() || *earlier.content() == opening.content {
                self.resume(earlier);
            }
        }
        if self.left.len() > MOST_LEFT
            && let Some(at) = self.left.iter().position(|game| !game.has_unsaved_work())
        {
            self.left.remove(at);
        }
    }

    fn resume(&mut self, game: OpenGame) {
        self.game = OpenGame { keeps_version: true, ..game };
        self.game.set_origin(Origin::Own);
    }

    /// Goes back to a game that was left while it could not be saved.
    pub fn reopen_unsaved(&mut self, number: u32) {
        let Some(at) = self.left.iter().position(|game| game.number == number) else { return };
        let game = self.left.remove(at);
        self.open(Opening {
            adversarial: game.switches.adversarial,
            ..Opening::new(Origin::Own, game.content().clone())
        });
        self.resume(game);
    }

    fn first_tab(&self) -> Tab {
        match self.tab {
            _ if !self.document().parsed().errors.is_empty() => Tab::Text,
            _ if !self.play.vertices.is_empty() => Tab::Play,
            _ if self.lesson_step().is_some() => Tab::Lesson,
            // Its form is there.
            _ if self.model().is_some() => Tab::Answer,
            Tab::Lesson => Tab::Answer,
            tab => tab,
        }
    }

    /// For leaving a step whose game the reader has changed, since no step's game is saved.
    fn parting_notice(&self) -> Option<Notice> {
        let is_changed = !self.lesson_step()?.describes(self.sketch()) && !self.embed;
        is_changed.then(|| Notice::parting("Your version of that step’s game is not saved."))
    }
}
