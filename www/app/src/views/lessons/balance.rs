//! The timeline of a `play` task.
//!
//! Places are given as percentages of the picture, so that it fills any width and its text keeps
//! its size.

use std::ops::RangeInclusive;

use casement::internal::drawing::shortened;
use yew::prelude::*;

use crate::lessons::ShortfallState;
use crate::model::lesson::{BalanceBand, BalanceMove, BalancePlot, state_class};
use crate::views::store::use_slice;
use crate::views::widgets::name;

/// The percentages of the height between which the line runs.
const TOP: f64 = 30.0;
const BOTTOM: f64 = 76.0;
/// Keeps a flat line from causing a division by zero.
const SMALLEST_RANGE: f64 = 1e-150;
/// A sum with more characters than this is shortened.
const LONGEST_SUM: usize = 5;
/// A band's words take up this many columns.
const COLUMNS_OF_LABEL: usize = 2;

#[derive(PartialEq, Properties)]
pub struct BalanceProps {
    /// Whether this is the place under the game, or the one in the text. The timeline is in one of
    /// them at a time.
    #[prop_or_default]
    pub under_game: bool,
}

#[component]
pub fn Balance(&BalanceProps { under_game }: &BalanceProps) -> Html {
    let plot = use_slice(|model| BalancePlot::of(model.task_play()?));
    let has_room_under_game = *use_slice(|model| {
        let context = model.context();
        context.is_welcome() || model.parts.canvas.has_room_below(&context)
    });
    if has_room_under_game != under_game {
        return Html::default();
    }

    match &*plot {
        Some(plot) => balance_figure(plot, "The balance, step by step"),
        None => Html::default(),
    }
}

pub fn balance_figure(plot: &BalancePlot, caption: &'static str) -> Html {
    let sums: Vec<_> = plot.moves.iter().map(|one| one.written_sum_after.as_str()).collect();
    let description = if sums.is_empty() {
        "The token has not moved yet.".into()
    } else {
        format!("The balance runs {}.", sums.join(", "))
    };

    let scale = BalanceScale { columns: plot.columns, sums: plot.range() };
    let zero = scale.y(0.0);
    let last_column = plot.names.len() - 1;
    let is_deadline = |column| plot.bands.iter().any(|band| band.deadline == Some(column));
    let is_last_band = |index: usize| index + 1 == plot.bands.len();

    html! {
        <figure class="balance">
            <figcaption>{caption}</figcaption>
            <svg role="img" aria-label={description}>
                for (index, band) in plot.bands.iter().enumerate() {
                    {scale.band(band, is_last_band(index))}
                }
                <line class="zero" x1="12" x2="100%" y1={zero.clone()} y2={zero.clone()} />
                <text class="axis" x="0" y={zero} dy="4">{"0"}</text>
                for &sum in &plot.options {
                    {scale.line("option", last_column, plot.present_sum, sum)}
                }
                for (column, one) in plot.moves.iter().enumerate() {
                    {scale.step(column, one, is_deadline(column + 1))}
                }
            </svg>
            <div class="stops" aria-hidden="true" style={format!("--columns: {}", plot.columns)}>
                for vertex in &plot.names {
                    <span>{name(vertex)}</span>
                }
            </div>
        </figure>
    }
}

/// Draws what is given by columns and sums.
struct BalanceScale {
    columns: usize,
    sums: RangeInclusive<f64>,
}

impl BalanceScale {
    /// Only the last band has room for a word beside its deadline.
    fn band(&self, band: &BalanceBand, is_last: bool) -> Html {
        let label = match band.state {
            ShortfallState::Open => "open",
            ShortfallState::ClosedInTime => "in time",
            ShortfallState::Overrun => "too late",
        };
        let width = band.last - band.first;
        let has_room_for_word = |column: usize| {
            is_last && column >= band.first + COLUMNS_OF_LABEL && column + 1 < self.columns
        };
        html! {
            <g class={state_class(band.state)}>
                <rect x={self.x(band.first)} width={self.across(width as f64)} height="100%" />
                if let Some(column) = band.deadline {
                    <line class="deadline" x1={self.x(column)} x2={self.x(column)} y2="100%" />
                    if has_room_for_word(column) {
                        <text class="word" x={self.x(column)} dx="3" y="13">{"deadline"}</text>
                    }
                }
                if width >= COLUMNS_OF_LABEL {
                    <text class="word" x={self.x(band.first)} dx="5" y="13">{label}</text>
                }
            </g>
        }
    }

    /// A move, with a dot at its end. A negative sum is written below its dot, and a positive one
    /// beside it.
    fn step(&self, column: usize, one: &BalanceMove, ends_at_deadline: bool) -> Html {
        let x = self.x(column + 1);
        let y = self.y(one.sum_after);
        let zero = self.y(0.0);
        let written = shortened(&one.written_sum_after, LONGEST_SUM);
        let place_below = if ends_at_deadline { "before-deadline" } else { "centred" };
        html! { <>
            {self.line("move", column, one.sum_before, one.sum_after)}
            <circle cx={x.clone()} cy={y.clone()} r="3.4" />
            if one.sum_after < 0.0 {
                <text class={classes!("sum", place_below)} {x} {y} dy="16">{written}</text>
            } else if one.sum_after > 0.0 {
                // The next window starts from 0 again.
                <line class="restart" x1={x.clone()} x2={x.clone()} y1={y.clone()} y2={zero} />
                <text class="sum" {x} {y} dx="6" dy="7">{written}</text>
            }
        </> }
    }

    /// A line from one sum in `column` to another in the next.
    fn line(&self, class: &'static str, column: usize, from: f64, to: f64) -> Html {
        let [x1, x2] = [column, column + 1].map(|column| self.x(column));
        html! { <line {class} {x1} {x2} y1={self.y(from)} y2={self.y(to)} /> }
    }

    fn x(&self, column: usize) -> String {
        self.across(column as f64 + 0.5)
    }

    /// The width of so many columns.
    fn across(&self, columns: f64) -> String {
        format!("{:.2}%", 100.0 * columns / self.columns as f64)
    }

    fn y(&self, sum: f64) -> String {
        let range = (self.sums.end() - self.sums.start()).max(SMALLEST_RANGE);
        let fraction_from_top = (self.sums.end() - sum) / range;
        format!("{:.2}%", TOP + fraction_from_top * (BOTTOM - TOP))
    }
}
