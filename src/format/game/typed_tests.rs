//! Games as people type them.

use super::{Parsed, parse, read, write};
use crate::format::examples;
use crate::game::{Objective, Owner, VertexId};

const VERTICES: &str = "player1: a b c\n";

/// The edges that a text gives among `VERTICES`, as .game lines joined by `; `.
fn edges(text: &str) -> String {
    let Parsed { sketch, errors, .. } = parse(&format!("{VERTICES}{text}"));
    assert_eq!(errors, [], "{text}");
    sketch
        .edges
        .iter()
        .map(|edge| super::writer::edge_line(&sketch, edge))
        .collect::<Vec<_>>()
        .join("; ")
}

/// The text after the fix of its only remark, which must contain `expected_remark`.
fn apply_fix(text: &str, expected_remark: &str) -> String {
    let remarks = parse(text).remarks;
    assert!(remarks.len() == 1 && remarks[0].to_string().contains(expected_remark), "{remarks:?}");
    let fixed = remarks[0].fix.as_ref().unwrap().apply(text);
    assert_eq!((parse(&fixed).remarks, parse(&fixed).errors), (vec![], vec![]), "{fixed}");
    fixed
}

#[test]
fn every_arrow_is_an_edge() {
    for arrow in [
        "-->",
        "--->",
        "=>",
        "==>",
        "⇒",
        "⟶",
        "—>",
        "–>",
        "~>",
        "➜",
        "- >",
        "\\to ",
        "\\rightarrow ",
    ] {
        assert_eq!(edges(&format!("a {arrow} b -1\nb{arrow}c")), "a -> b -1; b -> c 0");
    }
    assert_eq!(edges("a <- b 1\nb ← c"), "b -> a 1; c -> b 0");
    assert_eq!(edges("a <-> b -1; c ↔ c"), "a -> b -1; b -> a -1; c -> c 0");
}

#[test]
fn chains_sets_and_semicolons_stand_for_their_edges() {
    assert_eq!(edges("a -> b -> c -> a"), "a -> b 0; b -> c 0; c -> a 0");
    assert_eq!(edges("a -> b -1 -> c -> a 2"), "a -> b -1; b -> c 0; c -> a 2");
    assert_eq!(edges("a -> b -> c 2"), "a -> b 2; b -> c 2");
    assert_eq!(
        edges("{a, b} -> {b c} 1; {c} -> a"),
        "a -> b 1; a -> c 1; b -> b 1; b -> c 1; c -> a 0"
    );
    assert_eq!(edges("a -> b -1, p=0,5\nb -> c 2,"), "a -> b -1 p=0.5; b -> c 2");
    assert_eq!(
        parse(&format!("{VERTICES}a -> b 1 // pays")).errors[0].fix,
        "start a comment with #"
    );
    assert_eq!(edges("a -> b: -1; b -> c : 2"), "a -> b -1; b -> c 2");
    assert_eq!(
        edges("a -> {b, c} 1;; b->c;# c -> c; c -> a\nc -> a -1;"),
        "a -> b 1; a -> c 1; b -> c 0; c -> a -1"
    );
    assert_eq!(read("random: \"a;#\"; \"a;#\" -> \"a;#\"; window: 3;").unwrap().question.window, 3);
    assert!(parse("window: 2; window: 3").errors[0].cause.contains("given twice"));
    assert!(
        parse(&format!("player1: a\na{}", "->a".repeat(20_000))).errors[0]
            .cause
            .contains("in one statement")
    );
    assert_eq!(parse(&format!("{VERTICES}a -> x -> b")).errors.len(), 1);
}

#[test]
fn a_list_may_have_brackets() {
    let plain = parse("player1: a b\nrandom: c\nobjective: reach\ntarget: a c\nstart: b");
    let typed = parse(
        "player1: {a, b}\nplayer2: {}\nplayer2: ∅\nrandom: [c] # }\n\
         objective: reach\ntarget:{a,c};\nstart: {b}",
    );
    assert_eq!((typed.sketch, typed.errors), (plain.sketch, vec![]));
    assert_ne!(parse("player1: a(1)").errors, []);
    assert_ne!(parse("player1: {a, b").errors, []);
}

#[test]
fn objectives_go_by_the_papers_names() {
    let cases = [
        ("FWMP(3)", Objective::Fixed, 3, 0),
        ("FWMP(ℓ = 5)", Objective::Fixed, 5, 0),
        ("fwmp 4", Objective::Fixed, 4, 0),
        ("FWMP(ℓ)\nwindow: 5", Objective::Fixed, 5, 0),
        ("DirFWMP( 3 )\nwindow: 3", Objective::Direct, 3, 0),
        ("GW_7", Objective::GoodWindow, 7, 0),
        ("BWMP", Objective::Bounded, 2, 0),
        ("$\\mathsf{FWMP}(3)$", Objective::Fixed, 3, 0),
        ("\\DirFWMP(\\ell)", Objective::Direct, 2, 0),
        ("fixed window mean-payoff", Objective::Fixed, 2, 0),
        ("Bounded window mean payoff", Objective::Bounded, 2, 0),
        ("direct fixed window mean-payoff (4)", Objective::Direct, 4, 0),
        ("reachability", Objective::Reach, 2, 0),
        ("Reach({a, b})", Objective::Reach, 2, 2),
        ("Safe(T)\ntarget: a", Objective::Safety, 2, 1),
        ("coBüchi(c)", Objective::Cobuchi, 2, 1),
    ];
    for (written, objective, window, targets) in cases {
        let Parsed { sketch, errors, .. } = parse(&format!("{VERTICES}objective: {written}"));
        let question = sketch.question;
        assert_eq!(
            (errors, question.objective, question.window, question.target.len()),
            (vec![], objective, window, targets)
        );
    }
    for (written, cause) in [
        ("FWMP(3)\nwindow: 2", "gives another"),
        ("BWMP(3)", "takes no `3`"),
        ("FWMP(0)", "from 1"),
    ] {
        assert!(parse(&format!("objective: {written}")).errors[0].cause.contains(cause));
    }
}

#[test]
fn probabilities_without_their_key_stay_payoffs_with_a_remark() {
    let game =
        |out: &str| format!("objective: reach\nplayer1: a b\nrandom: c\na -> a; b -> b\n{out}");
    let text = game("c -> a 0.9\nc -> b 0.1");
    assert_eq!(read(&text).unwrap().probabilities()[2].as_ref().unwrap().to_string(), "1/2");
    assert_eq!(
        apply_fix(&text, "Line 5: The numbers on the edges out of c"),
        game("c -> a p=0.9\nc -> b p=0.1")
    );
    assert_eq!(apply_fix(&game("c -> a 1/3; c -> b"), "`p=1/3`"), game("c -> a p=1/3; c -> b"));
    assert_eq!(
        apply_fix(&game("c -> a 90; c -> b 10"), "`p=90%`"),
        game("c -> a p=90%; c -> b p=10%")
    );
    assert_eq!(apply_fix(&game("c -> {a, b} .5"), "`p=.5`"), game("c -> {a, b} p=.5"));
    for meant in [
        "c -> a 0.9 p=0.5; c -> b 0.1 p=0.5",
        "c -> a 1; c -> b 0",
        "c -> a 0.5; c -> b -0.5",
        "c -> a 0.5",
    ] {
        assert_eq!(parse(&game(meant)).remarks, []);
    }
}

#[test]
fn other_likely_mistakes_have_a_remark_and_a_fix() {
    assert_eq!(
        apply_fix("player1: a\r\ntarget: a", "no notice of the target"),
        "player1: a\r\nobjective: reach\r\ntarget: a"
    );
    assert_eq!(
        apply_fix("player1: 1 2 3\n1 -> 2 3\n2 -> 2", "a vertex too"),
        "player1: 1 2 3\n1 -> 2; 1 -> 3\n2 -> 2"
    );
    assert!(
        apply_fix("player1: 1 2 3\n1 -> 2 3\n2 -> 1 3\n3 -> 1 2", "so is every other")
            .ends_with("3 -> 1; 3 -> 2")
    );
    assert_eq!(apply_fix("title: T; window: 3", "is part of it"), "title: T\nwindow: 3");
    assert_eq!(
        apply_fix("player1: a b\na -> b -> a 1", "each of its edges"),
        "player1: a b\na -> b 0 -> a 1"
    );
    let fine = [
        "player1: 1 2\n1 -> 2 1\n2 -> 1 2",
        "player1: 1 2\n1 -> 2 1\n2 -> 2 -1\n2 -> 1",
        "title: a; b",
    ];
    for text in examples::ALL.iter().map(|(_, text)| *text).chain(fine) {
        assert_eq!(parse(text).remarks, [], "{text}");
    }
}

#[test]
fn players_numbered_from_zero_are_both_renumbered() {
    let text = "Player 1: b\nPlayer 0: a\na -> b\nb -> a";
    assert!(
        read(text).unwrap_err()[0]
            .fix
            .ends_with("`player1:` for Player 0, and `player2:` for Player 1")
    );
    let sketch = read(&apply_fix(text, "Line 2: The players are 1 and 2")).unwrap();
    assert_eq!(
        [0, 1].map(|vertex| sketch.owner(VertexId::new(vertex))),
        [Owner::Player2, Owner::Player1]
    );
}

#[test]
fn a_models_words_and_notes_are_kept() {
    let sketch = read(include_str!("../../../tests/data/frozen/model-words.game")).unwrap();
    let described: Vec<_> =
        sketch.ids().map(|vertex| sketch.describe(vertex).unwrap_or_default()).collect();
    assert_eq!(
        described,
        ["x=0, done=false", "x=-1, done=true, mode=a b", "south", "wait here", ""]
    );
    assert_eq!(sketch.notes, ["One step is two edges; mind the window.", "A # is plain here."]);
    assert_eq!((sketch.question.window, sketch.edges.len()), (4, 7));
    assert_eq!(read(&write(&sketch)), Ok(sketch));
    assert!(parse("random: a\naction x: a\naction y: a").errors[0].cause.contains("two actions"));
    assert_eq!(
        read("player1: state action note\nstate -> action -> note -> state").unwrap().edges.len(),
        3
    );
}
