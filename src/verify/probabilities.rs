//! What must be proved of a whole answer. These two functions are the only sources of a checked
//! [`Verified`].

use super::proof::Bar;
use super::{Board, Certificate, Flaw, Luck, Proof, Standing, Verified, VertexAnswer};
use crate::game::{Game, Number, Owner, Player, Question, VertexId};

/// An answer for every node of a board.
pub struct Probabilities<'a> {
    pub values: Vec<Number>,
    pub sure: &'a dyn Fn(VertexId) -> bool,
    pub almost_sure: &'a dyn Fn(VertexId) -> bool,
    pub positive: &'a dyn Fn(VertexId) -> bool,
}

/// Succeeds only if the three regions and the values are right. The prover is asked for up to four
/// proofs.
pub fn verify_probabilities<E: From<Flaw>>(
    board: &Board,
    answer: Probabilities,
    prover: &mut dyn FnMut(&mut Proof) -> Result<(), E>,
) -> Result<Verified, E> {
    let Probabilities { values, sure, almost_sure, positive } = answer;
    let question = board.question;
    if question.is_expected() || question.objective.is_unfolded() != board.is_unfolded() {
        return Err(board
            .flaw(VertexId::default(), "the answer is to another kind of question")
            .into());
    }
    let value = |id: VertexId| &values[id.index()];
    board.require("the value is not between 0 and 1", |id| {
        *value(id) >= Number::ZERO && *value(id) <= Number::ONE
    })?;
    // Both players have optimal strategies, so the values say who wins almost surely.
    board.require("the regions disagree with the value", |id| {
        almost_sure(id) == value(id).is_one()
            && positive(id) != value(id).is_zero()
            && (almost_sure(id) || !sure(id))
    })?;
    board.require("the play is decided here, and the answer says otherwise", |id| {
        match board.node(id).end {
            Some(Player::One) => sure(id),
            Some(Player::Two) => !positive(id),
            None => true,
        }
    })?;
    let neutral = board.neutral_moves(&values)?;

    let mut trusted = board.trusted.clone();
    let mut prove =
        |claim, failing, claimed: &dyn Fn(VertexId) -> bool, given: &dyn Fn(VertexId) -> bool| {
            let standing = |id| match claimed(id) {
                true if board.node(id).end.is_some() || given(id) => Standing::Proved,
                true => Standing::Open,
                false => Standing::Unclaimed,
            };
            let proof =
                Proof::new(board, Bar::Threshold(&question.threshold), &neutral, claim, standing);
            trusted.extend(proof.complete(failing, prover)?);
            Ok::<(), E>(())
        };
    let is_boundary = |id| board.is_boundary(id, &neutral);
    let is_sure_or_boundary = |id| sure(id) || is_boundary(id);
    let is_below_one = |id| !almost_sure(id);
    prove((Player::One, Luck::Bad), "Player 1 cannot win surely", sure, &|_| false)?;
    prove(
        (Player::One, Luck::Fair),
        "Player 1 cannot achieve the value",
        positive,
        &is_sure_or_boundary,
    )?;
    prove(
        (Player::Two, Luck::Fair),
        "Player 2 cannot hold her to the value",
        &is_below_one,
        &is_boundary,
    )?;
    prove(
        (Player::Two, Luck::Good),
        "Player 2 and chance cannot stop a sure win",
        &|id| !sure(id),
        &is_below_one,
    )?;

    let certificate = Certificate::new(board, &values, &neutral);
    let answer_at = |(vertex, value)| VertexAnswer {
        sure: sure(vertex),
        almost_sure: almost_sure(vertex),
        positive: Some(positive(vertex)),
        value: Some(value),
        worst_case: None,
    };
    let vertices = board.game.vertices().zip(values).map(answer_at).collect();
    Ok(Verified::accepted(board.game, vertices, certificate, trusted))
}

/// An expectation and a worst case for every vertex of a game.
#[derive(Clone, Copy)]
pub struct Expectations<'a> {
    pub expected: &'a [Number],
    pub worst: &'a [Number],
}

/// Which half of [`Expectations`] a proof is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Half {
    Expected,
    /// The expectations of the game in which Player 2 plays chance.
    Worst,
}

/// Succeeds only if the expectations and the worst cases are right. For each half, the prover is
/// asked for two proofs: that each player, keeping to the value class, almost surely comes to its
/// boundary or gets a payoff as good as its value.
pub fn verify_expectations<E: From<Flaw>>(
    game: &Game,
    question: &Question,
    answer: Expectations,
    prover: &mut dyn FnMut(Half, &mut Proof) -> Result<(), E>,
) -> Result<Verified, E> {
    let Expectations { expected, worst } = answer;
    let board = Board::new(game, question);
    if !question.is_expected() {
        return Err(board
            .flaw(VertexId::default(), "the answer is to another kind of question")
            .into());
    }
    let neutral = board.neutral_moves(expected)?;
    let mut trusted =
        prove_payoffs(&board, expected, &neutral, &mut |proof| prover(Half::Expected, proof))?;
    let certificate = Certificate::new(&board, expected, &neutral);

    if game.vertices().any(|vertex| game.owner(vertex) == Owner::Chance) {
        let board = board.with_chance_as_player_2();
        let neutral = board.neutral_moves(worst)?;
        trusted.extend(prove_payoffs(&board, worst, &neutral, &mut |proof| {
            prover(Half::Worst, proof)
        })?);
    } else {
        let agrees = |id: VertexId| worst[id.index()] == expected[id.index()];
        board.require(
            "the worst case differs from the expectation in a game without chance",
            agrees,
        )?;
    }

    let answer_at = |vertex: VertexId| {
        VertexAnswer::of_payoffs(
            Some(expected[vertex.index()].clone()),
            worst[vertex.index()].clone(),
        )
    };
    Ok(Verified::accepted(game, game.vertices().map(answer_at).collect(), certificate, trusted))
}

/// Gives the vertices that were taken on trust.
fn prove_payoffs<E: From<Flaw>>(
    board: &Board,
    values: &[Number],
    neutral: &[bool],
    prover: &mut dyn FnMut(&mut Proof) -> Result<(), E>,
) -> Result<Vec<VertexId>, E> {
    let standing =
        |id| if board.is_boundary(id, neutral) { Standing::Proved } else { Standing::Open };
    let proof_for =
        |player| Proof::new(board, Bar::Values(values), neutral, (player, Luck::Fair), standing);
    let mut trusted =
        proof_for(Player::One).complete("Player 1 cannot achieve the value", prover)?;
    trusted
        .extend(proof_for(Player::Two).complete("Player 2 cannot hold her to the value", prover)?);
    Ok(trusted)
}
