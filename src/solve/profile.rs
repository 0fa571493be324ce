//! How one vertex's value grows with the window, towards its value under `bounded`, and then under
//! `mean`.
//!
//! The playground draws this as a bar chart. Each value comes from solving the whole game again.

use std::ops::RangeInclusive;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::{SolveError, solve};
use crate::game::{Game, Method, Number, Objective, Question, VertexId};

/// How far to look for a window that is as good as any, under `fixed`.
const LONGEST_SOUGHT: u32 = 1024;

/// One vertex's values under several objectives. `None` is a value that a limit leaves open.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Profile {
    /// The value at each window length.
    pub values: FxHashMap<u32, Option<Number>>,
    /// The value under `bounded`.
    pub bounded: Option<Number>,
    /// The value under `mean`.
    pub mean: Option<Number>,
    /// Which window is long enough. It is found last, and only if `bounded` is known.
    pub enough: Option<SufficientWindow>,
}

/// The least window whose value reaches the bounded one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum SufficientWindow {
    /// This length reaches the bounded value, and no shorter one does.
    Least(u32),
    /// No length up to this one reaches the bounded value, and the search went no further.
    NoneUpTo(u32),
}

impl Profile {
    /// A length at which one more step is known to raise the value: the first from `window` on, or
    /// else the last.
    pub fn rise_near(&self, window: u32) -> Option<u32> {
        let mut rises: Vec<u32> = self.values.keys().copied().collect();
        rises.retain(|&length| self.rises_after(length));
        if let Some(SufficientWindow::Least(least @ 2..)) = self.enough {
            rises.push(least - 1);
        }

        let from_window_on = rises.iter().filter(|&&length| length >= window);
        from_window_on.min().or(rises.iter().max()).copied()
    }

    /// Whether the value is known to be higher at one step more than `length`.
    fn rises_after(&self, length: u32) -> bool {
        let Some(Some(value)) = self.values.get(&length) else { return false };
        let Some(Some(next)) = self.values.get(&(length + 1)) else { return false };
        value < next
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
    let value = |objective, window| {
        value_at(game, &Question { objective, window, ..question.clone() }, vertex)
    };

    let bounded = value(Objective::Bounded, 1)?;
    let mean = value(Objective::Mean, 1)?;
    let mut profile = Profile { bounded, mean, ..Profile::default() };
    for window in windows.clone() {
        profile.values.insert(window, value(objective, window)?);
        report(&profile);
    }

    let Some(bounded) = &profile.bounded else { return Ok(profile) };
    let longest = match objective.method() {
        // Long windows make the unfolded game too large.
        Method::Unfolding { .. } => *windows.end(),
        Method::Windows | Method::Peaks | Method::Mean | Method::Target(_) => {
            LONGEST_SOUGHT.max(*windows.end())
        }
    };
    let reaches_bounded = |window| {
        let at_window = match profile.values.get(&window) {
            Some(known) => known.clone(),
            None => value(objective, window)?,
        };
        Ok(at_window.map(|at_window| at_window >= *bounded))
    };
    profile.enough = Some(least_window(longest, reaches_bounded)?);
    Ok(profile)
}

/// The vertex's value, or `None` if a limit leaves it open.
fn value_at(
    game: &Game,
    question: &Question,
    vertex: VertexId,
) -> Result<Option<Number>, SolveError> {
    match solve(game, question) {
        Ok(solution) => Ok(solution.into_vertices().swap_remove(vertex.index()).value),
        Err(SolveError::Limit(_)) => Ok(None),
        Err(internal) => Err(internal),
    }
}

/// The least window up to `longest` that is enough. A longer window never lowers a value, so the
/// search doubles the length and then bisects. It gives up at a window whose value is unknown.
fn least_window(
    longest: u32,
    is_enough: impl Fn(u32) -> Result<Option<bool>, SolveError>,
) -> Result<SufficientWindow, SolveError> {
    let mut too_short = 0;
    let mut enough = None;
    loop {
        let window = match enough {
            Some(enough) if enough == too_short + 1 => return Ok(SufficientWindow::Least(enough)),
            Some(enough) => too_short + (enough - too_short) / 2,
            None if too_short == longest => return Ok(SufficientWindow::NoneUpTo(longest)),
            None => (2 * too_short).clamp(1, longest),
        };
        match is_enough(window)? {
            Some(true) => enough = Some(window),
            Some(false) => too_short = window,
            None => return Ok(SufficientWindow::NoneUpTo(too_short)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::game::read;

    /// The window that opens at `a` closes after `debt + 1` steps.
    fn profile_with_debt(debt: u32) -> Profile {
        let text = format!("player1: a\nplayer2: b\na -> b -{debt}\nb -> b 1\nb -> a {debt}");
        let sketch = read(&text).unwrap();
        let game = sketch.to_game().unwrap();
        profile(&game, &sketch.question, VertexId::new(0), 1..=8, &mut |_| {}).unwrap()
    }

    #[test]
    fn the_least_window_is_found_among_the_bars_and_beyond_them() {
        for debt in [0, 1, 4, 7, 8, 99, 1023] {
            assert_eq!(profile_with_debt(debt).enough, Some(SufficientWindow::Least(debt + 1)));
        }
        assert_eq!(profile_with_debt(1024).enough, Some(SufficientWindow::NoneUpTo(1024)));
    }

    #[test]
    fn the_bars_are_the_values() {
        let profile = profile_with_debt(4);
        let values: Vec<_> =
            (1..=8).map(|window| profile.values[&window].as_ref().unwrap().to_string()).collect();
        assert_eq!((values.concat().as_str(), profile.bounded), ("00001111", Some(Number::ONE)));
    }
}
