//! The lexer of the .game format: reads the names, arrows and values of one line.
//!
//! What a piece of text means depends on where it stands, so there is no stream of tokens. The
//! parser asks a [`Cursor`] for the kind of word that it expects. A cursor is `Copy`, and looks
//! ahead by advancing a copy of itself. All spans count bytes within the line.

use std::borrow::Cow;
use std::ops::Range;

use crate::format::diagnostic::{SpannedError, excerpt};
use crate::format::lines::is_blank;
use crate::format::number::is_minus;

/// A range of bytes within a line.
pub type Span = Range<usize>;

/// A name without its quotes, or a value as typed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Word<'a> {
    /// The word, with quotes and escapes removed.
    pub text: Cow<'a, str>,
    /// Where the word is written, including any quotes.
    pub span: Span,
}

impl Word<'_> {
    /// An error that points at this word.
    pub(super) fn error(&self, cause: impl ToString, fix: impl ToString) -> SpannedError {
        SpannedError::new(self.span.clone(), cause, fix)
    }
}

/// Whether a character may be in a name that has no quotes.
#[inline]
pub fn is_name_character(c: char) -> bool {
    // Many scripts need marks that are not letters, and primes copied from a PDF are curly.
    c.is_alphanumeric() || unicode_ident::is_xid_continue(c) || matches!(c, '\'' | '.' | '’' | '′')
}

/// The direction in which an arrow points.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arrow {
    Forward,
    Backward,
    Both,
}

/// A position in a line.
#[derive(Clone, Copy, Debug)]
pub struct Cursor<'a> {
    line: &'a str,
    /// The next byte to read.
    pub offset: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(line: &'a str) -> Self {
        Self { line, offset: 0 }
    }

    /// The part of the line that has not been read.
    pub fn rest(&self) -> &'a str {
        &self.line[self.offset..]
    }

    /// A cursor at this position that cannot read past byte `end`.
    pub fn until(self, end: usize) -> Self {
        Self { line: &self.line[..end], offset: self.offset.min(end) }
    }

    /// The offset of the next `;` or comment outside quotes, or else of the end of the line.
    pub fn statement_end(&self) -> usize {
        let bytes = self.line.as_bytes();
        let mut ahead = *self;
        while let Some(distance) = memchr::memchr3(b';', b'#', b'"', &bytes[ahead.offset..]) {
            ahead.offset += distance;
            if bytes[ahead.offset] != b'"' {
                return ahead.offset;
            }
            // A quote that is not closed takes the rest of the line.
            let _ = ahead.quoted();
        }
        bytes.len()
    }

    /// A cursor over the inside of the brackets, if a pair encloses the rest of the statement.
    pub fn unbracketed(self) -> Self {
        let mut inside = self;
        inside.skip_blanks();
        let closing = match inside.rest().as_bytes().first() {
            Some(b'{') => '}',
            Some(b'[') => ']',
            Some(b'(') => ')',
            _ => return self,
        };
        inside.offset += 1;

        let statement = self.line[..inside.statement_end()].trim_end_matches(is_blank);
        match statement.strip_suffix(closing) {
            Some(before_closing) => inside.until(before_closing.len()),
            None => self,
        }
    }

    /// The text at `span`, as it is written.
    pub fn word(&self, span: Span) -> Word<'a> {
        Word { text: self.line[span.clone()].into(), span }
    }

    /// Advances over the characters that satisfy `keep`, and returns their span.
    pub fn take_while(&mut self, keep: impl Fn(char) -> bool) -> Span {
        let start = self.offset;
        let bytes = self.line.as_bytes();

        // Nearly all text is ASCII, which needs no decoding.
        let keeps_ascii = |byte: &&u8| byte.is_ascii() && keep(char::from(**byte));
        self.offset += bytes[start..].iter().take_while(keeps_ascii).count();
        if bytes.get(self.offset).is_some_and(|byte| !byte.is_ascii()) {
            self.offset = self.line.len() - self.rest().trim_start_matches(keep).len();
        }
        start..self.offset
    }

    pub fn skip_blanks(&mut self) {
        self.take_while(is_blank);
    }

    /// Skips blanks, and returns whether nothing is left but a comment.
    pub fn at_end(&mut self) -> bool {
        self.skip_blanks();
        matches!(self.line.as_bytes().get(self.offset), None | Some(b'#'))
    }

    /// Advances past `wanted` if it is the next character after any blanks.
    #[inline]
    pub fn eat(&mut self, wanted: char) -> bool {
        self.eat_if(|c| c == wanted)
    }

    /// Advances past the next character after any blanks, if it satisfies `is_wanted`.
    pub fn eat_if(&mut self, is_wanted: impl Fn(char) -> bool) -> bool {
        let mut ahead = *self;
        ahead.skip_blanks();
        let Some(rest) = ahead.rest().strip_prefix(is_wanted) else { return false };
        self.offset = self.line.len() - rest.len();
        true
    }

    /// Reads an arrow, if one is next: `->`, `-->`, `=>`, `→`, LaTeX's `\to` and the like. Most
    /// of them may also point backward or both ways.
    pub fn arrow(&mut self) -> Option<Arrow> {
        let mut ahead = *self;
        ahead.skip_blanks();
        let first = ahead.rest().chars().next()?;
        let arrow = if let Some(arrow) = arrow_symbol(first) {
            ahead.offset += first.len_utf8();
            arrow
        } else if first == '\\' {
            ahead.tex_arrow()?
        } else {
            ahead.spelled_arrow()?
        };
        *self = ahead;
        Some(arrow)
    }

    /// Reads a TeX command, which is an arrow if it is `\to` or a synonym.
    fn tex_arrow(&mut self) -> Option<Arrow> {
        self.offset += '\\'.len_utf8();
        let command = self.take_while(|c| c.is_ascii_alphabetic());
        let is_arrow = matches!(&self.line[command], "to" | "rightarrow" | "longrightarrow");
        is_arrow.then_some(Arrow::Forward)
    }

    /// Reads an arrow that is made of several characters, such as `->` or `<==>`.
    fn spelled_arrow(&mut self) -> Option<Arrow> {
        let has_left_head = self.eat('<');
        let shaft = self.take_while(|c| is_minus(c) || matches!(c, '—' | '=' | '~'));
        if shaft.is_empty() {
            return None;
        }
        let has_right_head = self.eat('>');
        if has_left_head {
            Some(if has_right_head { Arrow::Both } else { Arrow::Backward })
        } else {
            has_right_head.then_some(Arrow::Forward)
        }
    }

    /// Reads the value of a model's variable: a name, a number, or anything in quotes.
    pub fn variable_value(&mut self) -> Result<Word<'a>, SpannedError> {
        self.skip_blanks();
        if self.rest().starts_with('"') {
            return self.quoted();
        }
        let span = self.take_while(|c| is_name_character(c) || c == '-');
        if span.is_empty() {
            return Err(self.unexpected("write the value after =, in \"quotes\" if it has signs"));
        }
        Ok(self.word(span))
    }

    /// Reads a name, with or without quotes.
    pub fn name(&mut self) -> Result<Word<'a>, SpannedError> {
        if self.at_end() {
            return Err(self.error_here("a vertex's name is missing", "write it here"));
        }

        if self.rest().starts_with('"') {
            let name = self.quoted()?;
            if name.text.is_empty() {
                return Err(name.error("a name is empty", "write something between the quotes"));
            }
            return Ok(name);
        }

        let span = self.plain_name();
        if span.is_empty() {
            let fix = "a name with other signs than letters, digits, _, ' and . goes in \"quotes\"";
            return Err(self.unexpected(fix));
        }
        Ok(self.word(span))
    }

    /// Reads a name without quotes, which may be empty. It consists of name characters, TeX
    /// commands such as `\alpha`, and subscripts in braces such as `_{i+1}`.
    pub fn plain_name(&mut self) -> Span {
        let start = self.offset;
        loop {
            self.take_while(is_name_character);
            let mut ahead = *self;
            match &self.line.as_bytes()[self.offset..] {
                [b'\\', letter, ..] if letter.is_ascii_alphabetic() && ahead.arrow().is_none() => {
                    self.offset += 1;
                }
                [b'{', ..] if self.line[start..self.offset].ends_with('_') => {
                    let Some(end) = self.subscript_end() else { break };
                    self.offset = end;
                }
                _ => break,
            }
        }
        start..self.offset
    }

    /// With the cursor at a subscript's `{`, the offset just past its `}`, if it is closed.
    fn subscript_end(mut self) -> Option<usize> {
        self.offset += 1;
        self.take_while(|c| is_name_character(c) || matches!(c, '\\' | ',' | '+' | '-'));
        self.rest().starts_with('}').then_some(self.offset + 1)
    }

    /// Reads from an opening quote to its closing one. `\"` and `\\` are the only escapes.
    fn quoted(&mut self) -> Result<Word<'a>, SpannedError> {
        let start = self.offset;
        let mut text = String::new();
        let mut characters = self.rest().char_indices().skip(1).peekable();
        while let Some((distance, c)) = characters.next() {
            match c {
                '"' => {
                    self.offset += distance + 1;
                    return Ok(Word { text: text.into(), span: start..self.offset });
                }
                '\\' => match characters.next_if(|(_, next)| matches!(next, '"' | '\\')) {
                    Some((_, escaped)) => text.push(escaped),
                    None => text.push('\\'),
                },
                _ => text.push(c),
            }
        }

        self.offset = self.line.len();
        Err(SpannedError::new(start..self.offset, "a quote is not closed", "end the name with \""))
    }

    /// Reads one number as typed. Blanks end it, except around a slash and before a percent sign.
    pub fn value(&mut self) -> Word<'a> {
        self.skip_blanks();
        let start = self.offset;
        loop {
            let piece = self.take_while(|c| !is_blank(c) && c != '#');
            let mut ahead = *self;
            if ahead.at_end() || ahead.rest().starts_with("//") {
                break;
            }
            let continues = self.line[piece].ends_with('/') || ahead.rest().starts_with(['/', '%']);
            if !continues {
                break;
            }
            *self = ahead;
        }
        self.word(start..self.offset)
    }

    /// Reads everything up to the comment.
    pub fn remainder(&mut self) -> Word<'a> {
        let rest = self.rest();
        self.take_trimmed(rest.find('#').unwrap_or(rest.len()))
    }

    /// Reads a title or a note: a text in quotes, or else the rest of the line. Without quotes,
    /// only a `#` that stands alone starts a comment.
    pub fn free_text(&mut self) -> Word<'a> {
        let mut ahead = *self;
        ahead.skip_blanks();
        if ahead.rest().starts_with('"')
            && let Ok(text) = ahead.quoted()
            && ahead.at_end()
        {
            return text;
        }

        let rest = self.rest();
        let stands_alone = |&hash: &usize| {
            rest[..hash].ends_with(is_blank) && rest[hash + 1..].chars().next().is_none_or(is_blank)
        };
        let comment = rest.match_indices('#').map(|(hash, _)| hash).find(stands_alone);
        self.take_trimmed(comment.unwrap_or(rest.len()))
    }

    /// Reads the next `length` bytes as a word, without the blanks at either end.
    fn take_trimmed(&mut self, length: usize) -> Word<'a> {
        let text = self.rest()[..length].trim_end_matches(is_blank);
        self.offset += text.len();
        let start = self.offset - text.trim_start_matches(is_blank).len();
        self.word(start..self.offset)
    }

    /// An error about something that is missing at this position.
    pub fn error_here(&self, cause: &str, fix: &str) -> SpannedError {
        SpannedError::new(self.offset..self.offset, cause, fix)
    }

    /// Skips the next character and the word that it starts, and returns an error about them.
    pub fn unexpected(&mut self, fix: &str) -> SpannedError {
        self.skip_blanks();
        let start = self.offset;
        self.eat_if(|_| true);
        self.take_while(|c| !is_blank(c) && c != '#' && c != ',');
        let word = self.word(start..self.offset);

        let has_curly_quote = word.text.starts_with(['“', '”', '„']);
        let fix = if has_curly_quote { "use straight quotes, \"like these\"" } else { fix };
        word.error(format!("`{}` is not expected here", excerpt(&word.text)), fix)
    }
}

/// The direction of a character that is an arrow by itself.
fn arrow_symbol(c: char) -> Option<Arrow> {
    match c {
        '→' | '⟶' | '⇒' | '⟹' | '↦' | '➔' | '➜' | '➝' | '➞' | '⭢' | '⇨' | '⇾' => {
            Some(Arrow::Forward)
        }
        '←' | '⟵' | '⇐' | '⟸' => Some(Arrow::Backward),
        '↔' | '⟷' | '⇔' | '⟺' | '⇄' | '⇆' => Some(Arrow::Both),
        _ => None,
    }
}
