//! The buttons that move the token.

use yew::prelude::*;

use super::hook::use_playing;
use crate::model::play::{PlayAction, PlayMsg, SPEEDS};
use crate::views::dom::{PANEL, focus};
use crate::views::store::{use_slice, use_store};
use crate::views::widgets::{Choice, move_in_words, name};

#[component]
pub fn Controls() -> Html {
    let selected = *use_slice(|model| {
        let context = &model.context();
        context.game.sketch().find(context.view.selection.vertices().last()?)
    });
    let (store, lent) = (use_store(), use_playing());
    let playing = lent.get();
    let session = &playing.session;
    let (running, is_yours, is_waiting) =
        (session.running, session.is_yours(), session.is_waiting());
    let Some(play) = &session.play else { return Html::default() };
    // A disabled button would drop the keyboard's focus, so these only say that they are idle.
    let idle = |is_idle: bool| is_idle.then_some("true");
    let cannot_run = is_waiting && !running;
    html! {
        <div class="play-controls" role="group" aria-label="Move the token">
            <button title="Restart (R)" aria-disabled={idle(play.steps().len() == 1)} onclick={store.on(PlayAction::Restart)}>{"Restart"}</button>
            <button title="Back (,)" aria-disabled={idle(play.cursor() == 0)} onclick={store.on(PlayAction::Back)}>{"Back"}</button>
            <button title="Step (.)" class={classes!("step", (!is_yours).then_some("primary"))} aria-disabled={idle(is_waiting)} onclick={store.on(PlayMsg::Step)}>{"Step"}</button>
            <button title="Run or pause (P)" class="run" aria-disabled={idle(cannot_run)} onclick={(!cannot_run).then(|| store.on(PlayAction::Run(!running)))}>{if running { "Pause" } else { "Run" }}</button>
            <Choice
                label="Speed" options={SPEEDS.map(|speed| speed.label.to_owned()).to_vec()}
                chosen={SPEEDS.iter().position(|&speed| speed == session.speed).unwrap_or_default()}
                onchoose={store.with(|index: usize| PlayAction::SetSpeed(SPEEDS[index]))}
            />
            if let Some(vertex) = selected {
                <button title="Play from the selected vertex (Shift+R)" class="play-from" onclick={store.on(PlayAction::StartAt(vertex))}>
                    <span>{"Play from "}{name(play.game().name(vertex))}</span>
                </button>
            }
        </div>
    }
}

/// For other tabs: starts a play at the vertex that they speak of.
#[component]
pub fn PlayFromHere() -> Html {
    let store = use_store();
    let onclick = move |_| {
        store.send(PlayMsg::PlayFromFocus);
        focus(PANEL);
    };
    html! { <button class="play-from-here" {onclick}>{"Play from here"}</button> }
}

/// Your moves, as buttons.
#[component]
pub fn Choices() -> Html {
    const MOST_LISTED: usize = 200;
    let (store, lent) = (use_store(), use_playing());
    let playing = lent.get();
    let Some(play) =
        playing.play().filter(|play| play.is_your_choice() && !playing.session.is_waiting())
    else {
        return Html::default();
    };
    let (game, has_payoffs) = (play.game(), play.question().kind().has_payoffs());
    let here = play.current().vertex;
    let edges = game.edges_from(here);
    let choice = |edge: &casement::internal::game::Edge| {
        let onclick = store.on::<()>(PlayAction::Move(edge.to));
        // The button is about to go, so the keyboard moves on to Step.
        let onclick = move |_| {
            focus(".play-controls .step");
            onclick.emit(());
        };
        let payoff = has_payoffs.then(|| play.numerals().payoff(here, edge.to));
        let probability = edge
            .probability
            .is_some()
            .then(|| format!("p {}", play.numerals().probability(here, edge.to)));
        html! {
            <button {onclick}>
                <span>{"Move to "}{move_in_words(game, here, edge.to)}</span>
                <span class="detail">{payoff.into_iter().chain(probability).collect::<Vec<_>>().join(", ")}</span>
            </button>
        }
    };
    let onchoose = {
        let successors: Vec<_> = edges.iter().map(|edge| edge.to).collect();
        store
            .with(PlayAction::Move)
            .filter_reform(move |index: usize| Some(successors[index.checked_sub(1)?]))
    };
    html! {
        <div class="choices" role="group" aria-label="Your move">
            if edges.len() <= MOST_LISTED { for edge in edges { {choice(edge)} } } else {
                <Choice
                    label="Move to" chosen={0} onchoose={move |index| _ = onchoose.emit(index)}
                    options={["Move to…".into()].into_iter().chain(edges.iter().map(|edge| game.name_and_news(here, edge.to).to_string())).collect::<Vec<_>>()}
                />
            }
        </div>
    }
}
