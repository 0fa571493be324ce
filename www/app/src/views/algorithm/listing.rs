//! The calls in progress. The innermost shows all its pseudocode, and each caller the line that it
//! waits on.

use casement::internal::solve::trace::{Frame, ListingLine, Trace, View};
use yew::prelude::*;

pub fn stack(trace: &Trace, view: &View<'_>) -> Html {
    let call = |(depth, frame): (usize, &Frame)| {
        let is_innermost = depth + 1 == view.stack.len();
        let lines = trace
            .listing(frame.routine)
            .into_iter()
            .flat_map(|listing| listing.lines.iter().enumerate());
        let line = |(index, line): (usize, &ListingLine)| {
            let is_current = is_innermost && index == frame.line;
            html! {
                <li value={(index + 1).to_string()} style={format!("--indent: {}", line.indent)} aria-current={is_current.then_some("step")}>
                    {line.text.clone()}
                </li>
            }
        };
        html! {
            <li class={classes!("call", (!is_innermost).then_some("waiting"))} style={format!("--depth: {depth}")}>
                <p>
                    <strong>{frame.routine.name()}{"(G)"}</strong>
                    if let Some(number) = frame.routine.algorithm() { <span class="quiet">{format!(" Algorithm {number}")}</span> }
                    if frame.turn > 1 { <span class="quiet">{format!(" · turn {}", frame.turn)}</span> }
                </p>
                <ol class="lines">{for lines.filter(|(index, _)| is_innermost || *index == frame.line).map(line)}</ol>
            </li>
        }
    };
    html! { <ol class="calls" aria-label="Calls in progress">{for view.stack.iter().enumerate().map(call)}</ol> }
}
