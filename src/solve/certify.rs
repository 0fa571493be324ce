//! Putting the solver's probabilities before the verifier.

use super::algorithms::Good;
use super::good_window::closing;
use super::mean::gains::Chance;
use super::neutral::Classes;
use super::observer::{Observer, WorkOnly, fraction_work};
use super::prover::{argue, argue_by_gains, prove};
use super::reduction::{Reduction, with_swapped_hostile_chance};
use super::regions::Regions;
use super::unfold::WindowState;
use super::{Arena, SolveError, VertexSet};
use crate::game::{Game, Limit, Method, Number, Player, Question, VertexId, number};
use crate::verify::{
    Board, Lemma, Luck, Probabilities, Proof, Shortcuts, Verified, verify_probabilities,
};

/// Succeeds only if the regions and values are the board's. They are the game's own Player 1's,
/// swapped or not.
pub fn certify(
    (game, question): (&Game, &Question),
    board: &Board,
    Reduction { arena, good, swapped }: &Reduction,
    (regions, values): (&Regions, Vec<Number>),
    observer: &mut dyn Observer,
) -> Result<Verified, SolveError> {
    count_balancing(arena, &values, observer)?;
    let (classes, threshold) = (Classes::new(arena, &values), &question.threshold);
    let neutral = classes.neutral_game(Player::One);
    let answer = Probabilities {
        values,
        sure: &|vertex| regions.sure.contains(vertex),
        almost_sure: &|vertex| regions.almost_sure.contains(vertex),
        positive: &|vertex| regions.positive.contains(vertex),
    };
    verify_probabilities(board, answer, &mut |proof: &mut Proof| {
        let side = if *swapped { proof.player().opponent() } else { proof.player() };
        let hostile =
            (*swapped && proof.luck() != Luck::Fair).then(|| with_swapped_hostile_chance(&neutral));
        prove(
            proof,
            hostile.as_ref().unwrap_or(&neutral),
            side,
            observer,
            &|proof, bottom, observer| {
                if *good == Good::Mean {
                    let chance = if proof.luck() == Luck::Fair {
                        Chance::Fair(game)
                    } else {
                        Chance::Hostile
                    };
                    return argue_by_gains(proof, bottom, chance, threshold, observer);
                }
                argue(
                    proof,
                    (&bottom.arena, &bottom.members),
                    (*good, side, threshold, arena.payoffs().scale()),
                    observer,
                )
            },
        )
    })
}

/// The verifier counts no steps, so those of its arithmetic are counted beforehand.
pub fn count_balancing(
    arena: &Arena,
    values: &[Number],
    observer: &mut dyn Observer,
) -> Result<(), Limit> {
    let work =
        |to: VertexId| fraction_work(number::digits_at_least(values[to.index()].denominator()));
    observer.worked(
        arena
            .vertices()
            .flat_map(|vertex| arena.successors(vertex))
            .map(work)
            .fold(0, usize::saturating_add),
    )
}

/// The unfolding as a board that the verifier has checked.
pub fn unfolded_board<'a>(
    (game, question): (&'a Game, &'a Question),
    Reduction { arena, good, .. }: &Reduction,
    (safe, doomed): (&VertexSet, &VertexSet),
    (unfolded, states): (&Arena, &[Option<WindowState>]),
    observer: &mut dyn Observer,
) -> Result<Board<'a>, SolveError> {
    let (threshold, scale, observer) =
        (&question.threshold, arena.payoffs().scale(), &mut WorkOnly(observer));
    let first_window_only =
        question.objective.method() == Method::Unfolding { first_window_only: true };
    let within = if first_window_only { arena.whole() } else { arena.restrict(safe.clone()) };
    let members: Vec<_> = within.vertices.iter().collect();
    let lemma = Lemma {
        members: &members,
        threshold,
        scale,
        evidence: closing(&within, safe, question.window, observer)?,
    };
    let doomed = arena.vertices().map(|vertex| doomed.contains(vertex)).collect();
    let shortcuts = Shortcuts::verify(game, question, &lemma, doomed, &mut |proof: &mut Proof| {
        prove(proof, arena, Player::Two, observer, &|proof, bottom, observer| {
            argue(
                proof,
                (&bottom.arena, &bottom.members),
                (*good, Player::Two, threshold, scale),
                observer,
            )
        })
    })?;
    let states = states
        .iter()
        .map(|state| state.as_ref().map(|state| (state.vertex, &state.sum, state.age)));
    let successor = |node, place: usize| Some(unfolded.outgoing(node).get(place)?.vertex);
    Ok(Board::unfolded(
        game,
        question,
        (&shortcuts, scale),
        &states.collect::<Vec<_>>(),
        &successor,
    )?)
}
