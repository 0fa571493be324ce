//! The parts of a model that a keyword closes, such as `rewards … endrewards`.
//!
//! When that keyword is missing, the parser would read the next statement as part of the block, and
//! fail at some innocent token. So it asks here, before each item, whether the block is over.

use super::error::{Checked, Fault};
use super::lexer::{Kind, Token, Tokens};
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
    /// The word that opened it. The one that closes it has `end` in front.
    pub keyword: &'a str,
    pub name: Option<Token<'a>>,
}

impl Block<'_> {
    /// Takes the closing keyword if it comes next. It is an error if what comes next cannot be part
    /// of a block.
    pub fn try_close(self, tokens: &mut Tokens<'_>) -> Checked<bool> {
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
    pub fn close(self, tokens: &mut Tokens<'_>) -> Checked<()> {
        if self.try_close(tokens)? {
            return Ok(());
        }
        Err(tokens.unexpected(&format!("`end{}`", self.keyword)))
    }

    fn is_closed_by(self, token: Token<'_>) -> bool {
        token.kind == Kind::Word && token.text.strip_prefix("end") == Some(self.keyword)
    }

    fn not_closed(self, tokens: &Tokens<'_>) -> Fault {
        let keyword = self.keyword;
        let block = match self.name {
            Some(name) if name.kind == Kind::Quoted => {
                format!("{keyword} \"{}\"", excerpt(name.text))
            }
            Some(name) => format!("{keyword} {}", excerpt(name.text)),
            None => format!("the {keyword} block"),
        };
        let (span, found) = (tokens.peek().span, tokens.found());
        let mut before_next_block =
            tokens.remaining().iter().take_while(|token| !token.is(keyword));
        if before_next_block.any(|&token| self.is_closed_by(token)) {
            return span.fault(
                format!("{found} cannot stand inside {block}"),
                format!("move it after `end{keyword}`"),
            );
        }
        span.fault(
            format!("`end{keyword}` is missing before {found}"),
            format!("close {block} with `end{keyword}`"),
        )
    }
}

/// Whether the text ends here, a statement begins, or a wrong or misspelt keyword closes the block.
fn is_outside_any_block(tokens: &Tokens<'_>) -> bool {
    let (first, second) = (tokens.peek(), tokens.ahead(1));
    if first.kind != Kind::Word {
        return first.kind == Kind::End;
    }
    // A variable or a module may be called `rate` or `ended`. But then a symbol or `end…` follows
    // it.
    let is_used_as_name = match second.kind {
        Kind::Symbol => !matches!(first.text, "init" | "rewards") && !second.is("("),
        Kind::Word => matches!(second.text, "endplayer" | "endsystem"),
        Kind::Number | Kind::Quoted | Kind::End => false,
    };
    let is_keyword = STATEMENT_KEYWORDS.contains(&first.text)
        || first.text.to_ascii_lowercase().starts_with("end");
    is_keyword && !is_used_as_name
}
