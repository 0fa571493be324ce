//! Patches the statements that give edges: a single one such as `a -> b 1 p=0.5`, or several in a
//! chain or a set.

use rustc_hash::FxHashSet;

use super::patcher::Patcher;
use super::rows::StatementRow;
use crate::format::game::syntax::{Attribute, Edges, Span, WrittenEdge};
use crate::format::game::writer;
use crate::format::lines::is_blank;

impl Patcher<'_> {
    pub fn patch_edges(&mut self, row: &mut StatementRow<'_>, written: &Edges<'_>) {
        match &written.edges[..] {
            [edge] if written.is_simple => self.patch_single_edge(row, edge),
            _ => self.patch_compound(row, written),
        }
    }

    /// The lines for the edges that the edit added.
    pub fn new_edge_lines(&self) -> Vec<String> {
        self.edge_statements(self.old.sketch.edges.len()..self.draft.sketch.edges.len())
    }

    /// A chain or a set takes new names in place. For any other change, each of its edges gets a
    /// statement of its own.
    fn patch_compound(&mut self, row: &mut StatementRow<'_>, written: &Edges<'_>) {
        let first_edge = self.next_edge;
        while self.is_next_edge_in(row) {
            self.next_edge += 1;
        }
        let indices = first_edge..self.next_edge;

        let is_unchanged = |index| self.draft.edge(index) == Some(&self.old.sketch.edges[index]);
        if indices.clone().all(is_unchanged) {
            // Several edges may share one occurrence of a name.
            let mut offsets_seen = FxHashSet::default();
            for name in written.edges.iter().flat_map(|edge| [&edge.from, &edge.to]) {
                if offsets_seen.insert(name.span.start) {
                    self.rename(row, name);
                }
            }
        } else {
            let statements = self.edge_statements(indices);
            row.is_removed = statements.is_empty();
            row.replace(row.span.clone(), statements.join("; "));
        }
    }

    fn patch_single_edge(&mut self, row: &mut StatementRow<'_>, written: &WrittenEdge<'_>) {
        if !self.is_next_edge_in(row) {
            return;
        }
        let index = self.next_edge;
        self.next_edge += 1;
        let Some(new) = self.draft.edge(index) else {
            row.is_removed = true;
            return;
        };
        self.rename(row, &written.from);
        self.rename(row, &written.to);

        let old = &self.old.sketch.edges[index];
        if old == new {
            return;
        }
        for (attribute, place) in Attribute::ALL.into_iter().zip(&written.attributes) {
            let value = writer::attribute_value(new, attribute);
            if value == writer::attribute_value(old, attribute) {
                continue;
            }
            let span = match place {
                Some(given) => given.span(),
                None => {
                    let offset = insertion_offset(written, attribute);
                    offset..offset
                }
            };
            replace_attribute(row, span, attribute, value);
        }
    }

    /// Whether the next edge of the old sketch comes from this row. A statement that could not be
    /// read gave none.
    fn is_next_edge_in(&self, row: &StatementRow<'_>) -> bool {
        let origin = self.old.source.edges.get(self.next_edge);
        origin.is_some_and(|origin| origin.is_within(row.line.number, &row.span))
    }

    /// A statement for each of these edges of the draft that is not deleted.
    fn edge_statements(&self, indices: impl Iterator<Item = usize>) -> Vec<String> {
        let edges = indices.filter_map(|index| self.draft.edge(index));
        edges.map(|edge| writer::edge_line(&self.draft.sketch, edge)).collect()
    }
}

/// Where an attribute that the edge lacks is to go: a payoff first, and any other last.
fn insertion_offset(written: &WrittenEdge<'_>, attribute: Attribute) -> usize {
    let after_names = written.to.span.end;
    if attribute == Attribute::Payoff {
        return after_names;
    }
    let attribute_ends = written.attributes.iter().flatten().map(|given| given.value.span.end);
    attribute_ends.max().unwrap_or(after_names)
}

/// Puts an attribute in place of `span`, which is empty for a new one. With no `value`, the
/// attribute is removed.
fn replace_attribute(
    row: &mut StatementRow<'_>,
    span: Span,
    attribute: Attribute,
    value: Option<String>,
) {
    let line = row.line.text;
    // The blanks before an attribute are replaced with it. A cramped `a->b-1` has none.
    let start = if span.is_empty() {
        span.start
    } else {
        line[..span.start].trim_end_matches(is_blank).len()
    };
    let gap = if start < span.start { &line[start..span.start] } else { " " };

    let mut text = match value {
        Some(value) => format!("{gap}{}{value}", attribute.prefix()),
        None => String::new(),
    };
    let touches_next = line[span.end..].starts_with(|c| !is_blank(c) && c != '#' && c != ';');
    if touches_next {
        text.push(' ');
    }
    row.replace(start..span.end, text);
}
