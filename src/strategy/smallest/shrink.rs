//! Runs the steps of the search for the smallest machine, each within its budget.
//!
//! The search starts from the constructed machine, and always holds an optimal one. So a step that
//! runs out of checks only leaves a larger machine, or leaves it unproved that none is smaller.

use serde::{Deserialize, Serialize};

use super::examiner::{Examiner, GaveUp, Optimality};
use super::merge::merge_states;
use super::naming::named;
use super::polish::polish;
use super::rows::MachineRow;
use super::search::{MovePreferences, search};
use crate::game::number::{counted, grouped};
use crate::game::{Game, Limit, Method, Player, Question, VertexId};
use crate::solve::SolveError;
use crate::strategy::check::check_with;
use crate::strategy::construct::optimal_machine_with;
use crate::strategy::error::StrategyError;
use crate::strategy::machine::{Machine, Pair, StateId};
use crate::strategy::values::Values;

/// On a game this small, the search for one state always runs to its end.
const MOST_VERTICES_UNBUDGETED: usize = 10;
/// The construction has a state for each step of the window. For a longer window than this, it is
/// built only if one state will not do.
const LONGEST_WINDOW_CONSTRUCTED_FIRST: u32 = 1_000;
/// The budget for making the best machine easier to read.
const POLISHING_CHECKS: usize = 200;

/// How many checks each step of the search may make. They are counted, and not timed, so that every
/// computer gives the same machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Effort {
    /// For the search for a machine of one state.
    pub one_state: usize,
    /// For merging the states of the constructed machine.
    pub merging: usize,
    /// For the complete searches for two states or more, all together.
    pub tables: usize,
}

impl Effort {
    /// For a machine that is shown as the smallest.
    pub const FULL: Self = Self { one_state: 1_000, merging: 1_000, tables: 3_000 };
    /// For a small machine that need not be the smallest.
    pub const QUICK: Self = Self { one_state: 100, merging: 100, tables: 0 };

    /// [`Self::FULL`], with no limit on the search for one state if the game is small.
    pub fn suited_to(game: &Game) -> Self {
        let is_small = game.vertex_count() <= MOST_VERTICES_UNBUDGETED;
        if is_small { Self { one_state: usize::MAX, ..Self::FULL } } else { Self::FULL }
    }
}

/// The smallest optimal machine that the search found, and what is known about its size.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Smallest {
    /// Optimal from every vertex. Player 1's also wins surely wherever she can.
    pub machine: Machine,
    /// Whether it is proved that no such machine has fewer states.
    pub fewest: bool,
    /// The number of states of the paper's construction, if it was built.
    pub constructed: Option<usize>,
    /// If the machine was asked to punish every mistake, what got in the way of that.
    pub difficulty: Option<Difficulty>,
}

/// What got in the way of a machine that punishes every mistake.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Difficulty {
    /// Punishing every mistake takes more states than this number, which is enough against best
    /// play.
    MoreStatesThan(usize),
    /// The positions are past this limit, so the machine is known to be optimal only from the start
    /// of a play.
    TooManyPositions(Limit),
}

impl Smallest {
    /// For example, "2 states, the fewest possible; the construction uses 4".
    pub fn size_in_words(&self) -> String {
        let state_count = self.machine.states.len();
        let states = counted(state_count, "state", "states");
        let rank = if self.fewest { "the fewest possible" } else { "the fewest found" };
        let comparison = match self.constructed {
            Some(constructed) if constructed == state_count => ", as in the construction".into(),
            Some(constructed) => format!("; the construction uses {}", grouped(constructed)),
            None => String::new(),
        };

        match self.difficulty {
            None => format!("{states}, {rank}{comparison}"),
            Some(Difficulty::MoreStatesThan(fewer)) => format!(
                "{states}, {rank} for a machine that punishes every mistake ({fewer} will do \
                 against best play){comparison}"
            ),
            Some(Difficulty::TooManyPositions(limit)) => format!(
                "{states}, {rank}{comparison}. It may let a mistake go, since a check of that goes \
                 {limit}"
            ),
        }
    }
}

/// The smallest machine found that is optimal from the start of a play. It need not punish the
/// opponent's mistakes.
pub fn smallest(
    game: &Game,
    question: &Question,
    player: Player,
) -> Result<Smallest, StrategyError> {
    smallest_with(game, question, player, Effort::suited_to(game))
}

/// [`smallest`] with a budget of the caller's choosing.
pub fn smallest_with(
    game: &Game,
    question: &Question,
    player: Player,
    effort: Effort,
) -> Result<Smallest, StrategyError> {
    smallest_for_values(game, question, &Values::solve(game, question)?, player, effort)
}

/// [`smallest_with`] for a caller that has solved the game.
pub fn smallest_for_values(
    game: &Game,
    question: &Question,
    values: &Values,
    player: Player,
    effort: Effort,
) -> Result<Smallest, StrategyError> {
    shrink(Examiner::new(game, question, player, values, Optimality::FromTheStart)?, effort)
}

/// Like [`smallest_with`], but the machine need not be optimal from a model's choices. Under
/// `direct` and `good-window`, that can save states.
#[cfg(feature = "cli")]
pub fn smallest_from_states(
    game: &Game,
    question: &Question,
    player: Player,
    effort: Effort,
) -> Result<Smallest, StrategyError> {
    let values = Values::solve(game, question)?;
    shrink(Examiner::new(game, question, player, &values, Optimality::FromEveryState)?, effort)
}

/// The best machine so far, and a lower bound on the size of any other.
struct BestSoFar {
    machine: Machine,
    /// No optimal machine has fewer states than this.
    least_states: usize,
}

/// The smallest machine found that the examiner passes. Where the construction gives no machine,
/// one state may still be enough. If it is not, the construction's error is returned.
pub(super) fn shrink(mut examiner: Examiner, effort: Effort) -> Result<Smallest, StrategyError> {
    let Examiner { game, question, player, values, .. } = examiner;

    if is_construction_costly(question) {
        examiner.checks_left = effort.one_state;
        let preferences = MovePreferences::new(&examiner, None);
        if let Ok(Some(machine)) = search_one_state(&mut examiner, &preferences) {
            return finish(&mut examiner, BestSoFar { machine, least_states: 1 }, None);
        }
    }

    let construction = optimal_machine_with(game, question, player, &|| Ok(values.clone()));
    let constructed = construction.as_ref().ok();
    let preferences = MovePreferences::new(&examiner, constructed);

    examiner.checks_left = effort.one_state;
    let one_state = match constructed {
        Some(machine) if machine.states.len() == 1 => Ok(Some(machine.clone())),
        _ => search_one_state(&mut examiner, &preferences),
    };
    let mut best = match one_state {
        Ok(Some(machine)) => BestSoFar { machine, least_states: 1 },
        Ok(None) => BestSoFar { machine: construction.clone()?, least_states: 2 },
        Err(GaveUp) => BestSoFar { machine: construction.clone()?, least_states: 1 },
    };

    // If merging gives up, the merges made so far are kept.
    examiner.checks_left = effort.merging;
    merge_states(&mut examiner, &mut best.machine).ok();

    examiner.checks_left = effort.tables;
    search_smaller_sizes(&mut examiner, &preferences, &mut best);

    finish(&mut examiner, best, constructed)
}

/// Whether the construction is large enough that one state should be tried before it is built.
fn is_construction_costly(question: &Question) -> bool {
    match question.objective.method() {
        Method::Windows => question.window > LONGEST_WINDOW_CONSTRUCTED_FIRST,
        Method::Peaks | Method::Mean | Method::Unfolding { .. } | Method::Target(_) => false,
    }
}

/// An optimal machine of one state, or `None` if there is none.
fn search_one_state(
    examiner: &mut Examiner,
    preferences: &MovePreferences,
) -> Result<Option<Machine>, GaveUp> {
    // Trying the preferred moves together first takes one check, however large the game is.
    let state = StateId::default();
    let preferred =
        |(_, vertex): Pair| MachineRow { next: state, output: preferences.first(vertex) };
    if let Some(machine) = examiner.machine_if_optimal(state, &preferred)? {
        return Ok(Some(machine));
    }
    search(examiner, preferences, 1)
}

/// Searches each size from two states up, until one has a machine or the budget is spent.
fn search_smaller_sizes(
    examiner: &mut Examiner,
    preferences: &MovePreferences,
    best: &mut BestSoFar,
) {
    for state_count in 2..best.machine.states.len() {
        match search(examiner, preferences, state_count) {
            Ok(Some(machine)) => {
                best.machine = machine;
                return;
            }
            Ok(None) => best.least_states = state_count + 1,
            Err(GaveUp) => return,
        }
    }
}

/// Polishes the best machine. Unless it is the construction itself, it is then named and checked.
fn finish(
    examiner: &mut Examiner,
    BestSoFar { mut machine, least_states }: BestSoFar,
    constructed: Option<&Machine>,
) -> Result<Smallest, StrategyError> {
    let Examiner { game, question, values, .. } = *examiner;

    // If polishing gives up, the changes made so far are kept.
    examiner.checks_left = POLISHING_CHECKS;
    polish(examiner, &mut machine).ok();

    if Some(&machine) != constructed {
        machine = named(game, &machine, constructed)?;
        let check = check_with(game, question, &machine, None, &|| Ok(values.clone()))?;
        let falls_short = |start: &VertexId| !check.vertices[start.index()].shortfall().is_zero();
        if examiner.starts().iter().any(falls_short) {
            return Err(SolveError::Internal("the smallest machine failed its check".into()).into());
        }
    }

    Ok(Smallest {
        fewest: machine.states.len() <= least_states,
        machine,
        constructed: constructed.map(|machine| machine.states.len()),
        difficulty: None,
    })
}
