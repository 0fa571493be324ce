//! The address bar follows the page, within the limits that browsers set.

use casement::internal::editor::Edit;
use casement::internal::format::link::{Link, Source};

use super::browser::{BrowserTab, game, link_to};
use crate::model::Msg;
use crate::model::command::Command;
use crate::model::effect::Timer;
use crate::model::lesson::LessonMsg;
use crate::model::work::WorkKind;

#[test]
fn a_key_that_is_held_down_stays_within_safaris_limit_and_ends_at_the_right_address() {
    let mut tab = BrowserTab::open("lesson=games&step=1");
    // Thirty seconds of beats, with five steps and an edit in each.
    for beat in 0..75 {
        for _ in 0..5 {
            tab.send(if beat % 2 == 0 { LessonMsg::Forward } else { LessonMsg::Back });
        }
        tab.send(Command::Edit(Edit::SetAdversarial(true)));
        tab.fire(Timer::Address);
    }
    assert!(tab.address_writes < 100, "{}", tab.address_writes);
    tab.pause();
    assert_eq!(tab.history[tab.at].0, tab.model.shareable().fragment());
}

#[test]
fn edits_replace_the_entry_and_another_game_adds_one() {
    let mut tab = BrowserTab::playground();
    for window in 3..9 {
        tab.send(Command::Edit(Edit::SetWindow(window)));
    }
    let edited = tab.text().to_owned();
    tab.send(Command::New);
    assert_eq!(tab.history.len(), 2);
    assert_eq!(Link::parse(&tab.history[0].0).unwrap().source, Source::Game(edited));
}

#[test]
fn a_bad_link_stays_in_the_address_and_leaves_the_game_alone() {
    let mut tab = BrowserTab::playground();
    tab.make(&game("A"));
    tab.follow_link("example=fig99");
    tab.pause();
    assert!(tab.notice().contains("no example called"));
    assert_eq!((tab.text(), &*tab.history[tab.at].0), (&*game("A"), "example=fig99"));
}

#[test]
fn a_link_that_firefox_would_refuse_is_not_offered() {
    // Random characters do not compress, so the link is as long as the text.
    let mut state = 1u64;
    let mut noise = || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        char::from(b'!' + (state >> 33) as u8 % 90)
    };
    let text = format!("{}# {}\n", game("A"), (0..1_000_000).map(|_| noise()).collect::<String>());
    let mut tab = BrowserTab::open(&link_to(&game("A")));
    tab.send(Command::Hide(true));
    tab.write(&text);
    assert!(tab.model.shareable().url("https://example.org/").unwrap_err().contains("longer link"));
    assert_eq!(tab.history[0].0, "hide=1");
    tab.reload();
    assert!(tab.text() == text && tab.model.view.hidden);
}

#[test]
fn a_reload_straight_after_an_edit_shows_that_edit() {
    let mut tab = BrowserTab::playground();
    tab.make(&game("A"));
    tab.send(Command::Edit(Edit::SetWindow(7)));
    tab.reload();
    assert!(tab.text().contains("window: 7") && tab.model.documents.key(WorkKind::Game).is_some());
}

#[test]
fn the_address_catches_up_if_the_page_stays_after_all() {
    let mut tab = BrowserTab::playground();
    tab.make(&game("A"));
    tab.send(Command::Edit(Edit::SetWindow(7)));
    tab.send(Msg::AboutToUnload);
    tab.pause();
    assert_eq!(tab.history[tab.at].0, tab.model.shareable().fragment());
}
