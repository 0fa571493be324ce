//! A row of tabs. It is one stop for the Tab key, and the arrow keys move along it.

use yew::prelude::*;

use crate::views::dom::focus;

#[derive(PartialEq, Properties)]
pub struct TabListProps {
    /// What a screen reader calls the row.
    pub name: &'static str,
    /// The id of the element that shows the selected tab's content.
    pub panel_id: &'static str,
    pub labels: Vec<&'static str>,
    /// An index into `labels`, as is the argument of `onselect`.
    pub selected: usize,
    pub onselect: Callback<usize>,
}

/// The id of a tab's button.
fn tab_id(panel_id: &str, index: usize) -> String {
    format!("{panel_id}-{index}")
}

#[component]
pub fn TabList(props: &TabListProps) -> Html {
    let &TabListProps { name, panel_id, selected, .. } = props;
    let count = props.labels.len();
    let onselect = props.onselect.clone();
    let onkeydown = move |event: KeyboardEvent| {
        let next = match event.key().as_str() {
            "ArrowRight" => (selected + 1) % count,
            "ArrowLeft" => (selected + count - 1) % count,
            _ => return,
        };
        event.prevent_default();
        onselect.emit(next);
        focus(&format!("#{}", tab_id(panel_id, next)));
    };

    let button = |index: usize| {
        let is_selected = index == selected;
        html! {
            <button
                role="tab"
                id={tab_id(panel_id, index)}
                aria-selected={is_selected.to_string()}
                aria-controls={panel_id}
                tabindex={if is_selected { "0" } else { "-1" }}
                onclick={props.onselect.reform(move |_| index)}
            >
                {props.labels[index]}
            </button>
        }
    };
    html! { <div role="tablist" aria-label={name} {onkeydown}>{for (0..count).map(button)}</div> }
}
