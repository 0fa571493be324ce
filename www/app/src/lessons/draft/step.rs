//! One step's lines, read and edited as the fields of a form.

use casement::internal::format::lines::lines;

use super::lines::{one_line, remove_setting, trim_blank_lines, value_of};
use super::mentions::{Renaming, ScannedLine};
use super::task::{TaskChoice, TaskKind};
use crate::lessons::reader::outline::{Section, SectionHeading, is_blank_line, trimmed};
use crate::lessons::reader::{StepKey, TaskParagraph, stray_setting};
use crate::lessons::syntax::words::first_word;

/// The keys that the form, or the canvas beside it, stands for.
const KEYS_WITH_FIELDS: [StepKey; 6] =
    [StepKey::Game, StepKey::Answers, StepKey::Chance, StepKey::Play, StepKey::Task, StepKey::Hint];

/// The `play:` line with which the form invites the reader to the Play tab.
const INVITED_ROLES: &str = "you optimal";

/// What the editor's form shows for a step. All words are as written, with their markup.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StepForm {
    pub title: String,
    /// The step's paragraphs, one a line, other than those of the task.
    pub text: String,
    pub hidden: bool,
    /// `None` beside a `play` task, where the `play:` line gives the task's roles instead.
    pub invites_play: Option<bool>,
    /// The error is a task that the form has no fields for, as it is written.
    pub task: Option<Result<TaskChoice, String>>,
    pub question: String,
    pub hint: String,
    pub moral: String,
    /// The lines among the settings that have no field.
    pub others: Vec<String>,
}

/// A new value for one field of a [`StepForm`].
#[derive(Clone, Debug)]
pub enum StepEdit {
    Title(String),
    Text(String),
    Hidden(bool),
    InvitesPlay(bool),
    Task(Option<TaskChoice>),
    Question(String),
    Hint(String),
    Moral(String),
}

/// A copy of a step's section, split for editing.
pub(super) struct StepLines {
    title: String,
    settings: Vec<String>,
    /// The lines after the blank one that ends the settings.
    body: Vec<String>,
}

impl StepLines {
    pub fn of(section: &Section) -> Self {
        let (settings, body) = section.lines.split_at(section.settings_end());
        Self {
            title: section.name.clone(),
            settings: trim_blank_lines(settings).to_vec(),
            body: trim_blank_lines(body).to_vec(),
        }
    }

    pub fn write_to(self, section: &mut Section) {
        let mut lines = self.settings;
        if lines.is_empty() {
            // Without a line here, the first paragraph would be taken for a setting.
            lines.push("#".into());
        }
        lines.push(String::new());
        lines.extend_from_slice(trim_blank_lines(&self.body));

        section.name = self.title;
        section.lines = lines;
    }

    /// The value of a setting, as it is written.
    pub fn get(&self, key: StepKey) -> Option<&str> {
        self.settings.iter().find_map(|line| value_of(line, key.keyword()))
    }

    /// Gives a setting this value, and keeps its line's place. An empty value removes it.
    pub fn set(&mut self, key: StepKey, value: &str) {
        let old_index = remove_setting(&mut self.settings, key.keyword());
        let value = one_line(value);
        if !value.is_empty() {
            let index = old_index.unwrap_or(self.settings.len());
            self.settings.insert(index, format!("{}: {value}", key.keyword()));
        }
    }

    pub fn remove(&mut self, key: StepKey) {
        remove_setting(&mut self.settings, key.keyword());
    }

    /// Gives a setting `value` if `is_on`, and otherwise removes it.
    pub fn switch(&mut self, key: StepKey, value: &str, is_on: bool) {
        if is_on {
            self.set(key, value);
        } else {
            self.remove(key);
        }
    }

    pub fn form(&self) -> StepForm {
        let text: Vec<_> = self.body.iter().filter(|line| !is_of_task(line)).cloned().collect();
        let task =
            self.get(StepKey::Task).map(|line| TaskChoice::read(line).ok_or_else(|| line.into()));
        let is_played = self.has_play_task();
        let has_field = |line: &str| {
            let mut keys =
                KEYS_WITH_FIELDS.iter().filter(|&&key| !is_played || key != StepKey::Play);
            keys.any(|key| value_of(line, key.keyword()).is_some())
        };

        StepForm {
            title: self.title.clone(),
            text: trim_blank_lines(&text).join("\n"),
            hidden: self.get(StepKey::Answers).is_some(),
            invites_play: (!is_played).then(|| self.get(StepKey::Play).is_some()),
            task,
            question: self.task_paragraph(StepKey::Question).into(),
            hint: self.get(StepKey::Hint).unwrap_or_default().into(),
            moral: self.task_paragraph(StepKey::Moral).into(),
            others: self.settings.iter().filter(|line| !has_field(line)).cloned().collect(),
        }
    }

    /// `machine_owner` is the number of a player whose machine the game has.
    pub fn apply(&mut self, edit: &StepEdit, machine_owner: Option<u8>) {
        match edit {
            StepEdit::Title(title) => self.title = one_line(title),
            StepEdit::Text(text) => self.set_text(text),
            StepEdit::Hidden(hidden) => self.switch(StepKey::Answers, "hidden", *hidden),
            StepEdit::InvitesPlay(invites) => self.switch(StepKey::Play, INVITED_ROLES, *invites),
            StepEdit::Task(Some(task)) => self.set_task(task, machine_owner),
            StepEdit::Task(None) => self.remove_task(),
            StepEdit::Question(words) if is_blank_line(words) => {
                self.set_task_paragraph(StepKey::Question, &self.default_question());
            }
            StepEdit::Question(words) => self.set_task_paragraph(StepKey::Question, words),
            StepEdit::Hint(words) => self.set(StepKey::Hint, words),
            StepEdit::Moral(words) => self.set_task_paragraph(StepKey::Moral, words),
        }
    }

    /// Whether the edit sets a `least-window` task in place of another kind, or of none.
    pub fn starts_asking_for_window(&self, edit: &StepEdit) -> bool {
        let asks = |task: &TaskChoice| task.kind == TaskKind::LeastWindow;
        matches!(edit, StepEdit::Task(Some(task)) if asks(task))
            && !self.task().as_ref().is_some_and(asks)
    }

    /// Replaces the title, the hint and all the paragraphs by this one question.
    pub fn keep_only_question(&mut self, question: &str) {
        self.title = "Task".into();
        self.remove(StepKey::Hint);
        self.remove(StepKey::Aside);
        self.remove(StepKey::DrawAside);
        self.body = vec![format!("? {question}")];
    }

    /// Renames a vertex wherever the step's lines name it.
    pub fn rename(&mut self, renaming: &Renaming) {
        for line in &mut self.settings {
            *line = ScannedLine::of_setting(line).renamed(renaming);
        }
        for line in &mut self.body {
            *line = ScannedLine::of_paragraph(line).renamed(renaming);
        }
    }

    /// A step that asks to beat a machine takes the game's own, as soon as there is one.
    pub fn adopt_machine(&mut self, owner: Option<u8>) {
        let asks_to_beat = self.task().is_some_and(|task| task.kind == TaskKind::Beat);
        if let Some(owner) = owner
            && asks_to_beat
            && self.get(StepKey::Machine).is_none()
        {
            self.use_attached_machine(owner);
        }
    }

    /// Makes the game's own machine for this player the step's machine.
    pub fn use_attached_machine(&mut self, player: u8) {
        self.set(StepKey::Machine, &format!("player {player}"));
    }

    /// Replaces the step's text. The task's paragraphs are kept, and follow it.
    fn set_text(&mut self, text: &str) {
        let typed: Vec<_> = lines(text).map(|line| escape_as_prose(line.text)).collect();
        let mut body = trim_blank_lines(&typed).to_vec();
        for line in self.body.iter().filter(|line| is_of_task(line)) {
            body.push(String::new());
            body.push(line.clone());
        }
        self.body = body;
    }

    fn has_play_task(&self) -> bool {
        self.get(StepKey::Task).is_some_and(|line| first_word(line).eq_ignore_ascii_case("play"))
    }

    fn task(&self) -> Option<TaskChoice> {
        TaskChoice::read(self.get(StepKey::Task)?)
    }

    /// Sets the task. The question follows it, unless the author has reworded that.
    fn set_task(&mut self, task: &TaskChoice, machine_owner: Option<u8>) {
        let question = self.task_paragraph(StepKey::Question);
        let is_reworded = !question.is_empty() && question != self.default_question();

        if self.get(StepKey::Task).is_none() {
            self.set(StepKey::Answers, "hidden");
        }
        if !task.kind.is_played() {
            self.remove(StepKey::Move);
        } else if !self.has_play_task() && self.get(StepKey::Play) == Some(INVITED_ROLES) {
            // The invitation would otherwise decide who plays in the task.
            self.remove(StepKey::Play);
        }
        self.set(StepKey::Task, &task.line());
        if !is_reworded {
            self.set_task_paragraph(StepKey::Question, &task.question());
        }
        self.adopt_machine(machine_owner);
    }

    /// Removes the task, and everything that is an error without one.
    fn remove_task(&mut self) {
        for key in [StepKey::Task, StepKey::Move, StepKey::Hint, StepKey::DrawAfter] {
            self.remove(key);
        }
        self.body.retain(|line| !is_of_task(line));
    }

    fn default_question(&self) -> String {
        self.task().map(|task| task.question()).unwrap_or_default()
    }

    /// The words of the question or the moral. They are empty if the step has no such paragraph.
    fn task_paragraph(&self, key: StepKey) -> &str {
        self.body.iter().find_map(|line| task_words(line, key)).unwrap_or_default()
    }

    /// Sets the question or the moral. Empty words remove the paragraph.
    fn set_task_paragraph(&mut self, key: StepKey, words: &str) {
        let words = one_line(words);
        let line = format!("{} {words}", key.keyword());
        match self.body.iter().position(|line| task_words(line, key).is_some()) {
            Some(index) if words.is_empty() => {
                self.body.remove(index);
            }
            Some(index) => self.body[index] = line,
            None if words.is_empty() => {}
            None => self.body.extend([String::new(), line]),
        }
    }
}

/// Whether the line is a task's question or its moral.
fn is_of_task(line: &str) -> bool {
    TaskParagraph::parse(line).is_some()
}

/// The words on `line`, if it is the task's paragraph with this key.
fn task_words(line: &str, key: StepKey) -> Option<&str> {
    let paragraph = TaskParagraph::parse(line)?;
    if paragraph.key == key { Some(paragraph.words) } else { None }
}

/// Escapes a typed line that looks like a heading, a task's paragraph or a setting, so that it
/// stays text.
fn escape_as_prose(line: &str) -> String {
    if SectionHeading::parse(line).is_some() || is_of_task(line) {
        format!("\\{}", trimmed(line))
    } else if stray_setting(line).is_some() {
        line.replacen(':', "\\:", 1)
    } else {
        line.into()
    }
}
