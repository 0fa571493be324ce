//! The three rounds with which a first visit opens.

use casement::internal::editor::Edit;
use casement::internal::game::Number;

use super::browser::{BrowserTab, game};
use super::play_tasks::{move_to, news, offers, rest};
use crate::lessons::ShortfallState;
use crate::model::command::Command;
use crate::model::jobs::wire::Module;
use crate::model::lesson::{BalancePlot, LessonMsg};
use crate::model::welcome::{PromiseKept, Round, WelcomeMsg};

fn round(tab: &BrowserTab) -> Option<Round> {
    Round::of(&tab.model.context())
}

fn is_done(tab: &BrowserTab) -> bool {
    tab.model.parts.welcome.is_round_done(&tab.model.context())
}

#[test]
fn the_plain_address_opens_the_welcome_until_a_game_is_saved() {
    let mut tab = BrowserTab::open("");
    assert_eq!(round(&tab), Some(Round::Play));
    for to in ["mill", "shop", "shop", "shop"] {
        move_to(&mut tab, to);
    }
    tab.wait();
    assert!(is_done(&tab));
    assert_eq!(tab.history, [(String::new(), None)], "a bookmark is still of the plain address");
    assert!(tab.disk.borrow().entries.is_empty());

    tab.make(&game("a"));
    let second = tab.another();
    assert_eq!((round(&second), second.text()), (None, game("a").as_str()));
    assert_eq!(round(&BrowserTab::with_disk(tab.disk, "lesson=welcome")), Some(Round::Play));
}

#[test]
fn an_address_with_keys_but_no_game_opens_what_it_always_did() {
    for fragment in ["embed=1", "hide=1", "play=bid,shop", "g=1.broken"] {
        let tab = BrowserTab::open(fragment);
        assert_eq!(round(&tab), None, "{fragment}");
        assert!(tab.text().contains("A supplier's promise"), "{fragment}");
    }
    let embedded = BrowserTab::open("lesson=welcome&embed=1");
    assert!(round(&embedded).is_none() && embedded.model.task_play().is_some());
}

#[test]
fn the_mill_pays_more_and_is_seen_to_overrun() {
    let mut tab = BrowserTab::open("");
    rest(&mut tab);
    assert_eq!(news(&tab), ["An order is in. You are 2 short, with 1 step left."]);
    assert_eq!(offers(&tab), ["Deliver from stock: +2", "Go by the mill: −1, then +6"]);

    move_to(&mut tab, "shop");
    assert_eq!(news(&tab)[0], "In time. The balance reached 0 after 2 steps.");
    move_to(&mut tab, "mill");
    assert_eq!(
        news(&tab)[0],
        "Too late. After 2 steps you were still 3 short. It took 3 steps to reach +3. \
         A surplus does not carry over."
    );

    let plot = BalancePlot::of(tab.model.task_play().unwrap()).unwrap();
    let bands: Vec<_> =
        plot.bands.iter().map(|band| (band.state, band.first, band.last, band.deadline)).collect();
    let expected = [
        (ShortfallState::ClosedInTime, 0, 2, None),
        (ShortfallState::Overrun, 2, 5, Some(4)),
        (ShortfallState::Open, 5, 7, Some(7)),
    ];
    assert_eq!(bands, expected);
    let sums: Vec<_> = plot.moves.iter().map(|one| (one.sum_before, one.sum_after)).collect();
    assert_eq!(sums, [(0., -2.), (-2., 0.), (0., -2.), (-2., -3.), (-3., 3.), (0., -2.)]);
    assert_eq!(plot.options, [0., -3.]);
}

#[test]
fn the_first_round_ends_only_once_both_ways_are_tried() {
    let mut tab = BrowserTab::open("");
    for _ in 0..5 {
        move_to(&mut tab, "shop");
    }
    assert!(!is_done(&tab));
    move_to(&mut tab, "mill");
    assert!(is_done(&tab));
    assert!(news(&tab)[0].starts_with("Too late."), "the last move is seen to its end");
    assert!(tab.model.analysis.shown().is_none(), "the colours wait for the second round");
    assert!(tab.jobs.iter().all(|(_, job)| job.module == Module::Page), "one download is enough");
}

#[test]
fn the_colours_change_when_the_window_is_long_enough() {
    let mut tab = BrowserTab::open("");
    tab.send(LessonMsg::Forward);
    let kept = |tab: &BrowserTab| (PromiseKept::of(&tab.model.context()), is_done(tab));
    assert_eq!(kept(&tab), (Some(PromiseKept::Nowhere), false));
    tab.send(Command::Edit(Edit::SetWindow(3)));
    assert_eq!(kept(&tab), (Some(PromiseKept::Everywhere), true));
    tab.send(Command::Edit(Edit::SetWindow(1)));
    assert_eq!(kept(&tab), (Some(PromiseKept::Nowhere), false));

    tab.send(LessonMsg::Forward);
    tab.wait();
    assert_eq!((round(&tab), tab.notice(), tab.saved().len()), (Some(Round::Chance), "", 0));
    tab.go(-2);
    assert_eq!(round(&tab), Some(Round::Play));
}

#[test]
fn the_share_of_wins_comes_near_the_value_of_the_diamond() {
    let mut tab = BrowserTab::open("lesson=welcome&step=3");
    tab.wait();
    assert!(!is_done(&tab));

    let mut wins = Vec::new();
    for seed in 1..=3 {
        tab.send(WelcomeMsg::RunPlays(seed));
        tab.wait();
        let batch = tab.model.parts.welcome.batch().unwrap();
        assert_eq!(batch.exact, Number::from(3) / Number::from(5));
        wins.push(batch.wins(1000));
    }
    assert!(is_done(&tab));
    assert!(wins.iter().all(|wins| (560..640).contains(wins)) && wins[0] != wins[1], "{wins:?}");
}

#[test]
fn the_playground_opens_on_the_game_of_the_round() {
    let mut tab = BrowserTab::open("");
    let text = tab.text().to_owned();
    tab.press("h");
    tab.send(WelcomeMsg::OpenPlayground);
    tab.wait();
    assert_eq!((round(&tab), tab.text()), (None, text.as_str()));
    assert!(tab.model.analysis.shown().is_some() && tab.saved().is_empty());
    tab.go(-1);
    assert_eq!(round(&tab), Some(Round::Play));
}
