//! The tasks that are answered in a table, on games that no generator would make.

use casement::internal::format::{examples, game};
use casement::internal::game::{MEASURES, OBJECTIVES, Player, Question, VertexId};

use super::*;
use crate::lessons::{Lesson, LessonSource, Task};

const CHOICE: &str = "player1: a b c\na -> b -1\na -> c -1\nb -> a 0\nc -> a 1\n";

fn build(player: Player, start: &str) -> Task {
    Task::Build { player, states: 1, start: start.into() }
}

fn judged(text: &str, task: Task, answer: &[&str]) -> Verdict {
    let sketch = game::read(text).unwrap();
    let answer = answer.iter().map(|&field| field.into()).collect();
    Attempt { task, answer }.judge(&sketch.to_game().unwrap(), &sketch.question).unwrap()
}

#[test]
fn a_flawed_machine_is_shown_the_play_that_beats_it() {
    assert!(judged(CHOICE, build(Player::One, "a"), &["c"]).right);
    let why = judged(CHOICE, build(Player::One, "a"), &["b"]).why.to_string();
    assert!(why.starts_with("Player 2 beats it with the play a → b → a for ever."), "{why}");
    assert!(why.ends_with("overruns, with sum −1."), "{why}");
    let why =
        judged("player1: a b\na -> a -1\na -> b 0\nb -> b 0\n", build(Player::One, "a"), &["a"])
            .why
            .to_string();
    assert!(why.contains("the play a → a for ever."), "{why}");
}

#[test]
fn with_chance_it_is_told_what_it_gives_away() {
    let text = "player1: a w l\nrandom: r\na -> r\na -> w\nr -> w\nr -> l\nw -> w 0\nl -> l -1\n";
    let why = judged(text, build(Player::One, "a"), &["r"]).why.to_string();
    assert_eq!(
        why,
        "Her value at a is 1/2 when this machine meets the best reply, and it should be 1."
    );
}

#[test]
fn no_question_makes_either_task_panic_or_go_without_a_reason() {
    let sketch = game::read(examples::find("fig1").unwrap()).unwrap();
    let game = sketch.to_game().unwrap();
    for (objective, measure) in
        OBJECTIVES.into_iter().flat_map(|one| MEASURES.map(|other| (one, other)))
    {
        let question = Question {
            objective,
            measure,
            target: vec![VertexId::new(3)],
            ..sketch.question.clone()
        };
        for task in [Task::Regions, build(Player::One, "v1"), build(Player::Two, "v1")] {
            let verdict = Attempt { task, answer: vec!["Lost".into(); 9] }.judge(&game, &question);
            assert!(verdict.map_or_else(
                |cause| !cause.is_empty(),
                |verdict| verdict.right || !verdict.why.0.is_empty()
            ));
        }
    }
}

#[test]
fn a_table_that_cannot_be_set_is_an_error_with_its_cause() {
    for (task, cause) in [
        ("build 3 1 from v1", "`3` is not a player"),
        ("build 1 0 from v1", "`0` is not a number of states"),
        ("build 1 5 from v1", "`5` is not a number of states"),
        ("build 1 2 from x", "the game has no vertex `x`"),
    ] {
        let faults = Lesson::read(
            &format!("--- step A\ngame: fig1\ntask: {task}\n\n? Go.\n"),
            LessonSource::Deck,
        )
        .unwrap_err();
        assert!(faults[0].line == 3 && faults[0].cause.starts_with(cause), "{}", faults[0]);
    }
}
