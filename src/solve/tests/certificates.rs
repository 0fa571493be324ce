//! The verifier accepts the right regions and values and nothing else, however hard the solver
//! tries to prove them.

use super::*;
use crate::game::OBJECTIVES;
use crate::game::number::fraction;
use crate::solve::algorithms::Good;
use crate::solve::certify::{PrunedUnfolding, certify, unfolded_graph};
use crate::solve::observer::Unobserved;
use crate::solve::prospects::peak_rows;
use crate::solve::reduction::Reduction;
use crate::solve::regions::Regions;
use crate::solve::unfold::{KnownWinners, Unfolded, UnfoldingScope, unfold};
use crate::verify::{Coverage, PeakRows, ProofGraph, Unchecked, Verified};

/// Tries values, with the regions that they imply and the given sure one.
fn certify_values(
    game: &Game,
    question: &Question,
    values: &[Number],
    sure: &VertexSet,
) -> Result<(), String> {
    let having = |test: fn(&Number) -> bool| {
        VertexSet::of(values.len(), game.vertices().filter(|v| test(&values[v.index()])))
    };
    let almost_sure = having(Number::is_one);
    let regions = Regions {
        sure: sure & &almost_sure,
        almost_sure,
        positive: having(|value| !value.is_zero()),
    };
    certify_answer(game, question, &regions, values)
}

fn certify_answer(
    game: &Game,
    question: &Question,
    regions: &Regions,
    values: &[Number],
) -> Result<(), String> {
    let graph = ProofGraph::new(game, question);
    let reduction = Reduction::new(game, question).unwrap();
    let values = values.to_vec();
    let verified = certify(&graph, &reduction, regions, values, &mut Unobserved)
        .map_err(|error| error.to_string())?;
    assert_eq!(*verified.coverage(), Coverage::All);
    Ok(())
}

/// Random games, each with every objective that needs no unfolding.
fn questions(count: u64, most: usize) -> impl Iterator<Item = (u64, Game, Question)> {
    random_games(count, most).flat_map(|(seed, game, question)| {
        let objectives = OBJECTIVES.into_iter().filter(|objective| !objective.is_unfolded());
        objectives.map(move |objective| (seed, game.clone(), with_objective(&question, objective)))
    })
}

fn toggled(set: &VertexSet, vertex: VertexId) -> VertexSet {
    let mut set = set.clone();
    if !set.insert(vertex) {
        set.remove(vertex);
    }
    set
}

#[test]
fn a_wrong_value_at_any_one_vertex_is_rejected() {
    for (seed, game, question) in questions(40, 9) {
        let values = values_of(&game, &question);
        let sure = regions_of(&game, &question).sure;
        assert_eq!(certify_values(&game, &question, &values, &sure), Ok(()));
        for (index, value) in values.iter().enumerate() {
            let nudged = [fraction(1, u64::MAX), fraction(-1, u64::MAX)].map(|nudge| value + nudge);
            for other in values
                .iter()
                .chain(&nudged)
                .chain([&Number::ZERO, &Number::ONE])
                .filter(|&x| x != value)
            {
                let mut changed = values.clone();
                changed[index] = other.clone();
                assert!(
                    certify_values(&game, &question, &changed, &sure).is_err(),
                    "seed {seed}, {question:?}, {index}"
                );
            }
        }
    }
}

#[test]
fn a_wrong_region_at_any_one_vertex_is_rejected() {
    for (seed, game, question) in questions(60, 8) {
        let values = values_of(&game, &question);
        let right = regions_of(&game, &question);
        for vertex in game.vertices() {
            for wrong in [
                Regions { sure: toggled(&right.sure, vertex), ..right.clone() },
                Regions { almost_sure: toggled(&right.almost_sure, vertex), ..right.clone() },
                Regions { positive: toggled(&right.positive, vertex), ..right.clone() },
            ] {
                assert!(
                    certify_answer(&game, &question, &wrong, &values).is_err(),
                    "seed {seed}, {question:?}"
                );
            }
        }
    }
}

/// Such answers agree with themselves one step ahead, so only the proofs can tell them from the
/// right one.
#[test]
fn the_answer_to_another_question_is_rejected() {
    let mut rejected = 0;
    for (seed, game, question) in questions(60, 8) {
        let right = (regions_of(&game, &question), values_of(&game, &question));
        let others = [
            Objective::Fixed,
            Objective::Bounded,
            Objective::Mean,
            Objective::Buchi,
            Objective::Cobuchi,
        ];
        let nearby = [
            Question { window: question.window + 1, ..question.clone() },
            Question { gain_threshold: fraction(-1, 2), ..question.clone() },
        ];
        for other in
            others.map(|objective| with_objective(&question, objective)).into_iter().chain(nearby)
        {
            let answer = (regions_of(&game, &other), values_of(&game, &other));
            let is_accepted = certify_answer(&game, &question, &answer.0, &answer.1).is_ok();
            assert_eq!(is_accepted, answer == right, "seed {seed}, {question:?}, {other:?}");
            rejected += usize::from(!is_accepted);
        }
    }
    assert!(rejected > 500, "{rejected}");
}

/// The values, if the verifier accepts them for `question`. The game is unfolded for `unfolded_for`
/// instead, ends wherever `known` claims a winner, and is pruned by `peak_rows`.
fn certified_unfolded_values(
    game: &Game,
    question: &Question,
    unfolded_for: &Question,
    known: &KnownWinners,
    peak_rows: &PeakRows,
) -> Option<Vec<Number>> {
    let observer = &mut Unobserved;
    let reduction = Reduction::new(game, question).unwrap();
    let winner = |vertex| known.winner(vertex);
    let scope = UnfoldingScope { peak_rows, ..UnfoldingScope::whole(game, &winner) };
    let Unfolded { arena, states } =
        unfold(game, &reduction.arena, unfolded_for, scope, observer).unwrap();
    let pruned = PrunedUnfolding { arena: &arena, states: &states, scope, known };
    let graph = unfolded_graph(game, question, &reduction, &pruned, observer).ok()?;

    let regions = Regions::new(&arena, Good::Target, observer).unwrap();
    let values = values::values(game, &arena, Good::Target, &regions, observer).unwrap();
    let unfolded = Reduction::unswapped(arena, Good::Target);
    certify(&graph, &unfolded, &regions, values.clone(), observer).ok()?;
    Some(values[..game.vertex_count()].to_vec())
}

#[test]
fn pruning_keeps_the_values_and_a_peak_range_that_is_too_narrow_is_rejected() {
    let mut rejected = 0;
    for (seed, game, question) in random_games(40, 6) {
        for objective in [Objective::Direct, Objective::GoodWindow] {
            let question = with_objective(&question, objective);
            let nothing = VertexSet::empty(game.vertex_count());
            let known = KnownWinners { won: nothing.clone(), lost: nothing };
            let values = |rows: &PeakRows| {
                certified_unfolded_values(&game, &question, &question, &known, rows)
            };
            let arena = Reduction::new(&game, &question).unwrap().arena;
            let rows = peak_rows(&arena, question.window, &mut Unobserved).unwrap();
            for count in 0..=rows.len() {
                assert_eq!(
                    values(&rows[..count]),
                    Some(values_of(&game, &question)),
                    "seed {seed}"
                );
            }

            for row in 0..rows.len() {
                for vertex in 0..game.vertex_count() {
                    let mut raised = rows.clone();
                    raised[row][vertex].least += 1;
                    let mut lowered = rows.clone();
                    lowered[row][vertex].most -= 1;
                    assert_eq!((values(&raised), values(&lowered)), (None, None), "seed {seed}");
                    rejected += 2;
                }
            }
        }
    }
    assert!(rejected > 500, "{rejected}");
}

#[test]
fn a_wrong_unfolding_or_a_wrong_shortcut_in_it_is_rejected() {
    let mut wrong_windows = 0;
    for (seed, game, question) in random_games(60, 7) {
        for objective in [Objective::Direct, Objective::GoodWindow] {
            let question = with_objective(&question, objective);
            let nothing = VertexSet::empty(game.vertex_count());
            let right = regions_of(&game, &question);
            let values = |unfolded_for: &Question, won: &VertexSet, lost: &VertexSet| {
                let known = KnownWinners { won: won.clone(), lost: lost.clone() };
                certified_unfolded_values(&game, &question, unfolded_for, &known, &[])
            };
            let truth = Some(values_of(&game, &question));
            assert_eq!(values(&question, &right.sure, &nothing), truth, "seed {seed}");
            for window in [question.window + 1, (question.window - 1).max(1)] {
                let found = values(&Question { window, ..question.clone() }, &nothing, &nothing);
                assert!(found.is_none() || found == truth, "seed {seed}");
                wrong_windows += usize::from(found.is_none());
            }
            for vertex in game.vertices() {
                if !right.sure.contains(vertex) {
                    assert_eq!(
                        values(&question, &toggled(&right.sure, vertex), &nothing),
                        None,
                        "seed {seed}"
                    );
                }
                if right.positive.contains(vertex) {
                    let lost = toggled(&right.positive, vertex).complement();
                    assert_eq!(values(&question, &nothing, &lost), None, "seed {seed}");
                }
            }
        }
    }
    assert!(wrong_windows > 50, "{wrong_windows}");
}

#[test]
fn long_windows_are_proved_without_trust() {
    for (seed, game, question) in random_games(30, 9) {
        for (window, threshold) in
            [(33, fraction(-1, 40)), (200, fraction(1, 150)), (1_000_000, fraction(-1, 90))]
        {
            let solution =
                solve(&game, &Question { window, gain_threshold: threshold, ..question.clone() });
            assert_eq!(
                solution.map(|solution| solution.coverage().clone()),
                Ok(Coverage::All),
                "seed {seed}"
            );
        }
    }
}

#[test]
fn a_table_too_large_to_hand_over_is_reported_as_trusted() {
    let loops = (0..8).map(|at| {
        format!("player2: b{at}\na -> b{at} -6000e900\nb{at} -> b{at} 1e900\nb{at} -> a 6000e900\n")
    });
    let sketch = read(&format!("window: 8000\nplayer1: a\n{}", loops.collect::<String>()));
    let solution = solve(&sketch.to_game().unwrap(), &sketch.question).unwrap();
    assert!(solution.vertices().iter().all(|answer| answer.sure));
    assert!(matches!(solution.coverage(), Coverage::Partly { trusted } if trusted.len() == 9));
}

#[test]
fn both_shortcuts_are_rejected_on_stay_or_gamble() {
    let sketch = read_file("traps/stay-or-gamble.game");
    let game = sketch.to_game().unwrap();
    let question = sketch.question;
    let answers = solve(&game, &question).unwrap().into_vertices();
    let shortcut = |objective, inside: fn(&VertexAnswer) -> bool| {
        let target = game.vertices().filter(|vertex| inside(&answers[vertex.index()])).collect();
        let values = values_of(&game, &Question { objective, target, ..question.clone() });
        certify_values(&game, &question, &values, &regions_of(&game, &question).sure).unwrap_err()
    };
    assert!(
        shortcut(Objective::Reach, |answer| answer.almost_sure).contains("at him: Player 2 cannot")
    );
    assert!(
        shortcut(Objective::Safety, |answer| answer.positive.unwrap())
            .contains("at her: Player 1 cannot")
    );
}

#[test]
fn figure_1_has_four_classes_with_their_boundaries() {
    let sketch = read_file("paper/fig1.game");
    let game = sketch.to_game().unwrap();
    let solution = solve(&game, &sketch.question).unwrap();
    let classes = solution.answer.certificate().unwrap().classes();
    assert_eq!(
        Vec::from_iter(classes.iter().map(|class| class.value.to_string())),
        ["1", "73/100", "1/10", "0"]
    );
    assert_eq!(names(&game, &classes[2].vertices), ["v2", "v8", "v9"]);
    assert_eq!(classes.iter().map(|class| class.boundary.len()).collect::<Vec<_>>(), [0, 1, 1, 0]);
}

#[test]
fn answers_that_were_not_checked_cannot_join_those_that_were() {
    let sketch = random_sketch(1, 9);
    let answer = solve(&sketch.to_game().unwrap(), &sketch.question).unwrap().answer;
    let mut pieces = answer.clone().into_pieces().into_iter();
    let mut joined = pieces.next().unwrap();
    joined.append(Verified::unchecked(answer.vertices().to_vec(), Unchecked::RegionsOnly));
    for piece in pieces {
        joined.append(piece);
    }
    assert_eq!(joined, answer);
}
