//! Splits DOT text into tokens, skipping blanks and comments.

use std::borrow::Cow;

use super::errors::error_at;
use crate::format::diagnostic::{SpannedError, excerpt};
use crate::format::lines::is_blank;

const KEYWORDS: [&str; 6] = ["strict", "graph", "digraph", "subgraph", "node", "edge"];
const PUNCTUATION: [&str; 11] = ["->", "--", "{", "}", "[", "]", "=", ";", ",", ":", "+"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum DotToken<'a> {
    /// What DOT calls an ID: a word, a numeral, or the content of a quoted or HTML string.
    Id(Cow<'a, str>),
    /// A keyword in lower case, or punctuation.
    Symbol(&'static str),
    End,
}

/// The keyword that a word is, in any case.
pub fn keyword(word: &str) -> Option<&'static str> {
    KEYWORDS.into_iter().find(|keyword| keyword.eq_ignore_ascii_case(word))
}

/// Whether a character is a letter to DOT, which counts nearly everything outside ASCII as one.
/// The arrow `→` is excepted, so that it can have an error of its own.
fn is_letter(c: char) -> bool {
    c.is_ascii_alphabetic() || c == '_' || (!c.is_ascii() && !is_blank(c) && c != '→')
}

pub struct Lexer<'a> {
    /// The text that has not been read.
    rest: &'a str,
    /// The length of the whole text.
    length: usize,
    /// The byte at which the latest token starts.
    pub token_offset: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text, length: text.len(), token_offset: 0 }
    }

    pub fn next_token(&mut self) -> Result<DotToken<'a>, SpannedError> {
        self.skip_blanks_and_comments()?;
        self.token_offset = self.offset();
        match self.rest.chars().next() {
            None => Ok(DotToken::End),
            Some('"') => Ok(DotToken::Id(self.joined_strings()?)),
            Some('<') => Ok(DotToken::Id(self.html()?.into())),
            Some('→') => Err(self.error("`→` is not DOT", "write ->")),
            Some('“' | '”') => {
                Err(self.error("curly quotes are not DOT", "use straight quotes"))
            }
            // The typeset minus starts a numeral.
            Some(c) if is_letter(c) && c != '−' => Ok(self.word()),
            Some(_) => match self.punctuation() {
                Some(symbol) => Ok(DotToken::Symbol(symbol)),
                None => Ok(DotToken::Id(self.numeral()?.into())),
            },
        }
    }

    fn offset(&self) -> usize {
        self.length - self.rest.len()
    }

    fn error(&self, cause: impl ToString, fix: &str) -> SpannedError {
        error_at(self.offset(), cause, fix)
    }

    /// Where the run of characters that starts at byte `start` of the rest and satisfies `keep`
    /// ends.
    fn end_of_run(&self, start: usize, keep: impl Fn(char) -> bool) -> usize {
        self.rest.len() - self.rest[start..].trim_start_matches(keep).len()
    }

    /// Advances over the next `length` bytes, and returns them.
    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    fn skip_blanks_and_comments(&mut self) -> Result<(), SpannedError> {
        loop {
            self.rest = self.rest.trim_start_matches(is_blank);
            let comment_length = match self.rest.as_bytes() {
                [b'#', ..] | [b'/', b'/', ..] => self.end_of_run(0, |c| c != '\n' && c != '\r'),
                [b'/', b'*', ..] => match self.rest[2..].find("*/") {
                    Some(content_length) => content_length + "/**/".len(),
                    None => return Err(self.error("a comment is not closed", "end it with */")),
                },
                _ => return Ok(()),
            };
            self.take(comment_length);
        }
    }

    /// Reads a keyword, or an ID without quotes.
    fn word(&mut self) -> DotToken<'a> {
        let length = self.end_of_run(0, |c| is_letter(c) || c.is_ascii_digit());
        let word = self.take(length);
        match keyword(word) {
            Some(keyword) => DotToken::Symbol(keyword),
            None => DotToken::Id(word.into()),
        }
    }

    fn punctuation(&mut self) -> Option<&'static str> {
        let symbol = PUNCTUATION.into_iter().find(|symbol| self.rest.starts_with(symbol))?;
        self.take(symbol.len());
        Some(symbol)
    }

    /// Reads a numeral. It may have an exponent, which programs print even though Graphviz wants it
    /// quoted.
    fn numeral(&mut self) -> Result<&'a str, SpannedError> {
        let unsigned = self.rest.strip_prefix(['-', '−']).unwrap_or(self.rest);
        let sign_length = self.rest.len() - unsigned.len();
        let mut end = self.end_of_run(sign_length, |c| c.is_ascii_digit() || c == '.');
        let mantissa = &self.rest[sign_length..end];
        let is_number = mantissa.contains(|c| c != '.') && mantissa.matches('.').count() < 2;

        if let [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] =
            self.rest.as_bytes()[end..]
        {
            end = self.end_of_run(end + 2, |c| c.is_ascii_digit());
        }

        if !is_number || self.rest[end..].starts_with(is_letter) {
            let word_end = self.end_of_run(0, |c| !is_blank(c) && !matches!(c, ',' | ';' | ']'));
            let cause = format!("`{}` is not DOT", excerpt(&self.rest[..word_end]));
            return Err(self.error(cause, "put the whole name or value in \"quotes\""));
        }
        Ok(self.take(end))
    }

    /// Reads one quoted string, or several that are joined by `+`.
    fn joined_strings(&mut self) -> Result<Cow<'a, str>, SpannedError> {
        let mut text = self.string()?;
        loop {
            self.skip_blanks_and_comments()?;
            if !self.rest.starts_with('+') {
                return Ok(text);
            }
            self.take(1);

            self.skip_blanks_and_comments()?;
            if !self.rest.starts_with('"') {
                let fix = "put what follows it in quotes";
                return Err(self.error("`+` joins only quoted strings", fix));
            }
            text.to_mut().push_str(&self.string()?);
        }
    }

    /// Reads a quoted string. As in Graphviz, `\"` is a quote, a backslash at the end of a line
    /// joins it to the next, and `\\` stays two backslashes.
    fn string(&mut self) -> Result<Cow<'a, str>, SpannedError> {
        // Appending to an empty `Cow` borrows, so a string without escapes is never copied.
        let mut text = Cow::Borrowed("");
        let mut start = 1;
        loop {
            let Some(plain_length) = self.rest[start..].find(['"', '\\']) else {
                return Err(self.error("a quote is not closed", "end the string with \""));
            };
            let end = start + plain_length;
            text += &self.rest[start..end];

            let (unescaped, escape_length) = match self.rest.as_bytes()[end..] {
                [b'"', ..] => {
                    self.take(end + 1);
                    return Ok(text);
                }
                [b'\\', b'"', ..] => ("\"", 2),
                [b'\\', b'\\', ..] => ("\\\\", 2),
                [b'\\', b'\r', b'\n', ..] => ("", 3),
                [b'\\', b'\r' | b'\n', ..] => ("", 2),
                _ => ("\\", 1),
            };
            text += unescaped;
            start = end + escape_length;
        }
    }

    /// Reads an HTML string, and returns what lies between its outer angle brackets.
    fn html(&mut self) -> Result<&'a str, SpannedError> {
        let mut depth = 0;
        for (index, byte) in self.rest.bytes().enumerate() {
            match byte {
                b'<' => depth += 1,
                b'>' if depth == 1 => return Ok(&self.take(index + 1)[1..index]),
                b'>' => depth -= 1,
                _ => {}
            }
        }
        Err(self.error("an HTML string is not closed", "match each < with a >"))
    }
}
