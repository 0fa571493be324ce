//! Reads a .lesson text, which may be a stranger's. `docs/lesson-format.md` specifies it.

use std::sync::Arc;

use casement::internal::format::Diagnostic;
use casement::internal::format::diagnostic::{Diagnostics, excerpt};
use casement::internal::game::Limit;

use super::check::check_step;
use super::lesson::{Lesson, LessonSource};
use super::outline::{self, Outline, Section, SectionKind};
use super::step_reader::{Reader, past};

impl Lesson {
    /// A lesson of at least one step, each with a whole game, or all that is wrong with the text.
    pub fn read(text: &str, source: LessonSource) -> Result<Arc<Self>, Vec<Diagnostic>> {
        // Tests check the built-in lessons against their games, so that no visitor waits for that.
        let checks_games = cfg!(test) || !matches!(source, LessonSource::BuiltIn { .. });
        Limit::DeckBytes.check(text.len()).map_err(|limit| vec![too_much(0, "the deck", limit)])?;
        let outline = Outline::of(text);
        if let Some(extra) = outline.of_kind(SectionKind::Step).nth(Limit::DeckSteps.max()) {
            return Err(vec![too_much(extra.line, "this step", Limit::DeckSteps)]);
        }
        let mut lesson = Self {
            source,
            text: text.into(),
            title: String::new(),
            paper: None,
            steps: Vec::new(),
        };
        let mut faults = lesson.read_head(&outline.head);
        faults.extend(faults_of_headings(&outline));
        for section in outline.of_kind(SectionKind::Step) {
            let read = Reader::read(section, &outline);
            let found = if checks_games && read.faults.is_empty() {
                check_step(&read)
            } else {
                read.faults
            };
            // Several steps may share a faulty game.
            let new: Vec<_> = found.into_iter().filter(|fault| !faults.contains(fault)).collect();
            faults.extend(new);
            lesson.steps.push(read.step);
            if faults.len() > Limit::ReportedErrors.max() {
                break;
            }
        }
        if lesson.steps.is_empty() {
            faults.push(Diagnostic::of_file(
                "the deck has no step",
                "add one, which starts with `--- step TITLE`",
            ));
        }
        if faults.is_empty() {
            return Ok(Arc::new(lesson));
        }
        let mut all = Diagnostics::default();
        faults.into_iter().for_each(|fault| all.add(|| fault));
        Err(all.into_sorted())
    }

    fn read_head(&mut self, lines: &[String]) -> Vec<Diagnostic> {
        let (mut title, mut faults) = (None, Vec::new());
        for (line, number) in lines.iter().zip(1..).filter(|(line, _)| !outline::says_nothing(line))
        {
            let (field, key, value) = match outline::setting(line) {
                Some((key, value)) if key == "title" => (&mut title, key, value),
                Some((key, value)) if key == "paper" => (&mut self.paper, key, value),
                _ => {
                    let cause =
                        format!("`{}` cannot stand before the first game or step", excerpt(line));
                    faults.push(Diagnostic::on_line(
                        number,
                        cause,
                        "write `title:`, `paper:` or a # comment here",
                    ));
                    continue;
                }
            };
            if field.replace(value.to_owned()).is_some() {
                faults.push(Diagnostic::on_line(
                    number,
                    format!("`{key}:` is given twice"),
                    "keep one",
                ));
            }
        }
        self.title =
            title.filter(|title| !title.is_empty()).unwrap_or_else(|| Self::UNTITLED.into());
        self.paper.take_if(|paper| paper.is_empty());
        faults.truncate(Limit::ReportedErrors.max() + 1);
        faults
    }
}

fn too_much(line: usize, what: &str, limit: Limit) -> Diagnostic {
    Diagnostic::on_line(line, past(what, limit), "split the deck in two")
}

fn faults_of_headings(outline: &Outline) -> Vec<Diagnostic> {
    let mut names = std::collections::HashSet::new();
    let fault = |&Section { kind, ref name, line, .. }| {
        let (cause, fix) = match kind {
            SectionKind::Unknown => (
                format!("`{}` starts neither a game nor a step", excerpt(name)),
                "write `--- game NAME` or `--- step TITLE`",
            ),
            SectionKind::Game if name.is_empty() => {
                ("this game has no name".into(), "write `--- game NAME`")
            }
            SectionKind::Game if !names.insert(name.clone()) => {
                (format!("there are two games called `{}`", excerpt(name)), "rename one")
            }
            SectionKind::Game | SectionKind::Step => return None,
        };
        Some(Diagnostic::on_line(line, cause, fix))
    };
    outline.sections.iter().filter_map(fault).take(Limit::ReportedErrors.max() + 1).collect()
}
