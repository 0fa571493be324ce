//! Questions whose answers another exact solver computed.

use serde_json::Value;

use super::*;
use crate::game::{Measure, measure_for_keyword, objective_for_keyword};

#[test]
fn every_expected_answer_matches() {
    let rows = include_str!("../../../tests/data/expected.jsonl").lines();
    assert_eq!(rows.clone().count(), 316);
    assert_all_match(rows);
}

#[test]
fn every_answer_on_mean_and_expected_payoffs_matches() {
    let rows = include_str!("../../../tests/data/expected-payoffs.jsonl").lines();
    assert_eq!(rows.clone().count(), 244);
    assert_all_match(rows);
}

fn assert_all_match(rows: std::str::Lines) {
    for (line, row) in (1..).zip(rows) {
        let row: Value = serde_json::from_str(row).unwrap();
        let sketch =
            row["file"].as_str().map_or_else(|| read(row["text"].as_str().unwrap()), read_file);
        let game = sketch.to_game().unwrap();
        let target = row["target"].as_array().into_iter().flatten();
        let mut question = Question {
            threshold_notation: Default::default(),
            payoffs: Default::default(),
            objective: objective_for_keyword(row["objective"].as_str().unwrap()).unwrap(),
            measure: row["measure"]
                .as_str()
                .map_or(Measure::Probability, |word| measure_for_keyword(word).unwrap()),
            window: row["window"].as_u64().unwrap_or(2) as u32,
            gain_threshold: row["threshold"].as_str().unwrap_or("0").parse().unwrap(),
            target: target.map(|name| game.find(name.as_str().unwrap()).unwrap()).collect(),
        };
        question.target.sort();
        let solution =
            solve(&game, &question).unwrap_or_else(|error| panic!("line {line}: {error}"));
        let regions = solve_with(&game, &question, Depth::Regions, &mut |_| {}).unwrap();
        assert!(solution.answer.certificate().is_some() && solution.limit.is_none(), "line {line}");
        for vertex in game.vertices() {
            let expected = &row["vertices"][game.name(vertex)];
            let number = |key: &str| expected[key].as_str().unwrap().parse::<Number>().unwrap();
            if question.is_expected() {
                let expected =
                    VertexAnswer::of_payoffs(Some(number("expected")), number("worst_case"));
                assert_eq!(
                    solution.vertices()[vertex.index()],
                    expected,
                    "line {line}, {}",
                    game.name(vertex)
                );
                continue;
            }
            let value = number("value");
            let expected = VertexAnswer {
                bounds: None,
                sure: expected["sure"].as_bool().unwrap(),
                almost_sure: value.is_one(),
                positive: Some(!value.is_zero()),
                value: Some(value),
                worst_case: None,
            };
            assert_eq!(
                solution.vertices()[vertex.index()],
                expected,
                "line {line}, {}",
                game.name(vertex)
            );
            assert_eq!(
                regions.vertices()[vertex.index()],
                VertexAnswer { value: None, ..expected },
                "line {line}"
            );
        }
    }
}

#[test]
fn the_first_published_algorithms_go_wrong_on_figure_2() {
    let a = read_file("paper/fig2a.game");
    let game = a.to_game().unwrap();
    assert_eq!(
        names(&game, &flawed::direct_without_attractor(&game, &a.question).unwrap()),
        ["v1", "v2", "v3"]
    );
    assert!(!answers(&a, &a.question)[game.find("v1").unwrap().index()].sure);

    let b = read_file("paper/fig2b.game");
    let game = b.to_game().unwrap();
    let v1 = game.find("v1").unwrap();
    let table = flawed::table_of_exact_lengths(&game, &b.question).unwrap();
    assert_eq!(
        Vec::from_iter(table.iter().map(|row| row[v1.index()].clone())),
        [-1, -2, -1].map(Number::from)
    );
    assert!(!flawed::good_window_by_exact_lengths(&game, &b.question).unwrap().contains(&v1));
    assert!(answers(&b, &b.question)[v1.index()].sure);
}
