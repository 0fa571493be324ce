//! The words of a fact, a task or a machine's rules. A vertex's name may be quoted, as in a .game
//! text.

use std::borrow::Cow;

use casement::internal::format::game::syntax::Names;
use casement::internal::format::lines::is_blank;

/// The first word of each fact that is not a set. Braces round anything else are plain text.
pub const FACT_WORDS: &[&str] = &[
    "window",
    "threshold",
    "vertices",
    "sums",
    "value",
    "worst-case",
    "wins",
    "classes",
    "least-window",
    "least-payoff",
    "table",
    "exact-table",
    "states",
    "fewest-states",
    "move",
    "own-states",
    "guaranteed",
];

/// The first word of each set.
pub const SET_WORDS: &[&str] = &[
    "sure",
    "almost-sure",
    "positive",
    "lost",
    "boundary",
    "set",
    "attractor",
    "positive-attractor",
    "trap",
    "early-direct",
    "added-by-early-direct",
    "missed-by-early-good-window",
];

pub fn first_word(query: &str) -> &str {
    query
        .trim_start_matches(is_blank)
        .split(|c| is_blank(c) || matches!(c, ',' | '{' | '}'))
        .next()
        .unwrap_or_default()
}

/// Splits at each separator that is outside quotes and braces, and leaves out empty parts.
pub fn parts(text: &str, is_separator: impl Fn(char) -> bool) -> Vec<&str> {
    let mut nesting = Nesting::default();
    let parts = text.split(|c| nesting.is_outside_after(c) && is_separator(c));
    parts.map(|part| part.trim_matches(is_blank)).filter(|part| !part.is_empty()).collect()
}

/// Quoted words keep their quotes.
pub fn words(text: &str) -> Vec<&str> {
    parts(text, is_blank)
}

/// The words of a fact before its modifiers.
pub fn leading_words(query: &str) -> Vec<&str> {
    words(parts(query, |c| c == ',').first().unwrap_or(&""))
}

/// Those of a set's words that name vertices.
pub fn names_in_set<'a>(set: &'a [&'a str]) -> &'a [&'a str] {
    match set {
        ["set", names @ ..] | ["attractor" | "positive-attractor" | "trap", _, names @ ..] => names,
        _ => &[],
    }
}

/// The vertex that a word names.
pub fn name(word: &str) -> Cow<'_, str> {
    let quoted = word.starts_with('"').then(|| Names::of(word).next()?.ok()).flatten();
    quoted.filter(|name| name.span.end == word.len()).map_or(word.into(), |name| name.text)
}

/// The offset of the brace that closes the one with which `text` starts.
pub fn closing_brace(text: &str) -> Option<usize> {
    let mut nesting = Nesting::default();
    text.find(|c| nesting.is_outside_after(c))
}

#[derive(Default)]
struct Nesting {
    is_quoted: bool,
    is_escaped: bool,
    braces: usize,
}

impl Nesting {
    fn is_outside_after(&mut self, c: char) -> bool {
        match c {
            _ if self.is_escaped => self.is_escaped = false,
            '"' => self.is_quoted ^= true,
            _ if self.is_quoted => self.is_escaped = c == '\\',
            '{' => self.braces += 1,
            '}' => self.braces = self.braces.saturating_sub(1),
            _ => {}
        }
        !self.is_quoted && self.braces == 0
    }
}
