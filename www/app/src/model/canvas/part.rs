//! The canvas as a part of the model: it carries out intents, and keeps up with changes that are
//! made elsewhere.

use casement::internal::game::Point;

use super::hit::Hit;
use super::intent::{CanvasMsg, Intent};
use super::state::CanvasState;
use crate::model::command::{Command, Requests};
use crate::model::context::Context;
use crate::model::documents::{Opening, Origin};
use crate::model::effect::{Effect, FocusTarget};
use crate::model::notice::Notice;
use crate::model::part::Part;
use crate::model::view::{Selection, Tool};

impl Part for CanvasState {
    type Msg = CanvasMsg;

    fn update(&mut self, msg: CanvasMsg, context: &Context, out: &mut Requests) {
        match msg {
            CanvasMsg::Resize(size) => self.resize(size, context),
            CanvasMsg::Press(pointer, closed_field) => self.press(context, pointer, closed_field),
            CanvasMsg::Drag(pointer) => self.drag(context, pointer),
            CanvasMsg::Release(pointer) => {
                let intent = self.release(context, pointer);
                self.carry_out(intent, context, out);
            }
            CanvasMsg::Interrupt => {
                self.pointers_down.clear();
                self.cancel_gesture();
            }
            CanvasMsg::Leave => self.hover = Hit::Nothing,
            CanvasMsg::HoldSpace(is_held) => self.is_space_held = is_held,
            CanvasMsg::Do(intent) => self.carry_out(intent, context, out),
        }
    }

    fn refresh(&mut self, context: &Context, out: &mut Requests) {
        // A new height alone is no reason for a new layout. It may be an on-screen keyboard's.
        let room = self.phone_room(context);
        if self.wants_fit || self.last_seen.phone_width != room.map(|room| room.x) {
            self.ask_for_layout(room, out);
            // The rest waits for the next round, when the drawing has its layout.
            return;
        }

        let vertices_before = self.last_seen.drawing.sketch.vertices.len();
        let has_gained_several = context.game.drawing.sketch.vertices.len() > vertices_before + 1;
        if self.last_seen.drawing != context.game.drawing {
            self.on_drawing_changed(context);
        }
        if self.last_seen.selection != context.view.selection {
            self.on_selection_changed(has_gained_several, context);
        }
        self.forget_what_is_deselected(context);
    }

    fn game_opened(&mut self, opening: &Opening) {
        self.cancel_gesture();
        self.field = None;
        self.new_vertex = None;
        self.stays_legible = opening.origin != Origin::Own;
        self.fit();
    }
}

// Carrying out intents.
impl CanvasState {
    fn carry_out(&mut self, intent: Intent, context: &Context, out: &mut Requests) {
        match intent {
            Intent::Nothing => {}
            Intent::Command(command) => self.send_command(*command, context, out),
            Intent::ConnectToNew { command, new_vertex } => {
                self.new_vertex = Some(new_vertex);
                self.send_command(*command, context, out);
            }
            Intent::OpenField(selection, field) => {
                out.command(Command::Select(selection));
                self.field = Some(field);
            }
            Intent::CloseField => self.field = None,
            Intent::Offer { pick, fallback } => {
                self.offer_fallback = Some(*fallback);
                out.command(Command::Offer(pick));
            }
            Intent::Pan(pixels) => self.fix_camera(self.camera(context).panned(pixels)),
            Intent::Zoom { factor, about } => {
                let camera = self.camera(context);
                self.fix_camera(camera.zoomed(factor, about.unwrap_or(camera.middle())));
            }
            Intent::MultiSelect(is_on) => self.set_multi_selecting(is_on, context, out),
            Intent::ShowWholeGame => {
                self.stays_legible = false;
                self.fit();
            }
            Intent::CancelGesture => self.cancel_gesture(),
            Intent::TakeKeyboard => out.effect(Effect::Focus(FocusTarget::Canvas)),
        }
    }

    /// Called once the tabs have had the click that was offered to them.
    pub fn end_offer(&mut self, is_taken: bool, context: &Context, out: &mut Requests) {
        let fallback = self.offer_fallback.take();
        if is_taken {
            self.last_tap = None;
        } else if let Some(intent) = fallback {
            self.carry_out(intent, context, out);
        }
    }

    fn send_command(&mut self, command: Command, context: &Context, out: &mut Requests) {
        if command.edit().is_some() {
            // The drawing must not jump about while it is drawn on.
            self.fix_camera(self.camera(context));
        }
        out.command(command);
    }

    fn set_multi_selecting(&mut self, is_on: bool, context: &Context, out: &mut Requests) {
        self.is_multi_selecting = is_on && !context.view.selection.vertices().is_empty();
        let when = if self.is_multi_selecting { "now" } else { "no longer" };
        out.notify(Notice::info(format!("Taps and the arrow keys {when} add to the selection.")));
    }
}

// The steps of `refresh`.
impl CanvasState {
    fn ask_for_layout(&mut self, room: Option<Point>, out: &mut Requests) {
        self.wants_fit = false;
        self.last_seen.phone_width = room.map(|room| room.x);
        self.fixed_camera = None;
        out.command(Command::LayOut(room));
    }

    fn on_drawing_changed(&mut self, context: &Context) {
        let before = &self.last_seen.drawing.sketch;
        let after = &context.game.drawing.sketch;
        // Gestures hold indices, which mean nothing in another graph.
        let is_another_graph = before.vertices.len() != after.vertices.len()
            || before.edges.len() != after.edges.len();
        if is_another_graph || self.preview.is_some() {
            self.cancel_gesture();
        }
        self.last_seen.drawing = context.game.drawing.clone();
    }

    /// `has_gained_several` says whether several vertices were added at once, as by pasting.
    fn on_selection_changed(&mut self, has_gained_several: bool, context: &Context) {
        let selection = &context.view.selection;
        self.last_seen.selection = selection.clone();

        let names = selection.vertices();
        let Some(last_name) = names.last() else {
            self.is_multi_selecting = false;
            return;
        };

        // Fit the whole game to show what was pasted, or else pan to the vertex selected last.
        let drawing = &context.game.drawing;
        let camera = self.camera(context);
        let camera_revealing = |name: &str| {
            let vertex = drawing.sketch.find(name)?;
            camera.revealing(drawing.position(vertex))
        };
        if has_gained_several && names.iter().any(|name| camera_revealing(name).is_some()) {
            self.fixed_camera = None;
        } else if let Some(camera) = camera_revealing(last_name) {
            self.fix_camera(camera);
        }
    }

    /// Drops what only lasts as long as the selection or the tool that it was made with.
    fn forget_what_is_deselected(&mut self, context: &Context) {
        let selection = &context.view.selection;
        if self.vertex_to_name(selection).is_none() {
            self.new_vertex = None;
        }
        if context.view.tool != Tool::Edge || *selection == Selection::default() {
            self.edge_source = None;
        }
    }
}
