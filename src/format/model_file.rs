//! A model in the PRISM language with what was chosen for it, in comments that PRISM passes over:
//!
//! ```text
//! //casement model: 1
//! //casement steps: 3
//! //casement const: N=5
//! ```
//!
//! The page stores, links and saves a model in this form. `docs/prism-language.md` specifies it.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::game::syntax::Setting;
use super::game::{self, writer};
use super::lines::{is_blank, lines, single_line};
use super::{Choices, Diagnostic, ImportOptions, number};
use crate::game::{Limit, Objective, Question, Sketch};

/// A step of a model is a choice, and then chance.
pub const EDGES_PER_STEP: u32 = 2;

const MARK: &str = "//casement ";
const FIRST_LINE: &str = "//casement model: 1";

/// All that decides which game is built.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Recipe {
    pub source: Arc<str>,
    pub options: ImportOptions,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ModelFile {
    pub recipe: Recipe,
    pub title: Option<String>,
    /// Its window counts edges. It has no target: that comes with the game.
    pub question: Question,
    /// Whether Player 2 plays chance.
    pub adversarial: bool,
}

/// Whether a text has such comments.
pub fn is_marked(text: &str) -> bool {
    text.contains(MARK)
        && lines(text).filter_map(|line| choice_in(line.text)).any(|it| it.starts_with("model:"))
}

/// The first comment of ours that cannot be read. To pass over it would be to answer another
/// question.
pub fn unreadable_line(text: &str) -> Option<Diagnostic> {
    let is_unreadable =
        |line: &str| choice_in(line).is_some_and(|choice| !Reader::default().take(choice));
    let Some(line) = lines(text).find(|line| is_unreadable(line.text)) else {
        return misfit_measure(text);
    };
    let fix = "fix it or delete it, or open the file in the release that wrote it";
    Some(Diagnostic::at(
        line,
        0..line.text.len(),
        "this comment is for Casement, which cannot read it",
        fix,
    ))
}

/// A property overrules the objective and the measure. Without one they must go together.
fn misfit_measure(text: &str) -> Option<Diagnostic> {
    let line = lines(text)
        .filter(|line| choice_in(line.text).is_some_and(|choice| choice.starts_with("measure")))
        .last()?;
    let ModelFile { recipe, question, .. } = ModelFile::read(text);
    let (cause, fix) = question
        .measure
        .mismatch(question.objective)
        .filter(|_| recipe.options.property.is_none())?;
    Some(Diagnostic::at(line, 0..line.text.len(), cause, fix))
}

fn choice_in(line: &str) -> Option<&str> {
    line.trim_matches(is_blank).strip_prefix(MARK)
}

#[derive(Default)]
struct Reader {
    options: ImportOptions,
    /// As a .game text has them, each once.
    settings: Vec<(Setting, String)>,
}

impl Reader {
    /// Returns whether the choice could be read.
    fn take(&mut self, choice: &str) -> bool {
        let Some((key, value)) = choice.split_once(':') else { return false };
        let (key, value, options) =
            (key.trim_matches(is_blank), value.trim_matches(is_blank), &mut self.options);
        match key {
            "model" => return value == "1",
            "const" => {
                let Some((name, value)) = value.split_once('=') else { return false };
                options.constants.push((name.trim().into(), value.trim().into()));
            }
            "coalition" => {
                let names = value.split(',').map(str::trim).filter(|name| !name.is_empty());
                (options.coalition, options.coalition_names) =
                    (Some(Vec::new()), names.map(String::from).collect());
            }
            "rewards" => options.rewards = Some(value.into()),
            "target" => options.target.get_or_insert_default().push(value.into()),
            "property" => options.property = Some(value.into()),
            "steps" => {
                let window = number::parse_window(value).map(|steps| steps * EDGES_PER_STEP).ok();
                let window = window.filter(|&window| Limit::Window.check(window as usize).is_ok());
                return window.is_some_and(|window| self.set(Setting::Window, &window.to_string()));
            }
            _ => {
                let is_named =
                    |setting: &Setting| *setting != Setting::Window && setting.keyword() == key;
                return kept_settings()
                    .find(is_named)
                    .is_some_and(|setting| self.set(setting, value));
            }
        }
        true
    }

    fn set(&mut self, setting: Setting, value: &str) -> bool {
        let line = format!("{}: {value}\n", setting.keyword());
        let is_read = game::parse(&line).errors.is_empty();
        if is_read {
            self.settings.retain(|(earlier, _)| *earlier != setting);
            self.settings.push((setting, line));
        }
        is_read
    }
}

/// The start is the model's own.
pub fn kept_settings() -> impl Iterator<Item = Setting> {
    Setting::ALL.into_iter().filter(|&setting| setting != Setting::Start)
}

impl ModelFile {
    /// Any model reads, with such comments or without. One that cannot be read stays in the source.
    pub fn read(text: &str) -> Self {
        let (mut reader, mut source) = (Reader::default(), String::new());
        for line in lines(text) {
            if !choice_in(line.text).is_some_and(|choice| reader.take(choice)) {
                source.extend([line.text, line.ending]);
            }
        }
        let Reader { options, settings } = reader;
        let Sketch { title, mut question, adversarial, .. } =
            game::parse(&settings.iter().map(|(_, line)| line.as_str()).collect::<String>()).sketch;
        if options.target.is_some()
            && settings.iter().all(|(setting, _)| *setting != Setting::Objective)
        {
            question.objective = Objective::Reach;
        }
        Self { recipe: Recipe { source: source.into(), options }, title, question, adversarial }
    }

    pub fn write(&self) -> String {
        let mut text = format!("{FIRST_LINE}\n");
        let mut add = |key: &str, value: &str| {
            text.extend([MARK, key, ": ", single_line(value).trim(), "\n"])
        };
        let (settings, options) = (self.settings(), &self.recipe.options);
        for setting in kept_settings() {
            if setting == Setting::Window {
                add("steps", &self.question.window.div_ceil(EDGES_PER_STEP).to_string());
            } else if let Some(value) = writer::setting_value(&settings, setting) {
                add(setting.keyword(), &value);
            }
        }
        options.constants.iter().for_each(|(name, value)| add("const", &format!("{name}={value}")));
        if options.has_coalition() {
            add("coalition", &options.coalition_names.join(", "));
        }
        options.rewards.iter().for_each(|name| add("rewards", name));
        options.target.iter().flatten().for_each(|label| add("target", label));
        options.property.iter().for_each(|property| add("property", property));
        text + &self.recipe.source
    }

    /// The title and the question, with no vertices.
    pub fn settings(&self) -> Sketch {
        Sketch {
            title: self.title.clone(),
            question: self.question.clone(),
            adversarial: self.adversarial,
            ..Sketch::default()
        }
    }

    /// What is asked of the game that was built with this question. A property leaves only its
    /// numbers open.
    pub fn question_for(&self, built: &Question) -> Question {
        let Question { window, threshold, threshold_notation, .. } = self.question.clone();
        match self.recipe.options.property {
            Some(_) => Question { window, threshold, threshold_notation, ..built.clone() },
            None => Question { target: built.target.clone(), ..self.question.clone() },
        }
    }
}

impl Recipe {
    pub fn has_coalition_in_property(&self) -> bool {
        // A coalition comes before the `=?`, where nothing else has a `<`. A comment after it may
        // well have one.
        let property = self.options.property.as_deref().unwrap_or_default();
        property.chars().take_while(|&c| c != '=').any(|c| c == '<')
    }

    /// Whether the property is one of `R=? [ S ]` and its kin.
    pub fn asks_for_average(&self) -> bool {
        let inside = self
            .options
            .property
            .as_ref()
            .and_then(|property| property.rsplit_once('[')?.1.split_once(']'));
        inside.is_some_and(|(inside, _)| matches!(inside.trim(), "S" | "LRA"))
    }

    pub fn has_rewards_in_property(&self) -> bool {
        self.options.property.as_ref().is_some_and(|property| property.contains('{'))
    }

    /// The options less those that are set aside: by the property, or by a source that has no such
    /// choice any more.
    pub fn options_in_force(&self, choices: &Choices) -> ImportOptions {
        let mut options = self.options.clone();
        options
            .constants
            .retain(|(name, _)| choices.constants.iter().any(|open| open.name == *name));
        if self.has_coalition_in_property() || choices.player_names.is_empty() {
            (options.coalition, options.coalition_names) = (None, Vec::new());
        }
        options.rewards.take_if(|_| self.has_rewards_in_property() || choices.rewards.is_empty());
        options.target.take_if(|_| self.options.property.is_some());
        options
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::link::{Link, Source};
    use crate::game::number::fraction;

    const FROZEN: &str = include_str!("../../tests/data/frozen/model-1.prism");

    #[test]
    fn the_frozen_model_and_link_open_whole() {
        let file = ModelFile::read(FROZEN);
        let wanted = ImportOptions {
            coalition: Some(Vec::new()),
            coalition_names: vec!["second".into()],
            rewards: Some("gain".into()),
            target: Some(vec!["top".into(), "deadlock".into()]),
            constants: vec![("N".into(), "2".into()), ("p".into(), "1/3".into())],
            property: Some("Pmin=? [ F x=N ]".into()),
            ..ImportOptions::default()
        };
        assert_eq!((file.title.as_deref(), &file.recipe.options), (Some("A frozen #1"), &wanted));
        let question = &file.question;
        assert_eq!((question.objective, question.window), (Objective::Direct, 6));
        assert_eq!(question.threshold, fraction(-1, 3));
        assert!(file.recipe.source.starts_with("// Kept as typed\nsmg\n") && is_marked(FROZEN));
        assert_eq!((ModelFile::read(&file.write()), unreadable_line(FROZEN)), (file, None));
        let link = Link::parse(include_str!("../../tests/data/frozen/model-1.link")).unwrap();
        assert_eq!(link.source, Source::Game(FROZEN.into()));
        assert!(link.fragment().starts_with("model=1."));
    }

    #[test]
    fn the_comments_are_found_however_the_file_was_saved() {
        let choices =
            |text: &str| (ModelFile::read(text).recipe.options, ModelFile::read(text).question);
        let moved = format!("// A licence\n\n{}", FROZEN.replace("//casement", "  //casement"));
        for saved in [
            FROZEN.replace('\n', "\r\n"),
            FROZEN.replace('\n', " \r"),
            format!("\u{feff}{FROZEN}"),
            moved,
        ] {
            assert!(is_marked(&saved));
            assert_eq!(choices(&saved), choices(FROZEN));
        }
    }

    #[test]
    fn a_mark_within_a_line_makes_no_model() {
        assert!(!is_marked(
            "# made from a file that began //casement model: 1\nplayer1: a\na -> a\n"
        ));
    }

    #[test]
    fn a_measure_must_go_with_the_objective() {
        let fault = |line| {
            unreadable_line(&format!("mdp\n//casement measure: expected\n//casement {line}\n"))
        };
        assert_eq!(fault("objective: mean"), None);
        assert!(
            fault("target: goal")
                .is_some_and(|fault| fault.line == 2 && fault.cause.contains("does not go with"))
        );
    }

    #[test]
    fn a_comment_that_cannot_be_read_is_named_and_kept() {
        for line in [
            "model: 2",
            "window: 3",
            "steps: 0",
            "steps: 500001",
            "threshold: x",
            "const: N",
            "colour: red",
        ] {
            let text = format!("mdp\n//casement {line}\n");
            assert_eq!(unreadable_line(&text).map(|error| error.line), Some(2), "{line}");
            assert_eq!(*ModelFile::read(&text).recipe.source, *text);
        }
    }
}
