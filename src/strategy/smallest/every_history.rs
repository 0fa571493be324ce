//! The machine that plays on the page: the smallest that is found to be optimal after every
//! history.
//!
//! A machine that is optimal from the start only has to secure the start's value. Once its opponent
//! has made a mistake there is more to be had, and this machine takes it.

use super::examiner::{Examiner, Optimality};
use super::shrink::{Difficulty, Effort, Smallest, shrink};
use crate::game::{Game, Method, Player, Question};
use crate::strategy::error::StrategyError;
use crate::strategy::machine::Machine;
use crate::strategy::values::Values;

/// The smallest machine found that punishes every mistake of the opponent's. The smallest machine
/// that is optimal from the start usually does so, and is then the result.
pub fn smallest_after_every_history(
    game: &Game,
    question: &Question,
    player: Player,
    effort: Effort,
) -> Result<Smallest, StrategyError> {
    let values = Values::solve(game, question)?;
    after_every_history_for_values(game, question, &values, player, effort)
}

/// [`smallest_after_every_history`] for a caller that has solved the game.
pub fn after_every_history_for_values(
    game: &Game,
    question: &Question,
    values: &Values,
    player: Player,
    effort: Effort,
) -> Result<Smallest, StrategyError> {
    let examiner_for = |optimality| Examiner::new(game, question, player, values, optimality);

    let from_the_start = shrink(examiner_for(Optimality::FromTheStart)?, effort)?;
    if has_nothing_to_punish(game, question, values, &from_the_start.machine) {
        return Ok(from_the_start);
    }

    let mut strict_examiner = match examiner_for(Optimality::AfterEveryHistory) {
        Ok(examiner) => examiner,
        Err(limit) => {
            let difficulty = Some(Difficulty::TooManyPositions(limit));
            return Ok(Smallest { difficulty, ..from_the_start });
        }
    };
    if let Ok(true) = strict_examiner.is_optimal(&from_the_start.machine) {
        return Ok(from_the_start);
    }

    let mut found = shrink(strict_examiner, effort)?;
    let states = found.machine.states.len();
    let states_from_the_start = from_the_start.machine.states.len();
    if states > states_from_the_start {
        found.difficulty = Some(Difficulty::MoreStatesThan(states_from_the_start));
    } else {
        // The stricter search proves nothing about machines that let mistakes go.
        found.fewest = states == 1 || from_the_start.fewest;
    }
    Ok(found)
}

/// Whether a machine that is optimal from the start is known, without a check, to be optimal after
/// every history.
fn has_nothing_to_punish(
    game: &Game,
    question: &Question,
    values: &Values,
    machine: &Machine,
) -> bool {
    let has_choice = game.has_choice(machine.player.into());
    let wins_everywhere = match machine.player {
        _ if question.is_expected() => false,
        Player::One => game.vertices().all(|vertex| values.is_sure(vertex)),
        Player::Two => values.all().iter().all(|value| value.is_zero()),
    };
    let history_is_irrelevant = match question.objective.method() {
        Method::Windows | Method::Peaks | Method::Mean | Method::Target(_) => {
            machine.states.len() == 1
        }
        Method::Unfolding { .. } => false,
    };
    !has_choice || wins_everywhere || history_is_irrelevant
}
