//! The search for the smallest machine, against known sizes and against brute force.

use super::shrink::smallest_with;
use super::*;
use crate::game::{Game, OBJECTIVES, Player, Question};
use crate::strategy::testing::{load, random, read};
use crate::strategy::{Machine, StateId, StrategyError, Transition, check};

fn is_optimal(game: &Game, question: &Question, machine: &Machine) -> bool {
    let check = check(game, question, machine).unwrap();
    let keeps_sure_wins =
        check.vertices.iter().all(|vertex| vertex.sure == vertex.sure_with_machine);
    check.is_optimal() && (machine.player == Player::Two || keeps_sure_wins)
}

/// Tries every complete table with so many states.
fn some_table_is_optimal(game: &Game, question: &Question, player: Player, states: usize) -> bool {
    let mut machine =
        (1..states).fold(Machine::blank(game, player), |machine, _| machine.with_new_state(game));
    let options = |transition: &Transition| {
        states * transition.output.map_or(1, |_| game.edges_from(transition.vertex).len())
    };
    // Each table is a number with one digit for each transition.
    let table_count = machine.transitions.iter().map(options).product();
    (0..table_count).any(|mut code: usize| {
        for transition in &mut machine.transitions {
            let digit = code % options(transition);
            code /= options(transition);
            transition.next = StateId::new(digit % states);
            transition.output =
                transition.output.map(|_| game.edges_from(transition.vertex)[digit / states].to);
        }
        is_optimal(game, question, &machine)
    })
}

#[test]
fn the_figures_get_their_known_sizes() {
    // The game, the player, the construction's states, the smallest machine's, and `fewest`.
    let known = [
        ("fig1", Player::Two, 3, 1, true),
        ("fig2b", Player::One, 15, 1, true),
        ("fig3", Player::One, 4, 2, true),
        ("fig3", Player::Two, 26, 1, true),
        ("fig4", Player::One, 4, 3, true),
        ("fig7", Player::Two, 3, 1, true),
    ];
    for (name, player, constructed, states, fewest) in known {
        let (game, question) = load(name);
        let found = smallest(&game, &question, player).unwrap();
        assert_eq!(
            (found.constructed, found.machine.states.len(), found.fewest),
            (Some(constructed), states, fewest)
        );
        assert!(is_optimal(&game, &question, &found.machine), "{name}");
    }
    let (game, question) = load("fig3");
    let words = smallest(&game, &question, Player::One).unwrap().size_in_words();
    assert_eq!(words, "2 states, the fewest possible; the construction uses 4");
}

#[test]
fn past_its_budget_the_best_so_far_is_not_called_the_fewest() {
    let (game, question) = load("fig5");
    let merged = smallest_with(&game, &question, Player::Two, Effort::QUICK).unwrap();
    assert_eq!(merged.size_in_words(), "5 states, the fewest found; the construction uses 9");
    assert!(is_optimal(&game, &question, &merged.machine));
    let untried = smallest_with(
        &game,
        &question,
        Player::Two,
        Effort { one_state: 0, merging: 0, tables: 0 },
    )
    .unwrap();
    assert!(!untried.fewest && is_optimal(&game, &question, &untried.machine));
}

/// Figure 3 needs two states, and the padding only makes each check large.
#[test]
fn the_states_of_a_large_game_are_still_merged() {
    let mut text = include_str!("../../../www/games/fig3.game").to_owned();
    for index in 0..5_100 {
        text += &format!("player1: p{index}\np{index} -> p{index} -1\np{index} -> s\n");
    }
    let (game, question) = read(&text);
    let found = smallest(&game, &question, Player::One).unwrap();
    assert_eq!(found.size_in_words(), "2 states, the fewest found; the construction uses 4");
    assert!(is_optimal(&game, &question, &found.machine));
}

#[test]
fn one_state_is_found_exactly_where_brute_force_finds_it() {
    for seed in 0..320 {
        let objective = OBJECTIVES[[0, 0, 1, 2, 2, 3, 3, 6][seed as usize / 4 % 8]];
        let (game, question) = random(seed, 10, objective);
        for player in [Player::One, Player::Two] {
            match smallest(&game, &question, player) {
                Ok(found) if found.machine.states.len() == 1 => {
                    assert!(
                        found.fewest && is_optimal(&game, &question, &found.machine),
                        "seed {seed}"
                    );
                }
                Ok(found) => {
                    assert!(is_optimal(&game, &question, &found.machine), "seed {seed}");
                    assert!(!some_table_is_optimal(&game, &question, player, 1), "seed {seed}");
                }
                Err(error) => {
                    assert_eq!(error, StrategyError::NeedsInfiniteMemory);
                    assert!(!some_table_is_optimal(&game, &question, player, 1), "seed {seed}");
                }
            }
        }
    }
}

#[test]
fn the_tables_alone_find_what_merging_finds() {
    for (name, states) in [("fig3", 2), ("fig4", 3)] {
        let (game, question) = load(name);
        let found =
            smallest_with(&game, &question, Player::One, Effort { merging: 0, ..Effort::FULL })
                .unwrap();
        assert_eq!((found.machine.states.len(), found.fewest), (states, true), "{name}");
        assert!(is_optimal(&game, &question, &found.machine));
    }
}

#[test]
fn under_bounded_he_gets_a_machine_where_one_state_is_enough() {
    let (game, question) = read("objective: bounded\nplayer2: a b\na -> a 0\na -> b -1\nb -> a 0");
    assert_eq!(
        smallest(&game, &question, Player::Two).unwrap().size_in_words(),
        "1 state, the fewest possible"
    );
    let (game, question) = load("mean-zero-is-not-enough");
    assert_eq!(smallest(&game, &question, Player::Two), Err(StrategyError::NeedsInfiniteMemory));
}

#[test]
fn states_are_lettered_and_say_what_they_play() {
    let (game, question) = load("fig3");
    let machine = smallest(&game, &question, Player::One).unwrap().machine;
    let words = machine
        .states
        .iter()
        .map(|state| format!("{}: {}", state.name, state.description.as_ref().unwrap()));
    assert_eq!(
        words.collect::<Vec<_>>(),
        [
            "A: The first state. It can be entered again only on reading v5. Plays v → v1.",
            "B: It can be entered only on reading u2. Plays v → v4."
        ]
    );
}

#[test]
fn a_very_long_window_needs_no_construction_where_one_state_is_enough() {
    let (game, question) = load("fig1");
    for player in [Player::One, Player::Two] {
        let found =
            smallest(&game, &Question { window: 999_999, ..question.clone() }, player).unwrap();
        assert_eq!(found.size_in_words(), "1 state, the fewest possible");
    }
}
