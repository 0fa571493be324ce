//! Reading, writing and editing machine files.

use serde_json::{Value, json};

use crate::game::{Game, Player};
use crate::strategy::testing::{load, read};
use crate::strategy::*;

fn game() -> Game {
    read("player1: a\nplayer2: b\nrandom: c\na -> b\na -> a\nb -> c\nc -> a").0
}

fn valid_machine() -> Value {
    json!({"player": 1, "initial": "x", "states": ["x", "y"], "transitions": [
        {"state": "x", "vertex": "a", "next": "y", "move": "b"},
        {"state": "x", "vertex": "b", "next": "x", "move": null},
        {"state": "x", "vertex": "c", "next": "x"},
        {"state": "y", "vertex": "b", "next": "x", "move": null}]})
}

/// The error for the valid machine with the value at a JSON pointer replaced.
fn refusal(pointer: &str, value: Value) -> String {
    let mut json = valid_machine();
    *json.pointer_mut(pointer).unwrap() = value;
    MachineFile::parse(&json.to_string())
        .and_then(|file| file.to_machine(&game()))
        .unwrap_err()
        .to_string()
}

#[test]
fn pairs_that_no_play_reaches_may_be_left_out() {
    let machine = MachineFile::parse(&format!("\u{feff}{}", valid_machine()))
        .unwrap()
        .to_machine(&game())
        .unwrap();
    assert_eq!((machine.player, machine.transitions.len()), (Player::One, 4));
}

#[test]
fn each_fault_names_its_place() {
    let cases = [
        ("/player", json!(3), "player is 3. Write 1 or 2"),
        ("/initial", json!("z"), r#"The initial state "z" is not among"#),
        ("/states", json!(["x", "y", "x"]), r#"The state "x" is listed twice"#),
        (
            "/transitions/1/vertex",
            json!("d"),
            r#"Transition 2 (state "x", vertex "d"): the game has no vertex "d""#,
        ),
        (
            "/transitions/1/state",
            json!("z"),
            r#"Transition 2 (state "z", vertex "b"): "z" is not among"#,
        ),
        ("/transitions/1/next", json!("z"), r#"the next state "z" is not among"#),
        (
            "/transitions/0/move",
            json!("c"),
            r#"vertex "a"): no edge leads from here to its move "c""#,
        ),
        ("/transitions/0/move", json!("d"), r#"the game has no vertex "d""#),
        (
            "/transitions/0/move",
            json!(null),
            r#"Player 1 moves here, so it needs a move, such as "b""#,
        ),
        ("/transitions/1/move", json!("c"), "Player 2 moves here, not Player 1"),
        (
            "/transitions/3/state",
            json!("x"),
            "Transition 4 (state \"x\", vertex \"b\"): this pair is given twice",
        ),
        (
            "/transitions/3/next",
            json!("y"),
            r#"State "y" has no transition for vertex "c", though a play reaches"#,
        ),
        (
            "/transitions",
            json!([]),
            r#"State "x" has no transition for vertex "a", though a play may start"#,
        ),
        ("/states", json!("x"), "at line 1 column"),
        ("/initial", json!("\u{1b}[2J"), "\"\u{fffd}[2J\""),
    ];
    for (pointer, value, expected) in cases {
        let refusal = refusal(pointer, value);
        assert!(refusal.contains(expected), "{pointer}: {refusal}");
    }
}

#[test]
fn a_flood_of_faults_is_cut_short() {
    let flood = vec![json!({"state": "x", "vertex": "nowhere", "next": "x"}); 1000];
    assert_eq!(refusal("/transitions", json!(flood)).lines().count(), 13);
}

#[test]
fn the_frozen_machine_still_reads_and_is_written_the_same() {
    let frozen = include_str!("../../../tests/data/frozen/machine.json");
    let (game, question) = load("fig7");
    let machine = MachineFile::parse(frozen).unwrap().to_machine(&game).unwrap();
    assert!(check(&game, &question, &machine).unwrap().is_optimal());
    let written = serde_json::to_value(MachineFile::of(&machine, &game)).unwrap();
    assert_eq!(written, serde_json::from_str::<Value>(frozen).unwrap());
}

#[test]
fn edits_keep_a_machine_well_formed() {
    let game = game();
    let a = game.find("a").unwrap();
    let first = StateId::new(0);
    let second = StateId::new(1);
    let two = Machine::blank(&game, Player::One).with_new_state(&game);
    let edited = two.with_next(&game, first, a, second).with_move(&game, Some(second), a, a);
    let outputs = |machine: &Machine| {
        machine.transitions.iter().filter_map(|transition| transition.output).collect::<Vec<_>>()
    };
    assert_eq!(outputs(&edited), [game.find("b").unwrap(), a]);
    assert_eq!(edited.with_move(&game, None, a, game.find("c").unwrap()), edited);

    let one = edited.without_state(&game, first);
    assert_eq!((outputs(&one), one.states[0].name.as_str()), (vec![a], "2"));
    for machine in [edited, one.with_new_state(&game), one.without_state(&game, first)] {
        assert_eq!(MachineFile::of(&machine, &game).to_machine(&game), Ok(machine));
    }
}

#[test]
fn fixing_keeps_what_still_fits_the_game() {
    let changed = read("player1: a b\nplayer2: d\na -> d\na -> b\nb -> a\nd -> a").0;
    let file = MachineFile::parse(&valid_machine().to_string()).unwrap();
    let fixed = MachineFile::of(&file.fitted_to(&changed, Player::One), &changed);
    assert!(file.to_machine(&changed).is_err() && fixed.to_machine(&changed).is_ok());
    assert_eq!(fixed.transitions[0], file.transitions[0]);
}

#[test]
fn a_machine_follows_a_renamed_vertex() {
    let renamed = read("player1: a\nplayer2: z\nrandom: c\na -> z\na -> a\nz -> c\nc -> a").0;
    let file = MachineFile::parse(&valid_machine().to_string()).unwrap();
    assert_eq!(
        file.with_vertex_renamed("b", "z").to_machine(&renamed),
        Ok(file.to_machine(&game()).unwrap())
    );
}
