//! The state space of a model: its states, each state's choices, and each choice's branches.
//!
//! The choices of all the states lie in one vector, and the branches of all the choices in another.
//! So the space is built in order: add a choice's branches and finish the choice, and after a
//! state's last choice finish the state.

use std::ops::Range;

use super::error::SourceSpan;
use super::numbers::{NumberId, NumberTable};
use super::program::NO_ACTION;
use super::states::StateTable;
use crate::game::Limit;
use crate::game::number::fraction;

pub struct StateSpace {
    pub states: StateTable,
    /// The states with numbers below this are the initial ones.
    pub initial_count: usize,
    /// The player of each state. A state with no choice to make may be given to any player.
    pub players: Vec<u32>,
    /// Where each state's choices start in `choices`, followed by where the last state's end.
    first_choice: Vec<u32>,
    choices: Vec<StateChoice>,
    /// Within a finished choice, each successor occurs once, and they are in increasing order.
    pub branches: Vec<ChoiceBranch>,
    pub numbers: NumberTable,
    pub adjustments: Adjustments,
    /// The limit on the game's edges, of which there is one for each choice and each branch.
    edge_limit: Limit,
}

/// What was assumed or changed during the exploration, which notes report. Each list of states is
/// in increasing order.
#[derive(Default)]
pub struct Adjustments {
    /// The states in which no command can run. Each was given a loop.
    pub deadlocks: Vec<usize>,
    /// The states in which a chain has several commands to draw from.
    pub with_several_commands: Vec<usize>,
    /// The states in which a player was given a choice that no player owns.
    pub with_unowned_choice: Vec<usize>,
    /// The commands whose probabilities missed 1 by a rounding error.
    pub rescaled_commands: Vec<SourceSpan>,
    /// Whether any state got a loop in place of its commands, since a play is decided there.
    pub is_cut_short: bool,
}

pub struct StateChoice {
    pub action: u32,
    /// The sum of the state's reward and the action's.
    pub reward: NumberId,
    /// Where a chain's commands differ in their rewards, each reward is a choice, and this is its
    /// probability.
    pub drawn_with: Option<NumberId>,
    branches: Range<u32>,
}

#[derive(Clone, Copy)]
pub struct ChoiceBranch {
    pub successor: u32,
    pub probability: NumberId,
}

impl StateSpace {
    /// A space that has its `initial_states`, and no choices yet.
    pub fn new(initial_states: StateTable, edge_limit: Limit) -> Self {
        Self {
            initial_count: initial_states.count(),
            states: initial_states,
            players: Vec::new(),
            first_choice: vec![0],
            choices: Vec::new(),
            branches: Vec::new(),
            numbers: NumberTable::default(),
            adjustments: Adjustments::default(),
            edge_limit,
        }
    }

    pub fn is_initial(&self, state: usize) -> bool {
        state < self.initial_count
    }

    pub fn is_deadlock(&self, state: usize) -> bool {
        self.adjustments.deadlocks.binary_search(&state).is_ok()
    }

    pub fn choice_count(&self) -> usize {
        self.choices.len()
    }

    pub fn choices_of(&self, state: usize) -> &[StateChoice] {
        &self.choices[self.first_choice[state] as usize..self.first_choice[state + 1] as usize]
    }

    pub fn branches_of(&self, choice: &StateChoice) -> &[ChoiceBranch] {
        &self.branches[choice.branches.start as usize..choice.branches.end as usize]
    }

    /// Makes a choice of the branches from `first_branch` on.
    pub fn finish_choice(
        &mut self,
        first_branch: usize,
        action: usize,
        reward: NumberId,
        drawn_with: Option<NumberId>,
    ) -> Result<(), Limit> {
        let added = &self.branches[first_branch..];
        if !added.is_sorted_by(|one, next| one.successor < next.successor) {
            self.sort_and_merge_branches(first_branch)?;
        }

        let branches = first_branch as u32..self.branches.len() as u32;
        self.choices.push(StateChoice { action: action as u32, reward, drawn_with, branches });
        Limit::ModelChoices.check(self.choices.len())?;
        self.edge_limit.check(self.choices.len() + self.branches.len())
    }

    /// Sorts the branches from `first` on by their successors, and adds up those that share one.
    fn sort_and_merge_branches(&mut self, first: usize) -> Result<(), Limit> {
        self.branches[first..].sort_by_key(|branch| branch.successor);

        let mut last_kept = first;
        for index in first + 1..self.branches.len() {
            let branch = self.branches[index];
            let kept = &mut self.branches[last_kept];
            if branch.successor == kept.successor {
                kept.probability = self.numbers.sum(kept.probability, branch.probability)?;
            } else {
                last_kept += 1;
                self.branches[last_kept] = branch;
            }
        }
        self.branches.truncate(last_kept + 1);
        Ok(())
    }

    /// Adds a choice that leads from `state` back to itself.
    pub fn add_loop(&mut self, state: usize, reward: NumberId) -> Result<(), Limit> {
        let first_branch = self.branches.len();
        self.branches.push(ChoiceBranch { successor: state as u32, probability: NumberId::ONE });
        self.finish_choice(first_branch, NO_ACTION, reward, None)
    }

    /// Makes the choices from `first_choice` on equally likely, as they are in a chain. Those with
    /// the same reward become one choice. If several choices remain, chance draws among them.
    pub fn merge_choices_uniformly(&mut self, first_choice: usize) -> Result<(), Limit> {
        let mut old_choices = self.choices.split_off(first_choice);
        let offset = old_choices[0].branches.start as usize;
        let old_branches = self.branches.split_off(offset);
        old_choices.sort_by_key(|choice| choice.reward);

        for group in old_choices.chunk_by(|one, next| one.reward == next.reward) {
            let first_branch = self.branches.len();
            let share = self.numbers.intern(fraction(1, group.len() as u64))?;
            for index in group.iter().flat_map(|choice| choice.branches.clone()) {
                let old = old_branches[index as usize - offset];
                let probability = self.numbers.product(old.probability, share)?;
                self.branches.push(ChoiceBranch { probability, ..old });
            }

            let mut drawn_with = None;
            if group.len() < old_choices.len() {
                let probability = fraction(group.len() as i64, old_choices.len() as u64);
                drawn_with = Some(self.numbers.intern(probability)?);
            }

            let first = &group[0];
            let has_one_action = group.iter().all(|choice| choice.action == first.action);
            let action = if has_one_action { first.action as usize } else { NO_ACTION };
            self.finish_choice(first_branch, action, first.reward, drawn_with)?;
        }
        Ok(())
    }

    /// Gives the next state its `player`, and all the choices that have been added since the last
    /// state was finished.
    pub fn finish_state(&mut self, player: u32) {
        self.first_choice.push(self.choices.len() as u32);
        self.players.push(player);
    }
}
