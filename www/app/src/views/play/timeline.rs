//! The play as a strip below the canvas. Only the steps in view are drawn, so its length costs
//! nothing.

use std::ops::Range;

use casement::internal::game::number::{brief_payoff, grouped};
use casement::internal::game::{Game, Number, Numerals, Player, player_label};
use casement::internal::play::{Play, PlayStep};
use casement::internal::strategy::WindowStep;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::chips::colour;
use super::hook::use_playing;
use crate::model::play::{MeanLine, MeanStep, PlayAction, PlayState};
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::name;

/// How many steps are drawn beyond each end of the view.
const SPARE_STEPS: usize = 4;

#[component]
pub fn Timeline() -> Html {
    let is_shown = *use_slice(|model| {
        let play = &model.parts.play;

        play.play().is_some() && play.session.editing.is_none()
    });
    html! { if is_shown { <Strip /> } }
}

/// Wide enough for most of a long name. The first names stand for the rest.
fn step_width(game: &Game) -> usize {
    let longest =
        game.vertices().take(100).map(|vertex| game.name(vertex).chars().take(20).count()).max();
    (30 + 10 * longest.unwrap_or(0)).clamp(66, 150)
}

#[component]
fn Strip() -> Html {
    let (store, lent, scroller) = (use_store(), use_playing(), use_node_ref());
    // How far the strip is scrolled, and how wide it is.
    let measured = use_state_eq(|| (0, 0));
    let measure =
        |strip: HtmlElement| (strip.scroll_left() as usize, strip.client_width() as usize);
    let playing = lent.get();
    let (cursor, count) = playing.play().map_or((0, 0), |play| (play.cursor(), play.steps().len()));
    let step_width = playing.play().map_or(1, |play| step_width(play.game()));

    // Where the strip is about to be scrolled: it follows the cursor, and is free in between.
    let followed = use_mut_ref(|| None);
    let (mut left, width) = scroller.cast().map_or(*measured, measure);
    let must_follow = *followed.borrow() != Some((cursor, count));
    if must_follow {
        let ahead = if width > 4 * step_width { 2 } else { 1 };
        let leftmost = ((cursor + ahead) * step_width).saturating_sub(width);
        left = left.min(cursor.saturating_sub(1) * step_width).max(leftmost);
    }
    use_effect({
        let (scroller, measured) = (scroller.clone(), measured.clone());
        move || match scroller.cast::<HtmlElement>() {
            Some(strip) if width == 0 && strip.client_width() > 0 => measured.set(measure(strip)),
            Some(strip) if must_follow => {
                followed.replace(Some((cursor, count)));
                strip.set_scroll_left(left as i32);
            }
            _ => {}
        }
    });
    let Some(play) = playing.play() else { return Html::default() };

    // The strip is never wider than the screen, and may grow to it without being drawn anew.
    let widest = gloo::utils::document_element().client_width() as usize;
    let drawn = (left / step_width).saturating_sub(SPARE_STEPS).min(count)
        ..count.min((left + widest) / step_width + SPARE_STEPS);
    let (players, depth) = (playing.with_memory_row(), deepest(play, drawn.clone()));
    let onkeydown = {
        let store = store.clone();
        move |event: KeyboardEvent| {
            let step = match event.key().as_str() {
                "ArrowLeft" | "ArrowDown" => cursor.saturating_sub(1),
                "ArrowRight" | "ArrowUp" => cursor + 1,
                "PageDown" => cursor.saturating_sub(10),
                "PageUp" => cursor + 10,
                "Home" => 0,
                "End" => count,
                _ => return,
            };
            event.prevent_default();
            event.stop_propagation();
            store.send(if step == cursor + 1 { PlayAction::Step } else { PlayAction::GoTo(step) });
        }
    };
    let (question, means) = (play.question(), MeanLine::new(play, drawn.clone()));
    let has_payoffs = question.kind().has_payoffs();
    let watched = if question.follows_mean() {
        "Mean"
    } else if has_payoffs {
        "Window"
    } else {
        "Target"
    };
    let whose = |player: Player| html! { <>{player_label(player)}<span class="wordy">{"’s memory"}</span></> };
    html! {
        <section class={classes!("timeline", (!has_payoffs).then_some("of-targets"))} aria-label="Timeline">
            <div class="timeline-rows" aria-hidden="true">
                <span class="row-vertex">{"Play"}</span>
                <span class="row-window">{watched}</span>
                for &player in &players { <span class="row-memory">{whose(player)}</span> }
            </div>
            <div
                class="timeline-strip" ref={scroller} role="slider" tabindex="0" aria-label="Step of the play"
                aria-valuemin="0" aria-valuemax={(count - 1).to_string()} aria-valuenow={cursor.to_string()}
                aria-valuetext={format!("Step {}, at {}", grouped(cursor), play.game().name(play.current().vertex))}
                onscroll={move |event: Event| measured.set(measure(event.target_unchecked_into()))} {onkeydown}
            >
                <div class="timeline-steps" style={format!("--step: {step_width}px; --memories: {}; width: {}px", players.len(), (count + 1) * step_width)}>
                    {for drawn.map(|index| column(&store, &playing, play, &players, index, (&depth, means.as_ref())))}
                </div>
            </div>
        </section>
    }
}

/// The lowest sum among the steps, to which the bars are scaled.
fn deepest(play: &Play, steps: Range<usize>) -> Number {
    let owed = |step: &PlayStep| match &step.window {
        Some(WindowStep::Open(window) | WindowStep::Overrun(window)) => Some(window.sum.clone()),
        _ => None,
    };
    play.steps()[steps].iter().filter_map(owed).min().unwrap_or(Number::NEG_ONE)
}

fn column(
    store: &Store,
    playing: &PlayState,
    play: &Play,
    players: &[Player],
    index: usize,
    (depth, means): (&Number, Option<&MeanLine>),
) -> Html {
    let (step, question) = (&play.steps()[index], play.question());
    let mistake = playing.values().and_then(|play_values| play.mistake(index, play_values));
    let vertex = play.game().name(step.vertex);
    let class = classes!(
        "moment",
        (index == play.cursor()).then_some("current"),
        (index > play.cursor()).then_some("ahead")
    );
    let title = format!(
        "Step {}, at {}. {}",
        grouped(index),
        play.game().name_and_words(step.vertex),
        mistake.as_ref().map(ToString::to_string).unwrap_or_default()
    );
    html! {
        <div key={index} {class} {title} style={format!("left: calc({index} * var(--step))")} data-step={index.to_string()} onclick={store.on(PlayAction::GoTo(index))}>
            <div class="row-vertex">
                if let Some(payoff) = step.payoff.as_ref().filter(|_| question.kind().has_payoffs()) {
                    <span class={classes!("payoff", (*payoff < Number::ZERO).then_some("negative"))}>{play.numerals().payoff(play.steps()[index - 1].vertex, step.vertex)}</span>
                }
                {name(vertex)}
                if mistake.is_some() { <span class="slip">{"!"}</span> }
            </div>
            <div class="row-window">
                if question.kind().has_target() && question.is_target(step.vertex) { <span class="closed">{"✓ in"}</span> }
                {means.and_then(|means| means.at(index)).map(mean_cell)}
                if let Some(window) = &step.window { {window_cell(window, question.kind().has_window_length().then_some(question.window), depth, play.numerals())} }
            </div>
            for &player in players {
                <div class="row-memory">
                    if let Some(memory) = playing.memory(player, index) {
                        <span class={classes!("chip", colour(memory.index))}>{memory.name}if let Some(word) = memory.reset { <small>{" "}{word}</small> }</span>
                    }
                </div>
            }
        </div>
    }
}

fn window_cell(step: &WindowStep, length: Option<u32>, depth: &Number, numerals: Numerals) -> Html {
    let (window, class, note) = match step {
        WindowStep::Closed(window) if window.age == 1 => {
            return html! { <span class="closed at-once">{"✓"}</span> };
        }
        WindowStep::Closed(window) => {
            return html! { <span class="closed">{"✓ closed"}<small>{format!("in {}", window.age)}</small></span> };
        }
        WindowStep::Overrun(window) => (window, "owed overrun", "overrun".into()),
        WindowStep::Open(window) => match length {
            Some(length) => (window, "owed", format!("{} of {length}", window.age)),
            None => (window, "owed", format!("for {}", window.age)),
        },
    };
    let share = (&window.sum / depth).to_f64_fast();
    html! { <span {class} style={format!("--share: {share:.2}")}><b>{numerals.signed(&window.sum)}</b><small>{note}</small></span> }
}

/// The line comes in from the middle of the column before.
fn mean_cell(
    MeanStep { mean, height, height_before, threshold_height, is_short }: MeanStep,
) -> Html {
    let y = |height: u8| format!("{}%", 100 - height);
    html! {
        <span class={classes!("running-mean", is_short.then_some("short"))}>
            <b>{brief_payoff(&mean)}</b>
            <svg aria-hidden="true">
                if let Some(level) = threshold_height { <line class="threshold" x1="0" x2="100%" y1={y(level)} y2={y(level)} /> }
                if let Some(before) = height_before { <line x1="-50%" x2="50%" y1={y(before)} y2={y(height)} /> }
                <circle cx="50%" cy={y(height)} r="3" />
            </svg>
        </span>
    }
}
