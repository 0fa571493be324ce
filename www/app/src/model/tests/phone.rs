//! The canvas on a phone: its narrow layouts, and the camera that keeps a game legible.

use casement::internal::drawing::LEGIBLE_ZOOM;
use casement::internal::editor::Edit;
use casement::internal::format::examples;
use casement::internal::game::{Owner, Point};

use super::browser::{BrowserTab, link_to};
use crate::lessons;
use crate::model::canvas::{CanvasMsg, Intent};
use crate::model::command::Command;
use crate::model::play::PlayAction;
use crate::model::view::Tab;

const LONG_ROW: &str = "player1: a b c d\na -> b\nb -> c\nc -> d\nd -> d\n\
                        at a 0 0\nat b 300 0\nat c 600 0\nat d 900 0\n";

fn on_phone(fragment: &str, height: f64) -> BrowserTab {
    let mut tab = BrowserTab::open(fragment);
    tab.send(CanvasMsg::Resize(Point::new(390.0, height)));
    tab.send(Command::SetEditing(true));
    tab
}

fn zoom(tab: &BrowserTab) -> f64 {
    tab.model.parts.canvas.camera(&tab.model.context()).zoom
}

fn is_cropped(tab: &BrowserTab) -> bool {
    tab.model.parts.canvas.is_cropped(&tab.model.context())
}

fn place(tab: &BrowserTab, name: &str) -> Point {
    tab.model.game.drawing.positions[tab.model.game.sketch().find(name).unwrap().index()]
}

#[test]
fn every_bundled_game_and_step_is_whole_and_legible_in_the_room_that_a_phone_has() {
    let games = examples::ALL.iter().map(|(name, _)| (format!("example={name}"), 490.0));
    let steps = lessons::all().iter().flat_map(|lesson| {
        (1..=lesson.steps.len())
            .map(|step| (format!("lesson={}&step={step}", lesson.name().unwrap()), 415.0))
    });
    let mut cramped = Vec::new();
    for (fragment, height) in games.chain(steps) {
        let tab = on_phone(&fragment, height);
        let drawing = &tab.model.game.drawing;
        if zoom(&tab) < LEGIBLE_ZOOM || is_cropped(&tab) {
            cramped.push(format!(
                "{fragment}: {}",
                drawing.scene.bounds.max - drawing.scene.bounds.min
            ));
        }
    }
    assert_eq!(cramped, [""; 0]);
}

#[test]
fn a_low_canvas_follows_the_token_until_the_whole_game_is_asked_for() {
    let mut tab = on_phone("example=fig4&p1=optimal&p2=optimal", 260.0);
    tab.send(Command::ShowTab(Tab::Play));
    tab.wait();
    let mut visited = Vec::new();
    for _ in 0..8 {
        let model = &tab.model;
        let token = model.parts.play.play().unwrap().current().vertex;
        let name = model.game.drawing.scene.vertices[token.index()].name_rect();
        assert!(model.parts.canvas.camera(&model.context()).shows(name));
        assert!(is_cropped(&tab) && zoom(&tab) >= LEGIBLE_ZOOM);
        visited.push(model.game.sketch().name(token).to_owned());
        tab.send(PlayAction::Step);
    }
    assert!(visited.contains(&"v".into()), "{visited:?}");
    tab.send(Intent::ShowWholeGame);
    assert!(!is_cropped(&tab) && zoom(&tab) < LEGIBLE_ZOOM);
}

#[test]
fn a_drag_in_an_upright_view_moves_that_vertex_alone() {
    let mut tab = on_phone(&link_to(LONG_ROW), 480.0);
    assert!(zoom(&tab) >= LEGIBLE_ZOOM && tab.text() == LONG_ROW);
    let from = place(&tab, "b");
    let shift = Point::new(20.0, 100.0);
    tab.drag(from, from + shift);
    assert!(place(&tab, "b").distance(from + shift) < 15.0);
    let changed: Vec<_> =
        tab.text().lines().filter(|line| !LONG_ROW.lines().any(|old| old == *line)).collect();
    assert!(matches!(changed[..], [line] if line.starts_with("at b ")), "{changed:?}");
}

#[test]
fn a_second_layout_outlasts_an_edit_and_stays_out_of_the_text_until_it_is_changed() {
    let mut tab = on_phone("example=fig1", 480.0);
    let before = tab.model.game.drawing.positions.clone();
    let text = tab.text().to_owned();
    assert_ne!(before, tab.model.game.drawing.written_positions);
    tab.write(&text.replace("v5 -> v5 -1", "v5 -> v5 1"));
    assert!(tab.model.game.drawing.positions == before && tab.text().contains("at v7 780 130"));

    let from = place(&tab, "v9");
    tab.drag(from, from - Point::new(0.0, 60.0));
    let moved =
        before.iter().zip(tab.model.game.drawing.positions.iter()).filter(|(old, new)| old != new);
    assert_eq!(moved.count(), 1);
    tab.send(Command::Undo);
    tab.send(CanvasMsg::Resize(Point::new(900.0, 700.0)));
    assert_eq!(place(&tab, "v7"), Point::new(780.0, 130.0));
}

#[test]
fn diamonds_are_drawn_as_boxes_while_player_2_plays_them() {
    let mut tab = BrowserTab::open("example=fig1");
    let diamonds_and_probabilities = |tab: &BrowserTab| {
        let scene = &tab.model.game.drawing.scene;
        let has_probability = scene
            .edges
            .iter()
            .flat_map(|edge| &edge.label)
            .any(|label| label.probability.is_some());
        [scene.vertices.iter().any(|vertex| vertex.owner == Owner::Chance), has_probability]
    };
    tab.send(Command::Edit(Edit::SetAdversarial(true)));
    assert_eq!(diamonds_and_probabilities(&tab), [false; 2]);
    tab.send(Command::Edit(Edit::SetAdversarial(false)));
    assert_eq!(diamonds_and_probabilities(&tab), [true; 2]);
}
