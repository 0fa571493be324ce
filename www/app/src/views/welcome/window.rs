//! The second round: the window length, what it lets the visitor keep, and the windows' pictures.

use casement::internal::editor::Edit;
use casement::internal::game::number::counted;
use casement::internal::play::WindowPath;
use casement::internal::solve::Region;
use yew::prelude::*;

use crate::lessons::Exhibit;
use crate::model::command::Command;
use crate::model::lesson::BalancePlot;
use crate::model::welcome::{LONGEST_WINDOW, PromiseKept};
use crate::views::lessons::balance_figure;
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::{Icon, region_icon};

/// What the round's `draw:` lines show, in their order.
const WAYS: [&str; 2] = ["From stock", "By the mill"];

#[component]
pub fn WindowControls() -> Html {
    let store = use_store();
    let length = *use_slice(|model| model.game.sketch().question.window);
    let kept = *use_slice(|model| PromiseKept::of(&model.context()));

    // A button that is disabled would lose the keyboard.
    let button = |label: &'static str, icon: Icon, to: u32| {
        let is_offered = (1..=LONGEST_WINDOW).contains(&to);
        let onclick = is_offered.then(|| store.on(Command::Edit(Edit::SetWindow(to))));
        let is_disabled = (!is_offered).to_string();
        html! { <button aria-label={label} aria-disabled={is_disabled} {onclick}>{icon}</button> }
    };
    let steps = counted(length as usize, "step", "steps");

    html! { <>
        <div class="window-length">
            {button("Shorter window", Icon::Minus, length - 1)}
            <output>{"Window length: "}<strong>{steps}</strong></output>
            {button("Longer window", Icon::Plus, length + 1)}
        </div>
        <p class="kept" role="status">{kept.map(verdict)}</p>
    </> }
}

fn verdict(kept: PromiseKept) -> Html {
    let (region, words) = match kept {
        PromiseKept::Nowhere => (Region::Lost, "Wherever you start, you cannot keep it."),
        PromiseKept::Somewhere => (Region::Sure, "You can keep it from the blue places."),
        PromiseKept::Everywhere => (Region::Sure, "Wherever you start, you can keep it."),
    };
    html! { <>{region_icon(region)}<span>{words}</span></> }
}

#[component]
pub fn WindowPictures() -> Html {
    // The old pictures stay until the new ones have come, so that nothing flickers.
    let found = use_slice(|model| Some(model.mode.study()?.exhibition.as_ref()?.found.clone()));
    let exhibits = found.iter().flat_map(|found| found.iter().flatten());
    let plot = |window| BalancePlot::of_window(window, LONGEST_WINDOW as usize + 1);
    let plots = exhibits.filter_map(window_of).map(plot);
    html! {
        <div class="welcome-picture windows">
            {for plots.zip(WAYS).map(|(plot, way)| balance_figure(&plot, way))}
        </div>
    }
}

fn window_of(exhibit: &Exhibit) -> Option<&WindowPath> {
    if let Exhibit::Window(window) = exhibit { Some(window) } else { None }
}
