//! What the Deck tab holds beside the deck, and what can be done there.

use std::rc::Rc;

use casement::internal::format::Diagnostic;

use super::editing::DeckEditor;
use super::formulas::DeckFormulas;
use super::opening;
use super::warnings::DeckWarnings;
use crate::lessons::{Fact, LessonStep, Paragraph, StepEdit};
use crate::model::command::{Command, Requests};
use crate::model::context::Context;
use crate::model::documents::{DeckOpening, DeckSheet, Opening, Origin};
use crate::model::jobs::{AnySlot, JobSlot};
use crate::model::lesson::{Facts, FindFacts};
use crate::model::part::Part;
use crate::model::shared::Shared;
use crate::model::storage::WorkId;
use crate::model::view::Tab;
use crate::model::work::WorkKind;

/// What the author does in the Deck tab. Steps count from 1.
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
    /// Unfolds this step, which has a warning.
    ShowWarning(usize),
    DismissAlert,
}

/// A deletion of a step, which the tab offers to undo.
struct Deletion {
    step_title: String,
    /// The deck's text after the deletion. The offer ends when the text changes again.
    text: Rc<str>,
}

/// One step of one version of the deck.
#[derive(PartialEq)]
struct PickedStep {
    sheet: Shared<DeckSheet>,
    number: usize,
}

pub struct DeckState {
    /// Whether the tab shows the .lesson text in place of the form.
    pub is_as_text: bool,
    /// The solver's answer to the picked step's task.
    pub solution: Option<Paragraph>,
    /// The facts behind that answer and behind the step's text.
    pub facts: Facts,
    pub warnings: DeckWarnings,
    pub formulas: DeckFormulas,
    /// The text of the deck that has just been copied, saved or presented.
    handed_out: Option<Rc<str>>,
    /// Whether the open deck was being presented at the last refresh.
    was_presented: bool,
    finding: JobSlot<FindFacts>,
    /// The step that the solution and the facts are for.
    previewed: Option<PickedStep>,
    last_deletion: Option<Deletion>,
    /// The deck that was open at the last refresh.
    deck: Option<WorkId>,
    /// Whether the deck that is about to open has errors, which only its text shows in full.
    opens_next_as_text: bool,
}

impl Default for DeckState {
    fn default() -> Self {
        Self {
            is_as_text: false,
            solution: None,
            facts: Facts::default(),
            warnings: DeckWarnings::default(),
            formulas: DeckFormulas::default(),
            handed_out: None,
            was_presented: false,
            finding: JobSlot::new("deck facts"),
            previewed: None,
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
            DeckMsg::EditLesson => opening::edit_lesson(context, out),
            DeckMsg::OpenText(text) => self.opens_next_as_text = opening::open_text(&text, out),
            DeckMsg::ShowAsText(is_as_text) => self.is_as_text = is_as_text,
            DeckMsg::ShowWarning(step) => {
                self.handed_out = None;
                out.command(Command::ShowDeckStep(step));
                out.command(Command::ShowTab(Tab::Deck));
            }
            DeckMsg::DismissAlert => self.handed_out = None,
            msg => self.update_open_deck(msg, context, out),
        }
    }

    fn refresh(&mut self, context: &Context, out: &mut Requests) {
        self.notice_other_deck(context);
        self.last_deletion.take_if(|deletion| !context.documents.has_deck_text(&deletion.text));
        self.preview_step(context, out);
        self.warnings.refresh(context.documents.deck(), out);
        self.formulas.refresh(context, out);
        self.notice_presenting(context);
        self.handed_out.take_if(|text| !context.documents.has_deck_text(text));
    }

    fn game_opened(&mut self, _: &Opening) {
        // An alert that has been seen does not follow the author from step to step.
        if self.alert().is_some() {
            self.handed_out = None;
        }
    }

    fn job_slots(&mut self) -> Vec<&mut dyn AnySlot> {
        vec![&mut self.warnings.checking, &mut self.formulas.checking, &mut self.finding]
    }
}

impl DeckState {
    /// The title of the step that the deck's last change deleted.
    pub fn deleted_title(&self) -> Option<&str> {
        self.last_deletion.as_ref().map(|deletion| deletion.step_title.as_str())
    }

    /// A deck with this text has left the editor. If it is the open one, its author is alerted to
    /// its warnings, even to those that are found only later.
    pub fn note_handed_out(&mut self, text: Rc<str>) {
        self.handed_out = Some(text);
    }

    /// What the author should know of the deck that has just been handed out.
    pub fn alert(&self) -> Option<String> {
        self.handed_out.as_ref().and_then(|_| self.summary())
    }

    /// What the author should know before presenting the deck, unless the alert says it.
    pub fn reminder(&self) -> Option<String> {
        if self.handed_out.is_some() { None } else { self.summary() }
    }

    fn summary(&self) -> Option<String> {
        match (self.warnings.summary(), self.formulas.summary()) {
            (Some(tasks), Some(formulas)) => Some(format!("{tasks} {formulas}")),
            (tasks, formulas) => tasks.or(formulas),
        }
    }

    /// Every error of the deck, in the order of its lines.
    pub fn faults(&self, sheet: &DeckSheet) -> Vec<Diagnostic> {
        let mut faults = [&sheet.faults[..], &self.formulas.report.faults].concat();
        tiny_sort::stable::sort_by_key(&mut faults, |fault| fault.line);
        faults
    }

    /// The errors of one step.
    pub fn step_faults(&self, sheet: &DeckSheet, number: usize) -> Vec<Diagnostic> {
        let mut faults = self.faults(sheet);
        faults.retain(|fault| sheet.draft.concerns(number, fault));
        faults
    }

    /// A sentence for each fact of the picked step that the solver could not work out. The answer
    /// to a task that has a warning is left to that warning.
    pub fn unanswered_facts(&self, picked: usize) -> Vec<String> {
        let has_warning = self.warnings.list.iter().any(|warning| warning.step == picked);
        let is_explained = |query: &Fact| {
            let mut solution = self.solution.iter().flat_map(Paragraph::queries);
            has_warning && solution.any(|part| part == query)
        };
        let unexplained = self.facts.queries.iter().filter(|query| !is_explained(query));
        let sentence = |query| {
            let cause = self.facts.get(query)?.as_ref().err()?;
            Some(format!("`{query}` has no answer: {cause}."))
        };
        unexplained.filter_map(sentence).collect()
    }

    /// An audience is never shown the alert. It follows the presentation instead.
    fn notice_presenting(&mut self, context: &Context) {
        if context.view.presenting {
            self.handed_out = None;
        } else if self.was_presented {
            self.handed_out = context.documents.deck().map(|sheet| sheet.text.clone());
        }
        let place = context.mode.lesson_place().filter(|_| context.view.presenting);
        self.was_presented =
            place.is_some_and(|place| context.documents.has_deck_text(&place.lesson.text));
    }

    /// Handles the messages that need an open deck.
    fn update_open_deck(&mut self, msg: DeckMsg, context: &Context, out: &mut Requests) {
        let Some(sheet) = context.documents.deck() else { return };
        let editor = DeckEditor { sheet, picked: context.mode.deck_step() };
        match msg {
            DeckMsg::Title(title) => editor.set_title(title, out),
            DeckMsg::Type(text) => editor.set_text(&text, out),
            DeckMsg::Edit(edit) => editor.edit_step(edit, out),
            DeckMsg::Swap(one, other) => editor.swap(one, other, out),
            DeckMsg::Delete(number) => self.delete_step(&editor, number, out),
            DeckMsg::AddStep => editor.add_step(context, out),
            DeckMsg::Try => editor.take_as_student(out),
            DeckMsg::New
            | DeckMsg::EditLesson
            | DeckMsg::OpenText(_)
            | DeckMsg::ShowAsText(_)
            | DeckMsg::ShowWarning(_)
            | DeckMsg::DismissAlert => {}
        }
    }

    fn delete_step(&mut self, editor: &DeckEditor, number: usize, out: &mut Requests) {
        let Some(form) = editor.sheet.draft.form(number) else { return };
        let change = editor.deletion(number);
        self.last_deletion = Some(Deletion { step_title: form.title, text: change.text.clone() });
        out.command(Command::ChangeDeck(change));
    }

    /// If another deck has been opened, picks between the form and the text afresh.
    fn notice_other_deck(&mut self, context: &Context) {
        let deck = context.documents.id(WorkKind::Deck);
        if deck != self.deck {
            self.deck = deck;
            self.is_as_text = std::mem::take(&mut self.opens_next_as_text);
        }
    }

    /// Has the solver try the picked step, so that its author is the first to learn of a task that
    /// has no answer.
    fn preview_step(&mut self, context: &Context, out: &mut Requests) {
        let wanted = step_to_preview(context);
        if wanted != self.previewed {
            let step = wanted.as_ref().and_then(|picked| picked.sheet.draft.step(picked.number));
            self.ask_for_facts(step.as_ref(), context, out);
            self.previewed = wanted;
        }
        self.facts.findings = self.finding.done().cloned();
    }

    /// Asks the solver for the facts in the step and in the answer to its task.
    fn ask_for_facts(&mut self, step: Option<&LessonStep>, context: &Context, out: &mut Requests) {
        self.solution = step.and_then(|step| step.task()?.solution());

        let mut queries = step.map(LessonStep::facts).unwrap_or_default();
        if let Some(solution) = &self.solution {
            queries.extend(solution.queries().cloned());
        }

        let job = match &context.game.input {
            Some(input) if !queries.is_empty() => Some(FindFacts {
                input: input.clone(),
                machine: step.and_then(LessonStep::machine_file),
                queries: queries.clone(),
            }),
            _ => None,
        };
        self.finding.want(job, &mut out.effects);
        self.facts.queries = Rc::new(queries);
    }
}

/// The picked step, while the Deck tab is showing and answers are not hidden.
fn step_to_preview(context: &Context) -> Option<PickedStep> {
    if context.view.tab != Tab::Deck || context.view.hidden {
        return None;
    }
    Some(PickedStep { sheet: context.documents.deck()?.clone(), number: context.mode.deck_step()? })
}
