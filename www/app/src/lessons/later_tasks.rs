//! What a step must keep to itself, because a later task of its lesson asks for it.

use casement::internal::format::game;
use casement::internal::game::Sketch;
use rustc_hash::FxHashSet;

use super::judge::Feedback;
use super::place::LessonPlace;
use super::step::LessonStep;
use super::syntax::Task;

impl LessonPlace {
    /// How much a verdict on this step may tell. The question does not count here, since a value
    /// for one question is often the value for another.
    pub fn feedback(&self) -> Feedback {
        let own = sketch_of(self.step());
        let own_edges = edge_names(&own);
        let has_same_graph = |later: &LessonStep| edge_names(&sketch_of(later)) == own_edges;
        if self.later_tasks().any(has_same_graph) {
            Feedback::WithoutValues
        } else {
            Feedback::Full
        }
    }

    /// Whether the colours and values of this step's game may answer a later task, with some window
    /// or payoff that this step's task asks for.
    pub fn may_answer_later_task(&self) -> bool {
        self.later_canvas_tasks().any(|(_, sketch)| self.step().describes(&sketch))
    }

    /// Whether the colours and values of `sketch` answer a later task.
    pub fn is_later_task_answered_by(&self, sketch: &Sketch) -> bool {
        self.later_canvas_tasks().any(|(later, _)| later.describes(sketch))
    }

    /// The number of the first step that states this window length for the same game. A step that
    /// asks for the least window states none.
    pub(super) fn first_step_with_window(&self, window: u32) -> Option<usize> {
        let own_game = sketch_of(self.step()).to_game().ok();
        let states_window = |step: &LessonStep| {
            let sketch = sketch_of(step);
            let asks_for_window = matches!(step.task(), Some(Task::LeastWindow(_)));
            let has_window =
                sketch.question.kind().has_window_length() && sketch.question.window == window;
            has_window && !asks_for_window && sketch.to_game().ok() == own_game
        };
        let index = self.lesson.steps.iter().position(states_window)?;
        Some(index + 1)
    }

    /// The later steps that hide colours and values which would answer their task, with their
    /// games.
    fn later_canvas_tasks(&self) -> impl Iterator<Item = (&LessonStep, Sketch)> {
        self.later_tasks().filter(|later| later.hidden).filter_map(|later| {
            let sketch = sketch_of(later);
            later.task()?.is_answered_on_canvas(&sketch).then_some((later, sketch))
        })
    }

    /// The later steps whose task has an answer.
    fn later_tasks(&self) -> impl Iterator<Item = &LessonStep> {
        let later = self.lesson.steps[self.number..].iter();
        later.filter(|step| step.task().is_some_and(Task::has_answer))
    }
}

fn sketch_of(step: &LessonStep) -> Sketch {
    Sketch { adversarial: step.adversarial, ..game::parse(&step.game_text()).sketch }
}

fn edge_names(sketch: &Sketch) -> FxHashSet<(&str, &str)> {
    sketch.edges.iter().map(|edge| (sketch.name(edge.from), sketch.name(edge.to))).collect()
}
