//! The panel of tabs beside the canvas. On a portrait screen it is a sheet below the canvas, which
//! can be raised and lowered. A new tab needs one arm in [`entry_of`].

use yew::prelude::*;

use super::notice::NoticeView;
use crate::model::Model;
use crate::model::command::Command;
use crate::model::view::{SheetHeight, Tab};
use crate::views::algorithm::AlgorithmTab;
use crate::views::answer::{AnswerTab, CertificateView, Notes};
use crate::views::deck::DeckTab;
use crate::views::dom::{PANEL, scroll_to_top};
use crate::views::lessons::LessonTab;
use crate::views::play::PlayPanel;
use crate::views::presenting::PresentBar;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::text_tab::TextTab;
use crate::views::widgets::{Icon, TabList};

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
    let is_presenting = *use_slice(|model| model.view.presenting);
    use_effect_with(shown, |_| scroll_to_top(PANEL));

    let index_of = |wanted| offered.iter().position(|&tab| tab == wanted);
    let selected = index_of(shown).or(index_of(Tab::Answer)).unwrap_or(0);
    let onselect = {
        let offered = offered.clone();
        store.with(move |index: usize| Command::ShowTab(offered[index]))
    };

    let labels: Vec<_> = offered.iter().map(|&tab| entry_of(tab).label).collect();

    let entry = entry_of(shown);
    html! {
        <section class="panel" aria-label="Panel">
            <div class="tabs">
                <TabList
                    name="Views of the game"
                    panel_id="tab-panel"
                    {labels}
                    {selected}
                    {onselect}
                />
                {resize_button(&store, "Lower the panel", "lower", height.lower())}
                {resize_button(&store, "Raise the panel", "raise", height.higher())}
            </div>
            {props.children.clone()}
            <div
                class={classes!("tab-panel", entry.is_flush.then_some("flush"))}
                id="tab-panel"
                role="tabpanel"
                aria-labelledby={format!("tab-panel-{selected}")}
                tabindex="0"
            >
                {(entry.content)()}
            </div>
            <NoticeView />
            if is_presenting {
                <PresentBar />
            }
        </section>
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
