//! The exercises that ask for a winning machine.

use casement::internal::game::{Objective, Player, Question};

use super::dice::Dice;
use super::drill::{Drill, Prose, aim, game_text};
use super::grid::{GridGame, Shape};
use super::latch::{Latch, wins};
use super::mistake::Mistake;
use super::motif;
use super::search::{Demands, Rejection, search};
use super::solving::windowed;
use super::topic::{DrillId, Level};

pub(super) fn build(id: DrillId, dice: &mut Dice) -> Result<Drill, String> {
    let shape = Shape {
        motifs: id.level.of([motif::late_loop(3), motif::TWO_DEBTS, motif::TWO_LOOPS]),
        ..Shape::without_chance(6, id.level.of([3, 4, 3]))
    };
    let player = id.level.of([Player::One, Player::One, Player::Two]);
    let question = windowed(Objective::Fixed, id.level.of([2, 3, 3]));
    let examine = if id.level == Level::One { without_memory } else { with_memory };
    let (game, machine) =
        search(shape, dice, |game, demands| examine(game, &question, player, demands))?;
    let (request, hint, pitfalls) = id.level.of([
        (
            "Give her a [memoryless] strategy that wins from $a$.",
            "Find the loops in which a window overruns, and keep him from reaching any of them.",
            "Always taking her highest payoff loses, and so does a strategy that would do if windows had no deadline.",
        ),
        (
            "Give her a [Mealy machine] with two states that wins from $a$.",
            "At one circle, the right move depends on what she owes. Which vertex on the way there tells her that?",
            "No memoryless strategy wins.",
        ),
        (
            "Give **Player 2** a [Mealy machine] with two states that makes her lose from $a$.",
            "At one box, the right move depends on whether a window is open. Which vertex on the way there tells him that?",
            "She beats every memoryless strategy of his.",
        ),
    ]);
    let prose = Prose {
        setting: vec![aim(&question)],
        question: request.into(),
        hint: hint.into(),
        answer: format!("Here is one that wins. {}", machine.in_words(&game)),
        pitfalls: pitfalls.into(),
    };
    let task = format!("build {} {} from a", player as usize + 1, machine.states());
    Ok(Drill { id, game: game_text(id, shape, &game, &question), task, machine: None, prose })
}

/// One of her eight memoryless strategies wins, and it is none that comes to mind first.
fn without_memory(
    game: &GridGame,
    question: &Question,
    player: Player,
    demands: &mut Demands,
) -> Result<Latch, Rejection> {
    demands.need_all(&[
        game.choices(player.into()).len() == 3,
        !game.choices(player.opponent().into()).is_empty(),
    ])?;
    demands.need(wins(player, game, question)?)?;
    demands.need(!Latch::greedy(game, player).wins(game, question)?)?;
    let all = Latch::all_memoryless(game, player);
    let mut winners = Vec::new();
    for machine in &all {
        winners.extend(machine.wins(game, question)?.then_some(machine));
    }
    demands.need_at_least(all.len() - 1, all.len() - winners.len())?;
    let winner = *winners.first().filter(|&&winner| *winner != all[0]).ok_or(Rejection::Unmet)?;
    let (_, unhurried) = Mistake::IgnoredWindow.distort(game, question);
    for machine in all.iter().filter(|&machine| machine != winner) {
        if machine.wins(game, &unhurried)? {
            return Ok(winner.clone());
        }
    }
    Err(Rejection::Unmet)
}

/// The player wins with two states, and not with one.
fn with_memory(
    game: &GridGame,
    question: &Question,
    player: Player,
    demands: &mut Demands,
) -> Result<Latch, Rejection> {
    let choices = [player, player.opponent()].map(|player| game.choices(player.into()).len());
    demands.need_all(&[(1..=2).contains(&choices[0]), choices[1] > 0])?;
    demands.need(wins(player, game, question)?)?;
    // Memory is needed only where a deadline is near, so the search is led there first.
    let nearly = if player == Player::One { Mistake::StepTooFew } else { Mistake::StepTooMany };
    demands.need(!wins(player, game, &nearly.distort(game, question).1)?)?;
    let all = Latch::all_memoryless(game, player);
    for machine in &all {
        if machine.wins(game, question)? {
            return Err(Rejection::Unmet);
        }
    }
    demands.need(true)?;
    for machine in all.iter().flat_map(|machine| machine.with_each_memory(game)) {
        if machine.wins(game, question)? {
            return Ok(machine);
        }
    }
    Err(Rejection::Unmet)
}
