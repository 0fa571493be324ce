//! The play on the page. It follows the board's record of it, and the game as that is edited.

use std::rc::Rc;

use casement::internal::game::{Game, Limit, Player, Sentence, VertexId};
use casement::internal::play::{Cast, Controller, Halt, Play, Role, Setup};
use casement::internal::strategy::{StateId, Strategy};

use crate::model::documents::PlayRecord;
use crate::model::shown::SolverInput;

const CURSOR_KEY: &str = "at";

/// With no vertices, the token waits at the game's start.
pub fn record(
    setup: Setup,
    vertices: impl IntoIterator<Item = impl Into<String>>,
) -> Rc<PlayRecord> {
    Rc::new(PlayRecord {
        vertices: vertices.into_iter().map(Into::into).collect(),
        keys: setup.keys(),
    })
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Speed {
    pub label: &'static str,
    pub pause_ms: u32,
    pub steps: usize,
}

pub const SPEEDS: [Speed; 4] = [
    Speed { label: "slow", pause_ms: 1500, steps: 1 },
    Speed { label: "steady", pause_ms: 600, steps: 1 },
    Speed { label: "fast", pause_ms: 100, steps: 1 },
    Speed { label: "fastest", pause_ms: 33, steps: 33 },
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PlayAction {
    Step,
    Back,
    GoTo(usize),
    Move(VertexId),
    Restart,
    StartAt(VertexId),
    Run(bool),
    /// Runs from the first step to the last that is recorded.
    Replay,
    /// One beat of a run.
    Tick,
    SetSpeed(Speed),
    /// What lay beyond the cursor was chosen by the old cast, and is dropped.
    Recast(Setup),
    ShowMemoryOf(Player),
    /// Opens the player's own machine at one of its states, or closes the editor.
    Edit(Option<(Player, StateId)>),
}

/// What the play is made from.
#[derive(Clone)]
pub struct Inputs {
    pub input: Option<SolverInput>,
    pub start: Option<VertexId>,
    /// Who plays in fact, which hidden answers can make other than the record says.
    pub setup: Setup,
    pub strategies: [Option<Rc<Strategy>>; 2],
}

impl PartialEq for Inputs {
    fn eq(&self, other: &Self) -> bool {
        let addresses = |inputs: &Self| {
            inputs.strategies.each_ref().map(|strategy| strategy.as_ref().map(Rc::as_ptr))
        };
        (&self.input, self.start, self.setup, addresses(self))
            == (&other.input, other.start, other.setup, addresses(other))
    }
}

/// A play by names. No names stand for the token at the game's start.
#[derive(Clone, Default)]
struct Script {
    names: Vec<String>,
    cursor: Option<usize>,
}

pub struct Session {
    /// None while the game is unfinished.
    pub play: Option<Play>,
    /// Why the play is shorter than it was.
    pub cut: Option<Sentence>,
    pub stopped_by: Option<Limit>,
    pub running: bool,
    pub speed: Speed,
    pub preferred_memory: Option<Player>,
    pub editing: Option<(Player, StateId)>,
    /// Whether the run ends where the record does.
    is_replay: bool,
    ticks: usize,
    /// The board's record, as last read or written.
    record: Rc<PlayRecord>,
    inputs: Option<Inputs>,
    /// What the play was made from. It is kept until the next move, so undoing an edit restores
    /// what that cut off.
    script: Option<Script>,
}

impl Default for Session {
    fn default() -> Self {
        Self {
            play: None,
            cut: None,
            stopped_by: None,
            running: false,
            speed: SPEEDS[1],
            preferred_memory: None,
            editing: None,
            is_replay: false,
            ticks: 0,
            record: Rc::default(),
            inputs: None,
            script: None,
        }
    }
}

impl Session {
    pub fn setup(&self) -> Setup {
        Setup::from_keys(&self.record.keys)
    }

    /// Whether `record` is the one that this session last read or wrote.
    pub fn follows(&self, record: &Rc<PlayRecord>) -> bool {
        Rc::ptr_eq(record, &self.record)
    }

    /// Whether a side's strategy is still missing, so that nobody may move.
    pub fn is_waiting(&self) -> bool {
        let (Some(play), Some(Inputs { setup, .. })) = (&self.play, &self.inputs) else {
            return true;
        };
        let lacks = |player| {
            !matches!(setup.role(player), Role::You | Role::Random)
                && play.cast().strategy(player).is_none()
        };
        lacks(Player::One) || lacks(Player::Two)
    }

    /// Brings the play up to date. If an edit cut it, the board needs the record that is returned.
    pub fn follow(&mut self, record: &Rc<PlayRecord>, inputs: Inputs) -> Option<Rc<PlayRecord>> {
        if !self.follows(record) {
            let cursor = record
                .keys
                .iter()
                .find(|(key, _)| key == CURSOR_KEY)
                .and_then(|(_, at)| at.parse().ok());
            self.script = Some(Script { names: record.vertices.clone(), cursor });
            (self.record, self.running, self.editing, self.preferred_memory) =
                (record.clone(), false, None, None);
        } else if self.inputs.as_ref() == Some(&inputs) {
            return None;
        }
        let mut script = self.script.take().unwrap_or_else(|| self.written());
        let before = self.play.take();
        (self.cut, self.stopped_by) = (None, None);
        if let (Some(input), Some(start)) = (&inputs.input, inputs.start) {
            let kept = before.map(|play| play.game().clone());
            kept.iter().for_each(|before| script.follow_renaming(before, input.game()));
            let game = kept
                .filter(|game| game.is_written_like(input.game()))
                .unwrap_or_else(|| Rc::new(input.game().clone()));
            let names = script.names.iter().map(String::as_str);
            let (mut play, cut) =
                Play::replay(game, input.question().clone(), inputs.cast(), start, names);
            play.go_to(script.cursor.unwrap_or(usize::MAX));
            (self.play, self.cut) = (Some(play), cut.map(|cut| cut.why));
        }
        (self.script, self.inputs) = (Some(script), Some(inputs));
        let is_stale = self.play.is_some() && self.written().names != self.record.vertices;
        is_stale.then(|| self.write(self.setup()))
    }

    /// Returns a record for the context, unless nothing that it holds has changed, or a fast run is
    /// under way.
    pub fn obey(&mut self, command: PlayAction) -> Option<Rc<PlayRecord>> {
        const TICKS_BETWEEN_RECORDS: usize = 30;
        let (mut setup, was_running) = (self.setup(), self.running);
        match command {
            PlayAction::SetSpeed(speed) => self.speed = speed,
            PlayAction::ShowMemoryOf(player) => self.preferred_memory = Some(player),
            PlayAction::Edit(editing) => (self.editing, self.running) = (editing, false),
            PlayAction::Run(running) => (self.running, self.is_replay) = (running, false),
            PlayAction::Replay => {
                self.move_token(PlayAction::GoTo(0));
                (self.running, self.is_replay) = (true, true);
            }
            PlayAction::Step | PlayAction::Move(_) | PlayAction::Tick if self.is_waiting() => {
                return None;
            }
            PlayAction::Tick if self.is_yours() || !self.running => return None,
            _ => {
                if let PlayAction::Recast(new) = command {
                    setup = new;
                }
                self.move_token(command);
                self.ticks += 1;
                let is_racing = command == PlayAction::Tick && self.is_racing();
                return (!is_racing || self.ticks.is_multiple_of(TICKS_BETWEEN_RECORDS))
                    .then(|| self.write(setup));
            }
        }
        (was_running && !self.running).then(|| self.write(setup))
    }

    /// Whether steps come too quickly to be followed one by one.
    pub fn is_racing(&self) -> bool {
        self.running && self.speed.pause_ms < SPEEDS[1].pause_ms && !self.is_yours()
    }

    /// Whether the play cannot go on until you choose.
    pub fn is_yours(&self) -> bool {
        self.play
            .as_ref()
            .is_some_and(|play| play.is_your_choice() && play.cursor() + 1 == play.steps().len())
    }

    fn move_token(&mut self, command: PlayAction) {
        let Some(play) = &mut self.play else { return };
        (self.script, self.cut) = (None, None);
        self.running &= matches!(command, PlayAction::Tick | PlayAction::Move(_));
        let mut outcome = Ok(());
        match command {
            PlayAction::Step => outcome = play.advance(),
            PlayAction::Move(vertex) => outcome = play.move_to(vertex),
            PlayAction::Back => play.go_to(play.cursor().saturating_sub(1)),
            PlayAction::GoTo(step) => play.go_to(step),
            PlayAction::Recast(_) => play.forget_what_follows(),
            PlayAction::Restart => play.restart(play.steps()[0].vertex),
            PlayAction::StartAt(vertex) => play.restart(vertex),
            PlayAction::Tick => {
                for _ in 0..self.speed.steps {
                    outcome = play.advance();
                    // The moment that decides the play deserves a look.
                    self.running &=
                        play.current().tally.decided.is_none_or(|(_, step)| step != play.cursor());
                    self.running &= !self.is_replay || play.cursor() + 1 < play.steps().len();
                    if outcome.is_err() || !self.running {
                        break;
                    }
                }
            }
            _ => {}
        }
        self.stopped_by = if let Err(Halt::Limit(limit)) = outcome { Some(limit) } else { None };
        self.running &= self.stopped_by.is_none();
    }

    fn written(&self) -> Script {
        let Some(play) = &self.play else {
            return Script { names: self.record.vertices.clone(), cursor: None };
        };
        let start = self.inputs.as_ref().and_then(|inputs| inputs.start);
        let is_untouched = play.steps().len() == 1 && Some(play.current().vertex) == start;
        Script {
            names: play.names().filter(|_| !is_untouched).map(String::from).collect(),
            cursor: Some(play.cursor()).filter(|cursor| cursor + 1 < play.steps().len()),
        }
    }

    fn write(&mut self, setup: Setup) -> Rc<PlayRecord> {
        let Script { names, cursor } = self.written();
        let mut record = record(setup, names);
        let is_foreign = |(key, _): &&(String, String)| {
            key != CURSOR_KEY && !Setup::KEYS.contains(&key.as_str())
        };
        let keys = &mut Rc::make_mut(&mut record).keys;
        keys.extend(cursor.map(|cursor| (CURSOR_KEY.into(), cursor.to_string())));
        keys.extend(self.record.keys.iter().filter(is_foreign).cloned());
        self.record = record.clone();
        record
    }
}

impl Inputs {
    fn cast(&self) -> Cast {
        let controller =
            |player: Player| match (self.setup.role(player), &self.strategies[player as usize]) {
                (Role::Random, _) => Controller::Random,
                (Role::You, _) | (_, None) => Controller::You,
                (_, Some(strategy)) => Controller::Strategy(strategy.clone()),
            };
        let chance = if self.setup.chance_is_you { Controller::You } else { Controller::Random };
        Cast {
            player1: controller(Player::One),
            player2: controller(Player::Two),
            chance,
            seed: self.setup.seed,
        }
    }
}

impl Script {
    /// A vertex that was only renamed stays in the play.
    fn follow_renaming(&mut self, before: &Game, after: &Game) {
        if before.edges() != after.edges() {
            return;
        }
        let mut renamed =
            before.vertices().filter(|&vertex| before.name(vertex) != after.name(vertex));
        if let (Some(vertex), None) = (renamed.next(), renamed.next()) {
            let stale = self.names.iter_mut().filter(|name| *name == before.name(vertex));
            stale.for_each(|name| *name = after.name(vertex).into());
        }
    }
}
