//! Links to a step of a lesson or a deck: reading them, and keeping them short.
//!
//! An error here is a cause, without a capital or a full stop. The caller makes a notice of it.

use std::sync::Arc;

use casement::internal::editor::Document;
use casement::internal::format::diagnostic::excerpt;
use casement::internal::format::link::{self, Link, Source};

use crate::lessons::{self, Lesson, LessonPlace, LessonSource};
use crate::model::documents::{Content, Opening};
use crate::model::notice::Notice;
use crate::model::work::with_adversarial;

/// The link's key for the step's game as the reader has changed it.
const EDITED_KEY: &str = "edited";
/// The link's key and value that give chance back its vertices, in a step that has Player 2 play
/// them.
const RANDOM_CHANCE: (&str, &str) = ("chance", "random");

/// The built-in lesson with this name.
pub fn built_in(name: &str) -> Result<Arc<Lesson>, String> {
    let is_welcome = name.eq_ignore_ascii_case(lessons::WELCOME);
    let found = if is_welcome { lessons::welcome() } else { lessons::named(name) };
    if let Some(lesson) = found {
        return Ok(lesson.clone());
    }
    let names: Vec<_> = lessons::all().iter().filter_map(|lesson| lesson.name()).collect();
    let names = names.join(", ");
    Err(format!("there is no lesson called “{}”. The lessons are {names}", excerpt(name)))
}

/// Reads the deck that a link holds.
pub fn read_deck(text: &str) -> Result<Arc<Lesson>, String> {
    Lesson::read(text, LessonSource::Deck).map_err(|faults| match faults.len() {
        1 => format!("the deck has an error: {}", faults[0]),
        count => format!("the deck has {count} errors. The first: {}", faults[0]),
    })
}

/// How a link names the step.
pub fn source_of(place: &LessonPlace) -> Source {
    match &place.lesson.source {
        LessonSource::BuiltIn { name, .. } => {
            Source::Lesson { name: (*name).into(), step: place.number }
        }
        LessonSource::Welcome => {
            Source::Lesson { name: lessons::WELCOME.into(), step: place.number }
        }
        LessonSource::Deck => Source::Deck { text: place.lesson.text.clone(), step: place.number },
        LessonSource::Practice(id) => Source::Practice(id.link()),
    }
}

/// Opens step `number`, with the reader's edits if the link has any. The key that holds those is
/// taken out of `link`.
pub fn opening_of_link(
    lesson: &Arc<Lesson>,
    number: usize,
    link: &mut Link,
) -> Result<Opening, String> {
    let last = lesson.steps.len();
    let place = LessonPlace::new(lesson, number.min(last)).ok_or("there is no such step")?;
    let mut opening = Opening::lesson(place);
    if number > last {
        let text = format!("This lesson has no step {number}. Here is its last, step {last}.");
        opening.notice = Some(Notice::error(text));
    }

    let is_adversarial = opening.content.sketch().adversarial;
    if let Some(text) = take_edited_game(link)? {
        opening.content.document = Document::new(text);
        opening.content = opening.content.adversarial_if(is_adversarial);
    }
    let is_random_chance = |(key, value): &(String, String)| (&**key, &**value) == RANDOM_CHANCE;
    if let Some(index) = link.extra.iter().position(is_random_chance) {
        link.extra.remove(index);
        opening.content.document = with_adversarial(opening.content.document, false);
    }
    Ok(opening)
}

/// Removes the reader's version of the game from the link, and returns its text.
fn take_edited_game(link: &mut Link) -> Result<Option<String>, String> {
    let Some(index) = link.extra.iter().position(|(key, _)| key == EDITED_KEY) else {
        return Ok(None);
    };
    let (_, packed) = link.extra.remove(index);
    let text = link::unpack(&packed).map_err(|error| error.to_string())?;
    Ok(Some(text))
}

/// Leaves out of a lesson's link what the step sets up anyway, and puts in the reader's edits.
/// Returns whether the machines are the step's own.
pub fn abridge_link(place: &LessonPlace, content: &Content, link: &mut Link) -> bool {
    let step = Opening::lesson(place.clone());
    link.hide &= !step.hidden;
    link.adversarial &= !step.content.sketch().adversarial;
    if link.extra == step.play.keys {
        link.extra.clear();
    }

    if step.content.sketch().adversarial && !content.sketch().adversarial {
        let (key, value) = RANDOM_CHANCE;
        link.extra.push((key.into(), value.into()));
    }
    // The link's keys say who plays chance, so that alone is no edit.
    let unedited = with_adversarial(step.content.document, content.sketch().adversarial);
    if content.document != unedited {
        link.extra.push((EDITED_KEY.into(), link::pack(content.document.text())));
    }
    content.machines == step.content.machines
}
