//! Hands a clicker's keys to the presentation before the control with the focus can use them.

use wasm_bindgen::JsCast;
use web_sys::{
    EventTarget, HtmlDialogElement, HtmlElement, HtmlInputElement, HtmlTextAreaElement,
    KeyboardEvent,
};

use crate::model::canvas::Gesture;
use crate::model::command::{Command, PresenterAction};
use crate::model::key::Key;
use crate::model::presenting::{Caret, KeyHolder, presenter_key};
use crate::views::dom::{find, is_within};
use crate::views::store::Store;

/// Selects what Escape closes: a dialog, a field on the canvas, or an open menu.
const DISMISSIBLE: &str = "dialog, .prompt, .menu:has(> .menu-list)";
/// Selects the places whose fields all take numbers: a task, and the question above the game.
const NUMBER_FIELDS: &str = ".exercise, .question";

/// Returns whether the presentation has taken the key.
pub fn take_key(store: &Store, event: &KeyboardEvent, key: &Key) -> bool {
    let command = store.ask(|model| {
        let is_dragging = !matches!(model.parts.canvas.gesture, Gesture::Idle);
        let is_dismissible = is_dragging || is_within(event, DISMISSIBLE);
        presenter_key(&model.context(), key, KeyHolder { caret: caret(event), is_dismissible })
    });
    let Some(command) = command else { return false };

    let is_idle = matches!(command, Command::Presenter(PresenterAction::Stay));
    if is_idle || leave_control(event) {
        store.send(command);
    }
    true
}

/// Closes any dialog or menu, and takes the focus from a field so that its text applies. Returns
/// false if a field on the canvas has refused its text, which the presenter must get to see.
fn leave_control(event: &KeyboardEvent) -> bool {
    if let Some(dialog) = find("dialog[open]") {
        dialog.unchecked_into::<HtmlDialogElement>().close();
    }
    if is_within(event, ".menu")
        && let Some(opener) = find(".menu > [aria-expanded=true]")
    {
        opener.unchecked_into::<HtmlElement>().click();
    }

    let is_in_prompt = is_within(event, ".prompt");
    if caret(event).is_some()
        && let Some(field) = event.target()
    {
        let _ = field.unchecked_into::<HtmlElement>().blur();
    }
    !is_in_prompt || find(".prompt-error").is_none()
}

/// `None` unless the key was pressed in a text field.
fn caret(event: &KeyboardEvent) -> Option<Caret> {
    let target: EventTarget = event.target()?;
    let area = target.dyn_ref::<HtmlTextAreaElement>();
    let (start, end, text) = match area {
        Some(area) => (area.selection_start(), area.selection_end(), area.value()),
        None => {
            let input = target.dyn_ref::<HtmlInputElement>()?;
            (input.selection_start(), input.selection_end(), input.value())
        }
    };
    // Checkboxes and sliders have no selection.
    let (start, end) = (start.ok()??, end.ok()??);
    Some(Caret {
        can_go_back: end > 0,
        can_go_forward: (start as usize) < text.encode_utf16().count(),
        has_lines: area.is_some(),
        takes_number: is_within(event, NUMBER_FIELDS),
        is_key_held: event.repeat(),
    })
}
