//! A parsed DOT graph, which the steps of the reader rewrite until it states a game.
//!
//! Defaults have been applied and subgraphs flattened, and only the attributes that matter to a
//! game are kept. The graph also carries what the steps have found out, and their notes.

use std::borrow::Cow;
use std::collections::BTreeMap;

use super::attributes::{AttributeKey, Attributes, Value, ValueTable};
use super::errors::on_its_line;
use super::ignored::IgnoredAttributes;
use crate::format::diagnostic::{SpannedError, excerpt};
use crate::format::lines::LineIndex;
use crate::format::notes::note_listing;
use crate::format::rounding::Unrounding;
use crate::format::{Choices, Diagnostic, number};
use crate::game::{Owner, VariableValue};

/// An index into [`DotGraph::nodes`].
pub type NodeId = u32;

pub struct DotNode<'a> {
    /// The name, at its first mention.
    pub name: Value<'a>,
    pub attributes: Attributes,
    pub role: NodeRole,
}

/// What a node stands for in the model that the graph shows.
#[derive(Default)]
pub struct NodeRole {
    /// An owner that overrides the node's `player` and `shape`.
    pub owner: Option<Owner>,
    /// If the node is a choice, the state in which that choice is made.
    pub chooser: Option<NodeId>,
    /// The name of a choice's action, or else empty.
    pub action: String,
    /// Each variable of a state, with its value.
    pub state: Vec<(String, VariableValue)>,
    /// The labels of a state, in the model checkers' sense.
    pub labels: Vec<String>,
}

impl DotNode<'_> {
    /// Whether the node stands for a choice in a model, and not for a state.
    pub fn is_choice(&self) -> bool {
        self.role.chooser.is_some()
    }
}

#[derive(Clone, Copy)]
pub struct DotEdge {
    pub from: NodeId,
    pub to: NodeId,
    /// The byte of the file at which the edge's statement starts.
    pub offset: u32,
    pub attributes: Attributes,
}

#[derive(Default)]
pub struct DotGraph<'a> {
    /// The name after `digraph`, which may be empty.
    pub name: Cow<'a, str>,
    /// The nodes, in the order of their first mention.
    pub nodes: Vec<DotNode<'a>>,
    pub edges: Vec<DotEdge>,
    pub values: ValueTable<'a>,
    /// The name and value of each attribute of the graph itself, in order.
    pub settings: Vec<(Cow<'a, str>, Value<'a>)>,
    pub ignored: IgnoredAttributes,
    /// Whether the graph or a subgraph has a background colour, against which white shows.
    pub has_background: bool,
    /// The lines of the file, for errors and notes.
    pub lines: LineIndex<'a>,

    /// The nodes that the drawing marks as the start.
    pub starts: Vec<NodeId>,
    /// Whether the graph shows a Markov chain, an MDP or the like, which has no question of its
    /// own.
    pub is_model: bool,
    /// Whether the model checker Storm wrote the file.
    pub is_from_storm: bool,
    /// Whether the learning library AALpy wrote the file. It rounds probabilities to two decimals.
    pub is_from_aalpy: bool,
    /// What was changed or assumed so far, in whole sentences.
    pub notes: Vec<String>,
    /// For each note about labels, the first label that it is about.
    pub label_notes: BTreeMap<&'static str, Value<'a>>,
    /// The probabilities in labels that were taken for printed floats.
    pub unrounding: Unrounding,
    /// The other ways in which the file could be read.
    pub choices: Choices,
}

impl<'a> DotGraph<'a> {
    /// An attribute's value, unless it is missing or empty.
    pub fn get(&self, attributes: &Attributes, key: AttributeKey) -> Option<&Value<'a>> {
        self.values.get(attributes, key)
    }

    /// An attribute's text, which is empty if the attribute is missing.
    pub fn text(&self, attributes: &Attributes, key: AttributeKey) -> &str {
        self.get(attributes, key).map_or("", |value| &value.text)
    }

    /// The text of the `label` attribute, which is empty if there is none.
    pub fn label(&self, attributes: &Attributes) -> &str {
        self.text(attributes, AttributeKey::Label)
    }

    /// The last value given to an attribute of the graph itself, unless that is empty.
    pub fn setting(&self, name: &str) -> Option<&Value<'a>> {
        let (_, value) = self.settings.iter().rfind(|(key, _)| key.eq_ignore_ascii_case(name))?;
        (!value.text.is_empty()).then_some(value)
    }

    pub fn node(&self, node: NodeId) -> &DotNode<'a> {
        &self.nodes[node as usize]
    }

    pub fn role_mut(&mut self, node: NodeId) -> &mut NodeRole {
        &mut self.nodes[node as usize].role
    }

    pub fn node_ids(&self) -> impl Iterator<Item = NodeId> + use<> {
        0..self.nodes.len() as NodeId
    }

    pub fn node_name(&self, node: NodeId) -> &str {
        &self.node(node).name.text
    }

    /// Whether the node has one of these shapes. An empty shape stands for none being given.
    pub fn has_shape(&self, node: &DotNode<'_>, shapes: &[&str]) -> bool {
        let shape = self.text(&node.attributes, AttributeKey::Shape);
        shapes.iter().any(|other| other.eq_ignore_ascii_case(shape))
    }

    pub fn has_player(&self, node: &DotNode<'_>) -> bool {
        self.get(&node.attributes, AttributeKey::Player).is_some()
    }

    /// Whether any node has a `player` attribute.
    pub fn has_players(&self) -> bool {
        self.nodes.iter().any(|node| self.has_player(node))
    }

    /// The owner by the node's role, or else by its `player`, or else by its `shape`. Returns
    /// `None` if the attribute that decides has a value that names no owner.
    pub fn owner(&self, node: &DotNode<'_>) -> Option<Owner> {
        if node.role.owner.is_some() {
            return node.role.owner;
        }
        if let Some(player) = self.get(&node.attributes, AttributeKey::Player) {
            return match number::parse(&player.text).ok()?.to_string().as_str() {
                "0" => Some(Owner::Player1),
                "1" => Some(Owner::Player2),
                "-1" => Some(Owner::Chance),
                _ => None,
            };
        }

        if self.has_shape(node, &["", "circle", "ellipse", "oval", "doublecircle"]) {
            Some(Owner::Player1)
        } else if self.has_shape(node, &["box", "square", "rect", "rectangle"]) {
            Some(Owner::Player2)
        } else if self.has_shape(node, &["diamond", "point"]) {
            Some(Owner::Chance)
        } else {
            None
        }
    }

    pub fn is_chance(&self, node: NodeId) -> bool {
        self.owner(self.node(node)) == Some(Owner::Chance)
    }

    /// Whether the node belongs to chance, or nothing but its shape says otherwise.
    pub fn may_be_chance(&self, id: NodeId) -> bool {
        let node = self.node(id);
        self.is_chance(id) || (!self.has_player(node) && node.role.owner.is_none())
    }

    /// The attribute that gives an edge's probability: `probability`, or else `prob`.
    pub fn given_probability(&self, edge: &DotEdge) -> Option<&Value<'a>> {
        self.get(&edge.attributes, AttributeKey::Probability)
            .or(self.get(&edge.attributes, AttributeKey::Prob))
    }

    /// The attribute that gives an edge's payoff: `payoff`, or else the `weight` of the edge, or
    /// else that of the node that it leaves.
    pub fn given_payoff(&self, edge: &DotEdge) -> Option<&Value<'a>> {
        self.get(&edge.attributes, AttributeKey::Payoff)
            .or(self.get(&edge.attributes, AttributeKey::Weight))
            .or(self.get(&self.node(edge.from).attributes, AttributeKey::Weight))
    }

    /// Sets an attribute of the edge at this index.
    pub fn set_on_edge(&mut self, index: usize, key: AttributeKey, text: String) {
        let edge = &mut self.edges[index];
        let value = Value { text: text.into(), offset: edge.offset as usize };
        self.values.set(&mut edge.attributes, key, value);
    }

    /// For each node that has outgoing edges, their indices.
    pub fn edges_by_source(&self) -> Vec<Vec<usize>> {
        let source = |&index: &usize| self.edges[index].from;
        let mut indices: Vec<_> = (0..self.edges.len()).collect();
        indices.sort_by_key(source);
        indices.chunk_by(|one, next| source(one) == source(next)).map(Vec::from).collect()
    }

    /// Adds a note that says `what` was done and lists the nodes concerned, unless there are none.
    pub fn note_nodes(&mut self, what: &str, nodes: impl IntoIterator<Item = NodeId>) {
        let note = note_listing(what, nodes.into_iter().map(|node| self.node_name(node)));
        self.notes.extend(note);
    }

    /// Records a note about the label of the edge at this index, unless an earlier label has the
    /// same note.
    pub fn note_label(&mut self, index: usize, note: &'static str) {
        if let Some(label) = self.values.get(&self.edges[index].attributes, AttributeKey::Label) {
            self.label_notes.entry(note).or_insert_with(|| label.clone());
        }
    }

    /// The number of the line on which a value starts.
    pub fn line_of(&self, value: &Value<'_>) -> usize {
        self.lines.line_at(value.offset).number
    }

    /// Finds the line of an error whose span counts bytes within the file.
    pub fn locate(&self, error: SpannedError) -> Diagnostic {
        on_its_line(error, &self.lines)
    }

    /// An error that quotes the first label with a digit on the edges at these indices.
    pub fn ambiguous_label(&self, edges: &[usize], reason: &str) -> Diagnostic {
        let cause = |text: &str| format!("the label `{}` is ambiguous: {reason}", excerpt(text));
        let fix = "name the numbers, as in `go: p=0.3, reward=-2`, and give each edge of a choice \
                   its probability";
        let label = edges
            .iter()
            .filter_map(|&index| self.get(&self.edges[index].attributes, AttributeKey::Label))
            .find(|label| label.text.contains(char::is_numeric));
        match label {
            Some(label) => self.locate(label.error(cause(&label.text), fix)),
            None => Diagnostic::of_file(cause(""), fix),
        }
    }
}
