//! `--precision`, and the other ways in which the command copes with long fractions and large
//! unfoldings.

use casement::{Fraction, Game, Sweep};
use serde_json::{Value, json};

use crate::support::{FIGURE_1, casement, folder, piped, vertex, within};

const FIELD: &str = "benches/models/field.prism --target home";

fn fraction(number: &Value) -> Fraction {
    number.as_str().unwrap().parse().unwrap()
}

#[test]
fn the_json_has_bounds_and_a_value_only_where_it_is_known() {
    let report = casement(&format!("solve {FIGURE_1} --precision 1e-3 --json")).json();
    assert_eq!(report["verified"], "all");
    assert_eq!(
        *vertex(&report, "v2"),
        json!({"name": "v2", "sure": false, "almost_sure": false, "positive": true,
               "lower": "0.099999", "upper": "0.100001"})
    );
    for answer in report["vertices"].as_array().unwrap() {
        let is_decided = answer["almost_sure"] == true || answer["positive"] == false;
        assert_eq!(answer.get("value").is_some(), is_decided, "{answer}");
    }

    let exact = casement(&format!("solve {FIGURE_1} --json")).json();
    assert!(vertex(&exact, "v2").get("lower").is_none());
}

#[test]
fn the_table_and_the_verdict_give_the_bounds() {
    let text = casement(&format!("solve {FIELD} --const N=6 --precision 0.1% --start-only")).text();
    assert!(text.contains("lower") && text.contains("upper") && !text.contains('/'), "{text}");
    assert!(text.contains("positive, with a value proved to lie between 0.2"), "{text}");
}

#[test]
fn the_bounds_of_a_model_enclose_its_exact_value() {
    let solve = |flags: &str| {
        let report = casement(&format!("solve {FIELD} --const N=24 --start-only --json {flags}"));
        report.json()["vertices"][0].clone()
    };
    let value = fraction(&solve("")["value"]);
    for precision in ["1e-2", "1e-9", "1e-30"] {
        let answer = solve(&format!("--precision {precision}"));
        assert!(fraction(&answer["lower"]) <= value && value <= fraction(&answer["upper"]));
    }
}

#[test]
fn expected_costs_are_rounded_outwards() {
    let game = "payoffs: costs\nobjective: mean\nmeasure: expected\nplayer1: a b c\n\
        a -> b 1\nb -> c\nc -> a";
    let report = piped("solve - --precision 1e-2 --json", game).json();
    let answer = vertex(&report, "a");
    assert_eq!(
        [&answer["lower"], &answer["expected"], &answer["upper"]],
        ["0.333", "1/3", "0.334"]
    );
}

#[test]
fn a_comparison_that_the_bounds_cannot_settle_is_unknown_and_noted() {
    let compare = |bound: &str| {
        let run = casement(&format!("solve {FIGURE_1} --precision 1e-6 --at-least {bound} --json"));
        let is_noted = run.err.contains("lies between the bounds");
        (vertex(&run.json(), "v2")["at_least"].clone(), is_noted)
    };
    assert_eq!(compare("0.09"), (json!(true), false));
    assert_eq!(compare("0.1"), (Value::Null, true));
    assert_eq!(compare("0.11"), (json!(false), false));
}

#[test]
fn a_precision_must_be_a_share_and_needs_the_values() {
    for bad in ["0", "-1e-6", "6"] {
        casement(&format!("solve {FIGURE_1} --precision {bad}")).fails(2, "such as 1e-6");
    }
    casement(&format!("sweep {FIGURE_1} --precision six")).fails(2, "such as 1e-6");
    casement(&format!("solve {FIGURE_1} --precision 1e-6 --regions-only"))
        .fails(2, "cannot be used");

    let game = Game::open(FIGURE_1).unwrap();
    let error = game.bounds(&game.question(), &Fraction::from(0)).unwrap_err();
    assert!(error.to_string().contains("above 0"), "{error}");
}

#[test]
fn a_sweep_gives_bounds_in_its_json_csv_table_and_plot() {
    let game = std::fs::read_to_string(FIGURE_1).unwrap();
    let place = folder("sweep-bounds", &[("fig1.game", &game)]);
    let sweep = |flags: &str| {
        within(
            &place,
            &format!("sweep fig1.game --vertex v2 --window 2:3 --precision 1e-2 {flags}"),
        )
    };

    let rows = sweep("--json --at-least 0.1").json();
    assert_eq!([&rows[0]["lower"], &rows[0]["upper"]], ["0.09999", "0.10001"]);
    assert_eq!((rows[0].get("value"), rows[0].get("at_least")), (None, Some(&Value::Null)));
    assert!(sweep("--csv").text().contains(",0.09999,0.10001"));
    assert!(sweep("--plot plot.svg").text().contains("0.09999  0.10001"));
    within(&place, "sweep fig1.game --vertex v2 --precision 1e-2 --plot plot.svg").text();
    let plot = std::fs::read_to_string(place.join("plot.svg")).unwrap();
    assert!(plot.contains("≈ 0.1000") && !plot.contains("1/10"), "{plot}");

    let precision = "1e-2".parse().unwrap();
    let table = Sweep::default().file(FIGURE_1).vertex("v2").precision(precision).run().unwrap();
    let bounds = table.rows()[0].answer().unwrap().bounds().unwrap();
    assert!(bounds.contains(&"1/10".parse().unwrap()));
}

#[test]
fn a_constant_named_lower_keeps_its_heading_unless_there_are_bounds() {
    let model =
        "dtmc\nconst int lower;\nmodule m\n x : [0..2] init lower;\n[] true -> true;\nendmodule";
    let header = |flags: &str| {
        let csv = piped(&format!("sweep - --const lower=0:1 --csv {flags}"), model).text();
        csv.lines().next().unwrap().to_owned()
    };
    assert!(header("").contains("file,lower,"));
    let with_bounds = header("--precision 1e-6");
    assert!(with_bounds.contains("file,const lower,") && with_bounds.ends_with(",lower,upper"));
}

#[test]
fn long_fractions_bring_one_note_that_names_the_flag() {
    let notes = |flags: &str| {
        let run = casement(&format!("solve {FIELD} --start-only {flags}"));
        assert_eq!(run.status, Some(0));
        run.err.matches("--precision").count()
    };
    assert_eq!(notes("--const N=32"), 1);
    assert_eq!(notes("--const N=10"), 0);

    let too_close = casement(&format!("solve {FIELD} --start-only --const N=32 --precision 1e-30"));
    assert!(too_close.err.contains("gave no bounds this close"), "{}", too_close.err);
}

/// From `a0`, hardly two plays have the same sum. The start comes there with a window open that
/// no path can close.
#[test]
fn the_start_alone_is_unfolded_for_its_own_answer() {
    let mut game = "objective: direct\nwindow: 40\nstart: start\nrandom: start\n\
        player1: good bad\ngood -> good\nbad -> bad -1\nstart -> good\nstart -> a0 -2e10\n"
        .to_owned();
    for i in 0..30 {
        let next = i + 1;
        game += &format!("random: a{i} b{i}\na{i} -> b{i} -{}\n", 1u64 << i);
        game += &format!("a{i} -> a{next} -1\nb{i} -> a{next}\n");
    }
    game += "random: a30\na30 -> good 1e10\na30 -> bad";
    let report = piped("solve - --start-only --json", game).json();
    assert_eq!([&report["verified"], &report["vertices"][0]["value"]], ["all", "1/2"]);
}
