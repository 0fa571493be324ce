//! Tests of the solver as a whole, and the helpers that they share.

mod bounds;
mod budget;
mod certificates;
mod expected;
mod extremes;
mod large;
mod payoffs;
mod properties;

use super::regions::Regions;
use super::*;
use crate::game::testing::random_sketch;
use crate::game::{Game, Number, Objective, Question, Sketch, VertexId};

pub fn read(text: &str) -> Sketch {
    crate::format::game::read(text).unwrap()
}

/// Reads a game file, named as in `expected.jsonl`.
pub fn read_file(file: &str) -> Sketch {
    let bundled = file.strip_prefix("paper/").or(file.strip_prefix("payoffs/"));
    let path = bundled.map_or(format!("tests/data/{file}"), |name| format!("www/games/{name}"));
    read(&std::fs::read_to_string(format!("{}/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap())
}

/// Games of at most so many vertices, each with its seed and its question.
pub fn random_games(
    count: u64,
    most_vertices: usize,
) -> impl Iterator<Item = (u64, Game, Question)> {
    (0..count).map(move |seed| {
        let sketch = random_sketch(seed, most_vertices);
        (seed, sketch.to_game().unwrap(), sketch.question)
    })
}

pub fn with_objective(question: &Question, objective: Objective) -> Question {
    Question { objective, ..question.clone() }
}

fn values_of(game: &Game, question: &Question) -> Vec<Number> {
    solve(game, question)
        .unwrap()
        .into_vertices()
        .into_iter()
        .map(|answer| answer.value.unwrap())
        .collect()
}

fn regions_of(game: &Game, question: &Question) -> Regions {
    let answers = solve(game, question).unwrap().into_vertices();
    let having = |test: fn(&VertexAnswer) -> bool| {
        VertexSet::of(answers.len(), game.vertices().filter(|v| test(&answers[v.index()])))
    };
    Regions {
        sure: having(|a| a.sure),
        almost_sure: having(|a| a.almost_sure),
        positive: having(|a| a.positive == Some(true)),
    }
}

fn answers(sketch: &Sketch, question: &Question) -> Vec<VertexAnswer> {
    solve(&sketch.to_game().unwrap(), question).unwrap().into_vertices()
}

/// The vertices' names, in alphabetical order.
fn names<'a>(game: &'a Game, vertices: &[VertexId]) -> Vec<&'a str> {
    let mut names: Vec<&str> = vertices.iter().map(|&vertex| game.name(vertex)).collect();
    names.sort();
    names
}
