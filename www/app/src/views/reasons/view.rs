//! The reason that is on show: its numbered captions, the plot of a play, and the way to the Play
//! tab.

use casement::internal::game::Player;
use casement::internal::game::number::brief_payoff;
use casement::internal::reason::{Caption, Reason};
use yew::prelude::*;

use super::plot::sum_plot;
use crate::model::Msg;
use crate::model::command::Command;
use crate::model::jobs::JobPhase;
use crate::model::play::PlayMsg;
use crate::model::reasons::{Plot, ReasonMsg, Replay, claim_tone};
use crate::model::shown::SolverInput;
use crate::model::view::Selection;
use crate::views::dom::{PANEL, focus};
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{job_status, sentence};

#[derive(PartialEq, Properties)]
pub struct Props {
    /// For a tab that has stated the verdict already.
    #[prop_or_default]
    pub without_headline: bool,
}

#[component]
pub fn ReasonView(props: &Props) -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let reasons = &model.parts.reasons;
        let context = &model.context();

        let offers = (
            context.game.drawing.is_partial(),
            !reasons.is_drawn && context.view.selection.focus().is_none(),
        );
        Some((
            context.game.input.clone()?,
            reasons.topic?,
            reasons.shown(),
            reasons.example(),
            reasons.status(),
            offers,
        ))
    });
    let replay = use_slice(|model| {
        let reasons = &model.parts.reasons;
        let context = &model.context();
        reasons.replay(context)
    });
    let Some((input, topic, reason, example, status, offers)) = &*slice else {
        return Html::default();
    };
    let &(is_large, is_undrawn) = offers;
    let has_ended = matches!(status.phase, JobPhase::Stopped | JobPhase::Failed(_));
    let select = Command::Select(Selection::vertex(input.game().name(topic.vertex())));
    html! {
        <div class={classes!("reason", (reason.is_none() && !is_large && !has_ended).then_some("pending"))}>
            <div aria-live="polite">
                if let Some(reason) = reason {
                    if !props.without_headline { <p class="lead">{sentence(&reason.headline)}</p> }
                    {claims(reason)}
                }
            </div>
            {job_status(status)}
            if let Some(reason) = reason {
                if is_large { <p class="summary">{"The canvas shows only the part of it that is near the selection."}</p> }
                {plotted(&store, input, reason, *example)}
                <p class="row">
                    if let Some(replay) = &*replay { {play_buttons(&store, replay)} }
                    if is_undrawn { {leaving(&store, "", "Draw it", select)} }
                </p>
            } else if is_large && status.phase == JobPhase::Idle {
                <p>{leaving(&store, "", "Find the reason", ReasonMsg::Start)}</p>
            }
        </div>
    }
}

/// The numbered captions, and what they leave out.
pub fn claims(reason: &Reason) -> Html {
    let caption = |caption: &Caption| html! { <li class={claim_tone(caption.kind)}>{sentence(&caption.text)}</li> };
    html! { <>
        <ol class="claims">{for reason.captions.iter().map(caption)}</ol>
        if let Some(summary) = &reason.summary { <p class="summary">{sentence(summary)}</p> }
    </> }
}

/// A button that goes away once pressed, and so must hand the keyboard on.
fn leaving(store: &Store, class: &'static str, label: &str, msg: impl Into<Msg>) -> Html {
    html! { <button {class} onclick={store.on(msg.into()).reform(|_| focus(PANEL))}>{label.to_owned()}</button> }
}

fn plotted(store: &Store, input: &SolverInput, reason: &Reason, example: usize) -> Html {
    let Some(play) = reason.examples.get(example).filter(|play| play.vertices.len() > 1) else {
        return Html::default();
    };
    let plot = Plot::new(play, input.game(), input.question());
    let choice = |index: usize| {
        let play = &reason.examples[index];
        let label = match &play.payoff {
            Some(_) if play.is_worst_case => "worst case".into(),
            Some(payoff) => format!("pays {}", brief_payoff(payoff)),
            None if play.won => "won".into(),
            None => "lost".into(),
        };
        html! { <button class="plain" aria-pressed={(index == example).to_string()} onclick={store.on(ReasonMsg::ShowExample(index))}>{label}</button> }
    };
    html! { <>
        <div class="plot-head">
            <h2>{plot.title.clone()}</h2>
            if reason.examples.len() > 1 {
                <span role="group" aria-label="The example that is plotted">{for (0..reason.examples.len()).map(choice)}</span>
            }
        </div>
        {sum_plot(&plot)}
    </> }
}

fn play_buttons(store: &Store, replay: &Replay) -> Html {
    let challenge = |opponent: Player| {
        let label = if opponent == Player::One { "Try to beat her" } else { "Try to beat him" };
        leaving(store, "", label, PlayMsg::PlayAgainst(opponent))
    };
    html! { <>
        {leaving(store, "primary replay", &replay.label(), PlayMsg::Replay(replay.clone()))}
        {replay.opponent.map(challenge)}
    </> }
}
