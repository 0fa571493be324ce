//! What every reader takes and gives.

use std::fmt;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::Diagnostic;
use super::diagnostic::{closest, excerpt};
use super::game::Remark;
use crate::game::{Sketch, VertexId};

/// What the numbers in the labels of a DOT file's edges are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum LabelReading {
    Payoffs,
    Probabilities,
}

impl LabelReading {
    /// The value of the flag.
    pub fn keyword(self) -> &'static str {
        match self {
            Self::Payoffs => "payoffs",
            Self::Probabilities => "probabilities",
        }
    }

    /// For a button that takes this reading.
    pub fn offer(self) -> String {
        format!("Read the labels as {}", self.keyword())
    }
}

/// What the user picked. Most of it is for PRISM models.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct ImportOptions {
    /// The players who make up Player 1, numbered from 0. See [`Self::is_in_default_coalition`] for
    /// the default.
    pub coalition: Option<Vec<usize>>,
    /// More of them, by name.
    pub coalition_names: Vec<String>,
    /// The default is the first structure.
    pub rewards: Option<String>,
    /// Vertices, or PRISM labels, in place of the file's target.
    pub target: Option<Vec<String>>,
    /// For DOT. The default is the likelier.
    pub label_reading: Option<LabelReading>,
    /// Names and values, for the constants that a model in the PRISM language leaves open.
    pub constants: Vec<(String, String)>,
    /// In PRISM's notation. It sets the question.
    pub property: Option<String>,
    /// Only the initial states' answers to this very question are wanted, so a model need not be
    /// built whole.
    pub start_only: bool,
}

impl ImportOptions {
    pub fn has_coalition(&self) -> bool {
        self.coalition.is_some() || !self.coalition_names.is_empty()
    }

    /// Who is in the coalition when nothing names one. A property is for all the players together,
    /// as in PRISM-games. Any other question is for the first player.
    pub fn is_in_default_coalition(&self, player: usize) -> bool {
        self.property.is_some() || player == 0
    }
}

/// What there is to pick from.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Choices {
    /// How many players the model has. Only a PRISM game has more than one to pick.
    pub players: usize,
    /// Only a game in the PRISM language has them.
    pub player_names: Vec<String>,
    pub labels: Vec<String>,
    pub rewards: Vec<String>,
    /// The reading of a DOT file's labels that was not taken, if it makes sense too.
    pub other_reading: Option<LabelReading>,
    pub constants: Vec<OpenConstant>,
}

/// A constant that a model leaves to the user.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct OpenConstant {
    pub name: String,
    /// A value of its type.
    pub example: String,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Imported {
    pub sketch: Sketch,
    /// What keeps the sketch from being a game, at the file's lines.
    pub problems: Vec<Diagnostic>,
    /// What was changed or assumed on the way in, in whole sentences. `import` puts them in the
    /// sketch too.
    pub notes: Vec<String>,
    /// On lines of the file.
    pub remarks: Vec<Remark>,
    pub choices: Choices,
    /// A model's initial states. The first is the start.
    pub initial: Vec<VertexId>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ImportError {
    /// The name that the file came with.
    pub file: String,
    pub diagnostics: Vec<Diagnostic>,
}

impl ImportError {
    pub fn new(file: &str, diagnostic: Diagnostic) -> Self {
        Self { file: file.into(), diagnostics: vec![diagnostic] }
    }
}

impl fmt::Display for ImportError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, diagnostic) in self.diagnostics.iter().enumerate() {
            let after_name = if self.file.is_empty() { "" } else { ": " };
            write!(
                f,
                "{}{}{after_name}{diagnostic}",
                if index == 0 { "" } else { "\n" },
                self.file
            )?;
        }
        Ok(())
    }
}

impl std::error::Error for ImportError {}

/// Of `all` the vertices, those with these names, in increasing order.
pub fn find_vertices<'a>(
    all: impl Iterator<Item = &'a str> + Clone,
    names: &[String],
) -> Result<Vec<VertexId>, Diagnostic> {
    let ids: FxHashMap<_, _> = all.clone().zip((0..).map(VertexId::new)).collect();
    let unknown = |name: &str| no_such_vertex("the target ", name, all.clone());
    let vertices =
        names.iter().map(|name| ids.get(name.as_str()).copied().ok_or_else(|| unknown(name)));
    let mut vertices = vertices.collect::<Result<Vec<_>, _>>()?;
    vertices.sort();
    vertices.dedup();
    Ok(vertices)
}

pub fn find_vertex(game: &crate::game::Game, name: &str) -> Result<VertexId, Diagnostic> {
    game.find(name)
        .ok_or_else(|| no_such_vertex("", name, game.vertices().map(|vertex| game.name(vertex))))
}

fn no_such_vertex<'a>(
    role: &str,
    name: &str,
    all: impl Iterator<Item = &'a str> + Clone,
) -> Diagnostic {
    let fix = closest(name, all)
        .map_or("name one of the game's vertices".into(), |meant| format!("write {meant}"));
    Diagnostic::of_file(format!("{role}{} is not a vertex", excerpt(name)), fix)
}

/// In lower case, without its dot.
pub fn extension(name: &str) -> String {
    name.rsplit_once('.').map_or(String::new(), |(_, extension)| extension.to_ascii_lowercase())
}

/// A file's name, less its extension.
pub fn stem(name: &str) -> &str {
    name.rsplit_once('.').map_or(name, |(stem, _)| stem)
}
