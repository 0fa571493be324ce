//! Tests of when the landing game's introduction is shown, and of the window that it draws.

use casement::internal::editor::Edit;
use casement::internal::format::examples;
use casement::internal::play::WindowEnd;
use casement::internal::solve::Region;

use super::browser::{BrowserTab, link_to};
use crate::model::command::Command;
use crate::model::introduction::supplier_window;

#[test]
fn a_longer_window_changes_the_landing_games_colours_and_its_picture() {
    let mut tab = BrowserTab::open("");
    let region_and_window = |tab: &mut BrowserTab| {
        tab.wait();
        let mill = tab.model.game.sketch().find("mill").unwrap().index();
        (
            tab.model.analysis.shown().unwrap().vertices()[mill].region(),
            supplier_window(&tab.model.context()).unwrap().end(),
        )
    };
    assert_eq!(region_and_window(&mut tab), (Region::Lost, WindowEnd::Overruns(2)));
    tab.send(Command::Edit(Edit::SetWindow(3)));
    assert_eq!(region_and_window(&mut tab), (Region::Sure, WindowEnd::Closes(3)));
    tab.send(Command::Hide(true));
    assert_eq!(supplier_window(&tab.model.context()), None);
}

#[test]
fn a_returning_visitor_gets_their_own_game_and_no_story() {
    let mut tab = BrowserTab::open("");
    tab.make("title: Mine\nplayer1: mill make ship\nmill -> make\nmake -> ship\nship -> mill");
    let later = tab.another();
    assert_eq!((later.text(), supplier_window(&later.model.context())), (tab.text(), None));
}

#[test]
fn the_story_ends_once_she_has_another_way_to_deliver() {
    let supplier = examples::find(examples::LANDING).unwrap();
    let has_story =
        |text: &str| supplier_window(&BrowserTab::open(&link_to(text)).model.context()).is_some();
    assert!(has_story(supplier) && !has_story(&format!("{supplier}make -> mill 3\n")));
}
