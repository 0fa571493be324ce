//! Finds a task's answer in what its own step shows before the task is done.

use casement::internal::game::Sketch;

use super::warning::{Checked, TaskWarning};
use crate::lessons::step::LessonStep;
use crate::lessons::syntax::{CueQuery, CueSubject, Fact, Moment, Task};

pub(super) fn check_answer_is_hidden(step: &LessonStep, task: &Task, sketch: &Sketch) -> Checked {
    if !step.hidden && task.is_answered_on_canvas(sketch) {
        let fix = "turn on “Start with answers hidden”, which is the line `answers: hidden`";
        return Err(TaskWarning::already_solved("the canvas shows its answer", fix));
    }

    let answer = match task {
        Task::Values(names) => names.iter().map(|name| Fact::value(name)).collect(),
        _ => Vec::from_iter(task.solution_query()),
    };
    let is_answer = |fact: &&Fact| answer.iter().any(|part| is_same(part, fact));

    if let Some(fact) = step.opening_facts().find(is_answer) {
        let cause = format!("the step’s words give the answer away, with `{{{fact}}}`");
        return Err(TaskWarning::proved(cause, "move that to what is said afterwards"));
    }
    if let Some(set) = step.show.iter().find(is_answer) {
        let cause = format!("the line `show: {set}` highlights the answer");
        return Err(TaskWarning::proved(cause, "remove that line"));
    }
    if let Some(cue) = step.cues_at(&[Moment::Opening]).find(|cue| draws_answer(&cue.query, task)) {
        let cause = format!("the line `draw: {}` draws the answer", cue.query);
        return Err(TaskWarning::proved(cause, "write `draw-after:` in place of `draw:`"));
    }
    Ok(())
}

/// Whether two facts are the same, however they are written.
fn is_same(one: &Fact, other: &Fact) -> bool {
    one.subject == other.subject && one.modifiers == other.modifiers
}

fn draws_answer(cue: &CueQuery, task: &Task) -> bool {
    match (task, &cue.subject) {
        (Task::Mark(asked), CueSubject::Label { set, .. } | CueSubject::Dim(set)) => {
            asked.subject == *set && asked.modifiers == cue.modifiers
        }
        (Task::Values(asked), CueSubject::Values(_) | CueSubject::Reason(_)) => {
            let drawn = cue.subject.named_vertices();
            let is_asked = drawn.iter().any(|name| asked.iter().any(|own| own == name.as_str()));
            cue.modifiers.is_empty() && (drawn.is_empty() || is_asked)
        }
        _ => false,
    }
}
