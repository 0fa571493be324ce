//! From findings to a reason: every claim and example goes through the checker, and only what
//! passes gets words.

use std::borrow::Cow;

use super::best_play::BestPlay;
use super::data::Reason;
use super::findings::{Findings, Omission};
use super::words::{Writer, Written};
use crate::game::{Game, Player, Question, VertexId};
use crate::solve::VertexAnswer;
use crate::verify::claims::{Checker, ExamplePlay, Plan, Refusal, Setting, SolvedGame};

/// Findings, with all that the checker needs to know about them.
#[derive(Clone)]
pub struct Draft<'a> {
    /// The user's game, or one in which a move is forced. That one may have a last vertex more,
    /// which is a copy of the move's source.
    pub game: Cow<'a, Game>,
    pub question: Cow<'a, Question>,
    pub best: Cow<'a, BestPlay>,
    pub start: VertexId,
    pub related: Vec<RelatedGame>,
    pub findings: Findings,
}

/// Another game or question that a claim compares with.
#[derive(Clone)]
pub struct RelatedGame {
    pub game: Game,
    pub question: Question,
    pub answers: Vec<VertexAnswer>,
}

impl<'a> Draft<'a> {
    pub fn new(
        game: &'a Game,
        question: &'a Question,
        best: &'a BestPlay,
        start: VertexId,
        findings: Findings,
    ) -> Self {
        let (game, question, best) =
            (Cow::Borrowed(game), Cow::Borrowed(question), Cow::Borrowed(best));
        Self { game, question, best, start, related: Vec::new(), findings }
    }

    pub fn checker(&self) -> Checker<'_> {
        let related = self
            .related
            .iter()
            .map(|RelatedGame { game, question, answers }| SolvedGame { game, question, answers });
        Checker::new(Setting {
            solved: SolvedGame {
                game: &self.game,
                question: &self.question,
                answers: self.best.answers(),
            },
            start: self.start,
            plans: [Player::One, Player::Two]
                .map(|player| self.best.machine(player).map(|machine| machine as &dyn Plan)),
            related: related.collect(),
            hints: &self.findings.hints,
        })
    }
}

/// The reason that the drafts make together. The first is about the user's own game and question.
pub fn publish(drafts: &[Draft]) -> Reason {
    let (reason, failures) = publish_what_passes(drafts);
    debug_assert!(failures.is_empty(), "a reason failed its check: {failures:#?}");
    reason
}

/// The same, with a description for developers of each claim or example that failed.
pub fn publish_what_passes(drafts: &[Draft]) -> (Reason, Vec<String>) {
    let writer = Writer::new(&drafts[0].game, &drafts[0].question, drafts[0].start);
    let mut reason = Reason::default();
    let mut omissions = Vec::new();
    let mut failures = Vec::new();
    let mut too_large = 0;
    let mut refuse = |refusal, subject: &dyn std::fmt::Debug| match refusal {
        Refusal::TooLarge => too_large += 1,
        Refusal::Failed(what) => failures.push(format!("{what}: {subject:?}")),
    };
    for draft in drafts {
        let checker = draft.checker();
        for claim in &draft.findings.claims {
            match checker.claim(claim.clone()).map(|claim| writer.claim(&claim)) {
                Ok(Written::Headline(headline)) => reason.headline = headline,
                Ok(Written::Caption(caption)) => reason.captions.push(caption),
                Err(refusal) => refuse(refusal, claim),
            }
        }
        for example in &draft.findings.examples {
            match checker.example(example.clone()) {
                Ok(example) => reason.examples.push(ExamplePlay {
                    vertices: example
                        .vertices
                        .iter()
                        .map(|&vertex| writer.own_vertex(vertex))
                        .collect(),
                    // The Play tab has only the machines that are on show.
                    follows_machine: example
                        .follows_machine
                        .map(|follows| follows && draft.best.is_on_show()),
                    ..ExamplePlay::clone(&example)
                }),
                Err(refusal) => refuse(refusal, example),
            }
        }
        reason.edges.extend(writer.own_edges(&draft.findings.edges));
        omissions.extend(draft.findings.omissions.iter().cloned());
    }
    if too_large > 0 {
        omissions.push(Omission::TooLargeToCheck(too_large));
    }
    if !failures.is_empty() {
        omissions.push(Omission::FailedCheck(failures.len()));
    }
    reason.summary = writer.summary(&omissions);
    reason.edges.extend(reason.captions.iter().flat_map(|caption| &caption.edges));
    reason.edges.extend(reason.examples.iter().flat_map(ExamplePlay::edges));
    reason.edges.sort();
    reason.edges.dedup();
    (reason, failures)
}
