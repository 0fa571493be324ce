//! What must be proved of an answer that gives expected payoffs and worst cases.
//!
//! Each value must follow from its successors' values. The prover must then show that each player,
//! keeping to the value class, almost surely comes to its boundary or gets a payoff as good as its
//! value. The worst cases are checked in the same way, with Player 2 playing chance.

use super::proof::{ProofGoal, RequiredPayoff};
use super::{
    Certificate, ChanceRole, Flaw, Proof, ProofGraph, ProofStatus, Verified, VertexAnswer,
};
use crate::game::{Game, Number, Owner, Player, Question, VertexId};

/// An expectation and a worst case for every vertex of a game.
#[derive(Clone, Copy)]
pub struct Expectations<'a> {
    pub expected: &'a [Number],
    pub worst: &'a [Number],
}

/// Which of the two kinds of [`Expectations`] a proof is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExpectationKind {
    Expected,
    /// The expectations of the game in which Player 2 plays chance.
    Worst,
}

/// Succeeds only if the expectations and the worst cases are right. For each kind, the prover is
/// asked for two proofs, one for each player.
pub fn verify_expectations<E: From<Flaw>>(
    game: &Game,
    question: &Question,
    answer: Expectations,
    prover: &mut dyn FnMut(ExpectationKind, &mut Proof) -> Result<(), E>,
) -> Result<Verified, E> {
    let Expectations { expected, worst } = answer;
    let graph = ProofGraph::new(game, question);
    if !question.is_expected() {
        return Err(graph.wrong_kind_of_answer().into());
    }

    let neutral = graph.neutral_moves(expected)?;
    let mut trusted = prove_values(&graph, expected, &neutral, &mut |proof| {
        prover(ExpectationKind::Expected, proof)
    })?;
    let certificate = Certificate::new(&graph, expected, &neutral);

    let has_chance = game.vertices().any(|vertex| game.owner(vertex) == Owner::Chance);
    if has_chance {
        let graph = graph.with_chance_as_player_2();
        let neutral = graph.neutral_moves(worst)?;
        let also_trusted = prove_values(&graph, worst, &neutral, &mut |proof| {
            prover(ExpectationKind::Worst, proof)
        })?;
        trusted.extend(also_trusted);
    } else {
        let agrees = |id: VertexId| worst[id.index()] == expected[id.index()];
        let failure = "the worst case differs from the expectation in a game without chance";
        graph.require(failure, agrees)?;
    }

    let answer_at = |vertex: VertexId| {
        let index = vertex.index();
        VertexAnswer::of_payoffs(Some(expected[index].clone()), worst[index].clone())
    };
    let vertices = game.vertices().map(answer_at).collect();
    Ok(Verified::accepted(game, vertices, Some(certificate), trusted))
}

/// Asks the prover to show that both players can hold the values. Returns the vertices that were
/// taken on trust.
fn prove_values<E: From<Flaw>>(
    graph: &ProofGraph,
    values: &[Number],
    neutral: &[bool],
    prover: &mut dyn FnMut(&mut Proof) -> Result<(), E>,
) -> Result<Vec<VertexId>, E> {
    let initial_status = |id| {
        if graph.is_boundary(id, neutral) { ProofStatus::Proved } else { ProofStatus::Open }
    };
    let mut prove = |player, failure| {
        let goal = ProofGoal {
            player,
            chance_role: ChanceRole::Fair,
            payoff: RequiredPayoff::Values(values),
        };
        Proof::new(graph, goal, neutral, initial_status).complete(failure, prover)
    };

    let mut trusted = prove(Player::One, "Player 1 cannot achieve the value")?;
    trusted.extend(prove(Player::Two, "Player 2 cannot hold her to the value")?);
    Ok(trusted)
}
