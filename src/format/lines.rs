//! Splits a text into lines, which may end in `\n`, `\r\n` or `\r`, and says what white space is.

use std::cell::OnceCell;

/// One line of a text, with its position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Line<'a> {
    /// The line's number, from 1.
    pub number: usize,
    /// The offset of the line's first byte in the whole text.
    pub start: usize,
    /// The line without its ending.
    pub text: &'a str,
    /// The line break, which is empty on a last line that has none.
    pub ending: &'a str,
}

impl<'a> Line<'a> {
    /// The line of `whole` that begins at byte `start`.
    pub fn starting_at(whole: &'a str, start: usize, number: usize) -> Self {
        let rest = &whole[start..];
        let length = memchr::memchr2(b'\n', b'\r', rest.as_bytes()).unwrap_or(rest.len());
        let (text, rest) = rest.split_at(length);
        let ending_length = if rest.starts_with("\r\n") { 2 } else { rest.len().min(1) };
        Self { number, start, text, ending: &rest[..ending_length] }
    }

    /// The offset at which the next line starts.
    fn end(&self) -> usize {
        self.start + self.text.len() + self.ending.len()
    }
}

/// The lines of a text. No empty line follows a final line break.
pub fn lines(text: &str) -> impl Iterator<Item = Line<'_>> + Clone {
    let mut start = 0;
    let mut number = 0;
    std::iter::from_fn(move || {
        if start >= text.len() {
            return None;
        }
        number += 1;
        let line = Line::starting_at(text, start, number);
        start = line.end();
        Some(line)
    })
}

/// Finds the lines of many offsets in one text. The text is scanned once, at the first look-up.
#[derive(Default)]
pub struct LineIndex<'a> {
    text: &'a str,
    /// The offset at which each line starts.
    starts: OnceCell<Vec<usize>>,
}

impl<'a> LineIndex<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, starts: OnceCell::new() }
    }

    /// The line that holds the byte at `offset`. After a final line break, the end of the text is
    /// on an empty line of its own.
    pub fn line_at(&self, offset: usize) -> Line<'a> {
        let starts = self.starts.get_or_init(|| {
            let with_endings = lines(self.text).filter(|line| !line.ending.is_empty());
            std::iter::once(0).chain(with_endings.map(|line| line.end())).collect()
        });
        let number = starts.partition_point(|&start| start <= offset);

        // The next line's start gives this line's end, so even a very long line is not scanned.
        let start = starts[number - 1];
        let end = starts.get(number).copied().unwrap_or(self.text.len());
        let with_ending = &self.text[start..end];
        let text = with_ending.trim_end_matches(['\n', '\r']);
        Line { number, start, text, ending: &with_ending[text.len()..] }
    }
}

/// Whether a character is white space, or one of the invisible marks that come with pasted or
/// joined files.
#[inline]
pub fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{1a}')
}

/// The text on one line, as names and titles must be.
pub fn single_line(text: &str) -> String {
    text.replace("\r\n", " ").replace(['\r', '\n'], " ")
}

#[cfg(test)]
mod tests {
    use super::LineIndex;

    #[test]
    fn the_index_finds_the_line_of_every_offset() {
        let index = LineIndex::new("a\r\nb\r\rc\n");
        let numbers: Vec<_> = (0..=8).map(|offset| index.line_at(offset).number).collect();
        assert_eq!(numbers, [1, 1, 1, 2, 2, 3, 4, 4, 5]);
        assert_eq!(LineIndex::new("ab").line_at(2).text, "ab");
    }
}
