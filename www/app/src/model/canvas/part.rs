//! The canvas as a part of the model.

use super::intent::CanvasMsg;
use super::state::CanvasState;
use crate::model::command::Requests;
use crate::model::context::Context;
use crate::model::documents::Opening;
use crate::model::part::Part;

impl Part for CanvasState {
    type Msg = CanvasMsg;

    fn update(&mut self, msg: CanvasMsg, context: &Context, out: &mut Requests) {
        let intent = self.intent_of(msg, context);
        self.act(intent, context, out);
    }

    fn refresh(&mut self, context: &Context, out: &mut Requests) {
        self.catch_up(context, out);
    }

    fn game_opened(&mut self, opening: &Opening) {
        self.start_afresh(opening);
    }
}
