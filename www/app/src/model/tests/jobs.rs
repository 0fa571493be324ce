//! A game's answer comes from a job, which may be late, stopped or tried again.

use casement::internal::editor::Edit;
use casement::internal::solve::Region;

use super::browser::{BrowserTab, link_to};
use crate::model::Msg;
use crate::model::command::Command;
use crate::model::effect::Timer;
use crate::model::jobs::wire::Module;
use crate::model::jobs::{JobMsg, JobPhase};

/// A game too large to be solved on the page's thread. Player 1 wins everywhere with a window of 2,
/// and nowhere with 1.
fn large_ring() -> String {
    (0..402)
        .map(|v| format!("player1: v{v}\nv{v} -> v{} {}\n", (v + 1) % 402, v % 2 * 2 - 1))
        .collect()
}

/// The region of the first vertex, if an answer is shown.
fn region(tab: &BrowserTab) -> Option<Region> {
    Some(tab.model.analysis.shown()?.vertices()[0].region())
}

#[test]
fn a_small_game_is_answered_at_once_and_its_colours_and_chart_need_no_extras() {
    let mut tab = BrowserTab::playground();
    assert!(region(&tab).is_some());
    tab.fire(Timer::Chart);
    assert!(
        !tab.jobs.is_empty() && tab.jobs.iter().all(|(_, request)| request.module == Module::Page)
    );
}

#[test]
fn a_late_answer_is_never_shown() {
    let mut tab = BrowserTab::open(&link_to(&large_ring()));
    tab.send(Command::Edit(Edit::SetWindow(1)));
    tab.finish_job(0);
    assert_eq!(region(&tab), None);
    tab.wait();
    assert_eq!(region(&tab), Some(Region::Lost));
    tab.send(Command::Undo);
    assert_eq!(region(&tab), None);
    tab.wait();
    assert_eq!(region(&tab), Some(Region::Sure));
}

#[test]
fn a_stopped_job_stays_stopped_until_it_is_tried_again() {
    let mut tab = BrowserTab::open(&link_to(&large_ring()));
    tab.send(Msg::Job(tab.model.analysis.status().id, JobMsg::Stop));
    tab.wait();
    assert_eq!((tab.model.analysis.status().phase, region(&tab)), (JobPhase::Stopped, None));
    tab.send(Msg::Job(tab.model.analysis.status().id, JobMsg::Retry));
    tab.wait();
    assert_eq!(region(&tab), Some(Region::Sure));
}
