//! Asks the same of a model whose states are listed in explicit files, with their labels and
//! variables.

use super::error::{Checked, Fault, Span};
use super::findings::{Findings, Texts};
use super::parser::Type;
use super::query::{Asked, Cast};
use super::scope::{Meaning, Scope};
use super::term::Whole;
use crate::format::model_game::{ModelGame, WindowUnit, window_note};
use crate::format::{Diagnostic, ImportOptions};
use crate::game::{ModelWords, Owner, VariableValue, VertexId};

/// Each note that it has to make is added to the `notes` given.
pub struct Posing<'a> {
    asked: Asked<'a>,
    options: &'a ImportOptions,
}

fn told<T>(outcome: Checked<T>, options: &ImportOptions) -> Result<T, Diagnostic> {
    outcome
        .map_err(|fault| fault.into_diagnostic("", options.property.as_deref().unwrap_or_default()))
}

impl<'a> Posing<'a> {
    pub fn new(options: &'a ImportOptions, notes: &mut Vec<String>) -> Result<Self, Diagnostic> {
        let asked = told(Asked::new(options), options)?;
        notes.extend(window_note(options, WindowUnit::Edges).map(String::from));
        Ok(Self { asked, options })
    }

    /// For each of the model's players, who plays for them.
    pub fn sides(
        &self,
        players: usize,
        is_chain: bool,
        notes: &mut Vec<String>,
    ) -> Result<Vec<Owner>, Diagnostic> {
        told(self.asked.sides(&Cast { players, names: &[], is_chain }, notes), self.options)
    }

    /// The place of the reward structure that gives the payoffs, if there is any.
    pub fn rewards(
        &self,
        names: &[String],
        notes: &mut Vec<String>,
    ) -> Result<Option<usize>, Diagnostic> {
        told(self.asked.rewards(names, "give the .srew or .trew file too", notes), self.options)
    }

    /// Sets the question of a game that has all its edges and its words. Each label comes with its
    /// states.
    pub fn pose(
        &self,
        game: &mut ModelGame,
        labels: &[(&str, Vec<u32>)],
        notes: &mut Vec<String>,
    ) -> Result<(), Diagnostic> {
        told(self.pose_or_fault(game, labels, notes), self.options)
    }

    fn pose_or_fault(
        &self,
        game: &mut ModelGame,
        labels: &[(&str, Vec<u32>)],
        notes: &mut Vec<String>,
    ) -> Checked<()> {
        let (words, states) = (game.sketch.words.clone(), game.states);
        let variables = Vec::from_iter(
            words.state(VertexId::new(0)).into_iter().flat_map(|state| state.iter()),
        );
        let findings = Findings::default();
        let mut scope = Scope::new(&findings);
        for (place, (name, value)) in variables.iter().enumerate() {
            let of_type =
                if matches!(value, VariableValue::Truth(_)) { Type::Bool } else { Type::Int };
            scope.declare(name, Span::default(), Meaning::Variable(place, of_type))?;
        }
        (scope.labels, scope.first_label) =
            (labels.iter().map(|(name, _)| *name).collect(), variables.len());
        let column = |place: usize| match place.checked_sub(variables.len()) {
            Some(label) => {
                let mut column = vec![0; states];
                labels[label].1.iter().for_each(|&state| column[state as usize] = 1);
                Ok(column)
            }
            None => values_of(&words, states, place, variables[place]),
        };
        let mark = |term: &Whole| {
            let columns = term.variables().into_iter().map(|place| Ok((place, column(place)?)));
            let (columns, mut values) =
                (columns.collect::<Checked<Vec<_>>>()?, vec![0; variables.len() + labels.len()]);
            let holds = |state: usize| {
                columns.iter().for_each(|(place, column)| values[*place] = column[state].into());
                term.holds(&values, &findings).map_err(|fault| fault.in_state(&format!("s{state}")))
            };
            (0..states).map(holds).collect()
        };
        self.asked.compile(&mut scope)?.pose(game, &scope.labels, &mark, notes)?;
        let property = self.options.property.as_deref().unwrap_or_default();
        notes.extend(scope.arithmetic_notes(Texts { model: "", property }));
        Ok(())
    }
}

/// One variable's value in each state. `first` is its name and its value in the first.
fn values_of(
    words: &ModelWords,
    states: usize,
    place: usize,
    first: (&str, &VariableValue),
) -> Checked<Vec<i32>> {
    let value = |state| {
        let found = words.state(VertexId::new(state)).and_then(|values| values.iter().nth(place));
        let value =
            match (found.filter(|(name, _)| *name == first.0).map(|(_, value)| value), first.1) {
                (Some(VariableValue::Truth(truth)), VariableValue::Truth(_)) => {
                    Some((*truth).into())
                }
                (Some(VariableValue::Whole(whole)), VariableValue::Whole(_)) => {
                    i32::try_from(*whole).ok()
                }
                _ => None,
            };
        let cause = || {
            format!(
                "in s{state}, {} is not an integer or a truth value, as a property needs",
                first.0
            )
        };
        value.ok_or_else(|| Fault::of_model(cause(), "check the .sta file, or use a label"))
    };
    (0..states).map(value).collect()
}
