//! What must hold of the mean payoff and of expected payoffs, tried on seeded random games.

use super::*;
use crate::game::number::fraction;
use crate::game::{Edge, Measure, Player};
use crate::solve::expected::answer::{FoundPayoffs, certify};
use crate::solve::mean::gains::{Chance, gains, plain_gains};
use crate::solve::observer::Unobserved;
use crate::solve::reduction::Reduction;
use crate::strategy::{check, optimal_machine, smallest};
use crate::verify::Expectations;

const WITH_EXPECTATIONS: [Objective; 3] = [Objective::Fixed, Objective::Bounded, Objective::Mean];

fn expectation_under(question: &Question, objective: Objective) -> Question {
    Question { objective, measure: Measure::Expected, ..question.clone() }
}

/// Each vertex's expectation and worst case.
fn payoffs(game: &Game, question: &Question) -> Vec<[Number; 2]> {
    let answers = solve(game, question).unwrap().into_vertices();
    answers.into_iter().map(|answer| [answer.value.unwrap(), answer.worst_case.unwrap()]).collect()
}

fn with_changed_payoffs(game: &Game, change: impl Fn(&Number) -> Number) -> Game {
    let edges = game
        .edges()
        .iter()
        .map(|edge| Edge { payoff: change(&edge.payoff), ..edge.clone() })
        .collect();
    let (names, owners) =
        game.vertices().map(|vertex| (game.name(vertex).into(), game.owner(vertex))).unzip();
    Game::from_valid_parts(names, owners, edges)
}

#[test]
fn payoffs_never_fall_from_a_window_to_a_longer_one_to_bounded_to_mean() {
    for (seed, game, question) in random_games(120, 10).chain(random_games(12, 50)) {
        let longer = Question { window: question.window + 1, ..question.clone() };
        let [fixed, bounded, mean] =
            WITH_EXPECTATIONS.map(|objective| expectation_under(&question, objective));
        let rising = [fixed, expectation_under(&longer, Objective::Fixed), bounded, mean]
            .map(|asked| payoffs(&game, &asked));
        for (strict, lax) in rising.windows(2).flat_map(|pair| pair[0].iter().zip(&pair[1])) {
            assert!(strict[0] <= lax[0] && strict[1] <= lax[1], "seed {seed}");
        }
        assert!(rising.iter().flatten().all(|[expected, worst]| worst <= expected), "seed {seed}");
    }
}

#[test]
fn payoffs_shift_and_scale_with_the_edges_and_ignore_the_threshold() {
    let factors = [Number::ONE, fraction(1, 7), Number::from(u64::MAX) * Number::from(1000)];
    for ((seed, game, question), factor) in random_games(45, 9).zip(factors.iter().cycle()) {
        let change = |payoff: &Number| payoff * factor + fraction(seed as i64 - 20, 3);
        for objective in WITH_EXPECTATIONS {
            let question = expectation_under(&question, objective);
            let changed: Vec<_> =
                payoffs(&game, &question).iter().map(|pair| pair.each_ref().map(change)).collect();
            let elsewhere = Question { gain_threshold: fraction(5, 3), ..question };
            assert_eq!(
                payoffs(&with_changed_payoffs(&game, change), &elsewhere),
                changed,
                "seed {seed}, {objective:?}"
            );
        }
    }
}

#[test]
fn the_worst_case_is_the_highest_threshold_that_she_wins_surely() {
    for (seed, game, question) in random_games(50, 7) {
        for objective in WITH_EXPECTATIONS {
            for (index, [_, worst]) in
                payoffs(&game, &expectation_under(&question, objective)).into_iter().enumerate()
            {
                let is_sure = |nudge: i64| {
                    let asked = Question {
                        objective,
                        gain_threshold: &worst + fraction(nudge, 1000),
                        ..question.clone()
                    };
                    solve_with(&game, &asked, Depth::Regions, &mut |_| {}).unwrap().into_vertices()
                        [index]
                        .sure
                };
                assert!(is_sure(-1) && !is_sure(1), "seed {seed}, {objective:?}");
            }
        }
    }
}

#[test]
fn plain_strategy_iteration_gives_the_same_gains() {
    for (seed, game, question) in random_games(200, 12) {
        let question = expectation_under(&question, Objective::Mean);
        let arena = Reduction::new(&game, &question).unwrap().arena;
        assert_eq!(
            plain_gains(&game, &arena, &mut Unobserved).unwrap(),
            values_of(&game, &question),
            "seed {seed}"
        );
    }
}

/// Payoffs of two kinds make ties, and those make a careless iteration go round in circles.
#[test]
fn ties_do_no_harm() {
    for (seed, game, question) in random_games(300, 14) {
        let game = with_changed_payoffs(&game, |payoff| u8::from(*payoff > Number::ZERO).into());
        for objective in [Objective::Bounded, Objective::Mean] {
            assert!(
                solve(&game, &expectation_under(&question, objective))
                    .unwrap()
                    .answer
                    .certificate()
                    .is_some(),
                "seed {seed}"
            );
        }
        let halfway =
            Question { objective: Objective::Mean, gain_threshold: fraction(1, 2), ..question };
        assert!(solve(&game, &halfway).unwrap().answer.certificate().is_some(), "seed {seed}");
    }
}

#[test]
fn the_machines_pass_the_check() {
    for (seed, game, question) in random_games(90, 9) {
        for (objective, player) in WITH_EXPECTATIONS
            .into_iter()
            .flat_map(|objective| [(objective, Player::One), (objective, Player::Two)])
        {
            let question = expectation_under(&question, objective);
            let built = optimal_machine(&game, &question, player).unwrap();
            assert!(objective == Objective::Fixed || built.states.len() == 1);
            assert!(
                check(&game, &question, &built).unwrap().is_optimal(),
                "seed {seed}, {objective:?}, {player:?}"
            );
            if seed < 25 {
                let least = smallest(&game, &question, player).unwrap().machine;
                assert!(least.states.len() <= built.states.len());
                assert!(
                    check(&game, &question, &least).unwrap().is_optimal(),
                    "seed {seed}, {objective:?}"
                );
            }
        }
    }
}

/// Tries the payoffs, with the true gains and biases as evidence where those are what is asked.
fn is_certified(game: &Game, question: &Question, answer: Expectations) -> bool {
    let arena = Reduction::new(game, question).unwrap().arena;
    let found = |payoffs: &[Number], chance: Chance, has_gains: bool| FoundPayoffs {
        payoffs: payoffs.to_vec(),
        gains: has_gains.then(|| gains(&arena, chance, &mut Unobserved).unwrap()),
    };
    let expected =
        found(answer.expected, Chance::Fair(game), question.objective == Objective::Mean);
    let worst = found(answer.worst, Chance::Hostile, question.objective != Objective::Fixed);
    certify(game, question, &arena, &expected, &worst, &mut Unobserved).is_ok()
}

#[test]
fn a_wrong_expectation_fails_the_certificate() {
    let mut rejected = 0;
    for (seed, game, question) in random_games(50, 8) {
        let longer = Question { window: question.window + 1, ..question.clone() };
        let mut questions =
            Vec::from(WITH_EXPECTATIONS.map(|objective| expectation_under(&question, objective)));
        questions.push(expectation_under(&longer, Objective::Fixed));
        let answers: Vec<_> = questions.iter().map(|question| values_of(&game, question)).collect();
        for (question, right) in questions.iter().zip(&answers) {
            let worst = values_of(&game.adversarial(), question);
            let passes = |answer: Expectations| is_certified(&game, question, answer);
            let is_accepted =
                |expected: &[Number]| passes(Expectations { expected, worst: &worst });
            // These agree with themselves one step ahead, so only the proofs can tell.
            let nudges = [fraction(1, u64::MAX), fraction(-1, u64::MAX), Number::ONE];
            let shifted = nudges
                .each_ref()
                .map(|nudge| Vec::from_iter(right.iter().map(|value| value + nudge)));
            for other in answers.iter().chain(&shifted) {
                assert_eq!(is_accepted(other), other == right, "seed {seed}, {question:?}");
                assert_eq!(
                    passes(Expectations { expected: right, worst: other }),
                    *other == worst,
                    "seed {seed}"
                );
                rejected += usize::from(other != right);
            }
            for index in 0..right.len() {
                let mut changed = right.clone();
                changed[index] += &nudges[index % 2];
                assert!(!is_accepted(&changed), "seed {seed}, {question:?}, {index}");
            }
        }
    }
    assert!(rejected > 600, "{rejected}");
}

#[test]
fn the_work_does_not_grow_in_proportion_to_the_payoffs() {
    for (seed, game, question) in random_games(10, 40) {
        let larger =
            with_changed_payoffs(&game, |payoff| payoff * Number::from(1_000_003) + Number::ONE);
        for objective in WITH_EXPECTATIONS {
            let question = expectation_under(&question, objective);
            let is_enough =
                |game, steps| solve_within(game, &question, Depth::Values, steps).is_some();
            let steps =
                (10..40).map(|bits| 1 << bits).find(|&steps| is_enough(&game, steps)).unwrap();
            assert!(is_enough(&larger, 6 * steps), "seed {seed}, {objective:?}");
        }
    }
}
