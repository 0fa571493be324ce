//! One window as a picture: its running sum, the level at which it closes, and its deadline.

use casement::internal::drawing::rounded;
use casement::internal::format::panel::{WindowDot, WindowPlot};
use casement::internal::play::{WindowEnd, WindowPath};
use yew::prelude::*;

use super::text::name;

/// `step_width` is in pixels.
pub fn window_picture(window: &WindowPath, step_width: f64) -> Html {
    let plot = WindowPlot::new(window, step_width);
    let class = match window.end() {
        WindowEnd::Closes(_) => "closes",
        WindowEnd::Overruns(_) => "overruns",
        WindowEnd::StaysOpen(_) => "stays-open",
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
            {graph(window, &plot)}
            <div class="stops">
                for (step, vertex) in window.names.iter().enumerate() {
                    <span>
                        {name(vertex)}
                        if plot.deadline == Some(step) {
                            <small>{format!("ℓ = {step}")}</small>
                        }
                    </span>
                }
            </div>
        </figure>
    }
}

/// The line of the sums, over the window's band.
fn graph(window: &WindowPath, plot: &WindowPlot) -> Html {
    let WindowPlot { width, band_end, .. } = plot;
    let height = WindowPlot::HEIGHT;
    let start = plot.start();

    let label = format!("The sums run {}.", window.written_sums[1..].join(", "));
    let band = format!("M{},0H{band_end}V{height}H{0}Z", start.x);
    let zero_line = format!("M0,{}H{width}", rounded(start.y));
    let corners: Vec<_> = plot.dots.iter().map(|dot| dot.centre.to_string()).collect();

    html! {
        <svg width={width.to_string()} height={height.to_string()} role="img" aria-label={label}>
            <path class="band" d={band} />
            <path class="zero" d={zero_line} />
            if let Some(step) = plot.deadline {
                <path class="deadline" d={format!("M{},0V{height}", plot.dots[step].centre.x)} />
            }
            <polyline points={corners.join(" ")} />
            {for plot.dots.iter().map(labelled_dot)}
        </svg>
    }
}

fn labelled_dot(dot: &WindowDot) -> Html {
    let [x, y, baseline] =
        [dot.centre.x, dot.centre.y, dot.baseline].map(|length| rounded(length).to_string());
    html! {
        <>
            <circle cx={x.clone()} cy={y} r="3.2" />
            <text {x} y={baseline}>{dot.label.clone()}</text>
        </>
    }
}
