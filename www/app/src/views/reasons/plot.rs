//! The plot of an example play.

use casement::internal::drawing::{TypesetName, rounded};
use yew::prelude::*;

use crate::model::reasons::Plot;

/// Beyond this many, the dots would run together.
const MOST_DOTS: usize = 40;

fn length(length: f64) -> String {
    rounded(length).to_string()
}

fn path(class: &'static str, d: String) -> Html {
    html! { <path {class} {d} /> }
}

fn text(class: &'static str, x: f64, y: f64, content: Html) -> Html {
    html! { <text {class} x={length(x)} y={length(y)}>{content}</text> }
}

pub fn sum_plot(plot: &Plot) -> Html {
    let (left, right) = (plot.points[0].x - 8.0, Plot::SIZE.x - 8.0);
    let (mut under, mut over) = (Vec::new(), Vec::new());
    for band in &plot.bands {
        let (start, end, tone) = (band.start, band.end, if band.is_good { "good" } else { "bad" });
        let mut parts = vec![path(
            "band",
            format!("M{} {}H{}V{}H{}Z", start.x, Plot::TOP, end.x, Plot::BOTTOM, start.x),
        )];
        parts
            .extend(band.label.map(|(x, label)| text("stretch", x, Plot::TOP - 6.0, label.into())));
        under.push(html! { <g class={tone}>{for parts}</g> });
        let mut parts =
            Vec::from_iter(band.is_window.then(|| path("due", format!("M{start}H{}", end.x))));
        if let Some(shortfall) = &band.shortfall {
            parts.push(path("gap", format!("M{end}V{}", start.y)));
            parts.push(text(
                "shortfall",
                end.x.max(left + 56.0) - 3.0,
                start.y - 5.0,
                shortfall.into(),
            ));
        }
        over.push(html! { <g class={tone}>{for parts}</g> });
    }
    for (y, label) in &plot.levels {
        under.extend([
            path("level", format!("M{left} {y}H{right}")),
            text("level", left - 4.0, y + 4.0, label.into()),
        ]);
    }
    let through =
        |joint: &str| plot.points.iter().map(ToString::to_string).collect::<Vec<_>>().join(joint);
    over.push(path("sum", format!("M{}", through("L"))));
    over.extend(
        (plot.points.len() <= MOST_DOTS).then(|| path("dots", format!("M{}h0", through("h0M")))),
    );
    for (x, name) in &plot.names {
        let TypesetName { base, subscript } = TypesetName::new(name);
        let name = html! { <>{base}<tspan dy="0.3em">{subscript}</tspan></> };
        over.push(text("vertex-name", *x, Plot::BOTTOM + 15.0, name));
    }
    if let Some((from, to)) = plot.repeats {
        over.push(path("repeats", format!("M{from} {}v3H{to}v-3", Plot::BOTTOM + 22.0)));
        let centre = ((from + to) / 2.0).min(Plot::SIZE.x - 45.0);
        over.push(text("repeats", centre, Plot::BOTTOM + 37.0, "repeats for ever".into()));
    }
    html! {
        <svg class="sum-plot" role="img" aria-label={plot.description.clone()} viewBox={format!("0 0 {} {}", Plot::SIZE.x, Plot::SIZE.y)}>
            {for under.into_iter().chain(over)}
        </svg>
    }
}
