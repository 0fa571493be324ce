//! What the colours mean.

use casement::internal::game::number::brief_payoff;
use casement::internal::solve::{Region, Scale, Solution};
use casement::internal::verify::region_words;
use yew::prelude::*;

use crate::model::reasons::{EdgeRole, WINDOW_GLOWS};
use crate::views::store::use_slice;
use crate::views::widgets::region_icon;

#[component]
pub fn Legend() -> Html {
    let slice = use_slice(|model| {
        let input = model
            .context()
            .input_unless_hidden()
            .filter(|_| !model.parts.canvas.marks.iter().any(|marks| marks.replace_answers))?;
        let has_unknown = model.analysis.shown().is_some_and(|solution| {
            solution.limit.is_some()
                && solution.vertices().iter().any(|answer| answer.region() == Region::Unknown)
        });
        Some((has_unknown, input.question().kind().has_target(), input.question().is_expected()))
    });
    let solution = use_slice(|model| model.analysis.shown());
    let (is_of_a_reason, roles) = &*use_slice(|model| {
        let marks = model.parts.canvas.marks.iter().rfind(|marks| !marks.edges.is_empty());
        let is_drawn = |&(class, _): &(&str, &str)| {
            marks.is_some_and(|marks| {
                marks.edges.values().any(|mark| mark.class == class || mark.glow == Some(class))
            })
        };
        let looks = EdgeRole::ALL.into_iter().map(EdgeRole::look).chain(WINDOW_GLOWS);
        (marks.is_some_and(|marks| marks.spotlight), looks.filter(is_drawn).collect::<Vec<_>>())
    });
    let strokes = roles.iter().map(|&(class, words)| {
        html! { <span><span class={classes!("stroke", class)} aria-hidden="true" />{words}</span> }
    });
    if *is_of_a_reason {
        return html! { <p class="float legend">{for strokes}</p> };
    }
    let Some((has_unknown, has_target, is_expected)) = *slice else { return Html::default() };
    if is_expected {
        return html! {
            <p class="float legend">
                <span>{"Expected payoff"}</span>
                {solution.as_deref().map(scale)}
                {for strokes}
            </p>
        };
    }
    let regions = [Region::Sure, Region::AlmostSure, Region::Positive, Region::Lost]
        .into_iter()
        .chain(has_unknown.then_some(Region::Unknown));
    html! {
        <p class="float legend">
            <span class="quiet">{"Player 1 wins"}</span>
            {for regions.map(|region| html! { <span>{region_icon(region)}{region_words(region)}</span> })}
            if has_target { <span><span class="swatch target" aria-hidden="true" />{"target"}</span> }
            {for strokes}
        </p>
    }
}

fn scale(solution: &Solution) -> Html {
    match solution.scale() {
        Some(Scale { least, most }) if least == most => {
            html! { <span class="scale"><span class="swatch level" aria-hidden="true" />{brief_payoff(&least)}{" everywhere"}</span> }
        }
        Some(Scale { least, most }) => html! {
            <span class="scale">{brief_payoff(&least)}<span class="ramp" role="img" aria-label="shading to" />{brief_payoff(&most)}</span>
        },
        None => {
            html! { <span>{region_icon(Region::Unknown)}{region_words(Region::Unknown)}</span> }
        }
    }
}
