//! Every reason of many games goes through the checker, and none may lose a claim or an example
//! there.

use std::ops::Range;

use super::{for_each_reason, questions};
use crate::game::{Game, Question};
use crate::reason::draft::{PublishedReason, ReasonDraft, publish_with_failures};
use crate::reason::findings::Omission;
use crate::reason::{ClaimKind, Reason};
use crate::solve::Region;
use crate::strategy::testing::load;
use crate::verify::claims::Claim;

/// How much a sweep has checked.
#[derive(Debug, Default)]
struct SweepTotals {
    reasons: usize,
    claims: usize,
    examples: usize,
}

fn check_all(game: &Game, question: &Question, label: &str, count: &mut SweepTotals) {
    for_each_reason(game, question, &mut |drafts| {
        let PublishedReason { reason, failures } = publish_with_failures(drafts);
        let context = format!("{label}, {question:?}, at {:?}", drafts[0].start);
        assert!(failures.is_empty(), "{context}: {failures:#?}");
        let findings = || drafts.iter().map(|draft| &draft.findings);
        let claims: usize = findings().map(|findings| findings.claims.len()).sum();
        let examples: usize = findings().map(|findings| findings.examples.len()).sum();
        assert_eq!(
            (reason.captions.len() + 1, reason.examples.len()),
            (claims, examples),
            "{context}"
        );
        assert!(
            !findings().any(|findings| findings.omissions.contains(&Omission::TooLarge)),
            "{context}"
        );
        check_form(game, &reason, &context);
        check_verdict(&drafts[0], &reason, &context);
        count.reasons += 1;
        count.claims += claims;
        count.examples += examples;
    });
}

fn check_form(game: &Game, reason: &Reason, context: &str) {
    assert!(reason.edges.iter().all(|&(from, to)| game.edge(from, to).is_some()), "{context}");
    assert!(
        !reason.captions.is_empty() && (!reason.examples.is_empty() || reason.summary.is_some()),
        "{context}"
    );
    for sentence in reason.captions.iter().map(|caption| &caption.text).chain([&reason.headline]) {
        let text = sentence.in_full();
        let has_bad_punctuation =
            [" ,", " .", " :", "  ", ",,", ",:", ",.", ".."].iter().any(|bad| text.contains(bad));
        assert!(text.ends_with('.') && !has_bad_punctuation, "{text} in {context}");
    }
}

/// Each kind of verdict has its kinds of example.
fn check_verdict(draft: &ReasonDraft, reason: &Reason, context: &str) {
    if !draft.findings.claims.iter().any(|claim| matches!(claim, Claim::Verdict { .. })) {
        return;
    }
    let answer = draft.best.answer(draft.start);
    let has = |kind| reason.captions.iter().any(|caption| caption.kind == kind);
    let outcomes: Vec<_> = reason.examples.iter().map(|example| example.won).collect();
    assert!(
        reason.examples.iter().all(|example| example.follows_machine[0] || example.is_worst_case),
        "{context}"
    );
    let is_complete = match answer.region() {
        _ if answer.is_expected() => {
            has(ClaimKind::Settles)
                && (has(ClaimKind::WorstCase) || answer.worst_case == answer.value)
        }
        Region::Sure => outcomes == [true],
        Region::AlmostSure => outcomes == [true, false] && has(ClaimKind::GoodLuck),
        Region::Positive => outcomes == [true, false] && has(ClaimKind::Gamble),
        Region::Lost | Region::Unknown => outcomes == [false],
    };
    assert!(is_complete, "{context}: {reason:?}");
}

fn sweep(seeds: Range<u64>) -> SweepTotals {
    let mut count = SweepTotals::default();
    for seed in seeds {
        let (game, questions) = questions(seed);
        for question in &questions {
            check_all(&game, question, &format!("seed {seed}"), &mut count);
        }
    }
    count
}

#[test]
fn every_claim_of_a_sample_of_random_games_passes() {
    let count = sweep(0..40);
    assert!(count.claims > 9_000, "{count:?}");
}

#[test]
#[ignore = "it takes minutes"]
fn every_claim_of_two_thousand_random_games_passes() {
    let count = sweep(0..2_000);
    println!("{count:?}");
    assert!(count.claims > 450_000, "{count:?}");
}

#[test]
fn every_claim_of_the_figures_the_traps_and_the_faults_passes() {
    let figures = ["fig1", "fig2a", "fig2b", "fig3", "fig4", "fig6", "fig7", "fig10", "fig11"];
    let traps = [
        "idle-loop",
        "mean-zero-is-not-enough",
        "past-64-bits",
        "stay-or-gamble",
        "tempting-shortcut",
        "tenths",
    ];
    let faults = ["biased-coin", "coin-dips", "one-dip", "two-ways-to-win", "unpunished"];
    for name in figures.into_iter().chain(traps).chain(faults) {
        let (game, question) = load(name);
        check_all(&game, &question, name, &mut SweepTotals::default());
    }
}
