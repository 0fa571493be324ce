//! The one way to get a [`Checked`] claim or example.
//!
//! A [`Checker`] is made for one setting. It sends each claim to the function in `check/` for its
//! kind, with a fresh budget of work.

use std::ops::Deref;

use super::check::{
    almost_sure, answers, best_play, costs, examples, expectation, late_window, moves, sure,
};
use super::context::Context;
use super::{Claim, ClaimSetting, ExamplePlay, Refusal};

/// A claim or an example that has passed the checker.
#[derive(Clone, Debug)]
pub struct Checked<T>(T);

impl<T> Deref for Checked<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

/// Checks claims and examples against one setting.
pub struct Checker<'a> {
    context: Context<'a>,
}

impl<'a> Checker<'a> {
    pub fn new(setting: ClaimSetting<'a>) -> Self {
        Self { context: Context::new(setting) }
    }

    pub fn claim(&self, claim: Claim) -> Result<Checked<Claim>, Refusal> {
        self.context.budget.refill();
        self.check_claim(&claim)?;
        Ok(Checked(claim))
    }

    pub fn example(&self, example: ExamplePlay) -> Result<Checked<ExamplePlay>, Refusal> {
        self.context.budget.refill();
        examples::check_example(&self.context, &example)?;
        Ok(Checked(example))
    }

    fn check_claim(&self, claim: &Claim) -> Result<(), Refusal> {
        let context = &self.context;
        match claim {
            Claim::Verdict { vertex, answer } => answers::verdict(context, *vertex, answer),
            Claim::LongerWindowHelps { vertex, value, longer } => {
                answers::longer_window_helps(context, *vertex, value, longer)
            }
            Claim::MoveCost(cost) => costs::move_cost(context, cost),
            Claim::Temptation { cost, sequel } => costs::temptation(context, cost, sequel.as_ref()),
            Claim::Moves { player, moves } => moves::played_moves(context, *player, moves),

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
            Claim::UselessMoves { edges } => moves::useless_moves(context, edges),

            Claim::Settles { probability, edges, example, is_only_way } => {
                expectation::settles(context, probability, edges, example, *is_only_way)
            }
            Claim::Expectation { terms, total, rolls, worths } => {
                expectation::expectation(context, terms, total, rolls, worths)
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
        }
    }
}
