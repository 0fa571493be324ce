//! The gallery's cards. Those of a group are made when it is first shown.

use std::sync::OnceLock;

use casement::internal::editor::Document;
use casement::internal::format::examples;

use super::contents::{Entry, SectionEntries, Subject, contents_of};
use super::picture::Picture;
use super::samples::sample;
use crate::lessons::practice::PracticeTopic;
use crate::lessons::{self, LessonSource};
use crate::model::view::Group;

pub struct Section {
    pub heading: Option<&'static str>,
    pub cards: Vec<Card>,
}

pub struct Card {
    pub subject: Subject,
    /// Such as `Lesson 3`, `Figure 2a` or `PRISM model`.
    pub label: Option<String>,
    pub title: String,
    /// One line on what it shows.
    pub line: &'static str,
    pub picture: Picture,
}

pub fn sections(group: Group) -> &'static [Section] {
    const GROUPS: usize = Group::ALL.len();
    static MADE: [OnceLock<Vec<Section>>; GROUPS] = [const { OnceLock::new() }; GROUPS];
    MADE[group as usize].get_or_init(|| contents_of(group).iter().map(Section::new).collect())
}

impl Section {
    fn new(section: &SectionEntries) -> Self {
        // A test makes sure that every entry gets its card.
        let cards = section.entries.iter().filter_map(Card::new).collect();
        Self { heading: section.heading, cards }
    }
}

impl Card {
    fn new(entry: &Entry) -> Option<Self> {
        let Described { label, title, game_text } = match entry.subject {
            Subject::Lesson { name, pictured_step } => describe_lesson(name, pictured_step)?,
            Subject::Example(name) => describe_example(name)?,
            Subject::Practice(topic) => describe_topic(topic)?,
        };
        let picture = Picture::new(&game_text, entry.window)?;
        Some(Self { subject: entry.subject, label, title, line: entry.line, picture })
    }
}

/// What a card takes from its subject.
struct Described {
    label: Option<String>,
    title: String,
    /// The .game text to draw.
    game_text: String,
}

fn describe_lesson(name: &str, pictured_step: usize) -> Option<Described> {
    let lesson = lessons::named(name)?;
    let LessonSource::BuiltIn { number, .. } = lesson.source else { return None };
    Some(Described {
        label: Some(format!("Lesson {number}")),
        title: lesson.title.clone(),
        game_text: lesson.step(pictured_step)?.game_text(),
    })
}

fn describe_example(name: &str) -> Option<Described> {
    let text = examples::find(name)?;
    let document = Document::new(text);
    let whole_title = document.parsed().sketch.title.as_deref()?;
    if document.model().is_some() {
        let label = Some("PRISM model".into());
        return Some(Described {
            label,
            title: whole_title.into(),
            game_text: sample(name)?.into(),
        });
    }

    // The title of a figure ends with its number, as in `A stochastic game (Figure 1)`.
    let numbered = whole_title.strip_suffix(')').and_then(|rest| rest.split_once(" ("));
    let (title, label) = numbered.unwrap_or((whole_title, "Game"));
    Some(Described { label: Some(label.into()), title: title.into(), game_text: text.into() })
}

fn describe_topic(topic: PracticeTopic) -> Option<Described> {
    let game_text = sample(topic.keyword())?.into();
    Some(Described { label: None, title: topic.title().into(), game_text })
}
