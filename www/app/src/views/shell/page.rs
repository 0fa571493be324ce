//! The root component, and the layout of the whole page.

use yew::prelude::*;

use super::notice::NoticeView;
use super::panel::Panel;
use super::question_bar::QuestionBar;
use super::shortcuts::ShortcutSheet;
use super::top_bar::TopBar;
use crate::model::Model;
use crate::model::canvas::{ProjectorLayout, TextPlace};
use crate::model::command::{Command, PresenterAction};
use crate::model::view::{Dialog, Screen, SheetHeight};
use crate::views::canvas::{Canvas, Toolbar};
use crate::views::exchange::{
    EmbedBar, EmbedDialog, ExportDialog, FileInput, ImportDialog, UpdateBanner,
};
use crate::views::gallery::Gallery;
use crate::views::lessons::{Balance, StepPictures, TaskToken};
use crate::views::play::{Overlay, Timeline};
use crate::views::practice::PracticeWait;
use crate::views::presenting::{EndScreen, StepFitter, projector_style};
use crate::views::printing::PrintDialog;
use crate::views::shelf::{MyGames, UnsavedBanners};
use crate::views::store::{Store, use_slice, use_store};
use crate::views::welcome::WelcomePage;

#[derive(PartialEq, Properties)]
pub struct AppProps {
    pub store: Store,
}

/// Provides the store to every view.
#[component]
pub fn App(AppProps { store }: &AppProps) -> Html {
    html! {
        <ContextProvider<Store> context={store.clone()}>
            <Page />
        </ContextProvider<Store>>
    }
}

/// What decides which views are on the page, and how they are laid out.
#[derive(PartialEq)]
struct PageSlice {
    is_welcome: bool,
    is_embedded: bool,
    is_in_lesson: bool,
    is_presenting: bool,
    projector: Option<ProjectorLayout>,
    shows_end_screen: bool,
    is_blank: bool,
    has_deck: bool,
    has_play: bool,
    has_task_play: bool,
    has_task_token: bool,
    has_step_pictures: bool,
    has_tools: bool,
    /// Whether a vertex is selected or a guess is under way, so that the game must stay large.
    has_marks: bool,
    screen: Screen,
    sheet: SheetHeight,
    is_question_open: bool,
    /// The height in pixels that the game asks of a portrait screen.
    canvas_height: Option<f64>,
    is_importing: bool,
    is_exporting: bool,
    is_printing: bool,
    dialog: Option<Dialog>,
}

impl PageSlice {
    fn of(model: &Model) -> Self {
        Self {
            is_welcome: model.context().is_welcome(),
            is_embedded: model.view.embed,
            is_in_lesson: model.mode.study().is_some(),
            is_presenting: model.view.presenting,
            projector: model.parts.canvas.projector_layout(&model.context()),
            shows_end_screen: model.view.presentation.shows_link,
            is_blank: model.view.presentation.is_blank,
            has_deck: model.documents.deck().is_some(),
            has_play: model.parts.play.play().is_some(),
            has_task_play: model.task_play().is_some(),
            has_task_token: model.task_token().is_some(),
            has_step_pictures: model.mode.study().is_some_and(|study| study.exhibition.is_some()),
            has_tools: model.context().has_tools(),
            has_marks: model.view.screen().is_phone() && has_marks(model),
            screen: model.view.screen(),
            sheet: model.view.sheet,
            is_question_open: model.view.is_question_open,
            canvas_height: model.parts.canvas.wanted_height(&model.context()),
            is_importing: model.parts.exchange.import.job().is_some(),
            is_exporting: model.parts.exchange.format.is_some(),
            is_printing: model.parts.printing.subject.is_some(),
            dialog: model.view.dialog,
        }
    }
}

fn has_marks(model: &Model) -> bool {
    model.view.selection.focus().is_some() || model.parts.guess.guess.is_some()
}

/// The classes that phone.css lays the page out by.
fn phone_classes(page: &PageSlice) -> Classes {
    let screen = match page.screen {
        Screen::Large => return Classes::new(),
        Screen::Portrait => "portrait",
        Screen::Landscape => "landscape",
    };
    let sheet = match page.sheet {
        SheetHeight::Low => Some("sheet-low"),
        SheetHeight::Half => None,
        SheetHeight::High => Some("sheet-high"),
    };
    classes!(
        "phone",
        screen,
        sheet,
        page.has_tools.then_some("with-tools"),
        page.has_play.then_some("with-play"),
        page.has_marks.then_some("with-marks"),
        page.is_question_open.then_some("question-open"),
    )
}

/// The classes that presenting.css lays the page out by.
fn presenting_classes(page: &PageSlice) -> Classes {
    let text_place = page.projector.map(|layout| layout.text);
    classes!(
        page.is_presenting.then_some("presenting"),
        text_place.is_some().then_some("projected"),
        matches!(text_place, Some(TextPlace::Below { .. })).then_some("text-below"),
        page.shows_end_screen.then_some("covered"),
    )
}

#[component]
fn Page() -> Html {
    let page = use_slice(PageSlice::of);

    let class = classes!(
        "page",
        page.has_deck.then_some("with-deck"),
        page.is_embedded.then_some("embed"),
        page.is_in_lesson.then_some("in-lesson"),
        presenting_classes(&page),
        phone_classes(&page),
    );
    let style = match &page.projector {
        Some(layout) => Some(projector_style(layout)),
        None => page.canvas_height.map(|height| format!("--canvas-height: {height}px")),
    };
    let unblank = use_store().on(Command::Presenter(PresenterAction::Stay));
    let overlay = html! { <>
        if page.has_play { <Overlay /> }
        if page.has_task_token { <TaskToken /> }
    </> };
    let banners = html! { if !page.is_embedded { <UpdateBanner /> <UnsavedBanners /> } };

    if page.is_welcome {
        return html! {
            <div class="welcome">
                <WelcomePage>
                    {banners}
                    <NoticeView />
                    <PracticeWait />
                </WelcomePage>
                {dialogs(&page)}
            </div>
        };
    }

    html! {
        <div {class}>
            if page.is_embedded {
                <EmbedBar />
            } else {
                <TopBar />
            }
            if !page.screen.is_phone() {
                {banners.clone()}
            }
            <main {style}>
                <QuestionBar />
                <div class="board">
                    <Toolbar />
                    <Canvas {overlay} />
                    if page.has_task_play { <Balance under_game=true /> }
                    if page.has_step_pictures { <StepPictures under_game=true /> }
                    if page.has_play { <Timeline /> }
                </div>
                <Panel>
                    // On a phone, banners take their room from the panel and not from the game.
                    if page.screen.is_phone() {
                        {banners}
                    }
                    <PracticeWait />
                </Panel>
            </main>
            if let Some(layout) = page.projector { <StepFitter {layout} /> }
            if page.shows_end_screen { <EndScreen /> }
            if page.is_blank { <div class="blank-screen" onclick={unblank} /> }
            {dialogs(&page)}
        </div>
    }
}

fn dialogs(page: &PageSlice) -> Html {
    let dialog = match page.dialog {
        Some(Dialog::Gallery(group)) => html! { <Gallery {group} /> },
        Some(Dialog::MyGames) => html! { <MyGames /> },
        Some(Dialog::Shortcuts) => html! { <ShortcutSheet /> },
        Some(Dialog::Embed) => html! { <EmbedDialog /> },
        None => Html::default(),
    };
    html! { <>
        if !page.is_embedded {
            <FileInput />
            if page.is_importing { <ImportDialog /> }
            if page.is_exporting { <ExportDialog /> }
            if page.is_printing { <PrintDialog /> }
        }
        {dialog}
    </> }
}
