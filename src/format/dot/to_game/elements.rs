//! Converts the nodes into vertices, and the edges into edges with payoffs and probabilities.

use rustc_hash::FxHashSet;

use super::state::{Conversion, is_browser_frame};
use crate::format::dot::attributes::{AttributeKey, Value};
use crate::format::dot::graph::{DotEdge, DotNode};
use crate::format::lines::single_line;
use crate::format::number::{self, DigitCount};
use crate::format::routine_notes;
use crate::game::{Limit, Notation, Owner, Point, SketchEdge, SketchVertex, VertexId};

impl Conversion<'_> {
    pub fn add_vertices(&mut self) {
        for node in &self.graph.nodes {
            self.add_vertex(node);
        }
        self.put_names_on_one_line();
        self.scale_positions();
    }

    fn add_vertex(&mut self, node: &DotNode<'_>) {
        if node.name.text.is_empty() {
            self.report(&node.name, "a node's name is empty", "name it, or remove it");
        }
        let owner = self.read_owner(node);
        if self.read_is_target(node) {
            self.sketch.question.target.push(VertexId::new(self.sketch.vertices.len()));
        }

        let pos = self.graph.get(&node.attributes, AttributeKey::Pos);
        let position = pos.and_then(|pos| parse_position(&pos.text));
        let name = node.name.text.to_string();
        self.sketch.vertices.push(SketchVertex { name, owner, position });
    }

    /// The node's owner. If its attributes name none, reports that and returns Player 1.
    fn read_owner(&mut self, node: &DotNode<'_>) -> Owner {
        if let Some(owner) = self.graph.owner(node) {
            return owner;
        }
        let player = self.graph.get(&node.attributes, AttributeKey::Player);
        let shape = self.graph.get(&node.attributes, AttributeKey::Shape);
        if let Some(value) = player.or(shape) {
            let fix = if value.text == "2" {
                "players count from 0 in DOT, so write player=0 for Player 1, and player=1 for \
                 Player 2"
            } else {
                "use player=0, 1 or -1, or else shape=circle, box or diamond"
            };
            self.report_quoting(value, "names no owner", fix);
        }
        Owner::Player1
    }

    fn read_is_target(&mut self, node: &DotNode<'_>) -> bool {
        let Some(value) = self.graph.get(&node.attributes, AttributeKey::Target) else {
            return false;
        };
        match value.text.to_ascii_lowercase().as_str() {
            "true" | "yes" | "1" => true,
            "false" | "no" | "0" => false,
            frame if is_browser_frame(frame) => false,
            _ => {
                let fix = "write target=true or target=false";
                self.report_quoting(value, "is not a truth value", fix);
                false
            }
        }
    }

    fn put_names_on_one_line(&mut self) {
        let has_line_break = |&vertex: &VertexId| self.sketch.name(vertex).contains(['\n', '\r']);
        let renamed: Vec<_> = self.sketch.ids().filter(has_line_break).collect();
        if renamed.is_empty() {
            return;
        }

        let mut taken: FxHashSet<_> =
            self.sketch.vertices.iter().map(|vertex| vertex.name.clone()).collect();
        for &vertex in &renamed {
            let name = &mut self.sketch.vertices[vertex.index()].name;
            *name = single_line(name);
            if !taken.insert(name.clone()) {
                let predicate = "differs from another name only in a line break";
                self.report_quoting(&self.node_of(vertex).name, predicate, "rename it");
            }
        }
        self.note_vertices(routine_notes::LINE_BREAKS, renamed);
    }

    /// Graphviz writes positions in points, but by default reads them in inches. So positions that
    /// are all small are taken to be in inches, unless `inputscale` says that they are points.
    fn scale_positions(&mut self) {
        const POINTS_PER_INCH: f64 = 72.0;
        const MAX_INCHES: f64 = 30.0;
        let vertices = &mut self.sketch.vertices;
        let mut positions = vertices.iter().filter_map(|vertex| vertex.position);
        let are_small = positions.all(|at| at.x.abs().max(at.y.abs()) <= MAX_INCHES);
        let are_points = self.graph.setting("inputscale").is_some_and(|scale| scale.text == "72");
        if !are_small || are_points {
            return;
        }
        for at in vertices.iter_mut().filter_map(|vertex| vertex.position.as_mut()) {
            *at = Point::new(at.x * POINTS_PER_INCH, at.y * POINTS_PER_INCH);
        }
    }

    /// Fails only if the numbers take too much memory in all.
    pub fn add_edges(&mut self) -> Result<(), Limit> {
        let mut digits = DigitCount::default();
        for edge in &self.graph.edges {
            let edge = self.read_edge(edge);
            digits.add(&edge)?;
            self.sketch.edges.push(edge);
        }
        Ok(())
    }

    fn read_edge(&mut self, edge: &DotEdge) -> SketchEdge {
        let graph = self.graph;
        let probability = graph.given_probability(edge);
        let payoff = graph.given_payoff(edge);
        let bend = graph.get(&edge.attributes, AttributeKey::Bend);
        let is_loop = edge.from == edge.to;
        let angle = if is_loop { graph.get(&edge.attributes, AttributeKey::Angle) } else { None };

        let degrees = |text: &str| number::parse_float(text, Limit::Degrees);
        SketchEdge {
            from: VertexId::new(edge.from as usize),
            to: VertexId::new(edge.to as usize),
            probability: self.read_number(probability, number::parse_probability),
            probability_notation: notation_of(probability),
            bend: self.read_number(bend, degrees),
            angle: self.read_number(angle, degrees),
            payoff: self.read_number(payoff, number::parse).unwrap_or_default(),
            payoff_notation: notation_of(payoff),
        }
    }
}

fn notation_of(value: Option<&Value<'_>>) -> Notation {
    value.map(|value| Notation::of(&value.text)).unwrap_or_default()
}

/// Reads a `pos` such as `10,20!`. In DOT, `y` grows upward.
fn parse_position(pos: &str) -> Option<Point> {
    let mut coordinates = pos.trim_end_matches('!').split(',');
    let x = number::parse_float(coordinates.next()?, Limit::Coordinate).ok()?;
    let y = number::parse_float(coordinates.next()?, Limit::Coordinate).ok()?;
    Some(Point::new(x, -y))
}
