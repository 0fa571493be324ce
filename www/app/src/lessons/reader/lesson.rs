//! Reads a whole .lesson text, and gathers everything that is wrong with it.

use std::collections::HashSet;
use std::sync::Arc;

use casement::internal::format::Diagnostic;
use casement::internal::format::diagnostic::{Diagnostics, excerpt};
use casement::internal::game::Limit;

use super::check::check_step;
use super::outline::{Outline, SectionKind, SettingLine, is_blank_or_comment};
use super::step::StepReader;
use crate::lessons::lesson::{Lesson, LessonSource};
use crate::lessons::step::LessonStep;
use crate::lessons::syntax::ReadError;

impl Lesson {
    /// A lesson of at least one step, each with a whole game, or all that is wrong with the text.
    pub fn read(text: &str, source: LessonSource) -> Result<Arc<Self>, Vec<Diagnostic>> {
        if let Err(limit) = Limit::DeckBytes.check(text.len()) {
            return Err(vec![too_large("the deck", limit).on_line(0)]);
        }
        let outline = Outline::of(text);
        if let Some(extra) = outline.of_kind(SectionKind::Step).nth(Limit::DeckSteps.max()) {
            return Err(vec![too_large("this step", Limit::DeckSteps).on_line(extra.line)]);
        }

        let Head { title, paper, mut faults } = Head::read(&outline.head);
        faults.extend(check_headings(&outline));

        // Tests check the built-in lessons against their games, so that no visitor waits for that.
        let checks_games =
            cfg!(test) || !matches!(source, LessonSource::BuiltIn { .. } | LessonSource::Welcome);
        let steps = read_steps(&outline, checks_games, &mut faults);
        if steps.is_empty() {
            let fix = "add one, which starts with `--- step TITLE`";
            faults.push(Diagnostic::of_file("the deck has no step", fix));
        }
        if !faults.is_empty() {
            return Err(sorted(faults));
        }

        Ok(Arc::new(Self {
            source,
            text: text.into(),
            title: non_empty(title).unwrap_or_else(|| Self::UNTITLED.into()),
            paper: non_empty(paper),
            steps,
        }))
    }
}

/// What the lines before the first section say.
#[derive(Default)]
struct Head {
    title: Option<String>,
    paper: Option<String>,
    faults: Vec<Diagnostic>,
}

impl Head {
    fn read(lines: &[String]) -> Self {
        let mut head = Self::default();
        for (line, number) in lines.iter().zip(1..) {
            if let Err(error) = head.read_line(line) {
                head.faults.push(error.on_line(number));
            }
            if is_enough_to_report(&head.faults) {
                break;
            }
        }
        head
    }

    fn read_line(&mut self, line: &str) -> Result<(), ReadError> {
        if is_blank_or_comment(line) {
            return Ok(());
        }

        let misplaced = || {
            let cause = format!("`{}` cannot stand before the first game or step", excerpt(line));
            ReadError::new(cause, "write `title:`, `paper:` or a # comment here")
        };
        let SettingLine { key, value } = SettingLine::parse(line).ok_or_else(misplaced)?;
        let field = match key.as_str() {
            "title" => &mut self.title,
            "paper" => &mut self.paper,
            _ => return Err(misplaced()),
        };

        if field.is_some() {
            return Err(ReadError::new(format!("`{key}:` is given twice"), "keep one"));
        }
        *field = Some(value.into());
        Ok(())
    }
}

fn check_headings(outline: &Outline) -> Vec<Diagnostic> {
    let mut game_names = HashSet::new();
    let mut faults = Vec::new();
    for section in &outline.sections {
        let name = &section.name;
        let error = match section.kind {
            SectionKind::Unknown => ReadError::new(
                format!("`{}` starts neither a game nor a step", excerpt(name)),
                "write `--- game NAME` or `--- step TITLE`",
            ),
            SectionKind::Game if name.is_empty() => {
                ReadError::new("this game has no name", "write `--- game NAME`")
            }
            SectionKind::Game if game_names.contains(name) => {
                let cause = format!("there are two games called `{}`", excerpt(name));
                ReadError::new(cause, "rename one")
            }
            SectionKind::Game => {
                game_names.insert(name);
                continue;
            }
            SectionKind::Step => continue,
        };

        faults.push(error.on_line(section.line));
        if is_enough_to_report(&faults) {
            break;
        }
    }
    faults
}

/// Reads each step, and adds its errors to `faults`.
fn read_steps(
    outline: &Outline,
    checks_games: bool,
    faults: &mut Vec<Diagnostic>,
) -> Vec<LessonStep> {
    let mut steps = Vec::new();
    for section in outline.of_kind(SectionKind::Step) {
        let reader = StepReader::read(section, outline);
        let mut found = if checks_games && reader.faults.is_empty() {
            check_step(&reader)
        } else {
            reader.faults
        };
        steps.push(reader.step);

        // Several steps may share a faulty game.
        found.retain(|fault| !faults.contains(fault));
        faults.extend(found);
        if is_enough_to_report(faults) {
            break;
        }
    }
    steps
}

/// Whether there are more errors than a report lists, so that it is no use to look for others.
fn is_enough_to_report(faults: &[Diagnostic]) -> bool {
    faults.len() > Limit::ReportedErrors.max()
}

/// Sorts the errors by line, and cuts the list short at the limit.
fn sorted(faults: Vec<Diagnostic>) -> Vec<Diagnostic> {
    let mut diagnostics = Diagnostics::default();
    for fault in faults {
        diagnostics.add(|| fault);
    }
    diagnostics.into_sorted()
}

fn non_empty(value: Option<String>) -> Option<String> {
    value.filter(|value| !value.is_empty())
}

fn too_large(what: &str, limit: Limit) -> ReadError {
    ReadError::past_limit(what, limit, "split the deck in two")
}
