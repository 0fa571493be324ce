//! Turns an explored state space into a game, and writes the notes on what the exploration assumed.

use super::error::{ModelResult, SourceTexts};
use super::program::Program;
use super::space::StateSpace;
use crate::format::model_game::{DRAWN_REWARD_NOTE, ModelGame};
use crate::format::rounding::RESCALED;
use crate::format::routine_notes;
use crate::game::{ModelWordsBuilder, Owner, VertexId, number};
use crate::solve::Progress;

const STATES_PER_PROGRESS_REPORT: usize = 16_384;

const DEADLOCK_NOTE: &str = "Each state in which no command can run got a loop";
const UNOWNED_CHOICE_NOTE: &str =
    "A choice that no player owns went to the player who moves in its state";

/// Builds the game, with each vertex's variables and action. `sides` gives the owner for each of
/// the model's players.
pub fn game(
    program: &Program<'_>,
    space: &StateSpace,
    sides: &[Owner],
    progress: &mut dyn FnMut(Progress),
) -> ModelResult<ModelGame> {
    let mut game = ModelGame::new(space.players.iter().map(|&player| sides[player as usize]));
    game.sketch.vertices.reserve_exact(space.choice_count());
    game.sketch.edges.reserve_exact(space.choice_count() + space.branches.len());

    let mut words = ModelWordsBuilder::default();
    let variable_ids: Vec<_> =
        program.variables.iter().map(|variable| words.variable(variable.name)).collect();
    let mut values = vec![0; program.variables.len()];
    let numbers = &space.numbers;

    for state in 0..game.state_count {
        if state % STATES_PER_PROGRESS_REPORT == 0 {
            progress(Progress::new("Building the game", state, game.state_count));
        }

        let state_vertex = VertexId::new(state);
        space.states.unpack(state, &mut values);
        let variables = program.variables.iter().zip(&values);
        let typed_values = variables.map(|(variable, &value)| variable.typed_value(value));
        words.set_state(state_vertex, variable_ids.iter().copied().zip(typed_values));

        for (choice, number) in space.choices_of(state).iter().zip(0..) {
            let payoff = numbers.get(choice.reward);
            let drawn_with = choice.drawn_with.map(|id| numbers.get(id).clone());
            let branches = space
                .branches_of(choice)
                .iter()
                .map(|branch| (branch.successor, numbers.get(branch.probability).clone()));

            let vertex = game.add_choice(state as u32, number, payoff, drawn_with, branches)?;
            words.share_state(vertex, state_vertex);
            words.set_action(vertex, program.actions[choice.action as usize].name);
        }
    }

    game.sketch.words = words.finish();
    game.sketch.start = Some(VertexId::new(0));
    Ok(game)
}

/// The notes on what was assumed or changed while `space` was explored.
pub fn notes(space: &StateSpace, game: &ModelGame, texts: SourceTexts<'_>) -> Vec<String> {
    let adjustments = &space.adjustments;
    let mut drawing_reward = adjustments.with_several_commands.clone();
    drawing_reward.retain(|&state| space.choices_of(state).len() > 1);

    let note =
        |what: &str, states: &[usize]| game.note(what, states.iter().copied().map(VertexId::new));
    let mut notes = Vec::new();
    notes.extend(note(DEADLOCK_NOTE, &adjustments.deadlocks));
    notes.extend(note(routine_notes::SEVERAL_COMMANDS, &adjustments.with_several_commands));
    notes.extend(note(DRAWN_REWARD_NOTE, &drawing_reward));
    notes.extend(note(UNOWNED_CHOICE_NOTE, &adjustments.with_unowned_choice));

    let rescaled = &adjustments.rescaled_commands;
    if let Some(&first) = rescaled.iter().min_by_key(|span| span.start) {
        let commands = number::counted(rescaled.len(), "command", "commands");
        let line = texts.line_number(first);
        notes.push(format!("{RESCALED}: in {commands}, from line {line} on."));
    }
    if adjustments.is_cut_short {
        notes.push(routine_notes::CUT_SHORT.into());
    }
    if space.initial_count > 1 {
        let count = number::grouped(space.initial_count);
        let start = game.mention(VertexId::new(0));
        notes.push(format!("Of {count} initial states, {start} is the start."));
    }
    notes
}
