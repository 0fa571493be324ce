//! Claims that a player does well enough from every vertex, and throws random steps at the
//! verifier. Whatever it accepts must be true.

use std::collections::BTreeSet;

use dashu_int::{IBig, UBig};
use rand::RngExt;
use rand::seq::IndexedRandom;

use crate::game::number::fraction;
use crate::game::testing::{random_sketch, rng};
use crate::game::{Game, Measure, Number, Objective, Player, Question, VertexId};
use crate::solve::solve;
use crate::verify::proof::{MISSHAPEN_EVIDENCE, ProofGoal, RequiredPayoff};
use crate::verify::*;

const CLAIMS: [(Player, ChanceRole); 4] = [
    (Player::One, ChanceRole::Hostile),
    (Player::One, ChanceRole::Fair),
    (Player::Two, ChanceRole::Fair),
    (Player::Two, ChanceRole::Helpful),
];

/// Random evidence for `size` members, with the name of its kind.
fn random_evidence(rng: &mut impl RngExt, size: usize) -> (&'static str, Evidence) {
    let mut number = |low: i32, high: i32| rng.random_range(low..=high);
    let kind = number(0, 5);
    let horizon = number(1, 3) as u32;
    let mut promises = || {
        let mut listed =
            |_| (1..=horizon).map(|steps| Promise { steps, sum: number(-3, 2).into() }).collect();
        (0..size).map(&mut listed).collect()
    };
    match kind {
        0 => ("staying", Evidence::Staying),
        1 => ("leaving", Evidence::Leaving),
        2 => ("closing", Evidence::Closing(promises())),
        3 => (
            "overrunning",
            Evidence::Overrunning {
                promises: promises(),
                steps: horizon,
                rise: number(-1, 1).into(),
            },
        ),
        4 => {
            let (peaks, ranks) =
                (0..size).map(|_| (IBig::from(number(-1, 4)), number(0, 1) as u32)).unzip();
            ("climbing", Evidence::Climbing { peaks, ranks })
        }
        _ => {
            let ceilings = (0..size).map(|_| (number(0, 3) > 0).then(|| number(-1, 3).into()));
            ("ceilings", Evidence::Ceilings(ceilings.collect()))
        }
    }
}

/// Offers random lemmas, drifts and approaches, about payoffs at or near `level`. Returns the kinds
/// of step that proved something, if the proof is complete in the end.
fn try_to_prove(
    mut proof: Proof,
    game: &Game,
    level: &Number,
    rng: &mut impl RngExt,
) -> Option<Vec<&'static str>> {
    let mut used = Vec::new();
    for _ in 0..120 {
        let is_picked =
            |&id: &VertexId| proof.status(id) == ProofStatus::Open && rng.random_bool(0.6);
        let members: Vec<_> = game.vertices().filter(is_picked).collect();
        let near = level + Number::from(*[0, 0, -1, 1].choose(rng).unwrap());

        let (kind, evidence) = random_evidence(rng, members.len());
        let lemma = Lemma { members: &members, threshold: &near, scale: &UBig::ONE, evidence };
        if proof.lemma(&lemma).is_ok_and(|proved| !proved.is_empty()) {
            used.push(kind);
        }
        let mean = near + fraction(rng.random_range(-1..=1), 2);
        let biases: Vec<_> =
            members.iter().map(|_| fraction(rng.random_range(-4..=4), 2)).collect();
        if !members.is_empty()
            && proof.drift(&Drift { members: &members, mean: &mean, biases: &biases }).is_ok()
        {
            used.push("drift");
        }
        if proof.approach(VertexId::new(rng.random_range(0..game.vertex_count()))).is_ok() {
            used.push("approach");
        }
    }
    proof.complete::<Flaw>("open", &mut |_| Ok(())).ok().map(|_| used)
}

#[test]
fn random_evidence_proves_no_false_win() {
    let mut seen = BTreeSet::new();
    let mut accepted = 0;
    let mut needed_luck = 0;
    for seed in 0..150 {
        let sketch = random_sketch(seed, 4);
        let rng = &mut rng(seed);
        let game = sketch.to_game().unwrap();
        for objective in [
            Objective::Fixed,
            Objective::Bounded,
            Objective::Mean,
            Objective::Buchi,
            Objective::Cobuchi,
        ] {
            let question = Question { objective, ..sketch.question.clone() };
            let truth = solve(&game, &question).unwrap().into_vertices();
            let graph = ProofGraph::new(&game, &question);
            let every_move = vec![true; game.edges().len()];
            let payoff = RequiredPayoff::Threshold(&question.gain_threshold);
            for (player, chance_role) in CLAIMS {
                let goal = ProofGoal { player, chance_role, payoff };
                let proof = Proof::new(&graph, goal, &every_move, |_| ProofStatus::Open);
                let Some(used) = try_to_prove(proof, &game, &question.gain_threshold, rng) else {
                    continue;
                };
                let holds = |answer: &VertexAnswer| match chance_role {
                    ChanceRole::Fair if player == Player::One => answer.almost_sure,
                    ChanceRole::Fair => answer.positive == Some(false),
                    ChanceRole::Hostile | ChanceRole::Helpful => {
                        answer.sure == (player == Player::One)
                    }
                };
                assert!(
                    truth.iter().all(holds),
                    "seed {seed}, {objective:?}, {player:?}, {chance_role:?}"
                );
                accepted += 1;
                needed_luck +=
                    usize::from(player == Player::One && truth.iter().any(|answer| !answer.sure));
                seen.extend(used.into_iter().map(|kind| (kind, chance_role == ChanceRole::Fair)));
            }
        }
    }
    assert!(accepted > 500 && needed_luck > 10, "{accepted}, {needed_luck}");
    // Six kinds of lemma, drifts and approaches, each with fair chance and without.
    assert_eq!(seen.len(), 16, "{seen:?}");
}

#[test]
fn random_evidence_proves_no_false_bound_on_an_expectation() {
    let mut seen = BTreeSet::new();
    let mut accepted = 0;
    let mut tight = 0;
    for seed in 0..100 {
        let sketch = random_sketch(seed, 4);
        let rng = &mut rng(seed);
        let game = sketch.to_game().unwrap();
        for objective in [Objective::Fixed, Objective::Bounded, Objective::Mean] {
            let question =
                Question { objective, measure: Measure::Expected, ..sketch.question.clone() };
            let truth: Vec<_> = solve(&game, &question).unwrap().into_vertices();
            let truth: Vec<_> = truth.into_iter().map(|answer| answer.value.unwrap()).collect();
            let graph = ProofGraph::new(&game, &question);
            let every_move = vec![true; game.edges().len()];
            for player in [Player::One, Player::Two] {
                // The whole numbers on either side of the best bound that is true.
                let best = match player {
                    Player::One => truth.iter().min().unwrap(),
                    Player::Two => truth.iter().max().unwrap(),
                };
                for level in [best.ceil() - 1, best.floor() + 1, best.round()].map(Number::from) {
                    let values = vec![level.clone(); game.vertex_count()];
                    let payoff = RequiredPayoff::Values(&values);
                    let goal = ProofGoal { player, chance_role: ChanceRole::Fair, payoff };
                    let proof = Proof::new(&graph, goal, &every_move, |_| ProofStatus::Open);
                    let Some(used) = try_to_prove(proof, &game, &level, rng) else { continue };
                    let holds = if player == Player::One { level <= *best } else { level >= *best };
                    assert!(holds, "seed {seed}, {objective:?}, {player:?}, {level}");
                    accepted += 1;
                    tight += usize::from(level == *best);
                    seen.extend(used.into_iter().map(|kind| (objective.keyword(), kind)));
                }
            }
        }
    }
    assert!(accepted > 300 && tight > 50, "{accepted}, {tight}");
    for kind in
        [("fixed", "closing"), ("fixed", "overrunning"), ("bounded", "drift"), ("mean", "drift")]
    {
        assert!(seen.contains(&kind), "{seen:?}");
    }
}

#[test]
fn omitted_evidence_never_passes_for_a_whole_check() {
    let sketch = crate::format::game::read("player1: a\na -> a -1").unwrap();
    let game = sketch.to_game().unwrap();
    let question = sketch.question;
    let false_win = |question: &Question| {
        let regions = RegionTests { sure: &|_| true, almost_sure: &|_| true, positive: &|_| true };
        let graph = ProofGraph::new(&game, question);
        verify_probabilities::<Flaw>(&graph, regions, vec![Number::ONE], &mut |proof| {
            let lemma = Lemma {
                members: &[VertexId::new(0)],
                threshold: &Number::ZERO,
                scale: &UBig::ONE,
                evidence: Evidence::Omitted(vec![0]),
            };
            proof.lemma(&lemma).map(drop)
        })
    };
    assert_eq!(
        *false_win(&question).unwrap().coverage(),
        Coverage::Partly { trusted: vec!["a".into()] }
    );
    // Only the fixed objective has tables to omit, and `direct` must be checked on its unfolding.
    for objective in [Objective::Bounded, Objective::Mean, Objective::Direct, Objective::Buchi] {
        assert!(false_win(&Question { objective, ..question.clone() }).is_err(), "{objective:?}");
    }
}

/// The flaw that the verifier finds in the first `step` of a proof about a game of one vertex.
fn flaw_in_step(
    objective: Objective,
    player: Player,
    step: impl FnOnce(&mut Proof) -> Result<(), Flaw>,
) -> Flaw {
    let sketch = crate::format::game::read("player1: a\na -> a 0").unwrap();
    let game = sketch.to_game().unwrap();
    let question = Question { objective, ..sketch.question };
    let graph = ProofGraph::new(&game, &question);
    let payoff = RequiredPayoff::Threshold(&question.gain_threshold);
    let goal = ProofGoal { player, chance_role: ChanceRole::Fair, payoff };
    let mut proof = Proof::new(&graph, goal, &[true], |_| ProofStatus::Open);
    step(&mut proof).unwrap_err()
}

#[test]
fn evidence_that_does_not_fit_the_members_is_a_flaw() {
    let members = &[VertexId::new(0)];
    let overrunning = Evidence::Overrunning { promises: vec![], steps: 1, rise: IBig::ZERO };
    let without_peaks = Evidence::Climbing { peaks: vec![], ranks: vec![0] };
    let without_ranks = Evidence::Climbing { peaks: vec![IBig::ONE], ranks: vec![] };
    let cases = [
        (Objective::Fixed, Player::One, Evidence::Closing(vec![])),
        (Objective::Fixed, Player::One, Evidence::Omitted(vec![1])),
        (Objective::Fixed, Player::Two, overrunning),
        (Objective::Bounded, Player::One, without_peaks),
        (Objective::Bounded, Player::One, without_ranks),
        (Objective::Bounded, Player::Two, Evidence::Ceilings(vec![])),
    ];
    for (objective, player, evidence) in cases {
        let lemma = Lemma { members, threshold: &Number::ZERO, scale: &UBig::ONE, evidence };
        let flaw = flaw_in_step(objective, player, |proof| proof.lemma(&lemma).map(drop));
        assert_eq!(flaw.what, MISSHAPEN_EVIDENCE, "{:?}", lemma.evidence);
    }

    let drift = Drift { members, mean: &Number::ZERO, biases: &[] };
    let flaw = flaw_in_step(Objective::Mean, Player::One, |proof| proof.drift(&drift));
    assert_eq!(flaw.what, MISSHAPEN_EVIDENCE);
}
