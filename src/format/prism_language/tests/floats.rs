//! Irrational numbers, and the notes on where floating point would decide differently.

use super::*;
use crate::game::Number;

/// The game of a model with one state, whose reward is `expression`.
fn built_with_reward(expression: &str) -> Imported {
    let model =
        format!("dtmc module m [] true -> true; endmodule rewards true : {expression}; endrewards");
    built(&model, &ImportOptions::default())
}

/// The first sentence of each note on a difference.
fn differences(imported: &Imported) -> Vec<&str> {
    imported
        .notes
        .iter()
        .filter_map(|note| Some(note.split_once(". Casement computes exactly")?.0))
        .collect()
}

const ROUNDED: &str = "the answer is exact for the rounded model";

#[test]
fn an_irrational_number_becomes_a_double_and_a_note_says_so() {
    let table = [
        ("pow(2, 0.5)", std::f64::consts::SQRT_2),
        // Some platforms' own pow gives the next double here.
        ("2^-0.5", std::f64::consts::FRAC_1_SQRT_2.next_down()),
        ("log(2, 10)", 0.301_029_995_663_981_14),
        ("log(6, 4)", 1.292_481_250_360_578),
        ("pow(4, 1e-30)", 1.0),
        ("round(log(3, 2))", 2.0),
        ("floor(10 * pow(2, 0.5))", 14.0),
        ("pow(2, 0.5) > 1.4 ? 1 : 0", 1.0),
    ];
    for (expression, double) in table {
        let imported = built_with_reward(expression);
        assert_eq!(
            imported.sketch.edges[0].payoff,
            Number::try_from(double).unwrap(),
            "{expression}"
        );
        assert!(has_note(&imported, ROUNDED), "{expression}");
    }
    assert!(has_note(
        &built_with_reward("1 + pow(0.9, 1/2)"),
        "At line 1, column 61, pow(0.9, 0.5) became 0.9486832980505138."
    ));
}

#[test]
fn a_rounded_number_is_computed_with_exactly_while_it_stays_short() {
    assert_eq!(
        built_with_reward("pow(2, 0.5) / 3 - (pow(2, 0.5) - 1) / 3").sketch.edges[0]
            .payoff
            .to_string(),
        "1/3"
    );
    let long = built_with_reward("pow(pow(2, 0.5), 200)").sketch.edges[0].payoff.to_f64().value();
    assert!((long / 2f64.powi(100) - 1.0).abs() < 1e-13, "{long}");
}

#[test]
fn no_note_speaks_of_a_rounding_that_the_model_does_not_rely_on() {
    let table = [
        ("floor(log(7, 2))", "2"),
        ("ceil(pow(7, 0.5))", "3"),
        ("floor(log(7, 1/2))", "-3"),
        ("floor(log(pow(2, 60) - 1, 2))", "59"),
        ("ceil(pow(pow(10, 18) + 1, 0.5))", "1000000001"),
        ("true ? log(8, 4) : log(3, 2)", "3/2"),
    ];
    for (expression, wanted) in table {
        let imported = built_with_reward(expression);
        assert_eq!(imported.sketch.edges[0].payoff.to_string(), wanted, "{expression}");
        assert!(!has_note(&imported, ROUNDED), "{expression}");
    }
    let unreached = "dtmc const double unused = log(3, 2); module m x : [1..4] init 4;
        [] pow(x, 0.5) > 1 -> 1/pow(x, 0.5) : true + 1/2 : true; endmodule";
    assert!(!has_note(&built(unreached, &ImportOptions::default()), ROUNDED));
    let relied_on = built(unreached, &with_property("P=? [ F log(x-1, 2) > 1 ]"));
    assert!(has_note(&relied_on, "column 9 of the property, log(3, 2) became"));
}

#[test]
fn a_note_gives_both_results_where_floating_point_differs() {
    let table = [
        ("floor(0.29*100)", "29", "28"),
        ("ceil(0.07*100)", "7", "8"),
        ("round(1.005*1000/10)", "101", "100"),
        ("floor(log(1000, 10))", "3", "2"),
        ("ceil(0.1 + 0.2 - 0.3)", "0", "1"),
        ("0.1+0.2=0.3", "true", "false"),
        ("(0.3) < (0.1 * 3)", "false", "true"),
        ("1e400 - 1e400 = 0", "true", "false"),
    ];
    for (expression, exact, float) in table {
        let payoff = if exact.parse::<bool>().is_ok() {
            format!("{expression} ? 1 : 0")
        } else {
            expression.into()
        };
        let wanted = format!(
            "At line 1, column 57, {expression} is {exact}, but floating point gives {float}"
        );
        assert_eq!(differences(&built_with_reward(&payoff)), [wanted]);
    }
    for agreed in [
        "floor(0.28*100)",
        "round(-2.5)",
        "0.5+0.25=0.75 ? 1 : 0",
        "0.1+0.2",
        "floor(7/2)",
        "1/3 < 0.34 ? 1 : 0",
    ] {
        assert_eq!(differences(&built_with_reward(agreed)), [""; 0], "{agreed}");
    }
}

#[test]
fn a_difference_is_noted_wherever_it_stands_with_the_state_that_shows_it() {
    let model = "dtmc const double p;
module m x : [0..3]; y : [0..9]; b : bool;
[] x*p <= 0.3 & x<3 -> (x'=x+1);
[] x=3 & x*p <= 0.3 -> (y'=ceil(x*p // tenths
    * 10));
endmodule
label \"l\" = (b ? 0 : x*p) = 0.3;
rewards x*p > 0.3 : 1; endrewards";
    let options = ImportOptions {
        property: Some("P=? [ F \"l\" & x/10 = 0.1+0.2 ]".into()),
        ..with_constants(&[("p", "0.1")])
    };
    let imported = built(model, &options);
    let wanted = [
        "At line 4, column 10, x*p <= 0.3 is true when x=3, but floating point gives false",
        "At line 4, column 28, ceil(x*p * 10) is 3 when x=3, but floating point gives 4",
        "At line 7, column 13, (b ? 0 : x*p) = 0.3 is true when x=3, b=false, \
         but floating point gives false",
        "At line 8, column 9, x*p > 0.3 is false when x=3, but floating point gives true",
        "At column 15 of the property, x/10 = 0.1+0.2 is true when x=3, \
         but floating point gives false",
    ];
    assert_eq!(differences(&imported), wanted);
    assert_eq!(start_value(&imported), "1");
}

#[test]
fn a_difference_at_a_value_that_no_state_has_is_not_noted() {
    let model = |top| {
        format!("dtmc module m x : [0..9]; [] x*0.1 <= 0.3 -> (x'=min(x+1, {top})); endmodule")
    };
    assert_eq!(differences(&built(&model(2), &ImportOptions::default())), [""; 0]);
    assert_eq!(differences(&built(&model(9), &ImportOptions::default())).len(), 1);
}

#[test]
fn many_differences_get_few_notes() {
    let imported = built_with_reward(&["floor(0.29*100)"; 9].join(" + "));
    assert_eq!(differences(&imported).len(), 5);
    assert!(has_note(&imported, "in further places too"));
}

#[test]
fn a_property_of_explicit_files_gets_the_note_too() {
    let files = [("a.tra", "2 2\n0 1 1\n1 1 1\n"), ("a.sta", "(x)\n0:(0)\n1:(3)\n")];
    let imported = import(&files, &with_property("P=? [ F x*0.1 = 0.3 ]")).unwrap();
    let wanted =
        "At column 9 of the property, x*0.1 = 0.3 is true when x=3, but floating point gives false";
    assert_eq!(differences(&imported), [wanted]);
    assert_eq!(start_value(&imported), "1");
}
