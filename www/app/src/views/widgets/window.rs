//! One window as a picture: its running sum, the level at which it closes, and its deadline.

use casement::internal::drawing::{rounded, shortened};
use casement::internal::play::{WindowEnd, WindowPath};
use yew::prelude::*;

use super::text::name;

const HEIGHT: f64 = 88.0;
/// Above and below the line, for its numbers.
const MARGIN: f64 = 20.0;
const LONGEST_SUM: usize = 6;

/// `step_width` is in pixels.
pub fn window_picture(window: &WindowPath, step_width: f64) -> Html {
    let levels: Vec<_> =
        window.sums.iter().map(|sum| sum.to_f64_fast().clamp(-1e150, 1e150)).collect();
    let (low, high) =
        levels.iter().fold((0.0, 0.0), |(low, high), level| (level.min(low), level.max(high)));
    let x = |step: usize| rounded((step as f64 + 0.5) * step_width);
    let y = |level: f64| {
        rounded(MARGIN + (high - level) / (high - low).max(1e-150) * (HEIGHT - 2.0 * MARGIN))
    };
    let (class, last) = match window.end() {
        WindowEnd::Closes(step) => ("closes", step),
        WindowEnd::Overruns(step) => ("overruns", step),
        WindowEnd::StaysOpen(step) => ("stays-open", step),
    };
    let point = |(step, &level): (usize, &f64)| {
        let beside = y(level) + if level < 0.0 { 16.0 } else { -7.0 };
        html! { <>
            <circle cx={x(step).to_string()} cy={y(level).to_string()} r="3.2" />
            <text x={x(step).to_string()} y={beside.to_string()}>{shortened(&window.written_sums[step], LONGEST_SUM)}</text>
        </> }
    };
    let line: Vec<_> = levels
        .iter()
        .enumerate()
        .map(|(step, &level)| format!("{},{}", x(step), y(level)))
        .collect();
    let (width, sums) = (levels.len() as f64 * step_width, &window.written_sums[1..]);
    let deadline = window.length.filter(|&length| length < levels.len());
    html! {
        <figure class={classes!("window-picture", class)} style={format!("--step: {step_width}px")}>
            <figcaption>{"From "}{for window.names.first().map(|first| name(first))}{": "}<strong>{window.caption()}</strong></figcaption>
            <svg width={width.to_string()} height={HEIGHT.to_string()} role="img" aria-label={format!("The sums run {}.", sums.join(", "))}>
                <path class="band" d={format!("M{},0H{}V{HEIGHT}H{0}Z", x(0), x(last))} />
                <path class="zero" d={format!("M0,{}H{width}", y(0.0))} />
                if let Some(length) = deadline { <path class="deadline" d={format!("M{},0V{HEIGHT}", x(length))} /> }
                <polyline points={line.join(" ")} />
                {for levels.iter().enumerate().map(point)}
            </svg>
            <div class="stops">
                for (step, vertex) in window.names.iter().enumerate() {
                    <span>{name(vertex)}if deadline == Some(step) { <small>{format!("ℓ = {step}")}</small> }</span>
                }
            </div>
        </figure>
    }
}
