//! Presenting a deck, a lesson, an exercise and a single game.

use casement::internal::editor::Edit;
use casement::internal::game::VertexId;

use super::browser::{BrowserTab, link_to, link_to_deck};
use crate::lessons::{self, Exhibit, MOST_QR_BYTES, MachineCell};
use crate::model::command::{Command, PresenterAction};
use crate::model::deck::DeckMsg;
use crate::model::key::Key;
use crate::model::lesson::LessonMsg;
use crate::model::presenting::{Caret, KeyHolder, StudentsLink, presenter_key};
use crate::model::view::Tab;

const DECK: &str = include_str!("../../../../../tests/data/six-steps.lesson");
const EXERCISE: &str = "practice=attractors&seed=7&level=1";

fn presented(fragment: &str) -> BrowserTab {
    let mut tab = BrowserTab::open(fragment);
    tab.wait();
    tab.send(Command::Present(true));
    tab.wait();
    tab
}

fn click(tab: &mut BrowserTab, keys: &[&str]) {
    for key in keys {
        tab.press(key);
        tab.wait();
    }
}

/// The step's number, and whether the audience sees the answers.
fn slide(tab: &BrowserTab) -> (usize, bool) {
    assert!(tab.model.view.presenting);
    let number = tab.model.mode.lesson_place().map_or(1, |place| place.number);
    (number, tab.model.analysis.shown().is_some())
}

fn end_screen(tab: &BrowserTab) -> Option<&StudentsLink> {
    tab.model.parts.students_link.link.as_ref()
}

fn students_fragment(tab: &BrowserTab) -> &str {
    let url = end_screen(tab).unwrap().url.as_ref().unwrap();
    url.strip_prefix("https://example.org/#").unwrap()
}

#[test]
fn every_kind_of_step_is_revealed_and_hidden_again() {
    let tasks = [
        "",
        "task: mark sure\n",
        "task: regions\n",
        "task: values a\n",
        "task: least-window a\n",
        "task: least-payoff b a from a\n",
        "task: payoff b a 5 from a\n",
        "task: play visit b\n",
        "task: build 1 1 from a\n",
        "task: beat\nmachine: 1; * a q b; * b q a; * c q a\n",
    ];
    let game = "--- game g\nwindow: 2\nplayer1: a b c\na -> b -2\nb -> a 1\nb -> c 0\nc -> a 3\n";
    for task in tasks {
        for hiding in ["", "answers: hidden\n"] {
            let question = if task.is_empty() { "" } else { "? Well?" };
            let step = format!("--- step S\ngame: g\n{hiding}{task}\nWords.\n\n{question}\n");
            // With another window, the first step's answers do not answer the second's task.
            let second = step.replace("game: g\n", "game: g\nwindow: 9\n");
            let mut tab = presented(&link_to_deck(&[game, &step, &second].concat(), 1));
            assert!(tab.model.mode.study().is_some(), "{step}{}", tab.notice());
            let mut unsolved = [(); 2].map(|()| tab.model.game.sketch().clone());
            unsolved[1].question.window = 9;

            let mut seen = vec![slide(&tab)];
            for key in ["ArrowRight", "ArrowLeft", "PageDown", "ArrowDown", "PageUp", "ArrowUp"] {
                click(&mut tab, &[key]);
                let (number, shows_answers) = slide(&tab);
                assert_eq!(tab.model.mode.study().unwrap().is_revealed, shows_answers, "{step}");
                let is_unsolved = *tab.model.game.sketch() == unsolved[number - 1];
                assert!(shows_answers || is_unsolved, "{step}");
                seen.push(slide(&tab));
            }
            let (hidden, shown) = ((1, false), (1, true));
            assert_eq!(seen, [hidden, shown, hidden, shown, (2, false), hidden, hidden], "{step}");
        }
    }
}

#[test]
fn no_step_of_a_built_in_lesson_starts_with_its_answers() {
    for lesson in lessons::all() {
        let mut tab = BrowserTab::open(&format!("lesson={}", lesson.name().unwrap()));
        tab.send(Command::Present(true));
        for number in 1..=lesson.steps.len() {
            // The colours of these steps would answer a later task.
            let stays_hidden =
                matches!((lesson.name(), number), (Some("games"), 1..=3) | (Some("regions"), 1));
            for is_hidden in [true, stays_hidden] {
                let place = tab.model.mode.lesson_place().unwrap();
                assert_eq!((place.number, tab.model.view.hidden), (number, is_hidden), "{place:?}");
                tab.press("PageDown");
            }
        }
        let first_step = format!("lesson={}&step=1", lesson.name().unwrap());
        assert_eq!(students_fragment(&tab), first_step);
    }
}

#[test]
fn only_a_step_with_a_task_keeps_back_what_a_deck_asks_later() {
    let step = |rest: &str| format!("--- step S\ngame: fig1\nanswers: hidden\n{rest}\n");
    let steps = ["\nLook.", "task: mark almost-sure\n\n? Which?", "task: values v1\n\n? What?"];
    let mut tab = presented(&link_to_deck(&steps.map(step).concat(), 1));
    click(&mut tab, &["ArrowRight"]);
    assert_eq!(slide(&tab), (1, true));
    click(&mut tab, &["ArrowRight", "ArrowRight"]);
    assert!(slide(&tab) == (2, false) && tab.model.mode.study().unwrap().is_revealed);

    tab.send(Command::Hide(false));
    tab.wait();
    assert_eq!(slide(&tab), (2, true));
    click(&mut tab, &["ArrowRight"]);
    assert_eq!(slide(&tab), (3, false));
}

#[test]
fn a_task_that_needs_the_values_starts_with_them() {
    let deck = "--- step S\ngame: fig1\ntask: mark boundary\n\n? Which?\n";
    let mut tab = presented(&link_to_deck(deck, 1));
    assert_eq!(slide(&tab), (1, true));
    click(&mut tab, &["PageDown"]);
    assert!(tab.model.mode.study().unwrap().is_revealed && end_screen(&tab).is_none());
}

#[test]
fn a_solved_task_is_presented_unsolved() {
    let mut tab = BrowserTab::open(&link_to_deck(DECK, 3));
    tab.send(LessonMsg::Type { field: 0, text: "3".into() });
    tab.send(LessonMsg::Check);
    tab.wait();
    assert_eq!(tab.model.game.sketch().question.window, 3);

    tab.send(Command::Present(true));
    for keys in [&[][..], &["PageUp", "PageDown", "PageDown"]] {
        click(&mut tab, keys);
        let study = tab.model.mode.study().unwrap();
        assert_eq!((slide(&tab), tab.model.game.sketch().question.window), ((3, false), 2));
        assert!(!study.is_revealed && study.work.verdict.is_none());
        assert!(study.work.answer.typed().is_empty());
    }
}

#[test]
fn trying_a_task_again_hides_the_answers_from_the_audience() {
    let mut tab = presented(&link_to_deck(DECK, 4));
    click(&mut tab, &["PageDown"]);
    tab.send(Command::TryAgain);
    assert_eq!(slide(&tab), (4, false));
}

#[test]
fn what_was_entered_in_a_task_is_there_on_coming_back() {
    let mut tab = presented(&link_to_deck(DECK, 3));
    tab.send(LessonMsg::Type { field: 0, text: "17".into() });
    tab.send(Command::Edit(Edit::SetWindow(5)));
    for keys in [&["PageDown", "PageUp"][..], &["PageUp", "PageDown", "PageDown"]] {
        click(&mut tab, keys);
        assert_eq!((slide(&tab), tab.model.game.sketch().question.window), ((3, false), 5));
        assert_eq!(tab.model.mode.study().unwrap().work.answer.typed(), ["17"]);
    }
}

#[test]
fn what_was_entered_outlasts_the_presentation_and_a_look_at_another_step() {
    let typed = |tab: &BrowserTab| tab.model.mode.study().unwrap().work.answer.typed().to_vec();
    let mut tab = presented(&link_to_deck(DECK, 4));
    tab.send(LessonMsg::Type { field: 0, text: "0.7".into() });
    click(&mut tab, &["Escape"]);
    tab.send(LessonMsg::Back);
    tab.send(LessonMsg::Forward);
    assert_eq!(typed(&tab), ["0.7"]);

    tab.send(LessonMsg::Reveal);
    tab.send(Command::TryAgain);
    assert_ne!(typed(&tab), ["0.7"]);
}

#[test]
fn exercises_follow_one_another_in_both_directions() {
    let mut tab = presented(EXERCISE);
    let mut seen = Vec::new();
    for key in ["PageDown", "PageDown", "PageUp", "PageUp"] {
        click(&mut tab, &[key]);
        seen.push((tab.model.mode.exercise().unwrap().seed, slide(&tab).1));
    }
    assert_eq!(seen, [(7, true), (8, false), (7, false), (7, false)]);
    tab.send(Command::Presenter(PresenterAction::ShowLink));
    assert_eq!(students_fragment(&tab), EXERCISE);
}

#[test]
fn a_single_game_is_revealed_and_then_handed_out_hidden() {
    let mut tab = presented("example=fig1");
    assert_eq!(slide(&tab), (1, false));
    click(&mut tab, &["PageDown", "PageDown"]);
    assert_eq!(students_fragment(&tab), "example=fig1&hide=1");
    click(&mut tab, &["PageUp"]);
    assert!(slide(&tab) == (1, true) && end_screen(&tab).is_none());
    click(&mut tab, &["PageUp", "Escape"]);
    assert!(!tab.model.view.presenting && tab.model.view.hidden);
}

#[test]
fn the_end_screen_stays_until_it_is_left() {
    let mut tab = presented(&link_to_deck(DECK, 6));
    click(&mut tab, &["PageDown", "PageDown", "PageDown"]);
    assert_eq!(students_fragment(&tab), link_to_deck(DECK, 1));
    assert!(tab.model.parts.students_link.drawing.done().unwrap().starts_with("<svg"));
    assert!(end_screen(&tab).unwrap().caveats[0].contains("dense"));
    click(&mut tab, &["ArrowLeft"]);
    assert!(slide(&tab) == (6, true) && end_screen(&tab).is_none());
    click(&mut tab, &["ArrowRight", "Escape"]);
    assert!(!tab.model.view.presenting && end_screen(&tab).is_none());
}

#[test]
fn a_link_that_is_too_long_for_a_code_is_offered_as_a_file() {
    let noise: String = (1..900u64).map(|n| format!("{} ", n.pow(5) % 1_000_003)).collect();
    let deck = link_to_deck(&format!("--- step S\ngame: fig1\n\n{noise}\n"), 1);
    let game = link_to(&format!("player1: a\na -> a 0\n# {noise}\n"));
    for fragment in [deck, game] {
        let mut tab = presented(&fragment);
        click(&mut tab, &["PageDown", "PageDown"]);
        let link = end_screen(&tab).unwrap();
        let length = link.url.as_ref().unwrap().len();
        assert!(length > MOST_QR_BYTES && link.caveats[0].contains(&length.to_string()));
        assert!(link.file.as_ref().unwrap().text.contains(noise.trim()));
        assert!(tab.model.parts.students_link.drawing.job().is_none());
    }
}

#[test]
fn a_reload_goes_on_presenting_and_no_link_does() {
    let deck = link_to_deck(DECK, 3);
    for fragment in [&deck, "lesson=windows&step=2", EXERCISE, "example=fig1"] {
        let mut tab = presented(fragment);
        let (start, game) = (slide(&tab), tab.model.game.sketch().clone());
        click(&mut tab, &["PageDown"]);
        for _ in 0..2 {
            tab.reload();
            tab.wait();
            assert_eq!((slide(&tab), tab.model.game.sketch()), (start, &game), "{fragment}");
        }

        tab.send(Command::CopyLink);
        let copied = tab.copied.as_ref().unwrap().split_once('#').unwrap().1;
        for shared in [copied, &tab.history[tab.at].0] {
            assert!(!BrowserTab::open(shared).model.view.presenting);
        }
        click(&mut tab, &["Escape"]);
        tab.reload();
        assert!(!tab.model.view.presenting, "{fragment}");
    }
}

#[test]
fn a_deck_returns_to_its_editor_even_after_a_reload() {
    let mut tab = BrowserTab::open(&link_to_deck(DECK, 2));
    tab.send(DeckMsg::EditLesson);
    tab.wait();
    tab.send(Command::PresentDeck);
    click(&mut tab, &["PageDown", "PageDown", "PageDown", "PageDown"]);
    tab.reload();
    tab.wait();
    assert_eq!(slide(&tab), (4, false));
    tab.go(-1);
    assert_eq!(slide(&tab), (3, false));

    click(&mut tab, &["Escape"]);
    assert_eq!((tab.model.mode.deck_step(), tab.model.view.tab), (Some(3), Tab::Deck));
    assert_eq!(tab.saved(), [DECK]);
    tab.go(-1);
    assert!(!tab.model.view.presenting);
}

#[test]
fn the_editor_shows_no_hidden_answer_that_the_audience_has_yet_to_see() {
    for (step, keys, is_shown) in
        [(3, &["Escape"][..], false), (3, &["PageDown", "Escape"], true), (2, &["Escape"], true)]
    {
        let mut tab = BrowserTab::open(&link_to_deck(DECK, step));
        tab.send(DeckMsg::EditLesson);
        tab.wait();
        tab.send(Command::PresentDeck);
        click(&mut tab, keys);
        assert_eq!(tab.model.mode.deck_step(), Some(step));
        assert_eq!(tab.model.analysis.shown().is_some(), is_shown, "step {step}, {keys:?}");
        assert_eq!(tab.saved(), [DECK]);
    }
}

#[test]
fn revealing_a_task_to_build_a_machine_draws_one() {
    let deck = "--- step S\ngame: fig3\ntask: build 1 2 from s\n\n? Build it.\n";
    let mut tab = presented(&link_to_deck(deck, 1));
    assert!(tab.model.mode.study().unwrap().exhibition.is_none());

    click(&mut tab, &["PageDown"]);
    let exhibition = tab.model.mode.study().unwrap().exhibition.as_ref().unwrap();
    let [Ok(Exhibit::Machine(drawn))] = &exhibition.found[..] else { panic!("no machine") };
    let names: Vec<_> = drawn.pared.states.iter().map(|state| &state.name).collect();
    assert_eq!(names, ["1", "2"]);
    assert_eq!(drawn.pared.state(drawn.pared.initial).name, "1");
}

#[test]
fn the_solvers_machine_does_not_replace_one_that_the_reader_got_right() {
    let deck = "--- game g\nplayer1: a b\na -> a -1\na -> b 0\nb -> b 0\n\
                --- step S\ngame: g\ntask: build 1 1 from a\n\n? Build it.\n";
    let mut tab = presented(&link_to_deck(deck, 1));
    let cell = MachineCell { state: 0, vertex: VertexId::new(0) };
    tab.send(LessonMsg::SetMachineMove(cell, "b".into()));
    tab.send(LessonMsg::Check);
    tab.wait();
    let study = tab.model.mode.study().unwrap();
    assert!(study.work.verdict.as_ref().unwrap().right);
    assert!(study.exhibition.is_none() && !study.shows_moral());
}

#[test]
fn a_play_that_is_skipped_is_not_said_to_be_done() {
    let game = "--- game g\nstart: a\nplayer1: a b\na -> a 0\na -> b 0\nb -> b 0\n";
    let step = format!("{game}--- step S\ngame: g\ntask: play visit b\n\n? Go.\n");
    let shows_moral = |tab: &BrowserTab| tab.model.mode.study().unwrap().shows_moral();

    let mut tab = presented(&link_to_deck(&step, 1));
    click(&mut tab, &["PageDown"]);
    assert!(!shows_moral(&tab));
    tab.send(LessonMsg::MoveTo("b".into()));
    tab.wait();
    assert!(shows_moral(&tab));

    let mut tab = presented(&link_to_deck(&format!("{step}! The author's words.\n"), 1));
    click(&mut tab, &["PageDown"]);
    assert!(shows_moral(&tab));
}

#[test]
fn a_clickers_other_buttons_lose_no_place() {
    let mut tab = presented(&link_to_deck(DECK, 2));
    for (blank, wake) in [("b", "PageDown"), (".", "."), ("B", "Escape")] {
        click(&mut tab, &[blank]);
        assert!(tab.model.view.presentation.is_blank);
        click(&mut tab, &[wake]);
        assert!(!tab.model.view.presentation.is_blank && slide(&tab) == (2, false));
    }
    click(&mut tab, &["F5", "Escape", "Shift+F5"]);
    assert_eq!(slide(&tab), (2, false));

    click(&mut tab, &["Escape"]);
    tab.send(LessonMsg::Forward);
    click(&mut tab, &["F5"]);
    assert!(!tab.model.view.presenting);
}

#[test]
fn a_field_keeps_only_the_keys_that_it_can_use() {
    let tab = presented("example=fig1");
    let taken = |holder: KeyHolder| {
        let keys = ["PageDown", "PageUp", "ArrowLeft", "ArrowRight", "ArrowDown", "Escape", "b"];
        let is_taken = |text: &&str| {
            let key = Key { text: (*text).into(), ..Key::default() };
            presenter_key(&tab.model.context(), &key, holder).is_some()
        };
        keys.into_iter().filter(is_taken).collect::<Vec<_>>().join(" ")
    };
    let in_field = |caret| taken(KeyHolder { caret: Some(caret), is_dismissible: false });
    let at_end = Caret {
        can_go_back: true,
        can_go_forward: false,
        has_lines: false,
        takes_number: false,
        is_key_held: false,
    };

    assert_eq!(in_field(at_end), "PageDown PageUp ArrowRight ArrowDown Escape");
    assert_eq!(in_field(Caret { is_key_held: true, ..at_end }), "PageDown PageUp ArrowDown Escape");
    let in_number = Caret { takes_number: true, ..at_end };
    assert_eq!(in_field(in_number), "PageDown PageUp ArrowRight ArrowDown Escape b");
    let within_lines = Caret { can_go_forward: true, has_lines: true, ..at_end };
    assert_eq!(in_field(within_lines), "PageDown PageUp Escape");
    let in_menu = KeyHolder { caret: None, is_dismissible: true };
    assert_eq!(taken(in_menu), "PageDown PageUp ArrowLeft ArrowRight");
}
