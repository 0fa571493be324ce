//! The page's frame: its bars, its panel and its dialogs.

mod catalogue;
mod notice;
mod panel;
mod present_bar;
mod question;
mod shortcuts;
mod status;
mod top_bar;

use yew::prelude::*;

use crate::model::view::Dialog;
use crate::views::canvas::Canvas;
use crate::views::exchange::{
    EmbedBar, EmbedDialog, ExportDialog, FileInput, ImportDialog, UpdateBanner,
};
use crate::views::lessons::StepPictures;
use crate::views::play::{Overlay, Timeline};
use crate::views::practice::{PracticeWait, SheetDialog};
use crate::views::shelf::{MyGames, UnsavedBanners};
use crate::views::store::{Store, use_slice};

#[derive(PartialEq, Properties)]
pub struct AppProps {
    pub store: Store,
}

#[component]
pub fn App(AppProps { store }: &AppProps) -> Html {
    html! { <ContextProvider<Store> context={store.clone()}><Page /></ContextProvider<Store>> }
}

#[component]
fn Page() -> Html {
    let &(embed, in_lesson, presenting, dialog) = &*use_slice(|model| {
        let context = &model.context();
        (
            context.view.embed,
            model.mode.study().is_some(),
            context.view.presenting,
            context.view.dialog,
        )
    });
    let wanted_height = *use_slice(|model| model.parts.canvas.wanted_height(&model.context()));
    let with_deck = *use_slice(|model| model.documents.deck().is_some());
    let &(has_play, has_pictures) = &*use_slice(|model| {
        (
            model.parts.play.play().is_some(),
            model.mode.study().is_some_and(|study| study.exhibition.is_some()),
        )
    });
    let &(importing, exporting, printing) = &*use_slice(|model| {
        let exchange = &model.parts.exchange;
        let practice = &model.parts.practice;

        (exchange.import.job().is_some(), exchange.format.is_some(), practice.plan.is_some())
    });
    html! {
        <div class={classes!("page", with_deck.then_some("with-deck"), embed.then_some("embed"), in_lesson.then_some("in-lesson"), presenting.then_some("presenting"))}>
            if embed { <EmbedBar /> } else { <top_bar::TopBar /><UpdateBanner /><UnsavedBanners /> }
            <main style={wanted_height.map(|height| format!("--canvas-height: {height}px"))}>
                <div class="question-bar">
                    <question::QuestionSentence />
                    <status::Status />
                </div>
                <div class="board">
                    <Canvas overlay={html! { if has_play { <Overlay /> } }} />
                    if has_pictures { <StepPictures under_game=true /> }
                    if has_play { <Timeline /> }
                    <PracticeWait />
                    <notice::NoticeView />
                </div>
                <panel::Panel />
            </main>
            if !embed {
                <FileInput />
                if importing { <ImportDialog /> }
                if exporting { <ExportDialog /> }
                if printing { <SheetDialog /> }
            }
            {match dialog {
                Some(Dialog::MyGames) => html! { <MyGames /> },
                Some(Dialog::Shortcuts) => html! { <shortcuts::ShortcutSheet /> },
                Some(Dialog::Embed) => html! { <EmbedDialog /> },
                None => Html::default(),
            }}
        </div>
    }
}
