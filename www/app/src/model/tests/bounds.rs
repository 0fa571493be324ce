//! Where exact values take long, proved bounds are shown first. A large answer comes in pieces.

use std::fmt::Write;

use casement::internal::editor::Edit;
use casement::internal::reason::headline;
use casement::internal::solve::solve;

use super::browser::{BrowserTab, link_to};
use crate::lessons::Claim;
use crate::model::Msg;
use crate::model::answer::{AnswerMsg, AnswerStatus, Fractions};
use crate::model::command::Command;
use crate::model::effect::Timer;
use crate::model::guess::GuessMsg;
use crate::model::jobs::{JobMsg, JobPhase};

/// A ring of chance vertices whose probabilities have hundreds of digits, so that the exact values
/// have thousands. With `padding` more vertices, it can be made too large to draw.
fn ring_of_long_fractions(padding: usize) -> String {
    const SIZE: usize = 30;
    let mut text = String::new();
    for index in 0..SIZE {
        let next = (index + 1) % SIZE;
        let stay = format!("0.{}", format!("{}", 7 * index + 31).repeat(150));
        writeln!(text, "random: v{index}\nv{index} -> v{next} p={stay}").unwrap();
        writeln!(text, "v{index} -> {}", if index % 2 == 0 { "won" } else { "lost" }).unwrap();
    }
    for index in 0..padding {
        writeln!(text, "player1: idle{index}\nidle{index} -> won").unwrap();
    }
    text + "player1: won lost\nwon -> won\nlost -> lost -1\n"
}

/// The page once its first job has given bounds.
fn with_bounds(padding: usize) -> BrowserTab {
    let mut tab = BrowserTab::open(&link_to(&ring_of_long_fractions(padding)));
    tab.finish_job(0);
    assert_eq!(status(&tab), AnswerStatus::Certified("Proved bounds"));
    tab
}

fn status(tab: &BrowserTab) -> AnswerStatus {
    AnswerStatus::of(&tab.model.analysis.shown().unwrap())
}

fn has_exact_values(tab: &BrowserTab) -> bool {
    let input = tab.model.game.input.as_ref().unwrap();
    let shown = tab.model.analysis.shown().unwrap();
    !shown.has_only_bounds() && *shown == solve(input.game(), input.question()).unwrap()
}

#[test]
fn a_drawn_game_shows_its_bounds_and_then_its_exact_values() {
    let mut tab = with_bounds(0);
    let input = tab.model.game.input.clone().unwrap();
    let answer = tab.model.analysis.shown().unwrap().vertices()[0].clone();
    let verdict = headline(input.game(), input.question(), Default::default(), &answer);
    let bounds = answer.bounds.unwrap();
    assert!(verdict.to_string().ends_with(&format!("{}, proved.", bounds.with_error())));

    // The chart and the reasons need exact values too, so they wait.
    tab.fire(Timer::Chart);
    tab.fire(Timer::Reasons);
    assert_eq!(tab.jobs.len(), 1);
    tab.finish_job(0);
    assert!(has_exact_values(&tab) && tab.model.analysis.fractions().is_none());
    assert!(!tab.model.parts.answer.shows_long_fractions);
    let value = tab.model.analysis.shown().unwrap().vertices()[0].value.clone().unwrap();
    assert!(bounds.lower < value && value < bounds.upper);
}

#[test]
fn a_game_too_large_to_draw_keeps_its_bounds_until_the_fractions_are_asked_for() {
    let mut tab = with_bounds(400);
    assert!(tab.jobs.is_empty());
    assert_eq!(tab.model.analysis.fractions(), Some(Fractions::NotAsked));

    tab.send(AnswerMsg::FindFractions);
    let Some(Fractions::Asked(job)) = tab.model.analysis.fractions() else { panic!("no job") };
    tab.send(Msg::Job(job.id, JobMsg::Stop));
    let Some(Fractions::Asked(job)) = tab.model.analysis.fractions() else { panic!("no job") };
    assert_eq!(job.phase, JobPhase::Stopped);
    assert_eq!(status(&tab), AnswerStatus::Certified("Proved bounds"));

    tab.send(Msg::Job(job.id, JobMsg::Retry));
    let last = tab.jobs.len() - 1;
    let mut replies = tab.run_job(last);
    let done = replies.pop().unwrap();
    assert!(replies.len() > 1, "the long fractions come in pieces");
    for piece in replies {
        tab.send(piece);
        assert!(tab.model.analysis.shown().unwrap().has_only_bounds());
    }
    tab.send(done);
    assert!(has_exact_values(&tab) && tab.model.parts.answer.shows_long_fractions);
}

#[test]
fn fractions_for_an_earlier_question_are_never_shown() {
    let mut tab = with_bounds(400);
    tab.send(AnswerMsg::FindFractions);
    let late = tab.run_job(0);
    tab.send(Command::Edit(Edit::SetAdversarial(true)));
    for reply in late {
        tab.send(reply);
    }
    assert!(tab.model.analysis.shown().is_none());
    tab.wait();
    assert!(has_exact_values(&tab));
}

#[test]
fn a_guess_at_a_value_waits_for_the_fractions_and_one_at_a_region_does_not() {
    let mut tab = with_bounds(400);
    tab.send(Command::Hide(true));
    tab.send(GuessMsg::Toggle("lost".into()));
    tab.send(GuessMsg::Claim(Claim::Lost));
    tab.send(GuessMsg::Check);
    assert!(tab.model.parts.guess.verdict.as_ref().unwrap().right && tab.jobs.is_empty());

    tab.send(GuessMsg::Claim(Claim::Value));
    tab.send(GuessMsg::Value("0".into()));
    tab.send(GuessMsg::Check);
    assert!(tab.model.parts.guess.verdict.is_none());
    tab.wait();
    assert!(tab.model.parts.guess.verdict.as_ref().unwrap().right);
}
