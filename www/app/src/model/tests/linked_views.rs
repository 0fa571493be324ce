//! Links that open on a reason, a play, a step of an algorithm, or the chart.

use casement::internal::editor::Edit;
use casement::internal::solve::trace::Routine;

use super::browser::{BrowserTab, game, link_to};
use crate::model::algorithm::{AlgorithmMsg, Motion};
use crate::model::answer::{AnswerMsg, Section};
use crate::model::command::Command;
use crate::model::play::{PlayAction, PlayMsg};
use crate::model::reasons::{ReasonMsg, Topic};
use crate::model::view::{Selection, Tab};

const FROZEN_LINKS: &str = include_str!("../../../../../tests/data/frozen/views-1.links");

/// What the tab's panel and canvas show, apart from the game.
fn on_show(tab: &BrowserTab) -> String {
    let parts = &tab.model.parts;
    let headline = parts.reasons.shown().map(|reason| reason.headline.to_string());
    let reason = (parts.reasons.topic, parts.reasons.is_drawn, parts.reasons.example(), headline);
    let trace = parts.algorithm.trace.done().map(|_| parts.algorithm.linked());
    let play = parts.play.play().map(|play| (play.names().collect::<Vec<_>>(), play.cursor()));
    let chart = parts.answer.shows_chart();
    format!("{:?} {reason:?} {trace:?} {play:?} {chart}", tab.model.view.tab)
}

/// Checks that the tab's link is `expected`, and shows the same to its reader and after a reload.
#[track_caller]
fn assert_link(tab: &mut BrowserTab, expected: &str) {
    let fragment = tab.copied_fragment();
    assert_eq!(fragment, expected);
    let shown = on_show(tab);

    let mut reader = BrowserTab::open(&fragment);
    reader.pause();
    assert_eq!(reader.history[0].0, fragment, "the keys stay while the jobs run");
    assert_eq!(reader.copied_fragment(), fragment);
    assert_eq!((on_show(&reader), reader.notice()), (shown.clone(), ""));

    tab.reload();
    tab.wait();
    assert_eq!(on_show(tab), shown);
}

#[test]
fn a_link_opens_on_the_reason_for_a_vertex_or_a_move() {
    let mut tab = BrowserTab::settled("example=fig1");
    tab.send(Command::Select(Selection::vertex("v2")));
    assert_link(&mut tab, "example=fig1&vertex=v2");

    tab.send(Command::Select(Selection::Edge("v6".into(), "v3".into())));
    assert_link(&mut tab, "example=fig1&vertex=v6&to=v3");
    assert_eq!(tab.history.len(), 1);
}

#[test]
fn a_link_opens_on_the_example_that_is_plotted() {
    let mut tab = BrowserTab::settled("example=fig1");
    tab.send(ReasonMsg::Unfold(true));
    for example in [1, 0] {
        tab.send(ReasonMsg::ShowExample(example));
        assert_link(&mut tab, &format!("example=fig1&reason=whole&plot={}", example + 1));
        assert_eq!(tab.model.parts.reasons.example(), example);
    }
}

#[test]
fn a_link_opens_on_the_chart_and_on_the_reason_for_a_bar() {
    let mut tab = BrowserTab::settled("example=supplier");
    tab.send(AnswerMsg::Unfold(Section::Value, true));
    assert_link(&mut tab, "example=supplier&chart=1");
    assert!(tab.model.parts.answer.is_chart_sought);

    tab.send(ReasonMsg::PickBar(Edit::SetWindow(1), Some(2)));
    let fragment = tab.copied_fragment();
    assert!(fragment.ends_with("&chart=1&bar=2"));
    assert_link(&mut tab, &fragment);
    assert!(matches!(tab.model.parts.reasons.topic, Some(Topic::LateWindow(_, 2))));
}

#[test]
fn a_link_opens_on_any_step_of_any_algorithm() {
    let mut tab = BrowserTab::settled("example=fig1");
    let routines = [(Routine::Sure, "1"), (Routine::AlmostSure, "5"), (Routine::Values, "values")];
    for (routine, keyword) in routines {
        tab.send(AlgorithmMsg::Choose(routine));
        assert_link(&mut tab, &format!("example=fig1&algorithm={keyword}"));
        tab.send(AlgorithmMsg::Go(Motion::Into));
        tab.send(AlgorithmMsg::Go(Motion::Into));
        assert_link(&mut tab, &format!("example=fig1&algorithm={keyword}&algorithm-step=3"));
    }
    assert_eq!(tab.history.len(), 1);
}

#[test]
fn a_link_opens_on_the_step_of_a_play_or_on_the_tab_that_was_chosen_since() {
    let mut tab = BrowserTab::settled("example=fig1");
    tab.send(Command::ShowTab(Tab::Play));
    assert_link(&mut tab, "example=fig1&tab=play");

    let mut tab = BrowserTab::settled("example=fig1&play=v1,v3,v6");
    tab.send(PlayMsg::Do(PlayAction::GoTo(1)));
    assert_link(&mut tab, "example=fig1&play=v1,v3,v6&p1=optimal&p2=you&at=1");
    tab.send(Command::ShowTab(Tab::Answer));
    assert_link(&mut tab, "example=fig1&play=v1,v3,v6&p1=optimal&p2=you&at=1&tab=answer");
}

#[test]
fn a_link_to_a_model_waits_for_its_game() {
    let mut tab = BrowserTab::settled("example=press");
    let name = tab.model.game.sketch().vertices[1].name.clone();
    tab.send(Command::Select(Selection::vertex(&name)));
    assert_link(&mut tab, &format!("example=press&vertex={name}"));
}

#[test]
fn any_name_of_a_vertex_can_be_linked() {
    let mut tab =
        BrowserTab::settled(&link_to("player1: s \"é & to=#\"\ns -> s 0\n\"é & to=#\" -> s 0\n"));
    tab.send(Command::Select(Selection::vertex("é & to=#")));
    let reader = BrowserTab::settled(&tab.copied_fragment());
    assert_eq!(reader.model.view.selection, Selection::vertex("é & to=#"));
}

#[test]
fn a_link_that_is_followed_in_the_same_tab_leaves_the_view_before_it() {
    let mut tab = BrowserTab::settled("example=fig1&algorithm=2&algorithm-step=4");
    tab.follow_link("example=fig3");
    assert_eq!(tab.copied_fragment(), "example=fig3");
    tab.go(-1);
    assert_eq!(tab.copied_fragment(), "example=fig1&algorithm=2&algorithm-step=4");
}

#[test]
fn a_link_that_hides_the_answers_keeps_its_view_until_they_are_revealed() {
    let mut tab = BrowserTab::settled("example=fig1&hide=1&algorithm=2&algorithm-step=4");
    assert!(tab.model.parts.algorithm.trace.job().is_none());
    tab.send(Command::Hide(false));
    assert_eq!(tab.copied_fragment(), "example=fig1&algorithm=2&algorithm-step=4");
}

#[test]
fn a_key_that_does_not_fit_is_named_and_the_game_still_opens() {
    let reach = link_to("objective: reach\ntarget: a\nplayer1: a\na -> a\n");
    let plain = link_to(&game("A"));
    for (link, keys, cause) in [
        (&plain, "vertex=v9&reason=whole", "no vertex “v9”"),
        (&plain, "vertex=A1&to=A1", "no edge from “A1” to “A1”"),
        (&plain, "plot=9", "no example play 9"),
        (&plain, "plot=0", "“0” is no value of its key “plot”"),
        (&plain, "bar=4294967295", "no bar for a window of 4294967295"),
        (&plain, "algorithm=gains", "not used for this objective"),
        (&plain, "algorithm=6", "“6” is no value"),
        (&plain, "algorithm=1&algorithm-step=4294967295", "the algorithm ends at step"),
        (&plain, "tab=deck", "“deck” is no value"),
        (&reach, "chart=1", "no chart"),
    ] {
        let tab = BrowserTab::settled(&format!("{link}&{keys}"));
        assert!(tab.notice().contains(cause), "{keys}: {}", tab.notice());
        assert!(tab.model.analysis.shown().is_some(), "{keys}");
    }
    assert_eq!(BrowserTab::settled("example=fig1&tab=lesson").model.view.tab, Tab::Answer);
}

#[test]
fn the_frozen_links_still_open_as_they_were_made() {
    for fragment in FROZEN_LINKS.lines() {
        let mut tab = BrowserTab::settled(fragment);
        assert_eq!((&*tab.copied_fragment(), tab.notice()), (fragment, ""));
        // A key that is not understood would be kept with the play's.
        let keys = &tab.model.parts.play.record().keys;
        assert!(keys.iter().all(|(key, _)| ["p1", "p2", "at"].contains(&key.as_str())), "{keys:?}");
    }
}
