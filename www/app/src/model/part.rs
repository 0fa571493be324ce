//! What a part of the page, such as a tab or a dialog, provides. `parts.rs` lists the parts.

use casement::internal::game::VertexId;

use super::command::Requests;
use super::context::Context;
use super::documents::Opening;
use super::effect::Timer;
use super::jobs::AnySlot;
use super::key::Key;
use super::marks::{Marks, Pick};

/// A part changes only itself. It reads the shared state through a [`Context`], and asks for any
/// other change by adding a command to `out`. Parts cannot read each other, so the order in which
/// they are refreshed does not matter. A key or a click goes to the first part that takes it, so a
/// tab must take them only while it is showing.
pub trait Part: Default {
    /// What the part's views send to it.
    type Msg;

    fn update(&mut self, msg: Self::Msg, context: &Context, out: &mut Requests);

    /// Says what the part wants for the shared state as it now is, such as which jobs. It is called
    /// after every message, and again after any commands that follow, so it must be quick and must
    /// ask for nothing twice.
    fn refresh(&mut self, context: &Context, out: &mut Requests);

    /// Another game has been opened.
    fn game_opened(&mut self, _opening: &Opening) {}

    /// Some timer has run out, which may be another part's.
    fn on_timer(&mut self, _timer: Timer, _out: &mut Requests) {}

    /// The part's jobs, which are given the workers' replies.
    fn job_slots(&mut self) -> Vec<&mut dyn AnySlot> {
        Vec::new()
    }

    /// What the part draws on the canvas.
    fn marks(&self, _context: &Context) -> Vec<Marks> {
        Vec::new()
    }

    /// The vertices that the part speaks of, which a small canvas keeps in view.
    fn subjects(&self) -> Vec<VertexId> {
        Vec::new()
    }

    /// What a key means to the part, if anything.
    fn key(&self, _key: &Key, _context: &Context) -> Option<Self::Msg> {
        None
    }

    /// What a click on a vertex or an edge means to the part, if anything.
    fn pick(&self, _pick: Pick, _context: &Context) -> Option<Self::Msg> {
        None
    }
}
