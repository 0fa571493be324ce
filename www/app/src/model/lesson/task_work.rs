//! The reader's work on a step's task, and the edit that shows the task's solution in the game.

use casement::internal::editor::{Document, Edit};
use casement::internal::game::{Sketch, VertexId};
use casement::internal::strategy::MachineFile;

use super::demonstration::ShownPart;
use super::facts::Facts;
use super::jobs::FindWinningPlay;
use crate::lessons::{Duel, LeastWinning, LessonStep, PayoffGoal, Task, TaskAnswer, Verdict};
use crate::model::shared::Shared;
use crate::model::shown::SolverInput;

/// The reader's answer so far, and what has come of it.
#[derive(Clone, Default, PartialEq)]
pub struct TaskWork {
    pub answer: TaskAnswer,
    /// Whether the reader has asked for the hint.
    pub is_hinted: bool,
    pub verdict: Option<Verdict>,
    /// The play against the step's machine, or why there is none.
    pub duel: Option<Shared<Result<Duel, String>>>,
    /// Whether `duel` is the winning play that is shown as the answer, and not the reader's own.
    pub is_demonstrating: bool,
    /// What `duel` was played from. It is played again only when that changes.
    duel_source: Option<DuelSource>,
}

#[derive(Clone, PartialEq)]
struct DuelSource {
    input: SolverInput,
    start: VertexId,
    choices: Vec<String>,
    /// The most moves that the token makes.
    last_step: usize,
}

impl TaskWork {
    pub(super) fn new(task: Option<&Task>) -> Self {
        Self { answer: task.map(TaskAnswer::blank).unwrap_or_default(), ..Self::default() }
    }

    /// Where the reader may move the token in the play against the step's machine.
    pub fn duel_options(&self) -> Vec<VertexId> {
        match self.duel.as_deref() {
            Some(Ok(duel)) if !self.is_demonstrating => duel.options(),
            _ => Vec::new(),
        }
    }

    /// Plays the `shown` moves against the machine, or else the reader's, if anything has changed.
    /// There is no `setting`, and so no duel, while the reader has changed the game.
    pub(super) fn replay_duel(
        &mut self,
        setting: Option<&FindWinningPlay>,
        shown: Option<ShownPart>,
    ) {
        self.is_demonstrating = shown.is_some();
        let Some(FindWinningPlay { input, machine, start }) = setting else {
            self.duel = None;
            return;
        };
        // The reader's moves mean nothing in another member of a family.
        if self.duel_source.as_ref().is_some_and(|before| before.input != *input) {
            self.answer.clear_moves();
        }

        let own = ShownPart { choices: self.answer.moves(), moves: usize::MAX };
        let ShownPart { choices, moves: last_step } = shown.unwrap_or(own);
        let source = DuelSource {
            input: input.clone(),
            start: *start,
            choices: choices.to_vec(),
            last_step,
        };
        if self.duel.is_none() || self.duel_source.as_ref() != Some(&source) {
            self.duel = Some(Shared::new(source.play(machine)));
            self.duel_source = Some(source);
        }
    }
}

impl DuelSource {
    fn play(&self, machine: &MachineFile) -> Result<Duel, String> {
        let Self { input, start, choices, last_step } = self;
        Duel::up_to_step(input.game(), input.question(), machine, *start, choices, *last_step)
    }
}

/// The edit that puts the task's solution into the game, where that is a window or a payoff. `None`
/// for other tasks, and until the solver has found the solution.
pub(super) fn solution_edit(task: &Task, facts: &Facts) -> Option<Edit> {
    let least = || facts.found(&task.solution_query()?)?.least;
    match task {
        Task::LeastWindow(_) => {
            let LeastWinning::Window(window) = least()? else { return None };
            Some(Edit::SetWindow(window))
        }
        Task::Payoff { from, to, goal, .. } => {
            let payoff = match goal {
                PayoffGoal::Any(example) => example.clone(),
                PayoffGoal::Least => {
                    let LeastWinning::Payoff(payoff) = least()? else { return None };
                    payoff.into()
                }
            };
            Some(Edit::SetPayoff { from: from.clone(), to: to.clone(), payoff })
        }
        Task::Mark(_)
        | Task::Values(_)
        | Task::Beat
        | Task::Play(_)
        | Task::Regions
        | Task::Build { .. } => None,
    }
}

/// Where the step's task asks for a window or a payoff, the edit that sets it as `sketch` has it.
pub fn task_setting(step: &LessonStep, sketch: &Sketch) -> Option<Edit> {
    match step.task()? {
        Task::LeastWindow(_) => Some(Edit::SetWindow(sketch.question.window)),
        Task::Payoff { from, to, .. } => {
            let edge = sketch.find_edge(sketch.find(from)?, sketch.find(to)?)?;
            let payoff = sketch.edges[edge].payoff.clone();
            Some(Edit::SetPayoff { from: from.clone(), to: to.clone(), payoff })
        }
        _ => None,
    }
}

/// The edit that puts back the window or payoff that the task began with, if `sketch` has another.
pub fn unsolving_edit(step: &LessonStep, sketch: &Sketch) -> Option<Edit> {
    let current = task_setting(step, sketch)?;
    let described = Document::new(step.described_text(sketch));
    let original = task_setting(step, &described.parsed().sketch)?;
    (original != current).then_some(original)
}
