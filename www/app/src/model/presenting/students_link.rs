//! The link that the end screen gives to students, and the job that draws it as a QR code.

use std::rc::Rc;

use casement::internal::format::link::Link;
use serde::{Deserialize, Serialize};

use crate::lessons::{LessonPlace, LessonSource, MOST_QR_BYTES, qr_svg};
use crate::model::address::{Shareable, is_local};
use crate::model::command::Requests;
use crate::model::context::Context;
use crate::model::documents::Opening;
use crate::model::jobs::wire::Module;
use crate::model::jobs::{AnySlot, Job, JobSlot, Reporter};
use crate::model::lesson::source_of;
use crate::model::part::Part;
use crate::model::view::LinkedView;
use crate::model::work::{UNTITLED_GAME, Work};

/// The most bytes in a QR code of 77 modules a side. On a projector, the modules of a larger code
/// are about a hundredth of the picture's height or less.
const MOST_BYTES_FROM_AFAR: usize = 520;

/// Draws a link as an SVG picture.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct DrawQrCode {
    url: String,
}

impl Job for DrawQrCode {
    const NAME: &'static str = "qr";
    const MODULE: Module = Module::Extras;
    type Output = String;

    fn run(self, _: &mut Reporter<'_, String>) -> Result<String, String> {
        qr_svg(&self.url).ok_or_else(|| "the link is too long for a QR code".into())
    }
}

/// What the end screen says.
#[derive(Clone, PartialEq)]
pub struct StudentsLink {
    pub title: String,
    /// Absent for a game that is too large for any link.
    pub url: Option<String>,
    /// What the presenter should know before the class uses the link.
    pub caveats: Vec<String>,
    /// What to hand out as a file, if the link makes no QR code.
    pub file: Option<Work>,
}

impl StudentsLink {
    /// The link opens the first step of a lesson, or an exercise, or a game with its answers
    /// hidden. It holds nothing of what was done in class to a lesson or an exercise.
    fn of(context: &Context) -> Self {
        let (title, url, work) = match context.mode.lesson_place() {
            Some(LessonPlace { lesson, .. }) => {
                let source = source_of(&LessonPlace { lesson: lesson.clone(), number: 1 });
                let fragment = Link { source, ..Link::default() }.fragment();
                let is_deck = lesson.source == LessonSource::Deck;
                let work = is_deck.then(|| Work::deck(lesson.text.as_str().into()));
                (lesson.title.clone(), Some(format!("{}#{fragment}", context.page)), work)
            }
            None => {
                let mut game = Shareable::of(context, &Rc::default(), LinkedView::default());
                game.hide = true;
                game.embed = false;
                let title = context.game.sketch().title.as_deref().unwrap_or(UNTITLED_GAME);
                (title.into(), game.url(context.page).ok(), Some(game.content.to_work()))
            }
        };

        let mut link = Self { title, url, caveats: Vec::new(), file: None };
        if let Some(work) = work {
            link.caveats.extend(link.caveat_on_length(work.kind.noun()));
            link.file = link.url_for_code().is_none().then_some(work);
        }
        if is_local(context.page) {
            let caveat = "This link works only on this computer. For students, present from a \
                          site that they can reach.";
            link.caveats.push(caveat.into());
        }
        link
    }

    /// The link, unless it is too long for a QR code.
    pub fn url_for_code(&self) -> Option<&String> {
        self.url.as_ref().filter(|url| url.len() <= MOST_QR_BYTES)
    }

    /// `noun` names what the link holds.
    fn caveat_on_length(&self, noun: &str) -> Option<String> {
        let Some(url) = &self.url else {
            return Some(format!("This {noun} is too large for a link. Hand it out as a file."));
        };
        let length = url.len();
        if length > MOST_QR_BYTES {
            Some(format!(
                "The link holds the whole {noun} and has {length} characters, but a QR code holds \
                 at most {MOST_QR_BYTES}. Copy the link to your course’s page, or hand out the \
                 {noun} as a file."
            ))
        } else if length > MOST_BYTES_FROM_AFAR {
            Some(format!(
                "The code holds the whole {noun}, so it is dense. If it does not scan from your \
                 seat, zoom in or come closer."
            ))
        } else {
            None
        }
    }
}

pub struct StudentsLinkState {
    /// Present while the end screen is showing.
    pub link: Option<StudentsLink>,
    pub drawing: JobSlot<DrawQrCode>,
}

impl Default for StudentsLinkState {
    fn default() -> Self {
        Self { link: None, drawing: JobSlot::new("qr") }
    }
}

impl Part for StudentsLinkState {
    type Msg = std::convert::Infallible;

    fn update(&mut self, msg: Self::Msg, _: &Context, _: &mut Requests) {
        match msg {}
    }

    fn refresh(&mut self, context: &Context, out: &mut Requests) {
        if !context.view.presentation.shows_link {
            self.link = None;
        } else if self.link.is_none() {
            self.link = Some(StudentsLink::of(context));
        }

        let url = self.link.as_ref().and_then(StudentsLink::url_for_code);
        let job = url.map(|url| DrawQrCode { url: url.clone() });
        self.drawing.want(job, &mut out.effects);
    }

    fn game_opened(&mut self, _: &Opening) {
        self.link = None;
    }

    fn job_slots(&mut self) -> Vec<&mut dyn AnySlot> {
        vec![&mut self.drawing]
    }
}
