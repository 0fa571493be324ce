//! The words of one line.

use std::borrow::Cow;
use std::ops::Range;

use crate::format::diagnostic::excerpt;
use crate::format::lines::is_blank;
use crate::format::number::is_minus;

/// Bytes within a line.
pub type Span = Range<usize>;

/// A name without its quotes, or a value as typed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Word<'a> {
    pub text: Cow<'a, str>,
    pub span: Span,
}

/// An error within a line.
#[derive(Debug)]
pub struct Fault {
    pub span: Span,
    pub cause: String,
    pub fix: String,
}

impl Fault {
    pub fn new(span: Span, cause: impl ToString, fix: impl ToString) -> Self {
        Self { span, cause: cause.to_string(), fix: fix.to_string() }
    }
}

#[inline]
pub fn is_name_character(c: char) -> bool {
    // Many scripts need marks that are no letters, and primes come curled from a PDF.
    c.is_alphanumeric() || unicode_ident::is_xid_continue(c) || matches!(c, '\'' | '.' | '’' | '′')
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arrow {
    Forward,
    Backward,
    Both,
}

#[derive(Clone, Copy, Debug)]
pub struct Cursor<'a> {
    line: &'a str,
    pub at: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(line: &'a str) -> Self {
        Self { line, at: 0 }
    }

    pub fn rest(&self) -> &'a str {
        &self.line[self.at..]
    }

    /// The same place, in a line that stops at byte `end`.
    pub fn until(self, end: usize) -> Self {
        Self { line: &self.line[..end], at: self.at.min(end) }
    }

    /// Where the next `;` or comment starts, outside quotes, or else the line ends.
    pub fn statement_end(&self) -> usize {
        let (mut ahead, bytes) = (*self, self.line.as_bytes());
        loop {
            let Some(offset) = memchr::memchr3(b';', b'#', b'"', &bytes[ahead.at..]) else {
                return bytes.len();
            };
            ahead.at += offset;
            if bytes[ahead.at] != b'"' {
                return ahead.at;
            }
            // A quote that is not closed takes the rest of the line.
            let _ = ahead.quoted();
        }
    }

    /// What lies within the brackets, if the rest of the statement has a pair round it.
    pub fn unbracketed(self) -> Self {
        let mut inside = self;
        inside.skip_blanks();
        let closing = match inside.rest().as_bytes().first() {
            Some(b'{') => '}',
            Some(b'[') => ']',
            Some(b'(') => ')',
            _ => return self,
        };
        inside.at += 1;
        let before =
            self.line[..inside.statement_end()].trim_end_matches(is_blank).strip_suffix(closing);
        before.map_or(self, |before| inside.until(before.len()))
    }

    pub fn word(&self, span: Span) -> Word<'a> {
        Word { text: self.line[span.clone()].into(), span }
    }

    pub fn take_while(&mut self, keep: impl Fn(char) -> bool) -> Span {
        let (start, bytes) = (self.at, self.line.as_bytes());
        // Nearly all text is ASCII, which needs no decoding.
        self.at += bytes[start..]
            .iter()
            .take_while(|byte| byte.is_ascii() && keep(char::from(**byte)))
            .count();
        if bytes.get(self.at).is_some_and(|byte| !byte.is_ascii()) {
            self.at = self.line.len() - self.rest().trim_start_matches(keep).len();
        }
        start..self.at
    }

    pub fn skip_blanks(&mut self) {
        self.take_while(is_blank);
    }

    /// Whether only blanks and a comment are left.
    pub fn at_end(&mut self) -> bool {
        self.skip_blanks();
        matches!(self.line.as_bytes().get(self.at), None | Some(b'#'))
    }

    /// Takes the next character after any blanks, if it is wanted.
    pub fn eat(&mut self, wanted: impl Fn(char) -> bool) -> bool {
        let mut ahead = *self;
        ahead.skip_blanks();
        let rest = ahead.rest().strip_prefix(wanted);
        rest.inspect(|rest| self.at = self.line.len() - rest.len()).is_some()
    }

    /// `->`, `-->`, `=>`, `→`, LaTeX's `\to` and their kin, and the same backward or both ways.
    pub fn arrow(&mut self) -> Option<Arrow> {
        let mut ahead = *self;
        ahead.skip_blanks();
        let rest = ahead.rest();
        let (arrow, found) = match rest.chars().next()? {
            '→' | '⟶' | '⇒' | '⟹' | '↦' | '➔' | '➜' | '➝' | '➞' | '⭢' | '⇨' | '⇾' => {
                (Arrow::Forward, ahead.eat(|_| true))
            }
            '←' | '⟵' | '⇐' | '⟸' => (Arrow::Backward, ahead.eat(|_| true)),
            '↔' | '⟷' | '⇔' | '⟺' | '⇄' | '⇆' => (Arrow::Both, ahead.eat(|_| true)),
            '\\' => {
                ahead.at += 1;
                let command = ahead.take_while(|c| c.is_ascii_alphabetic());
                (
                    Arrow::Forward,
                    matches!(&self.line[command], "to" | "rightarrow" | "longrightarrow"),
                )
            }
            _ => {
                let back = ahead.eat(|c| c == '<');
                let has_shaft =
                    !ahead.take_while(|c| is_minus(c) || matches!(c, '—' | '=' | '~')).is_empty();
                match (back, ahead.eat(|c| c == '>')) {
                    (true, true) => (Arrow::Both, has_shaft),
                    (true, false) => (Arrow::Backward, has_shaft),
                    (false, forward) => (Arrow::Forward, has_shaft && forward),
                }
            }
        };
        found.then(|| {
            *self = ahead;
            arrow
        })
    }

    /// The value of a model's variable: a name, a number, or anything in quotes.
    pub fn variable_value(&mut self) -> Result<Word<'a>, Fault> {
        self.skip_blanks();
        if self.rest().starts_with('"') {
            return self.quoted();
        }
        let span = self.take_while(|c| is_name_character(c) || c == '-');
        if span.is_empty() {
            Err(self.unexpected("write the value after =, in \"quotes\" if it has signs"))
        } else {
            Ok(self.word(span))
        }
    }

    pub fn name(&mut self) -> Result<Word<'a>, Fault> {
        if self.at_end() {
            return Err(Fault::new(
                self.at..self.at,
                "a vertex's name is missing",
                "write it here",
            ));
        }
        if self.rest().starts_with('"') {
            let name = self.quoted()?;
            return match name.text.is_empty() {
                true => Err(Fault::new(
                    name.span,
                    "a name is empty",
                    "write something between the quotes",
                )),
                false => Ok(name),
            };
        }
        let span = self.plain_name();
        if span.is_empty() {
            return Err(self.unexpected(
                "a name with other signs than letters, digits, _, ' and . goes in \"quotes\"",
            ));
        }
        Ok(self.word(span))
    }

    /// Name characters, TeX commands such as `\alpha`, and subscripts in braces such as `_{i+1}`.
    pub fn plain_name(&mut self) -> Span {
        let start = self.at;
        loop {
            self.take_while(is_name_character);
            let mut ahead = *self;
            match &self.line.as_bytes()[self.at..] {
                [b'\\', letter, ..] if letter.is_ascii_alphabetic() && ahead.arrow().is_none() => {
                    self.at += 1
                }
                [b'{', ..] if self.line[start..self.at].ends_with('_') => {
                    ahead.at += 1;
                    ahead.take_while(|c| {
                        is_name_character(c) || matches!(c, '\\' | ',' | '+' | '-')
                    });
                    if !ahead.rest().starts_with('}') {
                        return start..self.at;
                    }
                    self.at = ahead.at + 1;
                }
                _ => return start..self.at,
            }
        }
    }

    fn quoted(&mut self) -> Result<Word<'a>, Fault> {
        let (start, mut text) = (self.at, String::new());
        let mut characters = self.rest().char_indices().skip(1).peekable();
        while let Some((offset, c)) = characters.next() {
            if c == '"' {
                self.at += offset + 1;
                return Ok(Word { text: text.into(), span: start..self.at });
            }
            let escaped = characters.next_if(|(_, next)| c == '\\' && matches!(next, '"' | '\\'));
            text.push(escaped.map_or(c, |(_, next)| next));
        }
        self.at = self.line.len();
        Err(Fault::new(start..self.at, "a quote is not closed", "end the name with \""))
    }

    /// One number as typed. Blanks end it, except around a slash and before a percent sign.
    pub fn value(&mut self) -> Word<'a> {
        self.skip_blanks();
        let start = self.at;
        loop {
            let piece = self.take_while(|c| !is_blank(c) && c != '#');
            let mut ahead = *self;
            let is_last = ahead.at_end() || ahead.rest().starts_with("//");
            if is_last || !(self.line[piece].ends_with('/') || ahead.rest().starts_with(['/', '%']))
            {
                return self.word(start..self.at);
            }
            *self = ahead;
        }
    }

    /// All up to the comment.
    pub fn remainder(&mut self) -> Word<'a> {
        self.up_to(self.rest().find('#'))
    }

    /// A quoted title, or the rest of the line. There only a `#` that stands alone starts a
    /// comment.
    pub fn title(&mut self) -> Word<'a> {
        let mut ahead = *self;
        ahead.skip_blanks();
        if ahead.rest().starts_with('"')
            && let Ok(title) = ahead.quoted()
            && ahead.at_end()
        {
            return title;
        }
        let rest = self.rest();
        let alone = |&at: &usize| {
            rest[..at].ends_with(is_blank) && rest[at + 1..].chars().next().is_none_or(is_blank)
        };
        self.up_to(rest.match_indices('#').map(|(at, _)| at).find(alone))
    }

    fn up_to(&mut self, length: Option<usize>) -> Word<'a> {
        let text = self.rest()[..length.unwrap_or(self.rest().len())].trim_end_matches(is_blank);
        self.at += text.len();
        self.word(self.at - text.trim_start_matches(is_blank).len()..self.at)
    }

    /// Skips the next character and the word that it starts, and complains of them.
    pub fn unexpected(&mut self, fix: &str) -> Fault {
        self.skip_blanks();
        let start = self.at;
        self.eat(|_| true);
        self.take_while(|c| !is_blank(c) && c != '#' && c != ',');
        let word = self.word(start..self.at);
        let fix = if word.text.starts_with(['“', '”', '„']) {
            "use straight quotes, \"like these\""
        } else {
            fix
        };
        Fault::new(word.span, format!("`{}` is not expected here", excerpt(&word.text)), fix)
    }
}
