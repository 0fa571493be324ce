//! Reads one reward structure, from its `.srew` and `.trew` sections.
//!
//! The usual form has one reward a row. Transition rewards also come in the row form, which has
//! one choice a row, as `state reward:successor … [action]`. A reward that is not listed is 0.

use rustc_hash::FxHashMap;

use super::model::{ExplicitModel, ModelTransition, TransitionKey};
use super::numbers::ParsedNumbers;
use super::row::{FileRow, ImportResult, USE_SAME_EXPORT};
use super::section::{ModelSection, SectionKind};
use crate::game::Number;

#[derive(Default)]
pub struct ExplicitRewards {
    of_states: FxHashMap<u32, Number>,
    of_transitions: FxHashMap<RewardedTransition, ListedReward>,
    /// The states where several actions lead to one successor, and the file does not say which of
    /// the actions earn the reward.
    pub ambiguous_states: Vec<u32>,
}

#[derive(PartialEq, Eq, Hash)]
struct RewardedTransition {
    key: TransitionKey,
    /// The action, where several transitions share the key and the file names one of them.
    action: Option<u32>,
}

struct ListedReward {
    value: Number,
    times_listed: usize,
}

impl ExplicitRewards {
    pub fn read<'a>(
        sections: &[ModelSection<'a>],
        model: &ExplicitModel<'_>,
        numbers: &mut ParsedNumbers<'a>,
    ) -> ImportResult<Self> {
        let mut chain_actions = FxHashMap::default();
        if model.is_chain {
            chain_actions.extend(model.actions.iter().copied().zip(0..));
        }

        let mut reader = RewardReader { rewards: Self::default(), model, numbers, chain_actions };
        for &section in sections {
            reader.read_section(section)?;
        }

        let mut rewards = reader.rewards;
        if model.is_chain {
            rewards.ambiguous_states = rewards.find_ambiguous_states(model);
        }
        Ok(rewards)
    }

    /// Finds the states with a reward that is listed for only some of the transitions of its key.
    fn find_ambiguous_states(&self, model: &ExplicitModel<'_>) -> Vec<u32> {
        let mut states = Vec::new();
        for same_key in model.transitions.chunk_by(|one, next| one.key() == next.key()) {
            if same_key.len() > 1
                && let Some(listed) = self.listed(same_key[0].key(), None)
                && listed.times_listed < same_key.len()
                && !listed.value.is_zero()
            {
                states.push(same_key[0].state);
            }
        }
        states.dedup();
        states
    }

    pub fn of_state(&self, state: u32) -> Number {
        self.of_states.get(&state).cloned().unwrap_or_default()
    }

    /// The reward of a transition, or `None` if it is zero.
    pub fn of_transition(&self, transition: &ModelTransition) -> Option<&Number> {
        let key = transition.key();
        let listed =
            self.listed(key, None).or_else(|| self.listed(key, Some(transition.action)))?;
        if listed.value.is_zero() { None } else { Some(&listed.value) }
    }

    fn listed(&self, key: TransitionKey, action: Option<u32>) -> Option<&ListedReward> {
        self.of_transitions.get(&RewardedTransition { key, action })
    }
}

struct RewardReader<'a, 'm> {
    rewards: ExplicitRewards,
    model: &'m ExplicitModel<'m>,
    numbers: &'m mut ParsedNumbers<'a>,
    /// A chain's actions by name. In other models the choice tells transitions apart.
    chain_actions: FxHashMap<&'m str, u32>,
}

impl<'a> RewardReader<'a, '_> {
    fn read_section(&mut self, section: ModelSection<'a>) -> ImportResult<()> {
        let (header, rows) = section.header_and_rows()?;
        let first_number = header.words().next().and_then(leading_count);

        // Storm's files need no line of sizes. States are numbered from 0, so a row that starts
        // with the number of states must be one.
        if self.model.is_from_storm && first_number != Some(self.model.state_count()) {
            let is_model_type = first_number.is_none() && header.words().count() == 1;
            if !is_model_type {
                self.read_one_reward(section.kind, header)?;
            }
            self.read_usual_form(section.kind, rows)?;
            return Ok(());
        }

        let announced = self.read_sizes(header)?;
        let found = if is_in_row_form(section) {
            self.read_row_form(rows)?
        } else {
            self.read_usual_form(section.kind, rows)?
        };
        header.check_count(announced, found, "rewards")
    }

    /// Checks the number of states in a line of sizes, and returns its number of rewards.
    fn read_sizes(&self, header: FileRow<'_>) -> ImportResult<usize> {
        let malformed = || header.malformed("states [choices] rewards");
        let mut words = header.words();
        let states = words.next().and_then(leading_count).ok_or_else(malformed)?;
        let rewards = words.last().and_then(leading_count).ok_or_else(malformed)?;

        let expected = self.model.state_count();
        if states != expected {
            let cause =
                format!("these rewards are for {states} states, and the model has {expected}");
            return Err(header.error(cause, USE_SAME_EXPORT));
        }
        Ok(rewards)
    }

    /// Returns the number of rewards that were read.
    fn read_usual_form(
        &mut self,
        kind: SectionKind,
        rows: impl Iterator<Item = FileRow<'a>>,
    ) -> ImportResult<usize> {
        let mut found = 0;
        for row in rows {
            self.read_one_reward(kind, row)?;
            found += 1;
        }
        Ok(found)
    }

    fn read_one_reward(&mut self, kind: SectionKind, row: FileRow<'a>) -> ImportResult<()> {
        let words: Vec<_> = row.words().take(4).collect();
        if kind == SectionKind::StateRewards {
            self.read_state_reward(row, &words)
        } else if self.model.is_chain {
            self.read_chain_reward(row, &words)
        } else {
            self.read_choice_reward(row, &words)
        }
    }

    fn read_state_reward(&mut self, row: FileRow<'a>, words: &[&'a str]) -> ImportResult<()> {
        let &[state, reward] = words else { return Err(row.malformed("state reward")) };
        let state = self.parse_state(row, state)?;
        let index = self.numbers.parse(row, reward)?;

        let reward = self.numbers.get(index);
        let first = self.rewards.of_states.entry(state).or_insert_with(|| reward.clone());
        require_same_reward(row, first, reward)
    }

    /// Reads `state successor reward [action]`.
    fn read_chain_reward(&mut self, row: FileRow<'a>, words: &[&'a str]) -> ImportResult<()> {
        let malformed = || row.malformed("state successor reward");
        let &[state, to, reward, ..] = words else { return Err(malformed()) };
        let action = words.get(3).copied();
        if action.is_some_and(|word| word.parse::<f64>().is_ok()) {
            return Err(malformed());
        }

        let state = self.parse_state(row, state)?;
        let to = self.parse_state(row, to)?;
        self.add_transition_reward(row, TransitionKey { state, choice: 0, to }, action, reward)
    }

    fn read_choice_reward(&mut self, row: FileRow<'a>, words: &[&'a str]) -> ImportResult<()> {
        let &[state, choice, to, reward] = words else {
            return Err(row.malformed("state choice successor reward"));
        };
        let choice = row.index(choice, self.model.transitions.len(), "choice")?;
        let state = self.parse_state(row, state)?;
        let to = self.parse_state(row, to)?;
        self.add_transition_reward(row, TransitionKey { state, choice, to }, None, reward)
    }

    /// Returns the number of rewards that were read.
    fn read_row_form(&mut self, rows: impl Iterator<Item = FileRow<'a>>) -> ImportResult<usize> {
        let mut rows = rows.peekable();
        let mut found = 0;
        while let Some(first) = rows.next() {
            let mut rows_of_state = vec![first];
            while let Some(row) = rows.next_if(|row| row.words().next() == first.words().next()) {
                rows_of_state.push(row);
            }
            found += self.read_rows_of_state(&rows_of_state)?;
        }
        Ok(found)
    }

    /// Reads one state in the row form, and returns the number of its rewards. The rows do not
    /// number their choices, so each choice needs a row.
    fn read_rows_of_state(&mut self, rows: &[FileRow<'a>]) -> ImportResult<usize> {
        let first = rows[0];
        let state = self.parse_state(first, first.words().next().unwrap_or_default())?;
        let choice_count = self.model.choice_count(state);
        let has_rewards = |row: &FileRow<'_>| row.words().nth(1).is_some();
        if !self.model.is_chain && rows.len() != choice_count && rows.iter().any(has_rewards) {
            let cause = format!(
                "state {state} does not have one line for each of its {choice_count} choices, so \
                 which is rewarded is unclear"
            );
            let fix = format!("give a choice with no reward the line `{state}`");
            return Err(first.error(cause, fix));
        }

        let mut found = 0;
        for (&row, position) in rows.iter().zip(0..) {
            let choice = if self.model.is_chain { 0 } else { position };
            let words = row.words().skip(1);
            let action = words.clone().find(|word| !word.contains(':'));
            for (reward, to) in words.map_while(|word| word.split_once(':')) {
                let key = TransitionKey { state, choice, to: self.parse_state(row, to)? };
                self.add_transition_reward(row, key, action, reward)?;
                found += 1;
            }
        }
        Ok(found)
    }

    /// Reads `state` or `state:player`.
    fn parse_state(&self, row: FileRow<'_>, word: &str) -> ImportResult<u32> {
        row.index(before_colon(word), self.model.state_count(), "state")
    }

    fn add_transition_reward(
        &mut self,
        row: FileRow<'a>,
        key: TransitionKey,
        action_name: Option<&str>,
        reward: &'a str,
    ) -> ImportResult<()> {
        let index = self.numbers.parse(row, reward)?;
        let reward = self.numbers.get(index);

        let action = match self.model.count_with_key(key) {
            0 => return Err(row.error("the model has no such transition", USE_SAME_EXPORT)),
            1 => None,
            _ => action_name.and_then(|name| self.chain_actions.get(name).copied()),
        };

        let entry = self.rewards.of_transitions.entry(RewardedTransition { key, action });
        let listed =
            entry.or_insert_with(|| ListedReward { value: reward.clone(), times_listed: 0 });
        listed.times_listed += 1;
        require_same_reward(row, &listed.value, reward)
    }
}

/// Judges by the first row after the header.
fn is_in_row_form(section: ModelSection<'_>) -> bool {
    if section.kind != SectionKind::TransitionRewards {
        return false;
    }
    let Some(row) = section.rows().nth(1) else { return false };
    row.words().nth(1).is_none_or(|second_word| second_word.contains(':'))
}

/// The count in `count` or `count:players`.
fn leading_count(word: &str) -> Option<usize> {
    before_colon(word).parse().ok()
}

fn before_colon(word: &str) -> &str {
    word.split(':').next().unwrap_or(word)
}

/// A reward may be listed several times, but only with one value.
fn require_same_reward(row: FileRow<'_>, first: &Number, reward: &Number) -> ImportResult<()> {
    if first == reward {
        return Ok(());
    }
    Err(row.error(
        "this reward was given before, with another value",
        "keep one of the two, or write each one's action after it",
    ))
}
