//! The state of practice: the exercise that is being generated, and the sheet that is being made.

use casement::internal::format::link::Link;

use super::jobs::{MakeDrill, MakeSheet, Printable};
use crate::lessons::practice::{DrillId, Level, PracticeTopic, SheetPlan};
use crate::lessons::{Lesson, LessonPlace, LessonSource};
use crate::model::address;
use crate::model::command::{Command, Requests};
use crate::model::context::Context;
use crate::model::documents::{Arrival, Opening};
use crate::model::effect::Effect;
use crate::model::jobs::{AnySlot, JobSlot};
use crate::model::notice::Notice;
use crate::model::part::Part;

/// How many exercises a sheet on one topic starts with.
const EXERCISES_ON_ONE_TOPIC: usize = 6;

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
    /// Opens the sheet's dialog, with the sheet's number.
    BeginSheet(u32),
    /// Changes what goes on the sheet. `None` closes the dialog.
    Plan(Option<SheetPlan>),
    /// Shows the answer key in place of the sheet, or the sheet again.
    ShowKey(bool),
    SaveLatex,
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
    pub printing: JobSlot<MakeSheet>,
    /// Present while the sheet's dialog is open.
    pub plan: Option<SheetPlan>,
    pub shows_key: bool,
    awaited: Option<AwaitedExercise>,
    /// The level of the exercise that was opened last.
    level: Level,
}

impl Default for PracticeState {
    fn default() -> Self {
        Self {
            making: JobSlot::new("drill"),
            printing: JobSlot::new("sheet"),
            plan: None,
            shows_key: false,
            awaited: None,
            level: Level::One,
        }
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
            PracticeMsg::BeginSheet(number) => {
                self.plan = Some(first_plan(open, number));
                self.shows_key = false;
            }
            PracticeMsg::Plan(plan) => self.plan = plan,
            PracticeMsg::ShowKey(shows_key) => self.shows_key = shows_key,
            PracticeMsg::SaveLatex => self.save_latex(out),
        }
    }

    fn refresh(&mut self, context: &Context, out: &mut Requests) {
        let job = self.awaited_id().map(|id| MakeDrill { id });
        self.making.want(job, &mut out.effects);
        self.open_finished_exercise(out);
        self.printing.want(self.sheet_job(context), &mut out.effects);
    }

    /// Opening any other game ends the wait.
    fn game_opened(&mut self, _: &Opening) {
        self.awaited = None;
    }

    fn job_slots(&mut self) -> Vec<&mut dyn AnySlot> {
        vec![&mut self.making, &mut self.printing]
    }
}

impl PracticeState {
    /// The sheet or its key, whichever is shown.
    pub fn printable(&self) -> Option<&Printable> {
        let made = self.printing.done()?;
        Some(if self.shows_key { &made.key } else { &made.questions })
    }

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

    /// The job that makes the planned sheet, once the plan has a topic.
    fn sheet_job(&self, context: &Context) -> Option<MakeSheet> {
        let plan = self.plan.as_ref()?;
        if plan.topics.is_empty() {
            return None;
        }
        Some(MakeSheet { plan: plan.clone(), page: context.page.into() })
    }

    fn save_latex(&self, out: &mut Requests) {
        let Some(plan) = &self.plan else { return };
        let Some(printable) = self.printable() else { return };

        let suffix = if self.shows_key { "-key" } else { "" };
        let name = format!("sheet-{}{suffix}.tex", plan.number);
        out.effect(Effect::Download { name, text: printable.latex.clone() });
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

/// A sheet starts on the topic of the open exercise, or else with one exercise on each topic.
fn first_plan(open: Option<DrillId>, number: u32) -> SheetPlan {
    match open {
        Some(id) => SheetPlan {
            topics: vec![id.topic],
            level: Some(id.level),
            count: EXERCISES_ON_ONE_TOPIC,
            number,
        },
        None => {
            let topics = PracticeTopic::ALL.to_vec();
            SheetPlan { count: topics.len(), topics, level: None, number }
        }
    }
}
