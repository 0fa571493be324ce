//! What can be done to a deck.

use std::rc::Rc;

use crate::model::history::History;
use casement::internal::format::link::{Link, Source};
use casement::internal::game::Limit;

use super::state::{Authoring, leave_the_step, on_canvas};
use crate::lessons::{DeckDraft, DeckEdit, Lesson, LessonPlace, LessonSource, StepEdit};
use crate::model::context::{Context};
use crate::model::documents::{Opening};
use crate::model::view::{Tab};
use crate::model::content::file_stem;
use crate::model::effect::Effect;
use crate::model::notice::Notice;

#[derive(Clone, Debug)]
pub enum DeckMsg {
    New,
    /// Keeps the lesson or deck that is being taken in My games, and opens it in the editor.
    EditLesson,
    /// A .lesson file, or such a text that was pasted.
    OpenText(String),
    Close,
    Title(String),
    /// Makes the game on the canvas a step, after the one that is picked.
    AddStep,
    /// Steps count from 1.
    Pick(usize),
    Swap(usize, usize),
    Delete(usize),
    /// Of the step that is picked.
    Edit(StepEdit),
    /// The whole text.
    Type(String),
    /// An earlier version of it.
    Restore(String),
    /// Ends a step of the undo history.
    EndTyping,
    ShowAsText(bool),
    Undo,
    Redo,
    /// Takes the deck as a student would, from the step that is picked.
    Try,
    Present,
    CopyLink,
    SaveAsFile,
    Download(Rc<str>),
}

impl Authoring {
    /// `page` is the address up to its `#`.
    pub fn update(
        &mut self,
        msg: DeckMsg,
        page: &str,
        board: &mut Board,
        effects: &mut Vec<Effect>,
    ) {
        let picked = board.deck_place().map(|place| place.number);
        match msg {
            DeckMsg::New => self.open("", None, 1, false, board),
            DeckMsg::EditLesson => self.edit_lesson(board),
            DeckMsg::OpenText(text) => self.open_text(&text, board),
            DeckMsg::Close => {
                self.put_away();
                leave_the_step(board);
            }
            DeckMsg::Title(title) => {
                self.edit(&DeckEdit::Title(title), Some("title"), picked, board)
            }
            DeckMsg::AddStep => self.add_step(picked, board),
            DeckMsg::Pick(number) if picked == Some(number) => {}
            DeckMsg::Pick(number) => {
                self.end_typing();
                self.show(number, false, board);
            }
            DeckMsg::Swap(one, other) if self.has_step(one) && self.has_step(other) => {
                let moved = picked.map(|at| {
                    [(one, other), (other, one)]
                        .iter()
                        .find(|way| way.0 == at)
                        .map_or(at, |way| way.1)
                });
                self.edit(&DeckEdit::Swap(one, other), None, moved, board);
            }
            DeckMsg::Swap(..) => {}
            DeckMsg::Delete(number) => self.delete(number, picked, board),
            DeckMsg::Edit(edit) => {
                let Some(number) = picked else { return };
                let is_typed = !matches!(
                    edit,
                    StepEdit::Hidden(_) | StepEdit::InvitesPlay(_) | StepEdit::Task(_)
                );
                self.edit(
                    &DeckEdit::Step(number, edit),
                    is_typed.then_some("field"),
                    picked,
                    board,
                );
            }
            DeckMsg::Type(text) => self.rewrite(text.into(), Some("text"), picked, board),
            DeckMsg::Restore(text) => {
                self.deck.iter_mut().for_each(|deck| deck.keeps_version = true);
                self.rewrite(text.into(), None, Some(1), board);
            }
            DeckMsg::EndTyping => self.end_typing(),
            DeckMsg::ShowAsText(is_as_text) => self.is_as_text = is_as_text,
            DeckMsg::Undo => self.travel(History::undo, board),
            DeckMsg::Redo => self.travel(History::redo, board),
            DeckMsg::Try | DeckMsg::Present => {
                let Some(place) = self.finished(picked.unwrap_or(1), board) else { return };
                board.open(Opening::lesson(place));
                board.present(matches!(msg, DeckMsg::Present));
            }
            DeckMsg::CopyLink => {
                let Some(place) = self.finished(1, board) else { return };
                let link = Link {
                    source: Source::Deck { text: place.lesson.text.clone(), step: 1 },
                    ..Link::default()
                };
                effects.push(Effect::CopyLink(format!("{page}#{}", link.fragment())));
            }
            DeckMsg::SaveAsFile => {
                effects.extend(self.sheet.as_ref().map(|sheet| download(&sheet.text)))
            }
            DeckMsg::Download(text) => effects.push(download(&text)),
        }
    }

    fn has_step(&self, number: usize) -> bool {
        self.sheet.as_ref().is_some_and(|sheet| (1..=sheet.rows.len()).contains(&number))
    }

    fn end_typing(&mut self) {
        self.deck.iter_mut().for_each(|deck| deck.history.seal());
    }

    fn edit_lesson(&mut self, board: &mut Board) {
        let Some(LessonPlace { lesson, number }) =
            board.lesson_place().filter(|_| !board.embed).cloned()
        else {
            return;
        };
        if self.holds(&lesson.text) {
            return self.show(number, false, board);
        }
        self.open(&lesson.text, None, number, false, board);
        self.deck.iter_mut().for_each(|deck| deck.is_own = true);
    }

    /// A student who opens a file must not land among the answers. Only a deck that has an error
    /// opens in the editor.
    fn open_text(&mut self, text: &str, board: &mut Board) {
        if let Err(limit) = Limit::DeckBytes.check(text.len()) {
            return board
                .tell(Notice::error(format!("This deck could not be opened: it is {limit}.")));
        }
        match Lesson::read(text, LessonSource::Deck) {
            Ok(lesson) => LessonPlace::new(&lesson, 1)
                .into_iter()
                .for_each(|place| board.open(Opening::lesson(place))),
            Err(faults) => {
                self.open(text, None, 0, false, board);
                self.is_as_text = true;
                board.tell(Notice::error(format!(
                    "This deck has an error, so it cannot be taken yet: {}.",
                    faults[0]
                )));
            }
        }
    }

    fn add_step(&mut self, picked: Option<usize>, board: &mut Board) {
        let Some(sheet) = self.sheet.clone() else { return };
        if board.is_unbuilt_model() {
            return board
                .tell(Notice::info("This model has no game yet. Add it once it is built."));
        }
        let (game, sketch) = (on_canvas(board), board.sketch());
        let sizes = [
            (Limit::DeckSteps, sheet.rows.len() + 1),
            (Limit::DrawnVertices, sketch.vertices.len()),
            (Limit::DrawnEdges, sketch.edges.len()),
            (Limit::DeckGameBytes, game.file.len()),
            (Limit::DeckBytes, sheet.text.len() + game.file.len()),
        ];
        if let Err(limit) = sizes.into_iter().try_for_each(|(limit, size)| limit.check(size)) {
            return board.tell(Notice::error(format!(
                "This game cannot be added: that would go {limit}."
            )));
        }
        let (number, title) =
            (picked.unwrap_or(sheet.rows.len()) + 1, sketch.title.clone().unwrap_or_default());
        let is_of_model = board.model().is_some();
        self.edit(
            &DeckEdit::Add { number, title, board: game, hidden: board.hidden },
            None,
            Some(number),
            board,
        );
        board.tab = Tab::Deck;
        if is_of_model {
            board.tell(Notice::info(
                "In a deck the window counts edges, two to each of the model’s steps.",
            ));
        }
    }

    fn delete(&mut self, number: usize, picked: Option<usize>, board: &mut Board) {
        let Some(form) = self.sheet.as_ref().and_then(|sheet| sheet.draft.form(number)) else {
            return;
        };
        self.deck.iter_mut().for_each(|deck| deck.keeps_version = true);
        self.edit(
            &DeckEdit::Remove(number),
            None,
            picked.map(|at| at - usize::from(at > number)),
            board,
        );
        self.deleted = Some(form.title);
    }

    /// The step as students get it. Otherwise it says what stands in the way.
    fn finished(&self, number: usize, board: &mut Board) -> Option<LessonPlace> {
        let sheet = self.sheet.as_ref()?;
        if sheet.lesson.is_none() {
            board.tell(Notice::info(sheet.obstacle()));
        }
        LessonPlace::new(sheet.lesson.as_ref()?, number)
    }
}

fn download(text: &str) -> Effect {
    Effect::Download {
        name: format!("{}.lesson", file_stem(DeckDraft::of(text).title())),
        text: text.into(),
    }
}
