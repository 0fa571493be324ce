use super::*;

/// A model with one state, whose reward is `expression`.
fn model_with_reward(expression: &str, declarations: &str) -> String {
    format!(
        "dtmc {declarations} module m [] true -> true; endmodule rewards true : {expression}; \
         endrewards"
    )
}

/// The value of an expression. It must be the same whether the names in it are constants, which are
/// folded, or variables, which are not.
#[track_caller]
fn evaluated(expression: &str) -> String {
    let constants =
        "const two = 2; const int seven = 7; const bool yes = true; const bool no = !yes;";
    let variables = "global two : [-5..5] init 2; global seven : int init 7; \
                     global yes : bool init true; global no : bool;";
    let [folded, computed] = [constants, variables].map(|declarations| {
        let imported =
            built(&model_with_reward(expression, declarations), &ImportOptions::default());
        imported.sketch.edges[0].payoff.to_string()
    });
    assert_eq!(folded, computed, "{expression}");
    folded
}

#[test]
fn arithmetic_is_exact_and_binds_as_the_manual_says() {
    let table = [
        ("seven/two", "7/2"),
        ("1/3 + 1/6", "1/2"),
        ("0.1*3 + .2 + 1e-1 + 2.5E+1", "128/5"),
        ("seven - two - 1", "4"),
        ("seven / two / two", "7/4"),
        ("seven / two * two", "7"),
        ("1 + two * seven", "15"),
        ("-two - -seven", "5"),
        ("two * two^3", "16"),
        ("two^-1.0", "1/2"),
        ("(-two)^2", "4"),
        ("min(seven, two, 3) + max(two, 2.5)", "9/2"),
        ("min(seven) + max(0.5)", "15/2"),
        ("floor(-seven/two) + 10*ceil(-seven/two)", "-34"),
        ("round(-3/two) + 10*round(5/two) + 100*round(2.4)", "229"),
        ("floor(0.29 * 50 * two)", "29"),
        ("mod(-seven, 3) + 10*mod(seven, two)", "12"),
        ("pow(two, 10) + pow(0.5, two) + pow(two, 0)", "4101/4"),
        ("pow(9/two/two, 0.5) + pow(8, -two/3)", "7/4"),
        ("log(8, two) + log(1/4, two) + log(1, seven) + log(9, 1/3)", "-1"),
        ("log(8, two*two)", "3/2"),
        ("log(two, 1024)", "1/10"),
        ("log(27/8, 4/9)", "-3/2"),
        ("log(1/32, 1/two/4) + log(0.001, 100)", "1/6"),
        ("log(pow(1.2, 34), pow(1.2, 21))", "34/21"),
        ("pow(0.81, 1/two) + pow(0.0, 0.5) + pow(0.0, 0) + pow(1, 1e-50)", "29/10"),
        ("pow(pow(2.0, 1500), two/1500)", "4"),
        ("pow(1e600, 7/600)", "10000000"),
        (
            "floor(log(seven, two)) + 10*ceil(log(seven, two)) + 100*floor(log(1/seven, two))",
            "-268",
        ),
        ("floor(pow(seven, 0.5)) + 10*ceil(pow(seven, 0.5)) + 100*ceil(pow(two*two, 0.5))", "232"),
        ("func(max, two, seven) + func(floor, 1.5)", "8"),
        ("no ? 1 : yes ? 2 : 3", "2"),
        ("yes ? no ? 1 : 2 : 3", "2"),
        ("yes ? 1 : 2 + 10", "1"),
        ("no ? 1 : 0.5", "1/2"),
        ("two = 2 ? 5 : 1/(two-2)", "5"),
        ("99999999999999999999 + 1", "100000000000000000000"),
    ];
    for (expression, wanted) in table {
        assert_eq!(evaluated(expression), wanted, "{expression}");
    }
}

#[test]
fn logic_binds_as_the_manual_says() {
    let table = [
        ("!two = 3", true),
        ("!yes & no", false),
        ("!no | yes", true),
        ("yes | yes & no", true),
        ("no & no | yes", true),
        ("no <=> no | yes", false),
        ("no => no <=> no", true),
        ("yes | no => no", false),
        ("(no => no) => no", false),
        ("two < 3 = seven < 8", true),
        ("yes != no", true),
        ("yes = !no", true),
        (
            "two + 1 >= 3 & two <= 2 & two > 1 & two != 3 & !(two < 2) & !(two > 2) & two >= 2 & \
             3 > two",
            true,
        ),
        ("0.1 + 0.2 = 0.3 & seven/two > 3 & two = 2.0", true),
        ("two != 2 & 1/(two-2) > 0", false),
    ];
    for (expression, wanted) in table {
        assert_eq!(
            evaluated(&format!("{expression} ? 1 : 0")),
            u8::from(wanted).to_string(),
            "{expression}"
        );
    }
}

#[test]
fn what_has_no_value_or_no_type_is_refused() {
    let table = [
        ("pow(-8, 1/3)", "pow(-8, 1/3) is not defined"),
        ("pow(2, 1100.5)", "beyond the range or the precision of a double"),
        ("pow(0.5, 1100.5)", "beyond the range or the precision of a double"),
        ("log(3, 1 + 1e-30)", "beyond the range or the precision of a double"),
        ("log(0, 2)", "not defined"),
        ("1/0", "divides by zero"),
        ("pow(0.0, -1)", "divides by zero"),
        ("mod(1, 0)", "modulo 0"),
        ("mod(1.0, 2)", "a double, where an integer is needed"),
        ("pow(2, -1)", "raises an integer to the power -1"),
        ("pow(2, 64)", "does not fit"),
        ("pow(1.5, 1000000000)", "limit of 1,000 digits"),
        ("-2^2", "add brackets"),
        ("(false => false => false) ? 1 : 0", "add brackets"),
        ("2^3^2", "add brackets"),
        ("0.5 + true", "a truth value, where a number is needed"),
        ("1 ? 2 : 3", "an integer, where a truth value is needed"),
        ("(1 = true) ? 2 : 3", "a truth value"),
        ("(true < false) ? 2 : 3", "a truth value"),
        ("floor(1, 2)", "floor takes one number"),
        ("sqrt(4)", "no function sqrt"),
        ("\"init\" ? 1 : 0", "only a property has the built-in labels"),
    ];
    for (expression, wanted) in table {
        assert_refused(&model_with_reward(expression, ""), &ImportOptions::default(), wanted);
    }
    built(&model_with_reward("1", "const double unused = log(0, 2);"), &ImportOptions::default());
}

#[test]
fn long_runs_are_read_and_deep_nests_are_refused() {
    assert_eq!(evaluated(&vec!["two"; 5000].join(" + ")), "10000");
    assert_eq!(evaluated(&format!("{}7", "two = 1 ? 0 : ".repeat(5000))), "7");
    assert_eq!(evaluated(&format!("{}7{}", "(two = 1 ? 0 : ".repeat(240), ")".repeat(240))), "7");
    assert_eq!(evaluated(&format!("{}7{}", "min(8, ".repeat(240), ")".repeat(240))), "7");
    for deep in ["(", "-", "!", "min(1, ", "true ? ", "1 + ("].map(|opening| opening.repeat(10_000))
    {
        assert_refused(
            &model_with_reward(&deep, ""),
            &ImportOptions::default(),
            "levels of nesting",
        );
    }
    assert_refused(
        &model_with_reward(&vec!["true"; 10_000].join(" = "), ""),
        &ImportOptions::default(),
        "levels of nesting",
    );
    let formulas = |count, body: fn(usize) -> String| {
        (1..=count).fold("global x : [0..1]; formula f0 = x;".to_owned(), |text, n| {
            text + &format!("formula f{n} = {};", body(n - 1))
        })
    };
    assert_refused(
        &model_with_reward("1", &formulas(300, |n| format!("f{n}"))),
        &ImportOptions::default(),
        "levels of nesting",
    );
    let doubling = formulas(60, |n| format!("f{n} + f{n}"));
    assert_refused(
        &model_with_reward("1", &doubling),
        &ImportOptions::default(),
        "terms in a model",
    );
}
