//! The parser's view of the tokens: one token of lookahead, and errors that say what was expected.

use super::attributes::Value;
use super::errors::error_at;
use super::lexer::{DotToken, Lexer};
use crate::format::diagnostic::{SpannedError, excerpt};

pub struct TokenStream<'a> {
    lexer: Lexer<'a>,
    /// The token that comes next.
    next: DotToken<'a>,
}

impl<'a> TokenStream<'a> {
    pub fn new(text: &'a str) -> Result<Self, SpannedError> {
        let mut lexer = Lexer::new(text);
        let next = lexer.next_token()?;
        Ok(Self { lexer, next })
    }

    /// The byte at which the next token starts.
    pub fn offset(&self) -> usize {
        self.lexer.token_offset
    }

    pub fn is_at_end(&self) -> bool {
        self.next == DotToken::End
    }

    /// Whether the next token is this keyword or punctuation.
    pub fn is_at(&self, symbol: &'static str) -> bool {
        self.next == DotToken::Symbol(symbol)
    }

    fn advance(&mut self) -> Result<(), SpannedError> {
        self.next = self.lexer.next_token()?;
        Ok(())
    }

    /// Advances past `symbol` if it is next, and returns whether it was.
    pub fn eat(&mut self, symbol: &'static str) -> Result<bool, SpannedError> {
        let is_next = self.is_at(symbol);
        if is_next {
            self.advance()?;
        }
        Ok(is_next)
    }

    /// Advances past `symbol`, which must be next.
    pub fn expect(&mut self, symbol: &'static str) -> Result<(), SpannedError> {
        if self.eat(symbol)? { Ok(()) } else { Err(self.expected(&format!("`{symbol}`"))) }
    }

    /// Reads an ID, if one is next.
    pub fn optional_id(&mut self) -> Result<Option<Value<'a>>, SpannedError> {
        let DotToken::Id(text) = &mut self.next else { return Ok(None) };
        let value = Value { text: std::mem::take(text), offset: self.offset() };
        self.advance()?;
        Ok(Some(value))
    }

    /// Reads an ID, which must be next. `what` describes it for the error.
    pub fn id(&mut self, what: &str) -> Result<Value<'a>, SpannedError> {
        self.optional_id()?.ok_or_else(|| self.expected(what))
    }

    /// An error at the next token.
    pub fn error(&self, cause: impl ToString, fix: &str) -> SpannedError {
        error_at(self.offset(), cause, fix)
    }

    /// The error for a next token that is not `what` the grammar requires.
    pub fn expected(&self, what: &str) -> SpannedError {
        let found = match &self.next {
            DotToken::End => "the end of the file".into(),
            DotToken::Symbol(symbol) => format!("`{symbol}`"),
            DotToken::Id(id) => format!("`{}`", excerpt(id)),
        };
        let fix = match self.next {
            DotToken::End => "close every { and [, or copy the whole file again",
            DotToken::Symbol("--") => "write -> in a digraph",
            DotToken::Symbol(_) => "put names and values with signs or keywords in \"quotes\"",
            DotToken::Id(_) => "write as in `digraph { a -> b [payoff=1] }`",
        };
        self.error(format!("{what} is due here, not {found}"), fix)
    }
}
