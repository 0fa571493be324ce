//! The Answer tab, and the Certificate tab (`certificate.rs`) that the status line leads to.
//!
//! The Answer tab leads with the selected vertex's verdict and its reason (`selected.rs`), with its
//! numbers in full (`exact.rs`). Only what bears on the verdict comes between the two: a model's
//! form, and the notes that warn of how the game was read (`notes.rs`). All else is folded into
//! sections (`section.rs`):
//!
//! - whether the value reaches a bound (`bound.rs`), and the chart of values (`bars.rs`) by window
//!   length (`chart.rs`) or by another setting (`sweep.rs`);
//! - the players' memory, and the other moves from the vertex (`moves.rs`);
//! - the table of all vertices (`table.rs`);
//! - the routine notes.

mod bars;
mod bound;
mod certificate;
mod chart;
mod exact;
mod moves;
mod notes;
mod section;
mod selected;
mod sweep;
mod table;

use yew::prelude::*;

pub use certificate::CertificateView;
pub use notes::{NoteCount, Notes};

use self::section::FoldedSection;
use crate::model::answer::Section;
use crate::model::command::Command;
use crate::model::view::Tab;
use crate::views::guess::GuessView;
use crate::views::modelling::ModelForm;
use crate::views::reasons::MemorySection;
use crate::views::store::{use_slice, use_store};

#[component]
pub fn AnswerTab() -> Html {
    let is_model = *use_slice(|model| model.documents.prism_model().is_some());
    let is_unbuilt = *use_slice(|model| model.game.is_unbuilt_model());
    let is_whole = *use_slice(|model| model.game.input.is_some());
    html! {
        <>
            // A model keeps the verdict's room while it is rebuilt, so that its form holds still.
            if is_whole || is_model {
                <selected::Verdict />
            }
            if is_model {
                <notes::Hints />
                <ModelForm />
            }
            if !is_unbuilt {
                <GameAnswer />
            }
        </>
    }
}

#[component]
fn GameAnswer() -> Html {
    let store = use_store();
    let is_empty = *use_slice(|model| model.game.sketch().vertices.is_empty());
    let has_errors = *use_slice(|model| !model.game.document().parsed().errors.is_empty());
    let is_whole = *use_slice(|model| model.game.input.is_some());
    let is_hidden = *use_slice(|model| model.view.hidden);
    let is_guessing = *use_slice(|model| model.view.hidden && model.parts.guess.guess.is_some());
    if is_empty && !has_errors {
        return how_to_draw();
    }

    let what_is_wrong = if has_errors {
        "The text has an error."
    } else {
        "Each problem is marked on the canvas, with a fix."
    };
    html! {
        <>
            <Notes />
            if is_whole {
                <notes::InTheModel />
                if !is_guessing {
                    <selected::SelectedAnswer />
                }
                if is_hidden {
                    <GuessView />
                } else {
                    <FoldedSection section={Section::Value}>
                        <bound::BoundQuestion />
                        <sweep::ValueChart />
                    </FoldedSection>
                    <chart::BarReason />
                    <FoldedSection section={Section::Strategies}>
                        <MemorySection />
                        <moves::OtherMoves />
                    </FoldedSection>
                }
            } else {
                <p class="lead">{"There is no answer until the game is whole."}</p>
                <p class="quiet">{what_is_wrong}</p>
                <p>
                    <button onclick={store.on(Command::ShowTab(Tab::Text))}>
                        {"See them all in the text"}
                    </button>
                </p>
            }
            <FoldedSection section={Section::Vertices}>
                <table::VertexTable />
            </FoldedSection>
            <notes::RoutineNotes />
        </>
    }
}

/// What the tab says of a blank game.
fn how_to_draw() -> Html {
    html! {
        <>
            <p class="lead">{"Draw a game, and the answer appears here."}</p>
            <ol class="steps">
                <li>
                    {"Pick a shape, then a spot on the canvas. Player 1 moves at circles, Player 2 \
                      at boxes, and chance at diamonds."}
                </li>
                <li>
                    {"Drag from one vertex to another for an edge. Every vertex needs a way out."}
                </li>
                <li>{"Pick an edge's label to set its payoff."}</li>
            </ol>
            <p class="quiet">{"Or type the game in the Text tab."}</p>
        </>
    }
}
