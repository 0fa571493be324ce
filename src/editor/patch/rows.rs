//! The changes to each statement of the old text, and the new line that they make.

use crate::format::game::syntax::Span;
use crate::format::lines::Line;

/// A statement of the old text, with what is to become of it.
pub struct StatementRow<'a> {
    /// The line that holds the statement, and perhaps others after semicolons.
    pub line: Line<'a>,
    /// The statement's place in the line.
    pub span: Span,
    /// Whether the whole statement is to go. The line's comment stays.
    pub is_removed: bool,
    replacements: Vec<RowReplacement>,
}

/// New text for a part of a line.
struct RowReplacement {
    span: Span,
    text: String,
}

impl<'a> StatementRow<'a> {
    pub fn new(line: Line<'a>, span: Span) -> Self {
        Self { line, span, is_removed: false, replacements: Vec::new() }
    }

    /// Puts `text` in place of a part of the line, or inserts it if `span` is empty. The parts must
    /// not overlap. Insertions at one place keep the order in which they were made.
    pub fn replace(&mut self, span: Span, text: impl Into<String>) {
        self.replacements.push(RowReplacement { span, text: text.into() });
    }

    pub fn has_replacements(&self) -> bool {
        !self.replacements.is_empty()
    }
}

/// The new text of the line that holds these rows, or `None` if nothing is left of it.
pub fn patched_line(rows: &[StatementRow<'_>]) -> Option<String> {
    let old = rows[0].line.text;
    let statements_end = rows[rows.len() - 1].span.end;
    let Some(last_kept) = rows.iter().rposition(|row| !row.is_removed) else {
        let comment_start = statements_end + old[statements_end..].find('#')?;
        return Some(old[comment_start..].to_owned());
    };

    // A removed statement takes with it the semicolon after it, or at the end of the line the one
    // before it.
    let mut removals = Vec::new();
    for (row, next) in rows[..last_kept].iter().zip(&rows[1..]) {
        if row.is_removed {
            removals.push(RowReplacement::removing(row.span.start..next.span.start));
        }
    }
    let last_removal = rows.get(last_kept + 1).map(|first_removed| {
        let semicolon = old[..first_removed.span.start].rfind(';').unwrap_or(statements_end);
        RowReplacement::removing(semicolon..statements_end)
    });

    let kept_rows = rows.iter().filter(|row| !row.is_removed);
    let changes = kept_rows.flat_map(|row| &row.replacements);
    Some(apply(old, changes.chain(&removals).chain(&last_removal).collect()))
}

impl RowReplacement {
    fn removing(span: Span) -> Self {
        Self { span, text: String::new() }
    }
}

fn apply(old: &str, mut replacements: Vec<&RowReplacement>) -> String {
    tiny_sort::stable::sort_by_key(&mut replacements, |replacement| {
        (replacement.span.start, replacement.span.end)
    });
    let mut new = String::new();
    let mut copied_up_to = 0;
    for RowReplacement { span, text } in replacements {
        new.push_str(&old[copied_up_to..span.start]);
        new.push_str(text);
        copied_up_to = span.end;
    }
    new + &old[copied_up_to..]
}
