//! The reader's work on a step's task, and the edit that shows the task's solution in the game.

use casement::internal::editor::{Document, Edit};
use casement::internal::game::{Sketch, VertexId};
use casement::internal::strategy::MachineFile;

use super::facts::Facts;
use crate::lessons::{Duel, LeastWinning, LessonStep, PayoffGoal, Task, TaskAnswer, Verdict};
use crate::model::shared::Shared;
use crate::model::shown::{ShownGame, SolverInput};

/// The reader's answer so far, and what has come of it.
#[derive(Clone, Default, PartialEq)]
pub struct TaskWork {
    pub answer: TaskAnswer,
    /// Whether the reader has asked for the hint.
    pub is_hinted: bool,
    pub verdict: Option<Verdict>,
    /// The play against the step's machine, or why there is none.
    pub duel: Option<Shared<Result<Duel, String>>>,
    /// What `duel` was played from. It is played again only when that changes.
    duel_source: Option<DuelSource>,
}

#[derive(Clone, PartialEq)]
struct DuelSource {
    input: SolverInput,
    start: VertexId,
    moves: Vec<String>,
}

impl TaskWork {
    pub(super) fn new(task: Option<&Task>) -> Self {
        Self { answer: task.map(TaskAnswer::blank).unwrap_or_default(), ..Self::default() }
    }

    /// Plays the reader's moves against `machine`, if they or the game have changed.
    pub(super) fn replay_duel(&mut self, game: &ShownGame, machine: Option<&MachineFile>) {
        // The reader's moves mean nothing in another game.
        if self.duel_source.as_ref().is_some_and(|before| !before.is_in(game)) {
            self.answer.clear_moves();
        }

        let source = DuelSource::new(game, self.answer.moves());
        if source == self.duel_source {
            return;
        }
        self.duel = source.as_ref().and_then(|source| Some(Shared::new(source.play(machine?))));
        self.duel_source = source;
    }
}

impl DuelSource {
    /// `None` while the game is not whole.
    fn new(game: &ShownGame, moves: &[String]) -> Option<Self> {
        let input = game.input.clone()?;
        let start = game.sketch().start_vertex()?;
        Some(Self { input, start, moves: moves.to_vec() })
    }

    fn is_in(&self, game: &ShownGame) -> bool {
        game.input.as_ref() == Some(&self.input) && game.sketch().start_vertex() == Some(self.start)
    }

    fn play(&self, machine: &MachineFile) -> Result<Duel, String> {
        Duel::new(self.input.game(), self.input.question(), machine, self.start, &self.moves)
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
