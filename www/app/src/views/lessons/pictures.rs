//! A step's windows, tables, machines and reasons: under the game where there is room, and
//! otherwise in the text.

use casement::internal::game::number::counted;
use casement::internal::game::{Game, Question, player_label};
use casement::internal::reason::Reason;
use casement::internal::strategy::{Decision, Strategy};
use yew::prelude::*;

use crate::lessons::{Exhibit, MachineExhibit, TableExhibit};
use crate::model::notice::as_sentence;
use crate::model::reasons::Plot;
use crate::model::shared::Shared;
use crate::model::shown::SolverInput;
use crate::views::algorithm::{TABLE_C, numbers_table};
use crate::views::play::{MachineDiagram, is_drawable};
use crate::views::reasons::{claims, sum_plot};
use crate::views::store::use_slice;
use crate::views::widgets::{sentence, window_picture};

/// In pixels, what a phone has for a window, and what one step of it may take.
const WINDOW_WIDTH: f64 = 336.0;
const STEP_WIDTHS: (f64, f64) = (30.0, 42.0);

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Which of the two places this is. The pictures are in one at a time.
    #[prop_or_default]
    pub under_game: bool,
}

#[component]
pub fn StepPictures(&Props { under_game }: &Props) -> Html {
    let slice = use_slice(|model| {
        let study = model.mode.study()?;
        let canvas = &model.parts.canvas;
        let context = &model.context();

        let reading = study.duel().and_then(|duel| duel.reading().cloned());
        Some((study.exhibition.clone()?, reading, canvas.has_room_below(context)))
    });
    let Some((exhibition, reading, _)) = (*slice).as_ref().filter(|slice| slice.2 == under_game)
    else {
        return Html::default();
    };
    let shown = |found: &Result<Exhibit, String>| match found {
        Ok(exhibit) => picture(exhibit, &exhibition.input, reading.as_ref()),
        Err(cause) => {
            html! { <p class="fact unknown">{as_sentence(format!("something is not drawn, since {cause}"))}</p> }
        }
    };
    let class = classes!(
        "pictures",
        under_game.then_some("under-game"),
        (!exhibition.is_current).then_some("pending")
    );
    html! {
        if exhibition.found.iter().any(|found| found.as_ref().map_or(true, Exhibit::is_picture)) {
            <div {class} role="group" aria-label="The step’s pictures" tabindex="0">{for exhibition.found.iter().map(shown)}</div>
        }
    }
}

/// `reading` is what the step's own machine is doing.
pub fn picture(exhibit: &Exhibit, input: &SolverInput, reading: Option<&Decision>) -> Html {
    match exhibit {
        Exhibit::Window(window) => window_picture(
            window,
            (WINDOW_WIDTH / window.sums.len() as f64).clamp(STEP_WIDTHS.0, STEP_WIDTHS.1).floor(),
        ),
        Exhibit::Table(exhibit) => table(exhibit),
        Exhibit::Machine(exhibit) => {
            machine(exhibit, input.game(), reading.filter(|_| exhibit.is_own))
        }
        Exhibit::Reason(_, question, found) => reason(found, question, input),
        Exhibit::Edges(_) | Exhibit::Labels(_) | Exhibit::Dimmed(_) | Exhibit::Moves(_) => {
            Html::default()
        }
    }
}

fn table(TableExhibit { is_exact, columns, rows, is_cut_short }: &TableExhibit) -> Html {
    let caption =
        if *is_exact { "The wrong table: the best sum after exactly i steps" } else { TABLE_C };
    let row = |(row, number): (&Vec<_>, usize)| {
        (html! { <>{"i = "}{number}</> }, row.iter().cloned().map(Some).collect())
    };
    html! {
        <figure>
            <figcaption>{caption}if *is_cut_short { {" (its beginning)"} }</figcaption>
            {numbers_table(caption, columns.iter().map(String::as_str).collect(), rows.iter().zip(1..).map(row).collect())}
        </figure>
    }
}

fn machine(
    MachineExhibit { pared, is_own, .. }: &MachineExhibit,
    game: &Game,
    reading: Option<&Decision>,
) -> Html {
    let kind = if *is_own { "machine" } else { "optimal machine" };
    let title = format!(
        "{}’s {kind} has {}. ",
        player_label(pared.player),
        counted(pared.states.len(), "state", "states")
    );
    let has_diagram = pared.states.len() > 1 && is_drawable(pared);
    let rest = match pared.states.len() {
        1 => "Its moves are marked on the game.",
        _ if has_diagram => {
            "An arrow says: vertex read / move, or ε for none. Other vertices leave the state as it is."
        }
        _ => "The Play tab has its table.",
    };
    html! {
        <figure class={classes!("machine-picture", has_diagram.then_some("has-diagram"))}>
            <figcaption><strong>{title}</strong>{rest}</figcaption>
            if has_diagram {
                <MachineDiagram strategy={Shared::new(Strategy::Machine(pared.clone()))} game={Shared::new(game.clone())} reading={reading.cloned()} is_pared=true />
            }
        </figure>
    }
}

fn reason(reason: &Reason, question: &Question, input: &SolverInput) -> Html {
    let asked = input.question();
    let has_own_window = question.kind().has_window_length()
        && (question.window != asked.window || !asked.kind().has_window_length());
    let plot = reason
        .examples
        .first()
        .filter(|play| play.vertices.len() > 1)
        .map(|play| Plot::new(play, input.game(), question));
    html! {
        <div class="reason reason-picture">
            <div>
                <p>if has_own_window { <strong>{format!("With ℓ = {}: ", question.window)}</strong> }<span class="headline">{sentence(&reason.headline)}</span></p>
                {claims(reason)}
            </div>
            if let Some(plot) = plot { <figure><figcaption>{plot.title.clone()}</figcaption>{sum_plot(&plot)}</figure> }
        </div>
    }
}
