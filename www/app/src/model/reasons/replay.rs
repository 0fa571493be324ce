//! How a reason's example is replayed in the Play tab.

use casement::internal::editor::Edit;
use casement::internal::game::{Player, VertexId};
use casement::internal::reason::{BestPlay, ExamplePlay, replayed_vertices};

use super::jobs::Topic;
use crate::model::context::Context;

#[derive(Clone, Debug, PartialEq)]
pub struct Replay {
    pub vertices: Vec<VertexId>,
    /// For each player, whether the play follows the optimal machine. Otherwise you take that side.
    pub follows_machine: [bool; 2],
    /// The question that the reason is about, if the board asks another.
    pub other_question: Option<OtherQuestion>,
    /// The player who wins the example with an optimal machine, and whom you can try to beat.
    pub opponent: Option<Player>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct OtherQuestion {
    /// Asks it.
    pub edit: Edit,
    /// Its window, as the page counts it.
    pub steps: u32,
}

impl Replay {
    /// None if the example has no step, or the page cannot ask its question.
    pub fn new(
        example: &ExamplePlay,
        topic: Topic,
        best: &BestPlay,
        context: &Context,
    ) -> Option<Self> {
        let input = context.game.input.as_ref()?;
        let asked = input.question();
        let edges_per_step = context.game.edges_per_step();
        if example.vertices.len() < 2 {
            return None;
        }
        let mut other_question = None;
        if let Topic::LateWindow(_, length) = topic {
            // A model's window is in whole steps. One that overruns at this length does so at any
            // shorter one too.
            let steps = length / edges_per_step;
            let (objective, window) = (asked.charted_objective(), steps * edges_per_step);
            if steps == 0 {
                return None;
            }
            if (objective, window) != (asked.objective, asked.window) {
                let edit =
                    Edit::Batch(vec![Edit::SetObjective(objective), Edit::SetWindow(window)]);
                other_question = Some(OtherQuestion { edit, steps });
            }
        }
        // In an example that she loses only by bad luck, he has nothing to win with.
        let he_has_hope = !best.answer(topic.vertex()).almost_sure;
        let winner = if example.won { Player::One } else { Player::Two };
        let is_optimal = matches!(topic, Topic::Verdict(_)) && !example.is_worst_case;
        let game = input.game();
        let winner_has_a_vertex = game.vertices().any(|vertex| game.owner(vertex) == winner.into());
        let can_be_challenged = is_optimal && winner_has_a_vertex && (example.won || he_has_hope);
        let opponent = can_be_challenged.then_some(winner);
        Some(Self {
            vertices: replayed_vertices(example),
            follows_machine: example.follows_machine,
            other_question,
            opponent,
        })
    }

    /// The button's words.
    pub fn label(&self) -> String {
        match &self.other_question {
            Some(other) => format!("Replay this with ℓ = {}", other.steps),
            None => "Replay this".into(),
        }
    }
}
