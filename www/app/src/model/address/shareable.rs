//! Makes the link to what the page shows, for the address bar, for Copy link and for embedding.

use std::rc::Rc;

use casement::internal::format::link::{self, Link, Source};

use super::view_keys;
use crate::lessons::LessonPlace;
use crate::model::context::Context;
use crate::model::documents::{Content, Origin, PlayRecord};
use crate::model::lesson::{abridge_link, show_answers_in_link, source_of};
use crate::model::view::{LinkedView, Tab};
use crate::model::work::with_adversarial;

/// The key under which a link holds the user's own machines, as packed JSON.
pub const MACHINES_KEY: &str = "machines";
/// Firefox refuses an address of more than a mebibyte.
const MOST_LINK_BYTES: usize = 1_000_000;
/// Packing more than this on every edit would slow typing down.
const MOST_TEXT_IN_ADDRESS: usize = 300_000;

/// All that a link holds. It is cheap to take and to compare, and the link is made only when it is
/// needed.
#[derive(Clone, PartialEq)]
pub struct Shareable {
    subject: LinkSubject,
    pub content: Content,
    play: Rc<PlayRecord>,
    view: LinkedView,
    /// Whether the answers are on the screen.
    shows_answers: bool,
    /// Whether the link hides the answers.
    pub hide: bool,
    /// Whether the link is for a frame inside another page.
    pub embed: bool,
}

/// What a link names.
#[derive(Clone, PartialEq)]
enum LinkSubject {
    /// A game, by its whole text.
    Game,
    Example(String),
    LessonStep(LessonPlace),
    /// A step of the deck that is being written, which may have errors.
    DeckStep {
        text: Rc<str>,
        number: usize,
    },
}

impl LinkSubject {
    fn of(context: &Context) -> Self {
        if let Some(place) = context.mode.lesson_place() {
            return Self::LessonStep(place.clone());
        }
        if let Some(sheet) = context.documents.deck()
            && let Some(number) = context.mode.deck_step()
        {
            return Self::DeckStep { text: sheet.text.clone(), number };
        }
        match context.documents.origin() {
            Origin::Example(name) => Self::Example(name.clone()),
            Origin::Visiting | Origin::Own | Origin::Step => Self::Game,
        }
    }
}

impl Shareable {
    pub fn of(context: &Context, play: &Rc<PlayRecord>, view: LinkedView) -> Self {
        // Presenting a lesson hides each step's answers by itself.
        let presents_lesson = context.view.presenting && context.mode.study().is_some();
        Self {
            subject: LinkSubject::of(context),
            content: context.documents.content().clone(),
            play: play.clone(),
            view,
            shows_answers: !context.view.hidden,
            hide: context.view.hidden && !presents_lesson,
            embed: context.view.embed,
        }
    }

    /// The whole address at `page`, unless it is too long to open.
    pub fn url(&self, page: &str) -> Result<String, String> {
        link::check_size(self.content.document.text())
            .map_err(|limit| format!("the game is {limit}"))?;
        let url = format!("{page}#{}", self.link().fragment());
        if url.len() > MOST_LINK_BYTES {
            Err("the game makes a longer link than browsers open".into())
        } else {
            Ok(url)
        }
    }

    /// The fragment for the address bar. For a large game it holds only the switches.
    pub fn fragment(&self) -> String {
        if self.content.document.text().len() <= MOST_TEXT_IN_ADDRESS {
            let fragment = self.link().fragment();
            if fragment.len() <= MOST_LINK_BYTES {
                return fragment;
            }
        }
        self.switches().fragment()
    }

    /// A link with the on-or-off settings and no game.
    fn switches(&self) -> Link {
        Link {
            hide: self.hide,
            adversarial: self.content.sketch().adversarial,
            embed: self.embed,
            ..Link::default()
        }
    }

    /// The link's own key says that Player 2 plays chance. So the text leaves that line out,
    /// provided that opening the link puts it back just as it is.
    fn text_for_link(&self) -> String {
        let document = &self.content.document;
        if document.parsed().sketch.adversarial {
            let plain = with_adversarial(document.clone(), false);
            if with_adversarial(plain.clone(), true) == *document {
                return plain.text().into();
            }
        }
        document.text().into()
    }

    fn link(&self) -> Link {
        let source = match &self.subject {
            LinkSubject::Game => Source::Game(self.text_for_link()),
            LinkSubject::Example(name) => Source::Example(name.clone()),
            LinkSubject::LessonStep(place) => source_of(place),
            LinkSubject::DeckStep { text, number } => {
                let source = Source::Deck { text: text.to_string(), step: *number };
                return Link { source, embed: self.embed, ..Link::default() };
            }
        };
        let mut link = Link {
            source,
            play: self.play.vertices.clone(),
            extra: self.play.keys.clone(),
            ..self.switches()
        };

        let needs_machines = match &self.subject {
            LinkSubject::LessonStep(place) => abridge_link(place, &self.content, &mut link),
            LinkSubject::Game | LinkSubject::Example(_) | LinkSubject::DeckStep { .. } => true,
        };
        if needs_machines
            && !self.content.machines.is_empty()
            && let Ok(json) = serde_json::to_string(&*self.content.machines)
        {
            link.add_extra(MACHINES_KEY, link::pack(&json));
        }
        self.add_view(&mut link);
        link
    }

    /// A link to a step with a task always opens on that task, since any other tab may answer it.
    fn add_view(&self, link: &mut Link) {
        let mut usual_tab = Tab::Answer;
        if let LinkSubject::LessonStep(place) = &self.subject {
            if place.step().task().is_some() {
                return;
            }
            usual_tab = Tab::Lesson;
            let is_on_other_tab = self.view.tab.is_some_and(|tab| tab != Tab::Lesson);
            if is_on_other_tab && place.step().hidden && self.shows_answers && !self.hide {
                show_answers_in_link(link);
            }
        }
        if !link.play.is_empty() {
            usual_tab = Tab::Play;
        }
        view_keys::add_view(&self.view, usual_tab, link);
    }
}
