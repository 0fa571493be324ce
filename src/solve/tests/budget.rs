//! A solve under a budget gives the whole answer or none.

use crate::format::game::read;
use crate::game::testing::random_sketch;
use crate::game::{Limit, OBJECTIVES, Question};
use crate::solve::{Depth, solve, solve_within};

#[test]
fn a_budget_gives_the_whole_answer_or_none() {
    for seed in 0..12 {
        let sketch = random_sketch(seed, 10);
        let game = sketch.to_game().unwrap();
        for objective in OBJECTIVES {
            let question = Question { objective, ..sketch.question.clone() };
            let whole = solve(&game, &question);
            let within = |steps| solve_within(&game, &question, Depth::Values, steps);
            let enough =
                (0..).map(|power| 1 << power).find(|&steps| within(steps).is_some()).unwrap();
            assert!(
                enough > game.edges().len() && enough <= Limit::InlineSteps.max(),
                "seed {seed}: {enough}"
            );
            assert_eq!(
                (within(enough), within(2 * enough)),
                (Some(whole.clone()), Some(whole)),
                "seed {seed}"
            );
        }
    }
}

#[test]
fn small_games_that_take_long_run_out_of_budget() {
    let long_window =
        "window: 1000000\nplayer1: a\nplayer2: b\na -> b -999990\nb -> b 1\nb -> a 999990";
    let large_unfolding = "objective: good-window\nwindow: 900\nrandom: a b\n\
                           a -> a -1\na -> b -30\nb -> a 7\nb -> b -900";
    let step = |at: usize| format!("random: v{at}\nv{at} -> v{} p=1e-900\nv{at} -> lost\n", at + 1);
    let long_values =
        (0..50).map(step).collect::<String>() + "player1: v50 lost\nv50 -> v50\nlost -> lost -1";
    for text in [long_window, large_unfolding, &long_values] {
        let sketch = read(text).unwrap();
        let solution =
            solve_within(&sketch.to_game().unwrap(), &sketch.question, Depth::Values, 100_000);
        assert_eq!(solution, None, "{text}");
    }
}
