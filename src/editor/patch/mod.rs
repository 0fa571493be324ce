//! Makes a text say what a draft says, changing as little of the text as it can.
//!
//! The first pass visits each statement of the old text, and records in a row how it must change.
//! The second collects the new lines for whatever the draft has that no statement gave. Then the
//! rows and the new lines are written out in order.
//!
//! `patcher` holds the state of these passes. `settings`, `lists`, `edges` and `positions` each do
//! both passes for one kind of statement. `rows` applies the changes to a line, and `sections`
//! decides where the new lines go.

mod edges;
mod lists;
mod patcher;
mod positions;
mod rows;
mod sections;
mod settings;

use self::patcher::Patcher;
use self::rows::StatementRow;
use self::sections::{BySection, SectionEnds, TextSection};
use super::draft::SketchDraft;
use crate::format::game::Parsed;
use crate::format::game::syntax::{List, Statement, statements};
use crate::format::lines::lines;

/// The new text for `draft`, which is an edited copy of `old`, which was parsed from `text`.
pub fn patch(text: &str, old: &Parsed, draft: &SketchDraft) -> String {
    let mut patcher = Patcher::new(old, draft);
    let mut section_ends = SectionEnds::default();
    for line in lines(text) {
        let first_row = patcher.rows.len();
        let mut sections = Vec::new();
        for part in statements(line.text) {
            let mut row = StatementRow::new(line, part.span);
            sections.extend(patch_statement(&mut patcher, &mut row, part.statement));
            patcher.rows.push(row);
        }
        for section in sections {
            section_ends.record(section, first_row..patcher.rows.len());
        }
    }

    let new_lines = new_lines(&mut patcher);
    sections::write_text(&patcher.rows, &section_ends, &new_lines)
}

/// Records in `row` how the statement must change, and returns the section that it belongs to.
fn patch_statement(
    patcher: &mut Patcher<'_>,
    row: &mut StatementRow<'_>,
    statement: Statement<'_>,
) -> Option<TextSection> {
    match statement {
        Statement::Nothing | Statement::Note(_) => None,
        Statement::Setting(setting, value) => {
            patcher.patch_setting(row, setting, value.span);
            Some(TextSection::Settings)
        }
        Statement::List(list, names) => {
            patcher.patch_list(row, list, names);
            match list {
                List::Owned(_) => Some(TextSection::Vertices),
                List::Target => None,
            }
        }
        Statement::Description(_, names) => {
            patcher.patch_names(row, None, names);
            None
        }
        Statement::Edges(written) => {
            patcher.patch_edges(row, &written);
            (!written.edges.is_empty()).then_some(TextSection::Edges)
        }
        Statement::Position { vertex, x, y } => {
            patcher.patch_position(row, &vertex, x.span.start..y.span.end);
            Some(TextSection::Positions)
        }
    }
}

/// The lines to add to each section. New names that fit on a list's last line are put there.
fn new_lines(patcher: &mut Patcher<'_>) -> BySection<Vec<String>> {
    let mut settings = patcher.new_setting_lines();
    settings.extend(patcher.extend_list(List::Target));
    let vertices = patcher.extend_owners_lists();
    [settings, vertices, patcher.new_edge_lines(), patcher.new_position_lines()]
}
