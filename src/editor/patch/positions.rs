//! Patches the statements that place vertices, such as `at a 120 40`.

use super::patcher::Patcher;
use super::rows::StatementRow;
use crate::format::game::syntax::{Span, Word};
use crate::format::game::writer;

impl Patcher<'_> {
    /// Patches the position of the vertex called `name`. `coordinates` spans both numbers.
    pub fn patch_position(&self, row: &mut StatementRow<'_>, name: &Word<'_>, coordinates: Span) {
        let Some(vertex) = self.vertex_named(name) else { return };
        if self.draft.deleted_vertices.contains(&vertex) {
            row.is_removed = true;
            return;
        }
        self.rename(row, name);

        let old_position = self.old.sketch.vertices[vertex.index()].position;
        if let Some(position) = self.draft.sketch.vertices[vertex.index()].position
            && Some(position) != old_position
        {
            let gap = if coordinates.start == name.span.end { " " } else { "" };
            let x = writer::float(position.x);
            let y = writer::float(position.y);
            row.replace(coordinates, format!("{gap}{x} {y}"));
        }
    }

    /// The lines for the vertices that have a position and had none.
    pub fn new_position_lines(&self) -> Vec<String> {
        let mut lines = Vec::new();
        for vertex in self.draft.vertices() {
            let old = self.old.sketch.vertices.get(vertex.index());
            let new = &self.draft.sketch.vertices[vertex.index()];
            let was_placed = old.is_some_and(|old| old.position.is_some());
            if !was_placed && let Some(position) = new.position {
                lines.push(writer::position_line(&new.name, position));
            }
        }
        lines
    }
}
