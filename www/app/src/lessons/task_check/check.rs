//! Which checks each kind of task gets.

use casement::internal::game::{Game, Sketch};

use super::answered::{check_build, check_least_window, check_marks, check_payoff, check_solvable};
use super::played::{check_beat, check_play};
use super::showing::check_answer_is_hidden;
use super::warning::{Checked, TaskWarning};
use crate::lessons::evaluate::{Cause, Scenario};
use crate::lessons::judge::TaskPlay;
use crate::lessons::step::LessonStep;
use crate::lessons::syntax::{NamedEdge, Task, VertexName};

/// The first warning for the step's task, if there is any. `sketch` is the step's game as it is
/// drawn, and `game` as it is solved. `first_play` starts the play of a `play` task.
pub fn check_task(
    step: &LessonStep,
    sketch: &Sketch,
    game: &Game,
    first_play: impl FnOnce() -> Result<TaskPlay, Cause>,
) -> Option<TaskWarning> {
    let task = step.task()?;
    let scenario = &Scenario::new(game, &sketch.question);
    let checked: Checked = match task {
        Task::Mark(set) => check_marks(scenario, set),
        Task::Regions | Task::Values(_) => check_solvable(scenario),
        Task::LeastWindow(start) => {
            check_least_window(scenario, &VertexName::plain(start), step.question_says_fixed())
        }
        Task::Payoff { from, to, start, goal } => {
            let edge = NamedEdge { from: VertexName::plain(from), to: VertexName::plain(to) };
            check_payoff(scenario, &edge, &VertexName::plain(start), goal)
        }
        Task::Build { player, states, start } => {
            check_build(scenario, *player, *states, game.find(start)?)
        }
        Task::Beat => check_beat(scenario, &step.machine_file()?, sketch.start_vertex()?),
        Task::Play(_) => check_play(first_play()),
    };
    checked.and_then(|()| check_answer_is_hidden(step, task, sketch)).err()
}
