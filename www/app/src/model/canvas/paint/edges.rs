//! The paint of an edge, and of a mark that is drawn over it.

use std::rc::Rc;

use super::class_list::ClassList;
use super::painter::Painter;
use crate::model::marks::{EdgeMark, is_edge_faded};

#[derive(PartialEq, Eq)]
pub struct EdgePaint {
    /// The element's id and key. Unlike an index, it stays when another edge comes or goes.
    pub id: Rc<str>,
    /// The index of the vertex that the edge leaves.
    pub source: usize,
    pub classes: String,
    /// The class of a broad band under the edge.
    pub glow: Option<&'static str>,
    pub description: String,
}

/// A mark that is drawn over an edge.
#[derive(PartialEq, Eq)]
pub struct OverlayPaint {
    pub edge: usize,
    pub class: &'static str,
    pub is_faded: bool,
    pub description: String,
}

impl Painter {
    /// `numbers` gives the edge's payoff and probability in words.
    pub(super) fn edge_paint(
        &self,
        index: usize,
        id: Rc<str>,
        numbers: &str,
        is_selected: bool,
    ) -> EdgePaint {
        let sketch = &self.drawing.sketch;
        let edge = &sketch.edges[index];
        let own_mark = self.edge_marks(index, false).last();

        let mut description =
            ["Edge from ", sketch.name(edge.from), " to ", sketch.name(edge.to), numbers].concat();
        // An edge's own mark takes the overlay's place, so the edge then describes both.
        let with_overlays = is_selected || own_mark.is_some();
        for mark in self.edge_marks(index, with_overlays) {
            description.extend([". ", &mark.description]);
        }

        EdgePaint {
            id,
            source: edge.from.index(),
            classes: self.edge_classes(index, own_mark, is_selected),
            glow: if is_selected { Some("chosen") } else { own_mark.and_then(|mark| mark.glow) },
            description,
        }
    }

    /// What is drawn over an edge, if the last of its marks belongs to an overlay.
    pub(super) fn overlay_paint(&self, index: usize, is_selected: bool) -> Option<OverlayPaint> {
        let ends = self.drawing.ends_in_game(index);
        let (marks, mark) =
            self.marks.iter().rev().find_map(|marks| Some((marks, marks.edges.get(&ends)?)))?;
        if !marks.is_overlay {
            return None;
        }

        let sketch = &self.drawing.sketch;
        let from = sketch.name(sketch.edges[index].from);
        let to = sketch.name(sketch.edges[index].to);
        Some(OverlayPaint {
            edge: index,
            class: mark.class,
            is_faded: !is_selected && is_edge_faded(&self.marks, ends),
            description: format!("From {from} to {to}: {}", mark.description),
        })
    }

    fn edge_marks(&self, index: usize, with_overlays: bool) -> impl Iterator<Item = &EdgeMark> {
        let ends = self.drawing.ends_in_game(index);
        self.mark_sets(with_overlays).filter_map(move |marks| marks.edges.get(&ends))
    }

    fn edge_classes(&self, index: usize, own_mark: Option<&EdgeMark>, is_selected: bool) -> String {
        let drawing = &self.drawing;
        let edge = &drawing.sketch.edges[index];
        let is_dimmed =
            self.marks_at(edge.from).chain(self.marks_at(edge.to)).any(|mark| mark.dimmed);
        let successor = drawing.in_game(edge.to);
        let is_lit = self.marks_at(edge.from).any(|mark| mark.lit_edges.contains(&successor));
        let is_faded = !is_selected && is_edge_faded(&self.marks, drawing.ends_in_game(index));
        let has_problem = drawing.problems.iter().any(|problem| problem.edge() == Some(index));

        let mut classes = ClassList::new("edge");
        classes.add_if(is_selected, "selected");
        classes.add_if(is_dimmed, "dimmed");
        classes.add_if(is_lit, "lit");
        if let Some(mark) = own_mark {
            classes.add("marked");
            classes.add(mark.class);
        }
        classes.add_if(is_faded, "faded");
        classes.add_if(has_problem, "has-problem");
        classes.into_string()
    }
}
