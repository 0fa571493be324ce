//! Drawing on the canvas with the pointer, the keys and the fields that open in place.

use casement::internal::game::{Owner, Point};

use super::browser::{BrowserTab, link_to};
use crate::model::canvas::camera::Camera;
use crate::model::canvas::placement::MIN_VERTEX_DISTANCE;
use crate::model::canvas::{InPlace, in_place};
use crate::model::command::Command;
use crate::model::exchange::PastePlace;
use crate::model::view::{Selection, Tool};

const ROW: &str = "player1: a b c\na -> b\nb -> c\nc -> c\nat a 0 0\nat b 200 0\nat c 400 0\n";

fn open_to_edit(fragment: &str) -> BrowserTab {
    let mut tab = BrowserTab::open(fragment);
    tab.send(Command::SetEditing(true));
    tab
}

fn camera(tab: &BrowserTab) -> Camera {
    tab.model.parts.canvas.camera(&tab.model.context())
}

/// What a field asks for when it is committed with these texts.
fn commit(tab: &BrowserTab, field: &InPlace, texts: [&str; 2]) -> Result<Option<Command>, String> {
    in_place::commit(&tab.model.context(), field, texts.map(String::from))
}

fn assert_no_two_overlap(tab: &BrowserTab) {
    let places = &tab.model.game.drawing.positions;
    for (index, place) in places.iter().enumerate() {
        assert!(
            places[..index].iter().all(|other| other.distance(*place) >= MIN_VERTEX_DISTANCE),
            "{}",
            tab.text()
        );
    }
}

#[test]
fn an_edge_that_is_let_go_beside_a_vertex_ends_there() {
    for beside in [Point::new(400.0, 40.0), Point::new(445.0, -35.0), Point::new(360.0, 45.0)] {
        let mut tab = open_to_edit(&link_to(ROW));
        tab.send(Command::PickTool(Tool::Edge));
        tab.drag(Point::ORIGIN, beside);
        assert!(tab.text().contains("a -> c"), "{}", tab.text());
        assert_eq!(tab.model.game.sketch().vertices.len(), 3, "{}", tab.text());
    }
}

#[test]
fn no_click_or_drag_makes_a_vertex_on_another() {
    let mut tab = open_to_edit(&link_to(ROW));
    tab.send(Command::PickTool(Tool::Vertex(Owner::Chance)));
    for step in 0..40 {
        let point = Point::new(f64::from(step) * 11.0, 50.0 + f64::from(step % 4) * 17.0);
        tab.drag(if step % 2 == 0 { point } else { Point::ORIGIN }, point);
    }
    assert!(tab.model.game.sketch().vertices.len() > 6);
    assert_no_two_overlap(&tab);
}

#[test]
fn pasted_and_duplicated_vertices_land_on_no_other() {
    let mut tab = open_to_edit(&link_to(ROW));
    for _ in 0..20 {
        tab.paste("player1: x y\nx -> y\n", PastePlace::Page);
        tab.press("Ctrl+d");
    }
    assert_eq!(tab.model.game.sketch().vertices.len(), 83);
    assert_no_two_overlap(&tab);
}

#[test]
fn dragging_the_ground_selects_and_with_the_space_bar_pans() {
    let mut tab = open_to_edit(&link_to(ROW));
    tab.send(Command::Select(Selection::vertex("c")));
    let before = camera(&tab);
    tab.drag(Point::new(-50.0, -90.0), Point::new(250.0, 90.0));
    assert_eq!(tab.model.view.selection.vertices(), ["a", "b"]);
    assert_eq!(camera(&tab), before);
    tab.press(" ");
    tab.drag(Point::ORIGIN, Point::new(50.0, 90.0));
    assert_ne!(camera(&tab), before);
    assert_eq!(tab.text(), ROW);
}

#[test]
fn typing_renames_the_selected_vertex_and_alt_gives_the_commands() {
    let mut tab = open_to_edit(&link_to(ROW));
    for letter in ["n", "c", "h", "s", "Shift+B", "7", "é", "\\"] {
        tab.send(Command::Select(Selection::vertex("b")));
        tab.press(letter);
        assert_eq!(
            tab.model.parts.canvas.field,
            Some(InPlace::Name(Some(letter.trim_start_matches("Shift+").into())))
        );
        assert!(tab.text() == ROW && !tab.model.view.hidden);
    }
    let renaming = commit(&tab, &InPlace::Name(None), ["north", ""]);
    tab.send(renaming.unwrap().unwrap());
    tab.press("Alt+l");
    assert!(tab.text().contains("north -> north"));
    tab.press("Alt+n");
    assert_eq!(tab.text(), "");
}

const TOSS: &str = "random: a\nplayer1: b\na -> a 3 p=0.5\na -> b\nb -> b\nat a 0 0\nat b 200 0\n";

#[test]
fn a_probability_is_typed_as_the_label_or_the_text_has_it() {
    for (texts, line) in [
        (["3", "1/4"], "a -> a 3 p=1/4"),
        (["3", "=1/4"], "a -> a 3 p=1/4"),
        (["3", "p=1/4"], "a -> a 3 p=1/4"),
        (["p = 1/4", "0.5"], "a -> a 3 p=1/4"),
        (["-1, p 1/4", "0.5"], "a -> a -1 p=1/4"),
        (["1/2", "1/4"], "a -> a 1/2 p=1/4"),
    ] {
        let mut tab = open_to_edit(&link_to(TOSS));
        tab.send(Command::Select(Selection::of_edge(tab.model.game.sketch(), 0)));
        tab.press("p");
        assert_eq!(tab.model.parts.canvas.field, Some(InPlace::Probability));
        tab.send(commit(&tab, &InPlace::Probability, texts).unwrap().unwrap());
        assert!(tab.text().contains(line), "{texts:?}: {}", tab.text());
        let label = tab.model.game.drawing.scene.edges[0].label.as_ref().unwrap();
        assert_eq!(label.probability.as_deref(), Some("1/4"));
    }
}

#[test]
fn a_number_that_cannot_be_read_keeps_the_field_open() {
    let mut tab = open_to_edit(&link_to(TOSS));
    tab.send(Command::Select(Selection::of_edge(tab.model.game.sketch(), 0)));
    for texts in [["plenty", "0.5"], ["3", "half"], ["3", "1.5"]] {
        let refusal = commit(&tab, &InPlace::Probability, texts).unwrap_err();
        assert!(
            texts.iter().any(|text| refusal.contains(text)) || refusal.contains("probability"),
            "{refusal}"
        );
    }
}

#[test]
fn a_click_on_a_label_opens_the_number_under_it() {
    for (share, field) in [(0.1, InPlace::Numbers(None)), (0.8, InPlace::Probability)] {
        let mut tab = open_to_edit(&link_to(TOSS));
        let label = tab.model.game.drawing.scene.edges[0].label.as_ref().unwrap().rect();
        let point = label.min.towards(label.max, share);
        tab.drag(point, point);
        assert_eq!(tab.model.parts.canvas.field, Some(field));
    }
}
