//! DOT as people draw it, and as other tools write it.

use super::read;
use crate::format::LabelReading::{self, Payoffs, Probabilities};
use crate::format::{ImportOptions, Imported, game};

/// Reads the graph with these statements, which must be a game.
fn read_with(body: &str, options: &ImportOptions) -> Imported {
    let imported = read(&format!("digraph {{ {body} }}"), options).unwrap();
    assert_eq!(imported.problems, [], "{body}");
    imported
}

pub fn read_body(body: &str) -> Imported {
    read_with(body, &ImportOptions::default())
}

fn read_with_target(body: &str, target: &str) -> Imported {
    read_with(
        body,
        &ImportOptions { target: Some(vec![target.into()]), ..ImportOptions::default() },
    )
}

/// The game as .game lines joined by `; `, without the settings that every game has.
pub fn game_lines(imported: &Imported) -> String {
    let text = game::write(&imported.sketch);
    text.lines()
        .filter(|line| !["", "objective: fixed", "window: 2"].contains(line))
        .collect::<Vec<_>>()
        .join("; ")
}

pub fn is_noted(imported: &Imported, words: &str) -> bool {
    imported.notes.iter().any(|note| note.contains(words))
}

#[test]
fn a_chain_is_read_as_one_and_payoffs_are_on_offer() {
    let chain =
        "node [shape=box]; a -> a [label=0.25]; a -> b [label=\"3/4\"]; b -> c [label=1]; c -> a";
    let likely = read_body(chain);
    assert_eq!(
        game_lines(&likely),
        "random: a b c; a -> a 0 p=0.25; a -> b 0 p=0.75; b -> c 0 p=1; c -> a 0"
    );
    assert!(is_noted(&likely, "Markov chain") && likely.choices.other_reading == Some(Payoffs));
    let other = read_with(
        chain,
        &ImportOptions { label_reading: Some(Payoffs), ..ImportOptions::default() },
    );
    assert_eq!(game_lines(&other), "player2: a b c; a -> a 0.25; a -> b 3/4; b -> c 1; c -> a 0");
    assert_eq!(other.choices.other_reading, Some(Probabilities));
}

#[test]
fn the_likelier_reading_is_taken() {
    let halves = "a -> a [label=0.5]; a -> b [label=0.5];";
    let cases: [(String, bool, Option<LabelReading>); 11] = [
        (format!("{halves} a [shape=diamond]; b -> b [label=-1]"), true, Some(Payoffs)),
        (format!("{halves} b -> {{a b}}"), true, Some(Payoffs)),
        (format!("{halves} b -> b [payoff=1]; window=3"), true, Some(Payoffs)),
        (
            "a -> a [label=\"50%\"]; a -> b [label=\"p = 0.5\"]; b -> b [label=-1]".into(),
            true,
            None,
        ),
        ("a -> a [label=\"heads 0.5\"]; a -> b [label=\"tails (1/2)\"]".into(), true, None),
        (format!("{halves} b -> b [label=-1]"), false, Some(Probabilities)),
        (format!("{halves} b [shape=box]; b -> b"), false, Some(Probabilities)),
        (format!("{halves} threshold=0.5"), false, Some(Probabilities)),
        (
            "a [shape=diamond]; a -> a [label=0.5]; a -> b [label=0.2]".into(),
            false,
            Some(Probabilities),
        ),
        (format!("{halves} a [player=0]"), false, None),
        (
            "a [shape=diamond]; a -> a [label=1]; a -> b [label=0]; b -> b [label=1.0]".into(),
            false,
            None,
        ),
    ];
    for (body, is_probability, other) in cases {
        let imported = read_body(&body);
        let edge = &imported.sketch.edges[0];
        let read =
            (edge.probability.is_some(), edge.payoff.is_zero(), imported.choices.other_reading);
        assert_eq!(read, (is_probability, is_probability, other), "{body}");
        assert_eq!(
            is_noted(&imported, "could be probabilities"),
            other == Some(Probabilities),
            "{body}"
        );
    }
}

#[test]
fn floats_are_undone_and_short_decimals_are_not_guessed_at() {
    for key in ["label", "prob"] {
        let sixth = read_body(&format!(
            "a [shape=diamond]; a -> a [{key}=0.1666666666666667]; \
             a -> b [{key}=0.8333333333333334]"
        ));
        assert!(
            game_lines(&sixth).contains("a -> a 0 p=1/6")
                && is_noted(&sixth, "2 numbers")
                && !is_noted(&sixth, "rescaled")
        );
    }
    let thirds = read("digraph { a -> {a b c} [label=0.33] }", &ImportOptions::default()).unwrap();
    assert!(
        thirds.problems[0].fix.contains("1/3 for 0.33")
            && thirds.choices.other_reading == Some(Payoffs)
    );
}

#[test]
fn markers_and_invisible_things_are_no_part_of_the_game() {
    let markers = [
        "i [shape=none]",
        "i [shape=point]",
        "i [style=invis]",
        "i [label=\"\", width=0.1, style=filled]",
    ];
    for marker in markers
        .map(|marker| format!("{marker}; i -> b [label=start]"))
        .into_iter()
        .chain(["\"\" -> b".into()])
    {
        let body = format!(
            "a -> b [label=1]; {marker}; b -> a; a -> a [style=\"dashed, invis\"]; \
             key [shape=plaintext]"
        );
        let imported = read_body(&body);
        assert_eq!(game_lines(&imported), "start: b; player1: a b; a -> b 1; b -> a 0", "{marker}");
        assert!(
            ["no moves: a → a", "which points to b", "no vertices: key"]
                .iter()
                .all(|words| is_noted(&imported, words))
        );
    }
    assert_eq!(game_lines(&read_body("i -> a; a -> a")), "player1: i a; i -> a 0; a -> a 0");
    let drawing =
        read_body("a -> a; b -> b; i [shape=point]; i -> a [label=0.1]; i -> b [label=0.9]");
    assert!(
        game_lines(&drawing).starts_with("start: i; player1: a b; random: i")
            && game_lines(&drawing).ends_with("b 0 p=0.9")
    );
    assert!(is_noted(&read_body("a -> b [dir=both]"), "one way only: a → b"));
}

const PRISMS: &str = r#"node [label="",shape="box"]; 0 [label="0\n(0,true)"];
    0 -> n0_0 [arrowhead=none,label="0:east"]; n0_0 [shape=point,width=0.1,height=0.1,label=""];
    n0_0 -> 0 [label="0.5"]; n0_0 -> 1 [label="0.5"];
    1 -> n1_0 [arrowhead=none,label="3"]; n1_0 [shape=point,label=""]; n1_0 -> 1 [label="1"];"#;

#[test]
fn prisms_drawing_has_choices_and_players() {
    assert_eq!(
        game_lines(&read_with_target(PRISMS, "1")),
        "objective: reach; target: 1 n1_0; player1: 0; random: n0_0; player1: 1; random: n1_0; \
         0 -> n0_0 0; n0_0 -> 0 0 p=0.5; n0_0 -> 1 0 p=0.5; 1 -> n1_0 0; n1_0 -> 1 0 p=1; \
         state v1=0, v2=true: 0 n0_0; action east: n0_0"
    );
    for (shape, coalition, owners) in
        [("diamond", None, "21"), ("oval", None, "12"), ("diamond", Some(vec![1]), "12")]
    {
        let game = read_with(
            &format!("{PRISMS} 1 [shape={shape}]"),
            &ImportOptions { coalition, ..ImportOptions::default() },
        );
        assert!(game_lines(&game).starts_with(&format!(
            "player{}: 0; random: n0_0; player{}: 1",
            &owners[..1],
            &owners[1..]
        )));
    }
    let actions = read_body(
        "node [shape=box]; 0 -> 1 [label=\"0.5:a\"]; 0 -> 1 [label=\"0.25:b\"]; \
         0 -> 0 [label=0.25]",
    );
    assert!(game_lines(&actions).starts_with("random: 0 1; 0 -> 1 0 p=0.75; 0 -> 0 0 p=0.25"));
    assert!(
        read("digraph CTMC { node [shape=box]; 0 -> 0 [label=2] }", &ImportOptions::default())
            .is_err()
    );
}

#[test]
fn storms_drawing_has_labels_variables_and_actions() {
    let storms = "0 [label=\"0[!b\t& x=0]: {goal}\"]; 1 [label=\"1[b\t& x=1]: {init, other}\"];
        \"1c0\" [shape=\"point\"];
        1 -> \"1c0\" [label=\"{east}\"]; \"1c0\" -> 0 [label=\"0.333333\"];
        \"1c0\" -> 1 [label=\"0.666667\"]";
    let imported = read_with_target(storms, "goal");
    assert_eq!(
        game_lines(&imported),
        "objective: reach; start: 1; target: 0; player1: 0 1; random: 1c0; 1 -> 1c0 0; \
         1c0 -> 0 0 p=0.333333; 1c0 -> 1 0 p=0.666667; 0 -> 0 0; \
         state b=false, x=0: 0; state b=true, x=1: 1 1c0; action east: 1c0"
    );
    assert!(
        is_noted(&imported, "six digits") && imported.choices.labels == ["goal", "init", "other"]
    );
}

#[test]
fn aalpys_actions_become_choices() {
    let aalpys = r#"q [label="won"]; s [label="out"];
        s -> q [label="a/x:0.25"]; s -> q [label="a/y:0.25"];
        s -> s [label="a/x:0.5"]; s -> q [label="b:1.0"];
        __start0 [shape=none, label=""]; __start0 -> s [label=""]"#;
    assert_eq!(
        game_lines(&read_with_target(aalpys, "won")),
        "objective: reach; start: s; target: q; player1: q s; random: s_a s_b; \
         s_a -> q 0 p=0.5; s_a -> s 0 p=0.5; s_b -> q 0 p=1; s -> s_a 0; s -> s_b 0; \
         q -> q 0; action a: s_a; action b: s_b"
    );
}

#[test]
fn storms_row_numbers_are_no_payoffs() {
    let storms = r#"0 [label="0: {init}"]; "0c0" [shape=point];
        0 -> "0c0" [label="7"]; "0c0" -> 0 [label="1"]"#;
    assert_eq!(
        game_lines(&read_body(storms)),
        "start: 0; player1: 0; random: 0c0; 0 -> 0c0 0; 0c0 -> 0 0 p=1"
    );
}

#[test]
fn aalpys_sure_actions_and_joined_outputs_are_read() {
    let aalpys =
        r#"s [label="crash__late"]; s -> s [label="a:1"]; s -> s [label="b:1"]; __start0 -> s"#;
    assert!(
        game_lines(&read_with_target(aalpys, "late"))
            .contains("target: s s_a s_b; player1: s; random: s_a s_b")
    );
    let options = ImportOptions { target: Some(vec!["early".into()]), ..ImportOptions::default() };
    assert!(
        read(&format!("digraph {{ {aalpys} }}"), &options).unwrap_err()[0]
            .fix
            .ends_with("crash and late")
    );
}

#[test]
fn aalpys_rounding_is_repaired_and_noted() {
    let imported =
        read_body(r#"s -> {s t u} [label="go : 0.33"]; s -> v [label="go : 0.0"]; __start0 -> s"#);
    assert!(
        game_lines(&imported)
            .contains("s_go -> s 0 p=1/3; s_go -> t 0 p=1/3; s_go -> u 0 p=1/3; s -> s_go")
    );
    assert!(
        is_noted(&imported, "AALpy rounds")
            && is_noted(&imported, "probability 0 were left out at: s.")
    );
}

#[test]
fn a_typeset_probability_is_read_as_a_plain_one() {
    for label in [r#""0.25\l""#, "<<i>0.25</i>>", r#""$\frac{1}{4}$""#, "\"¼\""] {
        let imported = read_body(&format!(
            "a -> a [label={label}]; a -> b [label=0.75]; b -> b [label=<<b>1</b>>]"
        ));
        assert_eq!(
            game_lines(&imported),
            "random: a b; a -> a 0 p=0.25; a -> b 0 p=0.75; b -> b 0 p=1",
            "{label}"
        );
    }
}

#[test]
fn a_label_at_a_diamond_may_hold_a_payoff_and_a_probability() {
    let at_diamond = |(one, other)| {
        read_body(&format!("a [shape=diamond]; a -> a [label={one:?}]; a -> b [label={other:?}]"))
    };
    let keyed = [
        ("-1 (p=0.3)", "2 (p=0.7)"),
        ("p=0.3, r=-1", "p=0.7, r=2"),
        ("payoff=-1; prob=0.3", "prob=0.7; w=2"),
    ];
    for labels in [("-1, 0.3", "2, 0.7"), ("0.3 / -1", "0.7 / 2"), ("(-1,0.3)", "(2,0.7)")]
        .into_iter()
        .chain(keyed)
    {
        let imported = at_diamond(labels);
        assert!(game_lines(&imported).contains("a -> a -1 p=0.3; a -> b 2 p=0.7"), "{labels:?}");
        assert!(is_noted(&imported, "a probability, with a payoff"));
    }
    for labels in [("0,3", "0,7"), ("3 / 10", "7 / 10")] {
        assert!(
            game_lines(&at_diamond(labels)).contains("a -> a 0 p=0.3; a -> b 0 p=0.7"),
            "{labels:?}"
        );
    }
}

#[test]
fn weights_that_add_up_to_one_may_be_probabilities() {
    let chain = "random: a b; a -> a 0 p=0.9; a -> b 0 p=0.1; b -> b 0 p=1";
    let shown = read_body(
        "a -> a [weight=0.9, label=0.9]; a -> b [weight=0.1, label=0.1]; \
         b -> b [weight=1, label=1.0]",
    );
    assert_eq!((game_lines(&shown), shown.choices.other_reading), (chain.into(), Some(Payoffs)));
    let unshown = "a -> a [weight=0.9]; a -> b [weight=0.1]; b -> b [weight=1]";
    let likely = read_body(unshown);
    assert_eq!(game_lines(&likely), "player1: a b; a -> a 0.9; a -> b 0.1; b -> b 1");
    assert!(
        is_noted(&likely, "add up to 1") && likely.choices.other_reading == Some(Probabilities)
    );
    let options = ImportOptions { label_reading: Some(Probabilities), ..ImportOptions::default() };
    assert_eq!(game_lines(&read_with(unshown, &options)), chain);
}

#[test]
fn what_has_an_invisible_stroke_is_removed() {
    for ink in ["color=white", "color=\"#ff000000\"", "penwidth=0"] {
        let imported =
            read_body(&format!("a -> a; b -> b; a -> b [{ink}]; i [label=\"\", {ink}]; i -> b"));
        assert_eq!(game_lines(&imported), "start: b; player1: a b; a -> a 0; b -> b 0", "{ink}");
    }
    assert_eq!(
        game_lines(&read_body("bgcolor=black; a -> a [color=white]")),
        "player1: a; a -> a 0"
    );
}

#[test]
fn a_note_on_many_edges_names_or_counts_them_all() {
    let with_invisible_edges = |count: usize| {
        let edges = (1..=count).map(|n| format!("v{n} -> v{n}; a -> v{n} [style=invis];"));
        read_body(&format!("a -> a; {}", edges.collect::<String>()))
    };
    assert!(is_noted(&with_invisible_edges(12), "a → v9, a → v10, a → v11 and a → v12."));
    assert!(is_noted(&with_invisible_edges(50), "a → v38, a → v39 and 11 more."));
}

#[test]
fn what_may_be_meant_otherwise_is_noted() {
    assert!(is_noted(&read_body("a -> a [label=-1, weight=100]"), "`weight` is its payoff"));
    assert!(is_noted(
        &read_body("x [style=invis]; a -> x -> a"),
        "invisible, and are vertices all the same: x."
    ));
    assert!(is_noted(&read_body("a -> {a b} [label=0.5]"), "no payoffs"));
    for state in [r#"0 [label="0: {init}"]"#, r#"0 [shape=box, label="0\n(3)"]"#] {
        assert!(
            is_noted(&read_body(&format!("{state}; 0 -> 0 [label=2]")), "a CTMC's rates"),
            "{state}"
        );
    }
    assert!(is_noted(&read_body("a [player=1]; a -> a"), "player=1 is Player 2"));
    assert!(read_body("a [target=true]; a -> a").remarks[0].text.contains("`objective=reach`"));
    let plain = read_body(
        "objective=reach; a [target=true, player=1, shape=box]; a -> a [label=2, weight=2]",
    );
    assert_eq!((plain.notes, plain.remarks), (vec![], vec![]));
}
