//! The top of the Answer tab: the selected vertex's verdict, and its reason.

use casement::internal::game::{PayoffKind, Phrase, PlayPayoff, VertexId};
use casement::internal::reason::headline;
use casement::internal::solve::{Solution, VertexAnswer};
use web_sys::Element;
use yew::prelude::*;

use super::exact::{ExactNumbers, FractionsOffer};
use crate::model::Model;
use crate::model::command::Command;
use crate::model::reasons::Topic;
use crate::model::shared::Shared;
use crate::model::shown::SolverInput;
use crate::views::dom::{CANVAS, PANEL, find, has_focus, scroll_to_top};
use crate::views::reasons::ReasonView;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{phrase, sentence};

#[derive(PartialEq)]
struct SelectedSlice {
    input: SolverInput,
    vertex: VertexId,
    solution: Option<Shared<Solution>>,
    is_hidden: bool,
}

impl SelectedSlice {
    fn of(model: &Model) -> Option<Self> {
        Some(Self {
            input: model.game.input.clone()?,
            vertex: model.context().judged_vertex()?,
            solution: model.analysis.shown(),
            is_hidden: model.view.hidden,
        })
    }

    fn answer(&self) -> Option<&VertexAnswer> {
        self.solution.as_ref().map(|solution| &solution.vertices()[self.vertex.index()])
    }
}

/// The verdict, which keeps its room while the answer is being found. On a large screen it stays at
/// the top while the rest scrolls, for which it must be a child of the panel itself.
#[component]
pub fn Verdict() -> Html {
    let slice = use_slice(SelectedSlice::of);
    let is_hidden = *use_slice(|model| model.view.hidden);
    let question = use_slice(|model| {
        let sketch = model.game.sketch();
        (sketch.question.clone(), sketch.adversarial)
    });
    use_effect_with(question, |_| scroll_verdict_into_view());
    if is_hidden {
        return Html::default();
    }

    let verdict = (*slice).as_ref().and_then(|slice| {
        let words =
            headline(slice.input.game(), slice.input.question(), slice.vertex, slice.answer()?);
        Some(html! { <p class="lead">{sentence(&words)}</p> })
    });
    html! { <div class="verdict" role="status">{verdict}</div> }
}

/// Scrolls back to a verdict that has left the panel, unless the user is typing in the panel.
fn scroll_verdict_into_view() {
    let Some(panel) = find(PANEL) else { return };
    if panel.scroll_top() == 0 || has_focus("#tab-panel input[type=text]") {
        return;
    }
    let top_of = |element: Element| element.get_bounding_client_rect().top();
    if find(".verdict").map(top_of).is_some_and(|top| top < top_of(panel)) {
        scroll_to_top(PANEL);
    }
}

/// What follows the verdict: its long numbers in full, and the reason.
#[component]
pub fn SelectedAnswer() -> Html {
    let store = use_store();
    let slice = use_slice(SelectedSlice::of);
    let topic = *use_slice(|model| model.parts.reasons.topic);
    let has_selection = *use_slice(|model| model.view.selection.focus().is_some());
    use_effect_with((topic, has_selection), move |_| scroll_after_canvas_click());

    let Some(slice) = &*slice else { return Html::default() };
    let question = slice.input.question();
    if slice.is_hidden {
        return hidden_answer(&store, &slice.input.game().label(slice.vertex));
    }

    let is_about_a_move = matches!(topic, Some(Topic::Move(..)));
    let is_about_the_verdict = matches!(topic, Some(Topic::Verdict(_)));

    html! {
        <div class="selected">
            if let Some(answer) = slice.answer() {
                <ExactNumbers answer={answer.clone()} />
                <FractionsOffer />
            }
            if question.expected_payoff() == Some(PlayPayoff::BoundedWindows) {
                <p class="quiet">{what_a_bounded_play_pays(question.payoffs)}</p>
            }
            if is_about_the_verdict || is_about_a_move {
                <ReasonView without_headline={is_about_the_verdict} />
            }
        </div>
    }
}

fn what_a_bounded_play_pays(payoffs: PayoffKind) -> String {
    let (easier, harder) = if payoffs.is_costs() { ("above", "below") } else { ("below", "above") };
    format!(
        "A play {} x if its windows stay bounded at every threshold {easier} x, and at none \
         {harder} x. At x itself they may or may not.",
        payoffs.words().pays
    )
}

/// What is selected on the canvas is explained at the top of the panel, so the panel scrolls there.
/// A selection made in the panel itself must not scroll away.
fn scroll_after_canvas_click() {
    if has_focus(CANVAS) {
        scroll_to_top(PANEL);
    }
}

fn hidden_answer(store: &Store, vertex: &Phrase) -> Html {
    html! {
        <div class="selected">
            <p class="lead">{"From "}{phrase(vertex)}{", how well can Player 1 do?"}</p>
            <p class="quiet">{"The answers are hidden, so that you can guess first."}</p>
            <p>
                <button onclick={store.on(Command::Hide(false))}>
                    {"Reveal the answers"}
                </button>
            </p>
        </div>
    }
}
