//! A claim that a player wins from every node of a region, which the prover is asked to prove.

use super::proof::{ProofGoal, RequiredPayoff};
use super::{ChanceRole, Flaw, Proof, ProofGraph, ProofStatus};
use crate::game::{Player, VertexId};

/// A test that picks out some nodes.
pub type NodeTest<'a> = &'a dyn Fn(VertexId) -> bool;

/// Tests for Player 1's three winning regions.
#[derive(Clone, Copy)]
pub struct RegionTests<'a> {
    pub sure: NodeTest<'a>,
    pub almost_sure: NodeTest<'a>,
    pub positive: NodeTest<'a>,
}

pub(super) struct RegionClaim<'a> {
    pub player: Player,
    pub chance_role: ChanceRole,
    pub region: NodeTest<'a>,
    /// The nodes of the region that count as won without proof.
    pub given: NodeTest<'a>,
    /// What is reported if the proof is left incomplete.
    pub failure: &'static str,
}

impl RegionClaim<'_> {
    /// Has the claim proved with the `neutral` moves alone. Returns the vertices that were taken on
    /// trust.
    pub fn prove<E: From<Flaw>>(
        &self,
        graph: &ProofGraph,
        neutral: &[bool],
        prover: &mut dyn FnMut(&mut Proof) -> Result<(), E>,
    ) -> Result<Vec<VertexId>, E> {
        let payoff = RequiredPayoff::Threshold(&graph.question.gain_threshold);
        let goal = ProofGoal { player: self.player, chance_role: self.chance_role, payoff };
        let proof = Proof::new(graph, goal, neutral, |id| self.initial_status(graph, id));
        proof.complete(self.failure, prover)
    }

    /// How a node stands before the first step of the proof.
    fn initial_status(&self, graph: &ProofGraph, id: VertexId) -> ProofStatus {
        if !(self.region)(id) {
            ProofStatus::Unclaimed
        } else if graph.node(id).winner.is_some() || (self.given)(id) {
            ProofStatus::Proved
        } else {
            ProofStatus::Open
        }
    }
}

impl RegionTests<'_> {
    /// Checks that the graph is one for probabilities, that the sure region lies in the almost-sure
    /// one, and that the regions are right wherever the play is decided.
    pub(super) fn check_against(self, graph: &ProofGraph) -> Result<(), Flaw> {
        let Self { sure, almost_sure, positive } = self;
        let question = graph.question;
        if question.is_expected() || question.is_unfolded() != graph.is_unfolded() {
            return Err(graph.wrong_kind_of_answer());
        }
        graph.require("a sure win is not almost sure", |id| almost_sure(id) || !sure(id))?;
        graph.require("the play is decided here, and the answer says otherwise", |id| {
            match graph.node(id).winner {
                Some(Player::One) => sure(id),
                Some(Player::Two) => !positive(id),
                None => true,
            }
        })
    }

    /// Has it proved that the sure region is exact, given that the almost-sure one is. `neutral`
    /// must hold every move between two nodes of the almost-sure region, and every move of
    /// Player 2's or chance's from one. Returns the vertices that were taken on trust.
    pub(super) fn prove_sure<E: From<Flaw>>(
        self,
        graph: &ProofGraph,
        neutral: &[bool],
        prover: &mut dyn FnMut(&mut Proof) -> Result<(), E>,
    ) -> Result<Vec<VertexId>, E> {
        let Self { sure, almost_sure, .. } = self;
        let inside = RegionClaim {
            player: Player::One,
            chance_role: ChanceRole::Hostile,
            region: sure,
            given: &|_| false,
            failure: "Player 1 cannot win surely",
        };
        let outside = RegionClaim {
            player: Player::Two,
            chance_role: ChanceRole::Helpful,
            region: &|id| !sure(id),
            given: &|id| !almost_sure(id),
            failure: "Player 2 and chance cannot stop a sure win",
        };

        let mut trusted = inside.prove(graph, neutral, prover)?;
        trusted.extend(outside.prove(graph, neutral, prover)?);
        Ok(trusted)
    }
}
