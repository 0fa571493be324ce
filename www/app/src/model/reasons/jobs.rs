//! What reasons ask of the worker.

use std::cmp::Ordering;

use casement::internal::game::{Question, VertexId, sentence};
use casement::internal::reason::{
    BestPlay, OptimalMove, Reason, explain, one_step_too_long, why_not,
};
use serde::{Deserialize, Serialize};

use crate::model::jobs::wire::Module;
use crate::model::jobs::{Job, Reporter};
use crate::model::shared::Shared;
use crate::model::shown::SolverInput;

/// What a reason is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Topic {
    Verdict(VertexId),
    /// Why a player should take this edge, or should not.
    Move(VertexId, VertexId),
    /// Why this window length gives the vertex a lower value than the next does.
    LateWindow(VertexId, u32),
}

impl Topic {
    pub fn vertex(self) -> VertexId {
        let (Self::Verdict(vertex) | Self::Move(vertex, _) | Self::LateWindow(vertex, _)) = self;
        vertex
    }
}

#[derive(Serialize, Deserialize)]
pub struct BestMoves {
    pub play: BestPlay,
    pub moves: Vec<OptimalMove>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindBestMoves(pub SolverInput);

impl Job for FindBestMoves {
    const NAME: &'static str = "best moves";
    const MODULE: Module = Module::Page;
    type Output = BestMoves;

    fn run(self, _: &mut Reporter<'_, BestMoves>) -> Result<BestMoves, String> {
        let (game, question) = (self.0.game(), self.0.question());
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
    type Output = Reason;

    fn run(self, _: &mut Reporter<'_, Reason>) -> Result<Reason, String> {
        let (game, question, best) = (self.input.game(), self.input.question(), &self.best.play);
        let (found, otherwise) = match self.topic {
            Topic::Verdict(vertex) => return Ok(explain(game, question, best, vertex)),
            Topic::Move(from, to) => {
                (why_not(game, question, best, (from, to)), "No player chooses this edge.")
            }
            Topic::LateWindow(vertex, window) => {
                let shorter = Question {
                    objective: question.charted_objective(),
                    window,
                    ..question.clone()
                };
                let elsewhere = match window.cmp(&question.window) {
                    _ if !question.kind().has_window_length() => "",
                    Ordering::Greater => "The value next changes at a longer window. ",
                    Ordering::Less => "The value last changed at a shorter window. ",
                    Ordering::Equal => "",
                };
                let placed = |reason: Reason| Reason {
                    headline: sentence![elsewhere, reason.headline],
                    ..reason
                };
                (
                    one_step_too_long(game, &shorter, vertex).map(|found| found.map(placed)),
                    "One more step to a window is not known to help her.",
                )
            }
        };
        let found = found.map_err(|error| error.to_string())?;
        Ok(found.unwrap_or_else(|| Reason { headline: otherwise.into(), ..Reason::default() }))
    }
}
