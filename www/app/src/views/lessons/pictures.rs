//! A step's windows, tables, machines and reasons: under the game where there is room, and
//! otherwise in the text.

use casement::internal::format::panel::Plot;
use casement::internal::game::number::counted;
use casement::internal::game::{Game, Question, player_label};
use casement::internal::play::WindowPath;
use casement::internal::reason::Reason;
use casement::internal::strategy::{Decision, Strategy};
use yew::prelude::*;

use crate::lessons::{Exhibit, MachineExhibit, TableExhibit};
use crate::model::lesson::Exhibition;
use crate::model::notice::as_sentence;
use crate::model::shared::Shared;
use crate::model::shown::SolverInput;
use crate::views::algorithm::numbers_table;
use crate::views::play::{MachineDiagram, is_drawable};
use crate::views::reasons::{claims, sum_plot};
use crate::views::store::use_slice;
use crate::views::widgets::{sentence, window_picture};

/// The width that a phone has for the picture of a window, in pixels.
const WINDOW_WIDTH: f64 = 336.0;
/// The least width of one step in that picture, in pixels.
const LEAST_STEP_WIDTH: f64 = 30.0;
/// The greatest width of one step in that picture, in pixels.
const MOST_STEP_WIDTH: f64 = 42.0;

#[derive(PartialEq, Properties)]
pub struct StepPicturesProps {
    /// Whether this is the place under the game, or the one in the text. The pictures are in one
    /// of them at a time.
    #[prop_or_default]
    pub under_game: bool,
}

#[derive(PartialEq)]
struct StepPicturesSlice {
    exhibition: Exhibition,
    /// What the step's machine is doing in the play against the reader.
    decision: Option<Decision>,
    has_room_under_game: bool,
}

#[component]
pub fn StepPictures(&StepPicturesProps { under_game }: &StepPicturesProps) -> Html {
    let slice = use_slice(|model| {
        let study = model.mode.study()?;
        Some(StepPicturesSlice {
            exhibition: study.exhibition.clone()?,
            decision: study.duel().and_then(|duel| duel.reading().cloned()),
            has_room_under_game: model.parts.canvas.has_room_below(&model.context()),
        })
    });
    let Some(StepPicturesSlice { exhibition, decision, has_room_under_game }) = &*slice else {
        return Html::default();
    };
    if *has_room_under_game != under_game {
        return Html::default();
    }

    let takes_room = |found: &Result<Exhibit, String>| match found {
        Ok(exhibit) => exhibit.is_picture(),
        Err(_) => true,
    };
    let view = |found: &Result<Exhibit, String>| match found {
        Ok(exhibit) => picture(exhibit, &exhibition.input, decision.as_ref()),
        Err(cause) => {
            let excuse = as_sentence(format!("something is not drawn, since {cause}"));
            html! { <p class="fact unknown">{excuse}</p> }
        }
    };
    let class = classes!(
        "pictures",
        under_game.then_some("under-game"),
        (!exhibition.is_current).then_some("pending")
    );

    html! {
        if exhibition.found.iter().any(takes_room) {
            <div {class} role="group" aria-label="The step’s pictures" tabindex="0">
                {for exhibition.found.iter().map(view)}
            </div>
        }
    }
}

/// The part of an exhibit that is not on the canvas. `decision` is what the step's own machine is
/// doing.
pub fn picture(exhibit: &Exhibit, input: &SolverInput, decision: Option<&Decision>) -> Html {
    match exhibit {
        Exhibit::Window(window) => window_picture(window, step_width(window)),
        Exhibit::Table(table) => table_picture(table),
        Exhibit::Machine(machine) => {
            let decision = if machine.is_own { decision } else { None };
            machine_picture(machine, input.game(), decision)
        }
        Exhibit::Reason(_, question, reason) => reason_picture(reason, question, input),
        Exhibit::Edges(_) | Exhibit::Labels(_) | Exhibit::Dimmed(_) | Exhibit::Moves(_) => {
            Html::default()
        }
    }
}

fn step_width(window: &WindowPath) -> f64 {
    let fitting = WINDOW_WIDTH / window.sums.len() as f64;
    fitting.clamp(LEAST_STEP_WIDTH, MOST_STEP_WIDTH).floor()
}

fn table_picture(exhibit: &TableExhibit) -> Html {
    let table = exhibit.table();
    html! {
        <figure>
            <figcaption>{&table.caption}</figcaption>
            {numbers_table(&table)}
        </figure>
    }
}

fn machine_picture(exhibit: &MachineExhibit, game: &Game, decision: Option<&Decision>) -> Html {
    let machine = &exhibit.pared;
    let state_count = machine.states.len();
    let has_diagram = state_count > 1 && is_drawable(machine);

    let kind = if exhibit.is_own { "machine" } else { "optimal machine" };
    let states = counted(state_count, "state", "states");
    let title = format!("{}’s {kind} has {states}. ", player_label(machine.player));
    let explanation = if state_count == 1 {
        "Its moves are marked on the game."
    } else if has_diagram {
        MachineExhibit::HOW_TO_READ
    } else {
        "The Play tab has its table."
    };

    html! {
        <figure class={classes!("machine-picture", has_diagram.then_some("has-diagram"))}>
            <figcaption>
                <strong>{title}</strong>
                {explanation}
            </figcaption>
            if has_diagram {
                <MachineDiagram
                    strategy={Shared::new(Strategy::Machine(machine.clone()))}
                    game={Shared::new(game.clone())}
                    reading={decision.cloned()}
                    is_pared=true
                />
            }
        </figure>
    }
}

/// `question` is the one that the reason answers, which may differ from the one on the page.
fn reason_picture(reason: &Reason, question: &Question, input: &SolverInput) -> Html {
    let on_page = input.question();
    let page_has_same_window =
        on_page.kind().has_window_length() && on_page.window == question.window;
    let states_window = question.kind().has_window_length() && !page_has_same_window;

    let plot = match reason.examples.first() {
        Some(play) if play.vertices.len() > 1 => Some(Plot::new(play, input.game(), question)),
        _ => None,
    };

    html! {
        <div class="reason reason-picture">
            <div>
                <p>
                    if states_window {
                        <strong>{format!("With ℓ = {}: ", question.window)}</strong>
                    }
                    <span class="headline">{sentence(&reason.headline)}</span>
                </p>
                {claims(reason)}
            </div>
            if let Some(plot) = plot {
                <figure>
                    <figcaption>{plot.title.clone()}</figcaption>
                    {sum_plot(&plot)}
                </figure>
            }
        </div>
    }
}
