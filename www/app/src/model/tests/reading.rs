//! Reading a game with Edit off, and when Edit is on.

use casement::internal::game::Point;

use super::browser::{BrowserTab, game, link_to};
use crate::model::canvas::{InPlace, clipboard, in_place};
use crate::model::command::Command;
use crate::model::exchange::PastePlace;
use crate::model::lesson::LessonMsg;
use crate::model::view::{Selection, Tool};

const PAIR: &str = "player1: a b\na -> b -1\nb -> a 1\nat a 0 0\nat b 200 0\n";

fn has_tools(tab: &BrowserTab) -> bool {
    tab.model.context().has_tools()
}

#[test]
fn links_and_examples_open_for_reading_and_own_games_for_editing() {
    let mut tab = BrowserTab::open("example=fig1");
    assert!(!has_tools(&tab));
    tab.make(&game("mine"));
    assert!(has_tools(&tab));
    tab.follow_link(&link_to(PAIR));
    assert!(!has_tools(&tab));
    tab.open_saved(&game("mine"));
    assert!(has_tools(&tab) && has_tools(&tab.another()));
}

#[test]
fn a_lesson_has_the_tools_when_its_step_or_its_reader_asks() {
    let mut tab = BrowserTab::open("lesson=attractors&step=2");
    assert!(!has_tools(&tab));
    tab.send(Command::SetEditing(true));
    assert!(has_tools(&tab));
    tab.send(Command::SetEditing(false));
    tab.send(LessonMsg::Forward);
    assert!(has_tools(&tab));
    tab.send(LessonMsg::Forward);
    assert!(!has_tools(&tab));
}

#[test]
fn while_reading_a_drag_pans_and_keys_leave_the_game_alone() {
    let mut tab = BrowserTab::open(&link_to(PAIR));
    let pixel_of_a = |tab: &BrowserTab| {
        tab.model.parts.canvas.camera(&tab.model.context()).to_pixel(Point::ORIGIN)
    };
    // From a vertex, from its ring, and from empty space.
    for from in [Point::ORIGIN, Point::new(0.0, 32.0), Point::new(100.0, 150.0)] {
        let before = pixel_of_a(&tab);
        tab.drag(from, from + Point::new(0.0, 90.0));
        assert!(pixel_of_a(&tab).y > before.y + 50.0);
    }

    tab.send(Command::Select(Selection::vertex("a")));
    for keys in ["x", "F2", "Enter", "Delete", "Alt+c", "Alt+l", "Shift+ArrowUp", "Ctrl+d"] {
        tab.press(keys);
        assert_eq!((tab.text(), &tab.model.parts.canvas.field), (PAIR, &None), "{keys}");
    }
    let context = tab.model.context();
    assert!(!context.has_selection_bar() && clipboard::cut(&context).is_none());
}

#[test]
fn while_reading_a_payoff_can_be_changed() {
    let mut tab = BrowserTab::open(&link_to(PAIR));
    let label = tab.model.game.drawing.scene.edges[0].label.as_ref().unwrap().centre;
    tab.drag(label, label);
    assert_eq!(tab.model.parts.canvas.field, Some(InPlace::Numbers(None)));
    tab.press("3");
    assert_eq!(tab.model.parts.canvas.field, Some(InPlace::Numbers(Some("3".into()))));
}

#[test]
fn pasting_vertices_turns_edit_on_and_turning_it_off_puts_the_tool_down() {
    let mut tab = BrowserTab::open(&link_to(PAIR));
    tab.send(Command::Select(Selection::vertex("a")));
    let copied = clipboard::copied(&tab.model.context()).unwrap();
    tab.paste(&copied, PastePlace::Page);
    assert!(tab.model.context().has_selection_bar());

    tab.send(Command::PickTool(Tool::Edge));
    tab.send(Command::SetEditing(false));
    assert_eq!(tab.model.view.tool, Tool::Select);
}

#[test]
fn a_number_changed_while_reading_leaves_the_whole_answer_in_view() {
    let mut tab = BrowserTab::open(&link_to(PAIR));
    tab.send(Command::Select(Selection::of_edge(tab.model.game.sketch(), 1)));
    let typed = ["0".to_owned(), String::new()];
    let command = in_place::commit(&tab.model.context(), &InPlace::Numbers(None), typed);
    tab.send(command.unwrap().unwrap());
    assert!(tab.text().contains("b -> a 0") && tab.model.view.selection.focus().is_none());
}
