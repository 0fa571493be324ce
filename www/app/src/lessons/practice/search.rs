//! Looks for a game that meets a list of requirements, by hill climbing.
//!
//! A generator checks its requirements in order, up to the first that fails, and the number met is
//! the game's score. The search varies its best game, and keeps each variation that scores no less.

use casement::internal::solve::SolveError;

use super::grid::GridGame;
use super::motif;
use super::rng::SeededRng;
use super::shape::GridShape;

/// After so many variations with no gain, the search starts from a new game.
const PATIENCE: u32 = 60;
/// The most games to start from. This is far more than any seed that was tried has needed, and only
/// keeps a search from running for ever.
const MOST_STARTS: u32 = 1_000;
/// How many more variations are tried on an accepted game that came from a motif.
const FINAL_VARIATIONS: u32 = 30;

/// Why a game is passed over.
pub(super) enum Rejection {
    /// The game fails a requirement.
    Unmet,
    /// The solver failed, which ends the search.
    Solver(SolveError),
}

impl From<SolveError> for Rejection {
    fn from(error: SolveError) -> Self {
        Self::Solver(error)
    }
}

/// Counts the requirements that a game has met. Each method fails if its own is not met.
#[derive(Default)]
pub(super) struct Score {
    met: usize,
}

impl Score {
    pub fn require(&mut self, holds: bool) -> Result<(), Rejection> {
        self.require_at_least(1, holds.into())
    }

    /// Each unit of `count` up to `least` scores, so that the search can tell when it gets nearer.
    pub fn require_at_least(&mut self, least: usize, count: usize) -> Result<(), Rejection> {
        self.met += count.min(least);
        if count >= least { Ok(()) } else { Err(Rejection::Unmet) }
    }

    /// Each condition that holds scores, whatever their order.
    pub fn require_all(&mut self, conditions: &[bool]) -> Result<(), Rejection> {
        let holding = conditions.iter().filter(|&&holds| holds).count();
        self.require_at_least(conditions.len(), holding)
    }
}

/// A game that meets the requirements, with what was found while they were checked.
pub(super) struct Accepted<T> {
    pub game: GridGame,
    pub found: T,
}

/// Searches for a game that `examine` accepts. The error is a cause.
pub(super) fn search<T>(
    shape: GridShape,
    rng: &mut SeededRng,
    examine: impl Fn(&GridGame, &mut Score) -> Result<T, Rejection>,
) -> Result<Accepted<T>, String> {
    for _ in 0..MOST_STARTS {
        let Some(start) = shape.random_game(rng) else { continue };
        let Some(accepted) = climb(shape, rng, start, &examine)? else { continue };
        if shape.motifs == motif::NONE {
            return Ok(accepted);
        }
        return disguise_motif(shape, rng, accepted, &examine);
    }
    Err("this seed gives no exercise; try the next".into())
}

/// Varies a game until one is accepted. `None` if the score stops rising first.
fn climb<T>(
    shape: GridShape,
    rng: &mut SeededRng,
    mut game: GridGame,
    examine: impl Fn(&GridGame, &mut Score) -> Result<T, Rejection>,
) -> Result<Option<Accepted<T>>, String> {
    let mut best = game.clone();
    let mut best_score = 0;
    let mut tries_without_gain = 0;

    while tries_without_gain < PATIENCE {
        let mut score = Score::default();
        match examine(&game, &mut score) {
            Ok(found) => return Ok(Some(Accepted { game, found })),
            Err(Rejection::Solver(error)) => return Err(error.to_string()),
            Err(Rejection::Unmet) => {}
        }

        tries_without_gain = if score.met > best_score { 0 } else { tries_without_gain + 1 };
        if score.met >= best_score {
            best = game;
            best_score = score.met;
        }
        game = shape.vary(&best, rng);
    }
    Ok(None)
}

/// Varies an accepted game into other accepted ones, so that it looks less like its motif.
fn disguise_motif<T>(
    shape: GridShape,
    rng: &mut SeededRng,
    mut accepted: Accepted<T>,
    examine: impl Fn(&GridGame, &mut Score) -> Result<T, Rejection>,
) -> Result<Accepted<T>, String> {
    for _ in 0..FINAL_VARIATIONS {
        let game = shape.vary(&accepted.game, rng);
        match examine(&game, &mut Score::default()) {
            Ok(found) => accepted = Accepted { game, found },
            Err(Rejection::Solver(error)) => return Err(error.to_string()),
            Err(Rejection::Unmet) => {}
        }
    }
    Ok(accepted)
}
