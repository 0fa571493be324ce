//! From a path, a text or a link to a valid game with its question.

use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};

use super::model_settings::Chosen;
use super::{Error, IntoError};
use crate::editor::{Document, Edit};
use crate::format::diagnostic::excerpt;
use crate::format::game::Remark;
use crate::format::link::{Link, Source};
use crate::format::mailed::lone_link;
use crate::format::model_file::EDGES_PER_STEP;
use crate::format::{
    self, DecodeError, Diagnostic, Format, ImportError, ImportOptions, examples, prism,
};
use crate::game::{Game, Limit, Measure, Objective, Sketch, TypedNumber, VertexId, plain_list};
use crate::solve::Progress;

/// What the user gave beside the file, and in its place.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Overrides {
    pub objective: Option<Objective>,
    pub measure: Option<Measure>,
    pub window: Option<u32>,
    /// The window, in a PRISM model's steps.
    pub steps: Option<u32>,
    pub threshold: Option<TypedNumber>,
    pub adversarial: bool,
    pub import: ImportOptions,
}

/// The texts of a game, not yet read.
pub struct Input {
    files: Vec<(String, String)>,
    /// The link that they came in, or an empty one.
    pub link: Link,
    /// On the choice of files.
    notes: Vec<String>,
}

pub struct Loaded {
    pub sketch: Sketch,
    pub game: Game,
    /// Whether Player 2 is to play chance, which [`Self::hand_chance_over`] brings about.
    pub adversarial: bool,
    pub notes: Vec<String>,
    /// A model's initial states.
    pub initial: Vec<VertexId>,
    /// How a model in the PRISM language was read.
    chosen: Option<Chosen>,
}

/// Reads no more than the limit, even from an endless stream.
pub fn read_text(name: &str, source: impl Read) -> Result<String, Error> {
    let mut bytes = Vec::new();
    source
        .take(Limit::FileBytes.max() as u64 + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| Error::in_file(name, error))?;
    format::decode_file(name, &bytes).map_err(|error| Error::in_file(name, error))
}

/// A file's name and text.
pub fn read_file(path: &Path) -> Result<(String, String), Error> {
    let name = path.display().to_string();
    let file = File::open(path).map_err(|error| Error::in_file(&name, error))?;
    if file.metadata().is_ok_and(|file| file.len() > Limit::FileBytes.max() as u64) {
        return Err(Error::in_file(&name, DecodeError::TooLarge));
    }
    read_text(&name, file).map(|text| (name, text))
}

/// The labels, rewards and states beside a `.tra` file, and a note on those that were passed over.
fn companions(path: &Path) -> Result<(Vec<PathBuf>, Option<String>), Error> {
    let is_model = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("tra"));
    let Some(model) = path.file_name().filter(|_| is_model).map(|name| name.to_string_lossy())
    else {
        return Ok(Default::default());
    };
    let folder = path.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."));
    let entries = fs::read_dir(folder)
        .map_err(|error| Error::in_file(&folder.display().to_string(), error))?;
    let entries: Vec<_> = entries.flatten().map(|entry| entry.file_name()).collect();
    let texts: Vec<_> = entries.iter().map(|name| name.to_string_lossy()).collect();
    let names: Vec<_> = texts.iter().map(|name| &**name).collect();
    let prism::Companions { taken, left } = prism::companions(&model, &names);
    let entry = |name: &str| {
        names
            .iter()
            .position(|other| *other == name)
            .map(|index| path.with_file_name(&entries[index]))
    };
    let note =
        (!left.is_empty()).then(|| format!("Left out, as another model's: {}.", plain_list(left)));
    Ok((taken.into_iter().filter_map(entry).collect(), note))
}

impl Input {
    pub fn open(path: &Path) -> Result<Self, Error> {
        let mut files = vec![read_file(path)?];
        let (companions, note) = companions(path)?;
        let mut notes = Vec::from_iter(note);
        for companion in companions {
            match read_file(&companion) {
                // The variables change no answer.
                Err(error) if companion.extension().is_some_and(|extension| extension == "sta") => {
                    notes.push(format!("The variables were left out ({error})."));
                }
                file => files.push(file?),
            }
        }
        Ok(Self { notes, ..Self::of_files(files)? })
    }

    /// A text that is one link and nothing else stands for the link's game.
    pub fn of_files(files: Vec<(String, String)>) -> Result<Self, Error> {
        let link = match files.as_slice() {
            [(_, text)] => lone_link(text),
            _ => None,
        };
        link.map_or(Ok(Self { files, link: Link::default(), notes: Vec::new() }), |link| {
            Self::of_link(&link)
        })
    }

    pub fn of_link(address: &str) -> Result<Self, Error> {
        let mut link = Link::parse(address).map_err(IntoError::into_error)?;
        let text = match std::mem::take(&mut link.source) {
            Source::Game(text) => text,
            Source::Example(name) => examples::find(&name).map(String::from).ok_or_else(|| {
                let known: Vec<_> =
                    examples::ALL.iter().chain(examples::MODELS).map(|(name, _)| *name).collect();
                Error::input(format!(
                    "there is no example `{}`; there are {}",
                    excerpt(&name),
                    known.join(", ")
                ))
            })?,
            Source::Lesson { .. } | Source::Deck { .. } | Source::Practice(_) => {
                return Err(Error::input(
                    "the link is to a lesson, a deck or an exercise; on the page, take its game as your own and copy that link",
                ));
            }
            Source::None => {
                return Err(Error::input(
                    "the link holds no game; give all of it, in quotes, with the part from # on",
                ));
            }
        };
        Ok(Self { files: vec![("the link".into(), text)], link, notes: Vec::new() })
    }

    pub fn read(&self, overrides: &Overrides) -> Result<Loaded, Error> {
        self.read_with(overrides, &mut |_| {})
    }

    pub fn read_with(
        &self,
        overrides: &Overrides,
        progress: &mut dyn FnMut(Progress),
    ) -> Result<Loaded, Error> {
        if overrides.import.property.is_some() && overrides.objective.is_some() {
            return Err(Error::input(
                "both the property and an option set the objective; leave one out",
            ));
        }
        if overrides.import.property.is_some() && overrides.measure.is_some() {
            return Err(Error::input(
                "both the property and an option set the measure; leave one out",
            ));
        }
        let window = self.window(overrides)?;
        let files: Vec<_> =
            self.files.iter().map(|(name, text)| (name.as_str(), text.as_str())).collect();
        let shown = |error: ImportError| {
            Error::showing(
                &error,
                files.iter().find(|(name, _)| *name == error.file).map_or("", |(_, text)| text),
            )
        };
        let chosen = match files[..] {
            [(name, text)]
                if !text.trim().is_empty()
                    && format::detect(name, text) == Ok(Format::PrismLanguage) =>
            {
                let chosen = Chosen::new(text, &overrides.import, overrides.objective);
                Some(chosen.map_err(|why| shown(ImportError::new(name, why)))?)
            }
            _ => None,
        };
        let options = chosen.as_ref().map_or(&overrides.import, |chosen| &chosen.options);
        let format::Imported { mut sketch, problems, mut notes, initial, remarks, choices } =
            format::import_with(&files, options, progress).map_err(shown)?;
        chosen.iter().for_each(|chosen| chosen.pose(&mut sketch));
        let offer = choices.other_reading.map(|other| {
            let keyword = other.keyword();
            format!("To read the labels as {keyword}, give --labels {keyword}, or the ES module's option `labels`")
        });
        if !problems.is_empty() {
            let mut diagnostics = problems;
            let other_way = offer.map(|offer| {
                Diagnostic::of_file(
                    "the labels can be read in two ways",
                    offer.replacen('T', "t", 1),
                )
            });
            diagnostics.extend(other_way);
            return Err(shown(ImportError { file: files[0].0.into(), diagnostics }));
        }
        notes.extend(offer.map(|offer| offer + "."));
        notes.extend(self.notes.iter().cloned());
        let is_relevant =
            |remark: &&Remark| !remark.wants_objective || overrides.objective.is_none();
        notes.extend(remarks.iter().filter(is_relevant).map(Remark::to_string));
        let game = sketch.to_valid_game();
        let question = &mut sketch.question;
        question.objective = overrides.objective.unwrap_or(question.objective);
        // A model's file cannot say this: its property would overrule the measure.
        let is_overruled = overrides.measure.is_some_and(|measure| measure != question.measure);
        let chosen = chosen.filter(|chosen| chosen.options.property.is_none() || !is_overruled);
        question.measure = overrides.measure.unwrap_or(question.measure);
        if let Some((cause, fix)) = question.measure.mismatch(question.objective) {
            return Err(Error::input(format!("{cause}; {fix}")));
        }
        question.window = window.unwrap_or(question.window);
        if let Some(threshold) = overrides.threshold.clone() {
            question.set_threshold(threshold);
        }
        let objective = question.objective;
        let unused = [
            ("window", window.is_some() && !objective.uses_window()),
            ("threshold", overrides.threshold.is_some() && !question.has_threshold()),
            ("target", overrides.import.target.is_some() && !objective.uses_target()),
        ];
        for (setting, _) in unused.iter().filter(|(_, unused)| *unused) {
            let (kind, name) = match *setting == "threshold" && question.is_expected() {
                true => ("measure", question.measure.keyword()),
                false => ("objective", objective.keyword()),
            };
            notes.push(format!("The {kind} {name} takes no notice of the {setting}."));
        }
        if objective.uses_target() && question.target.is_empty() {
            notes.push("The target is empty.".into());
        }
        let adversarial = overrides.adversarial || self.link.adversarial || sketch.adversarial;
        Ok(Loaded { sketch, game, adversarial, notes, initial, chosen })
    }

    /// In edges, of which a model's step has two.
    fn window(&self, overrides: &Overrides) -> Result<Option<u32>, Error> {
        let Some(steps) = overrides.steps else { return Ok(overrides.window) };
        let is_plain = |(name, text): &(String, String)| {
            matches!(format::detect(name, text), Ok(Format::Game | Format::Dot))
        };
        if overrides.window.is_some() {
            return Err(Error::input(
                "the steps and the window both set the window's length; leave one out",
            ));
        }
        if self.files.iter().any(is_plain) {
            return Err(Error::input(
                "only a PRISM model has steps of its own; give the window instead",
            ));
        }
        let window = steps.saturating_mul(EDGES_PER_STEP);
        Limit::Window.check(window as usize).map_err(IntoError::into_error)?;
        Ok(Some(window))
    }

    /// The sketch that was read, as .game text. If it came as such, its comments and order are kept
    /// where they can be.
    pub fn game_text(&self, sketch: &Sketch) -> format::Exported {
        let own = self
            .files
            .first()
            .filter(|(name, text)| format::detect(name, text) == Ok(Format::Game));
        let edited = own.and_then(|(_, text)| {
            let document = Document::new(text.as_str());
            let (old, new) = (&document.parsed().sketch.question, &sketch.question);
            let mut edits = vec![
                Edit::SetObjective(new.objective),
                Edit::SetMeasure(new.measure),
                Edit::SetWindow(new.window),
                Edit::SetThreshold(new.typed_threshold()),
            ];
            let moved =
                sketch.ids().rev().filter(|&vertex| old.is_target(vertex) != new.is_target(vertex));
            edits.extend(moved.map(|vertex| Edit::SetTarget {
                vertex: sketch.name(vertex).into(),
                target: new.is_target(vertex),
            }));
            let edited =
                if old == new { document } else { document.apply(&Edit::Batch(edits)).ok()? };
            (edited.parsed().sketch == *sketch).then(|| edited.text().to_owned())
        });
        let loses_comments = edited.is_none() && own.is_some_and(|(_, text)| text.contains('#'));
        let notes = Vec::from_iter(
            loses_comments.then(|| "The game was written afresh, without its comments.".into()),
        );
        format::Exported { text: edited.unwrap_or_else(|| format::game::write(sketch)), notes }
    }
}

impl Loaded {
    /// A model's source with all that was chosen, which is far shorter than its game.
    pub fn model_text(&self) -> Option<String> {
        self.chosen.as_ref()?.file_asking(&self.sketch.question)
    }

    /// Gives chance's vertices to Player 2, if that was asked for.
    pub fn hand_chance_over(mut self) -> Self {
        if self.adversarial {
            self.game = self.game.adversarial();
            self.sketch.give_chance_to_player2();
        }
        self
    }
}
