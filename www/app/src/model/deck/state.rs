//! What the Deck tab holds beside the deck, and what can be done there.

use std::rc::Rc;

use super::editing::{self, DeckEditor};
use crate::lessons::{DeckEdit, Paragraph, StepEdit};
use crate::model::command::{Command, DeckChange, Requests};
use crate::model::context::Context;
use crate::model::documents::{DeckOpening, DeckSheet, Origin};
use crate::model::jobs::{AnySlot, JobSlot};
use crate::model::lesson::{Facts, FindFacts};
use crate::model::part::Part;
use crate::model::shared::Shared;
use crate::model::storage::WorkId;
use crate::model::view::Tab;
use crate::model::work::WorkKind;

/// Steps count from 1.
#[derive(Clone, Debug)]
pub enum DeckMsg {
    New,
    /// Opens the lesson or deck that is being taken in the editor.
    EditLesson,
    /// A .lesson file, or such a text that was pasted.
    OpenText(String),
    Title(String),
    /// Makes the game on the canvas a step.
    AddStep,
    Swap(usize, usize),
    Delete(usize),
    /// Changes the step that is picked.
    Edit(StepEdit),
    /// The deck's whole text, as it has been typed.
    Type(String),
    ShowAsText(bool),
    /// Takes the deck as a student would, from the step that is picked.
    Try,
    Present,
}

struct Deletion {
    step_title: String,
    /// The deck's text after it.
    text: Rc<str>,
}

pub struct DeckState {
    /// Whether the tab shows the .lesson text in place of the form.
    pub is_as_text: bool,
    /// The solver's answer to the picked step's task.
    pub solution: Option<Paragraph>,
    /// The facts behind that answer and behind the step's text.
    pub facts: Facts,
    finding: JobSlot<FindFacts>,
    /// The deck and the number of the step that the solution and the facts are for.
    asked: Option<(Shared<DeckSheet>, usize)>,
    last_deletion: Option<Deletion>,
    /// The deck that was open at the last refresh.
    deck: Option<WorkId>,
    opens_next_as_text: bool,
}

impl Default for DeckState {
    fn default() -> Self {
        Self {
            is_as_text: false,
            solution: None,
            facts: Facts::default(),
            finding: JobSlot::new("deck facts"),
            asked: None,
            last_deletion: None,
            deck: None,
            opens_next_as_text: false,
        }
    }
}

impl Part for DeckState {
    type Msg = DeckMsg;

    fn update(&mut self, msg: DeckMsg, context: &Context, out: &mut Requests) {
        match msg {
            DeckMsg::New => {
                out.command(Command::OpenDeck(DeckOpening::new("", Origin::Visiting, None)));
            }
            DeckMsg::EditLesson => editing::edit_lesson(context, out),
            DeckMsg::OpenText(text) => self.opens_next_as_text = editing::open_text(&text, out),
            DeckMsg::ShowAsText(is_as_text) => self.is_as_text = is_as_text,
            msg => {
                let Some(sheet) = context.documents.deck() else { return };
                let editor = DeckEditor { sheet, picked: context.mode.deck_step() };
                if let Some(change) = self.update_open_deck(msg, &editor, context, out) {
                    out.command(Command::ChangeDeck(change));
                }
            }
        }
    }

    fn refresh(&mut self, context: &Context, out: &mut Requests) {
        let deck = context.documents.id(WorkKind::Deck);
        if deck != self.deck {
            self.deck = deck;
            self.is_as_text = std::mem::take(&mut self.opens_next_as_text);
        }
        self.last_deletion.take_if(|deletion| !context.documents.has_deck_text(&deletion.text));
        self.try_step(context, out);
    }

    fn job_slots(&mut self) -> Vec<&mut dyn AnySlot> {
        vec![&mut self.finding]
    }
}

impl DeckState {
    /// The title of the step that the deck's last change deleted.
    pub fn deleted_title(&self) -> Option<&str> {
        self.last_deletion.as_ref().map(|deletion| deletion.step_title.as_str())
    }

    /// Handles the messages that need an open deck, and gives the change that they make to it.
    fn update_open_deck(
        &mut self,
        msg: DeckMsg,
        editor: &DeckEditor,
        context: &Context,
        out: &mut Requests,
    ) -> Option<DeckChange> {
        match msg {
            DeckMsg::Title(title) => {
                let change = editor.change(&DeckEdit::Title(title));
                return Some(DeckChange { merge_key: Some("deck's title"), ..change });
            }
            DeckMsg::Type(text) => {
                let change = editor.change_to(&text);
                return Some(DeckChange { merge_key: Some("deck's text"), ..change });
            }
            DeckMsg::Edit(edit) => return editor.edit_step(edit),
            DeckMsg::Swap(one, other) => return editor.swap(one, other),
            DeckMsg::Delete(number) => {
                let step_title = editor.sheet.draft.form(number)?.title;
                let change = editor.delete(number);
                self.last_deletion = Some(Deletion { step_title, text: change.text.clone() });
                return Some(change);
            }
            DeckMsg::AddStep => editor.add_step(context, out),
            DeckMsg::Try | DeckMsg::Present => {
                if editor.take_as_student(out) {
                    out.command(Command::Present(matches!(msg, DeckMsg::Present)));
                }
            }
            DeckMsg::New | DeckMsg::EditLesson | DeckMsg::OpenText(_) | DeckMsg::ShowAsText(_) => {}
        }
        None
    }

    /// Has the solver try the picked step, so that its author is the first to learn of a task that
    /// has no answer.
    fn try_step(&mut self, context: &Context, out: &mut Requests) {
        let is_shown = context.view.tab == Tab::Deck && !context.view.hidden;
        let picked = context.documents.deck().cloned().zip(context.mode.deck_step());
        let wanted = if is_shown { picked } else { None };
        if wanted != self.asked {
            self.asked = wanted;
            self.ask_about_step(context, out);
        }
        self.facts.findings = self.finding.done().cloned();
    }

    fn ask_about_step(&mut self, context: &Context, out: &mut Requests) {
        let step = self.asked.as_ref().and_then(|(sheet, number)| sheet.draft.step(*number));
        self.solution = step.as_ref().and_then(|step| step.exercise.as_ref()?.task.solution());

        let mut queries = step.as_ref().map(|step| step.facts()).unwrap_or_default();
        queries.extend(self.solution.iter().flat_map(Paragraph::queries).cloned());
        let job = match (&context.game.input, step) {
            (Some(input), Some(step)) if !queries.is_empty() => {
                Some(FindFacts(input.clone(), step.machine_file(), queries.clone()))
            }
            _ => None,
        };
        self.finding.want(job, &mut out.effects);
        self.facts.queries = Rc::new(queries);
    }
}
