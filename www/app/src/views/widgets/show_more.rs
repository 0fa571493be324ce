//! A long table or list that shows its first items, and more on request.

use casement::internal::game::number::counted;
use yew::prelude::*;

/// How many items are on show.
#[derive(Clone, PartialEq)]
pub struct ShownItems(UseStateHandle<usize>);

#[hook]
pub fn use_shown_items(at_first: usize) -> ShownItems {
    ShownItems(use_state(move || at_first))
}

impl ShownItems {
    pub fn count(&self) -> usize {
        *self.0
    }

    /// Says how many of `total` items are left out, with a button that doubles those on show.
    /// `one` and `many` are what to call the items, in the singular and the plural.
    pub fn offer_more(&self, total: usize, one: &str, many: &str) -> Html {
        let shown = self.0.clone();
        let left_out = total.saturating_sub(*shown);
        html! {
            if left_out > 0 {
                <p class="row quiet">
                    {format!("And {}.", counted(left_out, one, many))}
                    <button onclick={move |_| shown.set(*shown * 2)}>{"Show more"}</button>
                </p>
            }
        }
    }
}
