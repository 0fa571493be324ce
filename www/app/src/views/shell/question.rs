//! The question, as a sentence whose parts can be changed.

use casement::internal::editor::Edit;
use casement::internal::format::diagnostic::excerpt;
use casement::internal::format::model_file::ModelFile;
use casement::internal::format::number::{self, NumberError};
use casement::internal::game::{
    Limit, MEASURES, Measure, OBJECTIVES, Objective, ObjectiveKind, ObjectiveWords, Owner,
    PlayPayoff, Question, Sentence, paper_name,
};
use yew::prelude::*;

use crate::model::command::Command;
use crate::model::notice::as_sentence;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{Field, Icon, Menu, sentence};

#[component]
pub fn QuestionSentence() -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let context = &model.context();

        let sketch = context.game.sketch();
        let has_chance = sketch.vertices.iter().any(|vertex| vertex.owner == Owner::Chance);
        let targets =
            Sentence::names(sketch.question.target.iter().map(|&vertex| sketch.name(vertex)));
        (sketch.question.clone(), targets, has_chance, sketch.adversarial)
    });
    let &(per_step, ref model_target) = &*use_slice(|model| {
        let context = &model.context();

        (context.game.edges_per_step(), context.documents.model().map(target_words))
    });
    let &(ref question, ref targets, has_chance, adversarial) = &*slice;
    let steps = question.window / per_step;
    let choice = |objective: Objective| {
        // The other objectives' symbols spell their names.
        let name = ObjectiveKind::of(objective)
            .has_payoffs()
            .then(|| format!("{} · ", objective.keyword().replace('-', " ")));
        html! {
            <button aria-pressed={(objective == question.objective).to_string()} onclick={store.on(Command::Edit(Edit::SetObjective(objective)))}>
                <span>{ObjectiveWords::of(objective).wish}</span>{" "}<span class="aside">{name}{paper_name(objective, "ℓ")}</span>
            </button>
        }
    };
    let label = html! { <>
        <span class="words">{ObjectiveWords::of(question.objective).wish}</span>{" "}
        <span class="aside">{paper_name(question.objective, steps)}</span>
    </> };
    let step = |label: &'static str, icon: Icon, window: u32| {
        let disabled = window == 0 || Limit::Window.check(window as usize).is_err();
        html! { <button class="plain" aria-label={label} {disabled} onclick={store.on(Command::Edit(Edit::SetWindow(window)))}>{icon}</button> }
    };
    html! {
        <div class="question">
            <span class="clause objective">
                <span>{"Player 1 wants"}</span>
                <Menu {label}>{for OBJECTIVES.map(choice)}</Menu>
            </span>
            if question.kind().has_window_length() {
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
            if question.kind().has_payoffs() {
                <span class="clause">
                    <span><span class="wordy">{ObjectiveWords::of(question.objective).before_threshold}</span>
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
                    <input type="checkbox" role="switch" checked={adversarial} onchange={store.on(Command::Edit(Edit::SetAdversarial(!adversarial)))} />
                    {"Player 2 plays chance"}
                </label>
            }
        </div>
    }
}

/// What she wants of the mean payoff, as a choice where there is one.
fn measure(store: &Store, question: &Question) -> Html {
    if PlayPayoff::of(question.objective).is_none() {
        return html! { <span>{"≥"}</span> };
    }
    let choice = |measure: Measure| {
        let (words, aside) = if measure == Measure::Expected {
            ("a high expected mean", "expectation")
        } else {
            ("a mean that reaches a threshold", "probability")
        };
        html! {
            <button aria-pressed={(measure == question.measure).to_string()} onclick={store.on(Command::Edit(Edit::SetMeasure(measure)))}>
                <span>{words}</span>{" "}<span class="aside">{aside}</span>
            </button>
        }
    };
    let (label, name) = if question.is_expected() {
        let label = html! { <span><span class="wordy">{"a high "}</span>{"expected mean"}</span> };
        (label, "Measure: a high expected mean")
    } else {
        (html! { {"≥"} }, "Measure: probability")
    };
    html! { <Menu class="measure" {label} {name}>{for MEASURES.map(choice)}</Menu> }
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
    let (onleave, store) = (store.on(Command::EndStep), store.clone());
    let oninput = move |text: String| {
        let edit = edit(&text).map_err(|error| as_sentence(format!("{error}; {}", error.fix())))?;
        store.send(Command::EditMerging(edit, label));
        Ok(())
    };
    html! { <Field {label} {value} {oninput} {onleave} /> }
}
