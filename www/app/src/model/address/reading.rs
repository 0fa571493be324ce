//! Reads the fragment of an address, and works out what it opens: a game, an example, or a step of
//! a lesson, together with the machines, the play and the switches that the link holds.

use std::fmt::Display;
use std::rc::Rc;
use std::sync::Arc;

use casement::internal::format::examples;
use casement::internal::format::link::{self, Link, Source};
use casement::internal::game::Limit;
use casement::internal::strategy::MachineFile;

use super::shareable::MACHINES_KEY;
use super::view_keys::take_view;
use crate::lessons::Lesson;
use crate::lessons::practice::DrillId;
use crate::model::documents::{Arrival, Content, Opening, Origin, PlayRecord};
use crate::model::lesson;
use crate::model::notice::Notice;
use crate::model::storage::FoundGame;

/// What the playground opens with when nothing else is asked for: the game edited last, or else an
/// example.
pub fn home(newest: Option<FoundGame>, embed: bool) -> Opening {
    match newest {
        Some(found) if !embed => Opening::stored(found.key, &found.saved),
        _ => Opening::example(examples::DEFAULT).unwrap_or_else(Opening::blank),
    }
}

/// Whether the address is that of an embedded page, even if the rest of it cannot be read.
pub fn is_embed(fragment: &str) -> bool {
    fragment.split(['#', '&']).any(|pair| matches!(pair, "embed=1" | "embed=true"))
}

/// What `fragment` opens. `stored` is the saved game that the address stands for, which is newer
/// than the link.
pub fn opening_of(
    fragment: &str,
    stored: Option<FoundGame>,
    arrival: Arrival,
) -> Result<Opening, Notice> {
    let mut link = Link::parse(fragment).map_err(link_error)?;
    let source = std::mem::take(&mut link.source);

    let opening = if source == Source::None {
        home(stored, link.embed)
    } else if arrival == Arrival::Revisit
        && let Some(found) = stored
    {
        Opening::stored(found.key, &found.saved)
    } else {
        opening_of_source(source, &mut link)?
    };
    Ok(with_link_state(opening, link).arriving(arrival))
}

/// `link` is the rest of the link, from which a lesson's step takes the keys that are its own.
fn opening_of_source(source: Source, link: &mut Link) -> Result<Opening, Notice> {
    match source {
        Source::None => Ok(home(None, link.embed)),
        Source::Game(text) => Ok(Opening::new(Origin::Visiting, Content::of_text(text))),
        Source::Example(name) => {
            Opening::example(&name).ok_or_else(|| link_error(unknown_example(&name)))
        }
        Source::Lesson { name, step } => {
            let lesson = lesson::built_in(&name).map_err(link_error)?;
            lesson::opening_of_link(&lesson, step, link).map_err(link_error)
        }
        Source::Deck { text, step } => {
            let deck = lesson::read_deck(&text).map_err(link_error)?;
            lesson::opening_of_link(&deck, step, link).map_err(link_error)
        }
        Source::Practice(name) => {
            DrillId::read(&name).map_err(link_error)?;
            Err(link_error("its exercise has yet to be made"))
        }
    }
}

/// The text of the deck that a link holds, if that has errors.
pub fn faulty_deck_of(fragment: &str) -> Option<String> {
    let Source::Deck { text, .. } = Link::parse(fragment).ok()?.source else { return None };
    let is_readable_size = Limit::DeckBytes.check(text.len()).is_ok();
    (is_readable_size && lesson::read_deck(&text).is_err()).then_some(text)
}

/// The exercise that a link names. It has to be made before the link can open.
pub fn drill_of(fragment: &str) -> Option<(DrillId, Link)> {
    let link = Link::parse(fragment).ok()?;
    let Source::Practice(name) = &link.source else { return None };
    Some((DrillId::read(name).ok()?, link))
}

/// What a link to an exercise opens, once `drill` has been made for it.
pub fn opening_of_drill(drill: &Arc<Lesson>, mut link: Link) -> Result<Opening, Notice> {
    let opening = lesson::opening_of_link(drill, 1, &mut link).map_err(link_error)?;
    Ok(with_link_state(opening, link))
}

fn link_error(cause: impl Display) -> Notice {
    Notice::error(format!("This link could not be opened: {cause}."))
}

/// Adds the link's machines, view, play and switches. A saved game keeps its own machines, and says
/// for itself who plays chance.
fn with_link_state(mut opening: Opening, mut link: Link) -> Opening {
    let is_saved = opening.key.is_some();

    let packed_machines = link.take_extra(MACHINES_KEY);
    if !is_saved && let Some(packed) = packed_machines {
        match unpack_machines(&packed) {
            Ok(machines) => opening.content.machines = Rc::new(machines),
            Err(cause) => {
                let text = format!("The game opened without its machines: {cause}.");
                opening.notice = Some(Notice::error(text));
            }
        }
    }

    let (view, fault) = take_view(&mut link);
    opening.view = Some(view);
    opening.notice = opening.notice.or(fault.map(Notice::misfit));

    let keys = if link.extra.is_empty() { opening.play.keys.clone() } else { link.extra };
    opening.play = PlayRecord { vertices: link.play, keys };

    opening.hidden |= link.hide;
    if link.adversarial && !is_saved {
        opening.content = opening.content.adversarial_if(true);
    }
    opening
}

fn unknown_example(name: &str) -> String {
    let all_examples = examples::ALL.iter().chain(examples::MODELS);
    let names: Vec<_> = all_examples.map(|(name, _)| *name).collect();
    format!("there is no example called “{name}”. The examples are {}", names.join(", "))
}

fn unpack_machines(packed: &str) -> Result<Vec<MachineFile>, String> {
    let json = link::unpack(packed).map_err(|error| error.to_string())?;
    serde_json::from_str(&json).map_err(|error| format!("they are damaged ({error})"))
}
