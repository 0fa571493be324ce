//! The exercises that set a flawed machine against the reader.
//!
//! The machine is greedy. At the last level it also has a second state, in which it goes wrong.

use casement::internal::format;
use casement::internal::game::{
    Objective, Phrase, Player, Question, Sentence, VertexId, player_label,
};

use crate::lessons::judge::WinningPlay;
use crate::lessons::practice::drill::{Drill, DrillProse, game_text, objective_in_words};
use crate::lessons::practice::grid::GridGame;
use crate::lessons::practice::machine::SimpleMachine;
use crate::lessons::practice::motif;
use crate::lessons::practice::rng::SeededRng;
use crate::lessons::practice::search::{Accepted, Rejection, Score, search};
use crate::lessons::practice::shape::GridShape;
use crate::lessons::practice::solving::{window_question, wins};
use crate::lessons::practice::topic::{DrillId, Level};
use crate::lessons::syntax::{MachineRules, Task};

/// The second state is drawn before the game, as a number below this. Its remainder then picks
/// among the second states that a game allows.
const SECOND_STATE_DRAWS: usize = 840;

// The words for each level.

const REQUESTS: [&str; 3] = [
    "You are Player 2, and move at the boxes. From $a$, make a window overrun.",
    "You are Player 1, and move at the circles. From $a$, reach a loop in which no window \
     overruns.",
    "You are Player 2, and move at the boxes. From $a$, reach a loop in which a window overruns on \
     every lap.",
];

const HINTS: [&str; 3] = [
    "Cross out the edges that the machine never takes. Then look for a debt that is still open \
     after two steps.",
    "Cross out the edges that the machine never takes. Then try each loop that is left, from each \
     of its debts.",
    "The machine goes wrong in its second state. Steer it there, and then to the vertex where that \
     state matters.",
];

pub(super) fn beat(id: DrillId, rng: &mut SeededRng) -> Result<Drill, String> {
    let level = id.level;
    let shape = GridShape {
        motifs: motif::slow_loop(level.select([3, 3, 4])),
        ..GridShape::without_chance(level.select([6, 6, 8]), 3)
    };
    let player = level.select([Player::One, Player::Two, Player::One]);
    let objective = level.select([Objective::Direct, Objective::Fixed, Objective::Fixed]);
    let question = window_question(objective, level.select([2, 3, 3]));
    let second_state = match level {
        Level::One | Level::Two => None,
        Level::Three => Some(rng.below(SECOND_STATE_DRAWS)),
    };

    let Accepted { game, found: machine } =
        search(shape, rng, |game, score| examine(game, &question, player, second_state, score))?;

    let owner = player_label(player);
    let kind = if second_state.is_some() { "a [Mealy machine]" } else { "a [memoryless] strategy" };
    let text = game_text(id, shape, &game, &question);
    let rules = machine.rules(&game);
    let play = winning_play_in_words(&text, &rules)?;
    let prose = DrillProse {
        setting: vec![
            objective_in_words(&question),
            format!("{owner} follows {kind}. {}", machine.in_words(&game)),
        ],
        question: level.select(REQUESTS).into(),
        hint: level.select(HINTS).into(),
        answer: format!("One play that beats it is {play}."),
        pitfalls: format!(
            "Going for the best payoff at each move fails. With good play, {owner} would win."
        ),
    };
    Ok(Drill { id, game: text, task: Task::Beat, machine: Some(rules), prose })
}

/// Makes the machine of `player` for this game, and requires that it has a flaw worth finding.
fn examine(
    game: &GridGame,
    question: &Question,
    player: Player,
    second_state: Option<usize>,
    score: &mut Score,
) -> Result<SimpleMachine, Rejection> {
    let own_choices = game.choices(player.into()).len();
    let readers_choices = game.choices(player.opponent().into()).len();
    score.require_all(&[own_choices > 0, (2..=3).contains(&readers_choices)])?;

    let greedy = SimpleMachine::greedy(game, player);
    let Some(drawn) = second_state else {
        beating_reply(game, question, &greedy, score)?;
        return Ok(greedy);
    };

    let mut candidates = greedy.with_each_second_state(game);
    let machine = candidates.swap_remove(drawn % candidates.len());
    let reply = beating_reply(game, question, &machine, score)?;

    // A reader who overlooks the second state must not win.
    score.require(greedy.wins(&reply.product(game), question)?)?;
    Ok(machine)
}

/// Requires that the machine's player could win, that few memoryless replies beat the machine, and
/// that the greedy reply does not. Returns a reply that beats it.
fn beating_reply(
    game: &GridGame,
    question: &Question,
    machine: &SimpleMachine,
    score: &mut Score,
) -> Result<SimpleMachine, Rejection> {
    // The window length must decide: with a step more for her, or a step less for him, the machine
    // would win.
    let easier_window = match machine.player {
        Player::One => question.window + 1,
        Player::Two => question.window - 1,
    };
    score.require(machine.wins(game, &Question { window: easier_window, ..question.clone() })?)?;
    score.require(!machine.wins(game, question)?)?;
    score.require(wins(machine.player, game, question)?)?;

    let reader = machine.player.opponent();
    let beats =
        |reply: &SimpleMachine| wins(reader, &machine.product(&reply.product(game)), question);
    score.require(!beats(&SimpleMachine::greedy(game, reader))?)?;

    let all = SimpleMachine::all_memoryless(game, reader);
    let mut winners = Vec::new();
    for reply in &all {
        if beats(reply)? {
            winners.push(reply);
        }
    }
    score.require(!winners.is_empty())?;

    let least_losers = all.len() - all.len() / 4;
    score.require_at_least(least_losers, all.len() - winners.len())?;
    Ok(winners[0].clone())
}

/// The play that "Show the answer" plays in the game with this text, in the markup of lessons.
fn winning_play_in_words(text: &str, rules: &MachineRules) -> Result<String, String> {
    let sketch = format::game::parse(text).sketch;
    let game = sketch.to_game().map_err(|_| "the exercise has no valid game")?;
    let machine = rules.build(&game).ok_or("the machine does not fit the game")?;
    let play = WinningPlay::find(&game, &sketch.question, &machine, VertexId::new(0))
        .map_err(|none| none.cause().to_owned())?;

    let markup = |phrase: &Phrase| match phrase {
        Phrase::Name(name) => format!("${name}$"),
        other => Sentence::from(other.clone()).to_string(),
    };
    Ok(play.in_words(&game).0.iter().map(markup).collect())
}
