//! Draws the plot of an example play as SVG. The model has laid it out already.

use casement::internal::drawing::{TypesetName, rounded};
use yew::prelude::*;

use crate::model::reasons::{Band, Plot};

/// With more points than this, their dots would run together.
const MOST_DOTS: usize = 40;

/// Draws from back to front: the bands' shading, the grid, and then all the rest.
pub fn sum_plot(plot: &Plot) -> Html {
    let left = plot.points[0].x - 8.0;
    let right = Plot::SIZE.x - 8.0;

    let mut shapes: Vec<_> = plot.bands.iter().map(band_shading).collect();
    for level in &plot.levels {
        shapes.push(path("level", format!("M{left} {}H{right}", level.y)));
        shapes.push(text("level", left - 4.0, level.y + 4.0, level.text.clone().into()));
    }
    shapes.extend(plot.bands.iter().map(|band| window_lines(band, left)));

    let points: Vec<_> = plot.points.iter().map(ToString::to_string).collect();
    shapes.push(path("sum", format!("M{}", points.join("L"))));
    if points.len() <= MOST_DOTS {
        // A line of length 0 with round caps is a dot.
        shapes.push(path("dots", format!("M{}h0", points.join("h0M"))));
    }

    shapes.extend(plot.names.iter().map(|name| vertex_name(&name.text, name.x)));
    if let Some((from, to)) = plot.repeats {
        let centre = ((from + to) / 2.0).min(Plot::SIZE.x - 45.0);
        shapes.push(path("repeats", format!("M{from} {}v3H{to}v-3", Plot::BOTTOM + 22.0)));
        shapes.push(text("repeats", centre, Plot::BOTTOM + 37.0, "repeats for ever".into()));
    }

    let view_box = format!("0 0 {} {}", Plot::SIZE.x, Plot::SIZE.y);
    html! {
        <svg class="sum-plot" role="img" aria-label={plot.description.clone()} viewBox={view_box}>
            {for shapes}
        </svg>
    }
}

/// A band's rectangle, with its label above it.
fn band_shading(band: &Band) -> Html {
    let Band { start, end, .. } = band;
    let rectangle = format!("M{} {}H{}V{}H{}Z", start.x, Plot::TOP, end.x, Plot::BOTTOM, start.x);
    let mut shapes = vec![path("band", rectangle)];
    if let Some(label) = &band.label {
        shapes.push(text("stretch", label.x, Plot::TOP - 6.0, label.text.clone().into()));
    }
    band_group(band, shapes)
}

/// For a band that is a window, the level that the sum must get back to, and any gap that is left.
/// `left` is the `x` at which the grid begins.
fn window_lines(band: &Band, left: f64) -> Html {
    let Band { start, end, .. } = band;
    let mut shapes = Vec::new();
    if band.is_window {
        shapes.push(path("due", format!("M{start}H{}", end.x)));
    }
    if let Some(shortfall) = &band.shortfall {
        let x = end.x.max(left + 56.0) - 3.0;
        shapes.push(path("gap", format!("M{end}V{}", start.y)));
        shapes.push(text("shortfall", x, start.y - 5.0, shortfall.into()));
    }
    band_group(band, shapes)
}

fn band_group(band: &Band, shapes: Vec<Html>) -> Html {
    html! { <g class={band.class}>{for shapes}</g> }
}

fn vertex_name(name: &str, x: f64) -> Html {
    let TypesetName { base, subscript } = TypesetName::new(name);
    let content = html! { <>{base}<tspan dy="0.3em">{subscript}</tspan></> };
    text("vertex-name", x, Plot::BOTTOM + 15.0, content)
}

fn path(class: &'static str, d: String) -> Html {
    html! { <path {class} {d} /> }
}

fn text(class: &'static str, x: f64, y: f64, content: Html) -> Html {
    html! { <text {class} x={rounded(x).to_string()} y={rounded(y).to_string()}>{content}</text> }
}
