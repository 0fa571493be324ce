//! The Answer tab leads with a short reason, and keeps the rest folded until it is asked for.

use casement::internal::editor::Edit;
use casement::internal::reason::{BestPlay, ClaimKind, Reason, explain};

use super::browser::{BrowserTab, link_to};
use super::questions::{bundled_games, every_question};
use crate::model::answer::{AnswerMsg, Section};
use crate::model::command::Command;
use crate::model::exchange::ExchangeMsg;
use crate::model::reasons::{FoldedReason, ReasonMsg};
use crate::model::view::{Selection, Tab};

fn selecting(example: &str, vertex: &str) -> BrowserTab {
    let mut tab = BrowserTab::open(&format!("example={example}"));
    tab.send(Command::Select(Selection::vertex(vertex)));
    tab.wait();
    tab
}

fn kinds(reason: &Reason) -> Vec<ClaimKind> {
    reason.captions.iter().map(|caption| caption.kind).collect()
}

/// The labels of the claims that are pinned to the game, and the edges that are not faded.
fn drawn(tab: &BrowserTab) -> (String, Vec<String>) {
    let sketch = tab.model.game.sketch();
    let marks = tab.model.parts.canvas.marks.iter().find(|marks| marks.spotlight).unwrap();
    let notes = marks.edges.values().flat_map(|mark| &mark.notes);
    let mut labels: Vec<_> = notes.map(|note| note.text.as_str()).collect();
    labels.sort();
    let name = |&(from, to)| format!("{}>{}", sketch.name(from), sketch.name(to));
    let mut edges: Vec<_> = marks.edges.keys().map(name).collect();
    edges.sort();
    (labels.concat(), edges)
}

#[test]
fn the_game_shows_the_claims_that_the_panel_shows() {
    use ClaimKind::*;
    let mut tab = selecting("fig1", "v8");
    let reasons = &tab.model.parts.reasons;
    let brief = reasons.shown().unwrap();
    assert_eq!(kinds(&brief), [HerMoves, Gamble, Loses]);
    let (labels, edges) = drawn(&tab);
    assert_eq!(labels, "(a)(b)(c)");
    assert_eq!(edges, ["v2>v4", "v2>v5", "v5>v5", "v8>v2"]);

    tab.send(ReasonMsg::Unfold(true));
    let reasons = &tab.model.parts.reasons;
    let whole = reasons.shown().unwrap();
    assert_eq!(kinds(&whole), [HerMoves, Gamble, Loses, Wins, Aside]);
    assert_eq!(whole.examples[reasons.example()], brief.examples[0]);
    let (labels, edges) = drawn(&tab);
    assert_eq!(labels, "(a)(b)(c)(d)(e)");
    assert_eq!(edges, ["v2>v4", "v2>v5", "v4>v4", "v5>v5", "v8>v2", "v8>v9", "v9>v8"]);
}

/// Checks that the short form of a reason stands by itself, and that the whole loses nothing.
fn check_folding(reason: &Reason, found: &FoldedReason) {
    use ClaimKind::*;
    let FoldedReason { brief, whole, .. } = found;
    assert_eq!(brief.captions.len(), reason.captions.len().min(3));
    assert!(whole.captions.starts_with(&brief.captions));
    assert_eq!(whole.captions.len(), reason.captions.len());
    assert!(reason.captions.iter().all(|caption| whole.captions.contains(caption)));

    // No link of the argument is missing, and moves that are not listed are assumed aloud.
    let is_shown = |kind| kinds(brief).contains(&kind);
    for caption in found.folded_captions() {
        match caption.kind {
            Loses | GoodLuck | BadLuck => panic!("{caption:?} is folded"),
            Wins | Gamble => assert!(is_shown(Gamble)),
            Settles => assert!(is_shown(Gamble) && is_shown(Settles)),
            HerMoves | HisMoves => assert!(found.premise().is_some()),
            WorstCase | Aside => {}
        }
    }

    assert_eq!(brief.examples.len(), reason.examples.len().min(1));
    let mut mentioned: Vec<_> = brief.examples.iter().flat_map(|play| play.edges()).collect();
    mentioned.extend(brief.captions.iter().flat_map(|caption| &caption.edges));
    assert!(mentioned.iter().all(|edge| brief.edges.contains(edge)));
}

#[test]
fn every_short_reason_has_at_most_three_claims_and_keeps_its_argument() {
    let mut folded_count = 0;
    for (game, asked) in bundled_games() {
        for question in every_question(&game, &asked) {
            let best = BestPlay::new(&game, &question).unwrap();
            for vertex in game.vertices() {
                let reason = explain(&game, &question, &best, vertex);
                let found = FoldedReason::new(reason.clone(), vertex);
                check_folding(&reason, &found);
                folded_count += found.folded_captions().len();
            }
        }
    }
    assert!(folded_count > 100);
}

fn is_open(tab: &BrowserTab, section: Section) -> bool {
    tab.model.parts.answer.open_sections(&tab.model.context())[section as usize]
}

#[test]
fn a_section_stays_open_through_other_questions_and_tabs() {
    let mut tab = selecting("fig1", "v1");
    assert!(!is_open(&tab, Section::Value));
    tab.send(AnswerMsg::Unfold(Section::Value, true));
    tab.send(Command::Edit(Edit::SetWindow(3)));
    tab.send(Command::ShowTab(Tab::Play));
    tab.send(Command::ShowTab(Tab::Answer));
    assert!(is_open(&tab, Section::Value) && !is_open(&tab, Section::Vertices));
}

#[test]
fn a_game_too_large_to_draw_opens_with_its_table() {
    let ring: String =
        (0..402).map(|v| format!("player1: v{v}\nv{v} -> v{}\n", (v + 1) % 402)).collect();
    let mut tab = BrowserTab::open(&link_to(&ring));
    assert!(is_open(&tab, Section::Vertices));
    tab.send(AnswerMsg::Unfold(Section::Vertices, false));
    assert!(!is_open(&tab, Section::Vertices));
}

#[test]
fn a_guess_at_what_was_meant_is_no_routine_note() {
    let dot = r#"digraph { start [shape=point]; start -> a;
        a -> a [label="0.5"]; a -> b [label="0.5"]; b -> b [label="1"] }"#;
    let mut tab = BrowserTab::open("example=fig1");
    tab.drop_file("chain.dot", dot);
    tab.wait();
    tab.send(ExchangeMsg::OpenImported);
    let text = format!("note: Ask Ann about b.\n{}", tab.text());

    let notes = BrowserTab::open(&link_to(&text)).model.context().notes();
    let is_routine =
        |words| notes.iter().find(|note| note.text.contains(words)).unwrap().is_routine();
    assert!(is_routine("marks the start"));
    assert!(!is_routine("Markov chain") && !is_routine("Ask Ann"));
}
