//! The import and the export that are under way.

use casement::internal::format::{Choices, ImportOptions, LabelReading, machine_lines};
use casement::internal::game::{Objective, Player};

use super::export::{Export, ExportFormat, Subject};
use super::import::{Files, Import};
use super::rereading::{Rereading, asking_as};
use crate::model::board::{Board, Opening};
use crate::model::content::Content;
use crate::model::effect::Effect;
use crate::model::jobs::{AnySlot, JobSlot};

#[derive(Clone, Debug)]
pub enum ExchangeMsg {
    ChooseFiles,
    SaveAsFile,
    Download(Content),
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

pub struct Exchange {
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

impl Default for Exchange {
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

impl Exchange {
    pub fn update(&mut self, msg: ExchangeMsg, board: &mut Board, effects: &mut Vec<Effect>) {
        match msg {
            ExchangeMsg::ChooseFiles => effects.push(Effect::ChooseFiles),
            ExchangeMsg::SaveAsFile => effects.push(download(board.content())),
            ExchangeMsg::Download(content) => effects.push(download(&content)),
            ExchangeMsg::Export(format) => (self.format, self.picked) = (format, 0),
            ExchangeMsg::PickSubject(index) => self.picked = index,
            ExchangeMsg::ChangeImport(choice) => {
                self.wanted_import.iter_mut().for_each(|import| choice.apply(import))
            }
            ExchangeMsg::OpenImported => self.open_imported(board),
            ExchangeMsg::CloseImport => self.wanted_import = None,
            ExchangeMsg::Reread => {
                if let Some(other) = self.rereading.other(board).cloned() {
                    (self.wanted_import, self.rereading.is_under_way) = (Some(other), true);
                }
            }
        }
    }

    pub fn begin_import(&mut self, files: Files) {
        self.wanted_import =
            Some(Import { files, options: ImportOptions::default(), objective: None });
        (self.choices, self.format, self.rereading.is_under_way) =
            (Choices::default(), None, false);
    }

    pub fn slots(&mut self) -> Vec<&mut dyn AnySlot> {
        vec![&mut self.export, &mut self.import]
    }

    pub fn follow(&mut self, board: &mut Board, effects: &mut Vec<Effect>) {
        self.import.want(self.wanted_import.clone(), effects);
        if let Some(Ok(read)) = self.import.done().map(|read| &**read) {
            self.choices = read.choices.clone();
            let is_settled = read.notes.is_empty() && read.choices == Choices::default();
            if read.problems.is_empty() && (is_settled || self.rereading.is_under_way) {
                self.open_imported(board);
                self.import.want(None, effects);
            }
        }
        self.subjects = self.format.map(|format| subjects(format, board)).unwrap_or_default();
        self.picked = if self.picked < self.subjects.len() { self.picked } else { 0 };
        let export =
            self.format.zip(self.subjects.get(self.picked)).map(|(format, choice)| Export {
                game: board.document().text().into(),
                positions: board.drawing.written_positions.clone(),
                adversarial: board.adversarial,
                format,
                subject: choice.subject.clone(),
            });
        self.export.want(export, effects);
    }

    fn open_imported(&mut self, board: &mut Board) {
        if let Some(Ok(read)) = self.import.done().map(|read| &**read)
            && let Some(import) = self.wanted_import.take()
        {
            if std::mem::take(&mut self.rereading.is_under_way)
                && self.rereading.other(board).is_some()
            {
                board.replace_text(asking_as(&read.text, board.sketch()));
            } else {
                board.open(Opening::of_text(&read.text));
            }
            self.rereading.remember(&import, read, board);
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

fn download(content: &Content) -> Effect {
    let text = machine_lines::attach(content.document.text(), &content.machines);
    let ending = if content.document.model().is_some() { "prism" } else { "game" };
    Effect::Download { name: format!("{}.{ending}", content.file_stem()), text }
}

/// The dialog shows what it would write, so hidden answers are not on offer.
fn subjects(format: ExportFormat, board: &Board) -> Vec<ExportChoice> {
    let choice = |subject, words: &str, suffix: &str| ExportChoice {
        subject,
        words: words.into(),
        stem: board.content().file_stem() + suffix,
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
        _ if board.input.is_none() => vec![game, answers, moves],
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
        subjects.extend(board.content().machines.iter().map(|file| {
            let words = format!("Your machine for Player {}", file.player);
            choice(Subject::OwnMachine(file.clone()), &words, &format!("-own-{}", file.player))
        }));
    }
    subjects.retain(|choice| {
        !board.hidden || matches!(choice.subject, Subject::Game | Subject::OwnMachine(_))
    });
    subjects
}
