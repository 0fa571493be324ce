//! An answer to a task, and which part of the judge decides it.

use casement::internal::game::{Game, Question};
use serde::{Deserialize, Serialize};

use super::answer::TaskAnswer;
use super::feedback::Feedback;
use super::least::{judge_payoff, judge_window};
use super::machine::judge_machine;
use super::machine_table::MachineTable;
use super::marks::judge_marks;
use super::regions::judge_regions;
use super::values::judge_values;
use super::verdict::Verdict;
use crate::lessons::evaluate::{Cause, Scenario};
use crate::lessons::syntax::{NamedEdge, Task, VertexName};

/// A task with the reader's answer to it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Attempt {
    pub task: Task,
    pub answer: TaskAnswer,
}

impl Attempt {
    /// Judges the answer, with [`Feedback::Full`].
    #[cfg(test)]
    pub fn judge(&self, game: &Game, question: &Question) -> Result<Verdict, Cause> {
        self.judge_with(game, question, Feedback::Full)
    }

    /// Judges the answer. The error says why the task makes no sense in this game.
    pub fn judge_with(
        &self,
        game: &Game,
        question: &Question,
        feedback: Feedback,
    ) -> Result<Verdict, Cause> {
        let scenario = &Scenario::new(game, question);
        match &self.task {
            Task::Mark(set) => judge_marks(game, question, set, self.answer.marked(), feedback),
            Task::Regions => judge_regions(scenario, &self.answer, feedback),
            Task::Values(names) => judge_values(scenario, names, self.answer.typed(), feedback),
            Task::LeastWindow(start) => {
                let typed = self.answer.typed().first().map_or("", String::as_str);
                judge_window(scenario, &VertexName::plain(start), typed, feedback)
            }
            Task::Payoff { from, to, start, goal } => {
                let edge = NamedEdge { from: VertexName::plain(from), to: VertexName::plain(to) };
                judge_payoff(scenario, &edge, &VertexName::plain(start), goal, feedback)
            }
            Task::Build { player, states, start } => {
                let start = scenario.vertex(&VertexName::plain(start))?;
                let entries = self.answer.machine_entries();
                let table = MachineTable { game, player: *player, states: *states, entries };
                judge_machine(scenario, table, start, feedback)
            }
            Task::Beat | Task::Play(_) => Err("this task is decided by playing it".into()),
        }
    }
}
