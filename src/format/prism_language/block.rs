//! The parts of a model that a keyword closes, such as `rewards … endrewards`.
//!
//! When that keyword is missing, the parser would read the next statement as part of the block, and
//! fail at a token that is not to blame. So before each item the parser asks here whether the block
//! is over.

use super::error::{ModelError, ModelResult};
use super::lexer::{PrismToken, TokenCursor, TokenKind};
use crate::format::diagnostic::excerpt;

/// The words with which a statement begins.
pub const STATEMENT_KEYWORDS: [&str; 16] = [
    "dtmc",
    "probabilistic",
    "mdp",
    "nondeterministic",
    "smg",
    "const",
    "rate",
    "prob",
    "formula",
    "label",
    "global",
    "module",
    "player",
    "rewards",
    "init",
    "system",
];

#[derive(Clone, Copy)]
pub struct Block<'a> {
    /// The keyword that opened the block. The closing keyword is the same, with `end` in front.
    pub keyword: &'a str,
    pub name: Option<PrismToken<'a>>,
}

impl Block<'_> {
    /// Takes the closing keyword if it comes next, and returns whether it did. Fails if the next
    /// token cannot be part of any block.
    pub fn try_close(self, tokens: &mut TokenCursor<'_>) -> ModelResult<bool> {
        if self.is_closed_by(tokens.peek()) {
            tokens.take();
            return Ok(true);
        }
        if is_outside_any_block(tokens) {
            return Err(self.not_closed(tokens));
        }
        Ok(false)
    }

    /// Takes the closing keyword, which must come next.
    pub fn close(self, tokens: &mut TokenCursor<'_>) -> ModelResult<()> {
        if self.try_close(tokens)? {
            return Ok(());
        }
        Err(tokens.unexpected(&format!("`end{}`", self.keyword)))
    }

    fn is_closed_by(self, token: PrismToken<'_>) -> bool {
        token.kind == TokenKind::Word && token.text.strip_prefix("end") == Some(self.keyword)
    }

    /// The error for a next token that cannot be part of this block.
    fn not_closed(self, tokens: &TokenCursor<'_>) -> ModelError {
        let keyword = self.keyword;
        let block = self.description();
        let span = tokens.peek().span;
        let found = tokens.describe_next();

        let mut before_next_block =
            tokens.remaining().iter().take_while(|token| !token.is(keyword));
        let is_closed_later = before_next_block.any(|&token| self.is_closed_by(token));
        if is_closed_later {
            span.error(
                format!("{found} cannot stand inside {block}"),
                format!("move it after `end{keyword}`"),
            )
        } else {
            span.error(
                format!("`end{keyword}` is missing before {found}"),
                format!("close {block} with `end{keyword}`"),
            )
        }
    }

    /// The block as a message names it, such as `module m`.
    fn description(self) -> String {
        let keyword = self.keyword;
        match self.name {
            Some(name) if name.kind == TokenKind::Quoted => {
                format!("{keyword} \"{}\"", excerpt(name.text))
            }
            Some(name) => format!("{keyword} {}", excerpt(name.text)),
            None => format!("the {keyword} block"),
        }
    }
}

/// Whether the text ends here, a statement begins, or a wrong or misspelt keyword closes the block.
fn is_outside_any_block(tokens: &TokenCursor<'_>) -> bool {
    let first = tokens.peek();
    if first.kind != TokenKind::Word {
        return first.kind == TokenKind::End;
    }

    // A variable or a module may be called `rate` or `ended`, but then a symbol or a closing
    // keyword follows the name.
    let second = tokens.ahead(1);
    let is_used_as_name = match second.kind {
        TokenKind::Symbol => !matches!(first.text, "init" | "rewards") && !second.is("("),
        TokenKind::Word => matches!(second.text, "endplayer" | "endsystem"),
        TokenKind::Number | TokenKind::Quoted | TokenKind::End => false,
    };
    let is_keyword = STATEMENT_KEYWORDS.contains(&first.text)
        || first.text.to_ascii_lowercase().starts_with("end");
    is_keyword && !is_used_as_name
}
