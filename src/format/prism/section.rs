//! The parts of a model. Each has a file of its own, or all are in one, under their headings.

use rustc_hash::FxHashMap;

use crate::format::diagnostic::excerpt;
use crate::format::imported::extension;
use crate::format::lines::{Line, is_blank, lines};
use crate::format::number::DigitCount;
use crate::format::rounding::Unrounding;
use crate::format::{Diagnostic, ImportError, number};
use crate::game::Number;

pub type Outcome<T> = Result<T, ImportError>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Transitions,
    Labels,
    StateRewards,
    TransitionRewards,
    /// The values of the variables.
    States,
}

impl Kind {
    /// Storm's `.rew` may hold either kind of reward, which its columns tell.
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

    fn of_heading(comment: &str) -> Option<Self> {
        let title =
            comment.split('(').next()?.split(is_blank).collect::<String>().to_ascii_lowercase();
        match title.as_str() {
            "transitions" => Some(Self::Transitions),
            "labels" => Some(Self::Labels),
            "staterewards" => Some(Self::StateRewards),
            "transitionrewards" => Some(Self::TransitionRewards),
            "states" | "observations" => Some(Self::States),
            _ => None,
        }
    }
}

fn comment(line: &str) -> Option<&str> {
    line.trim_matches(is_blank).strip_prefix('#').map(|comment| comment.trim_matches(is_blank))
}

/// Whether a file is one of PRISM's or Storm's. `first` is its first line that is no comment.
pub fn is_explicit(name: &str, text: &str, first: &str) -> bool {
    let sizes = first.contains(is_blank)
        && first.chars().all(|c| c.is_ascii_digit() || c == ':' || is_blank(c));
    let headed = lines(text)
        .map_while(|line| comment(line.text))
        .any(|comment| Kind::of_heading(comment).is_some());
    let mut rows =
        Section { file: name, kind: Kind::Transitions, title: None, text, lines_before: 0 }.rows();
    let is_storms = is_model_type(first)
        && rows.nth(1).is_some_and(|row| row.text.starts_with(|c: char| c.is_ascii_digit()));
    Kind::of_file(name).is_some()
        || sizes
        || headed && !first.contains('>')
        || is_storms
        || is_labels(text)
        || first.starts_with("0=\"")
}

/// Whether the name is that of a model's labels, rewards or states.
pub fn is_side_file(name: &str) -> bool {
    Kind::of_file(name).is_some_and(|kind| kind != Kind::Transitions)
}

/// Storm's transitions start with one of these words.
pub fn is_model_type(word: &str) -> bool {
    ["dtmc", "mdp", "ctmc", "ma", "pomdp", "smg"].iter().any(|kind| kind.eq_ignore_ascii_case(word))
}

fn is_labels(text: &str) -> bool {
    let text = text.trim_start_matches(is_blank);
    text.starts_with("0=\"") || text.starts_with("#DECLARATION") && text.contains("#END")
}

#[derive(Clone, Copy, Debug)]
pub struct Section<'a> {
    pub file: &'a str,
    pub kind: Kind,
    /// The model's type, or the reward structure's name, if a heading gives it.
    pub title: Option<&'a str>,
    text: &'a str,
    lines_before: usize,
}

pub fn sections<'a>(file: &'a str, text: &'a str) -> Vec<Section<'a>> {
    let by_content = if is_labels(text) || text.trim_start_matches(is_blank).starts_with("0=") {
        Kind::Labels
    } else {
        Kind::Transitions
    };
    let kind = Kind::of_file(file).unwrap_or(by_content);
    let mut sections = vec![Section { file, kind, title: None, text, lines_before: 0 }];
    if extension(file) == "rew"
        && sections[0]
            .rows()
            .last()
            .is_some_and(|row| row.words().count() == 2 && !row.text.contains(':'))
    {
        sections[0].kind = Kind::StateRewards;
    }
    let mut structure = None;
    for (line, comment) in lines(text).filter_map(|line| Some((line, comment(line.text)?))) {
        if comment.get(..6).is_some_and(|word| word.eq_ignore_ascii_case("reward")) {
            structure = comment.split('"').nth(1).filter(|name| !name.is_empty());
        } else if let Some(kind) = Kind::of_heading(comment) {
            let rest = &text[line.start..];
            let last = sections.len() - 1;
            sections[last].text = &sections[last].text[..sections[last].text.len() - rest.len()];
            let title = structure.take().or_else(|| comment.split(['(', ')']).nth(1));
            sections.push(Section { file, kind, title, text: rest, lines_before: line.number - 1 });
        }
    }
    if let [only @ Section { kind: Kind::StateRewards | Kind::TransitionRewards, .. }] =
        sections.as_mut_slice()
    {
        only.title = structure;
    }
    if sections.len() > 1 && sections[0].rows().next().is_none() {
        sections.remove(0);
    }
    sections
}

impl<'a> Section<'a> {
    /// The lines that are neither blank nor comments.
    pub fn rows(self) -> impl Iterator<Item = Row<'a>> {
        self.lines().filter(|row| !row.text.is_empty() && !row.text.starts_with('#'))
    }

    pub fn lines(self) -> impl Iterator<Item = Row<'a>> {
        let row = move |line: Line<'a>| Row {
            file: self.file,
            line: self.lines_before + line.number,
            text: line.text.trim_matches(is_blank),
        };
        lines(self.text).map(row)
    }

    /// Whether it has none of the rows of numbers that every part of a model has.
    pub fn is_prose(self) -> bool {
        !self.rows().any(|row| row.text.starts_with(|c: char| c.is_ascii_digit()))
    }

    /// The first row, and the others.
    pub fn head_and_rows(self) -> Outcome<(Row<'a>, impl Iterator<Item = Row<'a>>)> {
        let mut rows = self.rows();
        Ok((rows.next().ok_or_else(|| self.error("there is nothing to read", EXPORT_AGAIN))?, rows))
    }

    pub fn error(self, cause: impl ToString, fix: impl ToString) -> ImportError {
        ImportError::new(self.file, Diagnostic::of_file(cause, fix))
    }

    pub fn error_at_start(self, cause: impl ToString, fix: impl ToString) -> ImportError {
        ImportError::new(self.file, Diagnostic::on_line(self.lines_before + 1, cause, fix))
    }
}

pub const EXPORT_AGAIN: &str =
    "export the model again, with `prism model.prism -exportmodel model.all`";

#[derive(Clone, Copy, Debug)]
pub struct Row<'a> {
    pub file: &'a str,
    pub line: usize,
    pub text: &'a str,
}

impl<'a> Row<'a> {
    pub fn words(self) -> impl Iterator<Item = &'a str> + Clone {
        self.text.split(is_blank).filter(|word| !word.is_empty())
    }

    pub fn error(self, cause: impl ToString, fix: impl ToString) -> ImportError {
        ImportError::new(self.file, Diagnostic::on_line(self.line, cause, fix))
    }

    pub fn misshapen(self, shape: &str) -> ImportError {
        self.error(format!("`{}` is not of the form `{shape}`", excerpt(self.text)), EXPORT_AGAIN)
    }

    /// A number below `count`, such as that of a state.
    pub fn index(self, word: &str, count: usize, what: &str) -> Outcome<u32> {
        word.parse().ok().filter(|&index| (index as usize) < count).ok_or_else(|| {
            self.error(
                format!("`{}` is not a {what}: there are {count}, numbered from 0", excerpt(word)),
                EXPORT_AGAIN,
            )
        })
    }

    /// Checks a count that this row, a head, announced.
    pub fn confirm(self, announced: usize, found: usize, what: &str) -> Outcome<()> {
        if announced == found {
            return Ok(());
        }
        let cause = format!("this line announces {announced} {what}, but the file has {found}");
        Err(self
            .error(cause, "correct the count, or export the model again if the file is cut off"))
    }
}

/// Reads each spelling once, since models repeat a few numbers many times.
#[derive(Default)]
pub struct Numbers<'a> {
    /// With whether it was unrounded.
    known: FxHashMap<&'a str, (u32, bool)>,
    pub unrounding: Unrounding,
    pub values: Vec<Number>,
    digits: DigitCount,
}

impl<'a> Numbers<'a> {
    /// The place of the word's value in `values`.
    pub fn read(&mut self, row: Row<'a>, word: &'a str) -> Outcome<u32> {
        if let Some(&(known, is_changed)) = self.known.get(word) {
            if is_changed {
                self.unrounding.count_again();
            }
            return Ok(known);
        }
        let printed = number::parse(word).map_err(|error| row.error(&error, error.fix()))?;
        self.digits
            .add_number(&printed)
            .map_err(|limit| row.error(format!("the model is {limit}"), "use shorter numbers"))?;
        let (meant, is_changed) = self.unrounding.read(word, printed);
        self.values.push(meant);
        self.known.insert(word, (self.values.len() as u32 - 1, is_changed));
        Ok(self.values.len() as u32 - 1)
    }
}
