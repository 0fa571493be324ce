//! The Algorithm tab's part: which routine is shown, and at which step. Both are kept while another
//! tab shows.

use casement::internal::game::VertexId;
use casement::internal::solve::trace::{self, Routine};

use super::jobs::RecordTrace;
use super::sets;
use crate::model::command::{Command, Requests};
use crate::model::context::Context;
use crate::model::jobs::{AnySlot, JobSlot};
use crate::model::key::Key;
use crate::model::marks::Marks;
use crate::model::part::Part;
use crate::model::view::{LinkedAlgorithm, Tab};

/// A way to move through the trace.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    /// One step forward, entering a call if there is one.
    Into,
    /// Forward, past any call.
    Over,
    /// Forward, to the end of the current call.
    Out,
    /// One step back.
    Back,
    /// Back, past any call.
    BackOver,
    /// To the step with this index, or to the last if there are fewer.
    To(usize),
}

#[derive(Clone, Copy, Debug)]
pub enum AlgorithmMsg {
    /// Shows the tab, at the first step of this routine.
    Choose(Routine),
    Go(Motion),
}

/// A step, together with its trace. The index means nothing in any other trace.
struct TracePosition {
    job: RecordTrace,
    step: usize,
}

pub struct AlgorithmState {
    /// The user's choice. It applies only to objectives that offer this routine.
    routine: Option<Routine>,
    pub trace: JobSlot<RecordTrace>,
    position: Option<TracePosition>,
}

impl Default for AlgorithmState {
    fn default() -> Self {
        Self { routine: None, trace: JobSlot::new("trace"), position: None }
    }
}

impl AlgorithmState {
    /// The index of the step on show. A new trace starts at 0.
    pub fn step(&self) -> usize {
        match &self.position {
            Some(position) if Some(&position.job) == self.trace.job() => position.step,
            _ => 0,
        }
    }

    /// The routine and the step on show, for a link.
    pub fn linked(&self) -> Option<LinkedAlgorithm> {
        Some(LinkedAlgorithm { routine: self.trace.job()?.routine, step: self.step() })
    }

    /// Goes to the routine and the step that a link names. The trace has yet to be recorded.
    pub fn show_linked(&mut self, linked: LinkedAlgorithm, context: &Context, out: &mut Requests) {
        let LinkedAlgorithm { routine, step } = linked;
        let Some(input) = context.game.input.clone() else { return };
        if !trace::routines(input.question().objective).contains(&routine) {
            let cause = "its algorithm is not used for this objective";
            return out.command(Command::ReportMisfit(cause.into()));
        }
        self.routine = Some(routine);
        self.position = Some(TracePosition { job: RecordTrace { input, routine }, step });
    }

    /// A link may name a step past the end of the trace.
    fn keep_within_trace(&mut self, out: &mut Requests) {
        let Some(count) = self.trace.done().map(|trace| trace.step_count()) else { return };
        if self.step() >= count {
            self.go(Motion::To(usize::MAX));
            let cause = format!("the algorithm ends at step {count}, which is shown");
            out.command(Command::ReportMisfit(cause));
        }
    }

    fn go(&mut self, motion: Motion) {
        let Some(job) = self.trace.job() else { return };
        let Some(trace) = self.trace.done() else { return };

        let step = self.step();
        let next = match motion {
            Motion::Into => step + 1,
            Motion::Over => trace.step_over(step),
            Motion::Out => trace.step_out(step),
            Motion::Back => step.saturating_sub(1),
            Motion::BackOver => trace.step_back_over(step),
            Motion::To(step) => step,
        };
        let last = trace.step_count() - 1;
        self.position = Some(TracePosition { job: job.clone(), step: next.min(last) });
    }

    /// A trace ends in the answer, so it is hidden with the answers.
    fn wanted_trace(&self, context: &Context) -> Option<RecordTrace> {
        if context.view.tab != Tab::Algorithm {
            return None;
        }
        let input = context.input_unless_hidden()?;
        let offered = trace::routines(input.question().objective);
        let routine = self.routine.filter(|chosen| offered.contains(chosen)).unwrap_or(offered[0]);

        // The other routines need a threshold, which a question about an expectation lacks.
        if input.question().is_expected() && routine != Routine::Gains {
            return None;
        }
        Some(RecordTrace { input, routine })
    }
}

impl Part for AlgorithmState {
    type Msg = AlgorithmMsg;

    fn update(&mut self, msg: AlgorithmMsg, _: &Context, out: &mut Requests) {
        match msg {
            AlgorithmMsg::Choose(routine) => {
                self.routine = Some(routine);
                self.position = None;
                out.command(Command::ShowTab(Tab::Algorithm));
            }
            AlgorithmMsg::Go(motion) => self.go(motion),
        }
    }

    fn refresh(&mut self, context: &Context, out: &mut Requests) {
        self.trace.want(self.wanted_trace(context), &mut out.effects);
        self.keep_within_trace(out);
    }

    fn job_slots(&mut self) -> Vec<&mut dyn AnySlot> {
        vec![&mut self.trace]
    }

    fn marks(&self, context: &Context) -> Vec<Marks> {
        if self.trace.job().is_none() {
            return Vec::new();
        }
        let view = self.trace.done().map(|trace| trace.view(self.step()));
        vec![sets::marks(view.as_ref(), &context.game.drawing)]
    }

    /// The vertices that the step's sentence names.
    fn subjects(&self) -> Vec<VertexId> {
        let Some(job) = self.trace.job() else { return Vec::new() };
        let Some(trace) = self.trace.done() else { return Vec::new() };
        let view = trace.view(self.step());
        view.sentence.named().filter_map(|name| job.input.game().find(name)).collect()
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
