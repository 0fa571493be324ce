//! DOT's tokens.

use std::borrow::Cow;

use crate::format::Diagnostic;
use crate::format::diagnostic::excerpt;
use crate::format::lines::is_blank;

const KEYWORDS: [&str; 6] = ["strict", "graph", "digraph", "subgraph", "node", "edge"];
const SIGNS: [&str; 11] = ["->", "--", "{", "}", "[", "]", "=", ";", ",", ":", "+"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Token<'a> {
    Id(Cow<'a, str>),
    /// A keyword in lower case, or a sign.
    Mark(&'static str),
    End,
}

pub struct Lexer<'a> {
    rest: &'a str,
    /// From 1.
    pub line: usize,
}

pub fn is_keyword(word: &str) -> Option<&'static str> {
    KEYWORDS.into_iter().find(|keyword| keyword.eq_ignore_ascii_case(word))
}

fn is_letter(c: char) -> bool {
    c.is_ascii_alphabetic() || c == '_' || !c.is_ascii() && !is_blank(c)
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text, line: 1 }
    }

    /// The next token, and the line on which it starts.
    pub fn token(&mut self) -> Result<(Token<'a>, usize), Diagnostic> {
        self.skip_blanks()?;
        let line = self.line;
        let token = match self.rest.chars().next() {
            None => Token::End,
            Some('"') => Token::Id(self.joined_strings()?),
            Some('<') => Token::Id(self.html()?.into()),
            Some('→') => return Err(self.error("`→` is not DOT", "write ->")),
            Some('“' | '”') => {
                return Err(self.error("curly quotes are not DOT", "use straight quotes"));
            }
            Some(c) if is_letter(c) && c != '−' => {
                let word = self
                    .take(self.length_of(0, |c| is_letter(c) && c != '→' || c.is_ascii_digit()));
                is_keyword(word).map_or(Token::Id(word.into()), Token::Mark)
            }
            Some(_) => match SIGNS.into_iter().find(|sign| self.rest.starts_with(sign)) {
                Some(sign) => {
                    self.take(sign.len());
                    Token::Mark(sign)
                }
                None => Token::Id(self.numeral()?.into()),
            },
        };
        Ok((token, line))
    }

    fn error(&self, cause: impl ToString, fix: &str) -> Diagnostic {
        Diagnostic::on_line(self.line, cause, fix)
    }

    /// Where the run that starts at byte `start` ends.
    fn length_of(&self, start: usize, keep: impl Fn(char) -> bool) -> usize {
        self.rest.len() - self.rest[start..].trim_start_matches(keep).len()
    }

    fn take(&mut self, length: usize) -> &'a str {
        let bytes = self.rest.as_bytes();
        let ends_line = |&at: &usize| {
            bytes[at] == b'\n' || bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n')
        };
        self.line += (0..length).filter(ends_line).count();
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        taken
    }

    fn skip_blanks(&mut self) -> Result<(), Diagnostic> {
        loop {
            self.take(self.length_of(0, is_blank));
            let length = match self.rest.as_bytes() {
                [b'#', ..] | [b'/', b'/', ..] => self.length_of(0, |c| c != '\n' && c != '\r'),
                [b'/', b'*', ..] => {
                    4 + self.rest[2..]
                        .find("*/")
                        .ok_or_else(|| self.error("a comment is not closed", "end it with */"))?
                }
                _ => return Ok(()),
            };
            self.take(length);
        }
    }

    /// Takes an exponent too, which programs print though Graphviz wants it quoted.
    fn numeral(&mut self) -> Result<&'a str, Diagnostic> {
        let sign = self.rest.len() - self.rest.strip_prefix(['-', '−']).unwrap_or(self.rest).len();
        let mut end = self.length_of(sign, |c| c.is_ascii_digit() || c == '.');
        let is_number = self.rest[sign..end].contains(|c| c != '.')
            && self.rest[..end].matches('.').count() < 2;
        if let [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] =
            self.rest.as_bytes()[end..]
        {
            end = self.length_of(end + 2, |c| c.is_ascii_digit());
        }
        if !is_number || self.rest[end..].starts_with(|c| is_letter(c) && c != '→') {
            let word = &self.rest[..self.length_of(0, |c| !is_blank(c) && !",;]".contains(c))];
            return Err(self.error(
                format!("`{}` is not DOT", excerpt(word)),
                "put the whole name or value in \"quotes\"",
            ));
        }
        Ok(self.take(end))
    }

    fn joined_strings(&mut self) -> Result<Cow<'a, str>, Diagnostic> {
        let mut text = self.string()?;
        loop {
            self.skip_blanks()?;
            if !self.rest.starts_with('+') {
                return Ok(text);
            }
            self.take(1);
            self.skip_blanks()?;
            if !self.rest.starts_with('"') {
                return Err(
                    self.error("`+` joins only quoted strings", "put what follows it in quotes")
                );
            }
            text.to_mut().push_str(&self.string()?);
        }
    }

    /// As in Graphviz, `\"` is a quote, a backslash joins lines, and `\\` stays two backslashes.
    fn string(&mut self) -> Result<Cow<'a, str>, Diagnostic> {
        let (mut text, mut at) = (Cow::Borrowed(""), 1);
        loop {
            let plain = self.rest[at..].find(['"', '\\']);
            let end = at
                + plain
                    .ok_or_else(|| self.error("a quote is not closed", "end the string with \""))?;
            text += &self.rest[at..end];
            let (kept, length) = match self.rest.as_bytes()[end..] {
                [b'"', ..] => {
                    self.take(end + 1);
                    return Ok(text);
                }
                [_, b'"', ..] => ("\"", 2),
                [_, b'\\', ..] => ("\\\\", 2),
                [_, b'\r', b'\n', ..] => ("", 3),
                [_, b'\r' | b'\n', ..] => ("", 2),
                _ => ("\\", 1),
            };
            text += kept;
            at = end + length;
        }
    }

    fn html(&mut self) -> Result<&'a str, Diagnostic> {
        let mut depth = 0;
        let end = self.rest.bytes().position(|byte| {
            depth += isize::from(byte == b'<') - isize::from(byte == b'>');
            depth == 0
        });
        let end =
            end.ok_or_else(|| self.error("an HTML string is not closed", "match each < with a >"))?;
        Ok(&self.take(end + 1)[1..end])
    }
}
