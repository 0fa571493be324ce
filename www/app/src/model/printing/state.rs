//! The state of the dialog for printing: what it is open on, and what has been made of that.

use super::jobs::{MakePrintouts, PrintSubject, Printable};
use crate::lessons::practice::{DrillId, PracticeTopic, SheetPlan};
use crate::lessons::{Lesson, LessonPlace};
use crate::model::command::{Command, Requests};
use crate::model::context::Context;
use crate::model::effect::Effect;
use crate::model::jobs::{AnySlot, JobSlot};
use crate::model::notice::Notice;
use crate::model::part::Part;

/// How many exercises a sheet on one topic starts with.
const EXERCISES_ON_ONE_TOPIC: usize = 6;

#[derive(Clone, Debug)]
pub enum PrintMsg {
    /// Opens the dialog on a sheet of exercises, with the sheet's number.
    BeginSheet(u32),
    /// Changes what goes on the sheet.
    Plan(SheetPlan),
    /// Opens the dialog on the lesson that is being taken, or else on the deck that is being
    /// written.
    BeginLesson,
    /// Opens the dialog on the deck that is being written.
    BeginDeck,
    /// Shows the key in place of the handout, or the handout again.
    ShowKey(bool),
    /// Saves the handout or the key, whichever is shown.
    SaveLatex,
    SaveSlides,
    Close,
}

pub struct PrintState {
    /// Present while the dialog is open.
    pub subject: Option<PrintSubject>,
    pub shows_key: bool,
    pub making: JobSlot<MakePrintouts>,
}

impl Default for PrintState {
    fn default() -> Self {
        Self { subject: None, shows_key: false, making: JobSlot::new("printouts") }
    }
}

impl Part for PrintState {
    type Msg = PrintMsg;

    fn update(&mut self, msg: PrintMsg, context: &Context, out: &mut Requests) {
        match msg {
            PrintMsg::BeginSheet(number) => {
                self.begin(PrintSubject::Sheet(first_plan(context.mode.exercise(), number)));
            }
            PrintMsg::Plan(plan) => self.subject = Some(PrintSubject::Sheet(plan)),
            PrintMsg::BeginLesson => match printable_place(context) {
                Some(place) => self.begin_lesson(&place.lesson),
                None => self.begin_deck(context, out),
            },
            PrintMsg::BeginDeck => self.begin_deck(context, out),
            PrintMsg::ShowKey(shows_key) => self.shows_key = shows_key,
            PrintMsg::SaveLatex => self.save_latex(out),
            PrintMsg::SaveSlides => self.save_slides(out),
            PrintMsg::Close => self.subject = None,
        }
    }

    fn refresh(&mut self, context: &Context, out: &mut Requests) {
        let job = match &self.subject {
            None => None,
            Some(PrintSubject::Sheet(plan)) if plan.topics.is_empty() => None,
            Some(subject) => {
                Some(MakePrintouts { subject: subject.clone(), page: context.page.into() })
            }
        };
        self.making.want(job, &mut out.effects);
    }

    fn job_slots(&mut self) -> Vec<&mut dyn AnySlot> {
        vec![&mut self.making]
    }
}

impl PrintState {
    /// Whether there is a lesson or a deck for [`PrintMsg::BeginLesson`] to open the dialog on.
    pub fn has_lesson(context: &Context) -> bool {
        printable_place(context).is_some() || context.documents.deck().is_some()
    }

    /// What goes on the sheet of exercises, if the dialog is open on one.
    pub fn plan(&self) -> Option<&SheetPlan> {
        match self.subject.as_ref()? {
            PrintSubject::Sheet(plan) => Some(plan),
            PrintSubject::Lesson { .. } => None,
        }
    }

    /// The handout or its key, whichever is shown.
    pub fn printable(&self) -> Option<&Printable> {
        let made = self.making.done()?;
        Some(if self.shows_key { &made.key } else { &made.questions })
    }

    fn begin(&mut self, subject: PrintSubject) {
        self.subject = Some(subject);
        self.shows_key = false;
    }

    fn begin_lesson(&mut self, lesson: &Lesson) {
        let name = lesson.name().map(String::from);
        self.begin(PrintSubject::Lesson { text: lesson.text.clone(), name });
    }

    /// Opens the dialog, or says why the deck is not ready to be handed out.
    fn begin_deck(&mut self, context: &Context, out: &mut Requests) {
        let Some(sheet) = context.documents.deck() else { return };
        match sheet.step_for_students(1) {
            Ok(place) => {
                self.begin_lesson(&place.lesson);
                out.command(Command::NoteHandedOut(sheet.text.clone()));
            }
            Err(obstacle) => out.notify(Notice::info(obstacle)),
        }
    }

    fn save_latex(&self, out: &mut Requests) {
        let Some(made) = self.making.done() else { return };
        let Some(printable) = self.printable() else { return };

        let suffix = match self.plan() {
            _ if self.shows_key => "-key",
            Some(_) => "",
            None => "-handout",
        };
        let name = format!("{}{suffix}.tex", made.file_stem);
        out.effect(Effect::Download { name, text: printable.latex.clone() });
    }

    fn save_slides(&self, out: &mut Requests) {
        if let Some(made) = self.making.done()
            && let Some(slides) = &made.slides
        {
            let name = format!("{}-slides.tex", made.file_stem);
            out.effect(Effect::Download { name, text: slides.clone() });
        }
    }
}

/// The step that is being taken, unless it is an exercise, which is printed on a sheet.
fn printable_place<'a>(context: &Context<'a>) -> Option<&'a LessonPlace> {
    let place = context.mode.lesson_place()?;
    place.lesson.drill().is_none().then_some(place)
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
