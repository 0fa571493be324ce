//! All that the Play tab, the token and the timeline show.

use std::rc::{Rc, Weak};

use casement::internal::game::{ModelWords, Player, VertexId};
use casement::internal::play::{Memory, Play, Role, Setup};
use casement::internal::reason::OptimalMove;
use casement::internal::strategy::{
    Check, Machine, MachineError, MachineFile, PlayValues, StateId, Strategy,
};

use super::jobs::{BuildStrategy, CheckMachine, FindPlayValues, Wanted};
use super::machines;
use super::session::{Inputs, PlayAction, Session};
use crate::model::command::{Command, Requests};
use crate::model::context::Context;
use crate::model::documents::PlayRecord;
use crate::model::effect::{Effect, Timer};
use crate::model::jobs::{AnySlot, JobSlot, JobStatus};
use crate::model::marks::Marks;
use crate::model::notice::Notice;
use crate::model::reasons::move_marks;
use crate::model::shown::BuiltGame;
use crate::model::shown::SolverInput;
use crate::model::view::{Selection, Tab};

pub const PLAYERS: [Player; 2] = [Player::One, Player::Two];

/// A player's own machine, fitted to the game if it can be. The strategy is always a machine.
type Fitted = Option<Result<Rc<Strategy>, MachineError>>;

pub struct PlayState {
    /// The play as links hold it. The session replays it, and writes every move back to it.
    pub(super) record: Rc<PlayRecord>,
    pub session: Session,
    /// The last build of the open model, and its states, which the play's names stand for.
    model_build: Option<(Weak<BuiltGame>, ModelWords)>,
    /// Changes whenever anything here may look different. A long play is too large to copy for its
    /// views.
    pub revision: u64,
    pub is_hidden: bool,
    is_watched: bool,
    start: Option<VertexId>,
    /// What `own` was made from.
    own_source: (Option<SolverInput>, Rc<Vec<MachineFile>>),
    own: [Fitted; 2],
    strategies: [JobSlot<BuildStrategy>; 2],
    values: JobSlot<FindPlayValues>,
    /// Of the machine in the editor.
    pub check: JobSlot<CheckMachine>,
    /// For the editor to copy.
    optimal: JobSlot<BuildStrategy>,
    /// The pause of the beat that is timed.
    pub(super) beat: Option<u32>,
    /// What to do once the session has taken up a new record.
    pub(super) on_arrival: Option<PlayAction>,
    followed_token: Option<VertexId>,
}

impl Default for PlayState {
    fn default() -> Self {
        Self {
            record: Rc::default(),
            session: Session::default(),
            model_build: None,
            revision: 0,
            is_hidden: false,
            is_watched: false,
            start: None,
            own_source: (None, Rc::default()),
            own: [None, None],
            strategies: [JobSlot::new("her strategy"), JobSlot::new("his strategy")],
            values: JobSlot::new("play values"),
            check: JobSlot::new("check"),
            optimal: JobSlot::new("machine to copy"),
            beat: None,
            on_arrival: None,
            followed_token: None,
        }
    }
}

impl PlayState {
    pub fn record(&self) -> &Rc<PlayRecord> {
        &self.record
    }

    /// Starts on another game, with the play that came with it.
    pub(super) fn start_with(&mut self, record: PlayRecord) {
        self.record = Rc::new(record);
        self.model_build = None;
    }

    /// The play, while it is on show.
    pub fn play(&self) -> Option<&Play> {
        self.session.play.as_ref().filter(|_| self.is_watched)
    }

    /// Absent while answers are hidden.
    pub fn values(&self) -> Option<&PlayValues> {
        self.values.done().map(|values| &**values)
    }

    /// Every move of a strategy that the solver made is an answer, so while those are hidden you
    /// play in its place.
    pub fn is_sitting_out(&self, player: Player) -> bool {
        let setup = self.session.setup();
        self.acting(setup).role(player) != setup.role(player)
    }

    pub fn strategy_status(&self, player: Player) -> JobStatus {
        self.strategies[player as usize].status()
    }

    /// How the size of the player's machine compares, if it is the smallest.
    pub fn size_in_words(&self, player: Player) -> Option<&str> {
        self.strategies[player as usize].done()?.size_in_words.as_deref()
    }

    /// A machine of one state is just arrows on the game.
    pub(super) fn machine_marks(&self, context: &Context) -> Option<Marks> {
        let play = self.play().filter(|_| !self.is_hidden && self.session.editing.is_none())?;
        let machines =
            PLAYERS.into_iter().filter_map(|player| play.cast().strategy(player)?.machine());
        let moves = machines.filter(|machine| machine.states.len() == 1).flat_map(|machine| {
            context.game.drawing.sketch.ids().flat_map(|drawn| {
                OptimalMove::of_machine(machine, context.game.drawing.in_game(drawn))
            })
        });
        let is_choice = |known: &OptimalMove| play.game().edges_from(known.from).len() > 1;
        Some(move_marks(play.game(), &moves.filter(is_choice).collect::<Vec<_>>(), "move"))
    }

    pub fn own_file(&self, player: Player) -> Option<&MachineFile> {
        self.own_source.1.iter().find(|file| file.owner() == Some(player))
    }

    pub fn own(&self, player: Player) -> Option<Result<&Machine, &MachineError>> {
        self.own[player as usize].as_ref()?.as_ref().map(|own| own.machine()).transpose()
    }

    /// The machine in the editor, and the state that is open.
    pub fn edited_machine(&self) -> Option<(Machine, StateId)> {
        let (player, state) = self.session.editing?;
        machines::on_show(self.own(player), self.play()?.game(), player, state)
    }

    /// The file that the editor reports on: the player's own, or a blank one.
    pub fn checked_file(&self) -> Option<MachineFile> {
        let (player, _) = self.session.editing?;
        match self.own(player) {
            Some(Ok(_)) => self.own_file(player).cloned(),
            _ => Some(MachineFile::of(&self.edited_machine()?.0, self.play()?.game())),
        }
    }

    /// Where the edited machine falls short. The start is the natural place to show that, if it
    /// shows there.
    pub fn weak_vertex(&self) -> Option<VertexId> {
        let check: &Check = self.check.done()?;
        self.start
            .filter(|start| !check.vertices[start.index()].shortfall().is_zero())
            .or(check.weakest())
    }

    pub fn machine_to_copy(&self) -> Option<&Machine> {
        let game = self.play()?.game();
        self.optimal
            .done()?
            .strategy
            .machine()
            .filter(|machine| machines::is_editable(game, machine.states.len()))
    }

    pub fn memory(&self, player: Player, step: usize) -> Option<Memory> {
        self.play()?.memory(player, step)
    }

    /// The players whose memory can be shown.
    pub fn remembering(&self) -> Vec<Player> {
        PLAYERS.into_iter().filter(|&player| self.memory(player, 0).is_some()).collect()
    }

    /// Those whose memory can be shown or is on its way, so that the timeline keeps its height
    /// meanwhile.
    pub fn with_memory_row(&self) -> Vec<Player> {
        let setup = self.acting(self.session.setup());
        let remembers = |&player: &Player| {
            matches!(
                setup.role(player),
                Role::Optimal | Role::Construction | Role::Own | Role::Exploit
            )
        };
        PLAYERS.into_iter().filter(remembers).collect()
    }

    /// Whose memory colours the token.
    pub fn shown(&self) -> Option<Player> {
        let session = &self.session;
        let is_memoryless = |player| {
            let strategy = session.play.as_ref().and_then(|play| play.cast().strategy(player));
            strategy
                .and_then(|strategy| strategy.machine())
                .is_some_and(|machine| machine.states.len() == 1)
        };
        let rank = |player| {
            (
                session.preferred_memory != Some(player),
                session.setup().role(player) != Role::Own,
                is_memoryless(player),
            )
        };
        self.remembering().into_iter().min_by_key(|&player| rank(player))
    }

    pub(super) fn slots(&mut self) -> Vec<&mut dyn AnySlot> {
        let [hers, his] = &mut self.strategies;
        vec![hers, his, &mut self.values, &mut self.check, &mut self.optimal]
    }

    pub(super) fn catch_up(&mut self, context: &Context, out: &mut Requests) {
        self.drop_play_of_other_build(context);
        let was_watched = std::mem::replace(&mut self.is_watched, context.view.tab == Tab::Play);
        self.revision += u64::from(was_watched || self.is_watched);
        (self.is_hidden, self.start) = (context.view.hidden, context.game.sketch().start_vertex());
        let watched = context.game.input.clone().filter(|_| self.is_watched);
        self.fit_own_machines(watched.clone(), &context.documents.content().machines);
        self.follow_record(context, watched.clone(), out);
        if let Some(command) = self.on_arrival.take() {
            self.session.obey(command);
        }

        let unhidden = watched.filter(|_| !context.view.hidden);
        self.values.want(unhidden.clone().map(FindPlayValues), &mut out.effects);
        let check =
            unhidden.clone().and_then(|input| Some(CheckMachine(input, self.checked_file()?)));
        self.check.want(check, &mut out.effects);
        let optimal = unhidden.zip(self.session.editing);
        self.optimal.want(
            optimal.map(|(input, (player, _))| BuildStrategy(input, Wanted::Smallest(player))),
            &mut out.effects,
        );

        self.keep_token_in_view(context, out);
        let beat = (self.session.running && !self.session.is_yours())
            .then_some(self.session.speed.pause_ms);
        if std::mem::replace(&mut self.beat, beat) != beat {
            out.effects.extend(beat.map(|pause| Effect::SetTimer(Timer::PlayBeat, pause)));
        }
    }

    /// In another build of a model, the same names may stand for other states.
    fn drop_play_of_other_build(&mut self, context: &Context) {
        let Some(built) = context.game.built_game() else { return };
        let build = Rc::downgrade(&built.0);
        if let Some((last_build, last_words)) = &self.model_build {
            if last_build.ptr_eq(&build) {
                return;
            }
            if *last_words != built.sketch.words && !self.record.vertices.is_empty() {
                self.record = Rc::default();
            }
        }
        self.model_build = Some((build, built.sketch.words.clone()));
    }

    fn acting(&self, setup: Setup) -> Setup {
        let is_solvers = |player| {
            matches!(
                setup.role(player),
                Role::Optimal | Role::Construction | Role::Coins | Role::Exploit
            )
        };
        let sitting_out =
            PLAYERS.into_iter().filter(|&player| self.is_hidden && is_solvers(player));
        sitting_out.fold(setup, |setup, player| setup.with_role(player, Role::You))
    }

    fn fit_own_machines(&mut self, input: Option<SolverInput>, files: &Rc<Vec<MachineFile>>) {
        let source = (input, files.clone());
        if self.own_source != source {
            self.own_source = source;
            self.own = PLAYERS.map(|player| {
                let machine = self.own_file(player)?.to_machine(self.own_source.0.as_ref()?.game());
                Some(machine.map(|machine| Rc::new(Strategy::Machine(machine))))
            });
        }
    }

    fn follow_record(
        &mut self,
        context: &Context,
        watched: Option<SolverInput>,
        out: &mut Requests,
    ) {
        if !self.is_watched
            && self.session.running
            && self.session.follows(&self.record)
            && let Some(record) = self.session.obey(PlayAction::Run(false))
        {
            self.record = record;
        }
        let setup = self.acting(Setup::from_keys(&self.record.keys));
        for player in PLAYERS {
            let wanted = match (setup.role(player), self.own(player.opponent())) {
                (Role::Optimal, _) => Some(Wanted::Smallest(player)),
                (Role::Construction, _) => Some(Wanted::Construction(player)),
                (Role::Coins, _) => Some(Wanted::Coins),
                (Role::Exploit, Some(Ok(_))) => {
                    self.own_file(player.opponent()).cloned().map(Wanted::ReplyTo)
                }
                _ => None,
            };
            let job =
                watched.clone().zip(wanted).map(|(input, wanted)| BuildStrategy(input, wanted));
            self.strategies[player as usize].want(job, &mut out.effects);
        }
        let strategies = PLAYERS.map(|player| match setup.role(player) {
            Role::Own => self.own[player as usize].clone()?.ok(),
            _ => self.strategies[player as usize].done().map(|built| built.strategy.clone()),
        });
        // A play that is out of sight must still be cut by edits, or its link would not open whole.
        let input = watched
            .or_else(|| context.game.input.clone().filter(|_| !self.record.vertices.is_empty()));
        if let Some(record) = self
            .session
            .follow(&self.record, Inputs { input, start: self.start, setup, strategies })
        {
            self.record = record;
            if let Some(why) = self.session.cut.as_ref().filter(|_| !self.is_watched) {
                out.notify(Notice::info(why.to_string()));
            }
        }
    }

    /// Of a game too large to draw, the canvas shows what is around the selection.
    fn keep_token_in_view(&mut self, context: &Context, out: &mut Requests) {
        let play =
            self.play().filter(|_| context.game.drawing.is_partial() && !self.session.is_racing());
        let token = play.map(|play| play.current().vertex);
        if let Some((play, token)) = play.zip(token).filter(|_| token != self.followed_token) {
            out.command(Command::Select(Selection::vertex(play.game().name(token))));
        }
        self.followed_token = token;
    }
}
