//! Reads one step of a .lesson text: its settings, a blank line, and its paragraphs.
//!
//! Each line is read by itself, so that one error hides no other. If every line is right, the parts
//! are then checked against each other.

use casement::internal::format::Diagnostic;
use casement::internal::format::diagnostic::closest;
use casement::internal::game::Limit;

use super::keys::{StepKey, TaskParagraph, stray_setting};
use super::outline::{Outline, Section, SettingLine, is_blank_or_comment, trimmed};
use super::settings::{find_game, parse_claim, parse_routine, parse_setup, parse_switch};
use crate::lessons::step::{Exercise, GameSetting, LessonStep};
use crate::lessons::syntax::{Cue, Moment, NamedMove, ReadError, SetQuery, StepMachine, Task};
use crate::lessons::text::Paragraph;

/// As much of a step as could be read, with its errors and the lines that its parts came from.
pub struct StepReader<'a> {
    pub step: LessonStep,
    pub faults: Vec<Diagnostic>,
    /// The section with the step's game, if the text has it.
    pub game_section: Option<&'a Section>,
    /// The line of each of the step's cues.
    pub cue_lines: Vec<usize>,
    /// The line of each of the step's named moves.
    pub move_lines: Vec<usize>,
    outline: &'a Outline,
    heading_line: usize,
    given: Vec<GivenKey>,

    // The parts of the exercise, which is put together at the end.
    task: Option<Task>,
    question: Option<Paragraph>,
    hint: Option<Paragraph>,
    moral: Option<Paragraph>,
}

/// A key that the step has, with the first line that gives it.
struct GivenKey {
    key: StepKey,
    line: usize,
}

impl<'a> StepReader<'a> {
    pub fn read(section: &Section, outline: &'a Outline) -> Self {
        let mut reader = Self {
            step: LessonStep { title: section.name.clone(), ..LessonStep::default() },
            faults: Vec::new(),
            game_section: None,
            cue_lines: Vec::new(),
            move_lines: Vec::new(),
            outline,
            heading_line: section.line,
            given: Vec::new(),
            task: None,
            question: None,
            hint: None,
            moral: None,
        };
        if let Err(limit) = Limit::StepBytes.check(section.name.len() + section.body().len()) {
            reader.report_too_large(limit);
            return reader;
        }

        let settings_end = section.settings_end();
        for (index, line) in section.lines.iter().enumerate() {
            let number = section.line + 1 + index;
            let outcome = if index < settings_end {
                reader.read_setting(trimmed(line), number)
            } else {
                reader.read_paragraph(trimmed(line), number)
            };
            if let Err(error) = outcome {
                reader.faults.push(error.on_line(number));
            }
        }

        if reader.faults.is_empty() {
            reader.finish();
        }
        reader
    }

    /// The line that gives `key`, or else that of the step's heading.
    pub fn line_of(&self, key: StepKey) -> usize {
        let given = self.given.iter().find(|given| given.key == key);
        given.map_or(self.heading_line, |given| given.line)
    }

    fn is_given(&self, key: StepKey) -> bool {
        self.given.iter().any(|given| given.key == key)
    }

    /// Records that `line` gives `key`. Most keys may be given only once.
    fn record_key(&mut self, key: StepKey, line: usize) -> Result<(), ReadError> {
        if !self.is_given(key) {
            self.given.push(GivenKey { key, line });
        } else if !key.may_repeat() {
            let earlier = self.line_of(key);
            let cause = format!("`{}` is given on line {earlier} already", key.keyword());
            return Err(ReadError::new(cause, "keep one"));
        }
        Ok(())
    }

    fn read_setting(&mut self, line: &str, number: usize) -> Result<(), ReadError> {
        if is_blank_or_comment(line) {
            return Ok(());
        }
        let Some(setting) = SettingLine::parse(line) else {
            let fix = "leave a blank line between a step's settings and its text";
            return Err(ReadError::is_not(line, "a setting", fix));
        };

        let key = StepKey::of_setting(&setting.key).ok_or_else(|| unknown_key(&setting.key))?;
        self.record_key(key, number)?;
        if setting.value.is_empty() {
            let cause = format!("`{}:` has nothing after it", key.keyword());
            return Err(ReadError::new(cause, "complete the line, or remove it"));
        }
        self.set(key, setting.value, number)
    }

    fn read_paragraph(&mut self, line: &str, number: usize) -> Result<(), ReadError> {
        if let Some(key) = stray_setting(line) {
            let key = key.keyword();
            let cause = format!("the setting `{key}:` stands in the step's text");
            let fix = format!("move it above the blank line, or write `{key}\\:` if it is text");
            return Err(ReadError::new(cause, fix));
        }

        if let Some(TaskParagraph { key, words }) = TaskParagraph::parse(line) {
            self.record_key(key, number)?;
            self.set(key, words, number)?;
        } else if let Some(words) = line.strip_prefix('>').map(trimmed) {
            if !words.is_empty() {
                self.step.aside.push(Paragraph::parse(words)?);
            }
        } else if !line.is_empty() {
            self.step.text.push(Paragraph::parse(line)?);
        }
        Ok(())
    }

    /// Parses the value of a key, and stores it.
    fn set(&mut self, key: StepKey, value: &str, line: usize) -> Result<(), ReadError> {
        let step = &mut self.step;
        match key {
            StepKey::Game => {
                let found = find_game(value, self.outline)?;
                step.adversarial |= found.game.is_adversarial();
                step.game = found.game;
                self.game_section = found.section;
            }
            StepKey::GameSetting(keyword) => {
                step.settings.push(GameSetting { keyword, value: value.into() });
            }
            StepKey::Controls => step.without_controls = parse_switch(key, value, "none")?,
            StepKey::Answers => step.hidden = parse_switch(key, value, "hidden")?,
            StepKey::Chance => step.adversarial = parse_switch(key, value, "adversarial")?,
            StepKey::Tools => step.shows_tools = parse_switch(key, value, "shown")?,
            StepKey::Machine => step.machine = Some(StepMachine::parse(value)),
            StepKey::Show => step.show = Some(SetQuery::parse(value)?.to_fact()),
            StepKey::Draw => self.add_cue(Cue::parse(value, Moment::Opening)?, line),
            StepKey::DrawAfter => self.add_cue(Cue::parse(value, Moment::Answered)?, line),
            StepKey::DrawAside => self.add_cue(Cue::parse(value, Moment::Aside)?, line),
            StepKey::Aside => step.aside_title = Some(value.into()),
            StepKey::Play => step.play = Some(parse_setup(value)?),
            StepKey::Algorithm => step.algorithm = Some(parse_routine(value)?),
            StepKey::Claim => step.claims.push(parse_claim(value)?),
            StepKey::Task => self.task = Some(Task::parse(value)?),
            StepKey::Move => {
                step.named_moves.push(NamedMove::parse(value)?);
                self.move_lines.push(line);
            }
            StepKey::Hint => self.hint = Some(Paragraph::parse(value)?),
            StepKey::Question => self.question = Some(Paragraph::parse(value)?),
            StepKey::Moral => self.moral = Some(Paragraph::parse(value)?),
        }
        Ok(())
    }

    fn add_cue(&mut self, cue: Cue, line: usize) {
        self.step.cues.push(cue);
        self.cue_lines.push(line);
    }

    /// Puts the exercise together, and checks the step's parts against each other.
    fn finish(&mut self) {
        if !self.is_given(StepKey::Game) {
            let error = ReadError::new("this step has no game", "add a line such as `game: fig1`");
            self.faults.push(error.on_line(self.heading_line));
        }

        match self.task.take() {
            Some(task) => self.finish_exercise(task),
            None => {
                let keys = [StepKey::Question, StepKey::Moral, StepKey::Hint, StepKey::DrawAfter];
                let fix = "add a `task:` to the step's settings, or remove this line";
                self.report_first_given(&keys, "a task", fix);
            }
        }

        self.step.recognise_vertices();

        if !matches!(self.step.task(), Some(Task::Play(_))) {
            let fix = "add a line such as `task: play visit V`, or remove this one";
            self.report_first_given(&[StepKey::Move], "a `play` task", fix);
        }

        if self.step.aside.is_empty() {
            let fix = "add one, as paragraphs that start with `>`, or remove this line";
            self.report_first_given(&[StepKey::Aside, StepKey::DrawAside], "an aside", fix);
        }

        let facts_fit = Limit::StepFacts.check(self.step.facts().len());
        let cues_fit = Limit::StepCues.check(self.step.cues.len());
        if let Err(limit) = facts_fit.and(cues_fit) {
            self.report_too_large(limit);
        }
    }

    fn finish_exercise(&mut self, task: Task) {
        let Some(question) = self.question.take() else {
            let fix = "add one, as a paragraph that starts with `?`";
            let error = ReadError::new("this task has no question", fix);
            self.faults.push(error.on_line(self.line_of(StepKey::Task)));
            return;
        };
        let moral = self.moral.take().unwrap_or_else(|| task.default_moral());
        self.step.exercise = Some(Exercise { task, question, hint: self.hint.take(), moral });
    }

    /// Reports the first of `keys` that is given, since they need a `missing_part` of the step.
    fn report_first_given(&mut self, keys: &[StepKey], missing_part: &str, fix: &str) {
        if let Some(&key) = keys.iter().find(|&&key| self.is_given(key)) {
            let keyword = key.keyword();
            let cause = format!("`{keyword}` belongs to {missing_part}, and the step has none");
            self.faults.push(ReadError::new(cause, fix).on_line(self.line_of(key)));
        }
    }

    fn report_too_large(&mut self, limit: Limit) {
        let error = ReadError::past_limit("this step", limit, "split it in two");
        self.faults.push(error.on_line(self.heading_line));
    }
}

fn unknown_key(written: &str) -> ReadError {
    let keywords: Vec<_> = StepKey::settings().map(StepKey::keyword).collect();
    let fix = match closest(written, keywords.iter().copied()) {
        Some(meant) => format!("write `{meant}:`"),
        None => {
            format!("use one of {}, or leave a blank line before the text", keywords.join(", "))
        }
    };
    ReadError::is_not(written, "a setting of a step", fix)
}
