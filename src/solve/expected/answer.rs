//! From a question about the expected payoff to its checked answer.
//!
//! There are three stages: find the worst cases, find the expectations, and have the verifier check
//! both. If a limit stops the second, the worst cases are still reported.

use std::cell::OnceCell;

use super::aims::Aims;
use super::worst_case::worst_cases;
use crate::game::{Game, Limit, Number, PlayPayoff, Player, Question};
use crate::solve::algorithms::Good;
use crate::solve::certify::count_verifier_work;
use crate::solve::layers::CopiedSubgame;
use crate::solve::mean::gains::{Chance, Gains, gains};
use crate::solve::neutral::Classes;
use crate::solve::observer::{Observer, WorkOnly};
use crate::solve::prover::{LemmaSetting, argue, argue_by_gains, prove};
use crate::solve::reduction::Reduction;
use crate::solve::values::{self, Prizes, SecuredPrize};
use crate::solve::{Arena, Solution, SolveError, VertexAnswer, VertexSet};
use crate::verify::{ExpectationKind, Expectations, Proof, Verified, verify_expectations};

/// Finds and checks each vertex's expected payoff and worst case. `payoff` is the question's.
pub fn solve(
    game: &Game,
    question: &Question,
    payoff: PlayPayoff,
    observer: &mut dyn Observer,
) -> Result<Solution, SolveError> {
    let arena = Reduction::new(game, question)?.arena;

    observer.begin("Finding the worst cases", arena.size());
    let worst = match payoff {
        PlayPayoff::FixedWindows => {
            FoundPayoffs::new(&arena, worst_cases(&arena, payoff, question.window, observer)?)
        }
        PlayPayoff::BoundedWindows | PlayPayoff::Mean => {
            FoundPayoffs::of_gains(&arena, gains(&arena, Chance::Hostile, observer)?)
        }
    };

    observer.begin("Computing the expectations", arena.size());
    let mut with_chance = None;
    if arena.has_chance() {
        match expectations(game, &arena, payoff, question.window, observer) {
            Ok(expected) => with_chance = Some(expected),
            Err(limit) => {
                let answer = |worst| VertexAnswer::of_payoffs(None, worst);
                let answers = worst.payoffs.into_iter().map(answer);
                return Ok(Solution::cut_short(answers.collect(), limit));
            }
        }
    }
    let expected = with_chance.as_ref().unwrap_or(&worst);

    observer.begin("Checking the certificate", arena.size());
    Ok(Solution::whole(certify(game, question, &arena, expected, &worst, observer)?))
}

/// The expectations, or the worst cases.
pub struct FoundPayoffs {
    /// For each vertex, in the game's units.
    pub payoffs: Vec<Number>,
    /// If the payoffs are gains, those with their biases, which are the evidence for them.
    pub gains: Option<Gains>,
}

impl FoundPayoffs {
    /// Takes payoffs in the arena's units.
    fn new(arena: &Arena, mut payoffs: Vec<Number>) -> Self {
        let scale = arena.payoffs().scale();
        if !scale.is_one() {
            for payoff in &mut payoffs {
                *payoff = &*payoff / scale;
            }
        }
        Self { payoffs, gains: None }
    }

    fn of_gains(arena: &Arena, gains: Gains) -> Self {
        let found = Self::new(arena, gains.gains.clone());
        Self { gains: Some(gains), ..found }
    }
}

/// The expected payoff at each vertex.
fn expectations(
    game: &Game,
    arena: &Arena,
    payoff: PlayPayoff,
    length: u32,
    observer: &mut dyn Observer,
) -> Result<FoundPayoffs, Limit> {
    Ok(match payoff {
        PlayPayoff::Mean => {
            FoundPayoffs::of_gains(arena, gains(arena, Chance::Fair(game), observer)?)
        }
        PlayPayoff::FixedWindows | PlayPayoff::BoundedWindows => {
            FoundPayoffs::new(arena, by_prizes(game, arena, payoff, length, observer)?)
        }
    })
}

/// Finds the expectations by strategy improvement. At a vertex, Player 1 may commit to staying
/// among the vertices of equal value. Her prize for that is the payoff that she can guarantee
/// there, even against hostile chance. Prizes are put on a scale from 0 for the least payoff, which
/// a play gets at any rate, to 1 for the greatest.
fn by_prizes(
    game: &Game,
    arena: &Arena,
    payoff: PlayPayoff,
    length: u32,
    observer: &mut dyn Observer,
) -> Result<Vec<Number>, Limit> {
    let least = Number::from(arena.edge_payoffs().min().unwrap_or_default());
    let most = Number::from(arena.edge_payoffs().max().unwrap_or_default());
    let range = (most - &least).max(Number::ONE);

    let prizes: &Prizes = &|within_classes: &Arena,
                            useless: &VertexSet,
                            observer: &mut WorkOnly| {
        let whole = within_classes.whole();
        let usable = whole.without(&whole.positive_attractor(Player::Two, useless).vertices);
        let CopiedSubgame { arena, members } = CopiedSubgame::of(&usable);
        let worst = worst_cases(&arena, payoff, length, observer)?;
        let secured = |(vertex, worst)| SecuredPrize { vertex, prize: (worst - &least) / &range };
        Ok(members.into_iter().zip(worst).map(secured).collect())
    };

    let shares = values::expectations(game, arena, prizes, observer)?;
    Ok(shares.into_iter().map(|share| share * &range + &least).collect())
}

/// Succeeds only if these are the expected payoffs and the worst cases. `arena` is the game's.
pub fn certify(
    game: &Game,
    question: &Question,
    arena: &Arena,
    expected: &FoundPayoffs,
    worst: &FoundPayoffs,
    observer: &mut dyn Observer,
) -> Result<Verified, SolveError> {
    count_verifier_work(arena, &expected.payoffs, observer)?;

    // This is built on demand, as a game without chance needs no proof of its worst cases.
    let adversarial = OnceCell::new();
    let answer = Expectations { expected: &expected.payoffs, worst: &worst.payoffs };
    verify_expectations(game, question, answer, &mut |kind, proof: &mut Proof| match kind {
        ExpectationKind::Expected => {
            prove_payoffs(proof, game, question, arena, expected, observer)
        }
        ExpectationKind::Worst => {
            let arena = adversarial.get_or_init(|| arena.with_chance_played_by(Player::Two));
            prove_payoffs(proof, game, question, arena, worst, observer)
        }
    })
}

/// Proves that the proof's player can achieve the payoffs. The owners are the arena's.
fn prove_payoffs(
    proof: &mut Proof,
    game: &Game,
    question: &Question,
    arena: &Arena,
    found: &FoundPayoffs,
    observer: &mut dyn Observer,
) -> Result<(), SolveError> {
    let classes = Classes::new(arena, &found.payoffs);
    let side = proof.player();
    if question.objective.play_payoff() == Some(PlayPayoff::FixedWindows) {
        let mut aims = Aims::new(game, question.window, &found.payoffs, side)?;
        aims.arena = aims.arena.with_owners_of(arena);
        return prove_aims(proof, &aims, &classes, question.window, observer);
    }

    prove(proof, &classes.neutral_game(side), side, observer, &|proof, bottom, observer| {
        let in_game = |place: usize| bottom.members[place].index();
        match &found.gains {
            Some(gains) => argue_by_gains(proof, bottom, gains, &in_game, &Number::ZERO),
            // Within a class, bounded windows pay what chance allows at its worst.
            None => {
                let gains = gains(&bottom.arena, Chance::Hostile, observer)?;
                argue_by_gains(proof, bottom, &gains, &|place| place, &Number::ZERO)
            }
        }
    })
}

/// Proves that the proof's player achieves their aim in each class, under fixed windows.
fn prove_aims(
    proof: &mut Proof,
    aims: &Aims,
    classes: &Classes,
    length: u32,
    observer: &mut dyn Observer,
) -> Result<(), SolveError> {
    let side = proof.player();
    let neutral = classes.neutral_game_of(&aims.arena, side);
    prove(proof, &neutral, side, observer, &|proof, bottom, observer| {
        // A component of the neutral game lies within one class, so its members share an aim.
        let member = bottom.members[0].index();
        let setting = LemmaSetting {
            good: Good::Window(length),
            side,
            threshold: &aims.means[member],
            scale: &aims.scales[member],
        };
        argue(proof, bottom, setting, observer)
    })
}
