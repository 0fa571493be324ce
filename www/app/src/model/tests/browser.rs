//! A browser tab for tests, which runs the model's effects with no browser.
//!
//! Storage is a map that several tabs can share, and the history is a list. Timers and jobs wait
//! until a test lets them happen.

use std::cell::RefCell;
use std::collections::{BTreeMap, VecDeque};
use std::rc::Rc;

use casement::internal::format::link;
use casement::internal::format::saved::SavedGame;
use casement::internal::game::Point;

use crate::model::canvas::{CanvasMsg, Pointer};
use crate::model::command::Command;
use crate::model::effect::Timer;
use crate::model::exchange::{Incoming, InputFile, PastePlace};
use crate::model::jobs::wire::{JobId, JobReply, JobRequest, Module};
use crate::model::jobs::{self, JobMsg, Outbox};
use crate::model::key::{Key, KeyPlace};
use crate::model::presenting::{KeyHolder, presenter_key};
use crate::model::shelf::ShelfMsg;
use crate::model::storage::{self, Backend, StorageError};
use crate::model::view::Dialog;
use crate::model::workers::{EXTRA_JOBS, PAGE_JOBS};
use crate::model::{Effect, Model, Msg, update};

/// Stands in for `localStorage`.
#[derive(Default)]
pub struct Disk {
    pub entries: BTreeMap<String, String>,
    /// How many bytes fit, counting keys and values.
    pub capacity: Option<usize>,
    /// The clock, which each write advances by a millisecond.
    pub now: f64,
    last_id: u32,
}

impl Disk {
    pub fn used(&self) -> usize {
        self.entries.iter().map(|(key, value)| key.len() + value.len()).sum()
    }

    /// By key, the entries that start with `prefix`.
    pub fn games(&self, prefix: &str) -> BTreeMap<String, SavedGame> {
        let entries = self.entries.iter().filter(|(key, _)| key.starts_with(prefix));
        entries.filter_map(|(key, raw)| Some((key.clone(), SavedGame::read(raw).ok()?))).collect()
    }

    /// The earlier versions of all games and decks.
    pub fn versions(&self) -> Vec<SavedGame> {
        let lists = self.entries.iter().filter(|(key, _)| key.starts_with("casement.versions."));
        lists.flat_map(|(_, raw)| SavedGame::read_list(raw)).collect()
    }
}

impl Backend for Disk {
    fn keys(&self) -> Result<Vec<String>, StorageError> {
        Ok(self.entries.keys().cloned().collect())
    }

    fn get(&self, key: &str) -> Option<String> {
        self.entries.get(key).cloned()
    }

    fn set(&mut self, key: &str, value: &str) -> Result<(), StorageError> {
        let freed = self.entries.get(key).map_or(0, |old| key.len() + old.len());
        let used_after = self.used() - freed + key.len() + value.len();
        if self.capacity.is_some_and(|capacity| used_after > capacity) {
            return Err(StorageError::Full);
        }
        self.now += 1.0;
        self.entries.insert(key.into(), value.into());
        Ok(())
    }

    fn remove(&mut self, key: &str) {
        self.entries.remove(key);
    }

    fn now(&self) -> f64 {
        self.now
    }

    fn fresh_id(&mut self) -> String {
        self.last_id += 1;
        format!("{:04}", self.last_id)
    }
}

/// Keeps the pieces of a job's output, and takes no reports.
#[derive(Default)]
struct KeptPieces(Vec<JobReply>);

impl Outbox for KeptPieces {
    fn is_due(&mut self) -> bool {
        false
    }

    fn send(&mut self, piece: JobReply) {
        self.0.push(piece);
    }
}

pub struct BrowserTab {
    pub model: Model,
    pub disk: Rc<RefCell<Disk>>,
    /// Each entry's fragment and key.
    pub history: Vec<(String, Option<String>)>,
    /// The index of the current entry of `history`.
    pub at: usize,
    pub address_writes: usize,
    /// The timers that are set.
    pub timers: Vec<Timer>,
    /// The unfinished jobs. Cancelled ones stay, since a worker may answer before it hears of that.
    pub jobs: Vec<(JobId, JobRequest)>,
    /// Each file's name and text.
    pub downloads: Vec<(String, String)>,
    pub asked_to_persist: usize,
    /// The link that was copied last.
    pub copied: Option<String>,
}

/// The text of a small game, whose vertices are named after its title.
pub fn game(title: &str) -> String {
    format!(
        "title: {title}\nplayer1: {title}1 {title}2\n\
         {title}1 -> {title}2 -1\n{title}2 -> {title}1 1\n"
    )
}

/// The fragment of a link to this step of the deck with this text.
pub fn link_to_deck(text: &str, step: usize) -> String {
    format!("deck={}&step={step}", link::pack(text))
}

/// The fragment of a link to the game with this text.
pub fn link_to(text: &str) -> String {
    format!("g={}", link::pack(text))
}

impl BrowserTab {
    pub fn open(fragment: &str) -> Self {
        Self::with_disk(Rc::default(), fragment)
    }

    /// Opens the playground on an example.
    pub fn playground() -> Self {
        Self::open("example=supplier")
    }

    pub fn with_disk(disk: Rc<RefCell<Disk>>, fragment: &str) -> Self {
        let mut tab = Self {
            model: Model::default(),
            disk,
            history: vec![(fragment.into(), None)],
            at: 0,
            address_writes: 0,
            timers: Vec::new(),
            jobs: Vec::new(),
            downloads: Vec::new(),
            asked_to_persist: 0,
            copied: None,
        };
        tab.load();
        tab
    }

    /// Opens a second tab on the same storage.
    pub fn another(&self) -> Self {
        Self::with_disk(self.disk.clone(), "")
    }

    /// Handles `msg`, and the messages that its effects send back at once.
    pub fn send(&mut self, msg: impl Into<Msg>) {
        let mut queue = VecDeque::from([msg.into()]);
        while let Some(msg) = queue.pop_front() {
            for effect in update(&mut self.model, msg) {
                queue.extend(self.run(effect));
            }
        }
    }

    fn run(&mut self, effect: Effect) -> Option<Msg> {
        match effect {
            Effect::Storage(request) => {
                return storage::perform(request, &mut *self.disk.borrow_mut()).map(Msg::from);
            }
            Effect::SetAddress { fragment, key, is_new_entry } => {
                self.address_writes += 1;
                let entry = (fragment, Some(key.unwrap_or_default()));
                if is_new_entry { self.add_entry(entry) } else { self.history[self.at] = entry }
            }
            Effect::GoBack if self.at > 0 => {
                self.at -= 1;
                return Some(self.navigated());
            }
            Effect::StartJob(id, request) => self.jobs.push((id, request)),
            Effect::SetTimer(timer, _) | Effect::SetTimerAfterPaint(timer)
                if !self.timers.contains(&timer) =>
            {
                self.timers.push(timer);
            }
            Effect::Download { name, text } => self.downloads.push((name, text)),
            Effect::CopyLink(url) => self.copied = Some(url),
            Effect::AskToPersist => self.asked_to_persist += 1,
            _ => {}
        }
        None
    }

    fn add_entry(&mut self, entry: (String, Option<String>)) {
        self.at += 1;
        self.history.truncate(self.at);
        self.history.push(entry);
    }

    fn navigated(&self) -> Msg {
        let (fragment, key) = self.history[self.at].clone();
        Msg::Navigated { page: "https://example.org/".into(), fragment, key }
    }

    fn load(&mut self) {
        self.send(self.navigated());
        self.send(CanvasMsg::Resize(Point::new(900.0, 700.0)));
    }

    pub fn reload(&mut self) {
        let entry = self.history[self.at].clone();
        self.send(Msg::AboutToUnload);
        self.fire(Timer::Address);
        // Chromium reloads the old address, and loses its key if the address was written since.
        let is_rewritten = self.history[self.at].0 != entry.0;
        self.send(Msg::Leaving);
        self.history[self.at] = if is_rewritten { (entry.0, None) } else { entry };

        self.model = Model::default();
        self.timers.clear();
        self.jobs.clear();
        self.load();
    }

    pub fn follow_link(&mut self, fragment: &str) {
        self.add_entry((fragment.into(), None));
        self.send(self.navigated());
    }

    /// Moves through the history: back if `steps` is negative, and otherwise forward.
    pub fn go(&mut self, steps: isize) {
        self.at = self.at.saturating_add_signed(steps).min(self.history.len() - 1);
        self.send(self.navigated());
    }

    /// Lets the timer run out, if it is set.
    pub fn fire(&mut self, timer: Timer) {
        if let Some(at) = self.timers.iter().position(|&set| set == timer) {
            self.timers.remove(at);
            self.send(Msg::Timer(timer));
        }
    }

    /// Runs the job with this index in `jobs`, and returns the messages that its worker would send.
    pub fn run_job(&mut self, index: usize) -> Vec<Msg> {
        let (id, JobRequest { module, name, bytes }) = self.jobs.remove(index);
        let handlers = match module {
            Module::Page => PAGE_JOBS,
            Module::Extras => EXTRA_JOBS,
        };
        let mut pieces = KeptPieces::default();
        let last = jobs::run(handlers, name, &bytes, &mut pieces);
        pieces.0.into_iter().chain([last]).map(|reply| Msg::Job(id, JobMsg::Reply(reply))).collect()
    }

    /// Runs the job with this index in `jobs`, and sends its replies.
    pub fn finish_job(&mut self, index: usize) {
        for msg in self.run_job(index) {
            self.send(msg);
        }
    }

    /// Lets a moment pass, in which work is saved, an undo step ends and the address is written.
    pub fn pause(&mut self) {
        self.fire(Timer::Save);
        self.fire(Timer::TypingPause);
        while self.timers.contains(&Timer::Address) {
            self.fire(Timer::Address);
        }
    }

    /// Pauses, and also lets every job finish.
    pub fn wait(&mut self) {
        self.pause();
        while !self.jobs.is_empty()
            || self.timers.iter().any(|timer| matches!(timer, Timer::Chart | Timer::Reasons))
        {
            self.fire(Timer::Chart);
            self.fire(Timer::Reasons);
            if !self.jobs.is_empty() {
                self.finish_job(0);
            }
        }
        self.pause();
    }

    /// Opens a tab with its own storage, and lets every job finish.
    pub fn settled(fragment: &str) -> Self {
        let mut tab = Self::open(fragment);
        tab.wait();
        tab
    }

    /// The fragment that Copy link gives, which the address must have too.
    pub fn copied_fragment(&mut self) -> String {
        self.wait();
        self.send(Command::CopyLink);
        let link = self.copied.take().unwrap();
        let (_, fragment) = link.split_once('#').unwrap();
        assert_eq!(self.history[self.at].0, fragment);
        fragment.into()
    }

    pub fn text(&self) -> &str {
        self.model.game.document().text()
    }

    pub fn notice(&self) -> &str {
        self.model.view.notice.as_ref().map_or("", |notice| &notice.text)
    }

    /// The texts in My games, in alphabetical order.
    pub fn saved(&self) -> Vec<String> {
        let games = self.disk.borrow().games("casement.game.");
        let mut texts: Vec<_> = games.into_values().map(|game| game.text).collect();
        texts.sort();
        texts
    }

    /// The key of the entry of My games that has this text.
    pub fn key_of(&self, text: &str) -> String {
        let games = self.disk.borrow().games("casement.game.");
        let (key, _) = games.into_iter().find(|(_, game)| game.text == text).expect(text);
        key
    }

    /// Replaces the text in the Text tab, and pauses.
    pub fn write(&mut self, text: &str) {
        self.send(Command::Type(text.into()));
        self.pause();
    }

    /// Starts a new game, and types this text.
    pub fn make(&mut self, text: &str) {
        self.send(Command::New);
        self.write(text);
    }

    /// Opens My games, and sends `msg` to it.
    pub fn on_shelf(&mut self, msg: ShelfMsg) {
        self.send(Command::ShowDialog(Some(Dialog::MyGames)));
        self.send(msg);
        self.pause();
    }

    pub fn open_saved(&mut self, text: &str) {
        self.on_shelf(ShelfMsg::Open(self.key_of(text), None));
    }

    /// A paste that the page leaves to the browser goes into the Text tab.
    pub fn paste(&mut self, text: &str, place: PastePlace) {
        if let Some(incoming) = Incoming::of_paste(&self.model.context(), text, place) {
            return self.send(incoming);
        }
        let typed = match place {
            PastePlace::Text { over_all: true } => text.to_owned(),
            PastePlace::Text { over_all: false } => [self.text(), text].concat(),
            PastePlace::Page => return,
        };
        self.send(Command::Type(typed));
    }

    pub fn drop_file(&mut self, name: &str, text: &str) {
        let file = InputFile { name: name.into(), text: text.into() };
        for incoming in Incoming::of_files(vec![file]) {
            self.send(incoming);
        }
    }

    /// Presses keys such as `n`, `Alt+n` or `Ctrl+d` on the canvas.
    pub fn press(&mut self, keys: &str) {
        let text = keys.rsplit('+').next().unwrap().into();
        let key = Key {
            text,
            shift: keys.contains("Shift+"),
            alt: keys.contains("Alt+"),
            command: keys.contains("Ctrl+"),
        };
        if let Some(command) = presenter_key(&self.model.context(), &key, KeyHolder::default()) {
            self.send(command);
        } else if let Some(msg) = self.model.shortcut(&key, KeyPlace::Canvas) {
            self.send(msg);
        }
    }

    /// Drags with the mouse between two points in the game's coordinates.
    pub fn drag(&mut self, from: Point, to: Point) {
        let camera = self.model.parts.canvas.camera(&self.model.context());
        let at = |point| Pointer { pixel: camera.to_pixel(point), ..Pointer::default() };
        self.send(CanvasMsg::Press(at(from), false));
        self.send(CanvasMsg::Drag(at(from.towards(to, 0.5))));
        self.send(CanvasMsg::Drag(at(to)));
        self.send(CanvasMsg::Release(at(to)));
    }
}
