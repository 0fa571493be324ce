//! What a key asks for. No bare letter leaves the game, or does anything that Undo cannot take
//! back.

use super::algorithm::Tracing;
use super::board::{BoardMsg, Dialog, Tab};
use super::canvas::{CanvasMsg, Intent};
use super::exchange::ExchangeMsg;
use super::key::{Key, KeyPlace};
use super::lesson::Studying;
use super::model::Model;
use super::msg::Msg;

impl Model {
    /// `None` leaves the key to the browser.
    pub fn shortcut(&self, key: &Key, place: KeyPlace) -> Option<Msg> {
        if key.command && key.alt {
            return None;
        }
        let on_canvas = || {
            self.stage.key(&self.board, key).filter(|_| place == KeyPlace::Canvas).map(Msg::from)
        };
        match place {
            _ if key.command => on_canvas().or_else(|| self.command_key(key, place)),
            KeyPlace::Document | KeyPlace::Field => None,
            KeyPlace::Canvas if key.text == " " => Some(CanvasMsg::HoldSpace(true).into()),
            KeyPlace::Canvas | KeyPlace::Elsewhere => self
                .tab_key(key)
                .or_else(on_canvas)
                .or_else(|| self.renaming_key(key))
                .or_else(|| self.page_key(key)),
        }
    }

    fn command_key(&self, key: &Key, place: KeyPlace) -> Option<Msg> {
        // Other fields keep the browser's own undo.
        let is_ours = place != KeyPlace::Field;
        Some(match key.name().as_str() {
            "z" if is_ours && !key.shift => BoardMsg::Undo.into(),
            "z" | "y" if is_ours => BoardMsg::Redo.into(),
            "d" if place == KeyPlace::Elsewhere => self.stage.key(&self.board, key)?.into(),
            "s" => ExchangeMsg::SaveAsFile.into(),
            "o" if !self.board.embed => ExchangeMsg::ChooseFiles.into(),
            _ => return None,
        })
    }

    fn tab_key(&self, key: &Key) -> Option<Msg> {
        match self.board.tab {
            _ if key.alt => None,
            Tab::Play => self.playing.key(&self.board, key).map(Msg::from),
            Tab::Algorithm => Tracing::key(key).map(Msg::from),
            Tab::Lesson | Tab::Deck | Tab::Answer | Tab::Certificate | Tab::Text => None,
        }
    }

    /// Typing renames the selected vertex, though it was selected in the table, or a button has
    /// been pressed since.
    fn renaming_key(&self, key: &Key) -> Option<Msg> {
        let is_renaming = key.types_a_name() && self.board.selection.vertices().len() == 1;
        let intent =
            self.stage.key(&self.board, key).filter(|_| is_renaming && self.board.is_editable())?;
        Some(intent.into())
    }

    fn page_key(&self, key: &Key) -> Option<Msg> {
        Some(match key.name().as_str() {
            "n" if key.alt && !self.board.embed => BoardMsg::New.into(),
            "h" => BoardMsg::Hide(!self.board.hidden).into(),
            "/" => Intent::TakeKeyboard.into(),
            "?" => BoardMsg::ShowDialog(Some(Dialog::Shortcuts)).into(),
            _ if self.board.presenting && !key.alt => Studying::presenting_key(key)?.into(),
            _ => return None,
        })
    }
}
