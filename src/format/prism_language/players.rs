//! Gives each command of a game its player, from the model's `player … endplayer` blocks.
//!
//! A command belongs to the player of its action, or to the player of its module if it has no
//! action.

use rustc_hash::FxHashMap;

use super::error::{ModelError, ModelResult};
use super::lexer::PrismToken;
use super::modules;
use super::program::{NO_ACTION, Program};
use super::syntax::{ModelSyntax, ModelType};
use crate::format::diagnostic::excerpt;
use crate::format::notes::note_listing;
use crate::game::Limit;

/// Sets the player of each of the `program`'s commands. `action_indices` finds actions by name.
pub fn assign(
    model: &ModelSyntax<'_>,
    action_indices: &FxHashMap<&str, usize>,
    program: &mut Program<'_>,
) -> ModelResult<()> {
    check_player_count(model)?;

    let module_indices = modules::indices_by_name(&model.modules);
    let mut player_of_module = vec![None; model.modules.len()];
    let mut player_of_action = vec![None; program.actions.len()];
    let mut unused_actions = Vec::new();
    for (player, number) in model.players.iter().zip(0..) {
        for name in &player.modules {
            let &module = module_indices.get(name.text).ok_or_else(|| name.unknown("module"))?;
            set_owner(&mut player_of_module[module], number, name, &program.player_names)?;
        }
        for name in &player.actions {
            match action_indices.get(name.text) {
                Some(&NO_ACTION) => {
                    let fix = "name the module in its place";
                    return Err(name.span.error("[] is not an action", fix));
                }
                Some(&action) => {
                    set_owner(&mut player_of_action[action], number, name, &program.player_names)?;
                }
                None => unused_actions.push(name.text),
            }
        }
    }
    program.notes.extend(note_listing("A player has actions that no command has", unused_actions));

    for command in &mut program.commands {
        command.player = match command.action {
            NO_ACTION => player_of_module[command.module],
            action => player_of_action[action],
        };
    }
    Ok(())
}

/// A game must have players, and no other model may have any.
fn check_player_count(model: &ModelSyntax<'_>) -> ModelResult<()> {
    match model.model_type() {
        ModelType::Smg if model.players.is_empty() => {
            let fix = "add each as player … endplayer";
            Err(ModelError::of_whole_model("the game has no players", fix))
        }
        ModelType::Smg => Ok(Limit::Players.check(model.players.len())?),
        ModelType::Dtmc | ModelType::Mdp => {
            let Some(player) = model.players.first() else { return Ok(()) };
            Err(player.name.span.error("only a game has players", "give the model's type as smg"))
        }
    }
}

/// Makes `player` the `owner` of the module or action `name`, unless another player already is.
fn set_owner(
    owner: &mut Option<u32>,
    player: u32,
    name: &PrismToken<'_>,
    player_names: &[&str],
) -> ModelResult<()> {
    if let Some(other) = *owner
        && other != player
    {
        let other = excerpt(player_names[other as usize]);
        let cause = format!("{} belongs to {other} too", excerpt(name.text));
        return Err(name.span.error(cause, "give it to one player"));
    }
    *owner = Some(player);
    Ok(())
}
