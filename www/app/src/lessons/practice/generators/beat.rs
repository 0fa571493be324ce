//! The exercises that set a flawed machine against the reader.

use casement::internal::game::{Objective, Player, Question, player_label};

use super::dice::Dice;
use super::drill::{Drill, Prose, aim, game_text, vertex};
use super::grid::{GridGame, Shape};
use super::latch::{Latch, wins};
use super::motif;
use super::search::{Demands, Rejection, search};
use super::solving::windowed;
use super::topic::{DrillId, Level};

pub(super) fn beat(id: DrillId, dice: &mut Dice) -> Result<Drill, String> {
    let shape = Shape {
        motifs: motif::late_loop(id.level.of([3, 3, 4])),
        ..Shape::without_chance(id.level.of([6, 6, 8]), 3)
    };
    let player = id.level.of([Player::One, Player::Two, Player::One]);
    let question = windowed(
        id.level.of([Objective::Direct, Objective::Fixed, Objective::Fixed]),
        id.level.of([2, 3, 3]),
    );
    // Which of the machine's possible memories it has, at the last level.
    let memory = (id.level == Level::Three).then(|| dice.below(840));
    let (game, (machine, reply)) = search(shape, dice, |game, demands| {
        let choices = [player, player.opponent()].map(|player| game.choices(player.into()).len());
        demands.need_all(&[choices[0] > 0, (2..=3).contains(&choices[1])])?;
        let mut machine = Latch::greedy(game, player);
        if let Some(memory) = memory {
            let mut all = machine.with_each_memory(game);
            machine = all.swap_remove(memory % all.len());
        }
        let reply = flaw(game, &question, &machine, demands)?;
        // A reader who overlooks the second state must not win.
        demands.need(
            memory.is_none() || Latch::greedy(game, player).wins(&reply.obeyed(game), &question)?,
        )?;
        Ok((machine, reply))
    })?;
    let (request, hint) = id.level.of([
        (
            "You are Player 2, and move at the boxes. From $a$, make a window overrun.",
            "Cross out the edges that the machine never takes. Then look for a debt that is still open after two steps.",
        ),
        (
            "You are Player 1, and move at the circles. From $a$, reach a loop in which no window overruns.",
            "Cross out the edges that the machine never takes. Then try each loop that is left, from each of its debts.",
        ),
        (
            "You are Player 2, and move at the boxes. From $a$, reach a loop in which a window overruns on every lap.",
            "The machine goes wrong in its second state. Steer it there, and then to the vertex where that state matters.",
        ),
    ]);
    let kind = if memory.is_some() { "a [Mealy machine]" } else { "a [memoryless] strategy" };
    let prose = Prose {
        setting: vec![
            aim(&question),
            format!("{} follows {kind}. {}", player_label(player), machine.in_words(&game)),
        ],
        question: request.into(),
        hint: hint.into(),
        answer: format!(
            "One play that beats it is {}.",
            lasso(&machine.obeyed(&reply.obeyed(&game)), shape.vertices)
        ),
        pitfalls: format!(
            "Going for the best payoff at each move fails. With good play, {} would win.",
            player_label(player)
        ),
    };
    let game_text = game_text(id, shape, &game, &question);
    Ok(Drill {
        id,
        game: game_text,
        task: "beat".into(),
        machine: Some(machine.rules(&game)),
        prose,
    })
}

/// A reply that beats the machine, in a game that its player should win. Few others do, and no
/// obvious one.
fn flaw(
    game: &GridGame,
    question: &Question,
    machine: &Latch,
    demands: &mut Demands,
) -> Result<Latch, Rejection> {
    let reader = machine.player.opponent();
    // The window length must decide: with a step more for her, or a step less for him, the machine
    // would win.
    let window = if reader == Player::One { question.window - 1 } else { question.window + 1 };
    demands.need(machine.wins(game, &Question { window, ..question.clone() })?)?;
    demands.need(!machine.wins(game, question)?)?;
    demands.need(wins(machine.player, game, question)?)?;
    let beats = |reply: &Latch| wins(reader, &machine.obeyed(&reply.obeyed(game)), question);
    let all = Latch::all_memoryless(game, reader);
    demands.need(!beats(&Latch::greedy(game, reader))?)?;
    let mut winners = Vec::new();
    for reply in &all {
        winners.extend(beats(reply)?.then_some(reply));
    }
    demands.need(!winners.is_empty())?;
    demands.need_at_least(all.len() - all.len() / 4, all.len() - winners.len())?;
    Ok(winners[0].clone())
}

/// The only play of a game in which nobody has a choice. Its vertices are copies of the first
/// `originals`.
fn lasso(game: &GridGame, originals: usize) -> String {
    let path = game.reached_from(0);
    let again = game.cells[path[path.len() - 1]].exits[0].to;
    let (stem, cycle) = path.split_at(path.iter().position(|&at| at == again).unwrap_or_default());
    let written = |part: &[usize]| {
        part.iter().chain([&again]).map(|at| vertex(at % originals)).collect::<Vec<_>>().join(" → ")
    };
    let lead =
        if stem.is_empty() { String::new() } else { format!("{}, and then ", written(stem)) };
    format!("{lead}{} for ever", written(cycle))
}
