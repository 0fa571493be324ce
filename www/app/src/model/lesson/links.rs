//! Links to a step of a lesson or a deck: reading them, and keeping them short and unsolved.
//!
//! An error here is a cause, without a capital or a full stop. The caller makes a notice of it.

use std::sync::Arc;

use casement::internal::editor::Document;
use casement::internal::format::Diagnostic;
use casement::internal::format::diagnostic::excerpt;
use casement::internal::format::link::{self, Link, Source};

use super::task_work::task_setting;
use crate::lessons::{self, Lesson, LessonPlace, LessonSource, LessonStep, Parameter, Task};
use crate::model::documents::{Content, Opening};
use crate::model::notice::Notice;
use crate::model::play::CURSOR_KEY;
use crate::model::work::with_adversarial;

/// The link's key for the step's game as the reader has changed it.
const EDITED_KEY: &str = "edited";
/// The link's key and value that give chance back its vertices, in a step that has Player 2 play
/// them.
const RANDOM_CHANCE: (&str, &str) = ("chance", "random");
/// The link's key and value that show the answers of a step that hides them, and has no task.
const ANSWERS_SHOWN: (&str, &str) = ("answers", "shown");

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
    Lesson::read(text, LessonSource::Deck)
        .map_err(|faults| format!("the deck has {}", errors_in_words(&faults)))
}

/// How many errors a deck has, and the first of them.
pub fn errors_in_words(faults: &[Diagnostic]) -> String {
    match faults.len() {
        1 => format!("an error: {}", faults[0]),
        count => format!("{count} errors. The first: {}", faults[0]),
    }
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

/// Opens step `number`, with the reader's changes if the link has any. The keys that hold those are
/// taken out of `link`.
pub fn opening_of_link(
    lesson: &Arc<Lesson>,
    number: usize,
    link: &mut Link,
) -> Result<Opening, String> {
    let last = lesson.steps.len();
    let place = LessonPlace::new(lesson, number.min(last)).ok_or("there is no such step")?;
    let step = place.step();
    let mut opening = Opening::lesson(place.clone());

    let mut changed_text = take_member(step, link).unwrap_or_else(|cause| {
        opening.notice = Some(Notice::misfit(cause));
        None
    });
    if let Some(packed) = link.take_extra(EDITED_KEY) {
        changed_text = Some(link::unpack(&packed).map_err(|error| error.to_string())?);
    }
    if let Some(text) = changed_text {
        let is_adversarial = opening.content.sketch().adversarial;
        opening.content.document = Document::new(text);
        opening.content = opening.content.adversarial_if(is_adversarial);
    }

    if take_pair(link, RANDOM_CHANCE) {
        opening.content.document = with_adversarial(opening.content.document, false);
    }
    if take_pair(link, ANSWERS_SHOWN) && step.task().is_none() {
        opening.hidden = false;
    }
    if number > last {
        let text = format!("This lesson has no step {number}. Here is its last, step {last}.");
        opening.notice = Some(Notice::error(text));
    }
    Ok(opening)
}

/// Removes this key and value from the link, and returns whether it had them.
fn take_pair(link: &mut Link, pair: (&str, &str)) -> bool {
    let count = link.extra.len();
    link.extra.retain(|(key, value)| (key.as_str(), value.as_str()) != pair);
    link.extra.len() < count
}

fn add_pair(link: &mut Link, (key, value): (&str, &str)) {
    link.add_extra(key, value.into());
}

/// Removes a family's parameters from the link, and returns the text of the member that they pick.
fn take_member(step: &LessonStep, link: &mut Link) -> Result<Option<String>, String> {
    let mut given = Vec::new();
    for key in Parameter::KEYS {
        given.extend(link.take_extra(key).map(|value| (key, value)));
    }
    if given.is_empty() {
        return Ok(None);
    }
    let family = step.family().ok_or("this step’s game has no parameters to set")?;

    let mut parameters = family.parameters();
    for (key, text) in given {
        let Some(parameter) = parameters.iter_mut().find(|parameter| parameter.key == key) else {
            return Err(format!("this step’s game has no parameter {key}"));
        };
        let Parameter { symbol, range, .. } = parameter;
        match text.parse() {
            Ok(value) if range.contains(&value) => parameter.value = value,
            _ => return Err(format!("{symbol} must be from {} to {}", range.start(), range.end())),
        }
    }
    Ok(Some(step.member_text(family, &parameters)))
}

/// Leaves out of a link to a step whatever the step sets up anyway, and whatever answers its task.
/// Puts in the reader's other changes. Returns whether the link needs the reader's machines.
pub fn abridge_link(place: &LessonPlace, content: &Content, link: &mut Link) -> bool {
    let task = place.step().task();
    let own = Opening::lesson(place.clone());
    link.hide &= !own.hidden;
    link.adversarial &= !own.content.sketch().adversarial;
    if task.is_some() {
        link.play.clear();
        link.take_extra(CURSOR_KEY);
    }
    if link.extra == own.play.keys {
        link.extra.clear();
    }

    if own.content.sketch().adversarial && !content.sketch().adversarial {
        add_pair(link, RANDOM_CHANCE);
    }
    add_game(place.step(), &content.document, link);

    let is_about_machines = matches!(task, Some(Task::Beat | Task::Build { .. }));
    content.machines != own.content.machines && !is_about_machines
}

/// Has the link show the answers of a step that starts with them hidden.
pub fn show_answers_in_link(link: &mut Link) {
    add_pair(link, ANSWERS_SHOWN);
}

/// Adds the parameters of the step's family, or else the whole game if the reader has edited it.
fn add_game(step: &LessonStep, document: &Document, link: &mut Link) {
    let sketch = &document.parsed().sketch;
    // The link's keys say who plays chance, so that alone is no edit.
    let unedited = with_adversarial(Document::new(step.described_text(sketch)), sketch.adversarial);

    if let Some(edited) = edits_to_share(step, document, &unedited) {
        link.add_extra(EDITED_KEY, link::pack(edited.text()));
    } else if let Some(family) = step.family() {
        let parameters = family.parameters_of(sketch);
        if parameters != family.parameters() {
            for Parameter { key, value, .. } in parameters {
                link.add_extra(key, value.to_string());
            }
        }
    }
}

/// The reader's game, with the step's own window or payoff if the task asks for that. `None` if it
/// then has no edits, or if an edit keeps the answer from being taken out.
fn edits_to_share(step: &LessonStep, document: &Document, unedited: &Document) -> Option<Document> {
    if document == unedited {
        return None;
    }
    let Some(original) = task_setting(step, &unedited.parsed().sketch) else {
        return Some(document.clone());
    };

    let unsolved = document.apply(&original).ok()?;
    let parsed = unsolved.parsed();
    let is_edited = parsed.errors.is_empty() && parsed.sketch != unedited.parsed().sketch;
    is_edited.then_some(unsolved)
}
