//! The attributes of nodes and edges that matter to a game, and how their values are stored.
//!
//! A default applies to many nodes or edges, and a file may have millions of those. So each value
//! is stored once, in a [`ValueTable`], and the [`Attributes`] of a node or an edge are only
//! indices into that table, which are cheap to copy.

use std::borrow::Cow;
use std::num::NonZeroU32;

use super::errors::error_at;
use crate::format::diagnostic::SpannedError;
use crate::format::lines::is_blank;
use crate::game::Limit;

/// The name of an attribute that the reader uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AttributeKey {
    Player,
    Shape,
    Weight,
    Target,
    Pos,
    Payoff,
    Label,
    Probability,
    Prob,
    Bend,
    Angle,
    /// Graphviz's `key`, by which a later statement can refer to the same edge.
    EdgeKey,
    Style,
    Color,
    Direction,
    Width,
    PenWidth,
}

impl AttributeKey {
    const NAMES: [(&str, Self); 17] = [
        ("player", Self::Player),
        ("shape", Self::Shape),
        ("weight", Self::Weight),
        ("target", Self::Target),
        ("pos", Self::Pos),
        ("payoff", Self::Payoff),
        ("label", Self::Label),
        ("probability", Self::Probability),
        ("prob", Self::Prob),
        ("bend", Self::Bend),
        ("angle", Self::Angle),
        ("key", Self::EdgeKey),
        ("style", Self::Style),
        ("color", Self::Color),
        ("dir", Self::Direction),
        ("width", Self::Width),
        ("penwidth", Self::PenWidth),
    ];

    /// The key with this name, in any case.
    pub fn named(name: &str) -> Option<Self> {
        let (_, key) = Self::NAMES.iter().find(|(known, _)| known.eq_ignore_ascii_case(name))?;
        Some(*key)
    }
}

/// An attribute's value or a node's name, with its position.
#[derive(Clone, Debug)]
pub struct Value<'a> {
    pub text: Cow<'a, str>,
    /// The byte of the file at which it starts. A derived value has the offset of its source.
    pub offset: usize,
}

impl Value<'_> {
    /// An error at this value.
    pub fn error(&self, cause: impl ToString, fix: impl ToString) -> SpannedError {
        error_at(self.offset, cause, fix)
    }

    /// The value, cut to a little more than any number takes. A default is read again at each node
    /// or edge, so a very long one would make reading slow.
    fn shortened(self) -> Self {
        let max_length = 3 * Limit::Digits.max();
        if self.text.len() <= max_length {
            return self;
        }
        let kept: String = self.text.trim_matches(is_blank).chars().take(max_length).collect();
        Self { text: kept.into(), ..self }
    }
}

/// For each [`AttributeKey`], the position of its value in the [`ValueTable`], counted from 1.
#[derive(Clone, Copy, Debug, Default)]
pub struct Attributes([Option<NonZeroU32>; AttributeKey::NAMES.len()]);

impl Attributes {
    /// Whether the attribute is set, even if only to an empty value.
    pub fn has(&self, key: AttributeKey) -> bool {
        self.0[key as usize].is_some()
    }

    pub fn remove(&mut self, key: AttributeKey) {
        self.0[key as usize] = None;
    }

    /// These attributes, with those that are not set taken from `fallback`.
    pub fn or(self, fallback: Self) -> Self {
        Self(std::array::from_fn(|key| self.0[key].or(fallback.0[key])))
    }
}

/// The values of all the attributes in a graph.
#[derive(Default)]
pub struct ValueTable<'a>(Vec<Value<'a>>);

impl<'a> ValueTable<'a> {
    /// Stores a value, and makes it that of `key` in `attributes`.
    pub fn set(&mut self, attributes: &mut Attributes, key: AttributeKey, value: Value<'a>) {
        self.0.push(value.shortened());
        attributes.0[key as usize] = NonZeroU32::new(self.0.len() as u32);
    }

    /// An attribute's value. As in Graphviz, an empty value is the same as none.
    pub fn get(&self, attributes: &Attributes, key: AttributeKey) -> Option<&Value<'a>> {
        let position = attributes.0[key as usize]?;
        let value = &self.0[position.get() as usize - 1];
        (!value.text.is_empty()).then_some(value)
    }
}
