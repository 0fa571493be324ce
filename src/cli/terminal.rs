//! Users' text, shown so that it cannot command a terminal.

use std::borrow::Cow;
use std::io::{self, Write};

/// Spells out control characters, and those that reorder a line.
pub fn safe(text: &str) -> Cow<'_, str> {
    let is_unsafe =
        |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    if !text.contains(is_unsafe) {
        return text.into();
    }
    text.chars()
        .map(|c| if is_unsafe(c) { c.escape_default().to_string() } else { c.into() })
        .collect()
}

/// Writes to standard error. If that is closed, there is nobody left to tell.
pub fn tell(label: &str, message: &str) {
    let lines: Vec<_> = message.split('\n').map(safe).collect();
    let _ = io::stderr().write_all(format!("{label}: {}\n", lines.join("\n")).as_bytes());
}

pub fn tell_notes(notes: &[String]) {
    notes.iter().for_each(|note| tell("note", note));
}
