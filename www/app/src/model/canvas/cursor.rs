//! The mouse cursor, which hints at what a press or a drag would do.

use super::gesture::Gesture;
use super::hit::Hit;
use super::state::CanvasState;
use crate::model::context::Context;
use crate::model::view::{Tool, View};

impl CanvasState {
    /// The CSS class that gives the canvas its cursor.
    pub fn cursor(&self, context: &Context) -> &'static str {
        match self.gesture {
            Gesture::Panning | Gesture::Moving(_) | Gesture::Bending(_) => "cursor-grabbing",
            _ if self.is_space_held => "cursor-grab",
            _ if !context.is_drawing() => reading_cursor(self.hover, context),
            Gesture::Connecting(_) | Gesture::Selecting(_) => "cursor-crosshair",
            Gesture::Idle | Gesture::Pressed { .. } | Gesture::Pinching => {
                editing_cursor(self.hover, context.view)
            }
        }
    }
}

fn reading_cursor(hover: Hit, context: &Context) -> &'static str {
    match hover {
        Hit::Nothing => "cursor-grab",
        Hit::Label(_) if context.is_editable() => "cursor-text",
        Hit::Vertex(_) | Hit::Ring(_) | Hit::Edge(_) | Hit::Label(_) => "cursor-pointer",
    }
}

fn editing_cursor(hover: Hit, view: &View) -> &'static str {
    match hover {
        Hit::Vertex(_) if view.tool == Tool::Select => "cursor-pointer",
        Hit::Vertex(_) | Hit::Ring(_) => "cursor-crosshair",
        Hit::Edge(_) => "cursor-pointer",
        Hit::Label(_) => "cursor-text",
        Hit::Nothing => match view.tool {
            Tool::Vertex(_) => "cursor-add",
            Tool::Select if !view.presenting => "cursor-default",
            Tool::Select | Tool::Edge => "cursor-grab",
        },
    }
}
