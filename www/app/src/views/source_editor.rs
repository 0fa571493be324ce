//! A text editor with numbered lines. Errors are marked in the text and listed below it, where a
//! click on one selects its place.

use casement::internal::editor::CommonEnds;
use casement::internal::format::Diagnostic;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::model::notice::{as_advice, as_sentence};
use crate::views::dom::{self, value_of};
use crate::views::widgets::message;

/// Browsers take seconds over each key in a longer text.
const MOST_EDITED_BYTES: usize = 1_000_000;
/// How many errors are listed and marked.
const MOST_LISTED: usize = 50;

#[derive(PartialEq, Properties)]
pub struct SourceEditorProps {
    pub label: AttrValue,
    pub text: AttrValue,
    pub diagnostics: Vec<Diagnostic>,
    /// Marked and listed like the errors, after them.
    #[prop_or_default]
    pub warnings: Vec<Diagnostic>,
    pub oninput: Callback<String>,
    /// Saves the text as a file, which is offered when it is too long to edit.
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
pub fn SourceEditor(props: &SourceEditorProps) -> Html {
    let area = use_node_ref();
    use_caret_at_change(&area, &props.text);

    let errors = error_list(props, &area);
    if props.text.len() > MOST_EDITED_BYTES {
        return html! {
            <div class="too-long">
                <p>
                    {"This text is too long to edit here. Save it, change it in an editor, and \
                      open it again."}
                </p>
                <p><button onclick={&props.onsave}>{"Save as a file"}</button></p>
                {errors}
            </div>
        };
    }

    let text = with_plain_line_ends(&props.text);
    let line_count = text.split('\n').count();
    let style = sheet_style(&text, line_count);
    let line_numbers: Vec<_> = (1..=line_count).map(|line| line.to_string()).collect();
    let at_lines = listed(props).filter(|(fault, _)| fault.line > 0);
    let is_invalid = !props.diagnostics.is_empty();
    let oninput = props.oninput.reform(|event: InputEvent| value_of(&event));
    html! {
        <>
            <div class={classes!("source", props.class.clone())}>
                <div class="sheet" {style}>
                    {for at_lines.map(|(fault, is_warning)| error_mark(fault, is_warning))}
                    <pre aria-hidden="true">{line_numbers.join("\n")}</pre>
                    <textarea
                        ref={area.clone()}
                        aria-label={&props.label}
                        aria-describedby="diagnostics"
                        aria-invalid={is_invalid.to_string()}
                        placeholder={&props.placeholder}
                        readonly={props.readonly}
                        wrap="off"
                        spellcheck="false"
                        autocapitalize="off"
                        autocomplete="off"
                        value={text}
                        {oninput}
                    />
                </div>
            </div>
            {errors}
        </>
    }
}

/// The size of the text, as the variables from which the styles size the textarea.
fn sheet_style(text: &str, line_count: usize) -> String {
    // A tab character is four columns wide.
    let width = |line: &str| line.chars().count() + 3 * line.matches('\t').count();
    let columns = text.split('\n').map(width).max().unwrap_or(0);
    let digits = line_count.ilog10().max(1) + 1;
    format!("--lines: {line_count}; --columns: {columns}; --digits: {digits}")
}

/// The errors and then the warnings that are shown, each with whether it is a warning.
fn listed(props: &SourceEditorProps) -> impl Iterator<Item = (&Diagnostic, bool)> {
    let errors = props.diagnostics.iter().take(MOST_LISTED).map(|error| (error, false));
    errors.chain(props.warnings.iter().map(|warning| (warning, true)))
}

/// The highlight behind the place of an error or a warning.
fn error_mark(diagnostic: &Diagnostic, is_warning: bool) -> Html {
    let Diagnostic { line, columns, .. } = diagnostic;
    let style = format!("--line: {line}; --from: {}; --width: {}", columns.start, columns.len());
    let title = diagnostic.to_string();
    let class = if is_warning { "error-line warning" } else { "error-line" };
    html! { <div {class} data-line={line.to_string()} {title} {style} /> }
}

fn error_list(props: &SourceEditorProps, area: &NodeRef) -> Html {
    let item = |(diagnostic, is_warning)| error_item(diagnostic, is_warning, area);
    let left_out = props.diagnostics.len().saturating_sub(MOST_LISTED);
    html! {
        <div class="diagnostics" id="diagnostics" role="status">
            {props.children.clone()}
            if listed(props).next().is_some() {
                <ul>{for listed(props).map(item)}</ul>
            }
            if left_out > 0 {
                <p class="quiet">{format!("And {left_out} more.")}</p>
            }
        </div>
    }
}

fn error_item(diagnostic: &Diagnostic, is_warning: bool, area: &NodeRef) -> Html {
    let onclick = {
        let area = area.clone();
        let diagnostic = diagnostic.clone();
        move |_| {
            if let Some(area) = area.cast() {
                select_error(&area, &diagnostic);
            }
        }
    };
    let kind = if is_warning { "Warning, line" } else { "Line" };
    html! {
        <li class={is_warning.then_some("warning")}>
            <button class="plain" {onclick}>
                if diagnostic.line > 0 {
                    <strong>{format!("{kind} {}: ", diagnostic.line)}</strong>
                }
                {message(&as_sentence(&diagnostic.cause))}
                {" "}
                <span class="quiet">{message(&as_advice(&diagnostic.fix))}</span>
            </button>
        </li>
    }
}

/// A textarea has only one kind of line end.
fn with_plain_line_ends(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// Giving a textarea another text sends its caret to the end. When the text changes while the user
/// is in it, as by Undo, this puts the caret at the end of the change instead.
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
        // Browsers scroll to the caret only when the element takes the focus.
        let _ = area.blur();
        let _ = area.focus();
    });
}

/// Selects the words at fault, and scrolls to them.
fn select_error(area: &HtmlTextAreaElement, diagnostic: &Diagnostic) {
    let text = area.value();
    let start = utf16_offset(&text, diagnostic.line, diagnostic.columns.start);
    let end = utf16_offset(&text, diagnostic.line, diagnostic.columns.end);
    let _ = area.set_selection_range(start, end);
    let _ = area.focus();

    if let Some(mark) = dom::find(&format!(".error-line[data-line='{}']", diagnostic.line)) {
        mark.scroll_into_view();
    }
}

/// A place in `text` as a textarea counts it. `line` counts from 1, and `column` from 0.
fn utf16_offset(text: &str, line: usize, column: usize) -> u32 {
    let mut lines = text.split_inclusive('\n');
    let earlier_lines = lines.by_ref().take(line.saturating_sub(1));
    let before_line: usize = earlier_lines.map(|line| line.encode_utf16().count()).sum();

    let own_line = lines.next().unwrap_or_default();
    let within_line: usize = own_line.chars().take(column).map(char::len_utf16).sum();
    (before_line + within_line) as u32
}
