//! Tests that edits change the text faithfully and as little as they can, and that they can be
//! undone.

use std::collections::BTreeSet;

use rand::RngExt;
use rand::seq::IndexedRandom;
use rand_pcg::Pcg32;

use super::draft::SketchDraft;
use super::*;
use crate::format::game::writer;
use crate::format::link::{Link, Source};
use crate::format::{examples, game};
use crate::game::number::fraction;
use crate::game::testing::rng;
use crate::game::{MEASURES, Notation, OBJECTIVES, Objective, Owner, Point, TypedNumber};

const TYPED: &str = "# top\r\nWindow:2 # w\r\nPlayer 1: a, b # ours\r\nrandom: c\r\n\r\n\
    a→b   1/2 # half\r\nb -> c\r\nc->a 0 p=30%\r\nc->b p=0,7\r\nat a 1,2";
const CRAMPED: &str = "title:\"t\"#1\nat\"a\"1 2\nplayer1:\"a\"b\"c\"\"d\"\nrandom:\n\
    target:a,,a\"b\"\nstart:\"b\"#2\n\
    a->b-1#3\na->\"c\"1 bend=3\nb->\"b\"angle=3\nc->d p=1 4\nc->d\n";
const COMPOUND: &str = "note: kept; whole\n\
    objective: FWMP(3); player1: {a, b}; random: [c];; target: {a,c} #1\n\
    a --> b -> c 1; at a 1 2; c => {a c} 2;#2\nb <-> b; start: {b}; title: x; y\n\
    b <- a' 3 <- c p=1/3\nplayer2:a';\n\
    state x=-1, \"y z\"=true: a c; action go: c \"b\"#3\n";
const BRACKETED: &str = "objective: Reach({a, b}) #1\nplayer1: a b c\na -> b 1 -> c -> a 2 #2\n";

fn edited(text: &str, edit: Edit) -> String {
    Document::new(text).apply(&edit).unwrap().text().into()
}

fn add_edge(from: &str, to: &str) -> Edit {
    Edit::AddEdge { from: from.into(), to: to.into() }
}

#[test]
fn an_edit_changes_only_its_own_words() {
    let payoff = Edit::SetPayoff { from: "a".into(), to: "b".into(), payoff: (-3).into() };
    assert_eq!(edited(TYPED, payoff), TYPED.replace("1/2", "-3"));
    assert_eq!(edited(TYPED, Edit::SetWindow(5)), TYPED.replace("Window:2", "Window:5"));
    assert_eq!(edited(TYPED, add_edge("b", "b")), TYPED.replace("0,7\r\n", "0,7\r\nb -> b 0\r\n"));
    let renamed = TYPED.replace(" c", " \"x y\"").replace("\nc-", "\n\"x y\"-");
    assert_eq!(edited(TYPED, Edit::Rename { from: "c".into(), to: "x y".into() }), renamed);
    assert_eq!(
        edited(TYPED, Edit::Delete { vertices: vec!["a".into()], edges: vec![] }),
        "# top\r\nWindow:2 # w\r\nPlayer 1: b # ours\r\nrandom: c\r\n\r\n\
         # half\r\nb -> c\r\nc->b\r\n"
    );
}

#[test]
fn chains_sets_and_semicolons_change_as_little_as_they_can() {
    let text = "objective: FWMP(3)\nplayer1: {a, b, c}; start: a # s\n\
        a -> b -> c; c --> a 1; c -> c # e\n";
    let delete = |from: &str, to: &str| Edit::Delete {
        vertices: vec![],
        edges: vec![(from.into(), to.into())],
    };
    let payoff = Edit::SetPayoff { from: "b".into(), to: "c".into(), payoff: 5.into() };
    let cases = [
        (Edit::Rename { from: "b".into(), to: "x".into() }, " b", " x"),
        (payoff, "a -> b -> c", "a -> b 0; b -> c 5"),
        (delete("c", "a"), " c --> a 1;", ""),
        (delete("c", "c"), "; c -> c", ""),
        (Edit::SetWindow(4), "FWMP(3)", "FWMP(4)"),
        (Edit::SetObjective(Objective::Direct), "FWMP(3)", "DirFWMP(3)"),
    ];
    for (edit, old, new) in cases {
        let expected = text.replace(old, new);
        assert_eq!(edited(text, edit), expected);
    }
}

#[test]
fn a_game_drawn_from_nothing_is_set_out_in_sections() {
    let add =
        |name: &str, owner| Edit::AddVertex { name: name.into(), owner, at: Point::new(0.0, 20.0) };
    let edits =
        [add("a", Owner::Chance), add("b", Owner::Player1), add_edge("a", "b"), Edit::SetWindow(3)];
    assert_eq!(
        edits.into_iter().fold(String::new(), |text, edit| edited(&text, edit)),
        "window: 3\n\nrandom: a\nplayer1: b\n\na -> b 0\n\nat a 0 20\nat b 0 20\n"
    );
}

#[test]
fn impossible_edits_are_refused() {
    let refusal = |text, edit| Document::new(text).apply(&edit).unwrap_err();
    assert_eq!(
        refusal(TYPED, Edit::Rename { from: "a".into(), to: "b".into() }),
        EditError::NameTaken("b".into())
    );
    assert_eq!(
        refusal(TYPED, Edit::Rename { from: "a".into(), to: " ".into() }),
        EditError::EmptyName
    );
    assert!(matches!(refusal(TYPED, add_edge("a", "b")), EditError::EdgeExists(..)));
    assert!(matches!(refusal(TYPED, Edit::SetWindow(0)), EditError::Unwritable(_)));
    assert!(matches!(refusal("player1: a\n?", add_edge("a", "a")), EditError::TextHasErrors(_)));
}

#[test]
fn settings_change_despite_errors() {
    let broken = "player1: a\nplayer2: a ?\nwindow: x\na -> b 1\na -> a x";
    assert_eq!(edited(broken, Edit::SetWindow(2)), broken.replace("window: x", "window: 2"));
}

#[test]
fn numbers_keep_the_form_in_which_they_were_typed() {
    let payoff =
        |text: &str| Edit::TypePayoff { from: "a".into(), to: "b".into(), text: text.into() };
    let probability =
        |text: &str| Edit::TypeProbability { from: "c".into(), to: "a".into(), text: text.into() };
    for (typed, written) in [("0.5", "0.5"), (" −2/8 ", "-2/8"), ("", "0")] {
        assert_eq!(edited(TYPED, payoff(typed)), TYPED.replace("1/2", written));
    }
    assert_eq!(edited(TYPED, probability("3/10")), TYPED.replace("30%", "3/10"));
    assert_eq!(edited(TYPED, probability("")), TYPED.replace(" p=30%", ""));
    let document = Document::new(TYPED);
    assert_eq!(document.apply(&payoff("x")).unwrap_err().to_string(), "`x` is not a number");
    assert_eq!(document.apply(&probability("3/2")), Err(EditError::NotAProbability));

    let sketch = &document.parsed().sketch;
    let copied = copy(sketch, &[Point::default(); 3], &sketch.ids().collect::<Vec<_>>(), None);
    let pasted = edited("", paste(&Default::default(), &copied, Point::default()).unwrap().0);
    assert!(pasted.contains("a -> b 1/2\nb -> c 0\nc -> a 0 p=30%\nc -> b 0 p=0.7\n"), "{pasted}");
}

#[test]
fn an_even_split_stays_even() {
    let text = edited("random: a b c\na -> a p=1/2\na -> b p=1/2\n", add_edge("a", "c"));
    assert_eq!(text, "random: a b c\na -> a\na -> b\na -> c 0\n");
}

#[test]
fn every_fix_fixes() {
    let cases = [
        ("", "Add a loop"),
        ("a -> b\na -> b", "Remove the repeat"),
        ("a -> a\nb -> a p=1", "Remove the probability"),
        ("a -> a\nb -> a p=0.5", "Give the vertex to chance"),
        ("a -> a p=0\na -> b", "Remove the edge"),
        ("a -> a p=0.33\na -> b p=0.66", "Use 1/3 for 0.33"),
        ("a -> a p=1/4\na -> b p=1/2", "Give 3/4 to b"),
        ("a -> a p=0.4\na -> b p=0.7", "Give 0.6 to b"),
        ("a -> a p=0.3\na -> b p=0.7\na -> c", "Rescale to make room"),
        ("a -> a p=1\na -> b p=2\na -> c p=3", "Rescale to 1"),
    ];
    for (edges, first) in cases {
        let document = Document::new(format!("random: a\nplayer1: b c\nb -> b\nc -> c\n{edges}"));
        let sketch = &document.parsed().sketch;
        let problem = &sketch.problems()[0];
        let fixes = fixes(sketch, problem);
        assert_eq!(fixes[0].label, first);
        for fix in fixes {
            assert_eq!(
                document.apply(&fix.edit).unwrap().parsed().diagnostics(),
                [],
                "{}",
                fix.label
            );
        }
    }
}

#[test]
fn a_pasted_copy_gets_new_names_and_keeps_its_edges() {
    let document =
        Document::new("player1: v1 win\nrandom: v2\nv1 -> win\nv2 -> v2 3 p=0.1\nv2 -> win\n");
    let sketch = &document.parsed().sketch;
    assert_eq!(fresh_name(sketch), "v3");
    let text =
        copy(sketch, &[Point::new(1.0, 2.0); 3], &sketch.ids().skip(1).collect::<Vec<_>>(), None);
    let (edit, names) = paste(sketch, &text, Point::new(10.0, 10.0)).unwrap();
    assert_eq!(names, ["win2", "v3"]);
    let pasted = document.apply(&edit).unwrap();
    assert!(
        pasted.text().ends_with("v3 -> v3 3 p=0.1\nv3 -> win2 0\n\nat win2 11 12\nat v3 11 12\n")
    );
    assert_eq!(paste(sketch, "some prose", Point::default()), None);
}

fn random_edit(rng: &mut Pcg32, document: &Document) -> Edit {
    let fresh = ["x", r"\pi_{1,2}", "y1", "at", "7", "a b", "\"#\\", "<b>é & ü</b>"]
        .choose(rng)
        .unwrap()
        .to_string();
    let sketch = &document.parsed().sketch;
    let mut any_vertex =
        || sketch.vertices.choose(rng).map_or("none".into(), |vertex| vertex.name.clone());
    let vertex = any_vertex();
    let other = any_vertex();
    let ends = sketch
        .edges
        .choose(rng)
        .map(|edge| [edge.from, edge.to].map(|end| sketch.name(end).to_owned()));
    let [from, to] = ends.unwrap_or_default();
    let owner = *Owner::ALL.choose(rng).unwrap();
    let at = Point::new(rng.random_range(-9.0..9.0), 40.0);
    let number = fraction(rng.random_range(-3..9), 6);
    let some = rng.random_bool(0.7);
    match rng.random_range(0..22) {
        0..=2 => Edit::AddVertex { name: fresh, owner, at },
        3..=5 => add_edge(&vertex, &other),
        6 => Edit::Place(vec![(vertex, at)]),
        7 => Edit::SetBend { from, to, bend: some.then_some(at.x) },
        8 => Edit::SetAngle { vertex, angle: some.then_some(at.x) },
        9 => Edit::Rename { from: vertex, to: fresh },
        10 if some => Edit::TypePayoff { from, to, text: number.to_string() },
        10 => Edit::SetPayoff { from, to, payoff: number },
        11 => Edit::SetProbability { from, to, probability: some.then_some(number) },
        12 => Edit::SetOwner { vertex, owner },
        13 => Edit::SetStart(vertex),
        14 => Edit::SetTarget { vertex, target: some },
        15 => Edit::Delete { vertices: vec![vertex], edges: vec![] },
        16 => Edit::Delete { vertices: vec![], edges: vec![(from, to)] },
        17 => Edit::SetTitle(some.then_some(fresh)),
        18 => Edit::Batch(vec![
            Edit::SetObjective(*OBJECTIVES.choose(rng).unwrap()),
            Edit::SetMeasure(*MEASURES.choose(rng).unwrap()),
            Edit::SetThreshold(TypedNumber { value: number, notation: Notation::Fraction(None) }),
        ]),
        19 if some => Edit::SetWindow(rng.random_range(1..5)),
        19 => Edit::ClearCurves,
        _ => Edit::Batch((0..3).map(|_| random_edit(rng, document)).collect()),
    }
}

/// All that a draft says, whatever the order of its vertices.
fn meaning(draft: &SketchDraft) -> (BTreeSet<String>, Vec<String>) {
    let sketch = &draft.sketch;
    let vertex = |id: crate::game::VertexId| {
        let words =
            (sketch.words.state(id).map(|state| state.to_string()), sketch.words.action(id));
        format!("{:?} {} {words:?}", sketch.vertices[id.index()], sketch.question.is_target(id))
    };
    let edges = (0..sketch.edges.len())
        .filter_map(|edge| Some(writer::edge_line(sketch, draft.edge(edge)?)));
    let question = &sketch.question;
    let settings = (
        &sketch.title,
        &sketch.notes,
        draft.start_name(),
        question.objective,
        question.window,
        &question.gain_threshold,
    );
    (draft.vertices().map(vertex).collect(), edges.chain([format!("{settings:?}")]).collect())
}

#[test]
fn any_run_of_edits_is_written_faithfully_and_can_be_undone() {
    for seed in 0..600 {
        let rng = &mut rng(seed);
        let first = Document::new(
            [TYPED, CRAMPED, "", examples::ALL[0].1, COMPOUND, BRACKETED][seed as usize % 6],
        );
        assert_eq!(first.parsed().errors, []);
        let mut history = History::new(first.shared_text().clone(), first.clone());
        let edit_count = if seed < 100 { 30 } else { 3 };
        for _ in 0..edit_count {
            let before = history.extra();
            let edit = random_edit(rng, before);
            let mut draft = SketchDraft::new(&before.parsed().sketch);
            if draft.apply(&edit).is_err() {
                continue;
            }
            let context = format!("{edit:?} on\n{}", before.text());
            let after = before.apply(&edit).expect(&context);
            assert_eq!(
                meaning(&SketchDraft::new(&after.parsed().sketch)),
                meaning(&draft),
                "{context}"
            );
            history.push(
                after.shared_text().clone(),
                after,
                rng.random_bool(0.3).then_some("drag"),
            );
        }
        let last = history.extra().clone();
        for comment in ["# top", "# w", "# ours", "# half", "#1", "#2", "#3"] {
            assert_eq!(last.text().contains(comment), first.text().contains(comment));
        }
        assert_eq!(game::parse(&game::write(&last.parsed().sketch)).sketch, last.parsed().sketch);
        let link = Link { source: Source::Game(last.text().into()), ..Link::default() };
        assert_eq!(Link::parse(&link.fragment()), Ok(link));
        while history.can_undo() {
            history.undo();
        }
        assert_eq!(&**history.text(), first.text());
        while history.can_redo() {
            history.redo();
        }
        assert_eq!(&**history.text(), last.text());
    }
}

#[test]
fn a_setting_that_is_switched_on_and_off_leaves_the_text_as_it_was() {
    for text in ["player1: a\na -> a\n", "window: 3\r\n\r\nplayer1: a\r\na -> a\r\n"] {
        let on = Document::new(text).apply(&Edit::SetAdversarial(true)).unwrap();
        assert!(on.parsed().sketch.adversarial);
        assert_eq!(on.apply(&Edit::SetAdversarial(false)).unwrap().text(), text);
    }
}

/// A ring that is too large to draw, after a head and before a tail.
fn large_text(head: &str, tail: &str) -> String {
    let ending = if head.contains("\r\n") { "\r\n" } else { "\n" };
    let name = |index: usize| if index == 7 { "T".into() } else { format!("v{index}") };
    let mut text = head.to_owned();
    for index in 0..402 {
        let next = name((index + 1) % 402);
        text += &format!("player1: {0}{ending}{0} -> {next} {index}{ending}", name(index));
    }
    text + tail
}

#[test]
fn the_settings_of_a_large_game_change_as_if_all_of_it_were_read_again() {
    let quick_heads = [
        "",
        "# top\r\nobjective: FWMP(3) # w\r\n\r\n",
        "note: n\ntitle: t\nobjective: reach\nstart: v5\nwindow: 2; threshold: 0.50\ntarget: v9 v3\n",
        "\u{feff}objective: Reach(T)\nadversarial: yes\n",
    ];
    let mut texts = Vec::from(quick_heads.map(|head| (large_text(head, ""), true)));
    texts.push((large_text("objective: buchi\n", "target: v2\nnote: last"), true));
    texts.push((large_text("title: t\n", "window: 4\n"), false));
    texts.push((large_text("\u{feff}", ""), false));
    texts.push((large_text("target: v2\n", "v1 -> v1 x\n"), false));

    let half = TypedNumber { value: fraction(1, 2), notation: Notation::Unstated };
    let mut edits = Vec::from(OBJECTIVES.map(Edit::SetObjective));
    edits.extend(MEASURES.map(Edit::SetMeasure));
    edits.extend([true, false].map(Edit::SetAdversarial));
    edits.extend([None, Some("a; b".into())].map(Edit::SetTitle));
    edits.extend([Edit::SetWindow(12), Edit::SetThreshold(half)]);
    edits.push(Edit::SetPayoffs(crate::game::PayoffKind::Costs));

    for (seed, (text, is_quick)) in texts.into_iter().enumerate() {
        let rng = &mut rng(seed as u64);
        let mut document = Document::new(text);
        for _ in 0..25 {
            let edit = edits.choose(rng).unwrap();
            let edited = document.apply(edit).unwrap();
            assert_eq!(*edited.parsed(), game::parse(edited.text()), "{seed}: {edit:?}");
            assert_eq!(edited.shares_graph_with(&document), is_quick, "{seed}: {edit:?}");

            let mut draft = SketchDraft::new(&document.parsed().sketch);
            draft.apply(edit).unwrap();
            assert_eq!(edited.parsed().sketch, draft.sketch, "{seed}: {edit:?}");
            assert_eq!(edited.revised(document.text()).parsed(), document.parsed(), "{seed}");
            document = edited;
        }
    }
}

#[test]
fn any_other_change_to_the_head_of_a_large_game_is_read_in_full() {
    let document = Document::new(large_text("objective: reach\nstart: v5\n", "target: v2\n"));
    for head in [
        "start: v5\n",
        "objective: reach\n",
        "objective: reach\nstart: v6\n",
        "objective: Reach(T)\nstart: v5\n",
        "objective: reach\nstart: v5\nnote: new\n",
        "objective: reach\nstart: v5\nplayer2: new\n",
        "objective: reach\nstart: v5\nplayer0:\n",
        "objective: reach\nstart: v5\nv5 -> v2\n",
        "objective: reach\nstart: v5\nat v5 1 2\n",
        "objective: reach\nstart: v5\nwindow: x\n",
        "objective: reach\nstart: v5\n# ",
    ] {
        let text = large_text(head, "target: v2\n");
        let revised = document.revised(text.as_str());
        assert_eq!(*revised.parsed(), game::parse(&text), "{head}");
        assert!(!revised.shares_graph_with(&document), "{head}");
    }
}
