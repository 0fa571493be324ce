//! Saving every edit, and holding on to whatever could not be saved.

use super::open_game::OpenGame;
use super::opening::Origin;
use super::state::Board;
use crate::model::content::Content;
use crate::model::effect::{Effect, Timer};
use crate::model::notice::Notice;
use crate::model::storage::{Held, Save, Saved, StorageError, StorageRequest};

/// A game that storage refused. It lasts as long as the tab.
#[derive(Clone, Debug, PartialEq)]
pub struct Unsaved {
    pub number: u32,
    pub content: Content,
    pub cause: StorageError,
    pub is_open: bool,
}

impl Board {
    /// Saving waits until the frame is painted, unless the game has no entry yet, or has just been
    /// left.
    pub fn plan_saving(&mut self, effects: &mut Vec<Effect>) {
        if self.embed {
            return;
        }
        self.left.iter_mut().for_each(|game| game.save(effects));
        if self.game.held.is_none() {
            self.game.save(effects);
        } else if self.game.is_due() && !std::mem::replace(&mut self.is_save_timed, true) {
            effects.push(Effect::SetTimerAfterPaint(Timer::Save));
        }
        if !self.game.has_unsaved_work() {
            self.game.failure = None;
        }
    }

    /// It comes before anything that reads or changes the stored games.
    pub fn save_now(&mut self, effects: &mut Vec<Effect>) {
        self.is_save_timed = false;
        if !self.embed {
            self.games_mut().for_each(|game| game.save(effects));
        }
    }

    /// For when room may have been made.
    pub fn retry_saving(&mut self, effects: &mut Vec<Effect>) {
        for game in self.games_mut().filter(|game| game.failure.is_some() && !game.is_being_saved) {
            game.request(effects);
        }
    }

    pub fn on_saved(
        &mut self,
        number: u32,
        save: Save,
        outcome: Result<Saved, StorageError>,
        effects: &mut Vec<Effect>,
    ) {
        let Some(game) = self.games_mut().find(|game| game.number == number) else { return };
        game.is_being_saved = false;
        game.failure = outcome.as_ref().err().map(|&error| (save.content.clone(), error));
        let key = match &outcome {
            Ok(Saved::At(key) | Saved::AsCopy(key)) => key.clone(),
            Ok(Saved::AlreadyPresent) => return game.set_origin(Origin::Visiting),
            Err(_) => return,
        };
        // A file or a paste is saved as it came, and its first edit is still to come.
        game.keeps_version &=
            save.held.map_or(!game.history.can_undo(), |held| held.content == save.content);
        game.held = Some(Held { key, content: save.content });
        if matches!(outcome, Ok(Saved::AsCopy(_))) {
            self.tell(Notice::trouble(
                "This game was changed in another tab. Both versions are kept in My games.",
            ));
        }
        self.ask_to_persist(effects);
    }

    /// Once, when there is something to lose.
    pub fn ask_to_persist(&mut self, effects: &mut Vec<Effect>) {
        if !std::mem::replace(&mut self.has_asked_to_persist, true) {
            effects.push(Effect::AskToPersist);
        }
    }

    /// The open game comes first.
    pub fn unsaved(&self) -> Vec<Unsaved> {
        let unsaved = |game: &OpenGame| {
            let (number, content) = (game.number, game.content().clone());
            Some(Unsaved {
                number,
                content,
                cause: game.failure.as_ref()?.1,
                is_open: number == self.game.number,
            })
        };
        [&self.game].into_iter().chain(self.left.iter().rev()).filter_map(unsaved).collect()
    }

    /// The entry in which a reload would find the game as it is.
    pub fn key_for_reload(&self) -> Option<&str> {
        let own =
            self.key().filter(|_| *self.origin() == Origin::Own && self.game.failure.is_none());
        own.or_else(|| self.deck_place()?.key.as_deref())
    }

    fn games_mut(&mut self) -> impl Iterator<Item = &mut OpenGame> {
        self.left.iter_mut().chain([&mut self.game])
    }
}

impl OpenGame {
    fn is_due(&self) -> bool {
        let has_failed =
            self.failure.as_ref().is_some_and(|(content, _)| content == self.content());
        let is_changed = self.has_unsaved_work() || (self.has_new_switches && self.held.is_some());
        is_changed && !has_failed && !self.is_being_saved
    }

    fn save(&mut self, effects: &mut Vec<Effect>) {
        if self.is_due() {
            self.request(effects);
        }
    }

    fn request(&mut self, effects: &mut Vec<Effect>) {
        (self.is_being_saved, self.has_new_switches) = (true, false);
        let (held, content) = (self.held.clone(), self.content().clone());
        let (switches, keeps_version, unless_present) =
            (self.switches, self.keeps_version, self.is_file);
        let save = Save { held, content, switches, keeps_version, unless_present };
        effects.push(Effect::Storage(StorageRequest::Save(self.number, save)));
    }
}
