//! The terms that a lesson's text can mark as `[term]`, with their definitions.
//!
//! Each line of `texts/glossary.txt` is an entry: `term, other form, …: meaning`.

use std::sync::LazyLock;

/// A term of the glossary.
#[derive(Debug, PartialEq, Eq)]
pub struct GlossaryEntry {
    /// The term, and then the other forms that a text may use.
    forms: Vec<&'static str>,
    pub meaning: &'static str,
}

impl GlossaryEntry {
    pub fn term(&self) -> &'static str {
        self.forms[0]
    }

    fn parse(line: &'static str) -> Option<Self> {
        let (forms, meaning) = line.split_once(": ")?;
        Some(Self { forms: forms.split(", ").collect(), meaning })
    }
}

/// Every entry, in alphabetical order.
pub fn glossary() -> &'static [GlossaryEntry] {
    const TEXT: &str = include_str!("texts/glossary.txt");
    static ENTRIES: LazyLock<Vec<GlossaryEntry>> =
        LazyLock::new(|| TEXT.lines().filter_map(GlossaryEntry::parse).collect());
    &ENTRIES
}

/// The entry that has `words` as one of its forms, in any case.
pub(super) fn entry(words: &str) -> Option<&'static GlossaryEntry> {
    glossary().iter().find(|entry| entry.forms.iter().any(|form| form.eq_ignore_ascii_case(words)))
}
