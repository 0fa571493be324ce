//! What a key asks for. No bare letter leaves the game, or does anything that Undo cannot take
//! back. A clicker's keys are in `presenting/keys.rs`, and are tried first.

use super::canvas::{CanvasMsg, Intent};
use super::command::Command;
use super::exchange::ExchangeMsg;
use super::key::{Key, KeyPlace};
use super::msg::Msg;
use super::state::Model;
use super::view::{Dialog, Tab};

impl Model {
    /// `None` leaves the key to the browser.
    pub fn shortcut(&self, key: &Key, place: KeyPlace) -> Option<Msg> {
        // The welcome has none of the controls that the keys stand for.
        if self.context().is_welcome() {
            return None;
        }
        if key.command {
            return self.command_key(key, place);
        }
        if matches!(place, KeyPlace::Document | KeyPlace::Field) {
            return None;
        }
        if place == KeyPlace::Canvas && key.text == " " {
            return Some(CanvasMsg::HoldSpace(true).into());
        }
        // Someone who is playing is not drawing, and stray typing must not change their game.
        if self.view.tab == Tab::Play && key.types_a_name() {
            return None;
        }

        if let Some(msg) = self.parts.key(key, &self.context()) {
            return Some(Msg::Part(msg));
        }
        if (place == KeyPlace::Canvas || self.starts_renaming(key))
            && let Some(msg) = self.canvas_key(key)
        {
            return Some(msg);
        }
        self.page_key(key)
    }

    fn canvas_key(&self, key: &Key) -> Option<Msg> {
        self.parts.canvas.intent_of_key(&self.context(), key).map(Msg::from)
    }

    /// A key with Ctrl, or with Command on a Mac.
    fn command_key(&self, key: &Key, place: KeyPlace) -> Option<Msg> {
        if key.alt {
            return None;
        }
        if place == KeyPlace::Canvas
            && let Some(msg) = self.canvas_key(key)
        {
            return Some(msg);
        }

        // Fields other than the text and the title keep the browser's own undo.
        let undoes_the_work = place != KeyPlace::Field;
        match key.name().as_str() {
            "z" if undoes_the_work && !key.shift => Some(Command::Undo.into()),
            "z" | "y" if undoes_the_work => Some(Command::Redo.into()),
            "d" if place == KeyPlace::Elsewhere => self.canvas_key(key),
            "s" => Some(Command::SaveAsFile.into()),
            "o" if !self.view.embed => Some(ExchangeMsg::ChooseFiles.into()),
            _ => None,
        }
    }

    /// Typing renames the selected vertex even if the canvas does not have the keyboard, as when
    /// the vertex was selected in the table.
    fn starts_renaming(&self, key: &Key) -> bool {
        let is_one_vertex = self.view.selection.vertices().len() == 1;
        key.types_a_name() && is_one_vertex && self.context().is_drawing()
    }

    fn page_key(&self, key: &Key) -> Option<Msg> {
        match key.name().as_str() {
            "n" if key.alt && !self.view.embed => Some(Command::New.into()),
            "h" => Some(Command::Hide(!self.view.hidden).into()),
            "/" => Some(Intent::TakeKeyboard.into()),
            "?" => Some(Command::ShowDialog(Some(Dialog::Shortcuts)).into()),
            _ => None,
        }
    }
}
