//! Which routine is shown, and at which step. A look at another tab loses nothing.

use casement::internal::game::{Limit, VertexId};
use casement::internal::solve::trace::{self, Routine, Trace};
use serde::{Deserialize, Serialize};

use super::sets;
use crate::model::command::{Command, Requests};
use crate::model::context::Context;
use crate::model::jobs::AnySlot;
use crate::model::jobs::wire::Module;
use crate::model::jobs::{Job, JobSlot, Reporter};
use crate::model::key::Key;
use crate::model::marks::Marks;
use crate::model::part::Part;
use crate::model::shown::SolverInput;
use crate::model::view::Tab;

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

pub struct AlgorithmState {
    routine: Option<Routine>,
    pub trace: JobSlot<RecordTrace>,
    /// A step means something only in the trace that it was taken in.
    taken: Option<(RecordTrace, usize)>,
}

impl Default for AlgorithmState {
    fn default() -> Self {
        Self { routine: None, trace: JobSlot::new("trace"), taken: None }
    }
}

impl AlgorithmState {
    pub fn step(&self) -> usize {
        self.taken
            .as_ref()
            .filter(|(taken_in, _)| Some(taken_in) == self.trace.job())
            .map_or(0, |(_, step)| *step)
    }

    fn go(&mut self, motion: Motion) {
        let (Some(record), Some(trace)) = (self.trace.job(), self.trace.done()) else { return };
        let step = self.step();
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

    /// A trace ends in the answer, so it is hidden with the answers.
    fn wanted_trace(&self, context: &Context) -> Option<RecordTrace> {
        if context.view.tab != Tab::Algorithm {
            return None;
        }
        let input = context.input_unless_hidden()?;
        let offered = trace::routines(input.question().objective);
        let routine = self.routine.filter(|chosen| offered.contains(chosen)).unwrap_or(offered[0]);
        if input.question().is_expected() && routine != Routine::Gains {
            return None;
        }
        Some(RecordTrace(input, routine))
    }
}

impl Part for AlgorithmState {
    type Msg = AlgorithmMsg;

    fn update(&mut self, msg: AlgorithmMsg, _: &Context, out: &mut Requests) {
        match msg {
            AlgorithmMsg::Choose(routine) => {
                self.routine = Some(routine);
                self.taken = None;
                out.command(Command::ShowTab(Tab::Algorithm));
            }
            AlgorithmMsg::Go(motion) => self.go(motion),
        }
    }

    fn refresh(&mut self, context: &Context, out: &mut Requests) {
        self.trace.want(self.wanted_trace(context), &mut out.effects);
    }

    fn job_slots(&mut self) -> Vec<&mut dyn AnySlot> {
        vec![&mut self.trace]
    }

    fn marks(&self, context: &Context) -> Vec<Marks> {
        if self.trace.job().is_none() {
            return Vec::new();
        }
        let step = self.trace.done().map(|trace| trace.view(self.step()));
        vec![sets::marks(step.as_ref(), &context.game.drawing)]
    }

    /// The vertices that the step's sentence names.
    fn subjects(&self) -> Vec<VertexId> {
        let (Some(RecordTrace(input, _)), Some(trace)) = (self.trace.job(), self.trace.done())
        else {
            return Vec::new();
        };
        let step = trace.view(self.step());
        step.sentence.named().filter_map(|name| input.game().find(name)).collect()
    }

    fn key(&self, key: &Key, context: &Context) -> Option<AlgorithmMsg> {
        if context.view.tab != Tab::Algorithm || key.alt {
            return None;
        }
        let motion = match key.name().as_str() {
            "." => Motion::Over,
            "," => Motion::BackOver,
            ">" => Motion::Into,
            "<" => Motion::Back,
            "u" => Motion::Out,
            "r" if key.shift => Motion::To(usize::MAX),
            "r" => Motion::To(0),
            _ => return None,
        };
        Some(AlgorithmMsg::Go(motion))
    }
}
