//! The step of a proof that is a lemma: a set of members, with evidence about windows or a target.
//!
//! The members' moves are read off the proof graph into a `LemmaGraph`. The evidence must suit the
//! proof graph's winning condition and the proof's player, and is then checked on the `LemmaGraph`.

use dashu_int::IBig;

use super::evidence::scale_to_integer;
use super::lemma_graph::{FailedMember, LemmaMove, ProvedMembers, Quantifier};
use super::proof::{
    FALSE_EVIDENCE, MISSHAPEN_EVIDENCE, MoveTarget, RequiredPayoff, UNSUITABLE_EVIDENCE,
};
use super::proof_graph::WinCondition;
use super::{Evidence, Flaw, Lemma, Proof, windows};
use crate::game::{Number, Player};

impl Proof<'_> {
    /// Checks a lemma. Marks the members that it proves, and returns their indices.
    pub fn lemma(&mut self, lemma: &Lemma) -> Result<Vec<usize>, Flaw> {
        let proved = self.check_evidence(lemma)?;

        // The evidence is about the first window only. For every later window to close too, it must
        // hold wherever the play can go.
        if let Evidence::Closing(_) = lemma.evidence {
            for (member, &id) in lemma.members.iter().enumerate() {
                if proved.get(member) != Some(&member) {
                    return Err(self.graph.flaw(id, "a window need not close in time"));
                }
            }
        }

        for &member in &proved {
            self.mark_proved(lemma.members[member]);
        }
        Ok(proved)
    }

    /// Returns the indices of the members for which the evidence shows what it should, without
    /// marking any as proved.
    pub(super) fn check_evidence(&mut self, lemma: &Lemma) -> Result<Vec<usize>, Flaw> {
        let graph = self.graph;
        let Some(&first) = lemma.members.first() else {
            return Ok(Vec::new());
        };
        if !lemma.evidence.fits(lemma.members.len()) {
            return Err(graph.flaw(first, MISSHAPEN_EVIDENCE));
        }

        self.begin_step(lemma.members)?;
        self.build_lemma_graph(lemma)?;
        if !self.threshold_suits_goal(lemma) {
            return Err(graph.flaw(first, "the threshold is another"));
        }

        let outcome = match &graph.condition {
            WinCondition::Settle { settler, inside } => {
                self.check_settling(lemma, *settler, inside)
            }
            WinCondition::FixedWindows { length } => self.check_fixed_windows(lemma, *length),
            WinCondition::BoundedWindows => self.check_bounded_windows(lemma),
            WinCondition::Mean => None,
        };
        match outcome {
            Some(Ok(proved)) => Ok(proved),
            Some(Err(FailedMember(member))) => {
                Err(graph.flaw(lemma.members[member], FALSE_EVIDENCE))
            }
            None => Err(graph.flaw(first, UNSUITABLE_EVIDENCE)),
        }
    }

    fn threshold_suits_goal(&self, lemma: &Lemma) -> bool {
        match self.goal.payoff {
            RequiredPayoff::Threshold(threshold) => lemma.threshold == threshold,
            RequiredPayoff::Values(_) => {
                lemma.members.iter().all(|&id| self.is_enough(id, lemma.threshold))
            }
        }
    }

    /// `None` if the evidence is not about settling, or is the other player's.
    fn check_settling(
        &self,
        lemma: &Lemma,
        settler: Player,
        inside: &[bool],
    ) -> Option<ProvedMembers> {
        let lemma_graph = &self.lemma_graph;
        let is_inside = |member: usize| inside[lemma.members[member].index()];
        match lemma.evidence {
            Evidence::Staying if self.player() == settler => {
                let all_stay =
                    lemma_graph.require(|member| is_inside(member) && lemma_graph.can_stay(member));
                Some(all_stay.map(|()| lemma_graph.all_members()))
            }
            Evidence::Leaving if self.player() != settler => Some(Ok(lemma_graph
                .members_where(|member| !is_inside(member) && lemma_graph.can_stay(member)))),
            _ => None,
        }
    }

    /// `None` if the evidence is not about windows of a fixed length, or is the other player's.
    fn check_fixed_windows(&mut self, lemma: &Lemma, length: u32) -> Option<ProvedMembers> {
        let lemma_graph = &self.lemma_graph;
        match &lemma.evidence {
            Evidence::Closing(promises) if self.player() == Player::One => {
                Some(windows::check_closing(lemma_graph, promises, length))
            }
            Evidence::Overrunning { promises, steps, rise } if self.player() == Player::Two => {
                Some(windows::check_overrunning(lemma_graph, promises, *steps, rise, length))
            }
            Evidence::Ceilings(ceilings) if self.player() == Player::Two => {
                Some(windows::check_ceilings(lemma_graph, ceilings))
            }
            Evidence::Omitted(omitted) => {
                self.trusted.extend(omitted.iter().map(|&member| lemma.members[member]));
                Some(Ok(omitted.clone()))
            }
            _ => None,
        }
    }

    /// `None` if the evidence is not about bounded windows, or is the other player's.
    fn check_bounded_windows(&self, lemma: &Lemma) -> Option<ProvedMembers> {
        let lemma_graph = &self.lemma_graph;
        match &lemma.evidence {
            Evidence::Climbing { peaks, ranks } if self.player() == Player::One => {
                Some(windows::check_climbing(lemma_graph, peaks, ranks))
            }
            Evidence::Ceilings(ceilings) if self.player() == Player::Two => {
                Some(windows::check_ceilings(lemma_graph, ceilings))
            }
            _ => None,
        }
    }

    /// Reads the members' neutral moves off the proof graph.
    fn build_lemma_graph(&mut self, lemma: &Lemma) -> Result<(), Flaw> {
        let at_fair_chance = quantifier_at_fair_chance(&lemma.evidence);
        let scaled_threshold = scale_to_integer(lemma.threshold, lemma.scale);

        self.lemma_graph.clear();
        for &id in lemma.members {
            for step in self.neutral_moves_from(id) {
                let lemma_move = match self.locate(step.to, lemma.members) {
                    MoveTarget::Proved => LemmaMove::ToProved,
                    MoveTarget::Elsewhere => LemmaMove::Elsewhere,
                    MoveTarget::Member(member) => {
                        let payoff = self
                            .counted_payoff(&step.edge.payoff, lemma, scaled_threshold.as_ref())
                            .ok_or_else(|| self.graph.flaw(id, "a scaled payoff is not whole"))?;
                        LemmaMove::ToMember { member, payoff }
                    }
                };
                self.lemma_graph.push_move(lemma_move);
            }
            let quantifier = self.quantifier_at(id, at_fair_chance);
            self.lemma_graph.finish_member(quantifier);
        }
        Ok(())
    }

    /// A payoff as the lemma's evidence counts it. `None` if payoffs matter, and the payoff or the
    /// threshold is not whole when scaled.
    fn counted_payoff(
        &self,
        payoff: &Number,
        lemma: &Lemma,
        scaled_threshold: Option<&IBig>,
    ) -> Option<IBig> {
        if !self.graph.condition.has_payoffs() {
            return Some(IBig::ZERO);
        }
        let gain = scale_to_integer(payoff, lemma.scale)? - scaled_threshold?;

        // To hold Player 1 to a value, Player 2 need only keep a window's whole-number sum from
        // passing 0. With each step counted ℓ times, less 1, that is to keep the sum below 0 for up
        // to ℓ steps.
        if let WinCondition::FixedWindows { length } = self.graph.condition
            && let RequiredPayoff::Values(_) = self.goal.payoff
            && self.player() == Player::Two
        {
            return Some(gain * length - IBig::ONE);
        }
        Some(gain)
    }
}

/// One move of fair chance is enough for an event that the player can try for again and again.
fn quantifier_at_fair_chance(evidence: &Evidence) -> Quantifier {
    match evidence {
        Evidence::Leaving | Evidence::Overrunning { .. } | Evidence::Ceilings(_) => Quantifier::Any,
        Evidence::Staying
        | Evidence::Closing(_)
        | Evidence::Climbing { .. }
        | Evidence::Omitted(_) => Quantifier::All,
    }
}
