//! The mean payoff and expected payoffs, by the command and the library.

use casement::{Game, Measure, Objective, Question};
use serde_json::json;

use crate::support::{FIGURE_1, casement, folder, piped, vertex, within};

const THREE_ANSWERS: &str = "www/games/three-answers.game";

#[test]
fn an_expectation_has_the_documented_json() {
    assert_eq!(
        casement(&format!("solve {FIGURE_1} --measure expected --start-only --json")).json(),
        json!({
            "objective": "fixed", "window": 2, "measure": "expected", "start": "v1",
            "verified": "all",
            "vertices": [{"name": "v1", "expected": "-27/100", "worst_case": "-1"}],
        })
    );
    let table = casement(&format!("solve {THREE_ANSWERS} --objective mean")).text();
    assert!(table.ends_with("expected payoff 3/4, and -1/2 in the worst case.\n"), "{table}");
}

#[test]
fn the_mean_has_a_threshold_and_no_window() {
    assert_eq!(
        casement("solve #example=fair-coin --start-only --json").json(),
        json!({
            "objective": "mean", "threshold": "0", "start": "coin", "verified": "all",
            "vertices": [{
                "name": "coin", "sure": false, "almost_sure": true, "positive": true, "value": "1",
            }],
        })
    );
    let just_above_zero = casement("solve #example=fair-coin --threshold 1e-30 --json").json();
    assert_eq!(vertex(&just_above_zero, "coin")["value"], "0");
    for name in ["MP", "Mean Payoff", "mean-payoff"] {
        let text = format!("objective: {name}\nplayer1: a\na -> a");
        assert_eq!(piped("solve - --json", text).json()["objective"], "mean");
    }
}

#[test]
fn what_does_not_go_with_an_expectation_is_refused_or_noted() {
    casement(&format!("solve {THREE_ANSWERS} --objective direct"))
        .fails(1, "does not go with the objective direct");
    piped("solve -", "player1: a\nobjective: reach\nmeasure: expected\na -> a")
        .fails(1, "does not go with");
    piped("solve -", "player1: a\nmeasure: average\na -> a").fails(1, "is not a measure");
    casement(&format!("solve {THREE_ANSWERS} --regions-only")).fails(1, "regions");
    casement(&format!("solve {FIGURE_1} --at-least 2")).fails(2, "between 0 and 1");
    assert!(
        casement(&format!("solve {THREE_ANSWERS} --threshold 1"))
            .err
            .contains("no notice of the threshold")
    );
    for (bound, reached) in [("-4", true), ("-3.99", false)] {
        let report = casement(&format!("solve {THREE_ANSWERS} --at-least {bound} --json")).json();
        assert_eq!(vertex(&report, "day")["at_least"], reached);
    }
}

#[test]
fn check_reports_expectations() {
    let game = std::fs::read_to_string("www/games/safe-or-bold.game").unwrap();
    let bold = piped("strategy - --player 1 --json", &game).text();
    let timid = bold.replace(r#""move": "bet""#, r#""move": "safe""#);
    let place =
        folder("expectations", &[("a.game", &game), ("bold.json", &bold), ("timid.json", &timid)]);
    assert_eq!(within(&place, "check a.game bold.json --json").json()["optimal"], true);
    let checked = within(&place, "check a.game timid.json --json").json();
    assert_eq!(*vertex(&checked, "a"), json!({"name": "a", "value": "3/2", "guaranteed": "1"}));
}

#[test]
fn explain_says_where_plays_settle() {
    let reason = casement("explain #example=safe-or-bold --json").json();
    assert_eq!([&reason["plays"][0]["payoff"], &reason["plays"][1]["payoff"]], ["3", "0"]);
    assert!(reason["claims"].as_array().unwrap().iter().any(|claim| claim["kind"] == "settles"));
    assert!(
        casement("explain #example=safe-or-bold --move safe")
            .text()
            .contains("falls from 3/2 to 1")
    );
}

#[test]
fn where_chance_keeps_moving_the_play_shown_has_the_expected_mean() {
    let reason = casement(&format!("explain {THREE_ANSWERS} --objective mean --json")).json();
    let play = &reason["plays"][0];
    assert_eq!((&play["repeats_from"], &play["sums"][4]), (&json!(0), &json!("0")));
    assert_eq!(play["vertices"], json!(["day", "bad", "day", "good", "day"]));
}

#[test]
fn files_and_links_keep_the_measure() {
    let answer =
        casement(&format!("solve {FIGURE_1} --objective bounded --measure expected --json")).json();
    for writer in ["convert --to game", "convert --to dot", "link"] {
        let written =
            casement(&format!("{writer} {FIGURE_1} --objective bounded --measure expected")).text();
        assert_eq!(piped("solve - --json", written).json(), answer, "{writer}");
    }
}

#[test]
fn a_link_keeps_a_measure_that_overrules_the_property_in_a_model() {
    let model = "//casement model: 1\n//casement property: Rmax=? [ S ]\n\
        mdp\nmodule m x : bool; [] true -> true; endmodule\nrewards true : 2; endrewards\n";
    let first = |arguments, input: &str| piped(arguments, input).json()["vertices"][0].clone();
    assert_eq!(first("solve - --json", model)["expected"], "2");
    let linked = first("solve - --json", &piped("link - --measure probability", model).text());
    assert_eq!(linked["value"], "1");
    assert_eq!(linked, first("solve - --json --measure probability", model));
}

#[test]
fn the_library_gives_expectations_in_place_of_values() {
    let game = Game::open(THREE_ANSWERS).unwrap();
    let payoffs = |objective| {
        let answer =
            game.solve(&Question::new(objective).window(1).measure(Measure::Expected)).unwrap();
        let day = answer.vertex("day").unwrap();
        assert_eq!(day.value(), None);
        [day.expected(), day.worst_case()].map(|payoff| payoff.unwrap().to_string())
    };
    assert_eq!(
        [Objective::Fixed, Objective::Bounded, Objective::Mean].map(payoffs),
        [["-4", "-4"], ["-1/2", "-1/2"], ["3/4", "-1/2"]]
    );
    assert!(game.solve(&game.question().objective(Objective::Reach)).is_err());
}

#[test]
fn a_figure_says_that_it_rounds_a_long_expectation() {
    let game = "objective: mean\nmeasure: expected\nplayer1: a\na -> a 123456789012345\n";
    let figure = piped("convert - --to svg --answers", game);
    assert!(figure.err.contains("The value is rounded at"), "{figure:?}");
}
