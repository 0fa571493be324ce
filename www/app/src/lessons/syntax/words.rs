//! Splits a fact, a cue, a task or a machine's rules into words.
//!
//! A vertex's name may be quoted, as in a .game text, and may hold braces, as `v_{1,2}` does.
//! Nothing is split inside quotes or braces.

use std::borrow::Cow;

use casement::internal::format::game::syntax::Names;
use casement::internal::format::lines::is_blank;
use casement::internal::game::Player;

/// The text up to its first blank, comma or brace, without any leading blanks.
pub fn first_word(text: &str) -> &str {
    let text = text.trim_start_matches(is_blank);
    let ends_word = |c| is_blank(c) || matches!(c, ',' | '{' | '}');
    text.split(ends_word).next().unwrap_or_default()
}

/// Splits at `separator`, trims each part, and leaves out the empty ones.
pub fn split_at(text: &str, separator: char) -> Vec<&str> {
    split_where(text, |c| c == separator)
}

/// Splits at blanks. Quoted words keep their quotes.
pub fn split_words(text: &str) -> Vec<&str> {
    split_where(text, is_blank)
}

fn split_where(text: &str, is_separator: impl Fn(char) -> bool) -> Vec<&str> {
    let mut nesting = Nesting::default();
    let parts = text.split(|c| {
        nesting.read(c);
        nesting.is_outside() && is_separator(c)
    });
    parts.map(|part| part.trim_matches(is_blank)).filter(|part| !part.is_empty()).collect()
}

/// The text inside a word's quotes, or the word itself unless all of it is quoted.
pub fn unquote(word: &str) -> Cow<'_, str> {
    if word.starts_with('"')
        && let Some(Ok(name)) = Names::of(word).next()
        && name.span.end == word.len()
    {
        return name.text;
    }
    word.into()
}

/// Reads `1` or `2`.
pub fn parse_player(word: &str) -> Option<Player> {
    match word {
        "1" => Some(Player::One),
        "2" => Some(Player::Two),
        _ => None,
    }
}

/// The offset of the brace that closes the one with which `text` starts.
pub fn closing_brace(text: &str) -> Option<usize> {
    let mut nesting = Nesting::default();
    text.find(|c| {
        nesting.read(c);
        nesting.is_outside()
    })
}

/// Tracks the quotes and braces that are open, while a text is read from the left.
#[derive(Default)]
struct Nesting {
    is_quoted: bool,
    /// Whether the last character was a backslash inside quotes.
    is_escaped: bool,
    open_braces: usize,
}

impl Nesting {
    fn read(&mut self, c: char) {
        match c {
            _ if self.is_escaped => self.is_escaped = false,
            '"' => self.is_quoted = !self.is_quoted,
            _ if self.is_quoted => self.is_escaped = c == '\\',
            '{' => self.open_braces += 1,
            '}' => self.open_braces = self.open_braces.saturating_sub(1),
            _ => {}
        }
    }

    fn is_outside(&self) -> bool {
        !self.is_quoted && self.open_braces == 0
    }
}
