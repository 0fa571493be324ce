//! One window as a picture: its running sum, the level at which it closes, and its deadline.

use casement::internal::drawing::{rounded, shortened};
use casement::internal::play::{WindowEnd, WindowPath};
use yew::prelude::*;

use super::text::name;

const HEIGHT: f64 = 88.0;
/// The room above and below the line, for its numbers.
const MARGIN: f64 = 20.0;
/// A sum with more characters than this is shortened.
const LONGEST_SUM: usize = 6;
/// Sums are clamped to this size, so that the picture's arithmetic stays finite.
const LARGEST_SUM: f64 = 1e150;
/// Keeps a flat line from causing a division by zero.
const SMALLEST_RANGE: f64 = 1e-150;

/// Converts steps and sums to pixels.
struct WindowScale {
    step_width: f64,
    /// The range of the sums, which includes zero.
    lowest: f64,
    highest: f64,
}

impl WindowScale {
    fn new(sums: &[f64], step_width: f64) -> Self {
        let lowest = sums.iter().copied().fold(0.0, f64::min);
        let highest = sums.iter().copied().fold(0.0, f64::max);
        Self { step_width, lowest, highest }
    }

    fn x(&self, step: usize) -> f64 {
        rounded((step as f64 + 0.5) * self.step_width)
    }

    fn y(&self, sum: f64) -> f64 {
        let range = (self.highest - self.lowest).max(SMALLEST_RANGE);
        let fraction_from_top = (self.highest - sum) / range;
        rounded(MARGIN + fraction_from_top * (HEIGHT - 2.0 * MARGIN))
    }
}

/// `step_width` is in pixels.
pub fn window_picture(window: &WindowPath, step_width: f64) -> Html {
    let (class, last_step) = match window.end() {
        WindowEnd::Closes(step) => ("closes", step),
        WindowEnd::Overruns(step) => ("overruns", step),
        WindowEnd::StaysOpen(step) => ("stays-open", step),
    };
    let class = classes!("window-picture", class);
    html! {
        <figure {class} style={format!("--step: {step_width}px")}>
            <figcaption>
                {"From "}
                {for window.names.first().map(|first| name(first))}
                {": "}
                <strong>{window.caption()}</strong>
            </figcaption>
            {graph(window, last_step, step_width)}
            <div class="stops">
                for (step, vertex) in window.names.iter().enumerate() {
                    <span>
                        {name(vertex)}
                        if deadline(window) == Some(step) {
                            <small>{format!("ℓ = {step}")}</small>
                        }
                    </span>
                }
            </div>
        </figure>
    }
}

/// The step by which the window must close, if that is within the picture.
fn deadline(window: &WindowPath) -> Option<usize> {
    window.length.filter(|&length| length < window.sums.len())
}

/// The line of the sums, over a band that reaches to `last_step`.
fn graph(window: &WindowPath, last_step: usize, step_width: f64) -> Html {
    let sums: Vec<_> =
        window.sums.iter().map(|sum| sum.to_f64_fast().clamp(-LARGEST_SUM, LARGEST_SUM)).collect();
    let scale = WindowScale::new(&sums, step_width);
    let steps = 0..sums.len();

    let width = sums.len() as f64 * step_width;
    let label = format!("The sums run {}.", window.written_sums[1..].join(", "));
    let band_start = scale.x(0);
    let band_end = scale.x(last_step);
    let band = format!("M{band_start},0H{band_end}V{HEIGHT}H{band_start}Z");
    let zero_line = format!("M0,{}H{width}", scale.y(0.0));
    let corners: Vec<_> =
        steps.clone().map(|step| format!("{},{}", scale.x(step), scale.y(sums[step]))).collect();
    let dots = steps.map(|step| labelled_dot(&scale, step, sums[step], &window.written_sums[step]));

    html! {
        <svg width={width.to_string()} height={HEIGHT.to_string()} role="img" aria-label={label}>
            <path class="band" d={band} />
            <path class="zero" d={zero_line} />
            if let Some(step) = deadline(window) {
                <path class="deadline" d={format!("M{},0V{HEIGHT}", scale.x(step))} />
            }
            <polyline points={corners.join(" ")} />
            {for dots}
        </svg>
    }
}

/// A negative sum is written below its dot, and any other above.
fn labelled_dot(scale: &WindowScale, step: usize, sum: f64, written_sum: &str) -> Html {
    let x = scale.x(step);
    let y = scale.y(sum);
    let label_y = if sum < 0.0 { y + 16.0 } else { y - 7.0 };
    let label = shortened(written_sum, LONGEST_SUM);
    html! {
        <>
            <circle cx={x.to_string()} cy={y.to_string()} r="3.2" />
            <text x={x.to_string()} y={label_y.to_string()}>{label}</text>
        </>
    }
}
