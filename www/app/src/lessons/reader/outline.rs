//! A .lesson text cut into its sections, with every line kept. The rest of the reader gives them
//! meaning, and the deck editor changes them.

pub use casement::internal::format::deck::{SectionHeading, SectionKind};
use casement::internal::format::lines::{is_blank, lines};

/// All the lines of a text, by section.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Outline {
    /// The lines before the first section.
    pub head: Vec<String>,
    pub sections: Vec<Section>,
}

/// A heading, and the lines up to the next one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Section {
    pub kind: SectionKind,
    /// A game's name, a step's title, or all of a heading that is neither.
    pub name: String,
    /// The number of the heading's line.
    pub line: usize,
    /// The lines after the heading.
    pub lines: Vec<String>,
}

impl Outline {
    pub fn of(text: &str) -> Self {
        let mut outline = Self::default();
        for line in lines(text) {
            if let Some(SectionHeading { kind, name }) = SectionHeading::parse(line.text) {
                let name = name.into();
                outline.sections.push(Section { kind, name, line: line.number, lines: Vec::new() });
            } else if let Some(section) = outline.sections.last_mut() {
                section.lines.push(line.text.into());
            } else {
                outline.head.push(line.text.into());
            }
        }
        outline
    }

    pub fn of_kind(&self, kind: SectionKind) -> impl Iterator<Item = &Section> {
        self.sections.iter().filter(move |section| section.kind == kind)
    }
}

impl Section {
    /// The index of the line that ends a step's settings: the first blank line after any of them.
    pub fn settings_end(&self) -> usize {
        let start = self.lines.iter().take_while(|line| is_blank_line(line)).count();
        let length = self.lines[start..].iter().take_while(|line| !is_blank_line(line)).count();
        start + length
    }

    /// The section's text without trailing blank lines. Its line 1 follows the heading.
    pub fn body(&self) -> String {
        let last = self.lines.iter().rposition(|line| !is_blank_line(line));
        let length = last.map_or(0, |last| last + 1);
        self.lines[..length].iter().flat_map(|line| [line, "\n"]).collect()
    }
}

/// `key: value`
pub struct SettingLine<'a> {
    /// In lower case, however it was written.
    pub key: String,
    pub value: &'a str,
}

impl<'a> SettingLine<'a> {
    pub fn parse(line: &'a str) -> Option<Self> {
        let (key, value) = line.split_once(':')?;
        let key = trimmed(key);
        if key.is_empty() || !key.chars().all(|c| c.is_ascii_alphanumeric() || c == '-') {
            return None;
        }
        Some(Self { key: key.to_ascii_lowercase(), value: trimmed(value) })
    }
}

/// The text without blanks at either end, invisible ones included.
pub fn trimmed(text: &str) -> &str {
    text.trim_matches(is_blank)
}

pub fn is_blank_line(line: &str) -> bool {
    trimmed(line).is_empty()
}

/// Whether the line is skipped where a setting is expected.
pub fn is_blank_or_comment(line: &str) -> bool {
    is_blank_line(line) || trimmed(line).starts_with('#')
}
