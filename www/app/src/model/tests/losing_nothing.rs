//! No way of editing, pasting or opening games loses the user's work.

use casement::internal::editor::Edit;
use casement::internal::format::examples;
use casement::internal::game::Player;

use super::browser::{BrowserTab, game, link_to};
use crate::model::canvas::clipboard;
use crate::model::command::Command;
use crate::model::exchange::PastePlace;
use crate::model::lesson::LessonMsg;
use crate::model::play::{MachineEdit, PlayMsg};
use crate::model::shelf::ShelfMsg;
use crate::model::storage::ShelfChange;
use crate::model::view::{Selection, Tab};
use crate::model::work::WorkKind;

const OVER_ALL: PastePlace = PastePlace::Text { over_all: true };

fn with_games_a_and_b() -> BrowserTab {
    let mut tab = BrowserTab::playground();
    tab.make(&game("A"));
    tab.make(&game("B"));
    tab
}

fn with_machine() -> BrowserTab {
    let mut tab =
        BrowserTab::open(&link_to("player1: a\nplayer2: b\na -> a 0\na -> b -1\nb -> a 1\n"));
    tab.send(PlayMsg::EditMachine(Player::One, MachineEdit::AddState));
    tab.pause();
    tab
}

/// Whether Player 1's own machine is valid for the open game.
fn machine_fits(tab: &BrowserTab) -> bool {
    let file = tab.model.documents.content().machine_of(Player::One).unwrap();
    let game = tab.model.game.input.as_ref().unwrap().game();
    file.to_machine(game).is_ok()
}

#[test]
fn undo_never_reaches_another_game() {
    let mut tab = with_games_a_and_b();
    tab.reload();
    tab.open_saved(&game("A"));
    tab.send(Command::Edit(Edit::SetWindow(5)));
    for _ in 0..6 {
        tab.send(Command::Undo);
    }
    assert_eq!((tab.text(), tab.model.can_undo()), (&*game("A"), false));
    tab.send(Command::Edit(Edit::SetWindow(7)));
    tab.pause();
    assert!(tab.saved().contains(&game("B")));
    assert_eq!((tab.saved().len(), tab.notice()), (2, ""));
}

#[test]
fn a_game_that_is_come_back_to_has_its_own_history() {
    let mut tab = with_games_a_and_b();
    tab.go(-1);
    assert_eq!(tab.text(), game("A"));
    tab.send(Command::Undo);
    assert_eq!((tab.text(), tab.model.can_undo()), ("", false));
    tab.send(Command::Redo);
    tab.pause();
    assert_eq!(tab.saved(), [game("A"), game("B")]);
}

#[test]
fn another_game_opens_as_a_new_one_however_it_comes() {
    let ways: [fn(&mut BrowserTab, &str); 7] = [
        |tab, text| tab.paste(text, OVER_ALL),
        |tab, text| tab.paste(text, PastePlace::Page),
        |tab, text| tab.drop_file("c.game", text),
        |tab, text| tab.write(text),
        |tab, text| {
            tab.write("");
            tab.paste(text, OVER_ALL);
        },
        |tab, text| {
            tab.press("Ctrl+a");
            tab.press("Delete");
            tab.pause();
            tab.paste(text, PastePlace::Page);
        },
        |tab, text| tab.paste(&format!("https://example.org/#{}", link_to(text)), PastePlace::Page),
    ];
    for (number, way) in ways.into_iter().enumerate() {
        let mut tab = with_games_a_and_b();
        way(&mut tab, &game("C"));
        tab.pause();
        assert_eq!(tab.text(), game("C"), "way {number}");
        assert_eq!(tab.saved()[..2], [game("A"), game("B")], "way {number}");
        tab.send(Command::GoBack);
        assert_eq!(tab.text(), game("B"), "way {number}");
    }
}

#[test]
fn a_pasted_game_is_another_if_only_its_title_differs_or_it_has_errors() {
    for other in
        [game("A").replace("title: A", "title: Other"), format!("{}oops -> ->\n", game("C"))]
    {
        let mut tab = BrowserTab::playground();
        tab.make(&game("A"));
        tab.paste(&other, OVER_ALL);
        tab.pause();
        assert_eq!(tab.saved(), [game("A"), other]);
    }
}

#[test]
fn the_same_game_pasted_back_changed_is_an_edit_that_leaves_a_version() {
    let mut tab = with_games_a_and_b();
    let changed = game("B").replace("-1", "-3");
    tab.paste(&changed, OVER_ALL);
    tab.pause();
    assert_eq!(tab.saved(), [game("A"), changed]);
    let entries = &tab.disk.borrow().entries;
    assert!(entries.iter().any(|(key, raw)| key.contains("versions") && raw.contains("B2 -1")));
}

#[test]
fn a_whole_game_on_a_blank_canvas_keeps_its_question() {
    let text =
        "title: Whole\nwindow: 4\nthreshold: -1/2\nstart: b\nplayer1: a b\na -> b -1\nb -> a\n";
    let mut tab = BrowserTab::playground();
    tab.send(Command::New);
    tab.paste(text, PastePlace::Page);
    assert_eq!((tab.text(), tab.saved()), (text, vec![text.to_owned()]));
}

#[test]
fn copied_vertices_on_a_blank_canvas_keep_their_question() {
    let mut tab = BrowserTab::open("example=fig4");
    tab.press("Ctrl+a");
    let copied = clipboard::copied(&tab.model.context()).unwrap();
    tab.send(Command::New);
    tab.paste(&copied, PastePlace::Page);
    assert_eq!(tab.model.game.sketch().question.window, 4);
}

#[test]
fn no_bare_key_leaves_the_game() {
    for selection in
        [Selection::default(), Selection::vertex("B1"), Selection::Edge("B1".into(), "B2".into())]
    {
        for tab_shown in [Tab::Answer, Tab::Play, Tab::Algorithm] {
            let mut tab = with_games_a_and_b();
            tab.send(Command::ShowTab(tab_shown));
            let key = tab.key_of(&game("B"));
            for letter in (' '..='~').filter(|&letter| letter != '+') {
                tab.send(Command::Select(selection.clone()));
                tab.press(&letter.to_string());
                assert_eq!(tab.model.documents.key(WorkKind::Game), Some(&*key), "{letter}");
            }
        }
    }
}

#[test]
fn a_machine_follows_a_name_that_is_retyped_place_by_place() {
    let mut tab = with_machine();
    let mut text = tab.text().to_owned();
    for (old, new) in
        [("1: a", "1: hom"), ("hom", "home"), ("\na ->", "\nhome ->"), ("\na ->", "\nhome ->")]
    {
        text = text.replacen(old, new, 1);
        tab.write(&text);
    }
    tab.write(&text.replace("-> a", "-> home"));
    assert!(machine_fits(&tab));
    for (old, new) in [("2: b", "2: y"), ("-> b", "-> y"), ("\nb ->", "\ny ->")] {
        tab.write(&tab.text().replace(old, new));
    }
    assert!(machine_fits(&tab));
    while tab.model.game.input.is_none() || tab.model.game.sketch().find("a").is_none() {
        tab.send(Command::Undo);
    }
    assert!(machine_fits(&tab));
}

#[test]
fn a_machine_follows_a_renaming_on_the_canvas() {
    let mut tab = with_machine();
    tab.send(Command::Edit(Edit::Rename { from: "b".into(), to: "away".into() }));
    assert!(machine_fits(&tab));
}

#[test]
fn a_file_holds_the_machines() {
    let mut tab = with_machine();
    tab.send(Command::SaveAsFile);
    let (name, file) = tab.downloads.pop().unwrap();
    let mut elsewhere = BrowserTab::playground();
    elsewhere.drop_file(&name, &file);
    assert_eq!(elsewhere.model.documents.content(), tab.model.documents.content());
    elsewhere.drop_file(&name, &file);
    assert_eq!(elsewhere.saved().len(), 1, "the same file is not saved twice");
}

#[test]
fn one_tab_never_warns_of_another() {
    let mut tab = with_games_a_and_b();
    let rename = |tab: &BrowserTab, title: &str| {
        ShelfMsg::Change(ShelfChange::Rename { key: tab.key_of(&game("A")), title: title.into() })
    };
    tab.open_saved(&game("B"));
    tab.on_shelf(rename(&tab, "A renamed"));
    for (window, step) in [(3, -1), (4, -1), (5, 1), (6, 1)] {
        tab.go(step);
        tab.send(Command::Hide(window % 2 == 0));
        tab.send(Command::Edit(Edit::SetWindow(window)));
        tab.send(Command::Undo);
        tab.send(Command::Redo);
        tab.pause();
        assert_eq!((tab.notice(), tab.saved().len()), ("", 2));
    }
}

#[test]
fn two_tabs_that_edit_one_game_keep_both_versions() {
    let mut first = with_games_a_and_b();
    let mut second = first.another();
    second.send(Command::Hide(true));
    second.pause();
    first.send(Command::Edit(Edit::SetWindow(3)));
    first.pause();
    assert_eq!(first.notice(), "", "a look changes nothing");
    second.send(Command::Edit(Edit::SetWindow(4)));
    second.pause();
    assert!(second.notice().contains("another tab"));
    assert!(
        [first.text(), second.text()].iter().all(|text| first.saved().contains(&text.to_string()))
    );
    second.reload();
    assert!(second.text().contains("window: 4"));
}

#[test]
fn work_that_a_full_store_refuses_is_held_until_there_is_room() {
    let mut tab = with_games_a_and_b();
    let used = tab.disk.borrow().used();
    tab.disk.borrow_mut().capacity = Some(used);
    let longer = format!("{}# more\n", game("B"));
    tab.write(&longer);
    tab.send(Command::OpenExample("fig1"));
    assert_eq!(tab.model.documents.unsaved()[0].work.text.as_ref(), longer);

    let key = tab.key_of(&game("A"));
    tab.on_shelf(ShelfMsg::Change(ShelfChange::Delete(key.clone())));
    tab.on_shelf(ShelfMsg::Change(ShelfChange::Destroy(key.replace(".game.", ".bin."))));
    assert_eq!((tab.saved(), tab.model.documents.unsaved()), (vec![longer], Vec::new()));
}

#[test]
fn an_edit_is_saved_though_the_page_goes_before_its_frame() {
    let mut tab = with_games_a_and_b();
    tab.send(Command::Edit(Edit::SetWindow(9)));
    tab.reload();
    assert!(tab.text().contains("window: 9"));
    assert_eq!((tab.saved().len(), tab.asked_to_persist), (2, 1));
}

#[test]
fn a_changed_step_of_a_lesson_can_be_gone_back_to_and_saves_nothing() {
    let mut tab = BrowserTab::open("lesson=games&step=5");
    let changed = tab.text().replace("v5 -> v5 -1", "v5 -> v5 0");
    tab.send(Command::Type(changed.clone()));
    tab.send(LessonMsg::Forward);
    assert!(tab.notice().contains("not saved"));
    tab.send(Command::GoBack);
    assert_eq!((tab.text(), tab.saved()), (&*changed, Vec::new()));
    tab.send(LessonMsg::Leave);
    assert_eq!(Some(tab.text()), examples::find(examples::DEFAULT));
}

/// The texts of the newest game's earlier versions, as My games lists them after a reload.
fn versions(tab: &mut BrowserTab) -> Vec<String> {
    tab.reload();
    tab.on_shelf(ShelfMsg::ShowVersions(None));
    let shelves = tab.model.parts.shelf.shelves.clone().unwrap().unwrap();
    shelves.games[0].versions.iter().map(|version| version.text.clone()).collect()
}

fn ring_of_twelve() -> String {
    (0..12).map(|v| format!("player1: v{v}\nv{v} -> v{} 1\n", (v + 1) % 12)).collect()
}

#[test]
fn a_pasted_game_outlasts_its_first_edit() {
    let mut tab = BrowserTab::playground();
    tab.paste(&game("A"), OVER_ALL);
    tab.pause();
    tab.send(Command::Edit(Edit::SetWindow(7)));
    assert_eq!(versions(&mut tab), [game("A")]);
}

#[test]
fn a_run_of_deletions_leaves_one_version_of_the_game_before_it() {
    let mut tab = BrowserTab::open(&link_to(&ring_of_twelve()));
    tab.send(Command::Edit(Edit::SetWindow(7)));
    let whole = tab.text().to_owned();
    for name in ["v3", "v4", "v5"] {
        tab.send(Command::Edit(Selection::vertex(name).deletion()));
        tab.pause();
    }
    assert_eq!(versions(&mut tab), [whole]);
}

#[test]
fn lines_cut_from_the_text_are_kept_as_a_version() {
    let mut tab = BrowserTab::open(&link_to(&ring_of_twelve()));
    tab.send(Command::Edit(Edit::SetWindow(7)));
    let whole = tab.text().to_owned();
    tab.write(&whole.replace("player1: v3\nv3 -> v4 1\n", ""));
    assert_eq!(versions(&mut tab), [whole]);
}
