//! The link to what the page shows.

use std::rc::Rc;

use casement::internal::format::link::{self, Link, Source};

use crate::model::board::{Board, Origin, PlayRecord};
use crate::model::content::Content;
use crate::model::lesson::{abridge_link, source_of};

pub const MACHINES_KEY: &str = "machines";
/// Firefox refuses an address of more than a mebibyte.
const MOST_LINK_BYTES: usize = 1_000_000;
/// Packing more than this on every edit would slow typing down.
const MOST_TEXT_IN_ADDRESS: usize = 300_000;

/// All that a link holds. It is cheap to take and to compare, and the link is made only when it is
/// needed.
#[derive(Clone, PartialEq)]
pub struct Shareable {
    origin: Origin,
    pub content: Content,
    play: Rc<PlayRecord>,
    pub hide: bool,
    adversarial: bool,
    pub embed: bool,
}

impl Shareable {
    pub fn of(board: &Board) -> Self {
        Self {
            origin: board.origin().clone(),
            content: board.content().clone(),
            play: board.play.clone(),
            // Presenting hides each step's answers by itself.
            hide: board.hidden && !(board.presenting && board.lesson_step().is_some()),
            adversarial: board.adversarial,
            embed: board.embed,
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

    /// For the address bar. Of a large game it keeps the switches alone.
    pub fn fragment(&self) -> String {
        let is_small = self.content.document.text().len() <= MOST_TEXT_IN_ADDRESS;
        let whole = is_small
            .then(|| self.link().fragment())
            .filter(|fragment| fragment.len() <= MOST_LINK_BYTES);
        whole.unwrap_or_else(|| self.switches().fragment())
    }

    fn switches(&self) -> Link {
        Link {
            hide: self.hide,
            adversarial: self.adversarial,
            embed: self.embed,
            ..Link::default()
        }
    }

    fn link(&self) -> Link {
        let source = match &self.origin {
            Origin::Example(name) => Source::Example(name.clone()),
            Origin::Lesson(place) => source_of(place),
            Origin::Deck(place) => {
                return Link {
                    source: Source::Deck { text: place.text.to_string(), step: place.number },
                    embed: self.embed,
                    ..Link::default()
                };
            }
            Origin::Visiting | Origin::Own => Source::Game(self.content.document.text().into()),
        };
        let mut link = Link {
            source,
            play: self.play.vertices.clone(),
            extra: self.play.keys.clone(),
            ..self.switches()
        };
        let are_the_steps = matches!(&self.origin, Origin::Lesson(place) if abridge_link(place, &self.content, &mut link));
        if !are_the_steps
            && !self.content.machines.is_empty()
            && let Ok(json) = serde_json::to_string(&*self.content.machines)
        {
            link.extra.push((MACHINES_KEY.into(), link::pack(&json)));
        }
        link
    }
}
