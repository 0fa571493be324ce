//! Traces end in the solver's answers, and can be shown and stepped through.

use super::*;
use crate::game::{Measure, OBJECTIVES, VertexId};
use crate::solve::tests::{random_games, read, read_file, with_objective};
use crate::solve::{VertexAnswer, solve};

fn traced(file: &str, routine: Routine) -> (Game, Trace) {
    let sketch = read_file(file);
    let game = sketch.to_game().unwrap();
    let trace = trace(&game, &sketch.question, routine).unwrap();
    (game, trace)
}

#[test]
fn every_trace_ends_in_the_solvers_answer_and_each_step_can_be_shown() {
    for (seed, game, question) in random_games(40, 9) {
        for objective in OBJECTIVES {
            let mut question = with_objective(&question, objective);
            if objective == Objective::Mean {
                question.measure = Measure::Expected;
            }
            let answers = solve(&game, &question).unwrap().into_vertices();
            let region = |wins: fn(&VertexAnswer) -> bool| {
                Vec::from_iter(game.vertices().filter(|v| wins(&answers[v.index()])))
            };
            for &routine in routines(objective) {
                let trace = trace(&game, &question, routine).unwrap();
                let place = format!("seed {seed}, {objective:?}, {routine:?}");
                match trace.outcome.clone().unwrap() {
                    TraceResult::Sure(won) => {
                        assert_eq!(won, region(|answer| answer.sure), "{place}")
                    }
                    TraceResult::AlmostSure(won) => {
                        assert_eq!(won, region(|answer| answer.almost_sure), "{place}")
                    }
                    TraceResult::Positive(won) => {
                        assert_eq!(won, region(|answer| answer.positive.unwrap()), "{place}")
                    }
                    TraceResult::Values(values) => {
                        assert_eq!(
                            values,
                            Vec::from_iter(answers.iter().map(|a| a.value.clone().unwrap())),
                            "{place}"
                        )
                    }
                    TraceResult::Other(_) => {
                        assert!(matches!(
                            routine,
                            Routine::Direct | Routine::GoodWindow | Routine::Peaks
                        ))
                    }
                }
                for index in 0..trace.step_count() {
                    assert_showable(&game, &trace, index, &place);
                }
            }
        }
    }
}

fn assert_showable(game: &Game, trace: &Trace, index: usize, place: &str) {
    let view = trace.view(index);
    assert_eq!(view.stack[0].routine, trace.routine);
    assert!(
        view.stack
            .iter()
            .all(|frame| frame.line < trace.listing(frame.routine).unwrap().lines.len()),
        "{place}"
    );
    assert!(view.rows.iter().all(|row| row.cells.len() == view.subgame.len()), "{place}");
    assert!(view.plan.iter().all(|&(from, to)| game.edge(from, to).is_some()), "{place}");
    assert!(
        view.attracted.iter().all(|joined| game.edge(joined.vertex, joined.towards).is_some()),
        "{place}"
    );
    for set in view.sets.iter().filter(|set| set.role != SetRole::Won) {
        assert!(set.vertices.iter().all(|vertex| view.subgame.contains(vertex)), "{place}");
    }
    let sentence = view.sentence.to_string();
    assert!(sentence.ends_with('.') && !sentence.contains(". "), "{place}: {sentence}");
}

#[test]
fn table_c_fills_in_row_by_row() {
    let (game, trace) = traced("paper/fig2b.game", Routine::GoodWindow);
    let v1 = game.find("v1").unwrap().index();
    let column = |step: usize| {
        Vec::from_iter(trace.view(step).rows.iter().map(|row| row.cells[v1].clone().unwrap()))
    };
    assert_eq!(column(1), [0, -1].map(Number::from));
    assert_eq!(column(3), [0, -1, -1, 1].map(Number::from));
}

#[test]
fn an_attractor_grows_by_one_round_a_step() {
    let sketch = read("player1: a b c\nc -> b -1\nb -> a -1\na -> a\nwindow: 1");
    let trace = trace(&sketch.to_game().unwrap(), &sketch.question, Routine::Sure).unwrap();
    let views = (0..trace.step_count()).map(|index| trace.view(index));
    let sets = views.flat_map(|view| view.sets).filter(|set| set.role == SetRole::HeroAttractor);
    let [a, b, c] = [0, 1, 2].map(VertexId::new);
    assert_eq!(Vec::from_iter(sets.map(|set| set.vertices)), [vec![a, b], vec![a, b, c]]);
}

#[test]
fn stepping_over_skips_a_call_and_stepping_out_leaves_it() {
    let (_, trace) = traced("paper/fig1.game", Routine::AlmostSure);
    let depth = |index: usize| trace.view(index).stack.len();
    let after = trace.step_over(1);
    assert_eq!((depth(1), depth(2), depth(after - 1), depth(after)), (1, 2, 2, 1));
    assert_eq!((trace.step_out(2), trace.step_back_over(after)), (after, 1));
    assert_eq!(trace.step_out(0), trace.step_count() - 1);
    assert_eq!(
        serde_json::from_str::<Trace>(&serde_json::to_string(&trace).unwrap()).unwrap(),
        trace
    );
}

#[test]
fn stepping_over_every_call_meets_the_outermost_steps_which_are_few() {
    let (_, trace) = traced("paper/fig11.game", Routine::AlmostSure);
    let last = trace.step_count() - 1;
    let met = std::iter::successors(Some(0), |&step| (step < last).then(|| trace.step_over(step)));
    assert_eq!(Vec::from_iter(met), trace.outermost_steps());
    assert!(trace.outermost_steps().len() < 15 && last > 100);
    assert!(trace.is_at_call(1) && !trace.is_at_call(0) && !trace.is_at_call(last));
}

#[test]
fn a_long_trace_stops_at_a_limit_and_says_so() {
    let sketch = read("window: 1000000\nplayer1: a b\na -> b -900000\nb -> b 1");
    let long = trace(&sketch.to_game().unwrap(), &sketch.question, Routine::Sure).unwrap();
    assert_eq!(long.outcome, Err(Limit::TraceSteps));
    assert_eq!(long.step_count(), Limit::TraceSteps.max());
    assert!(long.view(usize::MAX).sentence.to_string().contains("20,000 steps"));

    let mut text = "window: 1000000\nplayer1: b\nb -> b 1\n".to_owned();
    for index in 0..200 {
        text += &format!("player1: a{index}\na{index} -> b -900000\n");
    }
    let sketch = read(&text);
    let wide = trace(&sketch.to_game().unwrap(), &sketch.question, Routine::Sure).unwrap();
    assert_eq!(wide.outcome, Err(Limit::TraceEntries));
}

#[test]
fn the_menu_names_the_region_that_each_trace_ends_in() {
    let (_, game, question) = random_games(1, 5).next().unwrap();
    for objective in OBJECTIVES {
        for &routine in routines(objective) {
            let region = match trace(&game, &with_objective(&question, objective), routine)
                .unwrap()
                .outcome
                .unwrap()
            {
                TraceResult::AlmostSure(_) => "The almost-sure region",
                TraceResult::Positive(_) => "The positive region",
                TraceResult::Sure(_) | TraceResult::Values(_) | TraceResult::Other(_) => continue,
            };
            assert!(
                routine.menu_entry(objective).starts_with(region),
                "{objective:?}, {routine:?}"
            );
        }
    }
}

#[test]
fn algorithm_5_has_the_whole_game_as_g_only_until_it_removes_a_vertex() {
    let (game, trace) = traced("paper/fig1.game", Routine::AlmostSure);
    let views: Vec<_> = (0..trace.step_count()).map(|index| trace.view(index)).collect();
    let first_removal = views
        .iter()
        .position(|view| view.stack.len() == 1 && view.subgame.len() < game.vertex_count());
    for view in &views[first_removal.unwrap()..] {
        assert!(
            view.variable_g().is_none_or(|subgame| subgame.len() < game.vertex_count()),
            "{}",
            view.sentence
        );
        assert!(!view.sentence.to_string().contains("whole game"), "{}", view.sentence);
    }
}
