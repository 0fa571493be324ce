//! The controls of a `play` task: what has happened, a button for each move, and the goals.

use yew::prelude::*;

use super::balance::Balance;
use crate::lessons::{MoveOffer, PlayGoal, PlayNews, TaskPlay, Turn};
use crate::model::lesson::{LessonMsg, state_class};
use crate::views::dom::scroll_to_node;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{Icon, job_status, sentence};

#[derive(PartialEq, Properties)]
pub struct PlayControlsProps {
    /// Stands above the list of goals.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn PlayControls(PlayControlsProps { children }: &PlayControlsProps) -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let study = model.mode.study()?;
        let playing = study.playing.as_ref()?;
        Some((study.place.clone(), playing.play.clone(), playing.job_statuses()))
    });
    let outcome = match &*slice {
        Some((_, Some(play), _)) => play.outcome(),
        _ => None,
    };
    let outcome_ref = use_outcome_in_view(outcome.is_some());
    let Some((place, play, jobs)) = &*slice else { return Html::default() };
    let Some(play) = play else { return jobs.iter().map(job_status).collect() };

    let named = &place.step().named_moves;
    let turn = play.turn();
    // A screen reader waits for the token to come to rest.
    let is_moving = turn == Turn::Automatic;

    html! {
        <div class="playing">
            <div class="news situation" role="status" aria-busy={is_moving.to_string()}>
                {play.situation(named).map(news_view)}
            </div>
            <div class={classes!("offers", is_moving.then_some("waiting"))}>
                {for play.offers(named).iter().map(|offer| move_button(&store, offer))}
                {way_on(&store, turn)}
            </div>
            <div class="news outcome" role="status" ref={outcome_ref}>{outcome.map(news_view)}</div>
            <Balance />
            {children.clone()}
            <ul class="goals" aria-label="Goals">
                {for play.goals.iter().map(|goal| goal_view(play, goal))}
            </ul>
        </div>
    }
}

/// A reference for the outcome's element, which is scrolled into view when an outcome appears.
#[hook]
fn use_outcome_in_view(has_outcome: bool) -> NodeRef {
    let outcome_ref = use_node_ref();
    let target = outcome_ref.clone();
    use_effect_with(has_outcome, move |&has_outcome| {
        if has_outcome {
            scroll_to_node(".lesson-body", &target, 0.0);
        }
    });
    outcome_ref
}

fn news_view(news: PlayNews) -> Html {
    html! { <p class={news.state.map(state_class)}>{sentence(&news.words)}</p> }
}

fn move_button(store: &Store, offer: &MoveOffer) -> Html {
    html! {
        <button type="button" onclick={store.on(LessonMsg::MoveTo(offer.to.clone()))}>
            <span>{sentence(&offer.label)}</span>
            {" "}
            <span class="payoffs">{&offer.payoffs}</span>
        </button>
    }
}

/// The button for a play that has stopped, and offers no move.
fn way_on(store: &Store, turn: Turn) -> Html {
    let (label, msg) = match turn {
        Turn::Reader | Turn::Automatic | Turn::Finished => return Html::default(),
        Turn::Paused => ("Let the token go on", LessonMsg::SendTokenOn),
        Turn::CutOff(_) | Turn::NoShortfalls | Turn::TooLong => {
            ("Start again", LessonMsg::StartAgain)
        }
    };
    html! { <button type="button" onclick={store.on(msg)}>{label}</button> }
}

fn goal_view(play: &TaskPlay, goal: &PlayGoal) -> Html {
    let is_met = play.is_met(goal);
    html! {
        <li class={is_met.then_some("met")}>
            <span class="tick" role="img" aria-label={if is_met { "Done:" } else { "To do:" }}>
                if is_met { {Icon::Check} }
            </span>
            <span>{sentence(&play.goal_in_words(goal))}</span>
        </li>
    }
}
