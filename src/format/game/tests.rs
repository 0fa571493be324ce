//! The .game format in its plain form: reading, writing, and errors.

use super::{parse, read, write};
use crate::game::testing::random_sketch;
use crate::game::{Objective, Point};

const PLAIN: &str = "title: A first game\nwindow: 3\nplayer1: a win\nplayer2: b\nrandom: c\n\
    a -> b -1\nb -> b angle=90\nb -> c 1/2 bend=-20\nc -> a 2.5 p=0.3\nc -> win\n\
    win -> win\nat a 10 -2.5\n";

/// The one thing wrong with `PLAIN` once `line` is added to it.
fn only_error(line: &str) -> String {
    let errors = read(&format!("{PLAIN}{line}")).unwrap_err();
    assert_eq!(errors.len(), 1, "{errors:?}");
    errors[0].to_string()
}

#[test]
fn a_plain_file_is_read_with_its_defaults() {
    let sketch = read(PLAIN).unwrap();
    assert_eq!((sketch.question.objective, sketch.question.window), (Objective::Fixed, 3));
    assert_eq!(sketch.name(sketch.start_vertex().unwrap()), "a");
    assert_eq!(sketch.vertices[0].position, Some(Point::new(10.0, -2.5)));
    assert_eq!(sketch.probabilities()[4].as_ref().unwrap().to_string(), "7/10");
    assert_eq!((sketch.edges[1].angle, sketch.edges[2].bend), (Some(90.0), Some(-20.0)));
}

#[test]
fn every_typed_form_reads_the_same() {
    let typed = "\u{feff}AT a 10,−2.5\ra->b\t−1\r\nb → b ANGLE = 90° # up\nb->\"c\" bend=-20 0,5\n\
        c\u{a0}->\u{a0}a +2.5 P=30%\n c -> win 0\nwin -> win#end\nPlayer 1: a,win,\n\
        PLAYER2 : b b\nRandom:c\n\
        Window:3 # steps\nTitle:  A first game  # for the talk";
    assert_eq!(read(typed), read(&PLAIN.replace("1/2", "0.5").replace("0.3", "30%")));
    assert_eq!(read(typed).unwrap().to_game(), read(PLAIN).unwrap().to_game());
}

#[test]
fn a_notation_is_kept_and_changes_no_number() {
    let [plain, percent] = [PLAIN, &PLAIN.replace("0.3", "30%")].map(|text| read(text).unwrap());
    assert_eq!(plain.to_game(), percent.to_game());
    assert!(write(&percent).contains("b -> c 1/2 bend=-20\nc -> a 2.5 p=30%\n"));
}

#[test]
fn keywords_and_awkward_text_can_be_names_and_titles() {
    for awkward in [
        "at",
        "title",
        "1",
        "a b",
        "#",
        "\"",
        "\\",
        "a\\",
        "<b>é & ü</b>",
        "x -> y",
        " a: # b ",
        "\"q\"",
    ] {
        let mut sketch = read(PLAIN).unwrap();
        sketch.vertices[0].name = awkward.into();
        sketch.title = Some(awkward.into());
        sketch.start = sketch.start_vertex();
        sketch.question.target = sketch.ids().collect();
        assert_eq!(read(&write(&sketch)), Ok(sketch));
    }
    assert_eq!(parse("title: Game #3 in C#").sketch.title.unwrap(), "Game #3 in C#");
    assert_eq!(parse(r#"random: "\alpha""#).sketch.vertices[0].name, r"\alpha");
}

#[test]
fn random_games_read_back_the_same() {
    for seed in 0..200 {
        let sketch = random_sketch(seed, 60);
        assert_eq!(read(&write(&sketch)), Ok(sketch));
    }
}

#[test]
fn each_error_has_its_line_and_fix() {
    let cases = [
        ("a -> Win", "line 13: Win is not declared; write win, or add it"),
        ("random: a", "line 13: a has two owners: Player 1 on line 3, and Chance"),
        ("player1: d", "line 13: d has no way out; add an edge, such as the loop `d -> d`"),
        (
            "a -> b 2",
            "line 13: the edge a → b is given twice; remove one, or put a vertex in between",
        ),
        ("a -> a p=1", "line 13: a → a has a probability"),
        ("c -> c p=0", "line 13: the probability of c → c is not positive"),
        (
            "random: d\nd->a p=.33\nd->b p=.66",
            "add up to 0.99, not 1; numbers are exact, so write 1/3 for 0.33",
        ),
        ("windwo: 2", "line 13: `windwo` is not a keyword; write `window:`"),
        ("window: 2", "line 13: `window:` is given twice, first on line 2"),
        ("objective: parity", "`parity` is not an objective; use one of fixed, bounded"),
        ("threshold 1", "the colon is missing"),
        ("a -> a 1,000", "write 1000 or 1.000"),
        ("a -> a 1 0.5", "second payoff"),
        ("a -> a, b", "`a -> {b, c}`"),
        ("a -> \"b", "a quote is not closed"),
        ("at b 1", "needs two numbers"),
        ("at b 1e99 0", "past the limit"),
        ("at a 1 1", "two positions"),
        ("chance: d\nd -> d", "write `random:`"),
        ("random: d\nd -> nowhere", "nowhere is not declared"),
        ("random: d\nd -> a p=x\nd -> b p=1", "`x` is not a number"),
    ];
    for (line, expected) in cases {
        assert!(only_error(line).contains(expected), "{}", only_error(line));
    }
}

#[test]
fn errors_come_all_at_once_with_their_columns() {
    let errors = read("player1: é z\né -> ü\nwindow: 0").unwrap_err();
    let places: Vec<_> = errors.into_iter().map(|error| (error.line, error.columns)).collect();
    assert_eq!(places, [(1, 11..12), (2, 5..6), (3, 8..9)]);
}

#[test]
fn a_flood_of_errors_is_cut_short() {
    let errors = parse(&"?\n".repeat(10_000)).errors;
    assert_eq!(errors.len(), 501);
    assert!(errors[500].cause.contains("more errors"));
}

#[test]
fn plain_names_keep_their_combining_marks() {
    for name in ["हिन्दी", "ก่อน", "தமிழ்", "e\u{301}"] {
        assert_eq!(
            read(&format!("player1: {name}\n{name}->{name}")).unwrap().vertices[0].name,
            name
        );
    }
}

#[test]
fn tex_names_need_no_quotes() {
    let sketch = read(
        "player1: \\alpha',v_{1,2}\n\\alpha'->v_{1,2}-1\nv_{1,2} -> \"\\alpha'\"\nat \\alpha' 0 0",
    )
    .unwrap();
    assert!(write(&sketch).contains("player1: \\alpha' v_{1,2}\n\n\\alpha' -> v_{1,2} -1\n"));
    assert_eq!(
        read("player1: {\\top, v_{1}}\n\\top\\to v_{1}\nv_{1} -> {\\top, v_{1}}")
            .unwrap()
            .edges
            .len(),
        3
    );
    for wrong in ["v_{1", "v_{1, 2}", "a\\", "\\1"] {
        assert!(parse(&format!("player1: {wrong}")).errors[0].fix.contains("quotes"), "{wrong}");
    }
}

#[test]
fn a_threshold_keeps_its_notation_through_writing_and_reading() {
    for (typed, expected) in [("0/2", "0/2"), ("2/4", "2/4"), ("0.5", "0.5"), ("1/-2", "-1/2")] {
        let sketch = parse(&format!("threshold: {typed}\nplayer1: a\na -> a")).sketch;
        let written = write(&sketch);
        assert!(written.contains(&format!("threshold: {expected}\n")), "{written}");
        assert_eq!(parse(&written).sketch, sketch);
    }
}
