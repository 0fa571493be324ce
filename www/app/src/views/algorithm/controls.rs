//! The buttons and the slider that move through a trace. They step over calls, unless the reader
//! steps in.

use casement::internal::game::number::grouped;
use casement::internal::solve::trace::Trace;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::model::algorithm::Motion;

pub fn controls(trace: &Trace, step: usize, onmove: &Callback<Motion>) -> Html {
    let (outermost, is_inside) = (trace.outermost_steps(), trace.view(step).stack.len() > 1);
    let (at_first, at_last) = (step == 0, step + 1 == trace.step_count());
    // A disabled button would drop the keyboard's focus, so these only say that they are idle.
    let button = |label: &'static str, title: &'static str, motion: Motion, is_idle: bool| {
        let onclick =
            if is_idle { Callback::noop() } else { onmove.reform(move |_: MouseEvent| motion) };
        let class = classes!((motion == Motion::Over).then_some("primary"));
        html! { <button {class} {title} aria-disabled={is_idle.then_some("true")} {onclick}>{label}</button> }
    };
    let (number, count) = (outermost.partition_point(|&outer| outer <= step), outermost.len());
    let position = format!(
        "{}{} of {}",
        if is_inside { "inside " } else { "" },
        grouped(number),
        grouped(count)
    );
    let slide = onmove.filter_reform(move |event: InputEvent| {
        let number: usize = event.target_dyn_into::<HtmlInputElement>()?.value().parse().ok()?;
        Some(Motion::To(*outermost.get(number.checked_sub(1)?)?))
    });
    html! { <>
        <div class="trace-buttons" role="group" aria-label="Move through the algorithm">
            {button("First", "Go to the first step (R)", Motion::To(0), at_first)}
            {button("Back", "Step back (,)", Motion::BackOver, at_first)}
            {button("Step", "Step, over any call (.)", Motion::Over, at_last)}
            {button("Into", "Step into this call (>)", Motion::Into, !trace.is_at_call(step))}
            {button("Out", "Step out of this call (U)", Motion::Out, !is_inside)}
            {button("Last", "Go to the last step (Shift+R)", Motion::To(usize::MAX), at_last)}
        </div>
        <div class="trace-position">
            <input type="range" aria-label="Position in the trace" aria-valuetext={position.clone()} min="1" max={count.to_string()} value={number.to_string()} oninput={move |event| _ = slide.emit(event)} />
            <span class="quiet">{position}</span>
        </div>
    </> }
}
