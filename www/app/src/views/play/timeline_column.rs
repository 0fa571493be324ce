//! One step's column in the timeline. From top to bottom it has the vertex with the payoff that led
//! there, the progress towards the objective, and each strategy's memory.

use std::ops::Range;

use casement::internal::game::number::{brief_payoff, grouped};
use casement::internal::game::{Number, Player};
use casement::internal::play::{Play, PlayStep};
use casement::internal::strategy::WindowStep;
use yew::prelude::*;

use super::chips::memory_class;
use crate::model::play::{MeanLine, MeanStep, PlayAction, PlayState};
use crate::views::store::Store;
use crate::views::widgets::name;

/// What all the columns in view share, including the scales that they are drawn to.
pub struct TimelineColumns<'a> {
    store: &'a Store,
    playing: &'a PlayState,
    play: &'a Play,
    /// The players who have a row for their memory.
    players: &'a [Player],
    /// The lowest sum of an open window in view, whose bar has the full height.
    lowest_sum: Number,
    mean_line: Option<MeanLine<'a>>,
}

impl<'a> TimelineColumns<'a> {
    pub fn new(
        store: &'a Store,
        playing: &'a PlayState,
        play: &'a Play,
        players: &'a [Player],
        steps: Range<usize>,
    ) -> Self {
        let open_sums = play.steps()[steps.clone()].iter().filter_map(open_window_sum);
        let lowest_sum = open_sums.min().cloned().unwrap_or(Number::NEG_ONE);
        Self { store, playing, play, players, lowest_sum, mean_line: MeanLine::new(play, steps) }
    }

    pub fn column(&self, index: usize) -> Html {
        let play = self.play;
        let mistake = self.playing.values().and_then(|values| play.mistake(index, values));
        let class = classes!(
            "moment",
            (index == play.cursor()).then_some("current"),
            (index > play.cursor()).then_some("ahead")
        );
        let title = format!(
            "Step {}, at {}. {}",
            grouped(index),
            play.game().name_and_words(play.steps()[index].vertex),
            mistake.as_ref().map(ToString::to_string).unwrap_or_default()
        );
        html! {
            <div
                key={index}
                {class}
                {title}
                style={format!("left: calc({index} * var(--step))")}
                data-step={index.to_string()}
                onclick={self.store.on(PlayAction::GoTo(index))}
            >
                {self.vertex_row(index, mistake.is_some())}
                {self.objective_row(index)}
                for &player in self.players {
                    {self.memory_row(index, player)}
                }
            </div>
        }
    }

    fn vertex_row(&self, index: usize, is_mistake: bool) -> Html {
        let play = self.play;
        let step = &play.steps()[index];
        let payoff = if play.question().kind().has_payoffs() { step.payoff.as_ref() } else { None };
        html! {
            <div class="row-vertex">
                if payoff.is_some() {
                    <span class="payoff">
                        {play.numerals().payoff(play.steps()[index - 1].vertex, step.vertex)}
                    </span>
                }
                {name(play.game().name(step.vertex))}
                if is_mistake {
                    <span class="slip">{"!"}</span>
                }
            </div>
        }
    }

    /// Depending on the question, this shows a visit to the target, the running mean or the window.
    fn objective_row(&self, index: usize) -> Html {
        let question = self.play.question();
        let step = &self.play.steps()[index];
        let mean = self.mean_line.as_ref().and_then(|line| line.at(index));
        html! {
            <div class="row-window">
                if question.kind().has_target() && question.is_target(step.vertex) {
                    <span class="in-target">{"✓ in"}</span>
                }
                {mean.map(mean_cell)}
                if let Some(window) = &step.window {
                    {self.window_cell(window)}
                }
            </div>
        }
    }

    fn window_cell(&self, step: &WindowStep) -> Html {
        let question = self.play.question();
        match step {
            WindowStep::Closed(window) if window.age == 1 => {
                html! { <span class="closed at-once">{"✓"}</span> }
            }
            WindowStep::Closed(window) => html! {
                <span class="closed">
                    {"✓ closed"}<small>{format!("in {}", window.age)}</small>
                </span>
            },
            WindowStep::Overrun(window) => {
                self.sum_bar(&window.sum, "owed overrun", "overrun".into())
            }
            WindowStep::Open(window) if question.kind().has_window_length() => {
                self.sum_bar(&window.sum, "owed", format!("{} of {}", window.age, question.window))
            }
            WindowStep::Open(window) => {
                self.sum_bar(&window.sum, "owed", format!("for {}", window.age))
            }
        }
    }

    /// The sum of a window that has not closed, with a bar of its size.
    fn sum_bar(&self, sum: &Number, class: &'static str, note: String) -> Html {
        let share = (sum / &self.lowest_sum).to_f64_fast();
        html! {
            <span {class} style={format!("--share: {share:.2}")}>
                <b>{self.play.numerals().signed(sum)}</b>
                <small>{note}</small>
            </span>
        }
    }

    fn memory_row(&self, index: usize, player: Player) -> Html {
        html! {
            <div class="row-memory">
                if let Some(memory) = self.playing.memory(player, index) {
                    <span class={classes!("chip", memory_class(memory.index))}>
                        {memory.name}
                        if let Some(word) = memory.reset {
                            <small>{" "}{word}</small>
                        }
                    </span>
                }
            </div>
        }
    }
}

fn open_window_sum(step: &PlayStep) -> Option<&Number> {
    match step.window.as_ref()? {
        WindowStep::Open(window) | WindowStep::Overrun(window) => Some(&window.sum),
        WindowStep::Closed(_) => None,
    }
}

/// The running mean's point, and the line to it from the middle of the column before.
fn mean_cell(step: MeanStep) -> Html {
    let y = |height: u8| format!("{}%", 100 - height);
    html! {
        <span class={classes!("running-mean", step.is_short.then_some("short"))}>
            <b>{brief_payoff(&step.mean)}</b>
            <svg aria-hidden="true">
                if let Some(level) = step.threshold_height {
                    <line class="threshold" x1="0" x2="100%" y1={y(level)} y2={y(level)} />
                }
                if let Some(before) = step.height_before {
                    <line x1="-50%" x2="50%" y1={y(before)} y2={y(step.height)} />
                }
                <circle cx="50%" cy={y(step.height)} r="3" />
            </svg>
        </span>
    }
}
