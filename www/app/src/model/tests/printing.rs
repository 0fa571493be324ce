//! The dialog that makes slides and a handout of a lesson or a deck.

use casement::internal::format::link;

use super::browser::BrowserTab;
use crate::model::deck::DeckMsg;
use crate::model::printing::{PrintMsg, PrintState};

const DECK: &str =
    "title: My talk\n--- step First\ngame: fig1\ntask: mark sure\n\n? Mark.\n! Moralword.\n";

fn opened(fragment: &str) -> BrowserTab {
    let mut tab = BrowserTab::open(fragment);
    tab.wait();
    tab
}

fn send_all(tab: &mut BrowserTab, messages: impl IntoIterator<Item = PrintMsg>) {
    for msg in messages {
        tab.send(msg);
        tab.wait();
    }
}

#[test]
fn a_deck_from_a_link_is_saved_as_slides_a_handout_and_a_key() {
    use PrintMsg::{BeginLesson, SaveLatex, SaveSlides, ShowKey};
    let mut tab = opened(&format!("deck={}", link::pack(DECK)));
    send_all(&mut tab, [BeginLesson, SaveSlides, SaveLatex, ShowKey(true), SaveLatex]);

    let saved = tab.downloads.iter().map(|(name, text)| (&**name, text.contains("Moralword")));
    assert_eq!(
        saved.collect::<Vec<_>>(),
        [("my-talk-slides.tex", true), ("my-talk-handout.tex", false), ("my-talk-key.tex", true)]
    );

    // The dialog never opens on the key, which the room may be looking at.
    send_all(&mut tab, [PrintMsg::Close, BeginLesson]);
    assert!(!tab.model.parts.printing.printable().unwrap().html.contains("Moralword"));
}

#[test]
fn the_handout_of_a_built_in_lesson_has_its_short_link() {
    let mut tab = opened("lesson=windows&step=3");
    send_all(&mut tab, [PrintMsg::BeginLesson]);
    let page = &tab.model.parts.printing.printable().unwrap().html;
    assert!(page.contains("1. Opening and closing") && page.contains("#lesson=windows"));
    assert!(!page.contains("step=3"));
}

#[test]
fn a_deck_that_is_being_written_is_printed_as_it_stands_unless_an_error_blocks_it() {
    let mut tab = opened("example=fig1");
    assert!(!PrintState::has_lesson(&tab.model.context()));
    tab.send(DeckMsg::New);
    assert!(PrintState::has_lesson(&tab.model.context()));

    tab.send(DeckMsg::Type(DECK.replace("mark sure", "values nowhere")));
    send_all(&mut tab, [PrintMsg::BeginDeck]);
    assert!(tab.model.parts.printing.subject.is_none());
    assert!(tab.model.view.notice.as_ref().unwrap().text.starts_with("Step 1 has an error"));

    tab.send(DeckMsg::Type(DECK.replace("First", "Changed")));
    send_all(&mut tab, [PrintMsg::BeginDeck]);
    assert!(tab.model.parts.printing.printable().unwrap().html.contains("1. Changed"));
}
