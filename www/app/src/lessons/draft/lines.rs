//! Helpers for editing the lines of a .lesson text.

use casement::internal::format::lines::single_line;

use crate::lessons::reader::outline::{SettingLine, is_blank_line, trimmed};

/// The value on `line`, if the line sets `key`.
pub(super) fn value_of<'a>(line: &'a str, key: &str) -> Option<&'a str> {
    let setting = SettingLine::parse(line)?;
    if setting.key == key { Some(setting.value) } else { None }
}

/// Removes every line that sets `key`, and returns the index that the first of them had.
pub(super) fn remove_setting(lines: &mut Vec<String>, key: &str) -> Option<usize> {
    let index = lines.iter().position(|line| value_of(line, key).is_some());
    lines.retain(|line| value_of(line, key).is_none());
    index
}

/// The text with its line breaks turned into blanks, and trimmed.
pub(super) fn one_line(text: &str) -> String {
    trimmed(&single_line(text)).into()
}

/// The lines without any blank ones at either end.
pub(super) fn trim_blank_lines(lines: &[String]) -> &[String] {
    let start = lines.iter().position(|line| !is_blank_line(line)).unwrap_or(0);
    let end = lines.iter().rposition(|line| !is_blank_line(line)).map_or(0, |last| last + 1);
    &lines[start..end]
}
