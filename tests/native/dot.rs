//! DOT files whose labels carry players, actions, probabilities and payoffs get the right answer
//! from the command.

use std::path::Path;

use crate::support::{Run, piped, vertex, within};

const FOUR_PLAYERS: &str = include_str!("../data/ordinary/four-players.dot");

fn run(arguments: &str) -> Run {
    within(Path::new("tests/data/ordinary"), arguments)
}

#[test]
fn a_state_belongs_to_the_player_in_its_label() {
    for (coalition, value) in [("3", "2/5"), ("0", "1/10"), ("0,1,2", "1/10"), ("1,3", "2/5")] {
        let run = run(&format!("solve four-players.dot --target 1 --coalition {coalition} --json"));
        assert!(run.err.contains("`state:player`"), "{}", run.err);
        assert_eq!(vertex(&run.json(), "0")["value"], value, "{coalition}");
    }
}

#[test]
fn players_who_share_a_shape_are_told_apart_and_keep_their_variables() {
    let five_players = FOUR_PLAYERS.replace(r#""0:3",shape="diamond""#, r#""0:4\n(7,true)""#);
    for (coalition, value) in [("4", "2/5"), ("0", "1/10")] {
        let report =
            piped(&format!("solve - --target 1 --coalition {coalition} --json"), &five_players)
                .json();
        assert_eq!(vertex(&report, "0")["value"], value, "{coalition}");
        assert_eq!(vertex(&report, "0")["state"]["v1"], 7);
    }
}

#[test]
fn a_missing_or_impossible_player_is_an_error() {
    run("solve four-players.dot --target 1 --coalition 4").fails(1, "shows 4 players");
    piped("solve -", FOUR_PLAYERS.replace("\"2:1\"", "\"2\"")).fails(1, "state 2 gives no player");
    piped("solve -", FOUR_PLAYERS.replace("\"2:1\"", "\"2:1000\"")).fails(1, "1,000 players");
}

#[test]
fn words_and_markup_around_a_probability_do_not_hide_it() {
    let worded = run("solve worded-labels.dot --objective reach --target s1 --json").json();
    assert_eq!(vertex(&worded, "s0")["value"], "3/5");
    assert!(run("convert worded-labels.dot --to game").text().contains("-> s1 4 p=0.6"));
    let html = run("solve html-actions.dot --objective reach --target win --json").json();
    assert_eq!(vertex(&html, "s")["value"], "7/10");
    assert_eq!(vertex(&html, "s_go")["action"], "go");
}

#[test]
fn a_diamond_with_several_actions_is_player_1s() {
    let run = run("solve diamond-actions.dot --objective reach --target win --json");
    assert!(run.err.contains("whatever its shape, so these are Player 1's: s."), "{}", run.err);
    assert_eq!(vertex(&run.json(), "s")["value"], "7/10");
}
