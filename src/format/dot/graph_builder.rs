//! Builds a [`DotGraph`] from parsed statements, by Graphviz's rules.
//!
//! - A node or an edge takes the defaults that are in force where it is first mentioned.
//! - A subgraph inherits its parent's defaults, and one with a name can be opened again.
//! - An edge to or from a subgraph stands for an edge for each of its nodes.
//! - In a strict graph, or where edges have a `key`, a repeated edge changes the earlier one.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::attributes::{AttributeKey, Attributes, Value};
use super::graph::{DotEdge, DotGraph, DotNode, NodeId, NodeRole};
use super::ignored::DotElement;
use crate::format::diagnostic::excerpt;
use crate::game::Limit;

/// An index into the builder's subgraphs. Subgraph 0 is the graph itself.
pub type SubgraphId = usize;

/// What stands on one side of an arrow.
pub enum Endpoint {
    Nodes(Vec<NodeId>),
    Subgraph(SubgraphId),
}

/// The subgraph whose statements are being read. The default is the graph itself.
#[derive(Clone, Copy, Default)]
pub struct SubgraphScope {
    pub subgraph: SubgraphId,
    /// How many subgraphs enclose these statements.
    depth: usize,
    /// The defaults that were in force where the subgraph was opened.
    inherited: Defaults,
}

/// The attributes that `node […]` and `edge […]` have set.
#[derive(Clone, Copy, Default)]
struct Defaults {
    node: Attributes,
    edge: Attributes,
}

#[derive(Default)]
struct Subgraph {
    defaults: Defaults,
    /// The nodes that are mentioned directly in the subgraph, with repetitions.
    nodes: Vec<NodeId>,
    children: Vec<SubgraphId>,
}

/// What makes two statements refer to the same edge.
#[derive(PartialEq, Eq, Hash)]
struct EdgeIdentity {
    from: NodeId,
    to: NodeId,
    /// The edge's `key`, or in a strict graph, an empty text.
    key: String,
}

#[derive(Default)]
pub struct GraphBuilder<'a> {
    graph: DotGraph<'a>,
    is_strict: bool,
    node_ids: FxHashMap<Cow<'a, str>, NodeId>,
    subgraphs: Vec<Subgraph>,
    /// The subgraphs that have names, by their parent and their name.
    named_subgraphs: FxHashMap<(SubgraphId, Cow<'a, str>), SubgraphId>,
    /// The indices of the edges that a later statement can refer to: all of them in a strict graph,
    /// and otherwise those with a `key`.
    identified_edges: FxHashMap<EdgeIdentity, usize>,
    /// How many edges were written, plus how many nodes were gathered in order to write them. This
    /// is limited, since two short lists can ask for billions of edges.
    work: usize,
}

impl<'a> GraphBuilder<'a> {
    pub fn new(is_strict: bool) -> Self {
        Self { is_strict, subgraphs: vec![Subgraph::default()], ..Self::default() }
    }

    pub fn finish(self) -> DotGraph<'a> {
        self.graph
    }

    /// Sets one of the `attributes` of a node or an edge, if it matters to a game.
    pub fn set_attribute(
        &mut self,
        element: DotElement,
        attributes: &mut Attributes,
        name: &str,
        value: Value<'a>,
    ) {
        self.graph.ignored.record(element, name);
        if let Some(key) = AttributeKey::named(name) {
            self.graph.values.set(attributes, key, value);
        }
    }

    /// Sets an attribute of the graph or subgraph in scope. Only those of the graph are kept.
    pub fn set_graph_attribute(
        &mut self,
        scope: SubgraphScope,
        name: Cow<'a, str>,
        value: Value<'a>,
    ) {
        self.graph.has_background |= matches!(&*name, "bgcolor" | "fillcolor" | "style");
        if scope.depth == 0 {
            self.graph.ignored.record(DotElement::Graph, &name);
            self.graph.settings.push((name, value));
        } else {
            self.graph.ignored.record(DotElement::Subgraph, &name);
        }
    }

    pub fn set_node_defaults(&mut self, scope: SubgraphScope, attributes: Attributes) {
        let defaults = &mut self.subgraphs[scope.subgraph].defaults;
        defaults.node = attributes.or(defaults.node);
    }

    pub fn set_edge_defaults(&mut self, scope: SubgraphScope, attributes: Attributes) {
        let defaults = &mut self.subgraphs[scope.subgraph].defaults;
        defaults.edge = attributes.or(defaults.edge);
    }

    /// The defaults that are in force in a scope.
    fn defaults(&self, scope: SubgraphScope) -> Defaults {
        let own = &self.subgraphs[scope.subgraph].defaults;
        Defaults {
            node: own.node.or(scope.inherited.node),
            edge: own.edge.or(scope.inherited.edge),
        }
    }

    /// The node with this name, which is created at its first mention.
    pub fn node(&mut self, scope: SubgraphScope, name: Value<'a>) -> Result<NodeId, Limit> {
        let new_id = self.graph.nodes.len() as NodeId;
        let id = *self.node_ids.entry(name.text.clone()).or_insert(new_id);
        if id == new_id {
            Limit::Vertices.check(self.node_ids.len())?;
            let attributes = self.defaults(scope).node;
            self.graph.nodes.push(DotNode { name, attributes, role: NodeRole::default() });
        }
        if scope.depth > 0 {
            self.subgraphs[scope.subgraph].nodes.push(id);
        }
        Ok(id)
    }

    pub fn set_node_attributes(&mut self, nodes: &[NodeId], attributes: Attributes) {
        for &id in nodes {
            let node = &mut self.graph.nodes[id as usize];
            node.attributes = attributes.or(node.attributes);
        }
    }

    /// Opens a new subgraph of `parent`, or the one with this name, and returns its scope.
    pub fn open_subgraph(
        &mut self,
        parent: SubgraphScope,
        name: Option<Value<'a>>,
    ) -> Result<SubgraphScope, Limit> {
        let depth = parent.depth + 1;
        Limit::DotNesting.check(depth)?;

        let new_id = self.subgraphs.len();
        let subgraph = match name {
            Some(name) => {
                *self.named_subgraphs.entry((parent.subgraph, name.text)).or_insert(new_id)
            }
            None => new_id,
        };
        if subgraph == new_id {
            Limit::Vertices.check(new_id)?;
            self.subgraphs.push(Subgraph::default());
            self.subgraphs[parent.subgraph].children.push(subgraph);
        }
        Ok(SubgraphScope { subgraph, depth, inherited: self.defaults(parent) })
    }

    /// Adds an edge from each node of `tail` to each node of `head`. Their statement starts at byte
    /// `offset`, and has the attributes `written`.
    pub fn add_edges(
        &mut self,
        scope: SubgraphScope,
        tail: &Endpoint,
        head: &Endpoint,
        written: Attributes,
        offset: usize,
    ) -> Result<(), Limit> {
        let tails = self.nodes_of(tail)?;
        let heads = self.nodes_of(head)?;
        self.count_work(tails.len().saturating_mul(heads.len()))?;

        let key = if self.is_strict {
            Some(String::new())
        } else {
            self.graph.get(&written, AttributeKey::EdgeKey).map(|key| excerpt(&key.text))
        };
        let attributes = written.or(self.defaults(scope).edge);
        for &from in tails.iter() {
            for &to in heads.iter() {
                let new_index = self.graph.edges.len();
                let index = match &key {
                    Some(key) => {
                        let identity = EdgeIdentity { from, to, key: key.clone() };
                        *self.identified_edges.entry(identity).or_insert(new_index)
                    }
                    None => new_index,
                };
                if let Some(earlier) = self.graph.edges.get_mut(index) {
                    earlier.attributes = written.or(earlier.attributes);
                } else {
                    self.graph.edges.push(DotEdge { from, to, offset: offset as u32, attributes });
                }
            }
        }
        Ok(())
    }

    /// The nodes of an endpoint. Those of a subgraph include those of its own subgraphs.
    fn nodes_of<'e>(&mut self, endpoint: &'e Endpoint) -> Result<Cow<'e, [NodeId]>, Limit> {
        let mut pending = match endpoint {
            Endpoint::Nodes(nodes) => return Ok(nodes.into()),
            Endpoint::Subgraph(subgraph) => vec![*subgraph],
        };
        let mut members = Vec::new();
        while let Some(subgraph) = pending.pop() {
            let Subgraph { nodes, children, .. } = &self.subgraphs[subgraph];
            members.extend(nodes);
            pending.extend(children);
            self.count_work(nodes.len() + children.len())?;
        }
        members.sort();
        members.dedup();
        Ok(members.into())
    }

    fn count_work(&mut self, work: usize) -> Result<(), Limit> {
        self.work = self.work.saturating_add(work);
        Limit::Edges.check(self.work)
    }
}
