//! Finds the reachable states, breadth first, with their choices, players and rewards.

use std::ops::Range;

use super::condition::Condition;
use super::effects::Effects;
use super::error::{Checked, Span};
use super::guards::Guards;
use super::initial;
use super::numbers::{Memo, NumberId, Numbers};
use super::parser::ModelType;
use super::program::{NO_ACTION, Program, Reward};
use super::states::{States, describe};
use crate::game::Limit;
use crate::game::number::fraction;
use crate::solve::Progress;

pub struct Space {
    pub states: States,
    /// The first so many states are the initial ones.
    pub initial: usize,
    /// By state. One with no choice to make may be given to any.
    pub players: Vec<u32>,
    /// By state, and one more.
    first_choice: Vec<u32>,
    choices: Vec<Choice>,
    /// Within a choice, each state once and in increasing order.
    branches: Vec<(u32, NumberId)>,
    pub numbers: Numbers,
    /// The states in which no command can run, in increasing order. Each has a loop.
    pub deadlocks: Vec<usize>,
    /// The states in which a chain has several commands to draw from.
    pub overlaps: Vec<usize>,
    /// The states in which a player was given a choice that nobody owns.
    pub adoptions: Vec<usize>,
    pub rescaled: Vec<Span>,
    /// Whether any state got a loop in place of its commands, since a play ends there.
    pub is_cut_short: bool,
    /// The limit on the edges.
    size: Limit,
}

#[derive(Clone)]
pub struct Choice {
    pub action: u32,
    /// The state's and the action's together.
    pub reward: NumberId,
    /// Where a chain's commands differ in their rewards, each reward is a choice, and this is its
    /// probability.
    pub drawn: Option<NumberId>,
    branches: Range<u32>,
}

impl Space {
    pub fn choices(&self, state: usize) -> &[Choice] {
        &self.choices[self.first_choice[state] as usize..self.first_choice[state + 1] as usize]
    }

    pub fn branches(&self, choice: &Choice) -> &[(u32, NumberId)] {
        &self.branches[choice.branches.start as usize..choice.branches.end as usize]
    }

    /// How many choices there are, and how many branches.
    pub fn size(&self) -> (usize, usize) {
        (self.choices.len(), self.branches.len())
    }

    /// Ends a choice whose branches have been added from `first` on.
    fn close(
        &mut self,
        first: usize,
        action: usize,
        reward: NumberId,
        drawn: Option<NumberId>,
    ) -> Result<(), Limit> {
        if !self.branches[first..].is_sorted_by(|one, next| one.0 < next.0) {
            self.branches[first..].sort_by_key(|branch| branch.0);
            let mut last = first;
            for place in first + 1..self.branches.len() {
                let (to, probability) = self.branches[place];
                if to == self.branches[last].0 {
                    self.branches[last].1 = self.numbers.sum(self.branches[last].1, probability)?;
                } else {
                    last += 1;
                    self.branches[last] = (to, probability);
                }
            }
            self.branches.truncate(last + 1);
        }
        let branches = first as u32..self.branches.len() as u32;
        self.choices.push(Choice { action: action as u32, reward, drawn, branches });
        Limit::ModelChoices.check(self.choices.len())?;
        self.size.check(self.choices.len() + self.branches.len())
    }

    fn add_loop(&mut self, state: usize, reward: NumberId) -> Result<(), Limit> {
        self.branches.push((state as u32, NumberId::ONE));
        self.close(self.branches.len() - 1, NO_ACTION, reward, None)
    }

    /// In a chain, each of the choices from `first` on is as likely as any other.
    fn draw_among(&mut self, first: usize) -> Result<(), Limit> {
        let mut choices = self.choices.split_off(first);
        let start = choices[0].branches.start as usize;
        let branches = self.branches.split_off(start);
        choices.sort_by_key(|choice| choice.reward);
        for alike in choices.chunk_by(|one, next| one.reward == next.reward) {
            let (share, first) =
                (self.numbers.id(fraction(1, alike.len() as u64))?, self.branches.len());
            for place in alike.iter().flat_map(|choice| choice.branches.clone()) {
                let (to, probability) = branches[place as usize - start];
                self.branches.push((to, self.numbers.product(probability, share)?));
            }
            let drawn = (alike.len() < choices.len())
                .then(|| fraction(alike.len() as i64, choices.len() as u64));
            let drawn = drawn.map(|drawn| self.numbers.id(drawn)).transpose()?;
            let agree = alike.iter().all(|choice| choice.action == alike[0].action);
            self.close(
                first,
                if agree { alike[0].action as usize } else { NO_ACTION },
                alike[0].reward,
                drawn,
            )?;
        }
        Ok(())
    }
}

/// It goes no further than the states in which a play `ends`.
pub fn explore(
    program: &Program<'_>,
    rewards: &[Reward],
    mut ends: Option<Condition<'_>>,
    size: Limit,
    progress: &mut dyn FnMut(Progress),
) -> Checked<Space> {
    let mut states = States::new(&program.variables, size);
    initial::add_all(program, &mut states)?;
    let mut earnings: Vec<Vec<_>> = (0..=program.actions.len()).map(|_| Vec::new()).collect();
    for reward in rewards {
        let amounts = Memo::new(std::slice::from_ref(&reward.amount), &states.fields);
        earnings[reward.action.unwrap_or(program.actions.len())].push((reward, amounts));
    }
    let mut explorer = Explorer {
        program,
        effects: Effects::new(program, &states.fields),
        earnings,
        values: vec![0; program.variables.len()],
        owners: Vec::new(),
        picked: Vec::new(),
        space: Space {
            initial: states.count(),
            states,
            players: Vec::new(),
            first_choice: vec![0],
            choices: Vec::new(),
            branches: Vec::new(),
            numbers: Numbers::default(),
            deadlocks: Vec::new(),
            overlaps: Vec::new(),
            adoptions: Vec::new(),
            rescaled: Vec::new(),
            is_cut_short: false,
            size,
        },
    };
    let (mut guards, mut enabled, mut state) = (Guards::new(program), Vec::new(), 0);
    while state < explorer.space.states.count() {
        if state % 1024 == 0 {
            progress(Progress {
                stage: "Exploring the states",
                done: state,
                total: explorer.space.states.count(),
            });
        }
        explorer.space.states.unpack(state, &mut explorer.values);
        let is_initial = state < explorer.space.initial;
        let is_end = ends
            .as_mut()
            .map_or(Ok(false), |ends| ends.holds(&explorer.values, is_initial, || false));
        let visited = is_end.and_then(|is_end| {
            if is_end {
                return Ok(explorer.end_at(state)?);
            }
            guards.find_enabled(&explorer.values, program.findings, &mut enabled)?;
            explorer.visit(state, &enabled)
        });
        visited.map_err(|fault| fault.in_state(&describe(&program.variables, &explorer.values)))?;
        state += 1;
    }
    let rescaled =
        program.commands.iter().zip(&explorer.effects.rescaled).filter(|(_, rescaled)| **rescaled);
    Ok(Space { rescaled: rescaled.map(|(command, _)| command.span).collect(), ..explorer.space })
}

struct Explorer<'p> {
    program: &'p Program<'p>,
    effects: Effects<'p>,
    /// The rewards by action, and last those of states.
    earnings: Vec<Vec<(&'p Reward, Memo)>>,
    /// Of the state at hand.
    values: Vec<i64>,
    /// For each of its choices, a command that is part of it.
    owners: Vec<usize>,
    /// The commands of the choice at hand.
    picked: Vec<usize>,
    space: Space,
}

impl Explorer<'_> {
    fn end_at(&mut self, state: usize) -> Result<(), Limit> {
        let space = &mut self.space;
        space.add_loop(state, NumberId::ZERO)?;
        space.first_choice.push(space.choices.len() as u32);
        space.players.push(0);
        space.is_cut_short = true;
        Ok(())
    }

    fn visit(&mut self, state: usize, enabled: &[usize]) -> Checked<()> {
        let (commands, first) = (&self.program.commands, self.space.choices.len());
        let of_state = self.earned(self.program.actions.len())?;
        self.owners.clear();
        for alike in enabled.chunk_by(|&one, &next| commands[one].action == commands[next].action) {
            let action = commands[alike[0]].action;
            let by_module =
                || alike.chunk_by(|&one, &next| commands[one].module == commands[next].module);
            let modules = by_module().count();
            if action != NO_ACTION && modules < self.program.actions[action].modules {
                continue;
            }
            let of_action = self.earned(action)?;
            let reward = self.space.numbers.sum(of_state, of_action)?;
            self.effects.prepare(
                alike,
                (&self.space.states, state, &self.values),
                &mut self.space.numbers,
            )?;
            if action == NO_ACTION || modules == 1 {
                alike.chunks(1).try_for_each(|alone| self.add_choice(state, alone, reward))?;
            } else if modules == alike.len() {
                self.add_choice(state, alike, reward)?;
            } else {
                self.add_combinations(state, &Vec::from_iter(by_module()), reward)?;
            }
        }
        let space = &mut self.space;
        match self.owners.len() {
            0 => {
                space.deadlocks.push(state);
                space.add_loop(state, of_state)?;
            }
            2.. if self.program.model_type == ModelType::Dtmc => {
                space.overlaps.push(state);
                space.draw_among(first)?;
            }
            _ => {}
        }
        space.first_choice.push(space.choices.len() as u32);
        let player =
            if self.program.model_type == ModelType::Smg { self.player(state)? } else { 0 };
        self.space.players.push(player);
        Ok(())
    }

    fn earned(&mut self, place: usize) -> Checked<NumberId> {
        let (mut total, numbers) = (NumberId::ZERO, &mut self.space.numbers);
        let (values, findings) = (&self.values, self.program.findings);
        for (reward, amounts) in &mut self.earnings[place] {
            if reward.guard.holds(values, findings)? {
                let amount = amounts.get(values, || {
                    Ok(vec![numbers.id(reward.amount.value(values, findings)?)?])
                })?[0];
                total = numbers.sum(total, amount)?;
            }
        }
        Ok(total)
    }

    /// One choice for each way to take a command from every module.
    fn add_combinations(
        &mut self,
        state: usize,
        modules: &[&[usize]],
        reward: NumberId,
    ) -> Checked<()> {
        let (mut picked, mut places) = (std::mem::take(&mut self.picked), vec![0; modules.len()]);
        loop {
            picked.clear();
            picked.extend(modules.iter().zip(&places).map(|(commands, &place)| commands[place]));
            self.add_choice(state, &picked, reward)?;
            let Some(turning) =
                (0..modules.len()).rfind(|&module| places[module] + 1 < modules[module].len())
            else {
                self.picked = picked;
                return Ok(());
            };
            places[turning] += 1;
            places[turning + 1..].fill(0);
        }
    }

    fn add_choice(&mut self, state: usize, commands: &[usize], reward: NumberId) -> Checked<()> {
        let Space { states, branches, numbers, .. } = &mut self.space;
        let (outcomes, first) =
            (self.effects.together(commands, states.words(state), numbers)?, branches.len());
        for (place, &probability) in outcomes.probabilities.iter().enumerate() {
            branches.push((
                states.add(&outcomes.words[place * states.width..][..states.width])?,
                probability,
            ));
        }
        self.owners.push(commands[0]);
        Ok(self.space.close(first, self.program.commands[commands[0]].action, reward, None)?)
    }

    fn player(&mut self, state: usize) -> Checked<u32> {
        let choices = || self.owners.iter().map(|&command| &self.program.commands[command]);
        let Some(player) = choices().find_map(|command| command.player) else {
            let Some(second) = choices().nth(1) else { return Ok(0) };
            let cause = "no player owns this command, nor any other that can run beside it";
            return Err(second
                .span
                .fault(cause, "list their actions, or their modules, under a player"));
        };
        let has_unowned = choices().any(|command| command.player.is_none());
        if let Some((other, span)) = choices()
            .find_map(|each| Some((each.player.filter(|&other| other != player)?, each.span)))
        {
            let [one, other] = [player, other].map(|player| self.program.players[player as usize]);
            let cause = format!("two players have a move: {one}, and {other} by this command");
            return Err(span.fault(
                cause,
                "the game must be turn-based, so guard the commands by whose turn it is",
            ));
        }
        self.space.adoptions.extend(has_unowned.then_some(state));
        Ok(player)
    }
}
