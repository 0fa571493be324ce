//! Reads the `.tra` section: the states, their players, and their choices.
//!
//! The usual form has one transition a row, as `state choice successor probability [action]`. The
//! row form has one choice a row, as `state probability:successor … [action]`. A chain has no
//! column for the choice, and a game writes `state:player` for the state.

use rustc_hash::FxHashMap;

use super::header::{self, ModelHeader, unsupported_model};
use super::model::{ExplicitModel, ModelTransition, NO_ACTION};
use super::numbers::ParsedNumbers;
use super::row::{EXPORT_AGAIN, FileRow, ImportResult};
use super::section::ModelSection;
use crate::format::ImportError;
use crate::game::{Limit, Number};

pub fn read<'a>(
    section: ModelSection<'a>,
    numbers: &mut ParsedNumbers<'a>,
) -> ImportResult<ExplicitModel<'a>> {
    let (header_row, rows) = section.header_and_rows()?;
    let header = header::read(section, header_row)?;

    let mut reader = TransitionReader {
        section,
        header: &header,
        numbers,
        player_of: vec![None; header.sizes.states],
        transitions: Vec::new(),
        action_indices: FxHashMap::from_iter([("", NO_ACTION)]),
    };
    for row in rows {
        reader.read_row(row)?;
    }
    header_row.check_count(header.sizes.transitions, reader.transitions.len(), "transitions")?;

    let model = reader.into_model();
    if let Some(announced) = header.sizes.choices
        && !header.is_from_storm
    {
        header_row.check_count(announced, model.choices().count(), "choices")?;
    }
    Ok(model)
}

struct TransitionReader<'a, 'r> {
    section: ModelSection<'a>,
    header: &'r ModelHeader<'a>,
    numbers: &'r mut ParsedNumbers<'a>,
    player_of: Vec<Option<u32>>,
    /// In the order of the file.
    transitions: Vec<ModelTransition>,
    action_indices: FxHashMap<&'a str, u32>,
}

/// What all the transitions of one row have in common.
#[derive(Clone, Copy)]
struct RowChoice {
    state: u32,
    choice: u32,
    action: u32,
}

impl<'a> TransitionReader<'a, '_> {
    fn is_chain(&self) -> bool {
        self.header.sizes.choices.is_none()
    }

    fn read_row(&mut self, row: FileRow<'a>) -> ImportResult<()> {
        let allows_row_form = !self.header.is_from_storm;
        let mut words = row.words().peekable();
        let source = words.next().ok_or_else(|| self.malformed(row))?;

        if allows_row_form && words.peek().is_none() {
            // In the row form, a state with no transitions has a row too.
            return match row.index(source, self.header.sizes.states, "state") {
                Ok(_) => Ok(()),
                Err(_) => Err(self.malformed(row)),
            };
        }

        let state = self.read_source(row, source)?;
        if allows_row_form && words.peek().is_some_and(|word| word.contains(':')) {
            self.read_whole_choice(row, state, words)
        } else {
            self.read_one_transition(row, state, words)
        }
    }

    /// Reads `state`, or in a game `state:player`, and records the state's player.
    fn read_source(&mut self, row: FileRow<'_>, word: &str) -> ImportResult<u32> {
        let sizes = &self.header.sizes;
        let (state_word, player) = match sizes.players {
            None => (word, 0),
            Some(player_count) => {
                let (state, player) = word.split_once(':').ok_or_else(|| self.no_player(row))?;
                (state, row.index(player, player_count, "player")?)
            }
        };
        let state = row.index(state_word, sizes.states, "state")?;

        let first_player = *self.player_of[state as usize].get_or_insert(player);
        if first_player != player {
            let cause = format!("state {state} belongs to two players");
            return Err(row.error(cause, "give each state to one player"));
        }
        Ok(state)
    }

    /// Reads the `words` after the state in the row form: `probability:successor` pairs, and
    /// perhaps an action.
    fn read_whole_choice(
        &mut self,
        row: FileRow<'a>,
        state: u32,
        words: impl Iterator<Item = &'a str> + Clone,
    ) -> ImportResult<()> {
        let choice = match self.transitions.last() {
            Some(previous) if previous.state == state && !self.is_chain() => previous.choice + 1,
            _ => 0,
        };
        let action_name = words.clone().find(|word| !word.contains(':'));
        let action = self.action_index(action_name);

        for (probability, successor) in words.map_while(|word| word.split_once(':')) {
            self.add(row, RowChoice { state, choice, action }, successor, probability)?;
        }
        Ok(())
    }

    /// Reads the `words` after the state in the usual form.
    fn read_one_transition(
        &mut self,
        row: FileRow<'a>,
        state: u32,
        mut words: impl Iterator<Item = &'a str>,
    ) -> ImportResult<()> {
        let mut next_column = || words.next().ok_or_else(|| self.malformed(row));
        let choice = match self.header.sizes.choices {
            Some(choice_count) => row.index(next_column()?, choice_count, "choice")?,
            None => 0,
        };
        let successor = next_column()?;
        let probability = next_column()?;

        let action_name = words.next();
        if let Some(name) = action_name {
            if name.starts_with('[') && name.contains(',') {
                return Err(unsupported_model(self.section, "CSG"));
            }
            // A number in place of the action means that the columns do not match the header.
            let is_number = name.starts_with(|c: char| c.is_ascii_digit() || c == '.');
            if is_number || words.next().is_some() {
                return Err(self.malformed(row));
            }
        }

        let action = self.action_index(action_name);
        self.add(row, RowChoice { state, choice, action }, successor, probability)
    }

    /// Numbers the actions in the order in which they first occur.
    fn action_index(&mut self, name: Option<&'a str>) -> u32 {
        let Some(name) = name else { return NO_ACTION };
        let next_index = self.action_indices.len() as u32;
        *self.action_indices.entry(name).or_insert(next_index)
    }

    fn add(
        &mut self,
        row: FileRow<'a>,
        source: RowChoice,
        successor: &str,
        probability: &'a str,
    ) -> ImportResult<()> {
        if probability.starts_with('[') {
            return Err(unsupported_model(self.section, "IMDP"));
        }
        let to = row.index(successor, self.header.sizes.states, "state")?;
        let probability = self.numbers.parse(row, probability)?;
        if *self.numbers.get(probability) < Number::ZERO {
            return Err(row.error("a probability is negative", EXPORT_AGAIN));
        }

        let RowChoice { state, choice, action } = source;
        let line = row.line as u32;
        self.transitions.push(ModelTransition { state, choice, to, probability, action, line });
        Limit::Edges.check(self.transitions.len()).map_err(|limit| row.model_too_large(limit))
    }

    fn malformed(&self, row: FileRow<'_>) -> ImportError {
        if self.is_chain() {
            row.malformed("state successor probability")
        } else {
            row.malformed("state choice successor probability")
        }
    }

    /// The error for a row of a game that names no player. A concurrent game has such rows, with a
    /// list of actions in brackets.
    fn no_player(&self, row: FileRow<'_>) -> ImportError {
        if row.text.contains('[') {
            unsupported_model(self.section, "CSG")
        } else {
            row.malformed("state:player choice successor probability")
        }
    }

    fn into_model(self) -> ExplicitModel<'a> {
        let is_chain = self.is_chain();
        let Self { header, player_of, mut transitions, action_indices, .. } = self;
        transitions.sort_by_key(ModelTransition::key);

        let mut actions = vec![""; action_indices.len()];
        for (name, index) in action_indices {
            actions[index as usize] = name;
        }

        let is_declared_mdp =
            header.model_type.is_some_and(|name| name.eq_ignore_ascii_case("mdp"));
        let may_be_game = header.sizes.players.is_none()
            && !is_declared_mdp
            && transitions.iter().any(|transition| transition.choice > 0);
        ExplicitModel {
            is_chain,
            player_count: header.sizes.players.unwrap_or(1),
            may_be_game,
            is_from_storm: header.is_from_storm,
            player_of,
            transitions,
            actions,
        }
    }
}
