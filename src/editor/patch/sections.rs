//! Writes the new text: the patched lines, with each new line after the last old one of its kind.

use std::ops::Range;

use super::rows::{StatementRow, patched_line};

/// The kinds of line, in their usual order.
#[derive(Clone, Copy)]
pub enum TextSection {
    Settings,
    Vertices,
    Edges,
    Positions,
}

/// One value for each [`TextSection`], in that order.
pub type BySection<T> = [T; 4];

/// Where the sections of the old text end, counted in rows.
#[derive(Default)]
pub struct SectionEnds {
    /// `None` for a section that the text does not have.
    ends: BySection<Option<usize>>,
    /// The first row of the first line that is in any section.
    first_row: Option<usize>,
}

impl SectionEnds {
    /// Records that the line with these rows has a statement of the section.
    pub fn record(&mut self, section: TextSection, rows_of_line: Range<usize>) {
        self.first_row.get_or_insert(rows_of_line.start);
        self.ends[section as usize] = Some(rows_of_line.end);
    }

    /// For each section, how many rows come before its new lines. A section that the text lacks
    /// follows the one before it.
    fn insertion_points(&self, row_count: usize) -> BySection<usize> {
        let mut point = self.first_row.unwrap_or(row_count);
        self.ends.map(|end| {
            point = end.unwrap_or(point);
            point
        })
    }
}

pub fn write_text(
    rows: &[StatementRow<'_>],
    section_ends: &SectionEnds,
    new_lines: &BySection<Vec<String>>,
) -> String {
    let insertion_points = section_ends.insertion_points(rows.len());
    let add_new_lines = |text: &mut NewText<'_>, rows_written: usize| {
        for (section, lines) in new_lines.iter().enumerate() {
            if insertion_points[section] == rows_written && !lines.is_empty() {
                let is_new_section = section_ends.ends[section].is_none();
                text.push_new_lines(lines, is_new_section);
            }
        }
    };

    let ending = match rows.first() {
        Some(row) if !row.line.ending.is_empty() => row.line.ending,
        _ => "\n",
    };
    let mut text =
        NewText { text: String::new(), ending, wants_blank_line: false, follows_removal: false };
    let mut rows_written = 0;
    for rows_of_line in rows.chunk_by(|row, next| row.line.number == next.line.number) {
        add_new_lines(&mut text, rows_written);
        match patched_line(rows_of_line) {
            Some(line) => text.push_line(&line, rows_of_line[0].line.ending),
            None => text.follows_removal = true,
        }
        rows_written += rows_of_line.len();
    }
    add_new_lines(&mut text, rows_written);
    text.text
}

/// The text being written, in which blank lines set a new section apart.
struct NewText<'a> {
    text: String,
    /// The line ending for new lines, which is that of the old text's first line.
    ending: &'a str,
    /// Whether a blank line must separate the last line from the next, if neither is blank itself.
    wants_blank_line: bool,
    /// Whether a line of the old text has been removed since the last line was written.
    follows_removal: bool,
}

impl NewText<'_> {
    fn push_new_lines(&mut self, lines: &[String], is_new_section: bool) {
        self.wants_blank_line |= is_new_section;
        for line in lines {
            self.push_line(line, self.ending);
        }
        self.wants_blank_line = is_new_section;
    }

    fn push_line(&mut self, line: &str, ending: &str) {
        let ends_with_break = |text: &str| text.ends_with(['\n', '\r']);
        // The old text's last line may have had no ending.
        if !self.text.is_empty() && !ends_with_break(&self.text) {
            self.text.push_str(self.ending);
        }

        let last_line_has_text =
            self.text.strip_suffix(self.ending).is_some_and(|text| !ends_with_break(text));
        // A paragraph that is removed whole takes its blank line with it.
        if std::mem::take(&mut self.follows_removal) && line.is_empty() && !last_line_has_text {
            return;
        }
        if self.wants_blank_line && last_line_has_text && !line.is_empty() {
            self.text.push_str(self.ending);
        }
        self.wants_blank_line = false;

        self.text.push_str(line);
        self.text.push_str(ending);
    }
}
