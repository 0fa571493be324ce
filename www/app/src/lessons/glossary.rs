//! The terms that lessons use.

use std::sync::LazyLock;

#[derive(Debug, PartialEq, Eq)]
pub struct Entry {
    /// The term, then the other forms that a text may use.
    forms: Vec<&'static str>,
    pub meaning: &'static str,
}

impl Entry {
    pub fn term(&self) -> &'static str {
        self.forms[0]
    }
}

/// In alphabetical order.
pub fn glossary() -> &'static [Entry] {
    static ENTRIES: LazyLock<Vec<Entry>> = LazyLock::new(|| {
        let lines =
            include_str!("texts/glossary.txt").lines().filter_map(|line| line.split_once(": "));
        lines
            .map(|(forms, meaning)| Entry { forms: forms.split(", ").collect(), meaning })
            .collect()
    });
    &ENTRIES
}

pub(super) fn entry(words: &str) -> Option<&'static Entry> {
    glossary().iter().find(|entry| entry.forms.iter().any(|form| form.eq_ignore_ascii_case(words)))
}
