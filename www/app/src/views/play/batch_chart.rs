//! The chart of a batch of plays: the running share of wins, and the line of the exact probability
//! on which it settles. The lines stretch to any width, and the words around them keep their size.

use casement::internal::game::number::{counted, grouped};
use casement::internal::play::Batch;
use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::model::play::BatchPlot;
use crate::model::shared::Shared;
use crate::views::dom::matches_media;

/// The pause before more plays are revealed.
const FRAME_MS: u32 = 35;
/// Each frame reveals one more play for every so many that are shown already. So the first plays,
/// in which the share swings most, come slowly.
const SHOWN_PER_NEW_PLAY: usize = 10;

#[derive(PartialEq, Properties)]
pub struct BatchChartProps {
    pub batch: Shared<Batch>,
    /// The words before the count of wins.
    #[prop_or("Player 1 won")]
    pub won: &'static str,
}

/// Reveals the plays of a batch in about two seconds, or at once if the user prefers less motion.
#[component]
pub fn BatchChart(BatchChartProps { batch, won }: &BatchChartProps) -> Html {
    // The count starts again for a new batch.
    let progress = use_state(|| (batch.clone(), 1));
    let (counted_batch, count) = &*progress;
    let revealed = if matches_media("(prefers-reduced-motion: reduce)") {
        batch.outcomes.len()
    } else if counted_batch == batch {
        *count
    } else {
        1
    };

    let setter = progress.setter();
    use_effect_with((batch.clone(), revealed), |(batch, revealed)| {
        let is_unfinished = *revealed < batch.outcomes.len();
        let next = (batch.clone(), revealed + 1 + revealed / SHOWN_PER_NEW_PLAY);
        let timeout = is_unfinished.then(|| Timeout::new(FRAME_MS, move || setter.set(next)));
        move || drop(timeout)
    });
    batch_chart(batch, revealed, won)
}

/// The chart of the first `revealed` plays, with a key that states the share and the exact figure.
fn batch_chart(batch: &Batch, revealed: usize, won: &str) -> Html {
    let plot = BatchPlot::new(batch, revealed);
    let total = batch.outcomes.len();
    let is_finished = revealed >= total;
    let [bottom_label, top_label] = plot.axis_labels();

    // Plays count along the x axis, and the y axis runs down from 0 to 100.
    let y = |height: f64| format!("{:.1}", 100.0 - 100.0 * height);
    let point = |(index, height): (usize, f64)| format!("{},{}", index + 1, y(height));
    let points: Vec<_> = plot.heights().into_iter().enumerate().map(point).collect();
    let exact_y = y(plot.exact_height());
    let average_name = plot.average_name(won);
    let summary =
        format!("{}: {}. {}: {}.", average_name, plot.average(), plot.exact_name(), plot.exact());
    html! {
        <div class="batch" data-finished={is_finished.to_string()}>
            <div class="batch-plot" aria-hidden="true">
                <div class="batch-heights"><span>{top_label}</span><span>{bottom_label}</span></div>
                <svg viewBox={format!("0 0 {total} 100")} preserveAspectRatio="none">
                    <polyline class="average" points={points.join(" ")} />
                    <path class="exact-line" d={format!("M0,{exact_y}H{total}")} />
                </svg>
                <div class="batch-counts">
                    <span>{"0"}</span>
                    <span>{grouped(total / 2)}</span>
                    <span>{counted(total, "play", "plays")}</span>
                </div>
            </div>
            <div class="batch-key" aria-hidden="true">
                <p class="average">{average_name}{": "}<strong>{plot.average()}</strong></p>
                <p class="exact-line">{plot.exact_name()}{": "}<strong>{plot.exact()}</strong></p>
            </div>
            // A screen reader hears the result once, and not every frame.
            <p class="batch-summary" role="status">{is_finished.then_some(summary)}</p>
        </div>
    }
}
