//! What has been collected so far while converting a graph, and the operations that every step
//! needs: reading a number, reporting an error, and adding a note.

use crate::format::diagnostic::{Diagnostics, excerpt};
use crate::format::dot::attributes::Value;
use crate::format::dot::graph::{DotGraph, DotNode};
use crate::format::notes::note_listing;
use crate::format::number::NumberError;
use crate::game::{Sketch, VertexId};

/// A sketch that is being built from a graph.
pub struct Conversion<'a> {
    pub graph: &'a DotGraph<'a>,
    pub sketch: Sketch,
    pub errors: Diagnostics,
    /// The notes of the earlier steps, followed by those of the conversion.
    pub notes: Vec<String>,
}

impl<'a> Conversion<'a> {
    pub fn new(graph: &'a DotGraph<'a>) -> Self {
        let notes = graph.notes.clone();
        Self { graph, sketch: Sketch::default(), errors: Diagnostics::default(), notes }
    }

    /// The node that became this vertex.
    pub fn node_of(&self, vertex: VertexId) -> &'a DotNode<'a> {
        &self.graph.nodes[vertex.index()]
    }

    /// Reports an error at a value.
    pub fn report(&mut self, value: &Value<'_>, cause: impl ToString, fix: impl ToString) {
        self.errors.add(|| self.graph.locate(value.error(cause, fix)));
    }

    /// Reports an error whose cause quotes the value and continues with `predicate`.
    pub fn report_quoting(&mut self, value: &Value<'_>, predicate: &str, fix: &str) {
        self.errors.add(|| {
            let cause = format!("`{}` {predicate}", excerpt(&value.text));
            self.graph.locate(value.error(cause, fix))
        });
    }

    /// Reads a value with one of the parsers for numbers. Returns `None` if there is no value, if
    /// it has an error, which is reported, or if there are too many errors to go on.
    pub fn read_number<T>(
        &mut self,
        value: Option<&Value<'_>>,
        parse: impl Fn(&str) -> Result<T, NumberError>,
    ) -> Option<T> {
        let value = value?;
        if self.errors.overflowed() {
            return None;
        }
        parse(&value.text).inspect_err(|error| self.report(value, error, error.fix())).ok()
    }

    /// Adds a note that says `what` was done and lists the vertices concerned, if there are any.
    pub fn note_vertices(&mut self, what: &str, vertices: impl IntoIterator<Item = VertexId>) {
        let names = vertices.into_iter().map(|vertex| self.sketch.name(vertex));
        self.notes.extend(note_listing(what, names));
    }
}

/// Whether the value of a `target` is meant for Graphviz, to which it says where a URL opens.
pub fn is_browser_frame(target: &str) -> bool {
    matches!(target, "_blank" | "_self" | "_parent" | "_top" | "_graphviz")
}
