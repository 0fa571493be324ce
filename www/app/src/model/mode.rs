//! What the page is being used for. Each mode holds the state that only it needs.

use super::command::Requests;
use super::documents::Destination;
use super::jobs::AnySlot;
use super::lesson::{LessonContext, LessonMsg, Study};
use super::work::WorkKind;
use crate::lessons::practice::DrillId;
use crate::lessons::{LessonPlace, LessonSource, LessonStep, StepBoard};

#[derive(Default)]
pub enum Mode {
    /// The page has loaded, and has yet to open its first game.
    #[default]
    Starting,
    /// One of the rounds with which a first visit opens.
    Welcome(Box<Study>),
    /// A game or a model by itself.
    Playground,
    /// A step of a lesson, or of a deck that is being taken.
    Lesson(Box<Study>),
    /// A generated exercise, which is a lesson of one step.
    Exercise(Box<Study>, DrillId),
    /// A step of the deck that is being written is on the canvas, and edits there go into the deck.
    EditingDeck {
        /// Counted from 1.
        step: usize,
        /// The step's game as the deck had it when the canvas last agreed with the deck.
        written: StepBoard,
    },
}

impl Mode {
    /// Leaves this mode, and stops its jobs.
    pub fn switch_to(&mut self, destination: &Destination, out: &mut Requests) {
        for slot in self.job_slots() {
            slot.cancel(&mut out.effects);
        }
        *self = match destination.clone() {
            Destination::Playground => Self::Playground,
            Destination::DeckStep { number, written } => {
                Self::EditingDeck { step: number, written }
            }
            Destination::Lesson(place) => {
                let source = place.lesson.source.clone();
                let study = Box::new(Study::begin(place, self.study()));
                match source {
                    LessonSource::Welcome => Self::Welcome(study),
                    LessonSource::Practice(id) => Self::Exercise(study, id),
                    LessonSource::BuiltIn { .. } | LessonSource::Deck => Self::Lesson(study),
                }
            }
        };
    }

    pub fn is_starting(&self) -> bool {
        matches!(self, Self::Starting)
    }

    /// The reader's work on the step, in the welcome, a lesson or an exercise.
    pub fn study(&self) -> Option<&Study> {
        match self {
            Self::Welcome(study) | Self::Lesson(study) | Self::Exercise(study, _) => Some(study),
            Self::Starting | Self::Playground | Self::EditingDeck { .. } => None,
        }
    }

    pub fn study_mut(&mut self) -> Option<&mut Study> {
        match self {
            Self::Welcome(study) | Self::Lesson(study) | Self::Exercise(study, _) => Some(study),
            Self::Starting | Self::Playground | Self::EditingDeck { .. } => None,
        }
    }

    pub fn lesson_place(&self) -> Option<&LessonPlace> {
        self.study().map(|study| &study.place)
    }

    pub fn lesson_step(&self) -> Option<&LessonStep> {
        self.study().map(Study::step)
    }

    pub fn exercise(&self) -> Option<DrillId> {
        if let Self::Exercise(_, id) = self { Some(*id) } else { None }
    }

    /// The number of the deck's step that is on the canvas.
    pub fn deck_step(&self) -> Option<usize> {
        if let Self::EditingDeck { step, .. } = self { Some(*step) } else { None }
    }

    /// The work that Undo, Redo, Copy link and Save as a file act on.
    pub fn main_work(&self) -> WorkKind {
        match self {
            Self::EditingDeck { .. } => WorkKind::Deck,
            Self::Starting
            | Self::Welcome(_)
            | Self::Playground
            | Self::Lesson(_)
            | Self::Exercise(..) => WorkKind::Game,
        }
    }

    pub fn job_slots(&mut self) -> Vec<&mut dyn AnySlot> {
        self.study_mut().map(Study::job_slots).unwrap_or_default()
    }

    pub fn update(&mut self, msg: LessonMsg, context: &LessonContext, out: &mut Requests) {
        if let Some(study) = self.study_mut() {
            study.update(msg, context, out);
        }
    }
}
