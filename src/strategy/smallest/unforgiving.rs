//! The machine that plays on the page: the smallest that is found to be optimal after every
//! history.
//!
//! A machine that is optimal from the start only has to secure the start's value. Once its opponent
//! has made a mistake there is more to be had, and this one takes it.

use super::examiner::{Examiner, Standard};
use super::shrink::{Difficulty, Effort, Smallest, shrink};
use crate::game::{Game, Player, Question};
use crate::strategy::error::StrategyError;
use crate::strategy::values::Values;

/// It is the smallest machine itself wherever that punishes every mistake, as it mostly does.
pub fn unforgiving(
    game: &Game,
    question: &Question,
    player: Player,
    effort: Effort,
) -> Result<Smallest, StrategyError> {
    let values = Values::solve(game, question)?;
    let examiner = |standard| Examiner::new(game, question, player, &values, standard);
    let from_the_start = shrink(examiner(Standard::FromTheStart)?, effort)?;
    if has_nothing_to_punish(game, question, &values, &from_the_start) {
        return Ok(from_the_start);
    }
    let mut strict = match examiner(Standard::AfterEveryHistory) {
        Ok(strict) => strict,
        Err(limit) => {
            return Ok(Smallest {
                difficulty: Some(Difficulty::TooManyPositions(limit)),
                ..from_the_start
            });
        }
    };
    if matches!(strict.accepts(&from_the_start.machine), Ok(true)) {
        return Ok(from_the_start);
    }
    let found = shrink(strict, effort)?;
    let (states, states_from_the_start) =
        (found.machine.states.len(), from_the_start.machine.states.len());
    Ok(if states > states_from_the_start {
        Smallest { difficulty: Some(Difficulty::MoreStatesThan(states_from_the_start)), ..found }
    } else {
        // The stricter search proves nothing about machines that forgive.
        Smallest { fewest: states == 1 || from_the_start.fewest, ..found }
    })
}

/// The cases in which a machine that is optimal from the start is so after every history, with no
/// check.
fn has_nothing_to_punish(
    game: &Game,
    question: &Question,
    values: &Values,
    found: &Smallest,
) -> bool {
    let player = found.machine.player;
    let has_choice = game.has_choice(player.into());
    let wins_everywhere = match player {
        _ if question.is_expected() => false,
        Player::One => game.vertices().all(|vertex| values.is_sure(vertex)),
        Player::Two => values.all().iter().all(|value| value.is_zero()),
    };
    let past_is_irrelevant = found.machine.states.len() == 1 && !question.objective.is_unfolded();
    !has_choice || wins_everywhere || past_is_irrelevant
}
