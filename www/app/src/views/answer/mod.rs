//! The Answer tab.

mod certificate;
mod chart;
mod moves;
mod notes;
mod selected;
mod table;

use yew::prelude::*;

pub use certificate::CertificateView;
pub use notes::{NoteCount, Notes};

use crate::model::command::Command;
use crate::model::view::Tab;
use crate::views::guess::GuessView;
use crate::views::modelling::ModelForm;
use crate::views::reasons::MemorySection;
use crate::views::store::{use_slice, use_store};

#[component]
pub fn AnswerTab() -> Html {
    let &(is_model, is_unbuilt) = &*use_slice(|model| {
        let context = &model.context();
        (context.documents.model().is_some(), context.game.is_unbuilt_model())
    });
    html! { <>if is_model { <ModelForm /> } if !is_unbuilt { <GameAnswer /> }</> }
}

#[component]
fn GameAnswer() -> Html {
    let store = use_store();
    let &(is_empty, has_errors, is_whole) = &*use_slice(|model| {
        let context = &model.context();

        (
            context.game.sketch().vertices.is_empty(),
            !context.game.document().parsed().errors.is_empty(),
            context.game.input.is_some(),
        )
    });
    let is_hidden = *use_slice(|model| model.view.hidden);
    if is_empty && !has_errors {
        return html! { <>
            <p class="lead">{"Draw a game, and the answer appears here."}</p>
            <ol class="steps">
                <li>{"Pick a shape, and click the canvas. Player 1 moves at circles, Player 2 at boxes, and chance at diamonds."}</li>
                <li>{"Drag from one vertex to another for an edge. Every vertex needs a way out."}</li>
                <li>{"Click an edge's label to set its payoff."}</li>
            </ol>
            <p class="quiet">{"Or type the game in the Text tab."}</p>
        </> };
    }
    html! { <>
        <Notes />
        if is_whole {
            <notes::InTheModel />
            <selected::Selected />
            if is_hidden { <GuessView /> }
            <chart::WindowChart />
            <MemorySection />
            <moves::OtherMoves />
        } else {
            <p class="lead">{"There is no answer until the game is whole."}</p>
            <p class="quiet">
                {if !has_errors { "Each problem is marked on the canvas, with a fix." } else { "The text has an error." }}
            </p>
            <p><button onclick={store.on(Command::ShowTab(Tab::Text))}>{"See them all in the text"}</button></p>
        }
        <table::VertexTable />
    </> }
}
