//! DOT's grammar, with Graphviz's rules for defaults, subgraphs and strict graphs.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::graph::{Attributes, Edge, Graph, Node, Role, Value};
use super::ignored::Holder;
use super::key::Key;
use super::lexer::{Lexer, Token};
use crate::format::Diagnostic;
use crate::format::diagnostic::excerpt;
use crate::game::Limit;

type Outcome<T> = Result<T, Diagnostic>;

/// Whether the text opens as a DOT graph does.
pub fn is_dot(text: &str) -> bool {
    Parser::new(text).and_then(|mut parser| parser.header()).is_ok()
}

pub fn parse(text: &str) -> Outcome<Graph<'_>> {
    let mut parser = Parser::new(text)?;
    if !parser.header()? {
        return Err(
            parser.error("the graph is undirected", "write `digraph`, and -> for each edge")
        );
    }
    parser.statements(Scope::default())?;
    parser.eat(";")?;
    match parser.token {
        Token::End => Ok(parser.graph),
        _ => Err(parser
            .error("there is more after the graph's closing brace", "keep one graph in a file")),
    }
}

#[derive(Clone, Copy, Default)]
struct Defaults {
    node: Attributes,
    edge: Attributes,
}

impl Defaults {
    fn over(self, others: Self) -> Self {
        Self { node: self.node.over(others.node), edge: self.edge.over(others.edge) }
    }
}

#[derive(Default)]
struct Subgraph {
    defaults: Defaults,
    nodes: Vec<u32>,
    children: Vec<usize>,
}

/// The subgraph being read. Subgraph 0 is the graph itself.
#[derive(Clone, Copy, Default)]
struct Scope {
    subgraph: usize,
    depth: usize,
    inherited: Defaults,
}

/// One end of an edge statement.
enum End {
    Nodes(Vec<u32>),
    Subgraph(usize),
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    token: Token<'a>,
    line: usize,
    strict: bool,
    graph: Graph<'a>,
    ids: FxHashMap<Cow<'a, str>, u32>,
    subgraphs: Vec<Subgraph>,
    named_subgraphs: FxHashMap<(usize, Cow<'a, str>), usize>,
    /// The edges that a later statement can name again: all in a strict graph, and else those with
    /// a key.
    named_edges: FxHashMap<(u32, u32, String), usize>,
    /// Edges written, and nodes gathered to write them, since two short lists can ask for billions.
    work: usize,
}

impl<'a> Parser<'a> {
    fn new(text: &'a str) -> Outcome<Self> {
        let mut lexer = Lexer::new(text);
        let (token, line) = lexer.token()?;
        Ok(Self {
            lexer,
            token,
            line,
            strict: false,
            graph: Graph::default(),
            ids: FxHashMap::default(),
            subgraphs: vec![Subgraph::default()],
            named_subgraphs: FxHashMap::default(),
            named_edges: FxHashMap::default(),
            work: 0,
        })
    }

    fn error(&self, cause: impl ToString, fix: &str) -> Diagnostic {
        Diagnostic::on_line(self.line, cause, fix)
    }

    fn within(&self, limit: Limit, amount: usize) -> Outcome<()> {
        limit
            .check(amount)
            .map_err(|limit| self.error(format!("the graph is {limit}"), "use a smaller graph"))
    }

    fn expected(&self, what: &str) -> Diagnostic {
        let (found, fix) = match &self.token {
            Token::End => {
                ("the end of the file".into(), "close every { and [, or copy the whole file again")
            }
            Token::Mark("--") => ("`--`".into(), "write -> in a digraph"),
            Token::Mark(mark) => {
                (format!("`{mark}`"), "put names and values with signs or keywords in \"quotes\"")
            }
            Token::Id(id) => {
                (format!("`{}`", excerpt(id)), "write as in `digraph { a -> b [payoff=1] }`")
            }
        };
        self.error(format!("{what} is due here, not {found}"), fix)
    }

    fn advance(&mut self) -> Outcome<Token<'a>> {
        let next;
        (next, self.line) = self.lexer.token()?;
        Ok(std::mem::replace(&mut self.token, next))
    }

    fn eat(&mut self, mark: &'static str) -> Outcome<bool> {
        Ok(self.token == Token::Mark(mark) && self.advance().map(|_| true)?)
    }

    fn expect(&mut self, mark: &'static str) -> Outcome<()> {
        if self.eat(mark)? { Ok(()) } else { Err(self.expected(&format!("`{mark}`"))) }
    }

    fn optional_id(&mut self) -> Outcome<Option<Value<'a>>> {
        let Token::Id(text) = &mut self.token else { return Ok(None) };
        let value = Value { text: std::mem::take(text), line: self.line };
        self.advance().map(|_| Some(value))
    }

    fn id(&mut self, what: &str) -> Outcome<Value<'a>> {
        self.optional_id()?.ok_or_else(|| self.expected(what))
    }

    /// Reads up to the opening brace, and tells whether the graph is directed.
    fn header(&mut self) -> Outcome<bool> {
        self.strict = self.eat("strict")?;
        let directed = !self.eat("graph")?;
        if directed {
            self.expect("digraph")?;
        }
        self.graph.name = self.optional_id()?.map(|name| name.text).unwrap_or_default();
        if self.token == Token::Mark("{") { Ok(directed) } else { Err(self.expected("`{`")) }
    }

    fn statements(&mut self, scope: Scope) -> Outcome<()> {
        self.expect("{")?;
        while !self.eat("}")? {
            if !self.eat(";")? {
                self.statement(scope)?;
            }
        }
        Ok(())
    }

    fn statement(&mut self, scope: Scope) -> Outcome<()> {
        if let Token::Mark(kind @ ("graph" | "node" | "edge")) = self.token {
            self.advance()?;
            if self.token != Token::Mark("[") {
                return Err(self.expected(&format!("after the keyword `{kind}`, `[`")));
            }
            return self.set_defaults(scope, kind);
        }
        let (line, first) = (self.line, self.optional_id()?);
        let first = match first {
            Some(key) if self.eat("=")? => {
                let value = self.id("a value")?;
                self.graph.set_own(scope.depth, key.text, value);
                return Ok(());
            }
            first => self.end(scope, first)?,
        };
        let mut ends = vec![first];
        while self.eat("->")? {
            let name = self.optional_id()?;
            ends.push(self.end(scope, name)?);
        }
        let attributes =
            self.attributes(if ends.len() == 1 { Holder::Node } else { Holder::Edge })?;
        if let [End::Nodes(nodes)] = ends.as_slice() {
            for &node in nodes {
                let node = &mut self.graph.nodes[node as usize];
                node.attributes = attributes.over(node.attributes);
            }
        }
        ends.windows(2).try_for_each(|pair| self.join(scope, pair, attributes, line))
    }

    fn set_defaults(&mut self, scope: Scope, kind: &str) -> Outcome<()> {
        if kind == "graph" {
            return self.pairs(|graph, key, value| graph.set_own(scope.depth, key, value));
        }
        let attributes =
            self.attributes(if kind == "node" { Holder::Node } else { Holder::Edge })?;
        let defaults = &mut self.subgraphs[scope.subgraph].defaults;
        let defaults = if kind == "node" { &mut defaults.node } else { &mut defaults.edge };
        *defaults = attributes.over(*defaults);
        Ok(())
    }

    fn defaults(&self, scope: Scope) -> Defaults {
        self.subgraphs[scope.subgraph].defaults.over(scope.inherited)
    }

    fn pairs(
        &mut self,
        mut take: impl FnMut(&mut Graph<'a>, Cow<'a, str>, Value<'a>),
    ) -> Outcome<()> {
        while self.eat("[")? {
            while !self.eat("]")? {
                let key = self.id("an attribute or `]`")?;
                if !self.eat("=")? {
                    let cause = format!("the attribute `{}` has no value", excerpt(&key.text));
                    return Err(self.error(
                        cause,
                        "write key=value, with \"quotes\" around a value that has a comma",
                    ));
                }
                self.eat("+")?;
                let value = self.id("a value")?;
                take(&mut self.graph, key.text, value);
                let _separated = self.eat(",")? || self.eat(";")?;
            }
        }
        Ok(())
    }

    fn attributes(&mut self, holder: Holder) -> Outcome<Attributes> {
        let mut attributes = Attributes::default();
        self.pairs(|graph, key, value| graph.set(holder, &mut attributes, &key, value))?;
        Ok(attributes)
    }

    /// The nodes that start with `first`, or without one, a subgraph.
    fn end(&mut self, scope: Scope, first: Option<Value<'a>>) -> Outcome<End> {
        let Some(first) = first else { return self.subgraph(scope).map(End::Subgraph) };
        let mut nodes = vec![self.node(scope, first)?];
        while self.eat(",")? {
            let name = self.id("a node")?;
            nodes.push(self.node(scope, name)?);
        }
        Ok(End::Nodes(nodes))
    }

    fn node(&mut self, scope: Scope, name: Value<'a>) -> Outcome<u32> {
        while self.eat(":")? {
            self.id("a port")?;
        }
        let fresh = self.graph.nodes.len() as u32;
        let node = *self.ids.entry(name.text.clone()).or_insert(fresh);
        if node == fresh {
            self.within(Limit::Vertices, self.ids.len())?;
            self.graph.nodes.push(Node {
                name,
                attributes: self.defaults(scope).node,
                role: Role::default(),
            });
        }
        if scope.depth > 0 {
            self.subgraphs[scope.subgraph].nodes.push(node);
        }
        Ok(node)
    }

    fn subgraph(&mut self, scope: Scope) -> Outcome<usize> {
        let name = match self.eat("subgraph")? {
            true => self.optional_id()?,
            false if self.token == Token::Mark("{") => None,
            false => return Err(self.expected("a node")),
        };
        self.within(Limit::DotNesting, scope.depth + 1)?;
        let fresh = self.subgraphs.len();
        let subgraph = name.map_or(fresh, |name| {
            *self.named_subgraphs.entry((scope.subgraph, name.text)).or_insert(fresh)
        });
        if subgraph == fresh {
            self.within(Limit::Vertices, fresh)?;
            self.subgraphs.push(Subgraph::default());
            self.subgraphs[scope.subgraph].children.push(subgraph);
        }
        self.statements(Scope {
            subgraph,
            depth: scope.depth + 1,
            inherited: self.defaults(scope),
        })?;
        Ok(subgraph)
    }

    fn spend(&mut self, work: usize) -> Outcome<()> {
        self.work = self.work.saturating_add(work);
        self.within(Limit::Edges, self.work)
    }

    fn members<'e>(&mut self, end: &'e End) -> Outcome<Cow<'e, [u32]>> {
        let mut open = match end {
            End::Nodes(nodes) => return Ok(nodes.into()),
            End::Subgraph(subgraph) => vec![*subgraph],
        };
        let mut members = Vec::new();
        while let Some(next) = open.pop() {
            let Subgraph { nodes, children, .. } = &self.subgraphs[next];
            members.extend(nodes);
            open.extend(children);
            self.spend(nodes.len() + children.len())?;
        }
        members.sort();
        members.dedup();
        Ok(members.into())
    }

    fn join(
        &mut self,
        scope: Scope,
        pair: &[End],
        written: Attributes,
        line: usize,
    ) -> Outcome<()> {
        let (tails, heads) = (self.members(&pair[0])?, self.members(&pair[1])?);
        let key = self.graph.get(&written, Key::Identity).map(|key| excerpt(&key.text));
        let key = if self.strict { Some(String::new()) } else { key };
        self.spend(tails.len().saturating_mul(heads.len()))?;
        let attributes = written.over(self.defaults(scope).edge);
        for (&from, &to) in tails.iter().flat_map(|from| heads.iter().map(move |to| (from, to))) {
            let fresh = self.graph.edges.len();
            let index = key
                .clone()
                .map_or(fresh, |key| *self.named_edges.entry((from, to, key)).or_insert(fresh));
            match self.graph.edges.get_mut(index) {
                Some(edge) => edge.attributes = written.over(edge.attributes),
                None => self.graph.edges.push(Edge { from, to, line: line as u32, attributes }),
            }
        }
        Ok(())
    }
}
