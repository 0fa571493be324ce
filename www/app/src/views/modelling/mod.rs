//! The form above a model's answer: its constants, coalition, rewards, and target or property.

use casement::internal::format::model_file::Recipe;
use casement::internal::format::{Choices, Diagnostic, OpenConstant};
use casement::internal::game::number::counted;
use yew::prelude::*;

use crate::model::command::Command;
use crate::model::modelling::{ModellingMsg, is_in_coalition};
use crate::model::notice::{as_advice, as_sentence};
use crate::model::view::Tab;
use crate::views::store::{Store, use_slice, use_store};
use crate::views::widgets::{Choice, Field, message};

#[component]
pub fn ModelForm() -> Html {
    let store = use_store();
    let slice = use_slice(|model| {
        let context = &model.context();
        let modelling = &model.parts.modelling;

        let states = context.game.built_game().map(|game| game.states);
        let obstacle = context
            .game
            .is_unbuilt_model()
            .then(|| (modelling.error().cloned(), modelling.obstacle()));
        Some((
            context.documents.model()?.recipe.clone(),
            modelling.choices.clone(),
            states,
            obstacle,
            context.view.embed,
        ))
    });
    let opening = *use_slice(|model| model.documents.opening_count());
    let Some((recipe, choices, states, obstacle, embed)) = &*slice else { return Html::default() };
    html! { <>
        <div><details class="model-form" open=true key={opening}>
            <summary>
                <h2>{"Model"}</h2>
                <span class="quiet">{states.map(|states| counted(states, "state", "states"))}</span>
            </summary>
            if choices.players > 0 { {rows(&store, recipe, choices)} }
            <p class="model-actions">
                <button class="plain" onclick={store.on(Command::ShowTab(Tab::Text))}>{"Show the source"}</button>
                if !embed {
                    <button class="plain" disabled={states.is_none()} onclick={store.on(ModellingMsg::CopyAsGame)}>{"Copy as a game"}</button>
                }
            </p>
        </details></div>
        {match obstacle {
            Some((Some(error), _)) => trouble(error),
            Some((None, obstacle)) => html! { <p class="lead" role="status">{obstacle.clone()}</p> },
            None if choices.rewards.is_empty() && recipe.options.target.is_none() && recipe.options.property.is_none() => html! {
                <p class="lead" role="status">{"This model has no rewards. Pick a target, or write a property."}</p>
            },
            None => html! { <InitialStates /> },
        }}
    </> }
}

fn trouble(Diagnostic { line, columns, cause, fix }: &Diagnostic) -> Html {
    html! {
        <p class="model-error" role="alert">
            if *line > 0 { <strong>{format!("Line {line}, column {}: ", columns.start + 1)}</strong> }
            {message(&as_sentence(cause))}{" "}{message(&as_advice(fix))}
        </p>
    }
}

fn rows(store: &Store, recipe: &Recipe, choices: &Choices) -> Html {
    let options = &recipe.options;
    let constant = |OpenConstant { name, example }: &OpenConstant| {
        let value = options
            .constants
            .iter()
            .find(|(given, _)| given == name)
            .map_or("", |(_, value)| value);
        let named = name.clone();
        let field = typed(store, name, value, &format!("e.g. {example}"), move |text| {
            ModellingMsg::SetConstant(named.clone(), text)
        });
        html! { <label key={name.as_str()}><code>{name.clone()}</code>{" = "}{field}</label> }
    };
    let member = |(player, name): (usize, &String)| {
        let checked = is_in_coalition(options, choices, player);
        html! {
            <label class="exchange-check">
                <input type="checkbox" {checked} onchange={store.on(ModellingMsg::ToggleMember(player))} />{name.clone()}
            </label>
        }
    };
    let row = |label: &'static str, is_in_property: bool, control: Html| {
        html! {
            <div class="model-row" role="group" aria-label={label}>
                <span>{label}</span>
                <div>if is_in_property { <span class="quiet">{"as the property says"}</span> } else { {control} }</div>
            </div>
        }
    };
    let rewards = options.rewards.as_ref().or(choices.rewards.first()).cloned().unwrap_or_default();
    let rewards = list(store, "Rewards", choices.rewards.clone(), rewards, |_, name| {
        ModellingMsg::SetRewards(name)
    });
    let labels =
        Vec::from_iter([NO_TARGET.to_owned()].into_iter().chain(choices.labels.iter().cloned()));
    let target = options.target.as_ref().map_or(NO_TARGET.into(), |labels| labels.join(", "));
    let target = list(store, "Target", labels, target, |place, label| {
        ModellingMsg::SetTarget((place > 0).then_some(label))
    });
    let property = options.property.as_deref().unwrap_or_default();
    html! { <>
        if !choices.constants.is_empty() { {row("Constants", false, choices.constants.iter().map(constant).collect())} }
        if choices.player_names.len() > 1 {
            {row("Coalition", recipe.has_coalition_in_property(), choices.player_names.iter().enumerate().map(member).collect())}
        }
        if !choices.rewards.is_empty() { {row("Rewards", recipe.has_rewards_in_property(), rewards)} }
        {row("Target", options.property.is_some(), target)}
        <div class="model-row property">
            <span>{"Property"}</span>
            {typed(store, "Property", property, "or e.g. Pmax=? [ F x=3 ]", ModellingMsg::SetProperty)}
        </div>
    </> }
}

const NO_TARGET: &str = "None: ask about the rewards";

fn typed(
    store: &Store,
    label: &str,
    value: &str,
    hint: &str,
    msg: impl Fn(String) -> ModellingMsg + 'static,
) -> Html {
    let (onleave, store) = (store.on(Command::EndStep), store.clone());
    let oninput = move |text: String| {
        store.send(msg(text));
        Ok(())
    };
    html! { <Field label={label.to_owned()} value={value.to_owned()} placeholder={hint.to_owned()} {oninput} {onleave} /> }
}

/// What is picked is listed even if the source has it no more, so that the form never shows another
/// choice.
fn list(
    store: &Store,
    label: &'static str,
    mut options: Vec<String>,
    picked: String,
    msg: fn(usize, String) -> ModellingMsg,
) -> Html {
    let chosen = options.iter().position(|option| *option == picked).unwrap_or_else(|| {
        options.push(picked);
        options.len() - 1
    });
    let listed = options.clone();
    html! { <Choice {label} {options} {chosen} onchoose={store.with(move |place: usize| msg(place, listed[place].clone()))} /> }
}

#[component]
fn InitialStates() -> Html {
    let slice = use_slice(|model| {
        let context = &model.context();

        Some((
            context.game.built_game().filter(|game| game.initial.len() > 1)?.clone(),
            model.analysis.shown()?,
            context.game.input.clone()?,
        ))
    });
    let Some((game, solution, input)) = &*slice else { return Html::default() };
    let question = input.question();
    let values = game.initial.iter().map(|state| solution.vertices()[state.index()].value.as_ref());
    let values = values.collect::<Option<Vec<_>>>().unwrap_or_default();
    let Some((least, most)) = values.iter().min().zip(values.iter().max()) else {
        return Html::default();
    };
    let states = counted(values.len(), "initial state", "initial states");
    let said = match [least, most].map(|value| question.brief(value)) {
        [value, _] if least == most => format!("All {states} have the value {value}."),
        [least, most] => format!("The values of the {states} range from {least} to {most}."),
    };
    html! { <p class="quiet">{said}</p> }
}
