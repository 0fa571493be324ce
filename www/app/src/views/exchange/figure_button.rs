//! The small button with which a reason, a play, an algorithm's step or the chart is exported.

use yew::prelude::*;

use crate::model::exchange::{ExchangeMsg, FigureKind};
use crate::views::store::Store;
use crate::views::widgets::Icon;

/// The styles hide it while presenting, and inside another page.
pub fn figure_button(store: &Store, kind: FigureKind) -> Html {
    let label = match kind {
        FigureKind::Reason => "Save this reason as a figure",
        FigureKind::Play => "Save this play as a figure",
        FigureKind::Step => "Save this step as a figure",
        FigureKind::Chart => "Save this chart as a figure",
    };
    let onclick = store.on(ExchangeMsg::ExportFigure(kind));
    html! {
        <button class="plain as-figure" title={label} aria-label={label} {onclick}>
            {Icon::Download}{"Figure"}
        </button>
    }
}
