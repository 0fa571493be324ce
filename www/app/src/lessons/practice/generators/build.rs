//! The exercises that ask for a winning machine.

use casement::internal::game::{Objective, Player, Question};

use crate::lessons::practice::drill::{Drill, DrillProse, game_text, objective_in_words};
use crate::lessons::practice::grid::{GridGame, vertex_name};
use crate::lessons::practice::machine::SimpleMachine;
use crate::lessons::practice::mistake::Mistake;
use crate::lessons::practice::motif;
use crate::lessons::practice::rng::SeededRng;
use crate::lessons::practice::search::{Accepted, Rejection, Score, search};
use crate::lessons::practice::shape::GridShape;
use crate::lessons::practice::solving::{window_question, wins};
use crate::lessons::practice::topic::{DrillId, Level};
use crate::lessons::syntax::Task;

// The words for each level.

const REQUESTS: [&str; 3] = [
    "Give her a [memoryless] strategy that wins from $a$.",
    "Give her a [Mealy machine] with two states that wins from $a$.",
    "Give **Player 2** a [Mealy machine] with two states that makes her lose from $a$.",
];

const HINTS: [&str; 3] = [
    "Find the loops in which a window overruns, and keep Player 2 from reaching any of them.",
    "At one circle, the right move depends on what Player 1 owes. Which vertex on the way there \
     tells her that?",
    "At one box, the right move depends on whether a window is open. Which vertex on the way there \
     tells Player 2 that?",
];

const PITFALLS: [&str; 3] = [
    "Always taking her highest payoff loses, and so does a strategy that would do if windows had \
     no deadline.",
    "No memoryless strategy wins.",
    "Player 1 beats every memoryless strategy of Player 2’s.",
];

pub(super) fn build(id: DrillId, rng: &mut SeededRng) -> Result<Drill, String> {
    let level = id.level;
    let shape = GridShape {
        motifs: level.select([motif::slow_loop(3), motif::TWO_DEBTS, motif::TWO_LOOPS]),
        ..GridShape::without_chance(6, level.select([3, 4, 3]))
    };
    let player = level.select([Player::One, Player::One, Player::Two]);
    let question = window_question(Objective::Fixed, level.select([2, 3, 3]));

    let Accepted { game, found: machine } = search(shape, rng, |game, score| match level {
        Level::One => memoryless_winner(game, &question, player, score),
        Level::Two | Level::Three => two_state_winner(game, &question, player, score),
    })?;

    let prose = DrillProse {
        setting: vec![objective_in_words(&question)],
        question: level.select(REQUESTS).into(),
        hint: level.select(HINTS).into(),
        answer: format!("Here is one that wins. {}", machine.in_words(&game)),
        pitfalls: level.select(PITFALLS).into(),
    };
    let task = Task::Build { player, states: machine.state_count(), start: vertex_name(0) };
    Ok(Drill { id, game: game_text(id, shape, &game, &question), task, machine: None, prose })
}

/// Requires that just one of the player's eight memoryless strategies wins, and that it is not one
/// that comes to mind first. Returns that strategy.
fn memoryless_winner(
    game: &GridGame,
    question: &Question,
    player: Player,
    score: &mut Score,
) -> Result<SimpleMachine, Rejection> {
    let own_choices = game.choices(player.into()).len();
    let opponents_choices = game.choices(player.opponent().into()).len();
    score.require_all(&[own_choices == 3, opponents_choices > 0])?;
    score.require(wins(player, game, question)?)?;
    score.require(!SimpleMachine::greedy(game, player).wins(game, question)?)?;

    let all = SimpleMachine::all_memoryless(game, player);
    let mut winners = Vec::new();
    for machine in &all {
        if machine.wins(game, question)? {
            winners.push(machine);
        }
    }
    // All the machines but one must lose.
    score.require_at_least(all.len() - 1, all.len() - winners.len())?;

    // The reader's table starts out as the first machine, so that one must lose.
    let winner = *winners.first().ok_or(Rejection::Unmet)?;
    if *winner == all[0] {
        return Err(Rejection::Unmet);
    }

    // Some other strategy must look right to a reader who ignores the window length.
    let without_deadline = Mistake::IgnoredWindow.misread(game, question).question;
    for machine in all.iter().filter(|&machine| machine != winner) {
        if machine.wins(game, &without_deadline)? {
            return Ok(winner.clone());
        }
    }
    Err(Rejection::Unmet)
}

/// Requires that the player wins with two states, and not with one. Returns a machine that wins.
fn two_state_winner(
    game: &GridGame,
    question: &Question,
    player: Player,
    score: &mut Score,
) -> Result<SimpleMachine, Rejection> {
    let own_choices = game.choices(player.into()).len();
    let opponents_choices = game.choices(player.opponent().into()).len();
    score.require_all(&[(1..=2).contains(&own_choices), opponents_choices > 0])?;
    score.require(wins(player, game, question)?)?;

    // Memory is needed only where a deadline is near, so the search is led there first.
    let one_step_harder = match player {
        Player::One => Mistake::StepTooFew,
        Player::Two => Mistake::StepTooMany,
    };
    score.require(!wins(player, game, &one_step_harder.misread(game, question).question)?)?;

    let memoryless = SimpleMachine::all_memoryless(game, player);
    for machine in &memoryless {
        if machine.wins(game, question)? {
            return Err(Rejection::Unmet);
        }
    }
    // That no memoryless strategy wins counts as one requirement.
    score.require(true)?;

    for machine in memoryless.iter().flat_map(|machine| machine.with_each_second_state(game)) {
        if machine.wins(game, question)? {
            return Ok(machine);
        }
    }
    Err(Rejection::Unmet)
}
