//! DOT that states a game in attributes: the grammar, the errors, and writing.

use std::io::Write;
use std::process::{Command, Stdio};

use super::write;
use crate::format::{Diagnostic, ImportOptions, Imported, examples, game};
use crate::game::Sketch;
use crate::game::testing::random_sketch;

fn read(dot: &str) -> Result<Imported, Vec<Diagnostic>> {
    super::read(dot, &ImportOptions::default())
}

/// The graph's vertices and edges, as .game lines joined by `; `.
fn as_game(dot: &str) -> String {
    let imported = read(dot).unwrap();
    assert_eq!(imported.problems, []);
    game::write(&imported.sketch)
        .lines()
        .skip(2)
        .filter(|line| !line.is_empty())
        .collect::<Vec<_>>()
        .join("; ")
}

/// The first error, or else the first problem.
fn first_error(dot: &str) -> String {
    read(dot).map_or_else(|errors| errors, |imported| imported.problems)[0].to_string()
}

/// What Graphviz makes of `dot`. `format` is a flag such as `-Tsvg`.
fn graphviz(format: &str, dot: &str) -> String {
    let mut command = Command::new("dot");
    let mut child = command
        .arg(format)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .expect("Graphviz is installed");
    child.stdin.take().unwrap().write_all(dot.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    String::from_utf8(output.stdout).unwrap()
}

/// The first example, with its first vertices renamed.
fn with_names(names: &[&str]) -> Sketch {
    let mut sketch = game::read(examples::ALL[0].1).unwrap();
    sketch.vertices.iter_mut().zip(names).for_each(|(vertex, name)| vertex.name = (*name).into());
    sketch
}

#[test]
fn owners_and_payoffs_come_from_the_first_source_that_has_them() {
    let dot = r#"digraph { a [player=1, shape=diamond, weight=7]; c [shape=diamond]; d [weight=-2]
        a -> b [payoff=1, weight=2]; a -> c [weight=2, label=3]; a -> d [label=3]
        b -> a [label="−1/2"]
        c -> a [prob=0.25]; c -> b [probability="75%", label=go] }"#;
    assert_eq!(
        as_game(dot),
        "player2: a; random: c; player1: d b; a -> b 1; a -> c 2; a -> d 7; b -> a -1/2; \
         c -> a 0 p=0.25; c -> b 0 p=75%; d -> d -2"
    );
    assert!(read(dot).unwrap().notes[0].ends_with("pays its weight, or 0: d."));
}

const SCOPED: &str = "/* c */ STRICT digraph \"g\" {\r# 1\r\
    a; node [shape=box] edge [weight=1] // c\n\
    subgraph s { node [shape=diamond] b; window=9 } c:n:w -> a -> {b c} [weight=2][color=red;]\n\
    subgraph s { \"d\\\n\" + \"\\\"\" } <e> -> subgraph s {}; \
    b, \"d\\\"\" -> e; a -> c [weight=3] }";

#[test]
fn defaults_chains_subgraphs_and_quotes_work_as_in_graphviz() {
    assert_eq!(
        as_game(SCOPED),
        r#"player1: a; random: b; player2: c; random: "d\""; player2: e; "#.to_owned()
            + "c -> a 2; a -> b 2; a -> c 3; "
            + r#"e -> b 1; e -> "d\"" 1; b -> e 1; "d\"" -> e 1"#
    );
}

#[test]
#[cfg_attr(not(feature = "test-figures"), ignore = "needs Graphviz: --features test-figures")]
fn graphviz_reads_the_scopes_alike() {
    let facts = |dot: &str| {
        let sketch = read(dot).unwrap().sketch;
        let edges = sketch
            .edges
            .iter()
            .map(|edge| (game::writer::edge_line(&sketch, edge), sketch.owner(edge.from).label()));
        (edges.collect::<std::collections::BTreeSet<_>>(), sketch.question.window)
    };
    assert_eq!(facts(&graphviz("-Tcanon", &SCOPED.replace('\r', "\n"))), facts(SCOPED));
}

#[test]
fn settings_are_graph_attributes() {
    let sketch =
        read("digraph { graph [objective=buchi, start=b]; target=\"a\"; b [target=true]; a; c }")
            .unwrap()
            .sketch;
    assert!(game::write(&sketch).starts_with("objective: buchi\nstart: b\ntarget: b a\n"));
    assert_eq!(read("digraph { start=random7; target=_blank; a }").unwrap().sketch.start, None);
}

#[test]
fn rounded_rows_and_unused_numbers_are_noted() {
    let dot = "digraph { a [player=-1]; a -> {a b c} [prob=0.333333]; \
               b -> c [label=\"w=3\", discount=0.5] }";
    let notes = read(dot).unwrap().notes;
    assert!(
        notes[1].ends_with("rescaled: a.")
            && notes[2].contains("`w=3`")
            && notes[3].ends_with("discount."),
        "{notes:?}"
    );
}

#[test]
fn whatever_may_have_been_meant_to_count_is_noted() {
    let notes =
        |body: &str| read(&format!("digraph {{ a -> a; {body} }}")).unwrap().notes.join(" ");
    assert_eq!(notes("a [payoff=-1]"), "These attributes of nodes were ignored: payoff.");
    assert_eq!(
        notes("edge [payof=-1, player=1]"),
        "These attributes of edges were ignored: payof and player."
    );
    assert_eq!(notes("windw=3"), "These attributes of the graph were ignored: windw.");
    assert_eq!(
        notes("{ window=5; rank=same }"),
        "These attributes of subgraphs were ignored: window."
    );
    assert_eq!(
        notes("rankdir=LR; window=3; a [label=A, color=red]; edge [penwidth=2, weight=1]"),
        ""
    );
}

#[test]
#[cfg_attr(not(feature = "test-figures"), ignore = "needs Graphviz: --features test-figures")]
fn the_layout_that_graphviz_adds_needs_no_note() {
    let laid_out = graphviz("-Txdot", &write(&with_names(&[])).text);
    assert_eq!(read(&laid_out).unwrap().notes, [""; 0]);
}

#[test]
fn a_label_may_show_the_probability() {
    let with_label = |label: &str| {
        let dot = format!(
            "digraph {{ c [player=-1]; c -> c [prob=0.3, label=\"{label}\"]; c -> a; a -> a }}"
        );
        let imported = read(&dot).unwrap();
        (imported.sketch.edges[0].payoff.to_string(), imported.notes.join(" "))
    };
    assert_eq!(with_label("30%"), ("0".into(), String::new()));
    assert_eq!(with_label("4, p 0.3"), ("4".into(), String::new()));
    for (label, payoff, note) in
        [("0.3", "3/10", "equals the probability"), ("4, 0.3", "0", "gives no payoff")]
    {
        let (paid, notes) = with_label(label);
        assert!(paid == payoff && notes.contains(note), "{label}: {paid}, {notes}");
    }
}

#[test]
fn errors_name_their_line_and_cause() {
    let list = (0..5000).map(|node| format!("{node} ")).collect::<String>();
    let cases = [
        ("graph { a -- b }".into(), "undirected"),
        ("digraph {\r\na -> b [weight=1/2] }".into(), "line 2: `/2` is not DOT"),
        ("digraph { a -> b [weight=0,5] }".into(), "has no value"),
        ("digraph {\n\na [shape=star] }".into(), "line 3: `star` names no owner"),
        ("digraph { a -> b\na -> b }".into(), "line 2: the edge a → b is given twice"),
        ("digraph { a -> b [prob=1] }".into(), "player=-1"),
        ("digraph { a -> b [label=\"1,000\"] }".into(), "thousands"),
        ("digraph { a -> ".into(), "the end of the file"),
        ("digraph { a } digraph { b }".into(), "one graph"),
        (format!("digraph {}", "{".repeat(100_000)), "nested subgraphs"),
        (format!("digraph {{ {{{list}}} -> {{{list}}} }}"), "edges in a game"),
    ];
    for (dot, expected) in cases {
        assert!(first_error(&dot).contains(expected), "{}", first_error(&dot));
    }
}

#[test]
fn what_is_written_reads_back_as_the_same_game() {
    for sketch in (0..100).map(|seed| random_sketch(seed, 12)) {
        let back = read(&write(&sketch).text).unwrap().sketch;
        assert_eq!((back.to_game(), back.question), (sketch.to_game(), sketch.question));
    }
    for sketch in examples::ALL.iter().map(|(_, text)| game::read(text).unwrap()) {
        let back = read(&write(&sketch).text).unwrap().sketch;
        assert_eq!(back.to_game(), sketch.to_game());
        assert_eq!(
            (back.title, back.start, back.vertices),
            (sketch.title, sketch.start, sketch.vertices)
        );
    }
}

#[test]
#[cfg_attr(not(feature = "test-figures"), ignore = "needs Graphviz: --features test-figures")]
fn awkward_names_stay_text_in_graphviz() {
    let sketch = with_names(&[
        "<b>é & ü</b>",
        "node",
        "a\\",
        "\\N\\n",
        "\"; x -> y",
        "&lt;",
        "%1",
        "1a",
        "q\\\"r",
    ]);
    let exported = write(&sketch);
    assert_eq!(
        (read(&exported.text).unwrap().sketch.to_game(), exported.notes),
        (sketch.to_game(), vec![])
    );
    let svg = graphviz("-Tsvg", &exported.text);
    assert_eq!(svg.matches("class=\"node\"").count(), 9);
    for shown in
        ["&lt;b&gt;é &amp; ü&lt;/b&gt;", "node", "a\\", "\\N\\n", "&amp;lt;", "%1", "q\\&quot;r"]
    {
        assert!(svg.contains(&format!(">{shown}</text>")), "{shown} in {svg}");
    }
}

#[test]
fn a_name_that_dot_cannot_spell_is_reported() {
    let exported = write(&with_names(&["<\\", "</"]));
    assert_eq!(read(&exported.text).unwrap().sketch.vertices[0].name, "</'");
    assert!(exported.notes[0].ends_with("<\\."));
}
