//! The statements of a text with what becomes of each, and the new text that they make.

use crate::format::game::syntax::Span;
use crate::format::lines::Line;

/// A statement of the old text.
pub struct Row<'a> {
    pub line: Line<'a>,
    pub span: Span,
    /// Replacements within the line.
    pub splices: Vec<(Span, String)>,
    /// Whether the statement is to go. The line's comment stays.
    pub removed: bool,
}

/// Writes the statements of one line.
pub fn write_line(rows: &[Row<'_>], text: &mut Text<'_>) {
    let Line { text: old, ending, .. } = rows[0].line;
    let end = rows[rows.len() - 1].span.end;
    let Some(last_kept) = rows.iter().rposition(|row| !row.removed) else {
        if let Some(comment) = old[end..].find('#') {
            text.push(&old[end + comment..], ending);
        }
        return;
    };
    let mut splices: Vec<(Span, &str)> = Vec::new();
    for (index, row) in rows[..=last_kept].iter().enumerate() {
        if row.removed {
            splices.push((row.span.start..rows[index + 1].span.start, ""));
        } else {
            splices.extend(
                row.splices.iter().map(|(span, replacement)| (span.clone(), replacement.as_str())),
            );
        }
    }
    if last_kept + 1 < rows.len() {
        let semicolon = old[..rows[last_kept + 1].span.start].rfind(';').unwrap_or(end);
        splices.push((semicolon..end, ""));
    }
    splices.sort_by_key(|(span, _)| (span.start, span.end));
    let (mut new, mut copied) = (String::new(), 0);
    for (span, replacement) in splices {
        new.extend([&old[copied..span.start], replacement]);
        copied = span.end;
    }
    text.push(&(new + &old[copied..]), ending);
}

/// The new text, in which a blank line sets a new section apart.
pub struct Text<'a> {
    pub text: String,
    pub ending: &'a str,
    pub wants_gap: bool,
}

impl Text<'_> {
    pub fn push(&mut self, line: &str, ending: &str) {
        if !self.text.is_empty() && !self.text.ends_with(['\n', '\r']) {
            self.text.push_str(self.ending);
        }
        let after_words =
            self.text.strip_suffix(self.ending).is_some_and(|text| !text.ends_with(['\n', '\r']));
        if std::mem::take(&mut self.wants_gap) && after_words && !line.is_empty() {
            self.text.push_str(self.ending);
        }
        self.text.extend([line, ending]);
    }
}
