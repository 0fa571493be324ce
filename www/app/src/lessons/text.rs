//! A lesson's paragraphs, and their markup. A sign that starts no markup stands for itself.

use casement::internal::format::diagnostic::{closest, excerpt};
use casement::internal::format::lines::is_blank;

use super::glossary::{self, Entry};
use super::query::{self, FACT_WORDS, SET_WORDS};

/// What is wrong, and what to do about it, as in a diagnostic.
pub(super) type Fault = (String, String);

/// After a backslash, these stand for themselves.
const ESCAPED: [char; 13] = ['\\', '*', '$', '[', ']', '{', '}', '?', '!', '>', '-', '—', ':'];

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Paragraph {
    pub is_list_item: bool,
    pub pieces: Vec<Piece>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Piece {
    Words(String),
    /// `**words**`
    Strong(String),
    /// `$name$`
    Vertex(String),
    /// `[words]`, with the punctuation after it, which must stay on its line.
    Term {
        words: String,
        entry: &'static Entry,
        punctuation: String,
    },
    /// `{query = claim}`. The reader sees what the solver finds. Tests compare that with the claim.
    Fact {
        query: String,
        claim: Option<String>,
    },
}

impl Paragraph {
    pub(super) fn of(pieces: Vec<Piece>) -> Self {
        Self { is_list_item: false, pieces }
    }

    /// The facts in it.
    pub fn queries(&self) -> impl Iterator<Item = &String> {
        self.pieces.iter().filter_map(|piece| {
            if let Piece::Fact { query, .. } = piece { Some(query) } else { None }
        })
    }

    pub(super) fn parse(line: &str) -> Result<Self, Fault> {
        let item = line.strip_prefix("- ");
        let (mut rest, mut pieces, mut words) = (item.unwrap_or(line), Vec::new(), String::new());
        while let Some(first) = rest.chars().next() {
            let found = match first {
                '*' => strong(rest),
                '$' => vertex(rest),
                '[' => term(rest),
                '{' => fact(rest)?,
                _ => None,
            };
            if let Some((piece, after)) = found {
                pieces.extend([Piece::Words(std::mem::take(&mut words)), piece]);
                rest = after;
            } else {
                let mut ahead = rest
                    .strip_prefix('\\')
                    .filter(|next| next.starts_with(ESCAPED))
                    .unwrap_or(rest)
                    .chars();
                words.extend(ahead.next());
                rest = ahead.as_str();
            }
        }
        pieces.push(Piece::Words(words));
        Ok(Self { is_list_item: item.is_some(), pieces })
    }
}

fn strong(text: &str) -> Option<(Piece, &str)> {
    let (inside, after) = text.strip_prefix("**")?.split_once("**")?;
    (!inside.is_empty()).then(|| (Piece::Strong(inside.into()), after))
}

/// In `$5 or $6` and `$5/$6` the signs are money.
fn vertex(text: &str) -> Option<(Piece, &str)> {
    let (inside, after) = text[1..].split_once('$')?;
    let is_name = !inside.is_empty() && inside.trim_matches(is_blank) == inside;
    (is_name && !after.starts_with(|c: char| c.is_ascii_digit()))
        .then(|| (Piece::Vertex(inside.into()), after))
}

fn term(text: &str) -> Option<(Piece, &str)> {
    let (words, after) = text[1..].split_at(text[1..].find(['[', ']'])?);
    let (after, entry) = (after.strip_prefix(']')?, glossary::entry(words)?);
    let (punctuation, after) =
        after.split_at(usize::from(after.starts_with(['.', ',', ':', ';', '?'])));
    Some((Piece::Term { words: words.into(), entry, punctuation: punctuation.into() }, after))
}

fn fact(text: &str) -> Result<Option<(Piece, &str)>, Fault> {
    let (word, mut known) =
        (query::first_word(&text[1..]), FACT_WORDS.iter().chain(SET_WORDS).copied());
    if !known.clone().any(|known| known == word) {
        // A list such as `{lose, win}` is a set of the author's own, whatever its first name is
        // like.
        let is_list = text[1..].trim_start_matches(is_blank)[word.len()..].starts_with(',');
        return match closest(word, &mut known).filter(|_| !is_list) {
            Some(meant) => Err((
                format!("`{}` is not a fact", excerpt(word)),
                format!("write `{meant}`, or `\\{{` for a plain brace"),
            )),
            None => Ok(None),
        };
    }
    let not_closed = || (format!("`{{{word}` is not closed"), "end the fact with `}`".into());
    let end = query::closing_brace(text).ok_or_else(not_closed)?;
    let (query, claim) = with_claim(&text[1..end]);
    Ok(Some((Piece::Fact { query, claim }, &text[end + 1..])))
}

/// `QUERY = CLAIM`, or the query alone.
pub(super) fn with_claim(text: &str) -> (String, Option<String>) {
    let parts = query::parts(text, |c| c == '=');
    (
        parts.first().copied().unwrap_or_default().into(),
        (parts.len() > 1).then(|| parts[1..].join(" = ")),
    )
}
