//! The edges of one statement: `a -> b 1 p=0.5`, and the forms that stand for several.

use super::cursor::{Arrow, Cursor, Fault, Word};
use crate::format::diagnostic::excerpt;
use crate::format::lines::is_blank;
use crate::game::Limit;

/// What an edge may carry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Attribute {
    Payoff,
    Probability,
    Bend,
    Angle,
}

impl Attribute {
    pub const ALL: [Self; 4] = [Self::Payoff, Self::Probability, Self::Bend, Self::Angle];

    /// What is written before the value.
    pub fn prefix(self) -> &'static str {
        ["", "p=", "bend=", "angle="][self as usize]
    }
}

/// By [`Attribute`]: where its key starts, and its value.
type Attributes<'a> = [Option<(usize, Word<'a>)>; 4];

#[derive(Clone, Debug)]
pub struct WrittenEdge<'a> {
    pub from: Word<'a>,
    pub to: Word<'a>,
    pub attributes: Attributes<'a>,
}

#[derive(Debug, Default)]
pub struct Edges<'a> {
    pub edges: Vec<WrittenEdge<'a>>,
    /// Whether this is one forward arrow between two names, and so can be changed word by word.
    pub is_simple: bool,
    /// Whether a chain's last attributes were given to all its edges.
    pub shares_attributes: bool,
    /// The start of an edge whose far end cannot be read.
    pub unfinished: Option<Word<'a>>,
}

/// Reads on from the first arrow, as far as it can.
pub fn read<'a>(first: Word<'a>, arrow: Arrow, cursor: Cursor<'a>) -> (Edges<'a>, Option<Fault>) {
    let mut edges = Edges { is_simple: arrow == Arrow::Forward, ..Edges::default() };
    let fault = edges.read_chain(&[], first, arrow, cursor).err();
    (edges, fault)
}

/// Reads a statement that starts with a set and an arrow.
pub fn read_from_set(mut cursor: Cursor<'_>) -> Option<(Edges<'_>, Option<Fault>)> {
    let mut names = Vec::new();
    cursor.eat(|c| c == '{').then_some(())?;
    while !cursor.eat(|c| c == '}') {
        Limit::StatementEdges.check(names.len()).ok()?;
        names.push(cursor.name().ok()?);
        cursor.take_while(|c| is_blank(c) || c == ',');
    }
    let (last, arrow, mut edges) = (names.pop()?, cursor.arrow()?, Edges::default());
    let fault = edges.read_chain(&names, last, arrow, cursor).err();
    Some((edges, fault))
}

impl<'a> Edges<'a> {
    /// The first arrow also joins the `others` to its far end.
    fn read_chain(
        &mut self,
        mut others: &[Word<'a>],
        mut near: Word<'a>,
        mut arrow: Arrow,
        mut cursor: Cursor<'a>,
    ) -> Result<(), Fault> {
        let mut is_bare_so_far = true;
        loop {
            let before = self.edges.len();
            for other in std::mem::take(&mut others) {
                self.read_ends(other, arrow, &mut { cursor })?;
            }
            let far = self
                .read_ends(&near, arrow, &mut cursor)
                .inspect_err(|_| self.unfinished = Some(near.clone()))?;
            self.is_simple &= !cursor.eat(|c| c == ':');
            let mut attributes = Attributes::default();
            let next = read_attributes(&mut attributes, &mut cursor, &mut self.is_simple);
            let is_bare = attributes.iter().all(Option::is_none);
            self.shares_attributes =
                matches!(next, Ok(None)) && before > 0 && is_bare_so_far && !is_bare;
            is_bare_so_far &= is_bare;
            let given = if self.shares_attributes { 0 } else { before };
            self.edges[given..].iter_mut().for_each(|edge| edge.attributes.clone_from(&attributes));
            let Some(next) = next? else { return Ok(()) };
            let after_set = || {
                Fault::new(
                    cursor.at..cursor.at,
                    "a set must end its chain",
                    "start a new line here",
                )
            };
            (near, arrow, self.is_simple) = (far.ok_or_else(after_set)?, next, false);
        }
    }

    /// Adds the edges of one arrow. Gives its far end, unless that is a set.
    fn read_ends(
        &mut self,
        near: &Word<'a>,
        arrow: Arrow,
        cursor: &mut Cursor<'a>,
    ) -> Result<Option<Word<'a>>, Fault> {
        if !cursor.eat(|c| c == '{') {
            let far = cursor.name()?;
            return self.join(near, arrow, &far).map(|()| Some(far));
        }
        self.is_simple = false;
        loop {
            let far = cursor.name()?;
            self.join(near, arrow, &far)?;
            cursor.take_while(|c| is_blank(c) || c == ',');
            if cursor.eat(|c| c == '}') {
                return Ok(None);
            }
            if cursor.at_end() {
                return Err(Fault::new(
                    cursor.at..cursor.at,
                    "a brace is not closed",
                    "end the set with }",
                ));
            }
        }
    }

    fn join(&mut self, near: &Word<'a>, arrow: Arrow, far: &Word<'a>) -> Result<(), Fault> {
        let mut add = |from: &Word<'a>, to: &Word<'a>| {
            self.edges.push(WrittenEdge {
                from: from.clone(),
                to: to.clone(),
                attributes: Default::default(),
            });
        };
        if arrow != Arrow::Backward {
            add(near, far);
        }
        if arrow == Arrow::Backward || arrow == Arrow::Both && near.text != far.text {
            add(far, near);
        }
        // A set repeats the name before it, so a long name counts for more.
        let size = (self.edges.len() - 1).saturating_mul(1 + near.text.len() / 1_000);
        let past = |limit| {
            Fault::new(far.span.clone(), format!("this is {limit}"), "spread it over several lines")
        };
        Limit::StatementEdges.check(size + 1).map_err(past)
    }
}

/// Reads up to the statement's end, or past the next arrow.
fn read_attributes<'a>(
    attributes: &mut Attributes<'a>,
    cursor: &mut Cursor<'a>,
    is_simple: &mut bool,
) -> Result<Option<Arrow>, Fault> {
    while !cursor.at_end() {
        if let Some(arrow) = cursor.arrow() {
            return Ok(Some(arrow));
        }
        let (start, mut ahead) = (cursor.at, *cursor);
        if ahead.eat(|c| matches!(c, ',' | '(' | '[' | ':')) {
            return Err(
                cursor.unexpected("write `a -> b 1 p=0.5`, `a -> b; b -> c` or `a -> {b, c}`")
            );
        }
        if cursor.rest().starts_with("//") {
            return Err(cursor.unexpected("start a comment with #"));
        }
        let key = ahead.take_while(char::is_alphabetic);
        let attribute = if ahead.eat(|c| c == '=') {
            *cursor = ahead;
            attribute_named(cursor.word(key))?
        } else {
            Attribute::Payoff
        };
        let mut value = cursor.value();
        // The canvas shows `-1, p 0.3`, so people type a comma there.
        if value.text.ends_with(',') {
            (value, *is_simple) = (cursor.word(value.span.start..value.span.end - 1), false);
        }
        let slot = &mut attributes[attribute as usize];
        if slot.is_some() {
            let (cause, fix) = match attribute {
                Attribute::Payoff => (
                    "the edge has a second payoff",
                    "keep one; write a probability as p=0.5, and several successors as `a -> {b, c}`",
                ),
                _ => ("the edge has this attribute twice", "keep one"),
            };
            return Err(Fault::new(start..cursor.at, cause, fix));
        }
        *slot = Some((start, value));
    }
    Ok(None)
}

fn attribute_named(key: Word<'_>) -> Result<Attribute, Fault> {
    let named = |attribute: &Attribute| {
        attribute
            .prefix()
            .strip_suffix('=')
            .is_some_and(|name| name.eq_ignore_ascii_case(&key.text))
    };
    Attribute::ALL.into_iter().find(named).ok_or_else(|| {
        let cause = format!("`{}=` is not a keyword of an edge", excerpt(&key.text));
        Fault::new(key.span, cause, "use p=, bend= or angle=, and write the payoff by itself")
    })
}
