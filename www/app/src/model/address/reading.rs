//! From an address to the game that it opens.

use std::rc::Rc;
use std::sync::Arc;

use casement::internal::format::examples;
use casement::internal::format::link::{self, Link, Source};
use casement::internal::format::saved::SavedGame;
use casement::internal::strategy::MachineFile;

use super::shareable::MACHINES_KEY;
use crate::lessons::Lesson;
use crate::lessons::practice::DrillId;
use crate::model::board::{Board, Opening, Origin, PlayRecord};
use crate::model::content::Content;
use crate::model::effect::Effect;
use crate::model::lesson;
use crate::model::notice::Notice;
use crate::model::storage::{Errand, StorageRequest};

/// Asks storage for the game that the address may stand for. `key` is what the history's entry
/// holds: nothing for a link that was just followed, and an empty text for an entry of ours that
/// shows no stored game.
pub fn fetch(board: &Board, fragment: String, key: Option<String>) -> Effect {
    // A bad link on a first visit leaves the page at home too.
    let is_home =
        Link::parse(&fragment).map_or(board.openings == 0, |link| link.source == Source::None);
    let errand = Errand::Follow { fragment, is_revisit: key.is_some() };
    Effect::Storage(StorageRequest::Fetch { key, or_newest: is_home, errand })
}

/// What the page opens with when nothing else is asked for: the game edited last, or else the first
/// example.
pub fn home(newest: Option<(String, SavedGame)>, embed: bool) -> Opening {
    let newest = newest.filter(|_| !embed).map(|(key, saved)| Opening::stored(key, &saved));
    newest.or_else(|| Opening::example(examples::LANDING)).unwrap_or_else(Opening::blank)
}

/// Returns whether the link was good. A bad one leaves the open game alone.
pub fn follow(
    board: &mut Board,
    fragment: &str,
    stored: Option<(String, SavedGame)>,
    is_revisit: bool,
) -> bool {
    let embed = fragment.split(['#', '&']).any(|pair| matches!(pair, "embed=1" | "embed=true"));
    match opening_of(fragment, stored.clone(), is_revisit) {
        Ok(opening) => {
            board.embed = embed;
            board.follow(opening, is_revisit);
            return true;
        }
        Err(trouble) if board.openings == 0 => {
            board.embed = embed;
            board.follow(Opening { notice: Some(trouble), ..home(stored, embed) }, is_revisit);
        }
        Err(trouble) => board.tell(trouble),
    }
    false
}

/// `stored` is newer than the link, where there is one.
pub fn opening_of(
    fragment: &str,
    stored: Option<(String, SavedGame)>,
    is_revisit: bool,
) -> Result<Opening, Notice> {
    let mut link = Link::parse(fragment).map_err(|error| trouble(&error))?;
    let opening = match (std::mem::take(&mut link.source), stored) {
        (Source::None, stored) => home(stored, link.embed),
        (_, Some((key, saved))) if is_revisit => Opening::stored(key, &saved),
        (Source::Game(text), _) => Opening::new(Origin::Visiting, Content::of_text(text)),
        (Source::Example(name), _) => {
            Opening::example(&name).ok_or_else(|| trouble(&no_example(&name)))?
        }
        (Source::Lesson { name, step }, _) => {
            let lesson = lesson::built_in(&name).map_err(|cause| trouble(&cause))?;
            lesson::opening_of_link(&lesson, step, &mut link).map_err(|cause| trouble(&cause))?
        }
        (Source::Deck { text, step }, _) => {
            let deck = lesson::read_deck(&text).map_err(|cause| trouble(&cause))?;
            lesson::opening_of_link(&deck, step, &mut link).map_err(|cause| trouble(&cause))?
        }
        (Source::Practice(name), _) => {
            DrillId::read(&name).map_err(|cause| trouble(&cause))?;
            return Err(trouble(&"its exercise has yet to be made"));
        }
    };
    Ok(with_the_rest_of(link, opening))
}

/// The exercise that a link names. It has to be made before the link can open.
pub fn drill_of(fragment: &str) -> Option<(DrillId, Link)> {
    let link = Link::parse(fragment).ok()?;
    let Source::Practice(name) = &link.source else { return None };
    Some((DrillId::read(name).ok()?, link))
}

pub fn opening_of_drill(drill: &Arc<Lesson>, mut link: Link) -> Result<Opening, Notice> {
    let opening = lesson::opening_of_link(drill, 1, &mut link).map_err(|cause| trouble(&cause))?;
    Ok(with_the_rest_of(link, opening))
}

fn trouble(cause: &dyn std::fmt::Display) -> Notice {
    Notice::trouble(format!("This link could not be opened: {cause}."))
}

/// Adds the link's machines, play and switches.
fn with_the_rest_of(mut link: Link, mut opening: Opening) -> Opening {
    let machines = link
        .extra
        .iter()
        .position(|(key, _)| key == MACHINES_KEY)
        .map(|at| link.extra.remove(at).1);
    match machines.as_deref().filter(|_| opening.key.is_none()).map(unpack_machines) {
        Some(Ok(machines)) => opening.content.machines = Rc::new(machines),
        Some(Err(cause)) => {
            opening.notice =
                Some(Notice::trouble(format!("The game opened without its machines: {cause}.")));
        }
        None => {}
    }
    let keys = if link.extra.is_empty() { opening.play.keys } else { link.extra };
    let (hidden, adversarial) =
        (opening.hidden || link.hide, opening.adversarial || link.adversarial);
    Opening { hidden, adversarial, play: PlayRecord { vertices: link.play, keys }, ..opening }
}

fn no_example(name: &str) -> String {
    let names: Vec<_> =
        examples::ALL.iter().chain(examples::MODELS).map(|(name, _)| *name).collect();
    format!("there is no example called “{name}”. The examples are {}", names.join(", "))
}

fn unpack_machines(packed: &str) -> Result<Vec<MachineFile>, String> {
    let json = link::unpack(packed).map_err(|error| error.to_string())?;
    serde_json::from_str(&json).map_err(|error| format!("they are damaged ({error})"))
}
