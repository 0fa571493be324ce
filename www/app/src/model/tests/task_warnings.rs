//! The editor's warnings about tasks that are impossible or already solved.

use std::sync::Arc;

use casement::internal::editor::Edit;
use casement::internal::format::game;
use casement::internal::game::{Objective, Player, VertexId};
use casement::internal::strategy::{MachineSearch, check, search_from};
use rand::rngs::SmallRng;
use rand::{RngExt, SeedableRng};

use super::browser::BrowserTab;
use crate::lessons::practice::{DrillId, Level, PracticeTopic, generate};
use crate::lessons::{
    self, Attempt, Lesson, LessonPlace, LessonSource, MachineCell, StepEdit, Task, TaskAnswer,
    TaskChoice, TaskKind, TaskPlay, Turn,
};
use crate::model::command::Command;
use crate::model::deck::{DeckMsg, warning_for};
use crate::model::documents::Opening;
use crate::model::lesson::first_task_play;
use crate::model::printing::PrintMsg;
use crate::model::shown::SolverInput;

/// Player 1 wins with a window of 3, or with a window of 2 if `b -> c` pays 3.
const RING: &str = "window: 2\nplayer1: a b c\na -> b -3\nb -> c 1\nc -> a 2\n";
const CHOICE: &str = "window: 2\nplayer1: a bad good\na -> bad -1\na -> good -1\nbad -> a 0\n\
                      good -> a 1\n";

/// `game` is a game's text, or the name of a bundled one.
fn deck_text(game: &str, settings: &str) -> String {
    let (section, name) = if game.contains('\n') {
        (format!("--- game g\n{game}"), "g")
    } else {
        (String::new(), game)
    };
    format!("{section}--- step One\ngame: {name}\n{settings}\n\n? Go.\n")
}

fn place_of(text: &str) -> LessonPlace {
    LessonPlace::new(&Lesson::read(text, LessonSource::Deck).unwrap(), 1).unwrap()
}

fn editor(text: &str) -> BrowserTab {
    let mut tab = BrowserTab::playground();
    tab.send(DeckMsg::New);
    tab.send(DeckMsg::Type(text.into()));
    tab.wait();
    tab
}

fn warnings(tab: &BrowserTab) -> Vec<String> {
    let list = tab.model.parts.deck.warnings.list.iter();
    list.map(|warning| format!("{}; {}", warning.diagnostic.cause, warning.diagnostic.fix))
        .collect()
}

#[test]
fn each_kind_of_task_is_warned_of_with_its_cause_and_a_fix() {
    let cases = [
        ("fig7", "task: mark sure", "already solved, since the set is empty"),
        ("fig1", "measure: expected\ntask: mark sure", "cannot be solved, since this is about"),
        ("fig1", "task: mark sure, without v7", "no longer leaves a subgame"),
        ("fig1", "task: least-window v5", "no window is long enough for Player 1 to win from v5"),
        ("fig1", "task: least-window v4", "with every window"),
        (RING, "window: 3\ntask: least-window a", "already the least one, ℓ = 3; start the step"),
        (RING, "window: 3\ntask: least-payoff b c from a", "b → c has the least payoff, 1; lower"),
        ("fig1", "task: least-payoff v4 v4 from v5", "no payoff of up to a million"),
        ("fig1", "task: least-payoff v5 v5 from v4", "even if that edge costs a million"),
        (RING, "window: 3\ntask: payoff b c 5 from a", "with b → c as it is; lower"),
        (RING, "task: payoff b c 2 from a", "when b → c pays 2; write 3 or more"),
        ("fig1", "task: payoff v4 v4 9 from v5", "pays 9, and no payoff of up to a million"),
        ("fig3", "task: build 1 1 from s", "with 1 state is optimal from s; allow 2 states"),
        ("fig4", "task: build 1 2 from u0", "with 2 states is optimal from u0; allow 3 states"),
        ("fig1", "task: build 1 1 from v5", "the machine that the table starts with is optimal"),
        ("fig7", "machine: figure 9\ntask: beat", "needs luck at a diamond on every lap"),
        (CHOICE, "machine: 1; * a A good\ntask: beat", "cannot reach a loop in which a window"),
        (CHOICE, "machine: 1; * a A bad\ntask: beat", "loses before the student has made a move"),
        (
            "player2: a b\na -> a -1\na -> b -1\nb -> a -1\n",
            "machine: 1; * a A\ntask: beat",
            "loses whatever the student does",
        ),
        (RING, "task: play close 1", "makes up a shortfall in time"),
        ("fig1", "start: v3\ntask: play visit v4", "can bring about comes to v4"),
        ("fig1", "task: play visit v4, visit v5", "meets all the goals together"),
        (
            "player2: a\nplayer1: w l\na -> w 0\na -> l 0\nw -> w 0\nl -> l -1\n",
            "task: play visit w",
            "comes to w",
        ),
        (
            "player2: a\nplayer1: b c\na -> b\nb -> c\nc -> a\nc -> c\n",
            "task: play visit b",
            "the token meets the goals before the student has made a move",
        ),
        ("fig1", "show: sure\ntask: mark sure", "`show: sure` highlights the answer"),
        ("fig1", "draw: label won sure\ntask: mark sure", "draws the answer"),
        ("fig1", "draw: values\ntask: values v1", "`draw: values` draws the answer"),
    ];
    for (game, settings, told) in cases {
        let text = deck_text(game, &format!("answers: hidden\n{settings}"));
        let found = warnings(&editor(&text));
        assert!(found.len() == 1 && found[0].contains(told), "{settings}: {found:?}");
        assert!(warning_for(&place_of(&text)).unwrap().is_proved, "{settings}");
    }
}

#[test]
fn a_least_window_under_another_objective_is_warned_of_if_a_student_can_tell() {
    let is_warned_of = |game: &str, question: &str| {
        let text = deck_text(game, "objective: direct\ntask: least-window a");
        let found = warnings(&editor(&text.replace("Go.", question)));
        found.iter().any(|warning| warning.contains("is about the fixed objective"))
    };
    assert!(is_warned_of(RING, "Which ℓ wins the [fixed] objective?"));
    assert!(!is_warned_of(RING, "Which ℓ wins?"));

    // The first debt is never repaid, which only the direct objective minds.
    let first_debt = "window: 1\nplayer1: a b c\na -> b -9\nb -> c -1\nc -> b 1\n";
    assert!(is_warned_of(first_debt, "Which ℓ wins?"));
}

#[test]
fn picking_the_least_window_gives_that_step_the_fixed_objective() {
    let first = deck_text(&format!("objective: direct\n{RING}"), "");
    let text = first.replace("? Go.", "Words.") + "--- step Two\ngame: g\n\nWords.\n";
    let mut tab = editor(&text);
    let objective = |tab: &BrowserTab| tab.model.game.sketch().question.objective;
    tab.send(Command::ShowDeckStep(1));
    let task = TaskChoice::first(TaskKind::LeastWindow, tab.model.game.sketch());
    tab.send(DeckMsg::Edit(StepEdit::Task(Some(task))));
    tab.wait();
    assert_eq!(objective(&tab), Objective::Fixed);
    assert_eq!(warnings(&tab), [""; 0]);

    tab.send(Command::ShowDeckStep(2));
    assert_eq!(objective(&tab), Objective::Direct);
}

#[test]
fn a_task_whose_answer_is_showing_is_warned_of() {
    for task in ["mark sure", "regions", "values v1", "mark attractor 1 v4"] {
        let settings = format!("objective: reach\ntarget: v4\ntask: {task}");
        let found = warnings(&editor(&deck_text("fig1", &settings)));
        assert!(found[0].contains("the canvas shows its answer"), "{task}: {found:?}");
        let hidden = deck_text("fig1", &format!("answers: hidden\n{settings}"));
        assert_eq!(warnings(&editor(&hidden)), [""; 0]);
    }
    let text = deck_text("fig1", "answers: hidden\ntask: values v1");
    let found = warnings(&editor(&text.replace("? Go.", "It is {value v1}.\n? Go.")));
    assert!(found[0].contains("give the answer away, with `{value v1}`"), "{found:?}");
    assert_eq!(warnings(&editor(&format!("{text}! It is {{value v1}}.\n"))), [""; 0]);
}

#[test]
fn a_check_that_meets_a_limit_says_so_and_claims_nothing() {
    let mut game = "window: 150\nplayer2: a b c\n".to_owned();
    for (index, (from, to)) in "aaabbbccc".chars().zip("abc".chars().cycle()).enumerate() {
        game += &format!("{from} -> {to} -{}\n", 7_u32.pow(index as u32));
    }
    let warning = warning_for(&place_of(&deck_text(&game, "machine: 1; * a A\ntask: beat")));
    let warning = warning.unwrap();
    assert!(!warning.is_proved && warning.cause.contains("could not be checked"), "{warning:?}");
}

fn assert_no_warning(lesson: &Arc<Lesson>) {
    for number in 1..=lesson.steps.len() {
        let place = LessonPlace::new(lesson, number).unwrap();
        assert_eq!(warning_for(&place), None, "{place:?}, {:?}", lesson.source);
    }
}

#[test]
fn no_built_in_lesson_and_no_exercise_has_a_warning() {
    for lesson in lessons::all().iter().chain(lessons::welcome()) {
        assert_no_warning(lesson);
    }
    let seeds = std::env::var("CASEMENT_SEEDS").map_or(1, |count| count.parse().unwrap());
    for (topic, level) in PracticeTopic::ALL.into_iter().flat_map(|t| Level::ALL.map(|l| (t, l))) {
        for seed in 1..=seeds {
            let id = DrillId { topic, level, seed };
            let text = generate(id).unwrap().lesson_text();
            assert_no_warning(&Lesson::read(&text, LessonSource::Practice(id)).unwrap());
        }
    }
}

fn deck_with_two_bad_steps() -> String {
    let step = |task| deck_text("fig1", &format!("answers: hidden\ntask: {task}"));
    ["mark sure", "least-window v5", "least-window v4"].map(step).join("\n")
}

#[test]
fn every_step_is_checked_and_a_warning_follows_its_step_until_it_is_fixed() {
    let mut tab = editor(&deck_with_two_bad_steps());
    let places = |tab: &BrowserTab| -> Vec<_> {
        let text = &tab.model.documents.deck().unwrap().text;
        let list = tab.model.parts.deck.warnings.list.iter();
        let line = |number: usize| text.lines().nth(number - 1).unwrap().to_owned();
        list.map(|warning| format!("{} {}", warning.step, line(warning.diagnostic.line))).collect()
    };
    assert_eq!(places(&tab), ["2 task: least-window v5", "3 task: least-window v4"]);

    // Neither moving a step nor typing its words has anything checked again.
    tab.send(Command::ShowDeckStep(2));
    tab.send(DeckMsg::Swap(2, 1));
    tab.send(DeckMsg::Edit(StepEdit::Text("New\nwords".into())));
    tab.send(DeckMsg::Edit(StepEdit::Hint("A hint".into())));
    assert_eq!(places(&tab), ["1 task: least-window v5", "3 task: least-window v4"]);
    assert!(tab.model.parts.deck.warnings.checking.job().is_none());
    tab.wait();
    assert_eq!(tab.model.parts.deck.unanswered_facts(1), [""; 0]);

    let task = TaskChoice::first(TaskKind::Sure, tab.model.game.sketch());
    tab.send(DeckMsg::Edit(StepEdit::Task(Some(task))));
    tab.wait();
    assert_eq!(places(&tab), ["3 task: least-window v4"]);
    tab.send(Command::Edit(Edit::SetPayoff {
        from: "v4".into(),
        to: "v4".into(),
        payoff: (-1).into(),
    }));
    tab.send(Command::Edit(Edit::SetPayoff {
        from: "v7".into(),
        to: "v7".into(),
        payoff: (-1).into(),
    }));
    tab.wait();
    assert_eq!(places(&tab), ["1 task: mark sure", "3 task: least-window v4"]);
}

#[test]
fn no_way_of_handing_out_a_deck_passes_over_its_warnings() {
    let alert = |tab: &BrowserTab| tab.model.parts.deck.alert();
    let ways = [
        Command::CopyDeckLink,
        Command::CopyLink,
        Command::SaveAsFile,
        Command::PresentDeck,
        Command::Present(true),
    ];
    for way in ways {
        let mut tab = BrowserTab::playground();
        tab.send(DeckMsg::New);
        tab.send(DeckMsg::Type(deck_with_two_bad_steps()));
        tab.send(Command::ShowDeckStep(1));
        // The author does not wait for the check.
        tab.send(way.clone());
        tab.wait();
        if tab.model.view.presenting {
            assert_eq!(alert(&tab), None, "the class is watching");
            tab.reload();
            tab.wait();
            assert_eq!(alert(&tab), None, "the class is still watching");
            tab.send(Command::Present(false));
            tab.wait();
        }
        let summary = "The tasks of steps 2 and 3 have warnings.";
        assert_eq!(alert(&tab).as_deref(), Some(summary), "{way:?}");
        assert_eq!(tab.model.parts.deck.reminder(), None);

        tab.send(DeckMsg::ShowWarning(2));
        assert_eq!((tab.model.mode.deck_step(), alert(&tab)), (Some(2), None));
        assert_eq!(tab.model.parts.deck.reminder().as_deref(), Some(summary));
    }

    let mut tab = editor(&deck_with_two_bad_steps());
    tab.send(PrintMsg::BeginDeck);
    assert!(alert(&tab).is_some());

    let mut tab = editor(&deck_text("fig1", "answers: hidden\ntask: mark sure"));
    tab.send(Command::CopyDeckLink);
    assert_eq!(alert(&tab), None);
}

#[test]
fn a_deck_with_warnings_still_opens_for_students() {
    let mut tab = editor(&deck_with_two_bad_steps());
    tab.send(Command::CopyDeckLink);
    let mut student = BrowserTab::open(tab.copied.unwrap().split_once('#').unwrap().1);
    student.wait();
    assert_eq!((student.notice(), student.model.parts.deck.alert()), ("", None));
    assert_eq!(student.model.mode.lesson_place().unwrap().lesson.steps.len(), 3);
}

#[test]
fn a_play_task_has_no_invitation_to_play() {
    let form = |tab: &BrowserTab| tab.model.documents.deck().unwrap().rows[0].form.clone();
    let mut tab = editor(&deck_text("fig1", "play: you you\ntask: play visit v4"));
    assert_eq!((form(&tab).invites_play, form(&tab).others), (None, vec!["play: you you".into()]));

    tab.send(Command::ShowDeckStep(1));
    tab.send(DeckMsg::Edit(StepEdit::Task(None)));
    tab.send(DeckMsg::Edit(StepEdit::InvitesPlay(true)));
    assert_eq!(form(&tab).invites_play, Some(true));
    let task = TaskChoice::first(TaskKind::PlayToVertex, tab.model.game.sketch());
    tab.send(DeckMsg::Edit(StepEdit::Task(Some(task))));
    assert_eq!((form(&tab).invites_play, form(&tab).others), (None, vec![]));
}

/// A game whose vertices `v0`, `v1`, … have one or two edges each.
fn random_game(rng: &mut SmallRng, size: usize) -> String {
    let objective = ["fixed", "direct"][rng.random_range(0..2)];
    let mut text = format!("objective: {objective}\nwindow: {}\n", rng.random_range(2..4));
    for vertex in 0..size {
        let owner = ["player1", "player1", "player2", "player2", "random"][rng.random_range(0..5)];
        text += &format!("{owner}: v{vertex}\n");
    }
    for from in 0..size {
        let first = rng.random_range(0..size);
        for to in first..first + rng.random_range(1..3) {
            text += &format!("v{from} -> v{} {}\n", to % size, rng.random_range(-3..4));
        }
    }
    text
}

/// Whether the judge accepts some table, of which the first `filled` cells are those of `answer`.
fn has_right_table(text: &str, task: &Task, answer: &TaskAnswer, filled: usize) -> bool {
    let &Task::Build { player, states, .. } = task else { panic!() };
    let sketch = game::read(text).unwrap();
    let game = sketch.to_game().unwrap();
    let size = game.vertex_count();
    if filled == states * size {
        let attempt = Attempt { task: task.clone(), answer: answer.clone() };
        return attempt.judge(&game, &sketch.question).unwrap().right;
    }

    let cell = MachineCell { state: filled / size, vertex: VertexId::new(filled % size) };
    let edges = game.edges_from(cell.vertex);
    let moves = if game.owner(cell.vertex) == player.into() { edges } else { &edges[..1] };
    moves.iter().flat_map(|edge| (0..states).map(move |next| (edge.to, next))).any(|(to, next)| {
        let mut answer = answer.clone();
        answer.set_machine_move(cell, game.name(to).into());
        answer.set_next_state(cell, next);
        has_right_table(text, task, &answer, filled + 1)
    })
}

#[test]
fn a_machine_is_said_to_exist_exactly_when_the_judge_accepts_one() {
    let mut rng = SmallRng::seed_from_u64(1);
    let mut too_small = 0;
    for _ in 0..200 {
        let text = random_game(&mut rng, 4);
        let sketch = game::read(&text).unwrap();
        let game = sketch.to_game().unwrap();
        for player in [Player::One, Player::Two] {
            for states in 1..=2 {
                let found = search_from(&game, &sketch.question, player, states, VertexId::new(0));
                let task = Task::Build { player, states, start: "v0".into() };
                let exists = has_right_table(&text, &task, &TaskAnswer::blank(&task), 0);
                if let MachineSearch::Found(machine) = found {
                    let at_start = &check(&game, &sketch.question, &machine).unwrap().vertices[0];
                    assert!(exists && machine.states.len() <= states, "{task}\n{text}");
                    assert_eq!(at_start.guaranteed, at_start.value, "{task}\n{text}");
                    break;
                }
                assert!(!exists && found == MachineSearch::NoneExists, "{task}\n{text}");
                too_small += 1;
            }
        }
    }
    assert!(too_small > 0);
}

/// Whether the reader can finish the task within so many more choices.
fn can_finish(mut task: TaskPlay, choices: usize) -> bool {
    while matches!(task.turn(), Turn::Automatic | Turn::Paused) {
        task.send_on();
        task.advance();
    }
    let finishes_by = |to| {
        let mut task = task.clone();
        task.choose(to);
        can_finish(task, choices - 1)
    };
    task.turn() == Turn::Finished || (choices > 0 && task.options().into_iter().any(finishes_by))
}

#[test]
fn a_play_task_is_called_impossible_exactly_when_no_play_finishes_it() {
    let mut rng = SmallRng::seed_from_u64(2);
    let mut impossible = 0;
    let mut possible = 0;
    for _ in 0..120 {
        let settings = "play: you optimal you\ntask: play visit v2, close 2";
        let text = deck_text(&random_game(&mut rng, 3), settings);
        let Ok(lesson) = Lesson::read(&text, LessonSource::Deck) else { continue };
        let place = LessonPlace::new(&lesson, 1).unwrap();
        let input = SolverInput::of(&Opening::lesson(place.clone()).content.document).unwrap();
        let task = first_task_play(place.step(), &input, VertexId::new(0)).unwrap();

        let is_warned = warning_for(&place).is_some_and(|it| it.cause.contains("cannot be solved"));
        assert_eq!(is_warned, !can_finish(task, 7), "{text}");
        impossible += usize::from(is_warned);
        possible += usize::from(!is_warned);
    }
    assert!(impossible >= 10 && possible >= 10, "{impossible} {possible}");
}
