//! One generated exercise, and its text as a lesson of one step.

use casement::internal::game::{Objective, Question, plain_list};

use super::grid::{GridGame, Shape, name};
use super::topic::DrillId;

/// All prose is in the markup of lessons.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Drill {
    pub id: DrillId,
    /// A .game text.
    pub game: String,
    /// As after `task:` and `machine:` in a lesson.
    pub task: String,
    pub machine: Option<String>,
    pub prose: Prose,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Prose {
    /// What a reader must know beside the picture, a paragraph each.
    pub setting: Vec<String>,
    pub question: String,
    pub hint: String,
    pub answer: String,
    /// Where the usual mistakes go wrong.
    pub pitfalls: String,
}

impl Drill {
    pub fn lesson_text(&self) -> String {
        let Self {
            id,
            game,
            task,
            machine,
            prose: Prose { setting, question, hint, answer, pitfalls },
        } = self;
        let machine =
            machine.as_ref().map(|rules| format!("machine: {rules}\n")).unwrap_or_default();
        let (title, setting) = (id.topic.title(), setting.join("\n"));
        format!(
            "title: {title}\n\n--- game drill\n{game}\n--- step {title}\ngame: drill\nanswers: hidden\n{machine}\
             task: {task}\nhint: {hint}\n\n{setting}\n? {question}\n! {answer} {pitfalls}\n"
        )
    }
}

pub(super) fn game_text(id: DrillId, shape: Shape, game: &GridGame, question: &Question) -> String {
    let mut text =
        format!("title: {}, level {}, exercise {}\n", id.topic.title(), id.level.number(), id.seed);
    text += &format!("objective: {}\n", question.objective.keyword());
    text.extend(
        question.kind().has_window_length().then(|| format!("window: {}\n", question.window)),
    );
    text.extend(
        question.is_expected().then(|| format!("measure: {}\n", question.measure.keyword())),
    );
    text.extend(question.target.iter().map(|target| format!("target: {}\n", name(target.index()))));
    text + &shape.write(game)
}

pub(super) fn vertex(vertex: usize) -> String {
    format!("${}$", name(vertex))
}

/// `x, y and z`
pub(super) fn listed(vertices: impl IntoIterator<Item = usize>) -> String {
    plain_list(vertices.into_iter().map(vertex))
}

/// What Player 1 wants, for a reader who may have only a sheet of paper.
pub(super) fn aim(question: &Question) -> String {
    let within = format!("within {} steps", question.window);
    match question.objective {
        Objective::Mean if question.is_expected() => {
            "A play pays Player 1 its [mean payoff] in the long run.".into()
        }
        Objective::Fixed if question.is_expected() => format!(
            "A play pays Player 1 the highest [threshold] at which, from some point on, every [window] closes \
             {within}. Here a window closes when its [mean payoff] reaches that threshold."
        ),
        Objective::Mean => {
            "Player 1 wants the [mean payoff] of the play, in the long run, to be 0 or more.".into()
        }
        Objective::Fixed => {
            format!("From some point on, Player 1 wants every [window] to close {within}.")
        }
        Objective::Direct => {
            format!("Player 1 wants every [window], from the very first, to close {within}.")
        }
        Objective::GoodWindow => format!("Player 1 wants the first [window] to close {within}."),
        _ => format!(
            "Player 1 wants to reach the [target] {}.",
            listed(question.target.iter().map(|at| at.index()))
        ),
    }
}
