//! The tasks that are answered in a table, on games that no generator would make.

use casement::internal::format::{examples, game};
use casement::internal::game::{MEASURES, OBJECTIVES, Player, Question, VertexId};
use casement::internal::solve::Region;

use super::*;
use crate::lessons::{Lesson, LessonSource, Task};

const CHOICE: &str = "player1: a b c\na -> b -1\na -> c -1\nb -> a 0\nc -> a 1\n";

fn build(player: Player, start: &str) -> Task {
    Task::Build { player, states: 1, start: start.into() }
}

/// Judges Player 1's machine of one state, which moves from the first vertex, `a`, to `to`.
fn judge_move(text: &str, to: &str) -> Verdict {
    let sketch = game::read(text).unwrap();
    let task = build(Player::One, "a");
    let mut answer = TaskAnswer::blank(&task);
    answer.set_machine_move(MachineCell { state: 0, vertex: VertexId::new(0) }, to.into());
    Attempt { task, answer }.judge(&sketch.to_game().unwrap(), &sketch.question).unwrap()
}

#[test]
fn regions_are_judged_after_the_trip_to_a_worker() {
    let sketch = game::read("player1: w l\nw -> w 0\nl -> l -1\n").unwrap();
    let judge = |answer: &TaskAnswer| {
        let attempt = Attempt { task: Task::Regions, answer: answer.clone() };
        let sent: Attempt =
            postcard::from_bytes(&postcard::to_allocvec(&attempt).unwrap()).unwrap();
        sent.judge(&sketch.to_game().unwrap(), &sketch.question).unwrap()
    };

    let mut answer = TaskAnswer::blank(&Task::Regions);
    answer.set_region(VertexId::new(1), Region::Lost);
    assert_eq!(judge(&answer).why.to_string(), "w has no region yet.");
    answer.set_region(VertexId::new(0), Region::AlmostSure);
    assert!(judge(&answer).why.to_string().starts_with("“Almost sure” is wrong for w. "));
    answer.set_region(VertexId::new(0), Region::Sure);
    assert!(judge(&answer).right);
}

#[test]
fn an_answer_ignores_what_belongs_to_another_kind_of_task() {
    let mut answer = TaskAnswer::blank(&Task::Regions);
    answer.toggle_mark("a".into());
    answer.set_typed(0, "Sure".into());
    answer.add_move("a".into());
    assert_eq!(answer, TaskAnswer::blank(&Task::Regions));
}

#[test]
fn a_flawed_machine_is_shown_the_play_that_beats_it() {
    assert!(judge_move(CHOICE, "c").right);
    let why = judge_move(CHOICE, "b").why.to_string();
    assert!(why.starts_with("Player 2 beats it with the play a → b → a for ever."), "{why}");
    assert!(why.ends_with("overruns, with sum −1."), "{why}");
    let why = judge_move("player1: a b\na -> a -1\na -> b 0\nb -> b 0\n", "a").why.to_string();
    assert!(why.contains("the play a → a for ever."), "{why}");
}

#[test]
fn with_chance_it_is_told_what_it_gives_away() {
    let text = "player1: a w l\nrandom: r\na -> r\na -> w\nr -> w\nr -> l\nw -> w 0\nl -> l -1\n";
    let why = judge_move(text, "r").why.to_string();
    assert_eq!(
        why,
        "Player 1’s value at a is 1/2 when this machine meets the best reply, and it should be 1."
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
            let answer = match task {
                Task::Regions => TaskAnswer::Regions(vec![Some(Region::Lost); 9]),
                _ => TaskAnswer::blank(&task),
            };
            let verdict = Attempt { task, answer }.judge(&game, &question);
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
