//! Finds a program's reachable states, breadth first, with their choices, players and rewards.
//!
//! States are numbered in the order in which they are found, so the table of states is also the
//! queue. In a state, each enabled command without an action is a choice. An action gives a choice
//! for each way to take one enabled command from every module that has the action.

use super::condition::StateCondition;
use super::effects::CommandEffects;
use super::error::ModelResult;
use super::guards::GuardIndex;
use super::initial;
use super::numbers::NumberId;
use super::program::{CompiledReward, NO_ACTION, Program};
use super::rewards::RewardEvaluator;
use super::space::{ChoiceBranch, StateSpace};
use super::states::StateTable;
use super::syntax::ModelType;
use crate::game::Limit;
use crate::solve::Progress;

const STATES_PER_PROGRESS_REPORT: usize = 1024;

/// The player of a state where the model names none.
const DEFAULT_PLAYER: u32 = 0;

/// Explores `program`, with the `rewards` of one structure. A state in which `stop_condition` holds
/// gets a loop in place of its commands. That condition must not ask for deadlocks.
pub fn explore(
    program: &Program<'_>,
    rewards: &[CompiledReward],
    mut stop_condition: Option<StateCondition<'_>>,
    edge_limit: Limit,
    progress: &mut dyn FnMut(Progress),
) -> ModelResult<StateSpace> {
    let mut states = StateTable::new(&program.variables, edge_limit);
    initial::add_all(program, &mut states)?;
    let mut explorer = Explorer::new(program, rewards, StateSpace::new(states, edge_limit));
    let mut guards = GuardIndex::new(program);
    let mut enabled = Vec::new();

    let mut state = 0;
    while state < explorer.space.states.count() {
        if state % STATES_PER_PROGRESS_REPORT == 0 {
            let total = explorer.space.states.count();
            progress(Progress::new("Exploring the states", state, total));
        }
        explorer
            .visit(state, stop_condition.as_mut(), &mut guards, &mut enabled)
            .map_err(|error| error.in_state(&program.describe_state(&explorer.values)))?;
        state += 1;
    }

    let mut space = explorer.space;
    space.adjustments.rescaled_commands = explorer.effects.rescaled_commands();
    Ok(space)
}

struct Explorer<'p> {
    program: &'p Program<'p>,
    effects: CommandEffects<'p>,
    rewards: RewardEvaluator<'p>,
    /// The variables' values in the current state.
    values: Vec<i64>,
    /// For each choice of the current state, the first of its commands.
    choice_commands: Vec<usize>,
    /// Scratch space for the commands of a synchronised choice.
    combination: Vec<usize>,
    space: StateSpace,
}

impl<'p> Explorer<'p> {
    fn new(program: &'p Program<'p>, rewards: &'p [CompiledReward], space: StateSpace) -> Self {
        let fields = &space.states.fields;
        Self {
            program,
            effects: CommandEffects::new(program, fields),
            rewards: RewardEvaluator::new(program, rewards, fields),
            values: vec![0; program.variables.len()],
            choice_commands: Vec::new(),
            combination: Vec::new(),
            space,
        }
    }

    /// Makes `state` the current state, and adds its choices. `enabled` is scratch space.
    fn visit(
        &mut self,
        state: usize,
        stop_condition: Option<&mut StateCondition<'_>>,
        guards: &mut GuardIndex,
        enabled: &mut Vec<usize>,
    ) -> ModelResult<()> {
        self.space.states.unpack(state, &mut self.values);

        if let Some(condition) = stop_condition
            && condition.holds(&self.values, self.space.is_initial(state), || false)?
        {
            self.space.add_loop(state, NumberId::ZERO)?;
            self.space.finish_state(DEFAULT_PLAYER);
            self.space.adjustments.is_cut_short = true;
            return Ok(());
        }

        guards.find_enabled(&self.values, self.program.findings, enabled)?;
        self.expand(state, enabled)
    }

    /// Adds the choices that the `enabled` commands give the current state, and finishes it.
    fn expand(&mut self, state: usize, enabled: &[usize]) -> ModelResult<()> {
        let commands = &self.program.commands;
        let first_choice = self.space.choice_count();
        let state_reward = self.rewards.of_state(&self.values, &mut self.space.numbers)?;

        self.choice_commands.clear();
        let by_action =
            enabled.chunk_by(|&one, &next| commands[one].action == commands[next].action);
        for with_one_action in by_action {
            self.add_choices_of_action(state, with_one_action, state_reward)?;
        }

        let choice_count = self.choice_commands.len();
        if choice_count == 0 {
            self.space.adjustments.deadlocks.push(state);
            self.space.add_loop(state, state_reward)?;
        } else if choice_count > 1 && self.program.model_type == ModelType::Dtmc {
            self.space.adjustments.with_several_commands.push(state);
            self.space.merge_choices_uniformly(first_choice)?;
        }

        let player = match self.program.model_type {
            ModelType::Smg => self.player_to_move(state)?,
            ModelType::Dtmc | ModelType::Mdp => DEFAULT_PLAYER,
        };
        self.space.finish_state(player);
        Ok(())
    }

    /// Adds the choices of the `enabled` commands of one action, which are sorted by module.
    #[inline]
    fn add_choices_of_action(
        &mut self,
        state: usize,
        enabled: &[usize],
        state_reward: NumberId,
    ) -> ModelResult<()> {
        let commands = &self.program.commands;
        let action = commands[enabled[0]].action;
        let by_module =
            || enabled.chunk_by(|&one, &next| commands[one].module == commands[next].module);
        let ready_modules = by_module().count();
        if action != NO_ACTION && ready_modules < self.program.actions[action].module_count {
            // A module that has this action has no enabled command for it, and so blocks it.
            return Ok(());
        }

        let StateSpace { states, numbers, .. } = &mut self.space;
        let action_reward = self.rewards.of_action(action, &self.values, numbers)?;
        let reward = numbers.sum(state_reward, action_reward)?;
        self.effects.prepare(enabled, states, state, &self.values, numbers)?;

        if action == NO_ACTION || ready_modules == 1 {
            // Nothing synchronises, so each command is a choice.
            for &command in enabled {
                self.add_choice(state, &[command], reward)?;
            }
            Ok(())
        } else if ready_modules == enabled.len() {
            // Each module has one command, so there is one combination.
            self.add_choice(state, enabled, reward)
        } else {
            let commands_by_module: Vec<_> = by_module().collect();
            self.add_combinations(state, &commands_by_module, reward)
        }
    }

    /// Adds a choice for each way to take one command from every module.
    fn add_combinations(
        &mut self,
        state: usize,
        commands_by_module: &[&[usize]],
        reward: NumberId,
    ) -> ModelResult<()> {
        let mut combination = std::mem::take(&mut self.combination);
        let mut positions = vec![0; commands_by_module.len()];
        loop {
            combination.clear();
            let modules = commands_by_module.iter().zip(&positions);
            combination.extend(modules.map(|(commands, &position)| commands[position]));
            self.add_choice(state, &combination, reward)?;

            // The positions count like the digits of a number, with the last module fastest.
            let has_next =
                |&module: &usize| positions[module] + 1 < commands_by_module[module].len();
            let Some(module) = (0..positions.len()).rfind(has_next) else { break };
            positions[module] += 1;
            positions[module + 1..].fill(0);
        }
        self.combination = combination;
        Ok(())
    }

    /// Adds the choice in which the prepared `commands` run at once. Any new successor joins the
    /// queue.
    fn add_choice(
        &mut self,
        state: usize,
        commands: &[usize],
        reward: NumberId,
    ) -> ModelResult<()> {
        let StateSpace { states, branches, numbers, .. } = &mut self.space;
        let outcomes = self.effects.successors(commands, states.words(state), numbers)?;

        let first_branch = branches.len();
        for (index, &probability) in outcomes.probabilities.iter().enumerate() {
            let successor = states.intern(outcomes.words_of(index, states.words_per_state))?;
            branches.push(ChoiceBranch { successor, probability });
        }

        let action = self.program.commands[commands[0]].action;
        self.space.finish_choice(first_branch, action, reward, None)?;
        self.choice_commands.push(commands[0]);
        Ok(())
    }

    /// The player who owns the current state's choices. The game must be turn-based, so two
    /// players must not both own one. A choice that no player owns goes to the player who moves.
    fn player_to_move(&mut self, state: usize) -> ModelResult<u32> {
        let program = self.program;
        let commands = self.choice_commands.iter().map(|&command| &program.commands[command]);

        let Some(player) = commands.clone().find_map(|command| command.player) else {
            // If there is at most one choice, nobody needs to make it.
            let Some(second) = commands.clone().nth(1) else { return Ok(DEFAULT_PLAYER) };
            let cause = "no player owns this command, nor any other that can run beside it";
            let fix = "list their actions, or their modules, under a player";
            return Err(second.span.error(cause, fix));
        };

        let mut has_unowned_choice = false;
        for command in commands {
            match command.player {
                None => has_unowned_choice = true,
                Some(owner) if owner == player => {}
                Some(other) => {
                    let one = program.player_names[player as usize];
                    let other = program.player_names[other as usize];
                    let cause =
                        format!("two players have a move: {one}, and {other} by this command");
                    let fix =
                        "the game must be turn-based, so guard the commands by whose turn it is";
                    return Err(command.span.error(cause, fix));
                }
            }
        }

        if has_unowned_choice {
            self.space.adjustments.with_unowned_choice.push(state);
        }
        Ok(player)
    }
}
