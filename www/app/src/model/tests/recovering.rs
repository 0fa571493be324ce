//! One game or deck, worked on at random with every kind of slip. Whatever was once saved must stay
//! within reach.
//!
//! Storage does not keep every keystroke: a text gives way to a small edit of it, and the states
//! that Undo passes through are small edits away from the one that it keeps. Any other text that
//! leaves its entry must be in My games, in the bin or among the earlier versions, until its game
//! has as many versions as it may have.

use casement::internal::editor::Edit;
use casement::internal::format::saved::SavedGame;
use casement::internal::game::{Measure, OBJECTIVES, Player};
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use super::browser::{BrowserTab, game};
use crate::lessons::StepEdit;
use crate::model::canvas::clipboard;
use crate::model::command::Command;
use crate::model::deck::DeckMsg;
use crate::model::exchange::PastePlace;
use crate::model::play::{MachineEdit, PlayMsg};
use crate::model::shelf::ShelfMsg;
use crate::model::storage::{MOST_VERSIONS, ShelfChange};
use crate::model::view::{Selection, Tab};
use crate::model::work::Work;

const MODEL: &str = "mdp\nconst int N;\nmodule m\nx: [0..N];\n[] true -> (x'=N);\nendmodule\n";

#[derive(Clone, Copy, PartialEq)]
enum Turn {
    /// The text before it may be gone afterwards.
    SmallStep,
    /// The text before it must be kept.
    Slip,
}

fn entries(tab: &BrowserTab, prefix: &str) -> Vec<(String, SavedGame)> {
    tab.disk.borrow().games(prefix).into_iter().collect()
}

fn small_edit(tab: &mut BrowserTab, rng: &mut Pcg32) {
    match rng.random_range(0..7) {
        0 => tab.send(Command::Edit(Edit::SetAdversarial(rng.random()))),
        1 => tab.send(Command::Edit(Edit::SetObjective(*OBJECTIVES.choose(rng).unwrap()))),
        2 => tab.send(Command::Edit(Edit::SetMeasure(Measure::Expected))),
        3 => tab.send(PlayMsg::EditMachine(Player::One, MachineEdit::AddState)),
        4 => tab.send(DeckMsg::Edit(StepEdit::Text(format!("Words {}", rng.random::<u8>())))),
        _ => tab.send(Command::Edit(Edit::SetWindow(rng.random_range(1..50)))),
    }
}

fn cut_and_paste(tab: &mut BrowserTab) {
    let Some(first) = tab.model.game.sketch().vertices.first() else { return };
    let selection = Selection::vertex(&first.name);
    tab.send(Command::Select(selection.clone()));
    if let Some(text) = clipboard::cut(&tab.model.context()) {
        tab.send(Command::Edit(selection.deletion()));
        tab.paste(&text, PastePlace::Page);
    }
}

fn use_my_games(tab: &mut BrowserTab, rng: &mut Pcg32) {
    let Some((key, _)) = entries(tab, "casement.game.").choose(rng).cloned() else { return };
    let list = tab.disk.borrow().entries.get(&key.replace(".game.", ".versions.")).cloned();
    let version = SavedGame::read_list(&list.unwrap_or_default()).choose(rng).cloned();
    if rng.random_bool(0.25) {
        // A double click sends it twice.
        (0..2).for_each(|_| tab.on_shelf(ShelfMsg::Change(ShelfChange::Delete(key.clone()))));
    } else {
        tab.on_shelf(ShelfMsg::Open(key, version));
    }
}

fn take_turn(tab: &mut BrowserTab, rng: &mut Pcg32) -> Turn {
    let place = *[PastePlace::Page, PastePlace::Text { over_all: true }].choose(rng).unwrap();
    match rng.random_range(0..24) {
        0..=7 => {
            small_edit(tab, rng);
            return Turn::SmallStep;
        }
        8 => {
            tab.send(Command::Redo);
            return Turn::SmallStep;
        }
        9..=11 => {
            let is_at_newest = !tab.model.can_redo();
            (0..rng.random_range(1..5)).for_each(|_| tab.send(Command::Undo));
            return if is_at_newest { Turn::Slip } else { Turn::SmallStep };
        }
        12 => {
            tab.send(DeckMsg::AddStep);
            return Turn::SmallStep;
        }
        13 => cut_and_paste(tab),
        14 => tab.reload(),
        15 => {
            let title = *["title: A\n", ""].choose(rng).unwrap();
            let payoff = rng.random_range(2..99);
            tab.paste(
                &game("A").replace("title: A\n", title).replace("-1", &format!("-{payoff}")),
                place,
            );
        }
        16 => tab.drop_file(
            "m.json",
            r#"{"player": 1, "states": ["q"], "initial": "q", "transitions": []}"#,
        ),
        17 => tab.paste(
            &format!(
                "//casement model: 1\n//casement const: N={}\n{MODEL}",
                rng.random_range(1..4)
            ),
            place,
        ),
        18 => {
            let before = tab.saved();
            tab.drop_file("a.tex", "\\begin{tikzpicture}");
            tab.drop_file("empty.game", "");
            assert_eq!(tab.saved(), before);
        }
        19 => {
            let before = tab.text().to_owned();
            tab.send(Command::ShowTab(Tab::Play));
            "shop".chars().for_each(|letter| tab.press(&letter.to_string()));
            assert_eq!(tab.text(), before);
        }
        20 => tab.send(if tab.model.documents.deck().is_some() {
            DeckMsg::Delete(1)
        } else {
            DeckMsg::New
        }),
        21 => tab.drop_file("a.game", &game("A")),
        _ => use_my_games(tab, rng),
    }
    Turn::Slip
}

/// Whether the work can be got back, or else its game's list of versions is full.
fn is_within_reach(tab: &BrowserTab, key: &str, work: &Work) -> bool {
    let disk = tab.disk.borrow();
    let present = [entries(tab, "casement.game."), entries(tab, "casement.bin.")].concat();
    let mut all = present.into_iter().map(|(_, saved)| saved).chain(disk.versions());
    let own_versions = disk.entries.get(&key.replace(".game.", ".versions."));
    all.any(|saved| work.is_saved_as(&saved))
        || own_versions.is_some_and(|raw| SavedGame::read_list(raw).len() == MOST_VERSIONS)
}

#[test]
fn what_was_once_saved_can_be_got_back() {
    let mut replaced = 0;
    for seed in 0..30 {
        let mut rng = Pcg32::seed_from_u64(seed);
        let mut tab = BrowserTab::playground();
        tab.make(&game("A"));
        let mut owed: Vec<(String, Work)> = Vec::new();
        for turn in 0..60 {
            let before = entries(&tab, "casement.game.");
            let kind = take_turn(&mut tab, &mut rng);
            tab.pause();

            let after = tab.disk.borrow().games("casement.game.");
            for (key, old) in before {
                let is_unchanged = after.get(&key).is_some_and(|new| new.has_content_of(&old));
                if kind == Turn::Slip && !is_unchanged && !old.text.trim().is_empty() {
                    owed.push((key, Work::from_saved(&old)));
                    replaced += 1;
                }
            }
            for (key, work) in &owed {
                assert!(is_within_reach(&tab, key, work), "seed {seed}, turn {turn}: {work:?}");
            }
            if let Some((_, title)) = tab.notice().split_once('“')
                && let Some((title, _)) = title.split_once("” is still in My games")
            {
                assert!(after.values().any(|saved| Work::from_saved(saved).title() == title));
            }
            tab.send(Command::Notify(None));
        }
    }
    assert!(replaced > 100, "the runs meet what they are meant to: {replaced}");
}
