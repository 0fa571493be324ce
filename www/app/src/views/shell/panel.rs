//! The panel of tabs beside the canvas. On a portrait screen it is a sheet below the canvas, which
//! can be raised and lowered. A new tab needs one arm in [`entry_of`].

use yew::prelude::*;

use super::notice::NoticeView;
use super::present_bar::PresentBar;
use crate::model::Model;
use crate::model::command::Command;
use crate::model::view::{SheetHeight, Tab};
use crate::views::algorithm::AlgorithmTab;
use crate::views::answer::{AnswerTab, CertificateView, Notes};
use crate::views::deck::DeckTab;
use crate::views::dom::{PANEL, focus, scroll_to_top};
use crate::views::lessons::LessonTab;
use crate::views::play::PlayPanel;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::text_tab::TextTab;
use crate::views::widgets::Icon;

/// All that the panel knows of one tab.
struct TabEntry {
    label: &'static str,
    content: fn() -> Html,
    /// Whether the tab has a button. While a tab with none is shown, Answer's button is selected.
    is_offered: fn(&Model) -> bool,
    /// Whether the content reaches the edges of the panel, with no padding.
    is_flush: bool,
}

fn entry_of(tab: Tab) -> TabEntry {
    match tab {
        Tab::Lesson => TabEntry {
            label: "Lesson",
            content: || html! { <LessonTab /> },
            is_offered: |model| model.mode.study().is_some(),
            is_flush: true,
        },
        Tab::Deck => TabEntry {
            label: "Deck",
            content: || html! { <DeckTab /> },
            is_offered: |model| model.documents.deck().is_some() && !model.view.presenting,
            is_flush: true,
        },
        Tab::Answer => TabEntry {
            label: "Answer",
            content: || html! { <AnswerTab /> },
            is_offered: |_| true,
            is_flush: false,
        },
        Tab::Certificate => TabEntry {
            label: "Certificate",
            content: || html! { <><Notes /><CertificateView /></> },
            // The status beside the question opens this tab.
            is_offered: |_| false,
            is_flush: false,
        },
        Tab::Play => TabEntry {
            label: "Play",
            content: || html! { <PlayPanel /> },
            is_offered: |_| true,
            is_flush: false,
        },
        Tab::Algorithm => TabEntry {
            label: "Algorithm",
            content: || html! { <AlgorithmTab /> },
            is_offered: |_| true,
            is_flush: false,
        },
        Tab::Text => TabEntry {
            label: "Text",
            content: || html! { <TextTab /> },
            is_offered: |_| true,
            is_flush: true,
        },
    }
}

fn offered_tabs(model: &Model) -> Vec<Tab> {
    Tab::ALL.into_iter().filter(|&tab| (entry_of(tab).is_offered)(model)).collect()
}

/// The children are messages, which go between the tabs and their content.
#[component]
pub fn Panel(props: &html::ChildrenProps) -> Html {
    let store = use_store();
    let shown = *use_slice(|model| model.view.tab);
    let offered = use_slice(offered_tabs);
    let height = *use_slice(|model| model.view.sheet);
    use_effect_with(shown, |_| scroll_to_top(PANEL));

    let index_of = |wanted| offered.iter().position(|&tab| tab == wanted);
    let selected = index_of(shown).or(index_of(Tab::Answer)).unwrap_or(0);
    let onselect = {
        let offered = offered.clone();
        store.with(move |index: usize| Command::ShowTab(offered[index]))
    };

    let entry = entry_of(shown);
    html! {
        <section class="panel" aria-label="Panel">
            <div class="tabs">
                {tab_list(&offered, selected, &onselect)}
                {resize_button(&store, "Lower the panel", "lower", height.lower())}
                {resize_button(&store, "Raise the panel", "raise", height.higher())}
            </div>
            {props.children.clone()}
            <div
                class={classes!("tab-panel", entry.is_flush.then_some("flush"))}
                id="tab-panel"
                role="tabpanel"
                aria-labelledby={format!("tab-{selected}")}
                tabindex="0"
            >
                {(entry.content)()}
            </div>
            <NoticeView />
            <PresentBar />
        </section>
    }
}

/// The tabs' buttons. `selected` and the argument of `onselect` are indices into `tabs`.
fn tab_list(tabs: &[Tab], selected: usize, onselect: &Callback<usize>) -> Html {
    let onkeydown = {
        let count = tabs.len();
        let onselect = onselect.clone();
        move |event: KeyboardEvent| {
            let next = match event.key().as_str() {
                "ArrowRight" => (selected + 1) % count,
                "ArrowLeft" => (selected + count - 1) % count,
                _ => return,
            };
            event.prevent_default();
            onselect.emit(next);
            focus(&format!("#tab-{next}"));
        }
    };
    let button = |index: usize| {
        let is_selected = index == selected;
        html! {
            <button
                role="tab"
                id={format!("tab-{index}")}
                aria-selected={is_selected.to_string()}
                aria-controls="tab-panel"
                tabindex={if is_selected { "0" } else { "-1" }}
                onclick={onselect.reform(move |_| index)}
            >
                {entry_of(tabs[index]).label}
            </button>
        }
    };
    html! {
        <div role="tablist" aria-label="Views of the game" {onkeydown}>
            {for (0..tabs.len()).map(button)}
        </div>
    }
}

/// A button that gives the panel the height `target`. With none it does nothing, but it still keeps
/// the keyboard's focus.
fn resize_button(
    store: &Store,
    label: &'static str,
    class: &'static str,
    target: Option<SheetHeight>,
) -> Html {
    let class = classes!("plain", "resize", class);
    let onclick = target.map(|height| store.on(Command::SetSheet(height)));
    html! {
        <button {class} aria-label={label} aria-disabled={target.is_none().to_string()} {onclick}>
            {Icon::Down}
        </button>
    }
}
