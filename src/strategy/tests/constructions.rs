//! The constructed strategies are optimal, and as small as the paper says.

use crate::game::{Edge, Game, Number, OBJECTIVES, Objective, Owner, Player, Question};
use crate::strategy::testing::{load, random, read};
use crate::strategy::*;

const FIGURES_AND_TRAPS: [&str; 18] = [
    "fig1",
    "fig2a",
    "fig2b",
    "fig3",
    "fig4",
    "fig5",
    "fig6",
    "fig7",
    "fig10",
    "fig11",
    "idle-loop",
    "mean-zero-is-not-enough",
    "past-64-bits",
    "patient-window",
    "slow-chain",
    "stay-or-gamble",
    "tempting-shortcut",
    "tenths",
];

fn most_states(game: &Game, question: &Question, player: Player) -> usize {
    match (question.objective, player) {
        (Objective::Fixed, Player::One) => question.window as usize,
        (Objective::Fixed, Player::Two) => game.vertex_count() * question.window as usize,
        (Objective::Direct | Objective::GoodWindow, _) => usize::MAX,
        _ => 1,
    }
}

fn assert_both_optimal(game: &Game, question: &Question, case: &str) {
    for player in [Player::One, Player::Two] {
        let case = format!("{case}, {:?}, {player:?}", question.objective);
        let built = optimal_machine(game, question, player);
        if !question.objective.has_machine_for(player) {
            assert_eq!(built, Err(StrategyError::NeedsInfiniteMemory));
            continue;
        }
        let machine = built.unwrap();
        assert!(machine.states.len() <= most_states(game, question, player), "{case}");

        let listed: Vec<_> = machine.transitions.iter().map(Transition::pair).collect();
        assert_eq!(listed, machine.reachable_pairs(game), "{case}");
        for (index, state) in machine.states.iter().enumerate() {
            assert!(
                listed.iter().any(|(state, _)| state.index() == index),
                "{case}: {state:?} is never reached"
            );
            assert!(state.description.is_some(), "{case}");
        }

        // Checked as the command line would: through its JSON.
        let json = serde_json::to_string(&MachineFile::of(&machine, game)).unwrap();
        let reread = MachineFile::parse(&json).unwrap().to_machine(game).unwrap();
        for (index, vertex) in check(game, question, &reread).unwrap().vertices.iter().enumerate() {
            assert_eq!(vertex.guaranteed, vertex.value, "{case}, vertex {index}");
            assert!(
                player == Player::Two || vertex.sure_with_machine == vertex.sure,
                "{case}, vertex {index}"
            );
        }
    }
}

#[test]
fn both_machines_guarantee_the_value_on_random_games() {
    for objective in OBJECTIVES {
        for seed in 0..150 {
            let (game, question) = random(seed, 10, objective);
            assert_both_optimal(&game, &question, &format!("seed {seed}"));
            if seed % 5 == 0 {
                assert_both_optimal(
                    &game.adversarial(),
                    &question,
                    &format!("seed {seed}, adversarial"),
                );
            }
        }
    }
}

#[test]
fn both_machines_guarantee_the_value_on_the_figures_and_the_traps() {
    for name in FIGURES_AND_TRAPS {
        let (game, question) = load(name);
        assert_both_optimal(&game, &question, name);
        for objective in OBJECTIVES.into_iter().filter(|_| name != "slow-chain") {
            assert_both_optimal(&game, &Question { objective, ..question.clone() }, name);
        }
    }
}

#[test]
fn coin_flips_hold_her_to_the_value() {
    for objective in OBJECTIVES.into_iter().filter(|&objective| coins_suffice(objective)) {
        for seed in 0..150 {
            let (game, question) = random(seed, 9, objective);
            let Strategy::Coins(moves) = coins(&game, &question).unwrap() else {
                panic!("not coins")
            };
            let flipped = |edge: &Edge| match &moves[edge.from.index()][..] {
                [] => Some(edge.clone()),
                moves => moves.contains(&edge.to).then(|| Edge {
                    probability: Some(Number::ONE / Number::from(moves.len())),
                    ..edge.clone()
                }),
            };
            let owner = |vertex| {
                if game.owner(vertex) == Owner::Player1 { Owner::Player1 } else { Owner::Chance }
            };
            let against_coins = Game::from_valid_parts(
                game.vertices().map(|vertex| game.name(vertex).into()).collect(),
                game.vertices().map(owner).collect(),
                game.edges().iter().filter_map(flipped).collect(),
            );
            let values = Values::solve(&game, &question).unwrap();
            let values_against_coins = Values::solve(&against_coins, &question).unwrap();
            assert_eq!(values.all(), values_against_coins.all(), "seed {seed}, {objective:?}");
        }
    }
}

#[test]
fn every_phase_ends_with_probability_one_where_she_cannot_win() {
    for seed in 0..120 {
        let (game, question) = random(seed, 8, Objective::Bounded);
        let Strategy::Phases(phases) = optimal(&game, &question, Player::Two).unwrap() else {
            panic!("no phases")
        };
        let bounded = Values::solve(&game, &question).unwrap();
        for window in 1..=4 {
            let fixed = Question { objective: Objective::Fixed, window, ..question.clone() };
            let checked = check(&game, &fixed, &phases.machine(window).unwrap()).unwrap();
            for (vertex, value) in checked.vertices.iter().zip(bounded.all()) {
                assert!(vertex.guaranteed <= *value, "seed {seed}, window {window}");
            }
        }
    }
}

#[test]
fn the_lower_bound_families_get_the_memory_they_need() {
    let states = |name, player| {
        let (game, question) = load(name);
        optimal_machine(&game, &question, player).unwrap().states.len()
    };
    assert_eq!(states("fig3", Player::One), 4);
    assert!((3..=4).contains(&states("fig4", Player::One)));
    assert!(states("fig5", Player::Two) >= 5);
}

#[test]
fn for_buchi_she_takes_the_sure_way_over_a_shorter_gamble() {
    let (game, question) = read(
        "objective: buchi\ntarget: t\nplayer1: a b c t\nrandom: r
         a -> r\na -> b\nb -> c\nc -> t\nt -> a\nr -> t\nr -> a",
    );
    let machine = optimal_machine(&game, &question, Player::One).unwrap();
    assert_eq!(
        machine.transition(machine.initial, game.find("a").unwrap()).unwrap().output,
        game.find("b")
    );
}

#[test]
fn a_machine_too_large_to_build_is_refused_by_name() {
    let (game, question) = read("window: 1000000\nplayer1: a b c\na -> b\nb -> c\nc -> a");
    let refusal = optimal_machine(&game, &question, Player::One).unwrap_err();
    assert!(refusal.to_string().contains("transitions in a machine"), "{refusal}");
}

/// Each rung is a layer of its own, so whatever costs the whole game once a layer would never
/// finish.
#[test]
fn a_long_ladder_gets_its_machine() {
    let rungs = (1..20_000)
        .map(|rung| format!("player2: v{rung}\nv{rung} -> v{rung}\nv{rung} -> v{} -1\n", rung - 1));
    let (game, question) =
        read(&format!("player1: v0\nv0 -> v19999 -1\nv0 -> v0\n{}", rungs.collect::<String>()));
    let machine = optimal_machine(&game, &question, Player::One).unwrap();
    assert!(
        machine
            .transitions
            .iter()
            .filter_map(|transition| transition.output)
            .all(|to| game.name(to) == "v0")
    );
}

#[test]
fn tables_too_large_to_fill_are_refused_at_once() {
    let loops = (0..20).map(|at| {
        format!("player1: up{at} down{at}\nup{at} -> up{at} 1\ndown{at} -> down{at} -1\n")
    });
    let (game, question) = read(&format!("window: 1000000\n{}", loops.collect::<String>()));
    for player in [Player::One, Player::Two] {
        assert_eq!(
            optimal_machine(&game, &question, player),
            Err(crate::game::Limit::StrategyEntries.into())
        );
    }
}
