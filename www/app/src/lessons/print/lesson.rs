//! A whole lesson or deck, worked out for slides and for paper.

use std::sync::Arc;

use casement::internal::drawing::shortened;
use casement::internal::game::number::grouped;

use super::handout::{CONVENTIONS, Handout, HandoutItem};
use super::notes::Notes;
use super::step::{LONGEST_TITLE, PrintedStep};
use crate::lessons::evaluate::Cause;
use crate::lessons::lesson::Lesson;
use crate::lessons::place::LessonPlace;
use crate::lessons::qr::MOST_QR_BYTES;

pub struct PrintedLesson {
    pub(super) title: String,
    /// Where the paper treats the subject, as a sentence.
    pub(super) source: Option<String>,
    pub(super) steps: Vec<PrintedStep>,
    /// The students' link, unless it is too long to be of use on paper.
    pub(super) link: Option<String>,
}

impl PrintedLesson {
    /// Works out every step. Before each, `progress` is called with the number done so far.
    pub fn new(
        lesson: &Arc<Lesson>,
        link: String,
        notes: &mut Notes,
        progress: &mut dyn FnMut(usize),
    ) -> Result<Self, Cause> {
        let mut steps = Vec::new();
        while let Some(place) = LessonPlace::new(lesson, steps.len() + 1) {
            progress(steps.len());
            notes.turn_to(Some(place.number));
            steps.push(PrintedStep::new(&place, notes)?);
        }
        notes.turn_to(None);

        let fits_code = link.len() <= MOST_QR_BYTES;
        if !fits_code {
            notes.add(format!(
                "The handout has no link to the deck, since a QR code holds {} characters and the \
                 link has {}.",
                grouped(MOST_QR_BYTES),
                grouped(link.len())
            ));
        }

        let in_paper =
            |place: &String| format!("In the paper: {}.", shortened(place, LONGEST_TITLE));
        Ok(Self {
            title: shortened(&lesson.title, LONGEST_TITLE),
            source: lesson.paper.as_ref().map(in_paper),
            steps,
            link: fits_code.then_some(link),
        })
    }

    /// The handout for students, which shows what an audience sees before anything is revealed.
    pub fn handout(&self) -> Handout {
        let mut handout = self.handout_of(self.title.clone(), PrintedStep::item);
        handout.has_name_line = self.steps.iter().any(PrintedStep::has_task);
        if self.steps.iter().any(PrintedStep::has_blanks) {
            handout.lead += " Fill in the blanks in the text.";
        }
        handout
    }

    pub fn handout_with_key(&self) -> Handout {
        let title = format!("{}: key", self.title);
        Handout { link: None, ..self.handout_of(title, PrintedStep::answered_item) }
    }

    fn handout_of(&self, title: String, item: fn(&PrintedStep, String) -> HandoutItem) -> Handout {
        let numbered =
            |(step, number): (&PrintedStep, usize)| item(step, format!("{number}. {}", step.title));
        let lead = match &self.source {
            Some(source) => format!("{source} {CONVENTIONS}"),
            None => CONVENTIONS.into(),
        };
        Handout {
            title,
            lead,
            has_name_line: false,
            items: self.steps.iter().zip(1..).map(numbered).collect(),
            link: self.link.clone(),
        }
    }
}
