//! Recognises a .lesson text, by its name or by the headings of its sections. Only the playground
//! reads the rest of it.

use super::dot;
use super::imported::extension;
use super::lines::{is_blank, lines};

/// What a section of a .lesson text holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SectionKind {
    /// A .game text.
    Game,
    /// The settings and the text of a step.
    Step,
    /// The heading starts with `---`, and is neither of the others.
    Unknown,
}

/// `--- game NAME` or `--- step TITLE`
pub struct SectionHeading<'a> {
    /// The kind of section that the heading starts.
    pub kind: SectionKind,
    /// A game's name, a step's title, or all of a heading that is neither.
    pub name: &'a str,
}

impl<'a> SectionHeading<'a> {
    /// `None` if the line is no heading.
    pub fn parse(line: &'a str) -> Option<Self> {
        // Word processors turn the dashes into a long one.
        let line = line.trim_matches(is_blank);
        if !line.starts_with("--") && !line.starts_with('—') {
            return None;
        }

        let rest = line.trim_start_matches(['-', '—']).trim_matches(is_blank);
        let (word, name) = rest.split_once(|c| is_blank(c) || c == ':').unwrap_or((rest, ""));
        let name = name.trim_matches(is_blank);
        match word.to_ascii_lowercase().as_str() {
            "game" => Some(Self { kind: SectionKind::Game, name }),
            "step" => Some(Self { kind: SectionKind::Step, name }),
            _ if line.starts_with("---") => Some(Self { kind: SectionKind::Unknown, name: line }),
            _ => None,
        }
    }
}

/// Whether the file with this name and text is a deck.
pub fn is_deck(name: &str, text: &str) -> bool {
    let starts_step = |line: &str| {
        SectionHeading::parse(line).is_some_and(|heading| heading.kind == SectionKind::Step)
    };
    // In DOT, `-- step` is an edge to a node of that name.
    extension(name) == "lesson"
        || (lines(text).any(|line| starts_step(line.text)) && !dot::is_dot(text))
}
