//! My games: its entries, their earlier versions, the bin, and backups.

use casement::internal::editor::Edit;

use super::browser::{BrowserTab, game};
use crate::model::command::Command;
use crate::model::shared::Shared;
use crate::model::shelf::{ShelfEntry, ShelfMsg, Shelves};
use crate::model::storage::ShelfChange;
use crate::model::work::WorkKind;

const FROZEN_GAME: &str = include_str!("../../../../../tests/data/frozen/saved-game-1.json");
const FROZEN_PROGRESS: &str = include_str!("../../../../../tests/data/frozen/lesson-progress.txt");
const FROZEN_BACKUP: &str = include_str!("../../../../../tests/data/frozen/backup-1.json");

/// The lists that My games shows.
fn listed(tab: &BrowserTab) -> Shared<Shelves> {
    tab.model.parts.shelf.shelves.clone().unwrap().unwrap()
}

fn news(tab: &BrowserTab) -> &str {
    &tab.model.parts.shelf.news.as_ref().unwrap().text
}

#[test]
fn what_the_first_release_stored_opens_whole_and_stays_as_it_was() {
    let first = BrowserTab::playground();
    let entries = [
        ("casement.game.19a-2b", FROZEN_GAME),
        ("casement.lessons", FROZEN_PROGRESS),
        ("casement.theme", "dark"),
    ];
    first.disk.borrow_mut().entries = entries.map(|(key, raw)| (key.into(), raw.into())).into();
    let before = first.disk.borrow().entries.clone();
    let mut tab = first.another();
    tab.wait();
    assert!(tab.text().starts_with("# Kept as typed\n"));
    assert_eq!(tab.model.documents.content().machines.len(), 1);
    assert_eq!(tab.model.settings.progress.as_ref().unwrap().write(), FROZEN_PROGRESS);
    assert_eq!(tab.model.settings.theme.unwrap().keyword(), "dark");
    assert_eq!(tab.disk.borrow().entries, before);
}

#[test]
fn a_duplicate_is_a_game_apart_with_its_own_thumbnail() {
    let mut tab = BrowserTab::playground();
    tab.make(&game("A"));
    tab.on_shelf(ShelfMsg::Change(ShelfChange::Duplicate {
        key: tab.key_of(&game("A")),
        title: "A (copy)".into(),
    }));
    let cards: Vec<_> = listed(&tab).games.iter().map(|game| game.card.clone().unwrap()).collect();
    assert_eq!(
        cards.iter().map(|card| card.content.title()).collect::<Vec<_>>(),
        ["A (copy)", "A"]
    );
    assert!(cards.iter().all(|card| card.thumbnail.as_ref().unwrap().vertices.len() == 2));
}

#[test]
fn the_bin_outlasts_a_reload_and_gives_a_game_back_with_its_versions() {
    let mut tab = BrowserTab::playground();
    tab.make(&game("A"));
    tab.reload();
    tab.write(&format!("{}# later\n", game("A")));
    let key = tab.model.documents.key(WorkKind::Game).unwrap().to_owned();
    tab.on_shelf(ShelfMsg::Change(ShelfChange::Delete(key)));
    tab.reload();
    tab.on_shelf(ShelfMsg::ShowVersions(None));
    let Shelves { games, bin } = &*listed(&tab);
    assert_eq!((games.len(), bin.len()), (0, 1));
    tab.on_shelf(ShelfMsg::Change(ShelfChange::BringBack(bin[0].key.clone())));
    let Shelves { games, bin } = &*listed(&tab);
    assert_eq!((&*games[0].versions[0].text, bin.len()), (&*game("A"), 0));
}

#[test]
fn editing_a_game_that_was_just_deleted_leaves_the_bin_alone() {
    let mut tab = BrowserTab::playground();
    tab.make(&game("A"));
    tab.on_shelf(ShelfMsg::Change(ShelfChange::Delete(tab.key_of(&game("A")))));
    tab.send(Command::Edit(Edit::SetWindow(3)));
    tab.pause();
    tab.on_shelf(ShelfMsg::Change(ShelfChange::BringBack(listed(&tab).bin[0].key.clone())));
    assert_eq!(tab.saved().len(), 2);
}

#[test]
fn a_game_that_is_wiped_can_be_had_again_after_a_reload() {
    let mut tab = BrowserTab::playground();
    tab.make(&game("A"));
    tab.write("x");
    tab.reload();
    tab.on_shelf(ShelfMsg::ShowVersions(None));
    let ShelfEntry { key, versions, .. } = listed(&tab).games[0].clone();
    tab.on_shelf(ShelfMsg::Open(key, Some(versions[0].clone())));
    assert_eq!(tab.saved(), [game("A")]);
    tab.send(Command::Undo);
    assert_eq!(tab.text(), "x");
}

#[test]
fn steady_work_leaves_a_version_every_few_minutes_and_they_give_way_to_new_work() {
    let mut tab = BrowserTab::playground();
    tab.make(&game("A"));
    for window in 3..203 {
        tab.disk.borrow_mut().now += 60_000.0;
        tab.send(Command::Edit(Edit::SetWindow(window)));
        tab.pause();
    }
    tab.on_shelf(ShelfMsg::ShowVersions(None));
    let versions = listed(&tab).games[0].versions.clone();
    assert_eq!(versions.len(), 20);
    assert!(versions.windows(2).all(|pair| (pair[0].edited - pair[1].edited) / 60_000.0 >= 5.0));

    let used = tab.disk.borrow().used();
    tab.disk.borrow_mut().capacity = Some(used);
    tab.make(&game("B"));
    tab.on_shelf(ShelfMsg::ShowVersions(None));
    let kept = listed(&tab).games[1].versions.clone();
    assert!(
        tab.saved().contains(&game("B")) && kept.len() >= 18 && kept[..] == versions[..kept.len()]
    );
}

#[test]
fn a_backup_restores_everything_and_overwrites_nothing() {
    let mut tab = BrowserTab::open("lesson=windows&step=3");
    for title in ["A", "B", "C"] {
        tab.make(&game(title));
    }
    tab.on_shelf(ShelfMsg::Change(ShelfChange::Delete(tab.key_of(&game("C")))));
    tab.on_shelf(ShelfMsg::BackUp);
    let (name, backup) = tab.downloads.pop().unwrap();

    let mut fresh = BrowserTab::playground();
    fresh.drop_file(&name, &backup);
    assert_eq!(fresh.disk.borrow().entries, tab.disk.borrow().entries);

    // This tab's first game has the key that A has in the backup.
    let mut busy = BrowserTab::playground();
    for title in ["D", "B"] {
        busy.make(&game(title));
    }
    busy.drop_file(&name, &backup);
    assert_eq!(busy.saved(), [game("A"), game("B"), game("D")]);
    assert_eq!(news(&busy), "1 game was restored, and 1 was here already.");
}

#[test]
fn the_frozen_backup_opens_whole() {
    let mut tab = BrowserTab::playground();
    tab.drop_file("backup.json", FROZEN_BACKUP);
    let Shelves { games, bin } = &*listed(&tab);
    let card = games[0].card.as_ref().unwrap();
    assert!(card.saved.hidden && card.saved.adversarial);
    assert_eq!((card.content.title(), games[0].versions.len(), bin.len()), ("Kept", 1, 1));
    assert_eq!(tab.model.settings.progress.as_ref().unwrap().write(), "games 2 1\n");
}

#[test]
fn a_backup_that_cannot_be_restored_says_why() {
    let mut tab = BrowserTab::playground();
    for (backup, cause) in
        [(&FROZEN_BACKUP[..90], "damaged"), (&FROZEN_BACKUP.replacen(": 1", ": 2", 1), "version 2")]
    {
        tab.drop_file("backup.json", backup);
        assert!(news(&tab).contains(cause), "{}", news(&tab));
    }
    tab.disk.borrow_mut().capacity = Some(10);
    tab.drop_file("backup.json", FROZEN_BACKUP);
    assert!(news(&tab).contains("storage is full"));
}
