//! The statements that give edges: looks up their ends, reads their numbers, and records where they
//! were written.

use super::state::{Assembly, read_number};
use crate::format::diagnostic::SpannedError;
use crate::format::game::likely_mistakes::{self, MAX_REMARKS};
use crate::format::game::parsed::{CompactSpan, SourceLocation};
use crate::format::game::syntax::{Attribute, Edges, Span, Word, WrittenEdge};
use crate::format::lines::Line;
use crate::format::number;
use crate::game::{Limit, Notation, Number, SketchEdge};

impl Assembly<'_> {
    /// Adds the edges of the statement at `span`. If it is not well formed, its syntax error has
    /// been reported already.
    pub fn add_edges(
        &mut self,
        line: Line<'_>,
        span: Span,
        written: &Edges<'_>,
        is_well_formed: bool,
    ) {
        let has_several_sources =
            written.edges.windows(2).any(|pair| pair[0].from.span != pair[1].from.span);
        for edge in &written.edges {
            let location = SourceLocation {
                is_simple: written.is_simple,
                is_shared: has_several_sources,
                ..location_of(line, edge)
            };
            let is_valid = self.add_edge(line, edge, location);

            if !is_well_formed {
                self.mark_incomplete(&edge.from);
            } else if !is_valid {
                // A chain or a set repeats its words, so going on would repeat the error.
                for edge in &written.edges {
                    self.mark_incomplete(&edge.from);
                }
                break;
            }
        }
        if let Some(name) = &written.unfinished {
            self.mark_incomplete(name);
        }

        if written.shares_attributes && self.remarks.len() < MAX_REMARKS {
            self.remark_on_shared_attributes(line, span, &written.edges[0]);
        }
    }

    /// Adds an edge if both its ends are declared, with those of its attributes that are valid.
    /// Returns whether the edge had no errors.
    fn add_edge(
        &mut self,
        line: Line<'_>,
        written: &WrittenEdge<'_>,
        location: SourceLocation,
    ) -> bool {
        let is_loop = written.from.text == written.to.text;
        let from = self.vertex(line, &written.from);
        let to = if is_loop { from } else { self.vertex(line, &written.to) };

        // The attributes are checked even if an end is unknown, so that all errors show at once.
        let mut edge =
            SketchEdge::new(from.unwrap_or_default(), to.unwrap_or_default(), Number::ZERO);
        let mut has_valid_attributes = true;
        for (attribute, given) in Attribute::ALL.into_iter().zip(&written.attributes) {
            let Some(given) = given else { continue };
            let result = if attribute == Attribute::Angle && !is_loop {
                Err(SpannedError::new(given.span(), "only a loop has an angle", "use bend="))
            } else {
                self.set_attribute(&mut edge, attribute, &given.value)
            };
            if let Err(error) = result {
                self.report(line, error);
                has_valid_attributes = false;
            }
        }

        if from.is_none() || to.is_none() {
            return false;
        }
        self.sketch.edges.push(edge);
        self.source.edges.push(location);
        has_valid_attributes
    }

    fn set_attribute(
        &self,
        edge: &mut SketchEdge,
        attribute: Attribute,
        value: &Word<'_>,
    ) -> Result<(), SpannedError> {
        let degrees = |text: &str| number::parse_float(text.trim_end_matches('°'), Limit::Degrees);
        match attribute {
            Attribute::Payoff => {
                edge.payoff = self.read_payoff(value)?;
                edge.payoff_notation = Notation::of(&value.text);
            }
            Attribute::Probability => {
                edge.probability = Some(read_number(value, number::parse_probability)?);
                edge.probability_notation = Notation::of(&value.text);
            }
            Attribute::Bend => edge.bend = Some(read_number(value, degrees)?),
            Attribute::Angle => edge.angle = Some(read_number(value, degrees)?),
        }
        Ok(())
    }

    fn read_payoff(&self, value: &Word<'_>) -> Result<Number, SpannedError> {
        read_number(value, number::parse).map_err(|mut error| {
            // In `a -> b c`, the `c` was probably meant as a second successor.
            if self.ids.contains_key(value.text.as_ref()) {
                error.fix = "for several successors, write `a -> {b, c}`".into();
            }
            error
        })
    }

    /// Records that an edge out of the vertex with this name could not be read in full.
    fn mark_incomplete(&mut self, name: &Word<'_>) {
        if let Some(&vertex) = self.ids.get(name.text.as_ref()) {
            self.incomplete.insert(vertex);
        }
    }

    /// Remarks on the chain at `span`, whose last attributes went to its `first` edge too.
    fn remark_on_shared_attributes(&mut self, line: Line<'_>, span: Span, first: &WrittenEdge<'_>) {
        let key_starts = first.attributes.iter().flatten().map(|given| given.start);
        let attributes = key_starts.min().unwrap_or(span.end)..span.end;

        let is_forward = first.from.span.end < first.to.span.end;
        let second_name = if is_forward { &first.to } else { &first.from };
        let remark = likely_mistakes::shared_attributes(line, attributes, second_name.span.clone());
        self.remarks.push(remark);
    }
}

/// The location of an edge's two names, in whichever order they are written, and of its payoff.
fn location_of(line: Line<'_>, edge: &WrittenEdge<'_>) -> SourceLocation {
    let start = edge.from.span.start.min(edge.to.span.start);
    let end = edge.from.span.end.max(edge.to.span.end);
    let mut location = SourceLocation::new(line, &(start..end));
    if let Some(payoff) = &edge.attributes[Attribute::Payoff as usize] {
        location.payoff = CompactSpan::new(&payoff.value.span);
    }
    location
}
