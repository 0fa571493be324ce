//! The checker against claims that are false on purpose.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use super::{for_each_reason, questions};
use crate::game::number::fraction;
use crate::game::{Game, Number, Player, Question};
use crate::reason::BestPlay;
use crate::reason::draft::{PublishedReason, ReasonDraft, publish_with_failures};
use crate::reason::explain::draft_for_vertex;
use crate::strategy::testing::{load, read};
use crate::verify::claims::{Claim, Ending, Guarantee, PlaySpan, Refusal};

/// A claim or an example with one thing changed.
struct Corruption {
    /// The variants and fields that lead to the change, such as
    /// `EveryPlay.guarantee.WindowsClose.slowest`.
    path: String,
    /// Whether an exact number was changed. Such a number has only one true value.
    is_of_number: bool,
    changed: Value,
}

/// Every way to change one number, vertex, flag or keyword in a value, or to drop the last item of
/// a list.
fn corruptions(value: &Value, path: &str, vertices: u64) -> Vec<Corruption> {
    const KEYWORDS: [&[&str]; 6] = [
        &["One", "Two"],
        &["Always", "Sometimes"],
        &["FromTheStart", "FromSomePointOn"],
        &["Closed", "ThroughTarget", "InAnotherState"],
        &["None", "Overrun"],
        &["overruns", "closes", "settled", "stays-open", "waits", "late"],
    ];
    let replaced_by =
        |changed, is_of_number| Corruption { path: path.into(), is_of_number, changed };
    let mut found = Vec::new();
    match value {
        Value::Null => {}
        Value::Bool(flag) => found.push(replaced_by(Value::Bool(!flag), false)),
        Value::Number(index) => {
            let index = index.as_u64().unwrap();
            found.push(replaced_by(
                if index < vertices { (index + 1) % vertices } else { index * 1_000 }.into(),
                false,
            ));
        }
        Value::String(text) => match text.parse::<Number>() {
            Ok(number) => {
                found.push(replaced_by((number + fraction(1, 7)).to_string().into(), true))
            }
            Err(_) => {
                let family = KEYWORDS.iter().find(|family| family.contains(&text.as_str()));
                let others =
                    family.copied().unwrap_or(&["NoLowPayoff", "Constant", "Unknown", "Closed"]);
                found.extend(
                    others
                        .iter()
                        .filter(|&other| other != text)
                        .map(|&other| replaced_by(other.into(), false)),
                );
            }
        },
        Value::Array(items) => {
            found.extend(items.split_last().map(|(_, rest)| replaced_by(rest.into(), false)));
            for (index, item) in items.iter().enumerate().take(6) {
                for inner in corruptions(item, path, vertices) {
                    let mut changed = value.clone();
                    changed[index] = inner.changed;
                    found.push(Corruption { changed, ..inner });
                }
            }
        }
        Value::Object(fields) => {
            for (name, field) in fields {
                for inner in corruptions(field, &format!("{path}.{name}"), vertices) {
                    let mut changed = value.clone();
                    changed[name] = inner.changed;
                    found.push(Corruption { changed, ..inner });
                }
            }
        }
    }
    found
}

/// For each field that was changed, whether any change of it was refused.
#[derive(Default)]
struct RefusalsByField(BTreeMap<String, bool>);

impl RefusalsByField {
    fn record(&mut self, corruption: &Corruption, outcome: Result<(), Refusal>) {
        assert!(
            outcome.is_err() || !corruption.is_of_number,
            "{}: {}",
            corruption.path,
            corruption.changed
        );
        *self.0.entry(corruption.path.clone()).or_default() |= outcome.is_err();
    }

    fn corrupt(&mut self, draft: &ReasonDraft) {
        let checker = draft.checker();
        let vertices = draft.game.vertex_count() as u64;
        for claim in &draft.findings.claims {
            for corruption in corruptions(&serde_json::to_value(claim).unwrap(), "", vertices) {
                if let Ok(claim) = serde_json::from_value(corruption.changed.clone()) {
                    self.record(&corruption, checker.claim(claim).map(drop));
                }
            }
        }
        for example in &draft.findings.examples {
            for corruption in
                corruptions(&serde_json::to_value(example).unwrap(), ".Example", vertices)
            {
                if let Ok(example) = serde_json::from_value(corruption.changed.clone()) {
                    self.record(&corruption, checker.example(example).map(drop));
                }
            }
        }
    }
}

#[test]
fn a_change_to_any_field_of_any_kind_of_claim_is_refused() {
    let mut cases: Vec<(Game, Question)> = Vec::new();
    for (game, questions) in (0..10).map(questions) {
        cases.extend(questions.into_iter().map(|question| (game.clone(), question)));
    }
    let named = [
        "fig1",
        "fig3",
        "fig6",
        "fig7",
        "idle-loop",
        "mean-zero-is-not-enough",
        "biased-coin",
        "coin-dips",
    ];
    cases.extend(named.map(load));
    cases.push(read("objective: bounded\nplayer1: a b\na -> b -6000\nb -> b 1\nb -> a -1"));
    cases.push(read(
        "objective: bounded\nplayer1: a\nplayer2: b\na -> b -6000\nb -> b 1\nb -> a 6000",
    ));
    let three_ends =
        "random: r\nplayer1: a b c\nr -> a\nr -> b\nr -> c\na -> a -1\nb -> b -1\nc -> c -2";
    cases.extend([read(three_ends), read(&format!("measure: expected\n{three_ends}"))]);
    let mut by_field = RefusalsByField::default();
    for (game, question) in &cases {
        for_each_reason(game, question, &mut |drafts| {
            drafts.iter().for_each(|draft| by_field.corrupt(draft))
        });
    }

    // A claim holds whatever both rivals do, so naming them cannot make it false.
    let never_refused =
        by_field.0.iter().filter(|&(path, &is_refused)| !is_refused && !path.contains(".rivals"));
    assert_eq!(Vec::from_iter(never_refused.map(|(path, _)| path)), [""; 0]);
    let kinds: BTreeSet<_> = by_field.0.keys().flat_map(|path| path.split('.')).collect();
    let all_kinds = "\
        Verdict LongerWindowHelps MoveCost Temptation Moves WonWithin EveryPlay ForgivenOverrun \
        ForgivenExit Danger Escape Rescue Gamble Outcome BadLuck EveryWayLoses OtherEnds \
        UselessMoves Settles Expectation WorstCase Overruns ClosesLate Example WindowsClose \
        WindowsCloseSlowly LoopsPay TargetNear TargetRecurs Overrun Sinks Waits LowMean \
        MissesTarget LeavesTarget Decided FirstWindowCloses Keeps Loop Pays OnlyLoop WorstLoop \
        WorstWindow LongRun AtOnce EveryTime Harmless Loses Open";
    assert_eq!(Vec::from_iter(all_kinds.split(' ').filter(|kind| !kinds.contains(kind))), [""; 0]);
}

/// Changes the claims of the reason at a game's first vertex, and gives why the checker refuses
/// them.
fn refusals(game: &Game, question: &Question, change: impl Fn(&mut Claim)) -> Vec<Refusal> {
    let best = BestPlay::new(game, question).unwrap();
    let mut draft = draft_for_vertex(game, question, &best, game.vertices().next().unwrap());
    draft.findings.claims.iter_mut().for_each(change);
    let checker = draft.checker();
    draft.findings.claims.iter().filter_map(|claim| checker.claim(claim.clone()).err()).collect()
}

#[test]
fn what_is_true_of_the_loops_is_not_true_of_the_whole_play() {
    let (game, question) = load("one-dip");
    let refused = refusals(&game, &question, |claim| {
        if let Claim::EveryPlay { span, edges, .. } = claim {
            *span = PlaySpan::FromTheStart;
            *edges = game.edges().iter().map(|edge| (edge.from, edge.to)).collect();
        }
    });
    assert_eq!(refused, [Refusal::Failed("a payoff is too low")]);
}

#[test]
fn a_quick_window_cannot_pass_for_the_slowest() {
    let (game, question) =
        read("window: 3\nplayer2: a b c\na -> b -1\nb -> a 1\nb -> c 0\nc -> a 1");
    let refused = refusals(&game, &question, |claim| {
        if let Claim::EveryPlay { guarantee: Guarantee::WindowsClose { slowest }, .. } = claim {
            slowest.remove(2);
        }
    });
    assert_eq!(refused, [Refusal::Failed("another window is slower")]);
}

#[test]
fn one_of_two_branches_cannot_take_the_probability_of_both() {
    let (game, question) = read(
        "objective: reach\ntarget: t\nrandom: r\nplayer1: a t x\n\
         r -> t\nr -> a\nr -> x\na -> t\nt -> t\nx -> x",
    );
    let refused = refusals(&game, &question, |claim| {
        if let Claim::Outcome {
            winner: Player::One,
            ending: Ending::Decided { .. },
            is_only_way,
            ..
        } = claim
        {
            *is_only_way = true;
        }
    });
    assert_eq!(refused, [Refusal::Failed("there are other ways")]);
}

#[test]
fn a_wrong_hint_proves_nothing() {
    for name in ["coin-dips", "biased-coin"] {
        let (game, question) = load(name);
        let best = BestPlay::new(&game, &question).unwrap();
        let mut draft = draft_for_vertex(&game, &question, &best, game.find("coin").unwrap());
        let hints = &mut draft.findings.hints;
        *hints.worths.values_mut().chain(hints.visits.values_mut()).next().unwrap() +=
            fraction(1, 1_000);
        assert!(!publish_with_failures(&[draft]).failures.is_empty(), "{name}");
    }
}

#[test]
fn a_claim_that_fails_is_left_out_and_the_reason_says_so() {
    let (game, question) = load("fig1");
    let best = BestPlay::new(&game, &question).unwrap();
    let mut draft = draft_for_vertex(&game, &question, &best, game.find("v2").unwrap());
    let whole = publish_with_failures(&[draft.clone()]).reason;
    let Claim::Gamble { worth, .. } = &mut draft.findings.claims[0] else {
        panic!("{:?}", draft.findings.claims)
    };
    *worth = fraction(1, 2);
    let PublishedReason { reason, failures } = publish_with_failures(&[draft]);
    assert_eq!(
        (&reason.captions[..], failures.len(), whole.summary),
        (&whole.captions[1..], 1, None)
    );
    assert!(
        reason
            .summary
            .unwrap()
            .to_string()
            .starts_with("This is a summary. It leaves out 1 statement")
    );
}
