//! The keys that a clicker sends. They are offered here before the control with the focus sees
//! them, so that they work wherever the presenter last clicked.

use crate::model::command::{Command, PresenterAction};
use crate::model::context::Context;
use crate::model::key::Key;
use crate::model::view::Tab;

/// What has the keyboard focus, as far as it competes for a clicker's keys.
#[derive(Clone, Copy, Debug, Default)]
pub struct KeyHolder {
    /// Present in a text field.
    pub caret: Option<Caret>,
    /// Whether it is in something that Escape closes or cancels: a dialog, an open menu, a field on
    /// the canvas, or a drag.
    pub is_dismissible: bool,
}

/// Where the caret of a text field can go. It can go both ways while text is selected.
#[derive(Clone, Copy, Debug)]
pub struct Caret {
    pub can_go_back: bool,
    pub can_go_forward: bool,
    pub has_lines: bool,
    /// Whether the field is for a number, and so has no use for a letter.
    pub takes_number: bool,
    /// Whether the key is being held down, which must not run on past the end of the text.
    pub is_key_held: bool,
}

/// What a key asks of the presentation. `None` leaves it to the control and the other shortcuts.
pub fn presenter_key(context: &Context, key: &Key, holder: KeyHolder) -> Option<Command> {
    if key.alt || key.command {
        return None;
    }
    let view = context.view;
    let name = key.name();

    // A clicker's start button sends F5 or Shift+F5 on one press, and Escape on the next.
    if !view.presenting {
        return (name == "f5" && view.has_just_presented).then_some(Command::Present(true));
    }
    let action = match name.as_str() {
        "f5" => PresenterAction::Stay,
        _ if key.shift && name != "." => return None,

        "escape" if view.presentation.is_blank => PresenterAction::Stay,
        "escape" if !holder.is_dismissible => return Some(Command::Present(false)),
        "pagedown" => PresenterAction::Forward,
        "pageup" => PresenterAction::Back,
        "arrowright" | "arrowdown" if !holder.uses_arrow(&name) => PresenterAction::Forward,
        "arrowleft" | "arrowup" if !holder.uses_arrow(&name) => PresenterAction::Back,

        // The full stop takes a step in these two tabs.
        "." if matches!(view.tab, Tab::Play | Tab::Algorithm) => return None,
        "." | "b" if holder.caret.is_none() && !holder.is_dismissible => PresenterAction::Blank,
        "b" if holder.caret.is_some_and(|caret| caret.takes_number) => PresenterAction::Blank,
        _ => return None,
    };
    Some(Command::Presenter(action))
}

impl KeyHolder {
    /// Whether the arrow key with this name has work to do where the focus is.
    fn uses_arrow(self, name: &str) -> bool {
        let is_vertical = matches!(name, "arrowup" | "arrowdown");
        let Some(caret) = self.caret else { return self.is_dismissible && is_vertical };
        if is_vertical && !caret.has_lines {
            return false;
        }
        let is_forward = matches!(name, "arrowright" | "arrowdown");
        let can_move = if is_forward { caret.can_go_forward } else { caret.can_go_back };
        can_move || caret.is_key_held
    }
}
