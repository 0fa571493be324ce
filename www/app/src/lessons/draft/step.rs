//! One step's lines, as the fields of a form.

use casement::internal::format::lines::{lines, single_line};

use super::task::{TaskChoice, TaskKind};
use crate::lessons::outline::{self, Section, trimmed};
use crate::lessons::step_reader::{marked, stray_setting};

/// The keys that the form, or the canvas beside it, stands for.
const KEYS_WITH_FIELDS: [&str; 6] = ["game", "answers", "chance", "play", "task", "hint"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StepForm {
    pub title: String,
    /// One paragraph a line, with its markup.
    pub text: String,
    pub hidden: bool,
    pub invites_play: bool,
    /// The error is a task that the form has no fields for, as it is written.
    pub task: Option<Result<TaskChoice, String>>,
    pub question: String,
    pub hint: String,
    pub moral: String,
    /// The settings that have no field.
    pub others: Vec<String>,
}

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

pub(super) struct StepLines {
    title: String,
    settings: Vec<String>,
    body: Vec<String>,
}

impl StepLines {
    pub fn of(section: &Section) -> Self {
        let (settings, body) = section.lines.split_at(section.settings_end());
        Self { title: section.name.clone(), settings: tight(settings), body: tight(body) }
    }

    pub fn write_to(self, section: &mut Section) {
        section.name = self.title;
        // Without a setting, the first paragraph would be taken for one.
        let settings = if self.settings.is_empty() { vec!["#".into()] } else { self.settings };
        section.lines = [settings, vec![String::new()], tight(&self.body)].concat();
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.settings.iter().find_map(|line| value_of(line, key))
    }

    /// Keeps the line's place. Nothing, or an empty value, removes it.
    pub fn set(&mut self, key: &str, value: Option<&str>) {
        let at = self
            .settings
            .iter()
            .position(|line| value_of(line, key).is_some())
            .unwrap_or(self.settings.len());
        self.settings.retain(|line| value_of(line, key).is_none());
        if let Some(value) = value.map(one_line).filter(|value| !value.is_empty()) {
            self.settings.insert(at, format!("{key}: {value}"));
        }
    }

    pub fn form(&self) -> StepForm {
        let has_field =
            |line: &&String| KEYS_WITH_FIELDS.iter().any(|key| value_of(line, key).is_some());
        let text: Vec<_> =
            self.body.iter().filter(|line| marked(line).is_none()).cloned().collect();
        StepForm {
            title: self.title.clone(),
            text: tight(&text).join("\n"),
            hidden: self.get("answers").is_some(),
            invites_play: self.get("play").is_some(),
            task: self.get("task").map(|line| TaskChoice::read(line).ok_or_else(|| line.into())),
            question: self.after("?").into(),
            hint: self.get("hint").unwrap_or_default().into(),
            moral: self.after("!").into(),
            others: self.settings.iter().filter(|line| !has_field(line)).cloned().collect(),
        }
    }

    /// `machine_owner` is the number of a player whose machine the game has.
    pub fn apply(&mut self, edit: &StepEdit, machine_owner: Option<u8>) {
        match edit {
            StepEdit::Title(title) => self.title = one_line(title),
            StepEdit::Text(text) => {
                let of_task = self.body.iter().filter(|line| marked(line).is_some());
                let of_task = of_task.flat_map(|line| [String::new(), line.clone()]);
                let text: Vec<_> = lines(text).map(|line| as_prose(line.text)).collect();
                self.body = tight(&text).into_iter().chain(of_task).collect();
            }
            StepEdit::Hidden(hidden) => self.set("answers", hidden.then_some("hidden")),
            StepEdit::InvitesPlay(invites) => self.set("play", invites.then_some("you optimal")),
            StepEdit::Task(task) => self.set_task(task.as_ref(), machine_owner),
            StepEdit::Question(words) if trimmed(words).is_empty() => {
                self.set_after("?", &self.usual_question())
            }
            StepEdit::Question(words) => self.set_after("?", words),
            StepEdit::Hint(words) => self.set("hint", Some(words)),
            StepEdit::Moral(words) => self.set_after("!", words),
        }
    }

    fn set_task(&mut self, task: Option<&TaskChoice>, machine_owner: Option<u8>) {
        let Some(task) = task else {
            ["task", "hint", "draw-after"].into_iter().for_each(|key| self.set(key, None));
            return self.body.retain(|line| marked(line).is_none());
        };
        let has_own_words = !["", &self.usual_question()].contains(&self.after("?"));
        if self.get("task").is_none() {
            self.set("answers", Some("hidden"));
        }
        self.set("task", Some(&task.line()));
        if !has_own_words {
            self.set_after("?", &task.question());
        }
        if task.kind == TaskKind::Beat {
            self.adopt_machine(machine_owner);
        }
    }

    /// A step that asks to beat a machine takes the game's own, as soon as there is one.
    pub fn adopt_machine(&mut self, owner: Option<u8>) {
        if let Some(owner) =
            owner.filter(|_| self.get("task") == Some("beat") && self.get("machine").is_none())
        {
            self.set("machine", Some(&format!("player {owner}")));
        }
    }

    fn usual_question(&self) -> String {
        self.get("task").and_then(TaskChoice::read).map(|task| task.question()).unwrap_or_default()
    }

    fn after(&self, mark: &str) -> &str {
        self.body
            .iter()
            .filter_map(|line| marked(line))
            .find(|found| found.0 == mark)
            .map_or("", |found| found.1)
    }

    fn set_after(&mut self, mark: &str, words: &str) {
        let (words, line) = (one_line(words), format!("{mark} {}", one_line(words)));
        match self.body.iter().position(|line| marked(line).is_some_and(|found| found.0 == mark)) {
            Some(at) if words.is_empty() => drop(self.body.remove(at)),
            Some(at) => self.body[at] = line,
            None if words.is_empty() => {}
            None => self.body.extend([String::new(), line]),
        }
    }
}

pub(super) fn value_of<'a>(line: &'a str, key: &str) -> Option<&'a str> {
    outline::setting(line).filter(|setting| setting.0 == key).map(|setting| setting.1)
}

pub(super) fn one_line(text: &str) -> String {
    trimmed(&single_line(text)).into()
}

/// Without blank lines at either end.
pub(super) fn tight(lines: &[String]) -> Vec<String> {
    let is_full = |line: &String| !trimmed(line).is_empty();
    let end = lines.iter().rposition(is_full).map_or(0, |last| last + 1);
    lines[lines.iter().position(is_full).unwrap_or(0)..end].to_vec()
}

/// Whatever is typed as text stays text, though it looks like a heading, a setting or a task's
/// question.
fn as_prose(line: &str) -> String {
    if outline::heading(line).is_some() || marked(line).is_some() {
        format!("\\{}", trimmed(line))
    } else if stray_setting(line).is_some() {
        line.replacen(':', "\\:", 1)
    } else {
        line.into()
    }
}
