//! The room that text needs, and shortening text that needs too much.
//!
//! Widths are estimates by class of character, since no font is available to measure with.

/// Cuts text to at most `most` characters. The middle is replaced by `…`, since long names often
/// differ only at their ends.
pub fn shortened(text: &str, most: usize) -> String {
    let length = text.chars().count();
    if length <= most {
        return text.into();
    }

    let tail_length = most / 3;
    let head = text.chars().take(most - tail_length - 1);
    let tail = text.chars().skip(length - tail_length);
    head.chain(['…']).chain(tail).collect()
}

/// The width of text in a bold sans-serif of size 1.
pub fn sans_width(text: &str) -> f64 {
    let width = |c| match c {
        ' ' | '.' | ',' | '\'' | 'i' | 'j' | 'l' => 0.29,
        '/' | 'f' | 'r' | 't' => 0.4,
        'm' | 'w' | 'M' | 'W' | '…' | '→' | '%' => 0.95,
        'A'..='Z' => 0.72,
        c if is_wide(c) => 1.05,
        _ => 0.64,
    };
    text.chars().map(width).sum()
}

/// The width of text in a serif italic of size 1.
pub(super) fn serif_width(text: &str) -> f64 {
    let width = |c| match c {
        ' ' | '.' | ',' | '\'' | '′' | 'f' | 'i' | 'j' | 'l' | 't' => 0.3,
        'm' | 'w' | 'M' | 'W' | '…' => 0.85,
        c if is_wide(c) => 1.05,
        'α'..='ω' => 0.56,
        c if c.is_uppercase() || !c.is_alphanumeric() => 0.7,
        _ => 0.5,
    };
    text.chars().map(width).sum()
}

/// Whether the character is in the range of the East Asian scripts and emoji.
fn is_wide(c: char) -> bool {
    c >= '\u{2e80}'
}
