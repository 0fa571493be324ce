//! From a DOT graph to a game.

use rustc_hash::FxHashSet;

use super::graph::{Edge, Graph, Node, Value};
use super::key::Key;
use super::model;
use crate::format::diagnostic::{Diagnostics, excerpt};
use crate::format::game::Remark;
use crate::format::imported::find_vertices;
use crate::format::lines::{is_blank, single_line};
use crate::format::number::{self, DigitCount, NumberError};
use crate::format::rounding::{self, RESCALED, is_nearly_one, note_at};
use crate::format::{Choices, Diagnostic, Imported, game};
use crate::game::number::fraction;
use crate::game::{
    Limit, Notation, Number, Owner, Point, Problem, Sketch, SketchEdge, SketchVertex, VertexId,
};

const AALPYS_ROUNDING: &str =
    "AALpy rounds probabilities, so values may be slightly off. Those that missed 1 were rescaled";

/// `target` takes the place of the graph's own.
pub fn game_of(graph: &Graph<'_>, target: Option<&[String]>) -> Result<Imported, Vec<Diagnostic>> {
    let mut reader = Reader {
        graph,
        sketch: Sketch::default(),
        errors: Diagnostics::default(),
        notes: graph.notes.clone(),
    };
    graph.nodes.iter().for_each(|node| reader.add_vertex(node));
    reader.put_names_on_one_line();
    let past =
        |limit| vec![Diagnostic::of_file(format!("the graph is {limit}"), "use shorter numbers")];
    let mut digits = DigitCount::default();
    for edge in &graph.edges {
        let edge = reader.edge(edge);
        digits.add(&edge).map_err(past)?;
        reader.sketch.edges.push(edge);
    }
    reader.read_settings();
    reader.read_marked_start();
    model::read_target(graph, &mut reader.sketch, target).map_err(|error| vec![error])?;
    reader.sketch.words = model::words(graph);
    reader.scale_positions();
    let problems = reader.repair().map_err(past)?;
    reader.note_guesses();
    let is_asked = target.is_some()
        || graph.setting("objective").is_some()
        || !reader.sketch.question.target.is_empty();
    if graph.is_model && !is_asked && reader.sketch.edges.iter().all(|edge| edge.payoff.is_zero()) {
        reader.notes.push("The drawing gives no payoffs, so every edge pays 0.".into());
    }
    let errors = reader.errors.into_sorted();
    if !errors.is_empty() {
        return Err(errors);
    }
    let choices = Choices { labels: model::labels(graph), ..graph.choices.clone() };
    let remarks =
        lone_target(graph, &reader.sketch).filter(|_| target.is_none()).into_iter().collect();
    Ok(Imported {
        sketch: reader.sketch,
        problems,
        notes: reader.notes,
        remarks,
        choices,
        ..Imported::default()
    })
}

fn lone_target(graph: &Graph<'_>, sketch: &Sketch) -> Option<Remark> {
    let first = sketch.question.target.first().filter(|_| graph.setting("objective").is_none())?;
    let line = graph.setting("target").unwrap_or(&graph.nodes[first.index()].name).line;
    let text = "There is no `objective`, so the default holds: `fixed`, which takes no notice of the target. \
        To reach the target, add `objective=reach`.";
    Some(Remark { line, text: text.into(), fix: None, wants_objective: true })
}

struct Reader<'a> {
    graph: &'a Graph<'a>,
    sketch: Sketch,
    errors: Diagnostics,
    notes: Vec<String>,
}

impl<'a> Reader<'a> {
    fn complain(&mut self, value: &Value<'_>, cause: &str, fix: &str) {
        self.errors.add(|| {
            Diagnostic::on_line(value.line, format!("`{}` {cause}", excerpt(&value.text)), fix)
        });
    }

    fn number<T>(
        &mut self,
        value: Option<&Value<'_>>,
        parse: impl Fn(&str) -> Result<T, NumberError>,
    ) -> Option<T> {
        let value = value.filter(|_| !self.errors.overflowed())?;
        parse(&value.text)
            .map_err(|error| {
                self.errors.add(|| Diagnostic::on_line(value.line, &error, error.fix()))
            })
            .ok()
    }

    fn add_vertex(&mut self, node: &Node<'_>) {
        let get = |key| self.graph.get(&node.attributes, key);
        let (player, shape, target, pos) =
            (get(Key::Player), get(Key::Shape), get(Key::Target), get(Key::Pos));
        if node.name.text.is_empty() {
            self.errors.add(|| {
                Diagnostic::on_line(
                    node.name.line,
                    "a node's name is empty",
                    "name it, or remove it",
                )
            });
        }
        let owner = self.graph.owner(node);
        if let Some(value) = player.or(shape).filter(|_| owner.is_none()) {
            let fix = match &*value.text {
                "2" => {
                    "players count from 0 in DOT, so write player=0 for Player 1, and player=1 for Player 2"
                }
                _ => "use player=0, 1 or -1, or else shape=circle, box or diamond",
            };
            self.complain(value, "names no owner", fix);
        }
        if let Some(target) = target {
            match target.text.to_ascii_lowercase().as_str() {
                "true" | "yes" | "1" => {
                    self.sketch.question.target.push(VertexId::new(self.sketch.vertices.len()))
                }
                "false" | "no" | "0" => {}
                frame if is_browser_frame(frame) => {}
                _ => self.complain(
                    target,
                    "is not a truth value",
                    "write target=true or target=false",
                ),
            }
        }
        let (name, position) = (node.name.text.to_string(), pos.and_then(|pos| point(&pos.text)));
        self.sketch.vertices.push(SketchVertex {
            name,
            owner: owner.unwrap_or(Owner::Player1),
            position,
        });
    }

    fn put_names_on_one_line(&mut self) {
        let broken: Vec<_> = self
            .sketch
            .ids()
            .filter(|&vertex| self.sketch.name(vertex).contains(['\n', '\r']))
            .collect();
        if broken.is_empty() {
            return;
        }
        let mut taken: FxHashSet<_> =
            self.sketch.vertices.iter().map(|vertex| vertex.name.clone()).collect();
        for vertex in &broken {
            let name = &mut self.sketch.vertices[vertex.index()].name;
            *name = single_line(name);
            if !taken.insert(name.clone()) {
                self.complain(
                    &self.graph.nodes[vertex.index()].name,
                    "differs from another name only in a line break",
                    "rename it",
                );
            }
        }
        self.note("Line breaks in names became blanks", broken);
    }

    fn edge(&mut self, edge: &Edge) -> SketchEdge {
        let graph = self.graph;
        let get = |key| graph.get(&edge.attributes, key);
        let (from, to) = (VertexId::new(edge.from as usize), VertexId::new(edge.to as usize));
        let written = graph.given_probability(edge);
        let probability = self.number(written, number::parse_probability);
        let payoff = graph.given_payoff(edge);
        let degrees = |text: &str| number::parse_measure(text, Limit::Degrees);
        let notation = |value: Option<&Value<'_>>| {
            value.map(|value| Notation::of(&value.text)).unwrap_or_default()
        };
        SketchEdge {
            probability,
            payoff_notation: notation(payoff),
            probability_notation: notation(written),
            bend: self.number(get(Key::Bend), degrees),
            angle: self.number(get(Key::Angle).filter(|_| from == to), degrees),
            ..SketchEdge::new(from, to, self.number(payoff, number::parse).unwrap_or_default())
        }
    }

    fn weight(&self, vertex: VertexId) -> Option<&'a Value<'a>> {
        self.graph.get(&self.graph.nodes[vertex.index()].attributes, Key::Weight)
    }

    fn read_settings(&mut self) {
        let graph = self.graph;
        self.sketch.title = graph.setting("title").map(|title| single_line(&title.text));
        if let Some(objective) = graph.setting("objective") {
            match game::written_objective(&objective.text) {
                Ok(written) => {
                    self.sketch.question.objective = written.objective;
                    self.sketch.question.window =
                        written.window.unwrap_or(self.sketch.question.window);
                    let window = graph
                        .setting("window")
                        .and_then(|window| number::parse_window(&window.text).ok());
                    if written.window.zip(window).is_some_and(|(one, other)| one != other) {
                        self.complain(
                            objective,
                            "has another window than the graph's `window`",
                            "keep one of the two",
                        );
                    }
                    if let Some(names) = written
                        .target
                        .filter(|&names| names != "T" || self.sketch.find(names).is_some())
                    {
                        self.add_targets(&Value { text: names.into(), line: objective.line });
                    }
                }
                Err((cause, fix)) => {
                    self.errors.add(|| Diagnostic::on_line(objective.line, cause, fix))
                }
            }
        }
        if let Some(written) = graph.setting("measure") {
            let objective = self.sketch.question.objective;
            match game::measure_named(&written.text)
                .and_then(|read| read.mismatch(objective).map_or(Ok(read), Err))
            {
                Ok(measure) => self.sketch.question.measure = measure,
                Err((cause, fix)) => {
                    self.errors.add(|| Diagnostic::on_line(written.line, cause, fix))
                }
            }
        }
        if let Some(window) = self.number(graph.setting("window"), number::parse_window) {
            self.sketch.question.window = window;
        }
        self.sketch.question.threshold =
            self.number(graph.setting("threshold"), number::parse).unwrap_or_default();
        if let Some(start) = graph.setting("start") {
            self.sketch.start = self.sketch.find(&single_line(&start.text));
            // Graphviz has a `start` of its own, which seeds a layout.
            let style = start.text.trim_end_matches(|c: char| c.is_ascii_digit());
            if self.sketch.start.is_none() && !matches!(style, "" | "random" | "regular" | "self") {
                self.complain(start, "is the start, but not a node", "name one of the nodes");
            }
        }
        if let Some(target) = graph.setting("target") {
            self.add_targets(target);
        }
    }

    /// The graph's own `start` goes before the drawing's marks.
    fn read_marked_start(&mut self) {
        let graph = self.graph;
        let marked = graph.starts.first().map(|&node| VertexId::new(node as usize));
        let start = self.sketch.start.or(marked).or(self.sketch.start_vertex());
        let name = excerpt(start.map_or("", |start| self.sketch.name(start)));
        self.notes.extend(match (self.sketch.start, graph.starts.len()) {
            (Some(_), 1..) if start != marked => {
                Some(format!("The graph's `start`, {name}, goes before the marked one."))
            }
            (None, 0) if graph.is_model => {
                Some(format!("Nothing marks the start, so it is the first node, {name}."))
            }
            (None, count @ 2..) => {
                Some(format!("Of {count} nodes that are marked as the start, it is {name}."))
            }
            _ => None,
        });
        self.sketch.start = self.sketch.start.or(marked);
    }

    fn add_targets(&mut self, list: &Value<'_>) {
        let bare = list
            .text
            .strip_prefix('{')
            .and_then(|names| names.strip_suffix('}'))
            .unwrap_or(&list.text);
        let names = bare.split(|c| c == ',' || is_blank(c)).filter(|name| !name.is_empty());
        let names: Vec<_> = names.map(String::from).collect();
        match self.sketch.find(&list.text).map_or_else(
            || find_vertices(self.sketch.vertices.iter().map(|vertex| &*vertex.name), &names),
            |one| Ok(vec![one]),
        ) {
            Ok(vertices) => self.sketch.question.target.extend(vertices),
            Err(_) if is_browser_frame(&list.text) => {}
            Err(error) => self.errors.add(|| Diagnostic { line: list.line, ..error }),
        }
        self.sketch.question.target.sort();
        self.sketch.question.target.dedup();
    }

    /// Graphviz writes positions in points, and by default reads them in inches.
    fn scale_positions(&mut self) {
        const POINTS_PER_INCH: f64 = 72.0;
        const LARGEST_INCHES: f64 = 30.0;
        let mut points: Vec<_> =
            self.sketch.vertices.iter_mut().filter_map(|vertex| vertex.position.as_mut()).collect();
        let small = points.iter().all(|at| at.x.abs().max(at.y.abs()) <= LARGEST_INCHES);
        if small && self.graph.setting("inputscale").is_none_or(|scale| scale.text != "72") {
            points
                .iter_mut()
                .for_each(|at| **at = Point::new(at.x * POINTS_PER_INCH, at.y * POINTS_PER_INCH));
        }
    }

    /// Repairs what real files leave undone, and gives the problems that remain.
    fn repair(&mut self) -> Result<Vec<Diagnostic>, Limit> {
        let mut digits = DigitCount::default();
        let (mut looped, mut rescaled, mut problems) =
            (Vec::new(), Vec::new(), Diagnostics::default());
        let near = fraction(19, 20)..=fraction(21, 20);
        let is_rounded =
            |sum: &Number| is_nearly_one(sum) || self.graph.is_aalpys && near.contains(sum);
        for problem in self.sketch.problems() {
            match problem {
                Problem::NoWayOut { vertex } => looped.push(vertex),
                Problem::ProbabilitiesMissOne { vertex, sum, sharing: 0 } if is_rounded(&sum) => {
                    rescaled.push(vertex)
                }
                _ => problems.add(|| self.locate(&problem)),
            }
        }
        // Floats may be all that is wrong, and are undone first.
        let mut unrounding = self.graph.unrounding.clone();
        let row = |edge: &SketchEdge| rescaled.binary_search(&edge.from).ok();
        let mut sums = vec![Number::ZERO; rescaled.len()];
        for (edge, written) in self.sketch.edges.iter_mut().zip(&self.graph.edges) {
            let Some((row, probability)) = row(edge).zip(edge.probability.as_mut()) else {
                continue;
            };
            let word = self.graph.given_probability(written).map_or("", |value| &value.text);
            *probability = unrounding.read(word, probability.clone()).0;
            sums[row] = rounding::sum([&sums[row], &*probability])?;
        }
        for edge in &mut self.sketch.edges {
            if let Some(row) = row(edge) {
                edge.probability =
                    edge.probability.take().map(|probability| probability / &sums[row]);
                digits.add(edge)?;
            }
        }
        for &vertex in &looped {
            let edge = SketchEdge::new(
                vertex,
                vertex,
                self.number(self.weight(vertex), number::parse).unwrap_or_default(),
            );
            digits.add(&edge)?;
            self.sketch.edges.push(edge);
        }
        self.note("Each vertex with no way out got a loop that pays its weight, or 0", looped);
        self.notes.extend(unrounding.note());
        let what = if sums.iter().all(is_nearly_one) { RESCALED } else { AALPYS_ROUNDING };
        self.note(
            what,
            rescaled
                .into_iter()
                .zip(sums)
                .filter(|(_, sum)| !sum.is_one())
                .map(|(vertex, _)| vertex),
        );
        Ok(problems.into_sorted())
    }

    fn locate(&self, problem: &Problem) -> Diagnostic {
        let line = match problem.edge() {
            Some(edge) => self.graph.edges[edge].line as usize,
            None => problem
                .vertex(&self.sketch)
                .map_or(0, |vertex| self.graph.nodes[vertex.index()].name.line),
        };
        let fix = match problem {
            Problem::NoVertices => "add some nodes".into(),
            Problem::ProbabilityOnPlayerEdge { .. } => {
                "remove it, or give the node player=-1 or shape=diamond".into()
            }
            _ => game::fix(&self.sketch, problem),
        };
        Diagnostic::on_line(line, problem.cause(&self.sketch), fix)
    }

    fn note_guesses(&mut self) {
        let shares = |edge: &&SketchEdge| {
            self.sketch.owner(edge.from) == Owner::Chance && edge.probability.is_none()
        };
        let mut sharing: Vec<_> =
            self.sketch.edges.iter().filter(shares).map(|edge| edge.from).collect();
        sharing.sort();
        // One edge alone can only take all that is left.
        let sharing =
            sharing.chunk_by(PartialEq::eq).filter(|edges| edges.len() > 1).map(|edges| edges[0]);
        self.note("Chance edges without a probability share what is left equally", sharing);
        for (note, label) in &self.graph.label_notes {
            self.notes.push(format!(
                "In labels such as `{}` on line {}, {note}",
                excerpt(&label.text),
                label.line
            ));
        }
        let is_unboxed_second = |(node, vertex): (&Node<'_>, &SketchVertex)| {
            vertex.owner == Owner::Player2
                && self.graph.has_shape(node, &["", "circle", "ellipse", "oval"])
        };
        if self.graph.nodes.iter().zip(&self.sketch.vertices).any(is_unboxed_second)
            && self.graph.nodes.iter().any(|node| self.graph.has_player(node))
            && self.sketch.vertices.iter().all(|vertex| vertex.owner != Owner::Player1)
        {
            self.notes
                .push("player=1 is Player 2, so Player 1, who is player=0, has no vertex.".into());
        }
        if self.sketch.question.target.is_empty() {
            let doubled = self.sketch.ids().filter(|vertex| {
                self.graph.has_shape(&self.graph.nodes[vertex.index()], &["doublecircle"])
            });
            self.note(
                "A target needs target=true, so these double circles are not in the target",
                doubled.collect::<Vec<_>>(),
            );
        }
        self.notes.extend(self.graph.unread.notes());
    }

    fn note(&mut self, what: &str, vertices: impl IntoIterator<Item = VertexId>) {
        self.notes
            .extend(note_at(what, vertices.into_iter().map(|vertex| self.sketch.name(vertex))));
    }
}

/// Graphviz has a `target` of its own, which says where a URL opens.
fn is_browser_frame(target: &str) -> bool {
    matches!(target, "_blank" | "_self" | "_parent" | "_top" | "_graphviz")
}

/// In DOT, `y` grows upward.
fn point(pos: &str) -> Option<Point> {
    let mut coordinates = pos
        .trim_end_matches('!')
        .split(',')
        .map(|text| number::parse_measure(text, Limit::Coordinate).ok());
    Some(Point::new(coordinates.next()??, -coordinates.next()??))
}
