//! Links to a step of a lesson or a deck.

use std::sync::Arc;

use casement::internal::editor::Document;
use casement::internal::format::diagnostic::excerpt;
use casement::internal::format::link::{self, Link, Source};

use crate::lessons::{self, Lesson, LessonPlace, LessonSource};
use crate::model::documents::Content;
use crate::model::documents::Opening;
use crate::model::notice::Notice;
use crate::model::work::with_adversarial;

/// The link's key for the step's game as the reader has changed it.
const EDITED_KEY: &str = "edited";

/// The error, here and below, is a cause.
pub fn built_in(name: &str) -> Result<Arc<Lesson>, String> {
    lessons::named(name).cloned().ok_or_else(|| {
        let names: Vec<_> = lessons::all().iter().filter_map(|lesson| lesson.name()).collect();
        format!(
            "there is no lesson called “{}”. The lessons are {}",
            excerpt(name),
            names.join(", ")
        )
    })
}

pub fn read_deck(text: &str) -> Result<Arc<Lesson>, String> {
    Lesson::read(text, LessonSource::Deck).map_err(|faults| match &faults[..] {
        [first, _, ..] => format!("the deck has {} errors. The first: {first}", faults.len()),
        _ => format!("the deck has an error: {}", faults[0]),
    })
}

/// How a link names the step.
pub fn source_of(place: &LessonPlace) -> Source {
    match &place.lesson.source {
        LessonSource::BuiltIn { name, .. } => {
            Source::Lesson { name: (*name).into(), step: place.number }
        }
        LessonSource::Deck => Source::Deck { text: place.lesson.text.clone(), step: place.number },
        LessonSource::Practice(id) => Source::Practice(id.link()),
    }
}

/// Takes the keys that belong to lessons out of `link`.
pub fn opening_of_link(
    lesson: &Arc<Lesson>,
    number: usize,
    link: &mut Link,
) -> Result<Opening, String> {
    let last = lesson.steps.len();
    let mut opening =
        Opening::lesson(LessonPlace::new(lesson, number.min(last)).ok_or("there is no such step")?);
    if number > last {
        opening.notice = Some(Notice::error(format!(
            "This lesson has no step {number}. Here is its last, step {last}."
        )));
    }
    if let Some(at) = link.extra.iter().position(|(key, _)| key == EDITED_KEY) {
        let (_, packed) = link.extra.remove(at);
        let text = link::unpack(&packed).map_err(|error| error.to_string())?;
        let is_adversarial = opening.content.sketch().adversarial;
        opening.content.document = Document::new(text);
        opening.content = opening.content.adversarial_if(is_adversarial);
    }
    Ok(opening)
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
    // The link's own key says that Player 2 plays chance, so that alone is no edit.
    let unedited = with_adversarial(step.content.document, content.sketch().adversarial);
    if content.document != unedited {
        link.extra.push((EDITED_KEY.into(), link::pack(content.document.text())));
    }
    content.machines == step.content.machines
}
