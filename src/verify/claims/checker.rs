//! The one way to get a [`Checked`] claim or example.

use std::ops::Deref;

use super::check::{
    almost_sure, answers, best_play, examples, expectation, late_window, moves, sure,
};
use super::context::Context;
use super::{Claim, ExamplePlay, Refusal, Setting};

/// A claim or an example that has passed the checker.
#[derive(Clone, Debug)]
pub struct Checked<T>(T);

impl<T> Deref for Checked<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

pub struct Checker<'a>(Context<'a>);

impl<'a> Checker<'a> {
    pub fn new(setting: Setting<'a>) -> Self {
        Self(Context::new(setting))
    }

    pub fn claim(&self, claim: Claim) -> Result<Checked<Claim>, Refusal> {
        let context = &self.0;
        context.budget.refill();
        match &claim {
            Claim::Verdict { vertex, answer } => answers::verdict(context, *vertex, answer),
            Claim::LongerWindowHelps { vertex, value, longer } => {
                answers::longer_window(context, *vertex, value, longer)
            }
            Claim::MoveCost(cost) => moves::cost(context, cost),
            Claim::Temptation { cost, sequel } => moves::temptation(context, cost, sequel.as_ref()),
            Claim::Moves { player, moves } => moves::played(context, *player, moves),

            Claim::WonWithin { slowest, .. } => sure::won_within(context, slowest),
            Claim::EveryPlay { span, edges, guarantee, .. } => {
                sure::every_play(context, *span, edges, guarantee)
            }
            Claim::ForgivenOverrun { window } => sure::forgiven_overrun(context, window),
            Claim::ForgivenExit { edges } => sure::forgiven_exit(context, edges),

            Claim::Danger { lead, losing } => almost_sure::danger(context, lead, losing),
            Claim::Escape { lead, lap, way_out, probability, way_back } => {
                almost_sure::escape(context, lead, lap, way_out, probability, *way_back)
            }
            Claim::Rescue { escape, ending } => almost_sure::rescue(context, escape, ending),

            Claim::Gamble { at, branches, worth } => {
                best_play::gamble(context, at, branches, worth)
            }
            Claim::Outcome { winner, probability, ending, is_only_way } => {
                best_play::outcome(context, *winner, probability, ending, *is_only_way)
            }
            Claim::BadLuck { lead, lap, rolls } => best_play::bad_luck(context, lead, lap, rolls),
            Claim::EveryWayLoses { play, rolls } => {
                best_play::every_way_loses(context, play, rolls)
            }
            Claim::OtherEnds { edges } => best_play::other_ends(context, edges),
            Claim::UselessMoves { edges } => moves::useless(context, edges),

            Claim::Settles { probability, edges, example, is_only_way } => {
                expectation::settles(context, probability, edges, example, *is_only_way)
            }
            Claim::Expectation { terms, total, rolls, worths } => {
                expectation::sum(context, terms, total, rolls, worths)
            }
            Claim::WorstCase { payoff, lead, lap, cause } => {
                expectation::worst_case(context, payoff, lead, lap, cause)
            }

            Claim::Overruns { lead, window, shortfall } => {
                late_window::overruns(context, lead, window, shortfall)
            }
            Claim::ClosesLate { lead, window, recurs } => {
                late_window::closes_late(context, lead, window, *recurs)
            }
        }?;
        Ok(Checked(claim))
    }

    pub fn example(&self, example: ExamplePlay) -> Result<Checked<ExamplePlay>, Refusal> {
        self.0.budget.refill();
        examples::example(&self.0, &example)?;
        Ok(Checked(example))
    }
}
