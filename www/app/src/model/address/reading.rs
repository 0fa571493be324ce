//! From an address to the game that it opens.

use std::rc::Rc;
use std::sync::Arc;

use casement::internal::format::examples;
use casement::internal::format::link::{self, Link, Source};
use casement::internal::strategy::MachineFile;

use super::shareable::MACHINES_KEY;
use crate::lessons::Lesson;
use crate::lessons::practice::DrillId;
use crate::model::documents::Content;
use crate::model::documents::{Arrival, Opening, Origin, PlayRecord};
use crate::model::lesson;
use crate::model::notice::Notice;
use crate::model::storage::FoundGame;

/// What the page opens with when nothing else is asked for: the game edited last, or else the first
/// example.
pub fn home(newest: Option<FoundGame>, embed: bool) -> Opening {
    match newest {
        Some(found) if !embed => Opening::stored(found.key, &found.saved),
        _ => Opening::example(examples::LANDING).unwrap_or_else(Opening::blank),
    }
}

/// Whether the address is that of an embedded page, even if the rest of it cannot be read.
pub fn is_embed(fragment: &str) -> bool {
    fragment.split(['#', '&']).any(|pair| matches!(pair, "embed=1" | "embed=true"))
}

/// `stored` is the saved game that the address stands for, which is newer than the link.
pub fn opening_of(
    fragment: &str,
    stored: Option<FoundGame>,
    arrival: Arrival,
) -> Result<Opening, Notice> {
    let mut link = Link::parse(fragment).map_err(|error| link_error(&error))?;
    let opening = match (std::mem::take(&mut link.source), stored) {
        (Source::None, stored) => home(stored, link.embed),
        (_, Some(found)) if arrival == Arrival::Revisit => Opening::stored(found.key, &found.saved),
        (Source::Game(text), _) => Opening::new(Origin::Visiting, Content::of_text(text)),
        (Source::Example(name), _) => {
            Opening::example(&name).ok_or_else(|| link_error(&no_example(&name)))?
        }
        (Source::Lesson { name, step }, _) => {
            let lesson = lesson::built_in(&name).map_err(|cause| link_error(&cause))?;
            lesson::opening_of_link(&lesson, step, &mut link).map_err(|cause| link_error(&cause))?
        }
        (Source::Deck { text, step }, _) => {
            let deck = lesson::read_deck(&text).map_err(|cause| link_error(&cause))?;
            lesson::opening_of_link(&deck, step, &mut link).map_err(|cause| link_error(&cause))?
        }
        (Source::Practice(name), _) => {
            DrillId::read(&name).map_err(|cause| link_error(&cause))?;
            return Err(link_error(&"its exercise has yet to be made"));
        }
    };
    Ok(with_the_rest_of(link, opening).arriving(arrival))
}

/// The exercise that a link names. It has to be made before the link can open.
pub fn drill_of(fragment: &str) -> Option<(DrillId, Link)> {
    let link = Link::parse(fragment).ok()?;
    let Source::Practice(name) = &link.source else { return None };
    Some((DrillId::read(name).ok()?, link))
}

pub fn opening_of_drill(drill: &Arc<Lesson>, mut link: Link) -> Result<Opening, Notice> {
    let opening =
        lesson::opening_of_link(drill, 1, &mut link).map_err(|cause| link_error(&cause))?;
    Ok(with_the_rest_of(link, opening))
}

fn link_error(cause: &dyn std::fmt::Display) -> Notice {
    Notice::error(format!("This link could not be opened: {cause}."))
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
                Some(Notice::error(format!("The game opened without its machines: {cause}.")));
        }
        None => {}
    }
    let keys = if link.extra.is_empty() { opening.play.keys.clone() } else { link.extra };
    opening.play = PlayRecord { vertices: link.play, keys };
    opening.hidden |= link.hide;
    // A saved game says for itself who plays chance.
    if link.adversarial && opening.key.is_none() {
        opening.content = opening.content.adversarial_if(true);
    }
    opening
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
