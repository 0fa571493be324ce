//! The welcome: the three rounds with which a first visit opens.
//!
//! The rounds are the steps of `lessons/texts/welcome.lesson`, so a study takes the visitor through
//! them, and the first is an ordinary `play` task. This part adds what the other two need: the
//! verdict that follows the window length, and the batch of plays.

use casement::internal::game::{Owner, Player};
use casement::internal::play::{Batch, Cast, Controller};
use casement::internal::solve::Region;

use super::command::{Command, Requests};
use super::context::Context;
use super::documents::{Content, Opening, Origin};
use super::jobs::{AnySlot, JobSlot, JobStatus};
use super::marks::{Mark, Marks};
use super::part::Part;
use super::play::{BATCH_SIZE, BuildStrategy, PLAYERS, RunBatch, WantedStrategy};
use super::shared::Shared;
use crate::lessons::Task;

/// The longest window that the second round offers.
pub const LONGEST_WINDOW: u32 = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Round {
    /// The visitor moves the token.
    Play,
    /// The visitor changes the window length.
    Window,
    /// The visitor has many plays run.
    Chance,
}

impl Round {
    /// `None` outside the welcome.
    pub fn of(context: &Context) -> Option<Self> {
        if !context.is_welcome() {
            return None;
        }
        Some(match context.mode.study()?.task() {
            Some(Task::Play(_)) => Self::Play,
            Some(_) => Self::Window,
            None => Self::Chance,
        })
    }
}

/// From where Player 1 can keep the promise, according to the solver.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PromiseKept {
    Nowhere,
    Somewhere,
    Everywhere,
}

impl PromiseKept {
    /// `None` until the game is solved.
    pub fn of(context: &Context) -> Option<Self> {
        let solution = context.analysis.shown()?;
        let answers = solution.vertices();
        let is_everywhere = |region| answers.iter().all(|answer| answer.region() == region);
        Some(if is_everywhere(Region::Sure) {
            Self::Everywhere
        } else if is_everywhere(Region::Lost) {
            Self::Nowhere
        } else {
            Self::Somewhere
        })
    }
}

#[derive(Clone, Debug)]
pub enum WelcomeMsg {
    /// Runs a batch of plays, with this seed for the dice.
    RunPlays(u32),
    /// Opens the round's game in the playground.
    OpenPlayground,
}

pub struct WelcomeState {
    /// The seed of the latest batch that the visitor has asked for in this round.
    seed: Option<u32>,
    /// Whether an earlier batch has been shown in this round.
    has_shown_batch: bool,
    strategies: [JobSlot<BuildStrategy>; 2],
    batch: JobSlot<RunBatch>,
}

impl Default for WelcomeState {
    fn default() -> Self {
        Self {
            seed: None,
            has_shown_batch: false,
            strategies: [JobSlot::new("welcome strategy 1"), JobSlot::new("welcome strategy 2")],
            batch: JobSlot::new("welcome batch"),
        }
    }
}

impl WelcomeState {
    pub fn batch(&self) -> Option<&Shared<Batch>> {
        self.batch.done()
    }

    pub fn job_statuses(&self) -> Vec<JobStatus> {
        let mut statuses: Vec<_> = self.strategies.iter().map(JobSlot::status).collect();
        statuses.push(self.batch.status());
        statuses
    }

    /// Whether the visitor has done what the round asks.
    pub fn is_round_done(&self, context: &Context) -> bool {
        match Round::of(context) {
            Some(Round::Play) => context.mode.study().is_some_and(|study| study.is_revealed),
            Some(Round::Window) => PromiseKept::of(context) == Some(PromiseKept::Everywhere),
            Some(Round::Chance) => self.has_shown_batch || self.batch().is_some(),
            None => false,
        }
    }

    /// The batch between the two optimal strategies, once both are built.
    fn batch_job(&self, context: &Context) -> Option<RunBatch> {
        let optimal = |player: Player| {
            let built = self.strategies[player as usize].done()?;
            Some(Controller::Strategy(built.strategy.clone()))
        };
        let cast = Cast {
            player1: optimal(Player::One)?,
            player2: optimal(Player::Two)?,
            chance: Controller::Random,
            seed: self.seed?,
        };
        let input = context.game.input.clone()?;
        let start = context.game.sketch().start_vertex()?;
        Some(RunBatch { input, cast, start, count: BATCH_SIZE })
    }
}

impl Part for WelcomeState {
    type Msg = WelcomeMsg;

    fn update(&mut self, msg: WelcomeMsg, context: &Context, out: &mut Requests) {
        match msg {
            WelcomeMsg::RunPlays(seed) => {
                self.has_shown_batch |= self.batch().is_some();
                self.seed = Some(seed);
            }
            WelcomeMsg::OpenPlayground => {
                let content = Content::of_text(context.game.document().text());
                out.open(Opening::new(Origin::Visiting, content));
                out.command(Command::Fit);
            }
        }
    }

    fn refresh(&mut self, context: &Context, out: &mut Requests) {
        let wants_batch = self.seed.is_some() && Round::of(context) == Some(Round::Chance);
        let input = if wants_batch { context.game.input.clone() } else { None };
        for player in PLAYERS {
            let wanted = WantedStrategy::Smallest(player);
            let job = input.clone().map(|input| BuildStrategy { input, wanted });
            self.strategies[player as usize].want(job, &mut out.effects);
        }
        let job = self.batch_job(context);
        self.batch.want(job, &mut out.effects);
    }

    fn game_opened(&mut self, _: &Opening) {
        self.seed = None;
        self.has_shown_batch = false;
    }

    fn job_slots(&mut self) -> Vec<&mut dyn AnySlot> {
        let [first, second] = &mut self.strategies;
        vec![first, second, &mut self.batch]
    }

    /// In the first round, says who chooses at each vertex that has a choice.
    fn marks(&self, context: &Context) -> Vec<Marks> {
        let Some(input) = &context.game.input else { return Vec::new() };
        if Round::of(context) != Some(Round::Play) {
            return Vec::new();
        }

        let game = input.game();
        let mut marks = Marks::default();
        for vertex in game.vertices().filter(|&vertex| game.edges_from(vertex).len() > 1) {
            let is_visitors = game.owner(vertex) == Owner::Player1;
            let words = if is_visitors { "you choose" } else { "they choose" };
            let mark = Mark {
                class: "says-who".into(),
                badge: Some(words.into()),
                description: Some(format!("Here {words}")),
                ..Mark::default()
            };
            marks.vertices.insert(vertex, mark);
        }
        vec![marks]
    }
}
