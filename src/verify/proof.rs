//! A proof that one player wins from a set of nodes, checked a step at a time.
//!
//! The claimed nodes start out *open*. Each step proves some open nodes, which are its *members*,
//! and may rest on the nodes proved before. So the player can always bring the play down to an
//! earlier step, or keep it among members where it is won. The proof is complete when no node is
//! open.
//!
//! There are three kinds of step: [`Proof::approach`] is here, [`Proof::drift`] is in `drift.rs`,
//! and [`Proof::lemma`] is in `lemma.rs`.

use super::lemma_graph::{LemmaGraph, Quantifier};
use super::proof_graph::ProofMove;
use super::{Flaw, ProofGraph};
use crate::game::{Number, Owner, Player, VertexId};

/// How chance behaves towards the player whose win is being proved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ChanceRole {
    /// The opponent controls chance, so the win is sure.
    Hostile,
    /// Chance follows its probabilities, and the win is almost sure. Chance must be unable to leave
    /// the claimed nodes.
    Fair,
    /// The player controls chance, so the opponent does not win surely.
    Helpful,
}

/// How far a proof has got with a node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ProofStatus {
    Proved,
    /// Claimed, and not yet proved.
    Open,
    Unclaimed,
}

/// What a play must pay for the player to be satisfied.
#[derive(Clone, Copy)]
pub(super) enum RequiredPayoff<'a> {
    /// Player 1 must reach this threshold, and Player 2 must keep her below it.
    Threshold(&'a Number),
    /// Player 1 must reach the value of the play's class, and Player 2 must keep her from passing
    /// it. There is a value for each node.
    Values(&'a [Number]),
}

/// What a proof shows of each claimed node.
#[derive(Clone, Copy)]
pub(super) struct ProofGoal<'a> {
    pub player: Player,
    pub chance_role: ChanceRole,
    pub payoff: RequiredPayoff<'a>,
}

/// Where a move leads, as seen from the step that is being checked.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum MoveTarget {
    /// To a node that an earlier step proved.
    Proved,
    /// To the step's member with this index.
    Member(usize),
    Elsewhere,
}

pub(super) const UNSUITABLE_EVIDENCE: &str = "the evidence is not of this objective and player";
pub(super) const MISSHAPEN_EVIDENCE: &str = "the evidence does not fit the members";
pub(super) const FALSE_EVIDENCE: &str = "the evidence does not hold one move ahead";

const NEVER_A_MEMBER: u32 = u32::MAX;

/// A proof in progress, to which the prover adds steps.
pub struct Proof<'a> {
    pub(super) graph: &'a ProofGraph<'a>,
    pub(super) goal: ProofGoal<'a>,
    /// Which moves count. A player who takes any other move gives value away.
    neutral: &'a [bool],
    statuses: Vec<ProofStatus>,
    /// The vertices whose evidence was omitted.
    pub(super) trusted: Vec<VertexId>,
    /// Each node's index among the members of the current step. Entries from earlier steps are not
    /// cleared.
    member_indices: Vec<u32>,
    /// The moves of the current lemma, kept here so that all lemmas reuse one allocation.
    pub(super) lemma_graph: LemmaGraph,
}

impl<'a> Proof<'a> {
    pub(super) fn new(
        graph: &'a ProofGraph,
        goal: ProofGoal<'a>,
        neutral: &'a [bool],
        initial_status: impl Fn(VertexId) -> ProofStatus,
    ) -> Self {
        Self {
            graph,
            goal,
            neutral,
            statuses: graph.ids().map(initial_status).collect(),
            trusted: Vec::new(),
            member_indices: vec![NEVER_A_MEMBER; graph.nodes.len()],
            lemma_graph: LemmaGraph::default(),
        }
    }

    /// Lets the prover work, and then reports `failure` if any node is still open. Returns the
    /// vertices that were taken on trust.
    pub(super) fn complete<E: From<Flaw>>(
        mut self,
        failure: &'static str,
        prover: &mut dyn FnMut(&mut Proof) -> Result<(), E>,
    ) -> Result<Vec<VertexId>, E> {
        if self.statuses.contains(&ProofStatus::Open) {
            prover(&mut self)?;
        }
        self.graph.require(failure, |id| self.status(id) != ProofStatus::Open)?;
        Ok(self.trusted)
    }

    /// The player whose win is being proved.
    pub fn player(&self) -> Player {
        self.goal.player
    }

    pub fn chance_role(&self) -> ChanceRole {
        self.goal.chance_role
    }

    pub fn status(&self, id: VertexId) -> ProofStatus {
        self.statuses[id.index()]
    }

    /// For each edge of an open node's vertex in turn, whether its move counts in this proof.
    pub fn counted_moves(&self, id: VertexId) -> &[bool] {
        let moves = &self.graph.node(id).moves;
        &self.neutral[moves.start as usize..moves.end as usize]
    }

    /// Whether the player would be satisfied with plays from a node that pay exactly `payoff`.
    pub fn is_enough(&self, id: VertexId, payoff: &Number) -> bool {
        match self.goal.payoff {
            RequiredPayoff::Threshold(threshold) => match self.player() {
                Player::One => payoff >= threshold,
                Player::Two => payoff < threshold,
            },
            RequiredPayoff::Values(values) => {
                let value = &values[id.index()];
                // Equality is the usual case, and is much faster to test than order.
                if payoff == value {
                    return true;
                }
                match self.player() {
                    Player::One => payoff > value,
                    Player::Two => payoff < value,
                }
            }
        }
    }

    /// Proves a node from which the player can make the next move lead to a proved node.
    pub fn approach(&mut self, id: VertexId) -> Result<(), Flaw> {
        let quantifier = self.quantifier_at(id, Quantifier::Any);
        let is_proved = |step: ProofMove| self.status(step.to) == ProofStatus::Proved;
        let is_forced = quantifier.holds(self.neutral_moves_from(id), is_proved);
        if self.status(id) != ProofStatus::Open || !is_forced {
            return Err(self.graph.flaw(id, "the next move need not lead to what is proved"));
        }
        self.mark_proved(id);
        Ok(())
    }

    pub(super) fn mark_proved(&mut self, id: VertexId) {
        self.statuses[id.index()] = ProofStatus::Proved;
    }

    /// How many of a node's moves must pass a test. `at_fair_chance` is the answer where fair
    /// chance moves: one move is enough there if the player can try again and again.
    pub(super) fn quantifier_at(&self, id: VertexId, at_fair_chance: Quantifier) -> Quantifier {
        match self.graph.node(id).owner {
            Owner::Chance => match self.chance_role() {
                ChanceRole::Hostile => Quantifier::All,
                ChanceRole::Fair => at_fair_chance,
                ChanceRole::Helpful => Quantifier::Any,
            },
            owner if owner == self.player().into() => Quantifier::Any,
            Owner::Player1 | Owner::Player2 => Quantifier::All,
        }
    }

    pub(super) fn neutral_moves_from(
        &self,
        id: VertexId,
    ) -> impl Iterator<Item = ProofMove<'a>> + Clone + use<'a> {
        let neutral = self.neutral;
        self.graph.moves_from(id).filter(move |step| neutral[step.index])
    }

    /// Checks that a step's members are all open, and records their indices for [`Self::locate`].
    pub(super) fn begin_step(&mut self, members: &[VertexId]) -> Result<(), Flaw> {
        for (index, &id) in members.iter().enumerate() {
            if self.status(id) != ProofStatus::Open {
                return Err(self.graph.flaw(id, "a lemma speaks of a vertex that is not open"));
            }
            self.member_indices[id.index()] = index as u32;
        }
        Ok(())
    }

    /// Classifies the node to which a move leads. `members` are those of the current step.
    pub(super) fn locate(&self, id: VertexId, members: &[VertexId]) -> MoveTarget {
        let index = self.member_indices[id.index()] as usize;
        if self.status(id) == ProofStatus::Proved {
            MoveTarget::Proved
        } else if members.get(index) == Some(&id) {
            MoveTarget::Member(index)
        } else {
            MoveTarget::Elsewhere
        }
    }
}
