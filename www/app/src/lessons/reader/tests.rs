//! A stranger's text: how it may be written, and what is said when it is wrong.

use std::sync::Arc;

use casement::internal::format;
use casement::internal::game::Limit;

use crate::lessons::*;

const DECK: &str = "title: Coins

--- game coin
Window : 3; player1: win \"no, luck\"
random: r
r -> win
r -> \"no, luck\"
win -> win 0
\"no, luck\" -> \"no, luck\" -1

--- step A fair coin
game: coin
window: 4
answers: hidden
task: values r \"no, luck\"

It is worth {value \"no, luck\"}.

? What are they worth?
";

fn read(text: &str) -> Arc<Lesson> {
    Lesson::read(text, LessonSource::Deck).unwrap()
}

fn faults(text: &str) -> Vec<String> {
    Lesson::read(text, LessonSource::Deck).unwrap_err().iter().map(ToString::to_string).collect()
}

#[test]
fn quoted_names_work_in_tasks_and_facts_and_a_task_gives_its_own_answer() {
    let step = &read(DECK).steps[0];
    let sketch = format::game::read(&step.game_text()).unwrap();
    assert_eq!(sketch.question.window, 4);
    let game = sketch.to_game().unwrap();
    let found =
        |query: &Fact| find(&game, &sketch.question, None, query).unwrap().words.to_string();
    assert_eq!(step.facts().iter().map(found).collect::<Vec<_>>(), ["0", "1/2", "0"]);
    let attempt = Attempt {
        task: step.exercise.clone().unwrap().task,
        answer: TaskAnswer::Typed(vec!["0.5".into(), "0".into()]),
    };
    assert!(attempt.judge(&game, &sketch.question).unwrap().right);
}

#[test]
fn a_text_as_people_save_it_reads_as_the_clean_one() {
    let meaning = |text: &str| {
        let lesson = read(text);
        let step = &lesson.steps[0];
        let game = format::game::write(&format::game::read(&step.game_text()).unwrap());
        (lesson.title.clone(), game, LessonStep { game: Default::default(), ..step.clone() })
    };
    let variants = [
        format!("\u{feff}{DECK}"),
        DECK.replace('\n', "\r\n"),
        DECK.replace('\n', "\r"),
        DECK.replace('\n', " \t\n  "),
        DECK.replace(": ", ":\u{a0}"),
        DECK.replace(": ", ":"),
        DECK.replace("--- step", "—Step:").replace("--- game", "-----GAME"),
        DECK.replace("answers: hidden", "# for now\nAnswers : Hidden"),
        DECK.replace("coin\ngame", "coin\n\ngame"),
        DECK.replace("values r ", "Values  r, "),
        DECK.replace("? What", "?What").trim_end().into(),
    ];
    for variant in variants {
        assert_eq!(meaning(&variant), meaning(DECK), "{variant}");
    }
}

#[test]
fn a_paragraph_that_starts_like_a_named_move_stays_text() {
    let step = &read(&DECK.replace("It is worth", "move: r win is worth")).steps[0];
    assert_eq!((step.text.len(), step.named_moves.len()), (1, 0));
}

#[test]
fn signs_that_start_no_markup_stay_text() {
    let shown = |line: &str| Paragraph::parse(line).unwrap().pieces;
    for line in
        ["2 * 3 in [0, 1]", "$5 or $6", "{v1, v2} and {lose, win} {", "<b onclick=x>\\ell</b> **"]
    {
        assert_eq!(shown(line), [Piece::Words(line.into())]);
    }
    assert_eq!(
        shown(r"\{value a\} \[window] \$a$ \\"),
        [Piece::Words(r"{value a} [window] $a$ \".into())]
    );
    assert_eq!(
        shown("{value v_{1,2}}")[1],
        Piece::Fact { query: Fact::parse("value v_{1,2}"), claim: None }
    );
}

#[test]
fn dollar_signs_hold_a_plain_name_a_name_of_the_game_or_else_tex() {
    let deck = "--- game g\nplayer1: \"s0-try\" v_{10}\n\"s0-try\" -> v_{10}\nv_{10} -> v_{10}\n\n\
        --- step Signs\ngame: g\n\n";
    let marked = |line: &str| {
        let pieces = read(&format!("{deck}{line}")).steps[0].text[0].pieces.clone();
        let marked = pieces.into_iter().map(|piece| match piece {
            Piece::Words(words) => words,
            Piece::Vertex(name) => format!("vertex({name})"),
            Piece::Formula { tex, punctuation } => format!("tex({tex}){punctuation}"),
            other => panic!("{other:?}"),
        });
        marked.collect::<String>()
    };
    let cases = [
        ("$v1$ $x_i$ $é'$", "vertex(v1) vertex(x_i) vertex(é')"),
        ("$s0-try$, $v_{10}$.", "vertex(s0-try), vertex(v_{10})."),
        ("$s1-try$, $v_{11}$.", "tex(s1-try), tex(v_{11})."),
        (r"$\ell$ $\frac12$ ${n}$", r"tex(\ell) tex(\frac12) tex({n})"),
        ("$a **b** [window] {value a}$", "tex(a **b** [window] {value a})"),
        (r"$5 or $6, $5/$6, $ x+1 $ and \$a+b\$", "$5 or $6, $5/$6, $ x+1 $ and $a+b$"),
    ];
    for (line, expected) in cases {
        assert_eq!(marked(line), expected);
    }
}

#[test]
fn each_fault_is_told_with_its_line() {
    let cases = [
        ("title: Coins", "Coins", "line 1: `Coins` cannot stand before"),
        ("random: r", "random: r q", "line 5: "),
        ("r -> win", "r -> wim", "line 6: "),
        ("--- step A", "--- stop A", "line 11: `--- stop A fair coin` starts neither"),
        ("game: coin\n", "", "line 11: this step has no game"),
        ("game: coin", "game: coyn", "line 12: there is no game called `coyn`; write `coin`"),
        ("window: 4", "window: 0", "line 13: "),
        ("window: 4", "window: 4\nwindow: 5", "line 14: `window` is given on line 13 already"),
        ("window: 4", "machine: 1; * nowhere s", "line 13: `1; * nowhere s` gives no machine"),
        ("window: 4", "show: value r", "line 13: `value r` is not a set"),
        ("window: 4", "draw: wndow r win", "line 13: `wndow r win` is not something to draw"),
        (
            "window: 4",
            "draw: label x value r",
            "line 13: `label x value r` is not something to draw",
        ),
        (
            "window: 4",
            "draw: table\ndraw: window win r",
            "line 14: the game has no edge `win -> r`",
        ),
        ("window: 4", "draw-after: dim set q", "line 13: the game has no vertex `q`"),
        ("window: 4", "draw: machine", "line 13: the step has no machine of its own"),
        ("window: 4", "draw-aside: table", "line 13: `draw-aside` belongs to an aside"),
        ("window: 4", "tools: yes", "line 13: `yes` is not a value of `tools:`"),
        (
            "values r \"no, luck\"",
            "least-payoff win r from r",
            "line 15: the game has no edge `win -> r`",
        ),
        (
            "answers: hidden",
            "anwsers: hidden",
            "line 14: `anwsers` is not a setting of a step; write `answers:`",
        ),
        ("answers: hidden", "answers: no", "line 14: `no` is not a value of `answers:`"),
        (
            "answers: hidden",
            "\nAnswers: hidden",
            "line 15: the setting `answers:` stands in the step's text",
        ),
        ("values r", "values q", "line 15: the game has no vertex `q`"),
        ("values r \"no, luck\"", "mark attractor 1 q", "line 15: the game has no vertex `q`"),
        (
            "values r \"no, luck\"",
            "payoff win r 1 from r",
            "line 15: the game has no edge `win -> r`",
        ),
        ("values r \"no, luck\"", "beat", "line 15: there is no machine to beat"),
        ("values r \"no, luck\"", "play", "line 15: this `play` task has no goal"),
        ("values r \"no, luck\"", "play visit q", "line 15: the game has no vertex `q`"),
        ("values r \"no, luck\"", "play visit r win", "line 15: `visit r win` is not a goal"),
        ("values r \"no, luck\"", "play close 0", "line 15: `0` is not a number of windows"),
        ("values r \"no, luck\"", "play close 1\nobjective: mean", "line 15: `close` needs an"),
        ("values r \"no, luck\"", "play close 1\nthreshold: -1", "line 15: no payoff is below"),
        (
            "values r \"no, luck\"",
            "play visit r\nplay: you own",
            "line 15: `play:` needs a machine",
        ),
        ("values r \"no, luck\"", "play visit r\nmove: r win", "line 16: `r win` is not a named"),
        (
            "values r \"no, luck\"",
            "play visit r\nmove: r -> win Go",
            "line 16: `r -> win Go` is not",
        ),
        ("values r \"no, luck\"", "play visit r\nmove: win r Go", "line 16: the game has no edge"),
        ("window: 4", "move: r win Heads", "line 13: `move` belongs to a `play` task"),
        ("window: 4", "play: you you random", "line 13: `you you random` is not a pair"),
        ("? What", "What", "line 15: this task has no question"),
        ("\n\nIt is", "\nIt is", "line 16: `It is worth"),
        ("{value", "{valeu", "line 17: `valeu` is not a fact; write `value`"),
        ("\"}.", "\".", "line 17: `{value` is not closed"),
        ("task: values", "# task: values", "line 19: `?` belongs to a task"),
    ];
    for (right, wrong, told) in cases {
        let faults = faults(&DECK.replace(right, wrong));
        assert!(faults[0].starts_with(told), "{wrong}: {faults:?}");
    }
    assert_eq!(faults(&DECK.replace("answers", "x").replace("{value", "{valeu")).len(), 2);
    assert!(faults("")[0].starts_with("the deck has no step"));
}

#[test]
fn a_malformed_fact_is_read_and_then_shown_as_unknown() {
    let cases = [("value", "value"), ("states 3", "states 3"), ("sure, window 0", "window 0")];
    for (written, unknown) in cases {
        let step = &read(&DECK.replace("It is", &format!("{{{written}}}"))).steps[0];
        let sketch = format::game::read(&step.game_text()).unwrap();
        let fact = &step.facts()[0];
        assert_eq!(fact.to_string(), written);
        assert_eq!(
            find(&sketch.to_game().unwrap(), &sketch.question, None, fact),
            Err(format!("the lesson asks for “{unknown}”, which is not known"))
        );
    }
}

#[test]
fn each_limit_is_named() {
    let cases = [
        ("#".repeat(500_001), Limit::DeckBytes),
        ("--- step\ngame: fig1\n".repeat(101), Limit::DeckSteps),
        (DECK.replace("random", &format!("#{}\nrandom", "x".repeat(50_000))), Limit::DeckGameBytes),
        (DECK.replace("It is", &"x".repeat(20_000)), Limit::StepBytes),
        (DECK.replace("It is", &"{window}".repeat(50)), Limit::StepFacts),
        (DECK.replace("window: 4\n", &"draw: table\n".repeat(13)), Limit::StepCues),
        (
            DECK.replace("window: 4", &format!("draw: path{}", " win".repeat(31))),
            Limit::CueVertices,
        ),
    ];
    for (text, limit) in cases {
        assert!(faults(&text)[0].contains(&limit.to_string()), "{limit}");
    }
    assert_eq!(read(&"--- step\ngame: fig1\n".repeat(100)).steps.len(), 100);
}

#[test]
fn a_game_brings_its_machine_along() {
    let game = include_str!("../../../../../tests/data/frozen/with-machines.game");
    let attached = format::machine_lines::detach(game).machines;
    let text =
        format!("--- game g\n{game}\n--- step\ngame: g\nmachine: player {}", attached[0].player);
    let step = &read(&text).steps[0];
    assert_eq!(
        (step.machine_file().as_ref(), &step.machine_files()),
        (attached.first(), &attached)
    );
    assert!(!step.game_text().contains("#machine"));
}

#[test]
fn an_aside_and_a_cue_take_quoted_names_and_escapes() {
    let text = DECK
        .replace("window: 4", "Draw : Label \"a, b\" set \"no, luck\"")
        .replace("? What", ">So.\n>\n\\> 1\n? What");
    let step = &read(&text).steps[0];
    assert_eq!(
        [&step.aside[0].pieces[0], &step.text[1].pieces[0]],
        [&Piece::Words("So.".into()), &Piece::Words("> 1".into())]
    );
    let sketch = format::game::read(&step.game_text()).unwrap();
    let drawn =
        Exhibit::of(&sketch.to_game().unwrap(), &sketch.question, None, &step.cues[0].query);
    assert_eq!(drawn, Ok(Exhibit::Labels(vec![(sketch.find("no, luck").unwrap(), "a, b".into())])));
}

#[test]
fn a_deck_leads_to_no_other_lesson() {
    let place = LessonPlace::new(&read(DECK), 1).unwrap();
    assert_eq!((place.previous(), place.next()), (None, None));
}
