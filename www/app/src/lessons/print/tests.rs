//! Slides and handouts: what they give away, and that pdfLaTeX compiles them within their margins.

use super::*;
use crate::lessons::{Attempt, Lesson, LessonSource, MachineCell, TaskAnswer};

const LINK: &str = "https://example.org/~a_b/#lesson=x&step=1";

/// A debt of 73 is repaid after three steps. The numbers stand out in the text of a page.
const RING: &str = "--- game ring\nwindow: 2\nplayer1: a b c\na -> b -73\nb -> c 11\nc -> a 62\n";

/// Every kind of task, most of them with no closing words of the author's.
const TASKS: &str = include_str!("../../../../../tests/data/decks/tasks.lesson");
/// TeX's special characters, and some that pdfLaTeX lacks, wherever a deck holds text.
const AWKWARD: &str = include_str!("../../../../../tests/data/decks/awkward.lesson");

/// All that is made of a lesson.
struct Printed {
    slides: String,
    /// Without the key, and with it.
    html: [String; 2],
    latex: [String; 2],
    notes: Vec<String>,
}

fn print(text: &str) -> Printed {
    let lesson = Lesson::read(text, LessonSource::Deck).unwrap();
    let notes = &mut Notes::default();
    let printed = PrintedLesson::new(&lesson, LINK.into(), notes, &mut |_| {}).unwrap();
    let handouts = [printed.handout(), printed.handout_with_key()];
    Printed {
        slides: beamer(&printed, notes),
        html: handouts.each_ref().map(|handout| html(handout, notes)),
        latex: handouts.each_ref().map(|handout| latex(handout, notes)),
        notes: notes.sentences(),
    }
}

fn ring_deck() -> String {
    format!(
        "{RING}--- step Facts\ngame: ring\ndraw: window a b c a\ndraw: label lbl set a\n\
         show: lost\n\nWithin {{window}} steps the sums are {{sums a b c}}, and so on.\n\
         > Asideword\n\
         --- step Task\ngame: ring\ntask: least-payoff b c from a\nhint: Hintword\n\
         draw-after: label afterword set a\n\nPlainword.\n? Questionword?\n! Moralword.\n"
    )
}

#[test]
fn only_the_key_of_a_handout_gives_answers_away() {
    let Printed { html, latex, notes, .. } = print(&ring_deck());
    for [handout, key] in [html, latex] {
        for given in ["Within 2 steps", "Plainword", "Questionword"] {
            assert!(handout.contains(given) && key.contains(given), "{given}");
        }
        let secrets =
            ["Moralword", "Hintword", "Asideword", "afterword", "lbl", "overruns", "probability 0"];
        for secret in secrets {
            assert!(key.contains(secret) && !handout.contains(secret), "{secret}");
        }
        assert!(key.contains("−62") || key.contains("$-$62"));
        assert!(!handout.contains("−62") && !handout.contains("$-$62"));
    }
    assert_eq!(notes, [""; 0]);
}

#[test]
fn an_answer_does_not_show_the_values_that_a_later_task_asks_for() {
    let step =
        |task: &str| format!("--- step S\ngame: fig1\nanswers: hidden\ntask: {task}\n\n? Go.\n");
    let first_answer = |deck: String| {
        let Printed { html: [_, key], .. } = print(&deck);
        key.split("<section").nth(1).unwrap().to_owned()
    };
    assert!(first_answer(step("mark sure")).contains("73/100"));
    assert!(!first_answer(step("mark sure") + &step("values v1")).contains("73/100"));
}

#[test]
fn every_task_has_room_on_the_handout_and_an_answer_in_the_key() {
    let Printed { html: [handout, key], notes, .. } = print(TASKS);
    let sections =
        |page: &str| page.split("<section").skip(1).map(String::from).collect::<Vec<_>>();
    for (blank, answered) in sections(&handout).iter().zip(sections(&key)) {
        assert!(blank.contains("<td></td>") || blank.contains(r#"class="line""#), "{blank}");
        assert!(!blank.contains(r#"class="answer""#), "{blank}");
        assert!(answered.contains(r#"class="answer""#), "{answered}");
    }
    assert_eq!(sections(&key).len(), TASKS.matches("--- step").count());
    assert!(!key.contains("Play tab") && !key.contains("canvas"));
    let note = "Step 4: The least window is 3, and on the handout step 8 shows that window for the \
                same game.";
    assert_eq!(notes, [note]);
}

/// The words of a page, with `|` after each cell of a table.
fn without_tags(html: &str) -> String {
    let marked = html.replace("</td>", "|").replace("</th>", "|");
    marked.split('<').map(|part| part.split_once('>').map_or(part, |(_, text)| text)).collect()
}

#[test]
fn the_key_gives_a_play_that_meets_the_goals() {
    let deck = "--- game g\nwindow: 2\nstart: a\nplayer1: a b c\n\
                a -> b -2\nb -> a 2\nb -> c -1\nc -> a 6\n\
                --- step S\ngame: g\ntask: play close 2\n\n? Go.\n";
    let Printed { html: [handout, key], slides, .. } = print(deck);
    assert!(slides.contains("The goal is a play that makes up 2 shortfalls"), "{slides}");
    assert!(without_tags(&key).contains("One such play is a → b → a → b → a."), "{key}");
    assert!(!handout.contains("One such play"));
}

#[test]
fn a_step_that_gives_a_least_window_away_on_paper_is_noted() {
    let task = "--- step Task\ngame: ring\ntask: least-window a\n\n? Go.\n";
    let notes = |window| {
        print(&format!("{RING}{task}--- step S\ngame: ring\nwindow: {window}\n\nW.\n")).notes
    };
    let note = "Step 1: The least window is 3, and on the handout step 2 shows that window for the \
                same game.";
    assert_eq!(notes(3), [note]);
    assert_eq!(notes(4), [""; 0]);

    let other = RING.replace("ring", "other").replace("62", "99");
    let deck = format!("{RING}{other}{task}--- step S\ngame: other\nwindow: 3\n\nW.\n");
    assert_eq!(print(&deck).notes, [""; 0]);
}

#[test]
fn the_judge_accepts_the_table_of_a_machine_in_the_key() {
    let deck = "--- step S\ngame: fig3\ntask: build 1 2 from s\n\n? Build it.\n";
    let Printed { html: [handout, key], slides, .. } = print(deck);
    assert!(slides.contains("The machine may have 2 states."));
    assert!(without_tags(&handout).contains("next state|||"));

    let lesson = Lesson::read(deck, LessonSource::Deck).unwrap();
    let sketch = casement::internal::format::game::read(&lesson.steps[0].game_text()).unwrap();
    let game = sketch.to_game().unwrap();
    let task = lesson.steps[0].task().unwrap().clone();
    let table = key.split("<table><tr>").nth(1).unwrap().split("</table>").next().unwrap();
    let cells = |row: &str| without_tags(row).split('|').map(String::from).collect::<Vec<_>>();
    let rows: Vec<_> = table.split("<tr>").map(cells).collect();

    let mut answer = TaskAnswer::blank(&task);
    for vertex in game.vertices() {
        let column = rows[0].iter().position(|name| name == game.name(vertex)).unwrap();
        for state in 0..2 {
            let cell = MachineCell { state, vertex };
            let next: usize = rows[2 * state + 2][column].parse().unwrap();
            answer.set_machine_move(cell, rows[2 * state + 1][column].clone());
            answer.set_next_state(cell, next - 1);
        }
    }
    assert!(Attempt { task, answer }.judge(&game, &sketch.question).unwrap().right);
}

#[test]
fn users_text_is_text_in_a_handout_and_formulas_are_mathml() {
    let Printed { html, notes, .. } = print(AWKWARD);
    for page in html {
        assert!(!page.contains("<script") && !page.contains("<img"));
        assert!(page.contains("&lt;script&gt;") && page.contains("<mfrac>"));
        assert!(page.contains(r"<code>$\input{secret}$</code>"));
    }
    let has_note = |words: &str| notes.iter().any(|note| note.contains(words));
    assert!(
        has_note(r"Step 2: The formula `$\input{secret}$` is shown as its source"),
        "{notes:?}"
    );
    assert!(has_note("“漢” (U+6F22)") && has_note("U+1F600") && !has_note("ℓ"), "{notes:?}");
}

#[test]
fn the_opponents_machine_in_a_play_task_is_not_drawn() {
    let is_machine_drawn = |task: &str| {
        let Printed { slides, html: [handout, key], .. } = print(&format!(
            "--- game fork\nplayer1: a c\nplayer2: b\na -> b 0\nb -> a 0\nb -> c -1\nc -> a 0\n\
             --- step S\ngame: fork\nmachine: 2; * b same c\ntask: {task}\n\n? Go.\n"
        ));
        [slides, handout, key].map(|text| text.contains("s machine"))
    };
    assert_eq!(is_machine_drawn("mark sure"), [true; 3]);
    assert_eq!(is_machine_drawn("play visit c"), [false; 3]);
}

#[test]
fn a_task_to_beat_a_machine_says_who_the_student_is_and_what_wins() {
    let cases = [
        (1, "direct", "You are Player 2, and move at the boxes. To win, make a window overrun."),
        (1, "fixed", "To win, reach a loop in which a window overruns on every lap."),
        (2, "direct", "You are Player 1, and move at the circles. To win, go round a loop, and"),
        (2, "fixed", "To win, reach a loop in which no window overruns."),
    ];
    for (player, objective, rules) in cases {
        let Printed { slides, html: [handout, key], .. } = print(&format!(
            "--- game g\nplayer1: a\nplayer2: b\na -> b -1\na -> a 0\nb -> a 0\nb -> b 0\n\
             --- step S\ngame: g\nobjective: {objective}\nmachine: {player}; * a A\n\
             task: beat\n\n? Go.\n"
        ));
        for text in [slides, handout, key] {
            let words: Vec<_> = text.split_whitespace().collect();
            assert!(words.join(" ").contains(rules) && !text.contains("for chance"), "{text}");
        }
    }

    let with_chance = print("--- step S\ngame: fig7\nmachine: figure 9\ntask: beat\n\n? Go.\n");
    assert!(with_chance.html[0].contains("You also move for chance"));
}

#[test]
fn the_answer_to_an_impossible_task_gives_the_cause() {
    let Printed { slides, html: [handout, key], .. } =
        print("--- step S\ngame: fig1\ntask: least-window v1\n\n? Go.\n");
    let has_cause = |text: String| text.contains("no window is long enough");
    assert_eq!([slides, key, handout].map(has_cause), [true, true, false]);
}

#[test]
fn one_long_fact_goes_on_over_further_frames_and_stays_withheld() {
    let payoff = "7".repeat(200);
    let Printed { slides, .. } = print(&format!(
        "--- game g\nplayer1: a\na -> a {payoff}\n--- step S\ngame: g\n\n{{sums{}}}\n",
        " a".repeat(12)
    ));
    let texts: Vec<_> = slides.split(r"  \textarea").skip(1).collect();
    assert!(texts.len() > 1, "{slides}");
    for text in texts {
        assert!(text.lines().nth(1).unwrap().trim_start().starts_with(r"\answer{"), "{text}");
    }
}

#[test]
fn a_link_that_no_qr_code_holds_is_left_out_and_noted() {
    let lesson = Lesson::read(&ring_deck(), LessonSource::Deck).unwrap();
    for (length, has_code, is_written) in
        [(60, true, true), (900, true, false), (3000, false, false)]
    {
        let notes = &mut Notes::default();
        let link = "z".repeat(length);
        let printed = PrintedLesson::new(&lesson, link.clone(), notes, &mut |_| {}).unwrap();
        let page = html(&printed.handout(), notes);
        assert_eq!([page.contains("QR code"), page.contains(&link)], [has_code, is_written]);
        assert_eq!(notes.sentences().is_empty(), has_code);
    }
}

#[cfg(feature = "test-figures")]
mod compiled {
    use super::*;
    use crate::lessons::{all, pdflatex, welcome};

    /// Compiles the slides of several lessons in one run, since Beamer is slow to load. Their
    /// preambles are the same up to the figures' styles, which may as well follow the beginning of
    /// the document.
    fn check_lessons(job: &str, lessons: &[&Lesson]) {
        let mut preambles = Vec::new();
        let mut bodies = String::new();
        for lesson in lessons {
            let Printed { slides, notes, .. } = print(&lesson.text);
            assert_eq!(notes, [""; 0], "{}", lesson.title);
            let (preamble, body) =
                slides.split_once("% The colours and styles of the figures.").unwrap();
            assert_eq!(body.matches(r"\begin{frame}").count(), 1 + lesson.steps.len());
            preambles.push(preamble.to_owned());
            bodies += &body.replace(r"\begin{document}", "").replace(r"\end{document}", "");
        }
        preambles.dedup();
        let [preamble] = &preambles[..] else { panic!("the preambles differ") };

        let source = format!("{preamble}\\begin{{document}}{bodies}\\end{{document}}\n");
        let text = pdflatex::pages_of(job, &source).concat();
        for step in lessons.iter().flat_map(|lesson| &lesson.steps) {
            let first_word =
                step.title.split(|c: char| !c.is_ascii_alphabetic()).max_by_key(|word| word.len());
            assert!(text.contains(first_word.unwrap()), "{}", step.title);
        }
    }

    /// Every other lesson, so that two tests share the work.
    fn half_of_lessons(first: usize) -> Vec<&'static Lesson> {
        all().iter().chain(welcome()).skip(first).step_by(2).map(|lesson| &**lesson).collect()
    }

    #[test]
    fn the_slides_of_the_odd_lessons_compile() {
        check_lessons("slides-odd", &half_of_lessons(0));
    }

    #[test]
    fn the_slides_of_the_even_lessons_compile() {
        check_lessons("slides-even", &half_of_lessons(1));
    }

    /// The words on each page of a job that has been compiled, each with its top left corner.
    fn placed_words(job: &str) -> Vec<Vec<(String, (f64, f64))>> {
        let pdf =
            std::env::current_exe().unwrap().with_file_name("tikz").join(job).join("figures.pdf");
        let output =
            std::process::Command::new("pdftotext").arg("-bbox").arg(pdf).arg("-").output();
        let xml = String::from_utf8(output.unwrap().stdout).unwrap();
        let word = |line: &str| {
            let parts: Vec<_> =
                line.trim().strip_prefix("<word ")?.split(['"', '<', '>']).collect();
            Some((parts[9].to_owned(), (parts[1].parse().ok()?, parts[3].parse().ok()?)))
        };
        xml.split("<page ").skip(1).map(|page| page.lines().filter_map(word).collect()).collect()
    }

    #[test]
    fn answers_are_on_the_second_overlay_and_nothing_moves() {
        let pages = pdflatex::pages_of("slides-ring", &print(&ring_deck()).slides);
        let [_, facts, facts_revealed, task, task_revealed] = &pages[..] else {
            panic!("{pages:?}")
        };
        for secret in ["−62", "overruns", "lbl", "probability0"] {
            assert!(facts_revealed.contains(secret) && !facts.contains(secret), "{secret}");
        }
        for secret in ["Moralword", "afterword", "sure"] {
            assert!(task_revealed.contains(secret) && !task.contains(secret), "{secret}");
        }
        assert!(facts.contains("Within2steps") && task.contains("Questionword"));
        assert!(!pages.concat().contains("Hintword") && !pages.concat().contains("Asideword"));

        let words = placed_words("slides-ring");
        let place = |page: usize, word: &str| {
            words[page].iter().find(|(text, _)| text == word).expect(word).1
        };
        for (page, word) in
            [(1, "so"), (1, "+62"), (3, "Plainword."), (3, "Questionword?"), (3, "+62")]
        {
            let [before, after] = [page, page + 1].map(|page| place(page, word));
            assert!((before.0 - after.0).hypot(before.1 - after.1) < 0.1, "{word} moves");
        }
    }

    #[test]
    fn special_characters_are_printed_and_never_run() {
        let Printed { slides, latex: [_, key], .. } = print(AWKWARD);
        let with_notes = slides.replace(r"% \setbeameroption", r"\setbeameroption");
        for (job, source) in [("slides-awkward", with_notes), ("handout-awkward", key)] {
            let text = pdflatex::pages_of(job, &source).concat();
            let typed = [r"\end{frame}", r"\input{secret}", r"\write18", "50%", "#1&", "a--b"];
            for words in
                typed.into_iter().chain(["[U+6F22]", "[U+1F600]", "→", "≥", "∈", "Hintword"])
            {
                assert!(text.contains(words), "{words} is not in {text}");
            }
        }
    }

    #[test]
    fn long_text_stays_within_the_frame_and_the_page() {
        let title = "A long title. ".repeat(40);
        let paragraphs = "The sums are {sums a b c a b c a b c a b c a b c a}.\n".repeat(30);
        let word = "W".repeat(200);
        let formula = "xyz".repeat(60);
        let answer = "And so on. ".repeat(300);
        let deck = format!(
            "title: {title}\n{RING}--- step {title}\ngame: ring\n\n{paragraphs}\
             - {word} ${word}$ $({formula})$\n$({formula})$\nLastword.\n\
             --- step Task\ngame: ring\ntask: regions\n\n? {answer}\n! {answer} Moralword.\n"
        );
        let Printed { slides, latex: [handout, _], notes, .. } = print(&deck);
        assert!(notes[0].starts_with("Steps 1 and 2: The text is too long"), "{notes:?}");

        let pages = pdflatex::pages_of("slides-long", &slides);
        assert!(pages.concat().contains("Lastword") && pages.last().unwrap().contains("Moralword"));
        assert!(pdflatex::pages_of("handout-long", &handout).concat().contains("Lastword"));
    }

    #[test]
    fn a_displayed_formula_keeps_its_punctuation_and_has_its_line_to_itself() {
        let deck = format!("{RING}--- step S\ngame: ring\ntask: regions\n\n? $x + y = z$?\n");
        let Printed { slides, latex: [handout, _], .. } = print(&deck);
        assert!(slides.contains(r"\displayed{x + y = z\text{?}}"), "{slides}");
        assert!(pdflatex::pages_of("handout-displayed", &handout)[0].contains("x+y=z?"));

        let words = placed_words("handout-displayed").concat();
        let left_of = |word: &str| words.iter().find(|(text, _)| text == word).expect(word).1.0;
        assert!((left_of("Task.") - left_of("1.")).abs() < 0.1);
    }

    #[test]
    fn a_target_of_many_or_long_names_fits_the_line_of_the_question() {
        let step = |game: &str, count: usize, stem: &str| {
            let names: Vec<_> = (0..count).map(|index| format!("\"{index}{stem}\"")).collect();
            let loops: String = names.iter().map(|name| format!("{name} -> {name} 0\n")).collect();
            let names = names.join(" ");
            format!(
                "--- game {game}\nobjective: reach\nplayer1: {names}\ntarget: {names}\n{loops}\
                 --- step S\ngame: {game}\nanswers: hidden\n\nText.\n"
            )
        };
        let deck = step("many", 7, "v") + &step("long", 6, &"😀".repeat(59));
        let pages = pdflatex::pages_of("slides-target", &print(&deck).slides);
        assert!(pages[1].contains("the7verticeswithadoubleoutline"), "{pages:?}");
    }

    #[test]
    fn every_kind_of_task_compiles() {
        let Printed { slides, latex: [handout, _], .. } = print(TASKS);
        let step_count = TASKS.matches("--- step").count();
        assert_eq!(pdflatex::pages_of("slides-tasks", &slides).len(), 1 + 2 * step_count);
        let text = pdflatex::pages_of("handout-tasks", &handout).concat();
        assert_eq!(text.matches("Task.").count(), step_count);
    }
}
