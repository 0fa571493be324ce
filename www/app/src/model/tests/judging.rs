//! A task is judged on the question that it set, shows its answer, and spoils no later task.

use casement::internal::editor::Edit;
use casement::internal::format::link;
use casement::internal::game::{Measure, Objective, VertexId};
use casement::internal::solve::Region;

use super::browser::BrowserTab;
use crate::lessons::{self, Exhibit, Fact, Feedback, LessonPlace, Task};
use crate::model::command::{Command, PresenterAction};
use crate::model::effect::Timer;
use crate::model::lesson::{LessonMsg, Study};

fn open(fragment: &str) -> BrowserTab {
    let mut tab = BrowserTab::open(fragment);
    tab.wait();
    tab
}

fn study(tab: &BrowserTab) -> &Study {
    tab.model.mode.study().unwrap()
}

fn send(tab: &mut BrowserTab, msg: LessonMsg) {
    tab.send(msg);
    tab.wait();
}

fn mark_and_check(tab: &mut BrowserTab, names: &str) {
    for name in names.split(' ') {
        tab.send(LessonMsg::Toggle(name.into()));
    }
    send(tab, LessonMsg::Check);
}

fn is_right(tab: &BrowserTab) -> bool {
    study(tab).work.verdict.as_ref().unwrap().right
}

fn retype(tab: &mut BrowserTab, old: &str, new: &str) {
    assert!(tab.text().contains(old), "{old}");
    tab.write(&tab.text().replace(old, new));
    tab.wait();
}

const LESSON_1: &str = "lesson=games&step=4";
const EVERY_VERTEX: &str = "v1 v2 v3 v4 v5 v6 v7 v8 v9";

#[test]
fn no_change_of_the_question_or_the_game_changes_the_right_answer() {
    let changes = [
        ("window: 2", "window: 2\nthreshold: -1", "the threshold"),
        ("window: 2", "window: 9", "the window length"),
        ("objective: fixed", "objective: mean", "the objective"),
        ("window: 2", "window: 2\nmeasure: expected", "the measure"),
        ("window: 2", "window: 2\ntarget: v1", "the target"),
        ("window: 2", "window: 2\nadversarial: yes", "who plays chance"),
        ("v5 -> v5 -1", "v5 -> v5 0", "the game"),
        ("v5 -> v5 -1", "v5 ->", "the game"),
    ];
    for (old, new, change) in changes {
        let mut tab = open(LESSON_1);
        let original = tab.text().to_owned();
        retype(&mut tab, old, new);
        assert_eq!(study(&tab).set_question.change, Some(change));

        mark_and_check(&mut tab, EVERY_VERTEX);
        assert!(!is_right(&tab) && !study(&tab).is_revealed, "{new}");
        assert_eq!(study(&tab).work.verdict.as_ref().unwrap().exhibits, []);

        mark_and_check(&mut tab, "v1 v2 v5 v8 v9");
        assert!(is_right(&tab), "{new}");
        assert_eq!(tab.text(), original, "the answer is shown on the task's own game");
        tab.send(Command::Undo);
        assert!(tab.text().contains(new));
    }
}

#[test]
fn a_link_with_an_edited_game_is_judged_on_the_original_and_one_click_restores_that() {
    let original = open(LESSON_1).text().to_owned();
    let edited = link::pack(&format!("threshold: -1\n{original}"));
    let mut tab = open(&format!("{LESSON_1}&edited={edited}"));
    mark_and_check(&mut tab, EVERY_VERTEX);
    assert!(!is_right(&tab));

    send(&mut tab, LessonMsg::RestoreGame);
    assert_eq!((tab.text(), study(&tab).set_question.change), (&*original, None));
    assert!(!study(&tab).work.verdict.as_ref().unwrap().exhibits.is_empty());
}

#[test]
fn the_answer_that_is_shown_is_that_of_the_set_question() {
    let answer = |tab: &BrowserTab| {
        study(tab).task_facts().found(&Fact::parse("almost-sure")).unwrap().words.to_string()
    };
    let mut tab = open(LESSON_1);
    retype(&mut tab, "v5 -> v5 -1", "v5 -> v5 0");
    send(&mut tab, LessonMsg::Reveal);
    assert!(study(&tab).is_as_described);
    assert_eq!(answer(&tab), "v3, v4, v6 and v7");
    retype(&mut tab, "v5 -> v5 -1", "v5 -> v5 0");
    assert_eq!(answer(&tab), "v3, v4, v6 and v7");

    let mut tab = open("lesson=windows&step=2");
    retype(&mut tab, "a -> b -3", "a -> b -9");
    send(&mut tab, LessonMsg::Reveal);
    assert!(tab.text().contains("a -> b -3") && tab.text().contains("b -> c 3"));
}

#[test]
fn only_what_a_task_asks_to_change_is_taken_from_the_canvas() {
    let mut tab = open("lesson=windows&step=2");
    retype(&mut tab, "a -> b -3", "a -> b -1");
    send(&mut tab, LessonMsg::Check);
    assert!(!is_right(&tab));
    retype(&mut tab, "b -> c 1", "b -> c 3");
    send(&mut tab, LessonMsg::Check);
    assert!(is_right(&tab) && tab.text().contains("a -> b -3") && tab.text().contains("b -> c 3"));

    let mut tab = open("lesson=windows&step=5");
    tab.send(Command::Edit(Edit::SetWindow(9)));
    assert_eq!(study(&tab).set_question.change, None);
    tab.write(&format!("threshold: -9\n{}", tab.text()));
    for (typed, right) in [("1", false), ("5", true)] {
        tab.send(LessonMsg::Type { field: 0, text: typed.into() });
        send(&mut tab, LessonMsg::Check);
        assert_eq!(is_right(&tab), right);
    }
    assert_eq!(tab.model.game.sketch().question.window, 5);
}

fn deck(steps: &[&str]) -> BrowserTab {
    let step = |settings: &&str| format!("--- step S\nanswers: hidden\n{settings}\n\n? Go.\n\n");
    open(&format!("deck={}", link::pack(&steps.iter().map(step).collect::<String>())))
}

#[test]
fn a_task_on_a_family_is_about_the_member_that_the_reader_picks() {
    let mut tab = deck(&["game: figure 4\nobjective: direct\ntask: values u0"]);
    send(&mut tab, LessonMsg::SetParameter { index: 0, value: 5 });
    assert_eq!(study(&tab).set_question.change, None);
    tab.send(Command::Edit(Edit::SetWindow(2)));
    let question = study(&tab).set_question.input.as_ref().unwrap().question();
    assert_eq!((question.window, question.objective), (5, Objective::Direct));
}

#[test]
fn a_play_waits_while_its_question_or_its_start_is_changed() {
    let edits = [
        Edit::SetWindow(1),
        Edit::SetObjective(Objective::Mean),
        Edit::SetMeasure(Measure::Expected),
    ];
    for (fragment, start) in [("lesson=counting&step=2", "u5"), ("lesson=games&step=1", "v6")] {
        for edit in edits.iter().cloned().chain([Edit::SetStart(start.into())]) {
            let mut tab = open(fragment);
            tab.send(Command::Edit(edit.clone()));
            run_token(&mut tab);
            assert!(study(&tab).token().is_none() && !study(&tab).is_revealed, "{edit:?}");
            send(&mut tab, LessonMsg::RestoreGame);
            assert!(study(&tab).token().is_some());
        }
    }
}

/// Lets the token move by itself, and returns each vertex that it was shown at.
fn run_token(tab: &mut BrowserTab) -> Vec<VertexId> {
    tab.wait();
    let mut shown = Vec::from_iter(tab.model.task_token());
    while tab.timers.contains(&Timer::TaskBeat) {
        tab.fire(Timer::TaskBeat);
        shown.extend(tab.model.task_token());
    }
    shown
}

fn assert_plays_a_win(tab: &mut BrowserTab) {
    let shown = run_token(tab);
    assert_eq!(shown, study(tab).duel().unwrap().path(), "the token is seen at every step");
    assert!(is_right(tab) && study(tab).work.is_demonstrating);
}

#[test]
fn showing_the_answer_to_a_beat_task_plays_a_winning_play() {
    let steps = ["counting&step=2", "her-memory&step=3", "his-memory&step=2", "reset&step=2"];
    // Each step's closing words speak of these moves.
    let told =
        ["u5 → v → v4 → v5 → v6", "u0 → u2 → u3 → p3_1", "c1 → b2 → c2", "v6 → v7 → v8 → v8"];
    for (step, told) in steps.into_iter().zip(told) {
        let mut tab = open(&format!("lesson={step}"));
        let stored = tab.disk.borrow().entries.clone();
        tab.send(LessonMsg::Reveal);
        assert_plays_a_win(&mut tab);
        let story = study(&tab).duel().unwrap().story().to_string();
        assert!(story.contains(told), "{story}");
        tab.wait();
        assert_eq!(tab.disk.borrow().entries, stored, "watching does not solve the task");

        tab.send(Command::TryAgain);
        tab.wait();
        assert!(!study(&tab).is_revealed);
        assert!(study(&tab).work.verdict.is_none() && !study(&tab).work.duel_options().is_empty());
        tab.send(LessonMsg::Reveal);
        assert_plays_a_win(&mut tab);
    }
}

#[test]
fn a_presenter_and_an_exercise_get_the_winning_play_too() {
    let mut tab = open("lesson=reset&step=2");
    tab.send(Command::Present(true));
    tab.send(LessonMsg::MoveTo("v2".into()));
    tab.send(Command::Edit(Edit::SetWindow(9)));
    tab.send(Command::Presenter(PresenterAction::Forward));
    assert_plays_a_win(&mut tab);
    tab.send(Command::Presenter(PresenterAction::Back));
    assert!(!study(&tab).work.is_demonstrating && study(&tab).work.verdict.is_none());

    for level in 1..=3 {
        let mut tab = open(&format!("practice=beat&level={level}"));
        tab.send(LessonMsg::Reveal);
        assert_plays_a_win(&mut tab);
    }
}

#[test]
fn a_machine_that_cannot_be_beaten_is_said_to_be_so() {
    let mut tab = deck(&["game: fig7\nmachine: figure 9\ntask: beat"]);
    send(&mut tab, LessonMsg::Reveal);
    assert!(study(&tab).demonstration.obstacle().unwrap().starts_with("no play beats"));
    assert!(!study(&tab).work.is_demonstrating && !tab.timers.contains(&Timer::TaskBeat));
}

/// All the words of the verdict and of its drawings.
fn feedback(tab: &BrowserTab) -> String {
    let verdict = study(tab).work.verdict.as_ref().unwrap();
    assert!(!verdict.right && !verdict.exhibits.is_empty());
    let mut words = verdict.why.to_string();
    for exhibit in &verdict.exhibits {
        match exhibit {
            Exhibit::Labels(labels) => words.extend(labels.iter().map(|(_, label)| &**label)),
            Exhibit::Reason(_, _, reason) => {
                words += &reason.headline.to_string();
                words.extend(reason.captions.iter().map(|caption| caption.text.to_string()));
            }
            _ => {}
        }
    }
    words
}

#[test]
fn feedback_gives_no_value_that_a_later_task_asks_for() {
    let typed = |text: &str| vec![LessonMsg::Type { field: 0, text: text.into() }];
    let marked = |name: &str| vec![LessonMsg::Toggle(name.into())];
    let all_sure = (0..9).map(|index| LessonMsg::SetRegion(VertexId::new(index), Region::Sure));
    let mut only_v1_wrong: Vec<_> = all_sure.collect();
    let sketch = open(LESSON_1).model.game.sketch().clone();
    let set = |name, region| LessonMsg::SetRegion(sketch.find(name).unwrap(), region);
    only_v1_wrong.extend(["v2", "v8", "v9"].map(|name| set(name, Region::Positive)));
    only_v1_wrong.extend(["v3", "v6"].map(|name| set(name, Region::AlmostSure)));
    only_v1_wrong.push(set("v5", Region::Lost));
    let stay_at_v9 = LessonMsg::SetMachineMove(
        lessons::MachineCell { state: 0, vertex: sketch.find("v8").unwrap() },
        "v9".into(),
    );

    let cases = [
        ("mark almost-sure", marked("v1"), "cannot win almost surely"),
        ("mark sure", marked("v2"), "cannot win every play"),
        ("mark lost", marked("v1"), "has a chance to win"),
        ("mark boundary", marked("v2"), "which has another value"),
        ("regions", only_v1_wrong, "does worse than that"),
        ("values v1", typed("1/2"), "the weighted average of the values one step ahead."),
        ("payoff v5 v5 0 from v1", vec![], "cannot win every play"),
        ("build 1 1 from v8", vec![stay_at_v9], "Player 2 beats it"),
    ];
    for (task, answer, told) in cases {
        let first = format!("game: fig1\ntask: {task}");
        let mut tab = deck(&[&first, "game: fig1\ntask: values v1 v2"]);
        for msg in answer {
            tab.send(msg);
        }
        send(&mut tab, LessonMsg::Check);
        let words = feedback(&tab);
        assert!(words.contains(told), "{words}");
        assert!(!["73", "1/10", "0.1"].iter().any(|value| words.contains(value)), "{words}");
    }

    let mut tab = deck(&["game: fig1\ntask: mark almost-sure", "game: fig11\ntask: values v1"]);
    mark_and_check(&mut tab, "v1");
    assert!(feedback(&tab).contains("73/100"), "another game has other values");
}

#[test]
fn feedback_on_values_gives_none_that_the_task_itself_asks_for() {
    let mut tab = open("lesson=costs&step=3");
    for field in 0..2 {
        tab.send(LessonMsg::Type { field, text: "1/2".into() });
    }
    send(&mut tab, LessonMsg::Check);
    let words = feedback(&tab);
    assert!(words.contains("x is too low") && !words.contains("3/4"), "{words}");
}

#[test]
fn an_answer_is_shown_without_the_values_that_a_later_task_asks_for() {
    let badges = |task: &str| {
        let first = format!("game: fig1\ntask: {task}");
        let mut tab = deck(&[&first, "game: fig1\ntask: values v1"]);
        send(&mut tab, LessonMsg::Reveal);
        assert!(tab.model.painter().solution.is_none());
        let paints = tab.model.painter().paints().vertices;
        let labelled =
            paints.iter().filter_map(|paint| Some((&paint.name, paint.look.badge.as_ref()?)));
        labelled.map(|(name, badge)| format!("{name} {badge}")).collect::<Vec<_>>()
    };
    assert_eq!(badges("values v2"), ["v2 1/10"]);
    let regions = badges("regions");
    for told in ["v1 positive", "v3 almost sure", "v4 sure", "v5 lost"] {
        assert!(regions.contains(&told.into()), "{regions:?}");
    }

    let mut tab = deck(&["game: fig1\ntask: mark sure", "game: fig1\nwindow: 3\ntask: values v1"]);
    send(&mut tab, LessonMsg::Reveal);
    assert!(tab.model.painter().solution.is_some(), "that is another question");

    // The least window from `s` is 4.
    for (window, is_shown) in [(3, true), (4, false)] {
        let later = format!("game: fig3\nwindow: {window}\ntask: values s");
        let mut tab = deck(&["game: fig3\nwindow: 1\ntask: least-window s", &later]);
        send(&mut tab, LessonMsg::Reveal);
        assert_eq!(tab.model.painter().solution.is_some(), is_shown);
    }
}

#[test]
fn an_audience_is_not_shown_the_answer_to_a_later_task() {
    let shown_when_revealed = |mut tab: BrowserTab| {
        tab.send(Command::Present(true));
        let number = study(&tab).place.number;
        tab.send(Command::Presenter(PresenterAction::Forward));
        tab.wait();
        let is_shown = tab.model.painter().solution.is_some();
        tab.send(Command::Presenter(PresenterAction::Forward));
        assert_eq!(study(&tab).place.number, number + 1);
        is_shown
    };
    for step in ["games&step=1", "games&step=2", "games&step=3", "regions&step=1"] {
        assert!(!shown_when_revealed(open(&format!("lesson={step}"))), "{step}");
    }
    assert!(shown_when_revealed(open(LESSON_1)));

    let steps = ["game: fig1\ntask: mark sure", "game: fig1\ntask: values v1"];
    assert!(!shown_when_revealed(deck(&steps)));
}

#[test]
fn no_built_in_step_gives_away_the_answer_to_a_later_task() {
    for lesson in lessons::all() {
        for number in 1..=lesson.steps.len() {
            let place = LessonPlace::new(lesson, number).unwrap();
            let step = place.step();
            // A task with an answer would show the colours and values, were it not for this.
            let shows_canvas = !step.hidden || step.task().is_some_and(Task::has_answer);
            assert!(!shows_canvas || !place.may_answer_later_task(), "{place:?}");

            let on_same_game = |later: &&lessons::LessonStep| later.game_text() == step.game_text();
            for later in lesson.steps[number..].iter().filter(on_same_game) {
                let Some(task) = later.task().filter(|task| task.has_answer()) else { continue };
                let mut answers = task.label_queries();
                answers.extend(task.solution_query());
                assert!(!step.facts().iter().any(|fact| answers.contains(fact)), "{place:?}");
                assert_eq!(place.feedback(), Feedback::WithoutValues, "{place:?}");
            }
        }
    }
}

#[test]
fn working_on_a_task_folds_the_question_that_a_phone_has_unfolded() {
    let mut tab = BrowserTab::settled("lesson=games&step=4");
    tab.send(Command::OpenQuestion(true));
    tab.send(LessonMsg::Check);
    assert!(!tab.model.view.is_question_open);
}

#[test]
fn copying_a_link_says_that_it_leaves_an_answer_out() {
    let cases = [(4, "Link copied. It leaves out your work on the task."), (5, "Link copied.")];
    for (step, notice) in cases {
        let mut tab = BrowserTab::settled(&format!("lesson=games&step={step}"));
        tab.send(Command::ConfirmCopiedLink);
        assert_eq!(tab.notice(), notice);
    }
}
