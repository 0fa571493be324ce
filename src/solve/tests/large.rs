//! Games with one component that is large enough for iteration and for guessing.

use std::fmt::Write;

use rand::RngExt;

use super::bounds::{SIX_DIGITS, assert_enclosed};
use super::*;
use crate::game::Measure;
use crate::game::number::fraction;
use crate::game::testing::rng;

const SINKS: &str = "player1: won lost\nwon -> won\nlost -> lost -1\n";

/// A random graph in which each vertex has two successors, and some chance vertices end the play.
fn tangle(size: usize, win_weight: &str) -> Sketch {
    let rng = &mut rng(1);
    let mut text = format!("target: won\n{SINKS}");
    for vertex in 0..size {
        let owner = ["player1", "player2", "random", "random"][rng.random_range(0..4)];
        let other = (vertex + rng.random_range(2..size)) % size;
        let next = (vertex + 1) % size;
        let payoff = rng.random_range(-3..=2);
        writeln!(text, "{owner}: v{vertex}\nv{vertex} -> v{next} {payoff}\nv{vertex} -> v{other}")
            .unwrap();
        if owner == "random" && rng.random_bool(0.2) {
            let loss = rng.random_range(1..=4);
            writeln!(text, "v{vertex} -> won p={win_weight}\nv{vertex} -> lost p={loss}/10")
                .unwrap();
        }
    }
    read(&text)
}

/// A square in which Player 1 may wait, or lean east or west. Beyond the east side she wins, and
/// beyond the west side she loses. `lean` is the probability of going where she leans.
fn field(side: i32, lean: &str) -> Sketch {
    let name = |x: i32, y: i32| match (x, y) {
        _ if x == side => "won".to_owned(),
        (-1, _) => "lost".to_owned(),
        _ => format!("at{x}_{}", y.rem_euclid(side)),
    };
    let mut text = format!("objective: reach\ntarget: won\n{SINKS}");
    for x in 0..side {
        for y in 0..side {
            let here = name(x, y);
            writeln!(text, "player1: {here}\n{here} -> {here}").unwrap();
            for (way, ahead) in [("east", 1), ("west", -1)] {
                let choice = format!("{here}{way}");
                writeln!(text, "random: {choice}\n{here} -> {choice}").unwrap();
                writeln!(text, "{choice} -> {} p={lean}", name(x + ahead, y)).unwrap();
                for to in [name(x - ahead, y), name(x, y + 1), name(x, y - 1)] {
                    writeln!(text, "{choice} -> {to}").unwrap();
                }
            }
        }
    }
    read(&text)
}

fn assert_enclosed_by_floats(sketch: &Sketch, objective: Objective) {
    let question = with_objective(&sketch.question, objective);
    let regions = regions_of(&sketch.to_game().unwrap(), &question);
    assert!((&regions.positive - &regions.almost_sure).len() > 2_000);
    let case = format!("{objective:?}");
    assert!(assert_enclosed(&sketch.to_game().unwrap(), &question, SIX_DIGITS, &case), "{case}");
}

#[test]
fn iteration_bounds_a_well_connected_game() {
    let sketch = tangle(3_000, "1/4");
    assert_enclosed_by_floats(&sketch, Objective::Fixed);
    assert_enclosed_by_floats(&sketch, Objective::Buchi);
}

#[test]
fn values_within_rounding_of_1_are_still_outside_the_almost_sure_region() {
    let sketch = field(30, "0.7");
    assert_enclosed_by_floats(&sketch, Objective::Reach);
    assert_enclosed_by_floats(&sketch, Objective::Buchi);
}

#[test]
fn long_fractions_are_reported_and_short_ones_are_not() {
    let reports_long = |sketch: &Sketch| {
        let mut is_reported = false;
        let game = sketch.to_game().unwrap();
        let mut watch = |progress: Progress| is_reported |= progress.has_costly_fractions;
        solve_with(&game, &sketch.question, Depth::Values, &mut watch).unwrap();
        is_reported
    };
    assert!(reports_long(&tangle(400, "1e-100")));
    assert!(!reports_long(&tangle(400, "1/4")));
}

/// Each payoff is the mean plus a difference of heights, so the heights are the biases. A mean that
/// is off by a trillionth is guessed wrongly at first.
#[test]
fn a_simple_mean_in_a_large_component_is_found_exactly() {
    for mean in [fraction(5, 4), fraction(5, 4) + fraction(1, 1_000_000_000_000)] {
        let size = 600;
        let height = |vertex: usize| Number::from(vertex % 7);
        let mut text = String::new();
        for from in 0..size {
            writeln!(text, "random: v{from}").unwrap();
            for to in [(from + 1) % size, (from + 2 + from % 5) % size] {
                writeln!(text, "v{from} -> v{to} {}", &mean + height(from) - height(to)).unwrap();
            }
        }
        let sketch = read(&text);
        let question = Question {
            measure: Measure::Expected,
            ..with_objective(&sketch.question, Objective::Mean)
        };
        assert_eq!(values_of(&sketch.to_game().unwrap(), &question), vec![mean; size]);
    }
}

/// Player 2 may wait at each of a row of vertices, or go on to worse ways out. A round then settles
/// only one more of them.
#[test]
fn floats_keep_improving_for_as_many_rounds_as_gain_something() {
    let size = 130;
    let mut text = format!("objective: safety\n{SINKS}target: won\n");
    for index in 0..size {
        let wait = format!("wait{index}");
        let out = format!("out{index}");
        writeln!(text, "player2: {wait}\nrandom: {out}\ntarget: {wait} {out}").unwrap();
        writeln!(text, "{wait} -> {wait}\n{wait} -> {out}").unwrap();
        if index + 1 < size {
            writeln!(text, "{wait} -> wait{}", index + 1).unwrap();
        }
        writeln!(text, "{out} -> won p={}/1000\n{out} -> wait0 p=1/10", index + 1).unwrap();
        writeln!(text, "{out} -> lost").unwrap();
    }
    let sketch = read(&text);
    assert!(assert_enclosed(&sketch.to_game().unwrap(), &sketch.question, SIX_DIGITS, ""));
}
