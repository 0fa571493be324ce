//! The import and the export that are under way.

use casement::internal::drawing::Route;
use casement::internal::format::{Choices, ImportOptions, LabelReading};
use casement::internal::game::{Objective, Player};

use super::export::{Export, ExportFormat, Subject};
use super::import::{Files, Import};
use super::rereading::{Rereading, asking_as};
use crate::model::command::{Command, Requests};
use crate::model::context::Context;
use crate::model::documents::Opening;
use crate::model::effect::Effect;
use crate::model::jobs::{AnySlot, JobSlot};
use crate::model::part::Part;
use crate::model::shown::Drawing;

#[derive(Clone, Debug)]
pub enum ExchangeMsg {
    ChooseFiles,
    /// Begins to read these files of another tool.
    Import(Files),
    /// Opens the dialog, or closes it.
    Export(Option<ExportFormat>),
    PickSubject(usize),
    ChangeImport(ImportChoice),
    OpenImported,
    CloseImport,
    /// Reads the open game's labels the other way.
    Reread,
}

#[derive(Clone, Debug)]
pub enum ImportChoice {
    Target(Option<String>),
    Goal(Objective),
    Rewards(String),
    ToggleMember(usize),
    Labels(LabelReading),
}

/// Something that can be exported.
#[derive(Clone, PartialEq)]
pub struct ExportChoice {
    subject: Subject,
    pub words: String,
    /// The file's name, less its ending.
    pub stem: String,
}

pub struct ExchangeState {
    pub format: Option<ExportFormat>,
    /// The likeliest comes first.
    pub subjects: Vec<ExportChoice>,
    pub picked: usize,
    pub export: JobSlot<Export>,
    pub import: JobSlot<Import>,
    /// They stay while the files are read again with a new pick.
    pub choices: Choices,
    pub rereading: Rereading,
    wanted_import: Option<Import>,
}

impl Default for ExchangeState {
    fn default() -> Self {
        Self {
            format: None,
            subjects: Vec::new(),
            picked: 0,
            export: JobSlot::new("export"),
            import: JobSlot::new("import"),
            choices: Choices::default(),
            rereading: Rereading::default(),
            wanted_import: None,
        }
    }
}

impl Part for ExchangeState {
    type Msg = ExchangeMsg;

    fn update(&mut self, msg: ExchangeMsg, context: &Context, out: &mut Requests) {
        match msg {
            ExchangeMsg::ChooseFiles => out.effect(Effect::ChooseFiles),
            ExchangeMsg::Import(files) => self.begin_import(files),
            ExchangeMsg::Export(format) => {
                self.format = format;
                self.picked = 0;
            }
            ExchangeMsg::PickSubject(index) => self.picked = index,
            ExchangeMsg::ChangeImport(choice) => {
                if let Some(import) = &mut self.wanted_import {
                    choice.apply(import);
                }
            }
            ExchangeMsg::OpenImported => self.open_imported(context, out),
            ExchangeMsg::CloseImport => self.wanted_import = None,
            ExchangeMsg::Reread => {
                if let Some(other) = self.rereading.other(context.game.sketch()).cloned() {
                    self.wanted_import = Some(other);
                    self.rereading.is_under_way = true;
                }
            }
        }
    }

    fn refresh(&mut self, context: &Context, out: &mut Requests) {
        self.refresh_import(context, out);
        self.refresh_export(context, out);
    }

    fn game_opened(&mut self, _: &Opening) {
        self.rereading.game_opened();
    }

    fn job_slots(&mut self) -> Vec<&mut dyn AnySlot> {
        vec![&mut self.export, &mut self.import]
    }
}

impl ExchangeState {
    fn begin_import(&mut self, files: Files) {
        let options = ImportOptions::default();
        self.wanted_import = Some(Import { files, options, objective: None });
        self.choices = Choices::default();
        self.format = None;
        self.rereading.is_under_way = false;
    }

    /// An import that leaves nothing to tell or to choose opens without its dialog.
    fn refresh_import(&mut self, context: &Context, out: &mut Requests) {
        self.import.want(self.wanted_import.clone(), &mut out.effects);
        let Some(Ok(read)) = self.import.done().map(|read| &**read) else { return };
        self.choices = read.choices.clone();
        let is_settled = read.notes.is_empty() && read.choices == Choices::default();
        if read.problems.is_empty() && (is_settled || self.rereading.is_under_way) {
            self.open_imported(context, out);
        }
    }

    fn refresh_export(&mut self, context: &Context, out: &mut Requests) {
        self.subjects = self.format.map(|format| subjects(format, context)).unwrap_or_default();
        if self.picked >= self.subjects.len() {
            self.picked = 0;
        }
        let export =
            self.format.zip(self.subjects.get(self.picked)).map(|(format, choice)| Export {
                game: context.game.standalone_document().text().into(),
                positions: context.game.drawing.written_positions.clone(),
                routes: canvas_routes(&context.game.drawing),
                format,
                subject: choice.subject.clone(),
            });
        // A model has nothing to export until its game is built. The dialog says what that needs.
        let export = if context.game.is_unbuilt_model() { None } else { export };
        self.export.want(export, &mut out.effects);
    }

    fn open_imported(&mut self, context: &Context, out: &mut Requests) {
        let Some(Ok(read)) = self.import.done().map(|read| &**read) else { return };
        let Some(import) = self.wanted_import.take() else { return };

        let sketch = context.game.sketch();
        let was_rereading = std::mem::take(&mut self.rereading.is_under_way);
        if was_rereading && self.rereading.other(sketch).is_some() {
            let document = asking_as(&read.text, sketch);
            self.rereading.remember(&import, read, &document.parsed().sketch);
            out.command(Command::ReplaceText(document));
        } else {
            let opening = Opening::of_file(&read.text);
            self.rereading = Rereading::of_next_game();
            self.rereading.remember(&import, read, opening.content.sketch());
            out.open(opening);
        }
    }
}

impl ImportChoice {
    fn apply(&self, import: &mut Import) {
        match self {
            Self::Target(label) => {
                import.options.target = label.clone().map(|label| vec![label]);
                import.objective = import.objective.filter(|_| label.is_some());
            }
            Self::Goal(objective) => import.objective = Some(*objective),
            Self::Labels(reading) => import.options.label_reading = Some(*reading),
            Self::Rewards(name) => import.options.rewards = Some(name.clone()),
            Self::ToggleMember(player) => {
                let coalition = import.options.coalition.get_or_insert_with(|| vec![0]);
                match coalition.binary_search(player) {
                    Ok(at) => _ = coalition.remove(at),
                    Err(at) => coalition.insert(at, *player),
                }
            }
        }
    }
}

/// The canvas's routes, unless a narrow canvas has moved the vertices from their written positions.
fn canvas_routes(drawing: &Drawing) -> Vec<Route> {
    if drawing.positions != drawing.written_positions {
        return Vec::new();
    }
    drawing.scene.edges.iter().map(|edge| edge.route).collect()
}

/// The dialog shows what it would write, so hidden answers are not on offer.
fn subjects(format: ExportFormat, context: &Context) -> Vec<ExportChoice> {
    let choice = |subject, words: &str, suffix: &str| ExportChoice {
        subject,
        words: words.into(),
        stem: context.documents.content().file_stem() + suffix,
    };
    let game = choice(Subject::Game, "The game alone", "");
    let answers = if format.is_figure() { "The game with its answers" } else { "The answers" };
    let answers = choice(Subject::Answers, answers, "-answers");
    let moves =
        choice(Subject::AnswersAndMoves, "The game with its answers and optimal moves", "-moves");
    let mut subjects = match format {
        ExportFormat::Dot | ExportFormat::Prism => return vec![game],
        ExportFormat::Csv | ExportFormat::Json => vec![answers],
        // A figure starts as the canvas is.
        _ if context.game.input.is_none() => vec![game, answers, moves],
        _ => vec![answers, moves, game],
    };
    if format != ExportFormat::Csv {
        for (player, number) in [(Player::One, 1), (Player::Two, 2)] {
            let (words, suffix) =
                (format!("Player {number}’s optimal machine"), format!("-player-{number}"));
            subjects.push(choice(Subject::SmallestMachine(player), &words, &suffix));
            subjects.push(choice(
                Subject::Construction(player),
                &(words + ", as constructed"),
                &(suffix + "-construction"),
            ));
        }
        subjects.extend(context.documents.content().machines.iter().map(|file| {
            let words = format!("Your machine for Player {}", file.player);
            choice(Subject::OwnMachine(file.clone()), &words, &format!("-own-{}", file.player))
        }));
    }
    subjects.retain(|choice| {
        !context.view.hidden || matches!(choice.subject, Subject::Game | Subject::OwnMachine(_))
    });
    subjects
}
