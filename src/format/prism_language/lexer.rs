//! The tokens of a model or a property, and a cursor over them.

use super::error::{Checked, Fault, Origin, Span};
use crate::format::diagnostic::excerpt;
use crate::format::lines::is_blank;
use crate::game::Limit;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Word,
    Number,
    /// Its text is what stands between the quotes.
    Quoted,
    Symbol,
    End,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub span: Span,
}

impl Token<'_> {
    /// Whether it is this keyword or symbol.
    pub fn is(&self, text: &str) -> bool {
        self.kind != Kind::Quoted && self.text == text
    }
}

/// A longer one comes before those that begin it.
const SYMBOLS: [&str; 30] = [
    "<=>", "=>", "->", "..", "<=", ">=", "!=", "||", "(", ")", "[", "]", "{", "}", ";", ":", ",",
    "'", "=", "<", ">", "+", "-", "*", "/", "^", "!", "&", "|", "?",
];

/// What a word processor or a PDF makes of the symbols.
const TYPESET: [(char, &str); 8] = [
    ('’', "'"),
    ('′', "'"),
    ('−', "-"),
    ('→', "->"),
    ('≤', "<="),
    ('≥', ">="),
    ('≠', "!="),
    ('∗', "*"),
];

const QUOTES: [char; 3] = ['"', '“', '”'];

pub struct Tokens<'a> {
    /// The last is the end.
    all: Vec<Token<'a>>,
    place: usize,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str, origin: Origin) -> Checked<Self> {
        Limit::ModelBytes.check(text.len())?;
        let span = |start: usize, length: usize| Span {
            origin,
            start: start as u32,
            end: (start + length) as u32,
        };
        let (mut all, mut rest) = (Vec::<Token<'a>>::new(), skip_blanks(text));
        while let Some(first) = rest.chars().next() {
            let start = text.len() - rest.len();
            let Some((kind, token, length)) = token(rest, first) else {
                return Err(stray(rest, first, span(start, first.len_utf8())));
            };
            all.push(Token { kind, text: token, span: span(start, length) });
            rest = skip_blanks(&rest[length..]);
        }
        let end = all.last().map_or(0, |last| last.span.end as usize);
        all.push(Token { kind: Kind::End, text: "", span: span(end, 0) });
        Ok(Self { all, place: 0 })
    }

    pub fn peek(&self) -> Token<'a> {
        self.ahead(0)
    }

    pub fn ahead(&self, count: usize) -> Token<'a> {
        self.all[(self.place + count).min(self.all.len() - 1)]
    }

    /// The tokens that have not been taken, with the end.
    pub fn remaining(&self) -> &[Token<'a>] {
        &self.all[self.place..]
    }

    pub fn take(&mut self) -> Token<'a> {
        let token = self.peek();
        self.place += usize::from(token.kind != Kind::End);
        token
    }

    /// From `first` to the last token taken.
    pub fn since(&self, first: Span) -> Span {
        first.to(self.all[self.place.saturating_sub(1)].span)
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.peek().is(text);
        self.place += usize::from(found);
        found
    }

    pub fn expect(&mut self, text: &str) -> Checked<()> {
        if self.eat(text) {
            return Ok(());
        }
        if text == ";" {
            // It belongs to the line before, more often than not.
            let (last, found) = (self.all[self.place.saturating_sub(1)].span, self.found());
            return Err(last.fault(
                format!("`;` should follow this, and {found} does"),
                "end the statement with ;",
            ));
        }
        Err(self.unexpected(&format!("`{text}`")))
    }

    pub fn expect_kind(&mut self, kind: Kind, what: &str) -> Checked<Token<'a>> {
        if self.peek().kind == kind { Ok(self.take()) } else { Err(self.unexpected(what)) }
    }

    pub fn unexpected(&self, wanted: &str) -> Fault {
        self.peek().span.fault(
            format!("{} stands where {wanted} should", self.found()),
            format!("write {wanted} here"),
        )
    }

    /// The next token, as a message names it.
    pub fn found(&self) -> String {
        match self.peek() {
            Token { kind: Kind::End, .. } => "the end of the text".into(),
            Token { kind: Kind::Quoted, text, .. } => format!("\"{}\"", excerpt(text)),
            Token { text, .. } => format!("`{}`", excerpt(text)),
        }
    }
}

/// The text from its first token on.
pub fn skip_blanks(mut text: &str) -> &str {
    loop {
        text = text.trim_start_matches(is_blank);
        if text.starts_with("//") {
            text = text.trim_start_matches(|c| c != '\n' && c != '\r');
        } else if let Some((_, rest)) =
            text.strip_prefix("/*").and_then(|comment| comment.split_once("*/"))
        {
            text = rest;
        } else {
            return text;
        }
    }
}

/// The kind, text and length of the token that `rest` begins with.
fn token(rest: &str, first: char) -> Option<(Kind, &str, usize)> {
    let whole = |kind, length| Some((kind, &rest[..length], length));
    if first.is_ascii_alphabetic() || first == '_' {
        return whole(
            Kind::Word,
            rest.find(|c: char| !c.is_ascii_alphanumeric() && c != '_').unwrap_or(rest.len()),
        );
    }
    if rest.strip_prefix('.').unwrap_or(rest).starts_with(|c: char| c.is_ascii_digit()) {
        return whole(Kind::Number, number_length(rest.as_bytes()));
    }
    if let Some(inside) = rest.strip_prefix(QUOTES) {
        let (end, last) =
            inside.char_indices().find(|(_, c)| QUOTES.contains(c) || matches!(c, '\n' | '\r'))?;
        let length = first.len_utf8() + end + last.len_utf8();
        return QUOTES.contains(&last).then(|| (Kind::Quoted, &inside[..end], length));
    }
    if let Some((_, symbol)) = TYPESET.iter().find(|(typeset, _)| *typeset == first) {
        return Some((Kind::Symbol, symbol, first.len_utf8()));
    }
    let symbol =
        SYMBOLS.iter().find(|symbol| rest.starts_with(**symbol) && !rest.starts_with("/*"))?;
    whole(Kind::Symbol, symbol.len())
}

fn number_length(bytes: &[u8]) -> usize {
    let digits = |from: usize| {
        from + bytes.iter().skip(from).take_while(|byte| byte.is_ascii_digit()).count()
    };
    let mut end = digits(0);
    if bytes.get(end) == Some(&b'.') && bytes.get(end + 1) != Some(&b'.') {
        end = digits(end + 1);
    }
    let exponent = end + 1 + usize::from(matches!(bytes.get(end + 1), Some(b'+' | b'-')));
    if matches!(bytes.get(end), Some(b'e' | b'E')) && digits(exponent) > exponent {
        digits(exponent)
    } else {
        end
    }
}

fn stray(rest: &str, first: char, span: Span) -> Fault {
    match first {
        _ if rest.starts_with("/*") => span.fault("this comment never ends", "close it with */"),
        _ if QUOTES.contains(&first) => span.fault("this quote is not closed on its line", "close it"),
        '`' => span.fault("a backtick is not part of the PRISM language", "delete the Markdown around the model"),
        '\u{1b}' => span.fault("this is a terminal's colour code", "save the model as plain text, without colours"),
        '#' => span.fault(
            "`#` is not part of the PRISM language",
            "begin a comment with //, or run PRISM's preprocessor first if the file is written for it",
        ),
        _ => span.fault(
            format!("`{}` is not part of the PRISM language", first.escape_debug()),
            "write names with A to Z, digits and _, and operators in ASCII",
        ),
    }
}
