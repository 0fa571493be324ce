//! The state of practice: the exercise that is being generated.

use casement::internal::format::link::Link;

use super::jobs::MakeDrill;
use crate::lessons::practice::{DrillId, Level, PracticeTopic};
use crate::lessons::{Lesson, LessonPlace, LessonSource};
use crate::model::address;
use crate::model::command::{Command, Requests};
use crate::model::context::Context;
use crate::model::documents::{Arrival, Opening};
use crate::model::jobs::{AnySlot, JobSlot};
use crate::model::notice::Notice;
use crate::model::part::Part;

#[derive(Clone, Debug)]
pub enum PracticeMsg {
    /// Starts a topic, at the level last practised and with this seed. The view draws the seed,
    /// since the model has no source of randomness.
    Start(PracticeTopic, u64),
    /// Goes on to the next exercise of the same topic and level.
    Another,
    SetLevel(Level),
    /// Stops waiting for an exercise.
    GiveUp,
}

/// An exercise that a worker is generating. The open game stays until it has come.
struct AwaitedExercise {
    id: DrillId,
    /// The link that asked for it, with all else that the link holds.
    link: Option<Link>,
    arrival: Arrival,
}

pub struct PracticeState {
    pub making: JobSlot<MakeDrill>,
    awaited: Option<AwaitedExercise>,
    /// The level of the exercise that was opened last.
    level: Level,
}

impl Default for PracticeState {
    fn default() -> Self {
        Self { making: JobSlot::new("drill"), awaited: None, level: Level::One }
    }
}

impl Part for PracticeState {
    type Msg = PracticeMsg;

    fn update(&mut self, msg: PracticeMsg, context: &Context, out: &mut Requests) {
        let open = context.mode.exercise();
        match msg {
            PracticeMsg::Start(topic, seed) => {
                self.await_exercise(DrillId { topic, level: self.level, seed });
                // The gallery would cover the sign that the exercise is being made.
                out.command(Command::ShowDialog(None));
            }
            PracticeMsg::Another => {
                if let Some(latest) = self.awaited_id().or(open) {
                    self.await_exercise(latest.another());
                }
            }
            PracticeMsg::SetLevel(level) => self.change_level(level, open),
            PracticeMsg::GiveUp => self.awaited = None,
        }
    }

    fn refresh(&mut self, _: &Context, out: &mut Requests) {
        let job = self.awaited_id().map(|id| MakeDrill { id });
        self.making.want(job, &mut out.effects);
        self.open_finished_exercise(out);
    }

    /// Opening any other game ends the wait.
    fn game_opened(&mut self, _: &Opening) {
        self.awaited = None;
    }

    fn job_slots(&mut self) -> Vec<&mut dyn AnySlot> {
        vec![&mut self.making]
    }
}

impl PracticeState {
    /// Has an exercise generated, and opens it when it is ready.
    pub fn await_exercise(&mut self, id: DrillId) {
        self.awaited = Some(AwaitedExercise { id, link: None, arrival: Arrival::NewEntry });
    }

    /// Waits for the exercise that a link names.
    pub fn await_link(&mut self, id: DrillId, link: Link, arrival: Arrival) {
        self.awaited = Some(AwaitedExercise { id, link: Some(link), arrival });
    }

    fn awaited_id(&self) -> Option<DrillId> {
        self.awaited.as_ref().map(|awaited| awaited.id)
    }

    /// Asks for the latest exercise at another level. If that is the `open` one, the wait ends.
    fn change_level(&mut self, level: Level, open: Option<DrillId>) {
        let Some(latest) = self.awaited_id().or(open) else { return };
        let wanted = DrillId { level, ..latest };
        if Some(wanted) == open {
            self.awaited = None;
        } else {
            self.await_exercise(wanted);
        }
    }

    fn open_finished_exercise(&mut self, out: &mut Requests) {
        let Some(text) = self.making.done() else { return };
        let Some(awaited) = self.awaited.take() else { return };

        self.level = awaited.id.level;
        match awaited.into_opening(text) {
            Ok(opening) => out.open(opening),
            Err(error) => out.notify(error),
        }
    }
}

impl AwaitedExercise {
    /// `text` is the exercise as a .lesson text.
    fn into_opening(self, text: &str) -> Result<Opening, Notice> {
        let lesson = Lesson::read(text, LessonSource::Practice(self.id)).map_err(|errors| {
            Notice::error(format!("The exercise could not be read: {}.", errors[0]))
        })?;
        let opening = match self.link {
            Some(link) => address::opening_of_drill(&lesson, link)?,
            None => Opening::lesson(LessonPlace { lesson, number: 1 }),
        };
        Ok(opening.arriving(self.arrival))
    }
}
