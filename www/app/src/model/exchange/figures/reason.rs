//! The figure of a reason: its marks, its captions and the plot of its example play.

use casement::internal::format::panel::Panel;
use casement::internal::game::VertexId;
use casement::internal::reason::{OptimalMove, Reason};
use serde::{Deserialize, Serialize};

use super::illustration::Illustration;
use crate::model::shared::Shared;
use crate::model::shown::SolverInput;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ReasonFigure {
    pub input: SolverInput,
    /// Where the reason starts.
    pub vertex: VertexId,
    /// The form of the reason that is on show.
    pub reason: Shared<Reason>,
    /// What that form takes for granted.
    pub premise: Option<String>,
    /// The index of the example that is plotted.
    pub example: usize,
    /// The optimal moves that lie under the reason's marks.
    pub moves: Vec<OptimalMove>,
}

impl ReasonFigure {
    pub fn illustration(&self) -> Illustration {
        let game = self.input.game();
        let mut figure = Illustration::default();
        figure.marks.add_moves(&self.moves, "move");
        figure.marks.add_reason(game, self.vertex, &self.reason);

        figure.panels.push(Panel::of_captions(&self.reason, self.premise.as_deref()));
        if let Some(play) = self.reason.examples.get(self.example) {
            figure.panels.extend(Panel::of_example(play, game, self.input.question()));
        }
        figure
    }
}
