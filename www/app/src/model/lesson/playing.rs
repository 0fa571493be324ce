//! Runs a `play` task on the page: it has the opponents' strategies built, starts the play, and
//! moves the token on a timer between the reader's turns.

use std::rc::Rc;

use casement::internal::game::{Player, VertexId};
use casement::internal::play::{Cast, Controller, Play, Role, Setup};
use casement::internal::strategy::{MachineFile, Strategy};

use crate::lessons::{LessonStep, PlayGoal, Task, TaskPlay, Turn};
use crate::model::command::Requests;
use crate::model::effect::{Effect, Timer};
use crate::model::jobs::{AnySlot, JobSlot, JobStatus};
use crate::model::play::{BuildStrategy, PLAYERS, WantedStrategy};
use crate::model::shared::Shared;
use crate::model::shown::SolverInput;

/// The pause before each move that makes itself.
pub(super) const BEAT_MS: u32 = 650;

pub struct Playing {
    /// `None` while the game is not the task's, or a strategy is missing.
    pub play: Option<Shared<TaskPlay>>,
    goals: Vec<PlayGoal>,
    setup: Setup,
    /// The machines that can play in the role `own`.
    machines: Vec<MachineFile>,
    /// The game and the start vertex that `play` is for.
    source: Option<(SolverInput, VertexId)>,
    strategies: [JobSlot<BuildStrategy>; 2],
    /// The step of the play at which the timer was set, while it is set.
    timer_set_at: Option<usize>,
}

impl Playing {
    pub(super) fn new(step: &LessonStep, goals: &[PlayGoal]) -> Self {
        Self {
            play: None,
            goals: goals.to_vec(),
            setup: step.task_setup(),
            machines: step.machine_files(),
            source: None,
            strategies: [JobSlot::new("task strategy 1"), JobSlot::new("task strategy 2")],
            timer_set_at: None,
        }
    }

    pub(super) fn job_slots(&mut self) -> [&mut dyn AnySlot; 2] {
        self.strategies.each_mut().map(|slot| slot as &mut dyn AnySlot)
    }

    pub fn job_statuses(&self) -> [JobStatus; 2] {
        self.strategies.each_ref().map(JobSlot::status)
    }

    pub fn is_finished(&self) -> bool {
        self.play.as_ref().is_some_and(|play| play.turn() == Turn::Finished)
    }

    /// Starts the play once it can be, and again in another game. `source` is the game and the
    /// start, unless the reader has changed them. The token moves only while the reader
    /// `is_watching`.
    pub(super) fn refresh(
        &mut self,
        source: Option<(SolverInput, VertexId)>,
        is_watching: bool,
        out: &mut Requests,
    ) {
        if source != self.source {
            self.source = source;
            self.play = None;
        }

        for player in PLAYERS {
            let job = self.strategy_job(player);
            self.strategies[player as usize].want(job, &mut out.effects);
        }
        if self.play.is_none() {
            let built = |slot: &JobSlot<BuildStrategy>| Some(slot.done()?.strategy.clone());
            self.play = self.new_play(&self.strategies.each_ref().map(built)).map(Shared::new);
            self.timer_set_at = None;
        }

        if is_watching
            && let Some(play) = &self.play
            && play.turn() == Turn::Automatic
            && self.timer_set_at != Some(play.play.cursor())
        {
            self.timer_set_at = Some(play.play.cursor());
            out.effect(Effect::SetTimer(Timer::TaskBeat, BEAT_MS));
        }
    }

    pub(super) fn on_beat(&mut self) {
        if self.timer_set_at.take().is_some() {
            self.change(TaskPlay::advance);
        }
    }

    /// Moves the token to the vertex with this name, if the reader may.
    pub(super) fn move_to(&mut self, name: &str) {
        self.change(|play| {
            if let Some(to) = play.play.game().find(name) {
                play.choose(to);
            }
        });
    }

    pub(super) fn send_on(&mut self) {
        self.change(TaskPlay::send_on);
    }

    /// Chance rolls afresh in the new play.
    pub(super) fn start_again(&mut self) {
        self.setup.seed = self.setup.seed.wrapping_add(1);
        self.play = None;
    }

    fn change(&mut self, change: impl FnOnce(&mut TaskPlay)) {
        let Some(shared) = &self.play else { return };
        let mut play = TaskPlay::clone(shared);
        change(&mut play);
        self.play = Some(Shared::new(play));
    }

    fn strategy_job(&self, player: Player) -> Option<BuildStrategy> {
        let (input, _) = self.source.as_ref()?;
        let opponents_machine = self.machine_of(player.opponent());
        let wanted = WantedStrategy::for_role(player, self.role(player, input), opponents_machine)?;
        Some(BuildStrategy { input: input.clone(), wanted })
    }

    /// An opponent who never has a choice needs no strategy to be built.
    fn role(&self, player: Player, input: &SolverInput) -> Role {
        let has_choice = input.game().has_choice(player.into());
        let role = self.setup.role(player);
        if has_choice || role == Role::You { role } else { Role::Random }
    }

    fn machine_of(&self, player: Player) -> Option<&MachineFile> {
        self.machines.iter().find(|file| file.player == MachineFile::number(player))
    }

    /// `built` has each player's strategy, if one is needed and has been built.
    fn new_play(&self, built: &[Option<Rc<Strategy>>; 2]) -> Option<TaskPlay> {
        let (input, start) = self.source.as_ref()?;
        let cast = Cast {
            player1: self.controller(Player::One, input, built)?,
            player2: self.controller(Player::Two, input, built)?,
            chance: if self.setup.chance_is_you { Controller::You } else { Controller::Random },
            seed: self.setup.seed,
        };
        let game = Rc::new(input.game().clone());
        let play = Play::new(game, input.question().clone(), cast, *start);
        Some(TaskPlay::new(play, self.goals.clone()))
    }

    /// `None` while the player's strategy is being built. Where the step's machine does not fit the
    /// member of a family, the reader moves in its place.
    fn controller(
        &self,
        player: Player,
        input: &SolverInput,
        built: &[Option<Rc<Strategy>>; 2],
    ) -> Option<Controller> {
        Some(match self.role(player, input) {
            Role::You => Controller::You,
            Role::Random => Controller::Random,
            Role::Own => match self.machine_of(player).map(|file| file.to_machine(input.game())) {
                Some(Ok(machine)) => Controller::Strategy(Rc::new(Strategy::Machine(machine))),
                Some(Err(_)) | None => Controller::You,
            },
            Role::Optimal | Role::Construction | Role::Coins | Role::Exploit => {
                Controller::Strategy(built[player as usize].clone()?)
            }
        })
    }
}

/// The play with which the step's `play` task begins. It builds the strategies on the spot, so it
/// is for a worker.
pub fn first_task_play(
    step: &LessonStep,
    input: &SolverInput,
    start: VertexId,
) -> Result<TaskPlay, String> {
    let Some(Task::Play(goals)) = step.task() else { return Err("the task is not played".into()) };
    let playing = Playing { source: Some((input.clone(), start)), ..Playing::new(step, goals) };

    let mut built = [None, None];
    for player in PLAYERS {
        if let Some(job) = playing.strategy_job(player) {
            built[player as usize] = Some(job.build()?.strategy);
        }
    }
    playing.new_play(&built).ok_or_else(|| "a player has no strategy".into())
}
