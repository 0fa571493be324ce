//! The canvas on a phone: its narrow layouts, and the camera that keeps a game legible.

use casement::internal::drawing::LEGIBLE_ZOOM;
use casement::internal::editor::Edit;
use casement::internal::format::examples;
use casement::internal::format::game::parse;
use casement::internal::game::{Owner, Point};

use super::browser::{BrowserTab, link_to};
use crate::lessons;
use crate::model::Msg;
use crate::model::canvas::{CanvasMsg, Intent};
use crate::model::command::Command;
use crate::model::lesson::LessonMsg;
use crate::model::play::PlayAction;
use crate::model::question_line::question_line;
use crate::model::view::{SheetHeight, Tab};

const LONG_ROW: &str = "player1: a b c d\na -> b\nb -> c\nc -> d\nd -> d\n\
                        at a 0 0\nat b 300 0\nat c 600 0\nat d 900 0\n";

const PORTRAIT: Point = Point::new(390.0, 664.0);
const LANDSCAPE: Point = Point::new(844.0, 340.0);
/// The canvas that phone.css gives a landscape screen, above a legend of two lines.
const LANDSCAPE_CANVAS: Point = Point::new(513.0, 306.0);

fn on_screen(fragment: &str, window: Point, canvas: Point) -> BrowserTab {
    let mut tab = BrowserTab::open(fragment);
    tab.send(Msg::Resized(window));
    tab.send(CanvasMsg::Resize(canvas));
    tab
}

/// Opens a game with Edit on, on a portrait screen whose canvas has this height.
fn on_phone(fragment: &str, height: f64) -> BrowserTab {
    let mut tab = on_screen(fragment, Point::new(390.0, 844.0), Point::new(390.0, height));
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

/// The fragments of the bundled games and of the lessons' steps.
fn games_and_steps() -> Vec<String> {
    let games = examples::ALL.iter().map(|(name, _)| format!("example={name}"));
    let steps = lessons::all().iter().flat_map(|lesson| {
        let name = lesson.name().unwrap();
        (1..=lesson.steps.len()).map(move |step| format!("lesson={name}&step={step}"))
    });
    games.chain(steps).collect()
}

fn exercises() -> Vec<String> {
    let frozen = include_str!("../../../../../tests/data/frozen/practice-1.txt");
    frozen.lines().map(|line| line.split(" | ").next().unwrap().to_owned()).collect()
}

/// Asserts that each game fits the canvas at a legible size, except the figures that `may_pan`.
fn assert_all_fit(window: Point, canvas: Point, may_pan: &[&str]) {
    let mut cramped = Vec::new();
    for fragment in games_and_steps().into_iter().chain(exercises()) {
        let mut tab = on_screen(&fragment, window, canvas);
        if fragment.starts_with("practice") {
            tab.finish_job(0);
            assert!(tab.model.mode.exercise().is_some());
        }

        let title = tab.model.game.sketch().title.clone().unwrap_or_default();
        // The room that is kept for values may be given up. The browser tests measure those shown.
        let bounds = tab.model.game.drawing.scene.bounds_without_badges();
        let is_whole = tab.model.parts.canvas.camera(&tab.model.context()).shows(bounds);
        let is_excused = may_pan.iter().any(|figure| title.contains(figure));
        if zoom(&tab) < LEGIBLE_ZOOM || !(is_whole || is_excused) {
            cramped.push(format!("{fragment}: {}", bounds.max - bounds.min));
        }
    }
    assert!(cramped.is_empty(), "{cramped:#?}");
}

#[test]
fn games_steps_and_exercises_are_whole_and_legible_in_portrait() {
    assert_all_fit(PORTRAIT, Point::new(390.0, 350.0), &["(Figure 3)"]);
}

#[test]
fn games_steps_and_exercises_are_whole_and_legible_in_landscape() {
    assert_all_fit(LANDSCAPE, LANDSCAPE_CANVAS, &["(Figure 3)"]);
}

#[test]
fn a_raised_sheet_shows_the_whole_game_small_and_lasts_through_a_lesson() {
    let mut tab = on_screen("lesson=games&step=5", PORTRAIT, Point::new(390.0, 130.0));
    assert!(is_cropped(&tab));
    tab.send(Command::SetSheet(SheetHeight::High));
    assert!(!is_cropped(&tab));
    tab.send(LessonMsg::Back);
    assert_eq!(tab.model.view.sheet, SheetHeight::High);
    tab.follow_link("example=fig1");
    assert_eq!(tab.model.view.sheet, SheetHeight::Half);

    tab.send(Command::SetSheet(SheetHeight::Low));
    tab.send(Command::ShowTab(Tab::Play));
    assert_eq!(tab.model.view.sheet, SheetHeight::Half);
}

#[test]
fn the_questions_line_follows_the_question() {
    let line = |settings: &str| question_line(&parse(&format!("{settings}\n{LONG_ROW}")).sketch, 1);
    assert_eq!(line("window: 3\nthreshold: 1/2"), "Mean ≥ 1/2 within 3 steps, from some point on");
    assert_eq!(line("objective: direct\nwindow: 1"), "Mean ≥ 0 within 1 step, in every window");
    assert_eq!(line("objective: mean\nmeasure: expected"), "High expected mean in the long run");
    assert_eq!(line("objective: reach\ntarget: d"), "To reach the target");
}

#[test]
fn a_low_canvas_follows_the_token_until_the_whole_game_is_asked_for() {
    let mut tab = on_phone("example=fig4&p1=optimal&p2=optimal", 200.0);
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
    tab.send(Msg::Resized(Point::new(1280.0, 800.0)));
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
