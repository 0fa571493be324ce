//! A play never marks a move of an optimal strategy as a mistake, whatever came before it.

use std::rc::Rc;

use crate::game::{Game, MEASURES, OBJECTIVES, Player, Question};
use crate::play::{Cast, Controller, Play};
use crate::reason::BestPlay;
use crate::strategy::testing::{load, random};
use crate::strategy::{
    self, Effort, PlayValues, Strategy, StrategyError, smallest, smallest_after_every_history,
};

const DEPTH: usize = 5;

/// Tries every history, including those that disobey the strategy. Returns the plays that end
/// in a mistake of the strategy's own.
fn own_mistakes(
    game: &Game,
    question: &Question,
    player: Player,
    strategy: Strategy,
) -> Vec<String> {
    fn explore(play: &mut Play, player: Player, values: &PlayValues, found: &mut Vec<String>) {
        let game = play.game().clone();
        let here = play.cursor();
        let own_moves =
            play.current().reading(player).map(|reading| reading.moves.clone()).unwrap_or_default();
        for edge in game.edges_from(play.current().vertex) {
            play.go_to(here);
            play.move_to(edge.to).unwrap();
            if own_moves.contains(&edge.to) && play.mistake(here + 1, values).is_some() {
                found.push(play.names().take(here + 2).collect::<Vec<_>>().join(" "));
            }
            if here + 1 < DEPTH {
                explore(play, player, values, found);
            }
        }
    }
    let controller = Controller::Strategy(Rc::new(strategy));
    let cast = match player {
        Player::One => Cast { player1: controller, ..Cast::default() },
        Player::Two => Cast { player2: controller, ..Cast::default() },
    };
    let values = PlayValues::solve(game, question).unwrap();
    let shared = Rc::new(game.clone());
    let mut found = Vec::new();
    for start in game.vertices() {
        let mut play = Play::new(shared.clone(), question.clone(), cast.clone(), start);
        explore(&mut play, player, &values, &mut found);
    }
    found
}

/// The optimal machine, and the construction.
fn strategies_on_the_page(game: &Game, question: &Question, player: Player) -> Vec<Strategy> {
    let mut strategies = vec![strategy::optimal(game, question, player).unwrap()];
    match smallest_after_every_history(game, question, player, Effort::suited_to(game)) {
        Ok(found) => strategies.push(Strategy::Machine(found.machine)),
        Err(error) => assert_eq!(error, StrategyError::NeedsInfiniteMemory),
    }
    let as_played = |strategy| match strategy {
        Strategy::Machine(machine) => Strategy::recovering(game, question, machine).unwrap(),
        other => other,
    };
    strategies.into_iter().map(as_played).collect()
}

fn check_random_games(count: u64) {
    for seed in 0..count {
        for objective in OBJECTIVES {
            let (game, question) = random(seed, 7, objective);
            for measure in MEASURES.into_iter().filter(|measure| measure.suits(objective)) {
                let question = Question { measure, ..question.clone() };
                for player in [Player::One, Player::Two] {
                    for strategy in strategies_on_the_page(&game, &question, player) {
                        let mistakes = own_mistakes(&game, &question, player, strategy);
                        assert_eq!(mistakes, [""; 0], "seed {seed}, {question:?}, {player:?}");
                    }
                }
            }
        }
    }
}

#[test]
fn no_optimal_strategy_makes_a_mistake_after_any_history() {
    check_random_games(16);
}

#[test]
#[ignore = "it takes minutes"]
fn no_optimal_strategy_makes_a_mistake_in_two_thousand_games() {
    check_random_games(2_000);
}

#[test]
fn the_smallest_machine_may_let_a_mistake_go_and_the_one_on_the_page_does_not() {
    let (game, question) = load("unpunished");
    let forgiving = smallest(&game, &question, Player::Two).unwrap().machine;
    assert!(
        own_mistakes(&game, &question, Player::Two, Strategy::Machine(forgiving))
            .contains(&"a b c".into())
    );

    let drawn = BestPlay::new(&game, &question).unwrap().moves_at(&game, game.find("b").unwrap());
    assert_eq!(Vec::from_iter(drawn.iter().map(|known| game.name(known.to))), ["d"]);
}

/// She wins by going straight to `safe`. Each of her two ways to `b` is a mistake, and they call
/// for different replies.
#[test]
fn punishing_every_mistake_can_take_more_memory() {
    let (game, question) = crate::strategy::testing::read(
        "objective: direct\nwindow: 3\nplayer1: a early late c d safe\nplayer2: b
         a -> safe\na -> early -3\nearly -> b 2\na -> late\nlate -> b -3
         b -> c 0\nc -> safe 9\nb -> d 1\nd -> safe 0\nsafe -> safe",
    );
    let found = smallest_after_every_history(&game, &question, Player::Two, Effort::FULL).unwrap();
    let words = "2 states, the fewest possible for a machine that punishes every mistake \
                 (1 will do against best play)";
    assert!(found.size_in_words().starts_with(words), "{}", found.size_in_words());
    let strategy = Strategy::recovering(&game, &question, found.machine).unwrap();
    assert_eq!(own_mistakes(&game, &question, Player::Two, strategy), [""; 0]);
}
