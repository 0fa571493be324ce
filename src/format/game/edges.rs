//! Parses the edges of one statement.
//!
//! The simple form is `a -> b 1 p=0.5`. In general a statement is a chain, `a -> b -> c`, whose
//! arrows may point either way or both ways, and whose first and last ends may be sets, `{a, b}`.
//! The attributes after an end belong to the edges of the arrow before it. If only the last arrow
//! has attributes, they belong to every edge of the chain.

use super::cursor::{Arrow, Cursor, Span, Word};
use crate::format::diagnostic::{SpannedError, excerpt};
use crate::format::lines::is_blank;
use crate::game::Limit;

/// A number that an edge may carry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Attribute {
    /// The payoff, which is written with no key.
    Payoff,
    /// The probability of an edge out of a chance vertex.
    Probability,
    /// How far the drawn edge curves, in degrees.
    Bend,
    /// The direction in which a loop is drawn, in degrees.
    Angle,
}

impl Attribute {
    /// Every attribute, in the order in which they are written.
    pub const ALL: [Self; 4] = [Self::Payoff, Self::Probability, Self::Bend, Self::Angle];

    /// What is written before the value.
    pub fn prefix(self) -> &'static str {
        match self {
            Self::Payoff => "",
            Self::Probability => "p=",
            Self::Bend => "bend=",
            Self::Angle => "angle=",
        }
    }
}

/// An attribute of an edge, as it stands in the line.
#[derive(Clone, Debug)]
pub struct WrittenAttribute<'a> {
    /// The offset at which its key starts, or its value if it has no key.
    pub start: usize,
    /// The word after the key.
    pub value: Word<'a>,
}

impl WrittenAttribute<'_> {
    /// The span of the key and the value together.
    pub fn span(&self) -> Span {
        self.start..self.value.span.end
    }
}

/// An entry for each [`Attribute`], which is `None` unless the attribute is given.
type WrittenAttributes<'a> = [Option<WrittenAttribute<'a>>; Attribute::ALL.len()];

/// One edge, in the words that give it.
#[derive(Clone, Debug)]
pub struct WrittenEdge<'a> {
    /// The name of the vertex that the edge leaves.
    pub from: Word<'a>,
    /// The name of the vertex that the edge enters.
    pub to: Word<'a>,
    /// The edge's attributes, in the order of [`Attribute::ALL`].
    pub attributes: WrittenAttributes<'a>,
}

/// The edges of one statement.
#[derive(Debug, Default)]
pub struct Edges<'a> {
    /// The edges that could be read, in order.
    pub edges: Vec<WrittenEdge<'a>>,
    /// Whether this is one forward arrow between two names, and so can be changed word by word.
    pub is_simple: bool,
    /// Whether a chain's last attributes were given to all its edges.
    pub shares_attributes: bool,
    /// The name before an arrow whose other end could not be read.
    pub unfinished: Option<Word<'a>>,
}

/// A statement of edges that has been read up to and including its first arrow.
pub struct ChainStart<'a> {
    /// The name before the arrow, or the last name of the set there.
    name: Word<'a>,
    /// The other names of the set, or `None` if there is no set.
    rest_of_set: Option<Vec<Word<'a>>>,
    arrow: Arrow,
    cursor: Cursor<'a>,
}

impl<'a> ChainStart<'a> {
    /// For a statement whose first name and arrow have been read.
    pub fn after_name(name: Word<'a>, arrow: Arrow, cursor: Cursor<'a>) -> Self {
        Self { name, rest_of_set: None, arrow, cursor }
    }

    /// Reads a set and an arrow, if the statement starts with them.
    pub fn after_set(mut cursor: Cursor<'a>) -> Option<Self> {
        if !cursor.eat('{') {
            return None;
        }
        let mut names = Vec::new();
        while !cursor.eat('}') {
            Limit::StatementEdges.check(names.len()).ok()?;
            names.push(cursor.name().ok()?);
            cursor.take_while(is_set_separator);
        }
        let name = names.pop()?;
        let arrow = cursor.arrow()?;
        Some(Self { name, rest_of_set: Some(names), arrow, cursor })
    }
}

fn is_set_separator(c: char) -> bool {
    is_blank(c) || c == ','
}

impl<'a> Edges<'a> {
    /// Reads the rest of a statement. After an error, the edges that were read so far are kept.
    pub(super) fn read(&mut self, start: ChainStart<'a>) -> Result<(), SpannedError> {
        let ChainStart { name: mut left, rest_of_set, mut arrow, mut cursor } = start;
        self.is_simple = rest_of_set.is_none() && arrow == Arrow::Forward;

        // Each name of a set is joined to the same end, so each reads it with its own cursor.
        for name in rest_of_set.iter().flatten() {
            let mut ahead = cursor;
            self.read_right_end(name, arrow, &mut ahead)?;
        }

        // The index of the first edge that the current arrow gives.
        let mut first_edge = 0;
        let mut had_attributes = false;
        loop {
            let right = self
                .read_right_end(&left, arrow, &mut cursor)
                .inspect_err(|_| self.unfinished = Some(left.clone()))?;
            if cursor.eat(':') {
                self.is_simple = false;
            }

            // The attributes that come before an error still count.
            let mut attributes = WrittenAttributes::default();
            let next_arrow = self.read_attributes(&mut attributes, &mut cursor);
            let has_attributes = attributes.iter().any(Option::is_some);
            let ends_chain = first_edge > 0 && matches!(next_arrow, Ok(None));
            self.shares_attributes = ends_chain && has_attributes && !had_attributes;
            let first_given = if self.shares_attributes { 0 } else { first_edge };
            for edge in &mut self.edges[first_given..] {
                edge.attributes.clone_from(&attributes);
            }

            let Some(next_arrow) = next_arrow? else { return Ok(()) };
            let Some(right) = right else {
                return Err(cursor.error_here("a set must end its chain", "start a new line here"));
            };
            self.is_simple = false;
            had_attributes |= has_attributes;
            first_edge = self.edges.len();
            left = right;
            arrow = next_arrow;
        }
    }

    /// Reads the name or the set to the right of an arrow, and adds the edges between it and
    /// `left`. Returns the name, or `None` for a set.
    fn read_right_end(
        &mut self,
        left: &Word<'a>,
        arrow: Arrow,
        cursor: &mut Cursor<'a>,
    ) -> Result<Option<Word<'a>>, SpannedError> {
        if !cursor.eat('{') {
            let right = cursor.name()?;
            self.join(left, arrow, &right)?;
            return Ok(Some(right));
        }

        self.is_simple = false;
        loop {
            let right = cursor.name()?;
            self.join(left, arrow, &right)?;
            cursor.take_while(is_set_separator);
            if cursor.eat('}') {
                return Ok(None);
            }
            if cursor.at_end() {
                return Err(cursor.error_here("a brace is not closed", "end the set with }"));
            }
        }
    }

    /// Adds the one or two edges that an arrow between two names stands for.
    fn join(
        &mut self,
        left: &Word<'a>,
        arrow: Arrow,
        right: &Word<'a>,
    ) -> Result<(), SpannedError> {
        match arrow {
            Arrow::Forward => self.push(left, right),
            Arrow::Backward => self.push(right, left),
            Arrow::Both => {
                self.push(left, right);
                if left.text != right.text {
                    self.push(right, left);
                }
            }
        }

        // A set repeats the name before it, so each repetition of a long name counts for more.
        let repetitions = self.edges.len() - 1;
        let size = repetitions.saturating_mul(1 + left.text.len() / 1_000) + 1;
        Limit::StatementEdges.check(size).map_err(|limit| {
            right.error(format!("this is {limit}"), "spread it over several lines")
        })
    }

    fn push(&mut self, from: &Word<'a>, to: &Word<'a>) {
        let attributes = WrittenAttributes::default();
        self.edges.push(WrittenEdge { from: from.clone(), to: to.clone(), attributes });
    }

    /// Reads attributes up to the end of the statement, or up to and including the next arrow,
    /// which it returns.
    fn read_attributes(
        &mut self,
        attributes: &mut WrittenAttributes<'a>,
        cursor: &mut Cursor<'a>,
    ) -> Result<Option<Arrow>, SpannedError> {
        while !cursor.at_end() {
            if let Some(arrow) = cursor.arrow() {
                return Ok(Some(arrow));
            }
            let start = cursor.offset;
            let attribute = read_key(cursor)?;

            let mut value = cursor.value();
            // The canvas shows `-1, p 0.3`, so people type a comma there.
            if value.text.ends_with(',') {
                value = cursor.word(value.span.start..value.span.end - 1);
                self.is_simple = false;
            }

            let slot = &mut attributes[attribute as usize];
            if slot.is_some() {
                return Err(repeated(attribute, start..cursor.offset));
            }
            *slot = Some(WrittenAttribute { start, value });
        }
        Ok(None)
    }
}

/// Reads a key such as `p=`. Where there is none, the value that follows is the payoff.
fn read_key(cursor: &mut Cursor<'_>) -> Result<Attribute, SpannedError> {
    if cursor.rest().starts_with([',', '(', '[', ':']) {
        return Err(cursor.unexpected("write `a -> b 1 p=0.5`, `a -> b; b -> c` or `a -> {b, c}`"));
    }
    if cursor.rest().starts_with("//") {
        return Err(cursor.unexpected("start a comment with #"));
    }

    let mut ahead = *cursor;
    let span = ahead.take_while(char::is_alphabetic);
    if !ahead.eat('=') {
        return Ok(Attribute::Payoff);
    }
    *cursor = ahead;

    let key = cursor.word(span);
    let has_key = |attribute: &Attribute| {
        let name = attribute.prefix().strip_suffix('=');
        name.is_some_and(|name| name.eq_ignore_ascii_case(&key.text))
    };
    Attribute::ALL.into_iter().find(has_key).ok_or_else(|| {
        let cause = format!("`{}=` is not a keyword of an edge", excerpt(&key.text));
        key.error(cause, "use p=, bend= or angle=, and write the payoff by itself")
    })
}

/// The error for an attribute that is given for the second time at `span`.
fn repeated(attribute: Attribute, span: Span) -> SpannedError {
    if attribute == Attribute::Payoff {
        let fix = "keep one; write a probability as p=0.5, and several successors as `a -> {b, c}`";
        SpannedError::new(span, "the edge has a second payoff", fix)
    } else {
        SpannedError::new(span, "the edge has this attribute twice", "keep one")
    }
}
