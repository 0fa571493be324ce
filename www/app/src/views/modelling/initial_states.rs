//! A line with the range of the values of a model's initial states, if it has more than one.

use casement::internal::game::number::counted;
use casement::internal::solve::Solution;
use yew::prelude::*;

use crate::model::Model;
use crate::model::shared::Shared;
use crate::model::shown::{BuiltGame, SolverInput};
use crate::views::store::use_slice;

#[derive(PartialEq)]
struct InitialStatesSlice {
    game: Shared<BuiltGame>,
    solution: Shared<Solution>,
    input: SolverInput,
}

impl InitialStatesSlice {
    fn of(model: &Model) -> Option<Self> {
        let game = model.game.built_game()?;
        if game.initial.len() <= 1 {
            return None;
        }
        let solution = model.analysis.shown()?;
        let input = model.game.input.clone()?;
        Some(Self { game: game.clone(), solution, input })
    }

    /// Returns `None` if the value of some initial state is unknown.
    fn summary(&self) -> Option<String> {
        let mut values = Vec::new();
        for state in &self.game.initial {
            values.push(self.solution.vertices()[state.index()].value.as_ref()?);
        }
        let least = values.iter().min()?;
        let most = values.iter().max()?;

        let states = counted(values.len(), "initial state", "initial states");
        let from = self.input.question().brief(least);
        if least == most {
            return Some(format!("All {states} have the value {from}."));
        }
        let to = self.input.question().brief(most);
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
