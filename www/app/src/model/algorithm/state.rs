//! Which routine is shown, and at which step. A look at another tab loses nothing.

use casement::internal::game::{Limit, VertexId};
use casement::internal::solve::trace::{self, Routine, Trace};
use serde::{Deserialize, Serialize};

use super::sets;
use crate::model::board::{Board, SolverInput, Tab};
use crate::model::effect::Effect;
use crate::model::jobs::wire::Module;
use crate::model::jobs::{Job, JobSlot, Reporter};
use crate::model::key::Key;
use crate::model::marks::Marks;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RecordTrace(pub SolverInput, pub Routine);

impl Job for RecordTrace {
    const NAME: &'static str = "trace";
    const MODULE: Module = Module::Extras;
    type Output = Trace;

    fn run(self, _: &mut Reporter<'_, Trace>) -> Result<Trace, String> {
        let refusal = |limit: Limit| format!("this cannot be shown step by step: it is {limit}");
        trace::trace(self.0.game(), self.0.question(), self.1).map_err(refusal)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    Into,
    Over,
    Out,
    Back,
    BackOver,
    To(usize),
}

#[derive(Clone, Copy, Debug)]
pub enum AlgorithmMsg {
    /// Also shows the tab.
    Choose(Routine),
    Go(Motion),
}

pub struct Tracing {
    routine: Option<Routine>,
    pub trace: JobSlot<RecordTrace>,
    /// A step means something only in the trace that it was taken in.
    taken: Option<(RecordTrace, usize)>,
}

impl Default for Tracing {
    fn default() -> Self {
        Self { routine: None, trace: JobSlot::new("trace"), taken: None }
    }
}

impl Tracing {
    pub fn step(&self) -> usize {
        self.taken
            .as_ref()
            .filter(|(taken_in, _)| Some(taken_in) == self.trace.job())
            .map_or(0, |(_, step)| *step)
    }

    pub fn update(&mut self, msg: AlgorithmMsg, board: &mut Board) {
        match msg {
            AlgorithmMsg::Choose(routine) => {
                (self.routine, self.taken, board.tab) = (Some(routine), None, Tab::Algorithm)
            }
            AlgorithmMsg::Go(motion) => {
                let (Some(record), Some(trace), step) =
                    (self.trace.job(), self.trace.done(), self.step())
                else {
                    return;
                };
                let next = match motion {
                    Motion::Into => step + 1,
                    Motion::Over => trace.step_over(step),
                    Motion::Out => trace.step_out(step),
                    Motion::Back => step.saturating_sub(1),
                    Motion::BackOver => trace.step_back_over(step),
                    Motion::To(step) => step,
                };
                self.taken = Some((record.clone(), next.min(trace.step_count() - 1)));
            }
        }
    }

    pub fn key(key: &Key) -> Option<AlgorithmMsg> {
        Some(AlgorithmMsg::Go(match key.name().as_str() {
            "." => Motion::Over,
            "," => Motion::BackOver,
            ">" => Motion::Into,
            "<" => Motion::Back,
            "u" => Motion::Out,
            "r" => Motion::To(if key.shift { usize::MAX } else { 0 }),
            _ => return None,
        }))
    }

    /// A trace ends in the answer, so it is hidden with the answers.
    pub fn follow(&mut self, board: &Board, effects: &mut Vec<Effect>) {
        let record =
            board.input_unless_hidden().filter(|_| board.tab == Tab::Algorithm).map(|input| {
                let offered = trace::routines(input.question().objective);
                RecordTrace(
                    input,
                    self.routine.filter(|routine| offered.contains(routine)).unwrap_or(offered[0]),
                )
            });
        let record = record.filter(|RecordTrace(input, routine)| {
            !input.question().is_expected() || *routine == Routine::Gains
        });
        self.trace.want(record, effects);
    }

    /// The vertices that the step's sentence names.
    pub fn subjects(&self) -> Vec<VertexId> {
        let Some((RecordTrace(input, _), trace)) = self.trace.job().zip(self.trace.done()) else {
            return Vec::new();
        };
        trace
            .view(self.step())
            .sentence
            .named()
            .filter_map(|name| input.game().find(name))
            .collect()
    }

    pub fn marks(&self, board: &Board) -> Option<Marks> {
        self.trace.job()?;
        Some(sets::marks(
            self.trace.done().map(|trace| trace.view(self.step())).as_ref(),
            &board.drawing,
        ))
    }
}
