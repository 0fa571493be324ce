//! The buttons and the slider that move through a trace. They step over calls, unless the reader
//! steps in.

use casement::internal::game::number::grouped;
use casement::internal::solve::trace::Trace;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::model::algorithm::Motion;

pub fn controls(trace: &Trace, step: usize, onmove: &Callback<Motion>) -> Html {
    let is_first = step == 0;
    let is_last = step + 1 == trace.step_count();
    let is_inside_call = trace.view(step).stack.len() > 1;

    // A disabled button would drop the keyboard's focus, so an idle one only says that it is idle.
    let button = |label: &'static str, title: &'static str, motion: Motion, is_idle: bool| {
        let onclick =
            if is_idle { Callback::noop() } else { onmove.reform(move |_: MouseEvent| motion) };
        let class = classes!((motion == Motion::Over).then_some("primary"));
        html! {
            <button {class} {title} aria-disabled={is_idle.then_some("true")} {onclick}>
                {label}
            </button>
        }
    };
    html! {
        <>
            <div class="trace-buttons" role="group" aria-label="Move through the algorithm">
                {button("First", "Go to the first step (R)", Motion::To(0), is_first)}
                {button("Back", "Step back (,)", Motion::BackOver, is_first)}
                {button("Step", "Step, over any call (.)", Motion::Over, is_last)}
                {button("Into", "Step into this call (>)", Motion::Into, !trace.is_at_call(step))}
                {button("Out", "Step out of this call (U)", Motion::Out, !is_inside_call)}
                {button("Last", "Go to the last step (Shift+R)", Motion::To(usize::MAX), is_last)}
            </div>
            {slider(trace, step, is_inside_call, onmove)}
        </>
    }
}

/// The slider counts only the steps of the outermost call, from 1.
fn slider(trace: &Trace, step: usize, is_inside_call: bool, onmove: &Callback<Motion>) -> Html {
    let outermost = trace.outermost_steps();
    let count = outermost.len();
    let number = outermost.partition_point(|&outer| outer <= step);
    let prefix = if is_inside_call { "inside " } else { "" };
    let position = format!("{prefix}{} of {}", grouped(number), grouped(count));

    let onmove = onmove.clone();
    let oninput = move |event: InputEvent| {
        if let Some(step) = step_at_slider(&event, &outermost) {
            onmove.emit(Motion::To(step));
        }
    };
    html! {
        <div class="trace-position">
            <input
                type="range"
                aria-label="Position in the trace"
                aria-valuetext={position.clone()}
                min="1"
                max={count.to_string()}
                value={number.to_string()}
                {oninput}
            />
            <span class="quiet">{position}</span>
        </div>
    }
}

fn step_at_slider(event: &InputEvent, outermost: &[usize]) -> Option<usize> {
    let slider: HtmlInputElement = event.target_dyn_into()?;
    let number: usize = slider.value().parse().ok()?;
    outermost.get(number.checked_sub(1)?).copied()
}
