//! A text with numbered lines, and its errors, each of which leads to its line.

use casement::internal::editor::CommonEnds;
use casement::internal::format::Diagnostic;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::model::notice::{as_advice, as_sentence};
use crate::views::dom::value_of;
use crate::views::widgets::message;

/// Browsers take seconds over each key in a longer text.
const MOST_EDITED_BYTES: usize = 1_000_000;
const MOST_LISTED: usize = 50;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    pub text: AttrValue,
    pub diagnostics: Vec<Diagnostic>,
    pub oninput: Callback<String>,
    /// For a text that is too long to edit.
    pub onsave: Callback<MouseEvent>,
    #[prop_or_default]
    pub class: Classes,
    #[prop_or_default]
    pub placeholder: AttrValue,
    #[prop_or_default]
    pub readonly: bool,
    /// Shown above the errors.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn SourceEditor(props: &Props) -> Html {
    let (area, diagnostics) = (use_node_ref(), &props.diagnostics);
    use_caret_at_change(&area, &props.text);
    let item = |diagnostic: &Diagnostic| {
        let (area, place) = (area.clone(), diagnostic.clone());
        html! {
            <li><button class="plain" onclick={move |_| area.cast().iter().for_each(|area| select(area, &place))}>
                if diagnostic.line > 0 { <strong>{format!("Line {}: ", diagnostic.line)}</strong> }
                {message(&as_sentence(&diagnostic.cause))}{" "}
                <span class="quiet">{message(&as_advice(&diagnostic.fix))}</span>
            </button></li>
        }
    };
    let errors = html! {
        <div class="diagnostics" id="diagnostics" role="status">
            {props.children.clone()}
            if !diagnostics.is_empty() { <ul>{for diagnostics.iter().take(MOST_LISTED).map(item)}</ul> }
            if diagnostics.len() > MOST_LISTED { <p class="quiet">{format!("And {} more.", diagnostics.len() - MOST_LISTED)}</p> }
        </div>
    };
    if props.text.len() > MOST_EDITED_BYTES {
        return html! { <div class="too-long">
            <p>{"This text is too long to edit here. Save it, change it in an editor, and open it again."}</p>
            <p><button onclick={&props.onsave}>{"Save as a file"}</button></p>
            {errors}
        </div> };
    }

    let oninput = props.oninput.reform(|event: InputEvent| value_of(&event));
    let text = with_plain_line_ends(&props.text);
    let lines = text.split('\n').count();
    let widest = text
        .split('\n')
        .map(|line| line.chars().count() + 3 * line.matches('\t').count())
        .max()
        .unwrap_or(0);
    let numbers = (1..=lines).map(|line| line.to_string()).collect::<Vec<_>>().join("\n");
    let mark = |diagnostic: &Diagnostic| {
        let style = format!(
            "--line: {}; --from: {}; --width: {}",
            diagnostic.line,
            diagnostic.columns.start,
            diagnostic.columns.len()
        );
        html! { <div class="error-line" data-line={diagnostic.line.to_string()} title={diagnostic.to_string()} {style} /> }
    };
    html! { <>
        <div class={classes!("source", props.class.clone())}>
            <div class="sheet" style={format!("--lines: {lines}; --columns: {widest}; --digits: {}", lines.ilog10().max(1) + 1)}>
                {for diagnostics.iter().filter(|diagnostic| diagnostic.line > 0).take(MOST_LISTED).map(mark)}
                <pre aria-hidden="true">{numbers}</pre>
                <textarea
                    ref={area.clone()} aria-label={&props.label} aria-describedby="diagnostics"
                    aria-invalid={(!diagnostics.is_empty()).to_string()} placeholder={&props.placeholder} readonly={props.readonly}
                    wrap="off" spellcheck="false" autocapitalize="off" autocomplete="off" value={text} {oninput}
                />
            </div>
        </div>
        {errors}
    </> }
}

/// A textarea has only one kind of line end.
fn with_plain_line_ends(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// Giving a textarea another text sends its caret to the end. When the text changes under the user's
/// hands, as by Undo, this puts the caret at the end of the change instead.
#[hook]
fn use_caret_at_change(area: &NodeRef, text: &AttrValue) {
    // This runs before the textarea gets the new text.
    let focused =
        area.cast::<HtmlTextAreaElement>().filter(|area| area.matches(":focus") == Ok(true));
    let before = focused.map(|area| (area.value(), area));
    use_effect_with(text.clone(), move |_| {
        let Some((old, area)) = before else { return };
        let new = area.value();
        if new == old {
            return;
        }
        let end_of_change = new.len() - CommonEnds::of(&old, &new).end;
        let caret = new[..end_of_change].encode_utf16().count() as u32;
        let _ = area.set_selection_range(caret, caret);
        // Browsers scroll to the caret only when the element takes the keyboard.
        let _ = area.blur();
        let _ = area.focus();
    });
}

/// Selects the words at fault, which also scrolls to them.
fn select(area: &HtmlTextAreaElement, diagnostic: &Diagnostic) {
    let text = area.value();
    let mut lines = text.split_inclusive('\n');
    let before: usize = lines
        .by_ref()
        .take(diagnostic.line.saturating_sub(1))
        .map(|line| line.encode_utf16().count())
        .sum();
    let line = lines.next().unwrap_or_default();
    let offset = |column: usize| {
        (before + line.chars().take(column).map(char::len_utf16).sum::<usize>()) as u32
    };
    let _ =
        area.set_selection_range(offset(diagnostic.columns.start), offset(diagnostic.columns.end));
    let _ = area.focus();
    if let Ok(Some(mark)) = gloo::utils::document()
        .query_selector(&format!(".error-line[data-line='{}']", diagnostic.line))
    {
        mark.scroll_into_view();
    }
}
