//! The frame of the welcome: the site's name, the ways out, the game, and the credit to the paper.

use yew::prelude::*;

use super::chance::BatchPicture;
use super::round::RoundView;
use super::window::WindowPictures;
use crate::model::command::Command;
use crate::model::view::{Dialog, Group};
use crate::model::welcome::{Round, WelcomeMsg};
use crate::views::canvas::StillGame;
use crate::views::lessons::{Balance, TaskToken};
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::{MANUAL, paper_credit};

/// The children are the page's banners and notices.
#[component]
pub fn WelcomePage(props: &html::ChildrenProps) -> Html {
    let store = use_store();
    let round = *use_slice(|model| Round::of(&model.context()));
    let Some(round) = round else { return Html::default() };

    html! { <>
        <Header />
        {props.children.clone()}
        <main>
            <div class="welcome-board">
                <StillGame onpick={store.with(Command::Offer)}>
                    <TaskToken />
                </StillGame>
                {match round {
                    Round::Play => html! { <Balance under_game=true /> },
                    Round::Window => html! { <WindowPictures /> },
                    Round::Chance => html! { <BatchPicture /> },
                }}
            </div>
            <div class="welcome-text">
                <RoundView {round} />
                <p class="credit">
                    {"Casement lets you draw and solve games like this one, from the paper "}
                    {paper_credit()}
                </p>
            </div>
        </main>
    </> }
}

#[component]
fn Header() -> Html {
    let store = use_store();
    let show = |group| store.on(Command::ShowDialog(Some(Dialog::Gallery(group))));
    html! {
        <header>
            <h1>{"Casement"}</h1>
            <p>{"A playground for stochastic window mean-payoff games"}</p>
            <nav aria-label="The site">
                <button class="plain" onclick={show(Group::Course)}>{"Learn"}</button>
                <button class="plain" onclick={show(Group::Figures)}>{"Examples"}</button>
                <a href={MANUAL}>{"Manual"}</a>
            </nav>
            <button onclick={store.on(WelcomeMsg::OpenPlayground)}>{"Open the playground"}</button>
        </header>
    }
}
