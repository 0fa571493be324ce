//! Which of the page's three layouts suits the window, and how far a phone's panel is raised.

use casement::internal::game::Point;

/// A window up to this many pixels wide has no room for the panel beside the canvas.
const MAX_PORTRAIT_WIDTH: f64 = 720.0;
/// A window up to this many pixels high has no room for bars above the canvas.
const MAX_LANDSCAPE_HEIGHT: f64 = 480.0;
const MIN_LANDSCAPE_WIDTH: f64 = 600.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Screen {
    /// The bars run across the top, and the panel is beside the canvas.
    Large,
    /// The panel is a sheet under the canvas.
    Portrait,
    /// The canvas has the whole height, and all else is in a column beside it.
    Landscape,
}

impl Screen {
    /// `window` is in pixels, and is zero until the browser has reported it. A frame inside another
    /// page is often low, and still keeps its bars on top.
    pub(super) fn of(window: Point, is_embedded: bool) -> Self {
        let is_low = window.y <= MAX_LANDSCAPE_HEIGHT && window.x >= MIN_LANDSCAPE_WIDTH;
        if is_low && !is_embedded {
            Self::Landscape
        } else if window.x > 0.0 && window.x <= MAX_PORTRAIT_WIDTH {
            Self::Portrait
        } else {
            Self::Large
        }
    }

    pub fn is_phone(self) -> bool {
        self != Self::Large
    }
}

/// How much of a portrait screen the panel takes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum SheetHeight {
    /// Its tabs alone.
    Low,
    /// What the game leaves.
    #[default]
    Half,
    /// Most of it, for reading. The game shrinks.
    High,
}

impl SheetHeight {
    pub fn lower(self) -> Option<Self> {
        match self {
            Self::Low => None,
            Self::Half => Some(Self::Low),
            Self::High => Some(Self::Half),
        }
    }

    pub fn higher(self) -> Option<Self> {
        match self {
            Self::Low => Some(Self::Half),
            Self::Half => Some(Self::High),
            Self::High => None,
        }
    }
}
