//! The panel of tabs beside the canvas. On a phone it lies below the canvas, and can be raised and
//! lowered. A new tab needs one arm in [`entry_of`].

use yew::prelude::*;

use super::notice::NoticeView;
use super::present_bar::PresentBar;
use crate::model::Model;
use crate::model::command::Command;
use crate::model::view::Tab;
use crate::views::algorithm::AlgorithmTab;
use crate::views::answer::{AnswerTab, CertificateView, Notes};
use crate::views::deck::DeckTab;
use crate::views::dom::{PANEL, focus, scroll_to_top};
use crate::views::lessons::LessonTab;
use crate::views::play::PlayPanel;
use crate::views::store::{use_slice, use_store};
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

/// How much of a phone's screen the panel takes.
#[derive(Clone, Copy, PartialEq, Eq)]
enum PanelHeight {
    Low,
    Half,
    High,
}

impl PanelHeight {
    fn class(self) -> &'static str {
        match self {
            Self::Low => "low",
            Self::Half => "half",
            Self::High => "high",
        }
    }

    fn lower(self) -> Option<Self> {
        match self {
            Self::Low => None,
            Self::Half => Some(Self::Low),
            Self::High => Some(Self::Half),
        }
    }

    fn higher(self) -> Option<Self> {
        match self {
            Self::Low => Some(Self::Half),
            Self::Half => Some(Self::High),
            Self::High => None,
        }
    }
}

#[component]
pub fn Panel() -> Html {
    let store = use_store();
    let shown = *use_slice(|model| model.view.tab);
    let offered = use_slice(offered_tabs);
    let height = use_state_eq(|| PanelHeight::Half);
    use_effect_with(shown, |_| scroll_to_top(PANEL));

    let index_of = |wanted| offered.iter().position(|&tab| tab == wanted);
    let selected = index_of(shown).or(index_of(Tab::Answer)).unwrap_or(0);
    let onselect = {
        let offered = offered.clone();
        let height = height.clone();
        Callback::from(move |index: usize| {
            store.send(Command::ShowTab(offered[index]));
            if *height == PanelHeight::Low {
                height.set(PanelHeight::Half);
            }
        })
    };

    let entry = entry_of(shown);
    html! {
        <section class={classes!("panel", height.class())} aria-label="Panel">
            <div class="tabs">
                {tab_list(&offered, selected, &onselect)}
                {resize_button("Lower the panel", "lower", height.lower(), height.setter())}
                {resize_button("Raise the panel", "raise", height.higher(), height.setter())}
            </div>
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

/// A button that gives the panel the height `target`, and is disabled if there is none.
fn resize_button(
    label: &'static str,
    class: &'static str,
    target: Option<PanelHeight>,
    height: UseStateSetter<PanelHeight>,
) -> Html {
    let class = classes!("plain", "resize", class);
    let onclick = move |_| {
        if let Some(target) = target {
            height.set(target);
        }
    };
    html! {
        <button {class} aria-label={label} disabled={target.is_none()} {onclick}>
            {Icon::Down}
        </button>
    }
}
