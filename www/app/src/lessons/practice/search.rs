//! Looks for a game that meets a list of demands, by varying one for as long as it meets no fewer
//! of them.

use casement::internal::solve::SolveError;

use super::dice::Dice;
use super::grid::{GridGame, Shape};
use super::motif;

/// After so many variations with no gain, the search starts from a new game.
const PATIENCE: u32 = 60;
/// Far more than any seed that was tried has needed. It is only there so that no search runs for
/// ever.
const MOST_STARTS: u32 = 1_000;
/// How many more variations are tried on a game that came from a motif.
const DRIFT: u32 = 30;

/// Why a game is passed over.
pub(super) enum Rejection {
    Unmet,
    Solver(SolveError),
}

impl From<SolveError> for Rejection {
    fn from(error: SolveError) -> Self {
        Self::Solver(error)
    }
}

/// Counts the demands that a game has met.
#[derive(Default)]
pub(super) struct Demands {
    met: usize,
}

impl Demands {
    pub fn need(&mut self, holds: bool) -> Result<(), Rejection> {
        self.need_at_least(1, holds.into())
    }

    /// Each one up to `least` counts, so that the search can tell when it is getting nearer.
    pub fn need_at_least(&mut self, least: usize, count: usize) -> Result<(), Rejection> {
        self.met += count.min(least);
        if count >= least { Ok(()) } else { Err(Rejection::Unmet) }
    }

    pub fn need_all(&mut self, each: &[bool]) -> Result<(), Rejection> {
        self.need_at_least(each.len(), each.iter().filter(|&&holds| holds).count())
    }
}

/// The first game that `examine` accepts, with what it found there. The error is a cause.
pub(super) fn search<T>(
    shape: Shape,
    dice: &mut Dice,
    examine: impl Fn(&GridGame, &mut Demands) -> Result<T, Rejection>,
) -> Result<(GridGame, T), String> {
    for _ in 0..MOST_STARTS {
        let Some(mut game) = shape.draw(dice) else { continue };
        let (mut best, mut most_met, mut idle) = (game.clone(), 0, 0);
        while idle < PATIENCE {
            let mut demands = Demands::default();
            match examine(&game, &mut demands) {
                Ok(found) => return drift(shape, dice, (game, found), examine),
                Err(Rejection::Solver(error)) => return Err(error.to_string()),
                Err(Rejection::Unmet) => {}
            }
            idle = if demands.met > most_met { 0 } else { idle + 1 };
            if demands.met >= most_met {
                (best, most_met) = (game, demands.met);
            }
            game = shape.vary(&best, dice);
        }
    }
    Err("this seed gives no exercise; try the next".into())
}

/// Varies a game that meets the demands into others that do, so that it forgets its motif.
fn drift<T>(
    shape: Shape,
    dice: &mut Dice,
    mut accepted: (GridGame, T),
    examine: impl Fn(&GridGame, &mut Demands) -> Result<T, Rejection>,
) -> Result<(GridGame, T), String> {
    for _ in 0..if shape.motifs == motif::NONE { 0 } else { DRIFT } {
        let game = shape.vary(&accepted.0, dice);
        match examine(&game, &mut Demands::default()) {
            Ok(found) => accepted = (game, found),
            Err(Rejection::Solver(error)) => return Err(error.to_string()),
            Err(Rejection::Unmet) => {}
        }
    }
    Ok(accepted)
}
