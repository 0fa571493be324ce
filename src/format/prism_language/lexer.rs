//! Splits a model or a property into tokens, and gives the parsers a cursor over them.

use super::error::{ModelError, ModelResult, SourceSpan, SourceText};
use crate::format::diagnostic::excerpt;
use crate::format::lines::is_blank;
use crate::game::Limit;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    /// A keyword or a name.
    Word,
    Number,
    /// A name in double quotes. The token's text is what stands between them.
    Quoted,
    Symbol,
    /// The end of the text.
    End,
}

#[derive(Clone, Copy, Debug)]
pub struct PrismToken<'a> {
    pub kind: TokenKind,
    pub text: &'a str,
    pub span: SourceSpan,
}

impl PrismToken<'_> {
    /// Whether the token is this keyword or symbol.
    pub fn is(&self, text: &str) -> bool {
        self.kind != TokenKind::Quoted && self.text == text
    }

    /// Whether the token is one of these keywords or symbols.
    pub fn is_any(&self, texts: &[&str]) -> bool {
        texts.iter().any(|text| self.is(text))
    }

    /// The error for a token that should name `what`, such as a "module", and does not.
    pub fn unknown(&self, what: &str) -> ModelError {
        let cause = format!("there is no {what} {}", excerpt(self.text));
        self.span.error(cause, format!("name one of the model's {what}s"))
    }
}

/// The first symbol that matches is taken, so each comes before its prefixes.
const SYMBOLS: [&str; 30] = [
    "<=>", "=>", "->", "..", "<=", ">=", "!=", "||", "(", ")", "[", "]", "{", "}", ";", ":", ",",
    "'", "=", "<", ">", "+", "-", "*", "/", "^", "!", "&", "|", "?",
];

/// The characters into which a word processor or a PDF turns symbols, each with its symbol.
const TYPESET_SYMBOLS: [(char, &str); 8] = [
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

pub struct TokenCursor<'a> {
    /// The last token is the only one of kind [`TokenKind::End`].
    tokens: Vec<PrismToken<'a>>,
    /// The index of the next token.
    next: usize,
}

impl<'a> TokenCursor<'a> {
    /// Splits all of `text` into tokens. `source` says which text it is, for their spans.
    pub fn new(text: &'a str, source: SourceText) -> ModelResult<Self> {
        Limit::ModelBytes.check(text.len())?;
        let span = |start: usize, length: usize| SourceSpan {
            text: source,
            start: start as u32,
            end: (start + length) as u32,
        };

        let mut tokens = Vec::new();
        let mut rest = skip_blanks_and_comments(text);
        while let Some(first) = rest.chars().next() {
            let start = text.len() - rest.len();
            let Some(Lexeme { kind, text, length }) = next_lexeme(rest, first) else {
                return Err(stray_character(rest, first, span(start, first.len_utf8())));
            };
            tokens.push(PrismToken { kind, text, span: span(start, length) });
            rest = skip_blanks_and_comments(&rest[length..]);
        }

        let end = tokens.last().map_or(0, |last| last.span.end as usize);
        tokens.push(PrismToken { kind: TokenKind::End, text: "", span: span(end, 0) });
        Ok(Self { tokens, next: 0 })
    }

    pub fn peek(&self) -> PrismToken<'a> {
        self.ahead(0)
    }

    /// The token `count` places after the next one, or else the end.
    pub fn ahead(&self, count: usize) -> PrismToken<'a> {
        self.tokens[(self.next + count).min(self.tokens.len() - 1)]
    }

    /// The tokens that have not been taken, including the end.
    pub fn remaining(&self) -> &[PrismToken<'a>] {
        &self.tokens[self.next..]
    }

    /// Takes the next token. The cursor never moves past the end.
    pub fn take(&mut self) -> PrismToken<'a> {
        let token = self.peek();
        if token.kind != TokenKind::End {
            self.next += 1;
        }
        token
    }

    pub fn take_if_kind(&mut self, kind: TokenKind) -> Option<PrismToken<'a>> {
        if self.peek().kind == kind { Some(self.take()) } else { None }
    }

    /// Takes the next token if it is this keyword or symbol, and returns whether it was.
    pub fn eat(&mut self, text: &str) -> bool {
        let is_next = self.peek().is(text);
        if is_next {
            self.next += 1;
        }
        is_next
    }

    /// Takes this keyword or symbol, which must come next.
    pub fn expect(&mut self, text: &str) -> ModelResult<()> {
        if self.eat(text) {
            return Ok(());
        }
        if text == ";" {
            // The next token is usually on a later line, so the error points at the last one.
            let cause = format!("`;` should follow this, and {} does", self.describe_next());
            return Err(self.last_span().error(cause, "end the statement with ;"));
        }
        Err(self.unexpected(&format!("`{text}`")))
    }

    /// Takes a token of this kind, which must come next. `wanted` describes it for the error.
    pub fn expect_kind(&mut self, kind: TokenKind, wanted: &str) -> ModelResult<PrismToken<'a>> {
        self.take_if_kind(kind).ok_or_else(|| self.unexpected(wanted))
    }

    /// The span from `first` to the last token taken.
    pub fn span_since(&self, first: SourceSpan) -> SourceSpan {
        first.to(self.last_span())
    }

    fn last_span(&self) -> SourceSpan {
        self.tokens[self.next.saturating_sub(1)].span
    }

    /// The error for a next token that is not what was `wanted`.
    pub fn unexpected(&self, wanted: &str) -> ModelError {
        let cause = format!("{} stands where {wanted} should", self.describe_next());
        self.peek().span.error(cause, format!("write {wanted} here"))
    }

    /// The next token, as a message names it.
    pub fn describe_next(&self) -> String {
        let token = self.peek();
        match token.kind {
            TokenKind::End => "the end of the text".into(),
            TokenKind::Quoted => format!("\"{}\"", excerpt(token.text)),
            TokenKind::Word | TokenKind::Number | TokenKind::Symbol => {
                format!("`{}`", excerpt(token.text))
            }
        }
    }
}

/// The text from its first token on. A `/*` that is never closed is not skipped.
pub fn skip_blanks_and_comments(mut text: &str) -> &str {
    loop {
        text = text.trim_start_matches(is_blank);
        if text.starts_with("//") {
            text = text.trim_start_matches(|c| !is_line_break(c));
        } else if let Some(comment) = text.strip_prefix("/*")
            && let Some((_, after_comment)) = comment.split_once("*/")
        {
            text = after_comment;
        } else {
            return text;
        }
    }
}

fn is_line_break(c: char) -> bool {
    c == '\n' || c == '\r'
}

/// A token whose position is not known yet.
struct Lexeme<'a> {
    kind: TokenKind,
    text: &'a str,
    /// How many bytes it takes in the source. For a quoted name or a typeset symbol, this differs
    /// from the length of `text`.
    length: usize,
}

/// The token at the start of `rest`, whose first character is `first`.
fn next_lexeme(rest: &str, first: char) -> Option<Lexeme<'_>> {
    let verbatim = |kind, length| Lexeme { kind, text: &rest[..length], length };

    if first.is_ascii_alphabetic() || first == '_' {
        let word_end = rest.find(|c: char| !c.is_ascii_alphanumeric() && c != '_');
        return Some(verbatim(TokenKind::Word, word_end.unwrap_or(rest.len())));
    }
    if rest.strip_prefix('.').unwrap_or(rest).starts_with(|c: char| c.is_ascii_digit()) {
        return Some(verbatim(TokenKind::Number, number_length(rest.as_bytes())));
    }
    if let Some(after_quote) = rest.strip_prefix(QUOTES) {
        return quoted_name(first, after_quote);
    }
    if let Some((_, symbol)) = TYPESET_SYMBOLS.iter().find(|(typeset, _)| *typeset == first) {
        return Some(Lexeme { kind: TokenKind::Symbol, text: symbol, length: first.len_utf8() });
    }
    if rest.starts_with("/*") {
        return None;
    }
    let symbol = SYMBOLS.iter().find(|symbol| rest.starts_with(**symbol))?;
    Some(verbatim(TokenKind::Symbol, symbol.len()))
}

/// Returns `None` if the `opening` quote is not closed on its line.
fn quoted_name(opening: char, after_quote: &str) -> Option<Lexeme<'_>> {
    let (end, closing) =
        after_quote.char_indices().find(|&(_, c)| QUOTES.contains(&c) || is_line_break(c))?;
    if is_line_break(closing) {
        return None;
    }
    let length = opening.len_utf8() + end + closing.len_utf8();
    Some(Lexeme { kind: TokenKind::Quoted, text: &after_quote[..end], length })
}

/// The length of the number at the start of `bytes`, with its decimals and its exponent.
fn number_length(bytes: &[u8]) -> usize {
    let end_of_digits = |from: usize| {
        from + bytes.iter().skip(from).take_while(|byte| byte.is_ascii_digit()).count()
    };

    let mut end = end_of_digits(0);
    // In a range such as `0..3`, the dot is not part of the number.
    if bytes.get(end) == Some(&b'.') && bytes.get(end + 1) != Some(&b'.') {
        end = end_of_digits(end + 1);
    }

    if matches!(bytes.get(end), Some(b'e' | b'E')) {
        let has_sign = matches!(bytes.get(end + 1), Some(b'+' | b'-'));
        let exponent_start = end + 1 + usize::from(has_sign);
        let exponent_end = end_of_digits(exponent_start);
        if exponent_end > exponent_start {
            return exponent_end;
        }
    }
    end
}

/// The error for the character `first`, at the start of `rest`, with which no token begins.
fn stray_character(rest: &str, first: char, span: SourceSpan) -> ModelError {
    if rest.starts_with("/*") {
        return span.error("this comment never ends", "close it with */");
    }
    if QUOTES.contains(&first) {
        return span.error("this quote is not closed on its line", "close it");
    }
    match first {
        '`' => span.error(
            "a backtick is not part of the PRISM language",
            "delete the Markdown around the model",
        ),
        '\u{1b}' => span.error(
            "this is a terminal's colour code",
            "save the model as plain text, without colours",
        ),
        '#' => span.error(
            "`#` is not part of the PRISM language",
            "begin a comment with //, or run PRISM's preprocessor first if the file is written \
             for it",
        ),
        _ => span.error(
            format!("`{}` is not part of the PRISM language", first.escape_debug()),
            "write names with A to Z, digits and _, and operators in ASCII",
        ),
    }
}
