//! DOT's grammar, parsed by recursive descent.
//!
//! The parser hands each node, edge, subgraph and attribute to a [`GraphBuilder`], which knows what
//! they mean. It stops at the first error.

use std::borrow::Cow;

use super::attributes::{Attributes, Value};
use super::errors::on_its_line;
use super::graph::{DotGraph, NodeId};
use super::graph_builder::{Endpoint, GraphBuilder, SubgraphScope};
use super::ignored::DotElement;
use super::token_stream::TokenStream;
use crate::format::Diagnostic;
use crate::format::diagnostic::{SpannedError, excerpt};
use crate::format::lines::LineIndex;
use crate::game::Limit;

/// Whether the text starts as a DOT graph does.
pub fn is_dot(text: &str) -> bool {
    TokenStream::new(text).and_then(|mut tokens| Header::parse(&mut tokens)).is_ok()
}

/// Parses a file that holds one directed graph.
pub fn parse(text: &str) -> Result<DotGraph<'_>, Diagnostic> {
    let lines = LineIndex::new(text);
    match parse_graph(text) {
        Ok(graph) => Ok(DotGraph { lines, ..graph }),
        Err(error) => Err(on_its_line(error, &lines)),
    }
}

fn parse_graph(text: &str) -> Result<DotGraph<'_>, SpannedError> {
    let mut tokens = TokenStream::new(text)?;
    let header = Header::parse(&mut tokens)?;
    if !header.is_directed {
        let fix = "write `digraph`, and -> for each edge";
        return Err(tokens.error("the graph is undirected", fix));
    }

    let mut parser = DotParser { tokens, builder: GraphBuilder::new(header.is_strict) };
    parser.body(SubgraphScope::default())?;

    let DotParser { mut tokens, builder } = parser;
    tokens.eat(";")?;
    if !tokens.is_at_end() {
        let cause = "there is more after the graph's closing brace";
        return Err(tokens.error(cause, "keep one graph in a file"));
    }
    Ok(DotGraph { name: header.name, ..builder.finish() })
}

/// What comes before the graph's opening brace, as in `strict digraph G`.
struct Header<'a> {
    is_strict: bool,
    is_directed: bool,
    name: Cow<'a, str>,
}

impl<'a> Header<'a> {
    fn parse(tokens: &mut TokenStream<'a>) -> Result<Self, SpannedError> {
        let is_strict = tokens.eat("strict")?;
        let is_directed = !tokens.eat("graph")?;
        if is_directed {
            tokens.expect("digraph")?;
        }
        let name = tokens.optional_id()?.map(|name| name.text).unwrap_or_default();
        if !tokens.is_at("{") {
            return Err(tokens.expected("`{`"));
        }
        Ok(Self { is_strict, is_directed, name })
    }
}

struct DotParser<'a> {
    tokens: TokenStream<'a>,
    builder: GraphBuilder<'a>,
}

impl<'a> DotParser<'a> {
    /// Parses the statements of a graph or a subgraph, with their braces.
    fn body(&mut self, scope: SubgraphScope) -> Result<(), SpannedError> {
        self.tokens.expect("{")?;
        while !self.tokens.eat("}")? {
            if !self.tokens.eat(";")? {
                self.statement(scope)?;
            }
        }
        Ok(())
    }

    fn statement(&mut self, scope: SubgraphScope) -> Result<(), SpannedError> {
        let offset = self.tokens.offset();
        let Some(id) = self.tokens.optional_id()? else {
            return self.statement_without_id(scope, offset);
        };

        if self.tokens.eat("=")? {
            let value = self.tokens.id("a value")?;
            self.builder.set_graph_attribute(scope, id.text, value);
            return Ok(());
        }
        let first = self.node_list(scope, id)?;
        self.node_or_edge_statement(scope, first, offset)
    }

    /// Parses `graph […]`, `node […]`, `edge […]`, or a statement that starts with a subgraph.
    fn statement_without_id(
        &mut self,
        scope: SubgraphScope,
        offset: usize,
    ) -> Result<(), SpannedError> {
        if self.eat_attribute_keyword("graph")? {
            self.attribute_lists(|builder, name, value| {
                builder.set_graph_attribute(scope, name, value);
            })?;
        } else if self.eat_attribute_keyword("node")? {
            let attributes = self.attributes(DotElement::Node)?;
            self.builder.set_node_defaults(scope, attributes);
        } else if self.eat_attribute_keyword("edge")? {
            let attributes = self.attributes(DotElement::Edge)?;
            self.builder.set_edge_defaults(scope, attributes);
        } else {
            let first = self.subgraph(scope)?;
            self.node_or_edge_statement(scope, first, offset)?;
        }
        Ok(())
    }

    /// Advances past `keyword` if it is next, and checks that a list of attributes follows it.
    fn eat_attribute_keyword(&mut self, keyword: &'static str) -> Result<bool, SpannedError> {
        let is_next = self.tokens.eat(keyword)?;
        if is_next && !self.tokens.is_at("[") {
            return Err(self.tokens.expected(&format!("after the keyword `{keyword}`, `[`")));
        }
        Ok(is_next)
    }

    /// Parses what follows the `first` endpoint of the statement that starts at byte `offset`: any
    /// further endpoints, and then the attributes.
    fn node_or_edge_statement(
        &mut self,
        scope: SubgraphScope,
        first: Endpoint,
        offset: usize,
    ) -> Result<(), SpannedError> {
        if !self.tokens.is_at("->") {
            let attributes = self.attributes(DotElement::Node)?;
            if let Endpoint::Nodes(nodes) = &first {
                self.builder.set_node_attributes(nodes, attributes);
            }
            return Ok(());
        }

        let mut endpoints = vec![first];
        while self.tokens.eat("->")? {
            let endpoint = match self.tokens.optional_id()? {
                Some(name) => self.node_list(scope, name)?,
                None => self.subgraph(scope)?,
            };
            endpoints.push(endpoint);
        }
        let attributes = self.attributes(DotElement::Edge)?;
        for pair in endpoints.windows(2) {
            let added = self.builder.add_edges(scope, &pair[0], &pair[1], attributes, offset);
            added.map_err(|limit| self.too_large(limit))?;
        }
        Ok(())
    }

    /// Parses nodes that are separated by commas. The `first` name has been read.
    fn node_list(
        &mut self,
        scope: SubgraphScope,
        first: Value<'a>,
    ) -> Result<Endpoint, SpannedError> {
        let mut nodes = vec![self.node(scope, first)?];
        while self.tokens.eat(",")? {
            let name = self.tokens.id("a node")?;
            nodes.push(self.node(scope, name)?);
        }
        Ok(Endpoint::Nodes(nodes))
    }

    /// Skips the ports after a node's `name`, which only affect the drawing, and returns the node.
    fn node(&mut self, scope: SubgraphScope, name: Value<'a>) -> Result<NodeId, SpannedError> {
        while self.tokens.eat(":")? {
            self.tokens.id("a port")?;
        }
        self.builder.node(scope, name).map_err(|limit| self.too_large(limit))
    }

    /// Parses `subgraph name { … }`, in which the name and the keyword are optional.
    fn subgraph(&mut self, scope: SubgraphScope) -> Result<Endpoint, SpannedError> {
        let name = if self.tokens.eat("subgraph")? {
            self.tokens.optional_id()?
        } else if self.tokens.is_at("{") {
            None
        } else {
            return Err(self.tokens.expected("a node"));
        };
        let inner =
            self.builder.open_subgraph(scope, name).map_err(|limit| self.too_large(limit))?;
        self.body(inner)?;
        Ok(Endpoint::Subgraph(inner.subgraph))
    }

    /// Parses the attributes of a node or an edge, of which there may be none.
    fn attributes(&mut self, element: DotElement) -> Result<Attributes, SpannedError> {
        let mut attributes = Attributes::default();
        self.attribute_lists(|builder, name, value| {
            builder.set_attribute(element, &mut attributes, &name, value);
        })?;
        Ok(attributes)
    }

    /// Parses any number of lists `[name=value, …]`, and calls `set` with each name and value.
    fn attribute_lists(
        &mut self,
        mut set: impl FnMut(&mut GraphBuilder<'a>, Cow<'a, str>, Value<'a>),
    ) -> Result<(), SpannedError> {
        while self.tokens.eat("[")? {
            while !self.tokens.eat("]")? {
                let name = self.tokens.id("an attribute or `]`")?;
                if !self.tokens.eat("=")? {
                    let cause = format!("the attribute `{}` has no value", excerpt(&name.text));
                    let fix = "write key=value, with \"quotes\" around a value that has a comma";
                    return Err(self.tokens.error(cause, fix));
                }

                // A number may have a plus sign.
                self.tokens.eat("+")?;
                let value = self.tokens.id("a value")?;
                set(&mut self.builder, name.text, value);

                if !self.tokens.eat(",")? {
                    self.tokens.eat(";")?;
                }
            }
        }
        Ok(())
    }

    fn too_large(&self, limit: Limit) -> SpannedError {
        self.tokens.error(format!("the graph is {limit}"), "use a smaller graph")
    }
}
