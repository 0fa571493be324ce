//! Recognises explicit files, and cuts them into sections.
//!
//! A section holds one part of a model, such as its transitions or its labels. Either each section
//! has a file of its own, whose extension gives its kind, or one text holds them all, under
//! headings such as `# Transitions (MDP)`.

use super::row::{EXPORT_AGAIN, FileRow, ImportResult};
use crate::format::imported::extension;
use crate::format::lines::{Line, is_blank, lines};
use crate::format::{Diagnostic, ImportError};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SectionKind {
    Transitions,
    Labels,
    StateRewards,
    TransitionRewards,
    /// The values of the variables.
    States,
}

impl SectionKind {
    /// The kind that a file's extension gives. Storm's `.rew` may hold either kind of reward, so
    /// [`sections`] also looks at its columns.
    pub fn of_file(name: &str) -> Option<Self> {
        match extension(name).as_str() {
            "tra" | "pexp" => Some(Self::Transitions),
            "lab" => Some(Self::Labels),
            "srew" | "rews" => Some(Self::StateRewards),
            "trew" | "rewt" | "rew" => Some(Self::TransitionRewards),
            "sta" => Some(Self::States),
            _ => None,
        }
    }

    /// The kind of section that a comment starts, if the comment is a heading.
    fn of_heading(comment: &str) -> Option<Self> {
        let before_bracket = comment.split('(').next()?;
        let without_blanks: String = before_bracket.split(is_blank).collect();
        match without_blanks.to_ascii_lowercase().as_str() {
            "transitions" => Some(Self::Transitions),
            "labels" => Some(Self::Labels),
            "staterewards" => Some(Self::StateRewards),
            "transitionrewards" => Some(Self::TransitionRewards),
            "states" | "observations" => Some(Self::States),
            _ => None,
        }
    }

    pub fn holds_rewards(self) -> bool {
        matches!(self, Self::StateRewards | Self::TransitionRewards)
    }
}

/// Whether a file is an explicit file of PRISM or Storm. `first_line` is the first line of `text`
/// that is not a comment.
pub fn is_explicit(name: &str, text: &str, first_line: &str) -> bool {
    SectionKind::of_file(name).is_some()
        || is_line_of_sizes(first_line)
        || (starts_with_heading(text) && !first_line.contains('>'))
        || is_storm_transitions(text, first_line)
        || is_labels(text)
        || first_line.starts_with("0=\"")
}

/// Whether a file's name is that of a model's labels, rewards or states.
pub fn is_side_file(name: &str) -> bool {
    SectionKind::of_file(name).is_some_and(|kind| kind != SectionKind::Transitions)
}

/// Whether `word` is one of the model types with which Storm's transitions start.
pub fn is_storm_model_type(word: &str) -> bool {
    let model_types = ["dtmc", "mdp", "ctmc", "ma", "pomdp", "smg"];
    model_types.iter().any(|model_type| model_type.eq_ignore_ascii_case(word))
}

fn is_line_of_sizes(line: &str) -> bool {
    line.contains(is_blank) && line.chars().all(|c| c.is_ascii_digit() || c == ':' || is_blank(c))
}

/// Whether there is a heading among the comments at the top of `text`.
fn starts_with_heading(text: &str) -> bool {
    let mut comments = lines(text).map_while(|line| comment_in(line.text));
    comments.any(|comment| SectionKind::of_heading(comment).is_some())
}

fn is_storm_transitions(text: &str, first_line: &str) -> bool {
    let section = ModelSection::of_whole_file("", text, SectionKind::Transitions);
    is_storm_model_type(first_line) && section.rows().nth(1).is_some_and(FileRow::starts_with_digit)
}

fn is_labels(text: &str) -> bool {
    let text = text.trim_start_matches(is_blank);
    text.starts_with("0=\"") || (text.starts_with("#DECLARATION") && text.contains("#END"))
}

/// The text after the `#`, if `line` is a comment.
fn comment_in(line: &str) -> Option<&str> {
    let comment = line.trim_matches(is_blank).strip_prefix('#')?;
    Some(comment.trim_matches(is_blank))
}

#[derive(Clone, Copy, Debug)]
pub struct ModelSection<'a> {
    pub file: &'a str,
    pub kind: SectionKind,
    /// The model's type, or the reward structure's name, if a heading gives it.
    pub title: Option<&'a str>,
    text: &'a str,
    /// The number of lines above the section in its file.
    lines_before: usize,
}

/// Cuts a file at its headings. Any rows above the first heading form a section too.
pub fn sections<'a>(file: &'a str, text: &'a str) -> Vec<ModelSection<'a>> {
    let mut sections = Vec::new();
    let mut current = ModelSection::of_whole_file(file, text, kind_without_heading(file, text));
    // The name in a comment such as `# Reward structure "time"`, until a heading takes it.
    let mut structure_name = None;

    for line in lines(text) {
        let Some(comment) = comment_in(line.text) else { continue };
        if comment.get(..6).is_some_and(|word| word.eq_ignore_ascii_case("reward")) {
            structure_name = comment.split('"').nth(1).filter(|name| !name.is_empty());
        } else if let Some(kind) = SectionKind::of_heading(comment) {
            let rest = &text[line.start..];
            current.text = &current.text[..current.text.len() - rest.len()];
            sections.push(current);

            let in_brackets = comment.split(['(', ')']).nth(1);
            let title = structure_name.take().or(in_brackets);
            current = ModelSection { file, kind, title, text: rest, lines_before: line.number - 1 };
        }
    }

    let has_no_heading = sections.is_empty();
    if has_no_heading && current.kind.holds_rewards() {
        current.title = structure_name;
    }
    if sections.first().is_some_and(|above_headings| above_headings.rows().next().is_none()) {
        sections.remove(0);
    }
    sections.push(current);
    sections
}

/// The kind of the rows that no heading precedes, judged by the file's name or else its content.
fn kind_without_heading(file: &str, text: &str) -> SectionKind {
    if extension(file) == "rew" {
        let section = ModelSection::of_whole_file(file, text, SectionKind::StateRewards);
        let is_state_reward =
            |row: FileRow<'_>| row.words().count() == 2 && !row.text.contains(':');
        if section.rows().last().is_some_and(is_state_reward) {
            return SectionKind::StateRewards;
        }
    }

    if let Some(kind) = SectionKind::of_file(file) {
        kind
    } else if is_labels(text) || text.trim_start_matches(is_blank).starts_with("0=") {
        SectionKind::Labels
    } else {
        SectionKind::Transitions
    }
}

impl<'a> ModelSection<'a> {
    fn of_whole_file(file: &'a str, text: &'a str, kind: SectionKind) -> Self {
        Self { file, kind, title: None, text, lines_before: 0 }
    }

    /// The lines that are neither blank nor comments.
    pub fn rows(self) -> impl Iterator<Item = FileRow<'a>> {
        self.lines().filter(|row| !row.text.is_empty() && !row.text.starts_with('#'))
    }

    /// All the lines, including blank lines and comments.
    pub fn lines(self) -> impl Iterator<Item = FileRow<'a>> {
        let to_row = move |line: Line<'a>| FileRow {
            file: self.file,
            line: self.lines_before + line.number,
            text: line.text.trim_matches(is_blank),
        };
        lines(self.text).map(to_row)
    }

    /// Whether the section has none of the rows of numbers that every part of a model has.
    pub fn is_prose(self) -> bool {
        !self.rows().any(FileRow::starts_with_digit)
    }

    /// The first row, and the rows after it.
    pub fn header_and_rows(self) -> ImportResult<(FileRow<'a>, impl Iterator<Item = FileRow<'a>>)> {
        let mut rows = self.rows();
        match rows.next() {
            Some(header) => Ok((header, rows)),
            None => Err(self.error("there is nothing to read", EXPORT_AGAIN)),
        }
    }

    /// An error that names the section's file, but no line.
    pub fn error(self, cause: impl ToString, fix: impl ToString) -> ImportError {
        ImportError::new(self.file, Diagnostic::of_file(cause, fix))
    }

    /// An error on the section's first line.
    pub fn error_at_start(self, cause: impl ToString, fix: impl ToString) -> ImportError {
        ImportError::new(self.file, Diagnostic::on_line(self.lines_before + 1, cause, fix))
    }
}
