//! The job that makes handouts and slides. Their writers are called only from here, so their code
//! stays in the worker module that is loaded on demand.

use casement::internal::format::link::{Link, Source};
use casement::internal::solve::Progress;
use serde::{Deserialize, Serialize};

use crate::lessons::practice::{ExerciseSheet, SheetPlan};
use crate::lessons::print::{self, Handout, Notes, PrintedLesson};
use crate::model::address::is_local;
use crate::model::jobs::wire::Module;
use crate::model::jobs::{Job, Reporter};
use crate::model::lesson::read_deck;
use crate::model::work::file_stem;

/// What is to be printed.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum PrintSubject {
    Sheet(SheetPlan),
    Lesson {
        /// The .lesson text.
        text: String,
        /// What links call it, if it is built in.
        name: Option<String>,
    },
}

/// Makes a handout with and without its key, and for a lesson its slides.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct MakePrintouts {
    pub subject: PrintSubject,
    /// The address of the page, for links.
    pub page: String,
}

#[derive(Serialize, Deserialize)]
pub struct Printouts {
    /// What the names of the files start with.
    pub file_stem: String,
    pub questions: Printable,
    pub key: Printable,
    /// The Beamer file.
    pub slides: Option<String>,
    /// What the author should know about them, in whole sentences.
    pub notes: Vec<String>,
}

/// One handout, in both of its formats.
#[derive(Serialize, Deserialize)]
pub struct Printable {
    pub html: String,
    pub latex: String,
}

impl Job for MakePrintouts {
    const NAME: &'static str = "printouts";
    const MODULE: Module = Module::Extras;
    type Output = Printouts;

    fn run(self, reporter: &mut Reporter<'_, Printouts>) -> Result<Printouts, String> {
        let report = &mut |progress| reporter.progress(progress);
        let mut printouts = match self.subject {
            PrintSubject::Sheet(plan) => print_sheet(&plan, &self.page, report)?,
            PrintSubject::Lesson { text, name } => print_lesson(text, name, &self.page, report)?,
        };
        if is_local(&self.page) {
            let note = "A printed link or QR code will work only on this computer. For students, \
                        print from a site that they can reach.";
            printouts.notes.push(note.into());
        }
        Ok(printouts)
    }
}

fn print_sheet(
    plan: &SheetPlan,
    page: &str,
    report: &mut dyn FnMut(Progress),
) -> Result<Printouts, String> {
    let total = plan.count;
    let mut report = |done| report(Progress::new("Making exercises", done, total));
    let notes = &mut Notes::default();
    let sheet = ExerciseSheet::new(plan, page, notes, &mut report)?;
    Ok(Printouts {
        file_stem: format!("sheet-{}", plan.number),
        questions: Printable::of(&sheet.questions(), notes),
        key: Printable::of(&sheet.key(), notes),
        slides: None,
        notes: notes.sentences(),
    })
}

fn print_lesson(
    text: String,
    name: Option<String>,
    page: &str,
    report: &mut dyn FnMut(Progress),
) -> Result<Printouts, String> {
    let lesson = read_deck(&text)?;
    let total = lesson.steps.len();
    let mut report = |done| report(Progress::new("Solving the steps", done, total));

    let source = match name {
        Some(name) => Source::Lesson { name, step: 1 },
        None => Source::Deck { text, step: 1 },
    };
    let link = format!("{page}#{}", Link { source, ..Link::default() }.fragment());

    let notes = &mut Notes::default();
    let printed = PrintedLesson::new(&lesson, link, notes, &mut report)?;
    Ok(Printouts {
        file_stem: file_stem(&lesson.title),
        questions: Printable::of(&printed.handout(), notes),
        key: Printable::of(&printed.handout_with_key(), notes),
        slides: Some(print::beamer(&printed, notes)),
        notes: notes.sentences(),
    })
}

impl Printable {
    fn of(handout: &Handout, notes: &mut Notes) -> Self {
        Self { html: print::html(handout, notes), latex: print::latex(handout, notes) }
    }
}
