//! Long games, long windows and long numbers.

use dashu_int::UBig;

use super::*;
use crate::game::number::fraction;
use crate::game::{Edge, Limit, OBJECTIVES, Owner};

/// `outline` gives each vertex's owner, and its successors with their payoffs. Chance picks evenly.
fn generated(size: usize, outline: impl Fn(usize) -> (Owner, Vec<(usize, i64)>)) -> Game {
    let mut owners = Vec::new();
    let mut edges = Vec::new();
    for from in 0..size {
        let (owner, successors) = outline(from);
        let probability = (owner == Owner::Chance).then(|| fraction(1, successors.len() as u64));
        owners.push(owner);
        edges.extend(successors.into_iter().map(|(to, payoff)| Edge {
            from: VertexId::new(from),
            to: VertexId::new(to),
            payoff: payoff.into(),
            probability: probability.clone(),
        }));
    }
    Game::from_valid_parts(vec![String::new(); size], owners, edges)
}

/// Vertex 0 is won and vertex 1 is lost.
fn with_sinks(size: usize, outline: impl Fn(usize) -> (Owner, Vec<usize>)) -> Game {
    generated(size, |vertex| match vertex {
        0 | 1 => (Owner::Player1, vec![(vertex, -(vertex as i64))]),
        _ => (outline(vertex).0, outline(vertex).1.into_iter().map(|to| (to, 0)).collect()),
    })
}

fn on_a_small_stack(work: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(256 * 1024).spawn(work).unwrap().join().unwrap();
}

fn path_to_a_coin(size: usize) -> Game {
    with_sinks(size, |v| {
        if v + 1 < size { (Owner::ALL[v % 2], vec![v + 1]) } else { (Owner::Chance, vec![0, 1]) }
    })
}

#[test]
fn a_path_of_a_million_vertices_overflows_no_stack() {
    on_a_small_stack(|| {
        assert_eq!(values_of(&path_to_a_coin(1_000_000), &Question::default())[2], fraction(1, 2))
    });
}

#[test]
fn no_objective_recurses_along_a_path_or_a_cycle() {
    on_a_small_stack(|| {
        const SIZE: usize = 10_000;
        let question =
            Question { window: SIZE as u32, target: vec![VertexId::new(0)], ..Question::default() };
        let payoff = |vertex| if vertex == 0 { -1 } else { i64::from(vertex == SIZE - 1) };
        let cycle = generated(SIZE, |vertex| {
            (Owner::ALL[vertex % 3], vec![((vertex + 1) % SIZE, payoff(vertex))])
        });
        for objective in OBJECTIVES {
            let question = with_objective(&question, objective);
            let on_the_path = match objective {
                Objective::GoodWindow => Number::ONE,
                Objective::Safety => Number::ZERO,
                _ => fraction(1, 2),
            };
            assert_eq!(
                values_of(&path_to_a_coin(SIZE), &question)[2],
                on_the_path,
                "{objective:?}"
            );
            let leaves_the_target = matches!(objective, Objective::Safety | Objective::Cobuchi);
            assert_eq!(
                values_of(&cycle, &question)[0].is_zero(),
                leaves_the_target,
                "{objective:?}"
            );
        }
    });
}

#[test]
fn a_fair_walk_is_worth_its_distance_from_ruin() {
    const SIZE: usize = 3000;
    let game = with_sinks(SIZE, |vertex| (Owner::Chance, vec![vertex - 1, (vertex + 1) % SIZE]));
    let expected = (1..SIZE).map(|vertex| fraction(vertex as i64 - 1, SIZE as u64 - 1));
    assert!(values_of(&game, &Question::default()).into_iter().skip(1).eq(expected));
}

#[test]
fn a_biased_walk_has_values_of_many_words() {
    const SIZE: usize = 400;
    let game = with_sinks(SIZE, |vertex| {
        (Owner::Chance, vec![vertex - 1, vertex - 1, (vertex + 1) % SIZE])
    });
    let weight = |steps: usize| Number::from((UBig::ONE << steps) - 1u8);
    let expected = (1..SIZE).map(|vertex| weight(vertex - 1) / weight(SIZE - 1));
    assert!(values_of(&game, &Question::default()).into_iter().skip(1).eq(expected));
}

#[test]
fn the_longest_window_is_told_from_one_step_less() {
    let sketch = read("player1: a b\na -> b -999999\nb -> b 1");
    let is_sure = |window| {
        let question = Question { objective: Objective::Direct, window, ..Question::default() };
        answers(&sketch, &question)[0].sure
    };
    assert_eq!([is_sure(999_999), is_sure(1_000_000)], [false, true]);
}

#[test]
fn a_choice_too_fine_for_floats_is_made_exactly() {
    let sketch = read(
        "player1: her good bad\nplayer2: him\nrandom: low high\ngood -> good\nbad -> bad -1
         her -> low\nher -> high\nhim -> high\nhim -> low
         low -> good p=1/4\nlow -> bad p=1/4\nlow -> her p=1/4\nlow -> him
         high -> good p=0.2500000000000000000000000000000000000001\nhigh -> her p=1/4\n\
         high -> him p=1/4\nhigh -> bad",
    );
    let values = values_of(&sketch.to_game().unwrap(), &sketch.question);
    let of = |name| &values[sketch.find(name).unwrap().index()];
    assert!(of("her") == of("high") && of("him") == of("low") && of("low") < of("high"));
}

#[test]
fn a_pivot_that_the_first_modulus_divides_is_no_obstacle() {
    let prime = (1u64 << 61) - 1;
    let sketch = read(&format!(
        "random: a\nplayer1: b good bad\ngood -> good\nbad -> bad -1\nb -> a -1
         a -> good p=1/{0}\na -> b p=1/{0}\na -> bad",
        prime + 1
    ));
    assert_eq!(answers(&sketch, &sketch.question)[0].value, Some(fraction(1, prime)));
}

#[test]
fn past_the_unfolding_limit_what_is_known_still_shows() {
    // Chance builds a debt from unequal parts, so that hardly two plays have the same sum.
    let mut text =
        "objective: direct\nwindow: 40\nplayer1: good bad\ngood -> good\nbad -> bad -1\n"
            .to_owned();
    for i in 0..30 {
        text += &format!(
            "random: a{i} b{i}\na{i} -> b{i} -{}\na{i} -> a{1} -1\nb{i} -> a{1}\n",
            1u64 << i,
            i + 1
        );
    }
    let sketch = read(&(text + "random: a30\na30 -> good 1e10\na30 -> bad"));
    let mut reports = 0;
    let solution =
        solve_with(&sketch.to_game().unwrap(), &sketch.question, Depth::Values, &mut |_| {
            reports += 1
        })
        .unwrap();
    assert_eq!(
        (solution.limit, solution.answer.certificate()),
        (Some(Limit::UnfoldedStates), None)
    );
    let shown =
        solution.vertices()[..3].iter().map(|answer| (answer.region(), answer.value.clone()));
    let expected = [
        (Region::Sure, Some(Number::ONE)),
        (Region::Lost, Some(Number::ZERO)),
        (Region::Unknown, None),
    ];
    assert!(shown.eq(expected));
    assert!(reports > 10);
}

#[test]
fn values_too_long_to_hold_leave_the_regions() {
    let mut text = "player1: a0 bad\na0 -> a0\nbad -> bad -1\n".to_owned();
    for i in 1..60 {
        text += &format!("random: a{i}\na{i} -> a{} p=1e-990\na{i} -> bad\n", i - 1);
    }
    let sketch = read(&text);
    let solution = solve(&sketch.to_game().unwrap(), &sketch.question).unwrap();
    assert_eq!(solution.limit, Some(Limit::ValueDigits));
    assert_eq!(
        (solution.vertices()[2].region(), &solution.vertices()[2].value),
        (Region::Positive, &None)
    );

    let game = sketch.to_game().unwrap();
    let of_mean = solve(&game, &with_objective(&sketch.question, Objective::Mean)).unwrap();
    assert_eq!(
        (of_mean.limit, of_mean.vertices()[2].region()),
        (Some(Limit::ValueDigits), Region::Positive)
    );
    for objective in [Objective::Fixed, Objective::Bounded, Objective::Mean] {
        let question =
            Question { objective, measure: crate::game::Measure::Expected, ..Question::default() };
        let solution = solve(&game, &question).unwrap();
        assert_eq!(solution.limit, Some(Limit::ValueDigits));
        assert_eq!(solution.vertices()[2], VertexAnswer::of_payoffs(None, Number::NEG_ONE));
    }
}

#[test]
fn payoffs_with_a_vast_common_denominator_are_refused() {
    let mut sketch = random_sketch(1, 30);
    for (edge, offset) in sketch.edges.iter_mut().zip(0u32..) {
        edge.payoff = Number::from_parts(1.into(), UBig::from(10u8).pow(900) + offset);
    }
    let refusal = solve(&sketch.to_game().unwrap(), &sketch.question);
    assert_eq!(refusal, Err(SolveError::Limit(Limit::CommonDenominatorDigits)));
}
