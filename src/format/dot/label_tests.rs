//! The many ways to write an action, a probability and a payoff in a label.

use super::drawn_tests::{game_lines, is_noted, read_body};
use super::read;
use crate::format::{ImportOptions, LabelReading};

/// Ways to write 1/4 and 3/4.
const QUARTERS: [[&str; 2]; 8] = [
    ["0.25", "0.75"],
    ["1\u{a0}/\u{a0}4", "3/4"],
    ["1/4", "3 / 4"],
    ["25%", "75 percent"],
    ["0,25", "0,75"],
    [".25", "7.5e-1"],
    ["¼", "¾"],
    [r"$\frac{1}{4}$", r"$\\tfrac{3}{4}$"],
];

/// The node `s` with an edge to `t0`, `t1`, … for each label. A label in angle brackets is HTML.
fn fan(attributes: &str, labels: &[impl AsRef<str>]) -> String {
    let mut body = format!("s [{attributes}];");
    for (index, label) in labels.iter().map(AsRef::as_ref).enumerate() {
        let quote = if label.starts_with('<') { "" } else { "\"" };
        body += &format!(" s -> t{index} [label={quote}{label}{quote}];");
    }
    body
}

/// The edges into `t0`, `t1`, … as .game lines.
fn edges(body: &str) -> String {
    let text = game_lines(&read_body(body));
    text.split("; ")
        .filter(|line| line.starts_with('s') && line.contains("-> t"))
        .collect::<Vec<_>>()
        .join("; ")
}

/// In a spelling, `#` stands for the probability and `@` for the payoff.
fn assert_spellings(spellings: &[&str], expected: &str) {
    for spelling in spellings {
        for [quarter, rest] in QUARTERS {
            let labels = [(quarter, "-2"), (rest, "4")].map(|(probability, payoff)| {
                spelling.replace('@', payoff).replace('#', probability)
            });
            for shape in ["shape=circle", "shape=diamond"] {
                assert_eq!(edges(&fan(shape, &labels)), expected, "{labels:?}, {shape}");
            }
        }
    }
}

fn error(body: &str) -> String {
    read(&format!("digraph {{\n{body} }}"), &ImportOptions::default()).unwrap_err()[0].to_string()
}

#[test]
fn a_probability_is_found_by_its_name_or_its_sum() {
    let spellings = [
        "p = #",
        "P: #",
        "prob. #",
        "Pr(win)=#",
        "p_1=#",
        "w.p. #",
        "with probability #",
        "# chance",
        "# (prob)",
        "(#)",
        "q=#",
        "#:go",
        "#:cost",
        "# of the time",
        r"#\l",
        "<<font point-size=\"10\">#</font>>",
    ];
    assert_spellings(&spellings, "s -> t0 0 p=0.25; s -> t1 0 p=0.75");
}

#[test]
fn an_action_is_the_first_words() {
    let spellings = [
        "go:#",
        "go #",
        "go,#",
        "go (#)",
        "go / #",
        "go - #",
        "go -> #",
        "go/out: #",
        "[go] #",
        r"go\n#",
        "go\r\n#",
        "{<a> go|<b> #}",
        "action=go, p=#",
        "action: go, prob: #",
        r"$\text{go}: #$",
        "<go<br/><i>#</i>>",
        "<go&nbsp;#>",
        "<<table border=\"0\"><tr><td>go</td></tr><tr><td>#</td></tr></table>>",
    ];
    assert_spellings(&spellings, "s_go -> t0 0 p=0.25; s_go -> t1 0 p=0.75");
}

#[test]
fn a_payoff_may_stand_beside_the_probability() {
    let spellings = [
        "p = #  reward =@",
        "r: @ p: #",
        r"Reward: @\nProbability: #",
        "# prob @ reward",
        "@, #",
        "(#, @)",
        "@ (#)",
        "@ | #",
        "p=#, €@",
        "p=#; w=@",
        "{p|#}|{reward|@}",
        "<p=#<br/>r=@>",
        "<<table><tr><td>p</td><td>#</td></tr><tr><td>payoff</td><td>@</td></tr></table>>",
    ];
    let expected = "s -> t0 -2 p=0.25; s -> t1 4 p=0.75";
    assert_spellings(&spellings, expected);
    for labels in [
        ["-2 / 1/4", "4 / 3/4"],
        ["-2 / 25 %", "4 / 75 %"],
        ["(-2,0,25)", "4, p3/4"],
        ["-2: 1/4", "4: 3/4"],
        ["1/4: -2", "3/4: 4"],
    ] {
        assert_eq!(edges(&fan("shape=diamond", &labels)), expected, "{labels:?}");
    }
    let with_action = [
        "go, #, @",
        "go: p=#, r=@",
        "go with probability # and a reward of @",
        "<go<br/>#<br/>reward @>",
    ];
    assert_spellings(&with_action, "s_go -> t0 -2 p=0.25; s_go -> t1 4 p=0.75");
}

#[test]
fn rewards_and_costs_are_never_probabilities() {
    for label in ["reward 0.5", "r=0.5", "cost: 0.5"] {
        let body = fan("shape=diamond", &[label, label]);
        assert_eq!(edges(&body), "s -> t0 0.5; s -> t1 0.5", "{label}");
        assert_eq!(
            is_noted(&read_body(&body), "sign unchanged"),
            label.starts_with("cost"),
            "{label}"
        );
    }
    let pairs = fan("shape=diamond", &["p=0.5, reward=5", "p=0.5, cost=2"]);
    assert_eq!(edges(&pairs), "s -> t0 5 p=0.5; s -> t1 2 p=0.5");
}

#[test]
fn a_typeset_payoff_is_read_and_digits_are_never_joined() {
    let body =
        fan("", &["<<b>3</b>>", r"2\l", "<&minus;2>", r"$-\frac{1}{2}$", "<10<sup>3</sup>>", "1½"]);
    assert_eq!(
        edges(&body),
        "s -> t0 3; s -> t1 2; s -> t2 -2; s -> t3 -1/2; s -> t4 0; s -> t5 0"
    );
    assert!(is_noted(&read_body(&body), "`10<sup>3</sup>` on line 1, a number is ignored"));
}

#[test]
fn guards_and_names_with_digits_are_no_probabilities() {
    let coin = "c -> {t0 t1} [label=\"p=0.5\"]";
    for labels in [
        ["x<0.5", "x>=0.5"],
        ["x=0", "x=1"],
        ["v1.5", "v2.5"],
        ["10% off", "wait"],
        ["r=r+1", "cost > 5"],
    ] {
        let body = format!("{} {coin}", fan("", &labels));
        assert_eq!(edges(&body), "s -> t0 0; s -> t1 0", "{labels:?}");
        assert!(is_noted(&read_body(&body), labels[0]), "{labels:?}");
    }
}

#[test]
fn a_very_long_label_is_prose() {
    for label in ["reward 1 ".repeat(40), format!("{} reward 1", "x".repeat(1_000))] {
        let body = fan("", &[label]);
        assert_eq!(edges(&body), "s -> t0 0");
        assert!(is_noted(&read_body(&body), "gives no payoff"));
    }
}

#[test]
fn a_caption_with_a_whole_number_stays_a_caption() {
    assert_eq!(edges(&(fan("", &["step 1"]) + "__start0 -> s")), "s -> t0 0");
    let chain = "digraph { a -> {a b} [label=0.5]; b -> a [label=\"wait 5 min\"] }";
    for label_reading in [None, Some(LabelReading::Probabilities)] {
        let imported =
            read(chain, &ImportOptions { label_reading, ..ImportOptions::default() }).unwrap();
        assert_eq!(game_lines(&imported), "random: a b; a -> a 0 p=0.5; a -> b 0 p=0.5; b -> a 0");
    }
}

#[test]
fn letters_and_numbers_can_be_actions() {
    for (one, other) in [("r", "l"), ("p", "q"), ("0", "1")] {
        let body = fan("", &[format!("{one}:0.5"), format!("{one}:0.5"), format!("{other}:1")]);
        assert_eq!(
            edges(&body),
            format!("s_{one} -> t0 0 p=0.5; s_{one} -> t1 0 p=0.5; s_{other} -> t2 0 p=1")
        );
    }
    let aalpys = format!("{} __start0 -> s", fan("", &["cost/reward:0.5", "cost/none:0.5"]));
    assert_eq!(edges(&aalpys), "s_cost -> t0 0 p=0.5; s_cost -> t1 0 p=0.5");
}

#[test]
fn an_ambiguous_label_is_quoted_in_the_error() {
    let cases: [(&str, &[&str], &str); 13] = [
        ("", &["30%", "60%"], "do not add up"),
        ("", &["p=0.3", "otherwise"], "do not add up"),
        ("shape=diamond", &["p=0.3", "otherwise"], "do not add up"),
        ("shape=diamond", &["heads 0.3", "tails 0.6"], "do not add up"),
        ("shape=diamond", &["0.3, -1", "0.6, 2"], "do not add up"),
        ("", &["0.3, 0.6", "0.7, 0.4"], "either number"),
        ("", &["roll 1 (1/2)", "roll 2 (1/2)"], "not clear"),
        ("", &["a: 0.5, b: 0.5", "a: 0.5, b: 0.5"], "not clear"),
        ("", &["0.3, 4, 2", "0.7, 5, 2"], "not clear"),
        ("", &["p=1-q", "p=0.3"], "do not add up"),
        ("", &["p=0.6 reward=1,000", "p=0.4"], "do not add up"),
        ("", &["p=0.3, 4 kWh", "p=0.7"], "not clear"),
        ("", &["cost 2", "reward 5"], "both rewards and costs"),
    ];
    for (attributes, labels, cause) in cases {
        let error = error(&fan(attributes, labels));
        assert!(
            error.starts_with("line 2") && error.contains(labels[0]) && error.contains(cause),
            "{error}"
        );
    }
}

#[test]
fn a_number_that_goes_unused_is_noted() {
    assert!(is_noted(
        &read_body(&fan("", &["p=0.3 reward=4 time=2", "p=0.7"])),
        "time=2` on line 1, a number is ignored"
    ));
    assert!(is_noted(
        &read_body(&fan("", &["1: 1/2", "2: 1/2"])),
        "`1: 1/2` on line 1, a number is ignored"
    ));
    let updates = fan("", &["0.5: (x'=1)", "0.5: (x'=2)"]);
    assert_eq!(edges(&updates), "s -> t0 0 p=0.5; s -> t1 0 p=0.5");
    assert!(is_noted(&read_body(&updates), "a number is ignored"));
    assert!(is_noted(
        &read_body("a -> a [label=\"reward 4\", weight=10]"),
        "`weight` is its payoff"
    ));
    for labels in [
        ["go: 0.3", "go: 0.6"],
        ["cost of repair 0.5"; 2],
        ["reward 5, cost 2", "wait"],
        ["R(s)=1", "R(s)=2"],
    ] {
        let body = fan("", &labels);
        assert_eq!(edges(&body), "s -> t0 0; s -> t1 0", "{labels:?}");
        assert!(is_noted(&read_body(&body), labels[0]), "{labels:?}");
    }
}

#[test]
fn a_node_with_several_actions_is_a_players() {
    let rows: [&[&str]; 5] = [
        &["safe: 0.1", "safe: 0.9", "bold: 1"],
        &["0.1 safe", "0.9 safe", "1 bold"],
        &["0: 0.1", "0: 0.9", "1: 1"],
        &["safe, 0.1, 2", "safe, 0.9, 3", "bold, 1, -1"],
        &["safe: 1", "bold: 1"],
    ];
    let mut bodies = rows.map(|labels| fan("shape=diamond", labels)).to_vec();
    bodies.push(fan("shape=hexagon", rows[0]));
    bodies.push(fan("shape=diamond", &["safe", "bold"]) + "t0, t1 [shape=point]; t0 -> s; t1 -> s");
    for body in bodies {
        let imported = read_body(&body);
        assert!(
            game_lines(&imported).starts_with("player1: s")
                && is_noted(&imported, "whatever its shape"),
            "{body}"
        );
    }
    assert!(game_lines(&read_body(&fan("shape=box", rows[0]))).starts_with("player2: s"));
    assert!(
        game_lines(&read_body(&fan("shape=diamond", &["heads 0.5", "tails 0.5"])))
            .starts_with("random: s")
    );
}

#[test]
fn labels_into_points_and_out_of_markers_follow_the_same_rule() {
    let points = "t0, t1 [shape=point]; t0 -> s; t1 -> s";
    let actions = game_lines(&read_body(&(fan("", &["<<b>safe</b>>", "bold, reward 2"]) + points)));
    assert!(
        actions.contains("s -> t1 2") && actions.ends_with("action safe: t0; action bold: t1"),
        "{actions}"
    );
    assert_eq!(
        edges(&(fan("shape=diamond", &["30%", "70%"]) + points)),
        "s -> t0 0 p=0.3; s -> t1 0 p=0.7"
    );
    assert_eq!(edges(&fan("shape=none", &["p=0.3", "p=0.7"])), "s -> t0 0 p=0.3; s -> t1 0 p=0.7");
}
