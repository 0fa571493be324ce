//! The question, as a sentence whose parts can be changed.

use yew::prelude::*;

use crate::app::Model;
use crate::app::board::BoardMsg;
use crate::app::notice::as_sentence;
use crate::editor::Edit;
use crate::format::diagnostic::excerpt;
use crate::format::model_file::ModelFile;
use crate::format::number::{self, NumberError};
use crate::game::{Limit, Measure, Objective, Owner, Question, Sentence};
use crate::web::store::{Store, use_slice, use_store};
use crate::web::widgets::{Field, Icon, Menu, sentence};

#[component]
pub fn QuestionSentence() -> Html {
    let store = use_store();
    let slice = use_slice(|Model { board, .. }| {
        let sketch = board.sketch();
        let has_chance = sketch.vertices.iter().any(|vertex| vertex.owner == Owner::Chance);
        let targets = Sentence::names(sketch.question.target.iter().map(|&vertex| sketch.name(vertex)));
        (sketch.question.clone(), targets, has_chance, board.adversarial)
    });
    let &(per_step, ref model_target) =
        &*use_slice(|Model { board, .. }| (board.edges_per_step(), board.model().map(target_words)));
    let &(ref question, ref targets, has_chance, adversarial) = &*slice;
    let steps = question.window / per_step;
    let choice = |objective: Objective| {
        // The other objectives' symbols spell their names.
        let name = objective.has_payoffs().then(|| format!("{} · ", objective.keyword().replace('-', " ")));
        html! {
            <button aria-pressed={(objective == question.objective).to_string()} onclick={store.on(BoardMsg::Edit(Edit::SetObjective(objective)))}>
                <span>{objective.words().wish}</span>{" "}<span class="aside">{name}{objective.paper_name("ℓ")}</span>
            </button>
        }
    };
    let label = html! { <>
        <span class="words">{question.objective.words().wish}</span>{" "}
        <span class="aside">{question.objective.paper_name(steps)}</span>
    </> };
    let step = |label: &'static str, icon: Icon, window: u32| {
        let disabled = window == 0 || Limit::Window.check(window as usize).is_err();
        html! { <button class="plain" aria-label={label} {disabled} onclick={store.on(BoardMsg::Edit(Edit::SetWindow(window)))}>{icon}</button> }
    };
    html! {
        <div class="question">
            <span class="clause objective">
                <span>{"Player 1 wants"}</span>
                <Menu {label}>{for Objective::ALL.map(choice)}</Menu>
            </span>
            if question.objective.uses_window() {
                <span class="clause">
                    <span class="connective">{"within"}</span>
                    <span class="stepper">
                        {step("Shorter window", Icon::Minus, question.window - per_step)}
                        <span class="name symbol" aria-hidden="true">{"ℓ ="}</span>
                        {setting(&store, "Window", steps.to_string(), move |text| window_of(text, per_step).map(Edit::SetWindow))}
                        {step("Longer window", Icon::Plus, question.window + per_step)}
                    </span>
                    <span class="connective">{if steps == 1 { "step," } else { "steps," }}</span>
                </span>
            }
            if question.objective.has_payoffs() {
                <span class="clause">
                    <span><span class="wordy">{question.objective.words().before_threshold}</span>
                        if question.has_threshold() { {"mean"}<span class="wordy">{" payoff"}</span> }
                    </span>
                    {measure(&store, question)}
                    if question.has_threshold() {
                        {setting(&store, "Threshold", question.written_threshold(), |text| number::parse_typed(text).map(Edit::SetThreshold))}
                    }
                </span>
            } else if let Some(words) = model_target {
                <span class="targets">{words.clone()}</span>
            } else if question.target.is_empty() {
                <span class="quiet">{"which is empty: select a vertex, and press Target."}</span>
            } else {
                <span class="targets">{"which is "}{sentence(targets)}</span>
            }
            if has_chance || adversarial {
                <label class="switch">
                    <input type="checkbox" role="switch" checked={adversarial} onchange={store.on(BoardMsg::SetAdversarial(!adversarial))} />
                    {"Player 2 plays chance"}
                </label>
            }
        </div>
    }
}

/// What she wants of the mean payoff, as a choice where there is one.
fn measure(store: &Store, question: &Question) -> Html {
    if !Measure::Expected.suits(question.objective) {
        return html! { <span>{"≥"}</span> };
    }
    let choice = |measure: Measure| {
        let (words, aside) = match measure {
            Measure::Probability => ("a mean that reaches a threshold", "probability"),
            Measure::Expected => ("a high expected mean", "expectation"),
        };
        html! {
            <button aria-pressed={(measure == question.measure).to_string()} onclick={store.on(BoardMsg::Edit(Edit::SetMeasure(measure)))}>
                <span>{words}</span>{" "}<span class="aside">{aside}</span>
            </button>
        }
    };
    let (label, name) = match question.measure {
        Measure::Probability => (html! { {"≥"} }, "Measure: probability"),
        Measure::Expected => (
            html! { <span><span class="wordy">{"a high "}</span>{"expected mean"}</span> },
            "Measure: a high expected mean",
        ),
    };
    html! { <Menu class="measure" {label} {name}>{for Measure::ALL.map(choice)}</Menu> }
}

fn window_of(steps: &str, per_step: u32) -> Result<u32, NumberError> {
    number::parse_window(&(number::parse_window(steps)? * per_step).to_string())
}

fn target_words(model: &ModelFile) -> String {
    match (&model.recipe.options.property, &model.recipe.options.target) {
        (Some(property), _) => format!("as in {}", excerpt(property)),
        (_, Some(labels)) => format!("which is “{}”", excerpt(&labels.join("” or “"))),
        _ => "which is empty: pick one in the model’s form.".into(),
    }
}

fn setting(
    store: &Store,
    label: &'static str,
    value: String,
    edit: impl Fn(&str) -> Result<Edit, NumberError> + 'static,
) -> Html {
    let (onleave, store) = (store.on(BoardMsg::EndStep), store.clone());
    let oninput = move |text: String| {
        let edit = edit(&text).map_err(|error| as_sentence(format!("{error}; {}", error.fix())))?;
        store.send(BoardMsg::EditMerging(edit, label));
        Ok(())
    };
    html! { <Field {label} {value} {oninput} {onleave} /> }
}
