//! Generates the exercises of a sheet, and decides what the sheet and its key say of each.

use casement::internal::format::game;
use casement::internal::format::link::{Link, Source};
use casement::internal::game::Sketch;
use casement::internal::solve::{Solution, solve};

use super::handout::{Handout, HandoutItem, text_runs};
use super::plan::SheetPlan;
use crate::lessons::practice::drill::Drill;
use crate::lessons::practice::generators::generate;
use crate::lessons::syntax::Task;

const CONVENTIONS: &str = "Player 1 (she) moves at circles, Player 2 (he) at boxes, and chance at \
    diamonds. An edge shows its payoff, and its probability after p. A window opens at every step, \
    and closes as soon as its payoffs add up to 0 or more. One that is still open after ℓ steps \
    overruns.";

/// The exercises that a [`SheetPlan`] asks for.
pub struct ExerciseSheet {
    number: u32,
    exercises: Vec<SheetExercise>,
    /// The address of the page, up to its `#`.
    page: String,
}

struct SheetExercise {
    /// The exercise's place on the sheet, from 1.
    number: usize,
    drill: Drill,
    sketch: Sketch,
}

impl ExerciseSheet {
    /// Generates the exercises. Before each, `progress` is called with the number made so far. The
    /// error is a cause.
    pub fn new(
        plan: &SheetPlan,
        page: &str,
        progress: &mut dyn FnMut(usize),
    ) -> Result<Self, String> {
        let mut exercises = Vec::new();
        for id in plan.drills() {
            progress(exercises.len());
            let drill = generate(id)?;
            let sketch = game::parse(&drill.game).sketch;
            exercises.push(SheetExercise { number: exercises.len() + 1, drill, sketch });
        }
        Ok(Self { number: plan.number, exercises, page: page.into() })
    }

    /// The handout for students. It holds no answer, and no link to one.
    pub fn questions(&self) -> Handout {
        Handout {
            title: format!("Window games: sheet {}", self.number),
            lead: CONVENTIONS,
            has_name_line: true,
            items: self.exercises.iter().map(SheetExercise::question).collect(),
        }
    }

    /// The handout with the answers. The error is a cause.
    pub fn key(&self) -> Result<Handout, String> {
        let answers = self.exercises.iter().map(|exercise| exercise.answer(&self.page));
        Ok(Handout {
            title: format!("Window games: key to sheet {}", self.number),
            lead: "Each link opens its exercise in Casement, which checks other answers too.",
            has_name_line: false,
            items: answers.collect::<Result<_, _>>()?,
        })
    }
}

impl SheetExercise {
    fn question(&self) -> HandoutItem {
        let Drill { task, prose, .. } = &self.drill;
        let mut paragraphs: Vec<_> = prose.setting.iter().map(String::as_str).collect();
        paragraphs.push(&prose.question);
        if *task == Task::Beat {
            paragraphs.push("Write down the play.");
        }
        HandoutItem { blank_rows: blank_rows(task), ..self.item(&paragraphs) }
    }

    fn answer(&self, page: &str) -> Result<HandoutItem, String> {
        let Drill { id, prose, .. } = &self.drill;
        let link = Link { source: Source::Practice(id.link()), ..Link::default() };
        Ok(HandoutItem {
            solution: self.solution_to_show()?,
            link: Some(format!("{page}#{}", link.fragment())),
            ..self.item(&[&prose.answer, &prose.pitfalls])
        })
    }

    /// The solution that colours the key's figure, if the task asks about each vertex.
    fn solution_to_show(&self) -> Result<Option<Solution>, String> {
        match self.drill.task {
            Task::Mark(_) | Task::Regions | Task::Values(_) => {
                let Ok(game) = self.sketch.to_game() else { return Ok(None) };
                solve(&game, &self.sketch.question).map(Some).map_err(|error| error.to_string())
            }
            Task::LeastWindow(_)
            | Task::Payoff { .. }
            | Task::Beat
            | Task::Play(_)
            | Task::Build { .. } => Ok(None),
        }
    }

    /// An item with the heading, the figure and these paragraphs, and nothing else.
    fn item(&self, paragraphs: &[&str]) -> HandoutItem {
        let Self { number, drill, sketch } = self;
        // The game's own title names the seed, which would lead a student to the answer.
        let title = Some(format!("The game of exercise {number}"));
        let topic = drill.id.topic.title();
        HandoutItem {
            heading: format!("{number}. {topic}, level {}", drill.id.level.number()),
            paragraphs: paragraphs.iter().map(|markup| text_runs(markup)).collect(),
            sketch: Sketch { title, ..sketch.clone() },
            solution: None,
            blank_rows: &[],
            link: None,
        }
    }
}

/// The rows of the table in which a student answers the task on paper.
fn blank_rows(task: &Task) -> &'static [&'static str] {
    match task {
        Task::Regions => &["region"],
        Task::Values(_) => &["value"],
        Task::Build { states: 1, .. } => &["move"],
        Task::Build { .. } => &["in 1: move", "next state", "in 2: move", "next state"],
        Task::Mark(_) | Task::LeastWindow(_) | Task::Payoff { .. } | Task::Beat | Task::Play(_) => {
            &[]
        }
    }
}
