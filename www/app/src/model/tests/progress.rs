//! Progress in lessons, decks and practice, and how a solved task looks on return.

use casement::internal::format::link;

use super::browser::{BrowserTab, link_to_deck};
use crate::lessons::{self, LessonProgress};
use crate::model::Msg;
use crate::model::command::Command;
use crate::model::deck::DeckMsg;
use crate::model::gallery::Standing;
use crate::model::lesson::{LessonMsg, Study};
use crate::model::shelf::ShelfMsg;
use crate::model::view::Tab;

const DECK: &str = include_str!("../../../../../tests/data/frozen/deck-progress-1.lesson");
const DECK_PROGRESS: &str = include_str!("../../../../../tests/data/frozen/deck-progress-1.txt");
const PROGRESS_KEY: &str = "casement.lessons";
const EXERCISE: &str = "practice=least-window&seed=1&level=1";

fn study(tab: &BrowserTab) -> &Study {
    tab.model.mode.study().unwrap()
}

fn solved(tab: &BrowserTab) -> Vec<usize> {
    tab.model.tracker.solved_steps(&tab.model.settings)
}

fn window(tab: &BrowserTab) -> u32 {
    tab.model.game.sketch().question.window
}

/// Solves a `least-window` task, by trying each length.
fn find_least_window(tab: &mut BrowserTab) {
    for length in 1..=9 {
        tab.wait();
        if study(tab).is_revealed {
            return;
        }
        tab.send(LessonMsg::Type { field: 0, text: length.to_string() });
        tab.send(LessonMsg::Check);
    }
    panic!("no length was accepted");
}

/// Opens a link in another tab of the same browser.
fn return_by(tab: &BrowserTab, fragment: &str) -> BrowserTab {
    let mut other = BrowserTab::with_disk(tab.disk.clone(), fragment);
    other.wait();
    other
}

/// A student who has solved step 2 of the deck, and has gone on to step 3.
fn student() -> BrowserTab {
    let mut tab = BrowserTab::open(&link_to_deck(DECK, 1));
    tab.send(LessonMsg::Forward);
    find_least_window(&mut tab);
    tab.send(LessonMsg::Forward);
    tab
}

#[test]
fn a_lesson_that_is_left_at_its_last_step_goes_on_there() {
    let tab = return_by(&BrowserTab::settled("lesson=windows&step=5"), "example=fig1");
    let progress = tab.model.settings.progress.as_ref().unwrap();
    let lesson = lessons::named("windows").unwrap();
    assert_eq!(progress.step_to_resume(lesson), 5);
    assert_eq!(Standing::of(lesson, progress), Standing::TasksLeft(2));
}

#[test]
fn checking_a_payoff_that_was_shown_is_no_progress() {
    let mut tab = BrowserTab::settled("lesson=windows&step=2");
    for msg in [LessonMsg::Reveal, LessonMsg::Check] {
        tab.send(msg);
        tab.wait();
    }
    assert!(study(&tab).work.verdict.as_ref().unwrap().right);
    assert_eq!(solved(&tab), [0; 0]);
}

#[test]
fn a_solved_task_looks_solved_on_return_and_can_be_tried_again() {
    for fragment in ["lesson=windows&step=5", &link_to_deck(DECK, 2), EXERCISE] {
        let mut tab = BrowserTab::settled(fragment);
        let asked = window(&tab);
        find_least_window(&mut tab);
        let answer = window(&tab);

        tab.reload();
        tab.wait();
        assert!(study(&tab).is_recalled && study(&tab).is_revealed && !tab.model.view.hidden);
        assert_eq!((window(&tab), solved(&tab)), (answer, vec![study(&tab).place.number]));

        tab.send(Command::TryAgain);
        tab.wait();
        assert!(!study(&tab).is_recalled && !study(&tab).is_revealed && tab.model.view.hidden);
        assert_eq!((window(&tab), solved(&tab).len(), tab.history.len()), (asked, 1, 1));
        find_least_window(&mut tab);
        assert!(study(&tab).work.verdict.as_ref().unwrap().right);
    }
}

#[test]
fn a_task_that_was_given_up_is_not_solved() {
    let mut tab = BrowserTab::settled(&link_to_deck(DECK, 2));
    tab.send(LessonMsg::Reveal);
    tab.wait();
    tab.reload();
    assert!(!study(&tab).is_revealed && solved(&tab).is_empty());
}

#[test]
fn the_same_link_offers_the_step_last_seen_however_often_it_is_followed() {
    let first = student();
    for _ in 0..2 {
        let tab = return_by(&first, &link_to_deck(DECK, 1));
        assert_eq!((study(&tab).place.number, tab.model.tracker.left_at()), (1, Some(3)));
    }

    let mut tab = return_by(&first, &link_to_deck(DECK, 2));
    tab.send(LessonMsg::Back);
    assert_eq!(return_by(&tab, &link_to_deck(DECK, 1)).model.tracker.left_at(), None);
}

#[test]
fn a_corrected_deck_keeps_the_tasks_that_are_still_the_same() {
    let tab = student();
    let solved_in = |text: &str| solved(&return_by(&tab, &link_to_deck(text, 1)));

    let reworded = DECK.replace("How long", "For how long").replace("step Wait", "step Patience");
    assert_eq!(solved_in(&reworded), [2]);
    assert_eq!(solved_in(&DECK.replace("player1: a b c", "player1: a c b\nat a 5 5")), [2]);
    assert_eq!(
        solved_in(&DECK.replace("--- step Wait", "--- step New\ngame: fig1\n\n--- step Wait")),
        [3]
    );

    assert_eq!(solved_in(&DECK.replace("c -> a 2", "c -> a 3")), [0; 0]);
    assert_eq!(solved_in(&DECK.replace("least-window a", "least-window b")), [0; 0]);
    assert_eq!(solved_in(&DECK.replace("Week 1", "Week 2")), [0; 0]);
    let repeated = format!("{DECK}\n--- step\ngame: debt\ntask: least-window a\n\n? Again?\n");
    assert_eq!(solved_in(&repeated), [2]);
}

#[test]
fn an_audience_sees_nothing_of_the_presenters_solutions() {
    let mut tab = return_by(&student(), &link_to_deck(DECK, 1));
    tab.send(Command::Present(true));
    tab.send(Command::open_lesson(study(&tab).place.next().unwrap()));
    tab.wait();
    assert!(!study(&tab).is_revealed && tab.model.view.hidden);
    assert_eq!(window(&tab), 2);

    tab.reload();
    tab.wait();
    assert!(tab.model.view.presenting && !study(&tab).is_revealed && tab.model.view.hidden);
    assert_eq!(window(&tab), 2);
}

#[test]
fn a_link_that_holds_an_attempt_opens_with_it_for_one_who_has_solved_the_task() {
    let step = link_to_deck(DECK, 2);
    let text = format!("window: 7\n{}", BrowserTab::settled(&step).text());
    let edited = return_by(&student(), &format!("{step}&edited={}", link::pack(&text)));
    assert_eq!((window(&edited), solved(&edited)), (7, vec![2]));

    let played = return_by(&student(), &format!("{step}&play=a,b"));
    assert_eq!((window(&played), played.model.view.tab), (2, Tab::Play));
}

#[test]
fn a_student_who_comes_back_from_the_editor_keeps_their_progress() {
    let mut tab = student();
    tab.pause();
    tab.send(DeckMsg::EditLesson);
    tab.pause();
    tab.go(-1);
    assert_eq!((study(&tab).place.number, solved(&tab)), (3, vec![2]));

    tab.send(LessonMsg::Type { field: 0, text: "0".into() });
    tab.send(LessonMsg::Check);
    tab.wait();
    assert_eq!(solved(&return_by(&tab, &link_to_deck(DECK, 1))), [2, 3]);
}

#[test]
fn an_embed_remembers_a_solved_task_while_it_is_open_and_shares_nothing_with_storage() {
    let student = student();
    let stored = student.disk.borrow().entries.clone();
    let mut tab = return_by(&student, &format!("{}&embed=1", link_to_deck(DECK, 2)));
    assert!(!study(&tab).is_revealed);

    find_least_window(&mut tab);
    tab.send(LessonMsg::Back);
    tab.send(LessonMsg::Forward);
    assert!(study(&tab).is_recalled);
    assert_eq!(tab.disk.borrow().entries, stored);
}

#[test]
fn an_author_tries_a_deck_afresh_each_time() {
    let mut tab = return_by(&student(), &link_to_deck(DECK, 2));
    let stored = tab.disk.borrow().entries[PROGRESS_KEY].clone();
    tab.send(DeckMsg::EditLesson);
    for _ in 0..2 {
        tab.send(DeckMsg::Try);
        assert!(!study(&tab).is_revealed && solved(&tab).is_empty());
        find_least_window(&mut tab);
        assert_eq!(solved(&tab), [2]);
        tab.send(Command::ShowTab(Tab::Deck));
    }
    assert_eq!(tab.disk.borrow().entries[PROGRESS_KEY], stored);
}

#[test]
fn two_tabs_add_to_each_others_progress() {
    let mut one = BrowserTab::settled(&link_to_deck(DECK, 2));
    let mut other = return_by(&one, &link_to_deck(DECK, 3));
    find_least_window(&mut one);
    other.send(LessonMsg::Type { field: 0, text: "0".into() });
    other.send(LessonMsg::Check);
    other.wait();
    one.send(Msg::StorageChanged);
    assert_eq!(solved(&one), [2, 3]);
}

#[test]
fn progress_lasts_for_the_visit_when_storage_is_full() {
    let mut tab = BrowserTab::settled(&link_to_deck(DECK, 2));
    let used = tab.disk.borrow().used();
    tab.disk.borrow_mut().capacity = Some(used);
    find_least_window(&mut tab);
    tab.send(LessonMsg::Forward);
    tab.pause();
    tab.go(-1);
    assert!(study(&tab).is_recalled);
}

#[test]
fn a_backup_holds_the_progress_in_decks() {
    let mut tab = student();
    tab.on_shelf(ShelfMsg::BackUp);
    let (name, backup) = tab.downloads.pop().unwrap();

    let mut other = BrowserTab::playground();
    other.drop_file(&name, &backup);
    other.follow_link(&link_to_deck(DECK, 1));
    assert_eq!((solved(&other), other.model.tracker.left_at()), (vec![2], Some(3)));
}

#[test]
fn the_frozen_progress_in_a_deck_and_in_practice_still_reads() {
    let tab = BrowserTab::playground();
    tab.disk.borrow_mut().entries.insert(PROGRESS_KEY.into(), DECK_PROGRESS.into());
    let deck = return_by(&tab, &link_to_deck(DECK, 1));
    assert_eq!((solved(&deck), deck.model.tracker.left_at()), (vec![2, 3, 4], Some(5)));
    assert!(study(&return_by(&tab, EXERCISE)).is_recalled);
}

#[test]
fn the_oldest_decks_and_exercises_are_forgotten_and_no_lesson_is() {
    let mut progress = LessonProgress::read("games 5 4\n");
    for number in 0..300 {
        progress.visit(&format!("deck:{number}"), 7);
        progress.solve("practice:", number);
    }
    assert_eq!((progress.last_step("deck:249"), progress.last_step("deck:250")), (None, Some(7)));
    assert_eq!(progress.solved_steps("practice:"), Vec::from_iter(100..300));
    assert_eq!(progress.solved_steps("games"), [4]);
}

#[test]
fn the_last_step_counts_the_solved_tasks() {
    let step =
        |from| format!("--- step S\ngame: fig3\nwindow: 1\ntask: least-window {from}\n\n? L?\n");
    let deck = ["--- step Intro\ngame: fig3\n\nWords.\n".into(), step("s"), step("v")].concat();
    let tally = |tab: &BrowserTab| {
        let tally = tab.model.tracker.tally(&study(tab).place, &tab.model.settings)?;
        Some((tally.text, tally.first_unsolved))
    };

    let mut tab = BrowserTab::open(&link_to_deck(&deck, 3));
    assert_eq!(tally(&tab), Some(("Tasks solved: 0 of 2.".into(), Some(2))));
    tab.send(LessonMsg::Back);
    find_least_window(&mut tab);
    assert_eq!(tally(&tab), None);
    tab.send(LessonMsg::Forward);
    assert_eq!(tally(&tab), Some(("Tasks solved: 1 of 2.".into(), None)));
    find_least_window(&mut tab);
    assert_eq!(tally(&tab), Some(("You have solved every task.".into(), None)));
    assert_eq!(tally(&return_by(&tab, EXERCISE)), None);
}
