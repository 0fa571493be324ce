//! The one function that changes the model: it hands a message to its part, and lets every part
//! catch up.

use casement::internal::format::saved::SavedGame;

use super::address::{self, Shareable};
use super::board::{BoardMsg, Dialog, Opening};
use super::canvas::Intent;
use super::content::Content;
use super::deck::DeckMsg;
use super::effect::{Effect, Timer};
use super::exchange::Incoming;
use super::jobs::JobPhase;
use super::lesson::LessonMsg;
use super::model::Model;
use super::msg::Msg;
use super::notice::Notice;
use super::play::PlayMsg;
use super::practice::{PracticeMsg, open_drill};
use super::shared::Shared;
use super::shelf::ShelfMsg;
use super::storage::{Errand, ShelfChange, StorageReply, StorageRequest, Theme};

pub fn update(model: &mut Model, msg: Msg) -> Vec<Effect> {
    let mut effects = Vec::new();
    let is_only_a_look = matches!(&msg, Msg::Canvas(msg) if msg.is_only_a_look());
    model.receive(msg, &mut effects);
    // Until the first game is open there is nothing to follow.
    if !is_only_a_look && model.board.openings > 0 {
        model.follow(&mut effects);
    }
    effects
}

impl Model {
    fn receive(&mut self, msg: Msg, effects: &mut Vec<Effect>) {
        let (msg, board) = (self.routed(msg), &mut self.board);
        match msg {
            Msg::Navigated { page, fragment, key } => {
                self.address.page = page;
                self.address.forget();
                board.save_now(effects);
                effects.extend([
                    Effect::Storage(StorageRequest::ReadSettings),
                    address::fetch(board, fragment, key),
                ]);
            }
            Msg::AboutToUnload => {
                board.save_now(effects);
                self.address.rest_while_unloading();
            }
            Msg::Leaving => {
                board.save_now(effects);
                self.address.write(effects);
            }
            Msg::StorageChanged => {
                effects.push(Effect::Storage(StorageRequest::ReadSettings));
                board.retry_saving(effects);
                self.authoring.retry_saving(effects);
                self.shelf.refresh(effects);
            }
            Msg::Storage(reply) => self.hear_from_storage(*reply, effects),
            Msg::Timer(timer) => self.wake(timer, effects),
            Msg::Job(id, msg) => self.slots().for_each(|slot| slot.update(id, &msg, effects)),
            Msg::Incoming(incoming) => self.take_in(incoming, effects),
            Msg::CopyLink => match Shareable::of(board).url(&self.address.page) {
                Ok(url) => effects.push(Effect::CopyLink(url)),
                Err(cause) => {
                    board.tell(Notice::trouble(format!(
                        "There is no link, since {cause}. Save it as a file to share it."
                    )));
                }
            },
            Msg::SwitchTheme(is_system_dark) => {
                let is_dark = self.theme.map_or(is_system_dark, |theme| theme == Theme::Dark);
                let theme = if is_dark { Theme::Light } else { Theme::Dark };
                self.theme = Some(theme);
                effects.extend([
                    Effect::SetTheme(theme),
                    Effect::Storage(StorageRequest::KeepTheme(theme)),
                ]);
            }
            Msg::Board(msg) => board.update(msg, effects),
            Msg::Canvas(msg) => {
                let intent = self.stage.update(msg, board);
                self.carry_out(intent, effects);
            }
            Msg::Answer(msg) => self.answers.update(msg, effects),
            Msg::Reason(msg) => self.reasons.update(msg, board, effects),
            Msg::Play(msg) => self.playing.update(msg, board, effects),
            Msg::Algorithm(msg) => self.tracing.update(msg, board),
            // A clicker goes on from one exercise to another.
            Msg::Lesson(LessonMsg::Forward)
                if open_drill(board).is_some() && !self.studying.is_withholding(board) =>
            {
                self.practising.update(PracticeMsg::Another, board, effects);
            }
            Msg::Lesson(msg) => self.studying.update(msg, board, effects),
            Msg::Practice(msg) => self.practising.update(msg, board, effects),
            Msg::Deck(msg) => self.authoring.update(msg, &self.address.page, board, effects),
            Msg::Guess(msg) => self.guessing.update(msg, board),
            Msg::Exchange(msg) => self.exchange.update(msg, board, effects),
            Msg::Model(msg) => self.modelling.update(msg, board),
            Msg::Shelf(msg) => self.shelf.update(msg, board, &self.authoring.unsaved(), effects),
        }
    }

    /// Those that may change the board come first.
    fn follow(&mut self, effects: &mut Vec<Effect>) {
        let board = &mut self.board;
        self.modelling.follow(board, effects);
        self.exchange.follow(board, effects);
        self.practising.follow(board, &self.address.page, effects);
        self.authoring.follow(board, effects);
        self.studying.follow(board, effects);
        self.playing.follow(board, effects);
        self.shelf.follow(board, effects);
        self.answers.follow(board, effects);
        self.reasons.follow(board, self.answers.status().phase == JobPhase::Done, effects);
        self.guessing.follow(board, &self.answers);
        self.tracing.follow(board, effects);
        self.stage.follow(board);
        board.plan_saving(effects);
        self.address.follow(board, effects);

        let of_tabs = [
            self.answers.marks(board),
            self.tracing.marks(board),
            self.playing.marks(board),
            self.guessing.marks(board),
        ];
        let mut marks: Vec<_> =
            of_tabs.into_iter().flatten().chain(self.studying.marks(board)).collect();
        marks.extend(self.reasons.marks(board));
        if marks != *self.marks {
            self.marks = Shared::new(marks);
        }
        self.stage.subjects = self.subjects();
        self.announce(effects);
    }

    fn announce(&mut self, effects: &mut Vec<Effect>) {
        let (board, (document, notice)) = (&self.board, &mut self.announced);
        let before = document.replace(board.content().document.clone());
        if before != *document {
            effects.push(Effect::KeepForCrash(board.content().document.clone()));
            let title = &board.sketch().title;
            if before.is_none_or(|before| before.parsed().sketch.title != *title) {
                effects.push(Effect::SetTitle(
                    title.as_ref().map_or("Casement".into(), |title| format!("{title} · Casement")),
                ));
            }
        }
        if std::mem::replace(notice, board.notice.clone()) != board.notice {
            let life = board.notice.as_ref().and_then(|notice| notice.life_ms());
            effects.extend(life.map(|life| Effect::SetTimer(Timer::Notice, life)));
        }
    }

    fn wake(&mut self, timer: Timer, effects: &mut Vec<Effect>) {
        match timer {
            Timer::Save => self.board.save_now(effects),
            Timer::Address => self.address.on_beat(effects),
            Timer::Notice => drop(self.board.notice.take_if(|notice| notice.life_ms().is_some())),
            Timer::TypingPause => self.board.update(BoardMsg::EndStep, effects),
            Timer::Chart => self.answers.on_chart_timer(effects),
            Timer::Reasons => self.reasons.on_timer(effects),
            Timer::PlayBeat => self.playing.on_beat(&mut self.board),
        }
    }

    /// The tab that is showing is offered each pick first.
    fn carry_out(&mut self, intent: Intent, effects: &mut Vec<Effect>) {
        let pick = if let Intent::Offer(pick, _) = intent { Some(pick) } else { None };
        let by_guess = |pick| self.guessing.taking(&self.board, pick).map(Msg::from);
        let by_lesson = |pick| self.studying.taking(&self.board, pick).map(Msg::from);
        match pick.and_then(|pick| {
            self.playing
                .taking(pick)
                .map(Msg::from)
                .or_else(|| by_lesson(pick))
                .or_else(|| by_guess(pick))
        }) {
            Some(taken) => {
                self.stage.last_tap = None;
                self.receive(taken, effects);
            }
            None => self.stage.carry_out(intent, &mut self.board, effects),
        }
    }

    fn take_in(&mut self, incoming: Incoming, effects: &mut Vec<Effect>) {
        match incoming {
            Incoming::Game { text, is_file: true } => self.board.open(Opening::of_file(&text)),
            Incoming::Model { name, text } => self.board.open(Opening::of_model(&name, &text)),
            Incoming::Game { text, is_file: false } => {
                self.board.take_whole(Opening::of_text(&text))
            }
            Incoming::Piece(msg) => self.board.update(*msg, effects),
            Incoming::Link(fragment)
                if self.practising.await_link(&fragment, None, &mut self.board) => {}
            Incoming::Link(fragment) => match address::opening_of(&fragment, None, false) {
                Ok(opening) => self.board.open(opening),
                Err(trouble) => self.board.tell(trouble),
            },
            Incoming::Machine { name, text } => {
                self.receive(PlayMsg::OpenMachine { name, text }.into(), effects)
            }
            Incoming::Backup(text) => {
                self.board.dialog = Some(Dialog::MyGames);
                self.receive(ShelfMsg::Change(ShelfChange::RestoreBackup(text)).into(), effects);
            }
            Incoming::Deck(text) => self.receive(DeckMsg::OpenText(text).into(), effects),
            Incoming::Foreign(files) => self.exchange.begin_import(files),
        }
    }

    fn hear_from_storage(&mut self, reply: StorageReply, effects: &mut Vec<Effect>) {
        match reply {
            StorageReply::Saved(number, save, outcome) => {
                self.board.on_saved(number, save, outcome, effects);
                self.shelf.refresh(effects);
            }
            StorageReply::SavedDeck(number, save, outcome) => {
                self.authoring.on_saved((number, save), outcome, &mut self.board, effects);
                self.shelf.refresh(effects);
            }
            StorageReply::Fetched(Some((key, saved)), errand) if saved.deck => {
                self.open_stored_deck(key, &saved, errand, effects)
            }
            StorageReply::Fetched(stored, errand) => self.open_fetched(stored, errand, effects),
            StorageReply::Listed(listing) => self.shelf.on_listed(listing),
            StorageReply::Changed(outcome) => {
                self.shelf.on_changed(outcome);
                self.receive(Msg::StorageChanged, effects);
            }
            StorageReply::BackedUp(text) => {
                effects.push(Effect::Download { name: "casement-backup.json".into(), text })
            }
            StorageReply::Settings(theme, progress) => {
                self.studying.progress = progress.or(self.studying.progress.take());
                if let Some(theme) = theme.filter(|&theme| self.theme.replace(theme) != Some(theme))
                {
                    effects.push(Effect::SetTheme(theme));
                }
            }
        }
    }

    fn open_fetched(
        &mut self,
        stored: Option<(String, SavedGame)>,
        errand: Errand,
        effects: &mut Vec<Effect>,
    ) {
        let board = &mut self.board;
        match (errand, stored) {
            (Errand::Follow { fragment, is_revisit }, stored) => {
                let is_awaited = self.practising.await_link(&fragment, Some(is_revisit), board);
                if !is_awaited && address::follow(board, &fragment, stored, is_revisit) {
                    self.address.rewrite();
                } else {
                    self.address.leave_as_it_is(board);
                }
            }
            (Errand::GoHome, stored) => board.open(address::home(stored, board.embed)),
            (Errand::Open(_), None) => {
                self.shelf.on_changed(Err("this game is no longer here".into()));
                self.shelf.refresh(effects);
            }
            (Errand::Open(version), Some((key, saved))) => {
                board.open(Opening::stored(key, &saved));
                if let Some(version) = version {
                    board.replace_content(Content::of_saved(&version));
                    board.tell(Notice::info(
                        "This is the earlier version. Undo returns to the latest.",
                    ));
                }
            }
        }
    }
}
