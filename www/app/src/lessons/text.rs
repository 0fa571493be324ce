//! A lesson's paragraphs, and the parser of their markup.
//!
//! A sign that starts no markup stands for itself, so the only errors are in facts.

use casement::internal::format::diagnostic::closest;
use casement::internal::format::game::writer::is_name_character;
use casement::internal::format::lines::is_blank;
use casement::internal::game::Sketch;

use super::glossary::{self, GlossaryEntry};
use super::syntax::words::{closing_brace, first_word};
use super::syntax::{Fact, ReadError, WrittenFact, fact_keywords};

/// The signs that stand for themselves after a backslash.
const ESCAPED: [char; 13] = ['\\', '*', '$', '[', ']', '{', '}', '?', '!', '>', '-', '—', ':'];

/// One line of a step's text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Paragraph {
    pub is_list_item: bool,
    pub pieces: Vec<Piece>,
}

/// A stretch of a paragraph with one kind of markup.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Piece {
    Words(String),
    /// `**words**`
    Strong(String),
    /// `$name$`
    Vertex(String),
    /// `$TeX$`, with the punctuation after it. The TeX is as typed, and `formula` checks it.
    Formula {
        tex: String,
        punctuation: String,
    },
    /// `[words]`, with the punctuation after it, which must stay on its line.
    Term {
        words: String,
        entry: &'static GlossaryEntry,
        punctuation: String,
    },
    /// `{query = claim}`. The reader sees what the solver finds. Tests compare that with the claim.
    Fact {
        query: Fact,
        claim: Option<String>,
    },
}

/// A piece of markup at the start of a text.
struct Markup<'a> {
    piece: Piece,
    /// The text after the piece.
    rest: &'a str,
}

impl Paragraph {
    /// The facts in the paragraph.
    pub fn queries(&self) -> impl Iterator<Item = &Fact> {
        self.pieces.iter().filter_map(|piece| match piece {
            Piece::Fact { query, .. } => Some(query),
            _ => None,
        })
    }

    /// The TeX of each formula in the paragraph.
    pub fn formulas(&self) -> impl Iterator<Item = &str> {
        self.pieces.iter().filter_map(|piece| match piece {
            Piece::Formula { tex, .. } => Some(tex.as_str()),
            _ => None,
        })
    }

    /// Whether the paragraph is one formula and nothing else, which is then displayed: set in the
    /// middle of its line, at full size.
    pub fn is_displayed_formula(&self) -> bool {
        match &self.pieces[..] {
            [Piece::Words(before), Piece::Formula { .. }, Piece::Words(after)] => {
                !self.is_list_item && before.is_empty() && after.is_empty()
            }
            _ => false,
        }
    }

    /// Turns each formula that is the name of one of the game's vertices into that vertex.
    pub(super) fn recognise_vertices(&mut self, game: &Sketch) {
        for piece in std::mem::take(&mut self.pieces) {
            match piece {
                Piece::Formula { tex, punctuation } if game.find(&tex).is_some() => {
                    self.pieces.push(Piece::Vertex(tex));
                    self.pieces.push(Piece::Words(punctuation));
                }
                other => self.pieces.push(other),
            }
        }
    }

    pub(super) fn parse(line: &str) -> Result<Self, ReadError> {
        let list_item = line.strip_prefix("- ");
        let mut rest = list_item.unwrap_or(line);
        let mut pieces = Vec::new();
        let mut plain_words = String::new();

        while !rest.is_empty() {
            if let Some(markup) = parse_markup(rest)? {
                pieces.push(Piece::Words(std::mem::take(&mut plain_words)));
                pieces.push(markup.piece);
                rest = markup.rest;
            } else {
                let mut characters = without_escape(rest).chars();
                plain_words.extend(characters.next());
                rest = characters.as_str();
            }
        }

        pieces.push(Piece::Words(plain_words));
        Ok(Self { is_list_item: list_item.is_some(), pieces })
    }
}

/// A piece of markup, with the slice of the line that it was read from.
pub(super) struct WrittenPiece<'a> {
    pub piece: Piece,
    pub written: &'a str,
}

/// The markup in a line, without the plain words. A fact with an error counts as plain words.
pub(super) fn written_pieces(line: &str) -> Vec<WrittenPiece<'_>> {
    let mut pieces = Vec::new();
    let mut rest = line;
    while !rest.is_empty() {
        if let Ok(Some(markup)) = parse_markup(rest) {
            let written = &rest[..rest.len() - markup.rest.len()];
            pieces.push(WrittenPiece { piece: markup.piece, written });
            rest = markup.rest;
        } else {
            let mut characters = without_escape(rest).chars();
            characters.next();
            rest = characters.as_str();
        }
    }
    pieces
}

/// Parses the markup with which `text` starts, if it starts with any.
fn parse_markup(text: &str) -> Result<Option<Markup<'_>>, ReadError> {
    match text.chars().next() {
        Some('*') => Ok(parse_strong(text)),
        Some('$') => Ok(parse_dollars(text)),
        Some('[') => Ok(parse_term(text)),
        Some('{') => parse_fact(text),
        _ => Ok(None),
    }
}

/// Drops a leading backslash, if it escapes the sign after it.
fn without_escape(text: &str) -> &str {
    match text.strip_prefix('\\') {
        Some(escaped) if escaped.starts_with(ESCAPED) => escaped,
        _ => text,
    }
}

fn parse_strong(text: &str) -> Option<Markup<'_>> {
    let (words, rest) = text.strip_prefix("**")?.split_once("**")?;
    if words.is_empty() {
        return None;
    }
    Some(Markup { piece: Piece::Strong(words.into()), rest })
}

/// A plain name is a vertex, and all else is a formula until [`Paragraph::recognise_vertices`] has
/// seen the game.
fn parse_dollars(text: &str) -> Option<Markup<'_>> {
    let (inside, rest) = text.strip_prefix('$')?.split_once('$')?;

    // In `$5 or $6` and `$5/$6` the signs are money.
    let has_outer_blanks = inside.trim_matches(is_blank) != inside;
    let precedes_digit = rest.starts_with(|c: char| c.is_ascii_digit());
    if inside.is_empty() || has_outer_blanks || precedes_digit {
        return None;
    }

    if inside.chars().all(is_name_character) {
        return Some(Markup { piece: Piece::Vertex(inside.into()), rest });
    }
    let (punctuation, rest) = split_punctuation(rest);
    let piece = Piece::Formula { tex: inside.into(), punctuation: punctuation.into() };
    Some(Markup { piece, rest })
}

/// Splits off the mark of punctuation with which `text` starts, if it starts with one.
fn split_punctuation(text: &str) -> (&str, &str) {
    let has_punctuation = text.starts_with(['.', ',', ':', ';', '?']);
    text.split_at(usize::from(has_punctuation))
}

fn parse_term(text: &str) -> Option<Markup<'_>> {
    let inside = text.strip_prefix('[')?;
    let (words, rest) = inside.split_at(inside.find(['[', ']'])?);
    let rest = rest.strip_prefix(']')?;
    let entry = glossary::entry(words)?;

    let (punctuation, rest) = split_punctuation(rest);
    let piece = Piece::Term { words: words.into(), entry, punctuation: punctuation.into() };
    Some(Markup { piece, rest })
}

/// `text` starts with an opening brace.
fn parse_fact(text: &str) -> Result<Option<Markup<'_>>, ReadError> {
    let inside = text[1..].trim_start_matches(is_blank);
    let keyword = first_word(inside);

    if !fact_keywords().any(|known| known == keyword) {
        // A list such as `{lose, win}` is a set of the author's own, however close its first name
        // is to a keyword.
        let is_list = inside[keyword.len()..].starts_with(',');
        if !is_list && let Some(meant) = closest(keyword, fact_keywords()) {
            let fix = format!("write `{meant}`, or `\\{{` for a plain brace");
            return Err(ReadError::is_not(keyword, "a fact", fix));
        }
        return Ok(None);
    }

    let Some(end) = closing_brace(text) else {
        let cause = format!("`{{{keyword}` is not closed");
        return Err(ReadError::new(cause, "end the fact with `}`"));
    };
    let WrittenFact { fact, claim } = WrittenFact::parse(&text[1..end]);
    Ok(Some(Markup { piece: Piece::Fact { query: fact, claim }, rest: &text[end + 1..] }))
}
