//! Generates the exercises of a sheet, and decides what the sheet and its key say of each.

use casement::internal::format::link::{Link, Source};

use super::plan::SheetPlan;
use crate::lessons::lesson::{Lesson, LessonSource};
use crate::lessons::place::LessonPlace;
use crate::lessons::practice::generators::generate;
use crate::lessons::practice::topic::DrillId;
use crate::lessons::print::{CONVENTIONS, Handout, HandoutItem, Notes, PrintedStep};

const WINDOWS: &str = "A window opens at every step, and closes as soon as its payoffs add up to 0 \
    or more. One that is still open after ℓ steps overruns.";

/// The exercises that a [`SheetPlan`] asks for.
pub struct ExerciseSheet {
    number: u32,
    exercises: Vec<SheetExercise>,
    /// The address of the page, up to its `#`.
    page: String,
}

struct SheetExercise {
    heading: String,
    id: DrillId,
    step: PrintedStep,
}

impl ExerciseSheet {
    /// Generates the exercises. Before each, `progress` is called with the number made so far. The
    /// error is a cause.
    pub fn new(
        plan: &SheetPlan,
        page: &str,
        notes: &mut Notes,
        progress: &mut dyn FnMut(usize),
    ) -> Result<Self, String> {
        let mut exercises = Vec::new();
        for (index, id) in plan.drills().into_iter().enumerate() {
            progress(index);
            let text = generate(id)?.lesson_text();
            let lesson = Lesson::read(&text, LessonSource::Practice(id))
                .map_err(|errors| errors[0].to_string())?;
            let step = PrintedStep::new(&LessonPlace { lesson, number: 1 }, notes)?;
            let heading =
                format!("{}. {}, level {}", index + 1, id.topic.title(), id.level.number());
            exercises.push(SheetExercise { heading, id, step });
        }
        Ok(Self { number: plan.number, exercises, page: page.into() })
    }

    /// The handout for students. It holds no answer, and no link to one.
    pub fn questions(&self) -> Handout {
        Handout {
            title: format!("Window games: sheet {}", self.number),
            lead: format!("{CONVENTIONS} {WINDOWS}"),
            has_name_line: true,
            items: self.exercises.iter().map(SheetExercise::question).collect(),
            link: None,
        }
    }

    /// The handout with the answers.
    pub fn key(&self) -> Handout {
        Handout {
            title: format!("Window games: key to sheet {}", self.number),
            lead: "Each link opens its exercise in Casement, which checks other answers too."
                .into(),
            has_name_line: false,
            items: self.exercises.iter().map(|exercise| exercise.answer(&self.page)).collect(),
            link: None,
        }
    }
}

impl SheetExercise {
    /// The text of an exercise says what Player 1 wants, so the item does not repeat that.
    fn question(&self) -> HandoutItem {
        HandoutItem { question: Vec::new(), ..self.step.item(self.heading.clone()) }
    }

    fn answer(&self, page: &str) -> HandoutItem {
        let link = Link { source: Source::Practice(self.id.link()), ..Link::default() };
        HandoutItem {
            link: Some(format!("{page}#{}", link.fragment())),
            ..self.step.answer_item(self.heading.clone())
        }
    }
}
