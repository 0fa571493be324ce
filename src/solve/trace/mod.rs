//! The algorithms step by step, as data for the playground's Algorithm tab.
//!
//! A trace watches the solver's own code for the paper's algorithms, run on the whole game and not
//! by components. `recorder` is the observer that turns their events into the steps defined in
//! `steps`. Each step points at a line of the pseudocode in `listing`, and has a sentence from
//! `narration`.
//!
//! The *hero* is the player who has Player 1's part in the algorithms. That is Player 2 for
//! `buchi`, and Player 1 otherwise.

mod listing;
mod narration;
mod recorder;
mod steps;
#[cfg(test)]
mod tests;

pub use listing::{Listing, ListingLine};
pub use steps::{Frame, NamedSet, Row, SetRole, Trace, TraceResult, View};

use narration::TraceNarrator;
use recorder::Recorder;

use super::algorithms::{self, Good};
use super::mean::gains::plain_gains;
pub use super::observer::Routine;
use super::observer::{Event, Observer, Unobserved};
use super::reduction::Reduction;
use super::unfold::{UnfoldingScope, unfold};
use super::values::plain_values;
use super::{Arena, VertexSet};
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

/// Runs a routine on the game. If [`routines`] does not list it, the first that it lists is run.
///
/// An error means that there is no step to show: a trace that merely grows too long stops, and says
/// so.
pub fn trace(game: &Game, question: &Question, routine: Routine) -> Result<Trace, Limit> {
    let offered = routines(question.objective);
    let routine = if offered.contains(&routine) { routine } else { offered[0] };

    let Reduction { arena, good, swapped, .. } = reduction_for(game, question, routine)?;
    let hero = if swapped { Player::Two } else { Player::One };
    let run = TracedRun { game, question, arena: &arena, good, hero };

    let narrator = TraceNarrator { game, question, arena: &arena, good, hero };
    let mut recorder = Recorder::new(narrator, routine);
    let outcome = run.result(routine, &mut recorder);
    Ok(recorder.finish(outcome))
}

/// The reduction that a routine runs on.
fn reduction_for(game: &Game, question: &Question, routine: Routine) -> Result<Reduction, Limit> {
    let reduction = Reduction::new(game, question)?;
    if routine == Routine::Sure && reduction.swapped {
        return Ok(Reduction { arena: reduction.swapped_with_hostile_chance(), ..reduction });
    }
    match question.objective.method() {
        Method::Unfolding { .. } if routine == Routine::Values => {
            let scope = UnfoldingScope::whole(game, &|_| None);
            let unfolded = unfold(game, &reduction.arena, question, scope, &mut Unobserved)?;
            Ok(Reduction::unswapped(unfolded.arena, Good::Target))
        }
        Method::Unfolding { .. }
        | Method::Windows
        | Method::Peaks
        | Method::Mean
        | Method::Target(_) => Ok(reduction),
    }
}

/// What a routine is run on, and how its result translates back to the game.
struct TracedRun<'a> {
    game: &'a Game,
    question: &'a Question,
    arena: &'a Arena,
    good: Good,
    hero: Player,
}

impl TracedRun<'_> {
    fn result(&self, routine: Routine, recorder: &mut Recorder) -> Result<TraceResult, Limit> {
        let whole = self.arena.whole();
        let good = self.good;
        let found = match routine {
            Routine::Gains => return self.gains(recorder),
            Routine::Values => return self.values(recorder),
            Routine::Sure => algorithms::sure(whole, good, recorder)?,
            Routine::Direct => algorithms::direct(whole, good, recorder)?,
            Routine::Positive => algorithms::positive(whole, good, recorder)?,
            Routine::AlmostSure => algorithms::almost_sure(whole, good, recorder)?,
            Routine::GoodWindow | Routine::Peaks | Routine::Target => {
                good.vertices(&whole, recorder)?
            }
        };
        Ok(self.region(routine, found))
    }

    /// The expected mean payoffs, in the game's units.
    fn gains(&self, recorder: &mut Recorder) -> Result<TraceResult, Limit> {
        recorder.see(Event::Call(Routine::Gains, &self.arena.whole()))?;
        let gains = plain_gains(self.game, self.arena, recorder)?;

        let scale = self.arena.payoffs().scale();
        let threshold = self.question.threshold_in_force();
        Ok(TraceResult::Values(gains.iter().map(|gain| gain / scale + threshold).collect()))
    }

    /// Player 1's values at the game's own vertices.
    fn values(&self, recorder: &mut Recorder) -> Result<TraceResult, Limit> {
        recorder.see(Event::Call(Routine::Values, &self.arena.whole()))?;
        let mut values = plain_values(self.game, self.arena, self.good, recorder)?;

        values.truncate(self.game.vertex_count());
        if self.hero == Player::Two {
            for value in &mut values {
                *value = Number::ONE - &*value;
            }
        }
        Ok(TraceResult::Values(values))
    }

    /// What the set that a routine found for the hero says about Player 1.
    fn region(&self, routine: Routine, found: VertexSet) -> TraceResult {
        let swapped = self.hero == Player::Two;
        let hers = if swapped { found.complement() } else { found };
        let vertices = hers.iter().collect();

        let finds_sure_region = routine == routines(self.question.objective)[0];
        if finds_sure_region {
            return TraceResult::Sure(vertices);
        }
        let equivalent = if swapped { routine.for_opponent() } else { routine };
        match equivalent {
            Routine::Positive => TraceResult::Positive(vertices),
            Routine::AlmostSure => TraceResult::AlmostSure(vertices),
            _ => TraceResult::Other(vertices),
        }
    }
}
