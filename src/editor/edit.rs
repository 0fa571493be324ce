//! What can be done to a document, and why it may be refused.

use crate::format::number::NumberError;
use crate::game::{Measure, Number, Objective, Owner, Point, TypedNumber};

/// Vertices go by name, since their order may change with the text.
#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    AddVertex {
        name: String,
        owner: Owner,
        at: Point,
    },
    /// With payoff 0. At a chance vertex it shares what is left.
    AddEdge {
        from: String,
        to: String,
    },
    Place(Vec<(String, Point)>),
    SetBend {
        from: String,
        to: String,
        bend: Option<f64>,
    },
    /// Turns the vertex's loop.
    SetAngle {
        vertex: String,
        angle: Option<f64>,
    },
    /// Drops every bend and angle.
    ClearCurves,
    Rename {
        from: String,
        to: String,
    },
    SetPayoff {
        from: String,
        to: String,
        payoff: Number,
    },
    SetProbability {
        from: String,
        to: String,
        probability: Option<Number>,
    },
    /// Sets the payoff to what was typed, in that notation. An empty text is 0.
    TypePayoff {
        from: String,
        to: String,
        text: String,
    },
    /// Likewise for the probability. With an empty text, the edge shares what is left.
    TypeProbability {
        from: String,
        to: String,
        text: String,
    },
    SetOwner {
        vertex: String,
        owner: Owner,
    },
    SetStart(String),
    SetTarget {
        vertex: String,
        target: bool,
    },
    /// A vertex takes its edges with it.
    Delete {
        vertices: Vec<String>,
        edges: Vec<(String, String)>,
    },
    /// Keeps only the first of an edge that is given more than once.
    DropRepeats {
        from: String,
        to: String,
    },
    SetTitle(Option<String>),
    /// A measure that does not suit it gives way to the probability.
    SetObjective(Objective),
    /// An objective that it does not suit gives way to `fixed`.
    SetMeasure(Measure),
    SetWindow(u32),
    SetThreshold(TypedNumber),
    /// Whether Player 2 plays chance.
    SetAdversarial(bool),
    /// All in order, or none.
    Batch(Vec<Edit>),
}

impl Edit {
    pub fn changes_owners(&self) -> bool {
        match self {
            Self::Batch(edits) => edits.iter().any(Self::changes_owners),
            edit => matches!(edit, Self::SetOwner { .. }),
        }
    }

    /// Whether the edit is safe even where other lines cannot be read.
    pub fn is_of_settings(&self) -> bool {
        match self {
            Self::SetTitle(_)
            | Self::SetObjective(_)
            | Self::SetMeasure(_)
            | Self::SetWindow(_)
            | Self::SetAdversarial(_)
            | Self::SetThreshold(_) => true,
            Self::Batch(edits) => edits.iter().all(Self::is_of_settings),
            _ => false,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum EditError {
    #[error("the text has an error to fix first ({0})")]
    TextHasErrors(String),
    #[error("this game is built from a model: change its source, or copy it as a game")]
    BuiltFromModel,
    #[error("a vertex needs a name")]
    EmptyName,
    #[error("there is already a vertex named {0}")]
    NameTaken(String),
    #[error("there is no vertex named {0}")]
    NoSuchVertex(String),
    #[error("there is already an edge {0} → {1}; for a second way, put a vertex in between")]
    EdgeExists(String, String),
    #[error("there is no edge {0} → {1}")]
    NoSuchEdge(String, String),
    #[error("{0} belongs to a player, so its edges have no probability")]
    NotChance(String),
    #[error("a probability is above 0 and at most 1")]
    NotAProbability,
    #[error(transparent)]
    NotANumber(#[from] NumberError),
    /// The changed text would not read back, as when a number is past a limit.
    #[error("{0}")]
    Unwritable(String),
}
