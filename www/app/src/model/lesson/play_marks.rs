//! What a `play` task draws on the game, and what a click there means.

use super::msg::LessonMsg;
use crate::lessons::{Shortfall, ShortfallState, TaskPlay};
use crate::model::marks::{EdgeMark, Mark, Marks, Pick};

/// Marks the token's vertex, the edges of the latest shortfall, and the reader's moves.
pub(super) fn play_marks(task: &TaskPlay) -> Marks {
    let mut marks = Marks::default();
    let token = task.vertex();
    let here = Mark { description: Some("The token is here".into()), ..Mark::default() };
    marks.vertices.insert(token, here);

    if let Some(shortfall) = task.shortfalls.last()
        && shortfall.end() == task.play.cursor()
    {
        let steps = &task.play.steps()[shortfall.start..];
        for ends in steps.windows(2) {
            marks.edges.insert((ends[0].vertex, ends[1].vertex), shortfall_mark(shortfall));
        }
    }

    for to in task.options() {
        let glow = marks.edges.get(&(token, to)).and_then(|mark| mark.glow);
        let description = "You can move along this edge".into();
        let mark = EdgeMark { class: "task-option", glow, description, notes: Vec::new() };
        marks.edges.insert((token, to), mark);
    }
    marks
}

fn shortfall_mark(shortfall: &Shortfall) -> EdgeMark {
    let description = match shortfall.state() {
        ShortfallState::Open => "In the open window",
        ShortfallState::ClosedInTime => "In a window that closed in time",
        ShortfallState::Overrun => "In a window that overran",
    };
    EdgeMark {
        class: "task-trail",
        glow: Some(state_class(shortfall.state())),
        description: description.into(),
        notes: Vec::new(),
    }
}

/// The CSS class that gives a shortfall its colour.
pub fn state_class(state: ShortfallState) -> &'static str {
    match state {
        ShortfallState::Open => "is-open",
        ShortfallState::ClosedInTime => "in-time",
        ShortfallState::Overrun => "too-late",
    }
}

/// A click on one of the reader's moves, or on the vertex that it leads to, makes that move.
pub(super) fn picked_move(task: &TaskPlay, pick: Pick) -> Option<LessonMsg> {
    let to = match pick {
        Pick::Vertex(to) => to,
        Pick::Edge(from, to) if from == task.vertex() => to,
        Pick::Edge(..) => return None,
    };
    let is_allowed = task.options().contains(&to);
    is_allowed.then(|| LessonMsg::MoveTo(task.play.game().name(to).into()))
}
