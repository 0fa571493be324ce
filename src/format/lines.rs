//! Lines that end in `\n`, `\r\n` or `\r`.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Line<'a> {
    /// From 1.
    pub number: usize,
    /// The offset of its first byte in the whole text.
    pub start: usize,
    pub text: &'a str,
    /// Empty on a last line that has none.
    pub ending: &'a str,
}

impl<'a> Line<'a> {
    /// The line of `whole` that begins at byte `start`.
    pub fn starting_at(whole: &'a str, start: usize, number: usize) -> Self {
        let rest = &whole[start..];
        let (text, rest) =
            rest.split_at(memchr::memchr2(b'\n', b'\r', rest.as_bytes()).unwrap_or(rest.len()));
        let ending = &rest[..if rest.starts_with("\r\n") { 2 } else { rest.len().min(1) }];
        Self { number, start, text, ending }
    }
}

pub fn lines(text: &str) -> impl Iterator<Item = Line<'_>> + Clone {
    let (mut start, mut number) = (0, 0);
    std::iter::from_fn(move || {
        (start < text.len()).then(|| {
            number += 1;
            let line = Line::starting_at(text, start, number);
            start += line.text.len() + line.ending.len();
            line
        })
    })
}

/// White space, with the invisible marks that come with pasted or joined files.
#[inline]
pub fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{1a}')
}

/// The text on one line, as names and titles must be.
pub fn single_line(text: &str) -> String {
    text.replace("\r\n", " ").replace(['\r', '\n'], " ")
}
