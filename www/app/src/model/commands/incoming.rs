//! Acting on what a person has opened, dropped or pasted.

use crate::model::address;
use crate::model::command::Requests;
use crate::model::deck::DeckMsg;
use crate::model::documents::{Arrival, Opening};
use crate::model::exchange::{ExchangeMsg, Incoming};
use crate::model::notice::Notice;
use crate::model::play::PlayMsg;
use crate::model::state::Model;
use crate::model::storage::{ShelfChange, StorageRequest};
use crate::model::view::Dialog;

impl Model {
    pub(in crate::model) fn take_in(&mut self, incoming: Incoming, out: &mut Requests) {
        match incoming {
            Incoming::GameFile(text) => out.open(Opening::of_file(&text)),
            Incoming::PastedGame(text) => {
                let commit = self.documents.paste_game(&text, out);
                self.after_game_change(commit);
            }
            Incoming::Model { name, text } => out.open(Opening::of_model(&name, &text)),
            Incoming::Piece(command) => {
                self.view.editing = true;
                out.command(*command);
            }
            Incoming::Link(fragment) => self.open_pasted_link(&fragment, out),
            Incoming::Machine { name, text } => {
                self.update_part(PlayMsg::OpenMachine { name, text }, out);
            }
            Incoming::Backup(text) => {
                self.view.dialog = Some(Dialog::MyGames);
                out.ask_storage(StorageRequest::Change(ShelfChange::RestoreBackup { text }));
            }
            Incoming::Deck(text) => self.update_part(DeckMsg::OpenText(text), out),
            Incoming::Foreign(files) => self.update_part(ExchangeMsg::Import(files), out),
            Incoming::Empty { name } => {
                self.view.notify(Notice::error(format!("{name} is an empty file.")));
            }
        }
    }

    fn open_pasted_link(&mut self, fragment: &str, out: &mut Requests) {
        if let Some((id, link)) = address::drill_of(fragment) {
            return self.parts.practice.await_link(id, link, Arrival::NewEntry);
        }
        match address::opening_of(fragment, None, Arrival::NewEntry) {
            Ok(opening) => out.open(opening),
            Err(_) if self.open_faulty_deck(fragment, out) => {}
            Err(error) => self.view.notify(error),
        }
    }
}
