//! What happens on the canvas, and what it asks for.

use casement::internal::game::Point;

use super::gesture::Pointer;
use crate::model::command::Command;
use crate::model::marks::Pick;
use crate::model::view::Selection;

/// A field that opens on the canvas, at what is selected. Some hold the key that was typed to open
/// them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum InPlace {
    Name(Option<String>),
    /// An edge's payoff and probability.
    Numbers(Option<String>),
    /// The same, with the keyboard in the probability.
    Probability,
    EdgeTo,
    GoTo,
}

#[derive(Clone, Debug)]
pub enum CanvasMsg {
    Resize(Point),
    /// With whether it took the keyboard from a field on the canvas.
    Press(Pointer, bool),
    Drag(Pointer),
    Release(Pointer),
    /// The browser has taken the pointers away.
    Interrupt,
    Leave,
    /// While the space bar is down, a drag pans.
    HoldSpace(bool),
    Do(Intent),
}

impl CanvasMsg {
    /// Whether nothing but the canvas can change, as in each frame of a drag.
    pub fn is_only_a_look(&self) -> bool {
        !matches!(self, Self::Resize(_) | Self::Release(_) | Self::Do(_))
            || matches!(self, Self::Do(Intent::Pan(_) | Intent::Zoom(..)))
    }
}

/// What a gesture, a key or a button asks for.
#[derive(Clone, Debug)]
pub enum Intent {
    Nothing,
    Command(Box<Command>),
    /// Makes an edit that adds an edge and the vertex, of this name, that it leads to.
    ConnectToNew(Box<Command>, String),
    /// Selects something, and opens a field on it.
    OpenField(Selection, InPlace),
    CloseField,
    /// Offers a vertex or an edge to the tab, and otherwise does the second.
    Offer(Pick, Box<Intent>),
    /// By so many pixels.
    Pan(Point),
    /// About a pixel, or else the middle.
    Zoom(f64, Option<Point>),
    /// Whether taps and arrow keys add to the selection.
    Gather(bool),
    /// Fits the whole game to the canvas, however small that makes it.
    ShowWholeGame,
    GiveUp,
    TakeKeyboard,
}

impl From<Command> for Intent {
    fn from(msg: Command) -> Self {
        Self::Command(Box::new(msg))
    }
}
