//! Shows text that came from a user's file so that it cannot command a terminal, and writes notes
//! and errors to standard error.

use std::borrow::Cow;
use std::io::{self, Write};

/// Spells out control characters, and the characters that break or reorder a line.
pub fn sanitized(text: &str) -> Cow<'_, str> {
    let is_unsafe =
        |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    if !text.contains(is_unsafe) {
        return Cow::Borrowed(text);
    }

    let mut escaped = String::new();
    for c in text.chars() {
        if is_unsafe(c) {
            escaped.extend(c.escape_default());
        } else {
            escaped.push(c);
        }
    }
    Cow::Owned(escaped)
}

/// Writes `label: message` to standard error. A failure is ignored, since there is nowhere left to
/// report it.
pub fn print_message(label: &str, message: &str) {
    let lines: Vec<_> = message.split('\n').map(sanitized).collect();
    let text = format!("{label}: {}\n", lines.join("\n"));
    let _ = io::stderr().write_all(text.as_bytes());
}

pub fn print_notes(notes: &[String]) {
    for note in notes {
        print_message("note", note);
    }
}
