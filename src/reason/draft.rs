//! From findings to a reason: every claim and example goes through the checker, and only what
//! passes gets words.
//!
//! Whatever does not pass is left out, and the reason's summary says so.

use std::borrow::Cow;
use std::fmt::Debug;

use super::best_play::BestPlay;
use super::data::Reason;
use super::findings::{Omission, ReasonFindings};
use super::words::{ReasonWriter, WrittenClaim};
use crate::game::{Game, Player, Question, VertexId};
use crate::solve::VertexAnswer;
use crate::verify::claims::{
    Checker, ClaimSetting, ExamplePlay, MealyMachine, Refusal, SolvedGame,
};

/// Findings, with all that the checker needs to know about them.
#[derive(Clone)]
pub struct ReasonDraft<'a> {
    /// The user's game, or one in which a move is forced. Such a game may have one more vertex at
    /// the end, which is a copy of the move's source.
    pub game: Cow<'a, Game>,
    pub question: Cow<'a, Question>,
    pub best: Cow<'a, BestPlay>,
    /// The vertex at which the plays in the findings start.
    pub start: VertexId,
    pub related: Vec<RelatedGame>,
    pub findings: ReasonFindings,
}

/// Another game or question that a claim compares with.
#[derive(Clone)]
pub struct RelatedGame {
    pub game: Game,
    pub question: Question,
    pub answers: Vec<VertexAnswer>,
}

impl RelatedGame {
    fn as_solved(&self) -> SolvedGame<'_> {
        SolvedGame { game: &self.game, question: &self.question, answers: &self.answers }
    }
}

impl<'a> ReasonDraft<'a> {
    /// A draft with no related games.
    pub fn new(
        game: &'a Game,
        question: &'a Question,
        best: &'a BestPlay,
        start: VertexId,
        findings: ReasonFindings,
    ) -> Self {
        Self {
            game: Cow::Borrowed(game),
            question: Cow::Borrowed(question),
            best: Cow::Borrowed(best),
            start,
            related: Vec::new(),
            findings,
        }
    }

    pub fn checker(&self) -> Checker<'_> {
        let answers = self.best.answers();
        let machine_of =
            |player| self.best.machine(player).map(|machine| machine as &dyn MealyMachine);
        Checker::new(ClaimSetting {
            solved: SolvedGame { game: &self.game, question: &self.question, answers },
            start: self.start,
            machines: [Player::One, Player::Two].map(machine_of),
            related: self.related.iter().map(RelatedGame::as_solved).collect(),
            hints: &self.findings.hints,
        })
    }

    /// An example as the user is shown it, in the vertices of the user's own game.
    fn shown_example(&self, example: &ExamplePlay, writer: &ReasonWriter) -> ExamplePlay {
        let mut shown = example.clone();
        for vertex in &mut shown.vertices {
            *vertex = writer.user_vertex(*vertex);
        }
        // The Play tab has only the machines that are on show.
        if !self.best.is_on_show() {
            shown.follows_machine = [false, false];
        }
        shown
    }
}

/// The reason that the drafts make together. The first draft is about the user's own game and
/// question.
pub fn publish(drafts: &[ReasonDraft]) -> Reason {
    let PublishedReason { reason, failures } = publish_with_failures(drafts);
    debug_assert!(failures.is_empty(), "a reason failed its check: {failures:#?}");
    reason
}

pub struct PublishedReason {
    pub reason: Reason,
    /// A description, for developers, of each claim or example that failed its check.
    pub failures: Vec<String>,
}

/// [`publish`], but a claim that fails its check is reported and never causes a panic.
pub fn publish_with_failures(drafts: &[ReasonDraft]) -> PublishedReason {
    let writer = ReasonWriter::new(&drafts[0].game, &drafts[0].question, drafts[0].start);
    let mut reason = Reason::default();
    let mut omissions = Vec::new();
    let mut refusals = RefusalLog::default();

    for draft in drafts {
        let checker = draft.checker();
        for claim in &draft.findings.claims {
            match checker.claim(claim.clone()).map(|checked| writer.claim(&checked)) {
                Ok(WrittenClaim::Headline(headline)) => reason.headline = headline,
                Ok(WrittenClaim::Caption(caption)) => reason.captions.push(caption),
                Err(refusal) => refusals.record(refusal, claim),
            }
        }
        for example in &draft.findings.examples {
            match checker.example(example.clone()) {
                Ok(checked) => reason.examples.push(draft.shown_example(&checked, &writer)),
                Err(refusal) => refusals.record(refusal, example),
            }
        }
        reason.edges.extend(writer.user_edges(&draft.findings.edges));
        omissions.extend(draft.findings.omissions.iter().cloned());
    }

    refusals.add_to(&mut omissions);
    reason.summary = writer.summary(&omissions);

    reason.edges.extend(reason.captions.iter().flat_map(|caption| &caption.edges));
    reason.edges.extend(reason.examples.iter().flat_map(ExamplePlay::edges));
    tiny_sort::stable::sort(&mut reason.edges);
    reason.edges.dedup();
    PublishedReason { reason, failures: refusals.failures }
}

/// The claims and examples that the checker has refused.
#[derive(Default)]
struct RefusalLog {
    too_large: usize,
    failures: Vec<String>,
}

impl RefusalLog {
    fn record(&mut self, refusal: Refusal, subject: &dyn Debug) {
        match refusal {
            Refusal::TooLarge => self.too_large += 1,
            Refusal::Failed(why) => self.failures.push(format!("{why}: {subject:?}")),
        }
    }

    fn add_to(&self, omissions: &mut Vec<Omission>) {
        if self.too_large > 0 {
            omissions.push(Omission::TooLargeToCheck(self.too_large));
        }
        if !self.failures.is_empty() {
            omissions.push(Omission::FailedCheck(self.failures.len()));
        }
    }
}
