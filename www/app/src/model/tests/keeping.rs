//! Slips that must lose nothing, and notices that must be true.

use casement::internal::editor::Edit;
use casement::internal::format::link;
use casement::internal::game::{Measure, Objective, Player, Point};

use super::browser::{BrowserTab, game, link_to};
use crate::model::Msg;
use crate::model::canvas::{InPlace, clipboard};
use crate::model::command::Command;
use crate::model::deck::DeckMsg;
use crate::model::exchange::{ExchangeMsg, ExportFormat, PastePlace};
use crate::model::play::{MachineEdit, PlayMsg};
use crate::model::shelf::ShelfMsg;
use crate::model::storage::ShelfChange;
use crate::model::view::{Selection, Tab, Tool};

const OVER_ALL: PastePlace = PastePlace::Text { over_all: true };
const COIN: &str = "player1: a\nrandom: c\na -> c\nc -> a 1 p=0.3\nc -> c -1\n";

fn with_game(text: &str) -> BrowserTab {
    let mut tab = BrowserTab::playground();
    tab.make(text);
    tab
}

impl BrowserTab {
    fn edit(&mut self, edit: Edit) {
        self.send(Command::Edit(edit));
        self.pause();
    }

    fn version_texts(&self) -> Vec<String> {
        self.disk.borrow().versions().into_iter().map(|version| version.text).collect()
    }
}

#[test]
fn undone_work_is_an_earlier_version() {
    let endings: [fn(&mut BrowserTab); 2] =
        [BrowserTab::reload, |tab| tab.edit(Edit::SetWindow(99))];
    for (ending, is_saved_between) in endings.into_iter().zip([true, false]) {
        let mut tab = with_game(&game("A"));
        for window in 3..9 {
            tab.send(Command::Edit(Edit::SetWindow(window)));
            if is_saved_between {
                tab.pause();
            }
        }
        let newest = tab.text().to_owned();
        (0..5).for_each(|_| tab.send(Command::Undo));
        ending(&mut tab);
        assert!(tab.version_texts().contains(&newest), "{:?}", tab.version_texts());
    }
}

#[test]
fn undone_work_on_a_deck_is_an_earlier_version() {
    let mut tab = BrowserTab::open(&link_to(&game("A")));
    for msg in [DeckMsg::New, DeckMsg::AddStep, DeckMsg::AddStep] {
        tab.send(msg);
    }
    tab.edit(Edit::SetWindow(8));
    let newest = tab.saved().remove(0);
    tab.send(Command::Undo);
    tab.reload();
    assert!(tab.version_texts().contains(&newest) && tab.saved() != [newest]);
}

#[test]
fn the_file_the_link_and_the_entry_all_say_that_player_2_plays_chance() {
    let mut tab = with_game(COIN);
    tab.edit(Edit::SetAdversarial(true));
    tab.send(Command::SaveAsFile);
    let (name, file) = tab.downloads.pop().unwrap();
    assert!(file.contains("adversarial: yes") && file.contains("random: c"), "{file}");

    let mut by_file = BrowserTab::playground();
    by_file.drop_file(&name, &file);
    assert_eq!(tab.history[tab.at].0, format!("{}&adversarial=1", link_to(COIN)));
    let by_link = BrowserTab::open(&tab.history[tab.at].0);
    assert_eq!(by_link.text(), tab.text());
    for other in [by_file, by_link, tab.another()] {
        assert!(other.model.game.input == tab.model.game.input);
    }
    tab.send(Command::Undo);
    assert_eq!(tab.text(), COIN);
}

#[test]
fn the_key_of_a_link_or_an_entry_has_player_2_play_chance() {
    let by_link = BrowserTab::open(&format!("{}&adversarial=1", link_to(COIN)));
    let mut by_entry = BrowserTab::playground();
    let entry = serde_json::json!({"version": 1, "edited": 1, "text": COIN, "adversarial": true});
    by_entry.disk.borrow_mut().entries.insert("casement.game.old".into(), entry.to_string());
    by_entry.open_saved(COIN);
    for tab in [&by_link, &by_entry] {
        let game = tab.model.game.input.as_ref().unwrap().game();
        assert_eq!(game.owner(game.find("c").unwrap()).player(), Some(Player::Two));
    }
    by_entry.edit(Edit::SetAdversarial(false));
    assert_eq!((by_entry.saved(), by_entry.notice()), (vec![COIN.to_owned()], ""));
    by_entry.reload();
    assert!(!by_entry.model.game.sketch().adversarial);
}

#[test]
fn a_steps_link_says_who_plays_chance_now() {
    let deck =
        format!("--- game g\n{COIN}\n--- step One\ngame: g\nchance: adversarial\n\nWords.\n");
    let mut tab = BrowserTab::open(&format!("deck={}", link::pack(&deck)));
    for adversarial in [false, true] {
        tab.edit(Edit::SetAdversarial(adversarial));
        tab.reload();
        assert!(tab.model.mode.study().is_some(), "{}", tab.notice());
        assert_eq!(tab.model.game.sketch().adversarial, adversarial);
    }
}

#[test]
fn a_machine_that_a_file_replaces_can_be_got_back() {
    let mut tab = with_game(&game("A"));
    tab.send(PlayMsg::EditMachine(Player::One, MachineEdit::Fit));
    tab.send(PlayMsg::SaveMachine(Player::One));
    let (name, file) = tab.downloads.pop().unwrap();
    tab.send(PlayMsg::EditMachine(Player::One, MachineEdit::AddState));
    tab.pause();
    let mine = tab.model.documents.content().machines.clone();

    tab.drop_file(&name, &file);
    tab.pause();
    assert_ne!(tab.model.documents.content().machines, mine);
    assert!(tab.notice().contains("Undo brings yours back"));
    assert!(tab.disk.borrow().versions().iter().any(|version| version.machines == *mine));
    tab.send(Command::Undo);
    assert_eq!(tab.model.documents.content().machines, mine);
}

#[test]
fn a_saved_model_pasted_over_its_own_text_brings_its_choices() {
    let mut tab = BrowserTab::open("example=press");
    tab.wait();
    tab.send(Command::SaveAsFile);
    let (_, file) = tab.downloads.pop().unwrap();
    assert!(file.contains("LIFE=3"));
    tab.paste(&file.replace("LIFE=3", "LIFE=2"), OVER_ALL);
    tab.wait();
    let constants = &tab.model.documents.prism_model().unwrap().recipe.options.constants;
    assert_eq!(*constants, [("LIFE".to_owned(), "2".to_owned())]);
    assert!(tab.model.parts.modelling.error().is_none() && tab.model.game.input.is_some());
}

#[test]
fn an_untitled_game_pasted_over_another_is_a_second_game() {
    let other = COIN.replace("0.3", "0.6");
    for place in [OVER_ALL, PastePlace::Page] {
        let mut tab = with_game(COIN);
        tab.paste(&other, place);
        tab.pause();
        assert_eq!(tab.saved(), [COIN, &other]);
    }
}

#[test]
fn a_game_is_said_to_be_in_my_games_only_if_it_is() {
    let mishaps: [fn(&mut BrowserTab); 3] = [
        |_| {},
        |tab| tab.on_shelf(ShelfMsg::Change(ShelfChange::Delete(tab.key_of(&game("A"))))),
        |tab| {
            tab.disk.borrow_mut().capacity = Some(0);
            tab.edit(Edit::SetWindow(5));
        },
    ];
    let is_said = mishaps.map(|mishap| {
        let mut tab = with_game(&game("A"));
        mishap(&mut tab);
        tab.paste(&game("B"), OVER_ALL);
        tab.notice().contains("“A” is still in My games")
    });
    assert_eq!(is_said, [true, false, false]);
}

#[test]
fn what_is_imported_again_is_saved_once() {
    let model = "mdp\nmodule m\nx: [0..1];\n[] true -> (x'=1);\nendmodule\n";
    let explicit = "2 2 2\n0 0 1 1\n1 0 1 1\n";
    let mut tab = BrowserTab::playground();
    for _ in 0..3 {
        tab.drop_file("m.tra", explicit);
        tab.wait();
        tab.send(ExchangeMsg::OpenImported);
        tab.drop_file("m.prism", model);
        tab.paste(model, PastePlace::Page);
        tab.send(Command::New);
    }
    assert_eq!(tab.saved().len(), 3);
}

#[test]
fn emptying_the_bin_makes_room_for_refused_work() {
    let mut tab = with_game(&game("A"));
    tab.on_shelf(ShelfMsg::Change(ShelfChange::Delete(tab.key_of(&game("A")))));
    let used = tab.disk.borrow().used();
    tab.disk.borrow_mut().capacity = Some(used + 10);
    tab.make(&game("B"));
    assert_eq!(tab.model.documents.unsaved()[0].error.binned, 1);
    tab.send(ShelfMsg::Change(ShelfChange::EmptyBin));
    assert_eq!((tab.saved(), tab.model.has_unsaved_work()), (vec![game("B")], false));
}

#[test]
fn no_version_gives_way_while_the_bin_takes_up_room() {
    let mut tab = with_game(&game("A"));
    tab.on_shelf(ShelfMsg::Change(ShelfChange::Delete(tab.key_of(&game("A")))));
    tab.make(&game("B"));
    for window in 3..6 {
        tab.edit(Edit::SetWindow(window));
        tab.send(Command::Undo);
        tab.pause();
    }
    let versions = tab.version_texts();
    let used = tab.disk.borrow().used();
    tab.disk.borrow_mut().capacity = Some(used);
    tab.edit(Edit::SetWindow(9));
    assert!(versions.len() > 2 && tab.version_texts() == versions && tab.model.has_unsaved_work());
}

#[test]
fn a_file_that_is_no_game_is_named_and_not_saved() {
    for (name, text, kind) in [
        ("empty.game", " \n", "empty file"),
        ("figure.tex", "% A figure\n\\begin{tikzpicture}\n\\end{tikzpicture}\n", "LaTeX"),
        ("figure.txt", "\\documentclass{article}\n", "LaTeX"),
        ("marks.csv", "name,mark\nann,3\nbob,4\n", "CSV"),
        ("answers.csv", "vertex,owner,region,value\nv1,player1,sure,1\n", "CSV"),
    ] {
        let mut tab = BrowserTab::playground();
        tab.drop_file(name, text);
        tab.wait();
        let import = tab.model.parts.exchange.import.done();
        let refusal = import.and_then(|read| Some(read.as_ref().err()?.join(" ")));
        let said = refusal.unwrap_or(tab.notice().into());
        assert!(said.contains(kind) && tab.saved().is_empty(), "{name}: {said}");
    }
}

#[test]
fn letters_name_the_vertex_that_a_drag_has_just_made() {
    let mut tab = with_game("player1: a\na -> a\nat a 0 0\n");
    tab.send(Command::PickTool(Tool::Edge));
    tab.drag(Point::ORIGIN, Point::new(200.0, 0.0));
    tab.press("5");
    assert_eq!(tab.model.parts.canvas.field, Some(InPlace::Numbers(Some("5".into()))));
    tab.press("s");
    assert_eq!(tab.model.parts.canvas.field, Some(InPlace::Name(Some("s".into()))));
    assert_eq!(tab.model.view.selection, Selection::vertex("v1"));
}

#[test]
fn typing_in_the_play_tab_does_nothing() {
    for selection in [Selection::default(), Selection::vertex("a")] {
        let mut tab = with_game(COIN);
        tab.send(Command::ShowTab(Tab::Play));
        tab.send(Command::Select(selection));
        tab.wait();
        for letter in ('a'..='z').chain('A'..='Z') {
            tab.press(&letter.to_string());
            let model = &tab.model;
            assert!(!model.view.hidden && !model.parts.play.session.running, "{letter}");
            assert_eq!((tab.text(), &model.parts.canvas.field), (COIN, &None), "{letter}");
        }
        tab.press("Alt+p");
        assert!(tab.model.parts.play.session.running);
    }
}

#[test]
fn the_start_is_the_start_again_after_cut_and_paste_but_not_after_a_copy() {
    let start = |tab: &BrowserTab| {
        let sketch = tab.model.game.sketch();
        sketch.name(sketch.start_vertex().unwrap()).to_owned()
    };
    let mut tab = with_game(COIN);
    tab.send(Command::Select(Selection::vertex("a")));
    let cut = clipboard::cut(&tab.model.context()).unwrap();
    tab.edit(Selection::vertex("a").deletion());
    assert_eq!(start(&tab), "c");
    for _ in 0..2 {
        tab.paste(&cut, PastePlace::Page);
        assert_eq!(start(&tab), "a");
    }

    let copied = clipboard::copied(&with_selected_start(COIN).model.context()).unwrap();
    let mut other = with_game(&game("B"));
    other.paste(&copied, PastePlace::Page);
    assert_eq!(start(&other), "B1");
}

fn with_selected_start(text: &str) -> BrowserTab {
    let mut tab = with_game(text);
    tab.send(Command::Select(Selection::vertex("a")));
    tab
}

#[test]
fn the_measure_returns_with_an_objective_that_suits_it() {
    let mut tab = with_game(COIN);
    tab.edit(Edit::SetMeasure(Measure::Expected));
    let objectives = [Objective::Direct, Objective::Reach, Objective::Bounded];
    let measures = objectives.map(|objective| {
        tab.edit(Edit::SetObjective(objective));
        tab.model.game.sketch().question.measure
    });
    assert_eq!(measures, [Measure::Probability, Measure::Probability, Measure::Expected]);

    tab.edit(Edit::SetMeasure(Measure::Probability));
    tab.edit(Edit::SetObjective(Objective::Direct));
    tab.edit(Edit::SetObjective(Objective::Fixed));
    assert_eq!(tab.model.game.sketch().question.measure, Measure::Probability);
}

#[test]
fn a_deck_that_storage_refused_can_be_opened_again() {
    let mut tab = BrowserTab::open(&link_to(&game("A")));
    tab.disk.borrow_mut().capacity = Some(0);
    tab.send(DeckMsg::New);
    tab.send(DeckMsg::AddStep);
    tab.send(Command::CloseDeck);
    tab.send(Command::OpenUnsaved(tab.model.documents.unsaved()[0].id));
    assert_eq!(tab.model.mode.deck_step(), Some(1));
    tab.disk.borrow_mut().capacity = None;
    tab.send(Msg::StorageChanged);
    assert_eq!(tab.saved(), [&*tab.model.documents.deck().unwrap().text]);
}

#[test]
fn exporting_a_model_without_a_game_names_the_open_constant() {
    let mut tab = BrowserTab::playground();
    tab.drop_file(
        "m.prism",
        "mdp\nconst int N;\nmodule m\nx: [0..N];\n[] true -> true;\nendmodule\n",
    );
    tab.wait();
    tab.send(ExchangeMsg::Export(Some(ExportFormat::Dot)));
    assert!(tab.model.parts.exchange.export.job().is_none());
    assert_eq!(tab.model.parts.modelling.obstacle(), "Give N a value.");
}

#[test]
fn a_stray_undo_leaves_a_large_game_its_earlier_version() {
    let large = format!("{}# one\n# two\n# {}\n", game("A"), "x".repeat(250_000));
    let mut tab = with_game(&large);
    tab.write(&large.replace("# one\n# two\n", ""));
    for command in [Command::Undo, Command::Redo] {
        tab.send(command);
        tab.pause();
    }
    assert!(tab.version_texts().contains(&large));
}

#[test]
fn an_undo_that_storage_refuses_does_not_block_later_edits() {
    let mut tab = BrowserTab::open(&link_to(&game("A")));
    tab.edit(Edit::SetWindow(3));
    tab.edit(Edit::SetWindow(4));
    let used = tab.disk.borrow().used();
    tab.disk.borrow_mut().capacity = Some(used + 20);
    tab.send(Command::Undo);
    tab.pause();
    assert!(tab.model.has_unsaved_work() && tab.saved()[0].contains("window: 4"));
    tab.edit(Edit::SetWindow(5));
    assert!(!tab.model.has_unsaved_work() && tab.saved()[0].contains("window: 5"));
}

#[test]
fn a_measure_that_was_undone_does_not_return() {
    let mut tab = with_game(COIN);
    tab.edit(Edit::SetMeasure(Measure::Expected));
    tab.edit(Edit::SetObjective(Objective::Reach));
    (0..2).for_each(|_| tab.send(Command::Undo));
    tab.edit(Edit::SetObjective(Objective::Bounded));
    assert_eq!(tab.model.game.sketch().question.measure, Measure::Probability);
}

#[test]
fn the_last_eight_games_that_were_left_keep_their_undo() {
    let mut tab = BrowserTab::playground();
    (0..9).for_each(|number| tab.make(&game(&format!("G{number}x"))));
    tab.open_saved(&game("G0x"));
    assert!(tab.model.can_undo());
}

#[test]
fn a_deck_that_was_kept_twice_keeps_its_undo_on_back() {
    let mut tab = BrowserTab::playground();
    for _ in 0..2 {
        tab.send(Command::CloseDeck);
        tab.follow_link("lesson=games&step=1");
        tab.send(DeckMsg::EditLesson);
    }
    tab.edit(Edit::SetWindow(7));
    tab.send(Command::ShowDeckStep(2));
    tab.go(-1);
    assert!(tab.model.mode.deck_step() == Some(1) && tab.model.can_undo());
}

#[test]
fn a_game_that_is_pasted_into_a_wiped_step_goes_into_the_deck() {
    let mut tab = BrowserTab::open(&link_to(&game("A")));
    tab.send(DeckMsg::New);
    tab.send(DeckMsg::AddStep);
    tab.write("");
    tab.paste(&game("B"), OVER_ALL);
    assert!(tab.model.documents.deck().unwrap().text.contains(&game("B")));
}

#[test]
fn refused_work_is_still_warned_of_after_a_reload_or_back() {
    let returns: [fn(&mut BrowserTab); 2] = [BrowserTab::reload, |tab| {
        tab.send(Command::New);
        tab.pause();
        tab.go(-1);
    }];
    for come_back in returns {
        let mut tab = with_game(&game("A"));
        tab.disk.borrow_mut().capacity = Some(0);
        tab.edit(Edit::SetWindow(9));
        let edited = tab.text().to_owned();
        come_back(&mut tab);
        assert_eq!((tab.text(), tab.model.documents.unsaved().len()), (&*edited, 1));
        tab.disk.borrow_mut().capacity = None;
        tab.send(Msg::StorageChanged);
        assert!(tab.saved().contains(&edited) && !tab.model.has_unsaved_work());
    }
}
