//! The tabs beside the canvas, which on a phone are a sheet below it.

use yew::prelude::*;

use super::present_bar::PresentBar;
use crate::model::command::Command;
use crate::model::view::Tab;
use crate::views::algorithm::AlgorithmTab;
use crate::views::answer::{AnswerTab, CertificateView, Notes};
use crate::views::deck::DeckTab;
use crate::views::dom::{PANEL, focus, scroll_to_top};
use crate::views::introduction::Introduction;
use crate::views::lessons::{FirstVisitOffer, LessonTab};
use crate::views::play::PlayPanel;
use crate::views::store::{use_slice, use_store};
use crate::views::text_tab::TextTab;
use crate::views::widgets::Icon;

const TABS: &[(Tab, &str)] = &[
    (Tab::Lesson, "Lesson"),
    (Tab::Deck, "Deck"),
    (Tab::Answer, "Answer"),
    (Tab::Play, "Play"),
    (Tab::Algorithm, "Algorithm"),
    (Tab::Text, "Text"),
];

fn content(tab: Tab) -> Html {
    match tab {
        Tab::Lesson => html! { <LessonTab /> },
        Tab::Deck => html! { <DeckTab /> },
        Tab::Answer => html! { <><Introduction /><AnswerTab /></> },
        Tab::Certificate => html! { <><Notes /><CertificateView /></> },
        Tab::Play => html! { <PlayPanel /> },
        Tab::Algorithm => html! { <AlgorithmTab /> },
        Tab::Text => html! { <TextTab /> },
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Sheet {
    Low,
    Half,
    High,
}

#[component]
pub fn Panel() -> Html {
    let store = use_store();
    let &(shown, in_lesson, with_deck) = &*use_slice(|model| {
        (
            model.view.tab,
            model.mode.study().is_some(),
            model.documents.deck().is_some() && !model.view.presenting,
        )
    });
    let sheet = use_state_eq(|| Sheet::Half);
    use_effect_with(shown, |_| scroll_to_top(PANEL));
    let tabs = TABS
        .iter()
        .copied()
        .filter(|&(tab, _)| (tab != Tab::Lesson || in_lesson) && (tab != Tab::Deck || with_deck));
    let tabs: Vec<_> = tabs.collect();
    let index_of = |wanted| tabs.iter().position(|&(tab, _)| tab == wanted);
    let (current, count) = (index_of(shown).or(index_of(Tab::Answer)).unwrap_or(0), tabs.len());
    let show = {
        let (store, sheet, tabs) = (store.clone(), sheet.clone(), tabs.clone());
        Callback::from(move |index: usize| {
            store.send(Command::ShowTab(tabs[index].0));
            if *sheet == Sheet::Low {
                sheet.set(Sheet::Half);
            }
        })
    };
    let onkeydown = {
        let show = show.clone();
        move |event: KeyboardEvent| {
            let next = match event.key().as_str() {
                "ArrowRight" => (current + 1) % count,
                "ArrowLeft" => (current + count - 1) % count,
                _ => return,
            };
            event.prevent_default();
            show.emit(next);
            focus(&format!("#tab-{next}"));
        }
    };
    let tab = |(index, &(_, label)): (usize, &(Tab, &'static str))| {
        html! {
            <button
                role="tab" id={format!("tab-{index}")} aria-selected={(index == current).to_string()} aria-controls="tab-panel"
                tabindex={if index == current { "0" } else { "-1" }} onclick={show.reform(move |_| index)}
            >{label}</button>
        }
    };
    let resize = |label: &'static str, class: &'static str, to: Option<Sheet>| {
        let sheet = sheet.clone();
        html! { <button class={classes!("plain", "resize", class)} aria-label={label} disabled={to.is_none()} onclick={move |_| to.into_iter().for_each(|to| sheet.set(to))}>{Icon::Down}</button> }
    };
    let (class, lower, higher) = match *sheet {
        Sheet::Low => ("low", None, Some(Sheet::Half)),
        Sheet::Half => ("half", Some(Sheet::Low), Some(Sheet::High)),
        Sheet::High => ("high", Some(Sheet::Half), None),
    };
    html! {
        <section class={classes!("panel", class)} aria-label="Panel">
            <div class="tabs">
                <div role="tablist" aria-label="Views of the game" {onkeydown}>{for tabs.iter().enumerate().map(tab)}</div>
                {resize("Lower the panel", "lower", lower)}
                {resize("Raise the panel", "raise", higher)}
            </div>
            <div class={classes!("tab-panel", matches!(shown, Tab::Text | Tab::Lesson | Tab::Deck).then_some("flush"))} id="tab-panel" role="tabpanel" aria-labelledby={format!("tab-{current}")} tabindex="0">
                {content(shown)}
            </div>
            <FirstVisitOffer />
            <PresentBar />
        </section>
    }
}
