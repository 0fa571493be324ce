//! A drop-down list that always shows the choice it is given.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    pub options: Vec<String>,
    pub chosen: usize,
    pub onchoose: Callback<usize>,
}

#[component]
pub fn Choice(props: &Props) -> Html {
    let select = use_node_ref();
    // Once someone has chosen, browsers ignore the `selected` attribute.
    use_effect({
        let (select, chosen) = (select.clone(), props.chosen);
        move || {
            select
                .cast::<HtmlSelectElement>()
                .iter()
                .for_each(|select| select.set_selected_index(chosen as i32))
        }
    });
    let onchange = props.onchoose.filter_reform(|event: Event| {
        event.target_unchecked_into::<HtmlSelectElement>().selected_index().try_into().ok()
    });
    html! {
        <select ref={select} aria-label={&props.label} onchange={move |event| _ = onchange.emit(event)}>
            for option in &props.options { <option>{option.clone()}</option> }
        </select>
    }
}
