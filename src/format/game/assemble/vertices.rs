//! The statements about vertices: their owners, the target, their positions, and the states and
//! actions that they stand for in a model.

use std::collections::hash_map::Entry;

use super::state::{Assembly, read_number};
use crate::format::diagnostic::{SpannedError, excerpt};
use crate::format::game::likely_mistakes::PlayerKeyword;
use crate::format::game::parsed::SourceLocation;
use crate::format::game::syntax::{Names, Span, VertexDescription, Word};
use crate::format::lines::{Line, is_blank};
use crate::format::number;
use crate::game::{Limit, Owner, Point, SketchVertex, VariableValue, VertexId};

impl<'a> Assembly<'a> {
    /// Adds the vertices of an owner's list. A name may be repeated, but only with the same owner.
    pub fn declare(&mut self, line: Line<'a>, owner: Owner, names: Names<'a>) -> Result<(), Limit> {
        for name in names {
            let Some(Word { text, span }) = self.ok_or_report(line, name) else { continue };
            match self.ids.entry(text) {
                Entry::Vacant(entry) => {
                    Limit::Vertices.check(self.sketch.vertices.len() + 1)?;
                    let name = entry.key().to_string();
                    entry.insert(VertexId::new(self.sketch.vertices.len()));
                    self.sketch.vertices.push(SketchVertex { name, owner, position: None });
                    self.source.vertices.push(SourceLocation::new(line, &span));
                }
                Entry::Occupied(entry) => {
                    let vertex = *entry.get();
                    if self.sketch.owner(vertex) != owner {
                        self.report_second_owner(line, span, vertex, owner);
                    }
                }
            }
        }
        Ok(())
    }

    fn report_second_owner(&mut self, line: Line<'_>, span: Span, vertex: VertexId, owner: Owner) {
        self.errors.add(|| {
            let name = excerpt(self.sketch.name(vertex));
            let first = self.sketch.owner(vertex).label();
            let first_line = self.source.vertices[vertex.index()].line;
            let second = owner.label();
            let cause =
                format!("{name} has two owners: {first} on line {first_line}, and {second}");
            SpannedError::new(span, cause, "remove it from one of the two lists").on_line(line)
        });
    }

    /// Records where the keyword is in the statement at `span`, which lists vertices of Player 1.
    pub fn record_player_keyword(&mut self, line: Line<'_>, span: Span) {
        /// Text before a colon that is this long is more than a keyword.
        const TOO_LONG: usize = 20;
        let start = line.start + span.start;
        let statement = &line.text[span];
        let keyword = statement.split([':', '=']).next().unwrap_or_default();
        let length = keyword.trim_end_matches(is_blank).len();
        if statement.contains(':') && length < TOO_LONG {
            let bytes = start..start + length;
            self.player_keywords.push(PlayerKeyword { line: line.number, bytes });
        }
    }

    /// Adds the vertices of a `target:` list.
    pub fn add_targets(&mut self, line: Line<'a>, names: Names<'_>) {
        for name in names {
            self.first_target_line.get_or_insert(line);
            if let Some(name) = self.ok_or_report(line, name)
                && let Some(vertex) = self.vertex(line, &name)
            {
                self.sketch.question.target.push(vertex);
            }
        }
    }

    /// Gives a vertex the position from an `at` statement.
    pub fn place(&mut self, line: Line<'_>, name: &Word<'_>, x: &Word<'_>, y: &Word<'_>) {
        let coordinate = |text: &str| number::parse_float(text, Limit::Coordinate);
        let vertex = self.vertex(line, name);
        let x = self.ok_or_report(line, read_number(x, coordinate));
        let y = self.ok_or_report(line, read_number(y, coordinate));
        let (Some(vertex), Some(x), Some(y)) = (vertex, x, y) else { return };

        let earlier = self.sketch.vertices[vertex.index()].position.replace(Point::new(x, y));
        if earlier.is_some() {
            let cause = format!("{} has two positions", excerpt(&name.text));
            self.report(line, name.error(cause, "remove one of its `at` lines"));
        }
    }

    /// Gives a state or an action to each of the named vertices.
    pub fn describe(
        &mut self,
        line: Line<'_>,
        description: &VertexDescription<'_>,
        names: Names<'_>,
    ) {
        // The description is stored once, for the first vertex, and the others share it.
        let mut first = None;
        for name in names {
            let Some(name) = self.ok_or_report(line, name) else { continue };
            let Some(vertex) = self.vertex(line, &name) else { continue };

            let (plural, is_described) = match description {
                VertexDescription::State(_) => ("states", self.words.has_state(vertex)),
                VertexDescription::Action(_) => ("actions", self.words.has_action(vertex)),
            };
            if is_described {
                self.errors.add(|| {
                    let cause = format!("{} has two {plural}", excerpt(&name.text));
                    name.error(cause, "keep one of the two").on_line(line)
                });
            } else if let Some(first) = first {
                match description {
                    VertexDescription::State(_) => self.words.share_state(vertex, first),
                    VertexDescription::Action(_) => self.words.share_action(vertex, first),
                }
            } else {
                self.store_description(vertex, description);
                first = Some(vertex);
            }
        }
    }

    fn store_description(&mut self, vertex: VertexId, description: &VertexDescription<'_>) {
        match description {
            VertexDescription::Action(action) => self.words.set_action(vertex, &action.text),
            VertexDescription::State(values) => {
                let mut state = Vec::with_capacity(values.len());
                for (variable, value) in values {
                    let variable = self.words.variable(&variable.text);
                    state.push((variable, VariableValue::of(&value.text)));
                }
                self.words.set_state(vertex, state);
            }
        }
    }
}
