//! How each vertex and edge looks and sounds, apart from where it is.

use std::rc::Rc;

use casement::internal::drawing::note_size;
use casement::internal::game::{Notation, Number, Point, Problem, SketchEdge, VertexId};
use casement::internal::solve::{Region, Scale, Solution};
use rustc_hash::FxHashSet;

use crate::model::answer::answer_in_words;
use crate::model::marks::{EdgeNote, Mark, Marks};
use crate::model::shared::Shared;
use crate::model::shown::Drawing;
use crate::model::view::Selection;

/// All that the paints depend on.
#[derive(Clone, PartialEq)]
pub struct Painter {
    pub drawing: Shared<Drawing>,
    pub selection: Selection,
    pub marks: Shared<Vec<Marks>>,
    /// The current answer, unless it is hidden.
    pub solution: Option<Shared<Solution>>,
    /// In the game's own numbering.
    pub start: Option<VertexId>,
}

pub struct Paints {
    pub vertices: Vec<Rc<VertexPaint>>,
    pub edges: Vec<Rc<EdgePaint>>,
    pub overlay: Rc<[OverlayPaint]>,
}

/// A mark that is drawn over an edge.
#[derive(PartialEq, Eq)]
pub struct OverlayPaint {
    pub edge: usize,
    pub class: &'static str,
    pub is_faded: bool,
    pub description: String,
}

#[derive(PartialEq, Eq)]
pub struct VertexPaint {
    pub name: String,
    pub classes: String,
    /// An expectation has none.
    pub region: Option<Region>,
    pub value: Option<String>,
    pub description: String,
    pub look: Rc<Look>,
}

/// What is drawn of a vertex.
#[derive(PartialEq, Eq)]
pub struct Look {
    /// How full the vertex is, in thousandths.
    pub level: Option<u16>,
    /// How deeply its expectation shades it, in percent.
    pub shade: Option<u8>,
    pub badge: Option<String>,
    pub is_selected: bool,
    pub is_target: bool,
    pub has_problem: bool,
}

#[derive(PartialEq, Eq)]
pub struct EdgePaint {
    /// It stays when another edge comes or goes, which a place in the list would not.
    pub id: Rc<str>,
    pub source: usize,
    pub classes: String,
    pub glow: Option<&'static str>,
    pub description: String,
}

pub struct PlacedNote {
    pub centre: Point,
    pub note: EdgeNote,
    pub is_faded: bool,
}

impl PlacedNote {
    pub fn all(drawing: &Drawing, marks: &[Marks]) -> Vec<Self> {
        const PIN_SIZE: Point = Point::new(24.0, 24.0);
        let (mut notes, mut sizes) = (Vec::new(), Vec::new());
        for (index, edge) in drawing.sketch.edges.iter().enumerate().take(drawing.scene.edges.len())
        {
            let ends = (drawing.in_game(edge.from), drawing.in_game(edge.to));
            for note in
                marks.iter().filter_map(|marks| marks.edges.get(&ends)).flat_map(|mark| &mark.notes)
            {
                sizes.push((index, if note.is_pin { PIN_SIZE } else { note_size(&note.text) }));
                notes.push(Self {
                    centre: Point::ORIGIN,
                    note: note.clone(),
                    is_faded: is_faded(marks, ends),
                });
            }
        }
        notes
            .iter_mut()
            .zip(drawing.scene.place_notes(&sizes))
            .for_each(|(note, centre)| note.centre = centre);
        notes
    }
}

fn is_faded(marks: &[Marks], ends: (VertexId, VertexId)) -> bool {
    marks.iter().any(|marks| marks.spotlight && !marks.edges.contains_key(&ends))
}

fn classes<'a>(all: impl IntoIterator<Item = Option<&'a str>>) -> String {
    all.into_iter().flatten().filter(|class| !class.is_empty()).collect::<Vec<_>>().join(" ")
}

impl Painter {
    pub fn paints(&self) -> Paints {
        let sketch = &self.drawing.sketch;
        let selected = self.selection.edge_in(sketch);
        let mut ways_out = vec![String::new(); sketch.vertices.len()];
        let (mut edges, mut seen) = (Vec::with_capacity(sketch.edges.len()), FxHashSet::default());
        seen.reserve(sketch.edges.len());
        for (index, (edge, probability)) in
            sketch.edges.iter().zip(sketch.notated_probabilities()).enumerate()
        {
            let (numbers, ways) = (numbers(edge, &probability), &mut ways_out[edge.from.index()]);
            ways.extend([
                if ways.is_empty() { "Edges to " } else { "; to " },
                sketch.name(edge.to),
                &numbers,
            ]);
            let mut id = format!("edge-{}-{}", edge.from.index(), edge.to.index());
            id.extend((!seen.insert((edge.from, edge.to))).then(|| format!("-{index}")));
            edges.push(Rc::new(self.edge(index, id.into(), &numbers, selected == Some(index))));
        }
        let scale = self.solution.as_ref().and_then(|solution| solution.scale());
        let vertices = sketch
            .ids()
            .zip(ways_out)
            .map(|(vertex, ways)| Rc::new(self.vertex(vertex, ways, scale.as_ref())));
        let overlay = (0..edges.len())
            .filter_map(|edge| self.overlay(edge, selected == Some(edge)))
            .collect();
        Paints { vertices: vertices.collect(), edges, overlay }
    }

    /// An overlay speaks for itself. A figure tells of it only while the keyboard is on that
    /// figure.
    fn heard_marks(&self, is_selected: bool) -> impl Iterator<Item = &Marks> {
        self.marks.iter().filter(move |marks| is_selected || !marks.is_overlay)
    }

    fn overlay(&self, index: usize, is_selected: bool) -> Option<OverlayPaint> {
        let (sketch, SketchEdge { from, to, .. }) =
            (&self.drawing.sketch, &self.drawing.sketch.edges[index]);
        let ends = (self.drawing.in_game(*from), self.drawing.in_game(*to));
        let (marks, mark) =
            self.marks.iter().rev().find_map(|marks| Some((marks, marks.edges.get(&ends)?)))?;
        marks.is_overlay.then(|| OverlayPaint {
            edge: index,
            class: mark.class,
            is_faded: !is_selected && is_faded(&self.marks, ends),
            description: format!(
                "From {} to {}: {}",
                sketch.name(*from),
                sketch.name(*to),
                mark.description
            ),
        })
    }

    pub fn shows_answers(&self) -> bool {
        !self.marks.iter().any(|marks| marks.replace_answers)
    }

    fn marks_at(&self, vertex: VertexId) -> impl Iterator<Item = &Mark> {
        self.marks.iter().filter_map(move |marks| marks.vertices.get(&self.drawing.in_game(vertex)))
    }

    fn vertex(&self, vertex: VertexId, ways_out: String, scale: Option<&Scale>) -> VertexPaint {
        let (sketch, marks, in_game) =
            (&self.drawing.sketch, || self.marks_at(vertex), self.drawing.in_game(vertex));
        let answer =
            self.solution.as_ref().and_then(|solution| solution.vertices().get(in_game.index()));
        let painted = answer.filter(|_| self.shows_answers());
        let between = painted
            .filter(|answer| answer.region() == Region::Positive)
            .and_then(|answer| answer.value.as_ref());
        let expected = painted.and_then(|answer| answer.value.as_ref()).zip(scale);
        let written = between.or(expected.unzip().0).map(|value| sketch.question.brief(value));
        let unknown = painted.filter(|answer| answer.value.is_none()).map(|_| "?".to_owned());
        let problems: Vec<&Problem> = self
            .drawing
            .problems
            .iter()
            .filter(|problem| problem.vertex(sketch) == Some(vertex))
            .collect();
        let is_target = sketch.question.kind().has_target() && sketch.question.is_target(vertex);

        let mut said = vec![[sketch.name(vertex), ", ", sketch.owner(vertex).label()].concat()];
        said.extend(sketch.describe(vertex));
        said.extend((self.start == Some(in_game)).then(|| "Start".into()));
        said.extend(is_target.then(|| "Target".into()));
        said.extend(Some(ways_out).filter(|ways| !ways.is_empty()));
        said.extend(answer.map(answer_in_words));
        said.extend(problems.iter().map(|problem| format!("Problem: {}", problem.cause(sketch))));
        let is_selected = self.selection.has(sketch.name(vertex));
        said.extend(
            self.heard_marks(is_selected)
                .filter_map(|marks| marks.vertices.get(&in_game)?.description.clone()),
        );

        let own = [
            Some("vertex"),
            painted.filter(|_| expected.is_none()).map(|answer| answer.region().keyword()),
            marks().any(|mark| mark.dimmed).then_some("dimmed"),
            self.marks
                .iter()
                .any(|marks| marks.spotlight && !marks.vertices.contains_key(&in_game))
                .then_some("faded"),
        ];
        VertexPaint {
            name: sketch.name(vertex).into(),
            classes: classes(own.into_iter().chain(marks().map(|mark| Some(mark.class.as_str())))),
            region: answer.filter(|answer| !answer.is_expected()).map(|answer| answer.region()),
            value: answer.and_then(|answer| answer.value.as_ref()).map(Number::to_string),
            look: Rc::new(Look {
                // A vertex that is neither won nor lost always shows some of both.
                level: between
                    .map(|value| (value.to_f64_fast().clamp(0.1, 0.88) * 1000.0).round() as u16),
                shade: expected.map(|(value, scale)| scale.percent(value)),
                badge: marks().find_map(|mark| mark.badge.clone()).or(written).or(unknown),
                is_selected,
                is_target,
                has_problem: !problems.is_empty(),
            }),
            description: said.join(". "),
        }
    }

    fn edge(&self, index: usize, id: Rc<str>, numbers: &str, is_selected: bool) -> EdgePaint {
        let (drawing, sketch) = (&self.drawing, &self.drawing.sketch);
        let edge = &sketch.edges[index];
        let is_dimmed =
            self.marks_at(edge.from).chain(self.marks_at(edge.to)).any(|mark| mark.dimmed);
        let is_lit =
            self.marks_at(edge.from).any(|mark| mark.lit_edges.contains(&drawing.in_game(edge.to)));
        let has_problem = drawing.problems.iter().any(|problem| problem.edge() == Some(index));
        let ends = (drawing.in_game(edge.from), drawing.in_game(edge.to));
        let marks =
            |is_heard| self.heard_marks(is_heard).filter_map(move |marks| marks.edges.get(&ends));
        let mut description =
            ["Edge from ", sketch.name(edge.from), " to ", sketch.name(edge.to), numbers].concat();
        let mark = marks(false).last();
        // Its own mark takes the overlay's place.
        marks(is_selected || mark.is_some())
            .for_each(|mark| description.extend([". ", &mark.description]));
        EdgePaint {
            id,
            source: edge.from.index(),
            classes: classes([
                Some("edge"),
                is_selected.then_some("selected"),
                is_dimmed.then_some("dimmed"),
                is_lit.then_some("lit"),
                mark.map(|_| "marked"),
                mark.map(|mark| mark.class),
                (!is_selected && is_faded(&self.marks, ends)).then_some("faded"),
                has_problem.then_some("troubled"),
            ]),
            glow: if is_selected { Some("chosen") } else { mark.and_then(|mark| mark.glow) },
            description,
        }
    }
}

fn numbers(edge: &SketchEdge, probability: &Option<(Number, Notation)>) -> String {
    let probability = probability
        .as_ref()
        .map(|(value, notation)| [", probability ", &notation.write(value)].concat());
    [", payoff ", &edge.written_payoff().replace('-', "−"), &probability.unwrap_or_default()]
        .concat()
}
