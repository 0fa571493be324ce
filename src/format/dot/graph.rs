//! A DOT graph with its defaults applied, and only the attributes that bear on a game.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::num::NonZeroU32;

use super::ignored::{Holder, Unread};
use super::key::Key;
use crate::format::diagnostic::excerpt;
use crate::format::lines::is_blank;
use crate::format::rounding::Unrounding;
use crate::format::{Choices, Diagnostic, number};
use crate::game::{Limit, Owner, VariableValue};

#[derive(Clone, Debug)]
pub struct Value<'a> {
    pub text: Cow<'a, str>,
    pub line: usize,
}

impl Value<'_> {
    /// A default is read again at each node or edge, so it is cut to a little more than any number
    /// takes.
    fn shortened(self) -> Self {
        let longest = 3 * Limit::Digits.max();
        if self.text.len() <= longest {
            return self;
        }
        let kept: String = self.text.trim_matches(is_blank).chars().take(longest).collect();
        Self { text: kept.into(), ..self }
    }
}

/// By [`Key`], a value's place in [`Graph::values`], from 1.
#[derive(Clone, Copy, Debug, Default)]
pub struct Attributes([Option<NonZeroU32>; Key::NAMES.len()]);

impl Attributes {
    pub fn remove(&mut self, key: Key) {
        self.0[key as usize] = None;
    }

    /// These, and where they are silent, the others.
    pub fn over(self, others: Self) -> Self {
        Self(std::array::from_fn(|key| self.0[key].or(others.0[key])))
    }
}

pub struct Node<'a> {
    pub name: Value<'a>,
    pub attributes: Attributes,
    pub role: Role,
}

/// What a node is in the model that the graph shows.
#[derive(Default)]
pub struct Role {
    /// It takes the place of `player` and `shape`.
    pub owner: Option<Owner>,
    /// For a choice, the state in which it is made.
    pub chooser: Option<u32>,
    pub action: String,
    pub state: Vec<(String, VariableValue)>,
    pub labels: Vec<String>,
}

#[derive(Clone, Copy)]
pub struct Edge {
    pub from: u32,
    pub to: u32,
    pub line: u32,
    pub attributes: Attributes,
}

#[derive(Default)]
pub struct Graph<'a> {
    pub name: Cow<'a, str>,
    /// In the order of first mention.
    pub nodes: Vec<Node<'a>>,
    pub edges: Vec<Edge>,
    /// The attributes of the graph itself, in order.
    pub settings: Vec<(Cow<'a, str>, Value<'a>)>,
    pub unread: Unread,
    /// The nodes that the drawing marks as the start.
    pub starts: Vec<u32>,
    /// Whether it shows a Markov chain, an MDP or the like, which has no question of its own.
    pub is_model: bool,
    pub is_storms: bool,
    /// AALpy rounds probabilities to two decimals.
    pub is_aalpys: bool,
    /// Whether it, or a part of it, has a colour for its background.
    pub has_ground: bool,
    pub notes: Vec<String>,
    /// For each note on labels, the first label that it is about.
    pub label_notes: BTreeMap<&'static str, Value<'a>>,
    pub unrounding: Unrounding,
    pub choices: Choices,
    values: Vec<Value<'a>>,
}

impl<'a> Graph<'a> {
    pub fn set(
        &mut self,
        holder: Holder,
        attributes: &mut Attributes,
        name: &str,
        value: Value<'a>,
    ) {
        self.unread.meet(holder, name);
        if let Some(key) = Key::named(name) {
            self.put(attributes, key, value);
        }
    }

    pub fn put(&mut self, attributes: &mut Attributes, key: Key, value: Value<'a>) {
        self.values.push(value.shortened());
        attributes.0[key as usize] = NonZeroU32::new(self.values.len() as u32);
    }

    /// Sets an attribute of the edge at this place in [`Graph::edges`].
    pub fn put_on_edge(&mut self, edge: usize, key: Key, text: String) {
        let Edge { mut attributes, line, .. } = self.edges[edge];
        self.put(&mut attributes, key, Value { text: text.into(), line: line as usize });
        self.edges[edge].attributes = attributes;
    }

    /// For each node that has edges, their places in [`Graph::edges`].
    pub fn edges_by_source(&self) -> Vec<Vec<usize>> {
        let mut order: Vec<_> = (0..self.edges.len()).collect();
        order.sort_by_key(|&edge| self.edges[edge].from);
        order
            .chunk_by(|&one, &next| self.edges[one].from == self.edges[next].from)
            .map(Vec::from)
            .collect()
    }

    pub fn note_label(&mut self, edge: usize, note: &'static str) {
        if let Some(label) = self.get(&self.edges[edge].attributes, Key::Label).cloned() {
            self.label_notes.entry(note).or_insert(label);
        }
    }

    /// An error that quotes the first label on these edges that has a digit.
    pub fn unclear_label(&self, edges: &[usize], cause: &str) -> Diagnostic {
        let mut labels =
            edges.iter().filter_map(|&edge| self.get(&self.edges[edge].attributes, Key::Label));
        let label = labels.find(|label| label.text.contains(char::is_numeric));
        let (text, line) = label.map_or(("", 0), |label| (&label.text, label.line));
        let fix = "name the numbers, as in `go: p=0.3, reward=-2`, and give each edge of a choice its probability";
        Diagnostic::on_line(
            line,
            format!("the label `{}` is ambiguous: {cause}", excerpt(text)),
            fix,
        )
    }

    /// An attribute's text, or an empty one.
    pub fn text(&self, attributes: &Attributes, key: Key) -> &str {
        self.get(attributes, key).map_or("", |value| &value.text)
    }

    pub fn has_shape(&self, node: &Node<'_>, shapes: &[&str]) -> bool {
        shapes
            .iter()
            .any(|shape| shape.eq_ignore_ascii_case(self.text(&node.attributes, Key::Shape)))
    }

    /// A node with no label at all shows its name.
    pub fn has_empty_label(&self, node: &Node<'_>) -> bool {
        node.attributes.0[Key::Label as usize].is_some()
            && self.text(&node.attributes, Key::Label).is_empty()
    }

    pub fn has_player(&self, node: &Node<'_>) -> bool {
        self.get(&node.attributes, Key::Player).is_some()
    }

    /// `None` if its `player` or `shape` names none.
    pub fn owner(&self, node: &Node<'_>) -> Option<Owner> {
        node.role.owner.or_else(|| match self.get(&node.attributes, Key::Player) {
            Some(player) => match number::parse(&player.text).ok()?.to_string().as_str() {
                "0" => Some(Owner::Player1),
                "1" => Some(Owner::Player2),
                "-1" => Some(Owner::Chance),
                _ => None,
            },
            None if self.has_shape(node, &["", "circle", "ellipse", "oval", "doublecircle"]) => {
                Some(Owner::Player1)
            }
            None if self.has_shape(node, &["box", "square", "rect", "rectangle"]) => {
                Some(Owner::Player2)
            }
            None => self.has_shape(node, &["diamond", "point"]).then_some(Owner::Chance),
        })
    }

    pub fn is_chance(&self, node: u32) -> bool {
        self.owner(&self.nodes[node as usize]) == Some(Owner::Chance)
    }

    /// Whether it is chance's, or nothing but its shape says otherwise.
    pub fn may_be_chance(&self, node: u32) -> bool {
        let drawn = &self.nodes[node as usize];
        self.is_chance(node) || !self.has_player(drawn) && drawn.role.owner.is_none()
    }

    /// An edge's probability, once it is an attribute.
    pub fn given_probability(&self, edge: &Edge) -> Option<&Value<'a>> {
        self.get(&edge.attributes, Key::Probability).or(self.get(&edge.attributes, Key::Prob))
    }

    /// An edge's payoff, once it is an attribute.
    pub fn given_payoff(&self, edge: &Edge) -> Option<&Value<'a>> {
        let source = &self.nodes[edge.from as usize].attributes;
        self.get(&edge.attributes, Key::Payoff)
            .or(self.get(&edge.attributes, Key::Weight))
            .or(self.get(source, Key::Weight))
    }

    pub fn node_name(&self, node: u32) -> &str {
        &self.nodes[node as usize].name.text
    }

    /// An attribute of the graph itself, or at a `depth` above 0, of a subgraph.
    pub fn set_own(&mut self, depth: usize, name: Cow<'a, str>, value: Value<'a>) {
        self.unread.meet(if depth == 0 { Holder::Graph } else { Holder::Subgraph }, &name);
        self.has_ground |= matches!(&*name, "bgcolor" | "fillcolor" | "style");
        self.settings.extend((depth == 0).then_some((name, value)));
    }

    /// To Graphviz, an empty value is the same as none.
    pub fn get(&self, attributes: &Attributes, key: Key) -> Option<&Value<'a>> {
        Some(&self.values[attributes.0[key as usize]?.get() as usize - 1])
            .filter(|value| !value.text.is_empty())
    }

    pub fn setting(&self, name: &str) -> Option<&Value<'a>> {
        let (_, value) = self.settings.iter().rfind(|(key, _)| key.eq_ignore_ascii_case(name))?;
        Some(value).filter(|value| !value.text.is_empty())
    }
}
