//! Practice: opening generated exercises, answering them, and making a sheet.

use casement::internal::format::link;
use casement::internal::game::VertexId;

use super::browser::{BrowserTab, game};
use crate::lessons::practice::{Level, PracticeTopic, SheetPlan};
use crate::model::Msg;
use crate::model::command::Command;
use crate::model::exchange::Incoming;
use crate::model::lesson::LessonMsg;
use crate::model::marks::Pick;
use crate::model::practice::PracticeMsg;
use crate::model::printing::PrintMsg;

const FIRST: &str = "practice=attractors&seed=7&level=1";

fn opened(fragment: &str) -> BrowserTab {
    let mut tab = BrowserTab::open(fragment);
    tab.wait();
    tab
}

fn address(tab: &BrowserTab) -> &str {
    &tab.history[tab.at].0
}

fn title(tab: &BrowserTab) -> &str {
    tab.model.game.sketch().title.as_deref().unwrap_or_default()
}

fn send_and_wait(tab: &mut BrowserTab, msg: impl Into<Msg>) {
    tab.send(msg);
    tab.wait();
}

fn pick(tab: &mut BrowserTab, pick: Pick) {
    tab.send(Command::Offer(pick));
}

#[test]
fn a_link_opens_its_exercise_with_the_answers_hidden_and_stores_nothing() {
    let mut tab = BrowserTab::open(FIRST);
    tab.pause();
    assert_eq!(address(&tab), FIRST);
    tab.wait();
    assert_eq!(
        (title(&tab), address(&tab), tab.history.len()),
        ("Attractors, level 1, exercise 7", FIRST, 1)
    );
    assert!(tab.model.view.hidden && tab.disk.borrow().entries.is_empty());
    assert_eq!(address(&opened("practice=Attractors&seed=7.")), FIRST);
    assert!(opened(&format!("{FIRST}&embed=1")).model.view.embed);
}

#[test]
fn each_exercise_has_its_own_address_and_back_returns_to_it() {
    let mut tab = opened(FIRST);
    let first = tab.text().to_owned();
    send_and_wait(&mut tab, PracticeMsg::Another);
    send_and_wait(&mut tab, PracticeMsg::SetLevel(Level::Two));
    assert_eq!(address(&tab), "practice=attractors&seed=8&level=2");
    send_and_wait(&mut tab, PracticeMsg::Start(PracticeTopic::Beat, 3));
    assert_eq!((address(&tab), tab.history.len()), ("practice=beat&seed=3&level=2", 4));
    tab.go(-3);
    tab.wait();
    assert_eq!((tab.text(), address(&tab), tab.history.len()), (&*first, FIRST, 4));
}

#[test]
fn an_edit_and_the_seed_of_a_play_outlast_a_reload() {
    let mut tab = opened("practice=attractors&seed=7&level=2&seed=99");
    let edited = format!("{}# mine\n", tab.text());
    tab.write(&edited);
    tab.reload();
    tab.wait();
    assert_eq!(tab.text(), edited);
    assert!(
        address(&tab).starts_with("practice=attractors&seed=7&level=2")
            && address(&tab).contains("seed=99")
    );
}

#[test]
fn an_exercise_that_comes_late_does_not_replace_a_game_opened_meanwhile() {
    let mut tab = opened("");
    tab.send(Incoming::Link(FIRST.into()));
    tab.send(Command::New);
    tab.write(&game("A"));
    tab.wait();
    assert_eq!(tab.text(), game("A"));
}

#[test]
fn a_link_that_names_no_exercise_says_why() {
    for (fragment, cause) in [
        ("practice=sums", "no practice topic called “sums”. The topics are attractors, "),
        ("practice=values&seed=-1", "the seed “-1” is not a whole number"),
        ("practice=values&level=4", "no level “4”"),
    ] {
        let tab = opened(fragment);
        assert!(tab.notice().contains(cause) && address(&tab) == fragment, "{}", tab.notice());
    }
}

#[test]
fn picking_a_vertex_goes_round_the_regions_and_a_blank_one_gives_nothing_away() {
    let mut tab = opened("practice=regions");
    let badge = |tab: &BrowserTab| {
        tab.model.parts.canvas.marks[0].vertices[&VertexId::new(0)].badge.clone().unwrap()
    };
    for expected in ["sure?", "almost sure?", "positive?", "lost?", "sure?"] {
        pick(&mut tab, Pick::Vertex(VertexId::new(0)));
        assert_eq!(badge(&tab), expected);
    }
    tab.send(LessonMsg::Check);
    tab.wait();
    assert_eq!(
        tab.model.mode.study().unwrap().work.verdict.as_ref().unwrap().why.to_string(),
        "b has no region yet."
    );
}

#[test]
fn a_sheet_and_its_key_are_saved_apart() {
    let mut tab = opened(FIRST);
    send_and_wait(&mut tab, PrintMsg::BeginSheet(5));
    let plan = tab.model.parts.printing.plan().cloned().unwrap();
    assert_eq!(
        (&plan.topics[..], plan.level),
        (&[PracticeTopic::Attractors][..], Some(Level::One))
    );
    for msg in [PrintMsg::SaveLatex, PrintMsg::ShowKey(true), PrintMsg::SaveLatex] {
        send_and_wait(&mut tab, msg);
    }
    let saved: Vec<_> = tab
        .downloads
        .iter()
        .map(|(name, text)| (&**name, text.contains("The vertices are")))
        .collect();
    assert_eq!(saved, [("sheet-5.tex", false), ("sheet-5-key.tex", true)]);
    send_and_wait(&mut tab, PrintMsg::Plan(SheetPlan { topics: Vec::new(), ..plan }));
    assert!(tab.model.parts.printing.printable().is_none());
}

#[test]
fn picking_edges_fills_in_a_machine_of_one_state() {
    let deck = "--- game g\nplayer1: a b c\na -> b -1\na -> c -1\nb -> a 0\nc -> a 1\n\n\
                --- step S\ngame: g\ntask: build 1 1 from a\n\n? Go.\n";
    let mut tab = opened(&format!("deck={}", link::pack(deck)));
    for (to, is_right) in [(1, false), (2, true)] {
        pick(&mut tab, Pick::Edge(VertexId::new(0), VertexId::new(to)));
        tab.send(LessonMsg::Check);
        tab.wait();
        let verdict = tab.model.mode.study().unwrap().work.verdict.as_ref().unwrap();
        assert_eq!(verdict.right, is_right);
    }
}
