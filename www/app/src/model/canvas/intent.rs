//! The canvas's messages. A [`CanvasMsg`] reports what happened in the browser, and an [`Intent`]
//! says what the user meant by it.

use casement::internal::game::Point;

use super::gesture::Pointer;
use crate::model::command::Command;
use crate::model::marks::Pick;
use crate::model::view::Selection;

/// A field that opens on the canvas, at what is selected.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum InPlace {
    /// A vertex's name. If typing opened the field, this holds the key that was typed.
    Name(Option<String>),
    /// An edge's payoff and probability. If typing opened the field, this holds the key that was
    /// typed.
    Numbers(Option<String>),
    /// An edge's payoff and probability, with the focus in the probability.
    Probability,
    /// The name of the vertex to which to add an edge.
    EdgeTo,
    /// The name of the vertex to select.
    GoTo,
}

#[derive(Clone, Debug)]
pub enum CanvasMsg {
    /// The canvas has this size in pixels.
    Resize(Point),
    /// A pointer went down. The flag says whether that closed a field on the canvas.
    Press(Pointer, bool),
    /// A pointer moved, whether or not it is down.
    Drag(Pointer),
    Release(Pointer),
    /// The browser has taken the pointers away.
    Interrupt,
    /// The pointer has left the canvas.
    Leave,
    /// While the space bar is down, a drag pans.
    HoldSpace(bool),
    Do(Intent),
}

impl CanvasMsg {
    /// Whether nothing but the canvas can change, as in each frame of a drag.
    pub fn changes_only_canvas(&self) -> bool {
        match self {
            Self::Resize(_) | Self::Release(_) => false,
            Self::Press(..) | Self::Drag(_) | Self::Interrupt | Self::Leave => true,
            Self::HoldSpace(_) => true,
            Self::Do(intent) => matches!(intent, Intent::Pan(_) | Intent::Zoom { .. }),
        }
    }
}

/// What a gesture, a key or a button asks for.
#[derive(Clone, Debug)]
pub enum Intent {
    Nothing,
    Command(Box<Command>),
    /// Sends a command that adds an edge and the vertex that it leads to.
    ConnectToNew {
        command: Box<Command>,
        new_vertex: String,
    },
    /// Selects something, and opens a field on it.
    OpenField(Selection, InPlace),
    CloseField,
    /// Offers a vertex or an edge to the tab that is showing.
    Offer {
        pick: Pick,
        /// What to do if the tab has no use for it.
        fallback: Box<Intent>,
    },
    /// Moves the drawing by so many pixels.
    Pan(Point),
    Zoom {
        factor: f64,
        /// The pixel that stays in place. By default it is the middle of the canvas.
        about: Option<Point>,
    },
    /// Sets whether taps and arrow keys add to the selection.
    MultiSelect(bool),
    /// Fits the whole game to the canvas, however small that makes it.
    ShowWholeGame,
    CancelGesture,
    /// Gives the canvas the keyboard's focus.
    TakeKeyboard,
}

impl Intent {
    pub fn select(selection: Selection) -> Self {
        Command::Select(selection).into()
    }

    pub fn offer(pick: Pick, fallback: Self) -> Self {
        Self::Offer { pick, fallback: Box::new(fallback) }
    }

    /// Zooms about the middle of the canvas.
    pub fn zoom(factor: f64) -> Self {
        Self::Zoom { factor, about: None }
    }
}

impl From<Command> for Intent {
    fn from(command: Command) -> Self {
        Self::Command(Box::new(command))
    }
}
