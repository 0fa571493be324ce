//! Submits the solver's probabilities to the verifier.
//!
//! The verifier checks the arithmetic itself, and calls back for a proof of each claim about who
//! wins. This file picks the arena and the kind of argument for each proof, and `prover` writes it.

use super::algorithms::Good;
use super::good_window::closing;
use super::mean::gains::{Chance, gains};
use super::neutral::Classes;
use super::observer::{Observer, WorkOnly, fraction_work};
use super::prover::{LemmaSetting, argue, argue_by_gains, prove};
use super::reduction::{Reduction, with_swapped_hostile_chance};
use super::regions::Regions;
use super::unfold::{KnownWinners, UnfoldingScope, WindowState, only_first_window_counts};
use super::{Arena, SolveError};
use crate::game::{Game, Limit, Number, Player, Precision, Question, number};
use crate::verify::{
    ChanceRole, Enclosure, Lemma, Proof, ProofGraph, ProofStatus, Shortcuts, UnfoldedState,
    Unfolding, Verified, verify_bounds, verify_probabilities,
};

/// Succeeds only if `regions` and `values` are right for the graph. Both are those of the game's
/// own Player 1, even if the reduction swaps the players.
pub fn certify(
    graph: &ProofGraph,
    reduction: &Reduction,
    regions: &Regions,
    values: Vec<Number>,
    observer: &mut dyn Observer,
) -> Result<Verified, SolveError> {
    let arena = &reduction.arena;
    count_verifier_work(arena, &values, observer)?;
    let neutral = Classes::new(arena, &values).neutral_game(Player::One);

    let prover =
        &mut |proof: &mut Proof| prove_winning(proof, graph, reduction, &neutral, observer);
    regions.with_tests(|regions| verify_probabilities(graph, regions, values, prover))
}

/// Like [`certify`], for bounds on the values. It also fails if they do not meet the precision.
pub fn certify_bounds(
    graph: &ProofGraph,
    reduction: &Reduction,
    regions: &Regions,
    enclosure: &Enclosure,
    precision: Precision,
    observer: &mut dyn Observer,
) -> Result<Verified, SolveError> {
    observer.worked(40 * reduction.arena.extent())?;
    let prover = &mut |proof: &mut Proof| {
        let arena = arena_of_proof(&reduction.arena, proof);
        prove_winning(proof, graph, reduction, &arena, observer)
    };
    regions.with_tests(|regions| verify_bounds(graph, regions, enclosure, precision, prover))
}

/// The arena with only the moves that count in a proof. A vertex that is not open is absorbing.
fn arena_of_proof(arena: &Arena, proof: &Proof) -> Arena {
    let mut builder = arena.builder(arena.size());
    for vertex in arena.vertices() {
        if proof.status(vertex) == ProofStatus::Open {
            let edges = arena.outgoing(vertex).iter().zip(proof.counted_moves(vertex));
            let counted = edges.filter_map(|(&edge, &counts)| counts.then_some(edge));
            builder.add(arena.owner(vertex), counted);
        } else {
            builder.add_absorbing(arena.owner(vertex), Player::One);
        }
    }
    builder.finish()
}

/// Writes one of the proofs that the verifier asks for. `neutral` has the moves that count in it.
fn prove_winning(
    proof: &mut Proof,
    graph: &ProofGraph,
    reduction: &Reduction,
    neutral: &Arena,
    observer: &mut dyn Observer,
) -> Result<(), SolveError> {
    let Reduction { good, swapped, .. } = *reduction;
    let threshold = &graph.question.gain_threshold;
    let side = if swapped { proof.player().opponent() } else { proof.player() };
    let chance_is_fair = proof.chance_role() == ChanceRole::Fair;
    let arena =
        if swapped && !chance_is_fair { &with_swapped_hostile_chance(neutral) } else { neutral };

    match good {
        Good::Mean => prove(proof, arena, side, observer, &|proof, bottom, observer| {
            let found = if !chance_is_fair {
                gains(&bottom.arena, Chance::Hostile, observer)?
            } else if bottom.leaks.is_empty() {
                reduction.memo.gains(graph.game, &bottom.arena, observer)?
            } else {
                // Fair chance leaves a component only if the claim is false.
                return Ok(Vec::new());
            };
            argue_by_gains(proof, bottom, &found, &|place| place, threshold)
        }),
        Good::Window(_) | Good::Peak | Good::Target => {
            let scale = reduction.arena.payoffs().scale();
            let setting = LemmaSetting { good, side, threshold, scale };
            prove(proof, arena, side, observer, &|proof, bottom, observer| {
                argue(proof, bottom, setting, observer)
            })
        }
    }
}

/// Counts in advance the steps that the verifier will take to compare each value with those of its
/// successors, since the verifier counts none itself.
pub fn count_verifier_work(
    arena: &Arena,
    values: &[Number],
    observer: &mut dyn Observer,
) -> Result<(), Limit> {
    let mut work = 0usize;
    for vertex in arena.vertices() {
        for successor in arena.successors(vertex) {
            let digits = number::digits_at_least(values[successor.index()].denominator());
            work = work.saturating_add(fraction_work(digits));
        }
    }
    observer.worked(work)
}

/// An unfolding, with what it was pruned by.
pub struct PrunedUnfolding<'a> {
    pub arena: &'a Arena,
    pub states: &'a [Option<WindowState>],
    pub scope: UnfoldingScope<'a>,
    /// The vertices at which it ended early.
    pub known: &'a KnownWinners,
}

/// Has the verifier check an unfolding, and returns it as a proof graph. `reduction` is that of the
/// game before unfolding.
pub fn unfolded_graph<'a>(
    game: &'a Game,
    question: &'a Question,
    reduction: &Reduction,
    unfolding: &PrunedUnfolding,
    observer: &mut dyn Observer,
) -> Result<ProofGraph<'a>, SolveError> {
    let PrunedUnfolding { arena, states, scope, known } = *unfolding;
    let UnfoldingScope { root_count, peak_rows, .. } = scope;
    let shortcuts = prove_shortcuts(game, question, reduction, known, &mut WorkOnly(observer))?;

    let scale = reduction.arena.payoffs().scale();
    let states: Vec<_> = states
        .iter()
        .map(|state| {
            let state = state.as_ref()?;
            Some(UnfoldedState { vertex: state.vertex, sum: &state.sum, age: state.age })
        })
        .collect();
    let successor = |node, place: usize| Some(arena.outgoing(node).get(place)?.vertex);
    let unfolding =
        Unfolding { root_count, states: &states, successor: &successor, scale, peak_rows };
    Ok(ProofGraph::unfolded(game, question, &shortcuts, unfolding)?)
}

/// Proves that the known winners do win, so that the unfolding may end at their vertices.
fn prove_shortcuts(
    game: &Game,
    question: &Question,
    reduction: &Reduction,
    known: &KnownWinners,
    observer: &mut WorkOnly,
) -> Result<Shortcuts, SolveError> {
    let arena = &reduction.arena;
    let threshold = &question.gain_threshold;
    let scale = arena.payoffs().scale();

    let within = if only_first_window_counts(question) {
        arena.whole()
    } else {
        arena.restrict(known.won.clone())
    };
    let members: Vec<_> = within.vertices.iter().collect();
    let evidence = closing(&within, &known.won, question.window, observer)?;
    let lemma = Lemma { members: &members, threshold, scale, evidence };

    let is_lost = arena.vertices().map(|vertex| known.lost.contains(vertex)).collect();
    let setting = LemmaSetting { good: reduction.good, side: Player::Two, threshold, scale };
    Shortcuts::verify(game, question, &lemma, is_lost, &mut |proof: &mut Proof| {
        prove(proof, arena, Player::Two, observer, &|proof, bottom, observer| {
            argue(proof, bottom, setting, observer)
        })
    })
}
