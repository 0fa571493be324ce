//! A line with the range of the values of a model's initial states, if it has more than one.

use casement::internal::game::number::counted;
use casement::internal::solve::Solution;
use yew::prelude::*;

use crate::model::Model;
use crate::model::shared::Shared;
use crate::model::shown::BuiltGame;
use crate::views::store::use_slice;

#[derive(PartialEq)]
struct InitialStatesSlice {
    game: Shared<BuiltGame>,
    solution: Shared<Solution>,
}

impl InitialStatesSlice {
    fn of(model: &Model) -> Option<Self> {
        let game = model.game.built_game()?;
        if game.initial.len() <= 1 {
            return None;
        }
        let solution = model.analysis.shown()?;
        Some(Self { game: game.clone(), solution })
    }

    /// Returns `None` if the value of some initial state is unknown.
    fn summary(&self) -> Option<String> {
        let mut answers = Vec::new();
        for state in &self.game.initial {
            let answer = &self.solution.vertices()[state.index()];
            answers.push((answer.value_or_lower_bound()?, answer));
        }
        let (least, of_least) = answers.iter().min_by_key(|(value, _)| value)?;
        let (most, of_most) = answers.iter().max_by_key(|(value, _)| value)?;

        let states = counted(answers.len(), "initial state", "initial states");
        let from = of_least.brief_value()?;
        let are_exact = answers.iter().all(|(_, answer)| answer.value.is_some());
        if least == most && are_exact {
            return Some(format!("All {states} have the value {from}."));
        }
        let to = of_most.brief_value()?;
        Some(format!("The values of the {states} range from {from} to {to}."))
    }
}

#[component]
pub fn InitialStates() -> Html {
    let slice = use_slice(InitialStatesSlice::of);
    let Some(slice) = &*slice else { return Html::default() };
    let Some(summary) = slice.summary() else { return Html::default() };
    html! { <p class="quiet">{summary}</p> }
}
