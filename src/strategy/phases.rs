//! Player 2's unending strategy for the bounded objective.
//!
//! In phase ℓ he plays his machine for windows of length ℓ, until a window opened in that phase
//! overruns. Each phase ends with probability 1, so no length is enough for Player 1.

use serde::{Deserialize, Serialize};

use super::decision::Phase;
use super::product::Pairs;
use super::{Decision, Machine, MoveReason, OpenWindow, StateId, Values, WindowStep, player2};
use crate::game::{Game, Limit, Number, Objective, Question, VertexId};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Phases {
    game: Game,
    threshold: Number,
    /// The values for the bounded objective. Every phase is played in their neutral game.
    values: Values,
    /// Present when `game` is the product of the game being played and a machine of Player 1's.
    watched: Option<Pairs>,
}

impl Phases {
    pub(super) fn new(game: &Game, question: &Question, values: Values) -> Box<Self> {
        Box::new(Self {
            game: game.clone(),
            threshold: question.threshold.clone(),
            values,
            watched: None,
        })
    }

    pub(super) fn watching(mut self: Box<Self>, pairs: Pairs) -> Box<Self> {
        self.watched = Some(pairs);
        self
    }

    pub(super) fn machine(&self, window: u32) -> Result<Machine, Limit> {
        let threshold = self.threshold.clone();
        let question =
            Question { objective: Objective::Fixed, window, threshold, ..Question::default() };
        player2::against_windows(&self.game, &question, &self.values)
    }

    pub(super) fn read(
        &self,
        latest: &mut Option<(u32, Machine)>,
        arrival: Option<(&Decision, &Number)>,
        mut vertex: VertexId,
    ) -> Result<Decision, Limit> {
        let mut phase = Phase {
            length: 1,
            begins: true,
            window: OpenWindow::default(),
            watched_next: StateId::default(),
        };
        let before = arrival.and_then(|(reading, gain)| Some((reading.phase.as_ref()?, gain)));
        if let Some((before, gain)) = before {
            let step = before.window.step(gain, Some(before.length));
            phase.begins = matches!(step, WindowStep::Overrun(_));
            phase.length = before.length + u32::from(phase.begins);
            phase.window = step.still_open();
        }
        if let Some(pairs) = &self.watched {
            vertex = pairs.find(
                before.map_or(pairs.machine().initial, |(before, _)| before.watched_next),
                vertex,
            );
            phase.watched_next = pairs.transition(vertex).next;
        }

        let machine = match latest {
            Some((length, machine)) if *length == phase.length => machine,
            _ => &latest.insert((phase.length, self.machine(phase.length)?)).1,
        };
        let state =
            arrival.filter(|_| !phase.begins).map_or(machine.initial, |(before, _)| before.next);
        let mut reading = Decision { phase: Some(phase), ..Decision::by(machine, state, vertex) };
        if let Some(pairs) = &self.watched {
            reading.moves.iter_mut().for_each(|to| *to = pairs.transition(*to).vertex);
            reading.reason = Some(MoveReason::Exploit);
        }
        Ok(reading)
    }
}
