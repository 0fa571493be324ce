//! A drop-down list that always shows the choice it is given.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct ChoiceProps {
    pub label: AttrValue,
    pub options: Vec<String>,
    /// An index into `options`.
    pub chosen: usize,
    pub onchoose: Callback<usize>,
}

#[component]
pub fn Choice(props: &ChoiceProps) -> Html {
    let select = use_node_ref();
    // Once someone has chosen, browsers ignore the `selected` attribute.
    use_effect({
        let select = select.clone();
        let chosen = props.chosen;
        move || {
            if let Some(select) = select.cast::<HtmlSelectElement>() {
                select.set_selected_index(chosen as i32);
            }
        }
    });

    let onchoose = props.onchoose.clone();
    let onchange = move |event: Event| {
        let select: HtmlSelectElement = event.target_unchecked_into();
        if let Ok(index) = usize::try_from(select.selected_index()) {
            onchoose.emit(index);
        }
    };
    html! {
        <select ref={select} aria-label={&props.label} {onchange}>
            for option in &props.options {
                <option>{option.clone()}</option>
            }
        </select>
    }
}
