//! A .lesson text cut into its sections, with every line kept. The reader gives them meaning, and
//! the editor changes them.

use casement::internal::format::lines::{is_blank, lines};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Outline {
    /// The lines before the first section.
    pub head: Vec<String>,
    pub sections: Vec<Section>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Section {
    pub kind: SectionKind,
    /// A game's name, a step's title, or all of a heading that is neither.
    pub name: String,
    /// The number of the heading's line.
    pub line: usize,
    pub lines: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SectionKind {
    Game,
    Step,
    Unknown,
}

impl Outline {
    pub fn of(text: &str) -> Self {
        let mut outline = Self::default();
        for line in lines(text) {
            match (heading(line.text), outline.sections.last_mut()) {
                (Some((kind, name)), _) => {
                    outline.sections.push(Section {
                        kind,
                        name: name.into(),
                        line: line.number,
                        lines: Vec::new(),
                    });
                }
                (None, Some(section)) => section.lines.push(line.text.into()),
                (None, None) => outline.head.push(line.text.into()),
            }
        }
        outline
    }

    pub fn of_kind(&self, kind: SectionKind) -> impl Iterator<Item = &Section> {
        self.sections.iter().filter(move |section| section.kind == kind)
    }
}

impl Section {
    /// Where a step's settings end: at the first blank line after one of them.
    pub fn settings_end(&self) -> usize {
        let first = self.lines.iter().take_while(|line| trimmed(line).is_empty()).count();
        first + self.lines[first..].iter().take_while(|line| !trimmed(line).is_empty()).count()
    }

    /// A game's text, whose line 1 follows the heading.
    pub fn body(&self) -> String {
        let length = self
            .lines
            .iter()
            .rposition(|line| !trimmed(line).is_empty())
            .map_or(0, |last| last + 1);
        self.lines[..length].iter().flat_map(|line| [line, "\n"]).collect()
    }
}

/// Whether a file is meant as a .lesson text. A paste has no name.
pub fn is_deck(name: &str, text: &str) -> bool {
    let is_step = |line: &str| matches!(heading(line), Some((SectionKind::Step, _)));
    name.to_ascii_lowercase().ends_with(".lesson") || lines(text).any(|line| is_step(line.text))
}

pub fn trimmed(text: &str) -> &str {
    text.trim_matches(is_blank)
}

/// Blank lines and comments, where settings are due.
pub fn says_nothing(line: &str) -> bool {
    trimmed(line).chars().next().is_none_or(|first| first == '#')
}

/// The key of `key: value` in lower case, and the value.
pub fn setting(line: &str) -> Option<(String, &str)> {
    let (key, value) = line.split_once(':')?;
    let key = trimmed(key);
    let is_key = !key.is_empty() && key.chars().all(|c| c.is_ascii_alphanumeric() || c == '-');
    is_key.then(|| (key.to_ascii_lowercase(), trimmed(value)))
}

/// `--- game NAME` or `--- step TITLE`. Word processors turn the dashes into a long one.
pub fn heading(line: &str) -> Option<(SectionKind, &str)> {
    let line = trimmed(line);
    if !line.starts_with("--") && !line.starts_with('—') {
        return None;
    }
    let rest = trimmed(line.trim_start_matches(['-', '—']));
    let (word, name) = rest.split_once(|c| is_blank(c) || c == ':').unwrap_or((rest, ""));
    match word.to_ascii_lowercase().as_str() {
        "game" => Some((SectionKind::Game, trimmed(name))),
        "step" => Some((SectionKind::Step, trimmed(name))),
        _ => line.starts_with("---").then_some((SectionKind::Unknown, line)),
    }
}
