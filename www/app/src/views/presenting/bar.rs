//! The presenter's controls, at the foot of the panel.

use yew::prelude::*;

use crate::lessons::practice::DrillId;
use crate::model::Model;
use crate::model::command::{Command, PresenterAction};
use crate::views::dom::scroll_to_top;
use crate::views::practice::LevelChoice;
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::Icon;

#[derive(PartialEq)]
struct PresentBarSlice {
    /// Which step this is, in a lesson or a deck.
    position: Option<String>,
    /// The open exercise, if the bar has room for the choice of its level.
    exercise: Option<DrillId>,
    can_go_back: bool,
    forward_label: &'static str,
}

impl PresentBarSlice {
    fn of(model: &Model) -> Self {
        let context = model.context();
        let exercise = model.mode.exercise();
        let (number, count) = match model.mode.lesson_place() {
            Some(place) => (place.number, place.lesson.steps.len()),
            None => (1, 1),
        };
        let has_earlier_exercise =
            exercise.is_some() && !model.view.presentation.earlier_exercises.is_empty();

        let forward_label = if context.has_more_to_reveal() {
            "Reveal"
        } else if exercise.is_some() {
            "Another"
        } else if number < count {
            "Next"
        } else {
            "Finish"
        };
        Self {
            position: (count > 1).then(|| format!("Step {number} of {count}")),
            exercise: if model.view.screen().is_phone() { None } else { exercise },
            can_go_back: context.has_revealed() || number > 1 || has_earlier_exercise,
            forward_label,
        }
    }
}

#[component]
pub fn PresentBar() -> Html {
    let store = use_store();
    let slice = use_slice(PresentBarSlice::of);
    // Present may have been pressed at the end of the text.
    use_effect_with((), |()| scroll_to_top(".lesson-body"));

    let act = |action| store.on(Command::Presenter(action));
    let icon_button = |label: &'static str, icon: Icon, onclick: Callback<MouseEvent>| {
        html! { <button class="plain" aria-label={label} title={label} {onclick}>{icon}</button> }
    };
    html! {
        <nav class="present-bar" aria-label="Presenting">
            {icon_button("Stop presenting", Icon::Close, store.on(Command::Present(false)))}
            {icon_button("Show the students’ link", Icon::Link, act(PresenterAction::ShowLink))}
            if let Some(id) = slice.exercise {
                <LevelChoice {id} />
            }
            <span class="quiet" role="status">{slice.position.clone()}</span>
            <button disabled={!slice.can_go_back} onclick={act(PresenterAction::Back)}>
                {"Back"}
            </button>
            <button class="primary" onclick={act(PresenterAction::Forward)}>
                {slice.forward_label}
            </button>
        </nav>
    }
}
