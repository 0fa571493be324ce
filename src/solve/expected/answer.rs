//! From a question about the expected payoff to its checked answer.

use std::cell::OnceCell;

use super::aims::Aims;
use super::worst_case::worst_cases;
use crate::game::{Game, Limit, Number, Owner, PlayPayoff, Player, Question};
use crate::solve::algorithms::Good;
use crate::solve::certify::count_balancing;
use crate::solve::layers::Core;
use crate::solve::mean::gains::{Chance, gains};
use crate::solve::neutral::Classes;
use crate::solve::observer::{Observer, WorkOnly};
use crate::solve::prover::{argue, argue_by_gains, prove};
use crate::solve::reduction::Reduction;
use crate::solve::values::{self, Prizes};
use crate::solve::{Arena, Solution, SolveError, VertexAnswer, VertexSet};
use crate::verify::{Expectations, Half, Proof, Verified, verify_expectations};

pub fn solve(
    game: &Game,
    question: &Question,
    payoff: PlayPayoff,
    observer: &mut dyn Observer,
) -> Result<Solution, SolveError> {
    let (arena, kind) = (Reduction::new(game, question)?.arena, (payoff, question.window));
    let unscaled = |mut numbers: Vec<Number>| {
        let scale = arena.payoffs().scale();
        numbers
            .iter_mut()
            .filter(|_| !scale.is_one())
            .for_each(|number| *number = &*number / scale);
        numbers
    };
    observer.begin("Finding the worst cases", arena.size());
    let worst = unscaled(worst_cases(&arena, kind, observer)?);

    let has_chance = game.vertices().any(|vertex| game.owner(vertex) == Owner::Chance);
    observer.begin("Computing the expectations", arena.size());
    let expected = match payoff {
        _ if !has_chance => Ok(worst.clone()),
        PlayPayoff::Mean => {
            gains(&arena, Chance::Fair(game), observer).map(|found| unscaled(found.gains))
        }
        PlayPayoff::FixedWindows | PlayPayoff::BoundedWindows => {
            by_prizes(game, &arena, kind, observer).map(unscaled)
        }
    };
    let expected = match expected {
        Ok(expected) => expected,
        Err(limit) => {
            let vertices =
                worst.into_iter().map(|worst| VertexAnswer::of_payoffs(None, worst)).collect();
            return Ok(Solution::cut_short(vertices, limit));
        }
    };

    observer.begin("Checking the certificate", arena.size());
    certify(game, question, Expectations { expected: &expected, worst: &worst }, observer)
        .map(Solution::whole)
}

/// Strategy improvement, in which a commitment wins its worst case. Prizes are put on a scale from
/// the least payoff, which a play gets at any rate, to the greatest.
fn by_prizes(
    game: &Game,
    arena: &Arena,
    kind: (PlayPayoff, u32),
    observer: &mut dyn Observer,
) -> Result<Vec<Number>, Limit> {
    let payoffs = arena
        .vertices()
        .flat_map(|vertex| arena.outgoing(vertex))
        .map(|to| arena.payoffs().get(to.label));
    let least = Number::from(payoffs.clone().min().unwrap_or_default());
    let range = (Number::from(payoffs.max().unwrap_or_default()) - &least).max(Number::ONE);
    let prizes: &Prizes =
        &|within_classes: &Arena, useless: &VertexSet, observer: &mut WorkOnly| {
            let whole = within_classes.whole();
            let Core { arena, members } =
                Core::of(&whole.without(&whole.positive_attractor(Player::Two, useless).vertices));
            let worst = worst_cases(&arena, kind, observer)?;
            Ok(members
                .into_iter()
                .zip(worst)
                .map(|(vertex, worst)| (vertex, (worst - &least) / &range))
                .collect())
        };
    let shares = values::expectations(game, arena, prizes, observer)?;
    Ok(shares.into_iter().map(|share| share * &range + &least).collect())
}

/// Succeeds only if these are the expected payoffs and the worst cases.
pub fn certify(
    game: &Game,
    question: &Question,
    answer: Expectations,
    observer: &mut dyn Observer,
) -> Result<Verified, SolveError> {
    let arena = Reduction::new(game, question)?.arena;
    count_balancing(&arena, answer.expected, observer)?;
    // A game without chance needs no proof of its worst cases.
    let adversarial = OnceCell::new();
    verify_expectations(game, question, answer, &mut |half, proof: &mut Proof| match half {
        Half::Expected => prove_payoffs(proof, game, question, &arena, answer.expected, observer),
        Half::Worst => {
            let game = adversarial.get_or_init(|| game.adversarial());
            let arena = Reduction::new(game, question)?.arena;
            prove_payoffs(proof, game, question, &arena, answer.worst, observer)
        }
    })
}

/// Proves that the proof's player can achieve `values`.
fn prove_payoffs(
    proof: &mut Proof,
    game: &Game,
    question: &Question,
    arena: &Arena,
    values: &[Number],
    observer: &mut dyn Observer,
) -> Result<(), SolveError> {
    let classes = Classes::new(arena, values);
    let side = proof.player();
    let chance = match question.objective.play_payoff() {
        Some(PlayPayoff::Mean) => Chance::Fair(game),
        Some(PlayPayoff::BoundedWindows) | None => Chance::Hostile,
        Some(PlayPayoff::FixedWindows) => {
            let Aims { arena, means, scales } = Aims::new(game, question.window, values, side)?;
            let neutral = classes.neutral_game_of(&arena, side);
            return prove(proof, &neutral, side, observer, &|proof, bottom, observer| {
                let class = bottom.members[0].index();
                let aim = (Good::Window(question.window), side, &means[class], &scales[class]);
                argue(proof, (&bottom.arena, &bottom.members), aim, observer)
            });
        }
    };
    prove(proof, &classes.neutral_game(side), side, observer, &|proof, bottom, observer| {
        argue_by_gains(proof, bottom, chance, &Number::ZERO, observer)
    })
}
