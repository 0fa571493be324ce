//! One generated exercise, its text as a lesson of one step, and wording that all topics share.

use casement::internal::game::{Method, Question, plain_list};

use super::grid::{GridGame, vertex_name};
use super::shape::GridShape;
use super::topic::DrillId;
use crate::lessons::syntax::{MachineRules, Task};

/// A generated exercise.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Drill {
    pub id: DrillId,
    /// A .game text.
    pub game: String,
    pub task: Task,
    /// The machine to beat, if the task has one.
    pub machine: Option<MachineRules>,
    pub prose: DrillProse,
}

/// The words of an exercise, in the markup of lessons.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DrillProse {
    /// The paragraphs that say what a reader must know beside the picture.
    pub setting: Vec<String>,
    pub question: String,
    pub hint: String,
    pub answer: String,
    /// Where the usual mistakes go wrong.
    pub pitfalls: String,
}

impl Drill {
    /// The exercise as a .lesson text.
    pub fn lesson_text(&self) -> String {
        let Self { id, game, task, machine, prose } = self;
        let DrillProse { setting, question, hint, answer, pitfalls } = prose;
        let title = id.topic.title();

        let mut text = format!("title: {title}\n\n--- game drill\n{game}\n");
        text += &format!("--- step {title}\ngame: drill\nanswers: hidden\n");
        if let Some(rules) = machine {
            text += &format!("machine: {rules}\n");
        }
        text += &format!("task: {task}\nhint: {hint}\n\n");
        text += &format!("{}\n? {question}\n! {answer} {pitfalls}\n", setting.join("\n"));
        text
    }
}

/// The exercise's game and question as a .game text.
pub(super) fn game_text(
    id: DrillId,
    shape: GridShape,
    game: &GridGame,
    question: &Question,
) -> String {
    let mut text =
        format!("title: {}, level {}, exercise {}\n", id.topic.title(), id.level.number(), id.seed);
    text += &format!("objective: {}\n", question.objective.keyword());
    if question.kind().has_window_length() {
        text += &format!("window: {}\n", question.window);
    }
    if question.is_expected() {
        text += &format!("measure: {}\n", question.measure.keyword());
    }
    for target in &question.target {
        text += &format!("target: {}\n", vertex_name(target.index()));
    }
    text + &shape.write(game)
}

/// `$a$`
pub(super) fn vertex_markup(vertex: usize) -> String {
    format!("${}$", vertex_name(vertex))
}

/// `$a$, $b$ and $c$`
pub(super) fn vertex_list(vertices: impl IntoIterator<Item = usize>) -> String {
    plain_list(vertices.into_iter().map(vertex_markup))
}

/// What Player 1 wants, for a reader who may have only a sheet of paper.
pub(super) fn objective_in_words(question: &Question) -> String {
    let within = format!("within {} steps", question.window);
    match Method::of(question.objective) {
        Method::Mean if question.is_expected() => {
            "A play pays Player 1 its [mean payoff] in the long run.".into()
        }
        Method::Mean => {
            "Player 1 wants the [mean payoff] of the play, in the long run, to be 0 or more.".into()
        }
        Method::Windows if question.is_expected() => format!(
            "A play pays Player 1 the highest [threshold] at which, from some point on, every \
             [window] closes {within}. Here a window closes when its [mean payoff] reaches that \
             threshold."
        ),
        Method::Windows => {
            format!("From some point on, Player 1 wants every [window] to close {within}.")
        }
        Method::Unfolding { first_window_only: false } => {
            format!("Player 1 wants every [window], from the very first, to close {within}.")
        }
        Method::Unfolding { first_window_only: true } => {
            format!("Player 1 wants the first [window] to close {within}.")
        }
        // No topic sets the bounded objective, or one with a target other than `reach`.
        Method::Target(_) | Method::Peaks => {
            let target = vertex_list(question.target.iter().map(|vertex| vertex.index()));
            format!("Player 1 wants to reach the [target] {target}.")
        }
    }
}
