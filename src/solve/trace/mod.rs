//! The algorithms step by step, as data. A trace watches the solver's own code, without the driver
//! in `regions`.

mod listing;
mod narration;
mod recorder;
mod steps;
#[cfg(test)]
mod tests;

pub use listing::{Listing, ListingLine};
pub use steps::{Frame, NamedSet, Row, SetRole, Trace, TraceResult, View};

use narration::Narrator;
use recorder::Recorder;

use super::algorithms::{self, Good};
use super::mean::gains::plain_gains;
pub use super::observer::Routine;
use super::observer::{Event, Observer, Unobserved};
use super::reduction::Reduction;
use super::unfold::unfold;
use super::values::plain_values;
use crate::game::{Game, Limit, Method, Number, Objective, Player, Question};

/// What can be traced for an objective. The first one finds the sure region, except under `mean`.
pub fn routines(objective: Objective) -> &'static [Routine] {
    use Routine::*;
    match objective.method() {
        Method::Windows => &[Sure, Direct, GoodWindow, Positive, AlmostSure, Values],
        Method::Peaks => &[Sure, Direct, Peaks, Positive, AlmostSure, Values],
        Method::Unfolding { first_window_only: false } => &[Direct, GoodWindow, Values],
        Method::Unfolding { first_window_only: true } => &[GoodWindow, Values],
        Method::Mean => &[Gains],
        Method::Target(_) => &[Sure, Positive, AlmostSure, Values],
    }
}

/// Runs a routine on the game. One that [`routines`] does not list gives way to the first that it
/// does. An error means that there is no step to show: a trace that merely grows too long stops,
/// and says so.
pub fn trace(game: &Game, question: &Question, routine: Routine) -> Result<Trace, Limit> {
    let offered = routines(question.objective);
    let routine = if offered.contains(&routine) { routine } else { offered[0] };
    let reduction = Reduction::new(game, question)?;
    let mut good = reduction.good;
    let arena = match routine {
        Routine::Sure if reduction.swapped => reduction.swapped_with_hostile_chance(),
        Routine::Values if question.objective.is_unfolded() => {
            good = Good::Target;
            unfold(game, &reduction.arena, question, &|_| None, &mut Unobserved)?.arena
        }
        _ => reduction.arena,
    };
    let hero = if reduction.swapped { Player::Two } else { Player::One };
    let mut recorder =
        Recorder::new(Narrator { game, question, arena: &arena, good, hero }, routine);

    let whole = arena.whole();
    let mut run = || {
        let observer = &mut recorder;
        let found = match routine {
            Routine::Sure => algorithms::sure(whole.clone(), good, observer)?,
            Routine::Direct => algorithms::direct(whole.clone(), good, observer)?,
            Routine::GoodWindow | Routine::Peaks | Routine::Target => {
                good.vertices(&whole, observer)?
            }
            Routine::Positive => algorithms::positive(whole.clone(), good, observer)?,
            Routine::AlmostSure => algorithms::almost_sure(whole.clone(), good, observer)?,
            Routine::Gains => {
                observer.see(Event::Call(routine, &whole))?;
                let (gains, scale) =
                    (plain_gains(game, &arena, observer)?, arena.payoffs().scale());
                return Ok(TraceResult::Values(
                    gains.iter().map(|gain| gain / scale + question.threshold_in_force()).collect(),
                ));
            }
            Routine::Values => {
                observer.see(Event::Call(routine, &whole))?;
                let values = plain_values(game, &arena, good, observer)?
                    .into_iter()
                    .take(game.vertex_count());
                return Ok(TraceResult::Values(
                    values.map(|x| if hero == Player::One { x } else { Number::ONE - x }).collect(),
                ));
            }
        };
        // With the players swapped, she wins almost surely wherever he does not win positively, and
        // the reverse.
        let vertices =
            if hero == Player::One { found } else { found.complement() }.iter().collect();
        Ok(match (routine, hero) {
            _ if routine == offered[0] => TraceResult::Sure(vertices),
            (Routine::Positive, Player::One) | (Routine::AlmostSure, Player::Two) => {
                TraceResult::Positive(vertices)
            }
            (Routine::Positive | Routine::AlmostSure, _) => TraceResult::AlmostSure(vertices),
            _ => TraceResult::Other(vertices),
        })
    };
    let outcome = run();
    Ok(recorder.finish(outcome))
}
