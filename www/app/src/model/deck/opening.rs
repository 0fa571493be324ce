//! Opening a deck that was not started in the editor: a lesson that is being taken, or a file.

use casement::internal::game::Limit;

use crate::lessons::{Lesson, LessonPlace, LessonSource};
use crate::model::command::{Command, Requests};
use crate::model::context::Context;
use crate::model::documents::{DeckOpening, Opening, Origin};
use crate::model::lesson::errors_in_words;
use crate::model::notice::Notice;
use crate::model::view::SheetHeight;

/// Keeps the lesson or deck that is being taken in My games, and opens it in the editor.
pub fn edit_lesson(context: &Context, out: &mut Requests) {
    let Some(LessonPlace { lesson, number }) = context.mode.lesson_place() else { return };
    if context.view.embed {
        return;
    }

    if context.documents.has_deck_text(&lesson.text) {
        out.command(Command::ShowDeckStep(*number));
    } else {
        out.command(Command::OpenDeck(DeckOpening::new(&lesson.text, Origin::Own, Some(*number))));
    }
}

/// Opens a .lesson text to be taken, since a student must not land among the answers. Only a deck
/// that has an error opens in the editor. Returns whether this one did.
pub fn open_text(text: &str, out: &mut Requests) -> bool {
    if let Err(limit) = Limit::DeckBytes.check(text.len()) {
        out.notify(Notice::error(format!("This deck could not be opened: it is {limit}.")));
        return false;
    }

    match Lesson::read(text, LessonSource::Deck) {
        Ok(lesson) => {
            if let Some(place) = LessonPlace::new(&lesson, 1) {
                out.open(Opening::lesson(place));
            }
            false
        }
        Err(errors) => {
            out.command(Command::OpenDeck(DeckOpening::new(text, Origin::Visiting, None)));
            // A phone has no room for the errors below the game.
            out.command(Command::SetSheet(SheetHeight::High));
            let errors = errors_in_words(&errors);
            out.notify(Notice::error(format!("This deck cannot be taken yet. It has {errors}.")));
            true
        }
    }
}
