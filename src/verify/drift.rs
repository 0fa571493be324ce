//! The step of a proof that is about the mean payoff.
//!
//! The prover gives each member a *bias*. If no move's payoff falls short of a mean by more than
//! the bias rises, then no run of moves falls short by more than the biases differ. So the play's
//! mean payoff is at least that mean. The argument also works with the inequality reversed, for
//! Player 2, and on average, for fair chance.

use super::lemma_graph::Quantifier;
use super::proof::{
    FALSE_EVIDENCE, MISSHAPEN_EVIDENCE, MoveTarget, RequiredPayoff, UNSUITABLE_EVIDENCE,
};
use super::proof_graph::{ProofMove, WinCondition};
use super::{ChanceRole, Flaw, Proof};
use crate::game::{Number, Owner, Player, VertexId};

/// A claim that a player can hold the mean payoff at `mean` or better, for as long as the play
/// stays among the members.
pub struct Drift<'a> {
    pub members: &'a [VertexId],
    pub mean: &'a Number,
    /// A bias for each member.
    pub biases: &'a [Number],
}

/// How the moves of one member are tested.
#[derive(Clone, Copy)]
enum DriftTest {
    /// Each move is tested alone, and any or all of them must pass.
    EachMove(Quantifier),
    /// The moves must pass on average, weighted by their probabilities.
    OnAverage,
}

impl Proof<'_> {
    /// Checks a claim about the mean payoff, and proves all its members.
    pub fn drift(&mut self, drift: &Drift) -> Result<(), Flaw> {
        let Some(&first) = drift.members.first() else {
            return Ok(());
        };
        let Some(test_at_fair_chance) = self.drift_test_at_fair_chance() else {
            return Err(self.graph.flaw(first, UNSUITABLE_EVIDENCE));
        };
        if drift.biases.len() != drift.members.len() {
            return Err(self.graph.flaw(first, MISSHAPEN_EVIDENCE));
        }
        self.begin_step(drift.members)?;

        for (member, &id) in drift.members.iter().enumerate() {
            let is_chance = self.graph.node(id).owner == Owner::Chance;
            let test = if is_chance && self.chance_role() == ChanceRole::Fair {
                test_at_fair_chance
            } else {
                DriftTest::EachMove(self.quantifier_at(id, Quantifier::All))
            };
            if !self.is_enough(id, drift.mean) || !self.drift_holds_at(drift, member, test) {
                return Err(self.graph.flaw(id, FALSE_EVIDENCE));
            }
        }

        for &id in drift.members {
            self.mark_proved(id);
        }
        Ok(())
    }

    /// `None` if a drift proves nothing towards this proof's goal.
    fn drift_test_at_fair_chance(&self) -> Option<DriftTest> {
        let is_about_expectation = matches!(self.goal.payoff, RequiredPayoff::Values(_));
        match self.graph.condition {
            WinCondition::Mean => Some(DriftTest::OnAverage),
            // Under bounded windows, a play pays the worst mean that it keeps up for any length of
            // time. So Player 1 must allow for every run of luck, and Player 2 may wait for one.
            WinCondition::BoundedWindows if is_about_expectation => match self.player() {
                Player::One => Some(DriftTest::EachMove(Quantifier::All)),
                Player::Two => Some(DriftTest::EachMove(Quantifier::Any)),
            },
            WinCondition::BoundedWindows
            | WinCondition::FixedWindows { .. }
            | WinCondition::Settle { .. } => None,
        }
    }

    /// Whether the claim holds one move ahead of the member with this index.
    fn drift_holds_at(&self, drift: &Drift, member: usize, test: DriftTest) -> bool {
        let required = drift.mean + &drift.biases[member];
        let meets_requirement = |sum: Number| match self.player() {
            Player::One => sum >= required,
            Player::Two => sum <= required,
        };
        let target_of = |step: ProofMove| self.locate(step.to, drift.members);
        let moves = self.neutral_moves_from(drift.members[member]);

        match test {
            DriftTest::EachMove(quantifier) => {
                quantifier.holds(moves, |step| match target_of(step) {
                    MoveTarget::Proved => true,
                    MoveTarget::Member(to) => {
                        meets_requirement(&step.edge.payoff + &drift.biases[to])
                    }
                    MoveTarget::Elsewhere => false,
                })
            }
            DriftTest::OnAverage => {
                // A play that keeps coming here almost surely takes any move to a proved node.
                let can_reach_proved =
                    moves.clone().any(|step| target_of(step) == MoveTarget::Proved);
                can_reach_proved
                    || self.average_payoff_and_bias(drift, member).is_some_and(meets_requirement)
            }
        }
    }

    /// The average, over a chance member's moves, of the payoff plus the next bias. `None` if a
    /// move leaves the members.
    fn average_payoff_and_bias(&self, drift: &Drift, member: usize) -> Option<Number> {
        let mut average = Number::ZERO;
        for step in self.neutral_moves_from(drift.members[member]) {
            let MoveTarget::Member(to) = self.locate(step.to, drift.members) else {
                return None;
            };
            let probability = step.edge.probability.as_ref()?;
            average += probability * (&step.edge.payoff + &drift.biases[to]);
        }
        Some(average)
    }
}
