//! Carries out commands.

use crate::model::command::{Command, Requests};
use crate::model::documents::{Arrival, Opening};
use crate::model::effect::{Effect, FocusTarget};
use crate::model::play::{PlayAction, PlayMsg};
use crate::model::shared::Shared;
use crate::model::state::Model;
use crate::model::storage::StorageRequest;
use crate::model::work::WorkKind;

impl Model {
    /// Carries out the commands that are waiting, and any that these lead to.
    pub(in crate::model) fn carry_out_all(&mut self, out: &mut Requests) {
        while let Some(command) = out.commands.pop_front() {
            self.carry_out(command, out);
        }
    }

    fn carry_out(&mut self, command: Command, out: &mut Requests) {
        match command {
            Command::Open(opening) => self.open(*opening, out),
            Command::New => {
                self.open(Opening::blank(), out);
                out.effect(Effect::Focus(FocusTarget::Canvas));
            }
            Command::OpenExample(name) => {
                if let Some(opening) = Opening::example(name) {
                    self.open(opening, out);
                }
            }
            Command::OpenExercise(id) => self.parts.practice.await_exercise(id),
            Command::OpenUnsaved(id) => self.open_unsaved(id, out),
            Command::GoBack => out.effect(Effect::GoBack),

            Command::Edit(edit) => self.edit(edit, None, None, out),
            Command::EditAndSelect(edit, selection) => self.edit(edit, None, Some(selection), out),
            Command::EditMerging(edit, key) => self.edit(edit, Some(key), None, out),
            Command::Type(text) => self.type_text(&text, out),
            Command::TakeFix(fix) => self.take_fix(&fix),
            Command::Tidy => self.tidy(out),
            Command::ReplaceText(document) => self.replace_text(document),
            Command::SetModel { file, merge_key } => {
                let commit = self.documents.set_model(&file, merge_key);
                self.after_game_change(commit);
            }
            Command::EditMachine(player, file) => {
                let commit = self.documents.edit_machine(player, Some(file));
                self.after_game_change(commit);
            }
            Command::ReplaceMachine(player, file) => {
                let commit = self.documents.replace_machine(player, file);
                self.after_game_change(commit);
            }
            Command::ShowBuiltGame(game) => self.show_built_game(game),

            Command::OpenDeck(opening) => self.open_deck(&opening, out),
            Command::CloseDeck => self.close_deck(out),
            Command::ChangeDeck(change) => self.change_deck(change, out),
            Command::NoteHandedOut(text) => self.parts.deck.note_handed_out(text),
            Command::ShowDeckStep(number) => self.pick_deck_step(number, out),

            Command::Undo => self.undo(self.mode.main_work(), out),
            Command::UndoIn(kind) => self.undo(kind, out),
            Command::Redo => self.redo(self.mode.main_work(), out),
            Command::EndStep => self.documents.end_step(),
            Command::ConfirmCopiedLink => self.confirm_copied_link(),
            Command::CopyLink => self.copy_link(self.mode.main_work(), out),
            Command::CopyDeckLink => self.copy_deck_link(out),
            Command::SaveAsFile => {
                if let Some(work) = self.documents.work(self.mode.main_work()) {
                    out.command(Command::Download(work));
                }
            }
            Command::Download(work) => {
                out.effect(Effect::Download { name: work.file_name(), text: work.file_text() });
                if work.kind == WorkKind::Deck {
                    self.parts.deck.note_handed_out(work.file_text().into());
                }
            }
            Command::AskStorage(request) => self.ask_storage(*request, out),
            Command::NotifyIfSaved { work, notice } => {
                self.ask_storage(StorageRequest::Confirm { work, notice }, out);
            }

            Command::RecordSolved => self.record_solved(out),
            Command::TryAgain => self.try_again(out),

            Command::Select(selection) => self.select(selection),
            Command::ShowTab(tab) => self.show_tab(tab, out),
            Command::SetEditing(editing) => self.view.set_editing(editing),
            Command::PickTool(tool) => self.view.tool = tool,
            Command::SetSheet(height) => self.view.sheet = height,
            Command::OpenQuestion(is_open) => self.view.is_question_open = is_open,
            Command::ShowDialog(dialog) => self.view.show_dialog(dialog),
            Command::Notify(notice) => self.view.notice = notice.map(Shared::new),
            Command::ReportMisfit(cause) => self.report_misfit(&cause),
            Command::Hide(hidden) => self.hide(hidden),
            Command::FindFractions => self.analysis.ask_for_fractions(out),
            Command::Present(true) => self.start_presenting(out),
            Command::Present(false) => self.stop_presenting(out),
            Command::PresentDeck => self.present_deck(Arrival::NewEntry, out),
            Command::Presenter(action) => self.act_as_presenter(action, out),
            Command::PausePlay => {
                if self.parts.play.session.is_advancing() {
                    self.update_part(PlayMsg::Do(PlayAction::Run(false)), out);
                }
            }
            Command::Fit => self.parts.canvas.fit(),
            Command::LayOut(room) => {
                self.game.lay_out_within(room);
                self.parts.canvas.on_laid_out(&self.game.drawing);
            }
            Command::Offer(pick) => self.offer(pick, out),
        }
    }
}
