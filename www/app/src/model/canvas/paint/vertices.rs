//! The paint of a vertex, which shows its answer, its marks and its problems.

use std::rc::Rc;

use casement::internal::game::{Bounds, Number, Problem, VertexId};
use casement::internal::solve::{Region, Scale, VertexAnswer};

use super::class_list::ClassList;
use super::painter::{Painter, spoken_name};
use crate::model::answer::answer_in_words;
use crate::model::marks::{are_answers_replaced, is_vertex_faded};

/// The attributes of a vertex's element, and what is drawn inside it.
#[derive(PartialEq, Eq)]
pub struct VertexPaint {
    pub name: String,
    pub classes: String,
    /// Absent if the answer is an expectation, which has no regions.
    pub region: Option<Region>,
    /// The exact value.
    pub value: Option<String>,
    /// The proved bounds, until the exact value is there.
    pub lower: Option<String>,
    pub upper: Option<String>,
    pub description: String,
    pub look: Rc<VertexLook>,
}

/// What is drawn of a vertex.
#[derive(PartialEq, Eq)]
pub struct VertexLook {
    /// How full the vertex is, in thousandths.
    pub level: Option<u16>,
    /// How deeply its expectation shades it, in percent.
    pub shade: Option<u8>,
    /// The text beside the vertex, which is usually its value.
    pub badge: Option<String>,
    pub is_selected: bool,
    pub is_target: bool,
    pub has_problem: bool,
}

/// What both the look and the description of a vertex report.
struct VertexFacts<'a> {
    answer: Option<&'a VertexAnswer>,
    problems: Vec<&'a Problem>,
    is_selected: bool,
    is_target: bool,
}

/// How a vertex shows its answer. By default it shows nothing.
#[derive(Default)]
struct AnswerLook {
    /// The region whose colour the vertex takes.
    region: Option<Region>,
    level: Option<u16>,
    shade: Option<u8>,
    badge: Option<String>,
}

impl AnswerLook {
    /// Only expectations have a `scale`.
    fn of(answer: &VertexAnswer, scale: Option<&Scale>) -> Self {
        let region = answer.region();
        let Some(value) = answer.value_or_lower_bound() else {
            return Self { region: Some(region), badge: Some("?".into()), ..Self::default() };
        };

        let mut look = Self::default();
        match scale {
            Some(scale) => look.shade = Some(scale.percent(value)),
            None => look.region = Some(region),
        }
        if region == Region::Positive {
            // A vertex that is neither won nor lost always shows some of both.
            let fraction = value.to_f64_fast().clamp(0.1, 0.88);
            look.level = Some((fraction * 1000.0).round() as u16);
        }
        if region == Region::Positive || scale.is_some() {
            look.badge = answer.brief_value();
        }
        look
    }
}

impl Painter {
    /// `edges_out` is the sentence that lists the vertex's edges, which is empty if it has none.
    pub(super) fn vertex_paint(
        &self,
        vertex: VertexId,
        edges_out: String,
        scale: Option<&Scale>,
    ) -> VertexPaint {
        let sketch = &self.drawing.sketch;
        let facts = self.vertex_facts(vertex);
        let answer_look = match facts.answer {
            Some(answer) if !are_answers_replaced(&self.marks) && sketch.has_own_answer(vertex) => {
                AnswerLook::of(answer, scale)
            }
            _ => AnswerLook::default(),
        };

        let mark_badge = self.marks_at(vertex).find_map(|mark| mark.badge.clone());
        let look = VertexLook {
            level: answer_look.level,
            shade: answer_look.shade,
            badge: mark_badge.or(answer_look.badge),
            is_selected: facts.is_selected,
            is_target: facts.is_target,
            has_problem: !facts.problems.is_empty(),
        };
        let bounds = facts.answer.and_then(VertexAnswer::bounds_in_place_of_value);
        VertexPaint {
            name: sketch.name(vertex).into(),
            classes: self.vertex_classes(vertex, answer_look.region),
            region: facts.answer.filter(|answer| !answer.is_expected()).map(VertexAnswer::region),
            value: facts.answer.and_then(|answer| answer.value.as_ref()).map(Number::to_string),
            lower: bounds.map(Bounds::lower_text),
            upper: bounds.map(Bounds::upper_text),
            description: self.vertex_description(vertex, edges_out, &facts),
            look: Rc::new(look),
        }
    }

    fn vertex_facts(&self, vertex: VertexId) -> VertexFacts<'_> {
        let sketch = &self.drawing.sketch;
        let in_game = self.drawing.in_game(vertex);
        let answers = self.solution.as_ref().map(|solution| solution.vertices());
        let is_here = |problem: &&Problem| problem.vertex(sketch) == Some(vertex);
        VertexFacts {
            answer: answers.and_then(|answers| answers.get(in_game.index())),
            problems: self.drawing.problems.iter().filter(is_here).collect(),
            is_selected: self.selection.has(sketch.name(vertex)),
            is_target: sketch.question.kind().has_target() && sketch.question.is_target(vertex),
        }
    }

    fn vertex_classes(&self, vertex: VertexId, region: Option<Region>) -> String {
        let mut classes = ClassList::new("vertex");
        if let Some(region) = region {
            classes.add(region.keyword());
        }
        classes.add_if(self.marks_at(vertex).any(|mark| mark.dimmed), "dimmed");
        classes.add_if(self.marks_at(vertex).any(|mark| mark.badge.is_some()), "labelled");
        classes.add_if(is_vertex_faded(&self.marks, self.drawing.in_game(vertex)), "faded");
        for mark in self.marks_at(vertex) {
            classes.add(&mark.class);
        }
        classes.into_string()
    }

    fn vertex_description(
        &self,
        vertex: VertexId,
        edges_out: String,
        facts: &VertexFacts,
    ) -> String {
        let sketch = &self.drawing.sketch;
        let in_game = self.drawing.in_game(vertex);

        let mut sentences =
            vec![[&spoken_name(sketch, vertex), ", ", sketch.owner(vertex).label()].concat()];
        if sketch.model_states.is_none()
            && let Some(meaning) = sketch.describe(vertex)
        {
            sentences.push(meaning);
        }
        if self.start == Some(in_game) {
            sentences.push("Start".into());
        }
        if facts.is_target {
            sentences.push("Target".into());
        }
        if !edges_out.is_empty() {
            sentences.push(edges_out);
        }
        if let Some(answer) = facts.answer
            && sketch.has_own_answer(vertex)
        {
            sentences.push(answer_in_words(answer, sketch.question.payoffs));
        }
        for problem in &facts.problems {
            sentences.push(format!("Problem: {}", problem.cause(sketch)));
        }
        for marks in self.mark_sets(facts.is_selected) {
            if let Some(mark) = marks.vertices.get(&in_game)
                && let Some(description) = &mark.description
            {
                sentences.push(description.clone());
            }
        }
        sentences.join(". ")
    }
}
