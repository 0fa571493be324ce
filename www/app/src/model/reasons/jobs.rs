//! The two jobs behind a reason. [`FindBestMoves`] runs once for each game and question, and
//! [`FindReason`] uses its result to explain one topic.

use std::cmp::Ordering;

use casement::internal::game::{Question, VertexId, sentence};
use casement::internal::reason::{
    BestPlay, OptimalMove, Reason, explain, why_longer_window_helps, why_not,
};
use serde::{Deserialize, Serialize};

use super::brief::FoldedReason;
use crate::model::jobs::wire::Module;
use crate::model::jobs::{Job, Reporter};
use crate::model::shared::Shared;
use crate::model::shown::SolverInput;

/// What a reason is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Topic {
    /// Why the vertex has the value that it has.
    Verdict(VertexId),
    /// Why a player should take this edge, or should not.
    Move(VertexId, VertexId),
    /// Why this window length gives the vertex a lower value than the next does.
    LateWindow(VertexId, u32),
}

impl Topic {
    /// The vertex at which the reason starts.
    pub fn vertex(self) -> VertexId {
        let (Self::Verdict(vertex) | Self::Move(vertex, _) | Self::LateWindow(vertex, _)) = self;
        vertex
    }
}

/// Optimal play for both players, and the edges that it takes.
#[derive(Serialize, Deserialize)]
pub struct BestMoves {
    pub play: BestPlay,
    pub moves: Vec<OptimalMove>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindBestMoves {
    pub input: SolverInput,
}

impl Job for FindBestMoves {
    const NAME: &'static str = "best moves";
    const MODULE: Module = Module::Page;
    type Output = BestMoves;

    fn run(self, _: &mut Reporter<'_, BestMoves>) -> Result<BestMoves, String> {
        let game = self.input.game();
        let question = self.input.question();
        let play = BestPlay::new(game, question).map_err(|error| error.to_string())?;
        Ok(BestMoves { moves: play.moves(game, question), play })
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindReason {
    pub input: SolverInput,
    pub best: Shared<BestMoves>,
    pub topic: Topic,
}

impl Job for FindReason {
    const NAME: &'static str = "reason";
    const MODULE: Module = Module::Page;
    type Output = FoldedReason;

    fn run(self, _: &mut Reporter<'_, FoldedReason>) -> Result<FoldedReason, String> {
        let game = self.input.game();
        let question = self.input.question();
        let reason = match self.topic {
            Topic::Verdict(vertex) => explain(game, question, &self.best.play, vertex),
            Topic::Move(from, to) => self.explain_move(from, to)?,
            Topic::LateWindow(vertex, window) => self.explain_late_window(vertex, window)?,
        };
        Ok(FoldedReason::new(reason, self.topic.vertex()))
    }
}

impl FindReason {
    fn explain_move(&self, from: VertexId, to: VertexId) -> Result<Reason, String> {
        let found = why_not(self.input.game(), self.input.question(), &self.best.play, (from, to));
        let found = found.map_err(|error| error.to_string())?;
        Ok(found.unwrap_or_else(|| headline_only("No player chooses this edge.")))
    }

    fn explain_late_window(&self, vertex: VertexId, window: u32) -> Result<Reason, String> {
        let asked = self.input.question();
        let at_window = Question { objective: asked.charted_objective(), window, ..asked.clone() };

        let found = why_longer_window_helps(self.input.game(), &at_window, vertex);
        let Some(reason) = found.map_err(|error| error.to_string())? else {
            return Ok(headline_only("One more step to a window is not known to help Player 1."));
        };
        let preface = other_window_preface(asked, window);
        Ok(Reason { headline: sentence![preface, reason.headline], ..reason })
    }
}

/// Tells the reader that a reason is about another window length than the one asked, if it is.
fn other_window_preface(asked: &Question, window: u32) -> &'static str {
    if !asked.kind().has_window_length() {
        return "";
    }
    match window.cmp(&asked.window) {
        Ordering::Greater => "The value next changes at a longer window. ",
        Ordering::Less => "The value last changed at a shorter window. ",
        Ordering::Equal => "",
    }
}

fn headline_only(headline: &'static str) -> Reason {
    Reason { headline: headline.into(), ..Reason::default() }
}
