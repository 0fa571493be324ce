//! Notes beside the answer say what was assumed in reading a game, and offer the alternatives.

use casement::internal::editor::{Document, Edit};
use casement::internal::format::{LabelReading, examples};
use casement::internal::game::Objective;

use super::browser::{BrowserTab, link_to};
use crate::model::command::Command;
use crate::model::exchange::{ExchangeMsg, ImportChoice};

const CHAIN: &str = include_str!("../../../../../tests/data/ordinary/chain-plain.dot");

fn notes(tab: &BrowserTab) -> String {
    tab.model.context().notes().into_iter().map(|note| note.text).collect()
}

/// The value of the vertex with this name, once the game is solved.
fn value(tab: &mut BrowserTab, name: &str) -> String {
    tab.wait();
    let vertex = tab.model.game.sketch().find(name).unwrap();
    let solution = tab.model.analysis.shown().unwrap();
    solution.vertices()[vertex.index()].value.as_ref().unwrap().to_string()
}

fn importing(name: &str, text: &str) -> BrowserTab {
    let mut tab = BrowserTab::playground();
    tab.drop_file(name, text);
    tab.wait();
    tab
}

#[test]
fn an_imports_notes_are_there_after_a_reload_and_from_a_link() {
    let mut tab = importing("chain.dot", CHAIN);
    tab.send(ExchangeMsg::OpenImported);
    let first_notes = notes(&tab);
    assert_eq!(
        (first_notes.matches("Markov chain").count(), tab.text().matches("Markov chain").count()),
        (1, 1)
    );
    tab.pause();
    tab.reload();
    assert_eq!(notes(&tab), first_notes);
    assert_eq!(notes(&BrowserTab::open(&link_to(tab.text()))), first_notes);
}

#[test]
fn a_fix_is_one_step_that_is_taken_once() {
    let cases = [
        (include_str!("../../../../../tests/data/ordinary/forgot-p.game"), "c", "9/10"),
        (include_str!("../../../../../tests/data/ordinary/target-alone.game"), "c", "9/10"),
        (include_str!("../../../../../tests/data/ordinary/player-zero.game"), "a", "0"),
    ];
    for (text, vertex, fixed_value) in cases {
        let mut tab = BrowserTab::open(&link_to(text));
        let fix = Command::TakeFix(tab.model.context().notes()[0].fix.clone().unwrap());
        tab.send(fix.clone());
        tab.send(fix);
        assert_eq!((notes(&tab), value(&mut tab, vertex)), (String::new(), fixed_value.into()));
        tab.send(Command::Undo);
        assert_eq!(tab.text(), text);
    }
}

#[test]
fn the_other_reading_keeps_the_question_and_follows_undo() {
    let mut tab = importing("chain.dot", CHAIN);
    let offered =
        |tab: &BrowserTab| tab.model.parts.exchange.rereading.offered(tab.model.game.sketch());
    tab.send(ExchangeMsg::OpenImported);
    let target = Edit::SetTarget { vertex: "1".into(), target: true };
    tab.send(Command::Edit(Edit::Batch(vec![Edit::SetObjective(Objective::Reach), target])));
    assert_eq!((value(&mut tab, "0"), offered(&tab)), ("9/10".into(), Some(LabelReading::Payoffs)));
    tab.send(ExchangeMsg::Reread);
    assert_eq!((value(&mut tab, "0"), value(&mut tab, "2")), ("1".into(), "0".into()));
    assert_eq!((offered(&tab), tab.saved().len()), (Some(LabelReading::Probabilities), 1));
    tab.send(Command::Undo);
    assert_eq!((value(&mut tab, "0"), offered(&tab)), ("9/10".into(), Some(LabelReading::Payoffs)));
    tab.follow_link(&link_to(&format!("{}# another\n", tab.text())));
    assert_eq!(offered(&tab), None);
}

#[test]
fn the_other_reading_can_be_taken_before_the_game_opens() {
    let mut tab = importing("chain.dot", CHAIN);
    tab.send(ExchangeMsg::ChangeImport(ImportChoice::Labels(LabelReading::Payoffs)));
    tab.wait();
    tab.send(ExchangeMsg::OpenImported);
    assert!(
        notes(&tab).contains("were read as payoffs") && !tab.text().contains("p="),
        "{}",
        tab.text()
    );
}

#[test]
fn a_drawing_with_a_target_and_no_objective_is_offered_one() {
    let mut tab = importing("t.dot", "digraph { a -> a; b -> b; b [target=true] }");
    assert_eq!(value(&mut tab, "a"), "1");
    tab.send(Command::TakeFix(tab.model.context().notes()[0].fix.clone().unwrap()));
    assert_eq!(value(&mut tab, "a"), "0");
}

#[test]
fn an_edge_list_is_told_what_it_lacks() {
    let tab = importing("edges.csv", "from,to,weight\na,b,1\nb,a,-1\n");
    let read = tab.model.parts.exchange.import.done().unwrap();
    assert!(matches!(&**read, Err(errors) if errors[0].contains("edge list")));
}

#[test]
fn a_link_that_mail_has_quoted_opens_from_a_file() {
    let text = "title: Mailed\nplayer1: a\na -> a 1\n";
    let link = format!("https://example.org/#{}", link_to(text));
    let tab = importing("mail.txt", &format!("> {}\r\n> {}\r\n", &link[..40], &link[40..]));
    assert_eq!(tab.text(), text);
}

#[test]
fn no_bundled_game_has_a_note() {
    for (name, text) in examples::ALL {
        assert_eq!(Document::new(*text).parsed().remarks, [], "{name}");
    }
}
