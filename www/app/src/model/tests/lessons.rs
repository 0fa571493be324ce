//! Taking a lesson: what its steps draw.

use super::browser::BrowserTab;
use crate::lessons::Exhibit;
use crate::model::command::Command;
use crate::model::lesson::LessonMsg;
use crate::model::view::Tab;

fn open_step(lesson: &str, step: usize) -> BrowserTab {
    let mut tab = BrowserTab::open(&format!("lesson={lesson}&step={step}"));
    tab.wait();
    tab
}

fn send_and_wait(tab: &mut BrowserTab, msgs: impl IntoIterator<Item = LessonMsg>) {
    for msg in msgs {
        tab.send(msg);
    }
    tab.wait();
}

fn exhibits(tab: &BrowserTab) -> Vec<&Exhibit> {
    let study = tab.model.mode.study().unwrap();
    study.exhibition.iter().flat_map(|exhibition| exhibition.in_view()).collect()
}

fn vertices_with(tab: &BrowserTab, class: &str) -> Vec<String> {
    let paints = tab.model.painter().paints().vertices;
    paints
        .iter()
        .filter(|paint| paint.classes.split(' ').any(|own| own == class))
        .map(|paint| paint.name.clone())
        .collect()
}

fn lit_edges(tab: &BrowserTab) -> Vec<String> {
    let sketch = tab.model.game.sketch();
    let edges = tab.model.parts.canvas.marks.iter().flat_map(|marks| marks.edges.keys());
    let mut edges: Vec<_> =
        edges.map(|&(from, to)| format!("{} {}", sketch.name(from), sketch.name(to))).collect();
    edges.sort();
    edges.dedup();
    edges
}

#[test]
fn a_wrong_mark_draws_the_reason_for_that_vertex_until_the_answer_changes() {
    let mut tab = open_step("games", 4);
    send_and_wait(&mut tab, ["v3", "v4", "v7"].map(|name| LessonMsg::Toggle(name.into())));
    send_and_wait(&mut tab, [LessonMsg::Check]);
    assert!(["v6 v3", "v3 v7"].iter().all(|edge| lit_edges(&tab).contains(&edge.to_string())));
    assert!(
        vertices_with(&tab, "faded").contains(&"v1".into())
            && tab.model.painter().solution.is_none()
    );
    send_and_wait(&mut tab, [LessonMsg::Toggle("v6".into())]);
    assert_eq!((lit_edges(&tab), vertices_with(&tab, "faded")), (vec![], vec![]));
}

#[test]
fn what_was_removed_is_dimmed_until_the_task_is_answered() {
    let mut tab = open_step("regions", 2);
    assert_eq!(vertices_with(&tab, "dimmed").len(), 2);
    send_and_wait(&mut tab, [LessonMsg::Reveal]);
    assert_eq!(vertices_with(&tab, "dimmed"), [""; 0]);
}

#[test]
fn a_beaten_machine_stays_in_view_without_the_colours_of_best_play() {
    let mut tab = open_step("reset", 2);
    send_and_wait(&mut tab, [LessonMsg::Reveal]);
    assert!(matches!(exhibits(&tab)[0], Exhibit::Machine(machine) if machine.is_own));
    assert_eq!(vertices_with(&tab, "lost"), [""; 0]);
    tab.send(Command::ShowTab(Tab::Answer));
    assert_eq!((vertices_with(&tab, "lost").len(), exhibits(&tab).len()), (8, 0));
}

#[test]
fn the_reset_is_among_the_arrows_that_are_drawn() {
    let tab = open_step("reset", 3);
    let Exhibit::Machine(machine) = exhibits(&tab)[0] else { panic!() };
    assert_eq!(machine.pared.transitions.iter().filter(|known| known.reset).count(), 1);
}

#[test]
fn an_aside_brings_its_own_picture() {
    let mut tab = open_step("solving", 2);
    let has_wrong_table = |tab: &BrowserTab| {
        exhibits(tab)
            .iter()
            .any(|exhibit| matches!(exhibit, Exhibit::Table(table) if table.is_exact))
    };
    assert!(!has_wrong_table(&tab));
    send_and_wait(&mut tab, [LessonMsg::UnfoldAside(true)]);
    assert!(has_wrong_table(&tab));
}

#[test]
fn an_audience_sees_no_picture_that_answers_the_step() {
    let mut tab = open_step("solving", 1);
    tab.send(Command::Present(true));
    tab.wait();
    assert_eq!(exhibits(&tab).len(), 0);
    tab.press("PageDown");
    tab.wait();
    assert!(matches!(exhibits(&tab)[0], Exhibit::Table(_)));
}

#[test]
fn the_least_payoff_is_set_when_it_is_given_up() {
    let mut tab = open_step("bounded", 4);
    send_and_wait(&mut tab, [LessonMsg::Reveal]);
    assert!(tab.text().contains("c -> b 4") && tab.model.mode.study().unwrap().is_as_described);
}
