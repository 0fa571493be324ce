//! Reasons, smallest machines and optimal moves, by the command and the library.

use std::process::Command;

use casement::{ErrorKind, Game, Machine, Player};
use serde_json::json;

use crate::support::{BINARY, FIGURE_1, casement, piped, run};

const FIGURE_3: &str = "www/games/fig3.game";

#[test]
fn explain_gives_the_documented_json() {
    let caption = "On the loop a → b → a, the window that opens at a overruns: the payoffs −1, \
                   +1/3 leave it 2/3 short after 2 steps.";
    let edges = json!([["a", "b"], ["b", "a"]]);
    let play = json!({
        "won": false, "vertices": ["a", "b", "a", "b", "a"], "repeats_from": 0,
        "sums": ["0", "-1", "-2/3", "-5/3", "-4/3"],
        "stretches": [{"kind": "overruns", "from": 0, "to": 2}],
    });
    let expected = json!({
        "vertex": "a", "headline": "From a, Player 1 wins with probability 0.", "edges": edges,
        "claims": [{"kind": "loses", "caption": caption, "edges": edges}], "plays": [play],
    });
    assert_eq!(
        piped("explain - --vertex a --json", "player1: a b\na -> b -1\nb -> a 1/3").json(),
        expected
    );
}

#[test]
fn explain_speaks_of_the_start_or_a_vertex_or_a_move() {
    assert!(
        casement(&format!("explain {FIGURE_1}")).text().contains("0.3 × 1/10 + 0.7 × 1 = 73/100")
    );
    let text = casement(&format!("explain {FIGURE_1} --vertex v8 --move v9")).text();
    assert!(
        text.contains("Player 1’s chance falls from 1/10 to 0")
            && text.contains("An example play that Player 1 loses: v8 → v9 → v8")
    );
    casement(&format!("explain {FIGURE_1} --vertex V8")).fails(1, "write v8");
    casement(&format!("explain {FIGURE_1} --vertex v8 --move v7"))
        .fails(1, "no edge leads from v8 to v7");
    casement(&format!("explain {FIGURE_1} --vertex v3 --move v7"))
        .fails(1, "v3 is a chance vertex");
}

#[test]
fn a_name_in_a_reason_cannot_command_the_terminal() {
    let text = piped("explain -", "player1: \"a\u{202e}\"\n\"a\u{202e}\" -> \"a\u{202e}\"").text();
    assert!(!text.contains('\u{202e}') && text.contains("a\\u{202e}"));
}

#[test]
fn the_smallest_machine_passes_its_check_and_only_the_flag_brings_it() {
    let constructed = casement(&format!("strategy {FIGURE_3} --player 2 --json")).json();
    assert_eq!(
        (constructed["states"].as_array().unwrap().len(), constructed.get("fewest")),
        (26, None)
    );
    let smallest = casement(&format!("strategy {FIGURE_3} --player 2 --smallest --json")).json();
    assert_eq!(
        (smallest["states"].as_array().unwrap().len(), &smallest["fewest"]),
        (1, &json!(true))
    );
    assert_eq!(
        piped(&format!("check {FIGURE_3} - --json"), smallest.to_string()).json()["optimal"],
        true
    );
    let table = casement(&format!("strategy {FIGURE_3} --player 1 --smallest")).text();
    assert!(table.contains("2 states, the fewest possible; the construction uses 4"), "{table}");
}

#[test]
fn figures_show_the_moves_and_the_smallest_machine() {
    assert!(casement(&format!("convert {FIGURE_3} --to tikz --moves")).text().contains("in B"));
    assert!(
        casement(&format!("convert {FIGURE_3} --to svg --player 1 --smallest"))
            .text()
            .contains(">B<")
    );
    casement(&format!("convert {FIGURE_3} --to dot --moves")).fails(2, "are for figures");
    casement(&format!("convert {FIGURE_3} --to svg --smallest")).fails(2, "--player");
}

#[test]
fn the_library_gives_the_same_reasons_and_machines() {
    let game = Game::open(FIGURE_3).unwrap();
    let reason = game.explain(&game.question(), "v").unwrap();
    assert_eq!(reason.to_json(), casement(&format!("explain {FIGURE_3} --vertex v --json")).text());
    assert!(
        reason.headline().contains("surely")
            && reason.captions().any(|caption| caption.contains("in state B"))
    );
    let of_move = game.explain_move(&game.question(), "v", "v1").unwrap();
    assert!(
        casement(&format!("explain {FIGURE_3} --vertex v --move v1"))
            .text()
            .ends_with(&of_move.to_string())
    );
    assert_eq!(game.explain(&game.question(), "nowhere").unwrap_err().kind(), ErrorKind::Input);

    let machine = game.smallest_strategy(&game.question(), Player::One).unwrap();
    assert!(machine.is_fewest() && machine.states() == ["A", "B"]);
    assert_eq!(
        machine.to_json(),
        casement(&format!("strategy {FIGURE_3} --player 1 --smallest --json")).text()
    );
    let read_back = Machine::from_json(&machine.to_json()).unwrap();
    assert!(read_back == machine && !read_back.is_fewest());
}

#[test]
fn stages_are_timed_only_on_request() {
    let timed =
        run(Command::new(BINARY).args(["solve", FIGURE_1]).env("CASEMENT_TIMINGS", "1"), b"");
    let seconds =
        timed.err.lines().find_map(|line| line.strip_prefix("time: Checking the certificate: "));
    assert!(
        seconds.is_some_and(|seconds| seconds.trim_end_matches(" s").parse::<f64>().is_ok()),
        "{}",
        timed.err
    );
    let plain = casement(&format!("solve {FIGURE_1}"));
    assert_eq!((plain.out, plain.err), (timed.out, String::new()));
}

#[test]
fn a_reason_on_the_command_line_folds_nothing() {
    let sinks: String = (1..=12)
        .map(|pay| format!("player1: s{pay}\nr -> s{pay}\ns{pay} -> s{pay} {pay}\n"))
        .collect();
    let reason = piped("explain - --json", format!("measure: expected\nrandom: r\n{sinks}")).json();
    let sum = (1..=12).rev().map(|pay| format!("1/12 × {pay}")).collect::<Vec<_>>().join(" + ");
    let [.., gamble, worst] = &reason["claims"].as_array().unwrap()[..] else { panic!("{reason}") };
    assert!(gamble["caption"].as_str().unwrap().ends_with(&format!("{sum} = 13/2.")), "{gamble}");
    let last_play = reason["plays"].as_array().unwrap().last().unwrap();
    assert_eq!(
        [&worst["kind"], &last_play["worst_case"], &last_play["payoff"]],
        [&json!("worst-case"), &json!(true), &json!("1")]
    );
}

#[test]
fn a_threshold_and_a_bound_are_shown_as_they_were_typed() {
    for typed in ["3/2", "1.5"] {
        assert!(
            casement(&format!("solve {FIGURE_1} --threshold {typed}"))
                .text()
                .contains(&format!("threshold {typed}."))
        );
        let text = casement(&format!("convert {FIGURE_1} --to game --threshold {typed}")).text();
        assert!(text.contains(&format!("threshold: {typed}\n")), "{text}");
    }
    assert!(casement(&format!("solve {FIGURE_1} --at-least 1/2")).text().contains("at least 1/2"));
}
