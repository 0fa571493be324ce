//! Checks the tasks in which the reader moves a token.

use casement::internal::game::VertexId;
use casement::internal::strategy::MachineFile;

use super::goal_search::{GoalSearch, search_goals};
use super::warning::{Checked, TaskWarning};
use crate::lessons::evaluate::{Cause, Scenario};
use crate::lessons::judge::{Duel, NoWinningPlay, TaskPlay, Turn, WinningPlay};
use crate::lessons::syntax::PlayGoal;

/// The most duels that are played in search of one that the reader loses.
const MOST_DUELS: usize = 200;

pub(super) fn check_beat(scenario: &Scenario, machine: &MachineFile, start: VertexId) -> Checked {
    const MOVE_THE_START: &str = "change the machine in the Play tab, or start from another vertex";
    match WinningPlay::find(&scenario.game, &scenario.question, machine, start) {
        Err(NoWinningPlay::Unknown(cause)) => Err(TaskWarning::unchecked(&cause)),
        Err(NoWinningPlay::Impossible(cause)) => {
            Err(TaskWarning::impossible(&cause, MOVE_THE_START))
        }
        Ok(play) if play.choices.is_empty() => {
            let why = "the machine loses before the student has made a move";
            Err(TaskWarning::already_solved(why, MOVE_THE_START))
        }
        Ok(_) if is_every_duel_won(scenario, machine, start) => {
            let why = "the machine loses whatever the student does";
            Err(TaskWarning::already_solved(why, MOVE_THE_START))
        }
        Ok(_) => Ok(()),
    }
}

/// False too if there are more duels than can be tried.
fn is_every_duel_won(scenario: &Scenario, machine: &MachineFile, start: VertexId) -> bool {
    let Scenario { game, question } = scenario;
    let mut pending = vec![Vec::new()];
    for _ in 0..MOST_DUELS {
        let Some(choices) = pending.pop() else { return true };
        let Ok(duel) = Duel::new(game, question, machine, start, &choices) else { return false };
        if duel.verdict.as_ref().is_some_and(|verdict| !verdict.right) {
            return false;
        }
        for to in duel.options() {
            pending.push([&choices[..], &[game.name(to).to_owned()]].concat());
        }
    }
    false
}

/// `first_play` is the play as the reader finds it, or why it cannot start.
pub(super) fn check_play(first_play: Result<TaskPlay, Cause>) -> Checked {
    let mut task = first_play
        .map_err(|cause| TaskWarning::impossible(&cause, "name other players in a `play:` line"))?;

    match search_goals(&task.play, &task.goals) {
        GoalSearch::CanBeMet(_) => {}
        GoalSearch::GaveUp => return Err(TaskWarning::unchecked("it has too many plays to try")),
        GoalSearch::CannotBeMet => return Err(unmet_goals(&task)),
    }

    while task.turn() == Turn::Automatic {
        task.advance();
    }
    if task.turn() == Turn::Finished {
        let why = "the token meets the goals before the student has made a move";
        return Err(TaskWarning::already_solved(why, "set another goal, or change the start"));
    }
    Ok(())
}

/// Names a goal that cannot be met even alone, if there is one.
fn unmet_goals(task: &TaskPlay) -> TaskWarning {
    let is_impossible = |goal: &&PlayGoal| {
        search_goals(&task.play, std::slice::from_ref(goal)) == GoalSearch::CannotBeMet
    };
    let in_words = |goal: &PlayGoal| match goal {
        PlayGoal::Visit(name) => format!("comes to {name}"),
        PlayGoal::Close(1) => "makes up a shortfall in time".into(),
        PlayGoal::Close(count) => format!("makes up {count} shortfalls in a row in time"),
    };
    let outcome = match task.goals.iter().find(is_impossible) {
        Some(goal) => in_words(goal),
        None => "meets all the goals together".into(),
    };
    let why = format!("no play that the student can bring about {outcome}");
    TaskWarning::impossible(&why, "set another goal, or change the game or who plays it")
}
