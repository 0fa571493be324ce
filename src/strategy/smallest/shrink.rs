//! The steps of the search, within a budget.

use serde::{Deserialize, Serialize};

use super::examiner::{Examiner, GaveUp, Reaction, Standard};
use super::merge::merge_states;
use super::naming::named;
use super::polish::{hope_for_luck, simplify};
use super::search::{Preferences, search};
use crate::game::number::{counted, grouped};
use crate::game::{Game, Limit, Method, Player, Question};
use crate::solve::SolveError;
use crate::strategy::check::check_against;
use crate::strategy::construct::machine_from;
use crate::strategy::error::StrategyError;
use crate::strategy::machine::{Machine, StateId};
use crate::strategy::values::Values;

/// On a game this small, the search for one state always runs to its end.
const MOST_VERTICES_UNBUDGETED: usize = 10;
/// The construction has a state for each step of the window, so past this it is built only if one
/// state will not do.
const LONGEST_WINDOW_CONSTRUCTED_FIRST: u32 = 1_000;
const POLISHING_CHECKS: usize = 200;

/// How many checks each step of the search may make. They are counted, and not timed, so that every
/// computer gives the same machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Effort {
    pub one_state: usize,
    pub merging: usize,
    pub tables: usize,
}

impl Effort {
    pub const FULL: Self = Self { one_state: 1_000, merging: 1_000, tables: 3_000 };
    /// For a small machine that need not be the smallest.
    pub const QUICK: Self = Self { one_state: 100, merging: 100, tables: 0 };

    /// [`Self::FULL`], with no budget for one state if the game is small.
    pub fn suited_to(game: &Game) -> Self {
        let is_small = game.vertex_count() <= MOST_VERTICES_UNBUDGETED;
        if is_small { Self { one_state: usize::MAX, ..Self::FULL } } else { Self::FULL }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Smallest {
    /// Optimal from every vertex. Player 1's also wins surely wherever she can.
    pub machine: Machine,
    /// Whether it is proved that no such machine has fewer states.
    pub fewest: bool,
    /// The states of the paper's construction, where it was built.
    pub constructed: Option<usize>,
    /// Where the machine was asked to punish every mistake, what got in the way of that.
    pub difficulty: Option<Difficulty>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Difficulty {
    /// It takes more memory. So many states are enough against best play.
    MoreStatesThan(usize),
    /// The positions are past this limit, so the machine is known to be optimal only from the start
    /// of a play.
    TooManyPositions(Limit),
}

impl Smallest {
    /// "2 states, the fewest possible; the construction uses 4".
    pub fn size_in_words(&self) -> String {
        let states = self.machine.states.len();
        let rank = if self.fewest { "the fewest possible" } else { "the fewest found" };
        let beside = match self.constructed {
            Some(constructed) if constructed == states => ", as in the construction".into(),
            Some(constructed) => format!("; the construction uses {}", grouped(constructed)),
            None => String::new(),
        };
        let states = counted(states, "state", "states");
        match self.difficulty {
            None => format!("{states}, {rank}{beside}"),
            Some(Difficulty::MoreStatesThan(fewer)) => {
                format!(
                    "{states}, {rank} for a machine that punishes every mistake ({fewer} will do against best play){beside}"
                )
            }
            Some(Difficulty::TooManyPositions(limit)) => {
                format!(
                    "{states}, {rank}{beside}. It may let a mistake go, since a check of that goes {limit}"
                )
            }
        }
    }
}

/// The machine is optimal from the start of a play. It need not punish the opponent's mistakes.
pub fn smallest(
    game: &Game,
    question: &Question,
    player: Player,
) -> Result<Smallest, StrategyError> {
    smallest_with(game, question, player, Effort::suited_to(game))
}

pub fn smallest_with(
    game: &Game,
    question: &Question,
    player: Player,
    effort: Effort,
) -> Result<Smallest, StrategyError> {
    let values = Values::solve(game, question)?;
    shrink(Examiner::new(game, question, player, &values, Standard::FromTheStart)?, effort)
}

/// Where the construction gives no machine, one state may still be enough. If it is not, the error
/// is the same.
pub(super) fn shrink(mut examiner: Examiner, effort: Effort) -> Result<Smallest, StrategyError> {
    let Examiner { game, question, player, values, .. } = examiner;
    examiner.checks_left = effort.one_state;
    if question.objective.method() == Method::Windows
        && question.window > LONGEST_WINDOW_CONSTRUCTED_FIRST
    {
        let preferences = Preferences::new(&examiner, None);
        if let Ok(Some(machine)) = one_state(&mut examiner, &preferences) {
            return finished(&mut examiner, machine, None, 1);
        }
        examiner.checks_left = effort.one_state;
    }
    let construction = machine_from(game, question, player, &|| Ok(values.clone()));
    let constructed = construction.as_ref().ok();
    let preferences = Preferences::new(&examiner, constructed);

    let one_state = match constructed {
        Some(machine) if machine.states.len() == 1 => Ok(Some(machine.clone())),
        _ => one_state(&mut examiner, &preferences),
    };
    // No machine has fewer states than this.
    let mut at_least = if matches!(one_state, Ok(None)) { 2 } else { 1 };
    let mut best = match one_state {
        Ok(Some(machine)) => machine,
        Ok(None) | Err(GaveUp) => construction.clone()?,
    };
    // A step that gives up leaves the best machine so far.
    examiner.checks_left = effort.merging;
    merge_states(&mut examiner, &mut best).ok();
    examiner.checks_left = effort.tables;
    for states in 2..best.states.len() {
        match search(&mut examiner, &preferences, states) {
            Ok(Some(machine)) => {
                best = machine;
                break;
            }
            Ok(None) => at_least = states + 1,
            Err(GaveUp) => break,
        }
    }
    finished(&mut examiner, best, constructed, at_least)
}

/// Polishes, names and checks the best machine.
fn finished(
    examiner: &mut Examiner,
    mut best: Machine,
    constructed: Option<&Machine>,
    at_least: usize,
) -> Result<Smallest, StrategyError> {
    let (game, question) = (examiner.game, examiner.question);
    examiner.checks_left = POLISHING_CHECKS;
    hope_for_luck(examiner, &mut best).and_then(|()| simplify(examiner, &mut best)).ok();

    let machine = if Some(&best) == constructed { best } else { named(game, &best, constructed)? };
    let values = || Ok(examiner.values.clone());
    if Some(&machine) != constructed
        && !check_against(game, question, &machine, &values)?.is_optimal()
    {
        return Err(SolveError::Internal("the smallest machine failed its check".into()).into());
    }
    let constructed = constructed.map(|machine| machine.states.len());
    Ok(Smallest {
        fewest: machine.states.len() <= at_least,
        machine,
        constructed,
        difficulty: None,
    })
}

/// The likeliest moves are tried together first, which is one check however large the game.
fn one_state(
    examiner: &mut Examiner,
    preferences: &Preferences,
) -> Result<Option<Machine>, GaveUp> {
    let only = StateId::default();
    if let Some(machine) = examiner
        .admit(only, &|(_, vertex)| Reaction { next: only, output: preferences.first(vertex) })?
    {
        return Ok(Some(machine));
    }
    search(examiner, preferences, 1)
}
