//! How one vertex's value grows with the window, towards its value under `bounded`, and then under
//! `mean`.

use std::ops::RangeInclusive;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::{SolveError, solve};
use crate::game::{Game, Number, Objective, Question, VertexId};

/// How far to look for a window that is as good as any, under `fixed`.
const LONGEST_SOUGHT: u32 = 1024;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Profile {
    /// By window. `None` is a value that a limit leaves open.
    pub values: FxHashMap<u32, Option<Number>>,
    pub bounded: Option<Number>,
    pub mean: Option<Number>,
    pub enough: Option<Enough>,
}

/// The least window whose value reaches the bounded one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Enough {
    Least(u32),
    NoneUpTo(u32),
}

impl Profile {
    /// A length at which one more step is known to raise the value: the first from `window` on, or
    /// else the last.
    pub fn rise_near(&self, window: u32) -> Option<u32> {
        let value = |length: u32| self.values.get(&length)?.as_ref();
        let rises = |&length: &u32| {
            value(length).zip(value(length + 1)).is_some_and(|(low, high)| low < high)
        };
        let last = match self.enough {
            Some(Enough::Least(least @ 2..)) => Some(least - 1),
            _ => None,
        };
        let lengths = || self.values.keys().copied().filter(rises).chain(last);
        lengths().filter(|&length| length >= window).min().or(lengths().max())
    }
}

/// Finds the values at `windows`, under `question`'s objective if it has a window and under `fixed`
/// otherwise. `report` sees the profile as it fills in.
pub fn profile(
    game: &Game,
    question: &Question,
    vertex: VertexId,
    windows: RangeInclusive<u32>,
    report: &mut dyn FnMut(&Profile),
) -> Result<Profile, SolveError> {
    let objective = question.charted_objective();
    let value = |objective, window| match solve(
        game,
        &Question { objective, window, ..question.clone() },
    ) {
        Ok(solution) => Ok(solution.into_vertices().swap_remove(vertex.index()).value),
        Err(SolveError::Limit(_)) => Ok(None),
        Err(internal) => Err(internal),
    };
    let (bounded, mean) = (value(Objective::Bounded, 1)?, value(Objective::Mean, 1)?);
    let mut profile = Profile { bounded, mean, ..Profile::default() };
    for window in windows.clone() {
        profile.values.insert(window, value(objective, window)?);
        report(&profile);
    }
    let Some(bounded) = &profile.bounded else { return Ok(profile) };
    // The other objectives unfold the game, which long windows make too large.
    let longest =
        if objective.is_unfolded() { *windows.end() } else { LONGEST_SOUGHT.max(*windows.end()) };
    let reaches = |window| {
        let known =
            profile.values.get(&window).cloned().map_or_else(|| value(objective, window), Ok)?;
        Ok(known.map(|known| known >= *bounded))
    };
    profile.enough = Some(least_window(longest, reaches)?);
    Ok(profile)
}

/// Doubles and then halves, since a longer window never lowers a value. It stops short at an
/// unknown one.
fn least_window(
    longest: u32,
    reaches: impl Fn(u32) -> Result<Option<bool>, SolveError>,
) -> Result<Enough, SolveError> {
    let (mut short, mut enough) = (0, None);
    loop {
        let window = match enough {
            Some(enough) if enough == short + 1 => return Ok(Enough::Least(enough)),
            Some(enough) => short + (enough - short) / 2,
            None if short == longest => return Ok(Enough::NoneUpTo(longest)),
            None => (2 * short).clamp(1, longest),
        };
        match reaches(window)? {
            Some(true) => enough = Some(window),
            Some(false) => short = window,
            None => return Ok(Enough::NoneUpTo(short)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::game::read;

    /// The window that opens at `a` closes after `debt + 1` steps.
    fn enough_for(debt: u32) -> Profile {
        let sketch =
            read(&format!("player1: a\nplayer2: b\na -> b -{debt}\nb -> b 1\nb -> a {debt}"))
                .unwrap();
        profile(&sketch.to_game().unwrap(), &sketch.question, VertexId::new(0), 1..=8, &mut |_| {})
            .unwrap()
    }

    #[test]
    fn the_least_window_is_found_among_the_bars_and_beyond_them() {
        for debt in [0, 1, 4, 7, 8, 99, 1023] {
            assert_eq!(enough_for(debt).enough, Some(Enough::Least(debt + 1)));
        }
        assert_eq!(enough_for(1024).enough, Some(Enough::NoneUpTo(1024)));
    }

    #[test]
    fn the_bars_are_the_values() {
        let profile = enough_for(4);
        let values: Vec<_> =
            (1..=8).map(|window| profile.values[&window].as_ref().unwrap().to_string()).collect();
        assert_eq!((values.concat().as_str(), profile.bounded), ("00001111", Some(Number::ONE)));
    }
}
