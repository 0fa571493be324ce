//! The Play tab's batch of plays. Once the user has asked for it, it follows every change to the
//! game, the roles and the start, so an old batch never shows as current.

use casement::internal::game::{Player, Question};
use casement::internal::play::{Cast, Controller, Play, Role};
use casement::internal::strategy::Strategy;

use super::jobs::{BATCH_SIZE, RunBatch};
use crate::model::effect::Effect;
use crate::model::jobs::JobSlot;
use crate::model::shown::SolverInput;

pub struct BatchState {
    /// How many times the user has asked for a batch of this game.
    requests: u32,
    pub slot: JobSlot<RunBatch>,
    /// The side that keeps the batch from running, if one does.
    pub obstacle: Option<Obstacle>,
}

/// A side that has choices to make, and no finite strategy to make them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Obstacle {
    pub player: Player,
    /// Whether the side is the user's. Otherwise it plays in phases, which need infinite memory.
    pub is_you: bool,
    /// The roles that could play this side in a batch.
    pub stand_ins: [Role; 2],
}

impl Default for BatchState {
    fn default() -> Self {
        Self { requests: 0, slot: JobSlot::new("batch"), obstacle: None }
    }
}

impl BatchState {
    /// Asks for a batch. Each request draws other plays than the one before.
    pub(super) fn request(&mut self) {
        self.requests = self.requests.saturating_add(1);
    }

    pub(super) fn dismiss(&mut self) {
        self.requests = 0;
    }

    /// `input` is `None` while answers are hidden, and `play` while a strategy is missing.
    pub(super) fn refresh(
        &mut self,
        input: Option<&SolverInput>,
        play: Option<&Play>,
        effects: &mut Vec<Effect>,
    ) {
        self.obstacle = None;
        let mut job = None;
        if self.requests > 0
            && let Some(input) = input
            && let Some(play) = play
        {
            self.obstacle = obstacle(play, Player::One).or_else(|| obstacle(play, Player::Two));
            job = self.obstacle.is_none().then(|| self.job(input, play));
        }
        self.slot.want(job, effects);
    }

    fn job(&self, input: &SolverInput, play: &Play) -> RunBatch {
        let seed = play.cast().seed.wrapping_add(self.requests - 1);
        RunBatch {
            input: input.clone(),
            cast: Cast { chance: Controller::Random, seed, ..play.cast().clone() },
            start: play.steps()[0].vertex,
            count: BATCH_SIZE,
        }
    }
}

fn obstacle(play: &Play, player: Player) -> Option<Obstacle> {
    let is_you = match play.cast().controller(player.into()) {
        Controller::You => true,
        Controller::Strategy(strategy) if matches!(**strategy, Strategy::Phases(_)) => false,
        Controller::Strategy(_) | Controller::Random => return None,
    };
    let stand_ins = [finite_optimal_role(play.question(), player), Role::Random];
    play.game().has_choice(player.into()).then_some(Obstacle { player, is_you, stand_ins })
}

fn finite_optimal_role(question: &Question, player: Player) -> Role {
    if question.has_machine_for(player) { Role::Optimal } else { Role::Coins }
}
