//! Tests that hidden answers stay hidden, in every tab and from one game to the next.

use casement::internal::game::Player;
use casement::internal::play::Role;

use super::browser::{BrowserTab, game, link_to};
use crate::lessons::LessonPlace;
use crate::model::Model;
use crate::model::command::Command;
use crate::model::exchange::{ExchangeMsg, ExportFormat, PastePlace};
use crate::model::lesson::LessonMsg;
use crate::model::play::{EditorPlace, PLAYERS, PlayAction};
use crate::model::view::Tab;

/// Checks every place where the solver's results can show.
pub fn assert_nothing_is_given_away(model: &Model) {
    let parts = &model.parts;
    let is_in_lesson = model.mode.study().is_some();

    assert!(model.analysis.shown().is_none());
    assert!(parts.answer.chart.so_far().is_none());
    assert!(parts.algorithm.trace.so_far().is_none());
    assert!(parts.reasons.best().is_none());
    assert!(is_in_lesson || parts.reasons.shown().is_none());

    for paint in &model.painter().paints().vertices {
        assert!(paint.region.is_none() && paint.value.is_none());
        assert!(paint.look.level.is_none() && paint.look.shade.is_none());
    }
    assert!(is_in_lesson || parts.canvas.marks.is_empty());

    let playing = &parts.play;
    assert!(playing.values().is_none());
    assert!(playing.batch.slot.so_far().is_none());
    assert!(playing.check.so_far().is_none());
    assert!(playing.machine_to_copy().is_none());
    for player in PLAYERS {
        if playing.session.setup().role(player) != Role::Own {
            assert!(playing.play().is_none_or(|play| play.cast().strategy(player).is_none()));
        }
    }

    for subject in parts.exchange.subjects.iter() {
        assert!(!subject.words.contains("answers") && !subject.words.contains("optimal"));
    }
}

#[test]
fn every_tab_and_export_keeps_hidden_answers_hidden() {
    let mut tab = BrowserTab::open("example=fig3&play=s,u1,u2,v&p2=optimal&hide=1");
    for shown in [Tab::Answer, Tab::Certificate, Tab::Algorithm, Tab::Play] {
        tab.send(Command::ShowTab(shown));
        tab.wait();
        assert_nothing_is_given_away(&tab.model);
    }
    tab.send(PlayAction::Step);
    let play = tab.model.parts.play.play().unwrap();
    assert!(play.is_your_choice() && play.cursor() == 3, "her machine has not moved from v");
    tab.send(PlayAction::OpenEditor(EditorPlace::first_state_of(Player::One)));
    for format in [ExportFormat::Svg, ExportFormat::Csv, ExportFormat::Json] {
        tab.send(ExchangeMsg::Export(Some(format)));
        tab.wait();
        assert_nothing_is_given_away(&tab.model);
    }
    tab.send(Command::Hide(false));
    tab.wait();
    assert!(tab.model.parts.play.play().unwrap().cast().strategy(Player::Two).is_some());
}

#[test]
fn answers_stay_hidden_from_game_to_game() {
    let mut tab = BrowserTab::playground();
    tab.make(&game("A"));
    tab.make(&game("B"));
    tab.send(Command::Hide(true));
    let ways: [fn(&mut BrowserTab); 9] = [
        |tab| tab.open_saved(&game("A")),
        |tab| tab.go(-2),
        |tab| tab.send(Command::OpenExample("fig4")),
        |tab| tab.send(Command::New),
        |tab| tab.paste(&game("C"), PastePlace::Page),
        |tab| tab.drop_file("d.dot", "digraph { a -> a }"),
        |tab| tab.follow_link(&link_to(&game("E"))),
        |tab| {
            tab.send(Command::open_lesson(LessonPlace::new(&crate::lessons::all()[0], 5).unwrap()));
            tab.send(LessonMsg::Leave);
        },
        |tab| tab.reload(),
    ];
    for (number, way) in ways.into_iter().enumerate() {
        way(&mut tab);
        tab.wait();
        assert!(tab.model.view.hidden, "way {number}");
    }
}

#[test]
fn an_exercise_that_was_edited_is_still_hidden_another_day() {
    let mut tab = BrowserTab::open(&format!("{}&hide=1", link_to(&game("A"))));
    tab.write(&format!("{}# my guess\n", game("A")));
    let mut later = tab.another();
    assert!(later.model.view.hidden && later.text().ends_with("guess\n"));
    later.send(Command::Hide(false));
    later.pause();
    assert!(!later.another().model.view.hidden);
}
