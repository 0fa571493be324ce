//! The rewards of a model.

use rustc_hash::FxHashMap;

use super::companions::Suffix;
use super::section::{Kind, Numbers, Outcome, Row, Section};
use super::transitions::{Model, Transition};
use crate::game::Number;

const SAME_EXPORT: &str = "use files from the same export";

/// The reward structures in order, each with its name and its parts. One without a name goes by its
/// number.
pub fn structures<'a>(
    sections: &[Section<'a>],
    model_file: &str,
) -> Vec<(String, Vec<Section<'a>>)> {
    let sections = sections
        .iter()
        .filter(|section| matches!(section.kind, Kind::StateRewards | Kind::TransitionRewards));
    let suffix = |section: &Section<'a>| {
        Suffix::of(model_file, section.file).filter(|_| section.file != model_file)
    };
    let has_numbers = sections
        .clone()
        .any(|section| matches!(suffix(section), Some(Suffix::Number(_) | Suffix::Name(_))));
    let mut counts = [0, 0];
    let mut numbered = Vec::new();
    for &(mut section) in sections {
        let count = &mut counts[usize::from(section.kind == Kind::StateRewards)];
        *count += 1;
        let number = match suffix(&section) {
            Some(Suffix::Number(number)) => number,
            // `m.srew` is no part of the structure in `m1.trew`.
            Some(Suffix::None) if has_numbers => 0,
            Some(Suffix::Name(name)) => {
                section.title = section.title.or(Some(name));
                usize::MAX
            }
            Some(Suffix::None) | None => *count,
        };
        numbered.push((number, section));
    }
    if numbered.iter().all(|(_, section)| section.file != model_file) {
        numbered.sort_by_key(|(number, _)| *number);
    }
    let titled = numbered.iter().filter(|(_, section)| section.file != model_file);
    let titles: FxHashMap<usize, _> =
        titled.filter_map(|(number, section)| Some((*number, section.title?))).collect();
    let (mut structures, mut places) = (Vec::new(), FxHashMap::default());
    for (number, section) in numbered {
        let name =
            section.title.or(titles.get(&number).copied()).map_or(number.to_string(), String::from);
        let place = *places.entry(name.clone()).or_insert(structures.len());
        if place == structures.len() {
            structures.push((name, Vec::new()));
        }
        structures[place].1.push(section);
    }
    structures
}

type Key = (u32, u32, u32);

/// The rewards that are given.
#[derive(Default)]
pub struct Rewards {
    of_states: FxHashMap<u32, Number>,
    /// Under the transition's action where the file names it. With how often it is given.
    of_transitions: FxHashMap<(Key, Option<u32>), (Number, usize)>,
    /// The states where several actions lead to one successor, and the file does not say which of
    /// them earn its reward.
    pub unclear: Vec<u32>,
}

impl Rewards {
    pub fn read<'a>(
        sections: &[Section<'a>],
        model: &Model<'_>,
        numbers: &mut Numbers<'a>,
    ) -> Outcome<Self> {
        let mut reader =
            Reader { rewards: Self::default(), model, numbers, actions: FxHashMap::default() };
        reader.actions.extend(model.actions.iter().copied().zip(0..).filter(|_| model.is_chain));
        sections.iter().try_for_each(|&section| reader.section(section))?;
        let mut rewards = reader.rewards;
        let is_unclear = |alike: &&[Transition]| {
            let given = rewards.of_transitions.get(&(alike[0].key(), None));
            given.is_some_and(|(reward, times)| *times < alike.len() && !reward.is_zero())
        };
        let shared = model
            .transitions
            .chunk_by(|one, next| one.key() == next.key())
            .filter(|alike| alike.len() > 1);
        let mut unclear: Vec<_> = shared
            .filter(|_| model.is_chain)
            .filter(is_unclear)
            .map(|alike| alike[0].state)
            .collect();
        unclear.dedup();
        rewards.unclear = unclear;
        Ok(rewards)
    }

    pub fn of_state(&self, state: u32) -> Number {
        self.of_states.get(&state).cloned().unwrap_or_default()
    }

    /// Unless it is zero.
    pub fn of_transition(&self, transition: &Transition) -> Option<&Number> {
        let given = |action| self.of_transitions.get(&(transition.key(), action));
        given(None)
            .or_else(|| given(Some(transition.action)))
            .map(|(reward, _)| reward)
            .filter(|reward| !reward.is_zero())
    }
}

struct Reader<'a, 'm> {
    rewards: Rewards,
    model: &'m Model<'m>,
    numbers: &'m mut Numbers<'a>,
    /// A chain's actions by name. Elsewhere the choice tells them apart.
    actions: FxHashMap<&'m str, u32>,
}

impl<'a> Reader<'a, '_> {
    fn section(&mut self, section: Section<'a>) -> Outcome<()> {
        let count = |word: Option<&str>| word?.split(':').next()?.parse::<usize>().ok();
        let (head, rows) = section.head_and_rows()?;
        let states = count(head.words().next());
        // No state has the number of states as its own, so a line that starts with it gives the
        // sizes.
        if self.model.is_storms && states != Some(self.model.states()) {
            let is_hint = states.is_none() && head.words().count() == 1;
            return section
                .rows()
                .skip(is_hint.into())
                .try_for_each(|row| self.listed(section.kind, row));
        }
        let sizes = states.zip(count(head.words().skip(1).last()));
        let (states, announced) =
            sizes.ok_or_else(|| head.misshapen("states [choices] rewards"))?;
        if states != self.model.states() {
            let cause = format!(
                "these rewards are for {states} states, and the model has {}",
                self.model.states()
            );
            return Err(head.error(cause, SAME_EXPORT));
        }
        let is_row_form = |row: Row<'_>| row.words().nth(1).is_none_or(|word| word.contains(':'));
        let mut found = 0;
        if section.kind == Kind::TransitionRewards && section.rows().nth(1).is_some_and(is_row_form)
        {
            let mut rows = rows.peekable();
            while let Some(first) = rows.next() {
                let mut alike = vec![first];
                alike.extend(std::iter::from_fn(|| {
                    rows.next_if(|row| row.words().next() == first.words().next())
                }));
                found += self.rows_of_state(&alike)?;
            }
        } else {
            for row in rows {
                self.listed(section.kind, row)?;
                found += 1;
            }
        }
        head.confirm(announced, found, "rewards")
    }

    fn state(&self, row: Row<'_>, word: &str) -> Outcome<u32> {
        row.index(word.split(':').next().unwrap_or(word), self.model.states(), "state")
    }

    /// A line that gives one reward.
    fn listed(&mut self, kind: Kind, row: Row<'a>) -> Outcome<()> {
        let words: Vec<_> = row.words().take(4).collect();
        match (kind, self.model.is_chain, &words[..]) {
            (Kind::StateRewards, _, &[state, reward]) => {
                let (state, reward) = (self.state(row, state)?, self.numbers.read(row, reward)?);
                let reward = &self.numbers.values[reward as usize];
                same(
                    row,
                    self.rewards.of_states.entry(state).or_insert_with(|| reward.clone()),
                    reward,
                )
            }
            (Kind::StateRewards, ..) => Err(row.misshapen("state reward")),
            (_, true, &[from, to, reward, ref action @ ..])
                if action.iter().all(|word| word.parse::<f64>().is_err()) =>
            {
                self.add(
                    row,
                    (self.state(row, from)?, 0, self.state(row, to)?),
                    action.first().copied(),
                    reward,
                )
            }
            (_, true, _) => Err(row.misshapen("state successor reward")),
            (_, false, &[from, choice, to, reward]) => {
                let choice = row.index(choice, self.model.transitions.len(), "choice")?;
                self.add(row, (self.state(row, from)?, choice, self.state(row, to)?), None, reward)
            }
            _ => Err(row.misshapen("state choice successor reward")),
        }
    }

    /// The row form has a line for each choice, with `reward:successor` pairs. Gives the count of
    /// these.
    fn rows_of_state(&mut self, rows: &[Row<'a>]) -> Outcome<usize> {
        let state = self.state(rows[0], rows[0].words().next().unwrap_or_default())?;
        let out = self.model.between((state, 0, 0), (state, u32::MAX, u32::MAX));
        let choices = out.last().map_or(0, |last| last.choice as usize + 1);
        let is_bare = |row: &Row<'_>| row.words().nth(1).is_none();
        if !self.model.is_chain && rows.len() != choices && !rows.iter().all(is_bare) {
            let cause = format!(
                "state {state} does not have one line for each of its {choices} choices, so which is rewarded is unclear"
            );
            return Err(
                rows[0].error(cause, format!("give a choice with no reward the line `{state}`"))
            );
        }
        let mut found = 0;
        for (&row, choice) in rows.iter().zip(0..) {
            let (choice, action) = (
                if self.model.is_chain { 0 } else { choice },
                row.words().skip(1).find(|word| !word.contains(':')),
            );
            for (reward, to) in row.words().skip(1).map_while(|word| word.split_once(':')) {
                self.add(row, (state, choice, self.state(row, to)?), action, reward)?;
                found += 1;
            }
        }
        Ok(found)
    }

    fn add(
        &mut self,
        row: Row<'a>,
        key: Key,
        action: Option<&str>,
        reward: &'a str,
    ) -> Outcome<()> {
        let place = self.numbers.read(row, reward)?;
        let (reward, alike) = (&self.numbers.values[place as usize], self.model.between(key, key));
        if alike.is_empty() {
            return Err(row.error("the model has no such transition", SAME_EXPORT));
        }
        let action =
            action.filter(|_| alike.len() > 1).and_then(|name| self.actions.get(name).copied());
        let (kept, times) =
            self.rewards.of_transitions.entry((key, action)).or_insert_with(|| (reward.clone(), 0));
        *times += 1;
        same(row, kept, reward)
    }
}

fn same(row: Row<'_>, kept: &Number, reward: &Number) -> Outcome<()> {
    if kept == reward {
        return Ok(());
    }
    Err(row.error(
        "this reward was given before, with another value",
        "keep one of the two, or write each one's action after it",
    ))
}
