//! The calls in progress. The innermost shows all its pseudocode, and each caller the line that it
//! waits on.

use casement::internal::solve::trace::{Frame, ListingLine, Trace, View};
use yew::prelude::*;

pub fn call_stack(trace: &Trace, view: &View<'_>) -> Html {
    let calls = view.stack.iter().enumerate().map(|(depth, frame)| {
        let is_innermost = depth + 1 == view.stack.len();
        call(trace, frame, depth, is_innermost)
    });
    html! { <ol class="calls" aria-label="Calls in progress">{for calls}</ol> }
}

fn call(trace: &Trace, frame: &Frame, depth: usize, is_innermost: bool) -> Html {
    let mut lines = Vec::new();
    if let Some(listing) = trace.listing(frame.routine) {
        for (index, line) in listing.lines.iter().enumerate() {
            let is_reached = index == frame.line;
            if is_innermost || is_reached {
                lines.push(pseudocode_line(line, index + 1, is_innermost && is_reached));
            }
        }
    }

    let class = classes!("call", (!is_innermost).then_some("waiting"));
    html! {
        <li {class} style={format!("--depth: {depth}")}>
            <p>
                <strong>{frame.routine.name()}{"(G)"}</strong>
                if let Some(number) = frame.routine.algorithm() {
                    <span class="quiet">{format!(" Algorithm {number}")}</span>
                }
                if frame.turn > 1 {
                    <span class="quiet">{format!(" · turn {}", frame.turn)}</span>
                }
            </p>
            <ol class="lines">{for lines}</ol>
        </li>
    }
}

fn pseudocode_line(line: &ListingLine, number: usize, is_current: bool) -> Html {
    html! {
        <li
            value={number.to_string()}
            style={format!("--indent: {}", line.indent)}
            aria-current={is_current.then_some("step")}
        >
            {line.text.clone()}
        </li>
    }
}
