//! The gallery: what it offers, whether its lines and pictures are true, and the course's progress.

use casement::internal::format::{examples, game};
use casement::internal::game::Sketch;
use casement::internal::play::{WindowEnd, WindowPath};
use casement::internal::strategy::MachineFile;

use super::browser::BrowserTab;
use crate::lessons::practice::{DrillId, Level, PracticeTopic};
use crate::lessons::{self, Fact, LessonPlace, LessonProgress};
use crate::model::command::Command;
use crate::model::gallery::{Card, CourseProgress, NextInCourse, Standing, Subject, sections};
use crate::model::practice::PracticeMsg;
use crate::model::view::{Dialog, Group};

fn cards(group: Group) -> impl Iterator<Item = &'static Card> {
    sections(group).iter().flat_map(|section| &section.cards)
}

fn all_cards() -> impl Iterator<Item = &'static Card> {
    Group::ALL.into_iter().flat_map(cards)
}

fn name_of(card: &Card) -> &'static str {
    match card.subject {
        Subject::Lesson { name, .. } | Subject::Example(name) => name,
        Subject::Practice(topic) => topic.keyword(),
    }
}

#[test]
fn every_lesson_example_and_topic_has_a_card() {
    let names = |group| cards(group).map(name_of).collect::<Vec<_>>();
    let course: Vec<_> = lessons::all().iter().filter_map(|lesson| lesson.name()).collect();
    let bundled = examples::ALL.iter().chain(examples::MODELS).map(|&(name, _)| name);
    let (figures, mut others): (Vec<_>, Vec<_>) = bundled.partition(|name| name.starts_with("fig"));
    let mut models = names(Group::Models);
    others.sort_unstable();
    models.sort_unstable();

    assert_eq!(names(Group::Course), course);
    assert_eq!(names(Group::Figures), figures);
    assert_eq!(models, others);
    assert_eq!(names(Group::Practice), PracticeTopic::ALL.map(PracticeTopic::keyword));

    let figure = cards(Group::Figures).nth(1).unwrap();
    assert_eq!(figure.label.as_deref(), Some("Figure 2a"));
    assert_eq!(figure.title, "Why Algorithm 2 removes an attractor");
}

#[test]
fn no_picture_waits_for_a_layout() {
    for card in all_cards() {
        let vertices = &card.picture.sketch.vertices;
        assert!(vertices.iter().all(|vertex| vertex.position.is_some()), "{}", card.title);
    }
}

/// All that a picture shows of a game, apart from its layout.
fn graph_of(sketch: &Sketch) -> impl PartialEq + std::fmt::Debug {
    let owners: Vec<_> = sketch.vertices.iter().map(|vertex| vertex.owner).collect();
    let edges: Vec<_> = sketch.edges.iter().map(|edge| (edge.from, edge.to)).collect();
    (owners, edges, sketch.question.target.clone())
}

#[test]
fn a_model_or_a_topic_is_pictured_by_what_it_opens() {
    for card in cards(Group::Models).chain(cards(Group::Practice)) {
        let mut tab = BrowserTab::open("example=fig1");
        tab.send(match card.subject {
            Subject::Practice(topic) => {
                Command::OpenExercise(DrillId { topic, level: Level::Two, seed: 1 })
            }
            _ => Command::OpenExample(name_of(card)),
        });
        tab.wait();
        let opened = tab.model.game.sketch();
        assert_eq!(graph_of(&card.picture.sketch), graph_of(opened), "{}", card.title);
    }
}

#[test]
fn a_window_is_highlighted_only_while_it_is_open() {
    let highlighted: Vec<_> = all_cards().filter(|card| !card.picture.window.is_empty()).collect();
    assert!(!highlighted.is_empty());
    for card in highlighted {
        let sketch = &card.picture.sketch;
        let edges = &card.picture.window;
        let mut path = vec![sketch.edges[edges[0]].from];
        path.extend(edges.iter().map(|&edge| sketch.edges[edge].to));

        let window = WindowPath::new(&sketch.to_game().unwrap(), &sketch.question, &path).unwrap();
        let (WindowEnd::Closes(steps) | WindowEnd::Overruns(steps) | WindowEnd::StaysOpen(steps)) =
            window.end();
        assert_eq!(steps, edges.len(), "{}", card.title);
    }
}

/// A card, some words of its line, and what the solver must find for them to be true. A lesson's
/// facts are about the step whose number follows its name.
const CLAIMS: &[(&str, &str, &[&str])] = &[
    ("counting 1", "can depend on", &["fewest-states 1 = 2"]),
    ("his-memory 1", "or toss coins", &["fewest-states 2 = 3", "value a1, coins = 0"]),
    ("reset 2", "can upset", &["value v1 = 0", "guaranteed v1 = 1"]),
    ("reset 3", "repairs it", &["guaranteed v1 = 0"]),
    ("bounded-chance 2", "not enough", &["value a, objective mean = 1", "value a = 0"]),
    ("fig1", "from 0 to 1", &["value v5 = 0", "value v2 = 1/10", "value v4 = 1"]),
    ("fig2a", "not enough", &["value v1, objective good-window = 1", "value v1 = 0"]),
    (
        "fig2b",
        "in two steps or in three",
        &["sums v1 v2 v5 = −1, +1", "sums v1 v2 v3 v4 = −1, −2, +1"],
    ),
    ("fig3", "depends on the way", &["wins s = surely", "fewest-states 1 = 2"]),
    ("fig4", "a state for each", &["wins u0 = surely", "fewest-states 1 = 3"]),
    (
        "fig5",
        "every vertex, with a machine of five",
        &["positive = no vertex", "fewest-states 2 = 5"],
    ),
    ("fig6", "all up to chance", &["value v1 = 1", "value v1, adversarial = 0"]),
    ("fig7", "Player 2 wins almost surely", &["positive = no vertex"]),
    (
        "fig10",
        "a second time",
        &["sure = v3", "positive-attractor 1 v3 = v1 and v3", "sure, without v1 v3 = v2"],
    ),
    ("fig11", "wait or gamble", &["sums v1 v1 = −1", "value v2 = 1/10"]),
    ("supplier", "within two days", &["window = 2"]),
    ("fair-coin", "+1 and tails −1", &["sums coin heads = +1", "sums coin tails = −1"]),
    (
        "three-answers",
        "a different expectation under three",
        &[
            "value day = −4",
            "value day, objective bounded = −1/2",
            "value day, objective mean = 3/4",
        ],
    ),
    ("safe-or-bold", "3 or nothing", &["value safe = 1", "value rich = 3", "value poor = 0"]),
    ("better-loop", "pays more", &["sums a b = −1", "sums a a = 0", "value a = 1"]),
];

fn solver_finds(game_text: &str, machine: Option<&MachineFile>, fact: &str) -> String {
    let sketch = game::read(game_text).unwrap();
    let game = sketch.to_game().unwrap();
    let finding = lessons::find(&game, &sketch.question, machine, &Fact::parse(fact));
    finding.unwrap().words.to_string()
}

#[test]
fn the_solver_bears_out_the_lines() {
    let mut faults = Vec::new();
    for &(place, words, claims) in CLAIMS {
        let (name, text, machine) = match place.split_once(' ') {
            Some((name, number)) => {
                let step = lessons::named(name).unwrap().step(number.parse().unwrap()).unwrap();
                (name, step.game_text(), step.machine_file())
            }
            None => (place, examples::find(place).unwrap().into(), None),
        };
        let line = all_cards().find(|card| name_of(card) == name).unwrap().line;
        assert!(line.contains(words), "{place}: {line}");

        for claim in claims {
            let (fact, claimed) = claim.split_once(" = ").unwrap();
            let found = solver_finds(&text, machine.as_ref(), fact);
            if found != claimed {
                faults.push(format!("{place}: {claim}, but {found}"));
            }
        }
    }
    assert_eq!(faults, [""; 0]);
}

#[test]
fn a_longer_window_makes_player_1_need_more_memory_in_her_family() {
    let family = lessons::named("her-memory").unwrap().steps[0].family().unwrap();
    let states = [3, 4, 5].map(|window| {
        let mut parameters = family.parameters();
        parameters[0].value = window;
        solver_finds(&family.text(&parameters), None, "fewest-states 1")
    });
    assert_eq!(states, ["2", "3", "4"]);
}

#[test]
fn the_models_behave_as_their_lines_say() {
    let edge = |model: &str, from: &str, to: &str| {
        let mut tab = BrowserTab::open(&format!("example={model}"));
        tab.wait();
        let sketch = tab.model.game.sketch();
        let index = sketch.find_edge(sketch.find(from).unwrap(), sketch.find(to).unwrap());
        sketch.edges[index.unwrap()].clone()
    };
    // The press is new in `s0`, and its choices there are to run fast and to run slowly.
    assert!(edge("press", "s0", "s0_0").payoff > edge("press", "s0", "s0_1").payoff);
    // The line has just lost a message in `s0`, and has not in `s1`.
    assert!(edge("resend", "s0_0", "s0").probability > edge("resend", "s1_0", "s0").probability);
}

#[test]
fn the_gallery_closes_on_a_choice_and_remembers_its_group() {
    let mut tab = BrowserTab::open("example=fig1");
    assert_eq!(tab.model.view.gallery_group, Group::Course);

    tab.send(Command::ShowDialog(Some(Dialog::Gallery(Group::Figures))));
    tab.send(Command::OpenExample("fig7"));
    assert_eq!((tab.model.view.dialog, tab.model.view.gallery_group), (None, Group::Figures));

    // It does not wait for the exercise.
    tab.send(Command::ShowDialog(Some(Dialog::Gallery(Group::Practice))));
    tab.send(PracticeMsg::Start(PracticeTopic::Values, 1));
    assert_eq!((tab.model.view.dialog, tab.model.mode.exercise()), (None, None));
}

fn place(name: &str, step: usize) -> LessonPlace {
    LessonPlace::new(lessons::named(name).unwrap(), step).unwrap()
}

fn last_step(name: &str) -> usize {
    lessons::named(name).unwrap().steps.len()
}

/// Solves every task of the lesson, and stops at its last step.
fn finish(progress: &mut LessonProgress, name: &str) {
    for step in 1..=last_step(name) as u32 {
        progress.visit(name, step);
        progress.solve(name, step);
    }
}

#[test]
fn the_course_goes_on_from_the_step_last_seen() {
    let mut tab = BrowserTab::open("example=fig1");
    let next = |tab: &BrowserTab| {
        CourseProgress::of(&tab.model.settings.progress.clone().unwrap_or_default()).next
    };
    assert_eq!(next(&tab), NextInCourse::Start(place("games", 1)));

    for (name, step) in [("windows", 2), ("reset", 1), ("windows", 3)] {
        tab.send(Command::open_lesson(place(name, step)));
    }
    tab.send(Command::OpenExample("fig7"));
    tab.pause();
    tab.reload();
    assert_eq!(next(&tab), NextInCourse::Continue(place("windows", 3)));
}

#[test]
fn after_a_solved_lesson_the_course_goes_on_to_one_that_is_not() {
    let mut progress = LessonProgress::default();
    finish(&mut progress, "attractors");
    finish(&mut progress, "windows");
    let course = CourseProgress::of(&progress);
    assert_eq!((course.solved, course.next), (2, NextInCourse::Continue(place("solving", 1))));

    for lesson in &lessons::all()[1..] {
        finish(&mut progress, lesson.name().unwrap());
    }
    assert_eq!(CourseProgress::of(&progress).next, NextInCourse::Continue(place("games", 1)));
    finish(&mut progress, "games");
    let course = CourseProgress::of(&progress);
    assert_eq!((course.solved, course.next), (course.lessons, NextInCourse::Finished));
}

#[test]
fn a_card_says_how_far_its_lesson_has_got() {
    let lesson = lessons::named("bounded").unwrap();
    let standing = |stored: &str| Standing::of(lesson, &LessonProgress::read(stored));
    assert_eq!(standing("games 2"), Standing::Unopened);
    assert_eq!(standing("bounded 2 1"), Standing::AtStep { step: 2, steps: 4 });
    assert_eq!(standing("bounded 4 1"), Standing::TasksLeft(1));
    assert_eq!(standing("bounded 4 1 4"), Standing::Solved);
    assert_eq!(standing("bounded 99"), Standing::AtStep { step: 1, steps: 4 });
}

#[test]
fn progress_outside_the_course_does_not_start_it() {
    let course = CourseProgress::of(&LessonProgress::read("a-later-lesson 2 1"));
    assert_eq!((course.solved, course.next), (0, NextInCourse::Start(place("games", 1))));
}
